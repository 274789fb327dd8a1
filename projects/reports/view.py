"""Where a drawing lies on its sheet. A plan is turned so that its grid is square to the page."""

from __future__ import annotations

import math
from dataclasses import dataclass

from geotech.geometry.polygons import XY
from geotech.records import Drawing, Shape, number, show
from projects.reports.grid import Grid, turn
from projects.reports.svg import Box, bounds

_ONLY_GROUND = {"soil", "water", "borehole", "text", "hard_ground"}


@dataclass(frozen=True)
class View:
    """`extent` is in metres on the grid's axes, and `frame` is the same box in pixels."""

    grid: Grid
    extent: Box
    frame: Box

    @property
    def scale(self) -> float:
        """Pixels to a metre, up the page."""
        return (self.frame[3] - self.frame[1]) / (self.extent[3] - self.extent[1])

    def x(self, u: float) -> float:
        left, _, right, _ = self.frame
        return left + (u - self.extent[0]) * (right - left) / (self.extent[2] - self.extent[0])

    def y(self, v: float) -> float:
        return self.frame[3] - (v - self.extent[1]) * self.scale

    def pixel(self, point: XY) -> XY:
        u, v = self.grid.from_site(point)
        return self.x(u), self.y(v)


def is_soil_log(drawing: Drawing) -> bool:
    """A log has depth but no width, so it is stretched to the sheet."""
    layers = {shape.layer for shape in drawing.shapes}
    return drawing.view == "section" and "soil" in layers and layers <= _ONLY_GROUND


def fit(drawing: Drawing, grid: Grid, room: Box) -> View:
    """The largest view that fits in a box of pixels, centred across it and at its top."""
    extent = extent_of(drawing, grid)
    wide, high = extent[2] - extent[0], extent[3] - extent[1]
    if is_soil_log(drawing):
        return View(grid, extent, room)
    scale = min((room[2] - room[0]) / wide, (room[3] - room[1]) / high)
    left = (room[0] + room[2] - wide * scale) / 2
    return View(grid, extent, (left, room[1], left + wide * scale, room[1] + high * scale))


def extent_of(drawing: Drawing, grid: Grid) -> Box:
    """On the grid's axes. It is never a mere line or point."""
    points = [grid.from_site(point) for shape in drawing.shapes for point in _reach(shape)]
    if field := drawing.contours:
        corners = [turn((x, y), field.rotation_deg) for x in field.x_m[:1] + field.x_m[-1:] for y in field.y_m]
        points += [grid.from_site((x + field.origin_m[0], y + field.origin_m[1])) for x, y in corners]
    left, low, right, high = bounds(points or [(0.0, 0.0)])
    least = max(right - left, high - low) / 50 or 1.0
    if drawing.view == "plan":
        least = max(least, 2.0)
    grow_u, grow_v = max(least - (right - left), 0) / 2, max(least - (high - low), 0) / 2
    return left - grow_u, low - grow_v, right + grow_u, high + grow_v


def dimension_line(shape: Shape) -> tuple[XY, XY]:
    """The ends of a dimension's own line, which lies to the left of what it measures."""
    (x1, y1), (x2, y2) = shape.points[0], shape.points[-1]
    share = shape.size_m / (math.hypot(x2 - x1, y2 - y1) or 1.0)
    dx, dy = -(y2 - y1) * share, (x2 - x1) * share
    return (x1 + dx, y1 + dy), (x2 + dx, y2 + dy)


def dimension_text(shape: Shape, language: str) -> str:
    return show(shape.text, language) or metres(math.dist(shape.points[0], shape.points[-1]), language)


def metres(length_m: float, language: str) -> str:
    """To the centimetre, or the millimetre where that shows something."""
    return number(length_m, language, ".2f" if round(length_m * 1000) % 10 == 0 or length_m > 2 else ".3f")


def _reach(shape: Shape) -> list[XY]:
    if shape.type == "circle" and shape.points:
        (x, y), radius = shape.points[0], shape.size_m / 2
        return [(x - radius, y), (x + radius, y), (x, y - radius), (x, y + radius)]
    if shape.type == "dimension" and shape.points:
        return [*shape.points, *dimension_line(shape)]
    return shape.points
