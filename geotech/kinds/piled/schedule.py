"""Caps sorted into types, and the schedules that a contractor builds from."""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import dataclass
from typing import Any

import numpy as np

from geotech.concrete import bars_text
from geotech.kinds.piled.cap_design import Mesh
from geotech.kinds.piled.design import Piling
from geotech.kinds.piled.layout import Layout
from geotech.kinds.piled.option import Cap, Piled
from geotech.kinds.piled.section import PrecastSection
from geotech.records import Heading, Table, say
from geotech.records.figures import Cell


@dataclass(frozen=True)
class CapType:
    """`groups` are places in the design's list. `cap` and `layout` are those of the first."""

    mark: str
    cap: Cap
    layout: Layout
    groups: list[int]


def cap_types(design: Piled, piling: Piling) -> list[CapType]:
    """`P4` is a cap on four piles, and `P4.2` a second type of them. A cap turned by a right angle keeps its type."""
    groups = design.groups or []
    alike: dict[Any, list[int]] = defaultdict(list)
    for at, (group, loaded) in enumerate(zip(groups, piling.loaded, strict=True)):
        cap, layout = group.cap, loaded.layout
        sides = np.round(np.ptp(layout.corners, axis=0), 3).tolist()
        ways = sorted(zip(sides, _texts(cap.bottom_bars), _texts(cap.top_bars), strict=True))
        alike[layout.count, group.diameter_m, round(layout.area_m2, 3), cap.thickness_m, cap.depth_m, *ways].append(at)
    totals, seen, types = Counter(key[0] for key in alike), Counter[int](), []
    for key, members in sorted(alike.items()):
        count = key[0]
        seen[count] += 1
        mark = f"P{count}.{seen[count]}" if totals[count] > 1 else f"P{count}"
        types.append(CapType(mark, groups[members[0]].cap, piling.loaded[members[0]].layout, members))
    return types


def _texts(mesh: Mesh | None) -> list[str]:
    return [bars_text(bars) for bars in mesh] if mesh else ["", ""]


def cap_schedule(design: Piled, types: list[CapType]) -> Table:
    groups = design.groups or []
    rows: list[list[Cell]] = []
    for each in types:
        names = [groups[at].name for at in each.groups]
        rows.append(
            [
                each.mark,
                len(names),
                each.layout.count,
                *np.ptp(each.layout.corners, axis=0).tolist(),
                each.cap.thickness_m,
                " / ".join(_texts(each.cap.bottom_bars)),
                " / ".join(_texts(each.cap.top_bars)) if each.cap.top_bars else None,
                ", ".join(names),
            ]
        )
    headings = [
        Heading(say("piled.cap")), Heading(say("piled.how_many"), "", 0), Heading(say("piled.piles"), "", 0),
        Heading(say("piled.along"), "m", 2), Heading(say("piled.across"), "m", 2),
        Heading(say("piled.thickness"), "m", 2),
        Heading(say("piled.bottom_bars")), Heading(say("piled.top_bars")), Heading(say("piled.columns")),
    ]  # fmt: skip
    return Table(say("piled.cap_schedule"), headings, rows, "cap_schedule", note=say("piled.cap_schedule:note"))


def group_table(design: Piled, piling: Piling, types: list[CapType]) -> Table:
    marks = {at: each.mark for each in types for at in each.groups}
    rows: list[list[Cell]] = []
    for at, (group, loaded, settled) in enumerate(zip(design.groups or [], piling.loaded, piling.settled, strict=True)):
        section, worst = loaded.pile.section, loaded.compression.worst
        made = section.title if isinstance(section, PrecastSection) else group.cage.text if group.cage else None
        loads = (round(float(each[worst]), 1) for each in loaded.compression)
        sizes = group.diameter_m, group.length_m, group.cap.depth_m
        rows.append([group.name, marks[at], *sizes, made, *loads, round(settled.total_mm, 1)])
    headings = [
        Heading(say("piled.columns")), Heading(say("piled.cap")), Heading("D", "m", 2), Heading("L", "m", 1),
        Heading(say("piled.cut_off"), "m", 2), Heading(say("piled.made_of")), Heading(say("piled.on_a_pile"), "kN", 0),
        Heading(say("piled.allowed"), "kN", 0), Heading(say("check.settlement.total"), "mm", 1),
    ]  # fmt: skip
    return Table(say("piled.group_schedule"), headings, rows, "group_schedule", note=say("piled.group_schedule:note"))


def pile_schedule(design: Piled) -> Table:
    rows: list[list[Cell]] = [
        [f"{group.name}/{number}", round(x, 3), round(y, 3), round(group.tip_m, 3)]
        for group in design.groups or []
        for number, (x, y) in enumerate(group.piles_m, 1)
    ]
    headings = [
        Heading(say("piled.pile")),
        Heading("x", "m", 3),
        Heading("y", "m", 3),
        Heading(say("piled.tip"), "m", 2),
    ]
    return Table(say("piled.pile_schedule"), headings, rows, "pile_schedule")
