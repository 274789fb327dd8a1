"""Trials that differ only in length, in the order in which they are worth a closer look."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from geotech.kinds.piled.arranging import Arrangement
from geotech.kinds.piled.trials import HOPELESS, Estimate
from geotech.numeric import Array, Flags

TRUST = 0.85
"""A trial is expected to share this much of the surprise that its neighbours in length gave."""
FAILED = 3.0
"""A trial that fails counts as this many times dearer, and again by its utilisation."""
SINKING = 1e3
"""Multiplies the estimate of a trial that will settle too far, so that it comes after those that may not."""
MOST_FAILURES = 4
"""After so many, only the longest piles are still hoped for, and only until one of them fails too."""


class Mood(NamedTuple):
    """A `thorough` search tries an estimate whatever its neighbours cost, unless they failed. A `spent` one arranges
    no more. A `desperate` one tries one trial that is expected to settle too far."""

    thorough: bool
    spent: bool
    desperate: bool


class _Outcome(NamedTuple):
    """What a stage found, over what the stage before had."""

    length_m: float
    ratio: float
    use: float


class Family:
    """A trial's settlement is estimated; it is arranged roughly; its tie beams are priced; it is designed in full.

    Each stage finds costs that the last left out, and neighbours in length are expected to have them too. A family
    learns from no other, so a search of more families does not lose what one of them would find alone.

    The arrays follow the estimates, and hold NaN for a stage not yet reached.
    """

    def __init__(self, estimates: list[Estimate]) -> None:
        self.estimates, self.work, self.best, self.is_wary = estimates, 0, np.inf, False
        self.arrangements: dict[int, Arrangement] = {}
        self.settling, self.rough, self.ties = np.full((3, len(estimates)), np.nan)
        self._after_rough: list[_Outcome] = []
        self._after_full: list[_Outcome] = []
        self._estimated = np.array([each.cost for each in estimates])
        self._lengths = np.array([each.trial.mean_length_m for each in estimates])
        self._sinks, self._is_designed = np.zeros((2, len(estimates)), bool)
        self._failures = 0
        self._to_rough: Array = np.ones(len(estimates))
        self._to_full: Array = np.ones(len(estimates))

    def next(self, least_ties: float, dearest: float, mood: Mood) -> tuple[float, int] | None:
        """The likely cost and the place of the most promising trial, of those that may cost less than `dearest`."""
        is_new, ties = np.isnan(self.rough), np.where(np.isnan(self.ties), least_ties, self.ties)

        def cost(to_rough: Array) -> Array:
            estimated = self._estimated * np.fmax(to_rough, self.settling)
            return (np.where(is_new, estimated, self.rough) + ties) * self._to_full

        likely = cost(np.where(self._sinks, SINKING * self.settling**6, self._to_rough))
        least = cost(np.where(mood.thorough & (self._to_rough < FAILED / 2), 1.0, self._to_rough))
        is_open = np.where(is_new, self._may_arrange(mood), ~self._is_designed)
        likely = np.where(is_open & (least < dearest), likely, np.inf)
        return (round(float(likely.min()), 2), int(likely.argmin())) if likely.min() < np.inf else None

    def _may_arrange(self, mood: Mood) -> Flags:
        if mood.spent or self._failures > MOST_FAILURES:
            return np.zeros_like(self._sinks)
        shortest_m = 0.95 * self._lengths.max() if self._failures == MOST_FAILURES else 0.0
        has_hope = mood.desperate and np.isnan(self.rough[self._sinks]).all()
        return (self._lengths >= shortest_m) & (~self._sinks | has_hope)

    def is_hopeless(self, at: int) -> bool:
        return bool(self._sinks[at] or self._estimated[at] >= HOPELESS)

    def settles(self, at: int, use: float, sinks: bool) -> None:
        self.settling[at], self._sinks[at] = use, sinks

    def arranged(self, at: int, cost: float, use: float) -> None:
        self.rough[at] = cost if use <= 1 else np.inf
        self._failures += use > 1
        self._after_rough.append(_Outcome(self._lengths[at], cost / self._estimated[at], use))
        self._to_rough = _expected(self._after_rough, self._lengths)

    def designed(self, at: int, cost: float, use: float) -> None:
        self.best, self._is_designed[at] = min(self.best, cost) if use <= 1 else self.best, True
        self._failures += use > 1
        self._after_full.append(_Outcome(self._lengths[at], cost / (self.rough[at] + self.ties[at]), use))
        self._to_full = _expected(self._after_full, self._lengths)


def _expected(outcomes: list[_Outcome], lengths_m: Array) -> Array:
    """Between the lengths that are known, and fading beyond them.

    A failure holds for shorter piles too, and for longer ones the further the worse it was.
    """
    known = sorted(outcomes)
    stride_m = 1.0 + 0.15 * known[-1].length_m * min(len(known), 3)
    points = []
    for each, next_m in zip(known, [*(each.length_m for each in known[1:]), np.inf], strict=True):
        if each.use <= 1:
            points.append((each.length_m, each.ratio))
            continue
        ratio, cured_m = max(each.ratio, 1.0), each.length_m * (2 * each.use - 1)
        points.append((each.length_m, FAILED * each.use * ratio))
        points += [(cured_m, ratio)] if cured_m < min(next_m, each.length_m + stride_m) else []
    least = min(ratio for _, ratio in points)
    far = min(least, 1 + min(least - 1, 0.25) / 2)
    first = (known[0].length_m - stride_m, points[0][1] if known[0].use > 1 else far)
    between = np.interp(lengths_m, *np.array([first, *points, (known[-1].length_m + stride_m, far)]).T)
    return np.minimum(between, 1 + TRUST * (between - 1))
