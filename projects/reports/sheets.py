"""Short documents of working, such as a calculator's page."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from geotech.calculators import calculate, find_method
from geotech.records import Figures, Message, Table, Worked, say, show, unit_of, validate
from geotech.records.method import Method
from geotech.site_reports import Section, SiteReport
from projects.reports.blocks import HALF, Title
from projects.reports.composer import Composer
from projects.reports.inputs import labelled_values, listed, value_text, values_table
from projects.reports.letterhead import PLAIN, Letterhead
from projects.reports.pdf import as_pdf
from projects.reports.site_report import site_report_pdf
from projects.reports.units import unit_text

_MOST_LISTED = 24


def working_pdf(
    title: Message, sections: Sequence[Section], language: str, letterhead: Letterhead = PLAIN, project_name: str = ""
) -> bytes:
    """Any sections under a title, as a report on a site is set."""
    report = SiteReport(title, [], [], list(sections), "")
    return site_report_pdf(report, {"name": project_name}, language, letterhead)


def calculator_pdf(name: str, inputs: Mapping[str, Any], language: str, letterhead: Letterhead = PLAIN) -> bytes:
    """Run a method, and print its inputs, outputs, plots and steps. Raises InputError."""
    worked, method = calculate(name, inputs), find_method(name)
    given = validate(method.inputs, inputs).model_dump(mode="json")
    paper = Composer("calculator", method.title, language, letterhead, {})
    paper.add(Title("", paper.title, ""))
    source = f"{paper.text(say('reports.source'))}: {method.source}."
    paper.paragraph(method.scope, source, None if method.confirmed else say("reports.unconfirmed"), style="note")
    with paper.pair(on_the_left=2 if worked.plots else 1):
        paper.table(values_table(say("reports.inputs"), labelled_values(method.inputs, given, language)), width=HALF)
        paper.table(outputs_table(method, worked, language), width=HALF)
        for plot in worked.plots[:1]:
            paper.picture(plot, width=HALF, height=250)
    paper.bullets(worked.warnings, say("reports.warnings"))
    paper.figures(Figures(plots=worked.plots[1:], tables=list(listed(method.inputs, given, language))))
    if worked.steps:
        paper.heading(say("reports.working"), 3)
        paper.steps(worked.steps)
    return as_pdf(paper.document())


def outputs_table(method: Method, worked: Worked, language: str) -> Table:
    rows = [
        [label.text(language), _output_text(getattr(worked, key), language), unit_text(unit_of(key), language)]
        for key, label in method.outputs.items()
        if getattr(worked, key) is not None
    ]
    return values_table(say("reports.outputs"), rows)


def _output_text(value: Any, language: str) -> str:
    if isinstance(value, list | tuple):
        items = [_output_text(each, language) for each in value[:_MOST_LISTED]]
        items = [
            f"({text})" if isinstance(each, list | tuple) else text for text, each in zip(items, value, strict=False)
        ]
        return "; ".join(items + ["…"] * (len(value) > _MOST_LISTED))
    return value_text(value, language) if isinstance(value, str) else show(value, language).replace("-", "−")
