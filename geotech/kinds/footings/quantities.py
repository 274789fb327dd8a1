"""Quantities of pads, their pits and their pedestals."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from geotech import elements as members
from geotech.elements import Bar, Pedestal, Pit, measured
from geotech.elements.measure import LEAN_CONCRETE_M
from geotech.elements.works import Quantity
from geotech.geometry import polygons
from geotech.kinds.footings.setting import Frame, Level, Plan
from geotech.kinds.footings.slab import Slab
from geotech.records import Heading, Sheet, Table, say
from geotech.records.figures import Cell

WORKING_SPACE_M = 0.25
"""Round a pad, whose low forms are fixed from above."""

Footing = tuple[Plan, Slab]
PadType = tuple[float, float, Slab]


def pad_types(footings: Sequence[Footing]) -> dict[PadType, tuple[str, int]]:
    """Each different pad, smallest first, with its mark and how many there are."""
    counts = Counter((*plan.sizes_m, slab) for plan, slab in footings)
    ordered = sorted(
        counts, key=lambda each: (round(each[0] * each[1], 6), each[2].thickness_m, each[:2], repr(each[2]))
    )
    return {each: (f"F{index}", counts[each]) for index, each in enumerate(ordered, 1)}


def pad_bars(frame: Frame, footings: Sequence[Footing]) -> list[Bar]:
    bars, inset = [], frame.option.cover_mm / 500
    for (size_x, size_y, slab), (mark, count) in pad_types(footings).items():
        for code, mesh in (("footings.bottom_of", slab.bottom), ("footings.top_of", slab.top or ())):
            for each, (length, across) in zip(mesh, ((size_x, size_y), (size_y, size_x)), strict=False):
                run = round(max(length - inset, 0.1), 4)
                bars.append(members.mesh(say(code, mark=mark), each, run, across - inset, hooks=2, times=count))
    return bars


def pedestals(level: Level, footings: Sequence[Footing]) -> dict[int, Pedestal]:
    """By column, from the top of its pad to the ground."""
    sections = {column: pedestal for columns, pedestal in level.pedestals for column in columns}
    return {
        column: replace(sections[column], height_m=round(level.depth_m - slab.thickness_m, 6))
        for plan, slab in footings
        for column in plan.columns
    }


def fill_m3(level: Level, plan: Plan) -> float:
    """Replaced soil reaches past a pad by half its own thickness, as the load spreads."""
    thickness_m = level.replaced_under(plan)
    return (plan.size_x_m + thickness_m) * (plan.size_y_m + thickness_m) * thickness_m


def working_space_m(level: Level) -> float:
    return max(WORKING_SPACE_M, level.replaced_m / 2)


def pits(level: Level, footings: Sequence[Footing], standing: dict[int, Pedestal]) -> list[Pit]:
    found = []
    for plan, slab in footings:
        built = plan.area_m2 * (slab.thickness_m + LEAN_CONCRETE_M) + fill_m3(level, plan)
        built += sum(standing[column].volume_m3 for column in plan.columns)
        outline = level.frame.axes.site(plan.outline_m)
        found.append(Pit(outline, level.depth_m + LEAN_CONCRETE_M + level.replaced_under(plan), built))
    return found


def pad_quantities(level: Level, footings: Sequence[Footing]) -> list[Quantity]:
    """All that depends on the pads and their level."""
    frame, m, standing = level.frame, level.frame.materials, pedestals(level, footings)
    rows: list[list[Cell]] = [
        [mark, count, x, y, slab.thickness_m] for (x, y, slab), (mark, count) in pad_types(footings).items()
    ]
    headings = [
        Heading(say("footings.mark")),
        Heading("n", "", 0),
        *(Heading(each, "m", 2) for each in ("Bx", "By", "h")),
    ]
    listed = Sheet()
    listed.table(Table(say("footings.schedule"), headings, rows))

    def summed(work: str, unit: str, label: str, amount: float, fc_mpa: float | None = None) -> Quantity:
        sheet = Sheet()
        sheet.note("Q", amount, unit.replace("2", "²").replace("3", "³"), label)
        return Quantity(work, "footing", {unit: amount}, fc_mpa=fc_mpa, steps=listed.steps + sheet.steps)

    quantities = members.earthworks("footing", pits(level, footings, standing), frame.site, working_space_m(level))
    if filled := sum(fill_m3(level, plan) for plan, _ in footings):
        quantities.append(summed("replacement_fill", "m3", "footings.fill_volume", filled))
    sides = sum(polygons.perimeter(plan.outline_m) * slab.thickness_m for plan, slab in footings)
    volume = sum(plan.area_m2 * slab.thickness_m for plan, slab in footings)
    return [
        *quantities,
        measured(
            "lean_concrete", "footing", "m3", "A * t", A=sum(plan.area_m2 for plan, _ in footings), t=LEAN_CONCRETE_M
        ),
        summed("formwork", "m2", "footings.formwork", sides),
        members.rebar("footing", pad_bars(frame, footings), m),
        summed("concrete", "m3", "footings.concrete", volume, m.fc_mpa),
        *members.pedestal_quantities(standing.values(), m),
    ]
