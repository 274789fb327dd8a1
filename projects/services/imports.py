"""Dropped files: kept as they came, previewed, accepted whole or not at all, and undone.

Reading files is slow, so it never happens inside a transaction.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.db import transaction
from django.db.models import Prefetch, QuerySet

from geotech.records import Message, Problem, say
from projects import readers
from projects.models import Import, ImportedFile, Project, User
from projects.readers import revision
from projects.services import catalogue, contents, scans
from projects.services.access import check_may_change, lock_project, one, record, require_editor
from projects.services.contents import Change, Contents
from projects.services.differences import Difference, within
from projects.services.editing.matching import LEFT_OUT, value_at
from projects.services.editing.merging import UNKNOWN, Conflict, Merger
from projects.services.errors import RefusedError

Files = Sequence[tuple[str, bytes]]

MOST_LOSSES_NAMED = 10


@dataclass(frozen=True)
class Revision:
    """What accepting would make of the project."""

    after: Contents
    changes: list[revision.SectionChange]
    totals: list[Message]


class WouldLoseError(RefusedError):
    """Undoing would lose these later edits."""

    def __init__(self, losses: list[Difference]) -> None:
        self.losses = losses
        places = [" › ".join(each.path) for each in losses[:MOST_LOSSES_NAMED]]
        super().__init__([Problem(say("store.undo_would_lose", places=places), tuple(losses[0].keys[:1]))])


def visible(user: User) -> QuerySet[Import]:
    """Their files come without their contents."""
    files = Prefetch("files", ImportedFile.objects.defer("content"))
    found = Import.objects.filter(project__firm_id=user.firm_id).select_related("created_by")
    return found.defer("undo").prefetch_related(files)


def get(user: User, id: Any) -> Import:
    return one(visible(user).select_related("project"), id)


def original(user: User, file_id: Any) -> ImportedFile:
    return one(ImportedFile.objects.filter(batch__project__firm_id=user.firm_id), file_id)


def stage(
    user: User, project: Project | None, files: Files, kind: str = "", settings: Mapping[str, str] | None = None
) -> tuple[Import, readers.Reading]:
    """Keep the files and say what they hold; the project is not changed. What cannot be opened is not kept.

    With no project, an empty one is made for them. Scanned pages are left waiting for a job.
    """
    require_editor(user)
    named = [(tidy_name(name), content) for name, content in files]
    found = readers.read_files(named, kind or None, settings, readers.Scans(kept={}))
    new = catalogue.prepare(user.firm_id, {})
    with transaction.atomic():
        project = project or catalogue.insert(user, new)
        lock_project(user, project)
        batch = project.imports.create(kind=kind, settings=dict(settings or {}), created_by=user)
        _keep(batch, named, 0)
    return batch, found


def add(user: User, batch: Import, files: Files) -> readers.Reading:
    """More files for a preview, such as the coordinates that some reactions lack. Its answers start afresh."""
    require_editor(user)
    earlier, named = _files(batch), [(tidy_name(name), content) for name, content in files]
    found = readers.read_files([*earlier, *named], None, {}, scans.kept(batch))
    with transaction.atomic():
        _lock(user, batch, Import.State.PREVIEWED)
        _keep(batch, named, ImportedFile.objects.filter(batch=batch).count())
        batch.kind, batch.settings = "", {}
        batch.save(update_fields=["kind", "settings"])
    return found


def tidy_name(name: str) -> str:
    return "".join(each for each in name if each.isprintable())[-200:] or "file"


def reading(batch: Import) -> readers.Reading:
    return readers.read_files(_files(batch), batch.kind or None, batch.settings, scans.kept(batch))


def answer(user: User, batch: Import, settings: Mapping[str, str], kind: str | None = None) -> readers.Reading:
    """Add answers and corrections to the earlier ones. Another `kind` starts them afresh; "" goes by the content."""
    require_editor(user)
    earlier = batch.settings if kind in (None, batch.kind) else {}
    kind, settings = batch.kind if kind is None else kind, {**earlier, **settings}
    found = readers.read_files(_files(batch), kind or None, settings, scans.kept(batch))
    with transaction.atomic():
        _lock(user, batch, Import.State.PREVIEWED)
        batch.kind, batch.settings = kind, settings
        batch.save(update_fields=["kind", "settings"])
    return found


def revised(before: Contents, found: readers.Reading) -> Revision:
    """Raises InputError while a question is open, or if the project would not be valid."""
    after = contents.preview(before, Change((), readers.merge(before.data, found)))
    return Revision(after, revision.changes(before.data, after.data, found), revision.totals(before.data, after.data))


def accept(user: User, batch: Import, name: str = "", found: readers.Reading | None = None) -> Contents:
    """Raises InputError, and changes nothing, while a question is open or the project would not be valid.

    `name` is for a project that has none. `found` is the batch's reading, where the caller has just made it.
    """
    check_may_change(user, batch.project)
    _expect(batch, Import.State.PREVIEWED)
    found = found or reading(batch)

    def edit(before: Contents) -> Contents:
        merged = readers.merge(before.data, found)
        is_named = bool(name) and not merged.get("name")
        after = contents.preview(before, Change((), merged | {"name": name} if is_named else merged))
        batch.undo = {
            key: {side: data[key] for side, data in (("was", before.data), ("became", after.data)) if key in data}
            for key in {**before.data, **after.data}
            if before.get(key, default=LEFT_OUT) != after.get(key, default=LEFT_OUT)
            and not (is_named and key == "name")
        }
        return after

    return contents.change(user, batch.project, edit, lambda: _move(user, batch, Import.State.ACCEPTED))


def undo(user: User, batch: Import, lose_edits: bool = False) -> Contents:
    """Take back what it changed, and keep what was edited since.

    An edit of something that it brought or changed cannot be kept. That raises WouldLoseError, unless `lose_edits`.
    """
    check_may_change(user, batch.project)
    _expect(batch, Import.State.ACCEPTED)
    batch.refresh_from_db(fields=["undo"])
    undone = batch.undo

    def edit(now: Contents) -> Contents:
        became, was = dict(now.data), dict(now.data)
        for key, sides in undone.items():
            was[key] = sides.get("was", LEFT_OUT)
            # Release 1.0.0 kept only the version of what a section became.
            if sides.get("version") != now.version(key):
                became[key] = UNKNOWN if "version" in sides else sides.get("became", LEFT_OUT)
        merger = Merger()
        data = {key: value for key, value in merger.merge(became, now.data, was).items() if value is not LEFT_OUT}
        if merger.conflicts and not lose_edits:
            raise WouldLoseError([loss for each in merger.conflicts for loss in _edits(each, became)])
        return contents.preview(now, Change((), data))

    return contents.change(user, batch.project, edit, lambda: _move(user, batch, Import.State.UNDONE))


@transaction.atomic
def discard(user: User, batch: Import) -> None:
    _lock(user, batch, Import.State.PREVIEWED)
    scans.jobs_of(batch).delete()
    batch.delete()


def _edits(conflict: Conflict, became: dict[str, Any]) -> list[Difference]:
    """What was edited at this place since the import."""
    path, keys = list(conflict.place.labels), list(conflict.place.keys)
    imported = value_at(became, conflict.place.in_base) if conflict.place.in_base is not None else LEFT_OUT
    if imported in (UNKNOWN, LEFT_OUT) or conflict.theirs is LEFT_OUT:
        return [Difference(path, keys, "changed", None, None)]
    return within(imported, conflict.theirs, path, keys) or [Difference(path, keys, "changed", None, None)]


def _keep(batch: Import, files: Files, first: int) -> None:
    for position, (name, content) in enumerate(files, first):
        batch.files.create(position=position, name=name, size=len(content), content=content)


def _files(batch: Import) -> list[tuple[str, bytes]]:
    stored = ImportedFile.objects.filter(batch=batch).values_list("name", "content")
    return [(name, bytes(content)) for name, content in stored]


def _lock(user: User, batch: Import, expected: str) -> None:
    lock_project(user, batch.project)
    _expect(batch, expected)


def _expect(batch: Import, expected: str) -> None:
    batch.state = one(Import.objects.only("state"), batch.pk).state
    if batch.state != expected:
        raise RefusedError(say(f"store.import:{batch.state}"))


def _move(user: User, batch: Import, state: str) -> None:
    """Under the project's lock."""
    _expect(batch, Import.State.PREVIEWED if state == Import.State.ACCEPTED else Import.State.ACCEPTED)
    batch.state = state
    batch.save(update_fields=["state", "undo"])
    record(user, f"import_{state}", batch.project, files=[each.name for each in batch.files.all()])
