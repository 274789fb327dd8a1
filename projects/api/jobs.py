"""Jobs: long work, followed and cancelled."""

from __future__ import annotations

from collections.abc import Callable
from uuid import UUID

from django.http import HttpResponse
from django.urls import reverse

from geotech.records import say
from projects.accounts.errors import refuse, worded
from projects.api.operation import Call, answer, operation
from projects.api.shapes import Fault, JobStatus, Page, Paging, page
from projects.jobs import queue
from projects.models import Job, JobState
from projects.services.errors import RefusedError

LONGEST_WAIT_S = 300
_OUR_FAULTS = ("job.broke", "job.gave_up")


def outcome(call: Call, job: Job, finished: Callable[[Job], HttpResponse]) -> HttpResponse:
    """Wait for the job and answer with what it made, or answer 202 where the caller prefers that or must."""
    if "respond-async" in call.request.headers.get("Prefer", "").lower():
        return _accepted(job)
    queue.wait(job, LONGEST_WAIT_S)
    if job.state == JobState.CANCELLED:
        raise RefusedError(say("api.cancelled"))
    if job.state == JobState.FAILED:
        error = queue.error_of(job)
        if (message := error.problems[0].message).code in _OUR_FAULTS:
            return refuse(call.request, 500, message)
        # Only a comparison is made from what the caller sent. A study or a document fails on what is stored.
        raise error if job.kind == "comparison" else RefusedError(error.problems)
    return _accepted(job) if job.is_pending else finished(job)


@operation("GET", "jobs/", answer=Page[JobStatus], query=Paging)
def list_jobs(call: Call) -> object:
    """The firm's jobs of the last 30 days, newest first."""
    return page(_status, queue.visible(call.user), call.query(Paging))


@operation("GET", "jobs/<uuid:id>/", answer=JobStatus)
def get_job(call: Call, id: UUID) -> object:
    """A job's state and progress."""
    return _status(queue.get(call.user, id))


@operation("POST", "jobs/<uuid:id>/cancel/", answer=JobStatus)
def cancel_job(call: Call, id: UUID) -> object:
    """Cancel a job. One that has ended stays as it is."""
    job = queue.get(call.user, id)
    queue.cancel(call.user, job)
    return _status(job)


def _accepted(job: Job) -> HttpResponse:
    return answer(_status(job), 202, location=reverse("api_get_job", args=[job.pk]))


def _status(job: Job) -> JobStatus:
    faults = [Fault(**each) for each in worded(queue.error_of(job).problems)]
    result = _result(job) if job.state == JobState.DONE else None
    return JobStatus.of(job, comparison_id=job.revision_id, result=result, errors=faults)


def _result(job: Job) -> str:
    if job.kind == "comparison":
        return reverse("api_get_comparison", args=[job.revision_id])
    if job.kind == "reading":
        return reverse("api_get_import", args=[job.arguments["import"]])
    if job.kind == "document":
        address = reverse("api_get_document", args=[job.revision_id, job.arguments["kind"]])
        units = f"&units={job.arguments['units']}" if "units" in job.arguments else ""
        return f"{address}?lang={job.arguments['language']}{units}"
    return reverse("api_get_study", args=[job.revision_id, job.kind])
