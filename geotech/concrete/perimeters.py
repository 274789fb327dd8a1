"""The critical perimeters for punching round a rectangular loaded area, on a slab of any outline."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import product
from typing import Literal

from geotech.geometry import polygons
from geotech.geometry.polygons import XY

Position = Literal["interior", "edge", "corner"]
Segment = tuple[XY, XY]

ALPHA_S: dict[Position, float] = {"interior": 40, "edge": 30, "corner": 20}

_JUST_M = 1e-6
"""A side that lies on a free edge carries nothing, so each side is tried this much further out."""


@dataclass(frozen=True, slots=True)
class Section:
    """One perimeter. Coordinates are from the column's centre along its sides.

    `area_m2` is the slab inside it, with its centroid at `area_at_m`. `inertia_m4` is (Jx, Jy, Jxy) of the shear face
    about its own centroid `centre_m`, where Jx sums x². `corners_m` are the ends of its lines.
    """

    depth_mm: float
    perimeter_mm: float
    position: Position
    beta: float
    turn_deg: float
    area_m2: float
    area_at_m: XY
    centre_m: XY
    extent_m: XY
    inertia_m4: tuple[float, float, float]
    corners_m: list[XY]

    @property
    def alpha_s(self) -> float:
        return ALPHA_S[self.position]


def critical_sections(
    outline_m: polygons.Outline, centre_m: XY, size_m: XY, depth_mm: float, turn_deg: float = 0.0
) -> list[Section]:
    """The perimeter at d/2, and each shorter one that runs out to free edges, shortest first.

    Lines that all run one way are a section for one-way shear, not for punching, and are left out.
    """
    slab = polygons.turn([(round(x - centre_m[0], 7), round(y - centre_m[1], 7)) for x, y in outline_m], -turn_deg)
    half = (size_m[0] / 2 + depth_mm / 2000, size_m[1] / 2 + depth_mm / 2000)
    reaches = [_reaches(slab, half, axis, sign) for sign in (-1, 1) for axis in (0, 1)]
    sections: dict[tuple[float, ...], Section] = {}
    longest = math.inf
    for left, below, right, above in product(*reaches):
        low, high = (-left, -below), (right, above)
        sides = _sides_in(slab, low, high)
        lines = [line for side in sides for line in side]
        length = sum(math.dist(*line) for line in lines)
        longest = length if longest == math.inf else longest
        if length > longest + 1e-5 or not ((sides[0] or sides[2]) and (sides[1] or sides[3])):
            continue
        whole = length > 2 * (left + below + right + above) - 1e-5
        position: Position = "interior" if whole else "edge" if sum(map(bool, sides)) > 2 else "corner"
        inside = polygons.clipped(slab, low, high)
        area = polygons.area(inside)
        centre, extent, inertia = _properties(lines, length, depth_mm / 1000)
        sections[tuple(round(each, 4) for each in (length, *centre))] = Section(
            depth_mm, round(1000 * length, 2), position, max(size_m) / min(size_m), turn_deg, area,
            polygons.centroid(inside) if area > 1e-12 else (0.0, 0.0), centre, extent, inertia,
            sorted({end for line in lines for end in line}),
        )  # fmt: skip
    return sorted(sections.values(), key=lambda each: each.perimeter_mm)


def _reaches(slab: list[XY], half: XY, axis: int, sign: int) -> list[float]:
    """Where one side may lie: at d/2, or where a line at right angles to it leaves the slab, if that is near."""
    near, far = half[axis], half[axis] + 2 * half[1 - axis]
    found = {near}
    for across in (-half[1 - axis], 0.0, half[1 - axis]):
        start, end = ((0.0, across), (sign * far, across)) if axis == 0 else ((across, 0.0), (across, sign * far))
        exits = (far * leaves for _, leaves in polygons.crossings(slab, start, end) if leaves < 1)
        found.update(round(each, 7) for each in exits if each > near + _JUST_M)
    return sorted(found)


def _sides_in(slab: list[XY], low: XY, high: XY) -> list[list[Segment]]:
    """The stretches of each side of a rectangle that lie in the slab."""
    corners = [low, (high[0], low[1]), high, (low[0], high[1])]
    sides = []
    for (a, b), (out_x, out_y) in zip(polygons.edges(corners), ((0, -1), (1, 0), (0, 1), (-1, 0)), strict=True):
        moved = [(x + _JUST_M * out_x, y + _JUST_M * out_y) for x, y in (a, b)]
        shares = [each for each in polygons.crossings(slab, *moved) if each[1] - each[0] > 1e-5]
        sides.append([(_along(a, b, start), _along(a, b, end)) for start, end in shares])
    return sides


def _along(a: XY, b: XY, share: float) -> XY:
    return a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])


def _properties(lines: list[Segment], length: float, depth_m: float) -> tuple[XY, XY, tuple[float, float, float]]:
    """The centroid, the extent and the second moments of the shear face."""
    parts = [(math.dist(a, b), *_along(a, b, 0.5), abs(b[0] - a[0]), abs(b[1] - a[1])) for a, b in lines]
    centre_x = sum(size * x for size, x, *_ in parts) / length
    centre_y = sum(size * y for size, _, y, *_ in parts) / length
    j_x = j_y = j_xy = 0.0
    for size, x, y, run_x, run_y in parts:
        j_x += depth_m * (size * (x - centre_x) ** 2 + run_x * (run_x**2 + depth_m**2) / 12)
        j_y += depth_m * (size * (y - centre_y) ** 2 + run_y * (run_y**2 + depth_m**2) / 12)
        j_xy += depth_m * size * (x - centre_x) * (y - centre_y)
    xs, ys = zip(*(end for line in lines for end in line), strict=True)
    return (centre_x, centre_y), (max(xs) - min(xs), max(ys) - min(ys)), (j_x, j_y, j_xy)
