"""Cost against the settlement limit, for every option."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import count, pairwise

from costing import bill
from costing.comparison import Sized, inputs_of, size_option, title_of
from costing.cores import Progress, on_cores
from costing.result import Comparison, Study
from costing.verdict import why_it_fails
from geotech.inputs.option import Option
from geotech.project import Project, options_of
from geotech.records import Figures, Heading, Message, Plot, Series, Table, governing, say
from geotech.records.figures import Cell
from geotech.site.model import build_site
from geotech.site.variations import with_settlement_limit

LIMITS_MM = (150.0, 100.0, 75.0, 50.0, 40.0, 25.0)


@dataclass(frozen=True)
class Point:
    """`cost` is None where no design passes. `reason` says why nothing cheaper does."""

    limit_mm: float
    cost: float | None
    settlement_mm: float | None
    reason: Message


def strictness_study(comparison: Comparison, progress: Progress | None = None, *, cores: int = 1) -> Study:
    """From the loosest limit down. A design that still passes is still the cheapest, and is not sized again."""
    project, book = inputs_of(comparison)
    site, options = build_site(project), options_of(project)
    limits = sorted({*LIMITS_MM, project.limits.settlement_mm or LIMITS_MM[0]}, reverse=True)
    sites = [with_settlement_limit(site, limit) for limit in limits]
    done = count()

    def trace(option: Option) -> list[Point]:
        curve: list[Point] = []
        sized: Sized | None = None
        for limit, stricter in zip(limits, sites, strict=True):
            if progress and cores == 1:
                progress(next(done), len(options) * len(limits))
            looser = sized
            if sized is None or (sized.assessment.passes and (sized.assessment.settlement_mm or 0) > limit):
                sized = size_option(option, stricter, book)
            curve.append(_point(limit, sized, looser, curve[-1] if curve else None, project))
        return curve

    curves = on_cores(trace, options, cores, progress if cores > 1 else None)
    titles = [title_of(option) for option in options]
    series = [
        Series(title, points[::-1])
        for title, curve in zip(titles, curves, strict=True)
        if (points := [(point.limit_mm, point.cost / 1e6) for point in curve if point.cost is not None])
    ]
    limit_heading, cost = Heading(say("study.limit"), "mm", 0), Heading(say("study.millions"))
    plots = [Plot("strictness", say("study.strictness"), limit_heading, cost, series)] if series else []
    figures = Figures(plots=plots, tables=[_table(titles, curves)], for_client=["strictness", "strictness_reasons"])
    return Study(say("study.strictness"), _turns(titles, curves), figures)


def _point(limit_mm: float, sized: Sized, looser: Sized | None, before: Point | None, project: Project) -> Point:
    found = sized.assessment
    if before and sized is looser:
        return Point(limit_mm, before.cost, before.settlement_mm, before.reason)
    if not found.passes:
        return Point(limit_mm, None, found.settlement_mm, sized.obstacle or why_it_fails(found.checks))
    cost = float(bill.totals(bill.price(sized.quantities, sized.pricer), project.costs).total_cost)
    if before and before.cost is not None and before.cost < cost:
        reason = say("study.cheaper_settles", saving=cost - before.cost, settlement=before.settlement_mm)
    else:
        tightest = governing([each for each in found.checks if each.basis != "limit"] or found.checks)
        reason = say("study.held_by", check=tightest.title, percent=100 * tightest.utilisation)
    return Point(limit_mm, cost, found.settlement_mm, reason)


def _table(titles: list[Message | str], curves: list[list[Point]]) -> Table:
    """A row for each design, with the limits at which it is the cheapest."""
    rows: list[list[Cell]] = []
    for title, curve in zip(titles, curves, strict=True):
        for reason in {id(point.reason): point.reason for point in curve}.values():
            same = [point for point in curve if point.reason is reason]
            limits = say("costing.list", items=[round(point.limit_mm) for point in same])
            rows.append([title, limits, same[0].cost, same[0].settlement_mm, reason])
    headings = [
        Heading(say("costing.option")), Heading(say("study.limit"), "mm"), Heading(say("costing.total_cost"), "Rp"),
        Heading(say("check.settlement.total"), "mm", 0), Heading(say("study.why_not_cheaper")),
    ]  # fmt: skip
    return Table(say("study.reasons"), headings, rows, id="strictness_reasons")


def _turns(titles: list[Message | str], curves: list[list[Point]]) -> list[Message]:
    """The cheapest option at the loosest limit, and each limit at which another takes over."""
    winners = [
        min(((point.cost, index, point) for index, point in enumerate(points) if point.cost is not None), default=None)
        for points in zip(*curves, strict=True)
    ]
    if winners[0] is None:
        return [say("study.none_at_any", limit=curves[0][0].limit_mm)]
    lines = [say("study.at_loosest", limit=winners[0][2].limit_mm, name=titles[winners[0][1]], cost=winners[0][0])]
    for step, (looser, stricter) in enumerate(pairwise(winners), 1):
        if looser and stricter is None:
            lines.append(say("study.none_below", limit=curves[0][step].limit_mm))
        elif looser and stricter and (stricter[1] != looser[1] or stricter[0] > looser[0]):
            code = "study.turns_at" if stricter[1] != looser[1] else "study.dearer_at"
            extra = stricter[0] - looser[0]
            lines.append(say(code, limit=stricter[2].limit_mm, name=titles[stricter[1]], extra=extra))
    return lines if len(lines) > 1 else [*lines, say("study.never_turns", limit=curves[0][-1].limit_mm)]
