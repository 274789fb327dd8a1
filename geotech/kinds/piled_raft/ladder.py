"""One size of pile under one raft, in ever greater numbers: what each count costs, and about what it does."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from geotech.elements import steel_kg
from geotech.elements.works import Quantity, Rates
from geotech.kinds.piled.pile_take_off import Batch, PileRates, batch_of, pile_bars
from geotech.kinds.piled.plant import reach_m
from geotech.kinds.piled.section import lightest_cage
from geotech.kinds.piled.states import DRAGGING, State
from geotech.kinds.piled.tips import Aim, fit_lengths
from geotech.kinds.piled_raft.bearing import relief_needed_kn
from geotech.kinds.piled_raft.interaction import Combined, pile_type
from geotech.kinds.piled_raft.option import PiledRaft
from geotech.kinds.piled_raft.placing import Spots, spots
from geotech.kinds.raft.layout import Layout
from geotech.loads.model import P
from geotech.numeric import Array
from geotech.piles.resistance import deepest_tip_m
from geotech.records import candidates
from geotech.site.hazards import SEEN_BELOW_M

DIAMETERS_M = ((1_000.0, (0.3, 0.4)), (4_000.0, (0.4, 0.5, 0.6)), (math.inf, (0.5, 0.6, 0.8)))
"""For columns of up to each load in kN."""
LENGTHS_M = (*range(4, 20), *range(20, 40, 2), *range(40, 60, 4))
LARGEST_OVER_MEAN = 1.1
"""Of a piled raft's settlements."""

_FEW_PILES = 60
_GROWTH = 2.5
_AMPLE = 0.85


class Prices:
    """Of piles, quickly."""

    def __init__(self, rates: Rates, building_kn: float) -> None:
        self.rates, self._pile_rates, self._building_kn = rates, PileRates(rates), building_kn

    def of_one(self, batch: Batch, fy_mpa: float) -> float:
        """With its cage, but without the plant and the tests."""
        steel = steel_kg(pile_bars([batch]), batch.section.materials)
        return self._pile_rates.piles(batch) + self.rates(Quantity("rebar", "pile", {"kg": steel}, fy_mpa=fy_mpa))

    def of_site(self, batch: Batch) -> float:
        return self._pile_rates.site([batch], self._building_kn)


@dataclass(eq=False)
class Ladder:
    """A rung is an index into `counts`. The estimates are for `layout`, and serve for its other thicknesses too."""

    layout: Layout
    option: PiledRaft
    diameter_m: float
    length_m: float
    prices: Prices
    _costs: dict[int, float] = field(default_factory=dict)
    _settles: Array = field(default_factory=lambda: np.zeros(0))

    @cached_property
    def spots(self) -> Spots:
        if self.option.piles_m:
            return Spots(self.layout.plan.to_own(self.option.piles_m).round(4), [len(self.option.piles_m)])
        return spots(self.layout, self.diameter_m)

    @property
    def counts(self) -> list[int]:
        return self.spots.counts

    def whole(self, layout: Layout, rung: int) -> Combined:
        """A length of our choosing is cut short where its tip would pass the investigation or the rig's reach."""
        length = self.length_m
        if self.option.length_m is None:
            length = max(min(length, longest_m(layout, self.diameter_m)), 1.0)
        return Combined(layout, pile_type(layout, self.diameter_m, length), self.spots.places_m[: self.counts[rung]])

    @cached_property
    def _one(self) -> Combined:
        return self.whole(self.layout, 0)

    @cached_property
    def cost_of_one(self) -> float:
        cage = self.option.cage or lightest_cage(self._one.section)
        return self.prices.of_one(batch_of(self._one.pile, cage), self.option.fy_mpa)

    def cost(self, rung: int) -> float:
        """With the lightest cage. Past the last rung it is infinite."""
        if rung >= len(self.counts):
            return math.inf
        if rung not in self._costs:
            count = self.counts[rung]
            self._costs[rung] = count * self.cost_of_one + self.prices.of_site(batch_of(self._one.pile, None, count))
        return self._costs[rung]

    @cached_property
    def allowable_kn(self) -> float:
        """What one pile carries for the building, were it alone."""
        pile, site = self._one.pile, self.layout.site
        carries = pile.axial(State.USUAL).allowable_kn
        if site.sinks_away:
            carries *= max(site.job.limits.fs_pile / site.job.limits.fs_piles_alone, 1.0)
            # The limit under drag is on dead load, so the lasting load may be more by its live part.
            with_live = self._carried_kn / max(site.loads.least_dead_kn.sum() + self._one.own_kn, 1.0)
            for axial in (pile.axial(state) for state in DRAGGING if state in pile.siting.hazards):
                carries = min(carries, max(with_live, 1.0) * (axial.allowable_kn - axial.drag_kn))
        return max(float(min(carries, pile.section.most_kn) - pile.net_weight_kn), 1e-3)

    @property
    def _carried_kn(self) -> float:
        return float(self.layout.site.loads.sustained.forces[:, P].sum()) + self._one.own_kn

    @cached_property
    def first_rung(self) -> int:
        """With fewer piles than this the raft surely fails in bearing. On piles alone, each column also needs one."""
        if self.layout.site.sinks_away:
            return max(bisect_left(self.counts, 0.9 * self._carried_kn / self.allowable_kn), self.spots.seated)
        needed = relief_needed_kn(self.layout)
        return bisect_left(self.counts, 0.9 * needed / self.allowable_kn) if needed else 0

    @property
    def estimated(self) -> int:
        """How many rungs have their settlement already."""
        return len(self._settles)

    def settlement_use(self, end: int) -> Array:
        """Of the rungs before `end`, by raft and piles as two springs."""
        if len(self._settles) < end:
            whole = self.whole(self.layout, end - 1)
            settles = whole.as_two_springs(1.0 if whole.stands_on_piles else 0.5)[1][np.array(self.counts[:end]) - 1]
            limit = self.layout.site.job.limits.raft_settlement_mm
            self._settles = (LARGEST_OVER_MEAN * settles + whole.sinking_mm) / limit
        return self._settles[:end]

    def affordable(self, most_cost: float) -> int:
        """How many rungs cost less than this."""
        return bisect_left(range(len(self.counts)), most_cost, key=self.cost) if self.cost(0) < most_cost else 0

    def worth_a_look(self, end: int, least_piles: int) -> int:
        """Many piles take long, so of the rungs before `end` this stops once they are ample, or no longer help."""
        piles: float = max(_FEW_PILES, least_piles, 1.5 * self.counts[min(self.first_rung, end - 1)])
        while True:
            seen = min(end, max(bisect_right(self.counts, piles), 1))
            settles = self.settlement_use(seen)
            levelled = seen > 8 and settles[-1] > 1.3 and settles[-1] > 0.93 * settles[-9]
            if seen == end or settles[-1] <= _AMPLE or levelled:
                return seen
            piles *= _GROWTH


def longest_m(layout: Layout, diameter_m: float) -> float:
    """To the half metre."""
    deepest = min(
        reach_m("bored_pile", diameter_m), *(deepest_tip_m(profile) - SEEN_BELOW_M for profile in layout.profiles)
    )
    return math.floor(2 * (deepest - layout.depth_m) + 1e-6) / 2


def ladders_under(layout: Layout, option: PiledRaft, prices: Prices, aim: Aim) -> list[list[Ladder]]:
    """For each diameter that fits under the raft, the lengths that meet the aim, from the longest down."""
    return next(filter(None, (_ladders(layout, option, prices, each) for each in aim.or_laxer)), [])


def _ladders(layout: Layout, option: PiledRaft, prices: Prices, aim: Aim) -> list[list[Ladder]]:
    heaviest, found = layout.site.loads.sustained.forces[:, P].max(), []
    for diameter in candidates(option.diameter_m, next(sizes for most, sizes in DIAMETERS_M if heaviest <= most)):
        longest = longest_m(layout, diameter)
        ours = [*(each for each in LENGTHS_M if each < longest), longest] if longest >= 1 else []
        where = layout.site, option.name, layout.profiles, diameter, layout.depth_m
        lengths = fit_lengths(candidates(option.length_m, ours), aim, *where)[::-1]
        found.append([Ladder(layout, option, diameter, length, prices) for length in lengths])
    return [each for each in found if each and each[0].counts]
