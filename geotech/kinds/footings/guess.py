"""A quick estimate of what pads cost at a founding level, which ranks the levels before any is designed."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from geotech import elements as members
from geotech.elements.measure import LEAN_CONCRETE_M
from geotech.elements.works import Rates, cost_of
from geotech.kinds.footings import soil
from geotech.kinds.footings.forecast import SIDES_M, side_for
from geotech.kinds.footings.quantities import working_space_m
from geotech.kinds.footings.setting import Plan
from geotech.kinds.footings.sizing import PEDESTAL_KG_M3, Sizer
from geotech.numeric import Array

FORECAST_ERROR = 1.1
"""A level is given up where even its largest pads are forecast to fail by more than this."""

_PAD_KG_M3 = 60.0


def cheapest_first(guesses: list[Guess]) -> Iterator[tuple[float, Guess]]:
    """Settlement alone gives a floor to each estimate. Bearing is added only when a level's turn comes."""
    queue = [(each.estimate(), order, False) for order, each in enumerate(guesses) if each.settles <= FORECAST_ERROR]
    heapq.heapify(queue)
    while queue:
        estimate, order, complete = heapq.heappop(queue)
        if complete:
            yield estimate, guesses[order]
        elif guesses[order].add_bearing():
            heapq.heappush(queue, (guesses[order].estimate(), order, True))


class Guess:
    """Lone square pads at one level. `settles` is the utilisation in settlement with each at its best size."""

    def __init__(self, sizer: Sizer, rates: Rates) -> None:
        self.sizer, self.rates, self.level = sizer, rates, sizer.level
        self.groups = [(column,) for column in range(len(self.level.sustained_kn))]
        forecasts = np.array(sizer.forecasts(self.groups))
        possible = np.less_equal(SIDES_M, 1.3 * sizer.sizes_m[-1])
        self.settles = float(forecasts[:, possible].min(axis=1).max()) / sizer.limit_mm
        self.sides_m = self._settled_sides(forecasts) if self.settles <= FORECAST_ERROR else np.zeros(0)

    @property
    def strain(self) -> float:
        """How much ground the pads need. Where they did not fit, a level that needs more is not tried."""
        return float(np.square(self.sides_m).sum())

    @cached_property
    def at_best(self) -> float:
        """The utilisation with the largest pads, for choosing the nearest miss."""
        plan = self._under_the_heaviest(self.sizer.sizes_m[-1])
        return max(self.settles, soil.bearing_use(self.level, plan, self.sizer.likely_thickness_m(plan.columns)))

    def add_bearing(self) -> bool:
        """Size three columns, and the rest in proportion. It is false where the ground cannot carry the heaviest.

        The property line is left out: a pad that it holds back may be combined, and need no more than its own area.
        """
        sizer, loads = self.sizer, self.level.sustained_kn
        sampled = np.argsort(loads, kind="stable")[np.unique([0, len(loads) // 2, len(loads) - 1])]
        if self.at_best > FORECAST_ERROR:
            return False
        sides, top = list[float](), len(sizer.sizes_m) - 1
        for column in sampled.tolist():
            low = min(int(np.searchsorted(sizer.sizes_m, self.sides_m[column] - 0.05)), top)
            guess = int(np.searchsorted(sizer.sizes_m, sides[-1] * 1.2)) if sides and sides[-1] else low
            size = sizer.standing_size((column,), low, guess, free=True)
            sides.append(sizer.sizes_m[min(size, top)] if size > low else 0.0)
        by_bearing = np.sqrt(np.interp(loads, loads[sampled], np.square(sides)))
        self.sides_m = np.maximum(self.sides_m, by_bearing)
        return True

    def estimate(self) -> float:
        level, rate, sides = self.level, self.sizer.unit_rates, self.sides_m
        thickness = np.array([self.sizer.likely_thickness_m(group) for group in self.groups])
        stubs, height = level.frame.site.loads.sizes_m + 0.05, level.depth_m - thickness
        pads, pedestals = sides**2 @ thickness, stubs.prod(axis=1) @ height
        side = math.sqrt(np.mean(sides**2))
        typical = self._under_the_heaviest(side)
        filled = (side + level.replaced_m) ** 2 * level.replaced_m
        built = filled + (pads + pedestals) / len(sides)
        outline, depth = level.frame.axes.site(typical.outline_m), level.depth_m + LEAN_CONCRETE_M + level.replaced_m
        pit = members.Pit(outline, depth, built, len(sides))
        cost = (
            cost_of(members.earthworks("footing", [pit], level.frame.site, working_space_m(level)), self.rates)
            + (rate["replacement_fill"] * filled * len(sides) if filled else 0.0)
            + rate["concrete"] * (pads + pedestals + LEAN_CONCRETE_M * sides @ sides)
            + rate["rebar"] * (_PAD_KG_M3 * pads + PEDESTAL_KG_M3 * pedestals)
            + rate["formwork"] * (4 * sides @ thickness + 2 * stubs.sum(axis=1) @ height)
        )
        return round(float(cost))

    def _under_the_heaviest(self, side_m: float) -> Plan:
        return self.sizer.square(int(self.level.sustained_kn.argmax()), side_m)

    def _settled_sides(self, forecasts: Array) -> Array:
        """Within the limit, and then within the distortion that the others' settlements allow."""
        sizer, frame = self.sizer, self.level.frame
        smallest = np.maximum(sizer.sizes_m[0], frame.site.loads.sizes_m.max(axis=1) + 0.2)
        steps = 1000 * frame.site.job.limits.angular_distortion * frame.apart_m
        at_smallest = forecasts[np.arange(len(forecasts)), np.searchsorted(SIDES_M, smallest)]
        allowed = np.minimum((at_smallest + steps).min(axis=1), sizer.limit_mm)
        return np.clip(side_for(forecasts, allowed), smallest, np.maximum(sizer.sizes_m[-1], smallest))
