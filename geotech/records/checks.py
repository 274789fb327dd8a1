"""A check: a demand held against a capacity, with its working."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from geotech.records.errors import SolveError
from geotech.records.messages import Message, Record, say
from geotech.records.sheet import Step

Basis = Literal["ultimate", "allowable", "design", "limit"]

FAMILIES = ("bearing", "settlement", "stability", "punching", "shear", "flexure", "pile", "wall")

NO_CAPACITY = 999.0
"""The utilisation where nothing resists the demand, since no infinity may reach a result."""

_ROUND_OFF = 1e-9


@dataclass(frozen=True, slots=True)
class Check(Record):
    """`id` starts with its family, and the phrase `check.<id>` is its title.

    `subject` is a column's or group's name, or an element such as `raft`; `about` words it, where it is not a name.
    A check that is `waived` has failed, and the engineer lets its option pass all the same.
    """

    id: str
    subject: str
    demand: float
    capacity: float
    unit: str
    utilisation: float
    passes: bool
    basis: Basis
    combination: str = ""
    about: Message | None = None
    remark: Message | None = None
    steps: list[Step] = field(default_factory=list)
    waived: bool = False

    @property
    def blocks(self) -> bool:
        """Whether it keeps its option from passing."""
        return not (self.passes or self.waived)

    @property
    def family(self) -> str:
        return self.id.partition(".")[0]

    @property
    def title(self) -> Message:
        return Message(f"check.{self.id}")


def check(
    id: str,
    subject: str,
    demand: float,
    capacity: float,
    unit: str,
    basis: Basis,
    steps: Iterable[Step] = (),
    *,
    combination: str = "",
    about: Message | None = None,
    remark: Message | None = None,
) -> Check:
    """A check passes when its demand is at most its capacity."""
    demand, capacity = float(demand), float(capacity)
    if not (math.isfinite(demand) and math.isfinite(capacity)):
        raise SolveError(say("solve.not_finite", what=Message(f"check.{id}")))
    used = 0.0 if demand <= capacity else NO_CAPACITY
    if capacity > 0:
        used = min(max(demand, 0.0) / capacity, NO_CAPACITY)
    passes = used <= 1 + _ROUND_OFF
    used = min(used, 1.0) if passes else used
    return Check(id, subject, demand, capacity, unit, used, passes, basis, combination, about, remark, list(steps))


def failed(id: str, subject: str, reason: Message, *, combination: str = "", about: Message | None = None) -> Check:
    """A check that fails with no figure to show, such as an analysis that did not converge."""
    return check(id, subject, 1, 0, "", "limit", combination=combination, about=about, remark=reason)


def governing(checks: Iterable[Check]) -> Check:
    return max(checks, key=lambda each: each.utilisation)
