"""The reports that need no comparison. A draft follows the project; an issued one never changes."""

from __future__ import annotations

import zlib
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, Literal

from django.core.cache import caches
from django.db import transaction
from django.db.models import Max, QuerySet
from django.http import Http404, HttpResponse
from django.utils import timezone
from pydantic import TypeAdapter

from geotech.inputs.job import Job
from geotech.records import say, validate
from geotech.site_reports import SiteReport, driving_report, load_tests_report, soil_report
from projects import reports
from projects.document_kinds import PDF, WORD
from projects.models import Firm, IssuedReport, IssuedReportFile, Project, User
from projects.services import contents, documents, results
from projects.services.access import check_may_change, lock_project, one, record
from projects.services.digests import digest
from projects.services.errors import RefusedError
from projects.services.revisions import Signatures
from projects.units import SI, Units

SUBJECTS: dict[str, Callable[[Job], SiteReport]] = {
    "soil": soil_report,
    "driving": driving_report,
    "load_tests": load_tests_report,
}
FORMATS = {each.extension: each for each in (PDF, WORD)}
Subject = Literal["soil", "driving", "load_tests"]

_MOST_KEPT_BYTES = 500_000


@dataclass(frozen=True)
class Draft:
    """A report, with what it prints of the project: its names, and for the soil its plan."""

    report: SiteReport
    project: dict[str, Any]

    @property
    def packed(self) -> bytes:
        return results.pack(_adapter().dump_json(self))

    @property
    def digest(self) -> str:
        return digest(_adapter().dump_python(self, mode="json"))


def find_subject(name: str) -> str:
    if name not in SUBJECTS:
        raise Http404
    return name


def draft(project: Project, subject: str) -> Draft:
    """From the project as it stands. It is kept, since a page and its documents ask in a row. Raises InputError."""
    now = contents.read(project)
    key = f"{project.pk}:{project.version}:{find_subject(subject)}"
    if kept := caches["contents"].get(key):
        return _unpacked(kept)
    printed = {name: now.data[name] for name in ("name", "client", "location") if name in now.data}
    made = Draft(SUBJECTS[subject](now.valid), printed | (_plan_of(now.data) if subject == "soil" else {}))
    packed = made.packed
    if len(packed) <= _MOST_KEPT_BYTES:
        caches["contents"].set(key, packed)
    return _unpacked(packed)


def issues(project: Project, subject: str) -> QuerySet[IssuedReport]:
    return (
        IssuedReport.objects.filter(project=project, subject=subject)
        .select_related("issued_by")
        .defer("packed", "logo")
    )


def get(user: User, id: Any) -> IssuedReport:
    return one(IssuedReport.objects.filter(project__firm_id=user.firm_id), id)


def issue(user: User, project: Project, subject: str, seen: str | None = None, **names: str) -> IssuedReport:
    """Fix its findings, signatures and letterhead for good. `seen` is the digest of the draft that a page showed.

    Raises InputError.
    """
    check_may_change(user, project)
    signed, made = validate(Signatures, names).model_dump(), draft(project, subject)
    if seen not in (None, made.digest):
        raise RefusedError(say("site_report.changed"))
    with transaction.atomic():
        lock_project(user, project)
        firm = Firm.objects.get(pk=project.firm_id)
        last = issues(project, subject).aggregate(last=Max("number"))["last"]
        head = {"issued_under": firm.name, "logo": firm.logo, "word_template_id": firm.word_template_id}
        held = {"subject": subject, "number": (last or 0) + 1, "packed": made.packed, "findings": made.digest}
        record(user, f"issued_{subject}", project, number=held["number"])
        return IssuedReport.objects.create(project=project, issued_by=user, **held, **head, **signed)


def draft_file(project: Project, subject: str, format: str, language: str, units: str = SI.key) -> HttpResponse:
    """Raises InputError."""
    made, template = draft(project, subject), project.firm.word_template if format == WORD.extension else None
    head = replace(documents.firm_letterhead(project.firm), template=bytes(template.content) if template else b"")
    return _download(_content(made, format, language, head, units), made, format, language, units, "")


def issued_file(issued: IssuedReport, format: str, language: str, units: str = SI.key) -> HttpResponse:
    """Of two that are made at once, the first stays."""
    made, which = _unpacked(bytes(issued.packed)), {"format": format, "language": language, "units": units}
    if not issued.files.filter(**which).exists():
        content = _content(made, format, language, _letterhead(issued), units)
        file = IssuedReportFile(report=issued, content=content, **which)
        IssuedReportFile.objects.bulk_create([file], ignore_conflicts=True)
    return _download(bytes(issued.files.get(**which).content), made, format, language, units, f"r{issued.number}")


def _letterhead(issued: IssuedReport) -> reports.Letterhead:
    return reports.Letterhead(
        firm=issued.issued_under,
        logo=bytes(issued.logo),
        revision=str(issued.number),
        date=timezone.localdate(issued.issued_at),
        issued=True,
        template=bytes(issued.word_template.content) if issued.word_template else b"",
        **{key: getattr(issued, key) for key in Signatures.model_fields},
    )


def _content(made: Draft, format: str, language: str, head: reports.Letterhead, units: str) -> bytes:
    if format not in FORMATS:
        raise Http404
    make = reports.site_report_pdf if format == PDF.extension else reports.site_report_docx
    with documents.needing_pango():
        return make(made.report, made.project, language, head, Units.named(units))


def _download(content: bytes, made: Draft, format: str, language: str, units: str, issue: str) -> HttpResponse:
    what = f"{made.report.title.text(language)} {issue} {'' if units == SI.key else units}"
    name = reports.download_name(made.project.get("name", ""), what, format)
    return documents.attachment(content, name, FORMATS[format].content_type)


def _plan_of(data: dict[str, Any]) -> dict[str, Any]:
    """Where the holes, the columns and the property line are, without their readings and loads."""

    def placed(items: list[dict[str, Any]]) -> list[dict[str, Any]]:
        return [{key: value for key, value in each.items() if not isinstance(value, list | dict)} for each in items]

    return {"land": data.get("land"), **{key: placed(data.get(key, [])) for key in ("boreholes", "columns")}}


@cache
def _adapter() -> TypeAdapter[Draft]:
    return TypeAdapter(Draft)


def _unpacked(packed: bytes) -> Draft:
    return _adapter().validate_json(zlib.decompress(packed))
