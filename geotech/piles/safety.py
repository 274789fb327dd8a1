"""A piled foundation's overall factor of safety, and the factors that multiply to make it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from geotech.records import Heading, Message, Table, say
from geotech.records.figures import Cell


class GroupMargin(NamedTuple):
    """One group under the building's lasting load, `load_kn`.

    `ultimate_kn` and `allowable_kn` are the sums over its piles, each taken alone. `weight_kn` is the net weight of its
    piles and cap. `utilisation` is the highest of any check of its piles' bearing, in any combination.
    """

    ultimate_kn: float
    allowable_kn: float
    efficiency: float
    load_kn: float
    weight_kn: float
    utilisation: float


class OverallSafety(NamedTuple):
    """The piles' ultimate load over the building's lasting load is the product of these."""

    required: float
    grouping: float
    weights: float
    other_cases: float
    spare: float

    @property
    def factor(self) -> float:
        return math.prod(self)

    @property
    def fact(self) -> Message:
        return say("piles.overall_safety", factor=self.factor, **self._asdict())

    @property
    def table(self) -> Table:
        rows: list[list[Cell]] = [[say(f"piles.safety.{name}"), value] for name, value in self._asdict().items()]
        rows.append([say("piles.safety.overall"), self.factor])
        headings = [Heading(say("piles.safety.part")), Heading(say("piles.safety.factor"), "", 2)]
        return Table(say("piles.safety"), headings, rows, "pile_safety", [len(self)], say("piles.safety:note"))


def overall_safety(groups: Sequence[GroupMargin]) -> OverallSafety | None:
    """None where the piles carry nothing, or there is nothing to carry."""
    ultimate, allowable, efficiency, load, weight, utilisation = np.array(groups, float).T
    grouped, carried = allowable * efficiency, load + weight
    if min(grouped.sum(), load.sum()) <= 1e-6:
        return None
    needed = np.maximum(utilisation * grouped, carried).sum()
    stages = ultimate.sum(), allowable.sum(), grouped.sum(), needed, carried.sum(), load.sum()
    required, grouping, spare, other_cases, weights = (np.divide(stages[:-1], stages[1:])).tolist()
    return OverallSafety(required, grouping, weights, other_cases, spare)
