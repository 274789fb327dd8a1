"""The comparison, and the ground and loads that every option met."""

from __future__ import annotations

from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from costing.result import Comparison
from projects.accounts.own import member
from projects.document_kinds import by_subject
from projects.jobs import queue
from projects.language import current_language
from projects.reports.bills import side_by_side
from projects.reports.overview import caveats, families_table, nearest_miss, ranked, recommended
from projects.reports.summaries import distortion_text
from projects.reports.units import short_rupiah
from projects.services import catalogue, results
from projects.web.project_page import show_project
from projects.web.results import notices
from projects.web.results.frame import if_needed, in_own_units, revision_for, show

_TOLD_ELSEWHERE = ("costing.verdict.fails", "costing.verdict.settles")
"""Beside the option that fails, and among the key figures."""


@require_safe
def latest(request: HttpRequest, id: UUID) -> HttpResponse:
    project = catalogue.get(member(request), id)
    if newest := project.revisions.values_list("pk", flat=True).first():
        return redirect("revision", newest)
    if queue.pending(project).exists():
        return redirect("project", id)
    return show_project(request, "pages/none_yet.html", project, "results", {})


@require_safe
def comparison(request: HttpRequest, id: UUID) -> HttpResponse:
    revision, language = revision_for(request, id), current_language()
    result = in_own_units(request, results.overview(revision))
    answer, in_order = answer_of(result), ranked(result)

    def rows_with_plans() -> list[dict[str, Any]]:
        plans = results.plans(revision, len(result.options))
        return [{**row, "plan": plans[row["index"]]} for row in option_rows(result)]

    about_others = [each for each in result.warnings if each not in answer["caveats"]]
    return show(
        request,
        "comparison",
        revision,
        **answer,
        rows=if_needed(rows_with_plans),
        ranked=in_order,
        inputs=if_needed(lambda: results.inputs(revision)),
        soil=if_needed(lambda: results.site(revision).ground.drawings[:1]),
        families=if_needed(lambda: families_table(in_order, language)),
        costs=if_needed(lambda: side_by_side(in_order.options, result.project)),
        other_topics=if_needed(lambda: notices.by_topic(result, about_others)),
        kinds=by_subject(),
    )


@require_safe
def site(request: HttpRequest, id: UUID) -> HttpResponse:
    revision = revision_for(request, id)
    return show(request, "site", revision, site=in_own_units(request, results.site(revision)))


def answer_of(result: Comparison) -> dict[str, Any]:
    """The option to build, or else the nearest miss, with the reasons and the warnings that bear on it."""
    chosen = recommended(result)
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
        "reasons": [each for each in result.verdict[1:] if each.code not in _TOLD_ELSEWHERE],
    }


def option_rows(result: Comparison) -> list[dict[str, Any]]:
    """In their ranking. `index` is an option's place in the result, by which its pages are found."""
    places = {each.name: index for index, each in enumerate(result.options)}
    return [
        {
            "index": places[option.name],
            "option": option,
            "recommended": option.name == result.recommended,
            "distortion": distortion_text(option.angular_distortion, current_language()),
            "carbon_t": option.carbon_kg / 1000,
        }
        for option in ranked(result).options
    ]
