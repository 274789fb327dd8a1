"""The rows of a bore log that is set out as a table, with each stratum's depths written beside it."""

from __future__ import annotations

from bisect import bisect
from dataclasses import replace
from itertools import pairwise

from projects.readers.pages.columns import Column
from projects.readers.pages.frames import Frame
from projects.readers.pages.sheet import Phrase, Sheet
from projects.readers.pages.table import PageTable, Row

DEPTHS = ("top", "depth", "bottom", "spt_depth")
TEXTS = ("description", "soil")
BLOWS = ("n", "increments", "n1", "n2", "n3")


def tabled_log(sheet: Sheet, frame: Frame) -> PageTable:
    """A row for each depth. Further tests within it go on rows of their own, below it."""
    columns = [replace(column, cells=with_ranges_joined(column, sheet.height)) for column in frame.columns]
    depths = min(
        (column for column in columns if column.meaning in DEPTHS),
        key=lambda c: DEPTHS.index(c.meaning),
        default=columns[0],
    )
    anchors = [cell for cell in depths.cells if cell.is_figure] or depths.cells
    edges = _edges(sheet, columns, depths, anchors)
    bands: list[list[list[Phrase]]] = [[[] for _ in columns] for _ in anchors]
    for index, column in enumerate(columns):
        own = boundaries(sheet, frame, column) if column.meaning in TEXTS else []
        for cell in column.cells:
            band = bisect(edges, cell.y)
            # A description in a cell that is merged over several rows belongs to the first of them.
            if own and len(own) < len(edges):
                start = [frame.top, *own][bisect(own, cell.y)]
                band = min(band, next(n for n, anchor in enumerate(anchors) if anchor.y > start or n == band))
            bands[band][index].append(cell)
    rows = [row for band in bands for row in _rows_of_band(sheet, columns, band, columns.index(depths))]
    return PageTable(
        frame.layout, [column.header for column in columns], rows, [sheet.page.number], sheet.is_recognised
    )


def boundaries(sheet: Sheet, frame: Frame, column: Column) -> list[float]:
    """The rules that cross a column within the body. A line under one word is too short for that."""
    margin, inset = 0.8 * sheet.height, 0.2 * (column.right - column.left)
    rules = sheet.across.crossing(
        frame.top + margin, frame.bottom - margin, column.left + inset, column.right - inset / 2
    )
    return [at for before, at in pairwise([frame.top, *rules]) if at - before > 0.5 * sheet.height]


def with_ranges_joined(column: Column, height: float) -> list[Phrase]:
    """`1,50 -` above `1,95`, or beside it, is one cell."""
    cells: list[Phrase] = []
    for cell in sorted(column.cells, key=lambda each: (round(each.y / (0.01 * height)), each.left)):
        before = cells[-1] if cells and column.meaning in DEPTHS else None
        if before and cell.y - before.y < 2.2 * height and before.text.endswith(("-", "–", "s/d")):
            cells[-1] = replace(before, text=f"{before.text} {cell.text}", sureness=min(before.sureness, cell.sureness))
        else:
            cells.append(cell)
    return cells


def _edges(sheet: Sheet, columns: list[Column], depths: Column, anchors: list[Phrase]) -> list[float]:
    """Between each two depths: the rule above the lower, or else the widest gap between the lines of words."""
    others = (cell for column in columns if column.meaning for cell in column.cells)
    spans = sorted((cell.top, cell.bottom) for cell in others)
    edges = []
    for upper, lower in pairwise(anchors):
        reach, gaps = upper.bottom, [(0.0, lower.top - 0.2 * sheet.height)]
        for top, bottom in (span for span in spans if upper.y <= (span[0] + span[1]) / 2 and span[0] <= lower.top):
            gaps.append((round(4 * (top - reach) / sheet.height), (top + reach) / 2))
            reach = max(reach, bottom)
        edges.append([max(gaps)[1], *sheet.across.crossing(upper.y, lower.y, depths.x)][-1])
    return edges


def _rows_of_band(sheet: Sheet, columns: list[Column], band: list[list[Phrase]], depths: int) -> list[Row]:
    of_stratum = [
        index == depths or column.meaning in (*TEXTS, "bottom") or not column.meaning
        for index, column in enumerate(columns)
    ]
    lines = lines_across(sheet, [[] if own else cells for own, cells in zip(of_stratum, band, strict=True)])
    rows: list[Row] = [[sheet.spot(cells) if own else None for own, cells in zip(of_stratum, band, strict=True)]]
    tested = [index for index, column in enumerate(columns) if column.meaning in (*BLOWS, "spt_depth")]
    for line in lines:
        is_clash = any(spot and rows[-1][index] for index, spot in enumerate(line))
        has_two = any(line[index] for index in tested) and any(rows[-1][index] for index in tested)
        if is_clash or (has_two and len(lines) > 2):
            rows.append(line)
        else:
            rows[-1] = [old or new for old, new in zip(rows[-1], line, strict=True)]
    return rows


def lines_across(sheet: Sheet, columns: list[list[Phrase]]) -> list[Row]:
    """The cells of these columns, line by line."""
    lines: list[tuple[float, list[list[Phrase]]]] = []
    for cell, index in sorted(
        ((cell, index) for index, cells in enumerate(columns) for cell in cells), key=lambda e: e[0].y
    ):
        if not lines or cell.y - lines[-1][0] > 0.95 * sheet.height:
            lines.append((cell.y, [[] for _ in columns]))
        lines[-1][1][index].append(cell)
    return [[sheet.spot(cells) for cells in line] for _, line in lines]
