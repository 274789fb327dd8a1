"""The steel of a solid slab, both ways, for the moments on a metre of it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated

from geotech.concrete import fields
from geotech.concrete.bars import bar_area, closest_spacing_mm, widest_spacing_mm
from geotech.concrete.materials import BOTH_CODES, Materials
from geotech.concrete.strips import check_flexure, required_steel
from geotech.inputs.option import ConcreteGrade, SteelGrade
from geotech.numeric import round_down
from geotech.records import InputError, Label, Message, Sheet, Within, Worked, method, say

SPACING = Within(30, 600)
FOUND = ("Left out, it is found.", "Jika kosong, dicarikan.")


@dataclass(frozen=True, kw_only=True)
class SlabSteel(Worked):
    steel_x_mm2_m: Annotated[float, Label("Steel needed along x", "Tulangan perlu arah x")]
    steel_y_mm2_m: Annotated[float, Label("Steel needed along y", "Tulangan perlu arah y")]
    spacing_x_mm: Annotated[float, Label("Spacing along x", "Jarak tulangan arah x")]
    spacing_y_mm: Annotated[float, Label("Spacing along y", "Jarak tulangan arah y")]
    utilisation: fields.Utilisation
    passes: fields.Passes


@method(
    "slab.steel",
    source=BOTH_CODES,
    confirmed=True,
    example={"code": "sni-2847-2002", "fc_mpa": 25, "fy_mpa": 400, "thickness_mm": 130, "moment_x_knm_m": 14,
             "moment_y_knm_m": 9},
)  # fmt: skip
def slab_steel(
    *,
    code: fields.Code,
    fc_mpa: ConcreteGrade,
    fy_mpa: SteelGrade,
    thickness_mm: Annotated[float, Within(60, 5000, "input.hint_mm"), Label("Thickness h", "Tebal h")],
    moment_x_knm_m: Annotated[float, fields.FORCE, Label("Mu on the outer bars, x", "Mu pada tulangan luar, x")],
    moment_y_knm_m: Annotated[float, fields.FORCE, Label("Mu on the inner bars, y", "Mu pada tulangan dalam, y")] = 0,
    bar_diameter_mm: fields.BarSize = 10,
    cover_mm: fields.ClearCover = 20,
    spacing_x_mm: Annotated[float | None, SPACING, Label("Spacing along x", "Jarak arah x", *FOUND)] = None,
    spacing_y_mm: Annotated[float | None, SPACING, Label("Spacing along y", "Jarak arah y", *FOUND)] = None,
) -> SlabSteel:
    m = Materials(code, fc_mpa, fy_mpa)
    sheet = Sheet(m.source, f_c=fc_mpa, f_y=fy_mpa, h=thickness_mm, p=cover_mm, d_b=bar_diameter_mm, b=1000)
    sheet.let(phi=m.phi_flexure, rho_g=m.least_slab_ratio, rho_max=m.most_ratio)
    sheet.calc("A_min", "rho_g * b * h", "mm²/m", "concrete.least_steel")
    x = _one_way(sheet, m, "x", "h - p - d_b / 2", moment_x_knm_m, spacing_x_mm)
    y = _one_way(sheet, m, "y", "h - p - d_b - d_b / 2", moment_y_knm_m, spacing_y_mm)
    return SlabSteel(
        steel_x_mm2_m=x[0], steel_y_mm2_m=y[0], spacing_x_mm=x[1], spacing_y_mm=y[1], utilisation=max(x[2], y[2]),
        passes=not x[3] + y[3], steps=sheet.steps, warnings=x[3] + y[3],
    )  # fmt: skip


def _one_way(
    sheet: Sheet, m: Materials, axis: str, depth_formula: str, moment_knm: float, given_mm: float | None
) -> tuple[float, float, float, list[Message]]:
    """The steel needed, the spacing, the utilisation and the faults."""
    thickness, bar = sheet.symbols["h"], sheet.symbols["d_b"]
    sheet.remark(say("concrete.along", axis=axis))
    sheet.let(M_u=moment_knm)
    depth = sheet.calc("d", depth_formula, "mm", "concrete.depth")
    if depth <= bar or required_steel(m, moment_knm, depth) == float("inf"):
        raise InputError(say("concrete.thicken"), ("thickness_mm",))
    sheet.calc("R_n", "M_u * 10**6 / (phi * b * d**2)", "MPa", "concrete.resistance")
    sheet.calc("rho", "0.85 * f_c / f_y * (1 - sqrt(1 - 2 * R_n / (0.85 * f_c)))", "", "concrete.steel_ratio")
    needed = sheet.calc("A_req", "max(rho * b * d, A_min)", "mm²/m", "concrete.steel_needed")
    most = sheet.calc("A_max", "rho_max * b * d", "mm²/m", "concrete.most_steel")
    widest = min(1000 * bar_area(bar) / needed, widest_spacing_mm(thickness))
    spacing = sheet.note("s", given_mm or max(round_down(widest, 25), 25), "mm", "concrete.spacing")
    steel = 1000 * bar_area(bar) / spacing
    strength = check_flexure("flexure", "", m, moment_knm, steel, depth)
    sheet.include(strength.steps[1:])
    tests = [
        (spacing > widest + 1e-9, say("concrete.bars_closer", axis=axis, spacing=widest)),
        (spacing < closest_spacing_mm(bar), say("concrete.bars_crowded", axis=axis)),
        (steel > most, say("concrete.slab_brittle", axis=axis)),
    ]
    return needed, spacing, strength.utilisation, [message for fails, message in tests if fails]
