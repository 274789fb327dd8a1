"""Screen a borehole for liquefaction, slice by slice, and write into its profile what the earthquake does to it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from geotech.ground import assumed
from geotech.ground.blows import REFUSAL_BLOWS
from geotech.ground.doubts import spans_of
from geotech.ground.profile import Profile
from geotech.ground.survey import long_runs, runs
from geotech.loads import triggering
from geotech.numeric import Array, Flags
from geotech.records import Heading, Message, Sheet, Step, Table, say
from geotech.records.figures import Cell

ASSUMED_TO_M = 30.0
"""Ground below the investigation is screened to the depth that a site class needs."""
THINNEST_M = 0.5
"""Assumed: a thinner bed is the cone passing from one soil into another. It settles, but takes no pile's support."""
LOOSE_DENSITY = (0.57, 0.69)
"""Assumed: sand can flow up to the first relative density, (N1)60cs of 15, and not above the second, 22."""
UNSURE_M = 0.5

_FOUND = ("CSR", "CRR", "FS", "epsilon_v", "r_u", "r_s", "D_r")


@dataclass(frozen=True)
class Screened:
    profile: Profile
    steps: list[Step]
    warnings: list[Message]


def wet_sand(profile: Profile) -> Flags:
    """The slices that are screened.

    Sand that refuses the sampler is not, since its true count is unknown and higher. Below a hole that met refusal,
    the ground is left to a condition.
    """
    unseen = profile.middle_m > profile.investigated_m
    assumed_too = ~unseen | ((profile.middle_m < ASSUMED_TO_M) & (not profile.ends_at_refusal))
    refuses = ~profile.estimated["n"] & profile.estimated["qc_kpa"] & (profile.n >= REFUSAL_BLOWS)
    return profile.sand_like & (profile.middle_m > profile.water_table_m) & assumed_too & ~refuses


def screen(profile: Profile, pga_g: float, magnitude: float, least_safety: float) -> Screened:
    """The profile with its losses of strength and volume, the working, and a warning if any of it liquefies."""
    screened = wet_sand(profile)
    if not screened.any():
        return Screened(profile, [], _unsure(profile))
    found, weakest = _triggered(profile, screened, pga_g, magnitude)
    liquefies = np.zeros_like(screened)
    for first, end in long_runs(screened & (found["FS"] < least_safety), profile.edges_m, THINNEST_M):
        liquefies[first:end] = True
    shaken = replace(
        profile,
        liquefies=liquefies,
        pore_pressure_ratio=found["r_u"],
        residual_ratio=found["r_s"],
        liquefaction_strain=found["epsilon_v"] / 100,
        looseness=screened * np.interp(found["D_r"], LOOSE_DENSITY, (1.0, 0.0)),
    )
    sheet = Sheet(triggering.BOULANGER)
    sheet.table(_by_metre(shaken, screened, found))
    sheet.remark(say("liquefaction.worst"))
    sheet.include(weakest)
    if not liquefies.any():
        return Screened(shaken, sheet.steps, _unsure(profile))
    sinks_mm = sheet.note("s", 1000 * shaken.sinking_after_quake_m(0.0), "mm", "liquefaction.sinking:felt")
    warning = say(
        "ground.liquefaction:assumed" if (liquefies & ~profile.known).any() else "ground.liquefaction:checked",
        borehole=profile.name, spans=spans_of(runs(liquefies), profile.edges_m.round(1)), pga=pga_g,
        magnitude=magnitude, sinks=10 * math.ceil(sinks_mm / 10),
    )  # fmt: skip
    return Screened(shaken, sheet.steps, [warning])


def _triggered(
    profile: Profile, screened: Flags, pga_g: float, magnitude: float
) -> tuple[dict[str, Array], list[Step]]:
    """Each outcome by slice, zero where it is not screened; and the working of the weakest slice.

    Below the investigation the sand is as dense as its last metres. A quarter off its count, as bearing takes it,
    would have the densest sand liquefy.
    """
    unseen, (model, _) = profile.middle_m > profile.investigated_m, assumed.typical_slice(profile)
    effective = np.maximum(profile.effective_kpa, 0.01)
    read_at, restored = np.where(unseen, effective[model], effective), np.where(unseen, 1 / assumed.SHARE, 1.0)
    has_cone = ~profile.estimated["qc_kpa"]
    has_cone = np.where(unseen, has_cone[model], has_cone)
    found: dict[str, Array] = {symbol: np.zeros(len(screened)) for symbol in _FOUND}
    weakest: tuple[float, list[Step]] = math.inf, []
    for here, resist, readings in (
        (screened & has_cone, triggering.by_cone, profile.qc_kpa),
        (screened & ~has_cone, triggering.by_spt, profile.n),
    ):
        if here.any():
            depths = profile.middle_m[here]
            sheet = triggering.demand(depths, profile.total_stress(depths), effective[here], pga_g, magnitude)
            resist(sheet, (restored * readings)[here], profile.fines_percent[here], read_at[here])
            for symbol, values in found.items():
                values[here] = sheet[symbol]
            if sheet["FS"].min() < weakest[0]:
                weakest = sheet["FS"].min(), sheet.steps(sheet["FS"].argmin())
    return found, weakest[1]


def _by_metre(profile: Profile, screened: Flags, found: dict[str, Array]) -> Table:
    worst_last = sorted(np.flatnonzero(screened).tolist(), key=lambda at: -found["FS"][at])
    rows: list[list[Cell]] = [
        [
            float(profile.middle_m[at]),
            *(float(found[symbol][at]) for symbol in ("CSR", "CRR", "FS")),
            bool(profile.liquefies[at]),
            *(float(found[symbol][at]) for symbol in ("epsilon_v", "r_u", "r_s")),
        ]
        for at in sorted({int(profile.middle_m[at]): at for at in worst_last}.values())
    ]
    headings = [Heading("z", "m", 2), *(Heading(name, "", 2) for name in ("CSR", "CRR", "FS"))]
    headings += [Heading(say("liquefaction.liquefies")), Heading("εv", "%", 1), Heading("ru", "", 2)]
    return Table(say("liquefaction.by_metre"), [*headings, Heading("Sr/σ'v", "", 2)], rows)


def unnamed(profile: Profile) -> Flags:
    """Wet ground that is only taken as clay. Without a sleeve or a log, no test can tell it from loose sand."""
    guessed = profile.estimated["soil"] & profile.estimated["fs_kpa"] & ~profile.sand_like & profile.known
    return guessed & (profile.middle_m > profile.water_table_m)


def _unsure(profile: Profile) -> list[Message]:
    metres = float(np.diff(profile.edges_m) @ unnamed(profile))
    return [say("ground.liquefaction:unsure", borehole=profile.name, metres=metres)] if metres >= UNSURE_M else []
