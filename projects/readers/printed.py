"""A table that was read from pages: where each cell stands, how sure it is, and what is doubted."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from geotech.records import Message

SURE = 0.95
"""A recognised figure that is less sure than this is doubted, unless the table's own arithmetic confirms it."""

Box = tuple[float, float, float, float]
"""Left, top, right and bottom, in its page's units."""


class Spot(NamedTuple):
    text: str
    page: int
    box: Box
    sureness: float = 1


@dataclass
class Printed:
    """Its rows are numbered through the whole file, so that a letter and a number name one cell of it."""

    sizes: dict[int, tuple[float, float]]
    """Of each of its pages."""
    is_recognised: bool
    rows: dict[int, list[Spot | None]]
    unsure_titles: list[str] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)
    doubts: dict[tuple[int, int], Message] = field(default_factory=dict)
    """By line and column."""
    answered: dict[tuple[int, int], str] = field(default_factory=dict)

    def spot(self, line: int, index: int) -> Spot | None:
        row = self.rows.get(line, [])
        return row[index] if index < len(row) else None

    def page_of(self, line: int) -> int:
        return next((spot.page for spot in self.rows.get(line, []) if spot), min(self.sizes))
