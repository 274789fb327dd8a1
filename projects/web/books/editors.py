"""The forms of a price book. Each part is edited beside the unit prices that follow from it."""

from __future__ import annotations

from dataclasses import replace
from decimal import Decimal
from typing import Any

from django.http import Http404, HttpRequest
from django.template.loader import render_to_string
from pydantic import BaseModel

from costing.book import Analysis, PriceBook, Rate, parse_book
from costing.models import Book
from costing.money import exact
from costing.unlikely import unlikely_in_book
from geotech.records import Message, Problem, number, say
from geotech.records.errors import Path
from geotech.records.messages import CATALOGUE
from projects.accounts.own import member
from projects.language import current_language, phrase
from projects.reports.units import unit_text
from projects.services import books
from projects.services.editing.history import Data, Draft, Merged
from projects.services.editing.matching import value_at
from projects.services.errors import RefusedError
from projects.web.forms.schema import Node
from projects.web.forms.stored import Opened, StoredEditor
from projects.web.navigation import address

SHIPPED = "shipped"
PARTS = {"resources": ("resources",), "rates": ("rates",), "details": ("name", "region", "year", "source")}
_FIRST_COLUMNS = ("work", "diameter_m", "variant", "fc_mpa", "fy_mpa", "element", "code", "name", "unit", "price")


class _BookPart(StoredEditor):
    file_model = PriceBook

    def __init__(
        self, request: HttpRequest, opened: Opened, path: Path, model: type[BaseModel], key: str, **options: Any
    ) -> None:
        self.book = opened.owner if isinstance(opened.owner, Book) else None
        self.id = self.book.pk if self.book else SHIPPED
        can_edit = self.book is not None and member(request).can_edit
        options |= {"submit": phrase("workspace.save") if can_edit else None, "readonly": not can_edit}
        super().__init__(request, opened, path, model, key=f"book/{self.id}/{key}", **options)

    def valid(self, data: Data) -> PriceBook:
        return parse_book(data)

    def unlikely(self, file: PriceBook) -> list[Problem]:
        return unlikely_in_book(file)

    def read(self) -> Opened:
        return Opened(self.book, books.read(self.book))

    def commit(self, draft: Draft) -> Merged:
        if self.book is None:
            raise RefusedError(say("pages.books.is_shipped"))
        return books.merge(member(self.request), self.book, draft)


class BookEditor(_BookPart):
    def __init__(self, request: HttpRequest, opened: Opened, part: str) -> None:
        self.part, self.saved = part, parse_book(opened.data)
        choices = _rate_choices(self.saved) if part == "rates" else None
        super().__init__(request, opened, (), PriceBook, part, keys=PARTS[part], choices=choices)
        self.node = _price_first(self.node)

    def panel(self, file: PriceBook) -> str:
        return render_to_string("pages/_unit_prices.html", _unit_prices(file, self.saved))

    def reopened(self, opened: Opened, path: Path | None) -> BookEditor:
        return BookEditor(self.request, opened, self.part)

    def next_address(self, saved: StoredEditor | None) -> str | None:
        """The details stand in the page's heading."""
        return self.request.path if self.part == "details" else None


class AnalysisEditor(_BookPart):
    """The analysis with this code, or a new one."""

    def __init__(self, request: HttpRequest, opened: Opened, code: str) -> None:
        codes = [each["code"] for each in opened.data.get("analyses", [])]
        if code and code not in codes and request.method != "POST":
            raise Http404
        self.saved, self.index = parse_book(opened.data), codes.index(code) if code in codes else len(codes)
        entries = self.saved.entries.items()
        uses = {key: f"{each.title(current_language())} [{key}]" for key, each in entries if key != code}
        options: dict[str, Any] = {"choices": {"of": uses}, "start": None if code in codes else {}}
        super().__init__(request, opened, ("analyses", self.index), Analysis, f"analysis/{code}", **options)
        self.url = address("book_analysis", self.id, **{**request.GET.dict(), "code": code})

    def panel(self, file: PriceBook) -> str:
        language, analysis = current_language(), file.analyses[self.index]
        lines = [
            {
                "name": file.entries[part.of].title(language),
                "unit": unit_text(file.entries[part.of].unit, language),
                "coefficient": part.coefficient,
                "price": file.price_of(part.of),
                "amount": exact(part.coefficient) * file.price_of(part.of),
            }
            for part in analysis.parts
        ]
        context = {"lines": lines, "price": file.price_of(analysis.code), "unit": unit_text(analysis.unit, language)}
        return render_to_string("pages/_analysis.html", context | _unit_prices(file, self.saved))

    def reopened(self, opened: Opened, path: Path | None) -> AnalysisEditor | None:
        return None if path is None else AnalysisEditor(self.request, opened, value_at(opened.data, (*path, "code")))

    def next_address(self, saved: StoredEditor | None) -> str:
        return address("book_analyses", self.id)


def _price_first(form: Node) -> Node:
    """A book's rows are wide, so what tells them apart comes first, and then the price, which is what is typed."""

    def place(column: Node) -> int:
        return _FIRST_COLUMNS.index(column.key) if column.key in _FIRST_COLUMNS else len(_FIRST_COLUMNS)

    grids = (replace(each, children=tuple(sorted(each.children, key=place))) for each in form.children)
    return replace(form, children=tuple(grids))


def _rate_choices(book: PriceBook) -> dict[str, dict[Any, Any]]:
    elements = {code.removeprefix("element."): Message(code) for code in CATALOGUE if code.startswith("element.")}
    analyses = {key: f"{key} {each.title(current_language())}" for key, each in book.entries.items()}
    prefix = "costing.variant."
    variants = {code.removeprefix(prefix): Message(code) for code in CATALOGUE if code.startswith(prefix)}
    plant = {each.variant: each.variant for each in book.rates if each.variant}
    used = {each.element: each.element for each in book.rates if each.element}
    return {"analysis": analyses, "element": used | elements, "variant": plant | variants}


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
