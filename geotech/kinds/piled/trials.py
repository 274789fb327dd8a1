"""Every section, depth and length worth a thought, each with a first estimate of its cost."""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from geotech.ground.settlement import settle
from geotech.kinds.piled.arranging import Trial, Zone
from geotech.kinds.piled.costs import Costs, punching_depth_m
from geotech.kinds.piled.loaded import cap_loads_kpa
from geotech.kinds.piled.option import DrivenPile, Piled
from geotech.kinds.piled.patterns import Patterns, under_one_column
from geotech.kinds.piled.pile_take_off import batch_of
from geotech.kinds.piled.pile_type import Axial, PileType, axial_by_length
from geotech.kinds.piled.plant import reach_m
from geotech.kinds.piled.screening import group_shears_kn
from geotech.kinds.piled.section import PileSection
from geotech.kinds.piled.setting import Setting
from geotech.kinds.piled.states import DRAGGING, State
from geotech.kinds.piled.tips import Aim, fit_lengths
from geotech.numeric import Array, Flags, round_up
from geotech.piles.efficiency import efficiency_by_soil
from geotech.records import UnbuildableError, candidates, say

DIAMETERS_M = {"strauss": (0.3, 0.4, 0.45, 0.5, 0.6), "bored_pile": (0.3, 0.4, 0.45, 0.5, 0.6, 0.8, 1.0, 1.2)}
LENGTH_STEP_M, DEPTH_STEP_M = 0.5, 0.25
SHORTEST_M, SHORTEST_SIZES = 2.0, 4
LONGEST_SIZES = {"strauss": 60, "bored_pile": 60, "driven_pile": 70}
"""Of the lengths that we choose. A more slender pile is hard to keep straight and sound."""
SHALLOWEST_M = 1.0
HOPELESS = 1e20
"""The cost of a column that no pattern carries, times its shortfall, so that the least hopeless trial comes first."""


@dataclass(frozen=True, eq=False)
class Estimate:
    """`areas_m2` are of each column's cap."""

    trial: Trial
    cost: float
    areas_m2: Array


def sections_of(option: Piled, setting: Setting) -> list[PileSection]:
    if isinstance(option, DrivenPile):
        sizes = candidates(option.diameter_m, [each.diameter_m for each in setting.precast()])
        found: list[PileSection] = [each for each in setting.precast() if each.diameter_m in sizes]
        if not found:
            raise not_in_catalogue(setting, sizes)
        return found
    return [each for size in candidates(option.diameter_m, DIAMETERS_M[option.kind]) if (each := setting.section(size))]


def not_in_catalogue(setting: Setting, sizes_m: list[float]) -> UnbuildableError:
    names = [entry.name for entry in setting.site.job.catalogue]
    return UnbuildableError(say("piled.not_in_catalogue", sizes=sizes_m or "–", known=names))


def likely_thickness_m(setting: Setting, diameter_m: float) -> float:
    depths = punching_depth_m(setting, setting.factored.p_kn.max(0), setting.site.loads.sizes_m.mean(1))
    return float(round_up(max(1.1 * depths.max() + 0.1, diameter_m, SHALLOWEST_M), DEPTH_STEP_M))


def zones_of(setting: Setting) -> dict[Zone, list[int]]:
    zones = defaultdict(list)
    for column, profiles in enumerate(setting.profiles):
        zones[tuple(sorted(profiles, key=lambda each: each.name))].append(column)
    return dict(sorted(zones.items(), key=lambda each: [profile.name for profile in each[0]]))


def lengths_for(
    option: Piled, setting: Setting, section: PileSection, depth_m: float, zone: Zone, aim: Aim
) -> list[float]:
    """Those that end within the investigation and the plant's reach, and where the search aims."""
    deepest_m = min(reach_m(option.kind, section.diameter_m, setting.floor_m), *(each.investigated_m for each in zone))
    shortest_m = round_up(max(SHORTEST_M, SHORTEST_SIZES * section.diameter_m), LENGTH_STEP_M)
    longest_m = LONGEST_SIZES[option.kind] * section.diameter_m + 1e-6
    lengths = candidates(option.length_m, np.arange(shortest_m, longest_m, LENGTH_STEP_M).tolist())
    lengths = [length for length in lengths if depth_m + length <= deepest_m + 1e-6]
    return fit_lengths(lengths, aim, setting.site, option.name, zone, section.diameter_m, depth_m)


def nearest_fit(lengths_m: list[float], length_m: float) -> int:
    """The place of the shortest that is at least this long, or else of the longest."""
    return min(bisect_left(lengths_m, length_m - 1e-6), len(lengths_m) - 1)


def estimates(option: Piled, costs: Costs, section: PileSection, depth_m: float, aim: Aim) -> list[Estimate]:
    """One length for the site, cut short where an investigation ends; and the cheapest length for each borehole."""
    setting, tables = costs.setting, {}
    zones = zones_of(setting)
    for zone, columns in zones.items():
        if not (lengths := lengths_for(option, setting, section, depth_m, zone, aim)):
            return []
        tables[zone] = (
            lengths,
            *_by_length(costs, [setting.pile(section, depth_m, each, zone) for each in lengths], columns),
        )
    every = sorted({length for lengths, *_ in tables.values() for length in lengths})
    plans = [tuple(nearest_fit(lengths, length) for lengths, *_ in tables.values()) for length in every]
    plans.append(tuple(int(cost.sum(1).argmin()) for _, cost, *_ in tables.values()))
    found, load_kn = [], float(setting.sustained_kn.sum())
    for plan in dict.fromkeys(plans):
        by_column, batches, chosen = np.zeros((3, len(setting.profiles))), [], []
        for (zone, (lengths, *arrays)), at in zip(tables.items(), plan, strict=True):
            by_column[:, zones[zone]] = [each[at] for each in arrays]
            batches.append(batch_of(setting.pile(section, depth_m, lengths[at], zone), count=int(arrays[2][at].sum())))
            chosen.append((zone, lengths[at]))
        total = by_column[0].sum() + costs.works.site(batches, load_kn)
        found.append(Estimate(Trial(section, depth_m, tuple(chosen)), round(float(total), 2), by_column[1]))
    return found


def _by_length(costs: Costs, piles: list[PileType], columns: list[int]) -> tuple[Array, Array, Array]:
    """Lengths by columns: the cost, area and count of the cheapest pattern that carries the load, but no moment."""
    setting, diameter_m = costs.setting, piles[0].section.diameter_m
    patterns = _one_way_round(diameter_m)
    load_kn, side_m = setting.factored.p_kn[:, columns].max(0), setting.site.loads.sizes_m[columns].mean(1)
    thickness_m, cap_costs = costs.rough_caps(patterns, diameter_m, piles[0].depth_m, load_kn[:, None], side_m[:, None])
    caps_kn = np.array(cap_loads_kpa(thickness_m, piles[0])) * patterns.area_m2
    demands = _demands(setting, piles, columns, patterns, caps_kn)
    cap_costs = np.where(_gives_way(setting, piles[-1], columns, patterns), np.inf, cap_costs)
    found, rows = np.zeros((3, len(piles), len(columns))), np.arange(len(columns))
    for at, pile in enumerate(piles):
        priced = cap_costs + patterns.count * costs.pile(pile)
        for each in demands:
            priced[each.from_above_kn > each.limit_kn[at] - each.own_kn[at]] = np.inf
        best = priced.argmin(1)
        cost = priced[rows, best]
        if (lost := np.isinf(cost)).any():
            uses = [(each.from_above_kn[lost] + each.own_kn[at]) / (each.limit_kn[at] + 1e-3) for each in demands]
            # Of piles that carry nothing at all, the longest is the least hopeless.
            shortfall = np.clip(np.max(uses, axis=0), 1.0, 1e3 - pile.tip_m).min(1)
            cost[lost], best[lost] = HOPELESS * shortfall, patterns.count.argmax()
        found[:, at] = cost, patterns.area_m2[best], patterns.count[best]
    return found[0], found[1], found[2]


def _gives_way(setting: Setting, longest: PileType, columns: list[int], patterns: Patterns) -> Flags:
    """By column and pattern, under its shear. Where every pattern would, none is ruled out."""
    service, factored = (
        np.linalg.norm(cases.shear_kn[:, columns], axis=2).max(0)[:, None]
        for cases in (setting.service, setting.factored)
    )
    if not factored.any():
        return np.zeros((len(columns), 1), bool)
    sways_kn, bends_kn = group_shears_kn(longest, patterns)
    fails = (service > sways_kn) | (factored > bends_kn)
    return fails & ~fails.all(1, keepdims=True)


@lru_cache(maxsize=64)
def _one_way_round(diameter_m: float) -> Patterns:
    """Without a moment, a pattern is the same when turned. These are to count with, and not to draw."""
    every = under_one_column(diameter_m)
    sides = every.boxes[:, 2:] - every.boxes[:, :2]
    kept = sides[:, 0] >= sides[:, 1] - 1e-6
    arrays = ("count", "efficiency", "area_m2", "boxes", "leverage", "multiplier")
    return replace(every, **{name: getattr(every, name)[kept] for name in arrays})


class _Demand(NamedTuple):
    """On one pile: from column and cap, by column and pattern; its weight and drag, by length; and what it may carry
    in a group, by length and pattern."""

    from_above_kn: Array
    own_kn: Array
    limit_kn: Array


def _demands(
    setting: Setting, piles: list[PileType], columns: list[int], patterns: Patterns, caps_kn: Array
) -> list[_Demand]:
    """One for each state of the ground and each increase of the allowable load. `caps_kn` are net, and as they hang."""
    cases, section, found = setting.service, piles[0].section, []
    heads_m, tips_m, weights_kn = np.array([(each.friction_from_m, each.tip_m, each.net_weight_kn) for each in piles]).T
    by_state = axial_by_length(piles[-1], heads_m, tips_m)
    for state, increase in set(zip(cases.state.tolist(), cases.increase.tolist(), strict=True)):
        most_kn = cases.p_kn[(cases.state == state) & (cases.increase == increase)][:, columns].max(0)
        axial = Axial(*by_state[state])
        efficiency = efficiency_by_soil(patterns.efficiency, axial.share_that_loses[:, None])
        grouped_kn = axial.allowable_kn[:, None] * efficiency + np.outer(axial.drag_kn, 1 - patterns.efficiency)
        limit_kn = increase * np.minimum(grouped_kn, np.minimum(axial.allowable_kn, section.most_kn)[:, None])
        if state == State.QUAKE and piles[0].liquefies:
            limit_kn = np.minimum(limit_kn, [[each.unbuckled_kn] for each in piles])
        from_above_kn = (most_kn[:, None] + caps_kn[int(state in DRAGGING)]) / patterns.count
        found.append(_Demand(from_above_kn, axial.drag_kn + weights_kn, limit_kn))
        if axial.heave_kn.any():
            anchored_kn = np.broadcast_to((axial.uplift_kn + weights_kn)[:, None], limit_kn.shape)
            found.append(_Demand(-from_above_kn, axial.heave_kn, anchored_kn))
    return found


def settlement_use(setting: Setting, estimate: Estimate, wider: float) -> float:
    """About how far the most hemmed-in column of each borehole is to the limit, under caps `wider` times as large."""
    site, trial, zones = setting.site, estimate.trial, zones_of(setting)
    places, load_kn = site.loads.xy_m, np.maximum(setting.sustained_kn, 0)
    if "crowding" not in setting.memo:
        setting.memo["crowding"] = np.round(
            1 / (np.hypot(*(np.subtract.outer(each, each) for each in places.T)) + 2) @ load_kn, 4
        )
    patches = np.zeros((len(places), 7))
    for zone, length_m in trial.lengths_m:
        raft, own = setting.pile(trial.section, trial.depth_m, length_m, zone).raft(), zones[zone]
        side_m = np.sqrt(wider * estimate.areas_m2[own]) - 1.5 * trial.section.diameter_m + raft.wider_m
        patches[own, :6] = np.column_stack(
            [places[own], side_m, side_m, load_kn[own] / side_m**2, 0 * side_m + raft.depth_m]
        )
    worst = {zone: own[int(setting.memo["crowding"][own].argmax())] for zone, own in zones.items()}
    points = [(profile, patches[at, [0, 1, 5]].tolist()) for zone, at in worst.items() for profile in zone]
    settled = (settle(profile, patches, x, y, depth_m) for profile, (x, y, depth_m) in points)
    return round(max(each.total_mm for each in settled) / site.job.limits.group_settlement_mm, 3)
