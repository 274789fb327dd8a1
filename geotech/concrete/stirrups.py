"""The shear strength of a section with stirrups. Beams, columns, pedestals and piles all use it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from geotech.concrete.materials import STRONGEST_STIRRUP_MPA, Materials
from geotech.numeric import round_down
from geotech.records import Check, Message, Sheet, Step, check, say

CLOSEST_STIRRUPS_MM = 50.0


@dataclass(frozen=True, slots=True)
class Web:
    """`stirrup_mm2` is the area of all legs. `axial_mpa` is Nu / Ag, negative in tension."""

    m: Materials
    width_mm: float
    depth_mm: float
    stirrup_mm2: float
    stirrup_mpa: float
    axial_mpa: float = 0.0


@dataclass(frozen=True, slots=True)
class WebStrength:
    """`most_kn` is what the section carries with any stirrups, and `widest_mm` the spacing that the code allows."""

    concrete_kn: float
    design_kn: float
    most_kn: float
    widest_mm: float
    faults: list[Message]
    steps: list[Step]


def concrete_share(web: Web, shear_kn: float) -> Sheet:
    m = web.m
    sheet = Sheet(m.source, f_c=m.shear_fc_mpa, b_w=web.width_mm, d=web.depth_mm, k=m.shear_factor, phi=m.phi_shear)
    sheet.let(A_v=web.stirrup_mm2, f_yt=min(web.stirrup_mpa, STRONGEST_STIRRUP_MPA), V_u=shear_kn)
    sheet.let(sigma_N=web.axial_mpa, k_s=m.edition.most_stirrup_shear)
    axial = "(1 + sigma_N / 14) * " if web.axial_mpa > 0 else "max(1 + 0.3 * sigma_N, 0) * " if web.axial_mpa else ""
    sheet.calc("V_c", axial + "k * sqrt(f_c) * b_w * d / 1000", "kN", "concrete.concrete_shear")
    sheet.calc("V_smax", "k_s * sqrt(f_c) * b_w * d / 1000", "kN", "concrete.most_stirrup_shear")
    return sheet


def _widest(sheet: Sheet, m: Materials, shear_kn: float) -> float:
    """Stirrups are required above half the concrete's strength, and twice as close above half their own limit."""
    found = sheet.symbols
    if shear_kn <= m.phi_shear * found["V_c"] / 2:
        return sheet.note("s_max", 600, "mm", "concrete.no_stirrups_needed")
    sheet.calc("a_min", m.edition.least_stirrups, "mm²/mm", "concrete.least_stirrups")
    heavy = shear_kn / m.phi_shear - found["V_c"] > found["V_smax"] / 2
    limit = "min(d / 4, 300, A_v / a_min)" if heavy else "min(d / 2, 600, A_v / a_min)"
    return sheet.calc("s_max", limit, "mm", "concrete.widest_stirrups")


def web_strength(web: Web, spacing_mm: float, shear_kn: float) -> WebStrength:
    sheet = concrete_share(web, shear_kn)
    sheet.let(s=spacing_mm)
    sheet.calc("V_s", "min(A_v * f_yt * d / s / 1000, V_smax)", "kN", "concrete.stirrup_shear")
    design = sheet.calc("V_r", "phi * (V_c + V_s)", "kN", "concrete.design_shear")
    most = web.m.phi_shear * (sheet.symbols["V_c"] + sheet.symbols["V_smax"])
    widest = _widest(sheet, web.m, shear_kn)
    faults = []
    if shear_kn > most:
        faults.append(say("concrete.web_too_small", most=most))
    elif shear_kn > design or spacing_mm > widest + 1e-9:
        faults.append(say("concrete.closer_stirrups"))
    return WebStrength(sheet.symbols["V_c"], design, most, widest, faults, sheet.steps)


def stirrup_spacing(web: Web, shear_kn: float, widest_mm: float) -> float:
    """The widest spacing that carries a shear, in steps of 25 mm. Where none does, the closest that can be built."""
    sheet = concrete_share(web, shear_kn)
    spacing = min(widest_mm, _widest(sheet, web.m, shear_kn))
    left_kn = shear_kn / web.m.phi_shear - sheet.symbols["V_c"]
    if left_kn > 0:
        spacing = min(spacing, web.stirrup_mm2 * sheet.symbols["f_yt"] * web.depth_mm / (1000 * left_kn))
    return max(round_down(spacing, 25), CLOSEST_STIRRUPS_MM)


def check_web(id: str, subject: str, web: Web, spacing_mm: float, shear_kn: float, **where: Any) -> Check:
    """The shear against its strength, unless the stirrups are too far apart to be counted."""
    found = web_strength(web, spacing_mm, shear_kn)
    result = check(id, subject, shear_kn, found.design_kn, "kN", "design", found.steps, **where)
    if spacing_mm > found.widest_mm + 1e-9 and spacing_mm / max(found.widest_mm, 1e-9) > result.utilisation:
        result = check(id, subject, spacing_mm, found.widest_mm, "mm", "limit", found.steps, **where)
    return result if result.passes else replace(result, remark=found.faults[0])
