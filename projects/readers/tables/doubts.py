"""Asks about the cells of a printed table that are doubted, and takes the user's corrections."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Iterable

from geotech.records import Message, say
from projects.readers.headers import text_of
from projects.readers.numbers import is_blank
from projects.readers.part import Setting
from projects.readers.printed import SURE
from projects.readers.tables.table import Table

MOST_DOUBTS = 150

Place = tuple[int, str]
"""A row, and a column's meaning."""


def doubt(table: Table, place: Place, why: Message) -> None:
    """A cell that the user has answered for is never doubted again."""
    printed, part = table.found.printed, table.part
    row, meaning = place
    line, index = table.lines[row], table.where[meaning]
    if not printed or (line, index) in printed.answered or (line, index) in printed.doubts:
        return
    printed.doubts[line, index] = why
    text, column = text_of(table.cells(meaning)[row]), part.columns[index]
    label = say(
        "read.ask.cell",
        page=printed.page_of(line),
        line=line,
        column=column.header or column.name,
        text=text or "–",
        why=why,
    )
    key = f"cell.{column.letter}{line}"
    if len(printed.doubts) <= MOST_DOUBTS:
        part.settings[key] = Setting(key, label, {text: text} if text else {"-": "-"}, None, free=True, is_own=True)


def doubt_unsure(table: Table, meanings: Iterable[str], confirmed: Collection[Place]) -> None:
    """Figures that no sum confirms, and that were hard to read or lack their column's decimals."""
    printed = table.found.printed
    for meaning in filter(table.has, meanings) if printed else ():
        assert printed
        texts = table.texts(meaning)
        decimals = [len(match[1]) if (match := re.fullmatch(r"-?\d+[.,]?(\d*)", text)) else None for text in texts]
        counts = Counter(count for count in decimals if count is not None)
        usual = next((count for count, times in counts.items() if times >= max(0.85 * counts.total(), 5)), None)
        for row, text in enumerate(texts):
            spot = printed.spot(table.lines[row], table.where[meaning])
            if not spot or is_blank(text) or (row, meaning) in confirmed:
                continue
            if spot.sureness < SURE:
                doubt(table, (row, meaning), say("read.doubt.unsure" if spot.sureness else "read.doubt.unmarked"))
            elif (
                printed.is_recognised and None not in (usual, decimals[row]) and decimals[row] != usual and text != "0"
            ):
                doubt(table, (row, meaning), say("read.doubt.decimals"))
