"""What the piles under each raft of a field would cost, scaled from the raft most alike whose piles are known.

As in the raft's forecast, the margins are rules of thumb that only decide which candidates are tried.
"""

from __future__ import annotations

from functools import cached_property
from typing import cast

import numpy as np

from geotech.kinds.piled.tips import Aim
from geotech.kinds.piled_raft.bearing import MOST_RELIEF
from geotech.kinds.piled_raft.ladder import Prices, ladders_under
from geotech.kinds.piled_raft.option import PiledRaft
from geotech.kinds.piled_raft.picking import Known, Picked
from geotech.kinds.raft.field import Field, Index
from geotech.kinds.raft.forecast import Forecast, Outlook
from geotech.kinds.raft.trial import BEARING, LIMITS, SETTLEMENT, STABILITY
from geotech.loads.model import P

_DOUBT_A_STEP, _MOST_DOUBT = 0.06, 0.5
"""How far the piles' cost beyond the least may be overstated, for each step from a raft that is known."""
_SAVED_IF_WIDER = 0.3, 0.7
"""Likely and hoped for. More overhang may take a raft within its limits, or make room for piles at its edge columns."""
SAVED_BY_RELIEF = 0.7
"""Of what a raft costs beyond its bare works and least steel, the most that piles under its columns may save."""


class PiledForecast(Forecast):
    """Of raft and piles together. `picked` has the piles of each raft that was probed."""

    def __init__(self, field: Field, prices: Prices, known: Known, aim: Aim) -> None:
        self.picked: dict[Index, Picked] = {}
        self._prices, self._known, self._aim = prices, known, aim
        left_to_the_soil = np.ones(len(LIMITS))
        left_to_the_soil[[BEARING, SETTLEMENT]] = 1 - MOST_RELIEF, 0.0
        if field.site.sinks_away:
            left_to_the_soil[[BEARING, STABILITY]] = 0.0
        super().__init__(field, left_to_the_soil)

    def refresh(self) -> None:
        super().refresh()
        self._need = 1 - 1 / np.maximum(self.field.use[..., [BEARING, SETTLEMENT]].max(axis=-1), 1)
        if self.field.site.sinks_away:
            self._need = np.ones(self.field.shape)
        self._likely, self._hoped = self._need * self._bounds[1], np.zeros(self.field.shape)
        self._apart = np.full(self.field.shape, np.inf)
        for at, picked in self.picked.items():
            self.learn_piles(at, picked)

    def learn_piles(self, at: Index, picked: Picked) -> None:
        """The cost beyond the least goes with the share of the load that the soil cannot take.

        Where distortion asks for piles, a stiffer raft is taken to need fewer.
        """
        self.picked[at], (piles, cost) = picked, picked
        field, need, apart, (least, for_all) = self.field, self._need, self.steps_from(at), self._bounds
        stiffer = (field.depth_mm / field.depth_mm[at[2]]) ** self._known.distorts(at)
        likely = max(cost - least, 0.0) * np.minimum((need + 0.1) / (need[at] + 0.1), 1) / stiffer
        likely = likely + for_all * np.maximum(need - need[at], 0)
        hoped = likely * (1 - np.minimum(_DOUBT_A_STEP * apart, _MOST_DOUBT)) / np.maximum(stiffer, 1)
        wider = field.area_m2 > field.area_m2[at[0]]
        likely, hoped = likely * (1 - _SAVED_IF_WIDER[0] * wider), hoped * (1 - _SAVED_IF_WIDER[1] * wider)
        likely[at] = hoped[at] = cost - least if piles else np.inf
        nearer = (apart < self._apart) | (apart == 0)
        for known, found in ((self._likely, likely), (self._hoped, hoped), (self._apart, apart)):
            np.copyto(known, found, where=nearer)

    def with_piles(self, alone: Outlook) -> Outlook:
        cost, hoped = alone.cost + self._bounds[0] + self._likely, alone.hoped_cost + self._bounds[0] + self._hoped
        for at in self.picked.keys() - self.trials.keys():
            hoped[at] = min(hoped[at], cost[at] - SAVED_BY_RELIEF * self._beyond_floor[at])
        return alone._replace(cost=cost, hoped_cost=hoped)

    @cached_property
    def _bounds(self) -> tuple[float, float]:
        """The least that piles cost, and roughly what they would cost to carry the whole building."""
        field, option = self.field, cast(PiledRaft, self.field.option)
        layouts = (field.layout((plan, 0, int(field.seats.sound[0].argmax()))) for plan in range(field.shape[0]))
        ladders = next(filter(None, (ladders_under(each, option, self._prices, self._aim) for each in layouts)), [])
        for_a_kn = min((each[0].cost_of_one / each[0].allowable_kn for each in ladders), default=0.0)
        least = min((each[-1].cost(0) for each in ladders), default=0.0)
        return least, for_a_kn * float(field.site.loads.sustained.forces[:, P].sum())
