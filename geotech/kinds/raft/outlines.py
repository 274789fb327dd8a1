"""The plans that a search may choose from: a rectangle round the columns, or an outline that follows them."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import lru_cache
from itertools import product

import numpy as np

from geotech.geometry import grid, polygons
from geotech.geometry.polygons import XY
from geotech.kinds.raft.option import Raft
from geotech.kinds.raft.plan import Plan, plan_from_outline
from geotech.loads.model import MX, MY, P
from geotech.numeric import Array
from geotech.records import candidates
from geotech.site.model import Site

OVERHANGS_M = (0.25, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0)
NARROW_OVERHANGS_M = (0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 1.75, 2.0, 2.5, 3.0, 4.0, 5.0)
NARROW_M = 3.0
"""Under one column or one row the overhang is most of the raft, so it is tried in finer steps and further."""
ENDS_M = (0.25, 1.0)
"""A row's strip is also tried with these overhangs at its ends, whatever its width."""
OFF_CENTRE = 0.02
"""Where the load is off the middle by this share of a side, a raft that is longer on that side is tried too."""


def typical_span_m(site: Site) -> float:
    """The usual distance between columns; zero for a lone column."""
    if "raft.span" not in site.memo:
        site.memo["raft.span"] = grid.usual_span_m(site.loads.xy_m)
    return site.memo["raft.span"]


def plan_of(design: Raft) -> Plan:
    if design.outline_m is not None:
        return _shaped(tuple((x, y) for x, y in design.outline_m))
    size_x, size_y = (candidates(size, ())[0] for size in (design.size_x_m, design.size_y_m))
    return _rectangle(design.centre_x_m or 0.0, design.centre_y_m or 0.0, size_x, size_y)


_shaped = lru_cache(maxsize=64)(plan_from_outline)


@lru_cache(maxsize=64)
def _rectangle(x_m: float, y_m: float, size_x_m: float, size_y_m: float) -> Plan:
    return Plan((x_m, y_m), 0.0, tuple(polygons.rectangle(0, 0, size_x_m, size_y_m)))


def plans(option: Raft, site: Site) -> list[Plan]:
    """Each is as `plan_of` reads it back from a design."""
    if option.outline_m is not None:
        return [plan_of(option)]
    sides = (option.size_x_m, option.size_y_m, option.centre_x_m, option.centre_y_m)
    found = _following(option, site) if sides == (None,) * 4 else _rectangles(option, site)
    return list(dict.fromkeys(plan_of(option.model_copy(update=plan.keys())) for plan in found))


def _overhangs(option: Raft, xy: Array) -> list[float]:
    return candidates(option.overhang_m, NARROW_OVERHANGS_M if np.ptp(xy, axis=0).min() < NARROW_M else OVERHANGS_M)


def load_centre(site: Site) -> Array:
    about = site.loads.xy_m.mean(axis=0)
    total = site.loads.sustained.resultant(site.loads.xy_m, about)
    return about + np.array([total[MY], -total[MX]]) / max(total[P], 1e-9)


def _rectangles(option: Raft, site: Site) -> Iterator[Plan]:
    """Square to the site's axes. A side without a centre lies under the load, as far as columns and boundary allow."""
    xy, half = site.loads.xy_m, site.loads.sizes_m / 2
    low, high, load = (xy - half).min(axis=0), (xy + half).max(axis=0), load_centre(site)
    land = np.array(site.job.land.property_line_m or [(-np.inf, -np.inf), (np.inf, np.inf)])

    def sides(axis: int, size: float | list[float] | None, centre: float | None, overhang: float) -> Iterator[XY]:
        first, last = land[:, axis].min(), land[:, axis].max()
        start, end = max(low[axis] - overhang, min(first, low[axis])), min(high[axis] + overhang, max(last, high[axis]))
        if size is None:
            middle = (start + end) / 2 if centre is None else centre
            yield middle, 2 * max(end - middle, middle - start)
            return
        for each in candidates(size, ()):
            least, most = max(high[axis], first + each) - each / 2, min(low[axis], last - each) + each / 2
            middle = (low[axis] + high[axis]) / 2
            under_load = middle + round(load[axis] - middle, 2)
            chosen = min(max(under_load, least), most) if least <= most + 1e-9 else middle
            yield chosen if centre is None else centre, each

    for overhang in _overhangs(option, xy):
        along_x = sides(0, option.size_x_m, option.centre_x_m, overhang)
        for (x, size_x), (y, size_y) in product(along_x, sides(1, option.size_y_m, option.centre_y_m, overhang)):
            yield _rectangle(float(x), float(y), float(size_x), float(size_y))


def _following(option: Raft, site: Site) -> Iterator[Plan]:
    """Turned with the grid. A shape is an outline through the faces, and how much further out each side lies."""
    frame = Plan(tuple(site.loads.xy_m.mean(axis=0).tolist()), grid.grid_turn_deg(site.loads.xy_m), ())
    xy, half = frame.to_own(site.loads.xy_m), site.loads.sizes_m / 2
    line = site.job.land.property_line_m
    land = None if line is None else frame.to_own(line)
    box = grid.box_outline(xy, half)
    low, high = np.min(box, axis=0), np.max(box, axis=0)
    off = frame.to_own([load_centre(site)])[0] - (low + high) / 2
    off = np.where(np.abs(off) > OFF_CENTRE * (high - low), (2 * off).round(1), 0.0)
    shapes: list[tuple[list[XY], Array]] = [(box, np.zeros(4))]
    if notched := grid.notched_outline(xy, half, typical_span_m(site)):
        shapes.append((notched, np.zeros(len(notched))))
    elif off.any() and option.overhang_m is None:
        shapes.append((box, np.maximum([-off[1], off[0], off[1], -off[0]], 0.0)))
    inward = float(half.min()) - 0.01
    reaches = [(faces, longer + overhang) for (faces, longer), overhang in product(shapes, _overhangs(option, xy))]
    if option.overhang_m is None and (narrow := np.ptp(xy, axis=0) < NARROW_M).sum() == 1:
        at_ends = np.abs(grid.normals(box)) @ narrow == 0
        reaches += [(box, np.where(at_ends, *each)) for each in product(ENDS_M, NARROW_OVERHANGS_M)]
    for faces, reach in reaches:
        core, moves = grid.moved(faces, np.full(len(faces), -inward)), reach + inward
        if land is not None:
            moves = _within(core, moves, land)
        outline = grid.moved(core, moves)
        if grid.is_simple(outline) and (grid.normals(outline) == grid.normals(core)).all():
            yield plan_from_outline(frame.on_site(outline))


def widened(plan: Plan, by_m: float, site: Site) -> tuple[list[XY], bool]:
    """On the site, with each side moved out as far as the property line allows; and whether that held any back."""
    outline, wanted, line = list(plan.outline), np.full(len(plan.outline), by_m), site.job.land.property_line_m
    moves = wanted if line is None else _within(outline, wanted, plan.to_own(line))
    return plan.on_site(grid.moved(outline, moves)), bool((moves < wanted - 0.01).any())


def _within(core: list[XY], wanted: Array, land: Array) -> Array:
    return _room(core, _room(core, 0 * wanted, wanted, land), wanted, land)


def _room(core: list[XY], beside: Array, wanted: Array, land: Array) -> Array:
    """How far each side may move before it meets the property line, once the sides next to it have moved `beside`."""
    room = wanted.copy()
    ends = polygons.edges(grid.moved(core, beside))
    for side, (start, normal) in enumerate(zip(core, grid.normals(core), strict=True)):
        along = np.abs(normal[::-1])
        first, last = sorted(np.array(ends[side]) @ along)
        places, heights = land @ along, (land - start) @ normal
        for (s1, h1), (s2, h2) in polygons.edges(list(zip(places, heights, strict=True))):
            low, high = max(min(s1, s2), first + 1e-5), min(max(s1, s2), last - 1e-5)
            if low <= high:
                met = [h1, h2] if s1 == s2 else [h1 + (h2 - h1) * (at - s1) / (s2 - s1) for at in (low, high)]
                if max(met) >= 0:
                    room[side] = min(room[side], math.floor(1000 * max(min(met), 0) + 1e-2) / 1000)
    return room
