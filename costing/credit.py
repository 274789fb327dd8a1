"""Which price book a project is priced from, and who is credited with each of its figures."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from costing.book import Analysis, PriceBook, Rate, Resource, default_book, parse_book
from geotech.project import Project
from geotech.records import InputError

Item = Resource | Analysis | Rate

_LISTS = ("resources", "analyses", "rates")


def book_for(project: Project, given: PriceBook | None = None) -> PriceBook:
    """The book that is given, or else the one that the project file carries, or else the shipped one."""
    book = given or carried_book(project)
    return credited(book) if book else default_book()


def carried_book(project: Project) -> PriceBook | None:
    """Raises InputError, with its place in the project file."""
    try:
        return None if project.price_book is None else parse_book(project.price_book)
    except InputError as error:
        raise error.under("price_book") from None


def credited(book: PriceBook, earlier: PriceBook | None = None) -> PriceBook:
    """The book, in which a figure that the firm has changed is no longer credited to the regulation or to a seller.

    It is held against the shipped book, and against its own `earlier` state. A book that names another regulation as
    its source may take other figures from it.
    """
    for other, bases in ((default_book(), {"market"}), (earlier, {"market", "assumed"})):
        if other is not None:
            book = _against(book, other, bases | ({"circular", "adapted"} if book.source == other.source else set()))
    return book


def _against(book: PriceBook, other: PriceBook, bases: Collection[str]) -> PriceBook:
    lists: dict[str, Any] = {}
    for key in _LISTS:
        known: dict[object, list[Item]] = {}
        for each in getattr(other, key):
            for name in _names(each):
                known.setdefault(name, []).append(each)
        lists[key] = [
            _credit(each, next((known[name] for name in _names(each) if name in known), []), bases)
            for each in getattr(book, key)
        ]
    if all(lists[key] == getattr(book, key) for key in _LISTS):
        return book
    return parse_book({key: lists.get(key, getattr(book, key)) for key in PriceBook.model_fields})


def _credit(item: Item, before: list[Item], bases: Collection[str]) -> Item:
    is_changed = all(_figures(each) != _figures(item) for each in before)
    if not (is_changed and item.basis in bases and any(each.basis == item.basis for each in before)):
        return item
    is_adapted = isinstance(item, Analysis) and item.basis in ("circular", "adapted")
    return item.model_copy(update={"basis": "adapted" if is_adapted else "quoted"})


def _names(item: Item) -> list[object]:
    """What it is known by, the surest first."""
    return [item.serves] if isinstance(item, Rate) else [("code", item.code), ("name", item.name)]


def _figures(item: Item) -> object:
    return item.parts if isinstance(item, Analysis) else item.price
