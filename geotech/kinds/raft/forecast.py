"""What each candidate of a search would cost and how hard it would work, scaled from a like one that is known.

Each figure comes twice: as is likely, and as low as can be hoped, which is lower the less alike the two are. The
exponents and margins are rules of thumb. They only decide which candidates are tried: no design rests on them.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from geotech.kinds.raft.field import Field, Index
from geotech.kinds.raft.trial import (
    BEARING,
    CONCRETE,
    DISTORTION,
    FLEXURE,
    PUNCHING,
    SETTLEMENT,
    SHEAR,
    STABILITY,
    Probe,
    Trial,
)
from geotech.numeric import Array

_THICKNESS_STEP = 0.08
_FAR = 1e3
"""The steps from a candidate to one that is known, while none is."""
_CURED_BY_DROPS = np.array([2.2, 1.3])
"""How much of an excess in punching, and in one-way shear, thickenings are likely to cure."""
_PUNCHING_AT_FIRST = 1.3
_STEEL_OVER_LEAST = 2.5
_EASED_BY_A_STEP = 0.035
"""A little more overhang changes much at the edge columns."""

# For each limit: how far it may be overstated for each step from what is known, and at most.
_DOUBT_A_STEP = np.array([0.03, 0.06, 0.015, 0.12, 0.03, 0.03, 0.15])
_MOST_DOUBT = np.array([0.15, 0.40, 0.150, 0.60, 0.30, 0.30, 0.90])
_COST_DOUBT_A_STEP, _MOST_COST_DOUBT = 0.08, 0.5
"""The same for what a candidate costs beyond its bare works and least steel."""


class Outlook(NamedTuple):
    """Costs [plan, seat, thickness], and utilisations [plan, seat, thickness, limit]."""

    cost: Array
    use: Array
    hoped_cost: Array
    hoped_use: Array


class Forecast:
    """On the coarse plate, without pedestals. At first each limit is at `first_share` of the field's estimate."""

    def __init__(self, field: Field, first_share: Array | float = 1.0) -> None:
        self.field, self._first_share = field, first_share
        self.probes: dict[Index, Probe] = {}
        self.trials: dict[Index, Trial] = {}
        self.refresh()

    def refresh(self) -> None:
        """Start again from the field's estimates, once it has more of them."""
        field = self.field
        self._softness = np.maximum(field.use[..., SETTLEMENT], 1e-3)
        self._log_softness = np.log(self._softness)
        self.use, self._steps = field.use * self._first_share, np.full_like(field.use, _FAR)
        self.use[..., PUNCHING] /= _PUNCHING_AT_FIRST if field.thicken else 1
        self._floor = field.bare_cost + field.least_steel_cost
        self._beyond_floor = (_STEEL_OVER_LEAST - 1) * field.least_steel_cost + field.drops_cost(1.0)
        for at, probe in self.probes.items():
            self.learn_ground(at, probe)
        for at, trial in self.trials.items():
            self.learn_concrete(at, trial)

    def outlook(self) -> Outlook:
        cost_doubt = np.minimum(_COST_DOUBT_A_STEP * self._steps[..., PUNCHING], _MOST_COST_DOUBT)
        return Outlook(
            self._floor + self._beyond_floor,
            self.use.copy(order="K"),
            self._floor + (1 - cost_doubt) * np.maximum(self._beyond_floor, 0),
            self.use * (1 - np.minimum(_DOUBT_A_STEP * self._steps, _MOST_DOUBT)),
        )

    def steps_from(self, at: Index, plans_weigh: float = 1.0) -> Array:
        """How unlike a candidate each other is, in plan, in thickness and in the ground that it stands on."""
        field, (plan, seat, thickness) = self.field, at
        other_seat = (np.arange(field.shape[1]) != seat)[:, None]
        return (
            plans_weigh * field.unlike[plan][:, None, None]
            + np.abs(np.log(field.thickness_m / field.thickness_m[thickness])) / _THICKNESS_STEP
            + other_seat * (1.5 + 4 * np.abs(self._log_softness - self._log_softness[at]))
        ).round(6)

    def learn_ground(self, at: Index, probe: Probe) -> None:
        self.probes[at] = probe
        field, steps = self.field, self.steps_from(at)
        same_seat = np.full(field.shape, _FAR)
        same_seat[at[:2]] = steps[at[:2]]
        for limit in (BEARING, STABILITY):
            self._take(limit, field.use[..., limit] * probe.use[limit] / field.use[at][limit], same_seat)
        if np.isnan(probe.use[SETTLEMENT]):
            return
        softer, thinner = self._softness / self._softness[at], self._thinner(at)
        leans = (field.leaning / field.leaning[at[0]])[:, None, None]
        shape = probe.tilted * leans + (1 - probe.tilted) * thinner
        self._take(SETTLEMENT, probe.use[SETTLEMENT] * softer * thinner**0.1, steps)
        self._take(DISTORTION, probe.use[DISTORTION] * softer**0.7 * shape, self.steps_from(at, plans_weigh=3))

    def learn_concrete(self, at: Index, trial: Trial) -> None:
        self.trials[at] = trial
        field, steps, thinner = self.field, self.steps_from(at), self._thinner(at)
        larger = field.area_m2 / field.area_m2[at[0]]
        eased = 1 - _EASED_BY_A_STEP * np.minimum(field.unlike[at[0]][:, None, None], 8) * (larger > 1)
        over_estimate = trial.plain[0] / field.use[at][PUNCHING]
        nearer = steps < self._steps[..., PUNCHING]

        # What thickenings should have cured there and did not, they will leave uncured here.
        shears, curable = trial.use[PUNCHING:FLEXURE], _CURED_BY_DROPS if field.thicken else np.ones(2)
        uncured = (shears > 1) & (trial.plain <= curable).all()
        cured = np.where(uncured, shears / np.maximum(trial.plain, 1e-9), 1 / curable)
        self._take(PUNCHING, field.use[..., PUNCHING] * over_estimate * cured[0] * eased, steps)
        self._take(SHEAR, trial.plain[1] * thinner**1.2 * larger**0.3 * cured[1] * eased, steps)
        self._take(FLEXURE, trial.use[FLEXURE] * thinner**2 * eased, steps)
        self.use[at][CONCRETE] = trial.use[CONCRETE]

        more_steel = (trial.steel_cost - field.least_steel_cost[at]) * (larger * thinner) ** 0.8 * eased
        drops = field.drops_cost(over_estimate)
        beyond = more_steel * (self._softness / self._softness[at]) ** 0.15
        beyond += np.maximum(drops + trial.drops_cost - drops[at], 0)
        beyond[at[:2]] += trial.raft_cost - trial.steel_cost - trial.drops_cost - field.bare_cost[at]
        self._beyond_floor = np.where(nearer, beyond, self._beyond_floor)

    def _thinner(self, at: Index) -> Array:
        return self.field.depth_mm[at[2]] / self.field.depth_mm

    def _take(self, limit: int, use: Array, steps: Array) -> None:
        """Where the candidate that was just worked out is the most alike so far."""
        np.copyto(self.use[..., limit], use, where=steps < self._steps[..., limit])
        np.minimum(self._steps[..., limit], steps, out=self._steps[..., limit])
