"""A raft's right-angled outline, in axes of its own: along its sides, from the middle of its extent."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from geotech.geometry import polygons
from geotech.geometry.grid import grid_lines, is_simple, only_corners
from geotech.geometry.polygons import XY
from geotech.numeric import Array
from geotech.records import InputError, say

SQUARE_WITHIN_M = 0.02
"""A side may be this far out of square, as corners typed to the centimetre are."""
WIDEST_M = 1_500


@dataclass(frozen=True)
class Plan:
    origin: XY
    turn_deg: float
    outline: tuple[XY, ...]

    @cached_property
    def area_m2(self) -> float:
        return polygons.area(self.outline)

    @cached_property
    def perimeter_m(self) -> float:
        return polygons.perimeter(self.outline)

    @cached_property
    def size_m(self) -> XY:
        size_x, size_y = np.ptp(self.outline, axis=0).tolist()
        return size_x, size_y

    @cached_property
    def site_outline(self) -> list[XY]:
        return self.on_site(self.outline)

    def turned(self, x: Any, y: Any) -> tuple[Any, Any]:
        """A vector of the site's axes, in the raft's."""
        cos, sin = math.cos(math.radians(self.turn_deg)), math.sin(math.radians(self.turn_deg))
        return x * cos + y * sin, y * cos - x * sin

    def to_own(self, points: Any) -> Array:
        apart = np.asarray(points, dtype=float) - self.origin
        return np.column_stack(self.turned(apart[:, 0], apart[:, 1])).round(6)

    def to_site(self, x: Any, y: Any) -> tuple[Any, Any]:
        along, across = self.turned(x, -y)
        return self.origin[0] + along, self.origin[1] - across

    def on_site(self, points: polygons.Outline) -> list[XY]:
        return [(round(x, 6), round(y, 6)) for x, y in (self.to_site(float(x), float(y)) for x, y in points)]

    def keys(self) -> dict[str, Any]:
        """The plan as a project file gives it."""
        blank = dict.fromkeys(("size_x_m", "size_y_m", "centre_x_m", "centre_y_m", "outline_m", "overhang_m"))
        if self.turn_deg or len(self.outline) > 4:
            return {**blank, "outline_m": self.site_outline}
        (x, y), (size_x, size_y) = self.origin, self.size_m
        given = {"size_x_m": size_x, "size_y_m": size_y, "centre_x_m": x, "centre_y_m": y}
        return {**blank, **{key: round(value, 6) for key, value in given.items()}}


def plan_from_outline(outline: polygons.Outline) -> Plan:
    """Raises InputError unless the corners make one right-angled shape."""
    fault = InputError(say("raft.not_right_angled"), ("outline_m",))
    if polygons.area(outline) < 0.25 or np.ptp(np.array(outline), axis=0).max() > WIDEST_M:
        raise fault
    corners = polygons.anticlockwise(outline)
    frame = Plan(corners[0], round(polygons.main_direction_deg(corners), 4), ())
    own = frame.to_own(corners)
    for axis in (0, 1):
        lines, index = grid_lines(own[:, axis], SQUARE_WITHIN_M)
        own[:, axis] = lines[index]
    middle = (own.min(axis=0) + own.max(axis=0)) / 2
    points = [(x, y) for x, y in (own - middle).round(4).tolist()]
    if any(a[0] != b[0] and a[1] != b[1] for a, b in polygons.edges(points)):
        raise fault
    points = only_corners(points)
    if len(points) < 4 or not is_simple(points):
        raise fault
    return Plan(frame.on_site([tuple(middle)])[0], frame.turn_deg, tuple(points))
