"""Support reactions and joint coordinates from ETABS, SAP2000 and STAAD.

A reaction is what the ground does to the building, so its horizontal forces and moments change sign to become loads
on the foundation. Where Y is vertical, as in STAAD, the site's x is X and its y is −Z: the axes stay right-handed.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from geotech.records import say
from projects.readers.headers import IGNORE, Field, Layout
from projects.readers.part import Part
from projects.readers.structure.cases import (
    READY,
    Forces,
    Row,
    basic_kind,
    combination_kind,
    give_cases,
    sort_into_cases,
)
from projects.readers.tables.table import Numbers, Table
from projects.readers.units import FORCE, LENGTH, MOMENT

WIDEST_UNMARKED_M = 300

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
_SUMMARY = re.compile(r"(?:max|min) [fm][xyz]", re.I)
_Y_UP = re.compile(r"\bl ?/ ?c\b|vertical f ?y|force-y|staad", re.I)
_Z_UP = re.compile(r"output ?case|case/combo|\bf3\b|story|unique|global ?z|xorr|dz ?below|table:|vertical f ?z", re.I)


@dataclass(frozen=True)
class Joint:
    name: str
    unique: str
    """ETABS gives one label to the joints of every storey on a line, and each a unique name besides."""
    at_m: tuple[float, float, float] | None = None


def read_reactions(table: Table) -> None:
    if any(_SUMMARY.fullmatch(str(row[0])) for row in table.rows[:12]):
        table.part.refuse(say("read.staad:summary"), table.lines[0])
        return
    joints = _joints(table, carried=True)
    forces = {each: table.values(each) for each in (*_FORCES, *_MOMENTS)}
    cases, types = table.texts("case"), [each.lower() for each in table.texts("case_type")]
    if not table.has("case"):
        cases = [table.found.grid.name or "load"] * len(joints)
    table.require("joint" if table.has("joint") else "unique", [each.name for each in joints])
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
            cases[index], steps[index] = sides.get(name) or (name, steps[index])
    names = [joint.name for joint in joints]
    every = zip(range(len(names)), names, cases, types, steps, _on_foundation(forces, vertical), strict=True)
    rows = [Row._make(each) for each in every if each[0] not in table.dropped]
    found = sort_into_cases(table, rows)
    places = _places(table, joints) if table.has("x") and table.has("y", "z") else []
    table.part.stop_to_ask()
    table.part.give("supports", *{joints[row.place].name: joints[row.place] for row in rows}.values())
    table.part.give("joints", *places)
    if vertical == "y":
        table.part.warn(say("read.y_up"))
    give_cases(table, found)


def read_coordinates(table: Table) -> None:
    for row, kind in enumerate(table.texts("object_type")):
        if kind and kind.lower() not in ("joint", "point"):
            table.leave_out(row, say("read.left.not_joint"), expected=True)
    places = _places(table, _joints(table, carried=False))
    table.part.stop_to_ask()
    table.part.give("joints", *places)
    table.part.give("axis", _stated_axis(table))
    table.part.rows = len(places)
    table.part.totals.append(say("read.total.joints", count=len(places)))


def ask_axis(part: Part, stated: str | None) -> str | None:
    return part.choose("vertical_axis", say("read.ask.axis"), {"z": "Z (ETABS, SAP2000)", "y": "Y (STAAD)"}, stated)


def coordinates_m(table: Table, *meanings: str) -> list[Numbers]:
    """A plan that is a few metres to a few hundred across is in metres if it does not say."""
    spans = [table.span(each) for each in meanings]
    widest = max(most - least for least, most in spans)
    return [table.values(each, assumed="m" if widest <= WIDEST_UNMARKED_M else None) for each in meanings]


def _on_foundation(reactions: dict[str, Numbers], vertical: str | None) -> Iterator[Forces]:
    signs = _TURNED["y" if vertical == "y" else "z"]
    p, vx, vy, mx, my = ([sign * each if each else 0.0 for each in reactions[key]] for key, sign in signs.items())
    return zip(p, vx, vy, mx, my, strict=True)


@lru_cache(maxsize=256)
def _step(kind: str, number: str) -> str:
    return number if "step" in kind.lower() else f"{kind} {number}".strip()


def _joints(table: Table, carried: bool) -> list[Joint]:
    """STAAD prints a joint's number once for all its rows."""
    joints: dict[tuple[str, str], Joint] = {}
    taken: set[str] = set()
    pairs = list(zip(table.texts("joint", carried), table.texts("unique", carried), strict=True))
    for pair in dict.fromkeys(pairs):
        label, unique = (re.sub(r"(?<=\d)[.,]0+$", "", each) for each in pair)
        name = ("J" + label if label.isdigit() else label) if label else unique and "U" + unique
        joints[pair] = Joint((f"{name}-{unique}" if carried and name in taken else name)[:200], unique)
        taken.add(name)
    return [joints[pair] for pair in pairs]


def _places(table: Table, joints: list[Joint]) -> list[Joint]:
    x, y, z = coordinates_m(table, "x", "y", "z")
    for meaning, values in (("x", x), ("y", y), ("z", z)):
        if table.has(meaning):
            table.require(meaning, values)
    places = (
        Joint(joints[row].name, joints[row].unique, (x[row] or 0, y[row] or 0, z[row] or 0)) for row in table.kept()
    )
    return [each for each in dict.fromkeys(places) if each.name]


def _stated_axis(table: Table) -> str | None:
    text = " | ".join([*table.titles, *(column.header for column in table.part.columns)])
    if declared := re.search(r"\b([yz]) up\b", text, re.I):
        return declared[1].lower()
    return "z" if _Z_UP.search(text) else "y" if _Y_UP.search(text) else None


def _vertical_axis(table: Table, forces: dict[str, Numbers], cases: list[str]) -> str | None:
    """By the program's headers, held against the axis that carries the weight."""
    heavy = {each for each in set(cases) if basic_kind(each) == "dead" or combination_kind(each) in READY}
    rows = [row for row in table.kept() if cases[row] in heavy or not heavy]
    along_y, along_z = (abs(sum(forces[each][row] or 0 for row in rows)) for each in ("fy", "fz"))
    weighed = "y" if along_y > 4 * along_z else "z" if along_z > 4 * along_y else None
    stated = _stated_axis(table)
    if not (table.has("fy") and table.has("fz")):
        return ask_axis(table.part, stated or ("z" if table.has("fz") else None))
    return ask_axis(table.part, None if heavy and stated and weighed and stated != weighed else stated or weighed)


_JOINT = (
    Field("unique", r"unique ?name|object name"),
    Field(
        "joint",
        r"(?:joint|node|point|support|titik)(?: label| no| id| number| name| ?object)?"
        r"|(?:object )?label|point ?bay|column|kolom|name|nama",
    ),
)
_PLACE = tuple(
    Field(
        axis,
        rf"(?:global ?|coord(?:inate)?s? |koordinat )?{axis}(?: coord(?:inate)?|orr)?",
        LENGTH,
        "coordinate",
        f"global ?{axis}" + ("|dz ?below" if axis == "z" else ""),
    )
    for axis in "xyz"
)

REACTIONS = Layout(
    "reactions",
    (
        *_JOINT,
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
        *_PLACE,
        Field(IGNORE, r"story|no|step ?label"),
    ),
    ("joint unique", "fz fy"),
    strict=True,
    program_tables=r"(?<!base )(?<!wall )(?<!line )(?<!strip )reaction",
)

COORDINATES = Layout(
    "coordinates",
    (
        *_JOINT,
        Field("object_type", r"object type"),
        *_PLACE,
        Field(IGNORE, r"story|no|element name|joint ?elem|coord ?(?:sys|type)"),
    ),
    ("joint unique", "x", "z"),
    program_tables=r"joint coord|objects? and elements? - joints|point (?:object conn|coord|bays)",
)
