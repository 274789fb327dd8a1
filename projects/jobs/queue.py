"""Ask for long work, follow it and cancel it. Asking twice for work that is still pending gives the same job."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any, NamedTuple

from django.db import transaction
from django.db.models import QuerySet
from django.db.models.functions import Now

from geotech.records import InputError, Line, Model, say, validate
from geotech.records.messages import LANGUAGES
from projects.jobs import runner, sweep
from projects.language import current_language
from projects.models import IdempotencyKey, Import, Job, JobState, Project, Revision, User
from projects.models.jobs import PENDING
from projects.services import books, catalogue, contents, documents, judgements, revisions, scans, studies
from projects.services.access import check_may_change, hold_firm, hold_project, lock_project, one, require_editor
from projects.services.digests import digest
from projects.services.errors import BusyError, RefusedError
from projects.units import SI

MOST_PENDING = 200
"""For one firm."""

ROOM_FOR_PEOPLE = 20
"""So many more may be asked for on the pages, so that a firm's own batch does not shut its members out."""

MOST_WAITING = 8
"""Requests that wait for a job, in one web process. Each holds a thread, and pages need the others."""

_waiting = threading.BoundedSemaphore(MOST_WAITING)


class ComparisonTerms(Model):
    """A project that differs from its last revision only in its waivers or decision keeps that revision's designs,
    unless `size_again` is true.
    """

    note: Line = ""
    size_again: bool = False


class Pin(NamedTuple):
    """The project's versions before and after it, and what it changed, in each language."""

    was: str
    became: str
    notes: dict[str, str]


def visible(user: User) -> QuerySet[Job]:
    return Job.objects.filter(project__firm_id=user.firm_id).defer("inputs")


def get(user: User, id: Any) -> Job:
    return one(visible(user), id)


def pending(project: Project) -> QuerySet[Job]:
    return project.jobs.filter(state__in=PENDING).defer("inputs")


def compare(
    user: User, project: Project, note: str = "", key: str = "", *, awaited: bool = False, size_again: bool = False
) -> Job:
    """Compare the project as it stands now. Raises InputError at once if it lacks boreholes, columns or loads."""
    note = validate(ComparisonTerms, {"note": note}).note
    terms = {"size_again": True} if size_again else {}
    request = ["comparison", project.pk, note, *terms]
    known = _sent_before(user, key, request)
    return known or _submit(user, key, request, _comparison(user, project, note, **terms), awaited)


def judge(user: User, revision: Revision, edit: judgements.Edit, key: str = "", request: Any = None) -> Job:
    """Store a waiver or a decision, or withdraw one, and make the next revision from this one with no search.

    `request` is what a caller's `key` stands for. Raises InputError.
    """
    request = ["judgement", revision.pk, request]
    if known := _sent_before(user, key, request):
        return known
    judgements.save(user, revision, edit)
    return _submit(user, key, request, _comparison(user, revision.project, "", judged=True), awaited=True)


def compare_pinned(user: User, project: Project, pin: Pin) -> Job:
    """Compare a project whose option has just been pinned. Cancelling the job takes the pin back."""
    try:
        make = _comparison(user, project, pin.notes[current_language()], notes=pin.notes, pin=[pin.was, pin.became])
        return _submit(user, "", None, make, awaited=True)
    except InputError:
        contents.take_back(user, project, pin.was, pin.became)
        raise


def compare_file(user: User, data: Any, key: str = "") -> Job:
    """The revision goes to the firm's project that holds this very file and its prices, or to a new one."""
    require_editor(user)
    new = catalogue.prepare(user.firm_id, data)
    new.valid.refuse_incomplete()
    version = new.project.version

    def make() -> Job:
        book = books.adopt(user, new.book) if new.book else None
        same = catalogue.visible(user).filter(version=version, archived_at=None, price_book=book)
        project = same.select_for_update(no_key=True).first() or catalogue.insert(user, new, book)
        return _comparison_job(user, project, version, new.data, "", size_again=True)

    return _submit(user, key, ["file", version, *([new.book] if new.book else [])], make)


def study(user: User, revision: Revision, kind: str, key: str = "", *, awaited: bool = False) -> Job:
    """When the job is done, `studies.stored` has it."""
    studies.find_kind(kind)

    def make() -> Job:
        lock_project(user, revision.project)
        if not revision.studies.filter(kind=kind).exists():
            studies.require_same_engine(revision)
        return Job(kind=kind, user=user, project=revision.project, revision=revision)

    return _submit(user, key, [kind, revision.pk], make, awaited)


def document(
    user: User,
    revision: Revision,
    kind: str,
    language: str,
    key: str = "",
    *,
    awaited: bool = False,
    units: str = SI.key,
) -> Job:
    """Any member may ask. When the job is done, `documents.stored` has it."""
    arguments = {"kind": documents.find_kind(kind).name, "language": language}
    arguments |= {} if units == SI.key else {"units": units}

    def make() -> Job:
        hold_project(revision.project_id)
        edition = documents.edition(revision)
        return Job(
            kind="document", user=user, project=revision.project, revision=revision, arguments=arguments, inputs=edition
        )

    return _submit(user, key, ["document", revision.pk, arguments], make, awaited)


def read_scans(user: User, batch: Import, waiting: Mapping[int, Sequence[int]]) -> Job:
    """Recognise these pages of an import's files. When the job is done, its preview has them."""

    def make() -> Job:
        lock_project(user, batch.project)
        return Job(kind=scans.KIND, user=user, project=batch.project, arguments=scans.arguments(batch, waiting))

    return _submit(user, "", None, make, awaited=True)


def issue(user: User, revision: Revision, known: Collection[str] | None = None, **shown: str) -> None:
    """Issue a revision, and have its report ready before a client asks. With a full queue, that waits until they do."""
    revisions.issue(user, revision, known, **shown)
    try:
        for language in LANGUAGES:
            document(user, revision, "pdf", language)
    except BusyError:
        return


def cancel(user: User, job: Job) -> bool:
    """It stores nothing, and its worker is free within seconds. A job that has already ended stays as it is.

    Says whether a pin that the job was asked for has been taken back.
    """
    if job.user_id != user.pk:
        require_editor(user)
    pending = Job.objects.filter(pk=job.pk, state__in=PENDING)
    is_stopped = pending.update(state=JobState.CANCELLED, finished_at=Now(), inputs=None)
    _refresh(job)
    pin = job.arguments.get("pin")
    return bool(is_stopped and pin and contents.take_back(user, job.project, *pin))


def wait(job: Job, seconds: float) -> None:
    """Until it ends or the time is up, unless too many wait already. With no worker alive, the caller does the work."""
    if not _waiting.acquire(blocking=False):
        return
    try:
        if job.is_pending:
            _put_ahead(job)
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


def _comparison(user: User, project: Project, note: str, **more: Any) -> Callable[[], Job]:
    """The project is read before any lock is taken."""
    check_may_change(user, project)
    now = contents.read(project)
    now.valid.refuse_incomplete()
    job = _comparison_job(user, project, project.version, now.data, note, **more)

    def make() -> Job:
        lock_project(user, project)
        return job

    return make


def _comparison_job(user: User, project: Project, version: str, data: Any, note: str, **more: Any) -> Job:
    inputs = {"project": data, "book": books.read(project.price_book)}
    arguments = {"note": note, "project_version": version, "book_version": books.version_of(project.price_book), **more}
    job = Job(kind="comparison", user=user, project=project, arguments=arguments, inputs=inputs)
    job.fingerprint = digest([job.kind, arguments])
    return job


def _sent_before(user: User, key: str, request: Any) -> Job | None:
    known = IdempotencyKey.objects.filter(user=user, key=key).first() if key else None
    if known and known.request != digest(request):
        raise RefusedError(say("job.key_reused"), ("Idempotency-Key",))
    return get(user, known.job_id) if known else None


def _submit(user: User, key: str, request: Any, make: Callable[[], Job], awaited: bool = False) -> Job:
    """`make` locks the project and gives an unsaved job. It is quick, since the firm's other requests wait for it."""
    with transaction.atomic():
        hold_firm(user)
        if known := _sent_before(user, key, request):
            return known
        job = make()
        job.fingerprint = job.fingerprint or digest([job.kind, job.revision_id, job.arguments, job.inputs])
        same = pending(job.project).filter(fingerprint=job.fingerprint).first()
        if same is None:
            if visible(user).filter(state__in=PENDING).count() >= MOST_PENDING + awaited * ROOM_FOR_PEOPLE:
                raise BusyError(say("job.busy", most=MOST_PENDING))
            job.seen_at, job.awaited = Now(), awaited
            job.save(force_insert=True)
        elif awaited:
            _put_ahead(same)
        job = same or job
        if key:
            IdempotencyKey.objects.create(user=user, key=key, request=digest(request), job=job)
    if same is None:
        runner.send(job.pk)
    return get(user, job.pk)


def _put_ahead(job: Job) -> None:
    Job.objects.filter(pk=job.pk, state=JobState.QUEUED, awaited=False).update(awaited=True)


def _refresh(job: Job) -> None:
    job.refresh_from_db(fields=["state", "done", "total", "problems", "revision", "finished_at"])
