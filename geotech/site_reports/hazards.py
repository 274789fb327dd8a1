"""What in a site's ground could harm a building, and what more should be investigated."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence

from geotech.ground.doubts import spans_of
from geotech.ground.profile import Profile
from geotech.ground.survey import long_runs
from geotech.inputs.job import Job
from geotech.loads import screening
from geotech.loads.site_class import DEPTH_M
from geotech.numeric import Flags
from geotech.piles.drag import SLIP_M, SOFT_KPA, soft
from geotech.records import Message, say
from geotech.site_reports.logs import hard_ground_m

PROVEN_HARD_M = 3.0
"""Assumed: hard ground is known to be no lens once this much of it has been seen."""
THINNEST_SOFT_M = 1.0
MOST_NAMED = 8


def hazards_of(job: Job, profiles: Sequence[Profile]) -> Iterator[Message]:
    """Each hazard once, with the holes and the depths where it was found."""
    tests: dict[str, tuple[Callable[[Profile], Flags], float]] = {
        "liquefaction": (lambda each: each.liquefies, 0.0),
        "peat": (lambda each: each.known & (each.soil == "peat"), 0.0),
        "expansive": (lambda each: each.active, 0.0),
        "soft_clay": (lambda each: soft(each) & (each.soil != "peat"), THINNEST_SOFT_M),
    }
    after_quake_mm = 10 * math.ceil(100 * max(each.sinking_after_quake_m(0.0) for each in profiles))
    for name, (flags, thinnest_m) in tests.items():
        places = [
            say("soil.spans_at", name=each.name, spans=spans_of(spans, each.edges_m.round(1)))
            for each in profiles
            if (spans := long_runs(flags(each) & _own(each), each.edges_m, thinnest_m))
        ]
        if not places and name == "liquefaction":
            places = [say("soil.sentences", items=each.name) for each in profiles if each.liquefies.any()]
        if places:
            is_slight = name == "liquefaction" and after_quake_mm <= job.limits.liquefaction_settlement_mm
            code = f"soil.hazard.{name}{':slight' * is_slight}"
            yield say(code, places=_brief(places), sinks=after_quake_mm, strength=SOFT_KPA)
    if (sinking_m := max(float(each.sinking_m(0.0) + each.subsidence_m(0.0)) for each in profiles)) > SLIP_M:
        yield say("soil.hazard.sinking", sinks=10 * math.ceil(100 * sinking_m))
    if job.land.highest_water_m is not None and any(each.flooded for each in profiles):
        yield say("soil.hazard.flood", depth=job.land.highest_water_m)


def further_investigation(job: Job, profiles: Sequence[Profile]) -> Iterator[Message]:
    """Each gap in the data, with the holes that have it and the test that would close it."""

    def unproven(each: Profile) -> bool:
        hard_m = hard_ground_m(each.borehole)
        return hard_m is not None and each.borehole.depth_m - hard_m < PROVEN_HARD_M

    def estimated_clay(each: Profile) -> bool:
        return bool((soft(each) & _own(each) & each.estimated["compression"]).any())

    gaps: dict[str, Callable[[Profile], object]] = {
        "no_hard_ground": lambda each: (
            hard_ground_m(each.borehole) is None and (each.borehole.cpt or each.borehole.spt)
        ),
        "lens": unproven,
        "no_readings": lambda each: not (each.borehole.cpt or each.borehole.spt),
        "water": lambda each: not each.borehole.water_is_known,
        "conflict": lambda each: any(one.public_code in ("ground.conflict", "ground.gap") for one in each.warnings),
        "no_hazard": lambda each: job.seismic is None and (screening.wet_sand(each) & _own(each)).any(),
        "liquefaction": lambda each: (each.liquefies & _own(each)).any(),
        "peat": lambda each: (each.known & _own(each) & (each.soil == "peat")).any(),
        "expansive": lambda each: each.active.any(),
        "oedometer": estimated_clay,
        "fill": lambda each: each.fill_age_unknown,
        "position": lambda each: len(profiles) > 1 and None in (each.borehole.x_m, each.borehole.level_m),
    }
    if len(profiles) == 1:
        yield say("soil.more.one_hole")
    if not any(each.borehole.layers for each in profiles):
        yield say("soil.more.no_samples")
    for name, has_gap in gaps.items():
        if holes := [each.name for each in profiles if has_gap(each)]:
            yield say(f"soil.more.{name}", holes=_brief(holes), proven=PROVEN_HARD_M)
    if (deepest_m := max(each.borehole.depth_m for each in profiles)) < DEPTH_M:
        yield say("soil.more.site_class", deepest=deepest_m, needed=DEPTH_M)
    yield say("soil.more.load_test")


def _own(profile: Profile) -> Flags:
    """All but the slices that a short hole borrows from a deeper one, which speaks for them itself."""
    return (profile.middle_m < profile.borehole.depth_m) | (profile.middle_m > profile.investigated_m)


def _brief(items: Sequence[Message | str]) -> list[Message | str]:
    return [*items[:MOST_NAMED], *["…"] * (len(items) > MOST_NAMED)]
