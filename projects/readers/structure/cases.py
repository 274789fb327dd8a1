"""The rows of a table of loads sorted into cases that are never counted twice, and held against the file's totals."""

from __future__ import annotations

from collections.abc import Iterable

from geotech.inputs.loads import MOST_COLUMNS, MOST_LOAD_CASES
from geotech.records import InputError, say
from projects.readers.part import SKIP, named_choices, some
from projects.readers.structure.case_names import combination_kind, is_combination, is_modal
from projects.readers.structure.forces import READY, Case, Row
from projects.readers.structure.kinds import kinds_of
from projects.readers.structure.steps import cases_of_steps
from projects.readers.tables.table import Table

# Assumed: a little above what any usual combination puts on each kind, the earthquake's vertical share included.
MOST_FACTORS = {"dead": 1.52, "live": 1.72, "roof": 1.72, "rain": 1.72}
MOST_SERVICE_FACTOR = 1.16
# Assumed: the mean weight on the columns of a building lies between these, unless a unit is wrong.
LIGHTEST_COLUMN_KN, HEAVIEST_COLUMN_KN = 3, 100_000


def sort_into_cases(table: Table, rows: list[Row], vertical: str = "z") -> list[Case]:
    by_case: dict[str, list[Row]] = {}
    modal = []
    for row in rows:
        if is_modal(row.case, row.case_type, row.step):
            modal.append(row.place)
        else:
            by_case.setdefault(row.case, []).append(row)
    if len(by_case) > 20 * MOST_LOAD_CASES:
        raise InputError(say("read.limit:cases", cases=MOST_LOAD_CASES, columns=MOST_COLUMNS))
    if modal:
        table.pass_over(modal, say("read.left.modal"))
        table.part.warn(say("read.modal", count=len(modal)))
    kinds = kinds_of(table.part, by_case)
    # Where cases stand side by side, a row that has one case left out still gives the others.
    used = {row.place for name, kind in kinds.items() if kind != SKIP for row in by_case[name]}
    cases = []
    for name, kind in kinds.items():
        if kind == SKIP:
            unused = (row.place for row in by_case[name] if row.place not in used)
            table.pass_over(unused, say("read.left.case", name=name))
        elif kind:
            cases += cases_of_steps(table, name, kind, by_case[name], vertical)
    skipped = [name for name in kinds if kinds[name] == SKIP and is_combination(name, by_case[name][0].case_type)]
    if skipped:
        table.part.warn(say("read.cases_left_out", names=some(skipped)))
    _ask_signs(table, cases)
    _warn_of_missing_weight(table, cases, {name: by_case[name] for name in skipped})
    return cases


def _ask_signs(table: Table, cases: list[Case]) -> None:
    """A building whose weight comes out upward was written with the opposite signs."""
    weights = [case for case in cases if case.kind == "dead"] or [case for case in cases if case.kind in READY]
    if _weight(weights) < 0:
        choices = named_choices(("reverse_all", "reverse_vertical", "keep"), "read.choice.")
        answer = table.part.choose("signs", say("read.ask.signs"), choices)
        down, other = (1 if answer == "keep" else -1), (-1 if answer == "reverse_all" else 1)
        for case in (each for each in cases if not each.is_unsigned):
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
        if rows[0].step:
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
        code = "read.total.case:unsigned" if case.is_unsigned else "read.total.case"
        part.totals.append(say(code, name=case.name, kind=kind, p=p_kn, vx=vx_kn, vy=vy_kn))
        if lacking := [joint for joint in joints if joint not in case.loads]:
            part.warn(say("read.case_lacking", name=case.name, joints=some(lacking)))
    weights = [_weight([case]) / len(case.loads) for case in cases if case.kind in ("dead", *READY)]
    if weights and not LIGHTEST_COLUMN_KN <= max(weights) <= HEAVIEST_COLUMN_KN:
        part.warn(say("read.weight_doubted", p=max(weights)))
