"""Puts a reading into a project, as a revision of what is there. Nothing is removed unless it is replaced."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator
from copy import deepcopy
from operator import itemgetter
from statistics import median
from typing import Any

from geotech.inputs.loads import KNOWN_CASES, Column
from geotech.records import InputError, say
from projects.readers.assemble import column_key, next_number
from projects.readers.part import some
from projects.readers.prices import price_key
from projects.readers.reading import Reading
from projects.readers.structure.case_names import is_added_weight

Data = dict[str, Any]

KEYS: dict[str, Callable[[Data], Any]] = {
    "boreholes": itemgetter("name"),
    "columns": lambda column: column_key(column["name"]),
    "load_tests": itemgetter("name"),
    "prices": price_key,
    "driving_records": itemgetter("pile"),
}
"""What makes an item of each section the same one."""

_GROUND = ("layers", "spt", "cpt")
_SIZE_MM = Column.model_fields["size_x_mm"].default


def merge(project: Data, reading: Reading) -> Data:
    """A new project dict, still to be validated. A borehole or column keeps whatever the files do not tell of it."""
    reading.require_ready()
    if reading.project is not None:
        return deepcopy(reading.project)
    merged, coming = deepcopy(project), incoming(project, reading)
    going = _cases_that_go(project, reading)
    for section, key in KEYS.items():
        if coming[section]:
            names = set(map(key, coming[section]))
            own = [each for each in merged.get(section, []) if section not in reading.replaced or key(each) in names]
            merged[section] = _updated(own, coming[section], section, going)
    if coming["columns"] and _goes_by_place(project, reading):
        merged["columns"] = _without_those_covered(merged["columns"], coming["columns"])
    if coming["columns"]:
        _declare_cases(merged, reading)
    if unplaced := [each["name"] for each in merged.get("columns", []) if "x_m" not in each]:
        raise InputError(say("read.no_coordinates", count=len(unplaced), names=some(unplaced)))
    return merged


def incoming(project: Data, reading: Reading) -> Data:
    """What the files give, under the names that the project has for the same things."""
    data = deepcopy(reading.data)
    columns = _columns(project, data["columns"]) if _goes_by_place(project, reading) else data["columns"]
    return data | {"boreholes": _holes(project, reading, data["boreholes"]), "columns": columns}


def _goes_by_place(project: Data, reading: Reading) -> bool:
    """The names of a model's joints, and of a grid's columns, were not chosen by the user. Their places count."""
    return bool(project.get("takedown")) or any(part.found.get("supports") for part in reading.parts)


def kinds_of_cases(data: Data) -> dict[str, str]:
    """Of the cases that its columns have."""
    kinds = {**{name: name for name in KNOWN_CASES}, **{each["name"]: each["kind"] for each in _declared(data)}}
    return {case: kinds.get(case, "") for column in data.get("columns", []) for case in column.get("loads", ())}


def _updated(own: list[Data], coming: list[Data], section: str, cases_that_go: set[str]) -> list[Data]:
    key = KEYS[section]
    if section == "driving_records":
        # A pile that was driven again has several records.
        piles = set(map(key, coming))
        return [each for each in own if key(each) not in piles] + coming
    known = {key(each): each for each in own}
    for item in coming:
        if (old := known.get(key(item))) is None:
            own.append(item)
            continue
        if "loads" in item:
            item["loads"] |= {case: load for case, load in old.get("loads", {}).items() if case not in cases_that_go}
        old.update({name: value for name, value in item.items() if name != "name"})
    return own


def _cases_that_go(project: Data, reading: Reading) -> set[str]:
    """Those that the files give anew, and those that they give under another name.

    A file that has a dead case of a new name is taken to have all the dead load, unless that name says it is added.
    """
    old, new = kinds_of_cases(project), kinds_of_cases(reading.data)
    renamed = {kind for name, kind in new.items() if name not in old and not is_added_weight(name)}
    if "dead" in new and any(kind == "dead" and name not in old for name, kind in new.items()):
        renamed.add("dead")
    return {*new, *(name for name, kind in old.items() if kind in renamed or "load_cases" in reading.replaced)}


def _declared(data: Data) -> list[Data]:
    own = data.get("load_cases", [])
    if isinstance(own, dict):
        return [{**(kind if isinstance(kind, dict) else {"kind": kind}), "name": name} for name, kind in own.items()]
    return own


def _declare_cases(merged: Data, reading: Reading) -> None:
    new, used = kinds_of_cases(reading.data), kinds_of_cases(merged)
    if new and (_declared(merged) or reading.data["load_cases"]):
        kept = [each for each in _declared(merged) if each["name"] in used and each["name"] not in new]
        merged["load_cases"] = kept + deepcopy(reading.data["load_cases"])


def _columns(project: Data, columns: list[Data]) -> list[Data]:
    """One whose name the project lacks is the project's column that stands in its place, as on a grid."""
    key = KEYS["columns"]
    own, named = set(map(key, project.get("columns", []))), set(map(key, columns))
    free = [each for each in project.get("columns", []) if key(each) not in named]
    taken: set[str] = set()
    for column, twin in _overlapping([each for each in columns if key(each) not in own], free):
        if twin["name"] not in taken and column["name"] not in taken:
            column["name"] = twin["name"]
            taken.add(twin["name"])
    return columns


def _without_those_covered(columns: list[Data], coming: list[Data]) -> list[Data]:
    """A column that the files do not have goes, if one of theirs now stands on it."""
    named = set(map(KEYS["columns"], coming))
    new, kept = ([each for each in columns if (KEYS["columns"](each) in named) == is_new] for is_new in (True, False))
    covered = {old["name"] for _, old in _overlapping(new, kept)}
    return [each for each in columns if each["name"] not in covered]


def _overlapping(columns: list[Data], others: list[Data]) -> Iterator[tuple[Data, Data]]:
    def reach_m(column: Data, axis: str) -> float:
        return column.get(f"size_{axis}_mm", _SIZE_MM) / 2000

    others = sorted((each for each in others if "x_m" in each), key=itemgetter("x_m"))
    xs, widest_m = [each["x_m"] for each in others], max((reach_m(each, "x") for each in others), default=0)
    for column in (each for each in columns if "x_m" in each):
        reach = reach_m(column, "x") + widest_m
        for other in others[bisect_left(xs, column["x_m"] - reach) : bisect_right(xs, column["x_m"] + reach)]:
            apart = ((abs(column[f"{a}_m"] - other[f"{a}_m"]), reach_m(column, a) + reach_m(other, a)) for a in "xy")
            if all(distance < least - 0.001 for distance, least in apart):
                yield column, other


def _holes(project: Data, reading: Reading, holes: list[Data]) -> list[Data]:
    """Without the empty ones. One that its file did not name is the project's same test, or takes a free number."""
    own = project.get("boreholes", [])
    taken = {each["name"] for each in own}
    holes = [each for each in holes if each.keys() & _GROUND]
    names = taken | {each["name"] for each in holes}
    claimed = {each["name"] for each in holes} - reading.numbered
    for hole in (each for each in holes if each["name"] in reading.numbered):
        if twin := next((each for each in own if each["name"] not in claimed and _is_the_same_test(each, hole)), None):
            hole["name"] = twin["name"]
        elif hole["name"] in taken | claimed:
            hole["name"] = next_number(hole["name"].rpartition("-")[0], names)
        names.add(hole["name"])
        claimed.add(hole["name"])
    return holes


def _is_the_same_test(old: Data, new: Data) -> bool:
    """Read again with another divisor or unit, or with a few figures mended. Friction is not compared."""
    if all(old.get(key) == new[key] for key in new.keys() & _GROUND):
        return True
    section, key = ("cpt", "qc_kpa") if "cpt" in new else ("spt", "n")
    before, after = ({each["depth_m"]: each[key] for each in hole.get(section, ())} for hole in (old, new))
    pairs = [(before[depth], after[depth]) for depth in before.keys() & after.keys()]
    factor = median([now / was for was, now in pairs if was and section == "cpt"] or [1])
    alike = sum(abs(now - factor * was) <= 0.001 * now for was, now in pairs)
    return alike >= max(0.9 * max(len(before), len(after)), 2) and (factor == 1 or len(set(after.values())) > 2)
