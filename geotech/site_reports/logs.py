"""Each hole as a laboratory draws it, and the holes side by side in a section."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from geotech.geometry.polygons import XY, rectangle
from geotech.ground.profile import Profile
from geotech.ground.survey import LONGEST_CPT_STEP_M
from geotech.inputs.ground import Borehole
from geotech.records import Drawing, Heading, Plot, Series, Shape, say
from geotech.records.figures import Layer
from geotech.site.overview import strata_of
from geotech.site_reports.records import Log, Stratum

HARD_CONE_KPA, HARD_BLOWS = 14_710.0, 50.0
"""Assumed, as is the custom: ground is hard at a qc of 150 kg/cm², or at an N of 50."""
MOST_IN_A_SECTION = 8


def hard_ground_m(hole: Borehole) -> float | None:
    """The depth from which the readings stay hard down to the last of them. A hard lens above that does not count."""
    cone = [(each.depth_m, each.qc_kpa >= HARD_CONE_KPA) for each in hole.cpt]
    blows = [(each.depth_m, each.n >= HARD_BLOWS or each.refusal) for each in hole.spt]
    top = None
    for depth_m, is_hard in sorted(max(cone, blows, key=lambda readings: max(readings, default=(0.0,))[0])):
        top = (depth_m if top is None else top) if is_hard else None
    return top


def total_friction(hole: Borehole) -> list[XY]:
    """JHL in kN/m, with its depth: each sleeve reading times the ground that it stands for, summed downward.

    A reading stands for the ground up to the one above, so missing rows add nothing.
    """
    readings = sorted(hole.cpt, key=lambda each: each.depth_m)
    if not any(each.fs_kpa for each in readings):
        return []
    depths = np.array([each.depth_m for each in readings])
    usual = min(float(np.median(np.diff(depths))), LONGEST_CPT_STEP_M) if len(depths) > 1 else 0.2
    steps = np.diff(depths, prepend=0.0)
    steps = np.where(steps > max(2 * usual, LONGEST_CPT_STEP_M) + 1e-9, usual, steps)
    sums = np.cumsum(steps * [each.fs_kpa or 0.0 for each in readings])
    return list(zip(sums.round(2).tolist(), depths.tolist(), strict=True))


def log_of(profile: Profile) -> Log:
    hole, depth = profile.borehole, Heading(say("overview.depth"), "m")

    def plot(id: str, heading: Heading, points: list[XY]) -> list[Plot]:
        series = [Series(heading.label, sorted(points, key=lambda point: point[1]))]
        return [Plot(id, say("soil.readings"), heading, depth, series, y_down=True)] if points else []

    ratios = [(100 * e.fs_kpa / e.qc_kpa, e.depth_m) for e in hole.cpt if e.fs_kpa is not None and e.qc_kpa]
    panels = [
        plot("qc", Heading("qc", "MPa"), [(each.qc_kpa / 1000, each.depth_m) for each in hole.cpt])
        + plot("jhl", Heading("JHL", "kN/m"), total_friction(hole)),
        plot("fr", Heading("FR", "%"), ratios),
        plot("spt", Heading("N-SPT"), [(each.n, each.depth_m) for each in hole.spt]),
    ]
    strata = _strata(profile)
    notes = [say("soil.log.cone")] * bool(hole.cpt) + [say("soil.log.estimated")] * any(e.estimated for e in strata)
    if stopped := [each.depth_m for each in hole.spt if each.refusal]:
        notes.append(say("soil.log.refusal", depths=stopped))
    return Log(
        say("soil.log:sondir" if hole.cpt and not hole.spt else "soil.log", name=hole.name),
        hole.depth_m,
        hole.water_table_m,
        strata,
        [each for each in panels if each],
        say("soil.sentences", items=notes) if notes else None,
    )


def sections_through(profiles: Sequence[Profile]) -> list[Drawing]:
    """The holes in their order along the site, evenly spaced. Only the water and the hard ground are joined up."""
    along = _distances_along(profiles)
    ordered = sorted(profiles, key=lambda each: along.get(each.name, np.inf))
    is_levelled = all(each.borehole.level_m is not None for each in profiles)
    starts = range(0, len(ordered) - 1, MOST_IN_A_SECTION - 1)
    return [_section(ordered[at : at + MOST_IN_A_SECTION], along, is_levelled, at) for at in starts]


def _strata(profile: Profile) -> list[Stratum]:
    """The layers as they were logged, or else as the readings show them."""
    layers = sorted(profile.borehole.layers, key=lambda each: each.top_m)
    found = [Stratum(each.top_m, each.bottom_m, each.soil, each.description) for each in layers]
    for top, bottom, soil in strata_of(profile):
        bottom = min(bottom, profile.borehole.depth_m)
        if bottom > top + 0.01 and not any(each.top_m <= (top + bottom) / 2 <= each.bottom_m for each in layers):
            found.append(Stratum(top, bottom, soil, estimated=bool(soil)))
    return sorted(found, key=lambda each: each.top_m)


def _distances_along(profiles: Sequence[Profile]) -> dict[str, float]:
    """Of each hole that has a position, along the straight line that fits them best."""
    placed = [each.borehole for each in profiles if each.borehole.x_m is not None]
    if len(placed) < 2:
        return {}
    places = np.array([(each.x_m, each.y_m) for each in placed], dtype=float)
    places -= places.mean(axis=0)
    axis = np.linalg.svd(places)[2][0]
    along = places @ (axis * np.sign(axis[np.abs(axis).argmax()]))
    return {each.name: float(at) for each, at in zip(placed, along - along.min(), strict=True)}


def _section(profiles: Sequence[Profile], along: dict[str, float], is_levelled: bool, index: int) -> Drawing:
    deepest = max(each.borehole.depth_m for each in profiles)
    shapes: list[Shape] = []
    water: list[XY | None] = []
    hard: list[XY | None] = []
    for place, profile in enumerate(profiles):
        hole, x = profile.borehole, deepest * place
        top = (hole.level_m or 0.0) * is_levelled
        name = say("soil.at_distance", name=hole.name[:16], distance=along[hole.name]) if hole.name in along else None
        shapes.append(Shape("text", "text", [(x, top + 0.04 * deepest)], text=name or hole.name[:20]))
        for each in _strata(profile):
            outline = rectangle(x, top - (each.top_m + each.bottom_m) / 2, 0.5 * deepest, each.bottom_m - each.top_m)
            shapes.append(Shape("polygon", "soil", outline, fill=each.soil))
        water.append(None if hole.water_table_m is None else (x, top - hole.water_table_m))
        hard.append(None if (depth := hard_ground_m(hole)) is None else (x, top - depth))
    joined: dict[Layer, list[XY | None]] = {"water": water, "hard_ground": hard}
    for layer, points in joined.items():
        across = [[(x - 0.25 * deepest, y), (x + 0.25 * deepest, y)] for x, y in filter(None, points)]
        between = [
            [(one[0] + 0.25 * deepest, one[1]), (other[0] - 0.25 * deepest, other[1])]
            for one, other in pairwise(points)
            if one and other
        ]
        shapes += [Shape("line", layer, line) for line in across + between]
    title = say("soil.section", first=profiles[0].name, last=profiles[-1].name)
    note = say("soil.section:levels" if is_levelled else "soil.section:depths")
    return Drawing(f"section_{index}", title, "section", shapes, note=note)
