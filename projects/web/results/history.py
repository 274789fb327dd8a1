"""A project's revisions, what changed between two of them, and who did what."""

from __future__ import annotations

from dataclasses import replace
from typing import Any
from uuid import UUID

from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from costing.book import PriceBook
from costing.result import Comparison
from geotech.kinds.registry import KINDS
from geotech.project import Project as ProjectFile
from projects.accounts.own import member
from projects.language import phrase
from projects.models import Project, Revision
from projects.services import access, catalogue, differences, results
from projects.services.differences import Difference
from projects.web.forms.cells import Cells
from projects.web.forms.wording import Worded, in_words
from projects.web.inputs.summaries import title_of
from projects.web.project_page import show_project
from projects.web.results import redrawn

ON_A_PAGE = 25


@require_safe
def revision_list(request: HttpRequest, id: UUID) -> HttpResponse:
    project = catalogue.get(member(request), id)
    page = Paginator(project.revisions.select_related("created_by"), ON_A_PAGE).get_page(request.GET.get("page"))
    context = {
        "page": page,
        "rows": [(each, _recommended(each)) for each in page],
        "events": Paginator(access.events(member(request), project), ON_A_PAGE).get_page(request.GET.get("events")),
    }
    return show_project(request, "pages/revisions.html", project, "results", context)


@require_safe
def changes(request: HttpRequest, id: UUID) -> HttpResponse:
    """`?from=` and `?to=` are revisions' numbers. Left out, they are the latest and the one before it."""
    user = member(request)
    project = catalogue.get(user, id)
    numbers = list(project.revisions.values_list("number", flat=True))
    newer = _numbered(project, request.GET.get("to") or str(max(numbers, default=0)))
    older = _numbered(project, request.GET.get("from") or str(max(newer.number - 1, 1)))
    cells = Cells.of(user)
    drawn = _drawn_options(older, newer, cells)
    found = differences.between(older, newer, but_options=drawn)
    before, after = results.overview(older), results.overview(newer)
    edits = [each for change in found.inputs for each in _against_what_was_tried(change, before)]
    worded = [line for lines in drawn.values() for line in lines]
    worded += [in_words(each, ProjectFile, cells) for each in edits]
    context = {
        "numbers": numbers,
        "older": older,
        "newer": newer,
        "answers": [(older, before.verdict[0]), (newer, after.verdict[0])],
        "pairs": _pairs(before, after),
        "lists": [
            ("pages.changes.inputs", [*_kinds_tried(older, newer), *worded]),
            ("pages.changes.book", [in_words(each, PriceBook, cells) for each in found.price_book]),
        ],
        "complete": found.complete,
        "most": differences.MOST_DIFFERENCES,
    }
    return show_project(request, "pages/changes.html", project, "results", context)


def _drawn_options(older: Revision, newer: Revision, cells: Cells) -> dict[str, list[Worded]]:
    """The changes of each option that both revisions have, and that either keeps as drawn."""
    sides = older, newer
    places = [{(each["name"], each["kind"]): at for at, each in enumerate(side.outcome["options"])} for side in sides]
    listed = [{each["name"]: each for each in results.inputs(side).get("options") or []} for side in sides]
    found = {}
    for name, kind in (each for each in places[1] if each in places[0]):
        was, now = (each.get(name, {"name": name, "kind": kind}) for each in listed)
        if was != now and (redrawn.is_drawn(was) or redrawn.is_drawn(now)):
            design = results.option(older, places[0][name, kind]).design
            found[name] = redrawn.changes(was, design, now, title_of(name, kind), cells)
    return found


def _against_what_was_tried(change: Difference, before: Comparison) -> list[Difference]:
    """A project with no options tried every kind, so writing one out changes only what it fixes."""
    is_new_option = change.keys == ["options"] and change.change == "added"
    if not (is_new_option and any(each.name == each.kind == change.after["kind"] for each in before.options)):
        return [change]
    return [replace(change, change="changed")] if set(change.after) - {"name", "kind"} else []


def _kinds_tried(older: Revision, newer: Revision) -> list[Worded]:
    """Listing options where there were none drops the other kinds, and clearing the list brings them back."""
    listed = [results.inputs(each).get("options") or [] for each in (older, newer)]
    kinds = [{each["kind"] for each in options} or set(KINDS) for options in listed]
    if all(listed) or kinds[0] == kinds[1]:
        return []
    before, after = (
        ", ".join(title_of(each["name"], each["kind"]) for each in options) or phrase("pages.changes.every_kind")
        for options in listed
    )
    return [Worded([phrase("pages.changes.compared")], "changed", before, after)]


def _numbered(project: Project, number: str) -> Revision:
    found = project.revisions.filter(number=number).first() if number.isdecimal() and len(number) < 9 else None
    if found is None:
        raise Http404
    return found


def _recommended(revision: Revision) -> dict[str, Any] | None:
    """An option that was tried because the project named none goes by its kind."""
    for each in revision.outcome["options"]:
        if each["name"] == revision.outcome["recommended"]:
            return {**each, "title": title_of(each["name"], each["kind"])}
    return None


def _pairs(before: Comparison, after: Comparison) -> list[dict[str, Any]]:
    """Each option beside its earlier self, if it had one, and then those that are gone.

    One that was tried unasked went by its kind, whatever it has been named since.
    """
    earlier = {each.name: each for each in before.options}
    pairs = [(earlier.pop(each.name, None) or earlier.pop(each.kind, None), each) for each in after.options]
    return [
        {
            "option": new or old,
            "old": old,
            "new": new,
            "gap": new.total_cost - old.total_cost if old and new and old.bill and new.bill else None,
        }
        for old, new in [*pairs, *((each, None) for each in earlier.values())]
    ]
