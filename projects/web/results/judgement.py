"""The controls by which the engineer waives a check of the site, recommends another option, or withdraws either."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from django.core.exceptions import BadRequest

from costing.judgement import waivable
from costing.result import Comparison
from geotech.inputs.judgement import WAIVABLE
from geotech.records import Message, say
from projects.models import Revision
from projects.reports.overview import ranked
from projects.services import judgements, results


def controls(revision: Revision, result: Comparison) -> dict[str, Any]:
    """What is in force, and what more can be chosen. A waiver's key is its check, a space, and its option."""
    inputs, titles = results.inputs(revision), {each.name: each.title for each in result.options}
    waivers = [
        (
            f"{each['check']} {each.get('option') or ''}",
            _waiver_text(each["check"], titles.get(each.get("option"))),
            each["reason"],
        )
        for each in inputs.get("waivers", [])
    ]
    decision = inputs.get("decision")
    others = [each for each in ranked(result).options if each.name != result.recommended and not each.same_as]
    is_current = judgements.can_be_judged(revision)
    return {
        "is_current": is_current,
        "waivers": waivers,
        "decision": decision and {"title": titles[decision["option"]], "reason": decision["reason"]},
        "passing": [each for each in others if each.passes and is_current],
        "waivable": _waivable(result) if is_current else [],
        "sized_in": judgements.was_sized_under_other_waivers(revision) and judgements.sizing_of(revision)["number"],
    }


def edit_from(sent: Mapping[str, Any]) -> judgements.Edit:
    """Raises InputError."""
    check, _, option = str(sent.get("waiver", "")).partition(" ")
    match sent.get("action"):
        case "waive":
            return judgements.waive({"check": check, "option": option or None, "reason": sent.get("reason", "")})
        case "decide":
            return judgements.decide({"option": sent.get("option", ""), "reason": sent.get("reason", "")})
        case "withdraw_waiver":
            return judgements.withdraw_waiver(check, option or None)
        case "withdraw_decision":
            return judgements.withdraw_decision()
    raise BadRequest


def _waivable(result: Comparison) -> list[tuple[str, Message]]:
    """Each check of the site that fails, for each option that it holds back, and for them all."""
    found = []
    for check in WAIVABLE:
        held = [
            option
            for option in ranked(result).options
            if option.bill and not option.same_as and any(each.id == check and each.blocks for each in option.checks)
        ]
        for option in held:
            code = "pages.judge.would_pass" if waivable(option) == [check] else "pages.judge.would_still_fail"
            found.append((f"{check} {option.name}", say(code, waiver=_waiver_text(check, option.title))))
        found += [(f"{check} ", _waiver_text(check, None))] * (len(held) > 1)
    return found


def _waiver_text(check: str, option: Message | str | None) -> Message:
    return say("pages.judge.waiver", check=Message(f"check.{check}"), option=option or say("pages.judge.every_option"))
