"""Every check of a piled design, and what to warn of."""

from __future__ import annotations

from typing import Any

from geotech.elements import check_pedestal, check_ties, pit_warnings
from geotech.elements.basement import check_basement
from geotech.kinds.kind import Assessment
from geotech.kinds.piled.cap_checks import check_cap
from geotech.kinds.piled.design import Piling, piling_of
from geotech.kinds.piled.geometry_checks import check_geometry
from geotech.kinds.piled.loaded import Loaded
from geotech.kinds.piled.option import Group, Piled
from geotech.kinds.piled.pile_checks import PileChecks
from geotech.kinds.piled.pile_type import PileType
from geotech.kinds.piled.plant import REACH_M, warnings_of
from geotech.kinds.piled.settling import check_distortion, check_settlement, distortion_of
from geotech.kinds.piled.states import State
from geotech.kinds.piled.take_off import pits_of
from geotech.records import Check, Message, say
from geotech.site.hazards import Formation
from geotech.site.model import Site

SUBLAYERS, FEW_SUBLAYERS = 12, 3
"""Rows in the working of the group that settles most, and in each other's."""


def assess(design: Piled, site: Site) -> Assessment:
    piling, groups, limits = piling_of(design, site), design.groups or [], site.job.limits
    setting, m, deepest = piling.setting, piling.setting.materials, max(piling.settled, key=lambda each: each.total_mm)
    checks: list[Check] = []
    in_the_ground = _check_piles(groups, piling)
    for group, loaded, slab, settled in zip(groups, piling.loaded, piling.slabs, piling.settled, strict=True):
        section, rows = loaded.pile.section, SUBLAYERS if settled is deepest else FEW_SUBLAYERS
        checks += in_the_ground[loaded]
        checks += section.check(group.name, group.cage, *loaded.on_the_section)
        checks += check_cap(group.name, loaded.cluster.names, group.cap, slab, loaded.factored, m, design.cover_mm)
        checks.append(check_settlement(group.name, settled, limits.group_settlement_mm, rows))
    distortion = check_distortion(distortion_of(piling.settled, site), limits.angular_distortion)
    checks += [distortion] if len(piling.supports) > 1 else []
    checks += check_geometry(groups, piling.loaded, site)
    assert design.tie_beams is not None
    # A moment that no tie can take is each group's own check, `pile.restraint`.
    checks += [
        each for each in check_ties(design.tie_beams, piling.supports, site, m) if each.id != "flexure.untied_moment"
    ]
    checks += [
        each
        for pedestal in piling.pedestals(design.pedestals)
        for each in check_pedestal(pedestal, m, setting.factored.names)
    ]
    if setting.basement:
        checks += check_basement(setting.basement, setting.box, site)
    reach_m = max(each.soil.reach_m for each in piling.settled)
    tips = [
        Formation(group.name, each.group.pile.profiles, each.group.pile.tip_m, reach_m=each.soil.reach_m)
        for group, each in zip(groups, piling.settled, strict=True)
    ]
    warnings = _warnings(design, piling) + _why_short(piling, checks)
    return Assessment(checks, deepest.total_mm, distortion.demand, reach_m, warnings, tips)


def settlement_mm(design: Piled, site: Site) -> float:
    return max(each.total_mm for each in piling_of(design, site).settled)


def _check_piles(groups: list[Group], piling: Piling) -> dict[Loaded, list[Check]]:
    """The most loaded group first, so that the working that the others refer to stands with it."""
    worked: dict[Any, str] = {}
    ordered = sorted(zip(groups, piling.loaded, strict=True), key=lambda pair: -pair[1].compression.uses.max())
    return {
        loaded: list(PileChecks(group.name, loaded, loaded.pile.section.yield_moment_knm(group.cage), worked).all())
        for group, loaded in ordered
    }


def _warnings(design: Piled, piling: Piling) -> list[Message]:
    setting, site = piling.setting, piling.setting.site
    piles = list(dict.fromkeys(each.pile for each in piling.loaded))
    found = [
        *(warning for pile in piles for warning in pile.warnings(_least_dead_kn(piling, pile))),
        *warnings_of(design.kind, [pile.way for pile in piles], site.job.land.neighbour_distance_m),
        *setting.calibration.warnings,
        *pit_warnings(pits_of(design, piling), site),
    ]
    if setting.service.quake.any() and (liquid := [pile for pile in piles if pile.liquefies]):
        ultimates = [[pile.worked(state)[1].ultimate_kn for state in (State.USUAL, State.QUAKE)] for pile in liquid]
        whole, left = max(ultimates, key=lambda pair: pair[0] - pair[1])
        found.append(
            say("piled.liquefaction:drag", whole=whole, left=left) if left < whole else say("piled.liquefaction:above")
        )
    if proud := [each.cluster.names[0] for each in piling.loaded if each.thickness_m > each.pile.depth_m + 1e-6]:
        found.append(say("piled.cap_above_ground", names=proud[:10]))
    return list({repr(each): each for each in found}.values())


def _least_dead_kn(piling: Piling, pile: PileType) -> float:
    """On any pile of this type. The least loaded is dragged the deepest."""
    return min(each.dead_kn for each in piling.loaded if each.pile is pile)


def _why_short(piling: Piling, checks: list[Check]) -> list[Message]:
    """Where the ground cannot carry piles that are about as long as they may be."""
    if all(
        each.passes for each in checks if each.id in ("pile.compression", "pile.drag", "pile.group", "settlement.total")
    ):
        return []
    pile = max(piling.loaded, key=lambda each: each.compression.uses.max()).pile
    reach = REACH_M[pile.siting.kind] + pile.siting.level_m
    if pile.tip_m < 0.75 * min(reach, pile.investigated_m):
        return []
    if reach < pile.investigated_m:
        return [say("piled.short_of_ground", reach=reach)]
    return [say("piled.short_of_investigation", depth=pile.investigated_m)]
