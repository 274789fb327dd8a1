"""What is checked of a sounding or a log before it is believed. On a page, a cell that fails is asked about."""

from __future__ import annotations

import re
from collections import Counter
from itertools import pairwise
from typing import Any

import numpy as np

from geotech.records import say
from projects.readers.ground.arithmetic import check_arithmetic, figures_of
from projects.readers.ground.depths import is_range
from projects.readers.ground.soils import blows_of_increments, increments_in, parse_blows
from projects.readers.numbers import is_blank, spell
from projects.readers.part import Setting, some
from projects.readers.tables.doubts import Place, doubt, doubt_unsure
from projects.readers.tables.table import Table
from projects.readers.tables.titles import facts_of_hole, final_depth_m, tells_of_water

LONGEST_CHECKED = 2_000
"""A longer table in a spreadsheet comes from an electric cone, which nobody typed."""
LEAP = 6
"""A figure this many times both of its neighbours, or so small a part of both, may have lost or gained a digit."""
SAME_DEPTH_M = 0.011

_FRICTIONS = ("fs", "total_gauge", "difference", "total_friction", "adhesion", "ratio")
_DEPTHS = ("depth", "top", "bottom", "spt_depth", "thickness")
_BLOWS = ("n", "increments", "n1", "n2", "n3")


def check_sondir(table: Table, cone: str) -> None:
    printed = table.found.printed
    if not printed and len(table.rows) > LONGEST_CHECKED:
        return
    is_recognised = bool(printed and printed.is_recognised)
    depths = np.abs(figures_of(table, "depth").values)
    step = _usual_step(depths)
    with np.errstate(invalid="ignore"):
        starts = [0, *(np.flatnonzero(np.abs(np.diff(depths)) > 1.5 * step) + 1).tolist()]
    verdict = check_arithmetic(table, starts[1:] if depths[0] <= 1.5 * step else starts, is_recognised)
    if not printed:
        if lines := sorted({table.lines[row] for row, _ in verdict.suspects}):
            table.part.warn(say("read.sums_disagree", lines=some(map(str, lines))))
        return
    for place in sorted(verdict.suspects):
        doubt(table, place, say("read.doubt.sums"))
    friction = next(filter(table.has_numbers, _FRICTIONS), None)
    used = [cone, *filter(None, [friction]), *(["cone_gauge"] * (friction == "total_gauge") * table.has("cone_gauge"))]
    doubt_unsure(table, ["depth", *used], verdict.confirmed | _check_steps(table, depths, step, is_recognised))
    if is_recognised:
        for meaning in dict.fromkeys(used):
            _check_readings(table, meaning, meaning not in verdict.checked)
        if unchecked := [table.header(meaning) for meaning in dict.fromkeys(used) if meaning not in verdict.checked]:
            table.part.warn(say("read.unchecked", columns=unchecked))
    if mended := sorted(
        {
            line
            for row, meaning in verdict.suspects
            if (line := table.lines[row], table.where[meaning]) in printed.answered
        }
    ):
        table.part.warn(say("read.sums_disagree", lines=some(map(str, mended))))


def _usual_step(depths: np.ndarray) -> float:
    steps = Counter(step for step in np.diff(depths).round(4).tolist() if step > 0)
    return steps.most_common(1)[0][0] if steps else 0


def _check_steps(table: Table, depths: np.ndarray, step: float, is_recognised: bool) -> set[Place]:
    """Doubts a depth that is out of step, and gives those that are in step. A printed table may skip rows."""
    in_step = [bool(abs(lower - upper - step) < 0.001) for upper, lower in pairwise(depths)]
    before, after = [depths[0] <= step + 0.001, *in_step], [*in_step, False]
    if sum(in_step) < 0.7 * len(in_step):
        return set()
    for row in (row for row in range(len(depths)) if not before[row] and np.isfinite(depths[row : row + 1]).all()):
        is_restart = after[row] and depths[row] <= step + 0.001
        follows_a_slip = row > 1 and abs(depths[row] - depths[row - 2] - 2 * step) < 0.001
        is_slip = 0 < row < len(depths) - 1 and abs(depths[row + 1] - depths[row - 1] - 2 * step) < 0.001
        if is_restart or follows_a_slip or (after[row] and (row == 0 or not (before[row - 1] or row > 1))):
            continue
        if is_recognised or is_slip or (row and depths[row] <= depths[row - 1]):
            doubt(table, (row, "depth"), say("read.doubt.step", step=step))
        elif row and after[row]:
            table.part.warn(say("read.rows_missing", top=depths[row - 1], bottom=depths[row]))
    for row in np.flatnonzero(~np.isfinite(depths)).tolist() if is_recognised else ():
        doubt(table, (row, "depth"), say("read.doubt.no_figure"))
    return {(row, "depth") for row in range(len(depths)) if before[row] or after[row]}


def _check_readings(table: Table, meaning: str, is_unchecked: bool) -> None:
    """A hole in a column, or a leap that no sum speaks for."""
    texts, values = table.texts(meaning), figures_of(table, meaning).values
    filled = np.flatnonzero(np.isfinite(values))
    others = [table.texts(each) for each in table.where if each not in (meaning, "depth", "ratio", "name")]
    for row, text in enumerate(texts):
        is_within = len(filled) and filled[0] < row < filled[-1]
        is_missed = not text and (
            is_within or (row and all(spell(other[row] or "0") and other[row] for other in others) and others)
        )
        if is_missed or (not is_blank(text) and not spell(text.lstrip(">≥= "))):
            doubt(table, (row, meaning), say("read.doubt.no_figure"))
        near = [each for each in values[max(row - 1, 0) : row + 2 : 2 if row else 1][row == 0 :] if each > 0]
        if (
            is_unchecked
            and near
            and values[row] > 0
            and (values[row] > LEAP * max(near) or values[row] < min(near) / LEAP)
        ):
            doubt(table, (row, meaning), say("read.doubt.leap"))
    if meaning == "total_gauge" and is_unchecked:
        cone = "cone_gauge" if table.has("cone_gauge") else "qc"
        for row in np.flatnonzero(np.nan_to_num(values - figures_of(table, cone).values) * (values > 0) < 0).tolist():
            for each in (cone, meaning):
                doubt(table, (row, each), say("read.doubt.gauges"))


def check_log(table: Table, measured: list[str]) -> None:
    """N against its increments, and each stratum's top against the bottom of the one above."""
    printed = table.found.printed
    if not printed:
        return
    confirmed: set[Place] = set()
    for row, (written, together, *apart) in enumerate(zip(*map(table.texts, _BLOWS), strict=True)):
        increments = increments_in(together) or list(apart)
        total, summed = parse_blows(written), blows_of_increments(increments)
        cells = {(row, meaning) for meaning in ("n", "increments", "n2", "n3") if table.has(meaning)}
        if total and summed and not (total[1] or summed[1]):
            with_seating = summed[0] + (parse_blows(increments[0], 15) or (0,))[0]
            if total[0] == summed[0]:
                confirmed |= cells | {(row, "n1")}
            elif total[0] != with_seating and not 50 <= total[0] < summed[0]:
                for place in sorted(cells):
                    doubt(table, place, say("read.doubt.increments"))
    if printed.is_recognised:
        _check_log_figures(table, confirmed)
    doubt_unsure(table, [*_DEPTHS, *_BLOWS, *measured], confirmed)
    if printed.is_recognised:
        table.part.warn(say("read.unchecked:log"))


def _check_log_figures(table: Table, confirmed: set[Place]) -> None:
    for meaning in filter(table.has, (*_DEPTHS, *_BLOWS)):
        for row, text in enumerate(table.texts(meaning)):
            is_read = parse_blows(text) if meaning in _BLOWS else is_range(text) or spell(text)
            if not is_read and re.search(r"\d", text):
                doubt(table, (row, meaning), say("read.doubt.no_figure"))
    ends: list[tuple[float, Place, bool]] = []
    for row in range(len(table.rows)):
        for meaning in filter(table.has, ("top", "bottom") if table.has("top", "bottom") else ("depth",)):
            figures = re.findall(r"\d+(?:[.,]\d+)?", table.texts(meaning)[row]) if len(table.rows) < 500 else []
            ends += [
                (float(each.replace(",", ".")), (row, meaning), meaning == "bottom" or at == 1)
                for at, each in enumerate(figures)
            ]
    meetings = [(upper, lower) for upper, lower in pairwise(ends) if upper[2] and not lower[2]]
    met = [abs(upper[0] - lower[0]) < SAME_DEPTH_M for upper, lower in meetings]
    for upper, lower in [
        pair for pair, is_met in zip(meetings, met, strict=True) if not is_met and 2 * sum(met) >= len(met)
    ]:
        for place in (upper[1], lower[1]):
            doubt(table, place, say("read.doubt.meeting"))
    for upper, lower in pairwise(ends):
        if lower[0] < upper[0] - SAME_DEPTH_M and not table.has("name"):
            for place in (upper[1], lower[1]):
                doubt(table, place, say("read.doubt.order"))


def checked_facts(table: Table) -> dict[str, float]:
    """What the titles tell of the hole. On a page each may be corrected, and one that was hard to read is asked."""
    facts, printed = facts_of_hole(table.titles), table.found.printed
    if "water_table_m" not in facts and (title := next(filter(tells_of_water, table.titles), None)):
        table.part.warn(say("read.water_unread", text=title[:150]))
    if not printed:
        return facts
    sure = facts_of_hole(title for title in table.titles if title not in printed.unsure_titles)
    spans = {"water_table_m": (-20, 300), "level_m": (-1000, 9000), "hammer_energy_percent": (20, 100)}
    answers = {}
    for key, value in facts.items():
        label = (
            say("read.ask." + key)
            if sure.get(key) == value
            else say("read.ask.fact", what=say("read.ask." + key), value=value)
        )
        answers[key] = table.part.number_for(key, label, spans[key], value if sure.get(key) == value else None)
        table.part.settings[key].is_own = True
    return {key: value for key, value in answers.items() if value is not None}


def check_last_depth(table: Table, hole: dict[str, Any]) -> None:
    """No sum shows that rows were cut off at the end, so the user is told where the reading ends, or asked."""
    printed, part = table.found.printed, table.part
    if not printed or part.problems:
        return
    ends = [
        each[-1][key]
        for section, key in (("cpt", "depth_m"), ("spt", "depth_m"), ("layers", "bottom_m"))
        if (each := hole.get(section))
    ]
    depth_m, name, stated_m = max(ends), hole["name"] or part.place, final_depth_m(table.titles)
    if stated_m and abs(stated_m - depth_m) > 0.5:
        part.warn(say("read.last_depth:stated", name=name, depth=depth_m, stated=stated_m))
    key = "last_depth" + f".{len(part.found['holes'])}" * (len(part.found["holes"]) > 1)
    label = say("read.ask.last_depth", name=name, depth=depth_m, page=max(printed.sizes))
    setting = Setting(key, label, {f"{depth_m:g}": f"{depth_m:g}"}, None, free=True, is_own=True)
    answer = spell(part.answers.get(part.number, key) or "")
    if answer and abs(answer.value - depth_m) < SAME_DEPTH_M:
        return
    if answer:
        part.refuse(say("read.last_depth:differs", name=name, depth=depth_m, said=answer.value))
    if printed.is_recognised and part.answers.must_confirm:
        part.confirmations.append(setting)
    else:
        part.warn(say("read.last_depth", name=name, depth=depth_m, page=max(printed.sizes)))
