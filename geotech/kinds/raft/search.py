"""The search for the cheapest raft.

Every candidate has a forecast, and a hope that is lower. The likeliest of those that might still be the cheapest goes
on by one stage, and what it shows corrects the forecasts near it. The search ends when none is left. On a large raft
the work allowed may be spent sooner, and then only a likely and clear gain is followed.

A candidate's design does not depend on the way that led to it, and each combination of listed values has a search of
its own, so a list gives the best of its values.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from itertools import product
from typing import TypeVar

import numpy as np

from geotech.elements.works import Rates
from geotech.kinds.raft.analysis import element_size_m
from geotech.kinds.raft.field import Field, Index
from geotech.kinds.raft.forecast import Forecast, Outlook
from geotech.kinds.raft.layout import Layout
from geotech.kinds.raft.option import Raft
from geotech.kinds.raft.trial import (
    BEARING,
    CONCRETE,
    DISTORTION,
    GROUND,
    LIMITS,
    SETTLEMENT,
    Probe,
    Trial,
    probe,
    try_out,
)
from geotech.numeric import Array
from geotech.records import candidates
from geotech.site.model import Site

R = TypeVar("R", bound=Raft)

MOST_SEARCHES = 64
"""With more combinations of listed values than this, one search takes them all."""
RIGID, PROBE, COARSE, FINE = 0.3, 1.0, 2.0, 6.0
"""The work of each stage. The first is a probe that ends before the plate is solved."""
WORK, MOST_WORK = 2.4e8, 300.0
"""Over the square of a raft's size, the work allowed: the most for a house, 70 for a shophouse and 20 for a campus."""
OVERRUN, OVERRUN_IN_VAIN = 60.0, 6.0
"""The most work beyond that: for a clear gain or a likely pass, and for a pass that is only hoped for."""
CLEAR_GAIN = 0.015

_MESH_DOUBT = np.array([0, 0, 0.025, 0.12, 0.1, 0.1, 0.1])
_MESH_DOUBT_ON_A_KNOWN_PLAN = np.array([0, 0, 0.007, 0.06, 0.1, 0.1, 0.1])
"""For each limit, how far the coarse plate may overstate it."""
STEPS_IN_THE_BARS = 0.02
"""Bars come in steps, so the design's own mesh may give a cost that is lower by this share."""
_CURIOSITY = 0.025
"""While work is left, a candidate that has had no trial is ranked as if this much cheaper."""
_SPARED_BY_OVERHANG = 0.7
_PEDESTALS_OVER_LEAST = 1.5
_SAME_MISS = 0.05
_MISSES_TRIED = 6
_WORK_OF_A_SMALL_RAFT, _LONG_SHOT = 100.0, 0.9
"""A raft that is allowed more work than this looks again at the end, with every hope at this share of itself."""


def propose(option: Raft, site: Site, rates: Rates) -> Iterator[Raft]:
    fields = [field for each in one_by_one(option, MOST_SEARCHES) if (field := Field(each, site, rates)).plans]
    if len(fields) == 1 and math.prod(fields[0].shape) == 1 and not fields[0].thicken:
        layout = fields[0].layout((0, 0, 0))
        return iter([as_drawn(fields[0]) or try_out(layout, rates, thicken=False, coarse=False).design])
    return cheapest_first(fields, Search)


def one_by_one(option: R, most: int) -> list[R]:
    """The option with each combination of its listed dimensions, unless there are too many."""
    listed = {
        key: candidates(values, ())
        for key, values in option
        if isinstance(values, list) and values and isinstance(values[0], int | float)
    }
    if math.prod(map(len, listed.values())) > most:
        return [option]
    return [option.model_copy(update=dict(zip(listed, each, strict=True))) for each in product(*listed.values())]


def as_drawn(field: Field) -> Raft | None:
    """The design, if there is one candidate and it needs no analysis to choose its bars."""
    if math.prod(field.shape) > 1 or not (field.option.top_bars and field.option.bottom_bars):
        return None
    design = field.layout((0, 0, 0)).design
    return design.model_copy(update={"extra_bars": design.extra_bars or []})


def cheapest_first(fields: list[Field], search: Callable[[Field], Search]) -> Iterator[Raft]:
    """The designs that pass, or else the nearest miss."""
    found: list[Trial] = []
    for field in sorted(fields, key=lambda each: round(each.floor)):
        to_beat = min((each.cost for each in found if each.passes), default=math.inf)
        if field.floor < to_beat:
            found += search(field).run(to_beat)
    found.sort(key=lambda each: (float(_miss(each.use)), round(each.cost)))
    return (each.design for each in [each for each in found if each.passes] or found[:1])


def _miss(use: Array) -> Array:
    """Zero for a pass, and otherwise how far off it is, in steps. A miss is better if its concrete holds."""
    over = np.log(np.maximum(use, 1.0))
    ground, concrete = over[..., GROUND].max(axis=-1), over[..., CONCRETE].max(axis=-1)
    return np.ceil((ground + 4 * concrete) / _SAME_MISS) + 1000 * ((ground > 0) & (concrete > 0))


def _least(values: Array) -> Index | None:
    plan, seat, thickness = np.unravel_index(np.argmin(values.round()), values.shape)
    return (int(plan), int(seat), int(thickness)) if np.isfinite(values[plan, seat, thickness]) else None


def _nearest(outlook: Outlook, among: Array) -> Index | None:
    """The cheapest of those that are likely to pass, or else of those that come nearest."""
    miss = np.where(among, _miss(outlook.use), np.inf)
    return _least(np.where(among & (miss == miss.min()), outlook.cost, np.inf))


class Work:
    """How much more a search may do. A larger raft is allowed less, since each of its trials takes longer."""

    def __init__(self, layout: Layout) -> None:
        size = 500 + layout.plan.area_m2 / element_size_m(layout, coarse=False) ** 2 + 20 * len(layout.xy_m)
        self.left = min(round(WORK / size**2, 3), MOST_WORK)

    @property
    def is_ample(self) -> bool:
        """Whether there is enough to follow long shots."""
        return self.left > 4 * FINE

    @property
    def is_spent(self) -> bool:
        return self.left < FINE

    @property
    def is_overrun(self) -> bool:
        return self.left < -OVERRUN


class Search:
    """`best` is the cost of the cheapest design that passes, so far."""

    def __init__(self, field: Field, forecast: Forecast | None = None) -> None:
        self.field, self.best = field, math.inf
        self.forecast = forecast or Forecast(field)
        self.work = Work(field.layout((0, 0, 0)))
        self.takes_long_shots = self.work.left > _WORK_OF_A_SMALL_RAFT
        self.layouts: dict[Index, Layout] = {}
        self.coarse: dict[Index, Trial] = {}
        self.fine: dict[Index, Trial] = {}

    def run(self, to_beat: float) -> list[Trial]:
        """The fine trials. It gives up where nothing can cost less than `to_beat`."""
        while (index := self._next(to_beat)) is not None:
            self._advance(index)
        while self.takes_long_shots and (index := self._long_shot(to_beat)) is not None:
            self._advance(index)
        if min(self.best, to_beat) == math.inf:
            self._find_nearest_miss()
        return list(self.fine.values())

    def probe(self, index: Index) -> Probe:
        found = probe(self.layouts[index])
        self.work.left -= RIGID if np.isnan(found.use[SETTLEMENT]) else PROBE
        return found

    def try_out(self, index: Index, coarse: bool) -> Trial:
        self.work.left -= COARSE if coarse else FINE
        layout, rough = self.layouts[index], self.coarse.get(index)
        return try_out(layout, self.field.rates, thicken=self.field.thicken, rough=rough, coarse=coarse)

    def outlook(self) -> Outlook:
        """The forecast, as corrected by how coarse trials came out on the fine mesh."""
        cost, use, hoped_cost, hoped_use = self.forecast.outlook()
        worked = [at for at, each in reversed(self.fine.items()) if each.analysed and self.coarse[at].analysed]
        for plan in range(self.field.shape[0]):
            doubt = _MESH_DOUBT
            if worked:
                at = min(worked, key=lambda at: self.field.unlike[plan, at[0]])
                dearer, harder = self._on_the_fine_mesh(at, wider=plan > at[0] and not self.work.is_spent)
                cost[plan] *= dearer
                use[plan] *= harder
                doubt = 1 - harder * (1 - _MESH_DOUBT_ON_A_KNOWN_PLAN) if plan == at[0] else doubt
            hoped_use[plan] *= 1 - doubt
        for at, each in self.coarse.items():
            if not each.analysed:
                use[at] = hoped_use[at] = each.use
        least, over_least = self.field.pedestals_cost, _PEDESTALS_OVER_LEAST
        for at, each in self.fine.items():
            over_least = each.pedestals_cost / least[at[1:]] if least[at[1:]] else over_least
        return Outlook(cost + over_least * least, use, (1 - STEPS_IN_THE_BARS) * hoped_cost + least, hoped_use)

    def _on_the_fine_mesh(self, at: Index, wider: bool) -> tuple[float, Array]:
        """A candidate's cost and utilisations there, over those on the coarse one.

        The fine mesh finds more steel at the edge columns. A `wider` plan is taken to need only some of it.
        """
        rough, fine, settling = self.coarse[at], self.fine[at], [SETTLEMENT, DISTORTION]
        harder = np.ones(len(LIMITS))
        harder[settling] = np.clip(fine.use[settling] / np.maximum(rough.use[settling], 1e-9), 0.9, 1.1)
        spared = _SPARED_BY_OVERHANG * max(fine.steel_cost - rough.steel_cost, 0.0) * wider
        return (fine.raft_cost - fine.pedestals_cost - spared) / max(rough.raft_cost, 1e-9), harder

    def _widened_outlook(self) -> Outlook:
        """With every plan and seat that could cost less than one that passes, or is likely to."""
        while True:
            outlook = self.outlook()
            passing = outlook.use.max(axis=-1) <= 1
            for at in self.fine:
                passing[at] = False
            if not self.field.widen(min(self.best, outlook.cost[passing].min(initial=np.inf))):
                return outlook
            self.forecast.refresh()

    def _next(self, to_beat: float) -> Index | None:
        cost, use, hoped_cost, hoped_use = outlook = self._widened_outlook()
        hopeful, tried = (hoped_use.max(axis=-1) <= 1) & (hoped_cost < self.best), np.zeros(cost.shape, dtype=bool)
        for at in self.coarse:
            tried[at], hopeful[at] = True, hopeful[at] and at not in self.fine
        if not (hopeful & ((1 - STEPS_IN_THE_BARS) * hoped_cost < to_beat)).any():
            return None
        worst = use.max(axis=-1)
        likely = hopeful & (worst <= 1)
        begun = [at for at in self.layouts if likely[at]]
        if begun and self.best == math.inf and self.work.left < -OVERRUN_IN_VAIN:
            return min(begun, key=lambda at: round(float(cost[at])))
        if self.work.is_overrun:
            return None
        if self.best == math.inf and not likely.any():
            return _nearest(outlook, hopeful) if self.work.left > -OVERRUN_IN_VAIN else None
        rank = cost * np.maximum(worst, 1) ** 4
        if self.work.left >= 2 * FINE + PROBE + COARSE:
            rank *= np.where(tried, 1, 1 - _CURIOSITY)
        if self.best == math.inf or self.work.is_spent:
            hopeful = likely & (cost < (1 - CLEAR_GAIN) * self.best)
        elif not self.work.is_ample:
            hopeful &= rank < self.best
        elif (likely & (cost < self.best)).any():
            hopeful = likely
        return _least(np.where(hopeful, rank, np.inf))

    def _long_shot(self, to_beat: float) -> Index | None:
        """What the forecasts ruled out only narrowly, if it might save a hundredth."""
        if self.best == math.inf or self.work.is_overrun:
            return None
        _, use, hoped_cost, hoped_use = self._widened_outlook()
        hoped_cost, hoped_use, depth = _LONG_SHOT * hoped_cost, _LONG_SHOT * hoped_use, self.field.seats.depth_m
        # A narrow raft bears much better for lying deeper, which the field's scaling by thickness leaves out.
        hoped_use[..., BEARING] *= (depth.min(axis=1, keepdims=True) / depth) ** 0.25
        # Thickenings make cost jump with the slab, so the best raft is tried with each thinner one.
        plan, seat, thickness = next(at for at, each in self.fine.items() if each.passes and each.cost == self.best)
        thinner = plan, seat, slice(thickness if self.field.thicken else 0)
        hoped_use[thinner][:, CONCRETE] = use[thinner][:, CONCRETE] = 0
        hoped_cost[thinner] = (self.field.bare_cost + self.field.least_steel_cost)[thinner]
        for at, each in self.forecast.probes.items():
            hoped_use[at] /= _LONG_SHOT
            hoped_use[at][BEARING] = each.use[BEARING]
        for at, trial in self.coarse.items():
            least = (1 - STEPS_IN_THE_BARS) * trial.cost + self.field.pedestals_cost[at[1:]]
            hoped_cost[at] = np.inf if at in self.fine else least
            hoped_use[at][CONCRETE] = _LONG_SHOT * trial.use[CONCRETE]
        near = (hoped_use.max(axis=-1) <= 1) & (hoped_cost < 0.99 * self.best)
        if not (near & (hoped_cost < to_beat)).any():
            return None
        return _least(np.where(near, hoped_cost * np.maximum(use.max(axis=-1), 1), np.inf))

    def _advance(self, index: Index) -> None:
        if index not in self.layouts:
            self.layouts[index] = self.field.layout(index)
            self.forecast.learn_ground(index, self.probe(index))
        elif index not in self.coarse:
            self.coarse[index] = trial = self.try_out(index, coarse=True)
            if trial.analysed:
                self.forecast.learn_concrete(index, trial)
        else:
            self.fine[index] = trial = self.try_out(index, coarse=False)
            self.best = min(self.best, trial.cost) if trial.passes else self.best

    def _find_nearest_miss(self) -> None:
        """Coarse trials of what comes nearest, until its concrete holds, and then a fine one of the best."""
        for _ in range(_MISSES_TRIED):
            outlook = self._widened_outlook()
            if (index := _nearest(outlook, np.isfinite(outlook.cost))) is None or index in self.coarse:
                break
            while index not in self.coarse:
                self._advance(index)
            if self.coarse[index].use[CONCRETE].max() <= 1:
                break
        trials = self.coarse | self.fine
        index = min(trials, key=lambda at: (float(_miss(trials[at].use)), round(trials[at].cost)))
        if index not in self.fine:
            self._advance(index)
