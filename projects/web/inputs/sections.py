"""Which page edits which key of a project. A key that no page claims is edited with the details."""

from __future__ import annotations

from typing import NamedTuple

from django.http import Http404
from django.urls import reverse

from geotech.project import Project as ValidProject
from geotech.records.errors import Path
from projects.models import Project


class Section(NamedTuple):
    tab: str
    keys: tuple[str, ...] = ()


LISTS = {"boreholes": Section("ground"), "options": Section("options"), "load_tests": Section("piling")}
"""Each of their items has a page."""

_CLAIMED = {
    "columns": Section("loads", ("columns", "load_cases")),
    "building": Section("loads", ("building", "seismic", "wind")),
    "prices": Section("prices", ("prices", "costs")),
    "driving": Section("piling", ("driving", "driving_records")),
    "catalogue": Section("piling", ("pile_catalogue",)),
}
_ELSEWHERE = {"takedown", "price_book", *LISTS, *(key for section in _CLAIMED.values() for key in section.keys)}

SECTIONS = {
    "details": Section("details", tuple(key for key in ValidProject.model_fields if key not in _ELSEWHERE)),
    **_CLAIMED,
}


def find(among: dict[str, Section], name: str) -> Section:
    if name not in among:
        raise Http404
    return among[name]


def address_of(project: Project, path: Path) -> str:
    """The page on which a fault at this path is mended."""
    key = path[0] if path else ""
    if key in LISTS and len(path) > 1 and isinstance(path[1], int):
        return reverse("project_item", args=[project.pk, key, path[1]])
    if key in LISTS:
        return reverse("project_items", args=[project.pk, key])
    if key == "takedown":
        return reverse("project_grid", args=[project.pk])
    name = next((name for name, section in SECTIONS.items() if key in section.keys), "details")
    return reverse("project_section", args=[project.pk, name])
