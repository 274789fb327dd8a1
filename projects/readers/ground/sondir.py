"""Sondir sheets: reduced (qc and fs, HL or the running total JHL) or as raw gauge readings."""

from __future__ import annotations

import re
from itertools import groupby, pairwise
from math import inf
from statistics import median
from typing import Any

from geotech.records import say
from projects.readers.ground.checks import check_last_depth, check_sondir, checked_facts
from projects.readers.ground.depths import COUNTER_WORDS, DEPTH_WORDS, NAME_WORDS, depths_m
from projects.readers.ground.holes import Cone, cone_readings, doubt_unit, give_hole, hole_name
from projects.readers.headers import IGNORE, Field, Layout, unit_in
from projects.readers.numbers import spell
from projects.readers.part import named_choices, some
from projects.readers.tables.table import Numbers, Table
from projects.readers.units import LENGTH, LINE_LOAD, STRESS

DIVISORS = (10, 12, 15)
AGREEMENT = 0.03
LARGEST_FRICTION_RATIO = 0.08
"""An HL column within this share of qc is taken for fs. The gauges' difference is ten times fs, or more."""
LONGEST_STEP_M = 5

Steps = dict[int, tuple[int | None, float]]

_OFF_SCALE = re.compile(r"(?:>=?|≥) ?[\d.,]{1,9}")
_GAUGE = r"(?:manometer|gauge|bacaan|pembacaan|reading)"
_SCALED_FOR_A_CHART = r"(?:qc|fs|lf|jh[lp]|tf) ?(?:x ?)?10+|10+ ?x? ?(?:qc|fs|lf)"
_FRICTION = r"(?:hambatan|perlawanan|tahanan) (?:pe)?(?:lekat(?:an)?|geser|gesek)"


def read_sondir(table: Table) -> None:
    cone = "cone_gauge" if not table.has("qc") or (table.has("cone_gauge") and not table.has_numbers("qc")) else "qc"
    _settle_sum_of_resistance(table)
    _settle_running_total(table)
    check_sondir(table, cone)
    _take_readings_off_the_scale(table, cone)
    depths, qc = depths_m(table, "depth"), table.values(cone)
    table.require("depth", depths)
    names = table.points()
    _pass_over_unused_rows(table, names, depths, qc)
    table.require(cone, qc)
    soundings = [
        (name, rows)
        for name, named in groupby(sorted(table.kept(), key=names.__getitem__), names.__getitem__)
        for rows in _runs(table, list(named), depths)
    ]
    steps = _steps_m(depths, [rows for _, rows in soundings])
    usual_step_m = median([step for _, step in steps.values() if step > 0] or [0.2])
    fs = _sleeve_friction(table, cone, qc, steps, usual_step_m)
    _doubt_units(table, cone, qc, fs, usual_step_m)
    own_name = hole_name(table.part, table.found.point)
    facts = checked_facts(table)
    table.part.stop_to_ask()
    for index, (name, rows) in enumerate(sorted(soundings, key=lambda each: min(each[1]))):
        if not (depths[rows[0]] or qc[rows[0]]):
            table.leave_out(rows.pop(0), say("read.left.surface"), expected=True)
        readings = [Cone(row, depths[row] or 0, qc[row] or 0, fs[row]) for row in rows if row not in table.dropped]
        hole: dict[str, Any] = {"name": name or ("" if index else own_name), **facts}
        if cpt := cone_readings(table.part, readings, table.leave_out):
            give_hole(table.part, hole := hole | {"cpt": cpt})
            check_last_depth(table, hole)


def _settle_sum_of_resistance(table: Table) -> None:
    """`Jumlah hambatan` heads the second gauge on most sheets and JHL on some, which alone is in kg/cm."""
    if table.has("total_gauge") and not table.has("total_friction"):
        header = table.found.headers[index] if (index := table.where["total_gauge"]) < len(table.found.headers) else ()
        if re.search(r"jum(?:lah)? hambatan", " ".join(header), re.I) and unit_in(header, LINE_LOAD):
            table.assign(index, "total_friction")


def _settle_running_total(table: Table) -> None:
    """A total never falls. A column headed JHL that often does holds what is added at each step."""
    if (
        table.has("total_friction")
        and not table.has("adhesion")
        and not table.is_answered(table.where["total_friction"])
    ):
        totals = [found.value for cell in table.cells("total_friction") if (found := spell(cell)) and found.value]
        falls = sum(lower < upper for upper, lower in pairwise(totals))
        depths = [abs(found.value) for cell in table.cells("depth") if (found := spell(cell))]
        restarts = sum(lower < upper for upper, lower in pairwise(depths))
        if falls - restarts > max(1, 0.15 * len(totals)):
            table.guess(table.where["total_friction"], "adhesion")


def _take_readings_off_the_scale(table: Table, cone: str) -> None:
    """A sounding ends where the gauge does, at `>250`. That is hard ground, and qc is at least the figure."""
    for meaning in filter(table.has, ("qc", "cone_gauge", "total_gauge")):
        cells = table.cells(meaning)
        if beyond := sorted(cell for cell in set(cells) if isinstance(cell, str) and _OFF_SCALE.fullmatch(cell)):
            # Such a reading tells nothing of the friction.
            least = {cell: cell.lstrip(">=≥ ") if meaning == cone else "" for cell in beyond}
            table.replace(meaning, [least.get(cell, cell) if isinstance(cell, str) else cell for cell in cells])
            if meaning == cone:
                table.part.warn(say("read.off_scale", values=some(beyond)))


def _pass_over_unused_rows(table: Table, names: list[str], depths: Numbers, qc: Numbers) -> None:
    """A printed form runs deeper than its sounding, and its formulas give zeros there. They are not soft ground."""
    unused, zeros, is_past_end = [], [], False
    for row in reversed(range(len(qc))):
        below = row + 1
        if below == len(qc) or names[below] != names[row] or (depths[below] or inf) < (depths[row] or 0) / 2:
            is_past_end = True
        if qc[row] or depths[row] == 0:
            is_past_end = False
        elif is_past_end and row not in table.dropped:
            unused.append(row)
            zeros += [depths[row]] if qc[row] == 0 else []
    if any(qc):
        table.pass_over(unused, say("read.left.past_end"))
        if zeros:
            table.part.warn(say("read.past_end", count=len(zeros), depth=zeros[-1]))


def _runs(table: Table, rows: list[int], depths: Numbers) -> list[list[int]]:
    """The rows of each sounding, downward. Depths that start again are another sounding; one out of turn is a slip."""
    at = [depths[row] or 0 for row in rows]
    rises = sum(lower > upper for upper, lower in pairwise(at))
    if rises < 0.3 * (len(rows) - 1):
        rows, at, rises = rows[::-1], at[::-1], len(rows) - 1 - rises
    if rises < 0.7 * (len(rows) - 1) and len(set(at)) == len(at):
        return [sorted(rows, key=lambda row: depths[row] or 0)]
    runs: list[list[int]] = [[]]
    first = last = -1.0
    step = median([abs(lower - upper) for upper, lower in pairwise(at)] or [0])
    for index, (row, depth) in enumerate(zip(rows, at, strict=True)):
        after = at[index + 1 : index + 3]
        if not index and len(at) > 3 and at[1] < at[2] < min(at[3], depth):
            table.leave_out(row, say("read.left.out_of_turn", depth=depth, above=0, below=at[1]))
            continue
        if not runs[-1]:
            first = depth
        elif len(after) == 2 and depth <= first + 2 * step and depth < after[0] < after[1] <= last:
            runs.append([])
            first = depth
        elif after and last < after[0] and not last <= depth <= after[0] + 2 * step:
            table.leave_out(row, say("read.left.out_of_turn", depth=depth, above=last, below=after[0]))
            continue
        runs[-1].append(row)
        last = depth
    return [sorted(run, key=lambda row: depths[row] or 0) for run in runs if run]


def _steps_m(depths: Numbers, soundings: list[list[int]]) -> Steps:
    """For each row, the row above it and the distance down from that."""
    steps: Steps = {}
    for rows in soundings:
        gaps = [(depths[lower] or 0) - (depths[upper] or 0) for upper, lower in pairwise(rows)]
        step_m = median(gaps) if gaps else 0.2
        # A sheet that starts deep down has a total that began on another sheet.
        steps[rows[0]] = (None, step_m if (depths[rows[0]] or 0) <= 2.5 * step_m else 0)
        steps |= {lower: (upper, gap) for (upper, lower), gap in zip(pairwise(rows), gaps, strict=True)}
    return steps


def _sleeve_friction(table: Table, cone: str, qc: Numbers, steps: Steps, usual_step_m: float) -> Numbers:
    """From the surest column that the sheet has: fs, the gauges, HL, JHL, or the friction ratio."""
    filled = {each for each in table.where if table.has_numbers(each)}
    in_kg = table.unit(cone) == "kg/cm2"
    from_total = _from_total(table, steps, in_kg) if "total_friction" in filled else []
    if usual_step_m > LONGEST_STEP_M and not table.part.questions:
        table.part.refuse(say("read.depth_steps", step=usual_step_m))
    differences = _gauge_differences(table, qc, filled)
    if "fs" in filled:
        fs = table.values("fs", optional=True)
        # `Skin friction` heads the bare difference of the gauges on some sheets.
        if abs((_ratio(fs, differences) or 0) - 1) > AGREEMENT:
            return _fs_or_total(table, fs, from_total)
    if differences:
        return _from_gauges(table, differences, from_total)
    if "difference" in filled:
        return _from_gauges(table, table.values("difference", optional=True), from_total)
    if from_total:
        return from_total
    if "adhesion" in filled:
        return _from_adhesion(table, qc, usual_step_m, in_kg)
    ratios = table.numbers("ratio", optional=True) if "ratio" in filled else []
    # Ratios that all stay under 0.3 may be fractions, as a workbook stores percentages.
    if max(filter(None, ratios), default=0) > 0.3:
        return [None if ratio is None else (each or 0) * ratio / 100 for each, ratio in zip(qc, ratios, strict=True)]
    table.part.warn(say("read.no_friction"))
    return [None] * len(qc)


def _gauge_differences(table: Table, qc: Numbers, filled: set[str]) -> Numbers:
    if "total_gauge" not in filled:
        return []
    first = table.values("cone_gauge", optional=True) if "cone_gauge" in filled else qc
    pairs = zip(first, table.values("total_gauge", optional=True), strict=True)
    return [None if tip is None or both is None else both - tip for tip, both in pairs]


def _fs_or_total(table: Table, fs: Numbers, from_total: Numbers) -> Numbers:
    """Where the two are far apart, one of them is not what its header says."""
    ratio = _ratio(from_total, fs)
    if table.part.questions or not ratio or abs(ratio - 1) <= AGREEMENT:
        return fs
    choices = named_choices(("fs", "total_friction"), "read.field.")
    label = say("read.ask.friction", ratio=ratio)
    if table.part.choose("friction_from", label, choices, "fs" if 0.5 < ratio < 2 else None) == "total_friction":
        return from_total
    table.part.warn(say("read.total_disagrees", ratio=ratio))
    return fs


def _from_total(table: Table, steps: Steps, in_kg: bool) -> Numbers:
    """JHL adds fs times the step. Beside a column of fs it is only a check, so its unit is then not asked for."""
    if not (in_kg or table.stated_unit("total_friction")) and table.has("fs"):
        return []
    totals = table.values("total_friction", assumed="kg/cm" if in_kg else None, optional=True)
    fs: Numbers = [None] * len(totals)
    for row, (above, step_m) in steps.items():
        here, before = totals[row], 0.0 if above is None else totals[above]
        if here is not None and before is not None and step_m > 0:
            fs[row] = (here - before) / step_m
    return fs


def _from_gauges(table: Table, differences: Numbers, from_total: Numbers) -> Numbers:
    shown = _ratio(differences, from_total)
    if shown:
        usual = min(DIVISORS, key=lambda each: abs((shown or 0) - each))
        shown = usual if abs(shown / usual - 1) < 0.015 else round(shown, 2) if 8 <= shown <= 16 else None
    divisor = table.part.number_for("friction_divisor", say("read.ask.divisor"), (1, 50), shown, DIVISORS)
    if divisor and shown:
        agrees = abs(divisor / shown - 1) <= AGREEMENT
        table.part.warn(say("read.divisor" if agrees else "read.divisor:disagrees", divisor=divisor, shown=shown))
    return [None if each is None else each / (divisor or 1) for each in differences]


def _from_adhesion(table: Table, qc: Numbers, step_m: float, in_kg: bool) -> Numbers:
    """HL is fs times the step on most sheets, fs itself on some, and the gauges' difference on a few."""
    written = table.numbers("adhesion", optional=True)
    per_length = table.stated_unit("adhesion", LINE_LOAD)
    stress = table.stated_unit("adhesion")
    as_stress = [each and each * STRESS.size(stress or "kg/cm2") for each in written]
    ratios = [each / cone for each, cone in zip(as_stress, qc, strict=True) if each and cone]
    # Gauges are read in whole kg/cm², and fs is seldom whole.
    is_fs = stress and any(each % 1 for each in written if each) and median(ratios or [1]) <= LARGEST_FRICTION_RATIO
    choices = named_choices(("per_step", "fs", "difference"), "read.choice.")
    meaning = table.part.choose(
        "hl", say("read.ask.hl"), choices, "per_step" if per_length else "fs" if is_fs else None
    )
    if meaning:
        table.part.warn(say("read.hl", meaning=choices[meaning]))
    if meaning == "per_step" and (per_length or in_kg):
        return [each and each * LINE_LOAD.size(per_length or "kg/cm") / step_m for each in written]
    values = table.values("adhesion", assumed="kg/cm2" if in_kg else None, optional=True) if meaning else written
    if meaning == "difference":
        return _from_gauges(table, values, [])
    return [each and each / (100 * step_m) for each in values] if meaning == "per_step" else values


def _ratio(over: Numbers, under: Numbers) -> float | None:
    """Of their sums, which rounding in single rows does not move."""
    pairs = [(one, other) for one, other in zip(over, under, strict=False) if one is not None and other is not None]
    top, bottom = sum(one for one, _ in pairs), sum(other for _, other in pairs)
    return top / bottom if top > 0 and bottom > 1e-9 else None


def _doubt_units(table: Table, cone: str, qc: Numbers, fs: Numbers, step_m: float) -> None:
    """A sondir is read every 0.2 m and stops near 25 MPa, and ground of over 12 MPa has not the friction of clay."""
    cones = [qc[row] or 0 for row in table.kept()]
    ratios = [each / cone_kpa for each, cone_kpa in zip(fs, qc, strict=True) if each and cone_kpa]
    if len(cones) < 3 or table.part.questions:
        return
    ratio, usual_mpa, largest_mpa = median(ratios or [0]), median(cones) / 1000, max(cones) / 1000
    if table.part.columns[table.where[cone]].unit == "MPa" and step_m >= 0.1:
        if usual_mpa > 12 and ratio > 0.03:
            doubt_unit(table, cone, say("read.doubt.clay", qc=usual_mpa, ratio=100 * ratio))
            if table.has("fs") and table.part.columns[table.where["fs"]].unit == "MPa":
                doubt_unit(table, "fs", say("read.doubt.clay", qc=usual_mpa, ratio=100 * ratio))
        elif largest_mpa > 30 or (usual_mpa > 8 and ratio > 0.035):
            table.part.warn(say("read.qc_doubted", qc=largest_mpa))
    elif table.part.columns[table.where[cone]].unit == "kg/cm2" and largest_mpa < 2.5 and 0 < ratio < 0.01:
        table.part.warn(say("read.qc_doubted:small", qc=max(cones) / STRESS.size("kg/cm2"), ratio=100 * ratio))
    if ratio and not 0.002 <= ratio <= 0.15:
        table.part.warn(say("read.ratio_doubted", ratio=100 * ratio))


SONDIR = Layout(
    "sondir",
    (
        Field(
            "depth",
            DEPTH_WORDS + "|penetration(?: length| depth)?|kedalaman (?:sondir|penetrasi|uji|tanah)",
            LENGTH,
            loose="depth|kedalaman|mt",
        ),
        Field(
            "total_friction",
            rf"jh[lp]|tf|jum(?:lah)? (?:{_FRICTION}|h[lp])|(?:total|cumulative|sum) (?:sleeve |skin )?friction"
            r"|(?:geser|hambatan) total|total (?:hl|fs)|sigma (?:hl|fs)|ft",
            LINE_LOAD,
            loose="jh[lp]|tf",
        ),
        Field(
            "ratio", r"rf|fr|friction ratio|(?:rasio|angka banding) (?:gesek(?:an)?|geser|friksi)|fs qc", loose="rf|fr"
        ),
        Field(
            "difference", r"kw|pg|tw cw|m2 m1|r2 r1|j[ph] (?:p?pk|hk|qc)|selisih|difference", STRESS, "qc", loose="kw"
        ),
        Field(
            "total_gauge",
            rf"tw|[mr] ?2|j[ph]|{_GAUGE} (?:2|ii|kedua)|jum(?:lah)? (?:perlawanan|tekanan|hambatan)"
            r"|(?:qc|c|p?pk|hk) (?:fs?|h[lp])|total(?: resistance)?"
            r"|(?:perlawanan )?(?:cone|konus) (?:and |dan )?(?:sleeve|friction|selimut|geser|gesek|lekat)",
            STRESS,
            "qc",
            loose="tw|[mr]2|j[ph]",
        ),
        Field("cone_gauge", rf"cw|[mr] ?1|{_GAUGE} (?:1|i|pertama)", STRESS, "qc", loose="cw|[mr]1"),
        Field(
            "adhesion",
            rf"h[lp](?: x? ?20(?: 10)?)?|{_FRICTION}|(?:delta|d|selisih) ?(?:jh[lp]|tf)"
            r"|fs ?x? ?20(?: ?cm)?|(?:lf|hs) ?x? ?20",
            STRESS,
            "fs",
            loose="hl",
        ),
        Field(
            "qc",
            r"q ?c|p?pk|hk|nk|(?:perlawanan |tahanan |hambatan |tekanan )?(?:penetrasi |ujung )?[ck]onus"
            r"|(?:tahanan|perlawanan) ujung|(?:cone|tip|cone tip)(?: resistance| pressure)?",
            STRESS,
            loose="qc|[ck]onus|cone resistance",
        ),
        Field(
            "fs",
            rf"f ?s|lf|hs|qs|(?:(?:local|sleeve|unit|side|skin) )*friction|sleeve(?: resistance)?|hambatan setempat"
            rf"|(?:{_FRICTION}|geser|gesekan|friksi|hambatan) (?:lokal|setempat|selimut|fs)|gesekan",
            STRESS,
            loose="fs|local friction|sleeve friction|setempat",
        ),
        Field("name", NAME_WORDS + "|(?:no |id |kode )?(?:sounding|sondir|cpt|point|test)(?: id| no| name)?"),
        Field(IGNORE, COUNTER_WORDS + "|u ?[12]?|qt|pore pressure|" + _SCALED_FOR_A_CHART),
    ),
    ("depth", "qc cone_gauge"),
)
