"""Gravity and cantilever retaining walls: overturning, sliding, pressure under the base, and the stem's bars."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Annotated

from geotech.concrete import Materials, check_flexure, check_one_way, face_bars, steel_of
from geotech.concrete.fields import ClearCover, Code, Passes
from geotech.constants import CONCRETE_KN_M3
from geotech.geometry import polygons
from geotech.geometry.polygons import XY
from geotech.inputs.option import ConcreteGrade, SteelGrade
from geotech.records import Heading, InputError, Label, Message, Plot, Series, Sheet, Table, Within, Worked, method, say
from geotech.records.figures import Cell
from geotech.walls import fields

THICKNESS = Within(0.1, 20)
FS_SLIDING = 1.5
FS_OVERTURNING_GRANULAR = 1.5
FS_OVERTURNING_COHESIVE = 2.0

BaseWidth = Annotated[float, Within(0.3, 40), Label("Width of the base B", "Lebar dasar B")]
Slope = Annotated[float, Within(0, 55), Label("Slope of the backfill β", "Kemiringan urugan β")]
BaseFriction = Annotated[
    float, Within(0, 50), Label("Friction under the base δ", "Sudut gesek dasar δ", "0 on clay.", "0 pada lempung.")
]
BaseCohesion = Annotated[
    float, Within(0, 5000), Label("Cohesion under the base c", "Kohesi tanah dasar c", "0 on sand.", "0 pada pasir.")
]
PassiveDepth = Annotated[
    float,
    Within(0, 20),
    Label(
        "Soil in front", "Tanah di depan dinding", "Depth that can never be dug away.", "Tebal yang tidak akan tergali."
    ),
]
Allowable = Annotated[
    float | None,
    Within(1, 1e5),
    Label("Allowable bearing", "Daya dukung izin", "Terzaghi's strip, over 3.", "Fondasi menerus Terzaghi, dibagi 3."),
]
OnRock = Annotated[bool, Label("On rock", "Di atas batuan", "The heel may then lift.", "Tumit boleh terangkat.")]
WallWeight = Annotated[float, Within(15, 30), Label("Unit weight of the wall", "Berat isi dinding")]


@dataclass(frozen=True, kw_only=True)
class Stability(Worked):
    thrust_kn_m: Annotated[float, Label("Active thrust Ea", "Gaya tanah aktif Ea")]
    fs_overturning: Annotated[float, Label("Safety against overturning", "Faktor aman guling")]
    fs_sliding: Annotated[float, Label("Safety against sliding", "Faktor aman geser")]
    eccentricity_m: Annotated[float, Label("Eccentricity e", "Eksentrisitas e")]
    max_kpa: Annotated[float, Label("Largest pressure", "Tegangan tanah terbesar")]
    min_kpa: Annotated[float, Label("Least pressure", "Tegangan tanah terkecil")]
    passes: Passes


def _stability(sheet: Sheet, wall: list[XY], soil: list[XY], on_rock: bool, allowable_kpa: float | None) -> Stability:
    """The toe is at the origin. Rankine's thrust acts on the vertical through the heel, parallel to the slope."""
    known = sheet.symbols
    if known["beta"] > known["phi"]:
        raise InputError(say("walls.steep", friction=known["phi"]), ("slope_deg",))
    root = "sqrt(max(cos(beta)**2 - cos(phi)**2, 0))"
    sheet.calc("K_a", f"cos(beta) * (cos(beta) - {root}) / (cos(beta) + {root})", "", "walls.active", "Rankine (1857)")
    sheet.note("H", max(y for _, y in wall + soil), "m", "walls.heel_height")
    thrust = sheet.calc("E_a", "K_a * (gamma * H**2 / 2 + q * H)", "kN/m", "walls.thrust")
    sheet.calc("M_o", "K_a * (gamma * H**3 / 6 + q * H**2 / 2) * cos(beta)", "kNm/m", "walls.overturning_moment")
    sheet.calc("E_p", "tan(45 + phi / 2)**2 * gamma * D**2 / 2", "kN/m", "walls.passive")
    _weights(sheet, [("walls.part_wall", wall, known["gamma_c"]), ("walls.part_soil", soil, known["gamma"])])
    sheet.calc("V", "W + E_a * sin(beta)", "kN/m", "walls.vertical")
    sheet.calc("M_r", "M_W + E_a * sin(beta) * B", "kNm/m", "walls.resisting_moment")
    overturning = sheet.calc("FS_o", "M_r / M_o", "", "walls.fs_overturning")
    if overturning <= 1:
        raise InputError(say("walls.topples", factor=overturning), ("base_width_m",))
    sliding = sheet.calc("FS_s", "(V * tan(delta) + 2 / 3 * c * B + E_p) / (E_a * cos(beta))", "", "walls.fs_sliding")
    eccentricity = sheet.calc("e", "abs(B / 2 - (M_r - M_o) / V)", "m", "walls.eccentricity")
    lifts = eccentricity > known["B"] / 6
    most = sheet.calc("q_max", "2 * V / (3 * (B / 2 - e))" if lifts else "V / B * (1 + 6 * e / B)", "kPa", "walls.most")
    least = sheet.calc("q_min", "max(V / B * (1 - 6 * e / B), 0)", "kPa", "walls.least")
    if known["q"] and (heel_m := known["B"] - soil[0][0]) > 1e-9:
        most = _with_loaded_heel(sheet, heel_m)

    needed = FS_OVERTURNING_COHESIVE if known["c"] else FS_OVERTURNING_GRANULAR
    tests: list[tuple[bool, Message]] = [
        (overturning < needed, say("walls.overturns", needed=needed)),
        (sliding < FS_SLIDING, say("walls.slides", needed=FS_SLIDING)),
        (lifts and not on_rock, say("walls.lifts")),
        (most > (allowable_kpa or most), say("walls.overloads", allowable=allowable_kpa)),
    ]
    faults = [message for fails, message in tests if fails]
    outlines = [
        Series(say(name), [*part, part[0]]) for name, part in (("walls.part_wall", wall), ("walls.part_soil", soil))
    ]
    return Stability(
        thrust_kn_m=thrust, fs_overturning=overturning, fs_sliding=sliding, eccentricity_m=eccentricity, max_kpa=most,
        min_kpa=least, passes=not faults, steps=sheet.steps,
        warnings=faults + ([] if allowable_kpa else [say("walls.bearing_unchecked")]),
        plots=[Plot("wall", say("walls.section"), Heading("x", "m"), Heading("z", "m"), outlines)],
    )  # fmt: skip


def _with_loaded_heel(sheet: Sheet, heel_m: float) -> float:
    """The largest pressure, were the surcharge also to stand over the heel."""
    sheet.let(l_h=heel_m)
    sheet.calc("V_q", "V + q * l_h", "kN/m", "walls.loaded_heel")
    offset = sheet.calc("e_q", "abs(B / 2 - (M_r - M_o + q * l_h * (B - l_h / 2)) / V_q)", "m", "walls.eccentricity")
    loaded = "2 * V_q / (3 * (B / 2 - e_q))" if offset > sheet.symbols["B"] / 6 else "V_q / B * (1 + 6 * e_q / B)"
    return sheet.calc("q_max", f"max(q_max, {loaded})", "kPa", "walls.most")


def _weights(sheet: Sheet, parts: list[tuple[str, list[XY], float]]) -> None:
    """A surcharge may be absent over the heel, so it holds nothing down."""
    found = [
        (name, polygons.area(outline), unit_weight, polygons.centroid(outline)[0])
        for name, outline, unit_weight in parts
        if polygons.area(outline) > 1e-9
    ]
    rows: list[list[Cell]] = [[say(name), area, area * weight, x, area * weight * x] for name, area, weight, x in found]
    headings = [
        Heading(""),
        Heading("A", "m²", 3),
        Heading("W", "kN/m", 2),
        Heading("x", "m", 3),
        Heading("W·x", "kNm/m", 2),
    ]
    sheet.table(Table(say("walls.weights"), headings, rows))
    sheet.note("W", sum(area * weight for _, area, weight, _ in found), "kN/m", "walls.weight")
    sheet.note("M_W", sum(area * weight * x for _, area, weight, x in found), "kNm/m", "walls.weight_moment")


def _backfill(top: XY, foot: XY, heel_m: float, slope_deg: float) -> list[XY]:
    """The soil between the wall's back and the vertical through its heel."""
    return [top, foot, (heel_m, foot[1]), (heel_m, top[1] + (heel_m - top[0]) * math.tan(math.radians(slope_deg)))]


@method(
    "wall.gravity",
    source="Rankine (1857)",
    confirmed=True,
    example={"height_m": 3, "top_width_m": 0.4, "base_width_m": 2.1, "unit_weight_kn_m3": 18, "friction_angle_deg": 30,
             "base_friction_deg": 28, "allowable_bearing_kpa": 150},
)  # fmt: skip
def gravity_wall(
    *,
    height_m: Annotated[
        float, Within(0.3, 20), Label("Height", "Tinggi", "From its underside.", "Dari dasar dinding.")
    ],
    top_width_m: Annotated[float, THICKNESS, Label("Width at the top", "Lebar puncak")],
    base_width_m: BaseWidth,
    unit_weight_kn_m3: fields.SoilWeight,
    friction_angle_deg: fields.Friction,
    base_friction_deg: BaseFriction,
    base_cohesion_kpa: BaseCohesion = 0,
    front_batter_m: Annotated[
        float | None,
        Within(0, 40),
        Label("Batter in front", "Kemiringan muka", "Left out, the back is vertical.", "Jika kosong, punggung tegak."),
    ] = None,
    slope_deg: Slope = 0,
    surcharge_kpa: fields.Surcharge = 0,
    passive_depth_m: PassiveDepth = 0,
    concrete_unit_weight_kn_m3: WallWeight = 22,
    allowable_bearing_kpa: Allowable = None,
    on_rock: OnRock = False,
) -> Stability:
    front = base_width_m - top_width_m if front_batter_m is None else front_batter_m
    if front < 0 or front + top_width_m > base_width_m + 1e-9:
        raise InputError(say("walls.narrow_base", least=max(front, 0) + top_width_m), ("base_width_m",))
    sheet = Sheet(B=base_width_m, gamma=unit_weight_kn_m3, phi=friction_angle_deg, beta=slope_deg, q=surcharge_kpa)
    sheet.let(
        delta=base_friction_deg,
        c=base_cohesion_kpa,
        D=min(passive_depth_m, height_m),
        gamma_c=concrete_unit_weight_kn_m3,
    )
    top, heel = (front + top_width_m, height_m), (base_width_m, 0.0)
    wall = [(0.0, 0.0), heel, top, (front, height_m)]
    return _stability(sheet, wall, _backfill(top, heel, base_width_m, slope_deg), on_rock, allowable_bearing_kpa)


@dataclass(frozen=True, kw_only=True)
class CantileverWall(Stability):
    stem_moment_knm_m: Annotated[float, Label("Factored moment in the stem", "Momen terfaktor pada badan")]
    bar_diameter_mm: Annotated[float, Label("Stem bars, on the soil's side", "Tulangan badan, sisi tanah")]
    bar_spacing_mm: Annotated[float, Label("Their spacing", "Jarak tulangan")]


@method(
    "wall.cantilever",
    source="Rankine (1857); SNI 2847",
    confirmed=True,
    example={"stem_height_m": 4, "stem_top_m": 0.25, "stem_base_m": 0.4, "base_width_m": 3.2, "base_thickness_m": 0.45,
             "toe_m": 0.7, "unit_weight_kn_m3": 18, "friction_angle_deg": 30, "base_friction_deg": 28,
             "surcharge_kpa": 10, "allowable_bearing_kpa": 150},
)  # fmt: skip
def cantilever_wall(
    *,
    stem_height_m: Annotated[float, Within(0.3, 20), Label("Height of the stem", "Tinggi badan")],
    stem_top_m: Annotated[float, THICKNESS, Label("Stem at the top", "Tebal badan di puncak")],
    stem_base_m: Annotated[float, THICKNESS, Label("Stem at its foot", "Tebal badan di kaki")],
    base_width_m: BaseWidth,
    base_thickness_m: Annotated[float, THICKNESS, Label("Thickness of the base", "Tebal pelat dasar")],
    toe_m: Annotated[float, Within(0, 40), Label("Toe", "Panjang ujung kaki")],
    unit_weight_kn_m3: fields.SoilWeight,
    friction_angle_deg: fields.Friction,
    base_friction_deg: BaseFriction,
    base_cohesion_kpa: BaseCohesion = 0,
    slope_deg: Slope = 0,
    surcharge_kpa: fields.Surcharge = 0,
    passive_depth_m: PassiveDepth = 0,
    concrete_unit_weight_kn_m3: WallWeight = CONCRETE_KN_M3,
    allowable_bearing_kpa: Allowable = None,
    on_rock: OnRock = False,
    code: Code = "sni-2847-2019",
    fc_mpa: ConcreteGrade = 25,
    fy_mpa: SteelGrade = 420,
    cover_mm: ClearCover = 50,
) -> CantileverWall:
    """The stem's back is vertical, and its batter is in front. Soil on the toe is not counted."""
    back, top, base = toe_m + stem_base_m, base_thickness_m + stem_height_m, base_thickness_m
    if back > base_width_m + 1e-9:
        raise InputError(say("walls.narrow_base", least=back), ("base_width_m",))
    if stem_top_m > stem_base_m:
        raise InputError(say("walls.top_heavy"), ("stem_top_m",))
    sheet = Sheet(B=base_width_m, gamma=unit_weight_kn_m3, phi=friction_angle_deg, beta=slope_deg, q=surcharge_kpa)
    sheet.let(
        delta=base_friction_deg, c=base_cohesion_kpa, D=min(passive_depth_m, top), gamma_c=concrete_unit_weight_kn_m3
    )
    wall = [(0.0, 0.0), (base_width_m, 0.0), (base_width_m, base), (back, base), (back, top),
            (back - stem_top_m, top), (toe_m, base), (0.0, base)]  # fmt: skip
    stable = _stability(
        sheet, wall, _backfill((back, top), (back, base), base_width_m, slope_deg), on_rock, allowable_bearing_kpa
    )

    m = Materials(code, fc_mpa, fy_mpa)
    sheet.let(h=stem_height_m, k=fields.EARTH_LOAD_FACTOR)
    moment = sheet.calc("M_u", "k * K_a * (gamma * h**3 / 6 + q * h**2 / 2) * cos(beta)", "kNm/m", "walls.stem_moment")
    shear = sheet.calc("V_u", "k * K_a * (gamma * h**2 / 2 + q * h) * cos(beta)", "kN/m", "concrete.factored_shear")
    bars = face_bars(m, moment, 1000 * stem_base_m, cover_mm)
    depth = 1000 * stem_base_m - cover_mm - bars.diameter_mm / 2
    checks = [
        check_flexure("wall.flexure", "", m, moment, steel_of(bars), depth),
        check_one_way("wall.shear", "", m, shear, depth),
    ]
    sheet.include(step for each in checks for step in each.steps)
    thin = [] if all(each.passes for each in checks) else [say("walls.thin_stem")]
    return CantileverWall(
        **{**vars(stable), "passes": stable.passes and not thin, "warnings": thin + stable.warnings},
        stem_moment_knm_m=moment, bar_diameter_mm=bars.diameter_mm, bar_spacing_mm=bars.spacing_mm,
    )  # fmt: skip
