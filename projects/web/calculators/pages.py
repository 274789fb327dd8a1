"""Every method in the registry, as a page. A new method needs nothing here."""

from __future__ import annotations

import json
from dataclasses import replace
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from costing.calculation import METHODS, calculate
from geotech.piles.methods import RECIPES, SCORED_TESTS, title
from geotech.records import Heading, InputError, Problem, Table, Worked, number, say
from geotech.records.messages import LANGUAGES
from geotech.records.method import Method
from projects.accounts.own import member
from projects.language import current_language, phrase
from projects.readers.project_file import parse_json
from projects.refusals import telling_refusals
from projects.reports.sheets import outputs_table
from projects.services import documents
from projects.web.forms.editor import Editor
from projects.web.forms.schema import LISTS_OF_NUMBERS, NUMBERS, Node

_SHELVES = {
    "bearing": ("bearing", "raft", "stability"),
    "settlement": ("settlement", "stress"),
    "piles": ("pile", "driving"),
    "loads": ("loads", "seismic", "wind", "liquefaction"),
    "concrete": ("beam", "column", "slab", "concrete", "member"),
    "other": (),
}
_SCORED = ("pile.capacity", "pile.sondir_direct")


class Calculator(Editor):
    def __init__(self, request: HttpRequest, method: Method) -> None:
        self.method = method
        example = json.loads(json.dumps(method.example))
        super().__init__(request, method.inputs, example, key=f"calculator/{method.name}")

    def page(self) -> dict[str, Any]:
        page = super().page()
        self._add_ranges(self.node, page["form"]["layout"])
        return page

    def check(self, value: dict[str, Any]) -> str:
        try:
            worked = calculate(self.method.name, value)
        except InputError as error:
            raise InputError(Problem(each.message, each.path[1:], each.name) for each in error.problems) from None
        context = {
            "method": self.method,
            "worked": worked,
            "outputs": self._outputs(worked),
            "inputs": json.dumps(value),
        }
        return render_to_string("pages/_calculation.html", context, self.request)

    def _outputs(self, worked: Worked) -> Table:
        """The working stays in the method's units. Where the user has chosen others, the results come in both."""
        table = outputs_table(self.method, worked, self.cells.language)
        own = []
        for key in self.method.outputs:
            value, unit = getattr(worked, key), self.cells.units.of_key(key)
            if value is not None:
                differs = unit.factor != 1 and isinstance(value, float | int)
                own.append(f"= {unit.after(number(value / unit.factor, self.cells.language))}" if differs else "")
        if not any(own):
            return table
        rows = [[*row, text] for row, text in zip(table.rows, own, strict=True)]
        return replace(table, headings=[*table.headings, Heading("")], rows=rows)

    def _add_ranges(self, node: Node, layout: dict[str, Any]) -> None:
        """A method holds only within its ranges, so each field states its own beside its help."""
        if node.within and node.type in (*NUMBERS, *LISTS_OF_NUMBERS):
            low, high = (self.cells.text(node, each) for each in (node.within.low, node.within.high))
            stated = phrase("form.range", low=low, high=high)
            layout["help"] = layout["help"] if stated in layout["help"] else f"{layout['help']} {stated}".strip()
        for child, laid in zip(node.children, layout.get("children") or layout.get("columns", []), strict=False):
            self._add_ranges(child, laid)


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    """`?q=` keeps the methods that have every word, in either language, in their title, scope, source or name."""
    words = request.GET.get("q", "").lower().split()
    shelves: dict[str, list[dict[str, Any]]] = {name: [] for name in _SHELVES}
    for method in sorted(METHODS.values(), key=lambda each: each.title.text(current_language())):
        family = method.name.partition(".")[0]
        shelf = next((name for name, families in _SHELVES.items() if family in families), "other")
        texts = (each.text(language) for each in (method.title, method.scope) for language in LANGUAGES)
        known_by = " ".join((method.name, method.source, *texts)).lower()
        shelves[shelf].append({"method": method, "words": known_by, "found": all(each in known_by for each in words)})
    listed = [(name, cards, any(each["found"] for each in cards)) for name, cards in shelves.items()]
    context = {"shelves": listed, "count": len(METHODS), "found": any(found for _, _, found in listed)}
    return render(request, "pages/calculators.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
def calculator(request: HttpRequest, name: str) -> HttpResponse:
    editor = Calculator(request, _method(name))
    if request.method == "POST":
        return editor.answer()
    context = {"method": editor.method, "editor": editor.page(), "scores": _scores() if name in _SCORED else None}
    return render(request, "pages/calculator.html", context)


@require_POST
def pdf(request: HttpRequest, name: str) -> HttpResponse:
    method = _method(name)
    with telling_refusals(request):
        inputs = parse_json(request.POST.get("inputs", ""))
        return documents.calculator_pdf(member(request).firm, method.name, inputs, current_language())
    return redirect("calculator", name)


def _method(name: str) -> Method:
    if name not in METHODS:
        raise Http404
    return METHODS[name]


def _scores() -> Table:
    headings = [
        Heading(say("piles.method")),
        Heading(say("piles.median"), "", 2),
        Heading("COV", "", 2),
        Heading(say("piles.unsafe"), "", 0),
    ]
    rows: list[list[Any]] = [[title(name), *recipe.score] for name, recipe in RECIPES.items() if recipe.score]
    return Table(say("pages.calculators.scores"), headings, rows, note=say("piles.scores_note", tests=SCORED_TESTS))
