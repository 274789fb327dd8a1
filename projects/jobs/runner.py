"""Run one job: claim it, watch over it, and end it exactly once."""

from __future__ import annotations

import logging
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.conf import settings
from django.db import connection, transaction
from django.db.models import QuerySet
from django.db.models.functions import Now
from django_tasks import task
from pydantic import TypeAdapter

from costing.comparison import Progress
from geotech.records import InputError, Problem, SolveError, say
from projects.jobs import turns, work
from projects.models import Job, JobState
from projects.services.access import hold_project
from projects.services.errors import DATABASE_AWAY

PROBLEMS = TypeAdapter(list[Problem])

stuck = threading.Event()
"""Set when work goes on although its job has ended or passed to another. Only ending the process can stop it."""

_PROGRESS_EVERY_S = 0.3
_HEARTBEAT_EVERY_S = 0.5
_TIME_TO_STOP_S = 1.0

log = logging.getLogger(__name__)


class _StoppedError(BaseException):
    """The job has ended, or passed to another worker. No `except Exception` in a design may swallow this."""


@task()
def run_job(id: str) -> None:
    """A message only says that there is one more job to do. The worker takes the one whose turn it is."""
    if settings.JOBS_INLINE:
        run(id)
        return
    while (due := turns.next_job()) and not run(str(due)):
        pass


def send(id: Any) -> None:
    """Tell a worker. If the queue is away the job is not lost: the sweep sends it again."""

    def enqueue() -> None:
        try:
            run_job.enqueue(str(id))
        except Exception as error:
            log.warning("Job %s is stored but could not be sent to the queue: %s", id, error)

    if settings.HUEY:
        # Redis is no part of a caller's transaction, so its message could arrive before the job can be seen.
        transaction.on_commit(enqueue)
    else:
        enqueue()


def run(id: str) -> bool:
    """Only the one that wins the claim does anything, and says so."""
    queued = Job.objects.filter(pk=id, state=JobState.QUEUED)
    job = queued.first()
    if job is None:
        return False
    attempt = job.attempt + 1
    claimed = {"state": JobState.RUNNING, "attempt": attempt, "done": 0, "seen_at": Now(), "started_at": Now()}
    if not queued.filter(attempt=job.attempt).update(**claimed):
        return False
    claim = Job.objects.filter(pk=id, state=JobState.RUNNING, attempt=attempt)
    started = time.monotonic()
    log.info("Job %s (%s) started, attempt %d", id, job.kind, attempt)
    with _watched(claim):
        outcome = _attempt(job, claim)
    log.info("Job %s (%s) %s after %.1f s", id, job.kind, outcome, time.monotonic() - started)
    return True


def fail(jobs: QuerySet[Job], problems: list[Problem]) -> int:
    worded = PROBLEMS.dump_python(problems, mode="json")
    return jobs.update(state=JobState.FAILED, problems=worded, finished_at=Now(), inputs=None)


def _attempt(job: Job, claim: QuerySet[Job]) -> str:
    try:
        store = work.prepare(job, _progress(claim))
        with transaction.atomic():
            hold_project(job.project_id)
            if not claim.update(state=JobState.DONE, finished_at=Now(), inputs=None):
                return "stopped"
            store()
        return "done"
    except _StoppedError:
        return "stopped"
    except DATABASE_AWAY as error:
        return f"lost the database ({error}) and is left for the sweep"
    except InputError as error:
        fail(claim, error.problems)
    except SolveError as error:
        fail(claim, [Problem(error.message)])
    except Exception:
        log.exception("Job %s broke", job.pk)
        fail(claim, [Problem(say("job.broke", id=str(job.pk)))])
    return "failed"


def _progress(claim: QuerySet[Job]) -> Progress:
    last = -_PROGRESS_EVERY_S

    def report(done: int, total: int) -> None:
        nonlocal last
        if time.monotonic() - last < _PROGRESS_EVERY_S:
            return
        last = time.monotonic()
        if not claim.update(done=done, total=total, seen_at=Now()):
            raise _StoppedError

    return report


@contextmanager
def _watched(claim: QuerySet[Job]) -> Iterator[None]:
    """From a thread, since one step of a design can outlast both the silence that is allowed and a user's patience."""
    ended = threading.Event()
    # Inside a caller's transaction no other connection can see the claim, so there is nothing to watch.
    if not connection.in_atomic_block:
        threading.Thread(target=_watch, args=(claim, ended), name="heartbeat", daemon=True).start()
    try:
        yield
    finally:
        ended.set()


def _watch(claim: QuerySet[Job], ended: threading.Event) -> None:
    deadline, is_ours = time.monotonic() + settings.JOB_LIMIT_S, True
    while is_ours and not ended.wait(_HEARTBEAT_EVERY_S):
        try:
            if time.monotonic() > deadline:
                fail(claim, [Problem(say("job.too_long", seconds=settings.JOB_LIMIT_S))])
            is_ours = bool(claim.update(seen_at=Now()))
        except DATABASE_AWAY as error:
            log.warning("A heartbeat was missed: %s", error)
            connection.close()
    connection.close()
    if not ended.wait(_TIME_TO_STOP_S):
        stuck.set()
