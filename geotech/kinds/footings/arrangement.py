"""All the pads at one founding level.

Each pad starts at the least size that stands, and only ever grows: for settlement beside its neighbours, for
distortion, or to share a size with others. Pads that meet become one. So the result is the smallest set that passes.
"""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np

from geotech.geometry.boxes import meeting_pairs
from geotech.geometry.polygons import length_outside
from geotech.kinds.footings import soil
from geotech.kinds.footings.blocks import worst_block
from geotech.kinds.footings.quantities import Footing
from geotech.kinds.footings.setting import Group, Plan
from geotech.kinds.footings.sizing import Sizer
from geotech.numeric import Array, first_passing

MOST_SIZES = 5
"""Of square pads under one column, on one site."""
MOST_COMBINED = 3
"""Nominal sizes of pads under the same number of columns."""
WIDEST_SPREAD_M = 8.0
"""Columns spread wider than this both ways need a raft, not a combined pad."""
GAP_M = 0.05
MOST_ROUNDS = 60
NEAR_MISS = 1.15


class NoRoomError(Exception):
    """No pads pass at this level."""


class Arrangement:
    """With `forced`, a pad that cannot pass is left as large as there is room for, so that there is a miss to show.

    A pad that the property line stretches past `longest_ratio` is joined to one further in, where there is one.
    The work is given up once the pads are likely to need more concrete than `most_m3`.
    """

    def __init__(
        self,
        sizer: Sizer,
        *,
        forced: bool = False,
        settles: bool = True,
        longest_ratio: float = math.inf,
        most_m3: float = math.inf,
    ) -> None:
        self.sizer, self.level, self.forced, self.settles = sizer, sizer.level, forced, settles
        self.longest_ratio, self.most_m3 = longest_ratio, most_m3
        self.sizes: dict[Group, int] = {}
        self.stuck: set[Group] = set()
        self.standing: set[Group] = set()
        self.top = len(sizer.sizes_m) - 1

    def solve(self) -> list[Footing]:
        """Raises NoRoomError, unless forced. A first pass corrects the forecasts, so that no pad grows for nothing."""
        if self.settles:
            self._size()
            plans = self._plans()
            self.sizer.correct_forecasts(plans, [self.sizer.likely_thickness_m(plan.columns) for plan in plans])
        self._size()
        for _ in range(MOST_ROUNDS):
            footings, failing = self._with_slabs()
            if not self._grow({group: self.sizes[group] + 1 for group in failing}):
                if not self.settles:
                    return footings
                self.sizer.correct_forecasts([plan for plan, _ in footings], [slab.thickness_m for _, slab in footings])
                if not (self._grow_for_settlement() or self._grow_as_a_block(footings)):
                    return footings
            self._settle_down()
        if not self.forced:
            raise NoRoomError
        return self._with_slabs()[0]

    def _size(self) -> None:
        heaviest_first = np.argsort(-self.level.sustained_kn, kind="stable").tolist()
        self.sizes, self.stuck, self.standing = {(column,): 0 for column in heaviest_first}, set(), set()
        self._settle_down()

    def _settle_down(self) -> None:
        self._combine()
        while (self.settles and self._grow_for_settlement()) or self._grow_to_stand() or self._share_sizes():
            self._combine()

    def _plans(self) -> list[Plan]:
        return [self.sizer.plan(group, min(size, self.top)) for group, size in self.sizes.items()]

    def _grow_to_stand(self) -> bool:
        wanted, guess = {}, 0
        for group in [group for group in self.sizes if group not in self.standing]:
            size = self.sizer.standing_size(group, self.sizes[group], guess)
            guess = size if size > self.sizes[group] else 0
            if guess:
                wanted[group] = size
        self.standing.update(self.sizes)
        return self._grow(wanted)

    def _give_up(self, group: Group, size: int) -> None:
        if not self.forced:
            raise NoRoomError
        self.sizes[group] = size
        self.stuck.add(group)

    def _grow(self, wanted: dict[Group, int]) -> bool:
        """A size past the largest says that the pad cannot pass by itself."""
        wanted = {group: size for group, size in wanted.items() if size > self.sizes[group] and group not in self.stuck}
        self.sizes.update(wanted)
        return bool(wanted)

    def _combine(self) -> None:
        """Until every pad has a size that exists and none meets another. The closest columns are joined first."""
        while True:
            groups = list(self.sizes)
            if beyond := [group for group in groups if self.sizes[group] > self.top or self._too_long(group)]:
                links = [(group, other) for group in beyond for other in self._inward(group)]
                self._join(links)
                for group in beyond:
                    if group in self.sizes:
                        self._give_up(group, self.top)
                continue
            plans = self._plans()
            if sum(plan.area_m2 * self.sizer.likely_thickness_m(plan.columns) for plan in plans) > self.most_m3:
                raise NoRoomError
            if not (met := meeting_pairs(np.array([plan.box for plan in plans]), GAP_M)):
                return
            spans = soil.spans_m(self.level, plans)[tuple(np.array(met).T)]
            closest = [
                (groups[i], groups[j]) for (i, j), span in zip(met, spans, strict=True) if span < 1.1 * spans.min()
            ]
            if refused := self._join(closest):
                shrinking = [group for group in refused if self.sizes[group] > 0]
                for group in shrinking:
                    self._give_up(group, self.sizes[group] - 1)
                if not shrinking:
                    self._give_up(refused[0], 0)
                    self._join([link for link in closest if link[0] in refused], widest_m=math.inf)

    def _too_long(self, group: Group) -> bool:
        if len(group) > 1 or self.longest_ratio == math.inf:
            return False
        short, long = sorted(self.sizer.plan(group, self.sizes[group]).sizes_m)
        return long > self.longest_ratio * short + 1e-9 and bool(self._inward(group))

    def _inward(self, group: Group) -> list[Group]:
        """For a pad that the property line holds back: the groups of the nearest columns on its other side."""
        places = self.level.frame.places_m
        shapes, found = self.sizer.shapes_of(group), set()
        size = min(self.sizer.sizes_m[-1], 3.0)
        for axis, sign in shapes.hemmed_sides(size) or shapes.hemmed_sides(self.sizer.sizes_m[-1]):
            offset = places - shapes.centre
            ahead = -sign * offset[:, axis] > np.abs(offset[:, 1 - axis]) + 1e-4
            ahead[list(group)] = False
            distance = np.where(ahead, np.hypot(*offset.T), np.inf)
            found.update(np.flatnonzero(ahead & (distance < distance.min() + 1e-3)).tolist())
        return [other for other in self.sizes if found.intersection(other)]

    def _join(self, links: Iterable[tuple[Group, Group]], widest_m: float = WIDEST_SPREAD_M) -> list[Group]:
        """Make one pad of each chain of linked groups. It returns the groups of the chains that cannot be one."""
        chains: dict[Group, frozenset[Group]] = {}
        for first, second in links:
            chain = chains.get(first, frozenset([first])) | chains.get(second, frozenset([second]))
            chains.update(dict.fromkeys(chain, chain))
        refused: list[Group] = []
        for chain in dict.fromkeys(chains.values()):
            joined = tuple(sorted(column for group in chain for column in group))
            line, shapes = self.level.frame.boundary_m, self.sizer.shapes_of(joined)
            outside = line and length_outside(self.sizer.plan(joined, 0).outline_m, line)
            if widest_m < math.inf and (shapes.spread_m > widest_m or outside or chain & self.stuck):
                refused += sorted(chain)
                continue
            self.sizes = {group: size for group, size in self.sizes.items() if group not in chain} | {joined: 0}
        return refused

    def _grow_for_settlement(self) -> bool:
        """Each pad that settles or tilts too much, or settles too much more than another, grows until it would not."""
        sizer, plans = self.sizer, self._plans()
        sizer.forecasts(list(self.sizes))
        settles = np.array([sizer.settles_mm(plan) for plan in plans])
        allowed = self._allowed_mm(plans, settles) - 1e-4

        def holds(plan: Plan, most_mm: float) -> bool:
            return sizer.settles_mm(plan) <= most_mm and sizer.stays_upright(plan)

        def needed(group: Group, most_mm: float) -> int:
            low = self.sizes[group] + 1
            return first_passing(lambda size: holds(sizer.plan(group, size), most_mm), low, self.top + 1, low)

        over = [(plan.columns, most) for plan, most in zip(plans, allowed, strict=True) if not holds(plan, most)]
        return self._grow({group: needed(group, most_mm) for group, most_mm in over if group not in self.stuck})

    def _allowed_mm(self, plans: list[Plan], settles_mm: Array) -> Array:
        """At each pad's centre: by the limit, by the other pads' columns, and by its own tilt."""
        frame = self.level.frame
        steps = 1000 * frame.site.job.limits.angular_distortion * np.maximum(frame.apart_m, 1e-3)
        pad_of, leans = np.zeros(len(steps), dtype=int), np.ones(len(steps))
        for at, plan in enumerate(plans):
            pad_of[list(plan.columns)], leans[list(plan.columns)] = at, self.sizer.leans(plan.columns)
        by_others = (settles_mm[pad_of] * leans + steps) / leans[:, None]
        by_tilt = steps / np.maximum(leans[:, None] - leans, 1e-12)
        by_column = np.where(pad_of[:, None] == pad_of, by_tilt, by_others).min(axis=1)
        allowed = np.full(len(plans), self.sizer.limit_mm, dtype=float)
        np.minimum.at(allowed, pad_of, np.minimum(by_column, self.sizer.limit_mm / leans))
        return allowed

    def _grow_as_a_block(self, footings: list[Footing]) -> bool:
        """Larger pads widen a block only a little, so they cure only a near miss."""
        worst = None if self.forced else worst_block(self.level, footings)
        if worst is None or worst[0] <= 1:
            return False
        if worst[0] > NEAR_MISS:
            raise NoRoomError
        return self._grow({group: size + 1 for group, size in self.sizes.items() if group[0] in worst[1].columns})

    def _share_sizes(self) -> bool:
        """Round pads up to the few sizes that add the least concrete: lone ones, and combined ones of each count."""
        pools: dict[int, dict[Group, int]] = {}
        for plan in self._plans():
            size = self.sizes[plan.columns]
            if len(plan.columns) > 1 or plan.size_x_m == plan.size_y_m == self.sizer.sizes_m[size]:
                pools.setdefault(len(plan.columns), {})[plan.columns] = size
        wanted = {}
        for columns, pool in pools.items():
            most, (sizes, counts) = (
                MOST_SIZES if columns == 1 else MOST_COMBINED,
                np.unique([*pool.values()], return_counts=True),
            )
            if len(sizes) > most:
                kept = sizes[fewest_sizes([self.sizer.sizes_m[size] ** 2.5 for size in sizes], counts.tolist(), most)]
                wanted.update({group: int(kept[np.searchsorted(kept, size)]) for group, size in pool.items()})
        return self._grow(wanted)

    def _with_slabs(self) -> tuple[list[Footing], list[Group]]:
        """Pads of one size share a slab. Those that it fails are listed too."""
        alike: dict[tuple[float, float, bool], list[Plan]] = {}
        for plan in self._plans():
            alike.setdefault((*plan.sizes_m, len(plan.columns) > 1), []).append(plan)
        footings, failing = [], []
        for plans in alike.values():
            slab, failed = self.sizer.slab(plans)
            footings += [(plan, slab) for plan in plans]
            failing += [plan.columns for plan in failed]
        return sorted(footings, key=lambda footing: footing[0].columns), failing


def fewest_sizes(costs: list[float], counts: list[int], most: int) -> list[int]:
    """Which few of some ascending sizes to keep, so that rounding the rest up costs least."""
    best: dict[int, tuple[float, list[int]]] = {-1: (0.0, [])}
    for _ in range(most):
        best = {
            last: min(
                (round(cost + costs[last] * sum(counts[before + 1 : last + 1]), 9), [*kept, last])
                for before, (cost, kept) in best.items()
                if before < last
            )
            for last in range(min(best) + 1, len(costs))
        }
    return best[len(costs) - 1][1]
