"""The rows of the sondir tables in a frame. Blocks that stand side by side become tables of their own."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Iterator
from itertools import pairwise
from statistics import median

from projects.readers.pages.columns import Column
from projects.readers.pages.frames import Frame
from projects.readers.pages.sheet import Phrase, Sheet
from projects.readers.pages.table import PageTable
from projects.readers.tables.titles import point_named


def sondir_tables(sheet: Sheet, frame: Frame, above: list[Phrase]) -> Iterator[PageTable]:
    """`above` are the titles, of which one may name each block."""
    blocks = [block for block in _blocks(frame) if not frame.layout.lacks([column.meaning for column in block])]
    named = [(phrase, name) for phrase in above if len(phrase.text) < 40 and (name := point_named([phrase.text]))]
    for block in blocks:
        rows = [[sheet.spot(cell) for cell in row] for row in _rows(block, sheet.height)]
        # A lone figure at the foot is the page's number, or a depth that the form has and the sounding has not.
        while rows and sum(map(bool, rows[-1])) < 2:
            rows.pop()
        table = PageTable(
            frame.layout, [column.header for column in block], rows, [sheet.page.number], sheet.is_recognised
        )
        table.name = point_named(cell for column in block[1:] for cell in column.header)
        if not table.name and len(blocks) > 1 and len({name for _, name in named}) == len(blocks):
            table.name = sorted({name: phrase.x for phrase, name in named}.items(), key=lambda each: each[1])[
                blocks.index(block)
            ][0]
        yield table


def _blocks(frame: Frame) -> list[list[Column]]:
    """Each with depths of its own, or all with the first."""
    columns = [column for column in frame.columns if column.meaning or not _counts_rows(column)]
    for meaning in ("depth", "cone_gauge", "qc"):
        starts = [index for index, column in enumerate(columns) if column.meaning == meaning]
        names = {point_named(columns[index].header) for index in starts}
        if len(starts) > 1 and (meaning == "depth" or len(names) > 1):
            shared = [] if meaning == "depth" else columns[: starts[0]]
            blocks = [shared + columns[start:end] for start, end in pairwise([*starts, len(columns)])]
            # A second column of depths with no readings of its own holds levels.
            if sum(not frame.layout.lacks([column.meaning for column in block]) for block in blocks) > 1:
                return blocks
    return [columns]


def _counts_rows(column: Column) -> bool:
    values = [cell.value or 0 for cell in column.cells]
    return sum(lower == upper + 1 for upper, lower in pairwise(values)) > 0.8 * len(values)


def _rows(columns: list[Column], height: float) -> list[list[list[Phrase]]]:
    """Each cell joins the row that has reached its level, from the left. So a row is followed where the paper curls."""
    longest = max(columns, key=lambda column: len(column.cells)).cells
    steps = [lower.y - upper.y for upper, lower in pairwise(longest) if lower.y - upper.y > 0.6 * height]
    reach = 0.45 * median(steps or [2 * height])
    levels: list[float] = []
    rows: list[list[list[Phrase]]] = []
    for index, column in enumerate(columns):
        for cell in column.cells:
            after = bisect(levels, cell.y)
            at = min(
                range(max(after - 1, 0), min(after + 1, len(levels))),
                key=lambda n: abs(levels[n] - cell.y),
                default=None,
            )
            if at is None or abs(levels[at] - cell.y) > reach:
                levels.insert(at := after, cell.y)
                rows.insert(at, [[] for _ in columns])
            levels[at] = cell.y
            rows[at][index].append(cell)
    return rows
