"""The floor of a basement on piles or footings. It rests on the ground, and spans between columns against the water."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

from geotech.concrete import (
    check_flexure,
    check_least_steel,
    check_punching,
    check_spacing,
    critical_sections,
    face_bars,
    least_slab_steel,
    steel_of,
    with_cure,
)
from geotech.constants import CONCRETE_KN_M3, STEEL_KG_M3, WATER_KN_M3
from geotech.elements.basement.option import COVER_MM, Basement, Box, basement_weight_kn
from geotech.elements.measure import effort
from geotech.elements.tie_network import neighbours
from geotech.geometry import polygons
from geotech.records import Check, Sheet, governing, say
from geotech.shallow.stability import check_buoyancy
from geotech.site.model import Site

THICKNESSES_M = (0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.2, 1.4, 1.6, 1.8, 2.0, 2.5, 3.0)
SMALLEST_CAP_M = 0.3
"""How much wider than its column a cap or footing is taken to be."""

SUBJECT = "basement"
ABOUT = say("basement.floor")


def basement_uplift_kn(basement: Basement, box: Box, site: Site) -> float:
    """The highest water on the underside of its own floor."""
    head_m = box.floor_depth_m + basement.floor_m - site.ground.highest_water_m
    return WATER_KN_M3 * max(head_m, 0.0) * polygons.area(box.outline_m) if box.own_floor else 0.0


def _span_m(box: Box, site: Site) -> float:
    """The longest way between neighbouring columns, or twice the longest overhang from a corner to a column."""
    points = tuple((column.x_m, column.y_m) for column in site.loads.columns)
    between = [math.dist(points[i], points[j]) for i, j in neighbours(points)]
    overhangs = [2 * min(math.dist(corner, point) for point in points) for corner in box.outline_m]
    return round(max(between + overhangs), 5)


def _actions(basement: Basement, box: Box, site: Site) -> Sheet:
    """A flat slab's column strip takes about wL²/8 a metre, and every panel is taken as the longest."""
    sheet = Sheet(gamma_w=WATER_KN_M3, gamma_c=CONCRETE_KN_M3, t=basement.floor_m, D=box.floor_depth_m)
    sheet.let(z_w=min(site.ground.highest_water_m, box.floor_depth_m + basement.floor_m))
    sheet.calc("u", "gamma_w * (D + t - z_w)", "kPa", "basement.water_pressure")
    sheet.calc("w_u", "max(1.4 * u - 0.9 * gamma_c * t, 0)", "kPa", "basement.net_uplift")
    sheet.note("L", _span_m(box, site), "m", "basement.span")
    sheet.calc("M_u", "w_u * L**2 / 8", "kNm/m", "concrete.factored_moment")
    return sheet


def check_floor(basement: Basement, box: Box, site: Site) -> list[Check]:
    """Buoyancy is held by weight alone: nothing is asked of the piles in tension."""
    bars, m, h = basement.floor_bars, basement.materials(site), 1000 * basement.floor_m
    assert bars, "a design has nothing left out"
    where: dict[str, Any] = {"about": ABOUT}
    checks = [
        check_least_steel("flexure.basement_floor_steel", SUBJECT, m, steel_of(bars), h, 0.5, **where),
        check_spacing("flexure.basement_floor_spacing", SUBJECT, bars, h, **where),
    ]
    if not basement_uplift_kn(basement, box, site):
        return checks
    sheet, depth = _actions(basement, box, site), max(h - COVER_MM - 1.5 * bars.diameter_mm, 1.0)
    moment, span = sheet.symbols["M_u"], sheet.symbols["L"]
    bent = check_flexure(
        "flexure.basement_floor", SUBJECT, m, moment, steel_of(bars), depth, before=sheet.steps, **where
    )
    checks.append(replace(bent, unit="kNm/m"))
    load = sheet.calc("P_u", "w_u * L**2", "kN", "basement.panel_load")
    side = float(site.loads.sizes_m.min()) + SMALLEST_CAP_M
    sections = critical_sections(polygons.rectangle(0, 0, span, span), (0, 0), (side, side), depth)
    checks.append(
        check_punching(
            "punching.basement_floor", SUBJECT, m, sections, load, 0, 0, sheet.symbols["w_u"], sheet.steps, **where
        )
    )
    floating = check_buoyancy(
        weight_kn=float(site.loads.least_dead_kn.sum()) + basement_weight_kn(basement, box),
        area_m2=polygons.area(box.outline_m),
        depth_m=box.floor_depth_m + basement.floor_m,
        water_m=site.ground.highest_water_m,
        factor_of_safety=site.job.limits.fs_buoyancy,
        subject=SUBJECT,
    )
    return [*checks, with_cure(floating, say("basement.floats"))]


def complete_floor(basement: Basement, box: Box, site: Site) -> Basement:
    """The lightest floor that passes, or else the nearest miss."""
    m, passed = basement.materials(site), 0
    tried: list[tuple[float, float, Basement]] = []
    for thickness_m in [basement.floor_thickness_m] if basement.floor_thickness_m else THICKNESSES_M:
        trial, h = basement.model_copy(update={"floor_thickness_m": thickness_m}), 1000 * thickness_m
        moment = _actions(trial, box, site).symbols["M_u"]
        # The inner layer governs, and lies up to the largest bar further in.
        bars = basement.floor_bars or face_bars(m, moment, h, COVER_MM + 32, least_slab_steel(m, h) / 2)
        trial = trial.model_copy(update={"floor_bars": bars})
        used = governing(check_floor(trial, box, site)).utilisation
        tried.append((max(used, 1.0), effort(thickness_m, 4 * steel_of(bars) * STEEL_KG_M3 / 1e6), trial))
        if (passed := passed + (used <= 1)) == 4 or (passed and not moment):
            break
    return min(tried, key=lambda each: each[:2])[2]
