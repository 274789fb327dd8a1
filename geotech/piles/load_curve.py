"""The failure load on a static test's curve. Each reading is None where the curve does not show it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from geotech.numeric import Array

_FURTHEST = 2.0
"""An extrapolation beyond this many times the largest test load is a guess, and is not given."""

_SAME_LOAD = 0.01
"""A jack holds a load to about this share of it."""

_SINKING_ON, _SINKING_ON_MM = 0.1, 1.0
"""A pile that settles this much further under less load is giving way. Less is creep, or the lag of a gauge."""

Reading = tuple[float, float]
"""A load in kN, and the settlement in mm."""


@dataclass(frozen=True)
class Curve:
    """`steps` is first loading, from the origin: for each step of load, the settlement at the end of its hold.

    `reached` is the reading at which the largest load was first reached, and `sinking` those at which the pile then
    sank on under less. Other unloading, and reloading, are left out.
    """

    steps: list[Reading]
    reached: Reading
    sinking: list[Reading]

    @property
    def to_failure(self) -> list[Reading]:
        """With the whole of the last hold, since a pile that plunges there did carry that load."""
        return [*self.steps[:-1], self.reached, self.steps[-1], *self.sinking]


def first_loading(readings: Iterable[Reading]) -> Curve:
    """Sort a test's readings, in the order taken, into first loading and the rest."""
    steps, sinking = [(0.0, 0.0)], list[Reading]()
    reached, is_held = steps[0], False
    for load, settlement in readings:
        largest, deepest = steps[-1]
        if load > reached[0] * (1 + _SAME_LOAD):
            steps.append(reached := (load, max(settlement, deepest)))
            is_held, sinking = True, []
        elif is_held and load >= reached[0] * (1 - _SAME_LOAD):
            steps[-1] = (max(load, largest), max(settlement, deepest))
        else:
            if load > 0 and settlement > deepest + max(_SINKING_ON * deepest, _SINKING_ON_MM):
                sinking.append((load, settlement))
            # A jack that has sagged and is pumped up again still holds its step. One that was let off does not.
            is_held = is_held and settlement >= deepest and not sinking
    return Curve(steps, reached, sinking)


def davisson_kn(loads_kn: Array, settlements_mm: Array, offset_mm: float, elastic_mm_kn: float) -> float | None:
    """The most that the pile carried before its curve crossed the elastic line, moved over by the offset."""
    past = settlements_mm - offset_mm - elastic_mm_kn * loads_kn
    if not (past >= 0).any():
        return None
    first = int(np.argmax(past >= 0))
    crossing = np.interp(0, past[first - 1 : first + 1], loads_kn[first - 1 : first + 1])
    return float(max(crossing, loads_kn[:first].max()))


def chin_line(loads_kn: Array, settlements_mm: Array) -> tuple[float, float] | None:
    """The slope and intercept of s / Q against s, through the later half of a curve of first loading."""
    moved = settlements_mm > 0
    count = max(3, (int(moved.sum()) + 1) // 2)
    loads, settlements = loads_kn[moved][-count:], settlements_mm[moved][-count:]
    if len(np.unique(settlements)) < 3:
        return None
    slope, intercept = np.polyfit(settlements, settlements / loads, 1)
    return (float(slope), float(intercept)) if 1 / _FURTHEST < slope * loads_kn.max() <= 1 else None


def mazurkiewicz_kn(loads_kn: Array, settlements_mm: Array) -> float | None:
    """At equal steps of settlement each load is a linear function of the last. The limit is where they are equal."""
    if len(loads_kn) < 3 or not settlements_mm[-1]:
        return None
    loads = np.interp(np.linspace(0.25, 1, 7) * settlements_mm[-1], settlements_mm, loads_kn)
    if np.ptp(loads[:-1]) < 1e-6:
        return float(loads_kn.max())
    slope, intercept = np.polyfit(loads[:-1], loads[1:], 1)
    if intercept >= (1 - slope) * _FURTHEST * loads_kn.max() or slope >= 1:
        return None
    return float(max(intercept / (1 - slope), loads_kn.max()))
