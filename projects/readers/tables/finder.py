"""Finds the tables in a sheet: under titles, below one another or side by side, with headers of one row or several."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby, islice, pairwise

from geotech.records import InputError, say
from projects.readers.delimited import SPACES
from projects.readers.headers import (
    IGNORE,
    Header,
    Layout,
    headers_of,
    meaning_of,
    meanings_of,
    row_text,
    text_of,
    unit_in,
    words_of,
)
from projects.readers.limits import MOST_TABLES
from projects.readers.numbers import Cell, spell
from projects.readers.printed import Printed
from projects.readers.tables.titles import point_named
from projects.readers.workbook import Grid, Row
from projects.readers.workbook_child import UNCALCULATED

MOST_HEADER_ROWS = 4
MOST_TITLE_ROWS = 25
MOST_HEADER_CELLS = 400_000
HEADER_EFFORT = 50
"""What it costs to try a header at all, counted in cells."""

# A spreadsheet's error, such as #REF!, stands where a figure should.
_FIGURES = re.compile(
    r"(?:[<>≥(+−-]|rp\.?)? ?[.,]?\d[\d\s.,/'+–-]{0,40}(?:e[ +-]?\d+)?\)? ?(?:m|cm|mm|kn|%)?"
    rf"|#(?:[a-z/0]{{3,6}}[!?]|n/a|error)|{re.escape(UNCALCULATED)}",
    re.I,
)
_INCREMENT = re.compile(r"(?:(?:0|15|30) ?- ?)?(?:15|30|45) ?(?:cm)?")
_PROGRAM_TABLE = re.compile(r"table:", re.I)
# ETABS, SAP2000 and SAFE put two spaces after the colon. A title that lost them is known by its words.
_OF_ANALYSIS = re.compile(r"^table:  |joint|point|element|frame|story|base|load|modal|area|object|assembled|forces")


@dataclass
class Found:
    layout: Layout
    grid: Grid
    headers: list[Header]
    positions: list[int]
    """Of its columns in the sheet."""
    titles: list[str]
    rows: list[Row] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    strays: list[tuple[int, Row]] = field(default_factory=list)
    """Rows below it that stand under some other header."""
    printed: Printed | None = None
    name: str | None = None

    @property
    def point(self) -> str | None:
        if self.printed:
            return self.name
        return point_named([*self.titles, *(cell for header in self.headers for cell in header)])


def is_figure(cell: Cell) -> bool:
    return not isinstance(cell, str) or _FIGURES.fullmatch(cell) is not None


def has_figure(row: Row) -> bool:
    return float in map(type, row) or any(map(is_figure, row))


class Finder:
    """One for each file, since it counts the work that it has spent on headers."""

    def __init__(self, layouts: Sequence[Layout]) -> None:
        self.layouts = layouts
        self.spent = 0

    def tables(self, grid: Grid) -> list[Found]:
        tables: list[Found] = []
        for table in self._stacked(grid):
            for strip in _strips(table):
                last = tables[-1] if tables else None
                if last and last.headers == strip.headers and strip.point in (None, last.point):
                    last.rows += strip.rows
                    last.lines += strip.lines
                    last.strays += strip.strays
                else:
                    tables.append(strip)
            if len(tables) > MOST_TABLES:
                raise InputError(say("read.limit:tables", most=MOST_TABLES))
        return tables

    def nearest_table(self, grid: Grid) -> Found | None:
        """For a kind that the user named: the rows below the likeliest header, whose columns can then be asked."""
        full = [index for index, row in enumerate(grid.rows[:200]) if sum(map(is_figure, row)) >= min(2, len(row))]
        full = full or [index for index, row in enumerate(grid.rows[:200]) if has_figure(row)]
        if not full:
            return None
        first = full[0]
        above = [row for row in grid.rows[max(first - 2, 0) : first] if _filled(row) > 1]
        headers: list[Header] = headers_of(above) if above else [()] * len(grid.rows[first])
        table = self._table(grid, self.layouts[0], headers, first - len(above))
        table.rows, table.lines = list(grid.rows[first:]), list(grid.lines[first:])
        return table

    def _stacked(self, grid: Grid) -> Iterator[Found]:
        wordy = [_is_wordy(row) for row in grid.rows]
        # A header may have a figure beside it, such as the cone's area.
        for index, row in enumerate(grid.rows[:MOST_TITLE_ROWS]):
            if (
                not wordy[index]
                and 3 * sum(map(is_figure, row)) < _filled(row)
                and not any(wordy[index + 1 : index + 2])
            ):
                wordy[index] = not any(wordy[:index][-1:]) and self._best(grid, [index], "") is not None
            elif wordy[index] and wordy[index + 1 : index + 2] == [False] and self._best(grid, [index], ""):
                break
        table: Found | None = None
        is_open, program_table = False, ""
        for is_wordy, run in groupby(range(len(wordy)), wordy.__getitem__):
            indices = list(run)
            if is_wordy:
                titled = [index for index in indices if _PROGRAM_TABLE.match(str(grid.rows[index][0]))]
                if titled:
                    program_table = " ".join(map(str, grid.rows[titled[-1]][:3])).lower()
                    indices = indices[titled[-1] - indices[0] :]
                best = self._best(grid, indices[-12:], program_table)
                if table and (best or titled):
                    yield table
                    table = None
                if best:
                    layout, headers, start, end = best
                    table, is_open = self._table(grid, layout, headers, start), True
                    indices = list(range(end, indices[-1] + 1))
                elif table and _heads_another(table, grid.rows[indices[-1]]):
                    is_open = False
            if table and is_open:
                table.rows += [grid.rows[index] for index in indices]
                table.lines += [grid.lines[index] for index in indices]
            elif table:
                table.strays += [(grid.lines[index], grid.rows[index]) for index in indices]
        if table:
            yield table

    def _table(self, grid: Grid, layout: Layout, headers: list[Header], start: int) -> Found:
        titles = []
        for row in reversed(grid.rows[max(start - MOST_TITLE_ROWS, 0) : start]):
            if _filled(row) > 1 and all(is_figure(cell) for cell in row[:3] if cell != ""):
                break
            titles.append(row_text(row))
        return Found(layout, grid, headers, list(range(len(headers))), titles[::-1])

    def _best(self, grid: Grid, run: list[int], program_table: str) -> tuple[Layout, list[Header], int, int] | None:
        """The fewest rows of the run that name the most fields and units."""
        best, best_score = None, (0.0, 0)
        layouts = [each for each in self.layouts if not program_table or _stands_under(each, program_table)]
        for start in run if layouts else ():
            for end in range(start + 1, min(start + MOST_HEADER_ROWS, run[-1] + 1) + 1):
                rows = grid.rows[start:end]
                if _filled(rows[0]) < 2 and (len(rows) == 1 or rows[0][0] != ""):
                    break
                if grid.separator == SPACES and len(rows[-1]) != len(rows[0]):
                    break
                self.spent += HEADER_EFFORT + sum(map(len, rows))
                if self.spent > MOST_HEADER_CELLS:
                    raise InputError(say("read.limit:tables", most=MOST_TABLES))
                headers = headers_of(rows)
                for layout in layouts:
                    if (score := (score_of(headers, layout), start - end)) > best_score:
                        best, best_score = (layout, headers, start, end), score
        return best


def _stands_under(layout: Layout, program_table: str) -> bool:
    if layout.program_tables:
        return re.search(layout.program_tables, program_table) is not None
    return not _OF_ANALYSIS.search(program_table)


def score_of(headers: list[Header], layout: Layout) -> float:
    """One for each field that the headers name. Stated units, sure words and the names of points break ties."""
    meanings = meanings_of(headers, layout)
    if layout.lacks(meanings):
        return 0
    # Every table may count its rows, so a column of numbers speaks for no layout.
    unknown = ("", IGNORE, "number")
    known = [(header, meaning) for header, meaning in zip(headers, meanings, strict=True) if meaning not in unknown]
    sure = sum(meaning_of(header, layout)[1] <= 0 for header, _ in known)
    units = sum(
        bool((size := layout.by_meaning[meaning].dimension) and unit_in(header, size)) for header, meaning in known
    )
    points = {point for header, _ in known if (point := point_named(header))}
    # `Dry` below `Unit weight` belongs to the header, though it names no more fields.
    ruled_out = sum(
        meaning == IGNORE and len(header) > 1 and meaning_of(header[:-1], layout)[0] not in ("", IGNORE)
        for header, meaning in zip(headers, meanings, strict=True)
    )
    return len({meaning for _, meaning in known}) + units / 4 + sure / 100 + ((len(points) > 1) + ruled_out) / 10


def _filled(row: Row) -> int:
    return len(row) - row.count("")


def _is_wordy(row: Row) -> bool:
    """Without figures, but for those that head increments (15, 30, 45) or gauges (1, 2, 3, 4)."""
    if is_figure(row[0]) or (float in map(type, row) and 15 not in row and 2 not in row):
        return False
    figures = [text_of(cell) for cell in islice(filter(is_figure, row), 5)]
    if len(figures) == 3 and all(_INCREMENT.fullmatch(each) for each in figures) and "15" in figures[0]:
        return True
    return len(figures) != 1 and figures == ["1", "2", "3", "4"][: len(figures)]


def _heads_another(table: Found, row: Row) -> bool:
    """Words where the table has numbers, and not the same word throughout as in `n/a, n/a`."""
    fields = [table.layout.by_meaning.get(meaning) for meaning in meanings_of(table.headers, table.layout)]
    words = {cell for cell, each in zip(row, fields, strict=False) if each and each.dimension and len(str(cell)) > 1}
    return bool(table.rows) and len({each for each in words if not spell(each) and words_of(str(each)).bare}) > 1


def _strips(table: Found) -> Iterator[Found]:
    """Soundings side by side, each with its own depths or all with the first."""
    if by_point := _columns_by_point(table):
        yield from (_strip(table, strip) for strip in by_point)
        return
    meanings = meanings_of(table.headers, table.layout)
    for meaning in ("depth", "qc", "cone_gauge") if table.layout.kind == "sondir" else ():
        starts = [index for index, each in enumerate(meanings) if each == meaning]
        alike = {
            (words_of(table.headers[index][-1]).unit, meaning_of(table.headers[index], table.layout))
            for index in starts
        }
        if len(starts) > 1 and len(alike) == 1:
            shared = [] if meaning == "depth" else list(range(starts[0]))
            strips = [[*shared, *range(left, right)] for left, right in pairwise([*starts, len(meanings)])]
            if not any(table.layout.lacks([meanings[index] for index in strip]) for strip in strips):
                yield from (_strip(table, strip) for strip in strips)
                return
    yield table


def _columns_by_point(table: Found) -> list[list[int]]:
    """Where headers name their points, as `qc S-1`, `qc S-2`, `JHL S-1`, `JHL S-2`: each point's, with those shared."""
    if table.layout.kind not in ("sondir", "bore_log"):
        return []
    columns: dict[str | None, list[int]] = {None: []}
    for index, header in enumerate(table.headers):
        if header:
            columns.setdefault(point_named(header), []).append(index)
    shared = columns.pop(None)
    strips = [sorted(shared + own) for own in columns.values()]
    for strip in strips:
        meanings = [meaning_of(table.headers[index], table.layout)[0] for index in strip]
        known = [each for each in meanings if each not in ("", IGNORE)]
        if table.layout.lacks(known) or len(set(known)) < len(known):
            return []
    return strips if len(strips) > 1 else []


def _strip(table: Found, positions: list[int]) -> Found:
    while not table.headers[positions[-1]]:
        positions = positions[:-1]
    strip = Found(table.layout, table.grid, [table.headers[index] for index in positions], positions, [])
    strip.titles = [] if strip.point else table.titles
    for line, row in zip(table.lines, table.rows, strict=True):
        if _filled(cells := [row[index] if index < len(row) else "" for index in positions]) > 1:
            strip.rows.append(cells)
            strip.lines.append(line)
    strip.strays, table.strays = table.strays, []
    return strip
