"""Checks in brief: the governing case of each, and how its figures are written."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable

from geotech.records import Check, Heading, Message, Table, governing, number, say
from geotech.records.checks import FAMILIES, NO_CAPACITY
from geotech.records.messages import CATALOGUE
from projects.reports.units import unit_text

FAMILY_ORDER = tuple(dict.fromkeys(("bearing", "pile", *FAMILIES)))


def by_id(checks: Iterable[Check]) -> list[list[Check]]:
    """The cases of each check, with the ground's checks before the concrete's."""
    cases: dict[str, list[Check]] = {}
    for each in checks:
        cases.setdefault(each.id, []).append(each)
    places = {family: place for place, family in enumerate(FAMILY_ORDER)}
    return sorted(cases.values(), key=lambda same: places.get(same[0].family, len(places)))


def governing_checks(checks: Iterable[Check]) -> list[Check]:
    return [governing(cases) for cases in by_id(checks)]


def is_a_rule(check: Check) -> bool:
    """Of layout, of detailing or of the site, such as the spacing of piles. It is met or not, and uses no capacity."""
    return check.basis == "limit" and check.family != "settlement" and check.id != "pile.sway"


def tightest(checks: Iterable[Check]) -> Check | None:
    """The check that shows how much capacity is used. A rule counts only if it is broken, and nothing else is."""
    telling = [each for each in checks if not (is_a_rule(each) and each.passes)]
    return max(telling, key=lambda e: (e.blocks, e.waived, not is_a_rule(e), e.utilisation), default=None)


def subject_of(check: Check) -> Message | str:
    """What a check is about, for people."""
    if check.about:
        return check.about
    element = f"element.{check.subject}"
    return Message(element) if element in CATALOGUE else check.subject


def combination_text(check: Check, language: str) -> str:
    """The factors in 1.2D + 1.6L take the language's decimal mark."""
    return re.sub(r"(?<![\w.])(\d)\.(?=\d)", r"\1,", check.combination) if language == "id" else check.combination


def outcome(passes: bool) -> Message:
    return say("reports.outcome.passes" if passes else "reports.outcome.fails")


def has_figures(check: Check) -> bool:
    """A check that could not be made has only its reason, and one that counts faults and finds none has nothing."""
    figures = check.demand, check.capacity
    return bool(check.unit) or not (figures == (0, 0) or (check.remark and figures == (1, 0)))


def utilisation_text(check: Check, language: str) -> str:
    """Rounding never makes a failing check read as 100%."""
    if check.utilisation >= NO_CAPACITY:
        return say("reports.no_capacity").text(language)
    percent = round(100 * check.utilisation)
    if percent <= 100 and not check.passes:
        return number(math.ceil(1000 * check.utilisation) / 10, language, ".1f") + "%"
    return number(percent, language, ".0f") + "%"


def marked_utilisation(check: Check, language: str) -> str:
    if check.waived:
        return say("reports.outcome.waived").text(language)
    if check.passes and (is_a_rule(check) or not has_figures(check)):
        return say("reports.marked:passes", text=say("reports.met")).text(language)
    if is_a_rule(check):
        return say("reports.marked:fails", text=say("reports.not_met")).text(language)
    return say(
        "reports.marked:passes" if check.passes else "reports.marked:fails", text=utilisation_text(check, language)
    ).text(language)


def check_figure(check: Check, value: float, language: str, spec: str = "") -> str:
    if check.family == "settlement" and not check.unit:
        return distortion_text(value, language)
    return number(value, language, spec).replace("-", "−")


def distortion_text(ratio: float | None, language: str) -> str:
    if ratio is None:
        return "–"
    return f"1/{number(1 / ratio, language, '.0f')}" if 1e-5 < ratio < 0.5 else number(round(ratio, 4), language)


def checks_table(checks: Iterable[Check], language: str, *, combinations: bool = False) -> Table:
    """The governing case of each check."""
    headings = [
        Heading(say("reports.check")),
        Heading(say("reports.governs_at")),
        *([Heading(say("reports.combination"))] if combinations else []),
        Heading(say("reports.demand"), decimals=0),
        Heading(say("reports.capacity"), decimals=0),
        Heading(say("reports.unit")),
        Heading(say("reports.basis")),
        Heading(say("reports.used"), decimals=0),
    ]
    rows: list[list] = []
    for each in governing_checks(checks):
        figures = [
            check_figure(each, value, language) if has_figures(each) else None for value in (each.demand, each.capacity)
        ]
        rows.append(
            [
                each.title,
                subject_of(each),
                *([combination_text(each, language) or None] if combinations else []),
                *figures,
                unit_text(each.unit, language),
                say(f"reports.basis.{each.basis}"),
                marked_utilisation(each, language),
            ]
        )
    return Table(say("reports.governing_checks"), headings, rows)
