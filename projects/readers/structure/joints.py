"""The joints of an analysis model: their names, their coordinates, and which axis is vertical."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from geotech.records import say
from projects.readers.headers import IGNORE, Field, Layout
from projects.readers.part import Part
from projects.readers.tables.table import Numbers, Table
from projects.readers.units import LENGTH

WIDEST_UNMARKED_M = 300

_Y_UP = re.compile(r"\bl ?/ ?c\b|vertical f ?y|force-y|staad", re.I)
_Z_UP = re.compile(
    r"output ?case|case/combo|\bf3\b|story|unique|global ?z|xorr|dz ?below|table:|vertical f ?z|node ?/ ?case", re.I
)


@dataclass(frozen=True)
class Joint:
    name: str
    unique: str
    """ETABS gives one label to the joints of every storey on a line, and each a unique name besides."""
    at_m: tuple[float, float, float] | None = None
    mesh_of: str = ""
    """The wall or slab in whose mesh the program made this point."""


def read_coordinates(table: Table) -> None:
    joints = joints_of(table, carried=False)
    for row, (kind, element) in enumerate(zip(table.texts("object_type"), table.texts("element"), strict=True)):
        if element.startswith("~"):
            joints[row] = Joint(element, element, mesh_of=joints[row].name or "W")
        elif kind and kind.lower() not in ("joint", "point"):
            table.leave_out(row, say("read.left.not_joint"), expected=True)
    places = places_of(table, joints)
    table.part.stop_to_ask()
    table.part.give("joints", *places)
    table.part.give("axis", stated_axis(table))
    table.part.rows = len(places)
    table.part.totals.append(say("read.total.joints", count=len(places)))


def ask_axis(part: Part, stated: str | None) -> str | None:
    return part.choose(
        "vertical_axis", say("read.ask.axis"), {"z": "Z (ETABS, SAP2000, Robot)", "y": "Y (STAAD)"}, stated
    )


def coordinates_m(table: Table, *meanings: str) -> list[Numbers]:
    """A plan that is a few metres to a few hundred across is in metres if it does not say."""
    spans = [table.span(each) for each in meanings]
    widest = max(most - least for least, most in spans)
    return [table.values(each, assumed="m" if widest <= WIDEST_UNMARKED_M else None) for each in meanings]


def joints_of(table: Table, carried: bool, labels: Iterable[str] = ()) -> list[Joint]:
    """STAAD prints a joint's number once for all its rows."""
    joints: dict[tuple[str, str], Joint] = {}
    taken: set[str] = set()
    uniques = table.texts("unique", carried)
    # A point of a wall's mesh has a unique name and no label. It does not take the label of the row above.
    labels = labels or table.texts("joint", carried and not all(table.texts("unique")))
    pairs = list(zip(labels, uniques, strict=True))
    labelled = {pair: (_as_labelled(pair[0]), _as_labelled(pair[1])) for pair in dict.fromkeys(pairs)}
    for label, unique in dict.fromkeys(labelled.values()):
        name = ("J" + label if label.isdigit() else label) if label else unique and "U" + unique
        joints[label, unique] = Joint((f"{name}-{unique}" if carried and name in taken else name)[:200], unique)
        taken.add(name)
    return [joints[labelled[pair]] for pair in pairs]


def _as_labelled(text: str) -> str:
    """A spreadsheet may write joint 12 as `12.0` or as `1.2E+01`."""
    if re.fullmatch(r"\d(?:[.,]\d+)?E\+0\d", text):
        text = str(float(text.replace(",", ".")))
    return re.sub(r"(?<=\d)[.,]0+$", "", text)


def places_of(table: Table, joints: list[Joint]) -> list[Joint]:
    x, y, z = coordinates_m(table, "x", "y", "z")
    for meaning, values in (("x", x), ("y", y), ("z", z)):
        if table.has(meaning):
            table.require(meaning, values)
    places = (replace(joints[row], at_m=(x[row] or 0, y[row] or 0, z[row] or 0)) for row in table.kept())
    return [each for each in dict.fromkeys(places) if each.name]


def stated_axis(table: Table) -> str | None:
    text = " | ".join([*table.titles, *(column.header for column in table.part.columns)])
    if declared := re.search(r"\b([yz]) up\b", text, re.I):
        return declared[1].lower()
    return "z" if _Z_UP.search(text) else "y" if _Y_UP.search(text) else None


JOINT_FIELDS = (
    Field("unique", r"unique ?name|object name"),
    Field(
        "joint",
        r"(?:joint|node|point|support|titik)(?: label| no| id| number| name| ?object)?"
        r"|(?:object )?label|point ?bay|column|kolom|name|nama",
    ),
)
PLACE_FIELDS = tuple(
    Field(
        axis,
        rf"(?:global ?|coord(?:inate)?s? |koordinat )?{axis}(?: coord(?:inate)?|orr)?",
        LENGTH,
        "coordinate",
        f"global ?{axis}" + ("|dz ?below" if axis == "z" else ""),
    )
    for axis in "xyz"
)

COORDINATES = Layout(
    "coordinates",
    (
        *JOINT_FIELDS,
        Field("object_type", r"object type"),
        *PLACE_FIELDS,
        Field("element", r"element name|joint ?elem"),
        Field(IGNORE, r"story|no|coord ?(?:sys|type)"),
    ),
    ("joint unique", "x", "z"),
    program_tables=r"joint coord|objects? and elements? - joints|point (?:object conn|coord|bays)",
)
