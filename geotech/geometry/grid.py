"""The grid that the columns stand on: its usual span, its direction, and the outline of its bays."""

from __future__ import annotations

import math
from itertools import combinations, product
from typing import Any

import numpy as np

from geotech.geometry import polygons
from geotech.geometry.polygons import XY
from geotech.numeric import Array, Flags

SAME_LINE_M = 0.3
BAY_IN_SPANS = 1.6
MOST_CORNERS = 24
SHORTEST_SIDE_M = 1.5
"""An outline with a shorter side follows the scatter of the columns rather than the building."""


def building_outline(xy_m: Array, sizes_m: Array) -> list[XY]:
    """Round the outer columns' faces, on the site's axes. It follows the bays, and is a rectangle otherwise."""
    middle, turn = xy_m.mean(axis=0), grid_turn_deg(xy_m)
    xy, half = np.array(polygons.turn((xy_m - middle).tolist(), -turn)).round(6), sizes_m / 2
    outline = notched_outline(xy, half, usual_span_m(xy_m)) or box_outline(xy, half)
    return [(x, y) for x, y in (polygons.turn(outline, turn) + middle).round(6).tolist()]


def distances(xy_m: Array) -> Array:
    x, y = xy_m.T
    return np.hypot(x - x[:, None], y - y[:, None])


def usual_span_m(xy_m: Array) -> float:
    """The median distance to a column's third neighbour, or to a nearer one among few. A lone column has none."""
    apart = np.sort(distances(xy_m), axis=1)
    return round(float(np.median(apart[:, min(3, len(apart) // 2)])), 3)


def grid_turn_deg(xy_m: Array) -> float:
    """The direction in which most columns have their nearest neighbour, if it gives a smaller rectangle."""
    xy = xy_m - xy_m.mean(axis=0)
    if len(xy) < 2:
        return 0.0
    apart = distances(xy_m) + np.diag(np.full(len(xy), np.inf))
    one, other = np.nonzero(apart <= apart.min(axis=1, keepdims=True) + 0.01)
    # As complex numbers raised to the fourth power, directions a quarter turn apart become one.
    run = (xy[other] - xy[one]) @ [1, 1j]
    pointing = (run / np.abs(run)) ** 4
    agreeing = np.abs(pointing - pointing[:, None]) < 0.04
    best = agreeing[np.argmax(agreeing.sum(axis=1))]
    if best.sum() <= len(best) / 2:
        return 0.0
    turn = round(math.degrees(np.angle(pointing[best].sum())) / 4, 6)
    areas = [np.prod(np.ptp(polygons.turn(xy.tolist(), -each), axis=0) + 1) for each in (turn, 0.0)]
    return turn if areas[0] < 0.99 * areas[1] or (abs(turn) > 1 and best.mean() > 0.9) else 0.0


def box_outline(xy: Array, half: Array) -> list[XY]:
    """The rectangle through the outer columns' faces. `half` is half of each column's sides."""
    low, high = (xy - half).min(axis=0), (xy + half).max(axis=0)
    return polygons.rectangle(*(low + high) / 2, *(high - low))


def notched_outline(xy: Array, half: Array, span_m: float) -> list[XY]:
    """The outline through the outer columns' faces of an L, a U or the like. Empty where the plan is a rectangle."""
    (xs, on_x), (ys, on_y) = (grid_lines(xy[:, axis], SAME_LINE_M) for axis in (0, 1))
    if min(len(xs), len(ys)) < 3:
        return []
    built = _bays(xs, ys, on_x, on_y, BAY_IN_SPANS * span_m)
    corners = _boundary(built)
    if not 4 < len(corners) <= MOST_CORNERS:
        return []
    centres = [(float(xs[int(i)]), float(ys[int(j)])) for i, j in corners]
    on, moves = np.column_stack([on_x, on_y]), []
    for (a, b), start, normal in zip(polygons.edges(corners), centres, normals(centres), strict=True):
        here = ((on >= np.minimum(a, b)) & (on <= np.maximum(a, b))).all(axis=1)
        moves.append(((xy - start) @ normal + half @ np.abs(normal))[here].max(initial=half.min()))
    faces = moved(centres, np.array(moves))
    shortest = min(math.dist(*side) for side in polygons.edges(faces))
    return faces if shortest >= SHORTEST_SIDE_M and is_simple(faces) and polygons.contains(faces, xy).all() else []


def _bays(xs: Array, ys: Array, on_x: Any, on_y: Any, reach_m: float) -> Flags:
    """The cells of the grid that have a column near each of their corners, with courtyards filled in."""

    def near(lines: Array, on: Any) -> list[Array]:
        at, start, end = lines[on], lines[:-1, None], lines[1:, None]
        reach = np.maximum(reach_m, end - start) + 1e-4
        return [1.0 * ((at <= start) & (at >= end - reach)), 1.0 * ((at >= end) & (at <= start + reach))]

    built = np.pad(np.all([x @ y.T > 0 for x, y in product(near(xs, on_x), near(ys, on_y))], axis=0), 1)
    stray = [(i, j) for i, j in zip(on_x, on_y, strict=True) if not built[i : i + 2, j : j + 2].any()]
    for i, j in stray:
        built[max(i, 1) : min(i + 2, len(xs)), max(j, 1) : min(j + 2, len(ys))] = True
    return _with_courtyards(built)


def _with_courtyards(built: Flags) -> Flags:
    """All but the cells that can be reached from outside."""
    outside = np.pad(np.zeros_like(built[1:-1, 1:-1]), 1, constant_values=True)
    while True:
        grown = (
            np.any([outside, *(np.roll(outside, step, axis) for step in (-1, 1) for axis in (0, 1))], axis=0) & ~built
        )
        if (grown == outside).all():
            return ~outside
        outside = grown


def _boundary(built: Flags) -> list[XY]:
    """The corners round the cells, as numbers of grid lines. Empty unless they make one piece."""
    steps = []
    for (out_i, out_j), start, end in (
        ((0, -1), (0, 0), (1, 0)), ((1, 0), (1, 0), (1, 1)), ((0, 1), (1, 1), (0, 1)), ((-1, 0), (0, 1), (0, 0)),
    ):  # fmt: skip
        cells = np.argwhere(built & ~np.roll(built, (-out_i, -out_j), (0, 1))) - 1
        steps += list(zip(map(tuple, (cells + start).tolist()), map(tuple, (cells + end).tolist()), strict=True))
    onward = dict(steps)
    if not steps or len(onward) < len(steps):
        return []
    path = [steps[0][0]]
    while onward[path[-1]] != path[0]:
        path.append(onward[path[-1]])
    return only_corners(path) if len(path) == len(steps) else []


def normals(outline: list[XY]) -> Array:
    """Outward, of each side of an anticlockwise outline that is square to the axes."""
    run = np.sign((np.roll(outline, -1, axis=0) - outline).round(6))
    return np.column_stack([run[:, 1], -run[:, 0]])


def moved(outline: list[XY], moves: Array) -> list[XY]:
    """Each side moved outward by its own amount."""
    shift = normals(outline) * moves[:, None]
    return [(x, y) for x, y in (outline + shift + np.roll(shift, 1, axis=0)).round(6).tolist()]


def grid_lines(places: Array, within_m: float) -> tuple[Array, Any]:
    """The lines on which some places lie, give or take a little, and the line of each place."""
    order = np.argsort(places)
    index = np.empty(len(places), dtype=int)
    index[order] = np.append(0, np.cumsum(np.diff(places[order]) > within_m + 1e-5))
    return np.bincount(index, places) / np.bincount(index), index


def only_corners(points: list[XY]) -> list[XY]:
    """Without repeats, or points in the middle of a side."""
    points = [a for a, b in polygons.edges(points) if a != b]
    around = zip(points[-1:] + points[:-1], points, points[1:] + points[:1], strict=True)
    return [here for before, here, after in around if before[0] != after[0] and before[1] != after[1]]


def is_simple(points: list[XY]) -> bool:
    """Whether no side of a right-angled outline touches another, save its neighbours."""
    boxes = [(min(a[0], b[0]), min(a[1], b[1]), max(a[0], b[0]), max(a[1], b[1])) for a, b in polygons.edges(points)]
    return not any(
        1 < j - i < len(boxes) - 1 and a[0] <= b[2] and b[0] <= a[2] and a[1] <= b[3] and b[1] <= a[3]
        for (i, a), (j, b) in combinations(enumerate(boxes), 2)
    )
