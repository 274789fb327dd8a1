"""What an analysis program's other tables tell of its loads: their types, the joints' axes, and the totals."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from projects.readers.headers import text_of
from projects.readers.numbers import Cell, spell
from projects.readers.units import FORCE, unit_key
from projects.readers.workbook import Grid, Row

Record = dict[str, Cell]
"""A row by its headers, which are in lower case with nothing but letters and figures."""

_PATTERNS = re.compile(r"load pattern(?:s| definitions)$|static load cases$")
_CASES = re.compile(r"load case definitions(?: - summary)?$|load cases(?: - summary| 01 - general)$")
_COMBINATIONS = re.compile(r"combination definitions$|load combinations$")
_AXES = re.compile(r"joint local axes assignments.*typical|joint local axes assignments$")
_BASE = re.compile(r"base reactions$")
_SPREAD_LOADS = re.compile(r"load assignments - (?:line|surface)")
_TABLES = (_PATTERNS, _CASES, _COMBINATIONS, _AXES, _BASE, _SPREAD_LOADS)


@dataclass
class Model:
    """Gathered from all the files that are read together."""

    types: dict[str, str] = field(default_factory=dict)
    """By a case's name in lower case: words such as dead, seismic, spectrum or combination."""
    angles: dict[str, tuple[float, float, float] | None] = field(default_factory=dict)
    """By joint: the three turns of its local axes, in degrees. None where they are given in another way."""
    base_kn: dict[str, float] = field(default_factory=dict)
    spread_loads: list[str] = field(default_factory=list)
    """The titles of tables of loads along lines and over areas."""

    def learn(self, grid: Grid) -> bool:
        """Whether the grid had any of these tables."""
        found = False
        for title, records in _program_tables(grid):
            found = True
            if _SPREAD_LOADS.search(title):
                self.spread_loads += [title] if any(spell(cell) for each in records for cell in each.values()) else []
            elif _AXES.search(title):
                self._learn_axes(records)
            elif _BASE.search(title):
                self._learn_totals(records)
            else:
                self._learn_types(title, records)
        return found

    def _learn_types(self, title: str, records: list[Record]) -> None:
        for record in records:
            name = _first(record, "comboname", "combo", "name", "loadpat", "case").casefold()
            declared = "combination" if _COMBINATIONS.search(title) else _first(record, "type", "designtype").lower()
            if name and declared not in self.types.get(name, ""):
                self.types[name] = f"{self.types.get(name, '')} {declared}".strip()

    def _learn_axes(self, records: list[Record]) -> None:
        for record in records:
            a, b, c = (spell(record.get(key) or 0.0) for key in ("anglea", "angleb", "anglec"))
            if a and b and c:
                is_advanced = _first(record, "advanceaxes").lower() == "yes"
                self.angles[_first(record, "joint")] = None if is_advanced else (a.value, b.value, c.value)

    def _learn_totals(self, records: list[Record]) -> None:
        unit = None
        for record in records:
            key = next((key for key in record if re.match(r"(?:global)?fz", key)), "")
            unit = FORCE.named(key.partition("fz")[2]) or FORCE.named(_first(record, key)) or unit
            total = spell(record.get(key, ""))
            if unit and total and not total.doubtful and not _first(record, "steptype"):
                name = _first(record, "outputcase", "loadcasecombo").casefold()
                self.base_kn[name] = total.value * FORCE.size(unit)


def tells_of_model(title: str) -> bool:
    return any(pattern.search(title.lower()) for pattern in _TABLES)


def _first(record: Record, *keys: str) -> str:
    return next((text_of(record[key]) for key in keys if record.get(key, "") != ""), "")


def _program_tables(grid: Grid) -> Iterator[tuple[str, list[Record]]]:
    starts = [index for index, row in enumerate(grid.rows) if _title_of(row)]
    for start, end in zip(starts, [*starts[1:], len(grid.rows)], strict=False):
        if tells_of_model(title := _title_of(grid.rows[start])) and end > start + 1:
            keys = [unit_key(text_of(cell)) for cell in grid.rows[start + 1]]
            yield title, [dict(zip(keys, row, strict=False)) for row in grid.rows[start + 2 : end]]


def _title_of(row: Row) -> str:
    first = row[0]
    return first[6:].strip(' "').lower() if isinstance(first, str) and first[:6].lower() == "table:" else ""
