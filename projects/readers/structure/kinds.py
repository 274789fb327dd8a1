"""The kind of each load case, from its declared type and its name. A copy or a sum of others is left out."""

from __future__ import annotations

import re
from itertools import combinations
from typing import get_args

from geotech.inputs.loads import CaseKind
from geotech.records import say
from projects.readers.part import SKIP, Part, named_choices
from projects.readers.structure.case_names import (
    basic_kind,
    combination_kind,
    is_added_weight,
    is_combination,
    is_plain,
    is_sum_of_loads,
    words_in,
)
from projects.readers.structure.forces import GRAVITY, READY, Row

MOST_PARTS = 10
ALIKE, ALIKE_IF_NONLINEAR = 0.005, 0.03

Weights = dict[str, float]
"""The vertical force at each joint."""

_COPY = re.compile(
    r"\b(?:total|tot|sum|jumlah|all|semua|gabungan|copy|salinan|nl|non ?lin\w*|p ?delta|staged?|seq\w*|mass|massa"
    r"|gravit\w*|push\w*)\b|\w(?:nl|total)\b"
)
_NONLINEAR = re.compile(r"non ?(?:lin|stat)|stage")
_NO_KIND_OF_OURS = re.compile(r"temperat|notional|snow|prestress|\bmass\b|soil|fluid|construction")


def kinds_of(part: Part, by_case: dict[str, list[Row]]) -> dict[str, str | None]:
    """Beside a dead case, combinations are left out: the cases are combined afresh under the project's code."""
    types = {name: rows[0].case_type for name, rows in by_case.items()}
    kinds: dict[str, str | None] = {}
    sums = {name for name in types if is_sum_of_loads(name, types[name])}
    combined = [name for name in types if is_combination(name, types[name]) and name not in sums]
    stated = {name: _stated(part, name, types[name], name in sums) for name in types if name not in combined}

    def choose(name: str, choices: tuple[str, ...], kind: str | None) -> None:
        offered = {**named_choices(choices), SKIP: say("read.choice.skip")}
        label = say("read.ask.case:copy", name=name, others=doubted[name]) if name in doubted else None
        key = "case." + name.replace("=", " ")
        kinds[name] = part.choose(key, label or say("read.ask.case", name=name), offered, kind)

    copies, doubted = _copies({name: by_case[name] for name in stated if stated[name] in (*GRAVITY, None)}, stated)
    for name, kind in stated.items():
        choose(name, get_args(CaseKind), SKIP if name in copies else None if name in doubted else kind)
        if name in copies and kinds[name] == SKIP:
            part.warn(say("read.copy", name=name, others=copies[name]))
    if len(nonlinear := [name for name in stated if kinds[name] in GRAVITY and _NONLINEAR.search(types[name])]) > 1:
        part.warn(say("read.nonlinear", names=nonlinear))
    # While a case is still a question it may prove to be the dead load, so nothing is asked about combinations yet.
    has_cases = "dead" in kinds.values() or (None in kinds.values() and any(types[name] for name in combined))
    # Beside a live case and no dead one, DL + SDL is likelier the dead load than a whole combination.
    is_dead_missing = "live" in kinds.values() and not has_cases
    for name in combined:
        if is_dead_missing and {basic_kind(term) for term in name.split("+")} == {"dead"}:
            choose(name, ("dead", *READY), None)
            continue
        choose(name, READY, SKIP if has_cases else combination_kind(types[name]) or combination_kind(name))
    return kinds


def _stated(part: Part, name: str, case_type: str, is_sum: bool) -> str | None:
    """A declared type overrules the name, unless the name is too plain to doubt: a type is often left at Dead."""
    declared = "quake" if "spec" in case_type else basic_kind(case_type)
    named = None if is_sum else basic_kind(name)
    if not declared:
        return None if _NO_KIND_OF_OURS.search(case_type) else named
    if named in (None, declared) or "spec" in case_type:
        return declared
    if is_plain(name) or named not in GRAVITY or declared not in GRAVITY:
        return None
    part.warn(say("read.declared", name=name, kind=say("choice." + declared)))
    return declared


def _copies(
    by_case: dict[str, list[Row]], stated: dict[str, str | None]
) -> tuple[dict[str, list[str]], dict[str, list[str]]]:
    """The cases that surely repeat others, and those that may, each with those others.

    It is sure where the figures add up and the name or the type says so too. Where only one of the two does, it may.
    """
    weights = {name: _weights(rows) for name, rows in by_case.items()}
    # Of two that are alike, the copy is the one whose name says so, or else the nonlinear one, or else the later.
    suspicion = {
        name: 2 if _COPY.search(words_in(name)) else int(bool(_NONLINEAR.search(rows[0].case_type)))
        for name, rows in by_case.items()
    }
    copies, doubted, earlier = {}, {}, set()
    for name in by_case:
        alike = [other for other in by_case if other != name and stated[other] == stated[name]]
        if suspicion[name]:
            lesser = [other for other in by_case if suspicion[other] < suspicion[name]]
            if parts := _parts_of(weights, name, lesser, ALIKE_IF_NONLINEAR):
                copies[name] = parts
            elif stated[name] and (rivals := [other for other in alike if other in lesser]):
                doubted[name] = rivals
        elif stated[name] and not is_added_weight(name):
            parts = _parts_of(weights, name, [other for other in alike if not suspicion[other]], ALIKE)
            if len(parts) > 1 or (parts and parts[0] in earlier and not is_added_weight(parts[0])):
                doubted[name] = parts
        earlier.add(name)
    return copies, doubted


def _weights(rows: list[Row]) -> Weights:
    """Of the heaviest step."""
    weights: Weights = {}
    for row in rows:
        weights[row.joint] = max(row.forces[0], weights.get(row.joint, 0), key=abs)
    return weights


def _parts_of(weights: dict[str, Weights], name: str, others: list[str], tolerance: float) -> list[str]:
    """The fewest of the others that add up to this case at every joint."""
    whole = weights[name]
    slack = tolerance * max(map(abs, whole.values()))
    totals = {other: sum(weights[other].values()) for other in (name, *others[:MOST_PARTS])}
    for count in range(1, min(len(others), MOST_PARTS) + 1) if slack else ():
        for parts in combinations(others[:MOST_PARTS], count):
            if abs(sum(map(totals.__getitem__, parts)) - totals[name]) <= tolerance * abs(totals[name]) and all(
                abs(sum(weights[part].get(joint, 0) for part in parts) - force) <= slack
                for joint, force in whole.items()
            ):
                return list(parts)
    return []
