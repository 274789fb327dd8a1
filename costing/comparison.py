"""The main job: size every option, price them alike, and compare."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from costing import bill, fairness
from costing.book import PriceBook, dump_book, parse_book
from costing.cores import Progress, on_cores
from costing.credit import book_for
from costing.pricing import Pricer
from costing.result import Comparison, Notice, OptionResult, PricedAlternative, Working
from costing.unlikely import unlikely_in_book, unlikely_prices
from costing.verdict import cheapest, rankings, verdict, why_it_fails
from geotech import __version__
from geotech.inputs.option import Option
from geotech.options import overview
from geotech.options.kind import Assessment, Description, UnbuildableError, size
from geotech.options.registry import KINDS
from geotech.options.site import Site, build_site
from geotech.options.works import Quantity
from geotech.project import Project, dump_project, options_of, parse_project
from geotech.records import Figures, InputError, Message, SolveError, failed, say

# Warnings are in order of gravity, since a report's first page has room for only a few.
_GRAVEST = (
    "ground.liquefaction", "ground.gap", "ground.peat", "prices.not_like_for_like", "ground.below_investigation",
    "loads.no_quake", "options.not_like_for_like", "ground.implausible", "prices.unlikely",
)  # fmt: skip
_MILDEST = ("prices.fallback", "prices.indicative")


@dataclass(frozen=True)
class Sized:
    """An option with its design. Where none can be drawn, `design` is the option as asked and there is no take-off."""

    option: Option
    design: Option
    assessment: Assessment
    quantities: list[Quantity]
    pricer: Pricer
    obstacle: Message | None = None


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
    sized, descriptions = [each for each, _ in worked], [each for _, each in worked]
    take_offs = [fairness.TakeOff(each.quantities, each.pricer) for each in sized]
    common = Pricer(book, project.prices)
    levelled = [fairness.level(own, [other for other in take_offs if other is not own], common) for own in take_offs]
    results = [_result(*each, project, site) for each in zip(sized, descriptions, levelled, strict=True)]
    results = _with_cost_of_parking(results, descriptions)
    best = cheapest(results)
    found = [*_site_warnings(project, site), *_option_warnings(sized, results, levelled, site)]
    found += [(each.message, None) for each in unlikely_prices(project) + unlikely_in_book(book)]
    found.sort(key=lambda each: _gravity(each[0]))
    return Comparison(
        recommended=best.name if best else None,
        options=results,
        warnings=[Notice(text.public_code, text.text(language), text, option) for text, option in found],
        verdict=verdict(results),
        assumptions=[*overview.assumptions(site), say("costing.days_and_carbon", crews=_crews(site))],
        ground=overview.ground_figures(site),
        loads=overview.load_figures(site),
        workings=[Working(title, steps) for title, steps in overview.workings(site)],
        settings=overview.settings_table(project),
        figures=Figures(tables=[rankings(results)], for_client=["like_for_like"]) if best else Figures(),
        project={key: value for key, value in dump_project(project).items() if key != "price_book"},
        price_book=dump_book(book),
        engine_version=__version__,
    )


def inputs_of(comparison: Comparison) -> tuple[Project, PriceBook]:
    return parse_project(comparison.project), parse_book(comparison.price_book)


def title_of(option: Option) -> Message | str:
    return say(f"costing.kind.{option.kind}") if option.name == option.kind else option.name


def _work_out(option: Option, site: Site, book: PriceBook) -> tuple[Sized, Description]:
    sized = size_option(option, site, book)
    if sized.obstacle:
        return sized, Description(say("costing.unbuildable"))
    return sized, KINDS[option.kind].describe(sized.design, option, site, sized.pricer)


def _crews(site: Site) -> int:
    return bill.crews_for(float(np.prod(np.ptp(site.loads.xy_m, axis=0))))


def _result(
    sized: Sized, description: Description, levelled: fairness.Levelled, project: Project, site: Site
) -> OptionResult:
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
    )


def as_in_a_file(design: Option) -> dict[str, Any]:
    data = design.model_dump(mode="json", exclude_none=True, exclude={"prices"})
    prices = [price.model_dump(mode="json", exclude_defaults=True) for price in design.prices]
    return {**data, "prices": prices} if prices else data


def _with_cost_of_parking(results: list[OptionResult], descriptions: list[Description]) -> list[OptionResult]:
    """What each bay costs, over the cheapest passing option that has none."""
    bays = [description.parking_bays for description in descriptions]
    plain = cheapest([result for result, count in zip(results, bays, strict=True) if not count])
    if plain is None:
        return results
    priced = []
    for result, count in zip(results, bays, strict=True):
        extra = float(result.common_cost - plain.common_cost)
        gain = [say("costing.cost_of_a_bay", cost=extra / count, name=plain.title)] if count and extra > 0 else []
        priced.append(replace(result, benefits=[*result.benefits, *gain]))
    return priced


def _gravity(warning: Message) -> int:
    code = warning.public_code
    return _GRAVEST.index(code) if code in _GRAVEST else len(_GRAVEST) + (code in _MILDEST)


def _site_warnings(project: Project, site: Site) -> Iterator[tuple[Message, str | None]]:
    yield from ((warning, None) for warning in site.warnings)
    given = [*project.prices, *(price for option in project.options for price in option.prices)]
    if free := sorted({price.work for price in given if price.price == 0}):
        yield say("prices.zero", works=[say(f"work.{work}") for work in free]), None


def _option_warnings(
    sized: list[Sized], results: list[OptionResult], levelled: list[fairness.Levelled], site: Site
) -> Iterator[tuple[Message, str | None]]:
    for result, fair in zip(results, levelled, strict=True):
        if fair.differences:
            code = "prices.not_like_for_like" if fair.worth >= 0 else "prices.not_like_for_like:dearer"
            yield say(code, name=result.title, differences=fair.differences, worth=abs(fair.worth)), result.name
    drawn = [(each, result) for each, result in zip(sized, results, strict=True) if not each.obstacle]
    below = [result.title for each, result in drawn if getattr(each.design, "basement", None)]
    if 0 < len(below) < len(drawn):
        yield say("options.not_like_for_like", names=below), None
    for each, result in drawn:
        for warning in (*site.ground.beyond_investigation(each.assessment.reach_m), *each.assessment.warnings):
            yield warning, result.name
    lines = [line for result in results for line in result.bill]
    if any(line.origin != "book" for line in lines) and (works := {e.work: 0 for e in lines if e.origin == "book"}):
        yield say("prices.fallback", works=[say(f"work.{work}") for work in works]), None
    best = cheapest(results)
    if best and (rough := sum(line.amount for line in best.bill if line.indicative)) > best.direct_cost / 100:
        yield say("prices.indicative", name=best.title, percent=100 * rough / best.direct_cost), best.name
