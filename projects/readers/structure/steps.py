"""One case from its steps. Steps are never added together, and what is known of the signs is kept."""

from __future__ import annotations

import math
from typing import cast

from geotech.inputs.loads import MOST_COLUMNS, MOST_LOAD_CASES
from geotech.records import InputError, say
from projects.readers.part import named_choices, some
from projects.readers.structure.case_names import axis_named, is_plain, is_spectrum
from projects.readers.structure.forces import GRAVITY, READY, Case, Forces, Row
from projects.readers.tables.table import Table

ALIKE = 0.005
SAME_WAY = 0.9
"""The cosine between two steps' forces, above which they push the same way and are enveloped."""
SIDES = ("Max", "Min")

Loads = dict[str, Forces]


def cases_of_steps(table: Table, name: str, kind: str, rows: list[Row], vertical: str) -> list[Case]:
    steps = _by_step(table, name, rows)
    loads = {step: {joint: row.forces for joint, row in by_joint.items()} for step, by_joint in steps.items()}
    if kind not in (*GRAVITY, *READY):
        return _sideways(table, name, kind, loads, rows[0].case_type, vertical)
    kept: list[str] = []
    if kind in GRAVITY:
        kept = [max(reversed(loads), key=lambda step: sum(forces[0] for forces in loads[step].values()))]
    for step in loads if kind in READY else ():
        if len(kept) <= MOST_LOAD_CASES and not any(_are_alike(loads[step], loads[other]) for other in kept):
            kept.append(step)
    spare = (row.place for step in steps if step not in kept for row in steps[step].values())
    table.pass_over(spare, say("read.left.step", name=name))
    has_sides = kept[0] in SIDES and len(kept) == len(loads)
    if is_envelope := kind in READY and (has_sides or "spec" in rows[0].case_type):
        table.part.warn(say("read.envelope", name=name))
    elif len(loads) > 1:
        code = "read.steps:apart" if len(kept) > 1 else "read.steps"
        table.part.warn(say(code, name=name, count=len(loads), steps=some(kept)))
    plain, origin = kind not in ("dead", "live") or is_plain(name), "envelope" if is_envelope else None
    return [Case(f"{name} ({step})" if len(kept) > 1 else name, kind, loads[step], plain, origin) for step in kept]


def _by_step(table: Table, name: str, rows: list[Row]) -> dict[str, dict[str, Row]]:
    steps: dict[str, dict[str, Row]] = {}
    for row in rows:
        first = steps.setdefault(row.step, {}).setdefault(row.joint, row)
        if first is not row:
            repeated = say("read.left.repeated_load", joint=row.joint, case=name, line=table.lines[first.place])
            table.leave_out(row.place, repeated, expected=first.forces == row.forces)
    if len(steps) > 10 * MOST_LOAD_CASES:
        raise InputError(say("read.limit:cases", cases=MOST_LOAD_CASES, columns=MOST_COLUMNS))
    return steps


def _sideways(table: Table, name: str, kind: str, steps: dict[str, Loads], case_type: str, vertical: str) -> list[Case]:
    """Steps that push the same way, as eccentricities do, are enveloped. Those that do not are alternatives."""
    every = list(steps.values())
    if kind == "quake" and axis_named(name) in (vertical, "v") and _is_mostly_vertical(every[0]):
        return [Case(name, kind, _largest(every), True, "static")]
    if origin := _unsigned_origin(table, name, kind, steps, case_type):
        table.part.warn(say("read.envelope", name=name))
        sizes = {joint: cast(Forces, tuple(map(abs, forces))) for joint, forces in _largest(every).items()}
        return [Case(name, _directed(name, kind, sizes), sizes, True, origin)]
    groups: dict[str, list[Loads]] = {}
    for step, loads in steps.items():
        cosines = ((first, _cosine(group[0], loads)) for first, group in groups.items())
        first, cosine = next((each for each in cosines if abs(each[1]) >= SAME_WAY), (step, 1))
        groups.setdefault(first, []).append(loads if cosine > 0 else _reversed(loads))
        if len(groups) > MOST_LOAD_CASES:
            raise InputError(say("read.limit:cases", cases=MOST_LOAD_CASES, columns=MOST_COLUMNS))
    if len(steps) > 1:
        code = "read.steps:apart" if len(groups) > 1 else "read.steps:enveloped"
        table.part.warn(say(code, name=name, count=len(steps), steps=some(groups)))
    cases = []
    for first, group in groups.items():
        loads, differ = _largest(group), not all(_are_alike(group[0], other) for other in group[1:])
        origin = "steps" if differ else "static" if _has_lost_signs(loads) else None
        cases.append(
            Case(f"{name} ({first})" if len(groups) > 1 else name, _directed(name, kind, loads), loads, True, origin)
        )
    return cases


def _unsigned_origin(table: Table, name: str, kind: str, steps: dict[str, Loads], case_type: str) -> str | None:
    """`spectrum` or `envelope` if the case has no signs, by its type, its name or its figures."""
    every = list(steps.values())
    is_one_signed = len(every) == 1 and _is_one_signed(every[0])
    if "spec" in case_type:
        stated = "spectrum"
    elif len(every) == 2 and steps.keys() == set(SIDES) and _cosine(*every) < SAME_WAY:
        stated = "envelope"
    elif kind.startswith("quake") and is_one_signed and (is_spectrum(name) or _has_lost_signs(every[0])):
        stated = "static" if "stat" in case_type else "spectrum"
    else:
        stated = None
    key = "origin." + name.replace("=", " ")
    if not stated and table.part.answers.get(table.part.number, key) is None:
        return None
    choices = named_choices(("static", "spectrum", "envelope"))
    origin = table.part.choose(key, say("read.ask.origin", name=name), choices, stated)
    return None if origin == "static" else origin


def _is_one_signed(loads: Loads) -> bool:
    return all(min(values) >= 0 or max(values) <= 0 for values in zip(*loads.values(), strict=True))


def _has_lost_signs(loads: Loads) -> bool:
    """Reactions that are all positive. A signed case that overturns a building pulls some of its columns up."""
    pushed = sum(forces[0] > 0 for forces in loads.values())
    return pushed > 1 and all(forces[0] >= 0 >= max(forces[1:]) for forces in loads.values())


def _is_mostly_vertical(loads: Loads) -> bool:
    p, vx, vy = (abs(sum(forces[axis] for forces in loads.values())) for axis in range(3))
    return p > 3 * max(vx, vy)


def _reversed(loads: Loads) -> Loads:
    return {joint: (-p, -vx, -vy, -mx, -my) for joint, (p, vx, vy, mx, my) in loads.items()}


def _largest(steps: list[Loads]) -> Loads:
    """At each joint, each force of the step where it is largest, with its sign."""
    by_joint: dict[str, list[Forces]] = {}
    for loads in steps:
        for joint, forces in loads.items():
            by_joint.setdefault(joint, []).append(forces)
    return {
        joint: cast(Forces, tuple(max(values, key=abs) for values in zip(*each, strict=True)))
        for joint, each in by_joint.items()
    }


def _cosine(one: Loads, other: Loads) -> float:
    def dot(first: Loads, second: Loads) -> float:
        return sum(
            a * b for joint in first.keys() & second.keys() for a, b in zip(first[joint], second[joint], strict=True)
        )

    size = math.sqrt(dot(one, one)) * math.sqrt(dot(other, other))
    return dot(one, other) / size if size else 1


def _are_alike(one: Loads, other: Loads) -> bool:
    if one.keys() != other.keys():
        return False
    largest = max(max(map(abs, forces)) for forces in one.values())
    pairs = (pair for joint, forces in one.items() for pair in zip(forces, other[joint], strict=True))
    return all(abs(first - second) <= ALIKE * largest for first, second in pairs)


def _directed(name: str, kind: str, loads: Loads) -> str:
    """Along the axis on which nearly all its shear acts; with no shear, along the axis in its name."""
    if kind not in ("wind", "quake"):
        return kind
    along_x, along_y = (abs(sum(forces[axis] for forces in loads.values())) for axis in (1, 2))
    if max(along_x, along_y) > 3 * min(along_x, along_y) and name not in ("wind_x", "wind_y", "quake_x", "quake_y"):
        return f"{kind}_{'x' if along_x > along_y else 'y'}"
    return f"{kind}_{axis}" if (axis := axis_named(name)) in ("x", "y") else kind
