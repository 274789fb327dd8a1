"""Every check of a piled raft, and its quantities. With no piles they are the raft's."""

from __future__ import annotations

from geotech.concrete import Cage
from geotech.elements import pit_warnings
from geotech.elements.works import Quantity
from geotech.kinds.kind import Assessment
from geotech.kinds.piled.pile_take_off import Batch, batch_of, pile_quantities
from geotech.kinds.piled.plant import warnings_of
from geotech.kinds.piled.section import lightest_cage
from geotech.kinds.piled_raft.alone import Alone
from geotech.kinds.piled_raft.bearing import bearing_checks, with_pile_capacity
from geotech.kinds.piled_raft.interaction import MOBILISED, Combined, combined, share_of_piles
from geotech.kinds.piled_raft.option import PiledRaft
from geotech.kinds.piled_raft.pile_checks import PileForces, layout_checks, slab_depth_check
from geotech.kinds.raft import quantities
from geotech.kinds.raft.analysis import Analysis
from geotech.kinds.raft.checks import check_raft, concrete_checks, distortion_checks, member_checks, net_pressure_steps
from geotech.kinds.raft.fit import columns_off, fit_checks
from geotech.kinds.raft.layout import ABOUT, RAFT
from geotech.kinds.raft.rigid import bodies_of, body_on, buoyancy_check, rigid_checks
from geotech.loads.model import P
from geotech.records import Check, Message, Sheet, SolveError, check, failed, governing, say
from geotech.site.hazards import Formation
from geotech.site.model import Site

SOURCE = "Mindlin (1936); Steinbrenner (1934); Fleming (1992)"


def assess(design: PiledRaft, site: Site) -> Assessment:
    if not design.piles_m:
        return check_raft(design, site)
    key = design.model_dump_json(exclude={"name", "prices"})
    return site.kept("piled_raft.assessments", key, lambda: _assess(combined(design, site), design))


def take_off(design: PiledRaft, site: Site) -> list[Quantity]:
    piles = pile_works(combined(design, site), design.cage) if design.piles_m else []
    return quantities.take_off(design, site) + piles


def pile_works(whole: Combined, cage: Cage | None) -> list[Quantity]:
    return pile_quantities([batch(whole, cage)], float(whole.layout.site.loads.sustained.forces[:, P].sum()))


def batch(whole: Combined, cage: Cage | None) -> Batch:
    return batch_of(whole.pile, cage or lightest_cage(whole.section), len(whole.places_m))


def _assess(whole: Combined, design: PiledRaft) -> Assessment:
    layout, site, analysis, unsolved = whole.layout, whole.layout.site, None, []
    try:
        analysis = None if columns_off(layout) else whole.analyse()
    except SolveError as error:
        unsolved.append(failed("settlement.raft_analysis", RAFT, error.message, about=ABOUT))
    checks = [*fit_checks(layout), *layout_checks(whole), slab_depth_check(layout)]
    checks += [*_ground_checks(whole, analysis), *member_checks(layout), *unsolved]
    below_tips = whole.pile.tip_m + 3 * whole.section.diameter_m
    reach = max(below_tips, *(each.reach_m for each in whole.working(whole.likely_share)))
    warnings = _warnings(whole)
    tips = [Formation(RAFT, layout.profiles, whole.pile.tip_m, 0.0, reach, layout.depth_m, ABOUT)]
    if analysis is None:
        return Assessment(checks, None, None, reach, warnings, tips)
    settlement, forces = _settlement_check(whole, analysis), PileForces(whole, analysis)
    checks += [settlement, *distortion_checks(layout, analysis), *concrete_checks(layout, analysis)]
    checks += [*forces.punching_checks(), *forces.checks(design.cage)]
    warnings += analysis.sustained.plate.warnings
    return Assessment(checks, settlement.demand, analysis.steepest(site), reach, warnings, tips)


def _ground_checks(whole: Combined, analysis: Analysis | None) -> list[Check]:
    """On soil that stays, the raft stands without its piles against overturning and sliding. It never floats."""
    if whole.stands_on_piles:
        return [*Alone(whole, analysis).checks(), governing(map(buoyancy_check, bodies_of(whole.layout)))]
    by_hansen, *pressures = bearing_checks(whole)
    standing = [each for each in rigid_checks(whole.layout) if each.family != "bearing"]
    return [with_pile_capacity(whole, by_hansen), *pressures, *standing]


def _settlement_check(whole: Combined, analysis: Analysis) -> Check:
    layout, sustained = whole.layout, analysis.sustained
    profile = max(layout.profiles, key=layout.net_kpa)
    shaft = whole.shafts[layout.site.ground.profiles.index(profile)]
    sheet = Sheet(SOURCE, k=MOBILISED)
    sheet.include(net_pressure_steps(body_on(layout, profile)))
    sheet.note("Q_u", shaft.compression_kn, "kN", say("piled_raft.ultimate:net", borehole=profile.name))
    if not whole.stands_on_piles:
        sheet.calc("Q_m", "k * Q_u", "kN", "piled_raft.mobilised")
    sheet.note("K_p", 1 / shaft.alone_m_kn, "kN/m", "piled_raft.stiffness:working", "Fleming (1992)")
    sheet.note("P_p", sustained.pile_kn.sum(), "kN", say("piled_raft.on_piles", count=len(whole.places_m)))
    sheet.note("alpha", share_of_piles(sustained), "", "piled_raft.share")
    sheet.remark(say("piled_raft.by_hand"))
    sheet.include(max(whole.working(whole.secant_share), key=lambda each: each.total_mm).steps(sinking=False))
    label = say(
        "piled_raft.by_plate:alone" if whole.stands_on_piles else "piled_raft.by_plate",
        mesh=sustained.plate.mesh.size_m,
    )
    found = sheet.note("s_max", analysis.settlement_mm, "mm", label, SOURCE)
    if whole.sinking_mm:
        sheet.note("s_f", whole.sinking_mm, "mm", "piles.sinks_at_plane" if whole.stands_on_piles else "ground.sinking")
        found = sheet.calc("s_t", "s_max + s_f", "mm", "raft.with_fill")
    limit, name = layout.site.job.limits.raft_settlement_mm, layout.site.loads.sustained.name
    return check("settlement.total", RAFT, found, limit, "mm", "limit", sheet.steps, combination=name, about=ABOUT)


def _warnings(whole: Combined) -> list[Message]:
    layout, pile, site = whole.layout, whole.pile, whole.layout.site
    warnings = pit_warnings([quantities.pit(layout)], site, layout.design.working_space_m)
    warnings += warnings_of("bored_pile", [pile.way], site.job.land.neighbour_distance_m)
    warnings += pile.warnings(whole.dead_kn)
    return warnings + ([say("ground.liquefaction:piles_alone")] if pile.liquefies else [])
