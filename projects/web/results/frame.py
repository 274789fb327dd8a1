"""What every page of a revision shares: its frame, and the long work that was asked for from it."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import Any, TypeVar
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from geotech.records import InputError
from projects.accounts.own import member
from projects.jobs import queue
from projects.language import current_language
from projects.models import Job, JobState, Revision
from projects.refusals import MOST_TOLD
from projects.reports.restating import restated
from projects.services import revisions
from projects.units import SI, Units
from projects.web.project_page import can_change, show_project

T = TypeVar("T")


def revision_for(request: HttpRequest, id: UUID) -> Revision:
    return revisions.get(member(request), id)


def followed_job(request: HttpRequest) -> Job | None:
    """A page is given `?job=` to show how the work that it asked for is getting on."""
    return queue.get(member(request), request.GET["job"]) if request.GET.get("job") else None


def if_needed(make: Callable[[], T]) -> Callable[[], T]:
    """For a cached part of a page. A template calls it where it is used, so it is made once, or not at all."""
    return cache(make)


def in_own_units(request: HttpRequest, result: T) -> T:
    return restated(result, Units.chosen_by(member(request)))


def units_context(request: HttpRequest) -> dict[str, Any]:
    """A part of a page that is cached is kept for each language and choice of units."""
    units = Units.chosen_by(member(request))
    return {"switches": units.switches(), "units": units, "is_si": units == SI, "drawn_in": (current_language(), units)}


def show(request: HttpRequest, template: str, revision: Revision, status: int = 200, **context: Any) -> HttpResponse:
    project, job = revision.project, followed_job(request)
    frame = {
        "view": template,
        "revision": revision,
        "latest": project.revisions.values("pk", "number").first(),
        "stale": revisions.is_stale(revision),
        "outdated": revisions.is_outdated(revision),
        "job": job,
        "job_faults": faults(queue.error_of(job)) if job and job.state == JobState.FAILED else [],
        **units_context(request),
    }
    return show_project(request, f"pages/{template}.html", project, "results", frame | context, status)


def show_part(request: HttpRequest, part: str, revision: Revision, **context: Any) -> HttpResponse:
    """A part that a page opens in place asks for itself `?alone`. Followed as a link, it has a page of its own."""
    if "alone" in request.GET:
        frame = {"revision": revision, "can_change": can_change(member(request), revision.project)}
        return render(request, f"pages/{part}.html", frame | units_context(request) | context)
    return show(request, "part", revision, part=f"pages/{part}.html", **context)


def faults(error: InputError) -> list[str]:
    language = current_language()
    return [f"{each.name}: " * bool(each.name) + each.message.text(language) for each in error.problems[:MOST_TOLD]]
