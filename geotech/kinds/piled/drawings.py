"""The plan of piles and caps, a pile in its ground, and typical caps with their bars."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

import numpy as np

from geotech.concrete import bars_text
from geotech.elements import tie_shapes
from geotech.geometry import polygons
from geotech.geometry.polygons import XY
from geotech.ground.profile import Profile
from geotech.kinds.piled.costs import LEAN_UNDER_CAPS_M
from geotech.kinds.piled.design import Piling
from geotech.kinds.piled.loaded import Loaded
from geotech.kinds.piled.option import Group, Piled
from geotech.kinds.piled.schedule import CapType
from geotech.kinds.piled.section import CastSection, PrecastSection
from geotech.kinds.piled.states import State
from geotech.records import Drawing, Message, Shape, say
from geotech.records.figures import Layer

MOST_BARS_DRAWN = 80


def plan(design: Piled, piling: Piling, types: list[CapType]) -> Drawing:
    site, marks = piling.setting.site, {at: each.mark for each in types for at in each.groups}
    assert design.tie_beams is not None
    shapes = tie_shapes(design.tie_beams, piling.supports)
    for at, (group, loaded) in enumerate(zip(design.groups or [], piling.loaded, strict=True)):
        shapes.append(Shape("polygon", "cap", list(group.cap.outline_m), text=marks[at], subject=group.name))
        shapes += (_pile_in_plan(loaded, place, loaded.cluster.axes.turn_deg, group.name) for place in group.piles_m)
    for column in site.loads.columns:
        outline = polygons.rectangle(column.x_m, column.y_m, column.size_x_mm / 1000, column.size_y_mm / 1000)
        shapes.append(Shape("polygon", "column", outline, subject=column.name))
    if piling.setting.basement:
        shapes.append(Shape("line", "wall", [*piling.setting.box.outline_m, piling.setting.box.outline_m[0]]))
    if line := site.job.land.property_line_m:
        shapes.append(Shape("polygon", "property_line", list(line)))
    return Drawing("plan", say("piled.plan"), "plan", shapes)


def _pile_in_plan(loaded: Loaded, place: XY, turn_deg: float, subject: str = "") -> Shape:
    size_m = loaded.layout.diameter_m
    if loaded.pile.section.pile.shape == "circle":
        return Shape("circle", "pile", [place], size_m, subject=subject)
    return Shape(
        "polygon", "pile", polygons.turn(polygons.rectangle(*place, size_m, size_m), turn_deg, place), subject=subject
    )


def _box(layer: Layer, left: float, right: float, top_m: float, bottom_m: float, fill: str = "") -> Shape:
    """Between two depths below the ground."""
    corners = [(left, -bottom_m), (right, -bottom_m), (right, -top_m), (left, -top_m)]
    return Shape("polygon", layer, corners, fill=fill)


def _heaviest(piling: Piling) -> int:
    return max(range(len(piling.loaded)), key=lambda at: piling.loaded[at].cluster.sustained_kn.max())


def soil_section(design: Piled, piling: Piling) -> Drawing:
    """The group under the heaviest column, down to its tips."""
    at = _heaviest(piling)
    group, loaded = (design.groups or [])[at], piling.loaded[at]
    pile, (left, _, right, _) = loaded.pile, loaded.layout.box.tolist()
    profile, margin_m = pile.worked(State.USUAL)[0], max(0.35 * pile.tip_m, 2.0)
    bottom_m = max(min(1.2 * pile.tip_m + 1, pile.investigated_m), pile.tip_m)
    shapes = [
        *_strata(profile, left - margin_m, right + margin_m, piling.setting.floor_m, bottom_m),
        *_concrete(loaded, pile.tip_m),
        Shape("dimension", "dimension", [(right, -pile.depth_m), (right, -pile.tip_m)], margin_m / 3),
    ]
    return Drawing("pile_in_ground", say("piled.in_ground", name=group.name, borehole=profile.name), "section", shapes)


def _strata(profile: Profile, left: float, right: float, top_m: float, bottom_m: float) -> Iterator[Shape]:
    slices = np.flatnonzero(profile.overlap(top_m, bottom_m) > 1e-9).tolist()
    for soil, run in groupby(slices, key=lambda at: str(profile.soil[at])):
        within = list(run)
        ends = max(float(profile.top_m[within[0]]), top_m), min(float(profile.bottom_m[within[-1]]), bottom_m)
        yield _box("soil", left, right, *ends, fill=soil)
    if profile.water_table_m < bottom_m:
        yield Shape("line", "water", [(left, -profile.water_table_m), (right, -profile.water_table_m)])


def _concrete(loaded: Loaded, down_to_m: float) -> Iterator[Shape]:
    """Seen across the cap's second axis."""
    layout, depth_m, half = loaded.layout, loaded.pile.depth_m, loaded.layout.diameter_m / 2
    left, _, right, _ = layout.box.tolist()
    top_m = depth_m - loaded.thickness_m
    yield _box("lean_concrete", left - 0.05, right + 0.05, depth_m, depth_m + LEAN_UNDER_CAPS_M)
    yield _box("cap", left, right, top_m, depth_m)
    for x in np.unique(np.round(layout.piles_m[:, 0], 2)).tolist():
        yield _box("pile", x - half, x + half, depth_m, down_to_m)
    for x, size in set(zip(loaded.cluster.places_m[:, 0].tolist(), loaded.cluster.sizes_m[:, 0].tolist(), strict=True)):
        yield _box("column", x - size / 2, x + size / 2, min(loaded.pile.siting.level_m, top_m) - 0.4, top_m)


def cap_drawings(design: Piled, piling: Piling, types: list[CapType]) -> list[Drawing]:
    """The cap under the heaviest column, the commonest, and the largest."""
    groups, heaviest = design.groups or [], _heaviest(piling)
    own = next(each for each in types if heaviest in each.groups)
    typical = [own, max(types, key=lambda each: len(each.groups)), types[-1]]
    drawings = []
    for number, each in enumerate({each.mark: each for each in typical}.values()):
        at = heaviest if each is own else each.groups[0]
        shapes = [
            *_cap_section(groups[at], piling.loaded[at], design.cover_mm),
            *_cap_plan(groups[at], piling.loaded[at]),
        ]
        title = say("piled.cap_section", mark=each.mark, name=groups[at].name)
        drawings.append(Drawing(f"cap_section_{number + 1}" if number else "cap_section", title, "section", shapes))
    return drawings


def _cap_section(group: Group, loaded: Loaded, cover_mm: float) -> Iterator[Shape]:
    cap, layout, section = group.cap, loaded.layout, loaded.pile.section
    (left, _, right, _), cover = layout.box.tolist(), cover_mm / 1000
    top, bottom = cap.thickness_m - cap.depth_m, -cap.depth_m
    shown_m = min(max(3 * layout.diameter_m, 0.15 * (right - left)), group.length_m)
    yield from _concrete(loaded, cap.depth_m + shown_m)
    labels: list[Message | str] = []
    faces: tuple[tuple[Layer, float, int], ...] = (("bar_bottom", bottom + cover, 1), ("bar_top", top - cover, -1))
    for (layer, level, inward), mesh in zip(faces, (cap.bottom_bars, cap.top_bars), strict=True):
        if mesh:
            hook, start, end = level + inward * 0.012 * mesh[0].diameter_mm, left + cover, right - cover
            run = [(start, hook), (start, level), (end, level), (end, hook)]
            yield Shape("line", layer, run)
            labels.append(say(f"piled.label.{layer}", bars=" / ".join(map(bars_text, mesh))))
            count = min(round(1000 * (end - start) / mesh[1].spacing_mm), MOST_BARS_DRAWN)
            for x in np.linspace(start + 0.03, end - 0.03, count + 1).tolist():
                yield Shape("circle", layer, [(x, level + inward * 0.03)], mesh[1].diameter_mm / 1000)
    lines = np.unique(np.round(layout.piles_m[:, 0], 2)).tolist()
    if group.cage and isinstance(section, CastSection):
        half, pitch = layout.diameter_m / 2 - section.cover_mm / 1000, group.cage.spiral_pitch_mm / 2000
        for x in lines[:MOST_BARS_DRAWN]:
            for side in (x - half, x + half):
                yield Shape("line", "bar", [(side, bottom - shown_m), (side, top - 2 * cover)])
            turns = enumerate(np.arange(bottom, bottom - shown_m, -pitch).tolist())
            yield Shape("line", "bar", [(x + half * (-1) ** turn, level) for turn, level in turns])
    made = section.title if isinstance(section, PrecastSection) else group.cage.text if group.cage else ""
    for row, label in enumerate([*labels, say("piled.label.piles", made=made)], 1):
        yield Shape("text", "text", [((left + right) / 2, bottom - shown_m - 0.09 * row * (right - left))], text=label)
    yield Shape("dimension", "dimension", [(left, bottom), (left, top)], 0.1 * (right - left))


def _cap_plan(group: Group, loaded: Loaded) -> Iterator[Shape]:
    """Beside the section, to its scale."""
    layout, cluster = loaded.layout, loaded.cluster
    left, low, right, high = layout.box.tolist()
    move = np.array([1.3 * (right - left), -group.cap.depth_m - (low + high) / 2])
    yield Shape("polygon", "cap", [(x, y) for x, y in (layout.corners + move).tolist()])
    yield from (_pile_in_plan(loaded, (x, y), 0) for x, y in (layout.piles_m + move).tolist())
    for place, size in zip((cluster.places_m + move).tolist(), cluster.sizes_m.tolist(), strict=True):
        yield Shape("polygon", "column", polygons.rectangle(*place, *size))
    (left, low), (right, high), gap = (
        (layout.box[:2] + move).tolist(),
        (layout.box[2:] + move).tolist(),
        0.1 * (right - left),
    )
    yield Shape("dimension", "dimension", [(left, high), (right, high)], gap)
    yield Shape("dimension", "dimension", [(right, high), (right, low)], gap)
