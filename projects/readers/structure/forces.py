"""The rows of a table of loads, and the cases that are made of them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

READY = ("service", "factored")
GRAVITY = ("dead", "live", "roof", "rain")

Forces = tuple[float, float, float, float, float]
"""p, vx, vy, mx and my on the foundation, in kN and kNm."""


class Row(NamedTuple):
    place: int
    joint: str
    case: str
    case_type: str
    step: str
    forces: Forces


@dataclass
class Case:
    name: str
    kind: str
    loads: dict[str, Forces]
    is_plain: bool
    """Its name says its kind and no more, so it may go by the name that the project file has for that kind."""
    origin: str | None = None
    """As a project file has it: static, steps, spectrum or envelope."""

    @property
    def is_unsigned(self) -> bool:
        return self.origin in ("spectrum", "envelope") and self.kind not in READY
