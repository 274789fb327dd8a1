"""A piled raft in words and pictures: the raft's own, with the piles added and the share that each part carries."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

import numpy as np

from geotech.elements import schedule_table
from geotech.elements.description import Description
from geotech.elements.works import Rates
from geotech.geometry import polygons
from geotech.kinds.piled.describe import hazard_facts
from geotech.kinds.piled.pile_take_off import pile_bars
from geotech.kinds.piled.states import State
from geotech.kinds.piled_raft.alone import Alone
from geotech.kinds.piled_raft.design import batch
from geotech.kinds.piled_raft.interaction import MOBILISED, Combined, combined, share_of_piles
from geotech.kinds.piled_raft.option import PiledRaft
from geotech.kinds.raft import description as raft
from geotech.kinds.raft import drawings
from geotech.kinds.raft.analysis import Analysis
from geotech.kinds.raft.fit import columns_off
from geotech.kinds.raft.rigid import bodies_of
from geotech.kinds.raft.trial import stands_alone
from geotech.loads.model import P
from geotech.numeric import Array
from geotech.piles.efficiency import efficiency_by_soil
from geotech.piles.safety import overall_safety
from geotech.records import Drawing, Figures, Heading, Message, Shape, SolveError, Table, say
from geotech.records.figures import Cell
from geotech.site.model import Site

FOR_CLIENT = ["plan", "section", "contours_settlement", "load_sharing"]
TOKEN_SHARE = 0.1
"""Piles that carry less, under a raft that stands without them, are called needless."""
MOST_SAFETY = 99.0
"""The factor of safety printed for a pile that carries next to nothing."""


def describe(design: PiledRaft, asked: PiledRaft, site: Site, rates: Rates) -> Description:
    if not design.piles_m:
        return raft.describe(design, asked, site, rates)
    whole, analysis = combined(design, site), None
    layout, pile, piles = whole.layout, whole.pile, batch(whole, design.cage)
    if not columns_off(layout):
        with suppress(SolveError):
            analysis = whole.analyse()
    body = max(bodies_of(layout), key=lambda each: each.settlement.total_mm)
    figures = raft.raft_figures(layout, body, analysis, pile.tip_m)
    unused = "contours_pressure" if whole.stands_on_piles else None
    drawn = [_with_piles(each, whole) for each in figures.drawings if each.id != unused]
    cages = schedule_table(pile_bars([piles]), layout.materials, "pile_bars")
    tables = [replace(cages, title=say("piled_raft.pile_schedule")), _pile_table(whole, analysis)]
    sizes = {"count": piles.count, "diameter": whole.section.diameter_m, "length": pile.length_m}
    facts = [say("piled_raft.piles", **sizes, tip=pile.tip_m, cage=piles.cage and piles.cage.text)]
    facts += hazard_facts(pile, whole.dead_kn)
    if whole.stands_on_piles:
        facts.append(say("piled_raft.alone", reasons=site.sinks_away))
        if safety := overall_safety([Alone(whole, analysis).margin]):
            facts.append(safety.fact)
            tables.append(safety.table)
    else:
        fact, table = _shared_safety(whole)
        facts.append(fact)
        tables.append(table)
    loads_kn, factors = _pile_loads(whole, analysis)
    facts.append(say("piled_raft.most_loaded_fact", load=loads_kn[factors.argmin()], factor=factors.min()))
    if analysis and not whole.stands_on_piles:
        share = share_of_piles(analysis.sustained)
        facts.append(say("piled_raft.shares", piles=100 * share, raft=100 - 100 * share))
        tables.insert(0, _sharing_table(analysis))
    figures = Figures(drawn, figures.plots, tables + figures.tables)
    shown = {each.id for each in figures.drawings} | {each.id for each in figures.tables}
    summary = say("piled_raft.summary", **sizes, area=layout.plan.area_m2, thickness=layout.thickness_m)
    if analysis and not whole.stands_on_piles and stands_alone(layout):
        code = "piled_raft.summary:needless" if share < TOKEN_SHARE else "piled_raft.summary:for_the_slab"
        summary = say(code, summary=summary, share=100 * share)
    described = Description(
        summary,
        facts + raft.raft_facts(layout),
        [] if layout.buried_m else [say("raft.is_floor")],
        [
            say("piled_raft.assumed:alone" if whole.stands_on_piles else "piled_raft.assumed", share=100 * MOBILISED),
            *raft.raft_assumptions(layout),
        ],
        replace(figures, for_client=[id for id in FOR_CLIENT if id in shown]),
    )
    return raft.with_basement(described, layout)


def _with_piles(drawing: Drawing, whole: Combined) -> Drawing:
    layout, pile, size = whole.layout, whole.pile, whole.section.diameter_m
    if drawing.id == "section":
        axis = int(layout.plan.size_m[1] > layout.plan.size_m[0])
        apart = np.abs(whole.places_m[:, 1 - axis] - drawings.heaviest_line(layout, axis)[0])
        middle, seen = pile.depth_m + pile.length_m / 2, np.unique(whole.places_m[apart <= apart.min() + size, axis])
        shafts = [
            Shape("polygon", "pile", polygons.rectangle(at, -middle, size, pile.length_m)) for at in seen.tolist()
        ]
        length = Shape("dimension", "dimension", [(seen[-1], -pile.depth_m), (seen[-1], -pile.tip_m)], 2 * size + 0.5)
        return replace(drawing, shapes=[*drawing.shapes, *shafts, length])
    if drawing.id != "plan" and not drawing.contours:
        return drawing
    places = layout.plan.on_site(whole.places_m.tolist())
    circles = [Shape("circle", "pile", [place], size, subject=f"P{number}") for number, place in enumerate(places, 1)]
    return replace(drawing, shapes=[*drawing.shapes, *circles])


def _sharing_table(analysis: Analysis) -> Table:
    sustained, share = analysis.sustained, share_of_piles(analysis.sustained)
    soil = float((sustained.pressure_kpa[0] * sustained.plate.mesh.area_m2).sum())
    rows: list[list[Cell]] = [
        [say("piled_raft.by_piles"), float(sustained.pile_kn.sum()), 100 * share],
        [say("piled_raft.by_raft"), soil, 100 - 100 * share],
    ]
    headings = [Heading(""), Heading(say("piled_raft.load"), "kN", 0), Heading(say("piled_raft.part"), "%", 0)]
    return Table(say("piled_raft.sharing"), headings, rows, "load_sharing", note=say("piled_raft.sharing:note"))


def _shared_safety(whole: Combined) -> tuple[Message, Table]:
    """The ultimate loads of raft and piles over the lasting load, where the soil stays and carries its part."""
    layout, pile, count = whole.layout, whole.pile, len(whole.places_m)
    body = min(bodies_of(layout), key=lambda each: each.ultimate_kpa)
    load_kn = layout.site.loads.sustained.forces[:, P].sum() + layout.walls_kn
    load_kn = max(load_kn + layout.own_kpa(body.profile) * layout.plan.area_m2 + count * pile.net_weight_kn, 1.0)
    efficiency = efficiency_by_soil(whole.converse_labarre, pile.axial(State.USUAL).share_that_loses)
    in_group_kn = efficiency * count * pile.worked(State.USUAL)[1].ultimate_kn
    piles_kn = min(in_group_kn, pile.block(whole.block_m, State.USUAL).ultimate_kn)
    raft_kn = body.ultimate_kpa * layout.plan.area_m2
    parts = {"by_piles": piles_kn, "by_raft": raft_kn, "together": piles_kn + raft_kn}
    rows: list[list[Cell]] = [[say(f"piled_raft.{name}"), kn, kn / load_kn] for name, kn in parts.items()]
    headings = [Heading(""), Heading(say("piles.ultimate"), "kN", 0), Heading(say("piles.safety.factor"), "", 2)]
    table = Table(say("piles.safety"), headings, rows, "pile_safety", [2], say("piled_raft.safety:note", load=load_kn))
    return say("piled_raft.overall_safety", **{name: kn / load_kn for name, kn in parts.items()}), table


def _pile_loads(whole: Combined, analysis: Analysis | None) -> tuple[Array, Array]:
    """Each pile's lasting load, and its factor of safety on its own borehole. With no analysis, they carry it all."""
    ground, places = whole.layout.site.ground, whole.layout.plan.on_site(whole.places_m.tolist())
    loads_kn, weight_kn = Alone(whole, analysis).lasting_kn, whole.pile.net_weight_kn
    net_kn = np.array([whole.shafts[ground.profiles.index(ground.under(*place))].compression_kn for place in places])
    return loads_kn, np.minimum((net_kn + weight_kn) / np.maximum(loads_kn + weight_kn, 1e-6), MOST_SAFETY)


def _pile_table(whole: Combined, analysis: Analysis | None) -> Table:
    places = whole.layout.plan.on_site(whole.places_m.tolist())
    every = np.column_stack([places, *_pile_loads(whole, analysis)]).tolist()
    rows: list[list[Cell]] = [[f"P{number}", *row] for number, row in enumerate(every, 1)]
    headings = [Heading(say("piled_raft.pile")), Heading("X", "m", 2), Heading("Y", "m", 2)]
    headings += [Heading(say("piled_raft.load"), "kN", 0), Heading(say("piled_raft.pile_safety"), "", 2)]
    return Table(say("piled_raft.pile_list"), headings, rows, "pile_positions")
