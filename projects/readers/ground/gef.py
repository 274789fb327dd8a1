"""GEF, the Dutch exchange format, for cone soundings. A column is known by its quantity number, not by its place."""

from __future__ import annotations

import re
from itertools import pairwise
from math import isfinite
from typing import Any

from geotech.inputs.ground import DEPTH, LEVEL
from geotech.records import Message, say
from projects.readers.ground.holes import Cone, cone_readings, give_hole, hole_name
from projects.readers.part import Part, Understood
from projects.readers.text import tidy
from projects.readers.units import LENGTH, STRESS

PENETRATION, CONE, SLEEVE, CORRECTED_DEPTH = 1, 2, 3, 11
PREDRILLED, GROUNDWATER = 13, 14

_QUANTITIES = {
    PENETRATION: ("depth", LENGTH), CONE: ("qc", STRESS), SLEEVE: ("fs", STRESS), CORRECTED_DEPTH: ("depth", LENGTH),
}  # fmt: skip
_START = re.compile(r"^[ \t]*#(?:GEFID|COLUMNINFO) *=", re.I | re.M)

Keywords = dict[str, list[str]]


def is_gef(text: str) -> bool:
    return _START.search(text[:5000]) is not None


def read_gef(part: Part, lines: list[str]) -> None:
    keywords: Keywords = {}
    end = next((index for index, line in enumerate(lines) if line.lstrip().upper().startswith("#EOH")), None)
    for line in lines[:end]:
        if line.lstrip().startswith("#"):
            key, _, value = line.partition("=")
            keywords.setdefault(key.strip("# \t").upper(), []).append(value.strip())
    report = " ".join(keywords.get("REPORTCODE", []) + keywords.get("PROCEDURECODE", [])).upper()
    if "BORE" in report:
        return part.refuse(say("read.gef:bore"))
    columns = _columns(part, keywords)
    if end is None or "DISS" in report or CONE not in columns or not columns.keys() & {PENETRATION, CORRECTED_DEPTH}:
        return part.refuse(say("read.gef"))
    name = hole_name(part, tidy(keywords.get("TESTID", [""])[0])[:200])
    part.stop_to_ask()

    def leave_out(index: int, reason: Message, expected: bool = False) -> None:
        part.leave_out(index + 1, tidy(lines[index][:200]), reason, expected)

    measured = {_number(each[0]): _number(each[1]) for each in _lists(keywords, "MEASUREMENTVAR", 2)}
    predrilled_m = measured.get(PREDRILLED) or 0
    width = len(keywords["COLUMNINFO"])
    records = _records(lines, end + 1, keywords)
    rows: list[tuple[int, dict[int, float | None]]] = []
    void, broken = say("read.left.void"), say("read.left.broken")
    for index, cells in records:
        values = {quantity: _number(cells[at]) if at < len(cells) else None for quantity, (at, _, _) in columns.items()}
        if len(cells) < width or None in values.values():
            leave_out(index, broken)
            continue
        for quantity, (_, size, nothing) in columns.items():
            values[quantity] = None if values[quantity] == nothing else (values[quantity] or 0) * size
        length_m = values.get(PENETRATION, values.get(CORRECTED_DEPTH))
        if values[CONE] is None or length_m is None:
            leave_out(index, void, expected=True)
        elif abs(length_m) < predrilled_m:
            leave_out(index, say("read.left.predrilled", depth=predrilled_m), expected=True)
        else:
            rows.append((index, values))
    declared = _number(keywords.get("LASTSCAN", [""])[0])
    if declared is not None and declared != len(records):
        part.warn(say("read.gef_count", declared=declared, count=len(records)))
    depth = _depth_quantity([values for _, values in rows])
    readings = [Cone(index, abs(each[depth] or 0), each[CONE] or 0, each.get(SLEEVE)) for index, each in rows]
    if cpt := cone_readings(part, readings, leave_out):
        give_hole(
            part,
            {"name": name, **_position(keywords), **_levels(keywords, measured.get(GROUNDWATER)), "cpt": cpt},
            "CPT",
        )
    return None


def _columns(part: Part, keywords: Keywords) -> dict[int, tuple[int, float, float | None]]:
    """For each quantity: its place, the size of its unit, and the number that stands for no reading."""
    voids = {_number(each[0]): _number(each[1]) for each in _lists(keywords, "COLUMNVOID", 2)}
    columns = {}
    for cells in _lists(keywords, "COLUMNINFO", 4):
        place, quantity = int(_number(cells[0]) or 0), int(_number(cells[-1]) or 0)
        if quantity in _QUANTITIES and quantity not in columns and place > 0:
            meaning, dimension = _QUANTITIES[quantity]
            name = say("read.field." + meaning)
            unit = part.unit_for(f"{meaning}_unit", name, dimension, dimension.named(cells[1].partition("(")[0]))
            columns[quantity] = (place - 1, dimension.size(unit) if unit else 1, voids.get(place))
            part.columns.append(Understood(str(place), tidy(cells[2]), meaning, name, unit or ""))
    return columns


def _records(lines: list[str], start: int, keywords: Keywords) -> list[tuple[int, list[str]]]:
    between = keywords.get("COLUMNSEPARATOR", [""])[0][:1]
    after = keywords.get("RECORDSEPARATOR", [""])[0][:1] or "\n"
    return [
        (index, record.split(between) if between and between in record else record.split())
        for index in range(start, len(lines))
        for record in lines[index].split(after)
        if record.strip() and not record.startswith("```")
    ]


def _depth_quantity(rows: list[dict[int, float | None]]) -> int:
    """The depth corrected for the rods' lean, where the file gives it throughout; else the length of rod."""
    corrected = [each.get(CORRECTED_DEPTH) for each in rows]
    usable = None not in corrected and all(abs(upper or 0) < abs(lower or 0) for upper, lower in pairwise(corrected))
    if not rows or PENETRATION not in rows[0]:
        return CORRECTED_DEPTH
    # Some writers put the level against the datum in that column. A depth stays close to the length of rod.
    lengths = (abs(each[PENETRATION] or 0) for each in rows)
    is_depth = all(0.8 * rod - 0.1 <= abs(each or 0) <= rod + 0.1 for rod, each in zip(lengths, corrected, strict=True))
    return CORRECTED_DEPTH if usable and is_depth else PENETRATION


def _position(keywords: Keywords) -> dict[str, Any]:
    for cells in _lists(keywords, "XYID", 3):
        x_m, y_m = _number(cells[1]), _number(cells[2])
        if x_m and y_m:
            return {"x_m": x_m, "y_m": y_m}
    return {}


def _levels(keywords: Keywords, water_m: float | None) -> dict[str, float]:
    """The ground's level on the file's datum, and the depth of the water below the ground."""
    levels = {} if water_m is None or not 0 <= water_m <= DEPTH.high else {"water_table_m": water_m}
    for cells in _lists(keywords, "ZID", 2):
        if (level_m := _number(cells[1])) is not None and LEVEL.low <= level_m <= LEVEL.high:
            levels["level_m"] = level_m
    return levels


def _lists(keywords: Keywords, key: str, least: int) -> list[list[str]]:
    return [cells for value in keywords.get(key, []) if len(cells := value.split(",")) >= least]


def _number(text: str) -> float | None:
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        return None
    return value if isfinite(value) else None
