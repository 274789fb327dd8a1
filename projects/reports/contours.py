"""A field of values as bands of colour. It is a PNG, since thousands of cells are slow as shapes."""

from __future__ import annotations

import base64
import io

import numpy as np
from PIL import Image, ImageColor, ImageDraw

from geotech.geometry.polygons import XY
from geotech.records import Contours
from projects.reports.grid import turn
from projects.reports.scales import ticks
from projects.reports.svg import attributes
from projects.reports.view import View

MOST_BANDS = 10
DOTS_PER_PIXEL = 1.5
DOTS_PER_SAMPLE = 3
"""The field is smooth between its nodes, so it is sampled more coarsely than it is drawn."""

_RISING = ("#fdf6d8", "#f9d98a", "#f0a35a", "#d9694a")
_FALLING = ("#e6f1f6", "#a9d0e3", "#5f9fcb")
_CONTOUR_LINE = "#8d7c68"


def bands(field: Contours) -> tuple[list[float], list[str]]:
    """The edges of the bands, and their colours: deeper with size, warm above zero and cool below."""
    known = [value for row in field.values for value in row if value is not None] or [0.0]
    edges = ticks(min(known), max(known), MOST_BANDS)
    below = sum(edge < 0 for edge in edges[:-1])
    return edges, _ramp(_FALLING, below)[::-1] + _ramp(_RISING, len(edges) - 1 - below)


def contour_image(field: Contours, view: View, outlines: list[list[XY]]) -> str:
    """The colour is cut to `outlines`, which are in pixels, where there are any."""
    left, top, right, bottom = view.frame
    size = max(round((right - left) * DOTS_PER_PIXEL), 2), max(round((bottom - top) * DOTS_PER_PIXEL), 2)
    values, inside = _sample(field, view, size)
    if outlines:
        mask = Image.new("1", size)
        for outline in outlines:
            dots = [((x - left) * DOTS_PER_PIXEL, (y - top) * DOTS_PER_PIXEL) for x, y in outline]
            ImageDraw.Draw(mask).polygon(dots, fill=1)
        inside = np.asarray(mask) & np.isfinite(values)
    edges, colours = bands(field)
    band = np.digitize(np.nan_to_num(values), edges[1:-1])
    steps = (np.diff(band, axis=0, append=band[-1:]) != 0) | (np.diff(band, axis=1, append=band[:, -1:]) != 0)
    image = Image.fromarray(np.where(inside, np.where(steps, 1, band + 2), 0).astype(np.uint8))
    image.putpalette([part for colour in ("#ffffff", _CONTOUR_LINE, *colours) for part in ImageColor.getrgb(colour)])
    png = io.BytesIO()
    image.save(png, "PNG", compress_level=3)
    place = attributes(x=left, y=top, width=right - left, height=bottom - top, preserveAspectRatio="none")
    return f'<image{place} href="data:image/png;base64,{base64.b64encode(png.getvalue()).decode()}"/>'


def _sample(field: Contours, view: View, size: tuple[int, int]) -> tuple[np.ndarray, np.ndarray]:
    """The value under each dot, from its four neighbours that have one, and whether the dot is within the field."""
    u = _centres(view.extent[0], view.extent[2], size[0])[None, :]
    v = _centres(view.extent[3], view.extent[1], size[1])[:, None]
    origin = view.grid.from_site(field.origin_m)
    x, y = turn((u - origin[0], v - origin[1]), view.grid.angle_deg - field.rotation_deg)
    grid = np.pad(np.array(field.values, dtype=np.float32), (0, 1), mode="edge")
    column, row = np.interp(x, field.x_m, range(len(field.x_m))), np.interp(y, field.y_m, range(len(field.y_m)))
    i, j = column.astype(np.intp), row.astype(np.intp)
    across, up = (column - i).astype(np.float32), (row - j).astype(np.float32)
    corner, stride = j * grid.shape[1] + i, grid.shape[1]

    def blend(table: np.ndarray) -> np.ndarray:
        lower = table.take(corner) * (1 - across) + table.take(corner + 1) * across
        return (
            lower * (1 - up)
            + (table.take(corner + stride) * (1 - across) + table.take(corner + stride + 1) * across) * up
        )

    def enlarged(samples: np.ndarray) -> np.ndarray:
        return np.asarray(Image.fromarray(samples.astype(np.float32)).resize(size, Image.Resampling.BILINEAR))

    weight = enlarged(blend(np.isfinite(grid).astype(np.float32)))
    values = enlarged(blend(np.nan_to_num(grid))) / np.where(weight > 0, weight, np.nan)
    slack = 1 / view.scale
    within = (x >= field.x_m[0] - slack) & (x <= field.x_m[-1] + slack)
    within &= (y >= field.y_m[0] - slack) & (y <= field.y_m[-1] + slack)
    return values, (enlarged(within) >= 0.5) & (weight >= 0.5)


def _centres(start: float, end: float, dots: int) -> np.ndarray:
    count = max(dots // DOTS_PER_SAMPLE, 2)
    return (start + (end - start) * (np.arange(count) + 0.5) / count).astype(np.float32)


def _ramp(stops: tuple[str, ...], count: int) -> list[str]:
    channels = np.array([ImageColor.getrgb(stop) for stop in stops]).T
    at = np.linspace(0, len(stops) - 1, count)
    mixed = np.array([np.interp(at, range(len(stops)), channel) for channel in channels]).T
    return ["#{:02x}{:02x}{:02x}".format(*(round(part) for part in colour)) for colour in mixed]
