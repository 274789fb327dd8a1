"""Whether the groups can be built where they are drawn."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from geotech.geometry import polygons
from geotech.geometry.boxes import box_of, meeting_pairs, nearest_neighbours
from geotech.geometry.polygons import TOLERANCE_M, length_outside, overlap
from geotech.kinds.piled.layout import LEAST_EDGE, LEAST_SPACING
from geotech.kinds.piled.loaded import Loaded
from geotech.kinds.piled.option import Group
from geotech.kinds.piled.plant import reach_m
from geotech.kinds.piled.tips import embedment_checks
from geotech.records import Check, Message, Sheet, Step, check, say
from geotech.site.model import Site

MOST_NAMED = 10


def check_geometry(groups: list[Group], loaded: list[Loaded], site: Site) -> Iterator[Check]:
    """Each check is made once, at the worst place."""
    yield _columns_on_caps(groups, loaded, site)
    if sum(len(group.piles_m) for group in groups) > 1:
        yield _spacing(groups)
    yield _edge(groups, loaded)
    if len(groups) > 1:
        boxes = np.array([box_of(group.cap.outline_m) for group in groups])
        pairs = ((groups[first], groups[second]) for first, second in meeting_pairs(boxes))
        met = [f"{a.name} / {b.name}" for a, b in pairs if overlap(a.cap.outline_m, b.cap.outline_m)]
        yield _none_of("pile.cap_overlap", met, "piled.caps_overlap")
    if line := site.job.land.property_line_m:
        beyond = [group.name for group in groups if length_outside(group.cap.outline_m, line)]
        yield _none_of("stability.property_line", beyond, "piled.beyond_line")
    yield from _tips(groups, loaded)
    yield from embedment_checks([each.pile for each in loaded])


def _whole(id: str, demand: float, limit: float, unit: str, steps: list[Step], cure: Message) -> Check:
    remark = cure if demand > limit + 1e-9 else None
    return check(id, "pile", demand, limit, unit, "limit", steps, about=say("element.pile"), remark=remark)


def _none_of(id: str, names: list[str], code: str) -> Check:
    sheet = Sheet()
    sheet.note("n", len(names), "", f"{code}:count")
    return _whole(id, len(names), 0, "", sheet.steps, say(code, names=names[:MOST_NAMED]))


def _columns_on_caps(groups: list[Group], loaded: list[Loaded], site: Site) -> Check:
    off = set(site.loads.names)
    for each in loaded:
        cluster = each.cluster
        for name, place, size in zip(cluster.names, cluster.places_m.tolist(), cluster.sizes_m.tolist(), strict=True):
            if not length_outside(polygons.rectangle(*place, *size), each.layout.outline_m):
                off.discard(name)
    return _none_of("pile.columns_on_caps", sorted(off), "piled.off_cap")


def _spacing(groups: list[Group]) -> Check:
    """Each pile is held to its own size, so two of different sizes are held to the larger."""
    piles = np.array([pile for group in groups for pile in group.piles_m]) - groups[0].piles_m[0]
    owners = np.array([at for at, group in enumerate(groups) for _ in group.piles_m])
    sizes = np.array([group.diameter_m for group in groups])[owners]
    apart, fellow = nearest_neighbours(piles)
    worst = int(np.round(apart / sizes, 4).argmin())
    names = list(dict.fromkeys(groups[owners[at]].name for at in (worst, fellow[worst])))
    sheet = Sheet(k=LEAST_SPACING, D=sizes[worst])
    least = sheet.calc("s_min", "k * D", "m", "piled.least_spacing")
    spacing = sheet.note("s", _to_mm(apart[worst], least), "m", say("piled.closest_piles", names=names))
    return _whole("pile.spacing", least, spacing, "m", sheet.steps, say("piled.too_close", names=names))


def _edge(groups: list[Group], loaded: list[Loaded]) -> Check:
    group, each = min(
        zip(groups, loaded, strict=True), key=lambda pair: round(pair[1].layout.edge_m / pair[0].diameter_m, 4)
    )
    sheet = Sheet(k=LEAST_EDGE, D=group.diameter_m)
    least = sheet.calc("e_min", "k * D", "m", "piled.least_edge")
    edge = sheet.note("e", _to_mm(each.layout.edge_m, least), "m", say("piled.nearest_edge", name=group.name))
    return _whole("pile.edge", least, edge, "m", sheet.steps, say("piled.near_edge", name=group.name))


def _to_mm(measured_m: float, least_m: float) -> float:
    """Coordinates are set out to the millimetre, so that much short of a limit is on it."""
    return least_m if abs(measured_m - least_m) <= TOLERANCE_M else round(float(measured_m), 3)


def _tips(groups: list[Group], loaded: list[Loaded]) -> Iterator[Check]:
    pile = max((each.pile for each in loaded), key=lambda each: each.tip_m / each.investigated_m)
    borehole = min(pile.profiles, key=lambda each: each.investigated_m).name
    sheet = Sheet(z_h=pile.depth_m, L=pile.length_m)
    tip = round(sheet.calc("z_t", "z_h + L", "m", "piled.tip"), 6)
    cure = say("piled.below_investigation", tip=tip, borehole=borehole, depth=pile.investigated_m)
    yield _whole("pile.investigation", tip, pile.investigated_m, "m", sheet.steps, cure)

    reaches = {
        each.pile: reach_m(each.pile.siting.kind, each.layout.diameter_m, each.pile.siting.level_m) for each in loaded
    }
    pile = max(reaches, key=lambda each: each.tip_m / reaches[each])
    sheet = Sheet(z_h=pile.depth_m, L=pile.length_m)
    tip = round(sheet.calc("z_t", "z_h + L", "m", "piled.tip"), 6)
    yield _whole(
        "pile.reach", tip, reaches[pile], "m", sheet.steps, say("piled.out_of_reach", reach=reaches[pile], depth=tip)
    )
