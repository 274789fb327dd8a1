"""The building's footprint, and the slab on the ground that piles and footings need and a raft does not."""

from __future__ import annotations

import numpy as np

from geotech.concrete import Materials, bars_text
from geotech.elements.bar_schedule import Bar, mesh, rebar
from geotech.elements.measure import LEAN_CONCRETE_M, measured
from geotech.elements.works import Quantity
from geotech.geometry import polygons
from geotech.geometry.grid import building_outline
from geotech.geometry.polygons import XY
from geotech.inputs.option import Bars
from geotech.records import Message, say
from geotech.site.model import Site

GROUND_SLAB_M = 0.12
GROUND_SLAB_MESH = Bars(diameter_mm=8, spacing_mm=200)
GROUND_SLAB = say("members.ground_slab", thickness=1000 * GROUND_SLAB_M, mesh=bars_text(GROUND_SLAB_MESH))


def footprint(site: Site, margin_m: float = 0.0) -> list[XY]:
    """A right-angled outline round the columns' faces. It follows the bays of a grid, and is a rectangle otherwise."""
    outline = site.kept("members.footprint", (), lambda: building_outline(site.loads.xy_m, site.loads.sizes_m))
    return polygons.offset(outline, margin_m)


def slab_bars(mark: Message, outline_m: polygons.Outline, bars: Bars, faces: int) -> list[Bar]:
    """A mesh both ways over any outline, each way as bars of the mean length."""
    local = np.array(polygons.turn(outline_m, -polygons.main_direction_deg(outline_m), outline_m[0]))
    area = polygons.area(outline_m)
    widths = sorted(round(float(each), 4) for each in np.ptp(local, axis=0))
    return [mesh(mark, bars, round(area / across, 3), across, times=faces) for across in widths]


def ground_slab(site: Site, fc_mpa: float, fy_mpa: float) -> list[Quantity]:
    outline, element = footprint(site), "ground_slab"
    area = polygons.area(outline)
    bars = slab_bars(say("element.ground_slab"), outline, GROUND_SLAB_MESH, faces=1)
    return [
        measured("lean_concrete", element, "m3", "A * t", A=area, t=LEAN_CONCRETE_M),
        rebar(element, bars, Materials(site.job.codes.concrete, fc_mpa, fy_mpa)),
        measured("concrete", element, "m3", "A * t", fc_mpa, A=area, t=GROUND_SLAB_M),
    ]
