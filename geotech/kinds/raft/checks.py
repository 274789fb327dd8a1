"""Every check of a raft."""

from __future__ import annotations

from typing import Any

import numpy as np

from geotech.elements import check_pedestal, pit_warnings
from geotech.elements.basement import check_basement
from geotech.ground.settlement import sinking_steps
from geotech.kinds.kind import Assessment
from geotech.kinds.raft.analysis import Analysis, Settled, analyse
from geotech.kinds.raft.fit import columns_off, fit_checks
from geotech.kinds.raft.flexure import Bending
from geotech.kinds.raft.layout import ABOUT, RAFT, Layout
from geotech.kinds.raft.option import Raft
from geotech.kinds.raft.quantities import pedestals, pit
from geotech.kinds.raft.rigid import Rigid, bodies_of, rigid_checks
from geotech.kinds.raft.shear import OneWay, Punching
from geotech.loads.model import P
from geotech.records import Check, Sheet, SolveError, Step, check, failed, say
from geotech.site.hazards import Formation
from geotech.site.model import Site

PLATE = "Mindlin (1951); Steinbrenner (1934)"


def check_raft(design: Raft, site: Site) -> Assessment:
    key = design.model_dump_json(exclude={"name", "prices"})
    return site.kept("raft.assessments", key, lambda: _assess(Layout(design, site)))


def _assess(layout: Layout) -> Assessment:
    site = layout.site
    bodies = bodies_of(layout)
    softest = max(bodies, key=lambda body: body.long_term_mm)
    reach = max(layout.depth_m + layout.replaced_m, *(body.settlement.reach_m for body in bodies))
    warnings = pit_warnings([pit(layout)], site, layout.design.working_space_m)
    seat = [Formation(RAFT, layout.profiles, layout.depth_m, layout.replaced_m, reach, about=ABOUT)]
    checks = [*fit_checks(layout), *rigid_checks(layout)]
    analysis = None
    if not columns_off(layout):
        try:
            analysis = analyse(layout)
        except SolveError as error:
            checks.append(failed("settlement.raft_analysis", RAFT, error.message, about=ABOUT))
    settlement = settlement_check(softest, analysis)
    if analysis is None:
        checks += [settlement, *member_checks(layout)]
        return Assessment(checks, settlement.demand, None, reach, warnings, seat)
    checks += [settlement, *distortion_checks(layout, analysis), *concrete_checks(layout, analysis)]
    warnings += analysis.sustained.plate.warnings
    return Assessment(checks + member_checks(layout), settlement.demand, analysis.steepest(site), reach, warnings, seat)


def settlement_mm(body: Rigid, analysis: Settled | None) -> float:
    return _own_settlement_mm(body, analysis) + body.fill_mm


def _own_settlement_mm(body: Rigid, analysis: Settled | None) -> float:
    """The plate's. Springs know nothing of consolidation, so on them the sum over sublayers holds if it is larger."""
    if analysis is None:
        return body.settlement.loaded_mm
    return max(analysis.settlement_mm, body.settlement.loaded_mm if body.layout.design.subgrade_kn_m3 else 0.0)


def net_pressure_steps(body: Rigid) -> list[Step]:
    layout = body.layout
    sheet = Sheet(A=layout.plan.area_m2)
    sheet.note("P", layout.site.loads.sustained.forces[:, P].sum() + layout.walls_kn, "kN", "raft.sustained_load")
    sheet.include(body.weight_steps())
    sheet.note("sigma_0", layout.relief_kpa(body.profile), "kPa", "raft.relief")
    sheet.calc("q_n", "P / A + w - sigma_0", "kPa", "raft.net")
    return sheet.steps


def settlement_check(body: Rigid, analysis: Analysis | None) -> Check:
    layout, sustained, sheet = body.layout, body.layout.site.loads.sustained, Sheet()
    sheet.include(net_pressure_steps(body))
    sheet.remark(say("raft.flexible"))
    sheet.include(body.settlement.steps(sinking=False))
    found = _own_settlement_mm(body, analysis)
    if analysis:
        label = "raft.on_springs" if layout.design.subgrade_kn_m3 else "raft.on_half_space"
        sheet.note("s_max", analysis.settlement_mm, "mm", say(label, mesh=analysis.sustained.plate.mesh.size_m), PLATE)
    by_plate = analysis is not None and found == analysis.settlement_mm
    remark = say("raft.governs", method=say("raft.method_plate" if by_plate else "raft.method_sublayers"))
    if body.fill_mm:
        sheet.let(s_r=found)
        sheet.include(sinking_steps(body.settlement.profile, layout.depth_m))
        found = sheet.calc("s", "s_r + s_f", "mm", "ground.long_term")
    limit = layout.site.job.limits.raft_settlement_mm
    return check(
        "settlement.total", RAFT, found, limit, "mm", "limit", sheet.steps, combination=sustained.name, about=ABOUT,
        remark=remark,
    )  # fmt: skip


def distortion_checks(layout: Layout, analysis: Analysis) -> list[Check]:
    """The slope between columns, which a lone one does not have, and the tilt of the whole."""
    loads, limit, sheet = layout.site.loads, layout.site.job.limits.angular_distortion, Sheet(PLATE)
    where: dict[str, Any] = {"combination": loads.sustained.name, "about": ABOUT}
    for axis, slope in zip("xy", analysis.tilts.tolist(), strict=True):
        sheet.note(f"omega_{axis}", slope, "", say("raft.tilt_along", axis=axis))
    leans = sheet.calc("omega", "sqrt(omega_x**2 + omega_y**2)", "", "check.settlement.tilt")
    tilt = check("settlement.tilt", RAFT, leans, limit, "", "limit", sheet.steps, **where)
    if len(loads.names) < 2:
        return [tilt]
    _, lower, higher = analysis.distortion(layout.site)
    higher = higher if higher != lower else 1
    sheet = Sheet(PLATE)
    for symbol, at in (("s_1", lower), ("s_2", higher)):
        sheet.note(symbol, analysis.at_columns_mm[at], "mm", say("raft.settlement_of", name=loads.names[at]))
    sheet.note("l", float(np.linalg.norm(layout.xy_m[lower] - layout.xy_m[higher])), "m", "raft.apart")
    slope = sheet.calc("beta", "abs(s_1 - s_2) / (1000 * l)", "", "check.settlement.distortion")
    return [check("settlement.distortion", RAFT, slope, limit, "", "limit", sheet.steps, **where), tilt]


def concrete_checks(layout: Layout, analysis: Analysis) -> list[Check]:
    return [each for part in (Punching, OneWay, Bending) for each in part(layout, analysis).checks()]


def member_checks(layout: Layout) -> list[Check]:
    """The basement's wall, or the pedestals."""
    if layout.design.basement:
        return check_basement(layout.design.basement, layout.box, layout.site)
    names = [each.name for each in layout.site.loads.factored]
    return [each for pedestal in pedestals(layout) for each in check_pedestal(pedestal, layout.materials, names)]
