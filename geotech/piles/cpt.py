"""Pile resistance from a sondir or CPT. Stresses are in kPa."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from geotech.ground.profile import Profile
from geotech.numeric import Array
from geotech.piles.pile import Pile
from geotech.piles.rule import Bearing, Rule, Term, cell_means, mean_at_base, mean_round
from geotech.piles.soil_type import named_by_cone, sand_share, sleeve_kpa

MOST_FRICTION_KPA = 120.0
MOST_BEARING_KPA = 15_000.0

CLASS_BAND = 0.4
"""Where LCPC's table steps up from one class to the next, we climb the step over this share more of qc."""


class _Class(NamedTuple):
    """A row of Bustamante and Gianeselli's table (1982), which holds up to a cone resistance.

    It is for plain bored piles (I-A) and driven concrete piles (II-A), which share α and the limit of friction. The
    higher limits for careful construction are not used.
    """

    up_to_kpa: float
    alpha: float
    most_friction_kpa: float
    kc_bored: float
    kc_driven: float


_CLAY = (_Class(1000, 30, 15, 0.40, 0.50), _Class(5000, 40, 35, 0.35, 0.45), _Class(np.inf, 60, 35, 0.45, 0.55))
_SILT = (_Class(5000, 60, 35, 0.40, 0.50), _CLAY[-1])
_SAND = (_SILT[0], _Class(12_000, 100, 80, 0.40, 0.50), _Class(np.inf, 150, 120, 0.30, 0.40))


def _without_steps(classes: tuple[_Class, ...], qc: Array, value: Callable[[_Class, Any], Any]) -> Array:
    """The table's value for each qc, never more, with its steps taken out.

    A step up is climbed in a straight line after the boundary. Before a step down, the value stops at the lower level.
    """
    found = value(classes[0], qc)
    for below, above in pairwise(classes):
        start, end = below.up_to_kpa, (1 + CLASS_BAND) * below.up_to_kpa
        climb = np.interp(qc, (start, end), (value(below, start), value(above, end)), right=np.inf)
        found = np.where(qc <= start, np.minimum(found, value(above, start)), np.minimum(climb, value(above, qc)))
    return found


def _lcpc_friction(profile: Profile, pile: Pile) -> Array:
    """Where no log names the soil, the cone chooses between the rows for clay and sand.

    In weak ground clay gives more, and friction is the sleeve's, kept between the two rows. In strong ground sand gives
    more, and Ic decides. Either way, a higher qc never gives less.
    """
    clay, silt, sand = (
        _without_steps(classes, profile.qc_kpa, lambda row, qc: np.minimum(qc / row.alpha, row.most_friction_kpa))
        for classes in (_CLAY, _SILT, _SAND)
    )
    by_cone = np.where(
        clay > sand, np.clip(sleeve_kpa(profile), sand, clay), clay + sand_share(profile) * (sand - clay)
    )
    by_log = np.where(profile.soil == "silt", silt, np.where(profile.cohesive, clay, sand))
    return np.where(named_by_cone(profile), by_cone, by_log)


def cone_round_tips(profile: Profile, pile: Pile, tips_m: Array) -> Array:
    """For each tip, qc in twelve equal steps from 1.5 D above it to 1.5 D below."""
    return cell_means(profile, profile.qc_kpa, tips_m[:, None] + pile.size_m * np.linspace(-1.5, 1.5, 13))


def _lcpc_bearing(profile: Profile, pile: Pile, tips_m: Array) -> Bearing:
    """Within 1.5 D of the tip, peaks are cut to 1.3 times the mean, and troughs above the tip raised to 0.7 times."""
    qc = cone_round_tips(profile, pile, tips_m)
    mean = qc.mean(axis=1, keepdims=True)
    qc[:, :6] = np.maximum(qc[:, :6], 0.7 * mean)
    equivalent = np.minimum(qc, 1.3 * mean).mean(axis=1)
    clay, silt, sand = (
        _without_steps(classes, equivalent, lambda row, qc: qc * (row.kc_bored if pile.is_bored else row.kc_driven))
        for classes in (_CLAY, _SILT, _SAND)
    )
    logged = ~named_by_cone(profile)
    is_silt = logged & (profile.soil == "silt")
    in_silt, in_clay, in_sand = (
        mean_at_base(profile, share, tips_m, pile)
        for share in (1.0 * is_silt, 1.0 * (logged & profile.cohesive & ~is_silt), sand_share(profile))
    )
    # What only the cone calls clay takes the lesser row, since a little more qc would make it sand.
    kpa = in_silt * silt + in_clay * clay + in_sand * sand + (1 - in_silt - in_clay - in_sand) * np.minimum(clay, sand)
    factor = Term(kpa / np.maximum(equivalent, 1e-9), "", "piles.base_factor")
    return Bearing("k_c * q_ca", {"q_ca": Term(equivalent, "kPa", "piles.qc_clipped"), "k_c": factor})


def _mean_cone(profile: Profile, pile: Pile, tips_m: Array) -> Term:
    return Term(
        mean_round(profile, profile.qc_kpa, tips_m, 1.5 * pile.size_m, 1.5 * pile.size_m), "kPa", "piles.qc_mean"
    )


def _aoki_friction(profile: Profile, pile: Pile) -> Array:
    """Aoki's αs is the cone's friction ratio. It is taken as measured, within his range from sand to clay."""
    sleeve = np.clip(sleeve_kpa(profile), 0.014 * profile.qc_kpa, 0.06 * profile.qc_kpa)
    return np.minimum(sleeve / (7.0 if pile.is_bored else 3.5), MOST_FRICTION_KPA)


def _aoki_bearing(profile: Profile, pile: Pile, tips_m: Array) -> Bearing:
    factor = Term(3.5 if pile.is_bored else 1.75, "", "piles.base_factor")
    return Bearing(f"min(q_ca / F_b, {MOST_BEARING_KPA:g})", {"q_ca": _mean_cone(profile, pile, tips_m), "F_b": factor})


# Nottingham's design curves for concrete piles, as points to interpolate.
_CLAY_SLEEVE_KPA, _CLAY_RATIO = (0, 25, 50, 75, 100, 150, 200), (1.25, 0.97, 0.76, 0.60, 0.50, 0.42, 0.40)
_SAND_SLENDERNESS, _SAND_RATIO = (5, 10, 15, 20, 25, 40), (1.9, 1.3, 1.0, 0.88, 0.83, 0.80)
_BORED_SHARE = 0.75

_BELOW_TIP = np.concatenate(([0, 0.35, 0.7], np.linspace(1, 4, 13)))
_ABOVE_TIP = np.linspace(0, 8, 17)


def _schmertmann_frictions(profile: Profile, pile: Pile) -> tuple[Array, Array]:
    """In clay, and in sand for a long pile. Where no log names the soil, both are the lesser of the two."""
    sleeve = sleeve_kpa(profile)
    clay = np.minimum(np.interp(sleeve, _CLAY_SLEEVE_KPA, _CLAY_RATIO) * sleeve, MOST_FRICTION_KPA)
    shallow = np.minimum(profile.middle_m / (8 * pile.size_m), 1.0)
    sand = shallow * np.minimum(_SAND_RATIO[-1] * sleeve, MOST_FRICTION_KPA)
    both = np.where(named_by_cone(profile), np.minimum(clay, sand), (clay, sand))
    in_clay, in_sand = both * (_BORED_SHARE if pile.is_bored else 1)
    return in_clay, in_sand


def _schmertmann_clay_friction(profile: Profile, pile: Pile) -> Array:
    return _schmertmann_frictions(profile, pile)[0]


def _schmertmann_sand_friction(profile: Profile, pile: Pile) -> Array:
    """Before the ratio K, which depends on the pile's length."""
    return _schmertmann_frictions(profile, pile)[1] / _SAND_RATIO[-1]


def _schmertmann_bearing(profile: Profile, pile: Pile, tips_m: Array) -> Bearing:
    """The minimum path: down by the readings to the worst depth of 0.7 to 4 D, then up for 8 D by the least so far."""
    below = cell_means(profile, profile.qc_kpa, tips_m[:, None] + pile.size_m * _BELOW_TIP)
    heights = np.diff(_BELOW_TIP)
    path = below.copy()
    above = cell_means(profile, profile.qc_kpa, tips_m[:, None] - pile.size_m * _ABOVE_TIP)
    above = np.minimum.accumulate(above, axis=1)
    lower, upper = np.full((2, len(tips_m)), np.inf)
    for end in range(2, len(_BELOW_TIP)):
        path[:, :end] = np.minimum(path[:, :end], below[:, end - 1 : end])
        down = (below[:, :end] + path[:, :end]) @ heights[:end] / (2 * _BELOW_TIP[end])
        up = np.minimum(above, path[:, :1]).mean(axis=1)
        lower, upper = np.where(down + up < lower + upper, (down, up), (lower, upper))
    terms = {"q_c1": Term(lower, "kPa", "piles.qc_below"), "q_c2": Term(upper, "kPa", "piles.qc_above")}
    return Bearing(f"min((q_c1 + q_c2) / 2, {MOST_BEARING_KPA:g})", terms)


def _direct_bearing(profile: Profile, pile: Pile, tips_m: Array) -> Bearing:
    return Bearing("q_ca", {"q_ca": _mean_cone(profile, pile, tips_m)})


LCPC = Rule(
    "lcpc",
    "Bustamante & Gianeselli (1982)",
    "qc_kpa",
    _lcpc_friction,
    _lcpc_bearing,
    below=1.5,
    phrase="piles.rule.lcpc:smooth",
)
AOKI = Rule(
    "aoki",
    "Aoki & De Alencar (1975)",
    "fs_kpa",
    _aoki_friction,
    _aoki_bearing,
    below=1.5,
    phrase="piles.rule.aoki:sleeve",
)
SCHMERTMANN_CLAY = Rule(
    "schmertmann_clay",
    "Schmertmann (1978)",
    "fs_kpa",
    _schmertmann_clay_friction,
    _schmertmann_bearing,
    below=4,
    phrase="piles.rule.schmertmann_clay:lesser",
)
SCHMERTMANN_SAND = replace(
    SCHMERTMANN_CLAY,
    name="schmertmann_sand",
    phrase="",
    friction=_schmertmann_sand_friction,
    by_slenderness=lambda slenderness: np.interp(slenderness, _SAND_SLENDERNESS, _SAND_RATIO),
)
DIRECT = Rule("direct", "Begemann (1965)", "fs_kpa", lambda profile, _: sleeve_kpa(profile), _direct_bearing, below=1.5)
