"""What a raft or a piled option asks of its basement: complete it, check it and measure it."""

from __future__ import annotations

import math
from typing import Any

from geotech.concrete import development_mm
from geotech.elements import Bar, Pit, earthworks, measured, mesh, rebar
from geotech.elements.basement.floor import check_floor, complete_floor
from geotech.elements.basement.option import Basement, Box, wall_height_m, wall_line
from geotech.elements.basement.ramp import ramp_quantities
from geotech.elements.basement.wall import check_wall, complete_wall
from geotech.elements.floor import slab_bars
from geotech.elements.measure import LEAN_CONCRETE_M
from geotech.elements.works import Quantity
from geotech.geometry import polygons
from geotech.records import Check, say
from geotech.site.model import Site


def complete_basement(basement: Basement, box: Box, site: Site) -> Basement:
    """With nothing left to choose. A search asks often, so the answer is kept with the site."""
    key = ("basement", basement, round(box.floor_depth_m, 6), tuple(map(tuple, box.outline_m)) if box.own_floor else ())
    if key not in site.memo:
        walled = complete_wall(basement, box, site)
        whole = complete_floor(walled, box, site) if box.own_floor else walled
        site.memo[key] = Basement(**{name: value for name, value in whole if value is not None})
    return site.memo[key]


def check_basement(basement: Basement, box: Box, site: Site) -> list[Check]:
    design = complete_basement(basement, box, site)
    return check_wall(design, box, site) + (check_floor(design, box, site) if box.own_floor else [])


def wall_bars(design: Basement, box: Box, site: Site) -> list[Bar]:
    """Vertical bars run on into the floor. Horizontal ones are bent round each corner."""
    vertical, horizontal = design.vertical_bars, design.horizontal_bars
    assert vertical and horizontal, "a design has nothing left out"
    height_m, into_floor_m = (
        wall_height_m(design, box),
        development_mm(design.materials(site), vertical.diameter_mm) / 1000,
    )
    bars = []
    for length_m in sorted(round(math.dist(*side), 5) for side in polygons.edges(wall_line(design, box))):
        bars.append(
            mesh(say("basement.vertical"), vertical, height_m + into_floor_m + box.edge_strip_m, length_m, times=2)
        )
        bars.append(mesh(say("basement.horizontal"), horizontal, length_m, height_m, hooks=2, times=2))
    return bars


def floor_bars(design: Basement, box: Box) -> list[Bar]:
    if not (box.own_floor and design.floor_bars):
        return []
    return slab_bars(say("basement.floor"), box.outline_m, design.floor_bars, faces=2)


def basement_pit(design: Basement, box: Box) -> Pit:
    depth_m = box.floor_depth_m + design.floor_m + LEAN_CONCRETE_M
    return Pit(box.outline_m, depth_m, polygons.area(box.outline_m) * depth_m)


def basement_quantities(basement: Basement, box: Box, site: Site) -> list[Quantity]:
    """A raft digs the pit and is the floor. The basement is sealed under its floor and up its wall to the ground."""
    design = complete_basement(basement, box, site)
    m, fc = design.materials(site), design.fc_mpa
    size: dict[str, Any] = {
        "L": polygons.perimeter(wall_line(design, box)), "H": wall_height_m(design, box), "t_w": design.wall_m,
        "A": polygons.area(box.outline_m), "L_out": polygons.perimeter(box.outline_m), "D": box.retained_m,
        "t_f": design.floor_m, "t_l": LEAN_CONCRETE_M, "b_edge": box.edge_strip_m,
    }  # fmt: skip
    quantities = [
        measured("formwork", "basement_wall", "m2", "2 * L * H", **size),
        rebar("basement_wall", wall_bars(design, box, site), m),
        measured("concrete", "basement_wall", "m3", "L * H * t_w", fc, **size),
    ]
    if box.retained_m:
        quantities.append(measured("waterproofing", "basement_wall", "m2", "L_out * D", **size))
        quantities.append(measured("waterproofing", "basement", "m2", "A", **size))
    if box.own_floor:
        quantities += [
            *earthworks("basement", [basement_pit(design, box)], site),
            measured("lean_concrete", "basement", "m3", "A * t_l", **size),
            measured("formwork", "basement", "m2", "L_out * t_f", **size),
            rebar("basement", floor_bars(design, box), m),
            measured("concrete", "basement", "m3", "A * t_f + L * b_edge * max(t_w - t_f, 0)", fc, **size),
        ]
    return quantities + ramp_quantities(design, box, site)
