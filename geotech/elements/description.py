"""A design, or a part of one, in words and pictures."""

from __future__ import annotations

from dataclasses import dataclass, field

from geotech.inputs.option import Option
from geotech.records import Figures, Message


@dataclass(frozen=True)
class Alternative:
    """Another complete design worth pricing beside the chosen one, such as a cure for settlement."""

    label: Message
    design: Option
    passes: bool
    settlement_mm: float | None = None
    reason: Message | None = None


@dataclass(frozen=True)
class Description:
    """A design in words and pictures.

    `summary` is what to build, in one sentence for a client, and `facts` add its main dimensions. `benefits` is what it
    gives that others may not. `parking_bays` lets the comparison price a bay.
    """

    summary: Message
    facts: list[Message] = field(default_factory=list)
    benefits: list[Message] = field(default_factory=list)
    assumptions: list[Message] = field(default_factory=list)
    figures: Figures = field(default_factory=Figures)
    alternatives: list[Alternative] = field(default_factory=list)
    parking_bays: float = 0
