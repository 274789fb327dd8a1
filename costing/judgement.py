"""From sized and priced options to a recommendation. It needs no search, so a stored result can be judged again."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from costing.notices import for_the_leader
from costing.pins import pins_of
from costing.result import Comparison, OptionResult
from costing.verdict import cheapest, fault_of_the_site, rankings, verdict, why_it_fails
from geotech.inputs.judgement import WAIVABLE, Decision, Waiver
from geotech.project import Project, dump_project
from geotech.records import Figures, InputError, Message, say

_COST_OF_A_BAY = "costing.cost_of_a_bay"


def judged(comparison: Comparison, project: Project, language: str = "en") -> Comparison:
    """The comparison under a project's waivers and decision. The project must be the same in all else.

    Raises InputError for a decision in favour of an option that does not pass.
    """
    pins = {each.name: pins_of(each) for each in project.options}
    options = [replace(each, pins=pins.get(each.name, [])) for each in comparison.options]
    options = _with_cost_of_parking([_with_waivers(each, project.waivers) for each in options])
    best = cheapest(options)
    chosen = _decided(options, project.decision) if project.decision else best
    return replace(
        comparison,
        recommended=chosen.name if chosen else None,
        cheapest=best.name if best else None,
        options=options,
        warnings=for_the_leader(comparison.warnings, options, chosen, language),
        verdict=verdict(options, chosen),
        judgements=list(_in_words(options, project)),
        figures=Figures(tables=[rankings(options)], for_client=["like_for_like"]) if best else Figures(),
        project={key: value for key, value in dump_project(project).items() if key != "price_book"},
    )


def waivable(option: OptionResult) -> list[str]:
    """The checks that an engineer would have to waive for an option to pass. It is empty if no waiver would do."""
    failing = list(dict.fromkeys(each.id for each in option.checks if each.blocks))
    return failing if all(each in WAIVABLE for each in failing) else []


def _with_waivers(option: OptionResult, waivers: Sequence[Waiver]) -> OptionResult:
    if not option.bill:
        return option
    checks = [
        each if each.passes else replace(each, waived=any(one.covers(each.id, option.name) for one in waivers))
        for each in option.checks
    ]
    passes = not any(each.blocks for each in checks)
    return replace(option, checks=checks, passes=passes, reason=None if passes else why_it_fails(checks))


def _decided(options: Sequence[OptionResult], decision: Decision) -> OptionResult:
    chosen = next(each for each in options if each.name == decision.option)
    if not chosen.passes:
        passing = [each.name for each in options if each.passes and not each.same_as]
        code = "costing.decision_fails" if passing else "costing.decision_fails:none"
        raise InputError(say(code, name=chosen.name, reason=chosen.reason, names=passing), ("decision", "option"))
    return chosen


def _in_words(options: Sequence[OptionResult], project: Project) -> Iterator[Message]:
    """The decision, and each waiver that lets a failed check pass, with the figures that it sets aside."""
    if decision := project.decision:
        title = next(each.title for each in options if each.name == decision.option)
        yield say("costing.decision", name=title, reason=decision.reason.strip())
    for waiver in project.waivers:
        covered = [
            (option.title, each)
            for option in options
            for each in option.checks
            if each.waived and waiver.covers(each.id, option.name)
        ]
        if covered:
            worst = max((each for _, each in covered), key=lambda each: (each.utilisation, each.demand))
            names = list({repr(title): title for title, _ in covered}.values())
            fault = fault_of_the_site(worst)
            yield say("costing.waiver:fault", check=worst.title, names=names, fault=fault, reason=waiver.reason.strip())


def _with_cost_of_parking(options: list[OptionResult]) -> list[OptionResult]:
    """What each bay costs, over the cheapest passing option that has none."""
    plain, priced = cheapest([each for each in options if not each.parking_bays]), []
    for option in options:
        if option.parking_bays:
            gains = [each for each in option.benefits if each.code != _COST_OF_A_BAY]
            if plain and (extra := float(option.common_cost - plain.common_cost)) > 0:
                gains.append(say(_COST_OF_A_BAY, cost=extra / option.parking_bays, name=plain.title))
            option = replace(option, benefits=gains)
        priced.append(option)
    return priced
