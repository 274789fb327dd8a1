"""Piles under one cap, in the cap's own axes, and what follows from their arrangement alone."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from geotech.geometry import polygons
from geotech.geometry.axes import pairs, slices
from geotech.geometry.boxes import box_of, nearest_neighbours
from geotech.geometry.polygons import XY, hull
from geotech.numeric import Array, round_up
from geotech.piles.lateral import p_multiplier

LEAST_SPACING = 2.5
LEAST_EDGE = 1.25
"""Both in diameters, from the pile's centre."""

ROW_WIDTH = 0.25
"""Piles that stray from a line by less than this many diameters (root mean square) act as one row."""

STEP_M = 0.05
_CORNERS = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])


@dataclass(frozen=True, eq=False)
class Layout:
    diameter_m: float
    piles_m: Array
    outline_m: list[XY]

    @property
    def count(self) -> int:
        return len(self.piles_m)

    @cached_property
    def centre_m(self) -> Array:
        return self.piles_m.mean(0)

    @cached_property
    def _principal(self) -> tuple[Array, Array]:
        """The mean square distance of the piles along each principal axis, the lesser first, and those axes."""
        offsets = self.piles_m - self.centre_m
        spread, axes = np.linalg.eigh(offsets.T @ offsets / self.count)
        return np.where(spread > (ROW_WIDTH * self.diameter_m) ** 2, spread, 0.0), axes

    @cached_property
    def needs_ties(self) -> bool:
        """One pile, or one row, cannot take every moment by push and pull."""
        return not self._principal[0].all()

    @cached_property
    def unresisted(self) -> Array:
        """Multiplies a tilting moment to give the part of it that the piles cannot take."""
        spread, axes = self._principal
        return np.round((axes * (spread == 0)) @ axes.T, 12)

    @cached_property
    def push_and_pull(self) -> Array:
        """Multiplies a tilting moment to give each pile's reaction: x / Σx² about the principal axes."""
        spread, axes = self._principal
        inverse = (axes / np.where(spread > 0, spread * self.count, np.inf)) @ axes.T
        return inverse @ (self.piles_m - self.centre_m).T

    @cached_property
    def spacing_m(self) -> float:
        """The mean distance from a pile to its nearest fellow."""
        return max(float(nearest_neighbours(self.piles_m)[0].mean()), self.diameter_m)

    @cached_property
    def grid(self) -> tuple[float, float]:
        """Rows, and piles in a row, of the full grid with the same count and proportions."""
        across, along = np.sqrt(12 * self._principal[0] / self.spacing_m**2 + 1)
        rows = max(math.sqrt(self.count * across / along), 1.0) if not self.needs_ties else 1.0
        return round(rows, 4), round(self.count / rows, 4)

    @cached_property
    def efficiency(self) -> float:
        return float(converse_labarre(*self.grid, self.diameter_m / self.spacing_m))

    @cached_property
    def multiplier(self) -> float:
        return 1.0 if self.count == 1 else group_multiplier(self.grid[1], self.spacing_m / self.diameter_m)

    @cached_property
    def edge_m(self) -> float:
        """The shortest distance from a pile's centre to the cap's edge, and nil for a pile outside it."""
        inside = polygons.contains(self.outline_m, self.piles_m)
        return float((polygons.edge_distance(self.outline_m, self.piles_m) * inside).min())

    @cached_property
    def _slices(self) -> list[tuple[Array, Array, Array]]:
        return [slices(self.corners, axis) for axis in (0, 1)]

    def bounds(self, axis: int, at_m: Array) -> tuple[Array, Array]:
        """Where cuts across an axis enter and leave the cap. A cut that misses it has no width."""
        places, low, high = self._slices[axis]
        return np.interp(at_m, places, low), np.interp(at_m, places, high)

    @cached_property
    def block_m(self) -> tuple[float, float]:
        """The sides of the rectangle with the area and proportions of the outline round the piles' outer faces."""
        sides = np.ptp(self.piles_m, axis=0) + self.diameter_m
        faces = hull(_squares(self.piles_m, self.diameter_m / 2))
        size_x, size_y = np.round(sides * math.sqrt(polygons.area(faces) / sides.prod()), 3).tolist()
        return size_x, size_y

    @cached_property
    def corners(self) -> Array:
        return np.array(self.outline_m)

    @cached_property
    def box(self) -> Array:
        return box_of(self.corners)

    @cached_property
    def area_m2(self) -> float:
        return polygons.area(self.outline_m)

    @cached_property
    def perimeter_m(self) -> float:
        return polygons.perimeter(self.outline_m)


def converse_labarre(rows: Any, per_row: Any, diameter_over_spacing: Any) -> Any:
    """`pile.group_efficiency` for arrays of layouts, to screen them."""
    return 1 - np.degrees(np.arctan(diameter_over_spacing)) / 90 * (2 - 1 / rows - 1 / per_row)


@lru_cache(maxsize=4096)
def group_multiplier(per_row: float, spacing_sizes: float) -> float:
    """On the soil's p-y springs, for a shear along the longest row. It is rounded down to a tenth."""
    return max(math.floor(10 * p_multiplier(math.ceil(per_row - 0.01), spacing_sizes, 1.0) + 1e-4), 1) / 10


def least_edge_m(diameter_m: float) -> float:
    return float(round_up(LEAST_EDGE * diameter_m, STEP_M / 2))


def capped(diameter_m: float, piles_m: Array, places_m: Array, sizes_m: Array) -> Layout:
    """Piles under the smallest convex cap that keeps the edge distance and holds rectangles of the given sizes."""
    piles_m = np.round(piles_m, 4) + 0.0
    held = pairs(np.round(places_m[:, None] + _CORNERS * sizes_m[:, None] / 2, 4).reshape(-1, 2))
    return Layout(diameter_m, piles_m, hull(_squares(piles_m, least_edge_m(diameter_m)) + held))


def _squares(centres_m: Array, half_m: float) -> list[XY]:
    outer = np.array(hull(pairs(_ends_of_rows(centres_m)))) if len(centres_m) > 4 else centres_m
    return pairs(np.round(outer[:, None] + _CORNERS * half_m, 4).reshape(-1, 2))


def _ends_of_rows(points: Array) -> Array:
    ordered = points[np.lexsort(points.T)]
    new_row = ordered[1:, 1] != ordered[:-1, 1]
    return ordered[np.append(True, new_row) | np.append(new_row, True)]
