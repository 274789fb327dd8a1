"""A revision's documents. Each is rendered once and stored; an issued one is never rendered again."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.http import Http404, HttpResponse
from django.utils import timezone
from django.utils.http import content_disposition_header

from costing.comparison import Progress
from geotech import __version__
from geotech.records import say
from projects import reports
from projects.document_kinds import KINDS, OFFERED, PDF, WHOLE_SET, WORD, Kind
from projects.models import Document, Firm, Revision, WordTemplate
from projects.services import results, studies
from projects.services.digests import digest
from projects.services.errors import RefusedError
from projects.units import SI, Units

ISSUED = "issued"


def find_kind(name: str) -> Kind:
    if name not in OFFERED:
        raise Http404
    return OFFERED[name]


def firm_letterhead(firm: Firm) -> reports.Letterhead:
    """For papers that belong to no revision, such as a calculator's page."""
    return reports.Letterhead(firm=firm.name, logo=bytes(firm.logo))


def letterhead(revision: Revision) -> reports.Letterhead:
    """A draft follows the firm's name and logo. An issued revision keeps those that it was issued under."""
    firm = revision.project.firm
    return reports.Letterhead(
        firm=revision.issued_under if revision.issued_at else firm.name,
        logo=results.raw(revision, "logo") if revision.issued_at else bytes(firm.logo),
        revision=str(revision.number),
        date=timezone.localdate(revision.issued_at or revision.created_at),
        prepared_by=revision.prepared_by,
        checked_by=revision.checked_by,
        approved_by=revision.approved_by,
        issued=revision.issued_at is not None,
    )


def template_of(revision: Revision) -> bytes:
    """The Word template, by the same rule as the letterhead."""
    template = (revision if revision.issued_at else revision.project.firm).word_template
    return bytes(template.content) if template else b""


def edition(revision: Revision) -> str:
    if revision.issued_at:
        return ISSUED
    studied = list(revision.studies.values_list("pk", flat=True))
    return digest([letterhead(revision), studied, revision.project.firm.word_template_id, __version__])


def is_made(revision: Revision, kind: str, language: str, units: str = SI.key) -> bool:
    return not _lacking(revision, kind, language, units)


def stored(revision: Revision, kind: str, language: str, units: str = SI.key) -> Document | None:
    """None if it is yet to be made, which `jobs.queue.document` asks for. The whole set is packed from the others."""
    made = _made(revision, language, units)
    if find_kind(kind) is not WHOLE_SET:
        return made.filter(kind=kind).first()
    if _lacking(revision, kind, language, units):
        return None
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for each in made.filter(kind__in=KINDS).order_by("kind"):
            entry = zipfile.ZipInfo(file_name(each), timezone.localtime(each.created_at).timetuple()[:6])
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, bytes(each.content), zipfile.ZIP_DEFLATED, 1)
    return Document(revision=revision, kind=kind, language=language, units=units, content=packed.getvalue())


def render(
    revision: Revision, kind: str, language: str, units: str = SI.key, progress: Progress = lambda *_: None
) -> list[Document]:
    """Those that are yet to be made, of one kind or of the whole set. It is slow, and stores nothing."""
    if not (lacking := _lacking(revision, kind, language, units)):
        return []
    current, comparison, sections = edition(revision), results.whole(revision), studies.sections(revision)
    head = replace(letterhead(revision), template=template_of(revision))
    made: list[Document] = []

    def tell(done: int, total: int) -> None:
        progress(100 * len(made) + 100 * done // total, 100 * len(lacking))

    for each in lacking:
        with needing_pango():
            content = each.make(comparison, language, head, sections, tell, Units.named(units))
        which = {"kind": each.name, "language": language, "units": units, "edition": current}
        made.append(Document(revision=revision, content=content, **which))
        tell(0, 1)
    return made


@contextmanager
def needing_pango() -> Iterator[None]:
    """Where the server lacks the libraries for a PDF, the user is told what to install."""
    try:
        yield
    except reports.PdfUnavailableError as error:
        raise RefusedError(error.message) from None


@transaction.atomic
def keep(made: Iterable[Document]) -> None:
    """Of two rendered at once, the first stays. Earlier drafts go."""
    for each in made:
        Document.objects.bulk_create([each], ignore_conflicts=True)
        same = Document.objects.filter(revision=each.revision, kind=each.kind, language=each.language)
        same.exclude(edition__in=(each.edition, ISSUED)).delete()


def file_name(document: Document) -> str:
    kind, revision = OFFERED[document.kind], document.revision
    what = f"{say(f'document.{kind.subject}:file').text(document.language)}-r{revision.number}"
    what += "" if document.units == SI.key else f"-{document.units}"
    return reports.download_name(revision.outcome["name"], what, kind.format.extension)


def download(document: Document, *, inline: bool = False) -> HttpResponse:
    content_type = OFFERED[document.kind].format.content_type
    return attachment(bytes(document.content), file_name(document), content_type, inline=inline)


def template_download(template: WordTemplate) -> HttpResponse:
    return attachment(bytes(template.content), template.name, WORD.content_type)


def calculator_pdf(firm: Firm, method: str, inputs: dict[str, Any], language: str) -> HttpResponse:
    """Raises InputError."""
    with needing_pango():
        content = reports.calculator_pdf(method, inputs, language, firm_letterhead(firm))
    return attachment(content, f"{method}.pdf", PDF.content_type)


def attachment(content: bytes, name: str, content_type: str, *, inline: bool = False) -> HttpResponse:
    disposition = content_disposition_header(not inline, name) or ""
    return HttpResponse(content, content_type, headers={"Content-Disposition": disposition})


def _made(revision: Revision, language: str, units: str) -> QuerySet[Document]:
    return revision.documents.filter(language=language, units=units, edition=edition(revision))


def _lacking(revision: Revision, kind: str, language: str, units: str) -> list[Kind]:
    wanted = KINDS.values() if find_kind(kind) is WHOLE_SET else [KINDS[kind]]
    made = set(_made(revision, language, units).values_list("kind", flat=True))
    return [each for each in wanted if each.name not in made]
