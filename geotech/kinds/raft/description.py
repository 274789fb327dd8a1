"""A raft in words and pictures."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from geotech.elements import GROUND_SLAB, pedestal_bars, schedule_table
from geotech.elements.basement import describe_basement
from geotech.elements.description import Description
from geotech.elements.works import Rates
from geotech.ground.model import COMPACTED_FILL
from geotech.kinds.raft import drawings, side_by_side
from geotech.kinds.raft.analysis import Analysis, analyse
from geotech.kinds.raft.checks import settlement_mm
from geotech.kinds.raft.cures import cures
from geotech.kinds.raft.fit import columns_off
from geotech.kinds.raft.layout import Layout
from geotech.kinds.raft.option import Raft
from geotech.kinds.raft.quantities import TOPSOIL_M, bedding_m, pedestals, raft_bars
from geotech.kinds.raft.rigid import Rigid, bodies_of
from geotech.records import Figures, Message, SolveError, say
from geotech.site.model import Site

FOR_CLIENT = ["plan", "section", "contours_settlement", "settlement_time", "settlement_methods", "bearing_methods"]


def describe(design: Raft, asked: Raft, site: Site, rates: Rates) -> Description:
    layout, analysis = Layout(design, site), None
    if not columns_off(layout):
        with suppress(SolveError):
            analysis = analyse(layout)
    bodies = bodies_of(layout)
    softest, weakest = max(bodies, key=lambda b: b.long_term_mm), min(bodies, key=lambda b: b.ultimate_kpa)
    settles = settlement_mm(softest, analysis)
    figures = raft_figures(layout, softest, analysis) + Figures(
        plots=side_by_side.settlement_in_time(softest.settlement, settles),
        tables=[side_by_side.settlement_table(softest, analysis, settles), side_by_side.bearing_table(weakest)],
    )
    if analysis:
        figures += side_by_side.strip_figures(layout, analysis)
    shown = {each.id for sort in (figures.drawings, figures.plots, figures.tables) for each in sort}
    figures += Figures(for_client=[id for id in FOR_CLIENT if id in shown])

    raft = Description(
        _summary(layout),
        raft_facts(layout),
        [] if layout.buried_m else [say("raft.is_floor")],
        raft_assumptions(layout),
        figures,
        cures(layout, asked, rates) if analysis else [],
    )
    return with_basement(raft, layout)


def with_basement(raft: Description, layout: Layout) -> Description:
    if layout.design.basement is None:
        return raft
    basement = describe_basement(layout.design.basement, layout.box, layout.site)
    return replace(
        raft,
        facts=raft.facts + basement.facts,
        benefits=raft.benefits + basement.benefits,
        assumptions=raft.assumptions + basement.assumptions,
        figures=raft.figures + basement.figures,
        parking_bays=basement.parking_bays,
    )


def raft_figures(layout: Layout, body: Rigid, analysis: Analysis | None, least_m: float = 0.0) -> Figures:
    """The drawings of any plate, with or without piles, and its bar schedule."""
    bars, tables = drawings.bar_drawings(layout)
    schedule = schedule_table(raft_bars(layout) + pedestal_bars(pedestals(layout), layout.materials), layout.materials)
    section = drawings.section_drawing(layout, body.profile, body.settlement.reach_m, least_m)
    coloured = drawings.contour_drawings(layout, analysis) if analysis else []
    return Figures([drawings.plan_drawing(layout), section, *coloured, *bars], [], [*tables, schedule])


def _summary(layout: Layout) -> Message:
    plan = layout.plan
    size_x, size_y = plan.size_m
    shape = (
        say("raft.rectangle", x=size_x, y=size_y) if len(plan.outline) == 4 else say("raft.shaped", area=plan.area_m2)
    )
    summary = say("raft.summary", shape=shape, thickness=layout.thickness_m, depth=layout.depth_m)
    if layout.replaced_m:
        summary = say("raft.summary:replaced", raft=summary, replaced=layout.replaced_m)
    return say("raft.summary:basement" if layout.design.basement else "raft.summary:plain", raft=summary)


def raft_facts(layout: Layout) -> list[Message]:
    design, area = layout.design, layout.plan.area_m2
    volume = area * layout.thickness_m + layout.drops_m3
    facts = [
        say("raft.concrete_fact", area=area, volume=volume, fc=design.fc_mpa, fy=design.fy_mpa),
        drawings.meshes_fact(layout),
    ]
    if design.extra_bars:
        facts.append(say("raft.extra_fact", count=sum(len(each.zones_m) for each in design.extra_bars)))
    if layout.drops:
        facts.append(say("raft.drops_fact", count=len(layout.drops), thickness=drawings.drops_thickness(layout)))
    if bedding := bedding_m(layout):
        facts.append(say("raft.bedding_fact", depth=TOPSOIL_M, bedding=bedding))
    if layout.buried_m:
        facts.append(say("raft.buried_fact", height=layout.buried_m))
    return facts


def raft_assumptions(layout: Layout) -> list[Message]:
    springs = layout.design.subgrade_kn_m3
    assumptions = [
        say("raft.assumes_springs", k=springs) if springs else say("raft.assumes_half_space"),
        say("raft.assumes_plate", strip=layout.strip_m, span=layout.span_m),
    ]
    if layout.replaced_m:
        fill = {"phi": COMPACTED_FILL["friction_deg"], "modulus": COMPACTED_FILL["modulus_kpa"] / 1000}
        assumptions.append(say("raft.assumes_fill", **fill))
    if layout.fill[1]:
        assumptions.append(say("raft.assumes_confined"))
    if not layout.buried_m:
        assumptions.append(say("raft.assumes_starters", thickness=float(layout.column_thickness_m.min())))
    if bedding_m(layout):
        assumptions.append(say("raft.assumes_stripped", depth=TOPSOIL_M))
    if layout.buried_m:
        assumptions.append(GROUND_SLAB)
    if layout.plan.turn_deg:
        assumptions.append(say("raft.assumes_turned", turn=layout.plan.turn_deg))
    return assumptions
