"""Sorts the rows below a header: data, totals, and the notes and numbering that a printed form has."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from geotech.records import say
from geotech.records.messages import column_letters
from projects.readers.delimited import SPACES
from projects.readers.headers import IGNORE, meanings_of, row_text, text_of, words_of
from projects.readers.numbers import spell
from projects.readers.part import Part
from projects.readers.tables.finder import Found, has_figure, is_figure
from projects.readers.tables.titles import point_named
from projects.readers.text import tidy
from projects.readers.workbook import Row

_SUM = r"(?:grand |sub ?)?(?:totals?|jumlah|sum|summation|σ)"
_TOTAL = re.compile(rf"(?:(?P<sum>{_SUM})|rata-? ?rata|average|mean)\b[^\d]{{0,30}}", re.I)


class Total(NamedTuple):
    line: int
    cells: Row
    rows_above: int


@dataclass
class Rows:
    titles: list[str]
    """With the notes among the rows."""
    data: list[Row] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    totals: list[Total] = field(default_factory=list)
    labels: dict[int, str] = field(default_factory=dict)
    """The points that notes name, by the row at which each starts."""


def sort_rows(found: Found, part: Part) -> Rows:
    rows, width = Rows(list(found.titles)), len(found.headers)
    meanings = meanings_of(found.headers, found.layout)
    named = [bool(meaning) and meaning != IGNORE for meaning in meanings]
    if found.printed:
        # On a page, the rows of the body have been told from the rest by where they stand.
        return Rows(rows.titles, list(_corrected(found, part)), list(found.lines))
    for index, (line, row) in enumerate(zip(found.lines, found.rows, strict=True)):
        first = row[0] if row[0] != "" else next(cell for cell in row if cell != "")
        total = _TOTAL.fullmatch(first) if isinstance(first, str) else None
        # Under the header of cases, `Total dead` is a case.
        if total and meanings[row.index(first) :][:1] != ["case"]:
            part.leave_out(line, row, say("read.left.total"), expected=True)
            rows.totals += [Total(line, row, len(rows.data))] if total["sum"] else []
        elif not rows.data and numbers_the_columns(row, found.rows[index + 1 : index + 2]):
            part.leave_out(line, row, say("read.left.numbering"), expected=True)
        elif not rows.data and _holds_units(row):
            part.leave_out(line, row, say("read.left.units"))
        elif isinstance(first, str) and not first[0].isdigit() and _is_note(row, named):
            rows.titles.append(row_text(row))
            if point := point_named(rows.titles[-1:]):
                rows.labels[len(rows.data)] = point
            part.leave_out(line, row, say("read.left.note"), expected=True)
        elif len(row) != width and _is_ragged(row, width, found.grid.separator):
            part.refuse(say("read.ragged", count=len(row), expected=width), line)
        else:
            rows.data.append(row)
            rows.lines.append(line)
    for line, row in found.strays:
        rows.titles += [row_text(row)] if len(rows.titles) < 100 else []
        part.leave_out(line, row, say("read.left.stray"), sum(map(is_figure, row)) < 2)
    return rows


def _corrected(found: Found, part: Part) -> Iterator[Row]:
    """`cell.B12` puts a figure in that cell, or confirms the one that is there. A dash empties it."""
    assert found.printed
    is_answered = any("cell." in key for key in part.answers.given)
    for line, row in zip(found.lines, found.rows, strict=True):
        cells = list(row)
        for index in range(len(row)) if is_answered else ():
            if (answer := part.answers.get(part.number, f"cell.{column_letters(index)}{line}")) is not None:
                found.printed.answered[line, index] = cells[index] = _with_mark_of(found, tidy(answer)[:500])
        yield cells


def _with_mark_of(found: Found, answer: str) -> str:
    """The user may type 1,5 into a table of 1.5."""
    number = spell(answer)
    marks = Counter(each.mark for row in found.rows[:20] for cell in row if (each := spell(cell)) and each.mark)
    if not number or number.doubtful or not marks:
        return answer
    return f"{number.value:.10g}".replace(".", marks.most_common(1)[0][0])


def _holds_units(row: Row) -> bool:
    filled = [str(cell) for cell in row if cell != ""]
    return len(filled) > 1 and all(not words_of(cell).bare or cell[0] in "([" for cell in filled)


def _is_note(row: Row, named: list[bool]) -> bool:
    if has_figure(row):
        return False
    filled = [index for index, cell in enumerate(row) if cell != ""]
    return len(filled) < 3 or not all(index < len(named) and named[index] for index in filled[:3])


def numbers_the_columns(row: Row, below: Sequence[Row]) -> bool:
    """Printed forms number their columns 1, 2, 3 … below the header. Above a row numbered 2, that is data."""
    if any(text_of(each[0]) == "2" for each in below):
        return False
    texts = [text_of(cell).partition("=")[0].strip("()[] ") for cell in row if cell != ""]
    return len(texts) > 2 and texts == [str(n + 1) for n in range(len(texts))]


def _is_ragged(row: Row, width: int, separator: str) -> bool:
    """Where commas or spaces part the cells, one cell too many or too few shifts every number after it."""
    if separator == SPACES:
        return True
    return separator == "," and any(map(is_figure, row[width:]))
