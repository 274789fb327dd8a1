"""The client's report. Its first page stands alone, and the rest is the evidence."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from costing.result import Comparison, Notice, OptionResult
from geotech.records import Figures, Message, say, show
from projects.reports.bills import bill_table, side_by_side
from projects.reports.drawings import columns_drawing
from projects.reports.grid import grid_of
from projects.reports.letterhead import PLAIN, Letterhead
from projects.reports.overview import (
    caveats,
    families_table,
    grouped_warnings,
    nearest_miss,
    overview_table,
    ranked,
    recommended,
)
from projects.reports.paper import HALF, Section, for_client
from projects.reports.pdf import render_pdf
from projects.reports.progress import Progress
from projects.reports.summaries import checks_table
from projects.reports.units import short_rupiah

FIRST_PAGE_LINES = 36
"""What page one has for its answer, its reasons, its chart and its caveats, in lines of text."""

_LETTERS_IN_A_LINE = 112
_LETTERS_IN_A_HEADING = 50
_LESSER_CAVEATS = ("ground.estimated", "prices.fallback")
"""Nearly every project has these, so they are the first to give way on page one."""
_MOST_ON_FIRST_CHART = 8
_LEAST_ROOM = 6
"""The chart moves to page two if it would leave fewer lines than this for reasons and caveats."""


def report_pdf(
    comparison: Comparison,
    language: str,
    letterhead: Letterhead = PLAIN,
    studies: Sequence[Section] = (),
    *,
    progress: Progress | None = None,
) -> bytes:
    """Where no option passes, the report shows the one that came nearest, and says that it is not to be built."""
    comparison = ranked(comparison)
    chosen = recommended(comparison)
    featured = chosen or nearest_miss(comparison.options)
    others = [each for each in comparison.options if each is not featured]
    plans = [
        (option, replace(each, title=say("reports.plain", text=option.title), note=None))
        for option in others
        for each in option.figures.drawings
        if each.id == "plan"
    ]
    return render_pdf(
        "report",
        say("reports.report"),
        language,
        letterhead,
        progress=progress,
        comparison=comparison,
        project=comparison.project,
        chosen=chosen,
        conditions=[each.text for each in chosen.conditions] if chosen else [],
        cost=short_rupiah(chosen.total_cost, language) if chosen else "",
        **_first_page(comparison, chosen, _one_of_each_kind(caveats(comparison, featured)), language),
        overview=overview_table(comparison, language),
        families=families_table(comparison, language),
        compared=for_client(comparison.figures, {}),
        ground=for_client(comparison.ground),
        featured=featured,
        featured_figures=_with_column_names(for_client(featured.figures), comparison) if featured else Figures(),
        featured_checks=featured
        and replace(checks_table(featured.checks, language), title=say("reports.checks_of", option=featured.title)),
        plans=[plans[start : start + 2] for start in range(0, len(plans), 2)],
        half=HALF,
        costs=side_by_side(comparison.options, comparison.project),
        bill=bill_table(featured, comparison.project, language) if featured and featured.bill else None,
        studies=studies,
        assumptions=_distinct([*comparison.assumptions, *(featured.assumptions if featured else [])], language),
        warnings=grouped_warnings(comparison, language),
    )


def _with_column_names(figures: Figures, comparison: Comparison) -> Figures:
    """Schedules and checks name columns. Where the grid does not tell which is which, their plan follows the first."""
    if grid_of(comparison.project).names_columns:
        return figures
    return replace(
        figures, drawings=[*figures.drawings[:1], columns_drawing(comparison.project), *figures.drawings[1:]]
    )


def _first_page(
    comparison: Comparison, chosen: OptionResult | None, warnings: list[Message], language: str
) -> dict[str, Any]:
    """As many reasons and caveats as fit, taken turn about. What does not fit follows on later pages."""

    def told_later(message: Message) -> bool:
        return any(each.reason and each.reason.text(language) in message.text(language) for each in comparison.options)

    charted = chosen is not None and len(comparison.options) <= _MOST_ON_FIRST_CHART
    charted &= _room_on_first_page(comparison, chosen, True, language) >= _LEAST_ROOM
    room = _room_on_first_page(comparison, chosen, charted, language)
    waiting = {"reasons": comparison.verdict[1:], "caveats": warnings}
    shown: dict[str, list[Message]] = {"reasons": [], "caveats": []}
    for place in range(max(map(len, waiting.values()))):
        for part, messages in waiting.items():
            if place >= len(messages) or len(shown[part]) != place:
                continue
            if _lines(messages[place], language) <= room or messages[place].code == "costing.verdict.decided":
                shown[part].append(messages[place])
                room -= _lines(messages[place], language)
    more_reasons = [each for each in waiting["reasons"][len(shown["reasons"]) :] if not told_later(each)]
    return {**shown, "charted": charted, "more_reasons": more_reasons}


def _room_on_first_page(comparison: Comparison, chosen: OptionResult | None, charted: bool, language: str) -> float:
    """In lines of text. Larger type counts as 1.7 lines, and a bar of the chart as 1.3."""
    headings = [str(comparison.project.get(key, "")) for key in ("name", "client", "location")]
    answer = comparison.verdict[:1]
    if chosen:
        headings.append(show(chosen.title, language))
        answer.append(chosen.summary)
    large: float = sum(len(each) // _LETTERS_IN_A_HEADING for each in headings)
    large += sum(_lines(each, language) for each in answer)
    chart = 2 + 1.3 * len(comparison.options) if charted else 0
    return FIRST_PAGE_LINES - 1.7 * large - chart - _lines_that_must_stand(comparison, chosen, language)


def _lines_that_must_stand(comparison: Comparison, chosen: OptionResult | None, language: str) -> float:
    """The conditions, the waivers and the decision never give way, and each list has a heading."""
    lists = [each.text for each in chosen.conditions] if chosen else [], comparison.judgements
    return sum(2 + sum(_lines(each, language) for each in messages) for messages in lists if messages)


def _lines(message: Message, language: str) -> float:
    """With the space under it."""
    return len(message.text(language)) // _LETTERS_IN_A_LINE + 1.25


def _one_of_each_kind(warnings: Sequence[Notice]) -> list[Message]:
    concerns: dict[str, Message] = {}
    for each in warnings:
        concerns.setdefault(each.code, each.text)
    return [concerns[code] for code in sorted(concerns, key=lambda code: code in _LESSER_CAVEATS)]


def _distinct(messages: Sequence[Message], language: str) -> list[Message]:
    return list({each.text(language): each for each in messages}.values())
