"""Factored moments and shears in a rigid pad. Along each axis the soil's pressure is linear, with no tension."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geotech.kinds.footings.setting import Level, Plan
from geotech.numeric import Array
from geotech.records import Sheet, Step

_BETWEEN = np.linspace(0, 1, 41)[1:-1]
ONE_ROW_M = 0.5
"""Columns that stray no further than this from a line make one row."""


@dataclass(frozen=True, eq=False)
class Cuts:
    """Sections across a pad, each with the loads on its outer side. Arrays of loads are [combination, section].

    The soil's line load is `near` at the section, or where contact begins, `gap` beyond it; and `far` after `contact`.
    """

    length: Array
    gap: Array
    contact: Array
    near: Array
    far: Array
    weight: Array
    columns_kn: Array
    columns_knm: Array

    @cached_property
    def shear(self) -> Array:
        return (self.near + self.far) * self.contact / 2 - self.weight * self.length - self.columns_kn

    @cached_property
    def moment(self) -> Array:
        """Positive puts the bottom in tension."""
        soil = self.contact * ((self.near + self.far) * self.gap / 2 + (self.near + 2 * self.far) * self.contact / 6)
        return np.round(soil - self.weight * self.length**2 / 2 - self.columns_knm, 6)

    def steps(self, combination: int, section: int, bending: bool) -> list[Step]:
        at, sheet = (combination, section), Sheet()
        sheet.note("a", self.length[section], "m", "footings.beyond")
        sheet.let(g=self.gap[at], c=self.contact[at], w=self.weight[combination, 0])
        sheet.note("q_1", self.near[at], "kN/m", "footings.soil_near")
        sheet.note("q_2", self.far[at], "kN/m", "footings.soil_far")
        if not bending:
            sheet.let(P_c=self.columns_kn[at])
            sheet.calc("V_u", "abs((q_1 + q_2) * c / 2 - w * a - P_c)", "kN", "footings.shear")
            return sheet.steps
        sheet.let(M_c=self.columns_knm[at])
        soil = "(q_1 + 2 * q_2) * c**2 / 6" + (" + (q_1 + q_2) * c * g / 2" if self.gap[at] > 1e-9 else "")
        sheet.calc("M", f"abs({soil} - w * a**2 / 2 - M_c)", "kNm", "footings.moment")
        return sheet.steps


class Statics:
    """Places are from the pad's centre. The pad's weight and backfill count only where the soil lifts off.

    `lifts` marks the combinations in which a corner leaves the soil, and `tips` those in which the pad overturns.
    """

    def __init__(self, level: Level, plan: Plan, thickness_m: float) -> None:
        loads, columns, profile = level.factored, list(plan.columns), level.frame.under(plan)[0]
        self.plan, self.names = plan, loads.names
        self.places = level.frame.arms_m(plan)
        self.sizes = level.frame.site.loads.sizes_m[columns]
        self.p, self.tilt = loads.p_kn[:, columns], loads.tilt_knm[:, columns]
        self.weight_kpa = loads.dead * (level.weight_kpa(profile, thickness_m) - level.water_kpa[profile])
        self.total = self.p.sum(axis=1) + self.weight_kpa * plan.area_m2
        self.turning = self.tilt.sum(axis=1) + self.p @ self.places
        self.tips = (2 * np.abs(self.turning) >= np.outer(self.total, plan.sizes_m) * 0.999).any(axis=1)
        self._mean_kpa = self.p.sum(axis=1) / plan.area_m2
        self._slope_kpa_m = 12 * self.turning / (plan.area_m2 * np.square(plan.sizes_m))
        self.lifts = np.abs(self._slope_kpa_m) @ plan.sizes_m / 2 > self._mean_kpa + self.weight_kpa

    @cached_property
    def bending(self) -> list[Cuts]:
        """For each axis: at the columns' faces, and between the columns."""
        cuts = []
        for axis in (0, 1):
            at, half = self.places[:, axis], self.sizes[:, axis] / 2
            places = np.append(at - half, at + half)
            if len(at) > 1:
                ordered = np.sort(at)
                between = (ordered[:-1, None] + np.diff(ordered)[:, None] * _BETWEEN).reshape(-1, 1)
                places = np.append(places, between[(np.abs(between - at) > half).all(axis=1), 0])
            cuts.append(self._cuts(axis, places, np.where(places < (at.min() + at.max()) / 2, -1.0, 1.0)))
        return cuts

    @cached_property
    def moments(self) -> Array:
        """In kNm a metre: the bottom and the top, each along x and along y."""
        found = np.zeros((2, 2))
        for axis, cuts in enumerate(self.bending):
            width = self.plan.sizes_m[1 - axis]
            sagging = max(cuts.moment.max() / width * self.band_factor(axis), self.local_moments(axis).max(), 0.0)
            found[:, axis] = sagging, max(-cuts.moment.min() / width, 0.0)
        return found

    @cached_property
    def overhangs_mm(self) -> list[float]:
        """Along x and y: the longer one beyond the outer columns' faces, or half the span between the columns."""
        half = self.sizes / 2
        faces = np.minimum((self.places + half).max(axis=0), (half - self.places).max(axis=0))
        longer = np.maximum(np.divide(self.plan.sizes_m, 2) - faces, np.ptp(self.places, axis=0) / 2)
        return [round(1000 * each, 1) for each in longer.tolist()]

    def shearing(self, axis: int, depth_m: float) -> Cuts:
        """At d from the columns' faces."""
        at, reach = self.places[:, axis], self.sizes[:, axis] / 2 + depth_m
        return self._cuts(axis, np.append(at - reach, at + reach), np.repeat([-1.0, 1.0], len(at)))

    def band_factor(self, axis: int) -> float:
        """Under one column, bars the short way gather in the middle: 2β / (β + 1) times their mean."""
        ratio = self.plan.sizes_m[1 - axis] / self.plan.sizes_m[axis]
        return 2 * ratio / (ratio + 1) if len(self.places) == 1 and ratio > 1 else 1.0

    def local_moments(self, axis: int) -> Array:
        """[combination, column] in kNm/m. Across a row, each column bends a square of pad as if it stood alone."""
        if len(self.places) == 1 or np.ptp(self.places[:, 1 - axis]) <= ONE_ROW_M < np.ptp(self.places[:, axis]):
            return np.zeros(self.p.shape)
        return self.p * (1 - self.sizes[:, axis] / self.plan.sizes_m[axis]) ** 2 / 8

    def relief_kpa(self, column: int) -> Array:
        """The net pressure under a column, which eases punching. It is taken as no more than the mean."""
        mean, under = self._mean_kpa, self._mean_kpa + self._slope_kpa_m @ self.places[column]
        return np.minimum(np.where(self.lifts, 0.0, under), mean)

    def _cuts(self, axis: int, at: Array, side: Array) -> Cuts:
        half, total = self.plan.sizes_m[axis] / 2, np.maximum(self.total, 1e-6)[:, None]
        at = _within(at, -half, half)
        off = _within(self.turning[:, axis, None] / total, -0.999 * half, 0.999 * half) * side
        touching = np.minimum(3 * (half - np.abs(off)), 2 * half)
        start = np.where(off > 0, half - touching, -half)
        rise = _within(3 * off / half, -1, 1)

        def line_load(place: Array) -> Array:
            return total / touching * (1 + rise * (2 * (place - start) / touching - 1))

        cut = at * side
        begins, ends = np.maximum(cut, start), start + touching
        contact = np.maximum(ends - begins, 0.0)
        near, far = line_load(begins) * (contact > 0), line_load(ends) * (contact > 0)
        arms = side[:, None] * (self.places[:, axis] - at[:, None])
        beyond = _within(0.5 + arms / self.sizes[:, axis], 0, 1)
        moment = self.p @ np.maximum(arms, 0).T + side * (self.tilt[:, :, axis] @ beyond.T)
        weight = self.weight_kpa[:, None] * self.plan.sizes_m[1 - axis]
        return Cuts(half - cut, begins - cut, contact, near, far, weight, self.p @ beyond.T, moment)


def _within(values: Array, low: float, high: float) -> Array:
    """As `np.clip`, which is several times slower on small arrays."""
    return np.minimum(np.maximum(values, low), high)
