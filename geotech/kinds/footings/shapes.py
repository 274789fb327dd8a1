"""The rectangle for some columns at a nominal size: centred on their load, as far as the property line allows."""

from __future__ import annotations

import math

import numpy as np

from geotech.geometry import polygons
from geotech.geometry.polygons import length_outside
from geotech.kinds.footings.setting import Frame, Group, Plan
from geotech.loads.model import P
from geotech.numeric import Array, round_down, round_up

MARGIN_M = 0.1
"""The least that a pad reaches past a column's face, away from a property line."""
NARROWEST_M = 0.6
LONGEST_RATIO = 3.0
"""Of a pad under one column."""
_FAR_M = 2_000.0
_SIDES = ((0, -1), (0, 1), (1, -1), (1, 1))


class Shapes:
    """The pads that one group of columns may have. A nominal size s gives each column an area of s²."""

    def __init__(self, frame: Frame, columns: Group) -> None:
        self.frame, self.columns = frame, columns
        places, half = frame.places_m[list(columns)], frame.site.loads.sizes_m[list(columns)] / 2
        self.low, self.high = (places - half).min(axis=0), (places + half).max(axis=0)
        loads = np.maximum(frame.site.loads.sustained.forces[list(columns), P], 1.0)
        middle = (self.low + self.high) / 2
        self.centre = middle + np.round(np.round(loads @ places / loads.sum() - middle, 5) / 0.010001) * 0.01
        self.spread_m = float(np.ptp(places, axis=0).min())
        self.first, self.last = self._limits()
        self._plans: dict[float, Plan] = {}

    def plan(self, size_m: float) -> Plan:
        if size_m not in self._plans:
            self._plans[size_m] = self._inside(self._centred(size_m))
        return self._plans[size_m]

    def hemmed_sides(self, size_m: float) -> list[tuple[int, int]]:
        """The sides, as axis and sign, on which the property line holds the pad back."""
        reach = self._wanted(size_m) / 2 - 1e-6
        room = {-1: self.centre - self.first, 1: self.last - self.centre}
        return [(axis, sign) for axis, sign in _SIDES if room[sign][axis] < reach[axis]]

    def _least(self) -> Array:
        return 2 * (np.maximum(self.centre - self.low, self.high - self.centre) + MARGIN_M)

    def _wanted(self, size_m: float) -> Array:
        """A square under one column. Under several, the same overhang all round."""
        least = self._least()
        if len(self.columns) == 1:
            return np.where(least > size_m + 1e-9, [round_up(each, 0.1) for each in least], size_m)
        grown = (math.sqrt((least[0] - least[1]) ** 2 + 4 * len(self.columns) * size_m**2) - least.sum()) / 2
        sizes = np.maximum(least + max(grown, 0.0), NARROWEST_M).round(4)
        return np.array([round_up(each, 0.1 if each < 3 else 0.2) for each in sizes.tolist()])

    def _centred(self, size_m: float) -> Plan:
        sizes, centre = self._wanted(size_m), self.centre
        if self.frame.boundary_m and self.hemmed_sides(size_m):
            room = np.round(2 * np.minimum(centre - self.first, self.last - centre), 4)
            covered = np.minimum(self.high + MARGIN_M, self.last) - np.maximum(self.low - MARGIN_M, self.first)
            needed = [round_up(max(round(each, 4), NARROWEST_M), 0.05) for each in covered]
            least = np.minimum(needed, np.round(self.last - self.first, 4))
            most = np.maximum([round_down(each, 0.05) for each in room], least)
            held = np.minimum(sizes, most)
            stretched = len(self.columns) * size_m**2 / held[::-1]
            if len(self.columns) == 1:
                stretched = np.minimum(stretched, LONGEST_RATIO * held[::-1])
            sizes = np.minimum(np.maximum(held, [round_up(each, 0.1) for each in stretched]), most)
            centre = np.clip(centre, self.high - sizes / 2, self.low + sizes / 2)
            centre = np.clip(centre, self.first + sizes / 2, self.last - sizes / 2)
        return Plan(self.columns, *centre.tolist(), *sizes.tolist())

    def _inside(self, plan: Plan) -> Plan:
        """A skew or stepped property line may still cut a corner. Then the pad is drawn in towards its columns."""
        line = self.frame.boundary_m
        if not line or not length_outside(plan.outline_m, line):
            return plan
        middle, tight = (self.low + self.high) / 2, np.maximum(self.high - self.low, 0.3)
        for share in np.linspace(0.95, 0, 20):
            sizes = [round_up(round(each, 4), 0.05) for each in tight + share * (plan.sizes_m - tight)]
            smaller = Plan(self.columns, *(middle + share * (plan[1:3] - middle)).tolist(), *sizes)
            if not length_outside(smaller.outline_m, line):
                return smaller
        return plan

    def _limits(self) -> tuple[Array, Array]:
        """How far the pad may reach each way, looking out from the columns' faces. Never short of those faces."""
        limits = {-1: self.low - _FAR_M, 1: self.high + _FAR_M}
        for axis, sign in _SIDES if self.frame.boundary_m else ():
            face, start = (self.low, self.high)[sign > 0][axis], self.centre[axis]
            for across in (self.low[1 - axis] + 1e-3, self.high[1 - axis] - 1e-3):
                ends = [(along, across) if axis == 0 else (across, along) for along in (start, start + sign * _FAR_M)]
                inside = polygons.crossings(self.frame.boundary_m or [], *ends)
                if inside and inside[0][0] < 1e-9:
                    reach = max(inside[0][1] * _FAR_M, sign * (face - start))
                    limits[sign][axis] = start + sign * min(reach, sign * (limits[sign][axis] - start))
        return limits[-1], limits[1]
