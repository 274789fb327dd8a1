"""Lay out a basement's parking: parallel aisles between the columns, lanes that join them, a ramp, and bays beside.

The work is done with the aisles along x and the ramp coming down from the left. The floor is tried turned and mirrored
every way, so the result does not depend on how it was given.
"""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import product

from geotech.elements.basement.lanes import TOUCH_M, Rect, bounds, free, outside, overlap, swapped, within
from geotech.geometry import polygons
from geotech.geometry.polygons import XY
from geotech.inputs.loads import Column

RAMP_RUN_PER_RISE = 7.0
RAMP_WIDTHS_M = (6.5, 3.0)
"""For two ways, and for one at a time."""
MOTORCYCLE_M = (0.75, 2.0)
LOOP_M = 15.0
"""A lane that makes a loop lies at least this far from the others."""
FLOOR_M2_PER_CAR = 80.0
"""A narrower scheme is tried only where the last gave fewer cars than this would."""
MOST_STRIPS = 200
"""Columns off any grid give too many places for an aisle to try them all."""

View = tuple[bool, int, int]
"""Whether x and y are swapped, and then the sign of each."""


@dataclass(frozen=True, slots=True)
class Scheme:
    """A car's bay is `frontage_m` along its aisle and `depth_m` back from it."""

    aisle_m: float
    frontage_m: float
    depth_m: float
    cars: bool = True


@dataclass(frozen=True)
class Parking:
    """Polygons in site coordinates. There is no ramp where nothing fits."""

    cars: list[list[XY]] = field(default_factory=list)
    motorcycles: list[list[XY]] = field(default_factory=list)
    aisles: list[list[XY]] = field(default_factory=list)
    ramp: list[XY] = field(default_factory=list)
    aisle_m: float = 0.0
    ramp_width_m: float = 0.0
    ramp_length_m: float = 0.0


@dataclass(frozen=True, slots=True)
class _Plan:
    ramp: Rect
    aisles: list[Rect]
    cars: list[Rect]
    motorcycles: list[Rect]

    @property
    def worth(self) -> tuple[int, int, float]:
        return len(self.cars), len(self.motorcycles), round(self.ramp[3] - self.ramp[1], 3)


def lay_out(floor_m: polygons.Outline, columns: list[Column], rise_m: float, bay_width_m: float = 2.3) -> Parking:
    """`floor_m` is the wall's inner face. Cars come first, and motorcycles take what is left."""
    turn_deg, origin = polygons.main_direction_deg(floor_m), floor_m[0]

    def local(points: polygons.Outline) -> list[XY]:
        return polygons.turn([(x - origin[0], y - origin[1]) for x, y in points], -turn_deg)

    walls, posts = outside(local(floor_m)), [_post(column, local, turn_deg) for column in columns]
    run_m = max(RAMP_RUN_PER_RISE * rise_m, 1.0)
    schemes = Scheme(6.0, bay_width_m, 5.0), Scheme(5.4, bay_width_m + 0.2, 5.0), Scheme(3.0, *MOTORCYCLE_M, cars=False)
    best: tuple[_Plan, Scheme, View] | None = None
    views = _unlike_views(walls, posts)
    for scheme in schemes:
        for view in views:
            plan = _plan([_seen(box, *view) for box in walls], [_seen(box, *view) for box in posts], scheme, run_m)
            if plan and any(plan.worth[:2]) and (not best or plan.worth > best[0].worth):
                best = plan, scheme, view
        if best and len(best[0].cars) * FLOOR_M2_PER_CAR >= polygons.area(floor_m):
            break
    if best is None:
        return Parking()
    plan, scheme, (swap, sign_x, sign_y) = best

    def on_site(box: Rect) -> list[XY]:
        x0, y0, x1, y1 = _seen(_seen(box, False, sign_x, sign_y), swap, 1, 1)
        corners = polygons.turn([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], turn_deg)
        return [(x + origin[0], y + origin[1]) for x, y in corners]

    cars, motorcycles, aisles = (
        [on_site(box) for box in boxes] for boxes in (plan.cars, plan.motorcycles, plan.aisles)
    )
    return Parking(cars, motorcycles, aisles, on_site(plan.ramp), scheme.aisle_m, plan.worth[2], run_m)


def _post(column: Column, local: Callable[[polygons.Outline], list[XY]], turn_deg: float) -> Rect:
    """On a turned grid a column may lie along the grid or along the site's axes. The box holds it either way."""
    centre = column.x_m, column.y_m
    upright = polygons.rectangle(*centre, column.size_x_mm / 1000, column.size_y_mm / 1000)
    return bounds(local(upright + polygons.turn(upright, turn_deg, centre)))


def _seen(box: Rect, swap: bool, sign_x: int, sign_y: int) -> Rect:
    x0, y0, x1, y1 = swapped(box) if swap else box
    x0, x1 = (x0, x1) if sign_x > 0 else (-x1, -x0)
    y0, y1 = (y0, y1) if sign_y > 0 else (-y1, -y0)
    return x0, y0, x1, y1


def _unlike_views(walls: list[Rect], posts: list[Rect]) -> list[View]:
    """A symmetric floor looks the same in several, and the first stands for the rest."""
    views: dict[frozenset[Rect], View] = {}
    for view in product((False, True), (1, -1), (1, -1)):
        boxes = [_seen(box, *view) for box in walls + posts]
        x, y = (min(box[axis] for box in boxes) for axis in (0, 1))
        views.setdefault(frozenset(bounds([(a - x, b - y), (c - x, d - y)]) for a, b, c, d in boxes), view)
    return list(views.values())


def _strips(blocks: list[Rect], width_m: float, setback_m: float) -> list[Rect]:
    """Clear strips along x, against the face of a block or a bay's depth from it."""
    starts = {round(box[3] + gap, 5) for box in blocks for gap in (0, setback_m)}
    starts |= {round(box[1] - gap - width_m, 5) for box in blocks for gap in (0, setback_m)}
    tried = sorted(starts)[:: math.ceil(len(starts) / MOST_STRIPS)]
    strips = ((a, y, b, y + width_m) for y in tried for a, b in free(blocks, y, y + width_m))
    return [strip for strip in strips if strip[2] - strip[0] >= 1.5 * width_m]


def _aisles(blocks: list[Rect], scheme: Scheme) -> list[Rect]:
    """The lines of aisle that give the most bays. Neighbours have two rows of bays between them, or share one."""
    lines: dict[float, list[Rect]] = {}
    for strip in _strips(blocks, scheme.aisle_m, scheme.depth_m):
        lines.setdefault(strip[1], []).append(strip)

    def bays(y: float, row: float) -> int:
        clear = free(blocks, row, row + scheme.depth_m)
        runs = (run for strip in lines[y] for run in within(clear, strip[0], strip[2]))
        return sum(math.floor((b - a + TOUCH_M) / scheme.frontage_m) for a, b in runs)

    ys = sorted(lines)
    best: list[tuple[int, int, list[float]]] = [(0, 0, [])]
    for y in ys:
        below, above = bays(y, y - scheme.depth_m), bays(y, y + scheme.aisle_m)
        options = [best[-1]]
        for rows, gain in ((2, below + above), (1, above)):
            total, fewer, chosen = best[bisect_right(ys, y - scheme.aisle_m - rows * scheme.depth_m + TOUCH_M)]
            options.append((total + gain, fewer - 1, [*chosen, y]))
        best.append(max(options, key=lambda each: each[:2]))
    return [strip for y in best[-1][2] for strip in lines[y]]


def _ramp(aisle: Rect, walls: list[Rect], blocks: list[Rect], run_m: float) -> Rect | None:
    """Down the start of an aisle, from the wall, with room at its foot to turn."""
    x0, y0, x1, y1 = aisle
    if x1 - x0 < run_m + (y1 - y0):
        return None
    for width in RAMP_WIDTHS_M:
        for y in (y0, y1 - width):
            ramp = (x0, y, x0 + run_m, y + width)
            from_wall = any(abs(a - x0) < TOUCH_M for a, _ in free(walls, y, y + width))
            if from_wall and not any(overlap(ramp, box) for box in blocks):
                return ramp
    return None


def _join(first: Rect, others: list[Rect], blocks: list[Rect], width_m: float) -> tuple[list[Rect], list[Rect]]:
    """The aisles that can be reached from the first, and the lanes across that reach them. One more makes a loop."""
    lanes = []
    for lane in map(swapped, _strips([swapped(box) for box in blocks], width_m, 0.0)):
        if len(met := {each for each in (first, *others) if overlap(lane, each, width_m - TOUCH_M)}) > 1:
            lanes.append(((lane[0], min(each[1] for each in met), lane[2], max(each[3] for each in met)), met))
    reached, joins = {first}, []
    while onward := [(box, met) for box, met in lanes if met & reached and met - reached]:
        box, met = max(onward, key=lambda each: (round(sum(a[2] - a[0] for a in each[1] - reached), 3), each[0][0]))
        reached |= met
        joins.append(box)
    apart = [(box, met) for box, met in lanes if all(abs(box[0] - each[0]) >= LOOP_M for each in joins)]
    loops = sorted((-len(met), box) for box, met in apart if met <= reached)
    return sorted(reached), joins + [box for _, box in loops[:1]]


def _bays(aisles: list[Rect], blocks: list[Rect], frontage_m: float, depth_m: float) -> list[Rect]:
    """On both sides of aisles that run along x. Each run of bays joins `blocks`."""
    bays = []
    for x0, y0, x1, y1 in aisles:
        for y in (y0 - depth_m, y1):
            for a, b in within(free(blocks, y, y + depth_m), x0, x1):
                if count := math.floor((b - a + TOUCH_M) / frontage_m):
                    bays += [(a + i * frontage_m, y, a + (i + 1) * frontage_m, y + depth_m) for i in range(count)]
                    blocks.append((a, y, a + count * frontage_m, y + depth_m))
    return bays


def _plan(walls: list[Rect], posts: list[Rect], scheme: Scheme, run_m: float) -> _Plan | None:
    blocks = walls + posts
    lines = _aisles(blocks, scheme)
    entry, ramp = next(((each, found) for each in lines if (found := _ramp(each, walls, blocks, run_m))), (None, None))
    if entry is None or ramp is None:
        return None
    blocks.append(ramp)
    others = [each for each in lines if each != entry and not overlap(each, ramp)]
    aisles, joins = _join((ramp[2], *entry[1:]), others, blocks, scheme.aisle_m)
    blocks += aisles + joins
    parked = []
    for size in ((scheme.frontage_m, scheme.depth_m) if scheme.cars else None, MOTORCYCLE_M):
        bays = _bays(aisles, blocks, *size) if size else []
        blocks = [swapped(box) for box in blocks]
        bays += map(swapped, _bays([swapped(box) for box in joins], blocks, *size) if size else [])
        blocks = [swapped(box) for box in blocks]
        parked.append(bays)
    return _Plan(ramp, aisles + joins, *parked)
