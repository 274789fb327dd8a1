"""A piled design in words, drawings, plots and schedules."""

from __future__ import annotations

from collections import Counter
from contextlib import suppress

from geotech.elements import GROUND_SLAB, tie_fact
from geotech.elements.basement import describe_basement
from geotech.elements.description import Description
from geotech.elements.works import Rates
from geotech.kinds.piled.design import Piling, piling_of
from geotech.kinds.piled.drawings import cap_drawings, plan, soil_section
from geotech.kinds.piled.loaded import Loaded
from geotech.kinds.piled.option import Piled
from geotech.kinds.piled.pile_checks import response_of
from geotech.kinds.piled.pile_take_off import PILES_FOR_A_TEST, PRECAST_HEAD_M, UNTESTED_KN, counted, segments_m
from geotech.kinds.piled.pile_type import PileType
from geotech.kinds.piled.schedule import cap_schedule, cap_types, group_table, pile_schedule
from geotech.kinds.piled.section import PrecastSection
from geotech.kinds.piled.states import State
from geotech.piles.charts import capacity_figures
from geotech.piles.hammer import driving_plan
from geotech.piles.safety import overall_safety
from geotech.piles.settlement import load_settlement
from geotech.records import Figures, Message, SolveError, say
from geotech.site.model import Site

MOST_PILE_TYPES = 4


def describe(design: Piled, asked: Piled, site: Site, rates: Rates) -> Description:
    piling, groups = piling_of(design, site), design.groups or []
    setting, types = piling.setting, cap_types(design, piling)
    counts: Counter[PileType] = Counter()
    for each in piling.loaded:
        counts[each.pile] += each.layout.count
    usual = counts.most_common(1)[0][0]
    figures = Figures(
        [plan(design, piling, types), soil_section(design, piling), *cap_drawings(design, piling, types)],
        tables=[cap_schedule(design, types), group_table(design, piling, types), pile_schedule(design)],
        for_client=[
            "plan",
            "pile_in_ground",
            "cap_section",
            "pile_capacity",
            "pile_load_settlement",
            "cap_schedule",
            "pile_methods",
        ],
    ) + _pile_figures(usual, piling.loaded)
    if safety := overall_safety([each.margin for each in piling.loaded]):
        figures += Figures(tables=[safety.table])
    thicknesses = [group.cap.thickness_m for group in groups]
    assert design.tie_beams is not None
    facts = [
        *(fact for pile, count in counts.most_common(MOST_PILE_TYPES) for fact in _pile_facts(pile, count, piling)),
        *([safety.fact] if safety else []),
        *([say("piled.cages", cages=cages)] if (cages := sorted({g.cage.text for g in groups if g.cage})) else []),
        say(
            "piled.caps", count=len(groups), thickness=_span(thicknesses), depth=_span([g.cap.depth_m for g in groups])
        ),
        *([say("piled.combined", count=joined)] if (joined := sum(len(g.columns) > 1 for g in groups)) else []),
        tie_fact(design.tie_beams, piling.supports),
        say("piled.materials", fc=design.fc_mpa, fy=design.fy_mpa),
    ]
    extra = (
        describe_basement(setting.basement, setting.box, site)
        if setting.basement
        else Description(GROUND_SLAB, assumptions=[GROUND_SLAB])
    )
    return Description(
        _summary(design, counts),
        facts + extra.facts,
        extra.benefits,
        _assumptions(design, asked, piling) + extra.assumptions,
        figures + extra.figures,
        parking_bays=extra.parking_bays,
    )


def _span(values: list[float]) -> float | Message:
    return say("piled.from_to", low=min(values), high=max(values)) if min(values) < max(values) else values[0]


def _summary(design: Piled, counts: Counter[PileType]) -> Message:
    usual = counts.most_common(1)[0][0]
    shape = usual.section.pile.shape if isinstance(usual.section, PrecastSection) else design.kind
    return say(
        "piled.summary" if len(design.groups or []) > 1 else "piled.summary:one_cap",
        count=counts.total(),
        piles=say(f"piled.named.{shape}"),
        across=say(f"piled.across.{usual.section.pile.shape}"),
        size=_span([pile.section.diameter_m for pile in counts]),
        length=_span([pile.length_m for pile in counts]),
        plant=[say(f"piled.plant.{plant}") for plant in sorted({pile.way.plant for pile in counts})],
        caps=len(design.groups or []),
    )


def _pile_facts(pile: PileType, count: int, piling: Piling) -> list[Message]:
    (profile, found), section = pile.worked(State.USUAL), pile.section
    facts = [
        say(
            "piled.pile_fact", count=count, size=section.diameter_m, length=pile.length_m, tip=pile.tip_m,
            allowable=min(found.allowable_kn, section.most_kn), method=found.method, borehole=profile.name,
        )
    ]  # fmt: skip
    if section.most_kn < found.allowable_kn:
        facts.append(say("piled.by_its_section", ground=found.allowable_kn))
    own = [each for each in piling.loaded if each.pile is pile]
    facts += hazard_facts(pile, min(each.dead_kn for each in own))
    if isinstance(section, PrecastSection):
        segments = segments_m(section, pile.length_m)
        facts.append(say("piled.segments", name=section.title, segments=counted(segments), head=PRECAST_HEAD_M))
        load_kn = max(1.0, *(each.needed_ultimate_kn / pile.siting.limits.fs_pile for each in own))
        if pile.way.plant == "jack":
            facts.append(say("piled.jack", force=pile.siting.limits.fs_pile * load_kn))
        else:
            hammer = driving_plan(section.entry, sum(segments), float(load_kn), piling.setting.site.job.driving)
            driven = say("piled.hammer", ram=hammer.ram_kn, drop=hammer.drop_m, set=hammer.set_mm or 0.0)
            facts += [driven] if hammer.set_mm else hammer.warnings
    return facts


def hazard_facts(pile: PileType, dead_kn: float) -> list[Message]:
    """What drags on a pile under this dead load, and its coat."""
    facts = []
    if State.SINKING in pile.siting.hazards and (plane := pile.plane(State.SINKING, dead_kn)[1]).drag_kn >= 1:
        facts.append(say("piled.drag_fact", drag=plane.drag_kn, depth=plane.depth_m))
    if pile.coated_m:
        facts.append(say(f"piled.coat_fact.{pile.section.pile.installation}", length=pile.coated_m))
    return facts


def _pile_figures(pile: PileType, groups: list[Loaded]) -> Figures:
    profile, found = pile.worked(State.USUAL)
    where, basis = (profile, pile.section.pile, pile.friction_from_m, pile.counted_tip_m), pile.basis(State.USUAL)
    figures = capacity_figures(*where, basis)
    if found.ultimate_kn > 0:
        figures += Figures(plots=[load_settlement(*where, pile.section.axial_rigidity_kn, basis).plot()])
    if pushed := [each for each in groups if each.is_pushed]:
        with suppress(SolveError):
            figures += Figures(plots=response_of(max(pushed, key=lambda each: each.sway.demand.max())).plots)
    return figures


def _assumptions(design: Piled, asked: Piled, piling: Piling) -> list[Message]:
    found = [say("piled.assume.rigid"), say("piled.assume.settlement")]
    if any(each.is_pushed for each in piling.loaded):
        found.append(say("piled.assume.sideways"))
    if any(each.axial.heave_kn.any() for each in piling.loaded):
        found.append(say("piled.assume.void"))
    if piling.setting.floor_m:
        found.append(say("piled.assume.dug"))
    if piling.setting.sustained_kn.sum() < UNTESTED_KN:
        found.append(say("piled.assume.untested", load=UNTESTED_KN))
    else:
        found.append(
            say("piled.assume.tested", every=PILES_FOR_A_TEST[piling.loaded[0].pile.section.pile.installation])
        )
    if asked.groups and any(each is not None for each in (asked.diameter_m, asked.length_m, asked.depth_m)):
        found.append(say("piled.assume.groups_win"))
    return found
