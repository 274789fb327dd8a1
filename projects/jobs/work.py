"""What each kind of job does. The long part writes nothing; it gives back the short part, which stores the result."""

from __future__ import annotations

from collections.abc import Callable

from costing.book import parse_book
from costing.comparison import Progress, compare
from costing.judgement import judged
from costing.result import dump_comparison
from geotech.project import dump_project, parse_project
from projects.models import Job
from projects.services import documents, judgements, results, revisions, scans, studies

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
    """It searches, unless the last revision needs only to be judged again."""
    project, asked = parse_project(job.inputs["project"]), job.arguments
    last = judgements.last_with_designs_for(job.project, dump_project(project), asked["book_version"])
    is_rejudged = last and (asked.get("judged") or results.inputs(last) != dump_project(project))
    if last and is_rejudged and not asked.get("size_again"):
        comparison, sized = judged(results.whole(last), project), judgements.sizing_of(last)
    else:
        comparison, sized = compare(project, "en", book=parse_book(job.inputs["book"]), progress=progress), None
    pieces = results.split(dump_comparison(comparison))

    def store() -> None:
        fields = {key: value for key, value in asked.items() if key not in ("pin", "size_again", "judged")}
        revision = revisions.add(job.user, job.project, comparison, pieces, sized, **fields)
        Job.objects.filter(pk=job.pk).update(revision=revision)

    return store
