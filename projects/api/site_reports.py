"""The reports that need no comparison: the soil, the driving records and the load tests."""

from __future__ import annotations

from datetime import datetime
from uuid import UUID

from geotech.site_reports import SiteReport
from projects.api.operation import Call, operation
from projects.api.shapes import Caution, InUnits, Page, Paging, Person, Shape, Worded, cautions, page
from projects.services import catalogue, site_reports
from projects.services.revisions import Signatures

REPORT = "projects/<uuid:id>/reports/<subject>/"
SUBJECTS = {"subject": site_reports.SUBJECTS}
FORMATS = {"format": site_reports.FORMATS}
FILE = {each.content_type for each in site_reports.FORMATS.values()}


class SiteFindings(Shape):
    """`summary` and `warnings` are in words. `report` has it all, with its logs, tables and working, in SI."""

    summary: list[Worded]
    warnings: list[Caution]
    report: SiteReport


class IssuedReport(Shape):
    id: UUID
    project_id: UUID
    subject: site_reports.Subject
    number: int
    prepared_by: str
    checked_by: str
    approved_by: str
    issued_by: Person
    issued_at: datetime


@operation("GET", REPORT, answer=SiteFindings, choices=SUBJECTS)
def get_site_report(call: Call, id: UUID, subject: str) -> object:
    """The report on a project's `soil`, `driving` records or `load_tests`, as it stands. It needs no columns."""
    report = site_reports.draft(catalogue.get(call.user, id), subject).report
    return SiteFindings.of(report, warnings=cautions(report.warnings), report=report)


@operation("GET", f"{REPORT}documents/<format>/", answer=FILE, choices=SUBJECTS | FORMATS, query=InUnits)
def get_site_report_draft(call: Call, id: UUID, subject: str, format: str) -> object:
    """That report as a `pdf` or a `docx`, marked as a draft."""
    project = catalogue.get(call.user, id)
    return site_reports.draft_file(project, subject, format, call.language, call.query(InUnits).units)


@operation("GET", f"{REPORT}issues/", answer=Page[IssuedReport], choices=SUBJECTS, query=Paging)
def list_issued_reports(call: Call, id: UUID, subject: str) -> object:
    """The issues of that report, newest first."""
    found = site_reports.issues(catalogue.get(call.user, id), site_reports.find_subject(subject))
    return page(IssuedReport.of, found, call.query(Paging))


@operation(
    "POST",
    f"{REPORT}issues/",
    body=Signatures,
    body_is_optional=True,
    answer=IssuedReport,
    status=201,
    choices=SUBJECTS,
    makes="issued-reports",
)
def issue_site_report(call: Call, id: UUID, subject: str) -> object:
    """Issue that report. Its findings, signatures, letterhead and documents then never change."""
    names = call.body(Signatures).model_dump()
    return IssuedReport.of(site_reports.issue(call.user, catalogue.get(call.user, id), subject, **names))


@operation("GET", "issued-reports/<uuid:id>/documents/<format>/", answer=FILE, choices=FORMATS, query=InUnits)
def get_issued_report(call: Call, id: UUID, format: str) -> object:
    """An issued report as a `pdf` or a `docx`."""
    return site_reports.issued_file(site_reports.get(call.user, id), format, call.language, call.query(InUnits).units)
