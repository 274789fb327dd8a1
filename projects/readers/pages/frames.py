"""Finds where a table stands on a page: its header, its body and its columns.

A table is looked for under each word for depth, and under each word for the cone's resistance.
"""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, replace
from itertools import pairwise
from statistics import median

from projects.readers.ground.bore_log import BORE_LOG
from projects.readers.ground.soils import soil_of
from projects.readers.ground.sondir import SONDIR
from projects.readers.headers import Layout, meaning_of, meanings_of, words_of
from projects.readers.pages.columns import Column, columns_of, headed, word_by_word
from projects.readers.pages.sheet import Phrase, Sheet, lines_of
from projects.readers.tables.finder import score_of
from projects.readers.tables.titles import is_point

MOST_SEEDS = 40
MOST_LINES_ABOVE = 5
FAR = float("inf")

_OF_A_TITLE = re.compile(r":|\d[.,/]\d\d|\b(?:pro[yj]e[ck]t?|lo[ck]a[st]i\w*|tanggal|titik|muka air|gwl|mat)\b", re.I)
_END_OF_HOLE = re.compile(
    r"end of (?:bor|hole|log)|e\.?o\.?b\b|(?:akhir|dasar) (?:pe\w*)?(?:bor|lubang)|bottom of", re.I
)


@dataclass
class Frame:
    layout: Layout
    columns: list[Column]
    header_top: float
    top: float
    bottom: float


def frames_of(sheet: Sheet) -> list[Frame]:
    frames: list[Frame] = []
    seeds = [phrase for phrase in sheet.phrases if _heads_depths(phrase)]
    seeds += [phrase for phrase in sheet.phrases if _means(phrase, SONDIR, "qc", "cone_gauge")]
    for seed in [seed for seed in seeds if not _is_a_label(sheet, seed)][:MOST_SEEDS]:
        if not any(frame.header_top <= seed.y <= frame.bottom for frame in frames):
            frames += filter(None, [_frame_under(sheet, seed, seeds)])
    return sorted(frames, key=lambda frame: frame.top)


def continued_frame(sheet: Sheet, before: Frame, until: float) -> Frame | None:
    """The rows at the top of a page that has no header of its own. They take the headers of the page before."""
    phrases = [phrase for phrase in sheet.phrases if phrase.y < until and not phrase.turn]
    least = 2 if before.layout is BORE_LOG else max(2, (len(before.columns) + 1) // 2 - 1)
    full = [line for line in lines_of(phrases, sheet.height) if sum(each.is_figure for each in line) >= least]
    full = [line for line in full if not any(":" in each.text for each in line)]
    if not full:
        return None
    first = next(each for each in full[0] if each.is_figure)
    stack = _stack_from(sheet, first, phrases, is_log=before.layout is BORE_LOG)
    top, bottom = _extent(sheet, before.layout, stack, first.top - 0.3 * sheet.height)
    if before.layout is BORE_LOG:
        top = min(sheet.across.crossing(top - 8 * sheet.height, top + 0.3 * sheet.height, first.x)[-1:] or [top])
    columns = _body_columns(sheet, before.layout, stack, top, min(bottom, until))
    if len(columns) == len(before.columns):
        pairs = list(zip(columns, before.columns, strict=True))
    else:
        pairs = [
            (own, old) for own in columns for old in before.columns if own.left < old.right and old.left < own.right
        ]
    if sheet.is_recognised and len(columns) != len(before.columns):
        pairs = list(zip(columns, before.columns, strict=False)) if _fills_first_blocks(columns, before) else pairs
    found = [replace(own, header=old.header, meaning=old.meaning) for own, old in pairs]
    if len({id(old) for _, old in pairs}) < len(pairs) or before.layout.lacks([column.meaning for column in found]):
        return None
    return Frame(before.layout, found, top, top, bottom)


def _fills_first_blocks(columns: list[Column], before: Frame) -> bool:
    return len(columns) < len(before.columns) and before.columns[len(columns)].meaning == "depth"


def _means(phrase: Phrase, layout: Layout, *meanings: str) -> bool:
    return len(phrase.text) < 45 and not phrase.is_figure and meaning_of((phrase.text,), layout)[0] in meanings


def _heads_depths(phrase: Phrase) -> bool:
    return _means(phrase, SONDIR, "depth") or _means(phrase, BORE_LOG, "depth", "top")


def _is_a_label(sheet: Sheet, phrase: Phrase) -> bool:
    """As in `Kedalaman : 20 m`."""
    nearest = next((other for other in sheet.line_of(phrase) if other.left > phrase.left), phrase)
    return ":" in phrase.text or nearest.text.startswith(":")


def _frame_under(sheet: Sheet, seed: Phrase, seeds: list[Phrase]) -> Frame | None:
    height = sheet.height
    near = [
        each for each in sheet.phrases if each.top < seed.bottom + 5 * height and each.bottom > seed.top - 4 * height
    ]
    is_sondir = any(_means(each, SONDIR, "qc", "cone_gauge") for each in near)
    # A sondir table may describe its soils too.
    is_log = any(_means(each, BORE_LOG, "n", "n2", *["description", "soil"] * (not is_sondir)) for each in near)
    for layout in [SONDIR] * (is_sondir or not is_log) + [BORE_LOG] * is_log:
        stack, header_bottom = _stack_under(sheet, seed, layout is BORE_LOG)
        if not stack:
            continue
        top = stack[0].top - 0.3 * height
        if layout is BORE_LOG:
            top = _top_of_log(sheet, seed, header_bottom, top)
        else:
            # Of soundings side by side, a later one may go deeper.
            others = (
                each for each in seeds if each is not seed and abs(each.y - seed.y) < height and _heads_depths(each)
            )
            beside = (_stack_under(sheet, other, False)[0] for other in others)
            stack = max([stack, *(each for each in beside if each and abs(each[0].y - stack[0].y) < height)], key=len)
        top, bottom = _extent(sheet, layout, stack, top)
        if frame := _with_header(
            sheet, seed, Frame(layout, _body_columns(sheet, layout, stack, top, bottom), 0, top, bottom)
        ):
            return frame
    return None


def _stack_under(sheet: Sheet, seed: Phrase, is_log: bool) -> tuple[list[Phrase], float]:
    """The figures below a header, and where the header ends."""
    cell, height = sheet.cell_around(seed), sheet.height
    narrow = cell and cell[1] - cell[0] < seed.right - seed.left + 12 * height
    below = [each for each in sheet.between(seed.y) if each.top > seed.bottom - 0.3 * height and each is not seed]
    for slack in (0.5, 3, 7, 16):
        left, right = cell if cell and narrow else (seed.left - slack * height, seed.right + slack * height)
        bottom = seed.bottom
        under = [each for each in below if (left < each.x < right if narrow else each.overlaps(left, right))]
        for phrase in under[:12]:
            if phrase.top - bottom > (60 if is_log else 9) * height or len(phrase.text) > 45:
                break
            if phrase.is_figure and not _numbers_the_columns(sheet, phrase):
                line = [each for each in under if each.is_figure and abs(each.y - phrase.y) < 0.6 * height]
                first = min(line, key=lambda each: each.left if narrow else abs(each.x - seed.x))
                return _stack_from(sheet, first, below, is_log), bottom
            bottom = phrase.bottom if phrase.top - bottom < 4 * height else bottom
    return [], seed.bottom


def _numbers_the_columns(sheet: Sheet, phrase: Phrase) -> bool:
    line = sheet.line_of(phrase)
    numbers = [re.match(r"[(\[]?(\d{1,2})(?![\d.,])", each.text) for each in line]
    counted = [int(match[1]) for match in numbers if match]
    steps = sum(lower == upper + 1 for upper, lower in pairwise(counted))
    below = (each for each in sheet.between(phrase.bottom) if each.overlaps(line[0].left, line[0].right))
    is_first_of_rows = next(below, phrase).text == "2"
    return len(counted) > 2 and counted[0] <= 1 and steps >= max(0.7 * (len(line) - 1), 2) and not is_first_of_rows


def _stack_from(sheet: Sheet, first: Phrase, phrases: list[Phrase], is_log: bool) -> list[Phrase]:
    """A column of figures, down to the next header, the first words below it, or a gap of several rows."""
    stack, is_interrupted = [first], False
    for phrase in phrases:
        slack = 0.5 * sheet.height
        if phrase.y < stack[-1].y + slack or not phrase.overlaps(stack[-1].left - slack, stack[-1].right + slack):
            continue
        pitch = median([lower.y - upper.y for upper, lower in pairwise(stack[:9])] or [3 * sheet.height])
        if (not is_log and phrase.y - stack[-1].y > 4.5 * pitch) or (_heads_depths(phrase) and len(phrase.text) > 1):
            break
        if not phrase.is_figure:
            is_interrupted |= len(phrase.text) > 5
        elif is_interrupted and not (phrase.value or FAR) > (stack[-1].value or 0):
            break
        else:
            stack.append(phrase)
            is_interrupted = False
    return stack


def _top_of_log(sheet: Sheet, seed: Phrase, header_bottom: float, first_depth: float) -> float:
    """A log's first depth may be far below its header. Its body starts at the rule, or else at its first soil."""
    height = sheet.height
    soils = (each.top for each in sheet.phrases if each.top > header_bottom and soil_of(each.text))
    top = min(first_depth, next(soils, FAR) - 0.3 * height)
    rules = sheet.across.crossing(header_bottom, top + 1.1 * height, seed.x - height, seed.x + height)
    return min(rules[0], first_depth + 0.3 * height) if rules else top


def _extent(sheet: Sheet, layout: Layout, stack: list[Phrase], top: float) -> tuple[float, float]:
    last, height = stack[-1], sheet.height
    if layout is SONDIR:
        return top, last.bottom + 0.4 * height
    below = [each for each in sheet.phrases if each.y > last.y + 0.6 * height]
    words = (each for each in below if len(each.text) > 5 and each.overlaps(last.left - height, last.right + height))
    footer = next((each.top for each in words), FAR)
    beside = [rule.end for rule in sheet.down.between(last.right, FAR) if rule.start < last.top - height < rule.end][:3]
    if beside:
        bottom = median(beside)
        return top, bottom if bottom < footer else max(sheet.across.crossing(last.y, footer, last.x), default=footer)
    bottom = last.bottom
    for phrase in below:
        if phrase.top >= footer or phrase.top - bottom > 2.5 * height:
            break
        bottom = phrase.bottom
    return top, bottom + 0.4 * height


def _body_columns(sheet: Sheet, layout: Layout, stack: list[Phrase], top: float, bottom: float) -> list[Column]:
    height = sheet.height
    inside = sheet.between(top, bottom + 0.3 * height)
    body = [each for each in inside if not each.turn and each.bottom - each.top < 2.2 * height]
    if layout is BORE_LOG:
        return columns_of(sheet, [each for each in body if not _END_OF_HOLE.search(each.text)], top, bottom)
    body = [each for each in body if each.is_figure or len(each.text) < 8]
    pitch = median([lower.y - upper.y for upper, lower in pairwise(stack)] or [2 * height])
    return [column for column in columns_of(sheet, body, top, bottom) if _is_of_the_table(column, stack, pitch)]


def _is_of_the_table(column: Column, stack: list[Phrase], pitch: float) -> bool:
    """The labels of a chart beside the table do not stand on row after row."""
    cells = column.cells
    if all(is_point(cell.text) for cell in cells):
        return True
    follow = sum(0.6 * pitch < lower.y - upper.y < 1.4 * pitch for upper, lower in pairwise(cells))
    starts_with_it = abs(cells[0].y - stack[0].y) < 1.4 * pitch
    is_regular = 2 * follow >= len(cells) - 1 and (len(cells) > 3 or starts_with_it)
    return is_regular and 2 * sum(cell.is_figure or cell.text in "-–" for cell in cells) >= len(cells)


def _with_header(sheet: Sheet, seed: Phrase, frame: Frame) -> Frame | None:
    """The header is as many lines as name the most columns. Of those that name as many, it is the most."""
    tried = []
    above = [each for each in sheet.phrases if each.y < frame.top and not _is_numbering(sheet, each)]
    columns, labels, charted = _without_chart(sheet, frame, seed)
    for top in _tops_of_header(sheet, seed, above):
        heading = [each for each in above if each.y >= top and each not in labels]
        split = word_by_word(heading, columns)
        for phrases in [heading, *([split] if len(split) > len(heading) else [])]:
            found = _with_meanings(headed(sheet, columns, phrases, frame.layout), charted, frame.layout)
            tried.append((score_of([column.header for column in found], frame.layout), top, found))
    best = max(score for score, _, _ in tried)
    _, top, columns = min((each for each in tried if each[0] > best - 0.09), key=lambda each: each[1])
    return replace(frame, columns=columns, header_top=top) if best else None


def _is_numbering(sheet: Sheet, phrase: Phrase) -> bool:
    """The numbers of a form's columns, or the letters of a spreadsheet's."""
    if not re.fullmatch(r"[A-Z]|[(\[]?\d{1,2}[)\]]?(?: ?=.*)?", phrase.text):
        return False
    line = "".join(each.text for each in sheet.line_of(phrase))
    return (len(line) > 2 and line in "ABCDEFGHIJKLMNOPQRSTUVWXYZ") or _numbers_the_columns(sheet, phrase)


def _tops_of_header(sheet: Sheet, seed: Phrase, above: list[Phrase]) -> list[float]:
    height = sheet.height
    ruled = sheet.across.crossing(seed.top - 9 * height, seed.top, seed.x)[-1:]
    is_plain = ruled and not any(":" in each.text for each in above if each.y > ruled[0])
    tops = [ruled[0] if is_plain else seed.top]
    edge = min([seed.top, *(each.top for each in above if each.y >= tops[0])])
    for line in lines_of((each for each in above if each.y < tops[0]), height)[::-1][:MOST_LINES_ABOVE]:
        is_title = any(_OF_A_TITLE.search(each.text) or len(each.text) > 45 for each in line)
        # Above a ruled header, only what is in a ruled cell belongs to it.
        is_outside = is_plain and len(line) < 2 and not sheet.cell_around(line[0])
        if is_title or is_outside or edge - max(each.bottom for each in line) > 2.2 * height:
            break
        tops.append(edge := min(each.top for each in line))
    return tops


def _without_chart(sheet: Sheet, frame: Frame, seed: Phrase) -> tuple[list[Column], list[Phrase], list[Phrase]]:
    """A log's chart of N has a scale such as 0, 10, 20 above it. Gives the other columns, that scale and its labels."""
    height = sheet.height
    near = (each for each in sheet.phrases if seed.top - 3 * height < each.y < frame.top + 3 * height)
    for line in lines_of((each for each in near if each.value is not None), height) if frame.layout is BORE_LOG else ():
        steps = [(upper, lower, (lower.value or 0) - (upper.value or 0)) for upper, lower in pairwise(line)]
        step, count = max(
            Counter(step for *_, step in steps if step in (5, 10, 20, 25)).items() or [(0, 0)], key=lambda e: e[1]
        )
        if count >= 3 or (count == 2 and step >= 20):
            scale = [each for upper, lower, own in steps if own == step for each in (upper, lower)]
            reach = (scale[1].x - scale[0].x) * bool(scale[0].value) + 0.5 * height
            inside = [
                column for column in frame.columns if scale[0].x - reach < column.x < scale[-1].right + 2 * height
            ]
            labels = [cell for column in inside for cell in column.cells if cell not in scale and cell.is_figure]
            return [column for column in frame.columns if column not in inside], scale, labels
    return frame.columns, [], []


def _with_meanings(columns: list[Column], charted: list[Phrase], layout: Layout) -> list[Column]:
    """Where a log has N only on its chart, or a sondir's depths have no header that is known, one is supplied."""
    meanings = meanings_of([column.header for column in columns], layout)
    if charted and not {"n", "n2"} & set(meanings):
        columns = [*columns, Column(charted, ("SPT chart",))]
    if layout is SONDIR and "depth" not in meanings:
        unknown = (index for index, each in enumerate(meanings) if not each and _rises_by_steps(columns[index]))
        if (index := next(unknown, None)) is not None:
            unit = next(filter(None, (words_of(cell).unit for cell in columns[index].header)), "")
            header = (f"{' '.join(columns[index].header)} → depth?", *([f"({unit})"] if unit else []))
            columns = [*columns[:index], replace(columns[index], header=header), *columns[index + 1 :]]
    meanings = meanings_of([column.header for column in columns], layout)
    return [replace(column, meaning=meaning) for column, meaning in zip(columns, meanings, strict=True)]


def _rises_by_steps(column: Column) -> bool:
    values = [cell.value or 0 for cell in column.cells]
    steps = Counter(round(lower - upper, 3) for upper, lower in pairwise(values))
    return len(values) > 3 and max(steps[step] for step in (0.1, 0.2, 0.25)) > 0.7 * len(values)
