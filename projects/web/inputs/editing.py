"""The pages on which each part of a project is typed."""

from __future__ import annotations

from itertools import count
from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods, require_POST, require_safe
from pydantic import BaseModel

from geotech.inputs.ground import Borehole
from geotech.inputs.piles import LoadTest
from geotech.loads.takedown import take_down
from geotech.options.registry import KINDS
from geotech.records import say
from projects.accounts.own import member
from projects.language import phrase
from projects.refusals import telling_refusals
from projects.services import books, catalogue, contents
from projects.services.contents import END, LEFT_OUT, Change, Contents
from projects.web.forms.cells import Cells
from projects.web.inputs import summaries
from projects.web.inputs.editors import GridEditor, ItemEditor, PartEditor, SectionEditor
from projects.web.inputs.sections import LISTS, SECTIONS, find
from projects.web.project_page import show_project


@require_http_methods(["GET", "HEAD", "POST"])
def section(request: HttpRequest, id: UUID, name: str) -> HttpResponse:
    tab, now = find(SECTIONS, name).tab, _read(request, id)
    editor = SectionEditor(request, now, name)
    if request.method == "POST":
        return editor.answer()
    context: dict[str, Any] = {"section": name}
    if name == "prices":
        context["books"] = books.visible(member(request)).only("name")
    if name == "columns" and now.get("takedown") and now.valid.takedown:
        context["takedown"] = made = take_down(now.valid.takedown)
        context["edited"] = [each.loads for each in made.columns] != [each.loads for each in now.valid.columns]
    if name == "catalogue":
        context["shipped"] = summaries.shipped_piles_table()
    return _page(request, f"section_{name}", tab, editor, context)


@require_http_methods(["GET", "HEAD", "POST"])
def grid(request: HttpRequest, id: UUID) -> HttpResponse:
    now = _read(request, id)
    editor = GridEditor(request, now)
    if request.method == "POST":
        return editor.answer()
    context = {"section": "grid", "replaces": len(now.get("columns", default=[]))}
    return _page(request, "grid", "loads", editor, context)


@require_safe
def items(request: HttpRequest, id: UUID, name: str) -> HttpResponse:
    find(LISTS, name)
    now = _read(request, id)
    if name != "options":
        return redirect("project_item", id, name, 0) if now.get(name) else redirect("project_item_new", id, name)
    cells = Cells.of(member(request))
    context = {
        "options": [summaries.option(each, cells) for each in now.get("options", default=[])],
        "kinds": [(kind, summaries.kind_name(kind), say(f"workspace.about.{kind}")) for kind in KINDS],
        "kinds_absent": _kinds_absent(now),
    }
    return show_project(request, "workspace/options.html", now.project, "options", context)


@require_http_methods(["GET", "HEAD", "POST"])
def item(request: HttpRequest, id: UUID, name: str, index: int | None = None) -> HttpResponse:
    """Without an index, a new one."""
    tab, now = find(LISTS, name).tab, _read(request, id)
    names = [each["name"] for each in now.get(name, default=[])]
    lost = False
    if request.method == "POST" and (wanted := request.GET.get("name")):
        lost = wanted not in names
        index = None if lost else names.index(wanted)
    if index is not None and index >= len(names):
        raise Http404
    kind = request.GET.get("kind", "") if index is None else now.get(name, index, "kind")
    model = _model(name, kind)
    start = _start(name, kind, names) if index is None else None
    editor = ItemEditor(request, now, (name, len(names) if index is None else index), model, start, lost)
    if request.method == "POST":
        return editor.answer()
    context = {
        "section": name,
        "titles": [summaries.title_of(each["name"], each.get("kind")) for each in now.get(name, default=[])],
        "index": index,
        "name": editor.value["name"],
        "title": summaries.title_of(editor.value["name"], kind),
        "kind": kind and summaries.kind_name(kind),
    }
    return _page(request, f"item_{name}", tab, editor, context)


@require_POST
def remove_item(request: HttpRequest, id: UUID, name: str, index: int) -> HttpResponse:
    find(LISTS, name)
    now = _read(request, id)
    # Another may have taken its place in the list since the page was made.
    seen = now.version(name, index) if now.get(name, index, "name") == request.POST.get("name", "") else ""
    with telling_refusals(request):
        contents.save(member(request), now.project, Change((name, index), LEFT_OUT, seen))
    return redirect("project_items", id, name)


@require_POST
def copy_item(request: HttpRequest, id: UUID, name: str, index: int) -> HttpResponse:
    find(LISTS, name)
    now = _read(request, id)
    if (given := now.get(name, index)) is None:
        raise Http404
    names = [each["name"] for each in now.get(name)]
    copy = {**given, "name": _unused(summaries.title_of(given["name"], given.get("kind"))[:190], names)}
    with telling_refusals(request):
        after = contents.save(member(request), now.project, Change((name, END), copy))
        index = len(after.get(name)) - 1
    return redirect("project_item", id, name, index)


@require_POST
def list_every_kind(request: HttpRequest, id: UUID) -> HttpResponse:
    """Add an option of each kind that the list lacks."""
    now = _read(request, id)
    names = [each["name"] for each in now.get("options", default=[])]
    added = [_start("options", kind, names) for kind in _kinds_absent(now)]
    with telling_refusals(request):
        contents.save(member(request), now.project, *(Change(("options", END), each) for each in added))
    return redirect("project_items", id, "options")


@require_POST
def choose_book(request: HttpRequest, id: UUID) -> HttpResponse:
    user, chosen = member(request), request.POST.get("book")
    project = catalogue.get(user, id)
    with telling_refusals(request, done=say("workspace.saved")):
        catalogue.use_book(user, project, books.get(user, chosen) if chosen else None)
    return redirect("project_section", id, "prices")


def _kinds_absent(now: Contents) -> list[str]:
    listed = {each["kind"] for each in now.get("options", default=[])}
    return [kind for kind in KINDS if kind not in listed]


def _read(request: HttpRequest, id: UUID) -> Contents:
    return contents.read(catalogue.get(member(request), id))


def _page(request: HttpRequest, template: str, tab: str, editor: PartEditor, context: dict[str, Any]) -> HttpResponse:
    context["editor"] = editor.page()
    return show_project(request, f"workspace/{template}.html", editor.now.project, tab, context)


def _model(name: str, kind: str) -> type[BaseModel]:
    if name != "options":
        return Borehole if name == "boreholes" else LoadTest
    if kind not in KINDS:
        raise Http404
    return KINDS[kind].spec


def _start(name: str, kind: str, taken: list[str]) -> dict[str, Any]:
    if name == "options":
        # One that goes by its kind is named in the language of each report.
        return {"name": _unused(summaries.kind_name(kind), taken) if kind in taken else kind, "kind": kind}
    prefix = "BH" if name == "boreholes" else phrase("workspace.test_prefix")
    return {"name": next(f"{prefix}-{number}" for number in count(1) if f"{prefix}-{number}" not in taken)}


def _unused(name: str, taken: list[str]) -> str:
    return next(f"{name} {at}" for at in count(2) if f"{name} {at}" not in taken)
