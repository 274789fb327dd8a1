"""At one founding level: the least size for a group of columns, and the cheapest slab for pads of one size."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from geotech.elements import steel_kg
from geotech.kinds.footings.forecast import Neighbours, at_side, forecast_mm
from geotech.kinds.footings.quantities import pad_bars
from geotech.kinds.footings.setting import Group, Plan
from geotech.kinds.footings.settling import settle_pads
from geotech.kinds.footings.shapes import Shapes
from geotech.kinds.footings.slab import Slab
from geotech.kinds.footings.trials import Trials
from geotech.numeric import Array, first_passing

SIZES_M = [step / 10 for step in (*range(6, 30), *range(30, 81, 2))]
THICKNESSES_M = [step / 20 for step in (*range(5, 20), *range(20, 61, 2))]
PUNCHING_M = 0.0115
"""A first guess at a thickness, over the root of a factored load in kN."""
PEDESTAL_KG_M3 = 100.0
THICKER_TRIED = 2
"""Past the thinnest slab that passes, a thicker one may save more steel than it costs."""


@dataclass(eq=False)
class Sizer:
    """`shapes` and `neighbours` are shared by all the levels. A size is an index into `sizes_m`.

    With `any_slab`, a pad is as small as any slab lets it be, even one that is thick only for its weight.
    `fell_over` says that some pad stood at no size, so that such a slab might help.
    """

    trials: Trials
    unit_rates: dict[str, float]
    shapes: dict[Group, Shapes]
    neighbours: Neighbours
    sizes_m: list[float]
    thicknesses_m: list[float]
    any_slab: bool = False
    _forecasts: dict[Group, Array] = field(default_factory=dict, init=False)
    _leans: dict[Group, Array] = field(default_factory=dict, init=False)
    _tilts: dict[Group, float] = field(default_factory=dict, init=False)
    _slabs: dict[tuple[Plan, ...], tuple[Slab, list[Plan]]] = field(default_factory=dict, init=False)

    def __post_init__(self) -> None:
        self.level, self.fell_over = self.trials.level, False
        self.limit_mm = self.level.frame.site.job.limits.group_settlement_mm

    def shapes_of(self, group: Group) -> Shapes:
        if group not in self.shapes:
            self.shapes[group] = Shapes(self.level.frame, group)
        return self.shapes[group]

    def plan(self, group: Group, size: int) -> Plan:
        return self.shapes_of(group).plan(self.sizes_m[size])

    def square(self, column: int, side_m: float) -> Plan:
        x, y = self.level.frame.places_m[column].tolist()
        return Plan((column,), x, y, side_m, side_m)

    def standing_size(self, group: Group, low: int, guess: int, free: bool = False) -> int:
        """With the likely slab, or with `any_slab` also the lightest or the heaviest.

        With `free`, it is a square under the first column, whatever the property line.
        """
        ends = (self.thicknesses_m[0], self.thicknesses_m[-1]) if self.any_slab else ()
        thicknesses, end = (self.likely_thickness_m(group), *ends), len(self.sizes_m)

        def stands(size: int) -> bool:
            plan = self.square(group[0], self.sizes_m[size]) if free else self.plan(group, size)
            return any(self.trials.stands(plan, each) for each in thicknesses)

        found = first_passing(stands, low, end, guess)
        self.fell_over |= found == end
        return found

    def likely_thickness_m(self, group: Group) -> float:
        """Punching asks for a thickness that grows as the root of the load."""
        return max(self._likely_m[column] for column in group)

    @cached_property
    def _likely_m(self) -> list[float]:
        wanted = (PUNCHING_M * math.sqrt(max(each.load_kn, 0.0)) for each in self.level.frame.supports)
        return [self.thicknesses_m[bisect_left(self.thicknesses_m[:-1], each)] for each in wanted]

    def forecasts(self, groups: Sequence[Group]) -> list[Array]:
        if new := [group for group in groups if group not in self._forecasts]:
            thickness = np.array([self.likely_thickness_m(group) for group in new])
            self._forecasts.update(zip(new, forecast_mm(self.level, self.neighbours, new, thickness), strict=True))
        return [self._forecasts[group] for group in groups]

    def settles_mm(self, plan: Plan) -> float:
        return at_side(self.forecasts([plan.columns])[0], math.sqrt(plan.area_m2))

    def correct_forecasts(self, plans: Sequence[Plan], thicknesses_m: Sequence[float]) -> None:
        """Scale each pad's forecast to what the real sum gives for these pads together."""
        for each in settle_pads(self.level, plans, thicknesses_m):
            group, settles = each.plan.columns, max(each.centre.total_mm, 1e-6)
            self._forecasts[group] = settles / self.settles_mm(each.plan) * self._forecasts[group]
            self._tilts[group] = math.hypot(*each.slope) / 1000 * each.plan.area_m2**1.5
            self._leans[group] = np.maximum(each.columns_mm / settles, 1e-6)

    def stays_upright(self, plan: Plan) -> bool:
        """By the tilt that the real sum last gave, which falls as the cube of a pad's side."""
        limit = self.level.frame.site.job.limits.angular_distortion
        return self._tilts.get(plan.columns, 0.0) <= limit * plan.area_m2**1.5

    def leans(self, group: Group) -> Array:
        """Each column's settlement over that of its pad's centre, as the real sum last gave it."""
        return self._leans.get(group, np.ones(len(group)))

    def slab(self, plans: Sequence[Plan]) -> tuple[Slab, list[Plan]]:
        """The cheapest slab for pads of one size; or else the nearest, with the pads that it fails."""
        key = tuple(sorted(plans, key=lambda plan: -self.level.sustained_kn[list(plan.columns)].sum()))
        if key not in self._slabs:
            self._slabs[key] = self._cheapest_slab(key)
        return self._slabs[key]

    def cost(self, plan: Plan, slab: Slab) -> float:
        """Of what changes with a pad's slab: its concrete, sides and bars, and the pedestals and backfill above."""
        frame, rate = self.level.frame, self.unit_rates
        stubs = frame.site.loads.sizes_m[list(plan.columns)] + 0.05
        volume, sides = plan.area_m2 - stubs.prod(axis=1).sum(), 2 * (sum(plan.sizes_m) - stubs.sum())
        steel = steel_kg(pad_bars(frame, [(plan, slab)]), frame.materials)
        steel -= PEDESTAL_KG_M3 * stubs.prod(axis=1).sum() * slab.thickness_m
        concrete = rate["concrete"] + rate["spoil"] - rate["backfill"]
        return float(slab.thickness_m * (volume * concrete + sides * rate["formwork"]) + steel * rate["rebar"])

    def _cheapest_slab(self, plans: tuple[Plan, ...]) -> tuple[Slab, list[Plan]]:
        trials, thicknesses, count = self.trials, self.thicknesses_m, len(self.thicknesses_m)

        def carries(index: int, some: tuple[Plan, ...]) -> bool:
            slab = trials.reinforced(some, thicknesses[index])
            return all(trials.carries(plan, slab) for plan in some)

        def designed(index: int) -> tuple[Slab, list[Plan]]:
            slab = trials.reinforced(plans, thicknesses[index])
            return slab, [plan for plan in plans if not trials.carries(plan, slab)]

        guess = thicknesses.index(self.likely_thickness_m(plans[0].columns))
        first = first_passing(lambda index: carries(index, plans[:1]), 0, count, guess)
        if first == count:
            return trials.reinforced(plans, thicknesses[guess]), [plans[0]]
        first = first_passing(lambda index: carries(index, plans), first, count, first)
        if first == count:
            return designed(count - 1)
        tried = range(first, count if self.any_slab else min(first + THICKER_TRIED + 1, count))
        costs = {index: round(self.cost(plans[0], trials.reinforced(plans, thicknesses[index]))) for index in tried}
        miss = None
        for index in sorted(tried, key=costs.__getitem__):
            slab, failing = designed(index)
            failing = failing or [plan for plan in plans if not trials.stands(plan, slab.thickness_m)]
            if not failing:
                return slab, []
            miss = miss or (slab, failing)
        return miss or designed(first)
