"""The soil report, and the reports of driving records and load tests, as documents."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from geotech.records import Drawing, say
from geotech.site_reports import SiteReport
from projects.reports.blocks import WIDTH, Document
from projects.reports.composer import Composer
from projects.reports.drawings import columns_drawing
from projects.reports.letterhead import PLAIN, Letterhead
from projects.reports.pdf import as_pdf
from projects.reports.restating import restated
from projects.reports.word import as_docx
from projects.units import SI, Units


def site_report_pdf(
    report: SiteReport, project: Mapping[str, Any], language: str, letterhead: Letterhead = PLAIN, units: Units = SI
) -> bytes:
    return as_pdf(site_report_document(report, project, language, letterhead, units))


def site_report_docx(
    report: SiteReport, project: Mapping[str, Any], language: str, letterhead: Letterhead = PLAIN, units: Units = SI
) -> bytes:
    return as_docx(site_report_document(report, project, language, letterhead, units), letterhead.template)


def site_report_document(
    report: SiteReport, project: Mapping[str, Any], language: str, letterhead: Letterhead = PLAIN, units: Units = SI
) -> Document:
    """`project` is its file, of which the names and the plan are used."""
    report = restated(report, units)
    paper = Composer("sheet", report.title, language, letterhead, project, units)
    paper.title_block()
    paper.bullets(report.summary, say("reports.summary"))
    with paper.group("conditions"):
        paper.bullets(report.warnings, say("reports.caveats"))
    for place, section in enumerate(report.sections):
        paper.chapter(section.title)
        if not place and (plan := plan_of_tests(report, project)):
            paper.picture(plan, width=WIDTH, height=240)
        paper.section(section)
    paper.units_note()
    paper.signatures(report.engine_version)
    return paper.document()


def plan_of_tests(report: SiteReport, project: Mapping[str, Any]) -> Drawing | None:
    """For a report that has logs, where the holes have positions and there is something to place them against."""
    plan = columns_drawing(project)
    has_holes = any(each.layer == "borehole" for each in plan.shapes) and len(plan.shapes) > 1
    is_wanted = has_holes and any(each.logs for each in report.sections)
    return replace(plan, title=say("reports.plan_of_tests")) if is_wanted else None
