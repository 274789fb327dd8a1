"""Whether a column is slender, and by how much that magnifies its moment."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Annotated

from geotech.codes import EDITIONS
from geotech.concrete import fields
from geotech.concrete.materials import BOTH_CODES, Materials
from geotech.inputs.option import ConcreteGrade
from geotech.records import InputError, Label, Sheet, Within, Worked, method, say

MOST_SLENDERNESS = 100
RESTRAINT = Within(0.01, 100)


@dataclass(frozen=True, kw_only=True)
class Restraint(Worked):
    psi: Annotated[float, Label("Restraint ψ", "Faktor kekangan ujung ψ")]


@method(
    "column.restraint",
    source=BOTH_CODES,
    confirmed=True,
    example={"column_width_mm": 400, "column_height_mm": 400, "column_length_m": 4, "beam_width_mm": 300,
             "beam_height_mm": 600, "beam_length_m": 6},
)  # fmt: skip
def end_restraint(
    *,
    column_width_mm: Annotated[float, fields.SIZE, Label("Column width", "Lebar kolom")],
    column_height_mm: Annotated[float, fields.SIZE, Label("Column depth", "Tinggi penampang kolom")],
    column_length_m: Annotated[float, Within(0.3, 40), Label("Storey height", "Tinggi tingkat")],
    beam_width_mm: Annotated[float, fields.SIZE, Label("Beam width", "Lebar balok")],
    beam_height_mm: Annotated[float, fields.SIZE, Label("Beam height", "Tinggi balok")],
    beam_length_m: Annotated[float, Within(0.3, 40), Label("Beam span", "Bentang balok")],
    columns: Annotated[int, Within(1, 2), Label("Columns at the joint", "Jumlah kolom pada join")] = 2,
    beams: Annotated[int, Within(1, 2), Label("Beams at the joint", "Jumlah balok pada join")] = 2,
) -> Restraint:
    sheet = Sheet(BOTH_CODES, b_c=column_width_mm / 1000, h_c=column_height_mm / 1000, l_c=column_length_m, n_c=columns)
    sheet.let(b_b=beam_width_mm / 1000, h_b=beam_height_mm / 1000, l_b=beam_length_m, n_b=beams)
    sheet.calc("I_c", "0.70 * b_c * h_c**3 / 12", "m⁴", "concrete.cracked_column")
    sheet.calc("I_b", "0.35 * b_b * h_b**3 / 12", "m⁴", "concrete.cracked_beam")
    return Restraint(
        psi=sheet.calc("psi", "(n_c * I_c / l_c) / (n_b * I_b / l_b)", "", "concrete.psi"), steps=sheet.steps
    )


def length_factor(top: float, bottom: float, sway: bool) -> float:
    """The root of the equation behind the alignment chart, in x = π / k."""
    low, high = (1e-6, math.pi) if sway else (math.pi, 2 * math.pi)
    for _ in range(50):
        x = (low + high) / 2
        if sway:
            excess = (top * bottom * x**2 - 36) / (6 * (top + bottom)) - x / math.tan(x)
        else:
            excess = top * bottom * x**2 / 4 + (top + bottom) / 2 * (1 - x / math.tan(x)) + 2 * math.tan(x / 2) / x - 1
        low, high = (low, x) if excess > 0 else (x, high)
    return math.pi / x


@dataclass(frozen=True, kw_only=True)
class Slenderness(Worked):
    length_factor: Annotated[float, Label("Effective length factor k", "Faktor panjang efektif k")]
    slenderness: Annotated[float, Label("Slenderness k·lu/r", "Kelangsingan k·lu/r")]
    limit: Annotated[float, Label("Limit for a short column", "Batas kolom pendek")]
    magnifier: Annotated[float, Label("Magnifier δ", "Faktor pembesaran δ")]
    design_moment_knm: Annotated[float, Label("Moment to design for Mc", "Momen desain Mc")]


@method(
    "column.slenderness",
    source=BOTH_CODES,
    confirmed=False,
    example={"code": "sni-2847-2019", "fc_mpa": 30, "width_mm": 400, "height_mm": 400, "clear_length_m": 5,
             "psi_top": 1.2, "psi_bottom": 1.2, "axial_kn": 1500, "moment_knm": 120, "end_moment_ratio": 0.5},
)  # fmt: skip
def slenderness(
    *,
    code: fields.Code,
    fc_mpa: ConcreteGrade,
    width_mm: Annotated[
        float | None, fields.SIZE, Label("Width b", "Lebar b", "Left out, it is round.", "Jika kosong, bulat.")
    ] = None,
    height_mm: fields.Height,
    clear_length_m: Annotated[float, Within(0.3, 40), Label("Clear length lu", "Panjang bersih lu")],
    psi_top: Annotated[
        float, RESTRAINT, Label("ψ at the top", "ψ ujung atas", "1 fixed, 10 pinned.", "1 jepit, 10 sendi.")
    ],
    psi_bottom: Annotated[float, RESTRAINT, Label("ψ at the bottom", "ψ ujung bawah")],
    axial_kn: Annotated[float, fields.FORCE, Label("Factored axial load Pu", "Aksial terfaktor Pu")],
    moment_knm: Annotated[float, fields.FORCE, Label("Larger end moment M2", "Momen ujung terbesar M2")],
    end_moment_ratio: Annotated[
        float,
        Within(-1, 1),
        Label("M1 / M2", "M1 / M2", "Positive in single curvature.", "Positif pada kelengkungan tunggal."),
    ] = 1,
    sway: Annotated[bool, Label("The frame sways", "Rangka bergoyang")] = False,
    sustained_share: Annotated[float, Within(0, 1), Label("Sustained share βd", "Bagian beban tetap βd")] = 0.6,
) -> Slenderness:
    """In a sway frame all of the moment is magnified, and the storey's other columns are taken to be like this one."""
    m = Materials(code, fc_mpa, 0)
    sheet = Sheet(m.source, f_c=fc_mpa, b=width_mm or 0, h=height_mm, l_u=1000 * clear_length_m, P_u=axial_kn)
    sheet.let(M_2=moment_knm, r_M=end_moment_ratio, beta_d=sustained_share)
    factor = sheet.note("k", length_factor(psi_top, psi_bottom, sway), "", "concrete.length_factor")
    sheet.calc("r", "0.3 * h" if width_mm else "0.25 * h", "mm", "concrete.gyration")
    ratio = sheet.calc("lambda_c", "k * l_u / r", "", "concrete.slenderness")
    limit = sheet.calc("lambda_max", "22" if sway else "min(34 - 12 * r_M, 40)", "", "concrete.short_limit")
    magnifier, moment, warnings = 1.0, moment_knm, []
    if ratio > MOST_SLENDERNESS:
        raise InputError(say("concrete.too_slender", value=ratio, most=MOST_SLENDERNESS), ("height_mm",))
    if ratio <= limit:
        sheet.remark(say("concrete.short"))
    else:
        sheet.calc("I_g", "b * h**3 / 12" if width_mm else "pi * h**4 / 64", "mm⁴", "concrete.inertia")
        sheet.calc("EI", "0.4 * 4700 * sqrt(f_c) * I_g / (1 + beta_d) / 10**9", "kNm²", "concrete.stiffness")
        buckling = sheet.calc("P_c", "pi**2 * EI / (k * l_u / 1000)**2", "kN", "concrete.buckling")
        if axial_kn >= 0.75 * buckling:
            raise InputError(say("concrete.buckles", most=0.75 * buckling), ("height_mm",))
        least = sheet.calc("M_min", "P_u * (15 + 0.03 * h) / 1000", "kNm", "concrete.least_moment")
        shape = "1" if sway or least > moment_knm else "max(0.6 + 0.4 * r_M, 0.4)"
        sheet.calc("C_m", shape, "", "concrete.moment_shape")
        magnifier = sheet.calc("delta", "max(C_m / (1 - P_u / (0.75 * P_c)), 1)", "", "concrete.magnifier")
        moment = sheet.calc("M_c", "delta * max(M_2, M_min)", "kNm", "concrete.magnified")
        if magnifier > EDITIONS[code].most_magnifier:
            warnings.append(say("concrete.too_flexible", value=magnifier))
    return Slenderness(
        length_factor=factor, slenderness=ratio, limit=limit, magnifier=magnifier, design_moment_knm=moment,
        steps=sheet.steps, warnings=warnings,
    )  # fmt: skip
