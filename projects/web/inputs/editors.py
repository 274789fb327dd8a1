"""Editors of a stored project: of some of its keys, of one item of a list, and of the grid that makes its columns."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from django.contrib import messages
from django.http import HttpRequest
from django.urls import reverse
from pydantic import BaseModel

from costing.unlikely import unlikely_prices
from geotech.inputs.judgement import WAIVABLE
from geotech.inputs.loads import KNOWN_CASES, MOST_LOAD_CASES
from geotech.inputs.takedown import Takedown
from geotech.kinds.registry import KINDS
from geotech.loads.takedown import take_down
from geotech.project import Project as ValidProject
from geotech.project import dump_project, parse_project
from geotech.records import InputError, Problem, say, show, validate
from geotech.records.errors import Path
from geotech.records.messages import CATALOGUE
from projects.accounts.own import member
from projects.language import phrase
from projects.models import Project
from projects.services import contents, sitework
from projects.services.editing import history, renames
from projects.services.editing.history import Data, Draft, Merged
from projects.services.editing.matching import value_at
from projects.services.editing.merging import Place
from projects.web.forms.layout import Case
from projects.web.forms.stored import Opened, StoredEditor
from projects.web.inputs import panels, summaries
from projects.web.inputs.sections import SECTIONS
from projects.web.navigation import address
from projects.web.project_page import can_change

_LOGS = ("layers", "spt", "cpt")


class PartEditor(StoredEditor):
    file_model = ValidProject

    def __init__(
        self, request: HttpRequest, opened: Opened, path: Path, model: type[BaseModel], key: str, **options: Any
    ) -> None:
        assert isinstance(opened.owner, Project)
        self.project = project = opened.owner
        readonly = not can_change(member(request), project)
        options = {"submit": phrase("workspace.save"), "choices": _choices(opened.data), **options}
        super().__init__(request, opened, path, model, key=f"{project.pk}/{key}", readonly=readonly, **options)
        places = [contents.place((*path, each.key)) for each in self.node.children]
        self.typed_before = dict(project.typed_values.filter(place__in=places).values_list("place", "typed"))
        for typed in self.typed_before.values():
            self.cells.typed |= typed if isinstance(typed, dict) else {}

    def valid(self, data: Data) -> ValidProject:
        return parse_project(data)

    def unlikely(self, file: ValidProject) -> list[Problem]:
        return unlikely_prices(file)

    def read(self) -> Opened:
        self.project.refresh_from_db()
        return Opened(self.project, contents.read(self.project).data)

    def commit(self, draft: Draft) -> Merged:
        merged = contents.merge(member(self.request), self.project, draft)[1]
        if (path := merged.follow(self.path)) is not None:
            # A colleague's rows were not in this form, so what they typed in other units is kept too.
            earlier = self.typed_before if merged.past.saves else {}
            typed = {(*path, key): each for key, each in self.typed.items() if each}
            contents.keep_typed(
                self.project, {at: earlier.get(contents.place(at), {}) | each for at, each in typed.items()}
            )
        return merged


class SectionEditor(PartEditor):
    def __init__(self, request: HttpRequest, opened: Opened, section: str) -> None:
        self.section = section
        super().__init__(request, opened, (), ValidProject, section, keys=SECTIONS[section].keys)

    def reopened(self, opened: Opened, path: Path | None) -> SectionEditor:
        return SectionEditor(self.request, opened, self.section)

    def next_address(self, saved: StoredEditor | None) -> str | None:
        """The name stands in the page's heading."""
        return self.request.path if saved and saved.value.get("name") != self.value.get("name") else None

    def cases_in(self, value: dict[str, Any]) -> Sequence[Case]:
        """A case that holds loads keeps its columns even when it is no longer declared, so that they can be mended.

        One that is being renamed keeps its columns until the save, under its new name.
        """
        if self.section != "columns":
            return ()
        declared = [each["name"] for each in value.get("load_cases", []) if isinstance(each.get("name"), str)]
        used = dict.fromkeys(case for column in value.get("columns", []) for case in column.get("loads", ()))
        renamed = renames.between({"load_cases": self.value.get("load_cases")}, value).get("load_cases", {})
        titles = {old: new for old, new in renamed.items() if old in used and old not in declared and new not in used}
        named = [name for name in declared if name not in titles.values()] if declared else ["dead", "live"]
        shown = dict.fromkeys([*named, *used])
        order = [*(case for case in KNOWN_CASES if case in shown), *list(shown)[:MOST_LOAD_CASES], *KNOWN_CASES]
        return [
            Case(name, show(panels.case_title(titles.get(name, name)), self.cells.language), name in shown)
            for name in dict.fromkeys(order)
        ]

    def panel(self, file: ValidProject) -> str:
        if self.section == "columns":
            return panels.plan(dump_project(file), self.cells.units)
        if self.section == "building":
            return panels.earthquake(file)
        return panels.plan(dump_project(file)) if self.section == "details" and file.land.property_line_m else ""


class ItemEditor(PartEditor):
    """`start` is what a new item begins with."""

    def __init__(
        self,
        request: HttpRequest,
        opened: Opened,
        path: tuple[str, int],
        model: type[BaseModel],
        start: dict[str, Any] | None = None,
    ) -> None:
        self.section, self.index = path
        given = start or value_at(opened.data, path)
        key = f"new/{given.get('kind')}" if start else f"named/{given['name']}"
        # Empty tables and an option's own prices come last: a sondir opens on its readings.
        keys = sorted(model.model_fields, key=lambda key: key == "prices" or (key in _LOGS and not given.get(key)))
        super().__init__(request, opened, path, model, f"{self.section}/{key}", keys=keys, start=start)
        query = {"kind": given.get("kind", ""), **({"lang": self.cells.language} if "lang" in request.GET else {})}
        if start:
            self.url = address("project_item_new", self.project.pk, self.section, **query)
        else:
            # By name, since its place in the list changes when another is removed.
            self.url = address("project_item", self.project.pk, self.section, self.index, name=given["name"], **query)

    def page(self) -> dict[str, Any]:
        """`earlier_keys` find a draft that was typed before a colleague renamed the item."""
        page, name = super().page(), self.value["name"]
        page["form"]["draft"]["name"][0] = summaries.title_of(name, self.value.get("kind"))
        if not self.start:
            taken = {each["name"] for each in self.opened.past.now.get(self.section, [])}
            renamed, stem = history.latest_names(self.project, self.section), page["form"]["key"].removesuffix(name)
            page["form"]["earlier_keys"] = [stem + old for old in renamed.keys() - taken if renamed[old] == name]
        return page

    def panel(self, file: ValidProject) -> str:
        if self.section == "boreholes":
            return panels.ground([file.boreholes[self.index]], self.cells.units)
        if self.section == "load_tests":
            return panels.load_tests([file.load_tests[self.index]], self.cells.units)
        return ""

    def commit(self, draft: Draft) -> Merged:
        name = value_at(draft.data, (*self.path, "name"))
        if self.start and any(each["name"] == name for each in self.opened.past.now.get(self.section, [])):
            raise InputError(say("workspace.name_taken", name=name), (*self.path, "name"))
        return super().commit(draft)

    def reopened(self, opened: Opened, path: Path | None) -> ItemEditor | None:
        return None if path is None else ItemEditor(self.request, opened, (self.section, int(path[1])), self.model)

    def next_address(self, saved: StoredEditor | None) -> str | None:
        """The name and the place stand among the page's tabs, and in its buttons."""
        if saved is None:
            return reverse("project_items", args=[self.project.pk, self.section])
        page = reverse("project_item", args=[self.project.pk, *saved.path])
        is_new = self.start or self.opened.past.follow(self.path) is None
        return page if is_new or saved.key != self.key or page != self.request.path else None


class GridEditor(PartEditor):
    says_saved = False

    def __init__(self, request: HttpRequest, opened: Opened) -> None:
        super().__init__(request, opened, ("takedown",), Takedown, "grid", submit=phrase("workspace.make_columns"))

    def check(self, value: dict[str, Any]) -> str:
        if not value:
            return panels.plan({}, self.cells.units)
        return panels.takedown(take_down(validate(Takedown, value)), self.cells.units)

    def draft(self, value: dict[str, Any], choices: Any = None) -> Draft:
        return replace(super().draft(value, choices), data=sitework.with_takedown(self.opened.data, value))

    def is_one_value(self, place: Place) -> bool:
        """The grid makes all the columns, so they are either its own or a colleague's."""
        return place.keys == ("columns",)

    def commit(self, draft: Draft) -> Merged:
        merged = super().commit(draft)
        user, grid = member(self.request), merged.data["takedown"]
        if merged.data.get("columns") != draft.data["columns"]:
            messages.warning(self.request, phrase("workspace.columns_kept"))
            return merged
        if grid != draft.data["takedown"]:
            sitework.apply_takedown(user, self.project, grid)
        made = take_down(validate(Takedown, grid))
        messages.success(self.request, phrase("workspace.columns_made", count=len(made.columns)))
        if kept := sitework.typed_apart_from(made, contents.read(self.project).get("building")):
            messages.warning(self.request, phrase("workspace.building_kept", what=kept))
        return merged

    def reopened(self, opened: Opened, path: Path | None) -> GridEditor:
        return GridEditor(self.request, opened)

    def next_address(self, saved: StoredEditor | None) -> str:
        return reverse("project_section", args=[self.project.pk, "columns"])


def _choices(data: Data) -> dict[str, dict[str, str]]:
    piles = ValidProject.model_validate({"pile_catalogue": data.get("pile_catalogue", [])}).catalogue
    options = data.get("options") or [{"name": kind, "kind": kind} for kind in KINDS]
    return {
        "pile_type": {each.name: each.name for each in piles},
        "check": {each: phrase(f"check.{each}") if f"check.{each}" in CATALOGUE else each for each in WAIVABLE},
        "option": {each["name"]: summaries.title_of(each["name"], each["kind"]) for each in options},
        "borehole": {each["name"]: each["name"] for each in data.get("boreholes", [])},
    }
