"""The forms of a price book. Each part is edited beside the unit prices that follow from it."""

from __future__ import annotations

from dataclasses import replace
from decimal import Decimal
from typing import Any

from django.http import Http404, HttpRequest
from django.template.loader import render_to_string

from costing.book import Analysis, PriceBook, Rate, dump_book, parse_book
from costing.models import Book
from costing.money import exact
from geotech.records import InputError, Message, Problem, number, say, validate
from geotech.records.messages import CATALOGUE
from projects.accounts.own import member
from projects.language import current_language, phrase
from projects.reports.units import unit_text
from projects.services import books
from projects.services.digests import digest
from projects.services.errors import ClashError
from projects.web.forms.editor import Editor
from projects.web.forms.schema import Node
from projects.web.navigation import address

SHIPPED = "shipped"
PARTS = {"resources": ("resources",), "rates": ("rates",), "details": ("name", "region", "year", "source")}
_FIRST_COLUMNS = ("work", "code", "name", "unit", "price", "analysis")
_NAMING = ("code", "work", "variant", "element", "fc_mpa", "fy_mpa", "diameter_m")
_FIGURES = ("price", "parts", "analysis")


class BookEditor(Editor):
    """Its version is that of its own keys, so two people may edit different parts of a book at once."""

    def __init__(self, request: HttpRequest, book: Book | None, part: str) -> None:
        self.book, self.keys = book, PARTS[part]
        data = books.read(book)
        key, can_edit = f"book/{book.pk if book else SHIPPED}/{part}", _can_edit(request, book)
        submit = phrase("workspace.save") if can_edit else None
        choices = _rate_choices(parse_book(data)) if part == "rates" else None
        super().__init__(
            request, PriceBook, data, key=key, keys=self.keys, choices=choices, submit=submit, readonly=not can_edit
        )
        self.version, self.node = self._version(), _price_first(self.node)

    def check(self, value: dict[str, Any]) -> str:
        return render_to_string("pages/_unit_prices.html", _unit_prices(parse_book(value), parse_book(self.value)))

    def store(self, value: dict[str, Any], version: Any) -> None:
        save_book(self.request, self.book, value, is_current=version in (None, self.version))
        self.value = books.read(self.book)
        self.version = self._version()

    def _version(self) -> str:
        return digest([self.value.get(key) for key in self.keys])


class AnalysisEditor(Editor):
    """The analysis with this code, or a new one."""

    def __init__(self, request: HttpRequest, book: Book | None, code: str) -> None:
        self.book, self.data = book, books.read(book)
        listed = self.data.get("analyses", [])
        self.index = next((at for at, each in enumerate(listed) if each["code"] == code), len(listed))
        if code and self.index == len(listed) and request.method != "POST":
            raise Http404
        self.saved, value = parse_book(self.data), listed[self.index] if self.index < len(listed) else {}
        entries = self.saved.entries.items()
        uses = {key: f"{each.title(current_language())} [{key}]" for key, each in entries if key != code}
        can_edit = _can_edit(request, book)
        super().__init__(
            request,
            Analysis,
            value,
            key=f"book/{book.pk if book else SHIPPED}/analysis/{code}",
            version=digest(value),
            choices={"of": uses},
            submit=phrase("workspace.save") if can_edit else None,
            readonly=not can_edit,
        )

    def check(self, value: dict[str, Any]) -> str:
        book, language = self._valid(value), current_language()
        analysis = book.analyses[self.index]
        lines = [
            {
                "name": book.entries[part.of].title(language),
                "unit": unit_text(book.entries[part.of].unit, language),
                "coefficient": part.coefficient,
                "price": book.price_of(part.of),
                "amount": exact(part.coefficient) * book.price_of(part.of),
            }
            for part in analysis.parts
        ]
        context = {"lines": lines, "price": book.price_of(analysis.code), "unit": unit_text(analysis.unit, language)}
        return render_to_string("pages/_analysis.html", context | _unit_prices(book, self.saved))

    def store(self, value: dict[str, Any], version: Any) -> str:
        self._valid(value)
        save_book(self.request, self.book, self._whole(value), is_current=version in (None, self.version))
        return address("book_analyses", self.book.pk if self.book else SHIPPED)

    def _whole(self, value: dict[str, Any]) -> dict[str, Any]:
        listed = self.data.get("analyses", [])
        return {**self.data, "analyses": [*listed[: self.index], value, *listed[self.index + 1 :]]}

    def _valid(self, value: dict[str, Any]) -> PriceBook:
        """A fault elsewhere in the book, such as a rate that used the old code, has no cell here."""
        validate(Analysis, value)
        try:
            return parse_book(self._whole(value))
        except InputError as error:
            here = ("analyses", self.index)
            raise InputError(
                Problem(each.message, each.path[2:] if each.path[:2] == here else (), each.name)
                for each in error.problems
            ) from None


def _price_first(form: Node) -> Node:
    """A book's rows are wide, and the price is what is typed: it must be in sight without scrolling."""

    def place(column: Node) -> int:
        return _FIRST_COLUMNS.index(column.key) if column.key in _FIRST_COLUMNS else len(_FIRST_COLUMNS)

    grids = (replace(each, children=tuple(sorted(each.children, key=place))) for each in form.children)
    return replace(form, children=tuple(grids))


def _rate_choices(book: PriceBook) -> dict[str, dict[Any, Any]]:
    elements = {code.removeprefix("element."): Message(code) for code in CATALOGUE if code.startswith("element.")}
    analyses = {key: f"{key} {each.title(current_language())}" for key, each in book.entries.items()}
    used = {each.element: each.element for each in book.rates if each.element}
    return {"analysis": analyses, "element": used | elements}


def _credited(data: dict[str, Any], saved: dict[str, Any]) -> dict[str, Any]:
    """A figure that the user has changed is no longer the regulation's, and reports must not say that it is."""

    def credit(entry: dict[str, Any], before: list[dict[str, Any]]) -> dict[str, Any]:
        named = [each for each in before if all(each.get(key) == entry.get(key) for key in _NAMING)]
        moved = named and all(each.get(key) != entry.get(key) for each in named for key in _FIGURES if key in each)
        if moved and entry.get("basis") == "circular" and named[0].get("basis") == "circular":
            return {**entry, "basis": "adapted" if "parts" in entry else "quoted"}
        return entry

    lists = [key for key in ("resources", "analyses", "rates") if key in data]
    return data | {key: [credit(each, saved.get(key, [])) for each in data[key]] for key in lists}


def _can_edit(request: HttpRequest, book: Book | None) -> bool:
    return book is not None and member(request).can_edit


def save_book(request: HttpRequest, book: Book | None, data: dict[str, Any], *, is_current: bool = True) -> None:
    if book is None:
        raise InputError(say("pages.books.is_shipped"))
    if not is_current:
        raise ClashError(say("store.book_clash"))
    version = book.version
    books.save(member(request), book, _credited(dump_book(parse_book(data)), books.read(book)), version)


def _unit_prices(book: PriceBook, saved: PriceBook) -> dict[str, Any]:
    """Every rate's price, and apart from them those that the edit in hand has moved."""
    language = current_language()
    before: dict[str, Decimal] = {_rate_name(each): saved.price_of(each) for each in saved.rates}
    rows = [
        {
            "name": (name := _rate_name(each)),
            "unit": unit_text(each.unit, language),
            "price": book.price_of(each),
            "was": before.get(name),
            "indicative": book.is_indicative(each),
        }
        for each in book.rates
    ]
    return {"prices": rows, "moved": [each for each in rows if each["was"] != each["price"]]}


def _rate_name(rate: Rate) -> str:
    language = current_language()
    named = [(f"costing.variant.{rate.variant}", rate.variant), (f"element.{rate.element}", rate.element)]
    sizes = (("f'c ≤ {} MPa", rate.fc_mpa), ("fy ≤ {} MPa", rate.fy_mpa), ("Ø ≤ {} m", rate.diameter_m))
    marks = [phrase(code) if code in CATALOGUE else text.replace("_", " ") for code, text in named if text]
    marks += [form.format(number(value, language)) for form, value in sizes if value]
    return ", ".join([phrase(f"work.{rate.work}"), *marks])
