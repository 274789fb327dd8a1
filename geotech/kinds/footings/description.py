"""Footings in words and pictures: the plan, a section through the largest pad, and the schedules."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby

import numpy as np

from geotech import elements as members
from geotech.concrete import bars_text
from geotech.elements.description import Description
from geotech.elements.measure import LEAN_CONCRETE_M
from geotech.elements.works import Rates
from geotech.geometry import polygons
from geotech.geometry.polygons import XY
from geotech.kinds.footings.design import drawn, settlements
from geotech.kinds.footings.option import Footings
from geotech.kinds.footings.quantities import Footing, pad_bars, pad_types, pedestals
from geotech.kinds.footings.setting import Level
from geotech.kinds.footings.slab import Mesh
from geotech.records import Drawing, Figures, Heading, Shape, Table, say
from geotech.records.figures import Cell, Layer
from geotech.records.messages import natural_order
from geotech.site.model import Site

CROWDED = 0.5
"""When pads cover more of the building's footprint than this, a raft is usually the simpler job."""
MOST_NAMES = 8
MOST_TYPES_IN_WORDS = 6


def describe(design: Footings, asked: Footings, site: Site, rates: Rates) -> Description:
    level, footings = drawn(design, site)
    frame, types = level.frame, pad_types(footings)
    x, y, slab = list(types)[-1]
    code = (
        "footings.summary"
        if len(types) > 1
        else "footings.summary:alike"
        if len(footings) > 1
        else "footings.summary:one"
    )
    facts = [
        say(
            "footings.type",
            mark=mark,
            count=count,
            x=size_x,
            y=size_y,
            thickness=each.thickness_m,
            bars=_bars(each.bottom),
        )
        for (size_x, size_y, each), (mark, count) in types.items()
        if len(types) <= MOST_TYPES_IN_WORDS
    ]
    if combined := sum(len(plan.columns) > 1 for plan, _ in footings):
        facts.append(say("footings.combined", count=combined))
    if level.replaced_m:
        facts.append(say("footings.replaced", thickness=level.replaced_m))
    facts.append(say("footings.materials", fc=design.fc_mpa, fy=design.fy_mpa))
    facts.append(members.tie_fact(frame.ties, frame.supports))
    covered = sum(plan.area_m2 for plan, _ in footings) / polygons.area(members.footprint(site, 1.0))
    if covered > CROWDED and np.ptp(frame.places_m, axis=0).min() > 1:
        facts.append(say("footings.crowded"))
    bars = [
        *pad_bars(frame, footings),
        *members.pedestal_bars(
            [each for each in pedestals(level, footings).values() if each.height_m], frame.materials
        ),
        *members.tie_bars(frame.ties, frame.supports, frame.materials),
    ]
    tables = [_schedule(level, footings), _pad_by_pad(level, footings), members.schedule_table(bars, frame.materials)]
    return Description(
        say(code, count=len(footings), x=x, y=y, thickness=slab.thickness_m, depth=level.depth_m),
        facts,
        [say("footings.no_plant")],
        [say("footings.assumed"), members.GROUND_SLAB],
        Figures(
            [_plan(level, footings), _section(level, footings)], [], tables, ["plan", "section", "footing_schedule"]
        ),
    )


def _bars(mesh: Mesh) -> str:
    return " / ".join(dict.fromkeys(bars_text(bars) for bars in mesh))


def _schedule(level: Level, footings: Sequence[Footing]) -> Table:
    rows: list[list[Cell]] = []
    for (x, y, slab), (mark, count) in pad_types(footings).items():
        alike = (level.frame.name(plan) for plan, its in footings if (*plan.sizes_m, its) == (x, y, slab))
        names = sorted(alike, key=natural_order)
        listed = ", ".join(names[:MOST_NAMES]) + (", …" if len(names) > MOST_NAMES else "")
        rows.append([mark, count, x, y, slab.thickness_m, _bars(slab.bottom), slab.top and _bars(slab.top), listed])
    headings = [
        Heading(say("footings.mark")), Heading(say("members.count"), "", 0), Heading("Bx", "m", 2),
        Heading("By", "m", 2), Heading(say("footings.thickness"), "m", 2), Heading(say("footings.bottom_bars")),
        Heading(say("footings.top_bars")), Heading(say("footings.columns")),
    ]  # fmt: skip
    return Table(say("footings.schedule"), headings, rows, "footing_schedule", note=say("footings.schedule:note"))


def _pad_by_pad(level: Level, footings: Sequence[Footing]) -> Table:
    frame, types, standing = level.frame, pad_types(footings), pedestals(level, footings)
    rows: list[list[Cell]] = []
    for (plan, slab), settled in zip(footings, settlements(level, footings), strict=True):
        load, mark = float(level.sustained_kn[list(plan.columns)].sum()), types[*plan.sizes_m, slab][0]
        stubs = [standing[column].frame for column in plan.columns if standing[column].height_m]
        stub = ", ".join(dict.fromkeys(f"{a.size_x_mm:g} × {a.size_y_mm:g}, {a.count}D{a.bar_mm:g}" for a in stubs))
        place = frame.axes.site([plan[1:3]])[0]
        rows.append([frame.name(plan), mark, *place, load, load / plan.area_m2, settled.total_mm, stub or None])
    rows.sort(key=lambda row: natural_order(str(row[0])))
    headings = [
        Heading(say("footings.columns")), Heading(say("footings.mark")), Heading("X", "m", 2), Heading("Y", "m", 2),
        Heading(say("footings.load"), "kN", 0), Heading(say("footings.pressure"), "kPa", 0),
        Heading(say("check.settlement.total"), "mm", 1), Heading(say("footings.pedestal"), "mm"),
    ]  # fmt: skip
    return Table(say("footings.pad_by_pad"), headings, rows, "footing_settlements")


def _plan(level: Level, footings: Sequence[Footing]) -> Drawing:
    frame, types = level.frame, pad_types(footings)
    line = frame.site.job.land.property_line_m
    shapes = [Shape("polygon", "property_line", list(line))] if line else []
    shapes += [
        Shape("polygon", "footing", frame.axes.site(plan.outline_m), subject=frame.name(plan)) for plan, _ in footings
    ]
    shapes += members.tie_shapes(frame.ties, frame.supports)
    shapes += [Shape("polygon", "column", list(each.outline_m), subject=each.name) for each in frame.supports]
    clear = 0.03 * float(np.ptp(frame.places_m, axis=0).max()) + 0.2
    for plan, slab in footings:
        corner = (plan.x_m + max(plan.size_x_m / 2, clear) + clear / 2, plan.y_m + max(plan.size_y_m / 4, clear))
        if min(plan.sizes_m) > 5 * clear:
            corner = (plan.x_m + plan.size_x_m / 4, plan.y_m + plan.size_y_m / 4)
        shapes.append(Shape("text", "text", frame.axes.site([corner]), text=types[*plan.sizes_m, slab][0]))
    return Drawing("plan", say("footings.plan"), "plan", shapes, note=say("footings.plan:note", depth=level.depth_m))


def _block(x0: float, y0: float, x1: float, y1: float) -> list[XY]:
    return polygons.rectangle((x0 + x1) / 2, (y0 + y1) / 2, x1 - x0, y1 - y0)


def _section(level: Level, footings: Sequence[Footing]) -> Drawing:
    """Along the longer side of the largest pad, with ground level at zero."""
    frame, standing = level.frame, pedestals(level, footings)
    plan, slab = max(footings, key=lambda footing: footing[0].area_m2)
    axis, name, profile = int(plan.size_y_m > plan.size_x_m), frame.name(plan), frame.under(plan)[0]
    half, cover, base = plan.sizes_m[axis] / 2, frame.option.cover_mm / 1000, -level.depth_m
    top, lean, reach = base + slab.thickness_m, base - LEAN_CONCRETE_M, half + level.replaced_m / 2 + 1.0
    lowest = level.depth_m + level.replaced_m + 1.0
    shapes = []
    for soil, slices in groupby(np.flatnonzero(profile.top_m < lowest), key=lambda index: str(profile.soil[index])):
        run = list(slices)
        upper, lower = float(profile.top_m[run[0]]), min(float(profile.bottom_m[run[-1]]), lowest)
        shapes.append(Shape("polygon", "soil", _block(-reach, -lower, reach, -upper), fill=soil))
    if level.replaced_m:
        wide = half + level.replaced_m / 2
        shapes.append(Shape("polygon", "replaced_soil", _block(-wide, lean - level.replaced_m, wide, lean)))
        shapes.append(Shape("dimension", "dimension", [(reach, lean), (reach, lean - level.replaced_m)], 0.4))
    if profile.water_table_m < lowest:
        shapes.append(Shape("line", "water", [(-reach, -profile.water_table_m), (reach, -profile.water_table_m)]))
    shapes.append(Shape("polygon", "lean_concrete", _block(-half, lean, half, base)))
    shapes.append(Shape("polygon", "footing", _block(-half, base, half, top), subject=name))
    if frame.tie_weight_kn.any():
        deep = min((frame.ties.height_mm or 0) / 1000, -top)
        shapes.append(Shape("polygon", "tie_beam", _block(-reach, -deep, reach, 0)))
    for column in plan.columns:
        at, stub = float(frame.places_m[column, axis]) - plan[1:3][axis], standing[column]
        wide, narrow = (stub.size_x_mm, stub.size_y_mm)[axis] / 2000, frame.site.loads.sizes_m[column, axis] / 2
        shapes.append(Shape("polygon", "footing", _block(at - wide, top, at + wide, 0)))
        shapes.append(Shape("polygon", "column", _block(at - narrow, 0, at + narrow, 0.4)))
    for mesh, height, inward in ((slab.bottom, base + cover, 1), (slab.top, top - cover, -1)):
        if mesh:
            end, hook = half - cover, height + inward * min(0.2, slab.thickness_m - 2 * cover)
            layer: Layer = "bar_bottom" if inward > 0 else "bar_top"
            shapes.append(
                Shape("line", layer, [(-end, hook), (-end, height), (end, height), (end, hook)], text=_bars(mesh))
            )
    shapes += [
        Shape("dimension", "dimension", [(half, -lowest), (-half, -lowest)], 0.3),
        Shape("dimension", "dimension", [(reach, top), (reach, base)], 0.4),
    ]
    mark = pad_types(footings)[*plan.sizes_m, slab][0]
    return Drawing("section", say("footings.section", mark=mark, name=name), "section", shapes)
