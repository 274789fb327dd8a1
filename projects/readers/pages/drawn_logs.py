"""The rows of a bore log that is drawn to scale, where a stratum or a test has the depth at which it stands."""

from __future__ import annotations

import math
import re
from bisect import bisect
from dataclasses import replace
from itertools import pairwise
from statistics import median

from geotech.records import say
from projects.readers.ground.soils import soil_of
from projects.readers.ground.strata import SPT_LENGTH_M
from projects.readers.headers import IGNORE, meaning_of, unit_in
from projects.readers.numbers import spell
from projects.readers.pages.columns import Column
from projects.readers.pages.frames import Frame
from projects.readers.pages.logs import BLOWS, DEPTHS, TEXTS, boundaries, lines_across, with_ranges_joined
from projects.readers.pages.scales import Scale, scale_of
from projects.readers.pages.sheet import Phrase, Sheet, lines_of
from projects.readers.pages.table import PageTable, Row
from projects.readers.printed import Spot
from projects.readers.units import LENGTH

ROUNDED_TO = 0.05
NEAR_M = 0.3
"""A depth that is written this near to where a boundary is drawn is that boundary's."""

_WRITTEN_RANGE = re.compile(r"\(?(\d{1,2}[.,]\d{1,2}) ?m? ?(?:[-–]|s/d) ?-?(\d{1,2}[.,]\d{1,2}) ?m?\b")


def drawn_log(sheet: Sheet, frame: Frame) -> PageTable | None:
    """None where the log has no scale, or where all stands in the rows of its depths, as in a table."""
    depths = [replace(c, cells=with_ranges_joined(c, sheet.height)) for c in frame.columns if c.meaning in DEPTHS]
    rulers = (column for column in depths if meaning_of(column.header, frame.layout)[0] == "depth")
    scales = [(scale, column) for column in rulers if (scale := scale_of(sheet, frame, column))]
    texts = max(
        (column for column in frame.columns if column.meaning in TEXTS),
        key=lambda column: (any(soil_of(cell.text) for cell in column.cells), column.meaning == "description"),
        default=None,
    )
    if not scales or {"top", "bottom"} <= {column.meaning for column in depths}:
        return None
    scale, ruler = max(scales, key=lambda each: (each[0].step is not None, len(each[0].labels)))
    blows = _columns_of_blows(frame)
    tests = [cell for column in blows for cell in column.cells]
    rules = boundaries(sheet, frame, texts) if texts else []
    if len(depths) == 1 and _is_a_table(sheet, frame, scale, ruler, tests, rules, texts):
        return None
    others = [column for column in depths if column is not ruler]
    if any(_spans_strata(column) for column in others) and _beside(ruler.cells, tests, sheet, 0.5) == len(ruler.cells):
        return None
    at = next((column for column in others if 3 * _beside(column.cells, tests, sheet) > 2 * len(column.cells)), None)
    figures = [
        cell
        for column in depths
        if column is not at and (column is not ruler or not scale.step)
        for cell in column.cells
    ]
    measured = [
        c
        for c in frame.columns
        if c in blows or c.meaning not in (*DEPTHS, *TEXTS, IGNORE, "thickness", "layer", "name")
    ]
    measured = [column for column in measured if column in blows or any(cell.is_figure for cell in column.cells)]
    unit = f"({unit_in(ruler.header, LENGTH) or 'm'})"
    headers = [("Top", unit), ("Bottom", unit), ("Description",), ("SPT depth", unit), *(c.header for c in measured)]
    strata = _strata(sheet, frame, scale, texts, rules, figures) if texts else []
    tested = _tests(sheet, scale, at, measured, blows)
    rows = [(y, [*row, None, *[None] * len(measured)]) for y, row in strata] + [
        (y, [None] * 3 + row) for y, row in tested
    ]
    ordered = [row for _, row in sorted(rows, key=lambda each: each[0])]
    table = PageTable(frame.layout, headers, ordered, [sheet.page.number], sheet.is_recognised, is_to_scale=True)
    table.notes.append(say("read.to_scale"))
    return table


def _spans_strata(column: Column) -> bool:
    ranges = filter(None, (_WRITTEN_RANGE.match(cell.text) for cell in column.cells))
    return any(float(each[2].replace(",", ".")) - float(each[1].replace(",", ".")) > SPT_LENGTH_M for each in ranges)


def _columns_of_blows(frame: Frame) -> list[Column]:
    """With those that a header of blows covers without naming."""
    found: list[Column] = []
    for index, column in enumerate(frame.columns):
        is_covered = not column.header and frame.columns[index - 1] in found and column.cells[0].is_figure
        if column.meaning in BLOWS or is_covered:
            found.append(column)
    return found


def _beside(cells: list[Phrase], others: list[Phrase], sheet: Sheet, reach: float = 1.5) -> int:
    """How many of the cells have one of the others on their line."""
    return sum(any(abs(cell.y - other.y) < reach * sheet.height for other in others) for cell in cells)


def _is_a_table(
    sheet: Sheet,
    frame: Frame,
    scale: Scale,
    ruler: Column,
    tests: list[Phrase],
    rules: list[float],
    texts: Column | None,
) -> bool:
    if _beside(tests, ruler.cells, sheet, 0.5) < len(tests):
        return False
    if rules:
        rows = boundaries(sheet, frame, ruler)
        return (
            bool(scale.step)
            and 2 * len(rows) > len(ruler.cells)
            and all(min(abs(at - row) for row in rows) < 0.4 * sheet.height for at in rules)
        )
    firsts = [paragraph[0] for paragraph in _paragraphs(sheet, texts)] if texts else []
    return _beside(firsts, ruler.cells, sheet, 0.5) == len(firsts)


def _paragraphs(sheet: Sheet, texts: Column) -> list[list[Phrase]]:
    paragraphs: list[list[Phrase]] = []
    for line in lines_of(texts.cells, sheet.height):
        if not paragraphs or line[0].top - paragraphs[-1][-1].bottom > 1.3 * sheet.height:
            paragraphs.append([])
        paragraphs[-1] += line
    return paragraphs


def _strata(
    sheet: Sheet, frame: Frame, scale: Scale, texts: Column, rules: list[float], figures: list[Phrase]
) -> list[tuple[float, Row]]:
    """Each with the level of its top. Where nothing marks a boundary, it is put above the next words, and doubted."""
    written = [
        (found.value, cell)
        for cell in figures
        for text in re.findall(r"\d[\d.,]*", cell.text)
        if (found := spell(text))
    ]
    for cell in texts.cells:
        match = _WRITTEN_RANGE.match(cell.text)
        written += [(float(each.replace(",", ".")), cell) for each in match.groups()] if match else []
    levels = sorted({(value - scale.at_zero) / scale.per_y for value, _ in written})
    inner = rules or [y for y in levels if frame.top + sheet.height < y < frame.bottom - 1.5 * sheet.height]
    is_guess = not inner
    if is_guess:
        inner = [paragraph[0].top - 0.5 * sheet.height for paragraph in _paragraphs(sheet, texts)[1:]]
    edges = [frame.top, *inner, frame.bottom]
    words: list[list[Phrase]] = [[] for _ in edges[1:]]
    for cell in texts.cells:
        words[bisect(inner, cell.y)].append(cell)
    ends = []
    for y in edges:
        true_y, is_clear = _led_to(sheet, frame, texts, y) if y in rules else (y, not (is_guess and y in inner))
        spot = _written_depth(sheet, scale, true_y, written)
        if not spot:
            text = _scaled_depth(sheet, scale, true_y, 1.2 if y in (frame.top, frame.bottom) else 0.3)
            box = (texts.left, y - sheet.height, texts.right, y + sheet.height)
            spot = Spot(text, sheet.page.number, box, float(is_clear))
        ends.append((true_y - 0.3 * sheet.height, spot))
    return [
        (y, [top, bottom, sheet.spot(own)])
        for ((y, top), (_, bottom)), own in zip(pairwise(ends), words, strict=True)
        if own or top.text != bottom.text
    ]


def _led_to(sheet: Sheet, frame: Frame, texts: Column, y: float) -> tuple[float, bool]:
    """Where a stratum is too thin for its words, its rule is drawn lower, and a leader goes up to its true depth."""
    rule = next(rule for rule in sheet.across.between(y, y) if rule.start <= texts.x <= rule.end)
    reach = 0.3 * sheet.height
    for x1, y1, x2, y2 in sheet.slanted:
        for (near_x, near_y), (far_x, far_y) in (((x1, y1), (x2, y2)), ((x2, y2), (x1, y1))):
            if abs(near_x - rule.start) < reach and abs(near_y - y) < reach and far_x < near_x:
                return far_y, True
    sides = sheet.down.crossing(texts.left - 4 * sheet.height, texts.left, y)
    return y, not sides or rule.start < sides[-1] + 0.7 * sheet.height


def _written_depth(sheet: Sheet, scale: Scale, y: float, written: list[tuple[float, Phrase]]) -> Spot | None:
    value, cell = min(written, key=lambda each: abs(each[0] - scale.depth(y)), default=(0, None))
    if not cell or abs(value - scale.depth(y)) > max(NEAR_M, 1.2 * sheet.height * scale.per_y):
        return None
    return Spot(f"{value:.2f}", sheet.page.number, (cell.left, cell.top, cell.right, cell.bottom), cell.sureness)


def _scaled_depth(sheet: Sheet, scale: Scale, y: float, reach: float) -> str:
    """Within `reach` letters' heights of a labelled depth, it is that depth."""
    depth = max(scale.depth(y), 0)
    nearest = round(depth / scale.step) * scale.step if scale.step else 0
    is_round = abs(nearest - depth) < reach * sheet.height * scale.per_y
    return f"{nearest if is_round else round(depth / ROUNDED_TO) * ROUNDED_TO:.2f}"


def _tests(
    sheet: Sheet, scale: Scale, at: Column | None, measured: list[Column], blows: list[Column]
) -> list[tuple[float, Row]]:
    """Each line of figures, with the depth that is written for it, or else that at which it stands."""
    cells = [_with_increments_joined(column, scale, sheet) if column in blows else column.cells for column in measured]
    lines = lines_across(sheet, cells)
    counts = [[spot for spot, column in zip(line, measured, strict=True) if spot and column in blows] for line in lines]
    boxes = [next(filter(None, [*own, *line])).box for own, line in zip(counts, lines, strict=True)]
    levels = [(box[1] + box[3]) / 2 for box in boxes]
    hang = _hang(sheet, scale, [y for y, own in zip(levels, counts, strict=True) if own])
    tests: list[tuple[float, Row]] = []
    for line, own, box, y in zip(lines, counts, boxes, levels, strict=True):
        beside = [cell for cell in at.cells if abs(cell.y - y) < 1.5 * sheet.height] if at else []
        depth = sheet.spot(beside[:1]) or Spot(_scaled_depth(sheet, scale, y - hang, 0.4), sheet.page.number, box)
        tests.append((y - hang, [depth if own else None, *line]))
    return tests


def _hang(sheet: Sheet, scale: Scale, levels: list[float]) -> float:
    """How far below their depths the tests are written, where most of them are a little off the labelled depths."""
    if not scale.step:
        return 0
    offsets = [math.remainder(scale.depth(y), scale.step) / scale.per_y for y in levels]
    near = [each for each in offsets if abs(each) < 1.3 * sheet.height]
    usual = median(near or [0])
    return usual if 2 * sum(abs(each - usual) < 0.3 * sheet.height for each in near) >= len(levels) else 0


def _with_increments_joined(column: Column, scale: Scale, sheet: Sheet) -> list[Phrase]:
    """Three counts above one another, within the length of one test, are its increments."""
    cells, joined = list(column.cells), []
    while cells:
        three = cells[:3]
        is_test = len(three) == 3 and all(cell.text.isdigit() for cell in three)
        if is_test and 2 * sheet.height < three[2].y - three[0].y < min(0.8 / scale.per_y, 4.2 * sheet.height):
            text, sureness = "/".join(cell.text for cell in three), min(cell.sureness for cell in three)
            joined.append(replace(three[1], text=text, sureness=sureness))
            del cells[:3]
        else:
            joined.append(cells.pop(0))
    return joined
