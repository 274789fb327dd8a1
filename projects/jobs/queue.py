"""Ask for long work, follow it and cancel it. Asking twice for work that is still pending gives the same job."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.db.models.functions import Now

from geotech.project import dump_project, parse_project
from geotech.records import InputError, Line, Model, say, validate
from geotech.records.messages import LANGUAGES
from projects.jobs import runner, sweep
from projects.models import IdempotencyKey, Job, JobState, Project, Revision, User
from projects.models.jobs import PENDING
from projects.services import books, catalogue, contents, documents, revisions, studies
from projects.services.access import hold_project, lock_project, one, require_editor
from projects.services.digests import digest
from projects.services.errors import BusyError, RefusedError

MOST_PENDING = 200
"""For one firm."""

MOST_WAITING = 8
"""Requests that wait for a job, in one web process. Each holds a thread, and pages need the others."""

_waiting = threading.BoundedSemaphore(MOST_WAITING)


class ComparisonTerms(Model):
    note: Line = ""


def visible(user: User) -> QuerySet[Job]:
    return Job.objects.filter(project__firm_id=user.firm_id).defer("inputs")


def get(user: User, id: Any) -> Job:
    return one(visible(user), id)


def pending(project: Project) -> QuerySet[Job]:
    return project.jobs.filter(state__in=PENDING).defer("inputs")


def compare(user: User, project: Project, note: str = "", key: str = "") -> Job:
    """Compare the project as it stands now. Raises InputError at once if it lacks boreholes, columns or loads."""
    note = validate(ComparisonTerms, {"note": note}).note
    return _submit(user, key, ["comparison", project.pk, note], lambda: _comparison(user, project, note))


def compare_file(user: User, data: Any, key: str = "") -> Job:
    """The revision goes to the firm's project that holds this very file at the shipped prices, or to a new one."""
    require_editor(user)
    valid = parse_project(data)
    valid.refuse_incomplete()
    version = contents.version_of(dump_project(valid))

    def make() -> Job:
        same = catalogue.visible(user).filter(version=version, archived_at=None, price_book=None).first()
        job = _comparison(user, same, "") if same else None
        # It may have been edited between our finding it and our locking it.
        if job is None or job.arguments["project_version"] != version:
            job = _comparison(user, catalogue.create(user, data), "")
        return job

    return _submit(user, key, ["file", version], make)


def study(user: User, revision: Revision, kind: str, key: str = "") -> Job:
    """When the job is done, `studies.stored` has it."""
    studies.find_kind(kind)

    def make() -> Job:
        lock_project(user, revision.project)
        if not revision.studies.filter(kind=kind).exists():
            studies.require_same_engine(revision)
        return Job(kind=kind, user=user, project=revision.project, revision=revision)

    return _submit(user, key, [kind, revision.pk], make)


def document(user: User, revision: Revision, kind: str, language: str, key: str = "") -> Job:
    """Any member may ask. When the job is done, `documents.stored` has it."""
    arguments = {"kind": documents.find_kind(kind).name, "language": language}

    def make() -> Job:
        hold_project(revision.project_id)
        edition = documents.edition(revision)
        return Job(
            kind="document", user=user, project=revision.project, revision=revision, arguments=arguments, inputs=edition
        )

    return _submit(user, key, ["document", revision.pk, arguments], make)


def issue(user: User, revision: Revision) -> None:
    """Issue a revision, and have its report ready before a client asks. With a full queue, that waits until they do."""
    revisions.issue(user, revision)
    try:
        for language in LANGUAGES:
            document(user, revision, "pdf", language)
    except BusyError:
        return


def cancel(user: User, job: Job) -> None:
    """It stores nothing, and its worker is free within seconds. A job that has already ended stays as it is."""
    if job.user_id != user.pk:
        require_editor(user)
    Job.objects.filter(pk=job.pk, state__in=PENDING).update(state=JobState.CANCELLED, finished_at=Now(), inputs=None)
    _refresh(job)


def wait(job: Job, seconds: float) -> None:
    """Until it ends or the time is up, unless too many wait already. With no worker alive, the caller does the work."""
    if not _waiting.acquire(blocking=False):
        return
    try:
        deadline, pause = time.monotonic() + seconds, 0.02
        while job.is_pending and time.monotonic() < deadline:
            if job.state == JobState.QUEUED and not sweep.live_workers():
                runner.run(str(job.pk))
            else:
                time.sleep(pause)
                pause = min(1.2 * pause, 0.25)
            _refresh(job)
    finally:
        _waiting.release()


def error_of(job: Job) -> InputError:
    """Why a job failed, with its places."""
    return InputError(runner.PROBLEMS.validate_python(job.problems))


def _comparison(user: User, project: Project, note: str) -> Job:
    lock_project(user, project)
    now = contents.read(project)
    now.valid.refuse_incomplete()
    book = books.read(project.price_book)
    arguments = {"note": note, "project_version": project.version, "book_version": books.version_of(project.price_book)}
    inputs = {"project": now.data, "book": book}
    return Job(kind="comparison", user=user, project=project, arguments=arguments, inputs=inputs)


def _submit(user: User, key: str, request: Any, make: Callable[[], Job]) -> Job:
    """`make` locks the project and gives an unsaved job."""
    with transaction.atomic():
        User.objects.select_for_update(no_key=True).only("id").get(pk=user.pk)
        if key and (known := IdempotencyKey.objects.filter(user=user, key=key).first()):
            if known.request != digest(request):
                raise RefusedError(say("job.key_reused"), ("Idempotency-Key",))
            return get(user, known.job_id)
        job = make()
        job.fingerprint = digest([job.kind, job.revision_id, job.arguments, job.inputs])
        same = pending(job.project).filter(fingerprint=job.fingerprint).first()
        if same is None:
            if visible(user).filter(state__in=PENDING).count() >= MOST_PENDING:
                raise BusyError(say("job.busy", most=MOST_PENDING))
            job.seen_at = Now()
            job.save(force_insert=True)
        job = same or job
        if key:
            IdempotencyKey.objects.create(user=user, key=key, request=digest(request), job=job)
    if same is None:
        runner.send(job.pk)
    return get(user, job.pk)


def _refresh(job: Job) -> None:
    job.refresh_from_db(fields=["state", "done", "total", "problems", "revision", "finished_at"])
