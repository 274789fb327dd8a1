"""Plans and sections as SVG."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from django.utils.safestring import SafeString

from geotech.geometry.polygons import XY
from geotech.records import Check, Drawing, Shape, say
from projects.reports import legends, lettering
from projects.reports.contours import contour_image
from projects.reports.grid import Grid, column_sides_mm, grid_of
from projects.reports.palette import FAILING, PAPER, PENS, SOILS, Pen
from projects.reports.svg import Canvas, Space, attributes, bounds, box_around, path_data, pen_attributes
from projects.reports.view import View, fit, is_soil_log

THUMBNAIL_WIDTH = 400
"""A plan narrower than this shows its shapes and grid, without names or dimensions."""

_BARS = ("bar", "bar_top", "bar_bottom")
_DOT = 2.4
_NOT_IN_KEY = ("text", "dimension", "grid", "soil")
_THROUGH = Pen(PAPER, width=0.6)
_FAILS = Pen(FAILING, width=2.0, dash="4 2")


def drawing_svg(
    drawing: Drawing,
    language: str,
    *,
    project: Mapping[str, Any] | None = None,
    checks: Iterable[Check] = (),
    width: float = 680,
    height: float = 560,
    clickable: bool = True,
) -> SafeString:
    """`project` gives a plan its grid, and `checks` mark the shapes that fail. `height` leaves out the key.

    Shapes that need not be `clickable` are merged, which prints several times faster.
    """
    own_ids = "" if clickable else str(id(drawing))
    drawing = replace(drawing, shapes=[shape for shape in drawing.shapes if shape.points])
    is_plan = drawing.view == "plan"
    grid = grid_of(project) if is_plan else Grid()
    has_levels = not is_plan and any(shape.layer == "soil" for shape in drawing.shapes)
    detailed = not is_plan or width >= THUMBNAIL_WIDTH
    if not detailed:
        drawing = replace(drawing, shapes=[each for each in drawing.shapes if each.type not in ("dimension", "text")])
    margin = lettering.GRID_MARGINS[detailed]
    left = margin + 2 if grid.along_v else 54 if has_levels else 24
    view = fit(drawing, grid, (left, margin if grid.along_u else 0, width - (26 if detailed else 10), height))
    grid = replace(
        grid,
        along_u=[line for line in grid.along_u if view.extent[0] - 0.01 <= line.at_m <= view.extent[2] + 0.01],
        along_v=[line for line in grid.along_v if view.extent[1] - 0.01 <= line.at_m <= view.extent[3] + 0.01],
    )
    view = replace(view, grid=grid)

    canvas = Canvas(width)
    canvas.reach(view.frame[1], view.frame[3] + 5)
    if drawing.contours and drawing.contours.values:
        rafts = [shape for shape in drawing.shapes if shape.layer == "raft" and shape.type == "polygon"]
        canvas.add(contour_image(drawing.contours, view, [list(map(view.pixel, each.points)) for each in rafts]))
    entries = _paint(canvas, view, drawing, language, clickable, detailed)
    if is_plan:
        _ring_hidden_piles(canvas, view, drawing)
    entries += _mark_failures(canvas, view, drawing, checks, language)
    lettering.label_grid(canvas, view, language, spacings=detailed)
    if has_levels:
        lettering.level_axis(canvas, view, language, say("reports.level").text(language))
    lettering.dimensions(canvas, view, [shape for shape in drawing.shapes if shape.type == "dimension"], language)
    if detailed:
        lettering.labels(
            canvas, view, [shape for shape in drawing.shapes if shape.type != "dimension"], language, is_plan
        )
    if drawing.contours and drawing.contours.values:
        legends.colour_bar(canvas, drawing.contours, language)
    legends.key(canvas, entries)
    if not is_soil_log(drawing):
        legends.scale_bar(canvas, view.scale, language, _setting_out(grid, language) if detailed else "")
    return canvas.markup(drawing.title.text(language), "drawing", own_ids)


def columns_drawing(project: Mapping[str, Any]) -> Drawing:
    """The columns, boreholes and property line of a project file."""
    shapes = []
    if line := (project.get("land") or {}).get("property_line_m"):
        shapes.append(Shape("polygon", "property_line", [(x, y) for x, y in line]))
    for column in project.get("columns") or []:
        x1, y1, x2, y2 = box_around((column["x_m"], column["y_m"]), *(side / 1000 for side in column_sides_mm(column)))
        corners = [(x1, y1), (x2, y1), (x2, y2), (x1, y2)]
        shapes.append(Shape("polygon", "column", corners, text=column["name"], subject=column["name"]))
    for hole in project.get("boreholes") or []:
        if hole.get("x_m") is not None and hole.get("y_m") is not None:
            shapes.append(Shape("circle", "borehole", [(hole["x_m"], hole["y_m"])], 0.7, hole["name"]))
    return Drawing("columns", say("reports.column_plan"), "plan", shapes)


def _paint(
    canvas: Canvas, view: View, drawing: Drawing, language: str, clickable: bool, detailed: bool
) -> list[legends.Entry]:
    """Paint layer on layer, and give the key to what was painted."""
    layers: dict[str, list[Shape]] = defaultdict(list)
    for shape in drawing.shapes:
        if shape.type in ("polygon", "line", "circle"):
            layers[shape.layer].append(shape)
    entries: dict[str, legends.Entry] = {}
    for layer in PENS:
        if layer == "grid":
            canvas.stroke(lettering.grid_lines(view, detailed), PENS["grid"])
        by_pen: dict[Pen, list[Shape]] = defaultdict(list)
        for shape in layers[layer]:
            pen = _pen(shape, drawing, view)
            by_pen[pen].append(shape)
            code = f"choice.{shape.fill}" if layer == "soil" and shape.fill in SOILS else f"reports.layer.{layer}"
            if code not in entries and code.rpartition(".")[2] not in _NOT_IN_KEY:
                entries[code] = say(code).text(language), partial(_sample, canvas, shape.type, pen)
        for pen, shapes in by_pen.items():
            canvas.add(f'<g class="layer-{layer}"{pen_attributes(pen)}>{_elements(view, shapes, pen, clickable)}</g>')
            if pen.hatch:
                outlines = (path_data(_clockwise(list(map(view.pixel, each.points))), True) for each in shapes)
                canvas.hatch("".join(outlines), pen.hatch)
    return list(entries.values())


def _ring_hidden_piles(canvas: Canvas, view: View, drawing: Drawing) -> None:
    """A pile that stands under a column shows through it in white."""
    columns = Space()
    for shape in drawing.shapes:
        if shape.layer == "column":
            columns.take(bounds(map(view.pixel, shape.points)))
    for shape in drawing.shapes:
        if shape.layer == "pile" and shape.type in ("circle", "polygon"):
            left, top, right, bottom = bounds(map(view.pixel, shape.points))
            centre = (left + right) / 2, (top + bottom) / 2
            if not columns.is_free(box_around(centre, 0, 0)):
                canvas.circle(centre, max(shape.size_m * view.scale, right - left, _DOT) / 2.5, _THROUGH)


def _mark_failures(
    canvas: Canvas, view: View, drawing: Drawing, checks: Iterable[Check], language: str
) -> list[legends.Entry]:
    """The outline of each subject that fails: its base where it has one, or else its column."""
    failing = {each.subject for each in checks if not each.passes} - {""}
    outlines = [each for each in drawing.shapes if each.subject in failing and each.type == "polygon"]
    based = {each.subject for each in outlines if each.layer not in ("column", "pile")}
    shapes = [each for each in outlines if each.subject not in based or each.layer not in ("column", "pile")]
    if not shapes:
        return []
    style = f'class="failing" pointer-events="none"{pen_attributes(_FAILS)}'
    canvas.add(f"<g {style}>{_elements(view, shapes, _FAILS, clickable=False)}</g>")
    return [(say("reports.fails_a_check").text(language), partial(_sample, canvas, "polygon", _FAILS))]


def _pen(shape: Shape, drawing: Drawing, view: View) -> Pen:
    pen = PENS[shape.layer]
    is_bar = shape.layer in _BARS and shape.size_m < 0.06
    if shape.type == "circle" and shape.layer != "borehole" and (is_bar or shape.size_m * view.scale < 2 * _DOT):
        return Pen("none", pen.stroke)
    if shape.type == "line" or (drawing.contours and shape.layer not in ("column", "borehole")):
        return replace(pen, fill="none")
    if shape.layer == "soil" and shape.fill in SOILS:
        return replace(pen, fill=SOILS[shape.fill][0], hatch=shape.fill)
    if shape.layer == "pile" and drawing.view == "section":
        return replace(pen, fill=PENS["raft"].fill)
    if shape.layer == "column" and drawing.view == "section":
        return PENS["wall"]
    return pen


def _elements(view: View, shapes: list[Shape], pen: Pen, clickable: bool) -> str:
    """Small circles that nobody clicks are dots of one stroke, since there may be thousands."""
    elements, merged = [], []
    dots: dict[float, list[str]] = defaultdict(list)
    for shape in shapes:
        points = [view.pixel(point) for point in shape.points]
        subject = attributes(class_="subject", data_subject=shape.subject) if clickable and shape.subject else ""
        if shape.type == "circle":
            radius = max(shape.size_m * view.scale / 2, 3.0 if shape.layer == "borehole" else 0.9)
            if pen.stroke == "none" and not subject:
                dots[round(radius, 1)].append(f"{path_data(points[:1])}h.01")
            else:
                elements.append(f"<circle{attributes(cx=points[0][0], cy=points[0][1], r=radius)}{subject}/>")
        elif subject:
            elements.append(f'<path d="{path_data(_clockwise(points), shape.type == "polygon")}"{subject}/>')
        else:
            merged.append(path_data(_clockwise(points), shape.type == "polygon"))
    for radius, places in dots.items():
        style = attributes(stroke=pen.fill, stroke_width=2 * radius, stroke_linecap="round")
        elements.append(f'<path d="{"".join(places)}"{style}/>')
    return f'<path d="{"".join(merged)}"/>' * bool(merged) + "".join(elements)


def _clockwise(points: list[XY]) -> list[XY]:
    """Merged outlines that run opposite ways would leave a hole where they overlap."""
    area = sum(x1 * y2 - x2 * y1 for (x1, y1), (x2, y2) in zip(points, points[1:] + points[:1], strict=True))
    return points if area >= 0 else points[::-1]


def _sample(canvas: Canvas, shape_type: str, pen: Pen, at: XY) -> None:
    half = legends.SAMPLE_WIDTH / 2
    if shape_type == "circle":
        canvas.circle(at, 2.0 if pen.stroke == "none" else 4.0, pen)
    elif shape_type == "line":
        canvas.stroke(path_data([(at[0] - half, at[1]), (at[0] + half, at[1])]), pen)
    else:
        canvas.rectangle(box_around(at, 8 if pen == PENS["column"] else 2 * half - 2, 9), pen)


def _setting_out(grid: Grid, language: str) -> str:
    if not (grid.along_u and grid.along_v):
        return ""
    u, v = grid.along_u[0], grid.along_v[0]
    x, y = grid.to_site((u.at_m, v.at_m))
    where = {"line": f"{v.label}/{u.label}", "x": x, "y": y, "angle": grid.angle_deg}
    text = say("reports.setting_out:turned" if grid.angle_deg else "reports.setting_out", **where).text(language)
    return re.sub(r"(?<= )-(?=\d)", "−", text)
