"""How the difficult soils are recognised: peat, organic clay, expansive clay and recent fill."""

from __future__ import annotations

import re

import numpy as np

from geotech.ground.survey import Survey, long_runs, runs
from geotech.numeric import Flags

PEAT_CONE_KPA, PEAT_FRICTION_RATIO, THINNEST_PEAT_M = 700.0, 0.06, 0.5
"""Assumed: ground with no logged name is peat where the cone reads at most this, at this friction ratio or more."""
EXPANSIVE_PLASTICITY_PERCENT = 35.0
"""Assumed: a clay this plastic swells and shrinks where it lies above the water."""
OLD_FILL_M = 1.0
"""Assumed: fill of unstated age is old up to this thickness, as topsoil and made ground are."""

_DENIED = r"(?<!non)(?<!non-)(?<!non )(?<!not )(?<!tidak )(?<!bukan )(?<!tak )"
_EXPANSIVE = re.compile(
    _DENIED + r"\b(ekspansi[fv]|expansi[vf]|swelling|mengembang|kembang.?susut|black cotton|montmorill?onit|bentonit)"
)
_ORGANIC = re.compile(_DENIED + r"\b(organi[ck]|bergambut|gambut|peat)")


def peat_by_cone(survey: Survey) -> Flags:
    """Unnamed ground that is as weak and as fibrous as peat. One stray reading in it does not end it."""
    reads_so = (survey.qc_kpa <= PEAT_CONE_KPA) & (survey.fs_kpa >= PEAT_FRICTION_RATIO * survey.qc_kpa - 1e-6)
    reads_so &= survey.fs_kpa > 0
    reads_so[1:-1] |= reads_so[:-2] & reads_so[2:] & np.isfinite(survey.qc_kpa[1:-1])
    peat = np.zeros(len(reads_so), dtype=bool)
    for first, end in long_runs(reads_so & (survey.names == ""), survey.edges_m, THINNEST_PEAT_M):
        peat[first:end] = True
    return peat


def organic(survey: Survey) -> Flags:
    """Soil that its description calls organic or peaty."""
    return _described(survey, _ORGANIC)


def active_zone(survey: Survey, cohesive: Flags, active_depth_m: float) -> Flags:
    """Expansive clay that the seasons wet and dry: by its description, or by its plasticity above the water.

    A water table that is only assumed keeps no clay wet.
    """
    plastic = survey.given("plasticity_index_percent") >= EXPANSIVE_PLASTICITY_PERCENT
    dries = (survey.middle_m < survey.water_table_m) | (not survey.water_is_known)
    clayey = (cohesive | np.isin(survey.names, ["fill", "rock"])) & (survey.names != "peat")
    return clayey & (_described(survey, _EXPANSIVE) | (plastic & dries)) & (survey.middle_m < active_depth_m)


def recent_fill(survey: Survey) -> tuple[Flags, bool]:
    """The slices of recent fill, and whether any is so only because it is thick and its age is not stated."""
    is_fill, placed = survey.names == "fill", survey.choice("placed")
    unstated = is_fill & (placed == "")
    thick = sum(survey.edges_m[end] - survey.edges_m[first] for first, end in runs(unstated)) > OLD_FILL_M + 1e-6
    return is_fill & ((placed == "recent") | (unstated & thick)), bool(thick)


def _described(survey: Survey, words: re.Pattern[str]) -> Flags:
    return np.array([*(bool(words.search(layer.description.lower())) for layer in survey.layers), False])[survey.layer]
