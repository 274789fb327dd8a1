"""Support reactions from ETABS, SAP2000, STAAD and Robot.

A reaction is what the ground does to the building, so its horizontal forces and moments change sign to become loads
on the foundation. Where Y is vertical, as in STAAD, the site's x is X and its y is −Z: the axes stay right-handed.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache

from geotech.records import say
from projects.readers.headers import IGNORE, Field, Layout
from projects.readers.structure.case_names import basic_kind, combination_kind
from projects.readers.structure.cases import give_cases, sort_into_cases
from projects.readers.structure.forces import READY, Forces, Row
from projects.readers.structure.joints import JOINT_FIELDS, PLACE_FIELDS, ask_axis, joints_of, places_of, stated_axis
from projects.readers.structure.local_axes import turn_to_global
from projects.readers.structure.model import Model
from projects.readers.structure.totals import check_base_reactions, check_rows_of_totals
from projects.readers.tables.table import Numbers, Table
from projects.readers.units import FORCE, MOMENT

CASE_WORDS = (
    r"(?:output|load) ?(?:case|comb(?:o|ination)?)(?: combo| name)?|l ?c|case"
    r"|load|(?:kasus|jenis|kombinasi)(?: beban)?|combo"
)

_FORCES, _MOMENTS = ("fx", "fy", "fz"), ("mx", "my", "mz")
# For each vertical axis: the reaction, and its sign, that gives p, vx, vy, mx and my.
_TURNED = {
    "z": {"fz": 1, "fx": -1, "fy": -1, "mx": -1, "my": -1},
    "y": {"fy": 1, "fx": -1, "fz": 1, "mx": -1, "mz": 1},
}
_SUMMARY = re.compile(r"(?:max|min) [fm][xyz]|max|min", re.I)
_ROBOT_ROW = re.compile(r"(\d+) ?/ ?([^/()]{1,80}?)(?: ?/ ?(\w+))?((?: ?\(\w+\))*)")
_ROBOT_CASE = re.compile(r"case (\d+)(?: \(\w+\))* \| ([^|]+)", re.I)
_ROBOT_CHECK = re.compile(r"check val|precision|case \d", re.I)


def read_reactions(table: Table, model: Model) -> None:
    if any(_SUMMARY.fullmatch(str(row[0])) for row in table.rows[:12]):
        table.part.refuse(say("read.staad:summary"), table.lines[0])
        return
    labels: list[str] = []
    cases, types = table.texts("case"), [each.lower() for each in table.texts("case_type")]
    if table.has("joint_case"):
        labels, cases, types = _robots_rows(table)
    elif not table.has("case"):
        cases = [table.found.grid.name or "load"] * len(cases)
    joints = joints_of(table, True, labels)
    forces = {each: list(table.values(each)) for each in (*_FORCES, *_MOMENTS)}
    table.require(next(filter(table.has, ("joint_case", "joint", "unique"))), [each.name for each in joints])
    table.require("case", cases)
    vertical = _vertical_axis(table, forces, cases)
    table.part.give("axis", vertical)
    if not table.has("f" + (vertical or "z")) and vertical:
        table.part.refuse(say("read.column_missing", names=[say("read.field.f" + vertical)]))
    used = [each for each in forces if each != f"m{vertical}"]
    for each in filter(table.has, used):
        table.require(each, forces[each])
    if lacking := [each.upper() for each in used if not table.has(each)]:
        table.part.warn(say("read.components_lacking", names=lacking))
    steps = list(map(_step, table.texts("step_type"), table.texts("step")))
    if not table.has("step_type"):
        # Older exports end the case's name with the side of its envelope.
        sides = {name: name.rsplit(" ", 1) for name in set(cases) if name.lower().endswith((" max", " min"))}
        for index, name in enumerate(cases) if sides else ():
            cases[index], steps[index] = (
                (sides[name][0], sides[name][1].title()) if name in sides else (name, steps[index])
            )
    if model.types:
        types = [
            f"{own} {model.types.get(case.casefold(), '')}".strip() for case, own in zip(cases, types, strict=True)
        ]
    if model.angles:
        keys = list(zip(table.texts("joint", carried=True), cases, types, steps, strict=True))
        turn_to_global(table.part, model, keys, forces)
    names = [joint.name for joint in joints]
    every = zip(range(len(names)), names, cases, types, steps, _on_foundation(forces, vertical), strict=True)
    rows = [Row._make(each) for each in every if each[0] not in table.dropped]
    found = sort_into_cases(table, rows, vertical or "z")
    check_rows_of_totals(table, f"f{vertical}", cases)
    check_base_reactions(table.part, found, model.base_kn)
    places = places_of(table, joints) if table.has("x") and table.has("y", "z") else []
    table.part.stop_to_ask()
    table.part.give("supports", *{joints[row.place].name: joints[row.place] for row in rows}.values())
    table.part.give("joints", *places)
    if vertical == "y":
        table.part.warn(say("read.y_up"))
    give_cases(table, found)


def _robots_rows(table: Table) -> tuple[list[str], list[str], list[str]]:
    """Robot writes `12/ 4 (C)` for the joint 12 in the combination 4, and names the cases below the table."""
    named = {match[1]: f"{match[1]} {match[2]}" for text in table.titles if (match := _ROBOT_CASE.match(text))}
    texts = table.texts("joint_case")
    table.pass_over((row for row, text in enumerate(texts) if _ROBOT_CHECK.match(text)), say("read.left.total"))
    labels, cases, types = [], [], []
    for match in map(_ROBOT_ROW.fullmatch, texts):
        label, case, mode, marks = match.groups("") if match else [""] * 4
        is_spectrum = re.search(r"cqc|srss", mode + marks, re.I)
        labels.append(label)
        cases.append(named.get(case, case))
        words = ["combination"] * ("(C)" in marks) + ["spectrum"] * bool(is_spectrum) + ["modal"] * mode.isdigit()
        types.append(" ".join(words))
    return labels, cases, types


def _on_foundation(reactions: dict[str, Numbers], vertical: str | None) -> Iterator[Forces]:
    signs = _TURNED["y" if vertical == "y" else "z"]
    p, vx, vy, mx, my = ([sign * each if each else 0.0 for each in reactions[key]] for key, sign in signs.items())
    return zip(p, vx, vy, mx, my, strict=True)


@lru_cache(maxsize=256)
def _step(kind: str, number: str) -> str:
    if kind.lower() in ("max", "min"):
        return kind.title()
    return number if "step" in kind.lower() else f"{kind} {number}".strip()


def _vertical_axis(table: Table, forces: dict[str, Numbers], cases: list[str]) -> str | None:
    """By the program's headers, held against the axis that carries the weight."""
    heavy = {each for each in set(cases) if basic_kind(each) == "dead" or combination_kind(each) in READY}
    rows = [row for row in table.kept() if cases[row] in heavy or not heavy]
    along_y, along_z = (abs(sum(forces[each][row] or 0 for row in rows)) for each in ("fy", "fz"))
    weighed = "y" if along_y > 4 * along_z else "z" if along_z > 4 * along_y else None
    stated = stated_axis(table)
    if not (table.has("fy") and table.has("fz")):
        return ask_axis(table.part, stated or ("z" if table.has("fz") else None))
    return ask_axis(table.part, None if heavy and stated and weighed and stated != weighed else stated or weighed)


REACTIONS = Layout(
    "reactions",
    (
        Field("joint_case", r"node case(?: mode)?"),
        *JOINT_FIELDS,
        Field("case_type", r"(?:case|load) ?type"),
        Field("case", CASE_WORDS),
        Field("step_type", r"step ?type"),
        Field("step", r"step ?(?:num(?:ber)?|no)?"),
        *(
            Field(f"f{axis}", rf"(?:f|force|r|reaction) ?{axis}|f ?{n}", FORCE, "force")
            for n, axis in enumerate("xyz", 1)
        ),
        *(
            Field(f"m{axis}", rf"(?:m|mom|moment|momen) ?{axis}|m ?{n}", MOMENT, "moment")
            for n, axis in enumerate("xyz", 1)
        ),
        *PLACE_FIELDS,
        Field(IGNORE, r"story|no|step ?label"),
    ),
    ("joint unique joint_case", "fz fy"),
    strict=True,
    program_tables=r"(?<!base )(?<!wall )(?<!line )(?<!strip )reaction",
)
