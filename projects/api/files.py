"""Reading the files that consultants have, and importing them into a project."""

from __future__ import annotations

from contextlib import suppress
from datetime import datetime
from typing import Annotated, Any, Literal
from uuid import UUID

from django.http import Http404
from pydantic import Field

from geotech.records import InputError, Line, Model, say, validate
from projects import readers
from projects.api.jobs import LONGEST_WAIT_S
from projects.api.operation import Call, operation
from projects.api.shapes import Caution, Page, Paging, Person, Shape, page
from projects.document_kinds import EXCEL
from projects.jobs import queue
from projects.models import Import, Scope
from projects.services import catalogue, contents, documents, imports, scans

MOST_SCANS_AT_ONCE = 5

UPLOAD = {
    "required": ["files"],
    "properties": {
        "files": {"type": "array", "minItems": 1, "items": {"type": "string", "format": "binary"}},
        "kind": {"type": "string", "enum": ["", *readers.KINDS], "description": "Left out, the content decides."},
        "set": {"type": "array", "items": {"type": "string"}, "description": "Answers, each as KEY=VALUE."},
    },
}


class Choice(Shape):
    value: str
    label: str


class Question(Shape):
    """Answer under its `key`, with the `value` of one of its `choices` or, where it is `free`, with any."""

    key: str
    label: str
    choices: list[Choice]
    free: bool


class Preview(Shape):
    """What was understood, in project-file terms. It is `ready` when no question is open and it has no problem.

    `parts` tells how each table was read. It is for showing to a person, and its keys may change.
    """

    ready: bool
    questions: list[Question]
    problems: list[str]
    warnings: list[Caution]
    parts: list[dict[str, Any]]
    boreholes: list[dict[str, Any]] = []
    columns: list[dict[str, Any]] = []
    load_cases: list[dict[str, Any]] = []
    prices: list[dict[str, Any]] = []
    driving_records: list[dict[str, Any]] = []
    load_tests: list[dict[str, Any]] = []


class OriginalFile(Shape):
    id: UUID
    name: str
    size: int


class ImportStatus(Shape):
    id: UUID
    project_id: UUID
    state: Literal["previewed", "accepted", "undone"]
    kind: str
    settings: dict[str, str]
    files: list[OriginalFile]
    created_by: Person
    created_at: datetime


class SectionChange(Shape):
    """What accepting does to one section, by name. `kept` are not in the files, and stay."""

    section: Literal["boreholes", "columns", "load_cases", "prices", "driving_records", "load_tests"]
    added: list[str]
    changed: list[str]
    unchanged: list[str]
    kept: list[str]
    removed: list[str]


class PreviewedImport(ImportStatus):
    """`changes` and the project's `totals` afterwards are given once it is ready, and until it is accepted.

    While scanned pages wait to be read, `job_id` is the job that reads them.
    """

    preview: Preview
    changes: list[SectionChange] = []
    totals: list[str] = []
    job_id: UUID | None = None


class UndoTerms(Model):
    lose_edits: bool = False


class ImportAnswers(Model):
    """They add to the earlier ones. Another `kind` starts afresh, and an empty one lets the content decide."""

    settings: Annotated[dict[Line, Line], Field(max_length=1000)] = {}
    kind: Line | None = None


@operation("POST", "readings/", Scope.READ, form=UPLOAD, answer=Preview)
def read_files(call: Call) -> object:
    """Say what some files hold, and store nothing. At most five of their pages may be scans."""
    files, kind, settings = _upload(call)
    reading = readers.read_files(files, kind or None, settings, readers.Scans(most=MOST_SCANS_AT_ONCE))
    return Preview(**reading.preview(call.language))


@operation("GET", "templates/<kind>/", answer={EXCEL.content_type}, choices={"kind": readers.TEMPLATES})
def get_template(call: Call, kind: str) -> object:
    """An empty spreadsheet to fill in."""
    if kind not in readers.TEMPLATES:
        raise Http404
    return documents.attachment(readers.template(kind, call.language), f"{kind}.xlsx", EXCEL.content_type)


@operation("GET", "projects/<uuid:id>/imports/", answer=Page[ImportStatus], query=Paging)
def list_imports(call: Call, id: UUID) -> object:
    """A project's imports, newest first."""
    return page(_status, imports.visible(call.user).filter(project=catalogue.get(call.user, id)), call.query(Paging))


@operation("POST", "projects/<uuid:id>/imports/", form=UPLOAD, answer=PreviewedImport, status=201, makes="imports")
def start_import(call: Call, id: UUID) -> object:
    """Keep some files and preview them. The project does not change until the import is accepted.

    Scanned pages are read by a job. This waits for it, unless `Prefer: respond-async` is sent.
    """
    batch, reading = imports.stage(call.user, catalogue.get(call.user, id), *_upload(call))
    try:
        return _previewed(call, batch, _with_scans(call, batch, reading))
    except InputError:
        imports.discard(call.user, batch)
        raise


@operation("GET", "imports/<uuid:id>/", answer=PreviewedImport)
def get_import(call: Call, id: UUID) -> object:
    """An import and its preview."""
    batch = imports.get(call.user, id)
    return _previewed(call, batch, imports.reading(batch))


@operation("PATCH", "imports/<uuid:id>/", body=ImportAnswers, answer=PreviewedImport)
def answer_import(call: Call, id: UUID) -> object:
    """Answer a preview's questions, or correct a column or a unit."""
    batch, given = imports.get(call.user, id), call.body(ImportAnswers)
    return _previewed(
        call, batch, _with_scans(call, batch, imports.answer(call.user, batch, given.settings, given.kind))
    )


@operation("DELETE", "imports/<uuid:id>/")
def discard_import(call: Call, id: UUID) -> None:
    """Discard a preview and its files."""
    imports.discard(call.user, imports.get(call.user, id))


@operation("POST", "imports/<uuid:id>/accept/", answer=ImportStatus)
def accept_import(call: Call, id: UUID) -> object:
    """Put all that was read into the project, or none of it."""
    batch = imports.get(call.user, id)
    imports.accept(call.user, batch)
    return _status(batch)


@operation("POST", "imports/<uuid:id>/undo/", answer=ImportStatus, query=UndoTerms)
def undo_import(call: Call, id: UUID) -> object:
    """Take an import back. It is refused if that would lose later edits, which it names, unless `lose_edits`."""
    batch = imports.get(call.user, id)
    imports.undo(call.user, batch, call.query(UndoTerms).lose_edits)
    return _status(batch)


@operation("GET", "originals/<uuid:id>/", answer={"application/octet-stream"})
def get_original(call: Call, id: UUID) -> object:
    """One of an import's files, as it came."""
    file = imports.original(call.user, id)
    return documents.attachment(bytes(file.content), file.name, "application/octet-stream")


def _upload(call: Call) -> tuple[list[tuple[str, bytes]], str, dict[str, str]]:
    files, fields = call.files("files"), call.request.POST
    pairs = [each.partition("=") for each in fields.getlist("set")]
    if not all(equals for _, equals, _ in pairs):
        raise InputError(say("api.bad_setting"), ("set",))
    given = validate(ImportAnswers, {"kind": fields.get("kind"), "settings": {key: value for key, _, value in pairs}})
    return [(imports.tidy_name(name), content) for name, content in files], given.kind or "", given.settings


def _status(batch: Import) -> ImportStatus:
    return ImportStatus.of(batch, files=list(batch.files.all()))


def _with_scans(call: Call, batch: Import, reading: readers.Reading) -> readers.Reading:
    if not reading.waiting:
        return reading
    job = queue.read_scans(call.user, batch, reading.waiting)
    if "respond-async" not in call.request.headers.get("Prefer", "").lower():
        queue.wait(job, LONGEST_WAIT_S)
    return reading if job.is_pending else imports.reading(batch)


def _previewed(call: Call, batch: Import, reading: readers.Reading) -> PreviewedImport:
    changes, totals = [], []
    if reading.ready and batch.state == Import.State.PREVIEWED:
        # Accepting says why the project would not be valid.
        with suppress(InputError):
            revised = imports.revised(contents.read(batch.project), reading)
            changes = [SectionChange.of(each) for each in revised.changes]
            totals = [each.text(call.language) for each in revised.totals]
    job = scans.jobs_of(batch).first() if reading.waiting else None
    preview = Preview(**reading.preview(call.language))
    return PreviewedImport.of(_status(batch), preview=preview, changes=changes, totals=totals, job_id=job and job.pk)
