"""Which price a quantity takes: the option's own, else the project's, else the book's. It is never zero by default."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from costing.book import PriceBook, Rate
from costing.money import exact, rounded
from geotech.elements.works import Quantity, usual_unit
from geotech.inputs.prices import Price
from geotech.records import InputError, Message, say

QUALIFIERS = ("fc_mpa", "fy_mpa", "diameter_m")
SAME_GRADE = 0.02
"""K-300 is 24.9 MPa, and takes the price of 25."""


@dataclass(frozen=True)
class Quote:
    unit: str
    price: Decimal
    origin: str
    source: Message | str
    date: str
    indicative: bool = False
    analysis: str = ""


class Pricer:
    """Called with a quantity, it gives its cost as a float, which is all that a search sees of money."""

    def __init__(self, book: PriceBook, project: Sequence[Price], own: Sequence[Price] = ()) -> None:
        self.book = book
        self._given = (("option", own), ("project", project))
        self._quotes: dict[tuple[object, ...], Quote] = {}

    def __call__(self, quantity: Quantity) -> float:
        quote = self.quote(quantity)
        return float(quote.price) * quantity.measures[quote.unit]

    def quote(self, quantity: Quantity) -> Quote:
        key = (quantity.work, quantity.element, quantity.variant, quantity.fc_mpa, quantity.fy_mpa, quantity.diameter_m)
        key += tuple(quantity.measures)  # type: ignore[assignment]
        if key not in self._quotes:
            self._quotes[key] = self._find(quantity)
        return self._quotes[key]

    def covers(self, quantity: Quantity) -> bool:
        try:
            self.quote(quantity)
        except InputError:
            return False
        return True

    def book_rate(self, quantity: Quantity) -> Rate | None:
        """The rate for this plant and element before a general one, and of those the least that covers the size."""
        fitting = [
            rate
            for rate in self.book.rates
            if rate.work == quantity.work
            and usual_unit(rate.unit) in quantity.measures
            and (rate.variant in ("", quantity.variant) or not quantity.variant)
            and rate.element in ("", quantity.element)
            and all(wanted <= limit * (1 + SAME_GRADE) for wanted, limit in _qualified(quantity, rate))
        ]
        return min(
            fitting,
            key=lambda rate: (
                rate.variant != quantity.variant,
                not rate.element,
                [getattr(rate, key) or math.inf for key in QUALIFIERS],
            ),
            default=None,
        )

    def _find(self, quantity: Quantity) -> Quote:
        for origin, prices in self._given:
            fitting = [
                price
                for price in prices
                if price.work == quantity.work
                and usual_unit(price.unit) in quantity.measures
                and all(math.isclose(a, b, rel_tol=SAME_GRADE) for a, b in _qualified(quantity, price))
            ]
            if fitting:
                price = min(fitting, key=lambda each: _distance(quantity, each))
                source = price.source or say(f"costing.origin.{origin}")
                return Quote(usual_unit(price.unit), rounded(exact(price.price)), origin, source, price.date)
        rate, book = self.book_rate(quantity), self.book
        if rate is None:
            missing = say("costing.missing", what=describe(quantity), work=quantity.work, units=list(quantity.measures))
            raise InputError(missing, ("prices",))
        return Quote(
            usual_unit(rate.unit),
            book.price_of(rate),
            "book",
            book.source_of(rate),
            str(book.year),
            book.is_indicative(rate),
            rate.analysis,
        )


def describe(quantity: Quantity) -> Message:
    """Such as "Concrete: raft, f'c 40 MPa"."""
    is_plain = quantity.element == "site" or (quantity.element == "pile" and quantity.work.startswith("pile_"))
    parts: list[Message] = [] if is_plain else [say(f"element.{quantity.element}")]
    if quantity.diameter_m:
        parts.append(say("costing.pile_size", cm=100 * quantity.diameter_m))
    if quantity.variant:
        parts.append(say(f"costing.variant.{quantity.variant}"))
    if quantity.fc_mpa:
        parts.append(say("costing.fc", mpa=quantity.fc_mpa))
    if quantity.fy_mpa:
        parts.append(say("costing.fy", mpa=quantity.fy_mpa))
    if quantity.detail:
        parts.append(quantity.detail)
    work = say(f"work.{quantity.work}")
    return say("costing.line", work=work, parts=parts) if parts else work


def _qualified(quantity: Quantity, price: Price | Rate) -> list[tuple[float, float]]:
    """The grades and sizes that both the quantity and the price name."""
    pairs = [(getattr(quantity, key), getattr(price, key)) for key in QUALIFIERS]
    return [(wanted, offered) for wanted, offered in pairs if wanted and offered]


def _distance(quantity: Quantity, price: Price) -> tuple[int, float, int]:
    pairs = _qualified(quantity, price)
    named = sum(getattr(price, key) is not None for key in QUALIFIERS)
    return -len(pairs), sum(abs(a / b - 1) for a, b in pairs), named
