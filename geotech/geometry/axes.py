"""Axes of a foundation's own, and the questions that foundations ask of arrays of points and boxes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from geotech.geometry import polygons
from geotech.geometry.polygons import XY
from geotech.numeric import Array


@dataclass(frozen=True, eq=False)
class Axes:
    """The rows of `directions` are the two axes, seen from the site. They may be a mirrored pair."""

    origin_m: Array
    directions: Array

    def local(self, points: Any) -> Array:
        return np.round((np.asarray(points, dtype=float) - self.origin_m) @ self.directions.T, 5) + 0.0

    def site(self, points: Any) -> list[XY]:
        return pairs(np.round(self.origin_m + np.asarray(points, dtype=float) @ self.directions, 7) + 0.0)

    @property
    def turn_deg(self) -> float:
        return math.degrees(math.atan2(self.directions[0, 1], self.directions[0, 0]))


def directions_at(angle_rad: float) -> Array:
    cos, sin = round(math.cos(angle_rad), 14), round(math.sin(angle_rad), 14)
    return np.array([[cos, sin], [-sin, cos]])


def axes_of_cap(outline_m: Sequence[XY], origin_m: Any) -> Axes:
    """The first axis runs along the outline's first side, and the second into the cap."""
    start, end = next(side for side in polygons.edges(outline_m) if math.dist(*side) > polygons.TOLERANCE_M)
    directions = directions_at(math.atan2(end[1] - start[1], end[0] - start[0]))
    directions[1] *= math.copysign(1, polygons.signed_area(outline_m))
    return Axes(np.asarray(origin_m, dtype=float), directions)


def pairs(points: Array) -> list[XY]:
    return [(x, y) for x, y in points.tolist()]


def slices(outline: Array, axis: int) -> tuple[Array, Array, Array]:
    """Just before and after each corner along an axis: the place, and where the outline starts and ends there."""
    start, end = outline, np.concatenate([outline[1:], outline[:1]])
    run = end[:, axis] - start[:, axis]
    at = np.add.outer(np.array(sorted(set(start[:, axis].tolist()))), [-1e-7, 1e-7]).ravel()
    crossed = (start[:, axis] < at[:, None]) != (end[:, axis] < at[:, None])
    slope = (end - start)[:, 1 - axis] / np.where(run == 0, 1, run)
    heights = start[:, 1 - axis] + slope * (at[:, None] - start[:, axis])
    width = np.abs((heights * crossed) @ np.sign(run))
    low = np.where(width > 0, np.where(crossed, heights, np.inf).min(1), 0.0)
    return at, low, low + width
