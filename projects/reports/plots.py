"""A plot as SVG. Series differ by dash and marker as well as by colour."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from django.utils.safestring import SafeString

from geotech.geometry.polygons import XY
from geotech.records import Heading, Plot, Series, show
from projects.reports import legends
from projects.reports.fonts import shorten, text_width, wrap
from projects.reports.palette import DASHES, FAINT, MUTED, PAPER, SERIES, Pen
from projects.reports.scales import tick_texts, ticks
from projects.reports.svg import TEXT_SIZE, Canvas, label_box, path_data
from projects.reports.units import heading_text, large_sum

_TICK_SIZE = 10.0
_LINE = 12.0
_MARKERS = ((8, 22.5, 2.8), (4, 45, 3.4), (3, -90, 3.8), (4, 0, 3.6), (3, 90, 3.8))
"""Each is a regular polygon: its sides, the angle of its first corner and its radius."""


@dataclass(frozen=True)
class _Axis:
    values: list[float]
    texts: list[str]
    caption: str

    def share(self, value: float) -> float:
        return (value - self.values[0]) / (self.values[-1] - self.values[0])


def plot_svg(plot: Plot, language: str, *, width: float = 380, height: float = 290) -> SafeString:
    """`height` leaves out the key."""
    drawn = [each for each in plot.series if each.points]
    points = [point for each in drawn for point in each.points] or [(0.0, 0.0)]
    across = _axis([x for x, _ in points], plot.x, round(width / 80), language)
    up = _axis([y for _, y in points], plot.y, round(height / 48), language)
    right, bottom = width - max(text_width(across.texts[-1], _TICK_SIZE) / 2 + 3, 8), height - 36
    beside = wrap(up.caption, TEXT_SIZE, bottom + 8) or [""]
    left = _LINE * (len(beside) + 1) + max(text_width(text, _TICK_SIZE) for text in up.texts)

    def pixel(point: XY) -> XY:
        down = up.share(point[1]) if plot.y_down else 1 - up.share(point[1])
        return left + across.share(point[0]) * (right - left), down * bottom

    canvas = Canvas(width)
    xs, ys = [pixel((value, 0))[0] for value in across.values], [pixel((0, value))[1] for value in up.values]
    lines = [[(x, 0), (x, bottom)] for x in xs], [[(left, y), (right, y)] for y in ys]
    canvas.stroke("".join(map(path_data, lines[0] + lines[1])), Pen(FAINT))
    zeros = [
        line
        for axis, each in zip((across, up), lines, strict=True)
        for value, line in zip(axis.values, each, strict=True)
        if not value
    ]
    canvas.stroke("".join(map(path_data, zeros)), Pen(MUTED, width=0.6))
    canvas.rectangle((left, 0.0, right, bottom), Pen(MUTED, width=0.6))
    for y, text in zip(ys, up.texts, strict=True):
        canvas.text(text, (left - 5, y), "end", size=_TICK_SIZE, colour=MUTED)
    for x, text in zip(xs, across.texts, strict=True):
        if canvas.has_room(label_box(text, (x, bottom + 11), _TICK_SIZE)):
            canvas.text(text, (x, bottom + 11), size=_TICK_SIZE, colour=MUTED)
    canvas.text(shorten(across.caption, TEXT_SIZE, right - left), ((left + right) / 2, bottom + 26))
    for index, caption in enumerate(beside):
        canvas.text(caption, (7 + index * _LINE, bottom / 2), angle=-90)

    entries: list[legends.Entry] = []
    for index, series in enumerate(drawn):
        _draw(canvas, series, index, thinned([pixel(point) for point in series.points]))
        entries.append((show(series.label, language), partial(_sample, canvas, series, index)))
    if len(entries) > 1 or (entries and entries[0][0] not in across.caption + up.caption):
        legends.key(canvas, [entry for entry in entries if entry[0]], min(left, 30))
    return canvas.markup(plot.title.text(language), "plot")


def _axis(values: Sequence[float], heading: Heading, most: int, language: str) -> _Axis:
    """It starts at zero unless the values keep well away from it. Rupiah are counted in millions or billions."""
    low, high = min(values), max(values)
    marks = ticks(0.0 if 0 < low < high / 2 else low, 0.0 if low / 2 < high < 0 else high, most)
    size, word = large_sum(max(abs(low), abs(high))) if heading.unit == "Rp" else (1.0, "")
    caption = heading_text(replace(heading, unit=f"{heading.unit} {show(word, language)}".strip()), language)
    return _Axis(marks, tick_texts([mark / size for mark in marks], language), caption)


def _draw(canvas: Canvas, series: Series, index: int, points: list[XY], marked: Sequence[XY] = ()) -> None:
    """The first line is plain. Later ones carry a few markers, and `dashed` ones each have their own dash."""
    colour = SERIES[index % len(SERIES)]
    if series.style == "points" or len(series.points) == 1:
        canvas.stroke("".join(_marker(index, point) for point in marked or points), Pen(PAPER, colour, 0.4))
        return
    dash = DASHES[1 + index % (len(DASHES) - 1)] if series.style == "dashed" else ""
    canvas.stroke(path_data(points), Pen(colour, width=1.2 if dash else 1.6, dash=dash))
    if index and not dash:
        stride = max(len(points) // 6, 1)
        spots = marked or points[index % stride :: stride]
        canvas.stroke("".join(_marker(index, point) for point in spots), Pen(colour, PAPER, 1.0))


def _sample(canvas: Canvas, series: Series, index: int, at: XY) -> None:
    half = legends.SAMPLE_WIDTH / 2
    _draw(canvas, series, index, [(at[0] - half, at[1]), (at[0] + half, at[1])], [at])


def _marker(index: int, at: XY) -> str:
    sides, start, radius = _MARKERS[index % len(_MARKERS)]
    angles = [math.radians(start + 360 * corner / sides) for corner in range(sides)]
    return path_data([(at[0] + radius * math.cos(each), at[1] + radius * math.sin(each)) for each in angles], True)


def thinned(points: list[XY]) -> list[XY]:
    """Without the points that fall on the one before."""
    kept = points[:1]
    for point in points[1:-1]:
        if math.dist(point, kept[-1]) >= 0.7:
            kept.append(point)
    return kept + points[1:][-1:]
