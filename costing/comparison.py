"""The main job: size every option, price them alike, and compare."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from costing import bill, fairness
from costing.book import PriceBook, dump_book, parse_book
from costing.cores import Progress, on_cores
from costing.credit import book_for
from costing.judgement import judged
from costing.notices import notice
from costing.pricing import Pricer
from costing.result import Comparison, Condition, OptionResult, PricedAlternative, Working
from costing.unlikely import unlikely_in_book, unlikely_prices
from costing.verdict import why_it_fails
from geotech import __version__
from geotech.elements.description import Description
from geotech.elements.works import Quantity
from geotech.inputs.option import Option
from geotech.kinds import conditions
from geotech.kinds.kind import Assessment, size
from geotech.kinds.registry import KINDS
from geotech.project import Project, options_of, parse_project
from geotech.records import Figures, InputError, Message, SolveError, UnbuildableError, failed, say
from geotech.site import overview
from geotech.site.model import Site, build_site


@dataclass(frozen=True)
class Sized:
    """An option with its design. Where none can be drawn, `design` is the option as asked and there is no take-off."""

    option: Option
    design: Option
    assessment: Assessment
    quantities: list[Quantity]
    pricer: Pricer
    obstacle: Message | None = None


class WorkedOut(NamedTuple):
    sized: Sized
    description: Description
    conditions: list[Message]


def size_option(option: Option, site: Site, book: PriceBook) -> Sized:
    kind, pricer = KINDS[option.kind], Pricer(book, site.job.prices, option.prices)
    try:
        design, assessment = size(kind, option, site, pricer)
    except InputError as error:
        if not isinstance(site.job, Project) or error.problems[0].path == ("prices",):
            raise
        raise error.under("options", [each.name for each in options_of(site.job)].index(option.name)) from None
    except (UnbuildableError, SolveError) as error:
        refusal = failed("stability.buildable", option.name, error.message)
        return Sized(option, option, Assessment([refusal], None, None), [], pricer, error.message)
    return Sized(option, design, assessment, kind.take_off(design, site), pricer)


def compare(
    project: Project,
    language: str = "en",
    book: PriceBook | None = None,
    progress: Progress | None = None,
    *,
    cores: int = 1,
) -> Comparison:
    """Raises InputError for a project that is not whole, or a price that is missing. Options that fail are a result.

    More than one of `cores` forks, so it is not for a process that has threads. The result is the same.
    """
    book, site, options = book_for(project, book), build_site(project), options_of(project)
    worked = on_cores(lambda option: _work_out(option, site, book), options, cores, progress)
    take_offs = [fairness.TakeOff(each.sized.quantities, each.sized.pricer) for each in worked]
    common, of_site = Pricer(book, project.prices), conditions.of_site(site)
    levelled = [fairness.level(own, [other for other in take_offs if other is not own], common) for own in take_offs]
    results = [_result(*each, site, of_site, language) for each in zip(worked, levelled, strict=True)]
    unjudged = Comparison(
        recommended=None,
        options=results,
        warnings=[notice(text, language, names) for text, names in _warnings(project, site, book, results, levelled)],
        verdict=[],
        assumptions=[*overview.assumptions(site), say("costing.days_and_carbon", crews=_crews(site))],
        ground=overview.ground_figures(site),
        loads=overview.load_figures(site),
        workings=[Working(title, steps) for title, steps in overview.workings(site)],
        settings=overview.settings_table(project),
        figures=Figures(),
        project={},
        price_book=dump_book(book),
        engine_version=__version__,
    )
    return judged(unjudged, project, language)


def inputs_of(comparison: Comparison) -> tuple[Project, PriceBook]:
    return parse_project(comparison.project), parse_book(comparison.price_book)


def title_of(option: Option) -> Message | str:
    return say(f"costing.kind.{option.kind}") if option.name == option.kind else option.name


def _work_out(option: Option, site: Site, book: PriceBook) -> WorkedOut:
    sized, kind = size_option(option, site, book), KINDS[option.kind]
    if sized.obstacle:
        return WorkedOut(sized, Description(say("costing.unbuildable")), [])
    described = kind.describe(sized.design, option, site, sized.pricer)
    return WorkedOut(sized, described, conditions.of_design(kind, sized.design, sized.assessment, site))


def _crews(site: Site) -> int:
    return bill.crews_for(float(np.prod(np.ptp(site.loads.xy_m, axis=0))))


def _result(
    worked: WorkedOut, levelled: fairness.Levelled, site: Site, of_site: list[Message], language: str
) -> OptionResult:
    (sized, description, of_design), project = worked, site.job
    assessment, kind = sized.assessment, KINDS[sized.option.kind]
    lines = bill.price(sized.quantities, sized.pricer)
    totals = bill.totals(lines, project.costs)
    days, carbon = bill.days_and_carbon(sized.quantities, sized.pricer, _crews(site))
    alternatives = [
        PricedAlternative(
            each.label,
            each.passes,
            bill.totals(bill.price(kind.take_off(each.design, site), sized.pricer), project.costs).direct_cost,
            each.settlement_mm,
            each.reason,
        )
        for each in description.alternatives
    ]
    return OptionResult(
        name=sized.option.name,
        kind=sized.option.kind,
        passes=assessment.passes,
        design=as_in_a_file(sized.design),
        settlement_mm=assessment.settlement_mm,
        angular_distortion=assessment.angular_distortion,
        checks=assessment.checks,
        bill=lines,
        direct_cost=totals.direct_cost,
        overhead=totals.overhead,
        tax=totals.tax,
        total_cost=totals.total_cost,
        common_cost=bill.totals(levelled.lines, project.costs).total_cost,
        title=title_of(sized.option),
        summary=description.summary,
        settlement_limit_mm=next((each.capacity for each in assessment.checks if each.id == "settlement.total"), None),
        reason=None if assessment.passes else sized.obstacle or why_it_fails(assessment.checks),
        reach_m=assessment.reach_m,
        days_on_site=days,
        carbon_kg=carbon,
        facts=description.facts,
        benefits=description.benefits,
        assumptions=description.assumptions,
        alternatives=alternatives,
        figures=description.figures,
        conditions=[
            Condition(e.public_code, e.text(language), e) for e in (*of_design, *of_site) if not sized.obstacle
        ],
        warnings=_own_warnings(assessment, site),
        parking_bays=description.parking_bays,
    )


def as_in_a_file(design: Option) -> dict[str, Any]:
    data = design.model_dump(mode="json", exclude_none=True, exclude={"prices"})
    prices = [price.model_dump(mode="json", exclude_defaults=True) for price in design.prices]
    return {**data, "prices": prices} if prices else data


def _own_warnings(assessment: Assessment, site: Site) -> list[Message]:
    """Of the ground that nobody has seen, only the hole that ends soonest is named."""
    unseen = site.ground.beyond_investigation(assessment.reach_m, conditions.stood_on(assessment))
    others = [each for each in assessment.warnings if not (unseen and each.public_code == unseen[0].public_code)]
    return list({repr(each): each for each in (*unseen[:1], *others)}.values())


def _warnings(
    project: Project, site: Site, book: PriceBook, results: list[OptionResult], levelled: list[fairness.Levelled]
) -> Iterator[tuple[Message, list[str]]]:
    """Those of the site and of the prices, each with the options that it is about."""
    yield from ((warning, []) for warning in site.warnings)
    yield from ((each.message, []) for each in unlikely_prices(project) + unlikely_in_book(book))
    given = [*project.prices, *(price for option in project.options for price in option.prices)]
    if free := sorted({price.work for price in given if price.price == 0}):
        yield say("prices.zero", works=[say(f"work.{work}") for work in free]), []
    for result, fair in zip(results, levelled, strict=True):
        if fair.differences:
            code = "prices.not_like_for_like" if fair.worth >= 0 else "prices.not_like_for_like:dearer"
            yield say(code, name=result.title, differences=fair.differences, worth=abs(fair.worth)), [result.name]
    drawn = [result for result in results if result.bill]
    below = [result.title for result in drawn if result.design.get("basement") is not None]
    if 0 < len(below) < len(drawn):
        yield say("options.not_like_for_like", names=below), []
    lines = [line for result in results for line in result.bill]
    if any(line.origin != "book" for line in lines) and (works := {e.work: 0 for e in lines if e.origin == "book"}):
        yield say("prices.fallback", works=[say(f"work.{work}") for work in works]), []
