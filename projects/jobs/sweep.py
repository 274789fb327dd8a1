"""Recover the jobs that a dead worker or a restarted queue dropped, and clear away what is old. Every worker sweeps."""

from __future__ import annotations

import logging
from datetime import timedelta

from django.conf import settings
from django.contrib.sessions.models import Session
from django.db.models import Expression
from django.db.models.functions import Now
from django_tasks_db.models import DBTaskResult

from geotech.records import Problem, say
from projects.jobs import runner
from projects.models import Edit, HandledRequest, Import, Invitation, Job, JobState, Worker

MOST_ATTEMPTS = 3
KEPT_FOR = timedelta(days=30)
"""Ended jobs, idempotency keys, the edits that an open form is merged with, and previews that were never accepted."""

log = logging.getLogger(__name__)


def live_workers() -> int:
    return Worker.objects.filter(seen_at__gte=_quiet_since()).count()


def announce(name: str) -> None:
    if not Worker.objects.filter(name=name).update(seen_at=Now()):
        Worker.objects.create(name=name, seen_at=Now())


def retire(name: str) -> None:
    Worker.objects.filter(name=name).delete()


def recover() -> None:
    """Times are the database's, so the machines' clocks need not agree."""
    quiet = Job.objects.filter(seen_at__lt=_quiet_since())
    dropped = quiet.filter(state=JobState.RUNNING)
    runner.fail(dropped.filter(attempt__gte=MOST_ATTEMPTS), [Problem(say("job.gave_up", count=MOST_ATTEMPTS))])
    if count := dropped.filter(attempt__lt=MOST_ATTEMPTS).update(state=JobState.QUEUED):
        log.warning("%d job(s) lost their worker and are queued again", count)
    waiting = quiet.filter(state=JobState.QUEUED)
    # Any message serves any job, so a lost one shows only as a worker that is idle while jobs wait.
    if Job.objects.filter(state=JobState.RUNNING).count() >= max(live_workers(), 1):
        return
    for id in waiting.order_by("created_at").values_list("pk", flat=True):
        if waiting.filter(pk=id).update(seen_at=Now()):
            runner.send(id)


def tidy() -> None:
    Job.objects.filter(finished_at__lt=Now() - KEPT_FOR).delete()
    Import.objects.filter(state=Import.State.PREVIEWED, created_at__lt=Now() - KEPT_FOR).delete()
    HandledRequest.objects.filter(at__lt=Now() - KEPT_FOR).delete()
    Edit.objects.filter(at__lt=Now() - KEPT_FOR).delete()
    Invitation.objects.filter(expires_at__lt=Now()).delete()
    Session.objects.filter(expire_date__lt=Now()).delete()
    Worker.objects.filter(seen_at__lt=_quiet_since()).delete()
    DBTaskResult.objects.filter(enqueued_at__lt=Now() - timedelta(days=1)).delete()


def _quiet_since() -> Expression:
    return Now() - timedelta(seconds=settings.JOB_SILENCE_S)
