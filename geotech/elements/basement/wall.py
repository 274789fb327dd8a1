"""The basement's wall: its forces on the worst borehole, its thickness and bars, and its checks."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from geotech.concrete import Materials, check_flexure, check_one_way, check_spacing, choose_bars, face_bars, steel_of
from geotech.constants import STEEL_KG_M3, WATER_KN_M3
from geotech.elements.basement.option import COVER_MM, Basement, Box, wall_height_m
from geotech.elements.measure import effort
from geotech.inputs.option import Bars
from geotech.records import Check, Sheet, check, governing, say
from geotech.site.model import Site
from geotech.walls.basement import WallForces, WallSupport, basement_wall
from geotech.walls.fields import EARTH_LOAD_FACTOR

THICKNESSES_M = (0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.6, 0.7, 0.8, 1.0, 1.2, 1.5, 2.0)
THINNEST_WET_M = 0.25
LEAST_VERTICAL = 0.0015
LEAST_HORIZONTAL = 0.0025
"""Of the gross section, both faces together. These are the ratios that hold for every size and grade of bar."""

SUBJECT = "basement_wall"
ABOUT = say("element.basement_wall")


def wall_forces(basement: Basement, box: Box, site: Site, support: WallSupport) -> WallForces:
    """On the least friction and the greatest weight within the retained depth. A propped wall cannot yield."""
    found = []
    for profile in site.ground.profiles:
        retained = profile.overlap(0, max(box.retained_m, 0.1)) > 1e-9
        weight = float(profile.unit_weight_kn_m3[retained].max())
        forces = basement_wall(
            retained_height_m=box.retained_m,
            unit_weight_kn_m3=weight,
            friction_angle_deg=float(profile.friction_deg[retained].min()),
            pressure="at_rest" if support == "propped" else "active",
            surcharge_kpa=basement.surcharge_kpa,
            water_table_m=site.ground.highest_water_m + box.retained_m - box.floor_depth_m,
            saturated_unit_weight_kn_m3=max(weight, WATER_KN_M3),
            support=support,
            wall_height_m=wall_height_m(basement, box),
        )
        found.append(forces)
    return max(found, key=lambda each: each.moment_knm_m)


def _checks(m: Materials, forces: WallForces, thickness_mm: float, vertical: Bars, horizontal: Bars) -> list[Check]:
    """Both faces have the same bars, so the foot's moment covers the span's, which is smaller."""
    depth = thickness_mm - COVER_MM - vertical.diameter_mm / 2
    factored = Sheet(m.source, k=EARTH_LOAD_FACTOR, M=forces.moment_knm_m, V=forces.shear_kn_m)
    moment = factored.calc("M_u", "k * M", "kNm/m", "concrete.factored_moment")
    shear = factored.calc("V_u", "k * V", "kN/m", "concrete.factored_shear")
    where: dict[str, Any] = {"about": ABOUT, "combination": f"{EARTH_LOAD_FACTOR}H"}
    bending, sliding = ([*forces.steps, step] for step in factored.steps)
    bent = check_flexure("wall.flexure", SUBJECT, m, moment, steel_of(vertical), depth, before=bending, **where)
    return [
        replace(bent, unit="kNm/m"),
        replace(check_one_way("wall.shear", SUBJECT, m, shear, depth, before=sliding, **where), unit="kN/m"),
        _least_steel("wall.vertical_steel", m, LEAST_VERTICAL, thickness_mm, vertical),
        _least_steel("wall.horizontal_steel", m, LEAST_HORIZONTAL, thickness_mm, horizontal),
        governing(
            check_spacing("wall.spacing", SUBJECT, bars, thickness_mm, about=ABOUT) for bars in (vertical, horizontal)
        ),
    ]


def _least_steel(id: str, m: Materials, ratio: float, thickness_mm: float, bars: Bars) -> Check:
    sheet = Sheet(m.source, rho=ratio, h=thickness_mm, d_b=bars.diameter_mm, s=bars.spacing_mm)
    least = sheet.calc("A_min", "rho * 1000 * h", "mm²/m", "concrete.least_steel")
    given = sheet.calc("A_s", "2 * pi * d_b**2 / 4 * 1000 / s", "mm²/m", "basement.both_faces")
    return check(id, SUBJECT, least, given, "mm²/m", "limit", sheet.steps, about=ABOUT)


def check_wall(basement: Basement, box: Box, site: Site) -> list[Check]:
    assert basement.support and basement.vertical_bars and basement.horizontal_bars, "a design has nothing left out"
    forces = wall_forces(basement, box, site, basement.support)
    return _checks(
        basement.materials(site), forces, 1000 * basement.wall_m, basement.vertical_bars, basement.horizontal_bars
    )


def complete_wall(basement: Basement, box: Box, site: Site) -> Basement:
    """The lightest wall that passes, or else the nearest miss. Only a raft is trusted to hold a cantilever."""
    m, wet = basement.materials(site), site.ground.highest_water_m < box.floor_depth_m
    ours = [each for each in THICKNESSES_M if each >= max(THINNEST_WET_M * wet, wall_height_m(basement, box) / 25)]
    possible: list[WallSupport] = ["propped"] if box.own_floor else ["cantilever", "propped"]
    supports = [basement.support] if basement.support else possible
    tried: list[tuple[float, float, dict[str, Any]]] = []
    for support in supports:
        forces, passed = wall_forces(basement, box, site, support), 0
        for thickness_m in [basement.wall_thickness_m] if basement.wall_thickness_m else ours:
            h, moment = 1000 * thickness_m, EARTH_LOAD_FACTOR * forces.moment_knm_m
            vertical = basement.vertical_bars or face_bars(m, moment, h, COVER_MM, 500 * LEAST_VERTICAL * h)
            horizontal = basement.horizontal_bars or choose_bars(500 * LEAST_HORIZONTAL * h, h, (10, 13, 16, 19, 22))
            used = governing(_checks(m, forces, h, vertical, horizontal)).utilisation
            steel_kg = 2 * (steel_of(vertical) + steel_of(horizontal)) * STEEL_KG_M3 / 1e6
            chosen = {
                "support": support,
                "wall_thickness_m": thickness_m,
                "vertical_bars": vertical,
                "horizontal_bars": horizontal,
            }
            tried.append((max(used, 1.0), effort(thickness_m, steel_kg), chosen))
            if (passed := passed + (used <= 1)) == 3:
                break
    return basement.model_copy(update=min(tried, key=lambda each: each[:2])[2])
