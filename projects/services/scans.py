"""The scanned pages of dropped files: recognised once by a job, kept, and shown beside what was read in them."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

from django.db.models import QuerySet
from django.http import Http404

from geotech.records import InputError
from projects.models import Import, ImportedFile, Job, ScannedPage
from projects.readers import Scans
from projects.readers.documents.opening import draw_page, is_pdf, recognise
from projects.readers.documents.page import Page

KIND = "reading"


def kept(batch: Import) -> Scans:
    pages: dict[int, dict[int, Page]] = {}
    for position, words in ScannedPage.objects.filter(file__batch=batch).values_list("file__position", "words"):
        pages.setdefault(position, {})[words["number"]] = Page.of(words)
    return Scans(kept=pages)


def jobs_of(batch: Import) -> QuerySet[Job]:
    """The latest first."""
    every = Job.objects.filter(project_id=batch.project_id, kind=KIND).defer("inputs")
    return every.filter(pk__in=[job.pk for job in every if job.arguments["import"] == str(batch.pk)])


def arguments(batch: Import, waiting: Mapping[int, Sequence[int]]) -> dict[str, object]:
    return {"import": str(batch.pk), "pages": [[position, list(numbers)] for position, numbers in waiting.items()]}


def recognise_pages(job: Job, progress: Callable[[int, int], None]) -> Callable[[], object]:
    """The long part of a job. It gives back the short part, which stores the pages."""
    files = ImportedFile.objects.filter(batch_id=job.arguments["import"])
    total = sum(len(numbers) for _, numbers in job.arguments["pages"])
    pages: list[ScannedPage] = []
    for position, numbers in job.arguments["pages"]:
        for id, content in files.filter(position=position).values_list("pk", "content"):
            for page in recognise(bytes(content), numbers):
                pages.append(ScannedPage(file_id=id, number=page.number, words=page.plain(), picture=page.picture))
                progress(len(pages), total)
    return lambda: ScannedPage.objects.bulk_create(pages, ignore_conflicts=True)


def picture(batch: Import, position: int, number: int) -> bytes:
    """A JPEG of a page, in which the places of its words hold."""
    files = ImportedFile.objects.filter(batch=batch, position=position)
    if stored := ScannedPage.objects.filter(file__in=files, number=number).values_list("picture", flat=True).first():
        return bytes(stored)
    content = bytes(files.values_list("content", flat=True).first() or b"")
    if not is_pdf(content) or number < 1:
        raise Http404
    try:
        return draw_page(content, number)
    except InputError:
        raise Http404 from None
