"""Prices so far from the shipped book's that a slip is the likely cause, such as a tonne's price given for a kg."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import cache

from costing.book import PriceBook, default_book
from geotech.elements.works import usual_unit
from geotech.inputs.prices import Price
from geotech.project import Project
from geotech.records import Message, Problem, say
from geotech.records.errors import Path
from geotech.records.messages import bilingual

FURTHEST = 8
"""How many times below the shipped book's least price of a work, or above its greatest, a price may lie unqueried."""

_NEVER_FREE = ("concrete", "pile_concrete", "rebar", "pile_supply")
"""Any other work may be priced at nothing, where another price covers it."""


def unlikely_prices(project: Project) -> list[Problem]:
    """Among the project's own prices and those of its options."""
    found = list(_among(project.prices, ("prices",)))
    for index, option in enumerate(project.options):
        found += _among(option.prices, ("options", index, "prices"))
    return found


def unlikely_in_book(book: PriceBook) -> list[Problem]:
    """Basic prices, and rates. A rate is not named where a basic price in its analysis already is."""
    shipped, found, named = default_book(), [], set()
    for index, each in enumerate(book.resources):
        usual = shipped.entries.get(each.code)
        if each.price and usual and usual_unit(usual.unit) == usual_unit(each.unit):
            price, title = float(shipped.price_of(each.code)), bilingual(each.title("en"), each.name)
            if message := _query(title, each.price, each.unit, price, price):
                found.append(Problem(message, ("resources", index, "price")))
                named.add(each.code)
    explained = book.using(named)
    for index, rate in enumerate(book.rates):
        if rate.analysis not in explained and (message := _of_work(rate.work, rate.unit, float(book.price_of(rate)))):
            found.append(Problem(message, ("rates", index, "analysis" if rate.analysis else "price")))
    return found


def _among(prices: Sequence[Price], path: Path) -> Iterator[Problem]:
    for index, each in enumerate(prices):
        if message := _of_work(each.work, each.unit, each.price):
            yield Problem(message, (*path, index, "price"))


def _of_work(work: str, unit: str, price: float) -> Message | None:
    usual = _usual(work, usual_unit(unit))
    if not usual or (price == 0 and work not in _NEVER_FREE):
        return None
    return _query(say(f"work.{work}"), price, unit, min(usual), max(usual))


def _query(what: Message, price: float, unit: str, least: float, most: float) -> Message | None:
    if least / FURTHEST <= price <= most * FURTHEST:
        return None
    code, usual = ("prices.unlikely:low", least) if price < least else ("prices.unlikely:high", most)
    return say(code, what=what, price=price, per=unit.replace("m3", "m³").replace("m2", "m²"), usual=usual)


@cache
def _usual(work: str, unit: str) -> list[float]:
    """The shipped prices of a work in this unit. A pile's price by the metre also gives one by the m³."""
    book = default_book()
    rates = [(each, float(book.price_of(each))) for each in book.rates if each.work == work]
    return [price for each, price in rates if usual_unit(each.unit) == unit] or [
        price / (math.pi / 4 * each.diameter_m**2) for each, price in rates if each.diameter_m and unit == "m3"
    ]
