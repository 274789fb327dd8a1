"""A raft's plan, section, bar plans and contours."""

from __future__ import annotations

from itertools import groupby

import numpy as np

from geotech.concrete import bars_text, steel_of
from geotech.elements.basement import wall_height_m
from geotech.geometry import polygons
from geotech.geometry.polygons import XY
from geotech.ground.profile import Profile
from geotech.kinds.raft.analysis import Analysis
from geotech.kinds.raft.flexure import AXES, FACES, mesh_of
from geotech.kinds.raft.layout import RAFT, Layout
from geotech.kinds.raft.option import Face
from geotech.kinds.raft.quantities import bedding_m, extra_run, pit, stretches
from geotech.loads.model import P
from geotech.numeric import Array
from geotech.records import Drawing, Heading, Message, Shape, Table, say
from geotech.records.figures import Cell, Layer
from geotech.shallow.plate import contours

MARKS = {"top": "TA", "bottom": "TB"}
"""Tambahan atas and tambahan bawah. One letter would read as a column's name."""
COLOURED_PERCENTILE = 90
"""The pressure climbs so steeply at the edges that colours to its peak would show nothing else."""
THINNEST_LABELLED = 0.06
"""In the section, a layer thinner than this share of the depth shown gets no label."""


def plan_drawing(layout: Layout) -> Drawing:
    plan, design, site = layout.plan, layout.design, layout.site
    shapes = [Shape("polygon", "replaced_soil", list(pit(layout).outline_m))] if layout.replaced_m else []
    shapes += _outline_and_columns(layout)
    names = site.loads.names
    labelled = len({drop.thickness_m for drop in layout.drops}) > 1 and len(layout.drops) <= 60
    for drop in layout.drops:
        text = say("raft.number", value=drop.thickness_m) if labelled else ""
        shapes.append(Shape("polygon", "thickening", plan.on_site(drop.outline), text=text, subject=names[drop.column]))
    if design.basement:
        inner = polygons.offset(plan.site_outline, -design.basement.wall_m)
        faces = zip(polygons.edges(polygons.anticlockwise(plan.site_outline)), polygons.edges(inner), strict=True)
        shapes += [Shape("polygon", "wall", [a, b, d, c], subject="basement_wall") for (a, b), (c, d) in faces]
    if line := site.job.land.property_line_m:
        shapes.append(Shape("polygon", "property_line", list(line)))
    sides = polygons.edges(plan.site_outline)
    # Every side of a shaped plan; of a rectangle, the lower and the right.
    measured = sides if len(sides) > 4 else sorted(sides, key=lambda side: sum(y - x for x, y in side))[:2]
    shapes += [Shape("dimension", "dimension", [b, a], 0.04 * max(plan.size_m)) for a, b in measured]
    note = say("raft.plan_note", thickness=layout.thickness_m, depth=layout.depth_m)
    if layout.drops:
        note = say("raft.plan_note:drops", plan=note, thickness=drops_thickness(layout))
    return Drawing("plan", say("raft.plan"), "plan", shapes, note=note)


def drops_thickness(layout: Layout) -> Message | float:
    least, most = layout.drops[0].thickness_m, layout.drops[-1].thickness_m
    return say("raft.range", least=least, most=most) if most > least else most


def _outline_and_columns(layout: Layout) -> list[Shape]:
    columns = zip(layout.site.loads.names, layout.xy_m.tolist(), layout.sizes_m.tolist(), strict=True)
    return [
        Shape("polygon", "raft", layout.plan.site_outline, subject=RAFT),
        *(
            Shape("polygon", "column", layout.plan.on_site(polygons.rectangle(*at, *size)), subject=name)
            for name, at, size in columns
        ),
    ]


def bar_drawings(layout: Layout) -> tuple[list[Drawing], list[Table]]:
    """For each face and direction, the zones of extra bars, each with a line for its run and the mark of its size."""
    drawings: list[Drawing] = []
    rows: list[list[Cell]] = []
    for face in FACES:
        layer: Layer = "bar_top" if face == "top" else "bar_bottom"
        on_face = {each.bars for each in layout.design.extra_bars or () if each.face == face}
        sizes = [bars_text(each) for each in sorted(on_face, key=lambda bars: (steel_of(bars), bars.spacing_mm))]
        marks = {text: f"{MARKS[face]}{number}" for number, text in enumerate(sizes, 1)}
        for axis, along in enumerate(AXES):
            extras = [each for each in layout.design.extra_bars or () if (each.face, each.along) == (face, along)]
            shapes = _outline_and_columns(layout)
            for extra in extras:
                mark = marks[bars_text(extra.bars)]
                rows.append([mark, say(f"raft.{face}_face"), along, bars_text(extra.bars), len(extra.zones_m)])
                for zone in extra.zones_m:
                    start, end, _ = extra_run(layout, extra, zone)
                    middle = (zone[1 - axis] + zone[3 - axis]) / 2
                    run = [(at, middle) if axis == 0 else (middle, at) for at in (start, end)]
                    shapes.append(Shape("polygon", layer, layout.plan.on_site(_block(*zone)), text=mark))
                    shapes.append(Shape("line", "bar", layout.plan.on_site(run)))
            if extras:
                title = say("raft.along", what=say(f"raft.{face}_extra"), axis=along)
                note = say(
                    "raft.bars_note", mesh=_mesh_text(layout, face), marks=[f"{marks[text]} = {text}" for text in sizes]
                )
                drawings.append(Drawing(f"bars_{face}_{along}", title, "plan", shapes, note=note))
    headings = [
        Heading(say(code)) for code in ("members.mark", "raft.face", "raft.direction", "raft.bars", "raft.zones")
    ]
    tables = [Table(say("raft.extra_bars"), headings, sorted(rows, key=str), "extra_bars")] if rows else []
    return [_mesh_drawing(layout), *drawings], tables


def _mesh_text(layout: Layout, face: Face) -> str:
    bars = mesh_of(layout.design, face)
    return bars_text(bars) if bars else ""


def _mesh_drawing(layout: Layout) -> Drawing:
    """One bar stands for each layer of the base meshes."""
    shapes = _outline_and_columns(layout)
    layers: tuple[tuple[Face, Layer, float], ...] = (("bottom", "bar_bottom", -0.23), ("top", "bar_top", 0.23))
    for face, layer, share in layers:
        for axis in (0, 1):
            across = share * layout.plan.size_m[1 - axis]
            for ends in stretches(layout, axis, across):
                run = layout.plan.on_site([(at, across) if axis == 0 else (across, at) for at in ends])
                shapes.append(Shape("line", layer, run, text=_mesh_text(layout, face)))
    return Drawing("bars", say("raft.meshes"), "plan", shapes, note=meshes_fact(layout))


def meshes_fact(layout: Layout) -> Message:
    top, bottom = _mesh_text(layout, "top"), _mesh_text(layout, "bottom")
    return say("raft.meshes_fact", top=top, bottom=bottom, cover=layout.design.cover_mm)


def contour_drawings(layout: Layout, analysis: Analysis) -> list[Drawing]:
    plan, moments, sustained = layout.plan, analysis.moments, layout.site.loads.sustained.name
    pressure = analysis.sustained.pressure_kpa[0]
    capped = float(np.percentile(pressure[analysis.sustained.plate.mesh.area_m2 > 0], COLOURED_PERCENTILE))
    peaks = say("raft.pressure_note", name=sustained, cap=capped, peak=float(pressure.max()))
    bent = say("raft.moments_note", width=layout.strip_m)
    fields: list[tuple[str, Message, Array, str, Message]] = [
        (
            "settlement",
            say("raft.settlement"),
            analysis.sustained.settlement_mm[0],
            "mm",
            say("raft.under", name=sustained),
        ),
        ("pressure", say("raft.pressure"), np.minimum(pressure, capped), "kPa", peaks),
    ]
    for face in FACES:
        for axis in AXES:
            title = say("raft.along", what=say(f"raft.{face}_moment"), axis=axis)
            fields.append(
                (f"moment_{face}_{axis}", title, getattr(moments, f"{face}_{axis}").max(axis=0), "kNm/m", bent)
            )
    mesh, shapes = analysis.sustained.plate.mesh, _outline_and_columns(layout)
    return [
        Drawing(f"contours_{id}", title, "plan", shapes, contours(mesh, values, unit, plan.origin, plan.turn_deg), note)
        for id, title, values, unit, note in fields
    ]


def heaviest_line(layout: Layout, axis: int) -> tuple[float, list[int]]:
    """Where the line along an axis through the heaviest column lies, and the columns on it, in order."""
    across = float(layout.xy_m[np.argmax(layout.site.loads.sustained.forces[:, P]), 1 - axis])
    on = np.flatnonzero(np.abs(layout.xy_m[:, 1 - axis] - across) <= layout.span_m / 8)
    return across, on[np.argsort(layout.xy_m[on, axis])].tolist()


def section_drawing(layout: Layout, profile: Profile, reach_m: float, least_m: float = 0.0) -> Drawing:
    """Along the raft's length, through its heaviest column. The soil is shown past `least_m`."""
    axis = int(layout.plan.size_m[1] > layout.plan.size_m[0])
    across, columns = heaviest_line(layout, axis)
    depth, thickness, length = layout.depth_m, layout.thickness_m, layout.plan.size_m[axis]
    formation, top, cover = depth + layout.replaced_m, thickness - depth, layout.design.cover_mm / 1000
    shown = max(min(reach_m, 0.3 * length), formation + 2, least_m + 2)
    basement, head = layout.design.basement, max(top, 0) + max(0.04 * length, 0.8)
    if basement:
        head = top + wall_height_m(basement, layout.box)
    parts = [(a - cover, b + cover) for a, b in stretches(layout, axis, across)] or [(-length / 2, length / 2)]
    shapes = _soil(profile, 0.62 * length + 1, shown, parts, layout.top_m if basement else 0.0)
    for start, end in parts:
        if filled := layout.replaced_m + bedding_m(layout):
            wider = layout.replaced_m / 2
            shapes.append(
                Shape("polygon", "replaced_soil", _block(start - wider, -depth - filled, end + wider, -depth))
            )
        if basement:
            shapes += [
                Shape("polygon", "wall", _block(at, top, at + basement.wall_m, head))
                for at in (start, end - basement.wall_m)
            ]
        shapes.append(Shape("polygon", "raft", _block(start, -depth, end, top), subject=RAFT))
        shapes.append(Shape("line", "bar_top", [(start + cover, top - cover), (end - cover, top - cover)]))
        shapes.append(Shape("line", "bar_bottom", [(start + cover, cover - depth), (end - cover, cover - depth)]))
    for drop in (each for each in layout.drops if each.column in columns):
        (a, b), deeper = (f(corner[axis] for corner in drop.outline) for f in (min, max)), drop.thickness_m - thickness
        left, right = max(a - deeper, parts[0][0]), min(b + deeper, parts[-1][1])
        shapes.append(
            Shape(
                "polygon", "thickening", [(left, -depth), (a, -depth - deeper), (b, -depth - deeper), (right, -depth)]
            )
        )
    for at in columns:
        middle, half = float(layout.xy_m[at, axis]), float(layout.sizes_m[at, axis]) / 2
        shapes.append(
            Shape(
                "polygon",
                "column",
                _block(middle - half, top, middle + half, head),
                subject=layout.site.loads.names[at],
            )
        )
    shapes.append(Shape("dimension", "dimension", [(parts[0][0], head), (parts[-1][1], head)], 0.03 * length))
    note = say("raft.section_note", axis=AXES[axis], name=profile.name, thickness=thickness, depth=depth)
    return Drawing("section", say("raft.section"), "section", shapes, note=note)


def _soil(profile: Profile, half_m: float, depth_m: float, parts: list[XY], hollow_m: float) -> list[Shape]:
    """The layers, with a basement's hollow over each part of the raft. Their names stand at the left."""
    shapes = []
    for soil, run in groupby(np.flatnonzero(profile.top_m < depth_m).tolist(), key=lambda at: str(profile.soil[at])):
        slices = list(run)
        top, bottom = float(profile.top_m[slices[0]]), min(float(profile.bottom_m[slices[-1]]), depth_m)
        floor = min(max(hollow_m, top), bottom)
        notches = [(x, -y) for a, b in parts[::-1] for x, y in ((b, top), (b, floor), (a, floor), (a, top))]
        outline = [(-half_m, -top), (-half_m, -bottom), (half_m, -bottom), (half_m, -top), *notches]
        shapes.append(Shape("polygon", "soil", outline, fill=soil))
        if bottom - top > THINNEST_LABELLED * depth_m:
            shapes.append(
                Shape("text", "text", [((parts[0][0] - half_m) / 2, -(top + bottom) / 2)], text=say(f"choice.{soil}"))
            )
    if profile.water_table_m < depth_m:
        shapes.append(Shape("line", "water", [(-half_m, -profile.water_table_m), (half_m, -profile.water_table_m)]))
    return shapes


def _block(x0: float, y0: float, x1: float, y1: float) -> list[XY]:
    return polygons.rectangle((x0 + x1) / 2, (y0 + y1) / 2, x1 - x0, y1 - y0)
