"""The saves of a project or a price book. They give back what a form was opened on, and tell who changed a cell."""

from __future__ import annotations

import json
import zlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from django.db.models import QuerySet

from costing.models import Book
from geotech.records import Problem, say
from geotech.records.errors import Path
from projects.models import Edit, Project, User
from projects.services.editing import renames as renaming
from projects.services.editing.matching import Tracer, name_of, value_at
from projects.services.editing.merging import UNKNOWN, Conflict, Merger, Place
from projects.services.editing.renames import Renames
from projects.services.errors import ClashError

Data = dict[str, Any]

_MOST_SEARCHED = 20


@dataclass(frozen=True)
class Save:
    """`version` is that of `before`."""

    user: User
    version: str
    before: Data
    after: Data
    renames: Renames

    @cached_property
    def forward(self) -> Tracer:
        return Tracer(self.before, self.after, self.renames)

    @cached_property
    def backward(self) -> Tracer:
        return Tracer(self.after, self.before, renaming.reverse(self.renames))


@dataclass(frozen=True)
class Past:
    """The file as it is `now`, as it was `then` when a page was made, and the `saves` between, the earliest first.

    `then` is None where that state is no longer kept.
    """

    now: Data
    then: Data | None
    saves: list[Save]

    @cached_property
    def renames(self) -> Renames:
        """From the names that items had then to those that they have now."""
        found: Renames = {}
        for key in {key for save in self.saves for key in save.renames}:
            for at, item in enumerate((self.then or {}).get(key, [])):
                old, path = name_of(item), self.follow((key, at))
                if old and path and (new := name_of(value_at(self.now, path))) and new != old:
                    found.setdefault(key, {})[old] = new
        return found

    def follow(self, path: Path) -> Path | None:
        """Where what stood at this path then stands now."""
        found: Path | None = path
        for save in self.saves:
            found = None if found is None else save.forward.follow(found)
        return found

    def who_changed(self, path: Path) -> User | None:
        """Whoever last changed what now stands at this path."""
        for save in reversed(self.saves):
            earlier = save.backward.follow(path)
            if earlier is None or value_at(save.before, earlier) != value_at(save.after, path):
                return save.user
            path = earlier
        return None

    def who_removed(self, path: Path) -> User | None:
        """Whoever removed what stood at this path then."""
        for save in self.saves:
            if (later := save.forward.follow(path)) is None:
                return save.user
            path = later
        return None

    def others_who_changed(self, path: Path, user: User) -> list[User]:
        """All but this user who have changed what stood at this path then."""
        found = []
        for save in self.saves:
            later = save.forward.follow(path)
            if save.user != user and (later is None or value_at(save.before, path) != value_at(save.after, later)):
                found.append(save.user)
            if later is None:
                break
            path = later
        return list(dict.fromkeys(found))

    def author_of(self, place: Place) -> str:
        user = self.who_removed(place.in_base or ()) if place.in_theirs is None else self.who_changed(place.in_theirs)
        return str(user or "")


@dataclass(frozen=True)
class Draft:
    """The whole file as someone has edited it, from its state at `version`. `renames` are known for sure."""

    version: Any
    data: Data
    renames: Renames = field(default_factory=dict)
    choices: Mapping[str, Any] = field(default_factory=dict)
    is_one_value: Callable[[Place], bool] = lambda place: False


@dataclass(frozen=True)
class Merged:
    """`renames` are from what is stored to `data`. `follow` finds an item of the draft's lists in `data`."""

    data: Data
    renames: Renames
    past: Past
    follow: Callable[[Path], Path | None]


class ConflictError(ClashError):
    """Both changed these cells. Each comes with the name of whoever saved it, where that is known."""

    def __init__(self, conflicts: list[tuple[Conflict, str]]) -> None:
        self.conflicts = conflicts
        names = list(dict.fromkeys(by for _, by in conflicts if by)) or say("store.someone")
        super().__init__([Problem(say("store.conflicts", by=names, count=len(conflicts)))])


def record(user: User, before: Data, after: Data, renames: Renames) -> Edit:
    """Unsaved. Whoever stores `after` gives it its owner and its versions."""
    return Edit(user=user, undo=zlib.compress(json.dumps(_patch(after, before)).encode(), 3), renames=renames)


def since(owner: Project | Book, now: Data, version: Any) -> Past:
    """`now` is the owner's file at the version that the owner has."""
    if version == owner.version:
        return Past(now, now, [])
    first = owner.history.filter(was=version).first() if isinstance(version, str) and version.isalnum() else None
    past = _back_over(owner, now, owner.history.filter(pk__gte=first.pk)) if first else None
    return past if past and past.saves and past.saves[0].version == version else Past(now, None, [])


def latest(owner: Project | Book, now: Data) -> Past:
    """Back over the last few saves."""
    return _back_over(owner, now, owner.history.all()[:_MOST_SEARCHED])


def latest_names(owner: Project | Book, key: str) -> dict[str, str]:
    """For each name that an item of this list has had, the last that it was given."""
    names: dict[str, str] = {}
    for renames in owner.history.exclude(renames={}).order_by("pk").values_list("renames", flat=True):
        renamed = renames.get(key, {})
        names = {old: renamed.get(new, new) for old, new in names.items()} | renamed
    return names


def last_with(owner: Project | Book, now: Data, key: str, name: str) -> str | None:
    """The last version, among the latest, in which this list had an item of this name."""
    held = (save for save in reversed(latest(owner, now).saves) if name in map(name_of, save.before.get(key, [])))
    return next((save.version for save in held), None)


def merge(owner: Project | Book, now: Data, draft: Draft) -> Merged:
    """The draft joined with all that was saved since it began. It is not validated. Raises ConflictError."""
    past = since(owner, now, draft.version)
    began = now if past.then is None else past.then
    mine = renaming.between(began, draft.data, draft.renames)
    edited = renaming.followed(began, draft.data, mine)
    if past.then is not None and not past.saves:
        return Merged(edited, mine, past, lambda path: path)
    # References are compared under the stored names, and follow the draft's own renames after the merge. Meanwhile an
    # old name that the draft has given to a new item is set apart from the item that had it.
    theirs = renaming.between(began, now, past.renames)
    apart = {key: {old: f"\0{old}" for old in names if old not in names.values()} for key, names in mine.items()}
    edited = renaming.with_references(edited, renaming.joined(apart, renaming.reverse(mine)))
    edited = renaming.with_references(edited, theirs)
    base = UNKNOWN if past.then is None else renaming.with_references(past.then, theirs)
    merger = Merger(draft.choices, draft.is_one_value, theirs, mine)
    data = merger.merge(base, now, edited)
    if merger.conflicts:
        raise ConflictError([(each, past.author_of(each.place)) for each in merger.conflicts])
    known = {key: {theirs.get(key, {}).get(old, old): new for old, new in names.items()} for key, names in mine.items()}
    renames = renaming.between(now, data, known)

    def follow(path: Path) -> Path | None:
        if len(path) < 2 or not isinstance(path[1], int):
            return path
        if path[0] not in merger.moved:
            return Tracer(edited, data, theirs).follow(path)
        moved = merger.moved[str(path[0])]
        return (path[0], moved[path[1]]) if path[1] in moved else None

    followed = renaming.with_references(data, renaming.joined(renames, renaming.reverse(apart)))
    return Merged(followed, renames, past, follow)


def _back_over(owner: Project | Book, now: Data, edits: QuerySet[Edit]) -> Past:
    saves: list[Save] = []
    state, at = now, owner.version
    for edit in edits.select_related("user"):
        # Any that was saved after `now` was read is passed over.
        if edit.became == at:
            before = _patched(state, json.loads(zlib.decompress(edit.undo)))
            saves.append(Save(edit.user, edit.was, before, state, edit.renames))
            state, at = before, edit.was
    return Past(now, state, saves[::-1])


def _patch(old: Any, new: Any) -> Data:
    """What turns `old` into `new`, in about the size of their difference."""
    if isinstance(old, dict) and isinstance(new, dict):
        changed = {key: _patch(old.get(key), each) for key, each in new.items() if key not in old or old[key] != each}
        return {"keys": changed, "drop": [key for key in old if key not in new]}
    if not (isinstance(old, list) and isinstance(new, list)):
        return {"value": new}
    if len(old) == len(new):
        return {"items": [[at, _patch(each, new[at])] for at, each in enumerate(old) if each != new[at]]}
    shorter = min(len(old), len(new))
    start = next((at for at in range(shorter) if old[at] != new[at]), shorter)
    end = next((at for at in range(shorter - start) if old[-1 - at] != new[-1 - at]), shorter - start)
    return {"splice": [start, len(old) - end, new[start : len(new) - end]]}


def _patched(old: Any, patch: Data) -> Any:
    """What the patch leaves alone is shared with `old`."""
    if "keys" in patch:
        kept = {key: each for key, each in old.items() if key not in patch["drop"]}
        return kept | {key: _patched(old.get(key), each) for key, each in patch["keys"].items()}
    if "items" in patch:
        changed = dict(patch["items"])
        return [_patched(each, changed[at]) if at in changed else each for at, each in enumerate(old)]
    if "splice" in patch:
        start, end, items = patch["splice"]
        return [*old[:start], *items, *old[end:]]
    return patch["value"]
