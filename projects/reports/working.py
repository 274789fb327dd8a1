"""Steps as HTML: symbol = formula = the formula with its values put in = result, with unit and source."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape
from itertools import groupby

from django.utils.safestring import SafeString, mark_safe

from geotech.records import Check, Step, number, say
from projects.reports.formulas import figure_html, formula_html, substituted_html, symbol_html
from projects.reports.summaries import check_figure, has_figures, outcome, utilisation_text
from projects.reports.tables import table_html
from projects.reports.units import with_unit

_ONE_LINE = 60
"""A formula and its values that together have more letters than this go on a line each."""


def steps_html(steps: Iterable[Step], language: str, *, width: float | None = None) -> SafeString:
    """Lines of working, with their remarks and tables between them. `width` sets those tables for paper."""
    parts = []
    for are_lines, run in groupby(steps, key=lambda step: step.result is not None and not step.table):
        if are_lines:
            parts.append(f'<ol class="steps">{"".join(_line(step, language) for step in run)}</ol>')
        else:
            parts += [_aside(step, language, width) for step in run]
    return mark_safe("".join(parts))


def check_html(check: Check, language: str, *, width: float | None = None) -> SafeString:
    """The steps of a check, and the line that they lead to."""
    parts = []
    if has_figures(check):
        line = say(
            f"reports.verdict.{check.basis}",
            demand=with_unit(check_figure(check, check.demand, language), check.unit, language),
            sign="≤" if check.passes else ">",
            capacity=with_unit(check_figure(check, check.capacity, language), check.unit, language),
            used=utilisation_text(check, language),
        )
        parts.append(line.text(language))
    if check.remark:
        parts.append(check.remark.text(language))
    if check.waived:
        parts.append(say("reports.waived_here").text(language))
    verdict = f'<p class="verdict">{outcome_html(check.passes, language)}&ensp;{escape(" ".join(parts))}</p>'
    return mark_safe(steps_html(check.steps, language, width=width) + verdict)


def outcome_html(passes: bool, language: str) -> SafeString:
    return mark_safe(f'<b class="{"passes" if passes else "fails"}">{outcome(passes).text(language)}</b>')


def equation_html(step: Step, language: str) -> str:
    if step.result is None:
        return ""
    figure = number(step.result, language, ".0f") if step.unit == "Rp" else figure_html(step.result, language)
    result = with_unit(figure, escape(step.unit), language)
    sides: list[str] = [symbol_html(step.symbol, language)] if step.symbol else []
    if step.formula:
        for side in (formula_html(step.formula, language), substituted_html(step.formula, step.values, language)):
            if side != figure and side.replace("×", "·") not in sides:
                sides.append(side)
    letters = len(step.formula) + len(sides[-1]) if len(sides) > 2 else 0
    if letters > _ONE_LINE:
        return f"{sides[0]} = {sides[1]}<br>= {sides[2]} <b>= {result}</b>"
    return f"{' = '.join(sides)} <b>= {result}</b>" if sides else f"<b>{result}</b>"


def _line(step: Step, language: str) -> str:
    what = f'<span class="what">{escape(step.label.text(language))}</span>'
    return f'<li>{what}<span class="sum">{equation_html(step, language)}</span><cite>{escape(step.source)}</cite></li>'


def _aside(step: Step, language: str, width: float | None) -> str:
    """A remark that is not a sentence heads the lines after it."""
    if step.table:
        caption = " · ".join(filter(None, (step.table.title.text(language), step.source)))
        return f'<div class="aside">{table_html(step.table, language, width=width, caption=caption)}</div>'
    label = step.label.text(language)
    cited = f" <cite>{escape(step.source)}</cite>" if step.source else ""
    return f'<p class="aside{" heads" * (not label.endswith("."))}">{escape(label)}{cited}</p>'
