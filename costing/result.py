"""One comparison, as plain records. It is all that a page, a PDF, a spreadsheet or a drawing needs."""

from __future__ import annotations

from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache
from typing import Annotated, Any

from pydantic import PlainSerializer, TypeAdapter

from geotech.records import Check, Figures, Message, Step, Table

Money = Annotated[Decimal, PlainSerializer(float, return_type=float, when_used="json")]
"""Exact in Python, and a plain number in JSON."""


@dataclass(frozen=True)
class Notice:
    """A warning. `message` is `text` in the language asked for, and `option` is None where it holds for the site.

    A warning that several options share is given once: `options` names them all, and `option` is the first.
    """

    code: str
    message: str
    text: Message
    option: str | None = None
    options: list[str] = field(default_factory=list)

    @property
    def holds_for(self) -> list[str]:
        """The names of its options. A result of release 1.0.0 has only `option`."""
        return self.options or ([] if self.option is None else [self.option])


@dataclass(frozen=True)
class Condition:
    """What must be confirmed before an option is built. `message` is `text` in the language asked for."""

    code: str
    message: str
    text: Message


@dataclass(frozen=True)
class BillLine:
    """`origin` is `option`, `project` or `book`. `division` is the code of the phrase that heads its division."""

    work: str
    element: str
    quantity: Money
    unit: str
    unit_price: Money
    amount: Money
    description: Message
    division: str
    origin: str
    price_source: Message | str
    price_date: str
    indicative: bool = False
    analysis: str = ""
    steps: list[Step] = field(default_factory=list)


@dataclass(frozen=True)
class PricedAlternative:
    label: Message
    passes: bool
    direct_cost: Money
    settlement_mm: float | None = None
    reason: Message | None = None


@dataclass(frozen=True)
class OptionResult:
    """`reason` says why it fails. An option that cannot be drawn at all has no bill, and its costs are zero.

    `common_cost` is the total cost at the project's prices, without the option's own. `title` is its name for people.
    `reach_m` is the deepest ground that it relies on. `same_as` names another option that is the same design: this one
    is then listed, but not ranked. `pins` are what the user fixed, which the search was not free to choose.
    """

    name: str
    kind: str
    passes: bool
    design: dict[str, Any]
    settlement_mm: float | None
    angular_distortion: float | None
    checks: list[Check]
    bill: list[BillLine]
    direct_cost: Money
    overhead: Money
    tax: Money
    total_cost: Money
    common_cost: Money
    title: Message | str
    summary: Message
    settlement_limit_mm: float | None = None
    reason: Message | None = None
    reach_m: float = 0
    days_on_site: float = 0
    carbon_kg: float = 0
    facts: list[Message] = field(default_factory=list)
    benefits: list[Message] = field(default_factory=list)
    assumptions: list[Message] = field(default_factory=list)
    alternatives: list[PricedAlternative] = field(default_factory=list)
    figures: Figures = field(default_factory=Figures)
    conditions: list[Condition] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    same_as: str | None = None
    parking_bays: float = 0
    pins: list[Message] = field(default_factory=list)


@dataclass(frozen=True)
class Working:
    """A calculation that belongs to the site and to no option, such as the earthquake."""

    title: Message
    steps: list[Step]


@dataclass(frozen=True)
class Comparison:
    """`verdict` says what to build and why, or why nothing passes and what would help; its first message stands alone.

    `ground` and `loads` show the model that every option met, `settings` lists the limits in force, and `project` and
    `price_book` are the inputs as they were. `figures` holds what compares the options, such as the two rankings.

    `recommended` is the engineer's decision, or else `cheapest`, the cheapest option that passes. `judgements` has
    that decision and the waivers in words.
    """

    recommended: str | None
    options: list[OptionResult]
    warnings: list[Notice]
    verdict: list[Message]
    assumptions: list[Message]
    ground: Figures
    loads: Figures
    workings: list[Working]
    settings: Table
    figures: Figures
    project: dict[str, Any]
    price_book: dict[str, Any]
    engine_version: str
    cheapest: str | None = None
    judgements: list[Message] = field(default_factory=list)

    def __post_init__(self) -> None:
        if self.cheapest is None:  # Release 1.0.0 stored only what it recommended, which was the cheapest.
            object.__setattr__(self, "cheapest", self.recommended)


@dataclass(frozen=True)
class Study:
    """How sure the answer is, or what it costs to be stricter."""

    title: Message
    messages: list[Message]
    figures: Figures


@cache
def _adapter(record: type) -> TypeAdapter[Any]:
    return TypeAdapter(record)


def dump_comparison(comparison: Comparison) -> bytes:
    """The result as JSON, in UTF-8."""
    return _adapter(Comparison).dump_json(comparison)


def load_comparison(stored: bytes | str) -> Comparison:
    return _adapter(Comparison).validate_json(stored)


def dump_study(study: Study) -> bytes:
    return _adapter(Study).dump_json(study)


def load_study(stored: bytes | str) -> Study:
    return _adapter(Study).validate_json(stored)
