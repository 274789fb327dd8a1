"""The answer in words: what to build and why, or why nothing passes and what would help."""

from __future__ import annotations

from collections.abc import Sequence

from costing.result import OptionResult
from geotech.inputs.judgement import WAIVABLE
from geotech.records import Check, Heading, Message, Table, governing, say
from geotech.records.figures import Cell

CLOSE_CALL = 0.05
_MOST_NAMED = 6
_CURES = {"settlement": "settlement", "bearing": "bearing", "pile": "pile", "stability": "stability"}


def cheapest(options: Sequence[OptionResult], *, common: bool = False) -> OptionResult | None:
    passing = [option for option in options if option.passes and not option.same_as]
    return min(passing, key=lambda option: option.common_cost if common else option.total_cost, default=None)


def why_it_fails(checks: Sequence[Check]) -> Message:
    """The worst check in figures. A failure of the ground is named before the concrete's, which follows from it."""
    failing = [each for each in checks if each.blocks]
    worst = governing([each for each in failing if each.family in _CURES] or failing)
    where = worst.about or worst.subject
    if worst.id in WAIVABLE and worst.remark:
        reason = say("costing.fails:site", what=fault_of_the_site(worst), cure=worst.remark)
    elif worst.family == "settlement" and not worst.unit and worst.demand > worst.capacity > 0:
        one_in = {"demand": 1 / worst.demand, "capacity": 1 / worst.capacity}
        reason = say("costing.fails:slope", check=worst.title, where=where, **one_in)
    elif worst.remark and not worst.unit and worst.capacity == 0:
        reason = say("costing.fails:remark", check=worst.title, remark=worst.remark)
    else:
        code = "costing.fails:limit" if worst.basis == "limit" else "costing.fails"
        unit = f" {worst.unit}" if worst.unit else ""
        reason = say(code, check=worst.title, where=where, demand=worst.demand, capacity=worst.capacity, unit=unit)
    others = list({each.id: each.title for each in failing if each.id != worst.id}.values())
    return say("costing.fails:also", reason=reason, others=others[:4]) if others else reason


def fault_of_the_site(check: Check) -> Message:
    """What a failed check of the site found, in figures."""
    return say(f"costing.fails.{check.id}", demand=check.demand, capacity=check.capacity)


def verdict(options: Sequence[OptionResult], chosen: OptionResult | None) -> list[Message]:
    """`chosen` is the option that is recommended: the cheapest that passes, unless the engineer has decided."""
    best = cheapest(options)
    failures = [
        say("costing.verdict.fails", name=each.title, reason=each.reason)
        for each in options
        if not (each.passes or each.same_as)
    ]
    if best is None or chosen is None:
        return [
            say("costing.verdict.none"),
            *_pinned(options, "costing.cure.pins"),
            *failures,
            *_what_would_help(options),
        ]
    build = "costing.verdict.build:conditions" if chosen.conditions else "costing.verdict.build"
    lines = [say(build, name=chosen.title, total=chosen.total_cost)]
    waived = ":waived" if any(each.waived for each in chosen.checks) else ""
    pinned = _pinned(options, "costing.verdict.pinned")
    if chosen is not best:
        gap = chosen.total_cost - best.total_cost
        code = "costing.verdict.decided" if gap > 0 else "costing.verdict.decided:no_dearer"
        return [*lines, say(code, name=best.title, total=best.total_cost, gap=gap), *pinned, *failures]
    if runner_up := cheapest([option for option in options if option is not best]):
        gap = runner_up.total_cost - best.total_cost
        share = float(gap / best.total_cost) if best.total_cost else 0.0
        code = "costing.verdict.close" if share < CLOSE_CALL else f"costing.verdict.cheapest{waived}"
        lines.append(say(code, name=runner_up.title, gap=gap, percent=100 * share))
    else:
        lines.append(say(("costing.verdict.only" if len(options) > 1 else "costing.verdict.alone") + waived))
    lines += pinned
    if best.settlement_mm is not None and best.settlement_limit_mm:
        lines.append(say("costing.verdict.settles", settlement=best.settlement_mm, limit=best.settlement_limit_mm))
    if (levelled := cheapest(options, common=True)) and levelled is not best:
        lines.append(say("costing.verdict.turns", name=levelled.title, gap=best.common_cost - levelled.common_cost))
    return lines + failures


def _pinned(options: Sequence[OptionResult], code: str) -> list[Message]:
    """One message that names each option's pins, or none where nothing is pinned. Long lists end in an ellipsis."""

    def brief(items: Sequence[Message]) -> list[Message | str]:
        return [*items[:_MOST_NAMED], *["…"] * (len(items) > _MOST_NAMED)]

    named = [say("costing.pins_of", name=each.title, pins=brief(each.pins)) for each in options if each.pins]
    return [say(code, options=brief(named))] if named else []


def _what_would_help(options: Sequence[OptionResult]) -> list[Message]:
    """A cure for each sort of failure. The site's own checks have named theirs already."""
    failing = [check for option in options for check in option.checks if check.blocks]
    families = {check.family for check in failing if check.id not in WAIVABLE}
    cures = [say(f"costing.cure.{cure}") for family, cure in _CURES.items() if family in families]
    cures += [say("costing.cure.concrete")] * bool(families and not cures)
    return cures + [say("costing.cure.site")] * any(check.id in WAIVABLE for check in failing)


def rankings(options: Sequence[OptionResult]) -> Table:
    """The ranking at each option's own prices, at common prices where they differ, and what each gives besides."""
    passing = [option for option in options if option.passes and not option.same_as]
    common = [option.name for option in sorted(passing, key=lambda option: option.common_cost)]
    differ = any(option.common_cost != option.total_cost for option in passing)
    rows: list[list[Cell]] = [
        [
            option.title,
            *((float(option.total_cost), rank) if differ else ()),
            float(option.common_cost),
            common.index(option.name) + 1,
            say("costing.list", items=option.benefits) if option.benefits else None,
        ]
        for rank, option in enumerate(sorted(passing, key=lambda option: option.total_cost), 1)
    ]
    rank_heading = Heading(say("costing.rank"))
    headings = [
        Heading(say("costing.option")),
        *((Heading(say("costing.own_prices"), "Rp"), rank_heading) if differ else ()),
        Heading(say("costing.common_prices"), "Rp"),
        rank_heading,
        Heading(say("costing.gives")),
    ]
    note = say("costing.like_for_like:note")
    return Table(say("costing.like_for_like"), headings, rows, "like_for_like", [0] if rows else [], note)
