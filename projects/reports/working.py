"""Steps as HTML: symbol = formula = the formula with its values put in = result, with unit and source."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from html import escape
from itertools import groupby

from django.utils.safestring import SafeString, mark_safe

from geotech.records import Check, Step, Table, number, say
from projects.reports.blocks import Equation
from projects.reports.formulas import figure_html, formula_html, substituted_html, symbol_html
from projects.reports.restating import three_figures
from projects.reports.summaries import check_figure, has_figures, is_a_rule, outcome, utilisation_text
from projects.reports.tables import table_html
from projects.reports.units import with_unit
from projects.units import SI, Units

_ONE_LINE = 60
"""A formula and its values that together have more letters than this go on a line each."""


def in_runs(steps: Iterable[Step]) -> Iterator[tuple[bool, Iterator[Step]]]:
    """The steps in stretches, each with whether it is lines of working or the remarks and tables between those."""
    return groupby(steps, key=lambda step: step.result is not None and not step.table)


def is_a_heading(remark: str) -> bool:
    """A remark that is not a sentence heads the lines after it."""
    return not remark.endswith(".")


def conclusion(check: Check, language: str) -> str:
    """What the steps of a check lead to: its demand against its capacity, and any remark."""
    parts = []
    if has_figures(check):
        line = say(
            "reports.verdict.rule" if is_a_rule(check) else f"reports.verdict.{check.basis}",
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
    return " ".join(parts)


def steps_html(steps: Iterable[Step], language: str) -> SafeString:
    """Lines of working on a page, with their remarks and tables between them."""
    parts = []
    for are_lines, run in in_runs(steps):
        if are_lines:
            parts.append(equations_html(equation_of(step, language) for step in run))
        else:
            parts += [_aside(step, language) for step in run]
    return mark_safe("".join(parts))


def check_html(check: Check, language: str) -> SafeString:
    """The steps of a check on a page, and the line that they lead to."""
    line = f"{outcome_html(check.passes, language)}&ensp;{escape(conclusion(check, language))}"
    return mark_safe(f'{steps_html(check.steps, language)}<p class="verdict">{line}</p>')


def equations_html(lines: Iterable[Equation]) -> str:
    items = (
        f'<li><span class="what">{escape(label)}</span><span class="sum">{markup}</span>'
        f"<cite>{escape(source)}</cite></li>"
        for label, markup, source in lines
    )
    return f'<ol class="steps">{"".join(items)}</ol>'


def equation_of(step: Step, language: str, units: Units = SI) -> Equation:
    markup, own = equation_html(step, language), units.of_unit(step.unit)
    if own.factor != 1 and step.result:
        figure = figure_html(three_figures(step.result / own.factor), language)
        markup += f" ({with_unit(figure, own.name, language)})"
    return Equation(step.label.text(language), markup, step.source)


def caption_in_working(table: Table, source: str, language: str) -> str:
    return " · ".join(filter(None, (table.title.text(language), source)))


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


def _aside(step: Step, language: str) -> str:
    if step.table:
        caption = caption_in_working(step.table, step.source, language)
        return f'<div class="aside">{table_html(step.table, language, caption=caption)}</div>'
    label = step.label.text(language)
    cited = f" <cite>{escape(step.source)}</cite>" if step.source else ""
    return f'<p class="aside{" heads" * is_a_heading(label)}">{escape(label)}{cited}</p>'
