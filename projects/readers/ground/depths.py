"""What sondir sheets and bore logs share: their columns of depths, and the words that head them."""

from __future__ import annotations

import re

from geotech.records import say
from projects.readers.headers import text_of
from projects.readers.numbers import is_blank, spell
from projects.readers.tables.table import Numbers, Table
from projects.readers.units import LENGTH

DEEPEST_UNMARKED_M = 100

DEPTH_WORDS = r"depths?(?: below (?:ground|surface)(?: level)?| bgl)?|keda?la?ma?n|kedalam|dalam|z|d|h|diepte"
NAME_WORDS = (
    r"(?:no |nomor |nama |id |kode )?(?:titik(?: sondir| bor| uji)?|lubang(?: bor)?)(?: id| no)?"
    r"|(?:(?:bore ?)?hole|boring|bh)(?: id| no| name)?|loca(?:tion)? id|name|nama"
)
COUNTER_WORDS = r"no|nomor|no urut|index|elevasi|elevation|elev|remarks?|catatan"

_RANGE = re.compile(r"-?([\d.,]{1,9}) ?m? ?(?:[-–—~]|s[/.]?d\.?|to|sampai|hingga) ?-?([\d.,]{1,9}) ?m?", re.I)


def depths_m(table: Table, meaning: str) -> Numbers:
    """Depths that a sheet writes downward from zero, as −0.2, −0.4, are depths all the same."""
    least, most = table.span(meaning)
    depths = table.values(meaning, assumed="m" if max(most, -least) <= DEEPEST_UNMARKED_M else None)
    return [each and -each for each in depths] if least < most <= 0 else depths


def is_range(text: str) -> bool:
    return _RANGE.fullmatch(text) is not None


def depth_ranges(table: Table, meaning: str) -> tuple[Numbers, Numbers]:
    """The tops and bottoms of `1,5 - 3` and the like. A single depth is a top."""
    matches = [_RANGE.fullmatch(text) for text in table.texts(meaning)]
    if not any(matches):
        return depths_m(table, meaning), [None] * len(matches)
    ends = [
        (spell(match[1]), spell(match[2])) if match else (spell(cell), None)
        for match, cell in zip(matches, table.cells(meaning), strict=True)
    ]
    deepest = max((end.value for pair in ends for end in pair if end), default=0)
    size = LENGTH.size(table.unit(meaning, "m" if deepest <= DEEPEST_UNMARKED_M else None) or "m")
    for row, cell in enumerate(table.cells(meaning)):
        if not is_blank(cell) and (not ends[row][0] or (matches[row] and not ends[row][1])):
            table.leave_out(row, say("read.left.not_number", column=table.header(meaning), value=text_of(cell)[:40]))
    tops, bottoms = (
        [None if end is None else abs(end.value) * size for end in side] for side in zip(*ends, strict=True)
    )
    return tops, bottoms
