"""AGS 3 and 4: holes, strata, SPT, cone readings and water. `ags_laboratory` adds the test results."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from geotech.inputs.ground import DEPTH, LEVEL
from geotech.inputs.job import MOST_BOREHOLES
from geotech.records import Message, say
from projects.readers.ground.ags_groups import Group, read_groups
from projects.readers.ground.ags_laboratory import add_laboratory_values
from projects.readers.ground.holes import Cone, add_hammer_energy, cone_readings, give_hole
from projects.readers.ground.soils import REFUSAL_N, parse_blows, soil_for, soil_of
from projects.readers.part import SKIP, Part, Understood, some
from projects.readers.tables.table import Numbers
from projects.readers.text import tidy
from projects.readers.units import LENGTH, STRESS, Dimension, neat

Holes = dict[str, dict[str, Any]]

SEATING_REFUSAL = 25
SEATING_DRIVE_MM = 150
TEST_DRIVE_MM = 300
PAST_THE_END_M = 0.5

# The hundreds of the standard legend codes.
_LEGEND = {"1": "fill", "2": "clay", "3": "silt", "4": "sand", "5": "gravel", "6": "peat", "7": "gravel", "8": "rock"}
# Depth, qc and fs in version 3, in version 4, and since 4.2.
_CONES = {
    "STCN": ("STCN_DPTH", "STCN_RES", "STCN_FRES"),
    "SCPT": ("SCPT_DPTH", "SCPT_RES", "SCPT_FRES"),
    "CPTT": ("CPTT_DPTH", "CPTT_QC", "CPTT_FS"),
}
_WATER = ("WSTG_DPTH", "WSTD_POST", "WSTK_DEP", "WSTK_POST", "POBS_DEP")
_WATER_IN_TESTS = ("ISPT_WAT", "SCPG_WAT", "CPTG_WAT")
_STOPPED = re.compile(r"(?:^|[/(=] ?)(\d{1,3}) ?(for|/) ?(\d{1,3}) ?(mm)?\)?$", re.A)


def read_ags(part: Part, lines: list[str]) -> None:
    groups = read_groups(part, lines)
    places = groups.get("LOCA") or groups.get("HOLE") or Group()
    tested = (groups[name] for name in ("GEOL", "ISPT", *_CONES) if name in groups)
    names = list(dict.fromkeys(name for group in (places, *tested) for name in group.texts("LOCA_ID") if name))
    wanted = {name.strip() for name in part.text_for("holes", say("read.ask.holes"), "").split(",")} - {""}
    if wanted - set(names):
        part.refuse(say("read.bad_setting", key="holes", value=sorted(wanted - set(names))[0], allowed=some(names)))
    holes: Holes = {name: {"name": tidy(name)[:200]} for name in names if name in wanted or not wanted}
    if len(holes) > MOST_BOREHOLES:
        part.warn(say("read.many_holes", count=len(holes), most=MOST_BOREHOLES))
    for name, x_m, y_m in zip(places.texts("LOCA_ID"), *map(places.lengths, ("LOCA_NATE", "LOCA_NATN")), strict=True):
        if name in holes and x_m and y_m:
            holes[name] |= {"x_m": x_m, "y_m": y_m}
    for name, level_m in zip(places.texts("LOCA_ID"), places.lengths("LOCA_GL"), strict=True):
        if name in holes and level_m is not None and LEVEL.low <= level_m <= LEVEL.high:
            holes[name]["level_m"] = level_m
    final_depths = dict(zip(places.texts("LOCA_ID"), places.lengths("LOCA_FDEP"), strict=True))
    _add_strata(part, groups.get("GEOL", Group()), holes, final_depths)
    _add_spt(part, groups.get("ISPT", Group()), holes, final_depths)
    for name in filter(groups.__contains__, _CONES):
        _add_cone(part, groups[name], holes, *_CONES[name])
    _add_water(part, groups, holes)
    add_laboratory_values(part, groups, holes)
    part.stop_to_ask()
    for hole in holes.values():
        give_hole(part, hole, "BH")
    if empty := [hole["name"] for hole in holes.values() if not hole.keys() & {"layers", "spt", "cpt"}]:
        part.warn(say("read.empty_holes", names=some(empty)))


def _rows(group: Group, holes: Holes, *columns: list[Any]) -> Iterator[tuple[Any, ...]]:
    """The row's index, its hole and its values, for the holes that are wanted."""
    for row, (name, *values) in enumerate(zip(group.texts("LOCA_ID"), *columns, strict=True)):
        if name in holes:
            yield row, holes[name], *values


def _add_strata(part: Part, group: Group, holes: Holes, final_depths: dict[str, float | None]) -> None:
    columns = group.lengths("GEOL_TOP"), group.lengths("GEOL_BASE"), group.texts("GEOL_DESC"), group.texts("GEOL_LEG")
    for row, hole, top_m, bottom_m, text, legend, geology in _rows(group, holes, *columns, group.texts("GEOL_GEOL")):
        description = tidy(text)[:500]
        by_legend = _LEGEND.get(legend[0]) if len(legend) == 3 and legend.isdigit() else soil_of(legend)
        soil = (
            "fill"
            if soil_of(geology) == "fill"
            else soil_of(description) or by_legend or soil_for(part, description, SKIP)
        )
        if top_m is None or bottom_m is None or not 0 <= top_m < min(bottom_m, DEPTH.high):
            part.leave_out(group.lines[row], group.text(row), say("read.left.stratum"))
        elif soil in (SKIP, None):
            part.leave_out(group.lines[row], group.text(row), say("read.left.no_soil"))
        else:
            layer = {"top_m": top_m, "bottom_m": bottom_m, "soil": soil, "description": description}
            hole.setdefault("layers", []).append((row, layer))
    for name, hole in holes.items():
        if "layers" in hole:
            hole["layers"] = _fitted(part, group, hole, final_depths.get(name))


def _fitted(part: Part, group: Group, hole: dict[str, Any], final_m: float | None) -> list[dict[str, Any]]:
    """No stratum runs into the next, nor past the end of its hole."""
    by_top: dict[float, dict[str, Any]] = {}
    for row, layer in sorted(hole["layers"], key=lambda each: (each[1]["top_m"], each[1]["bottom_m"])):
        if by_top.setdefault(layer["top_m"], layer) is not layer:
            part.leave_out(group.lines[row], group.text(row), say("read.left.repeated_depth", depth=layer["top_m"]))
    layers = list(by_top.values())
    ends = [(upper, lower["top_m"]) for upper, lower in pairwise(layers)]
    if final_m and layers[-1]["top_m"] < final_m < layers[-1]["bottom_m"] - PAST_THE_END_M:
        ends.append((layers[-1], final_m))
    for layer, end_m in ends:
        if layer["bottom_m"] > end_m:
            part.warn(say("read.stratum_cut", name=hole["name"], bottom=layer["bottom_m"], end=end_m))
            layer["bottom_m"] = end_m
    return layers


def _add_spt(part: Part, group: Group, holes: Holes, final_depths: dict[str, float | None]) -> None:
    blows = list(zip(*(group.numbers(f"ISPT_INC{n}") for n in range(1, 7)), strict=True))
    driven = list(zip(*(group.lengths(f"ISPT_PEN{n}", "mm") for n in range(1, 7)), strict=True))
    summary = list(zip(*map(group.numbers, ("ISPT_SEAT", "ISPT_MAIN")), group.texts("ISPT_REP"), strict=True))
    stopped, names = 0, group.texts("LOCA_ID")
    seen: set[tuple[str, float]] = set()
    for row, hole, depth_m, written in _rows(group, holes, group.lengths("ISPT_TOP"), group.texts("ISPT_NVAL")):
        drive = _from_drive(blows[row], driven[row], *summary[row])
        count = parse_blows(written) or drive
        if depth_m is None or not 0 <= depth_m <= DEPTH.high:
            part.leave_out(group.lines[row], group.text(row), say("read.left.depth", depth=depth_m, most=DEPTH.high))
        elif (final_m := final_depths.get(names[row])) and depth_m > final_m + PAST_THE_END_M:
            part.leave_out(group.lines[row], group.text(row), say("read.left.below_hole", depth=depth_m, end=final_m))
        elif (hole["name"], depth_m) in seen:
            part.leave_out(group.lines[row], group.text(row), say("read.left.repeated_depth", depth=depth_m))
        elif count is None:
            part.leave_out(group.lines[row], group.text(row), say("read.left.no_n"))
        else:
            if drive and drive[1] and not count[1]:
                # Some logs extrapolate the N of a test that was stopped.
                count = min(count[0], drive[0]) or drive[0], True
            seen.add((hole["name"], depth_m))
            hole.setdefault("spt", []).append(
                {"depth_m": depth_m, "n": count[0]} | ({"refusal": True} if count[1] else {})
            )
            stopped += count[1] and not written
    energies: dict[str, list[float | None]] = {}
    for name, percent in zip(names, group.numbers("ISPT_ERAT"), strict=True):
        energies.setdefault(name, []).append(percent)
    for name, hole in holes.items():
        hole.get("spt", []).sort(key=lambda each: each["depth_m"])
        add_hammer_energy(part, hole, energies.get(name, []))
    if stopped:
        part.warn(say("read.refusals", count=stopped))


def _from_drive(
    blows: tuple[float | None, ...],
    driven: tuple[float | None, ...],
    seat: float | None,
    main: float | None,
    report: str,
) -> tuple[float, bool] | None:
    """N from the drive itself. A test that was stopped at a rate of 50 blows or more in 300 mm is a refusal."""
    seating = 1 if (driven[0] or 0) >= SEATING_DRIVE_MM else 2
    counted = [(count, mm) for count, mm in zip(blows[seating:], driven[seating:], strict=True) if count is not None]
    test = sum(count for count, _ in counted) if counted else main
    length_mm = sum(75 if length is None else length for _, length in counted) if counted else None
    # Increments of no stated length may be of 150 mm, so a few of them do not show that the test was stopped.
    if len(counted) < 4 and any(length is None for _, length in counted):
        length_mm = None
    # 3/5/7 ends in two counts of blows, not in 5 blows for 7 mm.
    match = _STOPPED.search(report[-40:])
    if match and (match[2] == "for" or match[4] or float(match[1]) >= REFUSAL_N):
        test, length_mm = float(match[1]), float(match[3])
    if test is not None and length_mm is not None and length_mm >= TEST_DRIVE_MM:
        return (test, False) if 0 <= test <= 1000 else None
    seated = max(seat or 0, sum(filter(None, blows[:seating])))
    if length_mm is None and (reported := parse_blows(report)):
        return reported
    rate = (test or 0) * (1 if length_mm is None else TEST_DRIVE_MM / max(length_mm, 1))
    if rate >= REFUSAL_N or (not test and seated >= SEATING_REFUSAL):
        return min(max(test or 0, REFUSAL_N), 1000), True
    return None


def _add_cone(part: Part, group: Group, holes: Holes, depth: str, cone: str, sleeve: str) -> None:
    qc = _measured(part, group, cone, "qc", STRESS)
    fs = _measured(part, group, sleeve, "fs", STRESS)
    depths_m = group.lengths(depth if any(group.texts(depth)) else "CPTT_PLEN")
    readings: dict[str, list[Cone]] = {}

    def leave_out(row: int, reason: Message, expected: bool = False) -> None:
        part.leave_out(group.lines[row], group.text(row), reason, expected)

    for row, (hole, depth_m, text) in enumerate(zip(group.texts("LOCA_ID"), depths_m, group.texts(cone), strict=True)):
        if hole in holes and (depth_m is None or qc[row] is None):
            leave_out(row, say("read.left.broken" if text else "read.left.void"), expected=not text)
        elif hole in holes:
            readings.setdefault(hole, []).append(Cone(row, depth_m or 0, qc[row] or 0, fs[row]))
    for hole, cones in readings.items():
        holes[hole]["cpt"] = cone_readings(part, cones, leave_out)


def _measured(part: Part, group: Group, heading: str, meaning: str, dimension: Dimension) -> Numbers:
    values = group.numbers(heading)
    if all(each is None for each in values):
        return values
    name = say("read.field." + meaning)
    unit = part.unit_for(f"{meaning}_unit", name, dimension, dimension.named(group.unit(heading)))
    part.columns.append(Understood("", heading, meaning, name, unit or ""))
    size = dimension.size(unit) if unit else 1
    return [each and each * size for each in values]


def _add_water(part: Part, groups: dict[str, Group], holes: Holes) -> None:
    """The highest level that was struck, or that the water rose to or stood at.

    The water in a hole during a test may be the driller's own, so that counts only where nothing else is recorded.
    """

    def recorded(headings: tuple[str, ...]) -> list[tuple[Group, Numbers]]:
        return [(groups[each[:4]], groups[each[:4]].lengths(each)) for each in headings if each[:4] in groups]

    levels = recorded(_WATER)
    if monitored := groups.get("MOND"):
        readings = zip(*map(monitored.texts, ("MOND_TYPE", "MOND_UNIT")), monitored.numbers("MOND_RDNG"), strict=True)
        depths = [
            depth and neat(depth * LENGTH.size(LENGTH.named(unit) or "m")) if kind == "WDEP" else None
            for kind, unit, depth in readings
        ]
        levels.append((monitored, depths))
    _take_highest(levels, holes)
    unknown = {name: hole for name, hole in holes.items() if "water_table_m" not in hole}
    _take_highest(recorded(_WATER_IN_TESTS), unknown)
    if names := [hole["name"] for hole in unknown.values() if "water_table_m" in hole]:
        part.warn(say("read.water_in_tests", names=some(names)))


def _take_highest(levels: list[tuple[Group, Numbers]], holes: Holes) -> None:
    for group, depths in levels:
        for _, hole, depth_m in _rows(group, holes, depths):
            if depth_m is not None and -20 <= depth_m <= DEPTH.high:
                hole["water_table_m"] = min(depth_m, hole.get("water_table_m", depth_m))
