"""Two-way shear, with the share of the moment that shear transfers."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from geotech.concrete import fields
from geotech.concrete.materials import BOTH_CODES, Materials
from geotech.concrete.perimeters import ALPHA_S, Position, Section
from geotech.concrete.strips import with_cure
from geotech.inputs.option import ConcreteGrade
from geotech.records import Check, Label, Sheet, Step, Worked, check, method, say

_UNIT_ACTIONS = np.eye(4)


def punching_stress(m: Materials, depth_mm: Any, perimeter_mm: Any, beta: Any = 1.0, alpha_s: Any = 40.0) -> Any:
    """φvc in MPa, for numbers or arrays. `beta` is the column's long side over its short side."""
    plain, long_column, long_perimeter = m.edition.punching
    factor = np.minimum(long_column * (1 + 2 / beta), long_perimeter * (2 + alpha_s * depth_mm / perimeter_mm))
    return m.phi_shear * np.minimum(plain, factor) * math.sqrt(m.shear_fc_mpa)


def punching_stress_steps(sheet: Sheet, m: Materials, beta: float, alpha_s: float) -> float:
    """The same with its working, on a sheet that knows `d` and `b_0` in mm."""
    k_1, k_2, k_3 = m.edition.punching
    sheet.let(f_c=m.shear_fc_mpa, phi=m.phi_shear, beta_c=beta, alpha_s=alpha_s, k_1=k_1, k_2=k_2, k_3=k_3)
    least = "min(k_1, k_2 * (1 + 2 / beta_c), k_3 * (2 + alpha_s * d / b_0)) * sqrt(f_c)"
    sheet.calc("v_c", least, "MPa", "concrete.punching_stress", m.source)
    return sheet.calc("v_r", "phi * v_c", "MPa", "concrete.design_stress", m.source)


@dataclass(frozen=True, kw_only=True)
class Punching(Worked):
    perimeter_mm: Annotated[float, Label("Critical perimeter b0", "Keliling kritis b0")]
    design_strength_kn: fields.DesignShear
    utilisation: fields.Utilisation


@method(
    "concrete.punching",
    source=BOTH_CODES,
    confirmed=True,
    example={"code": "sni-2847-2019", "fc_mpa": 25, "effective_depth_mm": 400, "column_width_mm": 400,
             "column_depth_mm": 400, "position": "interior", "shear_kn": 1200},
)  # fmt: skip
def punching(
    *,
    code: fields.Code,
    fc_mpa: ConcreteGrade,
    effective_depth_mm: fields.Depth,
    column_width_mm: Annotated[
        float, fields.SIZE, Label("Column width", "Lebar kolom", "Along the edge.", "Sejajar tepi.")
    ],
    column_depth_mm: Annotated[
        float, fields.SIZE, Label("Column depth", "Tinggi kolom", "Square to the edge.", "Tegak lurus tepi.")
    ],
    position: Annotated[Position, Label("Position", "Letak kolom")] = "interior",
    shear_kn: fields.Shear = 0,
) -> Punching:
    """An edge or corner column stands flush with the edge."""
    m = Materials(code, fc_mpa, 0)
    sheet = Sheet(m.source, c_1=column_depth_mm, c_2=column_width_mm, d=effective_depth_mm)
    formula = {
        "interior": "2 * (c_1 + d) + 2 * (c_2 + d)",
        "edge": "2 * (c_1 + d / 2) + (c_2 + d)",
        "corner": "(c_1 + d / 2) + (c_2 + d / 2)",
    }[position]
    perimeter = sheet.calc("b_0", formula, "mm", "concrete.perimeter")
    short, long = sorted((column_width_mm, column_depth_mm))
    punching_stress_steps(sheet, m, long / short, ALPHA_S[position])
    strength = sheet.calc("V_r", "v_r * b_0 * d / 1000", "kN", "concrete.design_shear")
    return Punching(
        perimeter_mm=perimeter, design_strength_kn=strength, utilisation=shear_kn / strength, steps=sheet.steps,
        warnings=[say("concrete.thicken")] if shear_kn > strength else [],
    )  # fmt: skip


def _actions(section: Section, p_kn: Any, mx_knm: Any, my_knm: Any, pressure_kpa: Any) -> tuple[Any, Any, Any]:
    """The shear, and the moments about the perimeter's centroid that press its +x side and its +y side down."""
    cos, sin = math.cos(math.radians(section.turn_deg)), math.sin(math.radians(section.turn_deg))
    relief = pressure_kpa * section.area_m2
    shear = p_kn - relief
    toward_x = my_knm * cos - mx_knm * sin - relief * section.area_at_m[0] - shear * section.centre_m[0]
    toward_y = -mx_knm * cos - my_knm * sin - relief * section.area_at_m[1] - shear * section.centre_m[1]
    return shear, toward_x, toward_y


def _stresses(section: Section, shear: Any, toward_x: Any, toward_y: Any) -> Any:
    """In MPa and with their signs, at each corner of the perimeter."""
    (b_x, b_y), (j_x, j_y, j_xy) = section.extent_m, section.inertia_m4
    by_x = toward_x * (1 - 1 / (1 + 2 / 3 * math.sqrt(b_x / b_y)))
    by_y = toward_y * (1 - 1 / (1 + 2 / 3 * math.sqrt(b_y / b_x)))
    slope_x = (by_x * j_y - by_y * j_xy) / (j_x * j_y - j_xy**2)
    slope_y = (by_y * j_x - by_x * j_xy) / (j_x * j_y - j_xy**2)
    mean = 1e6 * shear / (section.perimeter_mm * section.depth_mm)
    x, y = np.subtract(section.corners_m, section.centre_m).T
    return (mean + np.multiply.outer(x, slope_x) + np.multiply.outer(y, slope_y)) / 1000


def punching_factors(m: Materials, sections: Sequence[Section]) -> Any:
    """[corner, action]: the signed utilisation at each corner of each perimeter, for a unit of P, Mx, My and pressure.

    The stress is linear in those four, so a search may keep the factors and try any loads with one product.
    """
    rows = [
        _stresses(each, *_actions(each, *_UNIT_ACTIONS))
        / punching_stress(m, each.depth_mm, each.perimeter_mm, each.beta, each.alpha_s)
        for each in sections
    ]
    return np.concatenate([np.zeros((0, 4)), *rows])


def punching_use(
    m: Materials, sections: Sequence[Section], p_kn: Any, mx_knm: Any = 0.0, my_knm: Any = 0.0, pressure_kpa: Any = 0.0
) -> Any:
    """The utilisation on the worst perimeter. The loads may be arrays, with an entry for each combination."""
    actions = np.stack(np.broadcast_arrays(p_kn, mx_knm, my_knm, pressure_kpa), axis=-1)
    return np.abs(actions @ punching_factors(m, sections).T).max(axis=-1, initial=0.0)


def check_punching(
    id: str,
    subject: str,
    m: Materials,
    sections: Sequence[Section],
    p_kn: float,
    mx_knm: float = 0.0,
    my_knm: float = 0.0,
    pressure_kpa: float = 0.0,
    before: Iterable[Step] = (),
    **where: Any,
) -> Check:
    """Moments are right-handed with z up, about the column's centre. The pressure inside the perimeter relieves it."""
    if not sections:
        return check(id, subject, 0, 0, "MPa", "design", before, **{"remark": say("concrete.no_perimeter"), **where})
    loads, section = (p_kn, mx_knm, my_knm, pressure_kpa), sections[0]
    if len(sections) > 1:
        section = max(sections, key=lambda each: round(punching_use(m, [each], *loads), 9))
    sheet = Sheet(m.source, P_u=p_kn, q_u=pressure_kpa, d=section.depth_mm)
    sheet.note("b_0", section.perimeter_mm, "mm", say("concrete.perimeter_at", at=say(f"choice.{section.position}")))
    sheet.note("A_0", section.area_m2, "m²", "concrete.area_inside")
    sheet.calc("V_u", "P_u - q_u * A_0", "kN", "concrete.factored_shear")
    shear, toward_x, toward_y = _actions(section, *loads)
    if max(abs(toward_x), abs(toward_y)) < 1e-6:
        stress = sheet.calc("v_u", "1000 * abs(V_u) / (b_0 * d)", "MPa", "concrete.shear_stress")
    else:
        corner = section.corners_m[int(np.abs(_stresses(section, shear, toward_x, toward_y)).argmax())]
        stress = _transfer_steps(sheet, section, toward_x, toward_y, corner)
    strength = punching_stress_steps(sheet, m, section.beta, section.alpha_s)
    result = check(id, subject, stress, strength, "MPa", "design", [*before, *sheet.steps], **where)
    return with_cure(result, say("concrete.thicken"))


def _transfer_steps(sheet: Sheet, section: Section, toward_x: float, toward_y: float, corner: Sequence[float]) -> float:
    j_x, j_y, j_xy = section.inertia_m4
    sheet.let(b_x=section.extent_m[0], b_y=section.extent_m[1])
    sheet.let(x=corner[0] - section.centre_m[0], y=corner[1] - section.centre_m[1])
    sheet.note("M_1", toward_x, "kNm", say("concrete.moment_toward", axis="x"))
    sheet.note("M_2", toward_y, "kNm", say("concrete.moment_toward", axis="y"))
    sheet.calc("gamma_1", "1 - 1 / (1 + 2 / 3 * sqrt(b_x / b_y))", "", "concrete.share_by_shear")
    sheet.calc("gamma_2", "1 - 1 / (1 + 2 / 3 * sqrt(b_y / b_x))", "", "concrete.share_by_shear")
    sheet.note("J_1", j_x, "m⁴", "concrete.face_inertia")
    sheet.note("J_2", j_y, "m⁴", "concrete.face_inertia")
    slopes = "gamma_1 * M_1 / J_1", "gamma_2 * M_2 / J_2"
    if abs(j_xy) > 1e-9 * j_x:
        sheet.note("J_12", j_xy, "m⁴", "concrete.face_inertia")
        slopes = (
            "(gamma_1 * M_1 * J_2 - gamma_2 * M_2 * J_12) / (J_1 * J_2 - J_12**2)",
            "(gamma_2 * M_2 * J_1 - gamma_1 * M_1 * J_12) / (J_1 * J_2 - J_12**2)",
        )
    sheet.calc("g_1", slopes[0], "kPa/m", "concrete.stress_slope")
    sheet.calc("g_2", slopes[1], "kPa/m", "concrete.stress_slope")
    return sheet.calc("v_u", "abs(1000 * V_u / (b_0 * d) + (g_1 * x + g_2 * y) / 1000)", "MPa", "concrete.shear_stress")
