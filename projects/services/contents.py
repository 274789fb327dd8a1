"""Read and change what a project holds. Any part of its file, at any depth, can be saved by its path.

A part's version is a digest of its value, so two programs clash only when they change the same part. A form's draft
is merged with what was saved since, cell by cell.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from django.core.cache import caches
from django.db import transaction
from django.utils import timezone

from costing.book import dump_book
from costing.credit import carried_book
from costing.models import Book
from geotech.kinds.registry import KINDS
from geotech.project import Project as ValidProject
from geotech.project import dump_project, parse_project
from geotech.records import InputError, Problem, say
from geotech.records.errors import Path
from projects.models import Edit, Project, TypedValue, User
from projects.services import books, rows, sizes
from projects.services.access import check_may_change, lock_project, record
from projects.services.digests import digest
from projects.services.editing import history
from projects.services.editing import renames as renaming
from projects.services.editing.history import Draft, Merged
from projects.services.editing.matching import LEFT_OUT, name_of, value_at
from projects.services.editing.renames import Renames
from projects.services.errors import ClashError

END = -1
"""As the last step of a change's path: add to the list."""

_MOST_KEPT_BYTES = 500_000
_TRIES_WITHOUT_LOCK = 2


@dataclass(frozen=True)
class Change:
    """`version` is that of the part as the editor saw it; with None the change is made whatever is there.

    A `value` of LEFT_OUT removes the key, or the item of a list.
    """

    path: Path
    value: Any
    version: str | None = None
    typed: Any = None


@dataclass(frozen=True)
class Contents:
    """A project's file as it stood at one moment. Treat `data` as read-only.

    One that is not yet stored may have `renames` from the stored one, and the price `book` that its file carried.
    """

    project: Project
    data: dict[str, Any]
    renames: Renames = field(default_factory=dict)
    book: dict[str, Any] | None = None

    @cached_property
    def valid(self) -> ValidProject:
        return parse_project(self.data)

    def get(self, *path: str | int, default: Any = None) -> Any:
        found = _follow(self.data, path)[-1]
        return default if found is LEFT_OUT else found

    def version(self, *path: str | int) -> str:
        """It covers the names of the items on the way, so no edit lands on a borehole that took another's place."""
        if not path and self.project.price_book:
            return digest([version_of(self.data), self.project.price_book.version])
        trail = _follow(self.data, path)
        names = [
            item.get("name") if isinstance(item, dict) else None
            for step, item in zip(path[:-1], trail[1:], strict=False)
            if isinstance(step, int)
        ]
        return digest([names, str(LEFT_OUT) if trail[-1] is LEFT_OUT else trail[-1]])

    def file(self) -> dict[str, Any]:
        """The project file, with its keys in their usual order."""
        return dump_project(self.valid)

    def exported(self) -> dict[str, Any]:
        """The file with the firm's price book in it, if the project is priced from one."""
        book = self.project.price_book
        return self.file() | ({"price_book": books.read(book)} if book else {})


def version_of(data: dict[str, Any]) -> str:
    """The `version` that a project with these validated contents has."""
    return digest([[], data])


def place(path: Path) -> str:
    return Problem(say("store.no_such_part"), path).place


def read(project: Project) -> Contents:
    """The rows come by several queries, so read again if a save came between them.

    Those queries are a quarter of a page's work, so each process keeps what it has read under the project's version.
    """
    while True:
        key = f"{project.pk}:{project.edits}:{project.version}"
        kept = caches["contents"].get(key)
        data = json.loads(kept) if kept else rows.read(project)
        if Project.objects.filter(pk=project.pk, edits=project.edits).exists():
            break
        project.refresh_from_db()
    if not kept and len(text := json.dumps(data)) <= _MOST_KEPT_BYTES:
        caches["contents"].set(key, text)
    return Contents(project, data)


def checked(project: Project, data: Any, renames: Renames | None = None) -> Contents:
    """The contents of a project file, validated and not stored. Raises InputError."""
    valid = parse_project(data)
    book, file = carried_book(valid), dump_project(valid)
    file.pop("price_book", None)
    return Contents(project, file, renames or {}, dump_book(book) if book else None)


def edited(data: Any, *changes: Change) -> Any:
    """A copy with the changes made, and nothing more."""
    for each in changes:
        data = _put(data, each.path, each.value, each.path)
    return data


def preview(contents: Contents, *changes: Change) -> Contents:
    """The project as it would be, with references following any new name. Raises InputError."""
    data = edited(contents.data, *changes)
    renames = renaming.between(contents.data, data, renamed_by(contents.data, changes))
    data = renaming.followed(contents.data, data, renames)
    return checked(contents.project, without_lapsed_judgement(contents.data, data), renames)


def without_lapsed_judgement(before: dict[str, Any], data: Any) -> Any:
    """An option that is removed takes its waivers and the decision for it along. Earlier revisions keep them."""
    options = data.get("options", []) if isinstance(data, dict) else None
    if not isinstance(options, list) or options == before.get("options", []):
        return data
    names = [None, *([name_of(each) for each in options] or KINDS)]
    lapsed = [e for e in (*before.get("waivers", []), before.get("decision")) if e and e.get("option") not in names]
    kept = {key: value for key, value in data.items() if not (key == "decision" and value in lapsed)}
    if isinstance(waivers := data.get("waivers"), list) and any(each in lapsed for each in waivers):
        kept["waivers"] = [each for each in waivers if each not in lapsed]
    return kept


def renamed_by(data: Any, changes: Sequence[Change]) -> Renames:
    """An item whose name is changed in place is the same item, however much else of it changes."""
    found: Renames = {}
    for each in changes:
        is_name = len(each.path) == 3 and each.path[2] in ("name", "code")
        new = each.value if is_name else name_of(each.value) if len(each.path) == 2 else None
        if isinstance(new, str) and (old := name_of(value_at(data, each.path[:2]))) and old != new:
            found.setdefault(str(each.path[0]), {})[old] = new
    return found


def save(user: User, project: Project, *changes: Change) -> Contents:
    """Make all the changes or none. Raises InputError, or ClashError where another editor came first."""

    def edit(before: Contents) -> Contents:
        refuse_clashes(before, changes)
        return preview(before, *changes)

    after = change(user, project, edit)
    keep_typed(project, {each.path: each.typed for each in changes if each.typed is not None})
    return after


def merge(user: User, project: Project, draft: Draft) -> tuple[Contents, Merged]:
    """Save a draft, joined with all that was saved since it began. Raises InputError, or ConflictError."""
    merges = []

    def edit(before: Contents) -> Contents:
        merges.append(merged := history.merge(project, before.data, draft))
        return checked(project, without_lapsed_judgement(before.data, merged.data), merged.renames)

    return change(user, project, edit), merges[-1]


def take_back(user: User, project: Project, was: str, became: str) -> bool:
    """Undo the save that led from one version to the other, and keep all that came after. False if it cannot."""
    try:
        check_may_change(user, project)
        before = history.since(project, read(project).data, was).then
        return before is not None and bool(merge(user, project, Draft(became, before)))
    except InputError:
        return False


def change(
    user: User,
    project: Project,
    edit: Callable[[Contents], Contents],
    also: Callable[[], None] = lambda: None,
) -> Contents:
    """Store what `edit` makes of the project. It may be called again, if someone else saves meanwhile.

    Reading and validating a large project take seconds, so they are done before the lock is taken, unless other writers
    keep coming first. `also` is something quick that must happen under the same lock, or not at all.
    """
    for _ in range(_TRIES_WITHOUT_LOCK):
        check_may_change(user, project)
        before = read(project)
        seen, ready = project.edits, _prepare(user, before, edit(before))
        with transaction.atomic():
            lock_project(user, project)
            if project.edits == seen:
                also()
                return _commit(user, before, *ready)
    with transaction.atomic():
        lock_project(user, project)
        before = read(project)
        ready = _prepare(user, before, edit(before))
        also()
        return _commit(user, before, *ready)


def keep_typed(project: Project, typed: Mapping[Path, Any]) -> None:
    """Remember, for each part, the numbers that were typed in another unit."""
    for path, each in typed.items():
        TypedValue.objects.update_or_create({"typed": each}, project=project, place=place(path))


def store(user: User | None, before: Contents, after: Contents, version: str) -> None:
    """Write validated contents, under the project's lock."""
    project, data = after.project, after.data
    rows.write(project, before.data, data)
    project.name, project.client, project.location = (data.get(key, "") for key in ("name", "client", "location"))
    project.version, project.edits = version, project.edits + 1
    project.updated_at, project.updated_by = timezone.now(), user
    project.save()


def use_book(user: User, project: Project, book: Book | None) -> None:
    """Under the project's lock. `book` is one of the firm's, or None for the shipped one."""
    if book != project.price_book:
        project.price_book = book
        project.save(update_fields=["price_book"])
        record(user, "book_chosen" if book else "book_shipped", project, name=book.name if book else "")


def _prepare(user: User, before: Contents, after: Contents) -> tuple[Contents, Edit | None]:
    if after.data == before.data:
        return after, None
    sizes.refuse_large(sizes.PROJECT, after.data, before.data)
    edit = history.record(user, before.data, after.data, after.renames)
    edit.project, edit.was, edit.became = before.project, before.project.version, version_of(after.data)
    return after, edit


def _commit(user: User, before: Contents, after: Contents, edit: Edit | None) -> Contents:
    project = after.project
    if edit:
        store(user, before, after, edit.became)
        edit.save()
        keys = {**before.data, **after.data}
        record(user, "edited", project, parts=[key for key in keys if _differs(before, after, key)])
    if after.book:
        use_book(user, project, books.adopt(user, after.book, project.price_book))
    return after


def _differs(before: Contents, after: Contents, key: str) -> bool:
    return bool(before.get(key, default=LEFT_OUT) != after.get(key, default=LEFT_OUT))


def refuse_clashes(stored: Contents, changes: Sequence[Change]) -> None:
    for change in changes:
        if change.version is None or change.path[-1:] == (END,) or change.version == stored.version(*change.path):
            continue
        theirs = stored.get(*change.path, default=LEFT_OUT)
        # The same save sent twice is no clash.
        if theirs != change.value and (change.path or stored.exported() != change.value):
            by = history.latest(stored.project, stored.data).who_changed(change.path)
            raise ClashError(say("store.clash", by=str(by or "") or say("store.someone")), change.path)


def _follow(data: Any, path: Path) -> list[Any]:
    """The data, and then what each step leads to."""
    trail = [data]
    for step in path:
        here = trail[-1]
        is_listed = isinstance(here, list) and isinstance(step, int) and 0 <= step < len(here)
        trail.append(here[step] if is_listed or (isinstance(here, dict) and step in here) else LEFT_OUT)
    return trail


def _put(data: Any, path: Path, value: Any, whole: Path) -> Any:
    """A copy of `data` with the value in place. What is not on the path is shared."""
    if not path:
        return value
    step, onward = path[0], path[1:]
    if data is LEFT_OUT or data is None:
        if value is LEFT_OUT and isinstance(step, str):
            return data
        data = [] if isinstance(step, int) else {}
    if isinstance(data, dict) and isinstance(step, str):
        changed = {**data, step: _put(data.get(step, LEFT_OUT), onward, value, whole)}
        return {key: each for key, each in changed.items() if each is not LEFT_OUT}
    if isinstance(data, list) and isinstance(step, int):
        if step == END and not onward and value is not LEFT_OUT:
            return [*data, value]
        if 0 <= step < len(data):
            item = _put(data[step], onward, value, whole)
            return [*data[:step], *([] if item is LEFT_OUT else [item]), *data[step + 1 :]]
    raise InputError(say("store.no_such_part"), whole)
