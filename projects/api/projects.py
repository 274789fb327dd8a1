"""Projects and what they hold."""

from __future__ import annotations

from datetime import datetime
from typing import Annotated, Any
from uuid import UUID

from django.db import transaction
from django.http import Http404, HttpResponse
from django.urls import reverse
from pydantic import Field

from geotech.project import Project as ProjectFile
from geotech.records import InputError, Model, say
from geotech.records.errors import Path
from projects.api.operation import Call, Examples, answer, operation
from projects.api.shapes import Event, Page, Paging, Person, Shape, page
from projects.models import Project
from projects.services import access, books, catalogue, contents
from projects.services.contents import END, LEFT_OUT, Change, Contents

FILE = "projects/<uuid:id>/file/"
PART = f"{FILE}<part>/"
PARTS = {"part": Examples(["columns", "limits", "boreholes.0.layers"])}


class StoredProject(Shape):
    """With no `price_book_id`, it is priced from the shipped book."""

    id: UUID
    name: str
    client: str
    location: str
    price_book_id: UUID | None
    created_at: datetime
    updated_at: datetime
    updated_by: Person | None
    archived_at: datetime | None


class Search(Paging):
    q: Annotated[str, Field(max_length=500, description="Words from the name, client or location.")] = ""
    archived: bool = False


class ProjectChange(Model):
    """What is left out stays as it is."""

    archived: bool = False
    price_book_id: UUID | None = None


@operation("GET", "projects/", answer=Page[StoredProject], query=Search)
def list_projects(call: Call) -> object:
    """The firm's projects, the latest edited first."""
    asked = call.query(Search)
    return page(StoredProject.of, catalogue.search(call.user, asked.q, archived=asked.archived), asked)


@operation("POST", "projects/", body=ProjectFile, answer=StoredProject, status=201, makes="projects")
def create_project(call: Call) -> object:
    """Store a project file, which may be a draft as small as `{}`.

    A `price_book` in it is put to use, and is added to the firm's unless the firm has that very book.
    """
    return _created(catalogue.create(call.user, call.json))


@operation("GET", "examples/<name>/", answer=ProjectFile, choices={"name": catalogue.EXAMPLES})
def get_example(call: Call, name: str) -> object:
    """A shipped project file."""
    return catalogue.example(name)


@operation("GET", "projects/<uuid:id>/", answer=StoredProject)
def get_project(call: Call, id: UUID) -> object:
    """A project's name, dates and price book."""
    return StoredProject.of(catalogue.get(call.user, id))


@operation("PATCH", "projects/<uuid:id>/", body=ProjectChange, answer=StoredProject)
@transaction.atomic
def change_project(call: Call, id: UUID) -> object:
    """Archive or restore a project, or choose its price book."""
    project, change = catalogue.get(call.user, id), call.body(ProjectChange)
    if "archived" in change.model_fields_set and not change.archived:
        catalogue.archive(call.user, project, False)
    if "price_book_id" in change.model_fields_set:
        book = books.get(call.user, change.price_book_id) if change.price_book_id else None
        catalogue.use_book(call.user, project, book)
    if change.archived:
        catalogue.archive(call.user, project)
    return StoredProject.of(project)


@operation("POST", "projects/<uuid:id>/duplicate/", answer=StoredProject, status=201, makes="projects")
def duplicate_project(call: Call, id: UUID) -> object:
    """Copy a project's inputs, without its comparisons."""
    return _created(catalogue.duplicate(call.user, catalogue.get(call.user, id)))


@operation("GET", "projects/<uuid:id>/events/", answer=Page[Event], query=Paging)
def list_project_events(call: Call, id: UUID) -> object:
    """Who changed and issued what, newest first."""
    return page(Event.of, access.events(call.user, catalogue.get(call.user, id)), call.query(Paging))


@operation("GET", FILE, answer=ProjectFile, versioned=True)
def get_project_file(call: Call, id: UUID) -> object:
    """Export the project file. It carries the firm's price book, if the project is priced from one."""
    now = contents.read(catalogue.get(call.user, id))
    return answer(now.exported(), version=now.version())


@operation("PUT", FILE, body=ProjectFile, answer=ProjectFile, versioned=True)
def replace_project_file(call: Call, id: UUID) -> object:
    """Replace all that the project holds."""
    return _part(contents.save(call.user, catalogue.get(call.user, id), Change((), call.json, call.version)), ())


@operation("PATCH", FILE, body=ProjectFile, answer=ProjectFile, versioned=True)
def change_project_file(call: Call, id: UUID) -> object:
    """Replace the sections that are sent, all or none, and leave the others."""
    project = catalogue.get(call.user, id)
    if not isinstance(call.json, dict):
        raise InputError(say("input.not_object"))

    def edit(before: Contents) -> Contents:
        whole = Change((), {**before.data, **call.json}, call.version)
        contents.refuse_clashes(before, [whole])
        return contents.preview(before, whole)

    return _part(contents.change(call.user, project, edit), ())


@operation("GET", PART, answer=Any, versioned=True, choices=PARTS)
def get_part(call: Call, id: UUID, part: str) -> object:
    """One part of the project file, by its path with dots, such as `boreholes.0.layers`."""
    now = contents.read(catalogue.get(call.user, id))
    if now.get(*_path(part), default=LEFT_OUT) is LEFT_OUT:
        raise Http404
    return _part(now, _path(part))


@operation("PUT", PART, body=Any, answer=Any, versioned=True, choices=PARTS)
def replace_part(call: Call, id: UUID, part: str) -> object:
    """Set one part. With If-Match, only a change to this same part is a clash."""
    path = _path(part)
    return _part(contents.save(call.user, catalogue.get(call.user, id), Change(path, call.json, call.version)), path)


@operation("POST", PART, body=Any, answer=Any, status=201, choices=PARTS)
def add_to_part(call: Call, id: UUID, part: str) -> object:
    """Add one item to a list, such as a borehole to `boreholes`."""
    after = contents.save(call.user, catalogue.get(call.user, id), Change((*_path(part), END), call.json))
    listed = after.get(*_path(part))
    return answer(listed[-1], 201, location=reverse("api_get_part", args=[id, f"{part}.{len(listed) - 1}"]))


@operation("DELETE", PART, versioned=True, choices=PARTS)
def remove_part(call: Call, id: UUID, part: str) -> None:
    """Leave a key out, or remove an item from a list."""
    contents.save(call.user, catalogue.get(call.user, id), Change(_path(part), LEFT_OUT, call.version))


def _created(project: Project) -> HttpResponse:
    return answer(StoredProject.of(project), 201, location=reverse("api_get_project", args=[project.pk]))


def _part(now: Contents, path: Path) -> HttpResponse:
    return answer(now.get(*path) if path else now.exported(), version=now.version(*path))


def _path(part: str) -> Path:
    steps = part.split(".")
    if len(steps) > 12 or not part.isprintable():
        raise Http404
    return tuple(int(step) if step.isdecimal() and len(step) < 9 else step for step in steps)
