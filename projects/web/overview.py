"""The project's own screen, and the comparison that is started from it."""

from __future__ import annotations

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from projects import reports
from projects.accounts.own import member
from projects.jobs import queue, sweep
from projects.language import phrase
from projects.models import Job, JobState, Project
from projects.refusals import MOST_TOLD, telling_refusals
from projects.services import catalogue, contents, documents, imports, revisions, sizes
from projects.web.inputs import panels, summaries
from projects.web.inputs.sections import address_of
from projects.web.navigation import back_or
from projects.web.project_page import show_project


@require_safe
def overview(request: HttpRequest, id: UUID) -> HttpResponse:
    user = member(request)
    project = catalogue.get(user, id)
    now = contents.read(project)
    checklist = summaries.checklist(now)
    revision = project.revisions.first()
    outcome = revision.outcome if revision else {"options": []}
    outcomes = [{**each, "title": summaries.title_of(each["name"], each["kind"])} for each in outcome["options"]]
    outcomes.sort(key=lambda each: (not each["passes"], not each["total_cost"], each["total_cost"]))
    job = queue.visible(user).filter(project=project, kind="comparison").first()
    context = {
        "checklist": checklist,
        "lacks_ground": checklist[0].state == "missing",
        "lacks_loads": checklist[1].state == "missing",
        "lacking_hazard": summaries.lacking_hazard(now.valid),
        "revision": revision,
        "is_outdated": revision is not None and revisions.is_outdated(revision),
        "outcomes": outcomes,
        "recommended": next((each["title"] for each in outcomes if each["name"] == outcome["recommended"]), ""),
        "is_stale": revision is not None and (revisions.is_stale(revision) or revisions.is_outdated(revision)),
        "job": job if job and job.is_pending else None,
        "failures": _failures(project, job),
        "waiting": imports.visible(user).filter(project=project, state="previewed").first(),
        "plan": panels.plan(now.data),
        "ground": panels.ground(now.valid.boreholes[:3], in_full=False),
    }
    return show_project(request, "workspace/overview.html", project, "overview", context)


@require_POST
def compare(request: HttpRequest, id: UUID) -> HttpResponse:
    project = catalogue.get(member(request), id)
    with telling_refusals(request):
        note, size_again = request.POST.get("note", ""), "size_again" in request.POST
        job = queue.compare(member(request), project, note, awaited=True, size_again=size_again)
        return redirect("job_result", job.pk)
    return redirect("project", id)


@require_safe
def job_result(request: HttpRequest, id: UUID) -> HttpResponse:
    """The comparison once it is there. Until then, or if it failed, the project's screen tells how it stands."""
    job = queue.get(member(request), id)
    is_there = job.state == JobState.DONE and job.revision_id
    return redirect("revision", job.revision_id) if is_there else redirect("project", job.project_id)


@require_safe
def job_status(request: HttpRequest, id: UUID) -> JsonResponse:
    job = queue.get(member(request), id)
    text = phrase(f"job.state.{job.state}") + (
        f" · {job.percent}%" if job.state == JobState.RUNNING and job.percent else ""
    )
    has_worker = job.state != JobState.QUEUED or bool(sweep.live_workers())
    status = {"pending": job.is_pending, "state": job.state, "percent": job.percent}
    return JsonResponse({**status, "text": text, "has_worker": has_worker})


@require_POST
def job_cancel(request: HttpRequest, id: UUID) -> HttpResponse:
    job = queue.get(member(request), id)
    was_pending, is_taken_back = job.is_pending, queue.cancel(member(request), job)
    if job.state != JobState.CANCELLED:
        messages.warning(request, phrase("workspace.cancelled:late"))
    elif is_taken_back:
        messages.success(request, phrase("workspace.cancelled:pin"))
    elif was_pending and "pin" in job.arguments:
        messages.warning(request, phrase("workspace.cancelled:pin_stays"))
    else:
        messages.success(request, phrase("workspace.cancelled"))
    page = reverse("revision", args=[job.revision_id]) if job.revision_id else reverse("project", args=[job.project_id])
    return redirect(back_or(request, page))


@require_safe
def export(request: HttpRequest, id: UUID) -> HttpResponse:
    project = catalogue.get(member(request), id)
    content = sizes.as_file(contents.read(project).exported())
    return documents.attachment(content, reports.download_name(project.name, "pondasi", "json"), "application/json")


def _failures(project: Project, job: Job | None) -> list[dict[str, Any]]:
    """Why the last comparison failed, for as long as the inputs are those that it had."""
    if not job or job.state != JobState.FAILED or job.arguments.get("project_version") != project.version:
        return []
    return [
        {"name": each.name, "message": each.message, "address": address_of(project, each.path) if each.path else ""}
        for each in queue.error_of(job).problems[:MOST_TOLD]
    ]
