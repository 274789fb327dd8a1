"""Bar charts that set the options side by side. A failing option is hollow, dashed and says so."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from django.utils.safestring import SafeString

from costing.result import Comparison, OptionResult
from geotech.geometry.polygons import XY
from geotech.records import Message, say, show
from geotech.records.checks import NO_CAPACITY
from projects.reports import legends
from projects.reports.fonts import text_width, wrap
from projects.reports.overview import carrying_check, distinct
from projects.reports.palette import ACCENT, FAILING, FAINT, INK, MUTED, PAPER, TINT, Pen
from projects.reports.summaries import utilisation_text
from projects.reports.svg import Canvas, path_data
from projects.reports.units import short_rupiah

_SIZE = 12.0
_LINE = 13.0
_BAR = 13.0
_OFF_THE_SCALE = 3.0
"""A bar is broken off at this many times the limit, so that the others can still be read."""


@dataclass(frozen=True)
class _Bar:
    option: OptionResult
    value: float
    text: str
    fails: bool
    limit: float | None = None


def cost_chart(comparison: Comparison, language: str, *, width: float = 680) -> SafeString:
    """Cheapest first."""
    bars = []
    for option in sorted((each for each in distinct(comparison) if each.bill), key=lambda each: each.total_cost):
        text = short_rupiah(option.total_cost, language)
        if option.name == comparison.recommended or not option.passes:
            text += " · " + say("reports.recommended" if option.passes else "reports.fails").text(language).lower()
        bars.append(_Bar(option, float(option.total_cost), text, not option.passes))
    return _chart(bars, comparison, say("reports.chart.cost"), language, width)


def settlement_chart(comparison: Comparison, language: str, *, width: float = 680) -> SafeString:
    bars = []
    for option in distinct(comparison):
        value, limit = option.settlement_mm, option.settlement_limit_mm
        if value is not None:
            over = limit is not None and value > limit
            text = say("reports.over_limit" if over else "reports.millimetres", value=value).text(language)
            bars.append(_Bar(option, value, text, over, limit))
    return _chart(bars, comparison, say("reports.chart.settlement"), language, width)


def utilisation_chart(comparison: Comparison, language: str, *, width: float = 680) -> SafeString:
    """How much of the ground's or the piles' capacity each option uses."""
    bars = []
    for option in distinct(comparison):
        if worst := carrying_check(option):
            text = utilisation_text(worst, language)
            if not worst.passes and worst.utilisation < NO_CAPACITY:
                text += " · " + say("reports.fails").text(language).lower()
            bars.append(_Bar(option, worst.utilisation, text, not worst.passes, 1.0))
    return _chart(bars, comparison, say("reports.chart.utilisation"), language, width)


CHARTS = {"cost": cost_chart, "settlement": settlement_chart, "utilisation": utilisation_chart}


def _chart(bars: Sequence[_Bar], comparison: Comparison, title: Message, language: str, width: float) -> SafeString:
    if not bars:
        return SafeString()
    names = [wrap(show(bar.option.title, language), _SIZE, width * 0.3, bold=True) for bar in bars]
    left = max(text_width(line, _SIZE, True) for lines in names for line in lines) + 10
    largest = max(max(bar.value, bar.limit or 0) for bar in bars)
    if limits := [bar.limit for bar in bars if bar.limit]:
        largest = min(largest, _OFF_THE_SCALE * max(limits))
    ends = [min(max(bar.value, bar.limit or 0, 1e-9), largest or 1.0) for bar in bars]
    if limits:
        ends = [max(ends)] * len(ends)  # The figures stand in a column, so that none is read as a limit's.
    scale = min(
        (width - left - 14 - text_width(bar.text, _SIZE, True)) / end for bar, end in zip(bars, ends, strict=True)
    )

    canvas, top = Canvas(width), 0.0
    for bar, lines, end in zip(bars, names, ends, strict=True):
        chosen = bar.option.name == comparison.recommended
        row = max(len(lines) * _LINE + 4, _BAR + 9)
        y = top + row / 2
        for index, line in enumerate(lines):
            canvas.text(line, (0, y + (index - (len(lines) - 1) / 2) * _LINE), "start", size=_SIZE, bold=chosen)
        tip = left + max(min(bar.value, largest) * scale, 1.0)
        pen = Pen(FAILING, PAPER, 1.0, "3 2") if bar.fails else Pen("none", ACCENT if chosen else TINT)
        if bar.limit:
            canvas.rectangle((left, y - _BAR / 2, left + bar.limit * scale, y + _BAR / 2), Pen("none", FAINT))
        canvas.rectangle((left, y - _BAR / 2, tip, y + _BAR / 2), pen)
        if bar.value > largest:
            cut = [(tip - 14, y + 9), (tip - 8, y - 9)]
            canvas.stroke(path_data(cut), Pen(PAPER, width=4.0))
            canvas.stroke("".join(path_data([(x + dx, y) for x, y in cut]) for dx in (-2, 2)), Pen(FAILING))
        if bar.limit:
            _limit_mark(canvas, (left + bar.limit * scale, y))
        colour = FAILING if bar.fails else INK
        canvas.text(bar.text, (left + end * scale + 10, y), "start", size=_SIZE, colour=colour, bold=chosen)
        top += row
    canvas.stroke(path_data([(left, 0), (left, top)]), Pen(MUTED, width=0.6))
    canvas.reach(0, top)
    if limits:
        legends.key(canvas, [(say("reports.limit").text(language), partial(_limit_mark, canvas))])
    read_out = "; ".join(f"{show(bar.option.title, language)}: {bar.text}" for bar in bars)
    return canvas.markup(f"{title.text(language)}. {read_out}", "chart")


def _limit_mark(canvas: Canvas, at: XY) -> None:
    canvas.stroke(path_data([(at[0], at[1] - 8.5), (at[0], at[1] + 8.5)]), Pen(INK, width=1.5))
    canvas.reach(at[1] - 8.5, at[1] + 8.5)
