"""Dropped files: their preview, accepting and undoing them, the originals, and templates to fill in."""

from __future__ import annotations

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from geotech.project import Project as ValidProject
from geotech.records import InputError, say
from projects import readers, reports
from projects.accounts.own import member
from projects.document_kinds import EXCEL
from projects.jobs import queue
from projects.language import current_language, phrase
from projects.models import Import, Project
from projects.refusals import MOST_TOLD, telling_refusals
from projects.services import catalogue, documents, imports, scans
from projects.services.access import require_editor
from projects.services.differences import Difference
from projects.web.forms.cells import Cells
from projects.web.forms.wording import in_words
from projects.web.imports.preview import understood
from projects.web.project_page import show_project

MOST_LISTED = 100
STARTED_FOR_FILES = "started_for_files"
"""In the session: the project that was made only to hold files dropped on the home page."""


def stage(request: HttpRequest, project: Project | None) -> tuple[Import, readers.Reading]:
    """The dropped files, for this project or a new one. Raises InputError."""
    batch, reading = imports.stage(member(request), project, _dropped(request), request.POST.get("kind", ""))
    _read_scans(request, batch, reading)
    return batch, reading


def refusal(error: InputError) -> dict[str, Any]:
    """For the drop zone, which then offers to be told the kind."""
    return {"refused": [each.text(current_language()) for each in error.problems[:MOST_TOLD]], "kinds": readers.KINDS}


@require_http_methods(["GET", "HEAD", "POST"])
def files(request: HttpRequest, id: UUID) -> HttpResponse:
    user = member(request)
    project = catalogue.get(user, id)
    refused = {}
    if request.method == "POST":
        try:
            return redirect("import", stage(request, project)[0].pk)
        except InputError as error:
            refused = refusal(error)
    context = {"batches": imports.visible(user).filter(project=project)[:MOST_LISTED], "templates": readers.TEMPLATES}
    return show_project(request, "workspace/files.html", project, "files", context | refused, 400 if refused else 200)


@require_http_methods(["GET", "HEAD", "POST"])
def preview(request: HttpRequest, id: UUID) -> HttpResponse:
    """A correction is always previewed before it can be accepted."""
    user = member(request)
    batch = imports.get(user, id)
    name, reading = request.POST.get("name", "").strip(), None
    if request.method == "POST":
        require_editor(user)
        answers, kind = _answers(request), request.POST.get("kind", batch.kind)
        with telling_refusals(request):
            if "read_scans" in request.POST:
                _read_scans(request, batch, imports.reading(batch))
                return redirect("import", batch.pk)
            if answers or kind != batch.kind:
                reading = imports.answer(user, batch, answers if kind == batch.kind else {}, kind)
            elif "accept" in request.POST:
                imports.accept(user, batch, name)
                messages.success(request, phrase("workspace.import_accepted"))
                return redirect("project", batch.project_id)
    if batch.state != Import.State.PREVIEWED:
        return redirect("project_files", batch.project_id)
    context = {"batch": batch, "kinds": readers.KINDS, "name": name}
    return show_project(request, "workspace/import.html", batch.project, "files", context | understood(batch, reading))


@require_safe
def page(request: HttpRequest, id: UUID, position: int, number: int) -> HttpResponse:
    picture = scans.picture(imports.get(member(request), id), position, number)
    return HttpResponse(picture, content_type="image/jpeg", headers={"Cache-Control": "private, max-age=86400"})


@require_POST
def add(request: HttpRequest, id: UUID) -> HttpResponse:
    """Such as the coordinates that some reactions lack. All the files are then read afresh."""
    batch = imports.get(member(request), id)
    with telling_refusals(request):
        _read_scans(request, batch, imports.add(member(request), batch, _dropped(request)))
    return redirect("import", id)


@require_POST
def undo(request: HttpRequest, id: UUID) -> HttpResponse:
    """Where that would lose later edits, it names them and asks first."""
    batch = imports.get(member(request), id)
    with telling_refusals(request):
        try:
            imports.undo(member(request), batch, "lose_edits" in request.POST)
        except imports.WouldLoseError as error:
            names = [each.name for each in batch.files.all()]
            context = {"batch": batch, "losses": _losses(request, error.losses[:MOST_LISTED]), "names": names}
            return show_project(request, "workspace/import_undo.html", batch.project, "files", context)
        messages.success(request, phrase("workspace.import_undone"))
    return redirect("project_files", batch.project_id)


@require_POST
def discard(request: HttpRequest, id: UUID) -> HttpResponse:
    batch = imports.get(member(request), id)
    with telling_refusals(request):
        imports.discard(member(request), batch)
        only_for_these = request.session.get(STARTED_FOR_FILES) == str(batch.project_id)
        if only_for_these and catalogue.remove_if_unused(member(request), batch.project):
            return redirect("home")
    return redirect("project", batch.project_id)


@require_safe
def original(request: HttpRequest, id: UUID) -> HttpResponse:
    kept = imports.original(member(request), id)
    return documents.attachment(bytes(kept.content), kept.name, "application/octet-stream")


@require_safe
def template(request: HttpRequest, kind: str) -> HttpResponse:
    if kind not in readers.TEMPLATES:
        raise Http404
    name = reports.download_name("Pondasi", phrase(f"read.kind.{kind}"), "xlsx")
    return documents.attachment(readers.template(kind, current_language()), name, EXCEL.content_type)


def _dropped(request: HttpRequest) -> list[tuple[str, bytes]]:
    require_editor(member(request))
    if not (dropped := [(each.name or "", each.read()) for each in request.FILES.getlist("files")]):
        raise InputError(say("workspace.no_file"))
    return dropped


def _read_scans(request: HttpRequest, batch: Import, reading: readers.Reading) -> None:
    """With a full queue the files are kept all the same, and their preview offers to try again."""
    if reading.waiting:
        with telling_refusals(request):
            queue.read_scans(member(request), batch, reading.waiting)


def _losses(request: HttpRequest, losses: list[Difference]) -> list[dict[str, str]]:
    worded = (in_words(each, ValidProject, Cells.of(member(request))) for each in losses)
    return [{"place": " › ".join(each.place), "value": each.after} for each in worded]


def _answers(request: HttpRequest) -> dict[str, str]:
    """Only what the user changed: to send the rest would turn the reader's findings into orders."""
    keys = [name.removeprefix("set:") for name in request.POST if name.startswith("set:")]
    return {
        key: value
        for key in keys
        for value, was in zip(request.POST.getlist(f"set:{key}"), request.POST.getlist(f"was:{key}"), strict=False)
        if value != was
    }
