"""A pit's earthworks: digging with working space, sloped or shored sides, pumping, backfill and spoil."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from geotech.elements.measure import measured
from geotech.elements.works import Quantity
from geotech.geometry import polygons
from geotech.ground.profile import Profile
from geotech.records import Message, Sheet, say
from geotech.site.model import Site

WORKING_SPACE_M = 0.5
UNSUPPORTED_M = 1.5
"""A side may stand vertical to this height. Above it, it is cut back at 1:1 or shored."""
DEEPEST_OPEN_CUT_M = 5.0
STABILITY_NUMBER = 4.0
"""An open cut in clay is too soft to slope once γH exceeds this many times cu."""


@dataclass(frozen=True, slots=True)
class Pit:
    """`depth_m` is dug from `top_m` below ground. `filled_m3` is what the structure takes up in one pit."""

    outline_m: polygons.Outline
    depth_m: float
    filled_m3: float
    count: int = 1
    top_m: float = 0.0


def _profiles(pit: Pit, site: Site) -> list[Profile]:
    if len(site.ground.profiles) == 1:
        return site.ground.profiles
    points = [polygons.centroid(pit.outline_m), *pit.outline_m]
    return [profile for point in points for profile in site.ground.candidates(*point)]


def is_wet(pit: Pit, site: Site) -> bool:
    return any(profile.water_table_m < pit.top_m + pit.depth_m - 1e-9 for profile in _profiles(pit, site))


def why_shored(pit: Pit, site: Site, working_space_m: float = WORKING_SPACE_M) -> Message | None:
    """The reason why its sides cannot be sloped, if there is one."""
    if pit.depth_m <= UNSUPPORTED_M + 1e-9:
        return None
    if pit.depth_m > DEEPEST_OPEN_CUT_M:
        return say("members.shored:deep", most=DEEPEST_OPEN_CUT_M)
    bottom_m = pit.top_m + pit.depth_m
    for profile in _profiles(pit, site):
        dug = profile.overlap(pit.top_m, bottom_m) > 1e-9
        if (dug & ~profile.cohesive & (np.minimum(profile.bottom_m, bottom_m) > profile.water_table_m + 1e-9)).any():
            return say("members.shored:wet")
        clay = profile.overlap(pit.top_m, bottom_m) * profile.cohesive
        weight_kpa = profile.total_stress(bottom_m) - profile.total_stress(pit.top_m)
        if weight_kpa * clay.sum() > STABILITY_NUMBER * (profile.undrained_kpa @ clay) + 1e-9:
            return say("members.shored:soft")
    land = site.job.land
    near_neighbour = land.neighbour_distance_m is not None and land.neighbour_distance_m < pit.depth_m
    room_m = polygons.edge_distance(land.property_line_m, pit.outline_m).min() if land.property_line_m else np.inf
    if near_neighbour or not working_space_m or room_m < working_space_m + pit.depth_m - UNSUPPORTED_M - 1e-6:
        return say("members.shored:room")
    return None


def earthworks(
    element: str, pits: Iterable[Pit], site: Site, working_space_m: float = WORKING_SPACE_M
) -> list[Quantity]:
    """Volumes are as the soil lies. Where the working spaces of two pits overlap, both are counted."""
    net = working = sloped = filled = formation = shored = pumped = 0.0
    for pit in (each for each in pits if each.depth_m > 0):
        area = polygons.area(pit.outline_m)
        wider = polygons.offset(pit.outline_m, working_space_m)
        floor, around = polygons.area(wider), polygons.perimeter(wider)
        net += pit.count * area * pit.depth_m
        working += pit.count * (floor - area) * pit.depth_m
        filled += pit.count * min(pit.filled_m3, floor * pit.depth_m)
        formation += pit.count * area
        pumped += pit.count * floor * is_wet(pit, site)
        if why_shored(pit, site, working_space_m):
            shored += pit.count * around * pit.depth_m
        else:
            back = max(pit.depth_m - UNSUPPORTED_M, 0.0)
            sloped += pit.count * (around * back**2 / 2 + 4 * back**3 / 3)

    sheet = Sheet()
    sheet.note("V_net", net, "m³", "members.dug_net")
    sheet.note("V_work", working, "m³", say("members.dug_working", space=working_space_m))
    sheet.note("V_slope", sloped, "m³", say("members.dug_sloped", height=UNSUPPORTED_M))
    dug = sheet.calc("V", "V_net + V_work + V_slope", "m³", "work.excavation")
    quantities = [
        Quantity("excavation", element, {"m3": dug}, steps=sheet.steps),
        measured("levelling", element, "m2", "A_base", A_base=formation),
        measured("shoring", element, "m2", "A_sides", A_sides=shored),
        measured("dewatering", element, "m2", "A_pit", A_pit=pumped),
        measured("backfill", element, "m3", "V_dug - V_built", V_dug=dug, V_built=filled),
        measured("spoil", element, "m3", "V_built", V_built=filled),
    ]
    return [each for each in quantities if max(each.measures.values()) > 1e-6]


def pit_warnings(pits: Iterable[Pit], site: Site, working_space_m: float = WORKING_SPACE_M) -> list[Message]:
    deepest_first = sorted(pits, key=lambda pit: -pit.depth_m)
    reasons = (why_shored(pit, site, working_space_m) for pit in deepest_first)
    warnings = [say("excavation.shoring", reason=reason) for reason in reasons if reason][:1]
    return warnings + ([say("excavation.dewatering")] if any(is_wet(pit, site) for pit in deepest_first) else [])
