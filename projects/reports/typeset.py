"""A table set for paper, so that it never runs off the page.

Its columns are measured here, and each row goes to the PDF renderer as one cell of text spaced out to them. The
renderer's time goes by the cell, so this is four times faster than a cell for each figure. A long table has several
rows to a cell, with a rule after each such band.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache
from html import escape
from itertools import accumulate
from typing import NamedTuple

from projects.reports.cells import Row, TableText, outcome_class
from projects.reports.fonts import break_lines, text_width

SIZE, SMALL_SIZE = 11.0, 9.5
"""In pixels. All other lengths here are in ems."""

_GAP, _WIDEST_GAP = 1.1, 4.0
_BETWEEN_FOLDS = 2.0
_LONGEST_WORD = 14
_LONGEST_FOLDED_CELL = 24
_MARGINS_PX = 10
KEPT_TOGETHER, _BANDED_IN_A_BLOCK_FROM = 16, 12
_BANDED_FROM, _ROWS_IN_A_BAND = 18, 5
_MOST_ABREAST = 4
_TALLEST_BLOCK, _HALF_A_PAGE = 30, 25
"""In rows. A folded table that would be taller than the first is set in blocks of the second."""
_SPACES = ("\u2007", " ", "\u202f")
_LEFT_TO_RIGHT = "\u200e"

MOST_UNFOLDED_ROWS = 10


class Column(NamedTuple):
    start: float
    width: float
    to_right: bool


class Part(NamedTuple):
    """Some or all of a table's columns, and the `size` of its type. No page may end inside a `block` of rows."""

    table: TableText
    columns: list[Column]
    size: float
    block: int | None


def arranged(table: TableText, width_px: float) -> Iterator[Part]:
    """A narrow table is folded. A wide one takes smaller type, and then parts that repeat its first column."""
    table, block = _folded(table, _room(width_px, SIZE))
    least, most = _needs(table)
    size = SIZE if _span(least) <= _room(width_px, SIZE) else SMALL_SIZE
    room = _room(width_px, size)
    for part in _even_parts(least, room):
        own = _cut(table, part)
        widths = _share([least[each] for each in part], [most[each] for each in part], room)
        yield Part(own, _spread(widths, own, room), size, block)


def typeset(table: TableText, width_px: float, caption: str) -> str:
    """As HTML. The `caption` is repeated with the headings on each page."""
    return "".join(_html(*part, caption) for part in arranged(table, width_px))


def _even_parts(widths: list[float], room: float) -> list[list[int]]:
    """The columns in as few parts as fit, and those about equally wide, so that no column is left on its own."""

    def filled(limit: float) -> list[list[int]]:
        parts = [[0]]
        for index in range(1, len(widths)):
            if len(parts[-1]) > 1 and _span([widths[each] for each in (*parts[-1], index)]) > limit:
                parts.append([0])
            parts[-1].append(index)
        return parts

    fewest = filled(room)
    narrower = (filled(room * percent / 100) for percent in range(50, 100, 2) if len(fewest) > 1)
    return next((parts for parts in narrower if len(parts) == len(fewest)), fewest)


def _folded(table: TableText, room: float) -> tuple[TableText, int | None]:
    """A long, narrow table runs down the left of a block, and goes on to the right. One row in six may wrap.

    It also gives the rows in a block. No page may end inside one, or the reader would have to turn back.
    """
    if len(table.rows) <= MOST_UNFOLDED_ROWS or any(kind for kind, _ in table.rows):
        return table, None
    least, most = _needs(table)
    columns = zip(*(cells for _, cells in table.rows), strict=True)
    usual = [sorted(text_width(cell, 1) for cell in cells)[len(cells) * 5 // 6] for cells in columns]
    wide = _span([max(pair) for pair in zip(least, usual, strict=True)]) + 2 * _GAP + 1
    count = min(int((room + 2 * _GAP) / wide), _MOST_ABREAST, len(table.rows) // 4)
    if count < 2 or max(most) > _LONGEST_FOLDED_CELL:
        return table, None
    block = _TALLEST_BLOCK if len(table.rows) <= count * _TALLEST_BLOCK else _HALF_A_PAGE
    rows = []
    for first in range(0, len(table.rows), count * block):
        cells = [cells for _, cells in table.rows[first : first + count * block]]
        height = -(-len(cells) // count)
        cells += [[""] * len(table.heads)] * count
        rows += [
            Row("", [cell for place in range(count) for cell in ("", *cells[start + place * height])][1:])
            for start in range(height)
        ]
    return TableText((["", *table.heads] * count)[1:], ([False, *table.numeric] * count)[1:], rows), block


def _cut(table: TableText, part: list[int]) -> TableText:
    def kept(cells: list[str]) -> list[str]:
        gap = len(table.heads) - len(cells)
        return [cells[0], *(cells[index - gap] for index in part if index > gap)]

    rows = [Row(kind, kept(cells)) for kind, cells in table.rows]
    return TableText(kept(table.heads), [table.numeric[index] for index in part], rows)


def _needs(table: TableText) -> tuple[list[float], list[float]]:
    """For each column, the width below which it breaks a word or reads badly, and the width that needs no wrapping."""
    least, most = [], []
    for index, head in enumerate(table.heads):
        lines = {
            (line, bool(kind))
            for kind, cells in table.rows
            if (place := index - len(table.heads) + len(cells)) > 0 or len(cells) == len(table.heads)
            for line in cells[place].split("\n")
        }
        word = max(text_width(word, 1, bold) for line, bold in (*lines, (head, True)) for word in line.split(" "))
        most.append(max([word, text_width(head, 0.6, True), *(text_width(line, 1, bold) for line, bold in lines)]))
        least.append(max(min(word, _LONGEST_WORD), min(most[-1] / 4, 9)))
        most[-1] = most[-1] or _BETWEEN_FOLDS
    return least, most


def _room(width_px: float, size: float) -> float:
    return (width_px - _MARGINS_PX) / size


def _span(widths: Sequence[float]) -> float:
    return sum(widths) + _GAP * (len(widths) - 1)


def _share(least: list[float], most: list[float], room: float) -> list[float]:
    """Short columns get all that they ask for, and long ones share the rest."""
    if _span(most) <= room:
        return most
    widths, spare = list(least), room - _span(least)
    if spare <= 0:
        return [each + spare * each / sum(least) for each in least]
    waiting = sorted(range(len(least)), key=lambda index: most[index] - least[index])
    for place, index in enumerate(waiting):
        wants = [max(most[each] - least[each], 1e-6) ** 0.5 for each in waiting[place:]]
        given = min(most[index] - least[index], spare * wants[0] / sum(wants))
        widths[index] += given
        spare -= given
    return widths


def _spread(widths: list[float], table: TableText, room: float) -> list[Column]:
    """Room to spare unwraps the headings, and then widens the gaps alike. The rest goes to the long columns of text."""
    for head in sorted(dict.fromkeys(table.heads), key=len):
        whole = text_width(head, 1, True)
        wider = [max(width, whole) if own == head else width for width, own in zip(widths, table.heads, strict=True)]
        if _span(wider) + _GAP * len(widths) / 2 <= room:
            widths = wider
    of_text = [0.0 if numeric else width for width, numeric in zip(widths, table.numeric, strict=True)]
    of_text = [width if 3 * width >= max(of_text) else 0.0 for width in of_text]
    gaps = len(widths) - 1
    gap = min((room - sum(widths)) / max(gaps, 1), _WIDEST_GAP if any(of_text) else room)
    spare = room - sum(widths) - gap * gaps
    widths = [width + spare * text / (sum(of_text) or 1) for width, text in zip(widths, of_text, strict=True)]
    starts = accumulate((each + gap for each in widths), initial=0.0)
    return [Column(*each) for each in zip(starts, widths, table.numeric, strict=False)]


def _html(table: TableText, columns: list[Column], size: float, block: int | None, caption: str) -> str:
    coloured = ("fails", "passes") if len(table.rows) <= 40 and len(columns) < 10 else ("fails",)
    rows = []
    for kind, cells in table.rows:
        gap = len(columns) - len(cells)
        spanning = Column(0.0, columns[gap].start + columns[gap].width, len(cells) > 1)
        rows.append((kind, _lines(cells, [spanning, *columns[gap + 1 :]] if gap else columns, bool(kind), coloured)))
    head = f'<tr><th class="caption">{escape(caption)}</th></tr>' if caption else ""
    head += f"<tr><th>{_lines(table.heads, columns, True, (), from_below=True)}</th></tr>"
    style = "short" if block or len(rows) <= KEPT_TOGETHER else "long"
    banded = len(rows) >= (_BANDED_IN_A_BLOCK_FROM if block else _BANDED_FROM) and not any(
        kind or "\n" in text for kind, text in rows
    )
    if banded:
        style = "banded short" if block else "banded"
    html = []
    for part in _batches(rows, block) if block else [rows]:
        if banded:
            part = [("", "\n".join(text for _, text in band)) for band in _batches(part, _ROWS_IN_A_BAND)]
        html.append(f'<table class="set {style}" style="font-size:{size}px"><thead>{head}</thead>')
        html += [
            f'<tr class="{kind}"><td>{text}</td></tr>' if kind else f"<tr><td>{text}</td></tr>" for kind, text in part
        ]
        html.append("</table>")
    return "".join(html)


def _batches(rows: list[tuple[str, str]], count: int) -> list[list[tuple[str, str]]]:
    return [rows[start : start + count] for start in range(0, len(rows), count)]


def _lines(
    cells: list[str], columns: list[Column], bold: bool, coloured: Sequence[str], from_below: bool = False
) -> str:
    """One row."""
    broken = [break_lines(cell, 1, column.width + 0.01, bold) for cell, column in zip(cells, columns, strict=True)]
    count = max(map(len, broken))
    if from_below:
        broken = [[""] * (count - len(each)) + each for each in broken]
    lines = []
    for index in range(count):
        line, reached = "", 0.0
        for parts, (start, width, to_right) in zip(broken, columns, strict=True):
            if text := parts[index] if index < len(parts) else "":
                length = text_width(text, 1, bold)
                spaces, taken = _spaces(round(start + to_right * (width - length) - reached, 2), bold)
                line += spaces + _marked_up(text, outcome_class(parts[0]), coloured)
                reached += taken + length
        lines.append(line)
    return "\n".join(lines)


def _marked_up(text: str, outcome: str, coloured: Sequence[str]) -> str:
    """A name in Arabic script would otherwise turn the figures after it around."""
    if not text.isascii() and any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in text):
        text += _LEFT_TO_RIGHT
    return f'<span class="{outcome}">{escape(text)}</span>' if outcome in coloured else escape(text)


@lru_cache(maxsize=8192)
def _spaces(length: float, bold: bool) -> tuple[str, float]:
    """Spaces as near to a length as they can come, and their own length."""
    wide, middling, thin = (text_width(space, 1, bold) for space in _SPACES)
    mixes = [(max(round((length - m * middling - t * thin) / wide), 0), m, t) for m in range(3) for t in range(4)]
    counts = min(mixes, key=lambda mix: abs(length - mix[0] * wide - mix[1] * middling - mix[2] * thin))
    spaces = "".join(space * count for space, count in zip(_SPACES, counts, strict=True))
    return spaces, text_width(spaces, 1, bold)
