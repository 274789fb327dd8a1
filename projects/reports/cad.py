"""Drawings and tables as CAD entities on named layers."""

from __future__ import annotations

import io
import math
import re
from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise, zip_longest

import ezdxf
from ezdxf.enums import TextEntityAlignment
from ezdxf.lldxf.const import VALID_DXF_LINEWEIGHTS

from geotech.geometry.polygons import XY
from geotech.records import Drawing, Message, Shape, Table, show
from projects.reports.cells import table_text
from projects.reports.fonts import break_lines, text_width
from projects.reports.grid import Grid
from projects.reports.palette import PENS
from projects.reports.svg import Space, bounds, box_around
from projects.reports.view import extent_of

STYLE = "PONDASI"
_ORDER = {layer: place for place, layer in enumerate(PENS)}
_LINE_TYPES = {"grid": "CENTER", "property_line": "PHANTOM"}
_SOIL_HATCHES = {"clay": "DASH", "silt": "ANSI33", "sand": "DOTS", "gravel": "HEX", "peat": "GRASS", "fill": "ANSI37",
                 "rock": "BRICK"}  # fmt: skip
_NAMED_OUTSIDE = ("column", "pile", "cap", "footing", "thickening")
_HIDES_SOIL = ("replaced_soil", "raft", "thickening", "wall", "footing", "cap", "pile")
_WIDEST_TEXT = 70
"""In heights of a capital. A TEXT entity is one line, which older CAD programs cut off at 255 letters."""
_EM = 1.55
"""The width of an em in Arial, in heights of a capital, on the widths of our own typeface."""


def cad_text(text: str) -> str:
    """Text that a CAD program shows as typed. A TEXT entity acts on `%%`, `%<`, `^` and `\\U+`, so those are parted."""
    text = "".join(letter if letter.isprintable() else " " for letter in text)
    return re.sub(r"%(?=[%<])|\\(?=[UuMm]\+)", "\\g<0>\u200b", text).replace("^", "^ ")


def _has_area(points: list[XY]) -> bool:
    left, low, right, high = bounds(points)
    return len(points) > 2 and min(right - left, high - low) > 1e-6


class Cad:
    """One model space. `letter_m` is the height of ordinary text, from which all annotation takes its size."""

    def __init__(self, language: str, letter_m: float) -> None:
        self.language, self.letter_m = language, letter_m
        self.document = ezdxf.new("R2013", setup=["linetypes"], units=ezdxf.units.M)
        self.space = self.document.modelspace()
        self.document.header["$LTSCALE"] = 2 * letter_m
        self.document.styles.add(STYLE, font="arial.ttf")
        for name, pen in PENS.items():
            weight = next(each for each in VALID_DXF_LINEWEIGHTS if each >= 30 * pen.width)
            line = _LINE_TYPES.get(name, "DASHED" if pen.dash else "Continuous")
            self.document.layers.add(name.upper(), color=pen.cad_colour, linetype=line, lineweight=weight)
        for name in ("TITLE", "SCHEDULE"):
            self.document.layers.add(name)
        measures = self.document.dimstyles.new(STYLE).dxf
        measures.dimtxsty, measures.dimtxt, measures.dimtad, measures.dimtih, measures.dimtoh = STYLE, letter_m, 1, 0, 0
        measures.dimtsz = measures.dimexo = measures.dimexe = measures.dimgap = letter_m / 2.5
        measures.dimasz, measures.dimdec, measures.dimzin = letter_m, 2, 0
        measures.dimdsep = ord("," if language == "id" else ".")

    def text(self, text: str, at: XY, size: float = 1, layer: str = "TEXT", align: str = "MIDDLE_LEFT") -> None:
        if text.strip():
            entity = self.space.add_text(
                cad_text(text), height=size * self.letter_m, dxfattribs={"layer": layer, "style": STYLE}
            )
            entity.set_placement(at, align=TextEntityAlignment[align])

    def title_block(self, corner: XY, lines: Sequence[str]) -> None:
        """`corner` is its lower left."""
        name, rest = self._broken(lines[0]), [part for line in lines[1:] for part in self._broken(line)]
        lines, sizes = name + rest, [3.0] * len(name) + [1.4] * len(rest)
        x, y = corner
        for line, size in zip(reversed(lines), reversed(sizes), strict=True):
            y += 2 * size * self.letter_m
            self.text(line, (x + 2 * self.letter_m, y), size, "TITLE")
        right = x + max(self._width(line) * size for line, size in zip(lines, sizes, strict=True)) + 4 * self.letter_m
        top = y + 4 * self.letter_m
        self._line([corner, (right, corner[1]), (right, top), (x, top)], "TITLE", closed=True)

    def drawing(self, drawing: Drawing, grid: Grid, corner: XY, times: int, title: Message) -> XY:
        """Put its upper left at `corner`, and give its lower right."""
        left, low, right, high = extent_of(drawing, Grid())

        def place(point: XY) -> XY:
            return corner[0] + (point[0] - left) * times, corner[1] + (point[1] - high) * times

        self._grid(grid, drawing, place)
        taken = Space()
        in_order = sorted((each for each in drawing.shapes if each.points), key=lambda each: _ORDER[each.layer])
        placed = [(shape, [place(point) for point in shape.points]) for shape in in_order]
        on_soil = any(shape.fill for shape in in_order)
        for shape, points in placed:
            if on_soil and shape.type == "polygon" and shape.layer in _HIDES_SOIL and _has_area(points):
                self.space.add_wipeout(points, dxfattribs={"layer": shape.layer.upper()})
            self._shape(shape, points, times)
        for shape, points in placed:
            if shape.text and shape.type != "dimension":
                self._label(shape, points, times, taken)
        end_x, bottom = place((right, low))
        heading, note = title.text(self.language), show(drawing.note or "", self.language)
        self.text(heading, (corner[0], bottom - 6 * self.letter_m), 1.8, "TITLE")
        end_x = max(end_x, corner[0] + 1.8 * self._width(heading))
        lines = break_lines(note, _EM, min(max((end_x - corner[0]) / self.letter_m, 40), _WIDEST_TEXT)) if note else []
        for index, line in enumerate(lines):
            self.text(line, (corner[0], bottom - (9.5 + 1.8 * index) * self.letter_m))
        return end_x, bottom - (9 + 1.8 * len(lines)) * self.letter_m

    def table(self, table: Table, corner: XY, height: float) -> XY:
        """Rows that pass `height` go on in another block to the right. Gives its lower right."""
        written = table_text(table, self.language)
        heads, *rows = (
            row for cells in (written.heads, *(each.cells for each in written.rows)) for row in self._wrapped(cells)
        )
        widths = [
            max(self._width(row[index]) for row in [heads, *rows] if index < len(row)) + 2 * self.letter_m
            for index in range(len(heads))
        ]
        pitch, (x, top) = 2.2 * self.letter_m, corner
        count = max(int(height / pitch) - 1, 20)
        self.text(table.title.text(self.language), (x, top + 2.5 * self.letter_m), 1.8, "TITLE")
        for start in range(0, max(len(rows), 1), count):
            block, edges = [heads, *rows[start : start + count]], list(accumulate(widths, initial=x))
            bottom = top - len(block) * pitch
            for y in (top, top - pitch, bottom):
                self._line([(x, y), (edges[-1], y)], "SCHEDULE")
            for edge in edges:
                self._line([(edge, top), (edge, bottom)], "SCHEDULE")
            for index, row in enumerate(block):
                for edge, text in zip(edges, row, strict=False):
                    self.text(text, (edge + self.letter_m, top - (index + 0.5) * pitch), 1, "SCHEDULE")
            x = edges[-1] + 3 * self.letter_m
        return x, top - (min(len(rows), count) + 1) * pitch

    def save(self, centre: XY, height: float) -> bytes:
        """It opens on this view."""
        self.document.set_modelspace_vport(height, centre)
        stream = io.StringIO()
        self.document.write(stream)
        return bytes(self.document.encode(stream.getvalue()))

    def _shape(self, shape: Shape, points: list[XY], times: int) -> None:
        layer = shape.layer.upper()
        if shape.type == "circle":
            radius = max(shape.size_m * times / 2, self.letter_m / 50)
            self.space.add_circle(points[0], radius, dxfattribs={"layer": layer})
        elif shape.type == "dimension":
            self._dimension(points[0], points[-1], shape.size_m * times, times, show(shape.text, self.language))
        elif shape.type != "text" and len(points) > 1:
            self._line(points, layer, closed=shape.type == "polygon")
        if shape.type == "polygon" and shape.fill in _SOIL_HATCHES and _has_area(points):
            hatch = self.space.add_hatch(dxfattribs={"layer": layer})
            hatch.set_pattern_fill(_SOIL_HATCHES[shape.fill], color=ezdxf.const.BYLAYER, scale=self.letter_m)
            hatch.paths.add_polyline_path(points)

    def _label(self, shape: Shape, points: list[XY], times: int, taken: Space) -> None:
        """In a zone, or beside a member; and then higher, until it is clear of other labels."""
        text = show(shape.text, self.language)
        left, low, right, high = bounds(points)
        x, y, width = (left + right) / 2, (low + high) / 2, self._width(text)
        if shape.type == "line":
            x, y = (x, high + self.letter_m) if right - left > high - low else (right + width / 2 + self.letter_m, y)
        elif shape.type != "text" and (shape.layer in _NAMED_OUTSIDE or shape.type == "circle"):
            x += width / 2 + self.letter_m
            y = high + (shape.size_m * times / 2 if shape.type == "circle" else 0) + self.letter_m
        for lift in range(8):
            middle = y + 1.5 * lift * self.letter_m
            box = box_around((10 * x / self.letter_m, 10 * middle / self.letter_m), 10 * width / self.letter_m, 14)
            if taken.is_free(box):
                break
        taken.take(box)
        self.text(text, (x, middle), align="MIDDLE_CENTER")

    def _grid(self, grid: Grid, drawing: Drawing, place: Callable[[XY], XY]) -> None:
        left, low, right, high = extent_of(drawing, grid)
        radius = 1.6 * self.letter_m
        for lines, upright in ((grid.along_u, True), (grid.along_v, False)):

            def at(along: float, out: float, upright: bool = upright) -> XY:
                """`out` is beyond the top or the left of the plan."""
                return place(grid.to_site((along, high + out) if upright else (left - out, along)))

            across = high - low if upright else right - left
            for line in lines:
                self._line([at(line.at_m, 5 * radius), at(line.at_m, -across - radius)], "GRID")
                centre = at(line.at_m, 6 * radius)
                self.space.add_circle(centre, radius, dxfattribs={"layer": "GRID", "linetype": "Continuous"})
                self.text(line.label, centre, 1.2, "GRID", "MIDDLE_CENTER")
            for first, second in pairwise(lines):
                self._dimension(at(first.at_m, 2 * radius), at(second.at_m, 2 * radius), radius, 1, "")

    def _dimension(self, start: XY, end: XY, offset: float, times: int, text: str) -> None:
        """A dimension's own text is MTEXT, so what would be a code there is left out of it."""
        if math.dist(start, end) < 1e-6:
            return
        if (round(end[0] - start[0], 6), end[1] - start[1]) < (0, 0):
            start, end, offset = end, start, -offset
        dimension = self.space.add_aligned_dim(
            start,
            end,
            offset,
            text=cad_text(re.sub(r"[\\{}<>]", " ", text)).strip() or "<>",
            dimstyle=STYLE,
            override={"dimlfac": 1 / times, "dimdec": 3} if times > 1 else None,
            dxfattribs={"layer": "DIMENSION"},
        )
        dimension.render()

    def _line(self, points: Sequence[XY], layer: str, closed: bool = False) -> None:
        self.space.add_lwpolyline(points, close=closed, dxfattribs={"layer": layer})

    def _broken(self, text: str) -> list[str]:
        return break_lines(text, _EM, _WIDEST_TEXT)

    def _wrapped(self, cells: Sequence[str]) -> list[tuple[str, ...]]:
        """A row of a table, as one row for each line of its longest cell."""
        return list(zip_longest(*map(self._broken, cells), fillvalue=""))

    def _width(self, text: str) -> float:
        return text_width(text, _EM * self.letter_m)
