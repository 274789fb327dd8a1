"""The checks of a cap's concrete, with their working."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from geotech.concrete import (
    Materials,
    check_flexure,
    check_least_steel,
    check_one_way,
    check_spacing,
    punching_stress_steps,
    steel_of,
    with_cure,
)
from geotech.kinds.piled.cap_design import LEAST_DEPTH_MM, TOP_SHARE, effective_depth_mm
from geotech.kinds.piled.cap_punching import Perimeters, pile_perimeter_mm
from geotech.kinds.piled.cap_statics import BETWEEN_COLUMNS, UNDER_A_COLUMN, Cuts, Slab
from geotech.kinds.piled.forces import Forces
from geotech.kinds.piled.option import Cap
from geotech.numeric import Array
from geotech.records import Check, Sheet, check, governing, say

MOST_TERMS = 4
"""Lines of piles that a sum spells out."""


def check_cap(
    subject: str, names: list[str], cap: Cap, slab: Slab, forces: Forces, m: Materials, cover_mm: float
) -> list[Check]:
    meshes = [
        (share, bars) for share, mesh in ((1.0, cap.bottom_bars), (TOP_SHARE, cap.top_bars)) for bars in mesh or ()
    ]
    bar_mm = max(bars.diameter_mm for _, bars in meshes)
    depth_mm = max(float(effective_depth_mm(cap.thickness_m, cover_mm, bar_mm)), 1.0)
    sheet = Sheet(m.source, h=1000 * cap.thickness_m, c_c=cover_mm, d_b=1000 * cap.thickness_m - cover_mm - depth_mm)
    sheet.calc("d", "h - c_c - d_b", "mm", "piled.effective_depth")
    share, lightest = min(meshes, key=lambda each: steel_of(each[1]) / each[0])
    spacings = (check_spacing("flexure.cap_spacing", subject, bars, 1000 * cap.thickness_m) for _, bars in meshes)
    both_ways, perimeters = slab.at_depths(np.array([depth_mm]))
    return [
        *(_column_punching(names[each.column], each, forces, m) for each in perimeters if each.length_mm[0]),
        *([_pile_punching(subject, slab, forces, m, depth_mm)] if slab.piles_punch else []),
        governing(_one_way(subject, slab, forces, m, depth_mm, axis, cuts) for axis, cuts in enumerate(both_ways)),
        *_bending(subject, cap, slab, forces, m, depth_mm),
        check_least_steel("flexure.cap_least", subject, m, steel_of(lightest), 1000 * cap.thickness_m, share),
        governing(spacings),
        check("shear.cap_depth", subject, LEAST_DEPTH_MM, depth_mm, "mm", "limit", sheet.steps),
    ]


def _column_punching(name: str, perimeter: Perimeters, forces: Forces, m: Materials) -> Check:
    stresses, (shears, moments) = perimeter.stresses_mpa(forces)[..., 0], perimeter.actions(forces)
    corner, case = _largest(stresses)
    sheet = Sheet(m.source, d=perimeter.depth_mm[0])
    load = sheet.note("P_u", forces.cases.p_kn[case, perimeter.column], "kN", "piled.column_load")
    sheet.note("R_in", load - shears[case, 0], "kN", "piled.reactions_inside")
    sheet.calc("V_u", "P_u - R_in", "kN", "piled.punching_load")
    sheet.note("b_0", perimeter.length_mm[0], "mm", "piled.column_perimeter")
    formula = "1000 * V_u / (b_0 * d)"
    for number, moment in enumerate(moments[case, 0].tolist(), 1):
        if abs(moment) > 1e-6:
            sheet.note(f"M_{number}", moment, "kNm", f"piled.perimeter_moment.{number}")
            sheet.note(f"J_{number}", perimeter.inertia_m4[0, number - 1], "m⁴", "concrete.face_inertia")
            sheet.let(**{f"gamma_{number}": perimeter.gamma[0, number - 1]})
            sheet.let(**{f"c_{number}": perimeter.reach_m[corner, 0, number - 1]})
            formula += f" + gamma_{number} * M_{number} * c_{number} / (1000 * J_{number})"
    stress = sheet.calc("v_u", f"abs({formula})", "MPa", "concrete.shear_stress")
    strength = punching_stress_steps(sheet, m, perimeter.beta, perimeter.alpha_s[0])
    named = forces.cases.names[case]
    return _thicken(
        check("punching.cap_column", name, stress, strength, "MPa", "design", sheet.steps, combination=named)
    )


def _pile_punching(subject: str, slab: Slab, forces: Forces, m: Materials, depth_mm: float) -> Check:
    case, pile = _largest(np.abs(forces.reactions_kn))
    sheet = Sheet(m.source, d=depth_mm, D=1000 * slab.layout.diameter_m, e=1000 * slab.layout.edge_m)
    sheet.note("V_u", abs(forces.reactions_kn[case, pile]), "kN", "piled.largest_reaction")
    sheet.calc("b_0", "min(pi * (D + d), pi * (D + d) / 4 + 2 * e)", "mm", "piled.pile_perimeter")
    stress = sheet.calc("v_u", "1000 * V_u / (b_0 * d)", "MPa", "concrete.shear_stress")
    strength = punching_stress_steps(sheet, m, 1.0, float(pile_perimeter_mm(slab.layout, np.array(depth_mm))[1]))
    named = forces.cases.names[case]
    return _thicken(
        check("punching.cap_pile", subject, stress, strength, "MPa", "design", sheet.steps, combination=named)
    )


def _thicken(found: Check) -> Check:
    return with_cure(found, say("concrete.thicken"))


def _one_way(subject: str, slab: Slab, forces: Forces, m: Materials, depth_mm: float, axis: int, cuts: Cuts) -> Check:
    shears = slab.net(axis, cuts, forces)
    case, cut = _largest(np.abs(shears) / cuts.width_m)
    sheet = _section(m, slab, forces, cuts, axis, case, cut, "k", "kN")
    sheet.note("V_P", forces.cases.p_kn[case] @ cuts.column_weights[cut], "kN", "piled.columns_beyond")
    shear = sheet.calc("V_u", "abs(S_R - V_P)", "kN", "piled.section_shear")
    width_mm = 1000 * float(cuts.width_m[cut])
    return check_one_way(
        "shear.cap", subject, m, shear, depth_mm, width_mm, sheet.steps, combination=forces.cases.names[case]
    )


def _bending(subject: str, cap: Cap, slab: Slab, forces: Forces, m: Materials, depth_mm: float) -> Iterator[Check]:
    faces = (("flexure.cap_bottom", 1, cap.bottom_bars), ("flexure.cap_top", -1, cap.top_bars))
    both = [slab.moments_knm(axis, forces) for axis in (0, 1)]
    for (id, sign, mesh), local, ratio in zip(
        faces, slab.local_moments(forces), (UNDER_A_COLUMN, BETWEEN_COLUMNS), strict=True
    ):
        checks = []
        for axis, (cuts, moments) in enumerate(zip(slab.bending_cuts, both, strict=True)):
            case, cut = _largest(sign * moments / cuts.width_m)
            if mesh is None and sign * moments[case, cut] <= 0 and not local:
                continue
            sheet = _section(m, slab, forces, cuts, axis, case, cut, "a", "kNm")
            sheet.note("M_P", round(sheet.symbols["S_R"] - moments[case, cut], 3) + 0.0, "kNm", "piled.columns_moment")
            sheet.let(B=cuts.width_m[cut])
            formula = "(S_R - M_P) / B" if sign > 0 else "(M_P - S_R) / B"
            if local:
                sheet.let(P_max=local / ratio, k_m=ratio)
            least = "k_m * P_max" if local else "0"
            moment = sheet.calc("m_u", f"max({formula}, {least})", "kNm/m", "piled.moment_a_metre")
            steel, named = steel_of(mesh[axis]) if mesh else 0.0, forces.cases.names[case]
            checks.append(check_flexure(id, subject, m, moment, steel, depth_mm, before=sheet.steps, combination=named))
        if checks:
            yield governing(checks)


def _largest(values: Array) -> tuple[int, int]:
    return divmod(int(np.round(values, 6).argmax()), values.shape[1])


def _section(
    m: Materials, slab: Slab, forces: Forces, cuts: Cuts, axis: int, case: int, cut: int, weight: str, unit: str
) -> Sheet:
    """A sheet that ends with `S_R`: the lines of piles beyond a section, each times its share `k` or its arm `a`."""
    sheet = Sheet(m.source)
    at_m = abs(cuts.at_m[cut] - slab.layout.centre_m[axis])
    sheet.note("x", at_m, "m", "piled.section_across" if axis else "piled.section_along")
    lines, weights = slab.by_line(axis, forces.reactions_kn[[case]])[0], cuts.pile_weights[cut]
    counted, label = np.flatnonzero(weights), "piled.piles_beyond" if weight == "k" else "piled.piles_moment"
    if not 0 < len(counted) <= MOST_TERMS:
        sheet.note("S_R", lines @ weights, unit, label)
        return sheet
    for term, line in enumerate(counted, 1):
        sheet.let(**{f"R_{term}": lines[line], f"{weight}_{term}": weights[line]})
    sheet.calc("S_R", " + ".join(f"R_{term} * {weight}_{term}" for term in range(1, len(counted) + 1)), unit, label)
    return sheet
