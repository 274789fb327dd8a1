"""Load cases by their names, and the rows of a table of loads sorted into cases that are never counted twice."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, get_args

from geotech.inputs.loads import MOST_COLUMNS, MOST_LOAD_CASES, CaseKind
from geotech.records import InputError, say
from projects.readers.part import SKIP, named_choices, some
from projects.readers.tables.table import Table

READY = ("service", "factored")
ALIKE = 0.005
# Assumed: a little above what any usual combination puts on each kind, the earthquake's vertical share included.
MOST_FACTORS = {"dead": 1.52, "live": 1.72, "roof": 1.72, "rain": 1.72}
MOST_SERVICE_FACTOR = 1.16
# Assumed: the mean weight on the columns of a building lies between these, unless a unit is wrong.
LIGHTEST_COLUMN_KN, HEAVIEST_COLUMN_KN = 3, 100_000

Forces = tuple[float, float, float, float, float]
"""p, vx, vy, mx and my on the foundation, in kN and kNm."""

_WORDS = {
    "dead": r"(?:super ?)?dead|mati|self ?(?:weight|wt)|berat sendiri|super ?imposed|finish(?:es|ing)?|s?i?dl|adl|sw",
    "roof": r"roof|atap|lr|rll|llr|lroof",
    "rain": r"rain|hujan",
    "live": r"live|hidup|ll|(?<!super )imposed",
    "wind": r"wind[xyz]?|angin[xyz]?|wl[xyz]?|w[xyz]",
    "quake": r"(?:earth)?quake[xyz]?|gempa[xyz]?|seismic[xyz]?|eq?[xyz][pn]?|eql?"
    r"|el[xyz]|rsp?[xyz]|spe[ck][xyz]?|spe[ck]trum",
}
_PATTERNS = {kind: re.compile(rf"\b(?:{words})\b") for kind, words in _WORDS.items()}
_LETTERS = {"d": "dead", "g": "dead", "sd": "dead", "l": "live", "q": "live", "w": "wind", "e": "quake", "rs": "quake"}
_PLAIN_NAMES = re.compile(r"dead|mati|dl|d|g|live|hidup|ll|l|q")
_FILLER = re.compile(r"\b(?:load(?:s|ing)?|case|beban|\d+)\b")
_COMBINED = re.compile(
    r"[ck]omb|^u?d(?:con|stl|wal|slb)|\benv|\b[su]ls\b|servi[cs]|layan|ultim|fa[ck]tor"
    r"|\d[.,]\d+ ?\*? ?[a-z(]|\w\w ?\+ ?\w\w|[dg] ?\+ ?[a-z]"
)
_TERM = re.compile(r"(\d+(?:[.,]\d+)?)? ?[*x]? ?([a-z][a-z ]*)")
_MODAL = re.compile(r"modal|eigen|ritz|buckl")


class Row(NamedTuple):
    place: int
    joint: str
    case: str
    case_type: str
    step: str
    forces: Forces


@dataclass
class Case:
    name: str
    kind: str
    loads: dict[str, Forces]
    is_plain: bool
    """Its name says its kind and no more, so it may go by the name that the project file has for that kind."""


def _spaced(name: str) -> str:
    return " ".join(_FILLER.sub(" ", " ".join(re.findall(r"[a-z]+|\d+", name.lower()))).split())


def basic_kind(name: str) -> str | None:
    """Without a direction: the forces show that better than the name."""
    words = _spaced(name)
    kinds = {kind for kind, pattern in _PATTERNS.items() if pattern.search(words)}
    if "roof" in kinds and len(kinds) == 2:
        kinds.remove("live" if "live" in kinds else "roof")
    if kinds:
        return kinds.pop() if len(kinds) == 1 else None
    # Weight has no direction: G-X is gempa and D-X dynamic, more likely than dead load.
    return _LETTERS.get(re.sub(r"^(w|e|rs) [xyz]$", r"\1", words))


def is_combination(name: str, case_type: str) -> bool:
    return "comb" in case_type or _COMBINED.search(name.lower()) is not None


def _is_sum_of_loads(name: str, case_type: str) -> bool:
    """A case such as `SDL + Walls`, which the program calls no combination, and whose name spells none out."""
    if not case_type or "comb" in case_type or not is_combination(name, ""):
        return False
    kinds = {basic_kind(term) for term in name.split("+")}
    return "+" in name and (kinds == {"dead"} or combination_kind(name) is None) and not re.search(r"\d[.,]\d", name)


def combination_kind(name: str) -> str | None:
    """By a word in its name, or by the factors that its name spells out: DL + LL is service, 1.2D + 1.6L factored."""
    text = re.sub(r"^\d+:? ", "", name.lower()).rpartition(":")[2]
    if re.search(r"\bsls\b|servi[cs]|layan|\basd\b|unfactored|working", name.lower()):
        return "service"
    if re.search(r"\buls\b|ultim|factored|terfaktor|\blrfd\b", name.lower()):
        return "factored"
    text = re.sub(r"^[ck]omb[a-z]* ?\d*[ .-]+", "", text.strip())
    if re.fullmatch(r"1[.,][2-9]\d* ?[*x]? ?\(.+\)", text):
        return "factored"
    terms = [_TERM.fullmatch(term.strip()) for term in re.split(r"[+±-]", text.strip("() "))]
    factors = [(basic_kind(term[2]), float((term[1] or "1").replace(",", "."))) for term in terms if term]
    dead = [factor for kind, factor in factors if kind == "dead"]
    if len(factors) < len(terms) or not dead:
        return None
    if 1.15 <= dead[0] <= 1.7 or (dead[0] == 0.9 and len(factors) > len(dead)):
        return "factored"
    return "service" if dead[0] in (0.6, 1) and all(kind and factor <= 1 for kind, factor in factors) else None


def sort_into_cases(table: Table, rows: list[Row]) -> list[Case]:
    by_case: dict[str, list[Row]] = {}
    modal = []
    for row in rows:
        if _is_modal(row.case, row.case_type, row.step):
            modal.append(row.place)
        else:
            by_case.setdefault(row.case, []).append(row)
    if len(by_case) > 20 * MOST_LOAD_CASES:
        raise InputError(say("read.limit:cases", cases=MOST_LOAD_CASES, columns=MOST_COLUMNS))
    if modal:
        table.pass_over(modal, say("read.left.modal"))
        table.part.warn(say("read.modal", count=len(modal)))
    kinds = _kinds(table, {name: each[0].case_type for name, each in by_case.items()})
    # Where cases stand side by side, a row that has one case left out still gives the others.
    used = {row.place for name, kind in kinds.items() if kind != SKIP for row in by_case[name]}
    cases = []
    for name, kind in kinds.items():
        if kind == SKIP:
            unused = (row.place for row in by_case[name] if row.place not in used)
            table.pass_over(unused, say("read.left.case", name=name))
        elif kind:
            cases += _steps(table, name, kind, by_case[name])
    if skipped := [name for name, kind in kinds.items() if kind == SKIP]:
        table.part.warn(say("read.cases_left_out", names=some(skipped)))
    _ask_signs(table, cases)
    _warn_of_missing_weight(table, cases, {name: by_case[name] for name in skipped})
    return cases


@lru_cache(maxsize=1024)
def _is_modal(name: str, case_type: str, step: str) -> bool:
    """ETABS starts the names of its own internal cases with a tilde."""
    return step.lower().startswith("mode") or bool(_MODAL.search(case_type)) or name.lower().startswith(("modal", "~"))


def _kinds(table: Table, types: dict[str, str]) -> dict[str, str | None]:
    """Beside a dead case, combinations are left out: the cases are combined afresh under the project's code."""
    kinds: dict[str, str | None] = {}
    sums = {name for name in types if _is_sum_of_loads(name, types[name])}
    combined = [name for name in types if is_combination(name, types[name]) and name not in sums]

    def choose(name: str, choices: tuple[str, ...], stated: str | None) -> None:
        offered = {**named_choices(choices), SKIP: say("read.choice.skip")}
        key = "case." + name.replace("=", " ")
        kinds[name] = table.part.choose(key, say("read.ask.case", name=name), offered, stated)

    for name in sorted(types.keys() - set(combined), key=list(types).index):
        by_type = "quake" if "spec" in types[name] else basic_kind(types[name])
        choose(name, get_args(CaseKind), by_type if name in sums else basic_kind(name) or by_type)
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


def _steps(table: Table, name: str, kind: str, rows: list[Row]) -> list[Case]:
    """Steps of wind or earthquake, and the two sides of an envelope, are alternatives. Stages of weight are not."""
    steps: dict[str, dict[str, Row]] = {}
    for row in rows:
        first = steps.setdefault(row.step, {}).setdefault(row.joint, row)
        if first is not row:
            repeated = say("read.left.repeated_load", joint=row.joint, case=name, line=table.lines[first.place])
            table.leave_out(row.place, repeated, expected=first.forces == row.forces)
    if len(steps) > 10 * MOST_LOAD_CASES:
        raise InputError(say("read.limit:cases", cases=MOST_LOAD_CASES, columns=MOST_COLUMNS))
    kept: list[str] = []
    if kind.startswith(("wind", "quake", *READY)):
        for step in steps:
            if len(kept) <= MOST_LOAD_CASES and not any(_are_alike(steps[step], steps[other]) for other in kept):
                kept.append(step)
    else:
        kept = [max(reversed(steps), key=lambda step: sum(row.forces[0] for row in steps[step].values()))]
    spare = (row.place for step in steps if step not in kept for row in steps[step].values())
    table.pass_over(spare, say("read.left.step", name=name))
    if len(steps) > 1:
        code = "read.steps:apart" if len(kept) > 1 else "read.steps"
        table.part.warn(say(code, name=name, count=len(steps), steps=some(kept)))
    if any(step.lower().startswith(("max", "min")) for step in kept):
        table.part.warn(say("read.envelope", name=name))
    is_plain = kind not in ("dead", "live") or _PLAIN_NAMES.fullmatch(_spaced(name)) is not None
    cases = []
    for step in kept:
        loads = {joint: row.forces for joint, row in steps[step].items()}
        cases.append(Case(f"{name} ({step})" if len(kept) > 1 else name, _directed(name, kind, loads), loads, is_plain))
    return cases


def _are_alike(one: dict[str, Row], other: dict[str, Row]) -> bool:
    if one.keys() != other.keys():
        return False
    largest = max(max(map(abs, row.forces)) for row in one.values())
    pairs = (pair for joint, row in one.items() for pair in zip(row.forces, other[joint].forces, strict=True))
    return all(abs(first - second) <= ALIKE * largest for first, second in pairs)


def _directed(name: str, kind: str, loads: dict[str, Forces]) -> str:
    """Along the axis on which nearly all its shear acts; with no shear, along the axis in its name."""
    if kind not in ("wind", "quake"):
        return kind
    along_x, along_y = (abs(sum(forces[axis] for forces in loads.values())) for axis in (1, 2))
    named = re.search(r"([xy])(?: |$)", _spaced(name))
    if max(along_x, along_y) > 3 * min(along_x, along_y) and name not in ("wind_x", "wind_y", "quake_x", "quake_y"):
        return f"{kind}_{'x' if along_x > along_y else 'y'}"
    return f"{kind}_{named[1]}" if named else kind


def _ask_signs(table: Table, cases: list[Case]) -> None:
    """A building whose weight comes out upward was written with the opposite signs."""
    weights = [case for case in cases if case.kind == "dead"] or [case for case in cases if case.kind in READY]
    if _weight(weights) < 0:
        choices = named_choices(("reverse_all", "reverse_vertical", "keep"), "read.choice.")
        answer = table.part.choose("signs", say("read.ask.signs"), choices)
        down, other = (1 if answer == "keep" else -1), (-1 if answer == "reverse_all" else 1)
        for case in cases:
            case.loads = {
                joint: (down * p, other * vx, other * vy, other * mx, other * my)
                for joint, (p, vx, vy, mx, my) in case.loads.items()
            }


def _warn_of_missing_weight(table: Table, cases: list[Case], skipped: dict[str, list[Row]]) -> None:
    """A combination that outweighs anything the cases can make holds a case that was not exported."""
    weights = {kind: _weight(case for case in cases if case.kind == kind) for kind in MOST_FACTORS}
    if weights["dead"] <= 0:
        return
    for name, rows in skipped.items():
        if rows[0].step or not is_combination(name, rows[0].case_type):
            continue
        is_service = "service" in (combination_kind(name), combination_kind(rows[0].case_type))
        most = sum(
            weight * (MOST_SERVICE_FACTOR if is_service else MOST_FACTORS[kind]) for kind, weight in weights.items()
        )
        if (own := sum(row.forces[0] for row in rows)) > most:
            table.part.warn(say("read.weight_missing", name=name, p=own, cases=sum(weights.values())))
            return


def _weight(cases: Iterable[Case]) -> float:
    return sum(forces[0] for case in cases for forces in case.loads.values())


def give_cases(table: Table, cases: list[Case]) -> None:
    part = table.part
    part.give("cases", *cases)
    part.rows = len(table.kept())
    joints = {joint: None for case in cases for joint in case.loads}
    part.totals.append(say("read.total.columns", count=len(joints)))
    for case in cases:
        p_kn, vx_kn, vy_kn = (sum(forces[axis] for forces in case.loads.values()) for axis in range(3))
        kind = say("choice." + case.kind)
        part.totals.append(say("read.total.case", name=case.name, kind=kind, p=p_kn, vx=vx_kn, vy=vy_kn))
        if lacking := [joint for joint in joints if joint not in case.loads]:
            part.warn(say("read.case_lacking", name=case.name, joints=some(lacking)))
    weights = [_weight([case]) / len(case.loads) for case in cases if case.kind in ("dead", *READY)]
    if weights and not LIGHTEST_COLUMN_KN <= max(weights) <= HEAVIEST_COLUMN_KN:
        part.warn(say("read.weight_doubted", p=max(weights)))
