"""What every reader of ground shares: readings put in order, a hole's name, and the finished borehole."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from operator import itemgetter
from pathlib import PurePath
from statistics import median
from typing import Any, NamedTuple

from geotech.inputs.ground import DEPTH, Borehole
from geotech.records import InputError, Message, say, validate
from projects.readers.part import Part, some
from projects.readers.tables.table import Table
from projects.readers.tables.titles import point_named
from projects.readers.units import LINE_LOAD, STRESS, neat

# An electric cone's zero drifts, so very soft ground may read a little below zero.
DRIFT_QC_KPA, DRIFT_FS_KPA = 200, 20
LARGEST_QC_KPA, LARGEST_FS_KPA = 120_000, 5_000
MOST_SLIPS = 0.15
ENERGY_SPREAD = 10
JUDGED_READINGS = 3_000

_UNTITLED = re.compile(
    r"(?:sheet|lembar|table|tabel|data|sondir|cpt|spt|layers|lapisan|strata|bore ?log|log bor|hasil|input| )*(?<=[a-z])"
    r"|(?:sheet|lembar|table|tabel) ?\d+|",
    re.I,
)

LeaveOut = Callable[[int, Message], None]


class Cone(NamedTuple):
    row: int
    depth_m: float
    qc_kpa: float
    fs_kpa: float | None


@dataclass
class Hole:
    data: dict[str, Any]
    """A borehole of a project file. Without a name it is numbered when the parts are joined."""
    prefix: str = "S"


def hole_name(part: Part, in_titles: str | None) -> str:
    sheet = "" if _UNTITLED.fullmatch(part.sheet) else part.sheet
    stated = point_named([sheet]) or in_titles or sheet or point_named([PurePath(part.file).stem]) or ""
    return part.text_for("name", say("read.ask.name"), stated)


def cone_readings(part: Part, readings: Sequence[Cone], leave_out: LeaveOut) -> list[dict[str, float]]:
    kept: dict[float, dict[str, float]] = {}
    drifted = []
    # A few readings that no cone can give are slips. More than a few show a wrong unit, for which the hole is refused.
    are_slips = sum(each.qc_kpa > LARGEST_QC_KPA for each in readings) <= MOST_SLIPS * len(readings)
    are_fs_slips = sum((each.fs_kpa or 0) > LARGEST_FS_KPA for each in readings) <= MOST_SLIPS * len(readings)
    beyond = []
    for row, depth_m, qc_kpa, fs_kpa in readings:
        depth_m = neat(depth_m)
        if not DEPTH.low <= depth_m <= DEPTH.high:
            leave_out(row, say("read.left.depth", depth=depth_m, most=DEPTH.high))
        elif depth_m in kept:
            leave_out(row, say("read.left.repeated_depth", depth=depth_m))
        elif qc_kpa < -DRIFT_QC_KPA:
            leave_out(row, say("read.left.negative"))
        elif qc_kpa > LARGEST_QC_KPA and are_slips:
            leave_out(row, say("read.left.qc_large", qc=qc_kpa / 1000, most=LARGEST_QC_KPA / 1000))
        else:
            kept[depth_m] = reading = {"depth_m": depth_m, "qc_kpa": neat(max(qc_kpa, 0))}
            if fs_kpa is not None and fs_kpa > LARGEST_FS_KPA and are_fs_slips:
                beyond.append(depth_m)
            elif fs_kpa is not None and fs_kpa >= -DRIFT_FS_KPA:
                reading["fs_kpa"] = neat(max(fs_kpa, 0))
            if qc_kpa < 0 or (fs_kpa is not None and fs_kpa < 0):
                drifted.append(depth_m)
    if beyond:
        part.warn(say("read.fs_large", depths=some(beyond), most=LARGEST_FS_KPA / 1000))
    if drifted:
        part.warn(say("read.below_zero", count=len(drifted), depths=some(drifted)))
    return [kept[depth_m] for depth_m in sorted(kept)]


def add_hammer_energy(part: Part, hole: dict[str, Any], percents: Sequence[float | None]) -> None:
    """A hole has one energy: the median of its tests'."""
    given = [each for each in percents if each]
    usable = [each for each in given if 20 <= each <= 100]
    if len(usable) < len(given):
        part.warn(say("read.energy:range", name=hole["name"], values=some(sorted({*given} - {*usable}))))
    if usable:
        hole["hammer_energy_percent"] = neat(median(usable))
        if max(usable) - min(usable) > ENERGY_SPREAD:
            part.warn(say("read.energy", name=hole["name"], low=min(usable), high=max(usable), used=median(usable)))


def doubt_unit(table: Table, meaning: str, why: Message) -> None:
    """Asks for a unit that the file states, where it would make the ground absurd."""
    part, key = table.part, table.layout.by_meaning[meaning].unit_setting
    setting = part.settings.get(key)
    if setting and setting.value and part.answers.get(part.number, key) is None:
        setting.label, setting.value = say("read.ask.unit:doubted", why=why, unit=setting.value), None


def give_hole(part: Part, data: dict[str, Any], prefix: str = "S") -> None:
    name = data.get("name") or part.place
    if cpt := data.get("cpt"):
        largest = max(cpt, key=lambda each: each["qc_kpa"])
        if largest["qc_kpa"] > LARGEST_QC_KPA:
            part.refuse(say("read.qc_large", name=name, qc=largest["qc_kpa"] / 1000, depth=largest["depth_m"]))
            return
    try:
        validate(Borehole, {**data, "name": name[:200], "cpt": _sample(cpt or [])})
    except InputError as error:
        part.refuse_all(InputError(error.problems[:5]).under(name))
        if any("cpt" in problem.path for problem in error.problems):
            part.refuse(say("read.check_units"))
        return
    part.give("holes", Hole(data, prefix))
    part.rows += sum(len(data.get(key, ())) for key in ("layers", "spt", "cpt"))
    part.totals += _totals(name, data)
    _warn_of_gaps(part, name, data)


def _sample(cpt: list[dict[str, float]]) -> list[dict[str, float]]:
    """Enough of a very long sounding to judge it by: its extremes, and readings at even steps."""
    step = len(cpt) // JUDGED_READINGS + 1
    if step == 1:
        return cpt
    extremes = [max(cpt, key=itemgetter("qc_kpa")), max(cpt, key=lambda each: each.get("fs_kpa", 0))]
    return list({each["depth_m"]: each for each in (*cpt[::step], *extremes)}.values())


def _totals(name: str, data: dict[str, Any]) -> list[Message]:
    totals = []
    if cpt := data.get("cpt"):
        largest_kpa = max(each["qc_kpa"] for each in cpt)
        depths = [each["depth_m"] for each in cpt]
        steps = [lower - upper for upper, lower in pairwise(depths)]
        steps.insert(0, min(depths[0], steps[0]) if steps else 0)
        friction = sum(each.get("fs_kpa", 0) * step for each, step in zip(cpt, steps, strict=True))
        figures = {"count": len(cpt), "top": depths[0], "bottom": depths[-1], "mpa": largest_kpa / 1000}
        figures |= {"kg": largest_kpa / STRESS.size("kg/cm2"), "jhl": friction / LINE_LOAD.size("kg/cm")}
        totals.append(say("read.total.cpt", name=name, **figures))
    if layers := data.get("layers"):
        totals.append(say("read.total.layers", name=name, count=len(layers), bottom=layers[-1]["bottom_m"]))
    if spt := data.get("spt"):
        refusals = sum(each.get("refusal", False) for each in spt)
        totals.append(say("read.total.spt", name=name, count=len(spt), bottom=spt[-1]["depth_m"], refusals=refusals))
    facts = ("water_table_m", "level_m", "hammer_energy_percent")
    totals += [say("read.total." + key, name=name, value=data[key]) for key in facts if key in data]
    return totals


def _warn_of_gaps(part: Part, name: str, data: dict[str, Any]) -> None:
    depths = [0.0, *(each["depth_m"] for each in data.get("cpt", ()))]
    gaps = [(upper, lower) for upper, lower in pairwise(depths) if lower - upper > 1.001]
    gaps += [(upper["bottom_m"], lower["top_m"]) for upper, lower in pairwise(data.get("layers", ()))]
    if spans := [say("read.span", top=top, bottom=bottom) for top, bottom in gaps if bottom - top > 0.051]:
        part.warn(say("read.gap", name=name, spans=spans[:10]))
