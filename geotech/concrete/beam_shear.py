"""Beams in shear and torsion, with the design shear and spacing limits of an intermediate moment frame (SRPMM)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated

from geotech.concrete import fields
from geotech.concrete.bars import bar_area
from geotech.concrete.materials import BOTH_CODES, STRONGEST_STIRRUP_MPA, Materials
from geotech.concrete.stirrups import (
    CLOSEST_STIRRUPS_MM,
    Web,
    concrete_share,
    stirrup_spacing,
    web_strength,
)
from geotech.inputs.option import ConcreteGrade, SteelGrade
from geotech.numeric import round_down
from geotech.records import InputError, Label, Sheet, Within, Worked, method, say

StirrupGrade = Annotated[
    float, Within(240, 550), Label("Stirrups' fy", "Mutu sengkang fy", "Counted up to 420.", "Dihitung sampai 420.")
]
GivenSpacing = Annotated[
    float | None,
    Within(30, 1000),
    Label("Stirrup spacing", "Jarak sengkang", "Left out, it is found.", "Jika kosong, dicarikan."),
]
EndMoment = Within(0, 1e6)


def spacing_or_refuse(web: Web, shear_kn: float, widest_mm: float, key: str) -> float:
    """Where no spacing works, say what to enlarge."""
    spacing = stirrup_spacing(web, shear_kn, widest_mm)
    found = web_strength(web, spacing, shear_kn)
    if found.faults:
        raise InputError(found.faults[0], (key if shear_kn > found.most_kn else "stirrup_diameter_mm",))
    return spacing


@dataclass(frozen=True, kw_only=True)
class BeamShear(Worked):
    concrete_kn: Annotated[float, Label("Carried by the concrete Vc", "Kuat geser beton Vc")]
    design_strength_kn: fields.DesignShear
    widest_spacing_mm: Annotated[float, Label("Widest spacing allowed", "Jarak sengkang maksimum")]
    utilisation: fields.Utilisation
    passes: fields.Passes


@method(
    "beam.shear",
    source=BOTH_CODES,
    confirmed=True,
    example={"code": "sni-2847-2002", "fc_mpa": 25, "fy_mpa": 240, "width_mm": 300, "effective_depth_mm": 540,
             "stirrup_area_mm2": 157, "stirrup_spacing_mm": 150, "shear_kn": 180},
)  # fmt: skip
def beam_shear(
    *,
    code: fields.Code,
    fc_mpa: ConcreteGrade,
    fy_mpa: StirrupGrade,
    width_mm: fields.Width,
    effective_depth_mm: fields.Depth,
    stirrup_area_mm2: Annotated[
        float, fields.AREA, Label("Stirrup area Av", "Luas sengkang Av", "All legs.", "Semua kaki.")
    ],
    stirrup_spacing_mm: Annotated[float, Within(30, 1000), Label("Stirrup spacing", "Jarak sengkang")],
    shear_kn: Annotated[
        float | None,
        fields.FORCE,
        Label(
            "Factored shear Vu",
            "Geser terfaktor Vu",
            "Left out, the full strength.",
            "Jika kosong, sebesar kekuatannya.",
        ),
    ] = None,
) -> BeamShear:
    web = Web(Materials(code, fc_mpa, fy_mpa), width_mm, effective_depth_mm, stirrup_area_mm2, fy_mpa)
    shear = web_strength(web, stirrup_spacing_mm, 0).design_kn if shear_kn is None else shear_kn
    found = web_strength(web, stirrup_spacing_mm, shear)
    return BeamShear(
        concrete_kn=found.concrete_kn, design_strength_kn=found.design_kn, widest_spacing_mm=found.widest_mm,
        utilisation=(shear_kn or 0) / found.design_kn, passes=not found.faults, steps=found.steps,
        warnings=found.faults,
    )  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class BeamStirrups(Worked):
    design_shear_kn: Annotated[float, Label("Design shear Vu", "Gaya geser rencana Vu")]
    end_length_mm: Annotated[float, Label("Length of each end zone", "Panjang daerah tumpuan")]
    end_spacing_mm: Annotated[float, Label("Spacing at the ends", "Jarak sengkang tumpuan")]
    middle_spacing_mm: Annotated[float, Label("Spacing between", "Jarak sengkang lapangan")]


@method(
    "beam.stirrups",
    source=BOTH_CODES,
    confirmed=True,
    example={"code": "sni-2847-2002", "fc_mpa": 25, "fy_mpa": 240, "width_mm": 300, "height_mm": 600,
             "effective_depth_mm": 540, "clear_span_m": 5.5, "load_kn_m": 40, "left_moment_knm": 280,
             "right_moment_knm": 170},
)  # fmt: skip
def beam_stirrups(
    *,
    code: fields.Code,
    fc_mpa: ConcreteGrade,
    fy_mpa: StirrupGrade,
    width_mm: fields.Width,
    height_mm: fields.Height,
    effective_depth_mm: fields.Depth,
    clear_span_m: fields.Span,
    load_kn_m: Annotated[
        float, Within(0, 1e5), Label("Gravity load Wu", "Beban gravitasi Wu", "1.2D + 1.0L.", "1,2D + 1,0L.")
    ] = 0,
    left_moment_knm: Annotated[float, EndMoment, Label("Mn at the left end", "Mn di ujung kiri")] = 0,
    right_moment_knm: Annotated[float, EndMoment, Label("Mn at the right end", "Mn di ujung kanan")] = 0,
    shear_kn: Annotated[float, fields.FORCE, Label("Vu from the analysis", "Vu dari analisis")] = 0,
    intermediate_frame: Annotated[bool, Label("Intermediate moment frame", "Rangka pemikul momen menengah")] = True,
    bar_diameter_mm: fields.BarSize = 19,
    stirrup_diameter_mm: fields.StirrupSize = 10,
    legs: fields.Legs = 2,
) -> BeamStirrups:
    """A shear from the analysis is taken along the whole span, since its shape is not known."""
    if effective_depth_mm >= height_mm:
        raise InputError(say("concrete.bars_outside", size=height_mm), ("effective_depth_mm",))
    m = Materials(code, fc_mpa, fy_mpa)
    sheet = Sheet(m.source, M_nl=left_moment_knm, M_nr=right_moment_knm, L_n=clear_span_m, W_u=load_kn_m, V_a=shear_kn)
    sheet.let(h=height_mm, d=effective_depth_mm, d_b=bar_diameter_mm, d_s=stirrup_diameter_mm)
    web = Web(m, width_mm, effective_depth_mm, legs * bar_area(stirrup_diameter_mm), fy_mpa)
    shear = sheet.calc("V_u", "max((M_nl + M_nr) / L_n + W_u * L_n / 2, V_a)", "kN", "concrete.frame_shear")
    zone = sheet.calc("l_0", "min(2 * h, 1000 * L_n / 2)", "mm", "concrete.end_zone")
    limit = "min(d / 4, 8 * d_b, 24 * d_s, 300)" if intermediate_frame else "min(d / 2, 600)"
    widest = sheet.calc("s_0", limit, "mm", "concrete.widest_stirrups")
    at_ends = sheet.note("s", spacing_or_refuse(web, shear, widest, "width_mm"), "mm", "concrete.end_spacing")
    sheet.include(web_strength(web, at_ends, shear).steps)
    beyond = sheet.calc("V_m", "max(V_u - W_u * l_0 / 1000, V_a)", "kN", "concrete.middle_shear")
    between = sheet.note("s", stirrup_spacing(web, beyond, effective_depth_mm / 2), "mm", "concrete.middle_spacing")
    sheet.include(web_strength(web, between, beyond).steps[2:])
    if intermediate_frame:
        sheet.remark(say("concrete.first_stirrup", distance=50))
    return BeamStirrups(
        design_shear_kn=shear, end_length_mm=zone, end_spacing_mm=at_ends, middle_spacing_mm=between, steps=sheet.steps
    )


@dataclass(frozen=True, kw_only=True)
class Torsion(Worked):
    threshold_knm: Annotated[float, Label("Torsion that may be ignored", "Torsi yang boleh diabaikan")]
    stirrup_spacing_mm: fields.StirrupSpacing
    longitudinal_steel_mm2: Annotated[float, Label("Added longitudinal steel Al", "Tulangan memanjang tambahan Al")]
    passes: fields.Passes


@method(
    "beam.torsion",
    source=BOTH_CODES,
    confirmed=True,
    example={"code": "sni-2847-2002", "fc_mpa": 25, "fy_mpa": 400, "width_mm": 350, "height_mm": 600,
             "torsion_knm": 30, "shear_kn": 150},
)  # fmt: skip
def beam_torsion(
    *,
    code: fields.Code,
    fc_mpa: ConcreteGrade,
    fy_mpa: SteelGrade,
    width_mm: fields.Width,
    height_mm: fields.Height,
    torsion_knm: Annotated[float, fields.FORCE, Label("Factored torsion Tu", "Torsi terfaktor Tu")],
    shear_kn: fields.Shear = 0,
    bar_diameter_mm: fields.BarSize = 19,
    stirrup_diameter_mm: fields.StirrupSize = 10,
    cover_mm: fields.ClearCover = 40,
    stirrup_spacing_mm: GivenSpacing = None,
) -> Torsion:
    """A solid rectangle with closed two-leg stirrups, and struts at 45°. Stirrups and bars are of one grade."""
    m, inset = Materials(code, fc_mpa, fy_mpa), 2 * cover_mm + stirrup_diameter_mm
    if min(width_mm, height_mm) <= inset + stirrup_diameter_mm + 2 * bar_diameter_mm:
        raise InputError(say("concrete.too_narrow"), ("width_mm" if width_mm < height_mm else "height_mm",))
    depth = height_mm - cover_mm - stirrup_diameter_mm - bar_diameter_mm / 2
    web = Web(m, width_mm, depth, 2 * bar_area(stirrup_diameter_mm), min(fy_mpa, STRONGEST_STIRRUP_MPA))
    sheet = concrete_share(web, shear_kn)
    sheet.let(
        h=height_mm, T_u=torsion_knm, x_0=width_mm - inset, y_0=height_mm - inset, k_t=m.edition.torsion_threshold
    )
    sheet.calc("A_cp", "b_w * h", "mm²", "concrete.outer_area")
    sheet.calc("p_cp", "2 * (b_w + h)", "mm", "concrete.outer_perimeter")
    threshold = sheet.calc("T_th", "phi * k_t * sqrt(f_c) * A_cp**2 / p_cp / 10**6", "kNm", "concrete.threshold")
    if torsion_knm <= threshold:
        sheet.remark(say("concrete.torsion_ignored"))
        spacing = stirrup_spacing_mm or spacing_or_refuse(web, shear_kn, depth / 2, "width_mm")
        found, along = web_strength(web, spacing, shear_kn), 0.0
        sheet.include(found.steps[2:])
        faults = found.faults
    else:
        widest, along = _twisted(sheet, m)
        spacing = stirrup_spacing_mm or max(round_down(widest, 25), CLOSEST_STIRRUPS_MM)
        sheet.note("s", spacing, "mm", "concrete.spacing")
        sheet.calc(
            "T_r", "phi * 2 * A_0 * f_yt * max(A_v / s - a_v, 0) / 2 / 10**6", "kNm", "concrete.torsion_strength"
        )
        faults = [say("concrete.closer_stirrups")] if spacing > widest + 1e-9 else []
    return Torsion(
        threshold_knm=threshold, stirrup_spacing_mm=spacing, longitudinal_steel_mm2=along, passes=not faults,
        steps=sheet.steps, warnings=faults,
    )  # fmt: skip


def _twisted(sheet: Sheet, m: Materials) -> tuple[float, float]:
    """The widest spacing of stirrups for shear and torsion together, and the longitudinal steel."""
    sheet.calc("A_oh", "x_0 * y_0", "mm²", "concrete.hoop_area")
    sheet.calc("p_h", "2 * (x_0 + y_0)", "mm", "concrete.hoop_perimeter")
    stress = "sqrt((1000 * V_u / (b_w * d))**2 + (T_u * 10**6 * p_h / (1.7 * A_oh**2))**2)"
    combined = sheet.calc("v_u", stress, "MPa", "concrete.shear_stress")
    limit = sheet.calc("v_max", "phi * (1000 * V_c / (b_w * d) + k_s * sqrt(f_c))", "MPa", "concrete.crushing")
    if combined > limit:
        raise InputError(say("concrete.torsion_crushes", stress=combined, limit=limit), ("width_mm",))
    sheet.calc("A_0", "0.85 * A_oh", "mm²", "concrete.flow_area")
    sheet.calc("a_t", "T_u * 10**6 / (phi * 2 * A_0 * f_yt)", "mm²/mm", "concrete.leg_for_torsion")
    for_shear = sheet.calc("a_v", "max(V_u / phi - V_c, 0) * 1000 / (f_yt * d)", "mm²/mm", "concrete.legs_for_shear")
    sheet.calc("a_min", m.edition.least_stirrups, "mm²/mm", "concrete.least_stirrups")
    heavy = for_shear * sheet.symbols["f_yt"] * sheet.symbols["d"] > 500 * sheet.symbols["V_smax"]
    spacing = f"min(A_v / max(a_v + 2 * a_t, a_min), p_h / 8, d / {4 if heavy else 2}, 300)"
    widest = sheet.calc("s_max", spacing, "mm", "concrete.widest_stirrups")
    steel = "max(a_t * p_h, 0.42 * sqrt(f_c) * A_cp / f_yt - max(a_t, b_w / (6 * f_yt)) * p_h)"
    return widest, sheet.calc("A_l", steel, "mm²", "concrete.torsion_bars")
