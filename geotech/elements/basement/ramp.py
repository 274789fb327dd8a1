"""An allowance for the ramp of a basement that can hold cars. It is priced, not designed."""

from __future__ import annotations

import math
from typing import Any

from geotech.concrete import bars_text
from geotech.elements import measured, rebar
from geotech.elements.basement.option import PARKING_HEIGHT_M, Basement, Box, wall_height_m
from geotech.elements.basement.parking import RAMP_RUN_PER_RISE, RAMP_WIDTHS_M
from geotech.elements.floor import slab_bars
from geotech.elements.works import Quantity
from geotech.geometry import polygons
from geotech.inputs.option import Bars
from geotech.records import Message, say
from geotech.site.model import Site

SLAB_M = 0.2
MESH = Bars(diameter_mm=13, spacing_mm=200)
TWO_WAYS_M2 = 600.0
"""A smaller floor gets a ramp for one direction at a time."""
LANDING_M = 5.0
"""At the ramp's foot."""


def ramp_size_m(design: Basement, box: Box) -> tuple[float, float] | None:
    """Its width, and its length along the slope. There is none where the basement is too low or too short."""
    run_m = RAMP_RUN_PER_RISE * box.retained_m
    longest_m = max(math.dist(*side) for side in polygons.edges(box.outline_m))
    if not run_m or wall_height_m(design, box) < PARKING_HEIGHT_M or round(longest_m, 3) < run_m + LANDING_M:
        return None
    two_ways, one_way = RAMP_WIDTHS_M
    width_m = two_ways if round(polygons.area(box.outline_m), 3) >= TWO_WAYS_M2 else one_way
    return width_m, round(math.hypot(run_m, box.retained_m), 2)


def ramp_quantities(design: Basement, box: Box, site: Site) -> list[Quantity]:
    if not (size_m := ramp_size_m(design, box)):
        return []
    size: dict[str, Any] = {"B": size_m[0], "L": size_m[1], "t": SLAB_M}
    bars = slab_bars(say("element.ramp"), polygons.rectangle(0, 0, *size_m), MESH, faces=2)
    return [
        measured("formwork", "ramp", "m2", "(B + 2 * t) * L", **size),
        rebar("ramp", bars, design.materials(site)),
        measured("concrete", "ramp", "m3", "B * L * t", design.fc_mpa, **size),
    ]


def ramp_assumptions(design: Basement, box: Box) -> list[Message]:
    if not (size_m := ramp_size_m(design, box)):
        return []
    width_m, length_m = size_m
    return [say("basement.ramp_priced", width=width_m, length=length_m, thickness=1000 * SLAB_M, mesh=bars_text(MESH))]
