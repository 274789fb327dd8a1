"""What is written on a drawing: grid bubbles, levels, dimensions and labels, each where there is room for it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise, product

from geotech.geometry.polygons import XY
from geotech.records import Shape, show
from projects.reports.fonts import shorten, text_width, wrap
from projects.reports.grid import GridLine
from projects.reports.palette import MUTED, PAPER, PENS, Pen
from projects.reports.scales import tick_texts, ticks
from projects.reports.svg import Box, Canvas, Space, bounds, box_around, label_box, path_data
from projects.reports.view import View, dimension_line, dimension_text, metres

LABEL_SIZE = 10.0
SMALL_SIZE = 9.0
CROWD = 40
"""More labels than this are set smaller, and stay close to their shapes."""
GRID_MARGINS = {True: 54, False: 24}
"""The room that bubbles take above and to the left of a plan, with and without the spacings of their lines."""

_CHAIN = 21
_BUBBLE = 8.5
_WIDEST_LABEL = 260
_POSTS, _BASES, _SLABS = ("column", "pile", "borehole"), ("cap", "footing"), ("raft", "thickening", "wall", "tie_beam")
_ZONES = ("soil", "replaced_soil", "bar_top", "bar_bottom", "bay")
_ON_GRID_LINES = ("column", "thickening", *_BASES)
_CORNERS, _ABOVE_AND_BELOW, _BESIDE = ((1, -1), (1, 1), (-1, -1), (-1, 1)), ((0, -1), (0, 1)), ((1, 0), (-1, 0))
_BACKING = Pen("none", PAPER)
_THIN = PENS["dimension"]


def grid_lines(view: View, spacings: bool) -> str:
    left, top, right, bottom = view.frame
    start = GRID_MARGINS[spacings] - 2 * _BUBBLE - 1
    upright = [[(view.x(line.at_m), top - start), (view.x(line.at_m), bottom + 5)] for line in view.grid.along_u]
    level = [[(left - start, view.y(line.at_m)), (right + 5, view.y(line.at_m))] for line in view.grid.along_v]
    return "".join(path_data(line) for line in upright + level)


def label_grid(canvas: Canvas, view: View, language: str, spacings: bool) -> None:
    """Where lines crowd, some go without a bubble, and the dimensions run between those that have one."""
    left, top, _, _ = view.frame
    for lines, upright in ((view.grid.along_u, True), (view.grid.along_v, False)):

        def at(line: GridLine, out: float, upright: bool = upright) -> XY:
            return (view.x(line.at_m), top - out) if upright else (left - out, view.y(line.at_m))

        shown: list[GridLine] = []
        for line in lines:
            centre = at(line, GRID_MARGINS[spacings] - _BUBBLE - 1)
            if not shown or abs(line.at_m - shown[-1].at_m) * view.scale >= 2 * _BUBBLE + 1:
                shown.append(line)
                canvas.circle(centre, _BUBBLE, Pen(MUTED, PAPER, 0.6))
                size = min(LABEL_SIZE, 1.7 * _BUBBLE / text_width(line.label, 1))
                canvas.text(line.label, centre, size=size)
                canvas.labels.take(box_around(centre, 2 * _BUBBLE, 2 * _BUBBLE))
        if len(shown) < 2 or not spacings:
            continue
        marks = [at(line, _CHAIN) for line in shown]
        canvas.stroke(path_data([marks[0], marks[-1]]) + "".join(map(_tick, marks)), _THIN)
        for first, second in pairwise(shown):
            text, angle = metres(second.at_m - first.at_m, language), 0 if upright else -90
            centre = _middle([at(first, _CHAIN + 6), at(second, _CHAIN + 6)])
            if canvas.has_room(label_box(text, centre, SMALL_SIZE, angle)):
                canvas.text(text, centre, size=SMALL_SIZE, colour=MUTED, angle=angle)


def level_axis(canvas: Canvas, view: View, language: str, caption: str) -> None:
    left, top, _, bottom = view.frame
    levels = ticks(view.extent[1], view.extent[3], max(round((bottom - top) / 34), 2))
    x, data = left - 8, path_data([(left - 8, top), (left - 8, bottom)])
    for level, text in zip(levels, tick_texts(levels, language), strict=True):
        y = view.y(level)
        if top - 0.5 <= y <= bottom + 0.5 and canvas.labels.is_free(label_box(text, (x - 12, y), LABEL_SIZE)):
            data += path_data([(x - 4, y), (x, y)])
            canvas.text(text, (x - 6, y), "end", size=LABEL_SIZE, colour=MUTED)
    canvas.stroke(data, _THIN)
    canvas.text(caption, (x - 36, (top + bottom) / 2), size=LABEL_SIZE, colour=MUTED, angle=-90)


def dimensions(canvas: Canvas, view: View, shapes: Sequence[Shape], language: str) -> None:
    for shape in shapes:
        ends = [view.pixel(point) for point in dimension_line(shape)]
        feet = view.pixel(shape.points[0]), view.pixel(shape.points[-1])
        data = "".join(path_data([foot, end]) + _tick(end) for foot, end in zip(feet, ends, strict=True))
        canvas.stroke(data + path_data(ends), _THIN)
        _write_along(canvas, shorten(dimension_text(shape, language), LABEL_SIZE, _WIDEST_LABEL), ends, feet[0])


def labels(canvas: Canvas, view: View, shapes: Sequence[Shape], language: str, is_plan: bool) -> None:
    """A note is moved until it fits, and gets a leader. A name on a crowded plan is left out rather than misplaced."""
    outlines = [(shape, _outline(view, shape)) for shape in shapes]
    posts, concrete = Space(), Space()
    for shape, box in outlines:
        if shape.type in ("polygon", "circle") and shape.layer in _POSTS:
            posts.take(box)
        elif shape.type == "polygon" and shape.layer in (_BASES if is_plan else _BASES + _SLABS):
            concrete.take(box)
    written = sorted((pair for pair in outlines if pair[0].text), key=lambda pair: pair[0].type != "text")
    size, rings = (SMALL_SIZE, 3) if len(written) > CROWD else (LABEL_SIZE, 14)
    for shape, box in written:
        widest = min(max(_WIDEST_LABEL, box[2] - box[0] - 8), canvas.width - 8)
        lines = wrap(show(shape.text, language), size, widest, 3)
        width, height = max((text_width(line, size) for line in lines), default=0) + 3, len(lines) * (size + 1)
        # Where there is no crowd, a label would rather lie on concrete than be lost.
        places = list(_places(shape, box, width, height, rings))
        for strict, ((x, y), moved) in product((True,) if len(written) > CROWD else (True, False), places):
            x = min(max(x, width / 2), canvas.width - width / 2 - 0.01)
            spot = box_around((x, y), width, height)
            on_its_own = shape.layer in _BASES + _SLABS and _is_within(spot, box)
            clear = posts.is_free(spot) and (on_its_own or concrete.is_free(spot))
            if not canvas.has_room(spot) or (strict and not clear):
                continue
            if moved:
                canvas.stroke(path_data([_nearest(spot, _middle([box[:2], box[2:]])), _nearest(box, (x, y))]), _THIN)
            if not (is_plan and shape.layer in _ON_GRID_LINES):
                canvas.rectangle(spot, _BACKING)
            for index, line in enumerate(lines):
                canvas.text(line, (x, spot[1] + (index + 0.5) * (size + 1)), size=size)
            canvas.labels.take(spot)
            break


def _places(shape: Shape, box: Box, width: float, height: float, rings: int) -> Iterator[tuple[XY, bool]]:
    """Centres to try for a label, best first, and whether it is then far enough away to need a leader."""
    x, y = _middle([box[:2], box[2:]])
    wide, high = box[2] - box[0], box[3] - box[1]
    # A label just outside a zone or a stratum would be read as its neighbour's. A soil has the key to fall back on.
    is_zone = shape.type == "polygon" and shape.layer in _ZONES
    if shape.type == "text":
        yield (x, y), False
    elif is_zone or (shape.type == "polygon" and shape.layer != "column" and wide >= width and high >= height - 1):
        dx, dy = max((wide - width) / 2 - 3, 0), max((high - height) / 2 - 2, 0)
        for across, down in ((0, 0), *_BESIDE[::-1], *_ABOVE_AND_BELOW, *_CORNERS):
            yield (x + across * dx, y + down * dy), False
    if is_zone and shape.fill:
        return
    if shape.layer in _ON_GRID_LINES and shape.type != "text":
        # Close against its own shape, and just clear of the grid lines that run through that.
        for across, down in _CORNERS:
            yield (x + across * (width / 2 + 3), y + down * ((high + height) / 2 + 0.5)), False
        for across, down in _CORNERS:
            yield (x + across * ((wide + width) / 2 + 0.5), y + down * (height / 2 + 3)), False
    sides = (_ABOVE_AND_BELOW + _BESIDE if wide >= high else _BESIDE + _ABOVE_AND_BELOW) + _CORNERS
    for ring in range(is_zone, rings):
        dx, dy = (wide + width) / 2 + 1 + ring * 9, (high + height) / 2 + 1 + ring * (height / 2 + 3)
        for across, down in sides:
            yield (x + across * dx, y + down * dy), ring > 0


def _is_within(spot: Box, box: Box) -> bool:
    return box[0] <= spot[0] and spot[2] <= box[2] and box[1] <= spot[1] and spot[3] <= box[3]


def _write_along(canvas: Canvas, text: str, ends: list[XY], foot: XY) -> None:
    """On the side of the line away from what is measured, or else past an end of it."""
    (x1, y1), (x2, y2) = ends
    angle = (math.degrees(math.atan2(y2 - y1, x2 - x1)) + 90.01) % 180 - 90.01
    along = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    side = -1 if (foot[0] - x1) * along[1] - (foot[1] - y1) * along[0] > 0.01 else 1
    past = (math.dist(*ends) + text_width(text, LABEL_SIZE)) / 2 + 4
    x, y = _middle(ends)
    for out in (7, -7, 18, -18, 29, -29):
        for slide in (0, past, -past):
            centre = x + along[1] * out * side + along[0] * slide, y - along[0] * out * side + along[1] * slide
            if canvas.has_room(spot := label_box(text, centre, LABEL_SIZE, angle)):
                if round(angle) % 90 == 0:
                    canvas.rectangle(spot, _BACKING)
                canvas.text(text, centre, size=LABEL_SIZE, angle=round(angle, 1))
                return


def _outline(view: View, shape: Shape) -> Box:
    if shape.type == "circle":
        return box_around(view.pixel(shape.points[0]), *[max(shape.size_m * view.scale, 3)] * 2)
    return bounds(view.pixel(point) for point in shape.points)


def _nearest(box: Box, point: XY) -> XY:
    return min(max(point[0], box[0]), box[2]), min(max(point[1], box[1]), box[3])


def _middle(ends: Sequence[XY]) -> XY:
    return (ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2


def _tick(at: XY) -> str:
    return path_data([(at[0] - 2.5, at[1] + 2.5), (at[0] + 2.5, at[1] - 2.5)])
