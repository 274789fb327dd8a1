"""The options taken together: which one leads, how they compare, and their warnings. Pages and documents share it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any

from costing.judgement import waivable
from costing.notices import notice
from costing.result import Comparison, Notice, OptionResult
from geotech.records import Check, Heading, Message, Table, governing, say, show
from projects.reports.summaries import FAMILY_ORDER, distortion_text, marked_utilisation, outcome, tightest

_OF_SOIL = ("allowable", "ultimate")


def recommended(comparison: Comparison) -> OptionResult | None:
    return next((each for each in comparison.options if each.name == comparison.recommended), None)


def passed_over(comparison: Comparison) -> OptionResult | None:
    """The cheapest option that passes, if the engineer has decided on another."""
    others = (each for each in comparison.options if each.name != comparison.recommended)
    return next((each for each in others if each.name == comparison.cheapest), None)


def saving_of(cheapest: OptionResult, chosen: OptionResult) -> Message:
    gap = chosen.total_cost - cheapest.total_cost
    code = "reports.cheapest_costs" if gap > 0 else "reports.cheapest_costs:alike"
    costs = say(code, total=cheapest.total_cost, gap=gap)
    return say("reports.cheapest_costs:waived", costs=costs) if any(each.waived for each in cheapest.checks) else costs


def carrying_check(option: OptionResult) -> Check | None:
    """The check that uses the most of the ground's or the piles' capacity."""
    carrying = [each for each in option.checks if each.family in ("bearing", "pile") and each.basis in _OF_SOIL]
    return governing(carrying) if carrying else None


def ranked(comparison: Comparison) -> Comparison:
    """With the options that pass first, then those that fail, then those that cannot be drawn; each by its cost."""

    def place(option: OptionResult) -> tuple[bool, bool, bool, bool, Decimal]:
        is_other = option.name != comparison.recommended
        return is_other, not option.passes, bool(option.same_as), not option.bill, option.total_cost

    return replace(comparison, options=sorted(comparison.options, key=place))


def distinct(comparison: Comparison) -> list[OptionResult]:
    """The options that are charted and drawn. One that is the same as another is only listed."""
    return [each for each in comparison.options if not each.same_as or each.name == comparison.recommended]


def remarks_on(option: OptionResult, comparison: Comparison) -> list[Message]:
    """What goes with an option wherever it is listed: that it is the same as another, and what the user pinned."""
    twins = [say("reports.same_as", name=each.title) for each in comparison.options if each.name == option.same_as]
    return twins + [say("reports.pinned", pins=option.pins)] * bool(option.pins)


def judgements_on(option: OptionResult, comparison: Comparison) -> list[Message]:
    """The decision for an option, and the waivers of its checks."""

    def named(each: Message) -> list[Any]:
        names = each.values.get("names")
        return names if isinstance(names, list) else [each.values.get("name")]

    return [each for each in comparison.judgements if option.title in named(each)]


def nearest_miss(options: Sequence[OptionResult]) -> OptionResult | None:
    drawn = (each for each in options if each.checks and each.bill and not each.same_as)
    return min(drawn, key=lambda each: (not waivable(each), governing(each.checks).utilisation), default=None)


def warnings_of(comparison: Comparison, option: OptionResult) -> list[Notice]:
    """An option's warnings, in its own figures."""
    listed = [each for each in comparison.warnings if option.name in each.holds_for]
    unlisted = [each for each in option.warnings if all(each != one.text for one in listed)]
    return listed + [notice(each, "en", [option.name]) for each in unlisted]


def caveats(comparison: Comparison, featured: OptionResult | None) -> list[Notice]:
    """The warnings that bear on the option shown. A price that is not like for like bears on every option.

    What the option's conditions say already is left out.
    """
    own = warnings_of(comparison, featured) if featured else []
    found = [e for e in comparison.warnings if not e.holds_for or e in own or e.code == "prices.not_like_for_like"]
    said = {each.code for each in featured.conditions} if featured and featured.passes else set()
    return [each for each in (*found, *(each for each in own if each not in found)) if each.code not in said]


def outcome_of(option: OptionResult) -> Message:
    """Whether it passes, and on what terms."""
    if option.passes and any(each.waived for each in option.checks):
        return say("reports.outcome.waived_option")
    return say("reports.outcome.conditional") if option.passes and option.conditions else outcome(option.passes)


def overview_table(comparison: Comparison, language: str) -> Table:
    headings = [
        Heading(say("reports.option")),
        Heading(say("reports.outcome")),
        Heading(say("reports.settlement"), "mm", 1),
        Heading(say("reports.settlement_limit"), "mm", 0),
        Heading(say("reports.distortion"), decimals=0),
        Heading(say("reports.days"), decimals=0),
        Heading(say("reports.carbon"), "t CO₂e", 0),
        Heading(say("reports.total_cost"), "Rp", 0),
    ]
    shown = distinct(comparison)
    rows: list[list[Any]] = [
        [
            each.title,
            outcome_of(each) if each in shown else say("reports.not_ranked"),
            each.settlement_mm,
            each.settlement_limit_mm,
            distortion_text(each.angular_distortion, language),
            each.days_on_site or None,
            each.carbon_kg / 1000 or None,
            each.total_cost if each.bill else None,
        ]
        for each in comparison.options
    ]
    marked = [index for index, each in enumerate(comparison.options) if each.name == comparison.recommended]
    return Table(say("reports.side_by_side"), headings, rows, marked=marked)


def families_table(comparison: Comparison, language: str) -> Table | None:
    """The highest utilisation in each family of checks, for each option."""
    checked = [each for each in distinct(comparison) if each.checks]
    present = {check.family for each in checked for check in each.checks if tightest([check])}
    families = [family for family in FAMILY_ORDER if family in present]
    rows: list[list[Any]] = []
    for option in checked:
        worst = (tightest([each for each in option.checks if each.family == family]) for family in families)
        rows.append([option.title, *(marked_utilisation(each, language) if each else None for each in worst)])
    headings = [Heading(say(f"reports.family.{family}"), decimals=0) for family in families]
    marked = [index for index, each in enumerate(checked) if each.name == comparison.recommended]
    title, note = say("reports.families"), say("reports.families_note")
    return Table(title, [Heading(say("reports.option")), *headings], rows, marked=marked, note=note) if rows else None


def grouped_warnings(comparison: Comparison, language: str) -> list[tuple[str, str]]:
    """Each warning once, after the options that it holds for."""
    titles = {each.name: show(each.title, language) for each in comparison.options}
    held: dict[str, dict[str, None]] = {}
    for each in comparison.warnings:
        names = held.setdefault(each.text.text(language), {})
        names_its_option = each.code.startswith("prices.") and "name" in each.text.values
        if not names_its_option:
            names.update(dict.fromkeys(titles.get(name, name) for name in each.holds_for))
    return [("; ".join(names), text) for text, names in held.items()]
