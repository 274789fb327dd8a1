"""A bar schedule: what is cut, how long and how many, with hooks, laps and offcuts each in plain view."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from geotech.concrete import Cage, Materials, bar_kg_m, development_mm, lap_mm
from geotech.elements.works import Quantity
from geotech.inputs.option import Bars
from geotech.records import Heading, Message, Sheet, Table, say
from geotech.records.figures import Cell

STOCK_M = 12.0
HOOK_DIAMETERS = 12
WASTE = 0.03
"""Offcuts, as a share of the steel that is fixed. It is assumed."""


@dataclass(frozen=True, slots=True)
class Bar:
    """`length_m` is the run without its hooks and laps."""

    mark: Message | str
    diameter_mm: float
    length_m: float
    count: int
    hooks: int = 0

    @property
    def cut_m(self) -> float:
        return self.length_m + self.hooks * HOOK_DIAMETERS * self.diameter_mm / 1000

    def laps_m(self, m: Materials) -> float:
        if self.cut_m <= STOCK_M + 1e-6:
            return 0.0
        lap = lap_mm(m, self.diameter_mm) / 1000
        return lap * math.ceil((self.cut_m - STOCK_M) / (STOCK_M - lap) - 1e-6)

    def kg(self, length_m: float) -> float:
        return self.count * length_m * bar_kg_m(self.diameter_mm)


def count_across(across_m: float, spacing_mm: float) -> int:
    """Bars at both ends, and no gap wider than the spacing."""
    return math.ceil(max(across_m, 0.0) * 1000 / spacing_mm - 1e-4) + 1


def mesh(mark: Message | str, bars: Bars, length_m: float, across_m: float, hooks: int = 0, times: int = 1) -> Bar:
    """One layer in one direction."""
    return Bar(mark, bars.diameter_mm, length_m, times * count_across(across_m, bars.spacing_mm), hooks)


def cage_bars(
    mark: Message | str, cage: Cage, diameter_mm: float, cover_mm: float, length_m: float, m: Materials, times: int = 1
) -> list[Bar]:
    """The main bars run on into the cap by their development length."""
    into_cap_m = development_mm(m, cage.bar_diameter_mm) / 1000
    spiral_m = length_m * cage.spiral_m_per_m(diameter_mm, cover_mm)
    return [
        Bar(say("members.main_of", mark=mark), cage.bar_diameter_mm, length_m + into_cap_m, times * cage.bar_count),
        Bar(say("members.spiral_of", mark=mark), cage.spiral_diameter_mm, spiral_m, times, hooks=2),
    ]


def steel_kg(bars: Iterable[Bar], m: Materials) -> float:
    return (1 + WASTE) * sum(bar.kg(bar.cut_m + bar.laps_m(m)) for bar in bars)


def _merged(bars: Iterable[Bar]) -> list[Bar]:
    """Like bars on one line."""
    lines: dict[tuple[object, ...], Bar] = {}
    for bar in bars:
        key = (repr(bar.mark), bar.diameter_mm, round(bar.length_m, 5), bar.hooks)
        lines[key] = replace(bar, count=bar.count + lines[key].count) if key in lines else bar
    return list(lines.values())


def schedule_table(bars: Iterable[Bar], m: Materials, id: str = "bar_schedule") -> Table:
    headings = [
        Heading(say("members.mark")),
        Heading(say("members.diameter"), "mm", 0),
        Heading(say("members.cut_length"), "m", 2),
        Heading(say("members.laps"), "m", 2),
        Heading(say("members.count"), "", 0),
        Heading(say("members.weight"), "kg", 1),
    ]
    rows: list[list[Cell]] = [
        [bar.mark, bar.diameter_mm, bar.cut_m, bar.laps_m(m), bar.count, bar.kg(bar.cut_m + bar.laps_m(m))]
        for bar in _merged(bars)
    ]
    note = say("members.schedule_note", hook=HOOK_DIAMETERS, stock=STOCK_M, waste=WASTE)
    return Table(say("members.schedule"), headings, rows, id, note=note)


def rebar(element: str, bars: Iterable[Bar], m: Materials) -> Quantity:
    bars = list(bars)
    sheet = Sheet(waste=WASTE)
    sheet.table(schedule_table(bars, m, id=""))
    sheet.note("W_bars", sum(bar.kg(bar.cut_m) for bar in bars), "kg", "members.bars_kg")
    sheet.note("W_laps", sum(bar.kg(bar.laps_m(m)) for bar in bars), "kg", "members.laps_kg")
    total = sheet.calc("W", "(W_bars + W_laps) * (1 + waste)", "kg", "members.steel_kg")
    return Quantity("rebar", element, {"kg": total}, fy_mpa=m.fy_mpa, steps=sheet.steps)
