"""Dropped files: their preview, accepting and undoing them, the originals, and templates to fill in."""

from __future__ import annotations

from collections import defaultdict
from contextlib import suppress
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from geotech.inputs.ground import Borehole
from geotech.inputs.piles import LoadTest
from geotech.records import InputError, say, validate
from geotech.records.validation import M
from projects import readers, reports
from projects.accounts.own import member
from projects.language import current_language, phrase
from projects.models import Import, Project
from projects.refusals import MOST_TOLD, telling_refusals
from projects.services import catalogue, contents, documents, imports
from projects.services.access import require_editor
from projects.services.contents import Change
from projects.web.inputs import panels
from projects.web.project_page import show_project

MOST_ROWS_QUOTED = 200
MOST_DRAWN = 6
MOST_LISTED = 100
STARTED_FOR_FILES = "started_for_files"
"""In the session: the project that was made only to hold files dropped on the home page."""


def stage(request: HttpRequest, project: Project, beside: Import | None = None) -> tuple[Import, readers.Reading]:
    """The dropped files, after those of the import that they go `beside`. Raises InputError."""
    require_editor(member(request))
    dropped = [(each.name or "", each.read()) for each in request.FILES.getlist("files")]
    if not dropped:
        raise InputError(say("workspace.no_file"))
    kept = [imports.original(member(request), each.pk) for each in beside.files.all()] if beside else []
    dropped = [*((each.name, bytes(each.content)) for each in kept), *dropped]
    return imports.stage(member(request), project, dropped, request.POST.get("kind", ""))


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
    name = request.POST.get("name", "").strip()
    if request.method == "POST":
        require_editor(user)
        answers, kind = _answers(request), request.POST.get("kind", batch.kind)
        with telling_refusals(request):
            if answers or kind != batch.kind:
                imports.answer(user, batch, answers if kind == batch.kind else {}, kind)
            elif "accept" in request.POST:
                _accept(request, batch, name)
                return redirect("project", batch.project_id)
    if batch.state != Import.State.PREVIEWED:
        return redirect("project_files", batch.project_id)
    context = {"batch": batch, "kinds": readers.KINDS, "name": name}
    return show_project(request, "workspace/import.html", batch.project, "files", context | _understood(batch))


@require_POST
def add(request: HttpRequest, id: UUID) -> HttpResponse:
    """Such as the coordinates that some reactions lack. All the files are then read afresh."""
    batch = imports.get(member(request), id)
    with telling_refusals(request):
        together = stage(request, batch.project, batch)[0]
        imports.discard(member(request), batch)
        id = together.pk
    return redirect("import", id)


@require_POST
def undo(request: HttpRequest, id: UUID) -> HttpResponse:
    batch = imports.get(member(request), id)
    with telling_refusals(request, done=say("workspace.import_undone")):
        imports.undo(member(request), batch)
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
    return documents.attachment(readers.template(kind, current_language()), name, documents.XLSX)


@transaction.atomic
def _accept(request: HttpRequest, batch: Import, name: str) -> None:
    after = imports.accept(member(request), batch)
    if name and not after.get("name"):
        contents.save(member(request), batch.project, Change(("name",), name))
    messages.success(request, phrase("workspace.import_accepted"))


def _answers(request: HttpRequest) -> dict[str, str]:
    """Only what the user changed: to send the rest would turn the reader's findings into orders."""
    keys = [name.removeprefix("set:") for name in request.POST if name.startswith("set:")]
    return {
        key: value
        for key in keys
        for value, was in zip(request.POST.getlist(f"set:{key}"), request.POST.getlist(f"was:{key}"), strict=False)
        if value != was
    }


def _understood(batch: Import) -> dict[str, Any]:
    language, now = current_language(), contents.read(batch.project)
    try:
        reading = imports.reading(batch)
    except InputError as error:
        return {"problems": [each.text(language) for each in error.problems]}
    found = reading.preview(language)
    if reading.ready:
        try:
            contents.preview(now, Change((), readers.merge(now.data, reading)))
        except InputError as error:
            found |= {"ready": False, "problems": [each.text(language) for each in error.problems[:20]]}
    found["warnings"] = [each for each in found["warnings"] if each["message"] not in found["problems"]]
    settings = [*found["questions"]]
    for part in found["parts"]:
        settings += [*part["settings"], *(each["setting"] for each in part["columns"] if each["setting"])]
        lines = defaultdict(list)
        for row in part["left_out"][MOST_ROWS_QUOTED:]:
            lines[row["reason"]].append(str(row["line"]))
        part |= {"quoted": part["left_out"][:MOST_ROWS_QUOTED], "listed": list(lines.items())}
    for number, setting in enumerate(settings):
        setting["id"] = f"setting-{number}"
    return found | {
        "replaces_all": reading.project is not None,
        "replaced": readers.replaced_names(now.data, reading),
        "figures": _figures(reading),
    }


def _figures(reading: readers.Reading) -> list[str]:
    data = reading.project if isinstance(reading.project, dict) and reading.ready else reading.data
    holes = [each for each in _valid(Borehole, data.get("boreholes", [])) if not each.is_empty]
    tests = _valid(LoadTest, data.get("load_tests", []))
    drawn = [panels.ground(holes) if holes else "", panels.plan(data), panels.load_tests(tests) if tests else ""]
    return [each for each in drawn if each]


def _valid(model: type[M], items: list[Any]) -> list[M]:
    """What is not valid is told among the problems, and is not drawn."""
    found = []
    for each in items[:MOST_DRAWN]:
        with suppress(InputError):
            found.append(validate(model, each))
    return found
