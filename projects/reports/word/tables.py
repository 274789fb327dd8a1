"""A table for Word, in the columns that `typeset.py` gives it in the PDF."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from projects.reports.blocks import Tabulation
from projects.reports.cells import Row, outcome_class
from projects.reports.palette import ACCENT, MUTED, PALE
from projects.reports.typeset import KEPT_TOGETHER, SIZE, Part, arranged
from projects.reports.word import tags

_HEAD = f'<w:tcBorders>{tags.rules(MUTED, 6, "bottom")}</w:tcBorders><w:vAlign w:val="bottom"/>'
_LETTERS = {"head": tags.colour(MUTED), "division": tags.colour(ACCENT)}


def tables(block: Tabulation, width: float, ids: Mapping[str, str]) -> Iterator[str]:
    """One, or more where it is too wide for the page or is folded in blocks. Headings repeat on each page."""
    for part in arranged(block.table, width):
        widths, rows = _widths(part, width), part.table.rows
        count = part.block or len(rows) or 1
        for start in range(0, len(rows) or 1, count):
            own = rows[start : start + count]
            kept = _kept_with_next(own, is_whole=bool(part.block), has_note=bool(block.note))
            head = tags.row(_cells(Row("head", part.table.heads), part, widths, ids, True), "<w:tblHeader/>")
            body = (tags.row(_cells(each, part, widths, ids, keep)) for each, keep in zip(own, kept, strict=True))
            yield tags.table(ids["data"], widths, [head, *body])


def _widths(part: Part, width: float) -> list[float]:
    """Each column reaches halfway across the gaps beside it."""
    middles = [(one.start + one.width + other.start) / 2 * part.size + 5 for one, other in pairwise(part.columns)]
    return [right - left for left, right in pairwise([0, *middles, width])]


def _kept_with_next(rows: Sequence[Row], *, is_whole: bool, has_note: bool) -> list[bool]:
    """A short table stays on one page. A long one leaves no row alone, and no heading or sum apart from its rows."""
    is_whole = is_whole or len(rows) <= KEPT_TOGETHER
    kept = [
        is_whole or place in (0, len(rows) - 2) or one.kind == "division" or other.kind in ("sum", "marked")
        for place, (one, other) in enumerate(pairwise(rows))
    ]
    return [*kept, has_note][: len(rows)]


def _cells(row: Row, part: Part, widths: list[float], ids: Mapping[str, str], keep: bool) -> Iterator[str]:
    gap = len(widths) - len(row.cells)
    look = {"head": _HEAD, "marked": tags.shading(PALE)}.get(row.kind, "")
    size = f'<w:sz w:val="{round(1.5 * part.size)}"/>' * (part.size != SIZE)
    for place, text in enumerate(row.cells):
        spans = bool(gap) and not place
        to_right = len(row.cells) > 1 if spans else part.table.numeric[place + gap]
        outcome = outcome_class(text)
        letters = f'<w:rStyle w:val="{ids[outcome]}"/>' if outcome else ""
        letters += "<w:b/>" * bool(row.kind) + _LETTERS.get(row.kind, "") + size
        follows_a_figure = place > 0 and part.table.numeric[place + gap - 1] and not to_right
        properties = tags.KEEP_WITH_NEXT * keep + '<w:ind w:left="45"/>' * follows_a_figure
        line = tags.paragraph(ids["figure" if to_right else "cell"], tags.run(text, letters), properties)
        span = f'<w:gridSpan w:val="{gap + 1}"/>' * spans
        yield tags.cell(sum(widths[: gap + 1]) if spans else widths[place + gap], line, span + look)
