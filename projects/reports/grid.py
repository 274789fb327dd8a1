"""The grid lines on which a project's columns stand."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from geotech.geometry.polygons import XY
from geotech.inputs.loads import Column

SAME_LINE_M = 0.03
MOST_LONE_LINES = 12
"""Beyond this many lines in one direction, a line needs two columns."""

_LETTERS_AND_NUMBER = re.compile(r"([A-Za-z]{1,2})[-/ ]?(\d{1,3})")


@dataclass(frozen=True)
class GridLine:
    label: str
    at_m: float


@dataclass(frozen=True)
class Grid:
    """Its own axes u and v are the site's, moved to `origin_m` and turned anticlockwise by `angle_deg`."""

    origin_m: XY = (0.0, 0.0)
    angle_deg: float = 0.0
    along_u: Sequence[GridLine] = ()
    along_v: Sequence[GridLine] = ()
    names_columns: bool = False
    """Whether a column's name is the labels of its two lines."""

    def from_site(self, point: XY) -> XY:
        return turn((point[0] - self.origin_m[0], point[1] - self.origin_m[1]), -self.angle_deg)

    def to_site(self, point: XY) -> XY:
        x, y = turn(point, self.angle_deg)
        return x + self.origin_m[0], y + self.origin_m[1]


def turn(point: tuple[Any, Any], degrees: float) -> tuple[Any, Any]:
    """Anticlockwise about the origin. The coordinates may be arrays."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return point[0] * cos - point[1] * sin, point[0] * sin + point[1] * cos


def column_sides_mm(column: Mapping[str, Any]) -> list[float]:
    return [column.get(key) or Column.model_fields[key].default for key in ("size_x_mm", "size_y_mm")]


def grid_of(project: Mapping[str, Any] | None) -> Grid:
    """Columns named like A1 give the lines their labels. Otherwise the lines are X1, X2 and Y1, Y2."""
    columns = (project or {}).get("columns") or []
    if not columns:
        return Grid()
    origin = float(columns[0]["x_m"]), float(columns[0]["y_m"])
    places = np.array([(each["x_m"], each["y_m"]) for each in columns], dtype=float) - origin
    angle = min(_likely_angles(places), key=lambda each: sum(len(_lines(axis)) for axis in _own(places, each)))
    us, vs = _own(places, angle)
    u_lines, v_lines = _worth_drawing(_lines(us)), _worth_drawing(_lines(vs))
    named = _labels([str(each["name"]) for each in columns], u_lines, v_lines)
    u_labels, v_labels = named or (
        [f"X{n + 1}" for n in range(len(u_lines))],
        [f"Y{n + 1}" for n in range(len(v_lines))],
    )
    return Grid(
        origin,
        angle,
        [GridLine(label, float(np.median(us[line]))) for label, line in zip(u_labels, u_lines, strict=True)],
        [GridLine(label, float(np.median(vs[line]))) for label, line in zip(v_labels, v_lines, strict=True)],
        names_columns=named is not None,
    )


def _own(places: np.ndarray, angle: float) -> tuple[np.ndarray, np.ndarray]:
    return turn((places[:, 0], places[:, 1]), -angle)


def _likely_angles(places: np.ndarray) -> list[float]:
    """The site's own axes, and the commonest direction from a column to its nearest neighbour."""
    points = places[:, 0] + 1j * places[:, 1]
    gaps = points[:200, None] - points[None, :]
    nearest = gaps[np.arange(len(gaps)), np.where(gaps == 0, np.inf, np.abs(gaps)).argmin(axis=1)]
    angles = (np.angle(nearest, deg=True) + 45) % 90 - 45
    commonest, count = Counter(np.round(angles).tolist()).most_common(1)[0]
    if count < 3:
        return [0.0]
    rough = float(np.median(angles[np.abs(angles - commonest) <= 1]))
    # Coordinates are rounded, so the longest pair in that direction gives the angle best.
    off = (np.angle(gaps, deg=True) - rough + 45) % 90 - 45
    longest = np.where(np.abs(off) < 0.15, np.abs(gaps), 0).argmax()
    return [0.0, rough + float(off.flat[longest]), rough]


def _lines(positions: np.ndarray) -> list[np.ndarray]:
    """The columns on each line, in order."""
    order = np.argsort(positions, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(positions[order]) > SAME_LINE_M) + 1)


def _worth_drawing(lines: list[np.ndarray]) -> list[np.ndarray]:
    return lines if len(lines) <= MOST_LONE_LINES else [line for line in lines if len(line) > 1]


def _labels(
    names: list[str], u_lines: list[np.ndarray], v_lines: list[np.ndarray]
) -> tuple[list[str], list[str]] | None:
    parts = [match.groups() for name in names if (match := _LETTERS_AND_NUMBER.fullmatch(name))]
    for u_part in (1, 0) if len(parts) == len(names) else ():
        u_labels = _shared([each[u_part] for each in parts], u_lines)
        v_labels = _shared([each[1 - u_part] for each in parts], v_lines)
        if u_labels and v_labels:
            return u_labels, v_labels
    return None


def _shared(parts: list[str], lines: list[np.ndarray]) -> list[str]:
    """The part of the name that each line's columns share, if every line has one of its own."""
    found = [{parts[index] for index in line} for line in lines]
    labels = [min(each) for each in found]
    return labels if all(len(each) == 1 for each in found) and len(set(labels)) == len(labels) else []
