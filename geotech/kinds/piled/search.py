"""From an option as asked to its designs, cheapest first."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any, TypeVar

from geotech.concrete import steel_of
from geotech.elements.works import Quantity, Rates, cost_of
from geotech.kinds.piled.arranging import MOST_WIDENINGS, Arrangement
from geotech.kinds.piled.cap_design import Mesh
from geotech.kinds.piled.choosing import Choice
from geotech.kinds.piled.design import complete, with_groups
from geotech.kinds.piled.layout import Layout
from geotech.kinds.piled.option import Cap, DrivenPile, Group, Piled
from geotech.kinds.piled.plant import MINIMUM_ORDER_M, QUIET_DISTANCE_M
from geotech.kinds.piled.section import PrecastSection
from geotech.kinds.piled.stages import LEEWAY, Effort, Finalist, Search, how_far_off
from geotech.kinds.piled.take_off import take_off
from geotech.kinds.piled.tips import Aim, aims_for
from geotech.piles.drag import depth_to_coat_m
from geotech.records.messages import natural_order
from geotech.site.model import Site

S = TypeVar("S", bound=Piled)

CLOSE, CLOSE_IF_LISTED = 1.03, 1.1
"""Designs this close in cost are ranked by their take-offs, since the search prices pedestals at their lightest."""
KN_A_METRE = 40.0
"""What a metre of driven pile carries, near enough to weigh one plant's mobilisation against another's rate."""


def effort_for(columns: int) -> Effort:
    """A small building can afford a fuller search."""
    if columns <= 20:
        return Effort(2_000, 0.6, MOST_WIDENINGS, 1.02, 0.75)
    if columns <= 40:
        return Effort(2_000, 0.3, MOST_WIDENINGS, 1.005, 0.93)
    return Effort(max(2_000, 4 * columns), 0.05, MOST_WIDENINGS if columns <= 200 else 2, 0.99, 0.93)


def propose(option: S, site: Site, rates: Rates) -> Iterator[S]:
    option = _with_plant(option, site, rates)
    if option.groups:
        yield complete(option, site)
        return
    for aim in aims_for(site, option.name):
        finalists = _finalists(option, site, rates, aim)
        dearest = finalists[0][1].cost * (CLOSE if option.length_m is None else CLOSE_IF_LISTED)
        close = [design_of(asked, site, each.arrangement) for asked, each in finalists if each.cost <= dearest]
        if len(close) > 1:
            close.sort(key=lambda design: round(cost_of(take_off(design, site), rates)))
        yield from close
        yield from (design_of(asked, site, each.arrangement) for asked, each in finalists[len(close) :][:2])


def coatings_of(option: Any, site: Site) -> list[Any]:
    """The option without a slip coat and with one, where that is left to us and some ground sinks."""
    if option.coating is not None or not any(map(depth_to_coat_m, site.ground.profiles)):
        return [option]
    return [option.model_copy(update={"coating": each}) for each in ("uncoated", "coated")]


def _finalists(option: S, site: Site, rates: Rates, aim: Aim) -> list[tuple[S, Finalist]]:
    """Those that hold, cheapest first, or else the nearest miss. Each comes with the option as it was coated."""
    effort, found, best = effort_for(len(site.loads.names)), [], math.inf
    searches = [(each, Search(each, site, rates, effort, aim)) for each in coatings_of(option, site)]
    for asked, search in sorted(searches, key=lambda pair: pair[1].least_estimate):
        if search.least_estimate <= LEEWAY * best:
            found += [(asked, each) for each in search.finalists()]
            best = min((each.cost for _, each in found if each.arrangement.use <= 1), default=math.inf)
    holding = sorted((pair for pair in found if pair[1].arrangement.use <= 1), key=lambda pair: round(pair[1].cost, 2))
    return holding or [min(found, key=lambda pair: how_far_off(pair[1].arrangement))]


def with_section_of(option: S, design: S) -> S:
    """The option as asked, on the design's size and type of pile."""
    if option.groups or not design.groups:
        return option
    kept = {"shape": design.shape, "pile_type": design.pile_type} if isinstance(design, DrivenPile) else {}
    return option.model_copy(update={"diameter_m": design.groups[0].diameter_m, "coating": design.coating, **kept})


def _with_plant(option: S, site: Site, rates: Rates) -> S:
    """Driven piles are jacked beside neighbours, and otherwise go in the cheaper way."""
    if not isinstance(option, DrivenPile) or option.installed_by:
        return option
    neighbour_m, metres = site.job.land.neighbour_distance_m, site.loads.sustained.forces[:, 0].sum() / KN_A_METRE

    def cost(plant: str) -> float:
        driving = Quantity(
            "pile_driving", "pile", {"m": max(metres, MINIMUM_ORDER_M[plant])}, diameter_m=0.4, variant=plant
        )
        return rates(driving) + rates(Quantity("mobilisation", "site", {"ls": 1}, variant=plant))

    quiet = neighbour_m is not None and neighbour_m < QUIET_DISTANCE_M
    return option.model_copy(update={"installed_by": "jack" if quiet else min(("hammer", "jack"), key=cost)})


def design_of(option: S, site: Site, arrangement: Arrangement) -> S:
    groups, heaviest = [], _heaviest_bars(arrangement.choices)
    for choice in arrangement.choices:
        cluster, layout, pile, cap = choice.loaded.cluster, choice.loaded.layout, choice.loaded.pile, choice.cap
        assert cap is not None
        drawn = Cap.model_construct(
            outline_m=cluster.axes.site(layout.corners),
            thickness_m=cap.thickness_m,
            depth_m=pile.depth_m,
            bottom_bars=heaviest[layout, cap.thickness_m],
        ).model_copy(update={"top_bars": cap.top} if cap.top else {})
        names, piles_m = sorted(cluster.names, key=natural_order), cluster.axes.site(layout.piles_m)
        groups.append(
            Group.model_construct(
                columns=names, diameter_m=layout.diameter_m, length_m=pile.length_m, piles_m=piles_m, cap=drawn
            )
        )
    section = arrangement.trial.section
    if isinstance(section, PrecastSection):
        option = option.model_copy(update={"shape": section.entry.shape, "pile_type": section.entry.name})
    return complete(with_groups(option, sorted(groups, key=lambda group: natural_order(group.columns[0]))), site)


def _heaviest_bars(choices: list[Choice]) -> dict[tuple[Layout, float], Mesh]:
    """Caps of one shape and thickness get the same bottom bars, so that a site has few types."""
    found: dict[tuple[Layout, float], Mesh] = {}
    for choice in choices:
        assert choice.cap is not None
        key, own = (choice.loaded.layout, choice.cap.thickness_m), choice.cap.bottom
        along, across = (max(pair, key=steel_of) for pair in zip(found.get(key, own), own, strict=True))
        found[key] = along, across
    return found
