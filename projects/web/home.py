"""The firm's projects, and the ways to start one."""

from __future__ import annotations

from typing import Any
from uuid import UUID

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from geotech.records import InputError, say
from projects.accounts.own import member
from projects.refusals import telling_refusals
from projects.services import catalogue, imports
from projects.web.imports import files

PROJECTS_ON_A_PAGE = 30


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    return _home(request)


@require_POST
def start(request: HttpRequest) -> HttpResponse:
    """From an example, from a grid, or empty."""
    example = request.POST.get("example")
    project = catalogue.create(member(request), catalogue.translated_example(example) if example else {})
    return redirect("project_grid" if "grid" in request.POST else "project", project.pk)


@require_http_methods(["GET", "HEAD", "POST"])
def start_from_files(request: HttpRequest) -> HttpResponse:
    """Files that cannot be read leave no project behind. A project file needs no preview: it replaces nothing."""
    if request.method != "POST":
        # A refusal is shown at this address, and a change of language comes back to it.
        return redirect("home")
    user = member(request)
    try:
        batch, reading = files.stage(request, None)
    except InputError as error:
        return _home(request, files.refusal(error), status=400)
    if reading.project is not None and reading.ready:
        with telling_refusals(request):
            imports.accept(user, batch, found=reading)
            return redirect("project", batch.project_id)
    request.session[files.STARTED_FOR_FILES] = str(batch.project_id)
    return redirect("import", batch.pk)


@require_POST
def duplicate(request: HttpRequest, id: UUID) -> HttpResponse:
    user = member(request)
    with telling_refusals(request, done=say("workspace.duplicated")):
        id = catalogue.duplicate(user, catalogue.get(user, id)).pk
    return redirect("project", id)


@require_POST
def archive(request: HttpRequest, id: UUID) -> HttpResponse:
    with telling_refusals(request, done=say("workspace.archived")):
        catalogue.archive(member(request), catalogue.get(member(request), id))
    return redirect("home")


@require_POST
def restore(request: HttpRequest, id: UUID) -> HttpResponse:
    with telling_refusals(request, done=say("workspace.restored")):
        catalogue.archive(member(request), catalogue.get(member(request), id), archived=False)
    return redirect("project", id)


def _home(request: HttpRequest, more: dict[str, Any] | None = None, status: int = 200) -> HttpResponse:
    words, archived = request.GET.get("q", "")[:200], bool(request.GET.get("archived"))
    found = catalogue.search(member(request), words, archived=archived)
    context = {
        "projects": Paginator(found, PROJECTS_ON_A_PAGE).get_page(request.GET.get("page")),
        "words": words,
        "archived": archived,
        "examples": catalogue.EXAMPLES,
    }
    return render(request, "workspace/home.html", context | (more or {}), status=status)
