"""Editors of a stored project: of some of its keys, of one item of a list, and of the grid that makes its columns."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest
from django.urls import reverse
from django.utils.http import urlencode
from pydantic import BaseModel

from geotech.inputs.loads import KNOWN_CASES, MOST_LOAD_CASES
from geotech.inputs.takedown import Takedown
from geotech.loads.takedown import take_down
from geotech.project import Project as ValidProject
from geotech.records import InputError, Problem, say, show, validate
from geotech.records.errors import Path
from projects.accounts.own import member
from projects.language import phrase
from projects.services import contents, sitework
from projects.services.contents import END, LEFT_OUT, Change, Contents
from projects.services.errors import ClashError
from projects.web.forms.editor import Editor
from projects.web.forms.layout import Case
from projects.web.inputs import panels, summaries
from projects.web.inputs.sections import SECTIONS
from projects.web.project_page import can_change

_LOGS = ("layers", "spt", "cpt")


class PartEditor(Editor):
    """Of the part at `path`. Each key has its own version, so two people clash only over the same key."""

    def __init__(
        self, request: HttpRequest, now: Contents, path: Path, model: type[BaseModel], key: str, **options: Any
    ) -> None:
        readonly = not can_change(member(request), now.project)
        options = {"submit": phrase("workspace.save"), "choices": _choices(now), **options}
        super().__init__(request, model, {}, key=f"{now.project.pk}/{key}", readonly=readonly, **options)
        self.path = path
        self.load(now)
        places = [contents.place((*path, each.key)) for each in self.node.children]
        for typed in now.project.typed_values.filter(place__in=places).values_list("typed", flat=True):
            self.cells.typed |= typed if isinstance(typed, dict) else {}

    def load(self, now: Contents) -> None:
        self.now, self.value = now, now.get(*self.path) or {}
        self.version = {each.key: now.version(*self.path, each.key) for each in self.node.children}

    def changes(self, value: dict[str, Any], version: Any = None) -> list[Change]:
        """Without a version of its own, a key clashes with whatever is stored."""
        seen = version if isinstance(version, dict) else {}
        return [
            Change((*self.path, key), value.get(key, LEFT_OUT), str(seen.get(key)), typed or None)
            for key, typed in self.typed.items()
        ]

    def check(self, value: dict[str, Any]) -> str:
        changes = self.changes(value)
        try:
            return self.panel(contents.preview(self.now, *changes) if changes else self.now)
        except InputError as error:
            raise self._inside(error) from None

    def panel(self, draft: Contents) -> str:
        return ""

    def store(self, value: dict[str, Any], version: Any) -> str | None:
        name = self.value.get("name")
        self.save(*self.changes(value, version))
        if self.value.get("name") == name:
            return None
        # The name stands in the page's heading or among its tabs.
        messages.success(self.request, phrase("workspace.saved"))
        return self.address()

    def address(self) -> str:
        return self.request.path

    def save(self, *changes: Change) -> None:
        try:
            self.load(contents.save(member(self.request), self.now.project, *changes))
        except ClashError:
            self.load(contents.read(self.now.project))
            raise
        except InputError as error:
            raise self._inside(error) from None

    def _inside(self, error: InputError) -> InputError:
        depth = len(self.path)
        return InputError(
            Problem(each.message, each.path[depth:] if each.path[:depth] == self.path else (), each.name)
            for each in error.problems
        )


class SectionEditor(PartEditor):
    def __init__(self, request: HttpRequest, now: Contents, section: str) -> None:
        self.section = section
        super().__init__(request, now, (), ValidProject, section, keys=SECTIONS[section].keys)

    def cases_in(self, value: dict[str, Any]) -> Sequence[Case]:
        """A case that holds loads keeps its columns even when it is no longer declared, so that they can be mended."""
        if self.section != "columns":
            return ()
        declared = [each["name"] for each in value.get("load_cases", []) if isinstance(each.get("name"), str)]
        used = [case for column in value.get("columns", []) for case in column.get("loads", ())]
        shown = dict.fromkeys([*(declared or ["dead", "live"]), *used])
        order = [*(case for case in KNOWN_CASES if case in shown), *list(shown)[:MOST_LOAD_CASES], *KNOWN_CASES]
        return [
            Case(name, show(panels.case_title(name), self.cells.language), name in shown)
            for name in dict.fromkeys(order)
        ]

    def panel(self, draft: Contents) -> str:
        if self.section == "columns":
            return panels.plan(draft.data, self.cells.units)
        if self.section == "building":
            return panels.earthquake(draft.valid)
        has_line = self.section == "details" and draft.get("land", "property_line_m")
        return panels.plan(draft.data) if has_line else ""


class ItemEditor(PartEditor):
    """`start` is what a new item begins with, and `lost` says that the one being edited has been removed or renamed."""

    def __init__(
        self,
        request: HttpRequest,
        now: Contents,
        path: tuple[str, int],
        model: type[BaseModel],
        start: dict[str, Any] | None = None,
        lost: bool = False,
    ) -> None:
        self.section, self.index = path
        self.start, self.lost = start, lost
        kind = (start or now.get(*path)).get("kind")
        key = f"new/{kind}" if start else f"named/{now.get(*path, 'name')}"
        # Empty tables and an option's own prices come last: a sondir opens on its readings.
        keys = sorted(model.model_fields, key=lambda key: key == "prices" or (key in _LOGS and not now.get(*path, key)))
        super().__init__(request, now, path, model, f"{self.section}/{key}", keys=keys)
        new = reverse("project_item_new", args=[now.project.pk, self.section])
        # By name, since its place in the list changes when another is removed.
        query = {"kind": kind or "", **({} if start else {"name": self.value["name"]})}
        self.url = f"{new if start else request.path}?{urlencode(query)}"
        self.url += f"&lang={self.cells.language}" if "lang" in request.GET else ""

    def load(self, now: Contents) -> None:
        super().load(now)
        self.value = self.start or self.value

    def page(self) -> dict[str, Any]:
        page = super().page()
        page["form"]["draft"]["name"][0] = summaries.title_of(self.value["name"], self.value.get("kind"))
        return page

    def changes(self, value: dict[str, Any], version: Any = None) -> list[Change]:
        return [Change((self.section, END), value)] if self.start else super().changes(value, version)

    def check(self, value: dict[str, Any]) -> str:
        return "" if self.lost else super().check(value)

    def panel(self, draft: Contents) -> str:
        if self.section == "boreholes":
            return panels.ground([draft.valid.boreholes[self.index]], self.cells.units)
        if self.section == "load_tests":
            return panels.load_tests([draft.valid.load_tests[self.index]], self.cells.units)
        return ""

    def store(self, value: dict[str, Any], version: Any) -> str | None:
        if self.lost:
            raise ClashError(say("workspace.item_lost"))
        if not self.start:
            return super().store(value, version)
        self.save(*self.changes(value))
        self.index = len(self.now.get(self.section)) - 1
        at = (self.section, self.index)
        typed = {key: each for key, each in self.typed.items() if each and key in value}
        self.save(*(Change((*at, key), value[key], self.now.version(*at, key), each) for key, each in typed.items()))
        messages.success(self.request, phrase("workspace.saved"))
        return self.address()

    def address(self) -> str:
        return reverse("project_item", args=[self.now.project.pk, self.section, self.index])


class GridEditor(PartEditor):
    def __init__(self, request: HttpRequest, now: Contents) -> None:
        super().__init__(request, now, ("takedown",), Takedown, "grid", submit=phrase("workspace.make_columns"))

    def load(self, now: Contents) -> None:
        super().load(now)
        self.version["columns"] = now.version("columns")

    def check(self, value: dict[str, Any]) -> str:
        if not value:
            return panels.plan({}, self.cells.units)
        return panels.takedown(take_down(validate(Takedown, value)), self.cells.units)

    def store(self, value: dict[str, Any], version: Any) -> str | None:
        validate(Takedown, value)
        project, seen = self.now.project, version.get("columns") if isinstance(version, dict) else None
        try:
            with transaction.atomic():
                self.save(*self.changes(value, version))
                made = sitework.apply_takedown(member(self.request), project, self.value, str(seen))
        except ClashError:
            project.refresh_from_db()
            self.load(contents.read(project))
            raise
        messages.success(self.request, phrase("workspace.columns_made", count=len(made.columns)))
        return reverse("project_section", args=[project.pk, "columns"])


def _choices(now: Contents) -> dict[str, dict[str, str]]:
    piles = ValidProject.model_validate({"pile_catalogue": now.get("pile_catalogue", default=[])}).catalogue
    return {
        "pile_type": {each.name: each.name for each in piles},
        "borehole": {each["name"]: each["name"] for each in now.get("boreholes", default=[])},
    }
