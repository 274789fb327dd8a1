"""A table as it was found on one page or several, before a reader takes it."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from geotech.records import Message
from projects.readers.headers import Header, Layout, meanings_of
from projects.readers.numbers import spell
from projects.readers.printed import Spot

Row = list[Spot | None]


@dataclass
class PageTable:
    layout: Layout
    headers: list[Header]
    rows: list[Row]
    pages: list[int]
    is_recognised: bool
    name: str | None = None
    titles: list[Spot] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)
    is_to_scale: bool = False

    @property
    def meanings(self) -> list[str]:
        return meanings_of(self.headers, self.layout)

    def depths(self) -> list[float]:
        """The first figure of each cell of its first column of depths."""
        meanings = self.meanings
        index = next((meanings.index(each) for each in ("top", "depth", "bottom", "spt_depth") if each in meanings), 0)
        firsts = (re.search(r"\d[\d.,]*", spot.text) for row in self.rows if (spot := row[index]))
        return [found.value for first in firsts if first and (found := spell(first[0]))]
