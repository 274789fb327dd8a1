"""Joins the parts into one reading: strata to their SPT, reactions to their coordinates, and cases to their names."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Container, Iterator
from functools import cache
from itertools import count, islice
from typing import Any

from geotech.inputs.loads import COLUMN_SIZE, KNOWN_CASES, MOST_COLUMNS, MOST_LOAD_CASES, Column, Load
from geotech.inputs.piles import DrivingRecord
from geotech.records import InputError, Problem, say, validate
from projects.readers.part import Part, some
from projects.readers.prices import price_key
from projects.readers.reading import SECTIONS, Reading
from projects.readers.structure.case_names import is_added_weight
from projects.readers.structure.forces import Case
from projects.readers.structure.joints import Joint, ask_axis
from projects.readers.structure.walls import gather, straight_wall
from projects.readers.units import neat

LEVEL_M = 0.01
WALL_MM = 200
"""Assumed, since reactions do not tell a wall's thickness."""
NATIONAL_GRID_M = 10_000
MOST_PROBLEMS = 200

Columns = dict[str, dict[str, Any]]


def assemble(reading: Reading) -> None:
    parts = [part for part in reading.parts if not part.problems and not part.questions]
    _join_holes(reading, parts)
    _join_columns(reading, parts)
    reading.data["prices"] = list({price_key(each): each for each in _given(parts, "prices")}.values())
    for test in _given(parts, "load_tests"):
        taken = {each["name"] for each in reading.data["load_tests"]}
        reading.data["load_tests"].append(test | {"name": free_name(test["name"], taken)})
    reading.data["driving_records"] = records = list(_given(parts, "driving_records"))
    if records:
        from geotech.piles.driving_log import record_warnings  # Loaded here: the engine is slow to import.

        reading.warnings += record_warnings([DrivingRecord.model_construct(**each) for each in records])
    for project in _given(parts, "project"):
        if len(reading.parts) > 1:
            reading.problems.append(Problem(say("read.project_alone")))
        reading.project = project
        reading.data = {section: project.get(section, []) for section in SECTIONS}


def column_key(name: str) -> str:
    """The joint 12 of a program's table is named J12, and a typed table may call it either."""
    return re.sub(r"^j(?=\d+$)", "", name.casefold())


def free_name(name: str, taken: Container[str]) -> str:
    return next(each for n in count(1) if (each := name if n == 1 else f"{name[:190]} ({n})") not in taken)


def next_number(prefix: str, taken: Container[str]) -> str:
    return next(name for n in count(1) if (name := f"{prefix}-{n}") not in taken)


def _given(parts: list[Part], section: str) -> Iterator[Any]:
    return (each for part in parts for each in part.found.get(section, ()))


def _join_holes(reading: Reading, parts: list[Part]) -> None:
    """Two parts with one name are one hole if they tell of different things, as strata and SPT do."""
    holes: dict[str, dict[str, Any]] = {}
    named = {hole.data["name"] for hole in _given(parts, "holes")}
    for part, hole in ((each, found) for each in parts for found in each.found.get("holes", ())):
        key = hole.data["name"] or f"\0{part.file}\0{hole.prefix}"
        other = holes.get(key)
        if part.printed and (above := _continued(holes, hole.data)):
            part.warn(say("read.joined", name=above["name"], depth=hole.data["cpt"][0]["depth_m"]))
            above["cpt"] = above["cpt"] + hole.data["cpt"]
            continue
        if other is not None and not other.keys() & hole.data.keys() & {"layers", "spt", "cpt"}:
            other |= hole.data | {"name": other["name"]}
            continue
        if other is not None:
            key = f"\0{len(holes)}"
        if not (name := hole.data["name"]):
            reading.numbered.add(name := next_number(hole.prefix, named))
        elif other is not None:
            name = free_name(name, named)
            part.warn(say("read.renamed", name=hole.data["name"], new=name))
        named.add(name)
        holes[key] = hole.data | {"name": name}
    reading.data["boreholes"] = list(holes.values())
    if bare := [each["name"] for each in holes.values() if "spt" in each and not each.keys() & {"layers", "cpt"}]:
        reading.warnings.append(say("read.no_strata", names=some(bare)))
    if any(abs(each.get("x_m", 0)) + abs(each.get("y_m", 0)) > NATIONAL_GRID_M for each in holes.values()):
        reading.warnings.append(say("read.national_grid"))


def _continued(holes: dict[str, dict[str, Any]], hole: dict[str, Any]) -> dict[str, Any] | None:
    """The sounding that ends just above where this one starts, as where each page is a picture of its own."""
    start_m = hole["cpt"][0]["depth_m"] if "cpt" in hole else 0
    alike = (each for each in reversed(holes.values()) if "cpt" in each and hole["name"] in ("", each["name"]))
    return next((each for each in alike if 0 < start_m - each["cpt"][-1]["depth_m"] < 0.5), None)


def _join_columns(reading: Reading, parts: list[Part]) -> None:
    columns: Columns = {}
    for column in _given(parts, "columns"):
        columns.setdefault(column_key(column["name"]), {}).update(column)
    supports: list[Joint] = list(_given(parts, "supports"))
    for joint in supports:
        columns.setdefault(column_key(joint.name), {"name": joint.name})
    meshes = _place(reading, parts, columns, supports)
    cases = _join_cases(parts)
    _gather_walls(reading, columns, meshes, cases)
    _load(reading, columns, cases)
    if len(columns) > MOST_COLUMNS or len(reading.data["load_cases"]) > MOST_LOAD_CASES:
        reading.warnings.append(say("read.limit:cases", cases=MOST_LOAD_CASES, columns=MOST_COLUMNS))
    for key, column in list(islice(columns.items(), MOST_COLUMNS)):
        try:
            validate(Column, {"x_m": 0, "y_m": 0, **column})
        except InputError as error:
            del columns[key]
            reading.problems += error.under(column["name"]).problems[: max(MOST_PROBLEMS - len(reading.problems), 0)]
    reading.data["columns"] = list(columns.values())
    if unplaced := [each["name"] for each in columns.values() if "x_m" not in each]:
        reading.warnings.append(say("read.no_coordinates", count=len(unplaced), names=some(unplaced)))
    if unloaded := [each["name"] for each in columns.values() if "loads" not in each]:
        reading.warnings.append(say("read.no_loads", count=len(unloaded), names=some(unloaded)))
    if any("size_x_mm" not in each or "size_y_mm" not in each for each in columns.values()):
        reading.warnings.append(say("read.no_sizes", size=Column.model_fields["size_x_mm"].default))


def _place(reading: Reading, parts: list[Part], columns: Columns, supports: list[Joint]) -> dict[str, list[str]]:
    """By unique name where both tables have one; else by label, at the lowest level that has it.

    It gives the supports that are points of a mesh, by their wall.
    """
    axes = [axis for axis in _given(parts, "axis") if axis]
    joints: list[tuple[Joint, tuple[float, float, float]]] = []
    for part in parts:
        if part.found.get("joints"):
            axis = ask_axis(part, part.found["axis"][0] or next(iter(axes), None))
            for joint in part.found["joints"] if axis else ():
                x, y, z = joint.at_m
                joints.append((joint, (x, -z, y) if axis == "y" else (x, y, z)))
    joints.sort(key=lambda each: -each[1][2])
    by_unique = {joint.unique: at for joint, at in joints if joint.unique}
    by_name = {column_key(joint.name): at for joint, at in joints}
    if joints and not columns:
        lowest = [joint for joint, at in reversed(joints) if at[2] < joints[-1][1][2] + LEVEL_M and not joint.mesh_of]
        columns |= {column_key(joint.name): {"name": joint.name} for joint in reversed(lowest)}
        reading.warnings.append(say("read.lowest_joints", count=len(columns)))
    uniques = {column_key(joint.name): joint.unique for joint in supports}
    levels = []
    for key, column in columns.items():
        at = by_unique.get(uniques[key]) if by_unique and uniques.get(key) else by_name.get(key)
        if at and "x_m" not in column:
            column |= {"x_m": neat(at[0]), "y_m": neat(at[1])}
            levels.append(at[2])
    if levels and max(levels) - min(levels) > LEVEL_M:
        reading.warnings.append(say("read.levels", low=min(levels), high=max(levels)))
    meshes: dict[str, list[str]] = {}
    owners = {joint.unique: joint.mesh_of for joint, _ in joints if joint.mesh_of}
    for joint in supports:
        if owner := owners.get(joint.unique) or owners.get(joint.name):
            meshes.setdefault(owner, []).append(joint.name)
    return meshes


def _gather_walls(reading: Reading, columns: Columns, meshes: dict[str, list[str]], cases: list[Case]) -> None:
    """A straight wall along an axis becomes one long column. The points of any other stay as they are."""
    places = {each["name"]: (each["x_m"], each["y_m"]) for each in columns.values() if "x_m" in each}
    walls = {name: straight_wall(name, list(dict.fromkeys(mesh)), places) for name, mesh in meshes.items()}
    uses = Counter(joint for wall in walls.values() if wall for joint in wall.joints)
    apart = []
    for name, wall in walls.items():
        sizes_mm = [neat(abs(1000 * each)) for each in wall.span_m.tolist()] if wall else [0]
        fits = min(sizes_mm) < 1000 * LEVEL_M and COLUMN_SIZE.low <= max(sizes_mm) <= COLUMN_SIZE.high
        if not wall or not fits or column_key(name) in columns or any(uses[joint] > 1 for joint in wall.joints):
            apart.append(name)
            continue
        gather(wall, cases)
        for joint in wall.joints:
            del columns[column_key(joint)]
        x_m, y_m = map(neat, wall.middle_m.tolist())
        size_x_mm, size_y_mm = (each if each >= COLUMN_SIZE.low else WALL_MM for each in sizes_mm)
        columns[column_key(name)] = {
            "name": name,
            "x_m": x_m,
            "y_m": y_m,
            "size_x_mm": size_x_mm,
            "size_y_mm": size_y_mm,
        }
        told = {"name": name, "count": len(wall.joints), "length": max(sizes_mm) / 1000, "thickness": WALL_MM}
        reading.warnings.append(say("read.wall", **told))
    if apart:
        reading.warnings.append(say("read.wall:apart", names=some(apart)))


def _join_cases(parts: list[Part]) -> list[Case]:
    cases: dict[str, Case] = {}
    for part in parts:
        for case in part.found.get("cases", ()):
            first = cases.setdefault(case.name.casefold(), case)
            if first is not case:
                if any(first.loads.get(joint, forces) != forces for joint, forces in case.loads.items()):
                    part.refuse(say("read.case_twice", name=case.name))
                first.loads |= case.loads
    return list(cases.values())


def _load(reading: Reading, columns: Columns, cases: list[Case]) -> None:
    """A case takes its kind's own name, such as `dead`, if it is the first to deserve it. Others are declared."""
    keys, by_joint = list(Load.model_fields), cache(lambda joint: columns[column_key(joint)].setdefault("loads", {}))
    kinds = Counter(case.kind for case in cases)
    taken = {case.kind for case in cases if case.name == case.kind}
    for case in cases:
        is_sole = kinds[case.kind] == 1 and not (case.kind == "dead" and is_added_weight(case.name))
        if case.name == case.kind:
            name = case.name
        elif case.kind in KNOWN_CASES and case.kind not in taken and (case.is_plain or is_sole):
            name = case.kind
        else:
            name = free_name(case.name[:190], {*taken, *KNOWN_CASES})
        taken.add(name)
        if name not in KNOWN_CASES or case.origin:
            origin = {"origin": case.origin} if case.origin else {}
            reading.data["load_cases"].append({"name": name, "kind": case.kind, **origin})
        for joint, forces in case.loads.items():
            load = dict(zip(keys, map(neat, forces), strict=True))
            by_joint(joint)[name] = {key: force for key, force in load.items() if force or key == "p_kn"}
    if cases and not kinds.keys() & {"dead", "service", "factored"}:
        reading.warnings.append(say("read.no_dead"))
    elif cases and not kinds.keys() & {"live", "roof", "service", "factored"}:
        reading.warnings.append(say("read.no_live"))
