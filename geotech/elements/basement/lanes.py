"""Upright boxes on a floor, and the free strips between them. A box is (x0, y0, x1, y1) in metres."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise

from geotech.geometry import polygons

Rect = tuple[float, float, float, float]
Stretch = tuple[float, float]

TOUCH_M = 1e-4
"""Boxes that overlap by less than this only touch."""


def swapped(box: Rect) -> Rect:
    return box[1], box[0], box[3], box[2]


def overlap(a: Rect, b: Rect, by_m: float = TOUCH_M) -> bool:
    return min(a[2], b[2]) - max(a[0], b[0]) > by_m and min(a[3], b[3]) - max(a[1], b[1]) > by_m


def bounds(points: polygons.Outline) -> Rect:
    xs, ys = zip(*points, strict=True)
    return round(min(xs), 5), round(min(ys), 5), round(max(xs), 5), round(max(ys), 5)


def outside(floor: polygons.Outline) -> list[Rect]:
    """Boxes that cover all that is not floor, out to well beyond it. A slanted wall blocks the box that it crosses."""
    x0, y0, x1, y1 = bounds(floor)
    xs = [x0 - 100, *sorted({round(x, 5) for x, _ in floor}), x1 + 100]
    ys = [y0 - 100, *sorted({round(y, 5) for _, y in floor}), y1 + 100]
    cells = [(a, c, b, d) for a, b in pairwise(xs) for c, d in pairwise(ys)]
    inside = polygons.contains(floor, [((a + b) / 2, (c + d) / 2) for a, c, b, d in cells])
    slanted = [box for box in map(bounds, polygons.edges(floor)) if overlap(box, box)]
    return [cell for cell, is_floor in zip(cells, inside, strict=True) if not is_floor] + slanted


def free(blocks: Iterable[Rect], y0: float, y1: float) -> list[Stretch]:
    """The stretches along x, between blocks, over which the strip from y0 to y1 is clear."""
    low, high = y0 + TOUCH_M, y1 - TOUCH_M
    across = sorted((a, b) for a, c, b, d in blocks if c < high and d > low)
    stretches, reached = [], across[0][1] if across else 0.0
    for start, end in across:
        if start > reached + TOUCH_M:
            stretches.append((reached, start))
        reached = max(reached, end)
    return stretches


def within(stretches: Iterable[Stretch], x0: float, x1: float) -> list[Stretch]:
    return [(max(a, x0), min(b, x1)) for a, b in stretches if b > x0 and a < x1]
