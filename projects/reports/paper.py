"""Figures set on a page: which go at full width, which go in pairs, and how many a client's report takes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from geotech.records import Check, Drawing, Figures, Table, say
from projects.reports.blocks import HALF, WIDTH
from projects.reports.grid import Grid
from projects.reports.lettering import CROWD
from projects.reports.view import extent_of, is_soil_log

Placed = tuple[Any, dict[str, Any]]
"""A drawing or a plot, and the options with which to draw it."""

TALLEST = 640
MOST_FOR_CLIENT = {"drawings": 3, "plots": 2, "tables": 2}
MOST_CLIENT_ROWS = 14

_LOGS_IN_A_HALF = 2
_FEW_SERIES = 3


def rows_of(figures: Figures, checks: Sequence[Check], height: int) -> list[list[Placed]]:
    """The drawings and plots in rows of one or two."""
    full: list[Placed] = []
    halves: list[Placed] = []
    for each in figures.drawings:
        small = _is_detail(each)
        options: dict[str, Any] = {"checks": checks, "width": HALF if small else WIDTH}
        options["height"] = min(height, 270 if small or each.view == "section" else _plan_height(each))
        (halves if small else full).append((each, options))
    halves += [(each, {"width": HALF, "height": min(height, 270 if each.y_down else 220)}) for each in figures.plots]
    if len(halves) % 2:
        is_simple_plot = figures.plots and len(figures.plots[-1].series) <= _FEW_SERIES
        halves[-1][1].update(width=WIDTH, height=min(height, 200 if is_simple_plot else 300))
    return [[each] for each in full] + [halves[start : start + 2] for start in range(0, len(halves), 2)]


def for_client(figures: Figures, most: Mapping[str, int] = MOST_FOR_CLIENT) -> Figures:
    """Those that are marked for the client, in the order in which they are marked."""

    def chosen(items: Sequence[Any], kind: str) -> list[Any]:
        marked = (each for each in items if each.id in figures.for_client)
        return sorted(marked, key=lambda each: (each.id != "plan", figures.for_client.index(each.id)))[: most.get(kind)]

    tables = [_shortened(without_empty_columns(each)) for each in chosen(figures.tables, "tables")]
    return Figures(chosen(figures.drawings, "drawings"), chosen(figures.plots, "plots"), tables)


def without_empty_columns(table: Table) -> Table:
    """A table in which a cell spans several columns is left as it is."""
    if not table.rows or any(len(row) != len(table.headings) for row in table.rows):
        return table
    kept = [index for index, cells in enumerate(zip(*table.rows, strict=True)) if any(c is not None for c in cells)]
    rows = [[row[index] for index in kept] for row in table.rows]
    return replace(table, headings=[table.headings[index] for index in kept], rows=rows)


def _shortened(table: Table) -> Table:
    """Its first rows, and any row further down that governs."""
    if len(table.rows) <= MOST_CLIENT_ROWS + 4:
        return table
    kept = sorted({*range(MOST_CLIENT_ROWS), *table.marked[:4]})
    note = say("reports.some_rows", shown=len(kept), rows=len(table.rows), note=table.note or "")
    marked = [place for place, index in enumerate(kept) if index in table.marked]
    return replace(table, rows=[table.rows[index] for index in kept], marked=marked, note=note)


def _plan_height(plan: Drawing) -> int:
    """A plan with many labels takes a page to itself, or they would not all find room."""
    if sum(bool(shape.text) for shape in plan.shapes) > CROWD:
        return TALLEST
    return 400 if plan.id == "plan" else 365


def _is_detail(drawing: Drawing) -> bool:
    """Contours, and a section that is no wider than it is high, take half the page."""
    if drawing.contours:
        return True
    if is_soil_log(drawing):
        return (
            len({min(x for x, _ in each.points) for each in drawing.shapes if each.layer == "soil"}) <= _LOGS_IN_A_HALF
        )
    left, low, right, high = extent_of(drawing, Grid())
    return drawing.view == "section" and right - left < 1.05 * (high - low)
