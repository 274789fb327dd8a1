"""What each kind of job does. The long part writes nothing; it gives back the short part, which stores the result."""

from __future__ import annotations

from collections.abc import Callable

from costing.book import parse_book
from costing.comparison import Progress, compare
from costing.result import dump_comparison
from geotech.project import parse_project
from projects.models import Job
from projects.services import documents, results, revisions, scans, studies

Store = Callable[[], object]


def prepare(job: Job, progress: Progress) -> Store:
    if job.kind == scans.KIND:
        return scans.recognise_pages(job, progress)
    if job.revision is None:
        return _compare(job, progress)
    if job.kind == "document":
        made = documents.render(job.revision, progress=progress, **job.arguments)
        return lambda: documents.keep(made)
    study = studies.run(job.revision, job.kind, progress)
    return lambda: studies.keep(study)


def _compare(job: Job, progress: Progress) -> Store:
    book = parse_book(job.inputs["book"])
    comparison = compare(parse_project(job.inputs["project"]), "en", book=book, progress=progress)
    pieces = results.split(dump_comparison(comparison))

    def store() -> None:
        fields = {key: value for key, value in job.arguments.items() if key != "pin"}
        revision = revisions.add(job.user, job.project, comparison, pieces, **fields)
        Job.objects.filter(pk=job.pk).update(revision=revision)

    return store
