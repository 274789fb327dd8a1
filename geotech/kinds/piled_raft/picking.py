"""The cheapest piles that make the ground pass under one raft.

Raft and piles as two springs give an estimate for every size and count. The likeliest is probed on the coarse plate,
which corrects the estimates near it. Whatever else might pass, and costs less, is then probed too.
"""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

import numpy as np

from geotech.kinds.piled_raft.interaction import Combined
from geotech.kinds.piled_raft.ladder import Ladder
from geotech.kinds.piled_raft.trial import PiledProbe, placed_use, probe
from geotech.kinds.raft.field import Index
from geotech.kinds.raft.layout import Layout
from geotech.kinds.raft.search import Work
from geotech.numeric import Array

PROBE, ESTIMATE, BEARING_CHECK = 1.5, 0.25, 0.2
"""The work of each."""

# For settlement, distortion and the piles' own checks: how far each may be overstated for each step from what is
# known, at most, and by the coarse plate.
_DOUBT_A_STEP = np.array([0.02, 0.15, 0.15])
_MOST_DOUBT = np.array([0.25, 0.70, 0.70])
_MESH_DOUBT = np.array([0.015, 0.08, 0.03])
_STEPS = np.array([0.05, 0.08, 0.25, 0.15, 0.2])
"""A step in the logarithm of the raft's area and thickness, and of the piles' diameter, length and count."""
_OTHER_SEAT_STEPS = 3
_HOPELESS_BEARING, _RUNGS_AHEAD = 1.15, 3
_DISTORTED = 0.8
_CAGE_DOUBT = 0.9
_FIRST_STRIDE = 4
_LONGER = 1.2
_LOOKED_BEYOND = 1.5
"""Estimates go on to this many times what can be afforded, to tell the search how far off a raft is."""


@dataclass(frozen=True, eq=False)
class Piles:
    """One rung of a ladder under one raft, as probed."""

    index: Index
    ladder: Ladder
    rung: int
    whole: Combined
    found: PiledProbe


class Picked(NamedTuple):
    """`cost` is what the piles cost; where there are none, what they would cost at the least."""

    piles: Piles | None
    cost: float


class Known:
    """Every probe under any raft of a field, and what they forecast for other piles."""

    def __init__(self) -> None:
        self.probed: dict[tuple[Index, Ladder, int], Piles] = {}
        self._where = np.zeros((0, len(_STEPS)))
        self._costs: dict[tuple[float, float, int], float] = {}
        self._seats: list[int] = []
        self._seated: list[bool] = []
        self._use_over_estimate = np.zeros((0, 3))

    def add(self, piles: Piles) -> None:
        index, ladder, rung = piles.index, piles.ladder, piles.rung
        self.probed[index, ladder, rung] = piles
        sizes = ladder.diameter_m, ladder.length_m, ladder.counts[rung]
        self._costs[sizes] = min(self._costs.get(sizes, math.inf), piles.found.cost)
        if piles.found.solved:
            layout = piles.whole.layout
            self._where = np.vstack([self._where, _logs(layout, ladder, rung + 1)[rung]])
            self._seats.append(index[1])
            self._seated.append(rung == ladder.spots.seated)
            over_estimate = piles.found.use / _estimates(layout, ladder, rung + 1)[rung]
            self._use_over_estimate = np.vstack([self._use_over_estimate, over_estimate])

    def under(self, index: Index) -> list[Piles]:
        return [each for each in self.probed.values() if each.index == index]

    def least_cost(self, ladder: Ladder, rung: int) -> float:
        """What can be hoped for, once such piles have shown under some raft what cage they need."""
        return _CAGE_DOUBT * self._costs.get((ladder.diameter_m, ladder.length_m, ladder.counts[rung]), 0.0)

    def distorts(self, index: Index) -> bool:
        """Whether distortion has been near its limit on this plan and seat."""
        return any(at[:2] == index[:2] and each.found.use[1] > _DISTORTED for (at, *_), each in self.probed.items())

    def forecast(self, index: Index, layout: Layout, ladder: Ladder, end: int) -> tuple[Array, Array]:
        """[rung, limit]: the utilisations scaled from the probe that is most alike, and the least to hope for.

        A raft settles far more evenly with a pile under every column, so other layouts say nothing of that one.
        """
        estimates = _estimates(layout, ladder, end)
        unscaled = estimates * [1, 0, 0], estimates * [1 - _MOST_DOUBT[0], 0, 0]
        if not self._seats:
            return unscaled
        seated = np.arange(end)[:, None] == ladder.spots.seated
        apart = (np.abs(_logs(layout, ladder, end)[:, None] - self._where) / _STEPS).sum(axis=2)
        apart = (apart + _OTHER_SEAT_STEPS * np.not_equal(self._seats, index[1])).round(6)
        apart[seated & ~np.array(self._seated)] = np.inf
        likely = estimates * self._use_over_estimate[apart.argmin(axis=1)]
        hoped = likely * (1 - np.minimum(_DOUBT_A_STEP * apart.min(axis=1, keepdims=True), _MOST_DOUBT))
        if not any(self._seated):
            likely, hoped = np.where(seated, unscaled, (likely, hoped))
        for each in self.under(index):
            if each.ladder.diameter_m == ladder.diameter_m and each.ladder.length_m >= ladder.length_m:
                # Fewer and shorter piles settle no less.
                weaker = hoped[: each.rung + 1, 0]
                np.maximum(weaker, each.found.use[0] if each.found.solved else 0.0, out=weaker)
        return np.maximum(likely, hoped), hoped


def _logs(layout: Layout, ladder: Ladder, end: int) -> Array:
    sizes = layout.plan.area_m2, layout.thickness_m, ladder.diameter_m, ladder.length_m
    return np.log([(*sizes, count) for count in ladder.counts[:end]])


def _estimates(layout: Layout, ladder: Ladder, end: int) -> Array:
    """[rung, limit]: figures to which the utilisations are roughly in proportion."""
    settles, concrete = ladder.settlement_use(end), np.array(ladder.counts[:end]) * ladder.diameter_m**2
    return np.column_stack([settles, settles / layout.thickness_m, 1 / concrete])


class Picker:
    """Under one raft. `ladders` are by diameter, and from the longest pile down."""

    def __init__(self, index: Index, layout: Layout, ladders: list[list[Ladder]], known: Known, work: Work) -> None:
        self.index, self.layout, self.ladders, self.known, self.work = index, layout, ladders, known, work
        self._closed: dict[Ladder, set[int]] = defaultdict(set)
        self._bearing: dict[tuple[Ladder, int], float] = {}

    def cheapest(self, most_cost: float, least_gain: float, leniently: bool = False, seated: bool = False) -> Picked:
        """Of those that cost less than `most_cost`. `leniently`, a miss that the fine mesh might pass will do.

        Unless work is ample, it follows only what is likely to pass and to save `least_gain`. With `seated`, only
        piles that are so will do.
        """
        best, allowed = None, 1 + _MESH_DOUBT * leniently
        seen: dict[Ladder, set[int]] = defaultdict(set, {ladder: set(rungs) for ladder, rungs in self._closed.items()})
        for ladder in chain(*self.ladders) if seated else ():
            seen[ladder].update(at for at in range(len(ladder.counts)) if not self.is_seated(ladder, at))
        while not self.work.is_overrun:
            rungs = self._likely_rungs(_LOOKED_BEYOND * most_cost if best is None else most_cost, seen)
            order = sorted(rungs, key=lambda each: round(min(each.cost(rungs[each]), 1e30)))
            likely = order[0].cost(rungs[order[0]])
            if likely < most_cost - least_gain * (best is not None and not self.work.is_ample):
                chosen: tuple[Ladder, int] | None = order[0], rungs[order[0]]
            elif self.work.is_ample or (most_cost == math.inf and not self.work.is_spent):
                chosen = next(filter(None, (self._long_shot(each, most_cost, seen, allowed) for each in order)), None)
            else:
                chosen = None
            if chosen is None:
                return Picked(
                    best, best.found.cost if best else min(max(likely, most_cost), _LOOKED_BEYOND * most_cost)
                )
            piles = self._try(*chosen, seen, most_cost)
            if piles and (piles.found.use <= allowed).all() and piles.found.cost < most_cost:
                best, most_cost = piles, piles.found.cost - 1
        return Picked(best, best.found.cost if best else most_cost)

    def is_seated(self, ladder: Ladder, rung: int) -> bool:
        """Whether these are the fewest piles that stand right under as many columns as any do."""
        most = max(each[0].spots.columns for each in self.ladders)
        return (rung, ladder.spots.columns) == (ladder.spots.seated, most)

    def longer(self, piles: Piles, most_cost: float) -> Piles | None:
        """The same piles a good step longer, unless they would cost too much."""
        longer = [each for each in self._alike(piles.ladder) if each.length_m >= _LONGER * piles.ladder.length_m]
        return self._probe(longer[-1], piles.rung) if longer and longer[-1].cost(piles.rung) < most_cost else None

    def close(self, piles: Piles, longer_too: bool) -> None:
        """They are not to be picked again."""
        for ladder in self._alike(piles.ladder):
            if ladder is piles.ladder or (longer_too and ladder.length_m > piles.ladder.length_m):
                self._closed[ladder].add(piles.rung)

    def nearest_miss(self) -> Piles:
        """Of what was probed. If nothing was, of the longest piles: the fewest that do nearly as well as any."""
        if not self.known.under(self.index):
            estimates = []
            for ladder, *_ in self.ladders:
                end = ladder.worth_a_look(len(ladder.counts), 0)
                too_few = ladder.counts[min(ladder.first_rung, end - 1)] / np.array(ladder.counts[:end])
                use = np.max([self._forecast(ladder, end)[0].max(axis=1), too_few, np.ones(end)], axis=0)
                rung = int(np.argmax(use <= (1.1 * use.min() if use.min() > 1 else 1)))
                estimates.append((round(float(use[rung]), 1), round(ladder.cost(rung)), ladder, rung))
            self._probe(*min(estimates, key=lambda each: each[:2])[2:])
        return min(self.known.under(self.index), key=lambda each: (round(each.found.worst, 1), round(each.found.cost)))

    def _likely_rungs(self, most_cost: float, seen: dict[Ladder, set[int]]) -> dict[Ladder, int]:
        """For each ladder, the first that is likely to pass; where that is not the cheapest, any dearer rung.

        A shorter pile needs no fewer than a longer one, so most lengths need no estimate of their own.
        """
        estimated: dict[Ladder, int] = {}

        def estimate(ladder: Ladder) -> int:
            nonlocal most_cost
            if ladder not in estimated:
                end = self._end(ladder, most_cost)
                likely = self._forecast(ladder, end)[0].max(axis=1) if end else ()
                able = (at for at in range(ladder.first_rung, end) if likely[at] <= 1 and at not in seen[ladder])
                estimated[ladder] = next(able, max(ladder.affordable(most_cost), ladder.first_rung))
                most_cost = min(most_cost, ladder.cost(estimated[ladder]))
            return estimated[ladder]

        estimate(self._first_guess())
        rungs = {}
        for stride in (_FIRST_STRIDE, 1):
            likeliest = min(estimated, key=lambda each: each.cost(estimated[each]))
            for ladders in self.ladders:
                if stride == 1 and not (self.work.is_ample or likeliest in ladders):
                    continue
                fewest = 0
                for at, ladder in enumerate(ladders):
                    if ladder in estimated or (at % stride == 0 and ladder.cost(fewest) < most_cost):
                        rungs[ladder] = estimate(ladder)
                        fewest = rungs[ladder] if not seen[ladder] else min(rungs[ladder], *seen[ladder])
                    else:
                        rungs[ladder] = fewest
        dearer = {ladder: rung for ladder, rung in rungs.items() if ladder.cost(rung) >= most_cost}
        return estimated | {ladder: rung for ladder, rung in dearer.items() if ladder not in estimated}

    def _first_guess(self) -> Ladder:
        """The least pile, if one might do; else the size that was probed last, or at first a long one."""
        least = self.ladders[0][-1]
        if least.first_rung == 0 and least.settlement_use(1)[0] <= 1:
            return least
        last = [(each.ladder.diameter_m, each.ladder.length_m) for each in self.known.probed.values()][-1:]
        same = (each for ladders in self.ladders for each in ladders if (each.diameter_m, each.length_m) in last)
        return next(same, self.ladders[(len(self.ladders) - 1) // 2][0])

    def _long_shot(
        self, ladder: Ladder, most_cost: float, seen: dict[Ladder, set[int]], allowed: Array
    ) -> tuple[Ladder, int] | None:
        """The rung that is likeliest to pass, of those that can be hoped to."""
        if not (end := self._end(ladder, most_cost)):
            return None
        likely, hoped = ((each / allowed).max(axis=1) for each in self._forecast(ladder, end))
        rungs = [at for at in range(ladder.first_rung, end) if hoped[at] <= 1 and at not in seen[ladder]]
        return (ladder, min(rungs, key=lambda at: max(round(likely[at], 6), 1))) if rungs else None

    def _end(self, ladder: Ladder, most_cost: float) -> int:
        """How many rungs are to be looked at. It reaches well past any count that has been probed."""
        end = ladder.affordable(most_cost)
        if not end or end <= ladder.first_rung:
            return 0
        probed = max((len(each.whole.places_m) for each in self.known.under(self.index)), default=0)
        self.work.left -= ESTIMATE * (not ladder.estimated)
        return ladder.worth_a_look(end, min(2 * probed, 4 * len(self.layout.xy_m)))

    def _forecast(self, ladder: Ladder, end: int) -> tuple[Array, Array]:
        return self.known.forecast(self.index, self.layout, ladder, end)

    def _try(self, ladder: Ladder, rung: int, seen: dict[Ladder, set[int]], most_cost: float) -> Piles | None:
        """Bearing is quick to check, so it comes first. Where it fails by far, so do fewer and shorter piles."""
        seen[ladder].add(rung)
        if self.known.least_cost(ladder, rung) >= most_cost:
            return None
        if self._bearing_use(ladder, rung) <= 1:
            return self._probe(ladder, rung)
        for at in (min(rung + _RUNGS_AHEAD, len(ladder.counts) - 1), rung):
            if self._bearing_use(ladder, at) > _HOPELESS_BEARING:
                for other in self._alike(ladder):
                    seen[other].update(range(at + 1) if other.length_m <= ladder.length_m else ())
                break
        return None

    def _alike(self, ladder: Ladder) -> list[Ladder]:
        """Those of the same diameter."""
        return next(each for each in self.ladders if ladder in each)

    def _bearing_use(self, ladder: Ladder, rung: int) -> float:
        if (ladder, rung) not in self._bearing:
            self.work.left -= BEARING_CHECK
            self._bearing[ladder, rung] = placed_use(ladder.whole(self.layout, rung))
        return self._bearing[ladder, rung]

    def _probe(self, ladder: Ladder, rung: int) -> Piles:
        if (key := (self.index, ladder, rung)) not in self.known.probed:
            self.work.left -= PROBE
            whole = ladder.whole(self.layout, rung)
            self.known.add(Piles(self.index, ladder, rung, whole, probe(whole, ladder.prices.rates)))
        return self.known.probed[key]
