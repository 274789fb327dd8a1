"""The search for the cheapest piled raft.

It is the raft's search, in which each raft that is probed gets the cheapest piles that make its ground pass. What
those cost is forecast for the other rafts. On the design's own mesh, piles that are nearly as cheap are tried too.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial
from itertools import chain
from typing import cast

import numpy as np

from geotech.elements.works import Rates
from geotech.kinds.piled.search import coatings_of
from geotech.kinds.piled.tips import Aim, aims_for
from geotech.kinds.piled_raft.bearing import MOST_RELIEF
from geotech.kinds.piled_raft.forecast import SAVED_BY_RELIEF, PiledForecast
from geotech.kinds.piled_raft.ladder import Ladder, Prices, ladders_under, longest_m
from geotech.kinds.piled_raft.option import PiledRaft
from geotech.kinds.piled_raft.picking import Known, Picked, Picker, Piles
from geotech.kinds.piled_raft.pile_checks import LEAST_DEPTH_MM
from geotech.kinds.piled_raft.trial import slab_stability_use, try_out
from geotech.kinds.raft import search as raft
from geotech.kinds.raft.field import Field, Index
from geotech.kinds.raft.forecast import Outlook
from geotech.kinds.raft.rigid import bodies_of
from geotech.kinds.raft.trial import CONCRETE, GROUND, Probe, Trial, bearing_use, priced, unsolved_slab
from geotech.loads.model import P
from geotech.records import UnbuildableError, say
from geotech.records.checks import NO_CAPACITY
from geotech.site.model import Site

MOST_SEARCHES = 32
"""With more combinations of listed values than this, one search takes them all."""
MOST_RIVALS = 5
"""Other piles that are tried under one raft on the design's own mesh."""

_SAVED_BY_OTHER_PILES = 0.25
"""Of what a raft costs beyond its bare works and least steel, at the most."""
_TRIES_IN_VAIN = 2
_NEARLY = 1.1
_LEAST_GAIN = 0.003
_BAR_OVER_LIKELY = 1.1


def propose(option: PiledRaft, site: Site, rates: Rates) -> Iterator[PiledRaft]:
    if option.piles_m == []:
        yield from cast(Iterator[PiledRaft], raft.propose(option, site, rates))
        return
    piles_drawn = option.piles_m and option.cage and isinstance(option.diameter_m, float)
    if piles_drawn and isinstance(option.length_m, float):
        fields = _fields(option, site, rates)
        if len(fields) == 1 and (drawn := raft.as_drawn(fields[0])):
            yield cast(PiledRaft, drawn)
            return
    for aim in aims_for(site, option.name):
        fields = _fields(_with_coating(option, site, rates, aim), site, rates)
        found = cast(list[PiledRaft], list(raft.cheapest_first(fields, partial(Search, aim=aim))))
        if not found or not found[0].piles_m:
            too_shallow = fields and option.length_m is None and longest_m(fields[0].layout((0, 0, 0)), 1.0) < 1
            raise UnbuildableError(say("piled_raft.too_shallow" if too_shallow else "piled_raft.no_room"))
        yield from found


def _fields(option: PiledRaft, site: Site, rates: Rates) -> list[Field]:
    options = raft.one_by_one(option, MOST_SEARCHES)
    return [field for each in options if (field := Field(each, site, rates, LEAST_DEPTH_MM)).plans]


def _with_coating(option: PiledRaft, site: Site, rates: Rates, aim: Aim) -> PiledRaft:
    """Coated or not, whichever has the cheaper fewest piles that could do, under a roomy raft. Drawn piles are not."""
    rivals = [option] if option.piles_m else coatings_of(option, site)

    def least_cost(rival: PiledRaft) -> float:
        prices = Prices(rates, float(site.loads.sustained.forces[:, P].sum()))
        layouts = (
            f.layout((f.shape[0] - 1, 0, int(f.seats.sound[0].argmax()))) for f in _fields(rival, site, rates)[:1]
        )
        ladders = (each for layout in layouts for each in chain(*ladders_under(layout, rival, prices, aim)))
        return min((each.cost(each.first_rung) for each in ladders), default=math.inf)

    return min(rivals, key=least_cost) if len(rivals) > 1 else rivals[0]


def _merit(trial: Trial) -> tuple[float, int]:
    return max(trial.use.max(), 1), round(trial.cost)


class Search(raft.Search):
    forecast: PiledForecast

    def __init__(self, field: Field, aim: Aim = Aim.CLEAR) -> None:
        self.option, self.aim = cast(PiledRaft, field.option), aim
        self.prices = Prices(field.rates, float(field.site.loads.sustained.forces[:, P].sum()))
        self.known = Known()
        super().__init__(field, PiledForecast(field, self.prices, self.known, aim))
        self.takes_long_shots = False  # Each would need piles picked for it.
        self.ladders: dict[tuple[int, int], list[list[Ladder]]] = {}
        self.pickers: dict[Index, Picker] = {}
        self.picked = self.forecast.picked

    def probe(self, index: Index) -> Probe:
        """A limit that the piles are chosen to meet is given as zero."""
        layout = self.layouts[index]
        self.work.left -= raft.PROBE / 2
        if index[:2] not in self.ladders:
            self.ladders[index[:2]] = ladders_under(layout, self.option, self.prices, self.aim)
        if not self.ladders[index[:2]]:
            return Probe(np.array([0.0, NO_CAPACITY, np.nan, np.nan]))
        picker = self.pickers[index] = Picker(index, layout, self.ladders[index[:2]], self.known, self.work)
        if (stability := slab_stability_use(layout)) > 1:
            bearing = 0.0 if layout.site.sinks_away else bearing_use(bodies_of(layout), in_full=False)
            return Probe(np.array([(1 - MOST_RELIEF) * bearing, stability, np.nan, np.nan]))
        alone = super().outlook()
        raft_cost = alone.hoped_cost[index] if self.work.is_ample else (1 + _LEAST_GAIN) * alone.cost[index]
        to_beat = self._to_beat(alone)
        picked = picker.cheapest(to_beat - raft_cost, _LEAST_GAIN * raft_cost)
        if picked.piles or to_beat < math.inf:
            self.forecast.learn_piles(index, picked)
            return Probe(np.array([0.0, stability, 0.0, 0.0]))
        miss = picker.nearest_miss().found
        settling = miss.use[:2] if miss.solved else (np.nan, np.nan)
        return Probe(np.array([miss.use[2] if miss.solved else _NEARLY, stability, *settling]), miss.tilted)

    def _to_beat(self, alone: Outlook) -> float:
        """Before any design passes, and unless work is ample, a raft that has its piles and should pass sets a bar."""
        if self.work.is_ample or self.best < math.inf:
            return self.best
        hopeful = (at for at, each in self.picked.items() if each.piles and at not in self.fine)
        likely = [alone.cost[at] + self.picked[at].cost for at in hopeful if alone.use[at].max() <= 1]
        return _BAR_OVER_LIKELY * float(min(likely, default=math.inf))

    def try_out(self, index: Index, coarse: bool) -> Trial:
        if index not in self.pickers:
            return priced(unsolved_slab(self.layouts[index]), [NO_CAPACITY] * 4, self.field.rates, coarse)
        piles = (self.picked[index].piles if index in self.picked else None) or self.pickers[index].nearest_miss()
        return self._best_coarse_trial(index, piles) if coarse else self._best_fine_trial(index, piles)

    def outlook(self) -> Outlook:
        return self.forecast.with_piles(super().outlook())

    def _trial(self, piles: Piles, rough: Trial | None) -> Trial:
        """Coarse, or else fine after a rough one."""
        self.work.left -= raft.FINE if rough else raft.COARSE
        return try_out(piles.whole, self.field.rates, thicken=self.field.thicken, rough=rough, coarse=not rough)

    def _best_coarse_trial(self, index: Index, piles: Piles) -> Trial:
        """Piles right under the columns relieve the slab. So one under each, or longer ones, may repay their cost."""
        picker, best = self.pickers[index], self._trial(piles, None)
        if index not in self.picked or not self.work.is_ample:
            return best

        def is_better(rival: Piles) -> bool:
            nonlocal best, piles
            trial = self._trial(rival, None)
            if better := _merit(trial) < _merit(best):
                best, piles = trial, rival
            return better

        first: Piles | None = piles
        if not picker.is_seated(piles.ladder, piles.rung):
            first = picker.cheapest(self._worth(index, best, SAVED_BY_RELIEF), 0.0, seated=True).piles
            if first:
                is_better(first)
        rival, in_vain = first or piles, 0
        while in_vain < _TRIES_IN_VAIN and (longer := picker.longer(rival, self._worth(index, best, SAVED_BY_RELIEF))):
            rival, in_vain = longer, 0 if is_better(longer) else in_vain + 1
        self.forecast.learn_piles(index, Picked(piles, piles.found.cost))
        return best

    def _worth(self, index: Index, trial: Trial, saved: float) -> float:
        """The most that other piles may cost, if they save this share of the raft's cost beyond its least."""
        beyond_least = trial.steel_cost - self.field.least_steel_cost[index] + trial.drops_cost
        return min(self.best, trial.cost if trial.passes else math.inf) - trial.raft_cost + saved * beyond_least

    def _best_fine_trial(self, index: Index, piles: Piles) -> Trial:
        """Other piles are tried where these narrowly fail, or where they might make up their cost in the raft."""
        picker, rough = self.pickers[index], self.coarse[index]
        best = last = self._trial(piles, rough)
        for _ in range(MOST_RIVALS if index in self.picked and best.use[CONCRETE].max() <= _NEARLY else 0):
            if not self.work.is_ample and best.use[GROUND].max() <= 1:
                break
            picker.close(piles, longer_too=last.passes and not last.drops_cost)
            most = self._worth(index, best, _SAVED_BY_OTHER_PILES)
            if (other := picker.cheapest(most, _LEAST_GAIN * best.cost, leniently=self.work.is_ample).piles) is None:
                break
            piles, last = other, self._trial(other, None)
            if not best.passes or last.cost < (1 + raft.STEPS_IN_THE_BARS) * rough.cost:
                last = self._trial(piles, last)
                best = min(best, last, key=_merit)
        return best
