"""A bore log or a sondir graph as SVG, laid out as laboratories do: the soil, and then each reading against depth."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from django.utils.safestring import SafeString

from geotech.records import Plot, number, say
from geotech.records.messages import isolated
from geotech.site_reports import Log, Stratum
from projects.reports.fonts import wrap
from projects.reports.palette import FAINT, INK, MUTED, PAPER, PENS, SERIES, SOILS, Pen
from projects.reports.plots import thinned
from projects.reports.scales import round_step, tick_texts, ticks
from projects.reports.svg import Canvas, label_box, path_data
from projects.reports.units import heading_text

_SIZE, _LINE = 10.0, 11.5
_DEPTHS, _SOIL, _GAP = 40.0, 26.0, 18.0
"""The widths of the scale of depth, of the column of soil, and between two panels."""
_SHARES = {"qc": 3.2, "fr": 1.2, "spt": 1.8}
_DIVISIONS = {"qc": 5, "fr": 2, "spt": 3}
_MOST_RATIO = 16.0
"""A friction ratio beyond this, in percent, is drawn at the edge."""
_FRAME = Pen(MUTED, width=0.6)

Down = Callable[[float], float]
"""From a depth to a height on the sheet."""


def log_svg(log: Log, language: str, *, width: float = 672, height: float = 0) -> SafeString:
    """With no `height`, a deeper hole is drawn taller, up to a page."""
    height = height or min(max(26 * log.depth_m, 260), 700)
    depths = ticks(0.0, log.depth_m, round(height / 30))

    def down(depth_m: float) -> float:
        return height * depth_m / depths[-1]

    canvas = Canvas(width)
    for depth, text in zip(depths, tick_texts(depths, language), strict=True):
        canvas.text(text, (_DEPTHS - 6, down(depth)), "end", size=_SIZE, colour=MUTED)
    canvas.text(f"{say('overview.depth').text(language)} (m)", (7, height / 2), angle=-90)
    shares = [_SHARES[panel[0].id] for panel in log.panels]
    for_words = 2.6 if any(each.soil and not each.estimated for each in log.strata) else 0.95
    unit = (width - _DEPTHS - _SOIL - _GAP * len(shares) - 12) / (for_words + sum(shares))
    left = _DEPTHS + _SOIL + for_words * unit
    _strata(canvas, log.strata, down, left, language)
    for panel, share in zip(log.panels, shares, strict=True):
        edges = left + _GAP, left + _GAP + share * unit
        _panel(canvas, panel, edges, [down(each) for each in depths], down, language)
        left += _GAP + share * unit
    if log.water_m is not None and log.water_m <= depths[-1]:
        y, pen = down(max(log.water_m, 0.0)), PENS["water"]
        canvas.stroke(path_data([(_DEPTHS, y), (_DEPTHS + _SOIL, y)]), Pen(pen.stroke, width=1.4))
        middle = _DEPTHS + _SOIL / 2
        canvas.stroke(path_data([(middle, y), (middle - 5, y - 8), (middle + 5, y - 8)], True), Pen("none", pen.stroke))
        told = say("reports.water_at", depth=log.water_m).text(language)
        canvas.text(told, (_DEPTHS, height + 14), "start", size=_SIZE, colour=pen.stroke)
    return canvas.markup(log.title.text(language), "log")


def _strata(canvas: Canvas, strata: Sequence[Stratum], down: Down, right: float, language: str) -> None:
    """Each is named beside its hatch, with as much of its description as its thickness has room for."""
    left = _DEPTHS + _SOIL
    for each in strata:
        top, bottom = down(each.top_m), down(each.bottom_m)
        colour = SOILS[each.soil][0] if each.soil else PAPER
        canvas.rectangle((_DEPTHS, top, left, bottom), Pen(PENS["soil"].stroke, colour, 0.5, hatch=each.soil))
        canvas.stroke(path_data([(left, bottom), (right, bottom)]), Pen(FAINT))
        name = say(f"choice.{each.soil}" if each.soil else "overview.no_data").text(language) + "*" * each.estimated
        span = "–".join(number(depth, language, ".1f") for depth in (each.top_m, each.bottom_m))
        text = f"{span} m: {name}" + (each.description and f". {isolated(each.description)}")
        lines = wrap(name if each.estimated else text, _SIZE, right - left - 6, max(int((bottom - top) / _LINE), 1))
        for place, line in enumerate(lines):
            y = (top + bottom) / 2 + (place - (len(lines) - 1) / 2) * _LINE
            if canvas.has_room((left + 5, y - _SIZE / 2, right, y + _SIZE / 2)):
                canvas.text(line, (left + 5, y), "start", size=_SIZE)


def _panel(
    canvas: Canvas, plots: Sequence[Plot], edges: tuple[float, float], rules: list[float], down: Down, language: str
) -> None:
    """The first plot has its scale on top, and a second has its own at the foot, on the same lines."""
    (left, right), height, count = edges, rules[-1], _DIVISIONS[plots[0].id]
    places = [left + (right - left) * each / count for each in range(count + 1)]
    lines = [[(x, 0), (x, height)] for x in places] + [[(left, y), (right, y)] for y in rules]
    canvas.stroke("".join(map(path_data, lines)), Pen(FAINT))
    canvas.rectangle((left, 0.0, right, height), _FRAME)
    for index, plot in enumerate(plots):
        points, colour = plot.series[0].points, SERIES[index]
        largest = max(max(x for x, _ in points), 60.0 if plot.id == "spt" else 1e-3)
        step = _step((min(largest, _MOST_RATIO) if plot.id == "fr" else largest) / count)
        ys = (height + 10, height + 24) if index else (-10.0, -25.0)
        for place, x in enumerate(places):
            canvas.text(number(place * step, language), (x, ys[0]), size=_SIZE, colour=colour)
        canvas.text(heading_text(plot.x, language), ((left + right) / 2, ys[1]), colour=colour, bold=True)
        drawn = [(left + (right - left) * min(x / step / count, 1), down(depth)) for x, depth in points]
        canvas.stroke(path_data(thinned(drawn)), Pen(colour, width=1.2, dash="5 2" * bool(index)))
        for (blows, _), (x, y) in zip(points, drawn, strict=True) if plot.id == "spt" else ():
            canvas.circle((x, y), 2.2, Pen(colour, PAPER, 1.0))
            text, beside = number(blows, language), (x + 13 if x < right - 26 else x - 13, max(y, 6))
            if canvas.has_room(label_box(text, beside, _SIZE)):
                canvas.text(text, beside, size=_SIZE, colour=INK)


def _step(least: float) -> float:
    """A round step, with finer choices than other plots have, so that the readings fill their panel."""
    power = round_step(least)
    return min(each * power for each in (0.6, 0.75, 0.8, 1) if each * power >= least * (1 - 1e-9))
