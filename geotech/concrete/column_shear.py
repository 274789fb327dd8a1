"""A column of an intermediate moment frame: its design shear, its ties and their confinement, and its joints."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated, Literal, get_args

from geotech.concrete import fields
from geotech.concrete.bars import bar_area
from geotech.concrete.beam_shear import EndMoment, GivenSpacing, StirrupGrade, spacing_or_refuse
from geotech.concrete.materials import BOTH_CODES, Materials
from geotech.concrete.stirrups import Web, stirrup_spacing, web_strength
from geotech.inputs.option import ConcreteGrade, SteelGrade
from geotech.records import InputError, Label, Sheet, Within, Worked, method, say

Confinement = Literal["four_faces", "three_or_opposite_faces", "fewer_faces"]


@dataclass(frozen=True, kw_only=True)
class ColumnTies(Worked):
    design_shear_kn: Annotated[float, Label("Design shear Ve", "Gaya geser rencana Ve")]
    design_strength_kn: fields.DesignShear
    end_length_mm: Annotated[float, Label("Confined length l0", "Panjang daerah kekangan l0")]
    end_spacing_mm: Annotated[float, Label("Spacing within it", "Jarak sengkang di daerah itu")]
    middle_spacing_mm: Annotated[float, Label("Spacing between", "Jarak sengkang di luarnya")]
    passes: fields.Passes


@method(
    "column.shear",
    source=BOTH_CODES,
    confirmed=True,
    example={"code": "sni-2847-2002", "fc_mpa": 30, "fy_mpa": 240, "width_mm": 500, "height_mm": 500,
             "clear_length_m": 3.4, "axial_kn": 1500, "top_moment_knm": 480, "bottom_moment_knm": 480},
)  # fmt: skip
def column_shear(
    *,
    code: fields.Code,
    fc_mpa: ConcreteGrade,
    fy_mpa: StirrupGrade,
    width_mm: fields.Width,
    height_mm: fields.Height,
    clear_length_m: Annotated[float, Within(0.3, 40), Label("Clear length hn", "Tinggi bersih hn")],
    axial_kn: fields.Axial = 0,
    top_moment_knm: Annotated[float, EndMoment, Label("Mn at the top", "Mn di ujung atas")] = 0,
    bottom_moment_knm: Annotated[float, EndMoment, Label("Mn at the bottom", "Mn di ujung bawah")] = 0,
    shear_kn: Annotated[float, fields.FORCE, Label("Vu from the analysis", "Vu dari analisis")] = 0,
    bar_diameter_mm: fields.BarSize = 19,
    stirrup_diameter_mm: fields.StirrupSize = 10,
    legs: fields.Legs = 2,
    cover_mm: fields.ClearCover = 40,
    stirrup_spacing_mm: GivenSpacing = None,
) -> ColumnTies:
    """A spacing that is given is checked for the confined ends."""
    m = Materials(code, fc_mpa, fy_mpa)
    sheet = Sheet(m.source, M_nt=top_moment_knm, M_nb=bottom_moment_knm, h_n=clear_length_m, V_a=shear_kn, N_u=axial_kn)
    sheet.let(b=width_mm, h=height_mm, p=cover_mm, d_b=bar_diameter_mm, d_s=stirrup_diameter_mm)
    depth = sheet.calc("d", "h - p - d_s - d_b / 2", "mm", "concrete.depth")
    if depth <= height_mm / 2:
        raise InputError(say("concrete.too_narrow"), ("height_mm",))
    shear = sheet.calc("V_e", "max((M_nt + M_nb) / h_n, V_a)", "kN", "concrete.frame_shear")
    stress = sheet.calc("sigma_N", "1000 * N_u / (b * h)", "MPa", "concrete.axial_stress")
    if stress > fc_mpa:
        raise InputError(say("concrete.too_weak"), ("axial_kn",))
    zone = sheet.calc("l_0", f"max(1000 * h_n / 6, b, h, {m.edition.column_end_zone_mm})", "mm", "concrete.end_zone")
    widest = sheet.calc("s_0", "min(8 * d_b, 24 * d_s, b / 2, h / 2, 300)", "mm", "concrete.confinement")
    web = Web(m, width_mm, depth, legs * bar_area(stirrup_diameter_mm), fy_mpa, stress)
    at_ends = stirrup_spacing_mm or spacing_or_refuse(web, shear, widest, "height_mm")
    sheet.note("s", at_ends, "mm", "concrete.end_spacing")
    found = web_strength(web, at_ends, shear)
    sheet.include(found.steps)
    between = stirrup_spacing(web, shear, sheet.calc("s_1", "min(2 * s_0, d / 2)", "mm", "concrete.widest_between"))
    sheet.remark(say("concrete.first_stirrup", distance=min(at_ends, widest) / 2))
    faults = found.faults or ([say("concrete.unconfined", spacing=widest)] if at_ends > widest else [])
    return ColumnTies(
        design_shear_kn=shear, design_strength_kn=found.design_kn, end_length_mm=zone, end_spacing_mm=at_ends,
        middle_spacing_mm=between, passes=not faults, steps=sheet.steps, warnings=faults,
    )  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Joint(Worked):
    joint_shear_kn: Annotated[float, Label("Shear in the joint", "Gaya geser join")]
    design_strength_kn: fields.DesignShear
    utilisation: fields.Utilisation
    passes: fields.Passes


@method(
    "column.joint",
    source=BOTH_CODES,
    confirmed=True,
    example={"code": "sni-2847-2002", "fc_mpa": 30, "fy_mpa": 400, "width_mm": 500, "height_mm": 500,
             "beam_width_mm": 400, "top_steel_mm2": 2280, "bottom_steel_mm2": 1140, "column_shear_kn": 180,
             "confinement": "four_faces"},
)  # fmt: skip
def joint(
    *,
    code: fields.Code,
    fc_mpa: ConcreteGrade,
    fy_mpa: SteelGrade,
    width_mm: Annotated[float, fields.SIZE, Label("Column width", "Lebar kolom")],
    height_mm: Annotated[
        float, fields.SIZE, Label("Column depth", "Tinggi penampang kolom", "Along the beam.", "Searah balok.")
    ],
    beam_width_mm: Annotated[float, fields.SIZE, Label("Beam width", "Lebar balok")],
    top_steel_mm2: Annotated[float, fields.AREA, Label("Top bars of one beam", "Tulangan atas satu balok")],
    bottom_steel_mm2: Annotated[
        float, fields.AREA, Label("Bottom bars of the other", "Tulangan bawah balok lainnya")
    ] = 0,
    column_shear_kn: Annotated[float, fields.FORCE, Label("Shear in the column", "Gaya geser kolom")] = 0,
    confinement: Annotated[
        Confinement, Label("Confined on", "Terkekang pada", "By beams over ¾ of a face.", "Oleh balok selebar ¾ sisi.")
    ] = "fewer_faces",
) -> Joint:
    """The beams are centred on the column, and their bars pull at fy, as in an intermediate frame."""
    m = Materials(code, fc_mpa, fy_mpa)
    sheet = Sheet(m.source, f_c=fc_mpa, f_y=fy_mpa, b=width_mm, h=height_mm, b_w=beam_width_mm, V_col=column_shear_kn)
    sheet.let(
        A_top=top_steel_mm2, A_bot=bottom_steel_mm2, k=m.edition.joint_shear[get_args(Confinement).index(confinement)]
    )
    sheet.let(phi=m.edition.phi_joint)
    shear = sheet.calc("V_u", "abs((A_top + A_bot) * f_y / 1000 - V_col)", "kN", "concrete.factored_shear")
    sheet.calc("A_j", "min(b, b_w + h) * h", "mm²", "concrete.joint_area")
    strength = sheet.calc("V_r", "phi * k * sqrt(f_c) * A_j / 1000", "kN", "concrete.design_shear")
    return Joint(
        joint_shear_kn=shear, design_strength_kn=strength, utilisation=shear / strength, passes=shear <= strength,
        steps=sheet.steps, warnings=[say("concrete.joint_small")] if shear > strength else [],
    )  # fmt: skip
