"""A sheet of SVG in pixels, with y down. It escapes every text, and remembers where each one stands."""

from __future__ import annotations

import math
import re
import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from itertools import product
from typing import Any

from django.utils.safestring import SafeString, mark_safe

from geotech.geometry.polygons import XY
from geotech.records.messages import isolated
from projects.reports.fonts import FAMILY, text_width
from projects.reports.palette import INK, SOILS, Pen

Box = tuple[float, float, float, float]
"""Left, top, right, bottom."""

TEXT_SIZE = 11.0
_CELL = 40
_OWN_ID = "\0"


def attributes(**values: Any) -> str:
    """`stroke_width=1` is ` stroke-width="1"`. Empty values are left out."""
    return "".join(
        f' {name.rstrip("_").replace("_", "-")}="{pixels(value) if isinstance(value, float) else escape(str(value))}"'
        for name, value in values.items()
        if value not in (None, "")
    )


def size_of(svg: str) -> tuple[float, float]:
    """The width and the height of a canvas's markup."""
    found = re.search(r'viewBox="\S+ \S+ (\S+) (\S+)"', svg)
    return (float(found[1]), float(found[2])) if found else (0.0, 0.0)


def pixels(value: float) -> str:
    return f"{value:.2f}".rstrip("0").rstrip(".")


def path_data(points: Sequence[XY], closed: bool = False) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points) + ("Z" if closed else "")


def pen_attributes(pen: Pen) -> str:
    return attributes(fill=pen.fill, stroke=pen.stroke, stroke_width=pen.width, stroke_dasharray=pen.dash)


def bounds(points: Iterable[XY]) -> Box:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def box_around(centre: XY, width: float, height: float) -> Box:
    return centre[0] - width / 2, centre[1] - height / 2, centre[0] + width / 2, centre[1] + height / 2


def label_box(text: str, centre: XY, size: float, angle: float = 0) -> Box:
    width, height = text_width(text, size) + 3, size
    cos, sin = abs(math.cos(math.radians(angle))), abs(math.sin(math.radians(angle)))
    return box_around(centre, width * cos + height * sin, width * sin + height * cos)


class Space:
    """The boxes that are taken, kept by cell so that a test looks only at its neighbours."""

    def __init__(self) -> None:
        self._cells: dict[tuple[int, int], list[Box]] = defaultdict(list)

    def take(self, box: Box) -> None:
        for cell in self._covered(box):
            self._cells[cell].append(box)

    def is_free(self, box: Box) -> bool:
        left, top, right, bottom = box
        return not any(
            left < other[2] and other[0] < right and top < other[3] and other[1] < bottom
            for cell in self._covered(box)
            for other in self._cells.get(cell, ())
        )

    @staticmethod
    def _covered(box: Box) -> Iterator[tuple[int, int]]:
        left, top, right, bottom = (int(edge // _CELL) for edge in box)
        return product(range(left, right + 1), range(top, bottom + 1))


class Canvas:
    """Its width is fixed. It grows up and down to hold what is drawn, and texts are painted last."""

    def __init__(self, width: float) -> None:
        self.width = width
        self.top, self.bottom = math.inf, -math.inf
        self.labels = Space()
        self._shapes: list[str] = []
        self._texts: list[str] = []
        self._hatches: dict[str, str] = {}

    def add(self, markup: str) -> None:
        self._shapes.append(markup)

    def reach(self, top: float, bottom: float) -> None:
        self.top, self.bottom = min(self.top, top), max(self.bottom, bottom)

    def stroke(self, data: str, pen: Pen) -> None:
        if data:
            self.add(f'<path d="{data}"{pen_attributes(pen)}/>')

    def rectangle(self, box: Box, pen: Pen) -> None:
        left, top, right, bottom = box
        self.add(f"<rect{attributes(x=left, y=top, width=right - left, height=bottom - top)}{pen_attributes(pen)}/>")
        if pen.hatch:
            self.hatch(path_data([(left, top), (right, top), (right, bottom), (left, bottom)], True), pen.hatch)
        self.reach(top, bottom)

    def circle(self, centre: XY, radius: float, pen: Pen) -> None:
        self.add(f"<circle{attributes(cx=centre[0], cy=centre[1], r=radius)}{pen_attributes(pen)}/>")
        self.reach(centre[1] - radius, centre[1] + radius)

    def hatch(self, data: str, soil: str) -> None:
        """A soil's marks over an outline. Its colour is not in the tiles, where a PDF viewer would show their seams."""
        self._hatches[soil] = (
            f'<pattern id="{_OWN_ID}{soil}" width="12" height="12" patternUnits="userSpaceOnUse">'
            f'<path d="{SOILS[soil][1]}" fill="none" stroke="#a0957f" stroke-width="0.6"/></pattern>'
        )
        self.add(f'<path d="{data}" fill="url(#{_OWN_ID}{soil})" pointer-events="none"/>')

    def text(
        self,
        text: str,
        at: XY,
        anchor: str = "middle",
        *,
        size: float = TEXT_SIZE,
        colour: str = "",
        bold: bool = False,
        angle: float = 0,
    ) -> None:
        """`at` is halfway up the text, at its start, middle or end. It is aligned here, which prints faster."""
        width = text_width(text, size, bold)
        start = at[0] - {"start": 0, "middle": 0.5, "end": 1}[anchor] * width
        box = label_box(text, (start + width / 2, at[1]), size, angle)
        self.labels.take(box)
        self.reach(box[1], box[3])
        style = attributes(
            x=start,
            y=at[1] + 0.33 * size,
            font_size="" if size == TEXT_SIZE else size,
            font_weight=600 if bold else "",
            fill=colour,
            transform=f"rotate({angle:.1f} {at[0]:.1f} {at[1]:.1f})" if angle else "",
        )
        self._texts.append(f"<text{style}>{escape(_printable(text))}</text>")

    def has_room(self, box: Box) -> bool:
        return box[0] >= 0 and box[2] <= self.width and self.labels.is_free(box)

    def markup(self, name: str, kind: str, salt: str = "") -> SafeString:
        """`name` is what a screen reader says, and `kind` a class. `salt` keeps the ids of like pictures apart."""
        top, height = (self.top - 3, self.bottom - self.top + 6) if self.top <= self.bottom else (0.0, 1.0)
        body = "".join(self._shapes)
        if self._hatches:
            body = f"<defs>{''.join(self._hatches.values())}</defs>{body}"
            body = body.replace(_OWN_ID, f"h{zlib.crc32((salt + body).encode()):x}")
        frame = attributes(
            class_=kind,
            role="img",
            aria_label=_printable(name),
            viewBox=f"0 {pixels(top)} {pixels(self.width)} {pixels(height)}",
            width=float(self.width),
            height=height,
        )
        lettering = attributes(font_family=f"{FAMILY}, sans-serif", font_size=TEXT_SIZE, fill=INK)
        return mark_safe(
            f'<svg xmlns="http://www.w3.org/2000/svg"{frame}>{body}'
            f'<g pointer-events="none"{lettering}>{"".join(self._texts)}</g></svg>'
        )


def _printable(text: str) -> str:
    """A left-to-right mark stays, since it keeps a name in Arabic script from turning the figures after it."""
    return "".join(letter if letter.isprintable() or letter == "\u200e" else " " for letter in isolated(text))
