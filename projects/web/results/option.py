"""One option: its design, every check with its working, its figures and its bill."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods, require_safe

from costing.result import OptionResult
from geotech.records import Check, InputError, governing
from geotech.records import show as text_of
from geotech.records.messages import natural_order
from projects.accounts.own import member
from projects.jobs import queue
from projects.language import current_language
from projects.models import JobState, Revision
from projects.reports import summaries
from projects.reports.bills import costs_of, numbered
from projects.reports.overview import judgements_on, warnings_of
from projects.reports.units import unit_text, with_unit
from projects.services import results
from projects.services.access import require_editor
from projects.web.navigation import address
from projects.web.results import notices
from projects.web.results.comparison import option_rows
from projects.web.results.frame import faults, followed_job, if_needed, in_own_units, revision_for, show, show_part
from projects.web.results.parts import columns_with, part_for
from projects.web.results.pins import Pins

MOST_CASES = 200
"""Listed at once, the worst first. The calculation book has them all."""


@dataclass(frozen=True)
class Case:
    """A check as a line of a list. `position` finds its working, and `count` is how many cases it governs among."""

    position: int
    check: Check
    count: int = 1

    @property
    def place(self) -> str:
        parts = (summaries.subject_of(self.check), summaries.combination_text(self.check, current_language()))
        return " · ".join(text_of(each, current_language()) for each in parts if each)

    @property
    def figures(self) -> str:
        check, language = self.check, current_language()
        if not summaries.has_figures(check):
            return ""
        demand, capacity = (summaries.check_figure(check, each, language) for each in (check.demand, check.capacity))
        return f"{demand} {'≤' if check.passes else '>'} {with_unit(capacity, check.unit, language)}"

    @property
    def used(self) -> str:
        return summaries.marked_utilisation(self.check, current_language())

    @property
    def percent(self) -> str:
        """Empty for a rule, which uses no capacity."""
        return "" if summaries.is_a_rule(self.check) else f"{min(100 * self.check.utilisation, 100):.0f}"


@require_http_methods(["GET", "HEAD", "POST"])
def design(request: HttpRequest, id: UUID, index: int) -> HttpResponse:
    """A POST pins or releases dimensions, and compares again."""
    revision, job = revision_for(request, id), followed_job(request)
    option = in_own_units(request, results.option(revision, index))
    if job and job.state == JobState.DONE and job.kind == "comparison":
        made = [each["name"] for each in job.revision.outcome["options"]] if job.revision else []
        same = made.index(option.name) if option.name in made else 0
        return redirect(address("revision_option", job.revision_id, same, since=revision.pk, was=index))
    errors = []
    user, version = member(request), request.POST.get("version")
    pins = part_for(user, revision, option, request.GET, version) or Pins(user, revision, option, version)
    if request.method == "POST":
        require_editor(user)
        try:
            job = queue.compare_pinned(user, revision.project, pins.apply(request.POST))
            return redirect(address("revision_option", id, index, job=job.pk))
        except InputError as error:
            errors = faults(error)
    frame = _frame(request, revision, index, option)
    result = frame["comparison"]
    warnings = warnings_of(result, option)
    return show(
        request,
        "option",
        revision,
        400 if errors else 200,
        **frame,
        inputs=if_needed(lambda: results.inputs(revision)),
        plan=if_needed(lambda: results.plan(revision, index)),
        cases=if_needed(lambda: _governing(option.checks)),
        places=if_needed(lambda: _places(option.checks)),
        judgements=judgements_on(option, result),
        pins=pins,
        pin_faults=errors,
        before=_before(request),
        topics=if_needed(lambda: notices.by_topic(result, warnings)),
    )


@require_safe
def checks(request: HttpRequest, id: UUID, index: int) -> HttpResponse:
    """Every case of one check (`?check=`), or every check at one place (`?at=`, or else the `?element=` it is of)."""
    revision = revision_for(request, id)
    option, at = in_own_units(request, results.option(revision, index)), request.GET.get("at", "")
    cases = [Case(position, each) for position, each in enumerate(option.checks)]
    columns = columns_with(option.design, at)
    if "check" in request.GET:
        found = [each for each in cases if each.check.id == request.GET["check"]]
        title: Any = found[0].check.title if found else ""
    else:
        found = [each for each in cases if _is_about(each.check, at, columns)]
        found = found or [each for each in cases if each.check.subject == request.GET.get("element")]
        title = at if columns - {at} or not found else _place_name(found[0].check)
    found.sort(key=lambda each: -each.check.utilisation)
    return show_part(
        request,
        "_checks",
        revision,
        index=index,
        option=option,
        title=title,
        by_place="check" in request.GET,
        cases=found[:MOST_CASES],
        left_out=max(len(found) - MOST_CASES, 0),
        pins=part_for(member(request), revision, option, request.GET),
    )


@require_safe
def working(request: HttpRequest, id: UUID, index: int, position: int) -> HttpResponse:
    revision = revision_for(request, id)
    (check,) = results.checks(revision, index, [position])
    return show_part(request, "_working", revision, index=index, case=Case(position, check), title=check.title)


@require_safe
def drawings(request: HttpRequest, id: UUID, index: int) -> HttpResponse:
    """A raft has a dozen or more, so the browser asks for each as it comes into view."""
    revision = revision_for(request, id)
    listed = results.figures(revision, index).drawings
    return show(request, "drawings", revision, **_frame(request, revision, index), drawings=listed)


@require_safe
def drawing(request: HttpRequest, id: UUID, index: int, position: int) -> HttpResponse:
    revision = revision_for(request, id)
    found = in_own_units(request, results.figures(revision, index).drawings[position : position + 1])
    if not found:
        raise Http404
    checked = results.option(revision, index).checks if found[0].id == "plan" else []
    context = {"title": found[0].title, "item": found[0], "checks": checked, "inputs": results.inputs(revision)}
    return show_part(request, "_drawing", revision, **context)


@require_safe
def charts(request: HttpRequest, id: UUID, index: int) -> HttpResponse:
    revision = revision_for(request, id)
    shown = in_own_units(request, replace(results.figures(revision, index), drawings=[]))
    return show(request, "charts", revision, **_frame(request, revision, index), shown=shown)


@require_safe
def bill(request: HttpRequest, id: UUID, index: int) -> HttpResponse:
    revision, language = revision_for(request, id), current_language()
    option = in_own_units(request, results.option(revision, index))
    divisions = [
        {
            "numeral": numeral,
            "code": code,
            "lines": [(mark, line, unit_text(line.unit, language)) for mark, line in lines],
            "amount": sum(line.amount for _, line in lines),
        }
        for numeral, code, lines in numbered(option.bill)
    ]
    frame, costs = _frame(request, revision, index, option), costs_of(results.inputs(revision))
    return show(request, "bill", revision, **frame, divisions=divisions, costs=costs)


def _frame(request: HttpRequest, revision: Revision, index: int, option: OptionResult | None = None) -> dict[str, Any]:
    result = in_own_units(request, results.overview(revision))
    rows = option_rows(result)
    row = next(each for each in rows if each["index"] == index)
    option = option or result.options[index]
    return {"comparison": result, "rows": rows, "row": row, "index": index, "option": option}


def _is_about(check: Check, place: str, columns: set[str]) -> bool:
    """`columns` are those that share the place's cap or pad."""
    named = columns_with({}, check.subject)
    return check.subject == place or place in named or named <= columns


def _governing(listed: list[Check]) -> list[Case]:
    """The worst case of each check, with those that fail first."""
    positions = {id(each): position for position, each in enumerate(listed)}
    found = [Case(positions[id(worst := governing(same))], worst, len(same)) for same in summaries.by_id(listed)]
    return sorted(found, key=lambda each: each.check.passes)


def _places(listed: Iterable[Check]) -> list[tuple[str, str, bool]]:
    """Each subject, its name for people, and whether all its checks pass."""
    found: dict[str, tuple[str, bool]] = {}
    for each in listed:
        name, passes = found.get(each.subject) or (_place_name(each), True)
        found[each.subject] = name, passes and each.passes
    return [(subject, *found[subject]) for subject in sorted(found, key=natural_order)]


def _place_name(check: Check) -> str:
    return text_of(summaries.subject_of(replace(check, about=None)), current_language())


def _before(request: HttpRequest) -> dict[str, Any] | None:
    """The option as it was before a pin, so that what followed can be seen."""
    if not (request.GET.get("since") and request.GET.get("was", "").isdecimal()):
        return None
    older = revision_for(request, request.GET["since"])  # type: ignore[arg-type]
    was = older.outcome["options"][int(request.GET["was"][:3]) :][:1]
    return {"revision": older, **was[0]} if was else None
