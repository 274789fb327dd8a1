"""The comparison, and the ground and loads that every option met."""

from __future__ import annotations

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods, require_safe

from costing.result import Comparison
from geotech.records import InputError
from projects.accounts.own import member
from projects.document_kinds import by_subject
from projects.jobs import queue
from projects.language import current_language, phrase
from projects.models import Revision
from projects.reports.bills import side_by_side
from projects.reports.overview import (
    caveats,
    distinct,
    families_table,
    nearest_miss,
    passed_over,
    ranked,
    recommended,
    remarks_on,
    saving_of,
)
from projects.reports.summaries import distortion_text
from projects.reports.units import short_rupiah
from projects.services import catalogue, judgements, results
from projects.services.access import require_editor
from projects.web.project_page import show_project
from projects.web.results import judgement, notices
from projects.web.results.frame import if_needed, in_own_units, revision_for, show

_TOLD_ELSEWHERE = ("costing.verdict.fails", "costing.verdict.settles", "costing.verdict.decided")
"""Beside the option that fails, among the key figures, and beside the answer."""
_WAIT_S = 10


@require_safe
def latest(request: HttpRequest, id: UUID) -> HttpResponse:
    project = catalogue.get(member(request), id)
    if newest := project.revisions.values_list("pk", flat=True).first():
        return redirect("revision", newest)
    if queue.pending(project).exists():
        return redirect("project", id)
    return show_project(request, "pages/none_yet.html", project, "results", {})


@require_http_methods(["GET", "HEAD", "POST"])
def comparison(request: HttpRequest, id: UUID) -> HttpResponse:
    """A POST waives a check, decides on an option, or withdraws either."""
    revision, language, errors = revision_for(request, id), current_language(), []
    if request.method == "POST":
        require_editor(member(request))
        try:
            return _judge(request, revision)
        except InputError as error:
            errors = [each.message.text(language) for each in error.problems]
    result = in_own_units(request, results.overview(revision))
    answer, in_order = answer_of(result), ranked(result)

    def rows_with_plans() -> list[dict[str, Any]]:
        plans = results.plans(revision, len(result.options))
        return [{**row, "plan": plans[row["index"]] if row["is_distinct"] else None} for row in option_rows(result)]

    about_others = [each for each in result.warnings if each not in answer["caveats"]]
    return show(
        request,
        "comparison",
        revision,
        400 if errors else 200,
        **answer,
        judge=if_needed(lambda: judgement.controls(revision, result)),
        judge_faults=errors,
        typed=request.POST,
        rows=if_needed(rows_with_plans),
        ranked=in_order,
        inputs=if_needed(lambda: results.inputs(revision)),
        soil=if_needed(lambda: results.site(revision).ground.drawings[:1]),
        families=if_needed(lambda: families_table(in_order, language)),
        costs=if_needed(lambda: side_by_side(distinct(in_order), result.project)),
        other_topics=if_needed(lambda: notices.by_topic(result, about_others)),
        kinds=by_subject(),
    )


def _judge(request: HttpRequest, revision: Revision) -> HttpResponse:
    """A project that has changed since can still have a judgement withdrawn, or it might never compare again."""
    user, edit = member(request), judgement.edit_from(request.POST)
    if request.POST["action"].startswith("withdraw") and not judgements.can_be_judged(revision):
        judgements.withdraw(user, revision.project, edit)
        messages.success(request, phrase("pages.judge.withdrawn"))
        return redirect("project", revision.project_id)
    job = queue.judge(user, revision, edit)
    queue.wait(job, _WAIT_S)
    return redirect("job_result", job.pk)


@require_safe
def site(request: HttpRequest, id: UUID) -> HttpResponse:
    revision = revision_for(request, id)
    return show(request, "site", revision, site=in_own_units(request, results.site(revision)))


def answer_of(result: Comparison) -> dict[str, Any]:
    """The option to build, or else the nearest miss, with the reasons and the warnings that bear on it."""
    chosen, cheapest = recommended(result), passed_over(result)
    featured = chosen or nearest_miss(result.options)
    warnings = caveats(result, featured)
    return {
        "comparison": result,
        "caveats": warnings,
        "topics": if_needed(lambda: notices.by_topic(result, warnings)),
        "chosen": chosen,
        "featured": featured,
        "featured_index": result.options.index(featured) if featured else None,
        "cost": short_rupiah(chosen.total_cost, current_language()) if chosen else "",
        "cheapest": cheapest,
        "saving": saving_of(cheapest, chosen) if cheapest and chosen else None,
        "reasons": [each for each in result.verdict[1:] if each.public_code not in _TOLD_ELSEWHERE],
    }


def option_rows(result: Comparison) -> list[dict[str, Any]]:
    """In their ranking. `index` is an option's place in the result, by which its pages are found."""
    places = {each.name: index for index, each in enumerate(result.options)}
    charted = {each.name for each in distinct(result)}
    return [
        {
            "index": places[option.name],
            "option": option,
            "recommended": option.name == result.recommended,
            "is_distinct": option.name in charted,
            "remarks": remarks_on(option, result),
            "distortion": distortion_text(option.angular_distortion, current_language()),
            "carbon_t": option.carbon_kg / 1000,
        }
        for option in ranked(result).options
    ]
