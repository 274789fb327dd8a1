"""The pressure under a rigid base of any outline, on soil that takes no tension."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from geotech.geometry import polygons
from geotech.geometry.polygons import XY, Outline
from geotech.records import InputError, Label, Sheet, Within, Worked, method, say
from geotech.shallow import inputs

RIGID = "Bowles (1988)"
MOST_ROUNDS = 200
LEAST_CONTACT = 1e-6
"""A base that touches on less than this share of itself stands on its edge."""


@dataclass(frozen=True)
class Plane:
    """A pressure that is linear wherever it is positive. `at_load_kpa` is its value under the resultant."""

    load_at: XY
    at_load_kpa: float
    slope_x: float
    slope_y: float
    max_kpa: float
    min_kpa: float
    contact_share: float

    def at(self, x_m: Any, y_m: Any) -> Any:
        rise = self.slope_x * np.subtract(x_m, self.load_at[0]) + self.slope_y * np.subtract(y_m, self.load_at[1])
        return np.maximum(self.at_load_kpa + rise, 0.0)


@dataclass(frozen=True, kw_only=True)
class ContactPressure(Worked):
    max_kpa: Annotated[float, Label("Largest pressure", "Tekanan terbesar")]
    min_kpa: Annotated[float, Label("Least pressure", "Tekanan terkecil")]
    contact_share: Annotated[float, Label("Share of the base in contact", "Bagian dasar yang menapak")]


@method(
    "raft.contact_pressure",
    source=RIGID,
    confirmed=True,
    example={"size_x_m": 4, "size_y_m": 3, "load_kn": 900, "eccentricity_x_m": 0.8, "eccentricity_y_m": 0.5},
)
def contact_pressure(
    *,
    size_x_m: Annotated[float, inputs.SIDE, Label("Size along x", "Ukuran arah x")],
    size_y_m: Annotated[float, inputs.SIDE, Label("Size along y", "Ukuran arah y")],
    load_kn: Annotated[float, Within(0.001, 1e9), Label("Vertical load P", "Beban vertikal P")],
    eccentricity_x_m: Annotated[float, inputs.OFF_CENTRE, Label("Eccentricity along x", "Eksentrisitas arah x")] = 0,
    eccentricity_y_m: Annotated[float, inputs.OFF_CENTRE, Label("Eccentricity along y", "Eksentrisitas arah y")] = 0,
) -> ContactPressure:
    """Under a rectangle. Outside the kern a corner lifts, and the plane of pressure is found by iteration."""
    along_x, along_y = abs(eccentricity_x_m), abs(eccentricity_y_m)
    plane = contact_plane(polygons.rectangle(0, 0, size_x_m, size_y_m), load_kn, along_x, along_y)
    if plane is None:
        key, eccentricity, side = max(
            ("eccentricity_x_m", along_x, size_x_m), ("eccentricity_y_m", along_y, size_y_m), key=lambda e: e[1] / e[2]
        )
        raise InputError(say("shallow.no_effective_width", eccentricity=eccentricity, side=side), (key,))
    sheet = Sheet(RIGID, P=load_kn, L_x=size_x_m, L_y=size_y_m, e_x=along_x, e_y=along_y)
    sheet.calc("q_m", "P / (L_x * L_y)", "kPa", "shallow.mean_pressure")
    if sheet.calc("k", "6 * e_x / L_x + 6 * e_y / L_y", "", "shallow.kern") <= 1:
        sheet.calc("q_max", "q_m * (1 + k)", "kPa", "shallow.largest_pressure")
        sheet.calc("q_min", "q_m * (1 - k)", "kPa", "shallow.least_pressure")
    else:
        work_plane(sheet, plane, (size_x_m / 2, size_y_m / 2))
    return ContactPressure(
        max_kpa=sheet.symbols["q_max"], min_kpa=plane.min_kpa, contact_share=plane.contact_share, steps=sheet.steps
    )


def work_plane(sheet: Sheet, plane: Plane, corner: XY) -> float:
    """State a plane that was found numerically, and work out its pressure at a corner."""
    sheet.note("eta", plane.contact_share, "", "shallow.contact_share")
    sheet.note("q_0", plane.at_load_kpa, "kPa", "shallow.under_resultant")
    sheet.note("k_x", plane.slope_x, "kPa/m", "shallow.pressure_slope")
    sheet.note("k_y", plane.slope_y, "kPa/m", "shallow.pressure_slope")
    sheet.let(x=corner[0] - plane.load_at[0], y=corner[1] - plane.load_at[1])
    return sheet.calc("q_max", "q_0 + k_x * x + k_y * y", "kPa", "shallow.largest_pressure")


def contact_plane(outline: Outline, load_kn: float, x_m: float, y_m: float) -> Plane | None:
    """None where no pressure can balance the load: it pulls up, or acts on or outside the base's convex hull.

    Each round balances the load on the part that the last round left in contact.
    """
    corners = [(x - x_m, y - y_m) for x, y in polygons.anticlockwise(outline)]
    if load_kn <= 0 or not _surrounds_origin(corners):
        return None
    touching, whole = corners, polygons.area(corners)
    for _ in range(MOST_ROUNDS):
        moments = area_moments(touching)
        if moments[0, 0] < LEAST_CONTACT * whole:
            break
        level, slope_x, slope_y = np.linalg.solve(moments, [load_kn, 0, 0]).tolist()
        pressures = [level + slope_x * x + slope_y * y for x, y in corners]
        touching = _pressed(corners, pressures)
        if math.isclose(polygons.area(touching), moments[0, 0], rel_tol=1e-10):
            share = min(float(moments[0, 0]) / whole, 1.0) if min(pressures) < 0 else 1.0
            return Plane((x_m, y_m), level, slope_x, slope_y, max(pressures), max(min(pressures), 0.0), share)
    return None


def area_moments(outline: Outline) -> Any:
    """The integrals of (1, x, y) times (1, x, y) over an anticlockwise polygon."""
    area = first_x = first_y = xx = yy = xy = 0.0
    for (x1, y1), (x2, y2) in polygons.edges(outline):
        cross = x1 * y2 - x2 * y1
        area += cross / 2
        first_x += (x1 + x2) * cross / 6
        first_y += (y1 + y2) * cross / 6
        xx += (x1 * x1 + x1 * x2 + x2 * x2) * cross / 12
        yy += (y1 * y1 + y1 * y2 + y2 * y2) * cross / 12
        xy += (2 * x1 * y1 + x1 * y2 + x2 * y1 + 2 * x2 * y2) * cross / 24
    return np.array([[area, first_x, first_y], [first_x, xx, xy], [first_y, xy, yy]])


def _surrounds_origin(corners: list[XY]) -> bool:
    bearings = sorted(math.atan2(y, x) for x, y in corners if x or y)
    return bool(np.diff([*bearings, bearings[0] + 2 * math.pi]).max() < math.pi - 1e-6)


def _pressed(corners: list[XY], pressures: list[float]) -> list[XY]:
    """The part of the polygon where the pressure is positive."""
    kept = []
    for (a, b), here, there in zip(polygons.edges(corners), pressures, pressures[1:] + pressures[:1], strict=True):
        if here >= 0:
            kept.append(a)
        if here * there < 0:
            share = here / (here - there)
            kept.append((a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])))
    return kept
