"""What every form asks of the server besides its own check: splitting a pasted block, and remembering the units."""

from __future__ import annotations

import re
from dataclasses import asdict
from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from geotech.records import InputError
from projects import readers
from projects.accounts.own import member
from projects.language import current_language
from projects.readers.delimited import split_lines
from projects.readers.headers import LONGEST_HEADER, unit_in
from projects.readers.numbers import is_blank, spell
from projects.readers.text import lines_of
from projects.readers.units import FORCE, LENGTH, MOMENT, MONEY, STRESS, UNIT_WEIGHT
from projects.web.forms.editor import json_body
from projects.web.forms.units import Units
from projects.web.navigation import back_or

MOST_HEADING_ROWS = 3
_DIMENSIONS = (LENGTH, FORCE, MOMENT, STRESS, UNIT_WEIGHT, MONEY)
_AXIAL_FORCE = re.compile(r"(?<=\w) N$")
"""In `Axial N` it is a symbol, and no newton."""


@require_POST
def paste(request: HttpRequest) -> JsonResponse:
    """`cells` says that a spreadsheet gave it. `units` has each column that it lands on: null where that holds text."""
    sent = json_body(request)
    shown = sent["units"] if isinstance(sent.get("units"), list) else []
    numeric = [isinstance(each, str) for each in shown]
    try:
        rows = _rows(str(sent.get("text", "")), bool(sent.get("cells")))
    except InputError as error:
        return JsonResponse({"refused": error.text(current_language())})
    headings = 0
    while headings < min(MOST_HEADING_ROWS, len(rows) - 1) and _is_heading(rows[headings], numeric):
        headings += 1
    # A column of nothing but words is a mistake to be shown in its cells, not a heading.
    if headings and _is_heading(rows[headings], numeric):
        headings = 0
    others = _other_units(rows[:headings], shown)
    kept = [
        [f"{cell} {others[at]}" if at in others and spell(cell) else cell for at, cell in enumerate(row)]
        for row in rows[headings:]
    ]
    return JsonResponse({"rows": kept, "headings": headings, "other_units": list(dict.fromkeys(others.values()))})


@require_POST
def units(request: HttpRequest) -> HttpResponse:
    """An editor sends JSON and stays where it is. A result page sends a form, and is shown again."""
    user, is_json = member(request), request.content_type == "application/json"
    user.preferences["units"] = asdict(Units.of(json_body(request) if is_json else request.POST.dict()))
    user.save(update_fields=["preferences"])
    return JsonResponse(user.preferences["units"]) if is_json else redirect(back_or(request, "/"))


def _rows(text: str, from_cells: bool) -> list[list[str]]:
    """Blank rows stay, or one column pasted beside others would slip against them."""
    text = text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").removesuffix("\n")
    lines = lines_of(text)
    rows = split_lines(lines, "\t")[0] if from_cells else readers.split_block(text)
    is_filled = [bool(line.strip()) for line in lines]
    if sum(is_filled) == len(rows):
        given = iter(rows)
        rows = [next(given) if filled else [] for filled in is_filled]
    width = max(map(len, rows), default=0)
    return [row + [""] * (width - len(row)) for row in rows]


def _other_units(headings: list[list[str]], shown: list[Any]) -> dict[int, str]:
    """By column, the unit that its heading names where the grid has another. Tonnes must not be taken for kN.

    One of another kind is given too, so that moments which land on a column of forces are refused in their cells.
    """
    found = {}
    for at, (cells, own) in enumerate(zip(zip(*headings, strict=True), shown, strict=False)):
        heading = tuple(_AXIAL_FORCE.sub("", cell[:LONGEST_HEADER]) for cell in cells if cell)
        fitting = [each for each in _DIMENSIONS if isinstance(own, str) and each.named(own)]
        said = next(filter(None, (unit_in(heading, each) for each in (*fitting, *_DIMENSIONS))), None)
        if fitting and said and said != fitting[0].named(own):
            found[at] = said
    return found


def _is_heading(row: list[str], numeric: list[bool]) -> bool:
    words = [cell for cell, wanted in zip(row, numeric, strict=False) if wanted and not is_blank(cell)]
    return (
        bool(words) and all(cell[0].isalpha() or cell[0] in "([" for cell in words) and not any(map(_is_value, words))
    )


def _is_value(cell: str) -> bool:
    """Such as (12), Rp 27.000, K-300 or a refusal."""
    return readers.parse_blows(cell) is not None or cell.lower().lstrip("rpidk.-( ")[:1].isdigit()
