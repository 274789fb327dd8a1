"""The pages on which each part of a project is typed."""

from __future__ import annotations

from itertools import count
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods, require_POST, require_safe
from pydantic import BaseModel

from geotech.inputs.ground import Borehole
from geotech.inputs.piles import LoadTest
from geotech.kinds.registry import KINDS
from geotech.loads.takedown import take_down
from geotech.project import Project as ValidProject
from geotech.records import InputError, say
from geotech.records.errors import Path
from geotech.records.fields import labels_of
from projects.accounts.own import member
from projects.language import current_language, phrase
from projects.refusals import MOST_TOLD, telling_refusals
from projects.services import books, catalogue, contents, judgements
from projects.services.access import require_editor
from projects.services.contents import END, LEFT_OUT, Change, Contents
from projects.services.editing import history, renames
from projects.services.editing.history import Past
from projects.services.editing.matching import name_of, value_at
from projects.web.forms.cells import Cells
from projects.web.forms.stored import Opened
from projects.web.inputs import summaries
from projects.web.inputs.editors import GridEditor, ItemEditor, PartEditor, SectionEditor
from projects.web.inputs.sections import LISTS, SECTIONS, find
from projects.web.navigation import address
from projects.web.project_page import show_project


@require_http_methods(["GET", "HEAD", "POST"])
def section(request: HttpRequest, id: UUID, name: str) -> HttpResponse:
    tab, now = find(SECTIONS, name).tab, _read(request, id)
    editor = SectionEditor(request, Opened.by(request, now.project, now.data), name)
    if request.method == "POST":
        return editor.answer()
    context: dict[str, Any] = {"section": name}
    if name == "prices":
        context["books"] = books.titles(member(request))
    if name == "columns" and now.get("takedown") and now.valid.takedown:
        context["takedown"] = made = take_down(now.valid.takedown)
        context["edited"] = [each.loads for each in made.columns] != [each.loads for each in now.valid.columns]
    if name == "catalogue":
        context["shipped"] = summaries.shipped_piles_table()
    return _page(request, f"section_{name}", tab, editor, context)


@require_http_methods(["GET", "HEAD", "POST"])
def grid(request: HttpRequest, id: UUID) -> HttpResponse:
    now = _read(request, id)
    editor = GridEditor(request, Opened.by(request, now.project, now.data))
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
    """Without an index, a new one. A link or a form names its item too, since a colleague may have moved it."""
    tab, now = find(LISTS, name).tab, _read(request, id)
    opened, wanted = Opened.by(request, now.project, now.data), request.GET.get("name")
    if wanted and request.method != "POST":
        if (found := _index_of(now, name, wanted)) is not None:
            language = {"lang": request.GET["lang"]} if "lang" in request.GET else {}
            return redirect(address("project_item", id, name, found, **language))
        # As it last stood, so that typing that was left unsaved in it can still be saved.
        opened = Opened(now.project, now.data, history.last_with(now.project, now.data, name, wanted) or LEFT_OUT)
    listed = opened.data.get(name, [])
    names = [each["name"] for each in listed]
    if wanted:
        index = names.index(wanted) if wanted in names else None
    if (index is not None and index >= len(names)) or (wanted and index is None and request.method != "POST"):
        return _gone(request, id, name)
    kind = request.GET.get("kind", "") if index is None else listed[index].get("kind")
    model = _model(name, kind)
    start = None if index is not None else _start(name, kind, names) | ({"name": wanted} if wanted else {})
    editor = ItemEditor(request, opened, (name, len(names) if index is None else index), model, start)
    if request.method == "POST":
        return editor.answer()
    context = {
        "section": name,
        "tabs": [(each["name"], summaries.title_of(each["name"], each.get("kind"))) for each in now.get(name) or []],
        "index": None if opened.is_stale else index,
        "is_removed": opened.is_stale,
        "version": opened.version,
        "name": editor.value["name"],
        "title": summaries.title_of(editor.value["name"], kind),
        "kind": kind and summaries.kind_name(kind),
    }
    return _page(request, f"item_{name}", tab, editor, context)


@require_POST
def remove_item(request: HttpRequest, id: UUID, name: str, index: int) -> HttpResponse:
    """Not if a colleague has changed it since the page was made, nor while another part refers to it."""
    user, now = member(request), _read(request, id)
    found, past = _meant(request, now, name, index)
    if found is None:
        return _gone(request, id, name)
    item = now.get(name, found)
    title = summaries.title_of(item["name"], item.get("kind"))
    places = renames.users_of(now.data, name, item["name"])
    judged = [each for each in places if each[0] in judgements.KEYS]
    with telling_refusals(request, done=say("workspace.removed:judged" if judged else "workspace.removed", name=title)):
        if others := past.others_who_changed((name, index), user):
            raise InputError(say("workspace.changed_meanwhile", name=title, by=[str(each) for each in others]))
        if users := [_named(now, each) for each in places if each not in judged][:MOST_TOLD]:
            raise InputError(say("workspace.in_use", name=title, users=users))
        contents.save(user, now.project, Change((name, found), LEFT_OUT, now.version(name, found)))
        return redirect("project_items", id, name)
    return redirect("project_item", id, name, found)


@require_POST
def copy_item(request: HttpRequest, id: UUID, name: str, index: int) -> HttpResponse:
    now = _read(request, id)
    found = _meant(request, now, name, index)[0]
    if found is None:
        return _gone(request, id, name)
    given, names = now.get(name, found), [each["name"] for each in now.get(name)]
    copy = {**given, "name": _unused(summaries.title_of(given["name"], given.get("kind"))[:190], names)}
    with telling_refusals(request):
        found = len(contents.save(member(request), now.project, Change((name, END), copy)).get(name)) - 1
    return redirect("project_item", id, name, found)


@require_POST
def list_every_kind(request: HttpRequest, id: UUID) -> HttpResponse:
    """Add an option of each kind that the list lacks."""

    def edit(before: Contents) -> Contents:
        names = [each["name"] for each in before.get("options", default=[])]
        added = [_start("options", kind, names) for kind in _kinds_absent(before)]
        return contents.preview(before, *(Change(("options", END), each) for each in added))

    with telling_refusals(request):
        contents.change(member(request), catalogue.get(member(request), id), edit)
    return redirect("project_items", id, "options")


@require_POST
def choose_book(request: HttpRequest, id: UUID) -> HttpResponse:
    user, chosen = member(request), request.POST.get("book")
    project = catalogue.get(user, id)
    with telling_refusals(request, done=say("workspace.saved")):
        catalogue.use_book(user, project, books.get(user, chosen) if chosen else None)
    return redirect("project_section", id, "prices")


def _meant(request: HttpRequest, now: Contents, name: str, index: int) -> tuple[int | None, Past]:
    """Where the item that a button stood beside is now, and the saves since its page was made."""
    find(LISTS, name)
    require_editor(member(request))
    past, wanted = history.since(now.project, now.data, request.POST.get("version")), request.POST.get("name")
    if past.then is not None and value_at(past.then, (name, index, "name")) == wanted:
        path = past.follow((name, index))
        return None if path is None else int(path[1]), past
    found = index if wanted is None else _index_of(now, name, wanted)
    return found if found is not None and now.get(name, found) else None, Past(now.data, None, [])


def _index_of(now: Contents, key: str, name: str) -> int | None:
    """Of the item that has this name, or else of the one that had it."""
    names = [each["name"] for each in now.get(key, default=[])]
    name = name if name in names else history.latest_names(now.project, key).get(name, name)
    return names.index(name) if name in names else None


def _gone(request: HttpRequest, id: UUID, name: str) -> HttpResponse:
    messages.warning(request, phrase("workspace.item_gone"))
    return redirect("project_items", id, name)


def _named(now: Contents, path: Path) -> str:
    """Such as `Load tests TP-1`."""
    label = labels_of(ValidProject)[str(path[0])].text(current_language())
    return f"{label} {name_of(now.get(*path[:2])) or ''}".strip()


def _kinds_absent(now: Contents) -> list[str]:
    listed = {each["kind"] for each in now.get("options", default=[])}
    return [kind for kind in KINDS if kind not in listed]


def _read(request: HttpRequest, id: UUID) -> Contents:
    return contents.read(catalogue.get(member(request), id))


def _page(request: HttpRequest, template: str, tab: str, editor: PartEditor, context: dict[str, Any]) -> HttpResponse:
    context["editor"] = editor.page()
    return show_project(request, f"workspace/{template}.html", editor.project, tab, context)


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
