"""Plane geometry of simple polygons. Sums are taken about a corner, so that map coordinates lose no precision."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

XY = tuple[float, float]
Outline = Sequence[XY]
TOLERANCE_M = 1e-3
"""Work is set out to the millimetre."""


def edges(outline: Outline) -> list[tuple[XY, XY]]:
    return list(zip(outline, [*outline[1:], outline[0]], strict=True))


def rectangle(x_m: float, y_m: float, size_x_m: float, size_y_m: float) -> list[XY]:
    """About its centre, anticlockwise."""
    return [(x_m + i * size_x_m / 2, y_m + j * size_y_m / 2) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1))]


def signed_area(outline: Outline) -> float:
    """Positive where the corners run anticlockwise."""
    x, y = outline[0]
    return sum((a[0] - x) * (b[1] - y) - (b[0] - x) * (a[1] - y) for a, b in edges(outline)) / 2


def area(outline: Outline) -> float:
    return abs(signed_area(outline))


def perimeter(outline: Outline) -> float:
    return sum(math.dist(a, b) for a, b in edges(outline))


def centroid(outline: Outline) -> XY:
    x, y = outline[0]
    sum_x = sum_y = 0.0
    for a, b in edges([(px - x, py - y) for px, py in outline]):
        cross = a[0] * b[1] - b[0] * a[1]
        sum_x, sum_y = sum_x + (a[0] + b[0]) * cross, sum_y + (a[1] + b[1]) * cross
    six_areas = 6 * signed_area(outline)
    return x + sum_x / six_areas, y + sum_y / six_areas


def anticlockwise(outline: Outline) -> list[XY]:
    """The corners anticlockwise, without repeats."""
    corners = [(float(a[0]), float(a[1])) for a, b in edges(outline) if math.dist(a, b) > 1e-9]
    return corners if signed_area(corners) > 0 else corners[::-1]


def offset(outline: Outline, by_m: float) -> list[XY]:
    """Every side moved outward, with mitred corners. The move must be small beside the sides."""
    corners = anticlockwise(outline)
    normals = [((b[1] - a[1]) / math.dist(a, b), (a[0] - b[0]) / math.dist(a, b)) for a, b in edges(corners)]
    moved = []
    for (x, y), before, after in zip(corners, normals[-1:] + normals[:-1], normals, strict=True):
        reach = by_m / max(1 + before[0] * after[0] + before[1] * after[1], 0.1)
        moved.append((x + reach * (before[0] + after[0]), y + reach * (before[1] + after[1])))
    return moved


def turn(points: Outline, degrees: float, about: XY = (0.0, 0.0)) -> list[XY]:
    """Anticlockwise."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    x, y = about
    return [(x + (px - x) * cos - (py - y) * sin, y + (px - x) * sin + (py - y) * cos) for px, py in points]


def main_direction_deg(outline: Outline) -> float:
    """The direction of the longest side, between -45° and 45°."""
    a, b = max(edges(outline), key=lambda side: math.dist(*side))
    return round((math.degrees(math.atan2(b[1] - a[1], b[0] - a[0])) + 45) % 90 - 45, 6)


def contains(outline: Outline, points: Any) -> Any:
    """Whether a point, or each of an array of points, is inside. One on the boundary may fall either way."""
    x, y = np.moveaxis(np.asarray(points, dtype=float), -1, 0)
    inside = np.zeros(np.shape(x), dtype=bool)
    for (x1, y1), (x2, y2) in edges(outline):
        if y1 != y2:
            inside ^= ((y1 > y) != (y2 > y)) & (x - x1 < (x2 - x1) * (y - y1) / (y2 - y1))
    return inside


def ways_to_sides(outline: Outline, points: Any) -> Any:
    """From a point, or each of an array of points, the shortest move to each side."""
    starts = np.asarray(outline, dtype=float)
    sides = np.roll(starts, -1, axis=0) - starts
    apart = np.asarray(points, dtype=float)[..., None, :] - starts
    along = np.clip((apart * sides).sum(-1) / np.maximum((sides**2).sum(-1), 1e-18), 0, 1)
    return along[..., None] * sides - apart


def edge_distance(outline: Outline, points: Any) -> Any:
    """From a point, or each of an array of points, to the nearest side."""
    return np.linalg.norm(ways_to_sides(outline, points), axis=-1).min(-1)


def crossings(outline: Outline, start: XY, end: XY) -> list[tuple[float, float]]:
    """The stretches of a straight line that lie inside, as shares of its length from its start."""
    run_x, run_y = end[0] - start[0], end[1] - start[1]
    cuts = []
    x0, y0 = outline[-1][0] - start[0], outline[-1][1] - start[1]
    left_0 = run_x * y0 - run_y * x0
    for corner in outline:
        x1, y1 = corner[0] - start[0], corner[1] - start[1]
        left_1 = run_x * y1 - run_y * x1
        if (left_0 > 0) != (left_1 > 0):
            share = left_0 / (left_0 - left_1)
            x, y = x0 + share * (x1 - x0), y0 + share * (y1 - y0)
            cuts.append(min(max((x * run_x + y * run_y) / (run_x**2 + run_y**2), 0.0), 1.0))
        x0, y0, left_0 = x1, y1, left_1
    cuts.sort()
    return [(low, high) for low, high in zip(cuts[::2], cuts[1::2], strict=True) if high - low > 1e-9]


def clipped(outline: Outline, low: XY, high: XY) -> list[XY]:
    """The part inside an upright rectangle, or nothing."""
    corners = list(outline)
    for axis, limit, sign in ((0, low[0], 1), (1, low[1], 1), (0, high[0], -1), (1, high[1], -1)):
        depths = [sign * (corner[axis] - limit) for corner in corners]
        if min(depths, default=0.0) >= 0:
            continue
        kept: list[XY] = []
        for a, b, in_a, in_b in zip(corners, corners[1:] + corners[:1], depths, depths[1:] + depths[:1], strict=True):
            if in_a >= 0:
                kept.append(a)
            if in_a * in_b < 0:
                share = in_a / (in_a - in_b)
                kept.append((a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])))
        corners = kept
    return corners


def hull(points: Iterable[XY]) -> list[XY]:
    """The convex outline round points, anticlockwise from the left of its lowest side."""
    ordered = sorted(set(points), key=lambda point: point[::-1])

    def half(run: Iterable[XY]) -> list[XY]:
        kept: list[XY] = []
        for x, y in run:
            while len(kept) > 1:
                (x0, y0), (x1, y1) = kept[-2:]
                if (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0) > 1e-9:
                    break
                kept.pop()
            kept.append((x, y))
        return kept[:-1]

    return half(ordered) + half(reversed(ordered))


def overlap(first: Outline, second: Outline) -> bool:
    """Whether two outlines share more than a side."""
    one, other = offset(first, -TOLERANCE_M), offset(second, -TOLERANCE_M / 2)
    return any(crossings(one, *side) for side in edges(other)) or bool(contains(other, one[0]))


def length_outside(outline: Outline, boundary: Outline) -> float:
    """How much of an outline's length lies beyond a boundary."""
    sides = edges(offset(outline, -TOLERANCE_M))
    shares = [1 - sum(high - low for low, high in crossings(boundary, *side)) for side in sides]
    return round(sum(share * math.dist(*side) for share, side in zip(shares, sides, strict=True)), 4)


def crosses_itself(outline: Outline) -> bool:
    def parts(side: tuple[XY, XY], ends: tuple[XY, XY]) -> bool:
        return signed_area([*side, ends[0]]) * signed_area([*side, ends[1]]) < -1e-12

    sides = edges(outline)
    return any(parts(one, other) and parts(other, one) for at, one in enumerate(sides) for other in sides[at + 2 :])
