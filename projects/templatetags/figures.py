"""Drawings, plots, tables and working in the active language. A page that uses them links `reports/figures.css`.

{% drawing plan project=comparison.project checks=option.checks %}   {% chart "cost" comparison %}   {% working check %}
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from django import template
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from costing.result import Comparison, OptionResult
from geotech.records import Check, Drawing, Figures, Message, Plot, Step, Table, show
from geotech.site_reports import Log
from projects.language import current_language
from projects.reports.charts import CHARTS
from projects.reports.composer import point_of
from projects.reports.drawings import drawing_svg
from projects.reports.logs import log_svg
from projects.reports.overview import outcome_of
from projects.reports.plots import plot_svg
from projects.reports.tables import table_html
from projects.reports.units import with_units_tied
from projects.reports.working import check_html, outcome_html, steps_html

register = template.Library()


@register.simple_tag
def drawing(item: Drawing, **options: Any) -> SafeString:
    return _figure(drawing_svg(item, current_language(), **options), item.title, item.note, scrolls=True)


@register.simple_tag
def plot(item: Plot, **options: Any) -> SafeString:
    return _figure(plot_svg(item, current_language(), **options), item.title, item.note)


@register.simple_tag
def log(item: Log) -> SafeString:
    return _figure(log_svg(item, current_language(), width=580), item.title, item.note, scrolls=True)


@register.simple_tag
def chart(name: str, comparison: Comparison, width: int = 380) -> SafeString:
    svg = CHARTS[name](comparison, current_language(), width=width)
    return _figure(svg, Message(f"reports.chart.{name}"), None) if svg else svg


@register.simple_tag
def table(item: Table, **options: Any) -> SafeString:
    return table_html(item, current_language(), **options)


@register.simple_tag
def figures(items: Figures, **options: Any) -> SafeString:
    """All of them. The options are those of a drawing."""
    drawn = [drawing(each, **options) for each in items.drawings]
    return _joined([*drawn, *map(plot, items.plots), *map(table, items.tables)])


@register.simple_tag
def steps(items: Iterable[Step]) -> SafeString:
    return steps_html(items, current_language())


@register.simple_tag
def working(check: Check) -> SafeString:
    return check_html(check, current_language())


@register.simple_tag
def outcome(passes: bool) -> SafeString:
    return outcome_html(passes, current_language())


@register.filter
def terms(option: OptionResult) -> Message | None:
    """Where an option passes only on conditions or by a waiver, the words for that."""
    said = outcome_of(option)
    return said if option.passes and said.code != "reports.outcome.passes" else None


@register.filter
def prose(item: Message) -> str:
    """As `say`, for a sentence with figures in it that may be wrapped."""
    return with_units_tied(show(item, current_language()))


@register.simple_tag
def point(item: Message) -> SafeString:
    lead, under = point_of(item, current_language())
    listed = format_html("<ul>{}</ul>", format_html_join("", "<li>{}</li>", zip(under))) if under else ""
    return format_html("{}{}", lead, listed)


def _joined(parts: Iterable[SafeString]) -> SafeString:
    return format_html_join("", "{}", ((part,) for part in parts))


def _figure(svg: SafeString, title: Message, note: Message | None, scrolls: bool = False) -> SafeString:
    """On a phone a drawing keeps a size that can be read, and scrolls sideways."""
    language = current_language()
    name = title.text(language)
    if scrolls:
        svg = format_html('<div class="scrolls" role="group" tabindex="0" aria-label="{}">{}</div>', name, svg)
    remark = format_html('<p class="note">{}</p>', note.text(language)) if note else ""
    return format_html('<figure class="figure"><figcaption>{}</figcaption>{}{}</figure>', name, svg, remark)
