"""What stands under a figure: its key, its scale bar and its colour bar."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from geotech.geometry.polygons import XY
from geotech.records import Contours, number
from projects.reports.contours import bands
from projects.reports.fonts import shorten, text_width
from projects.reports.palette import INK, MUTED, PAPER, Pen
from projects.reports.scales import round_step, tick_texts
from projects.reports.svg import Canvas, label_box
from projects.reports.units import unit_text

Entry = tuple[str, Callable[[XY], None]]
"""A name, and what draws its sample around a point."""

SIZE = 10.0
SAMPLE_WIDTH = 20


def key(canvas: Canvas, entries: Sequence[Entry], left: float = 2) -> None:
    """In rows under all that has been drawn."""
    x, y = left, canvas.bottom + 13
    for name, draw_sample in entries:
        name = shorten(name, SIZE, canvas.width - left - SAMPLE_WIDTH - 8)
        width = SAMPLE_WIDTH + 5 + text_width(name, SIZE)
        if x > left and x + width > canvas.width - 2:
            x, y = left, y + 15
        draw_sample((x + SAMPLE_WIDTH / 2, y))
        canvas.text(name, (x + SAMPLE_WIDTH + 5, y), "start", size=SIZE, colour=MUTED)
        x += width + 14


def scale_bar(canvas: Canvas, scale: float, language: str, remark: str) -> None:
    """`scale` is pixels to a metre."""
    length_m = round_step(min(canvas.width / 12, 45) / scale)
    y, length = canvas.bottom + 11, length_m * scale
    canvas.text("0", (2, y), "start", size=SIZE, colour=MUTED)
    canvas.rectangle((11, y - 2, 11 + length, y + 2), Pen(INK, PAPER, 0.5))
    canvas.rectangle((11, y - 2, 11 + length / 2, y + 2), Pen(INK, INK, 0.5))
    text = f"{number(length_m, language)} m"
    canvas.text(text, (length + 15, y), "start", size=SIZE, colour=MUTED)
    if not remark:
        return
    if length + 30 + text_width(text + remark, SIZE) > canvas.width:
        canvas.text(shorten(remark, SIZE, canvas.width - 4), (2, y + 14), "start", size=SIZE, colour=MUTED)
    else:
        canvas.text(remark, (canvas.width - 2, y), "end", size=SIZE, colour=MUTED)


def colour_bar(canvas: Canvas, field: Contours, language: str) -> None:
    edges, colours = bands(field)
    unit = unit_text(field.unit, language)
    step = min((canvas.width - 70 - text_width(unit, SIZE)) / len(colours), 46)
    left, top = (canvas.width - step * len(colours) - text_width(unit, SIZE)) / 2, canvas.bottom + 10
    for index, colour in enumerate(colours):
        canvas.rectangle((left + index * step, top, left + (index + 1) * step, top + 9), Pen(MUTED, colour, 0.4))
    canvas.text(unit, (left + step * len(colours) + 7, top + 4), "start", size=SIZE, colour=MUTED)
    for index, text in enumerate(tick_texts(edges, language)):
        centre = left + index * step, top + 17
        if canvas.has_room(label_box(f" {text} ", centre, SIZE)):
            canvas.text(text, centre, size=SIZE, colour=MUTED)
