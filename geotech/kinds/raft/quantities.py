"""The quantities of a raft, from its drawn design."""

from __future__ import annotations

import math
from itertools import pairwise

import numpy as np

from geotech.concrete import lap_mm
from geotech.elements import (
    Bar,
    Pedestal,
    Pit,
    earthworks,
    ground_slab,
    measured,
    mesh,
    pedestal_for,
    pedestal_quantities,
    rebar,
)
from geotech.elements.basement import basement_quantities
from geotech.elements.works import Quantity
from geotech.geometry import polygons
from geotech.kinds.raft.flexure import AXES, FACES, mesh_of
from geotech.kinds.raft.layout import Layout
from geotech.kinds.raft.option import ExtraBars, Raft
from geotech.kinds.raft.reinforce import anchorage_m
from geotech.loads.model import MX, MY, VX, VY, P
from geotech.records import say
from geotech.site.model import Site

LEAN_CONCRETE_M = 0.1
TOPSOIL_M = 0.5
"""Assumed. Under a raft that is founded higher, the ground is stripped to this depth and made up with fill."""
CHAIR_MM, CHAIR_SPACING_M = 13.0, 1.5
"""Assumed for the chairs that hold up the top mesh."""


def take_off(design: Raft, site: Site) -> list[Quantity]:
    layout = Layout(design, site)
    return [
        *bare_works(layout),
        rebar("raft", raft_bars(layout), layout.materials),
        *pedestal_quantities(pedestals(layout), layout.materials),
    ]


def pit(layout: Layout) -> Pit:
    outline, built = layout.fill[0], layout.depth_m - layout.buried_m
    return Pit(
        outline,
        layout.depth_m + layout.replaced_m,
        layout.plan.area_m2 * built + polygons.area(outline) * layout.replaced_m,
    )


def bedding_m(layout: Layout) -> float:
    """The topsoil that is left under the pit. No check counts on the fill that takes its place."""
    return round(max(TOPSOIL_M - layout.depth_m - layout.replaced_m, 0.0), 6)


def bare_works(layout: Layout) -> list[Quantity]:
    """Everything but the raft's steel and the pedestals. The lean concrete is laid within the depth that is dug."""
    design, plan, dug = layout.design, layout.plan, pit(layout)
    area, thickness = plan.area_m2, layout.thickness_m
    works = earthworks("raft", [dug], layout.site, design.working_space_m)
    works.append(Quantity("mobilisation", "site", {"ls": 1.0}, variant="excavator"))
    if layout.replaced_m:
        filled = polygons.area(dug.outline_m)
        works.append(measured("replacement_fill", "raft", "m3", "A_fill * t_r", A_fill=filled, t_r=layout.replaced_m))
    if stripped := bedding_m(layout):
        works += [
            measured(work, "bedding", "m3", "A * t", A=area, t=stripped)
            for work in ("excavation", "spoil", "replacement_fill")
        ]
    works += [
        measured("lean_concrete", "raft", "m3", "A * t_l", A=area, t_l=LEAN_CONCRETE_M),
        measured("formwork", "raft", "m2", "L * h", L=plan.perimeter_m, h=thickness),
        measured("concrete", "raft", "m3", "A * h", design.fc_mpa, A=area, h=thickness),
    ]
    if layout.drops:
        count, detail = len(layout.drops), say("raft.of_thickenings")
        works += [
            measured(work, "raft", "m3", "n * V_mean", grade, detail, n=count, V_mean=layout.drops_m3 / count)
            for work, grade in (("excavation", None), ("spoil", None), ("concrete", design.fc_mpa))
        ]
    if layout.buried_m:
        works += ground_slab(layout.site, design.fc_mpa, design.fy_mpa)
    if design.basement:
        works += basement_quantities(design.basement, layout.box, layout.site)
    return works


def pedestals(layout: Layout) -> list[Pedestal]:
    """From a buried raft up to ground level."""
    height, loads, m = layout.buried_m, layout.site.loads, layout.materials
    if not height:
        return []

    def design() -> list[Pedestal]:
        forces = layout.own_forces(loads.factored_forces, height).swapaxes(0, 1)
        return [
            pedestal_for(column, height, f[:, P], f[:, MX], f[:, MY], np.hypot(f[:, VX], f[:, VY]), m)
            for column, f in zip(loads.columns, forces, strict=True)
        ]

    return layout.site.kept("raft.pedestals", (height, m, layout.plan.turn_deg), design, most=8)


def raft_bars(layout: Layout) -> list[Bar]:
    extras = [bar for each in layout.design.extra_bars or () for bar in _extra_bars(layout, each)]
    legs = layout.thickness_m - 2 * layout.design.cover_mm / 1000
    chairs = Bar(
        say("raft.chairs"),
        CHAIR_MM,
        2 * max(legs, 0.05) + 0.3,
        math.ceil(layout.plan.area_m2 / CHAIR_SPACING_M**2 - 1e-6),
        2,
    )
    return [*_mesh_bars(layout), *extras, *_drop_bars(layout), chairs]


def stretches(layout: Layout, axis: int, across_m: float) -> list[tuple[float, float]]:
    """Where a line along an axis is on the raft, within the cover."""
    half, cover = layout.plan.size_m[axis] / 2 + 1, layout.design.cover_mm / 1000
    start, end = ((side * half, across_m) if axis == 0 else (across_m, side * half) for side in (-1, 1))
    shares = polygons.crossings(layout.plan.outline, start, end)
    return [(round(half * (2 * low - 1) + cover, 5), round(half * (2 * high - 1) - cover, 5)) for low, high in shares]


def _mesh_bars(layout: Layout) -> list[Bar]:
    """In bands between the outline's corners. Each bar is hooked at both edges."""
    found, cover = [], layout.design.cover_mm / 1000
    for axis, name in enumerate(AXES):
        for low, high in pairwise(sorted({corner[1 - axis] for corner in layout.plan.outline})):
            for start, end in stretches(layout, axis, (low + high) / 2):
                for face in FACES:
                    if bars := mesh_of(layout.design, face):
                        mark = say("raft.along", what=say(f"raft.{face}_mesh"), axis=name)
                        found.append(mesh(mark, bars, end - start, high - low - 2 * cover, hooks=2))
    return found


def extra_run(layout: Layout, extra: ExtraBars, zone: tuple[float, ...]) -> tuple[float, float, int]:
    """Where the bars of a zone start and end, and how many of their ends meet an edge and are hooked."""
    axis, reach = AXES.index(extra.along), anchorage_m(layout, extra.face, extra.bars.diameter_mm)
    start, end = zone[axis] - reach, zone[axis + 2] + reach
    on = [
        (a, b)
        for a, b in stretches(layout, axis, (zone[1 - axis] + zone[3 - axis]) / 2)
        if a < end - reach and b > start + reach
    ]
    first, last = (on[0][0], on[-1][1]) if on else (start, end)
    return max(start, first), min(end, last), (start < first) + (end > last)


def _extra_bars(layout: Layout, extra: ExtraBars) -> list[Bar]:
    mark, axis = say("raft.along", what=say(f"raft.{extra.face}_extra"), axis=extra.along), AXES.index(extra.along)
    found = []
    for zone in extra.zones_m:
        start, end, hooks = extra_run(layout, extra, zone)
        count = math.ceil(1000 * (zone[3 - axis] - zone[1 - axis]) / extra.bars.spacing_mm - 1e-3)
        found.append(Bar(mark, extra.bars.diameter_mm, round(end - start, 3), count, hooks))
    return found


def _drop_bars(layout: Layout) -> list[Bar]:
    """The bottom bars follow a thickening's slopes, and lap at their tops where they would otherwise pull out."""
    if (bars := layout.design.bottom_bars) is None:
        return []
    found = []
    for drop in layout.drops:
        deeper = drop.thickness_m - layout.thickness_m
        added = round(2 * ((math.sqrt(2) - 1) * deeper + lap_mm(layout.materials, bars.diameter_mm) / 1000), 3)
        found += [mesh(say("raft.thickenings"), bars, added, side) for side in drop.size_m]
    return found
