"""A form on a part of a stored project or price book. A save is merged with all that others have saved meanwhile."""

from __future__ import annotations

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, JsonResponse
from pydantic import BaseModel

from costing.models import Book
from geotech.records import InputError, Problem
from geotech.records.errors import Path
from projects.accounts.own import member
from projects.language import phrase
from projects.models import Project
from projects.services import contents
from projects.services.contents import END, Change
from projects.services.differences import Difference
from projects.services.editing import history
from projects.services.editing import renames as renaming
from projects.services.editing.history import ConflictError, Data, Draft, Merged, Past
from projects.services.editing.matching import LEFT_OUT, value_at
from projects.services.editing.merging import Conflict, Place
from projects.services.errors import RefusedError
from projects.web.forms.cells import Cells
from projects.web.forms.editor import Editor, json_body
from projects.web.forms.wording import in_words


class Opened:
    """The file that a form stands on: as it is stored, or, for a request from an open page, as that page had it.

    Where that state is no longer kept, `data` is the stored one, and `version` is still the page's.
    """

    def __init__(self, owner: Project | Book | None, now: Data, version: Any = LEFT_OUT) -> None:
        stored = owner.version if owner else None
        self.owner, self.version = owner, stored if version is LEFT_OUT else version
        self.past = history.since(owner, now, self.version) if owner else Past(now, now, [])
        self.data = now if self.past.then is None else self.past.then
        self.is_stale = self.version != stored

    @classmethod
    def by(cls, request: HttpRequest, owner: Project | Book | None, now: Data) -> Opened:
        return cls(owner, now, json_body(request).get("version") if request.method == "POST" else LEFT_OUT)


def conflict_in_words(conflict: Conflict, by: str, model: type[BaseModel], cells: Cells) -> dict[str, str]:
    place, sides = conflict.place, (conflict.theirs, conflict.mine)
    theirs, mine = (None if each is LEFT_OUT else each for each in sides)
    worded = in_words(Difference(list(place.labels), list(place.keys), "changed", theirs, mine), model, cells)
    gone = phrase("form.blank" if place.labels[-1:] == place.keys[-1:] else "form.removed")
    texts = zip(sides, (worded.before, worded.after), strict=True)
    theirs, mine = (gone if each is LEFT_OUT else text or phrase("form.kept") for each, text in texts)
    return {"id": conflict.id, "place": " › ".join(worded.place), "theirs": theirs, "mine": mine, "by": by}


class StoredEditor(Editor):
    """Of the part of a file at `path`. With `start`, that is a new item at the end of its list, which begins so."""

    file_model: type[BaseModel]
    says_saved = True

    def __init__(
        self,
        request: HttpRequest,
        opened: Opened,
        path: Path,
        model: type[BaseModel],
        start: dict[str, Any] | None = None,
        **options: Any,
    ) -> None:
        self.opened, self.path, self.start = opened, path, start
        value = value_at(opened.data, path) if start is None else start
        super().__init__(request, model, value if isinstance(value, dict) else {}, version=opened.version, **options)

    def valid(self, data: Data) -> Any:
        """The whole file, validated. Raises InputError."""
        raise NotImplementedError

    def panel(self, file: Any) -> str:
        """What is drawn beside the form, from what `valid` gave."""
        return ""

    def unlikely(self, file: Any) -> list[Problem]:
        return []

    def read(self) -> Opened:
        """The file as it is stored now."""
        raise NotImplementedError

    def commit(self, draft: Draft) -> Merged:
        raise NotImplementedError

    def reopened(self, opened: Opened, path: Path | None) -> StoredEditor | None:
        """The same form on another state of the file, where its part has this path."""
        raise NotImplementedError

    def next_address(self, saved: StoredEditor | None) -> str | None:
        """Where to go after a save, if the page cannot stay. `saved` is the form as it then stands."""
        return None

    def is_one_value(self, place: Place) -> bool:
        """Two new items that were given one name are not one item."""
        return self.start is not None and place.in_base is None

    def changes(self, value: dict[str, Any]) -> list[Change]:
        if self.start is not None:
            return [Change((*self.path[:-1], END), value)]
        return [Change((*self.path, key), value.get(key, LEFT_OUT)) for key in self.typed]

    def draft(self, value: dict[str, Any], choices: Any = None) -> Draft:
        changes, began = self.changes(value), self.opened.data
        data, renames = contents.edited(began, *changes), contents.renamed_by(began, changes)
        return Draft(self.version, data, renames, choices if isinstance(choices, dict) else {}, self.is_one_value)

    def check(self, value: dict[str, Any]) -> str:
        return self.panel(self._checked(self.draft(value)))

    def save(self, value: dict[str, Any], sent: dict[str, Any]) -> JsonResponse:
        draft = self.draft(value, sent.get("choices"))
        self._checked(draft)
        if self.queries and self.queries != sent.get("confirmed"):
            return JsonResponse({"queries": self.queries}, status=409)
        try:
            merged = self.commit(draft)
        except ConflictError as error:
            cells = [conflict_in_words(each, by, self.file_model, self.cells) for each, by in error.conflicts]
            return JsonResponse({"clash": self._text(error.problems[0]), "cells": cells}, status=409)
        except InputError as error:
            joined = None if isinstance(error, RefusedError) else self._joined(draft)
            if joined is None:
                raise self._inside(error) from None
            return JsonResponse({"misfit": phrase("form.misfit"), **joined[0].with_value(joined[1])}, status=409)
        return self._saved(merged, self.opened.owner.version if self.opened.owner else "")

    def brought_up_to_date(self, value: dict[str, Any]) -> tuple[Editor, dict[str, Any]] | None:
        if not self.opened.is_stale:
            return None
        try:
            self._checked(draft := self.draft(value))
        except InputError:
            return None
        return self._joined(draft)

    def _checked(self, draft: Draft) -> Any:
        """The draft by itself, so that a fault is found in the very rows that the user sees."""
        began = self.opened.data
        try:
            renames = renaming.between(began, draft.data, draft.renames)
            file = self.valid(renaming.followed(began, draft.data, renames))
        except InputError as error:
            raise self._inside(error) from None
        found = self.unlikely(file) if self.typed else []
        known = [each.message for each in self.unlikely(self.valid(began))] if found else []
        self.queries = [each.message.text(self.cells.language) for each in found if each.message not in known]
        return file

    def _joined(self, draft: Draft) -> tuple[Editor, dict[str, Any]] | None:
        now = self.read()
        if now.owner is None or now.version == self.version or self.start is not None:
            return None
        try:
            merged = history.merge(now.owner, now.data, draft)
        except ConflictError:
            return None
        path, editor = merged.follow(self.path), self.reopened(now, merged.past.follow(self.path))
        if editor is None or path is None:
            return None
        editor.cells = self.cells
        value = value_at(merged.data, path)
        return editor, value if isinstance(value, dict) else {}

    def _saved(self, merged: Merged, version: str) -> JsonResponse:
        """`merged` tells the browser that its own copy of the form no longer holds all that is stored."""
        others = dict.fromkeys(str(each.user) for each in merged.past.saves if each.user != member(self.request))
        news = phrase("form.merged", by=list(others)) if others else ""
        now, path = self.read(), merged.follow(self.path)
        if path is not None and now.owner and now.version != version:
            path = history.since(now.owner, now.data, version).follow(path)
        saved = self.reopened(now, path)
        if (go := self.next_address(saved)) and (news or self.says_saved):
            messages.success(self.request, news or phrase("workspace.saved"))
        if saved:
            saved.cells.units = self.cells.units
        is_own = merged.past.then is merged.past.now and now.version == version and not merged.renames
        return JsonResponse({"go": go, "news": news, "merged": not is_own, "page": saved and saved.page()})

    def _inside(self, error: InputError) -> InputError:
        depth = len(self.path)
        return InputError(
            Problem(each.message, each.path[depth:] if each.path[:depth] == self.path else (), each.name)
            for each in error.problems
        )
