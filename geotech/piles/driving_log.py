"""A whole driving log (kalendering): every pile by every formula, and those that need a second look."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean, median

import numpy as np

from geotech.constants import CONCRETE_KN_M3
from geotech.inputs.piles import CataloguePile, Driving, DrivingFormula, DrivingRecord, PileRecords
from geotech.piles.driving import SAFETY, SOURCES, Driven, by_formula
from geotech.piles.hammer import DrivingPlan, crushing_kn, driving_plan
from geotech.piles.pile import title_of
from geotech.records import Figures, Heading, InputError, Message, Plot, Series, Step, Table, say
from geotech.records.figures import Cell

ASSUMED_FC_MPA = 35.0
_FEWEST_TO_COMPARE = 5
_MOST_NAMED = 20
_LIKE_TEN_BLOWS_MM = 40.0

Loads = dict[DrivingFormula, float | None]


@dataclass(frozen=True)
class RecordedPile:
    """A formula's load is None where the record lacks what it needs. `passes` is None with no design load."""

    pile: str
    group: str
    length_m: float
    set_mm: float
    rebound_mm: float | None
    ultimate_kn: Loads
    allowable_kn: Loads
    capped: list[DrivingFormula]
    outlier: bool
    passes: bool | None


@dataclass(frozen=True)
class GroupMean:
    group: str
    count: int
    set_mm: float
    allowable_kn: Loads


@dataclass(frozen=True)
class DrivingReport:
    """`steps` works the weakest pile through every formula. `summary` is the finding, in a few sentences."""

    formula: DrivingFormula
    design_load_kn: float | None
    summary: list[Message]
    piles: list[RecordedPile]
    groups: list[GroupMean]
    below_design: list[str]
    outliers: list[str]
    plan: DrivingPlan | None
    steps: list[Step]
    figures: Figures
    warnings: list[Message]


def record_warnings(records: Sequence[DrivingRecord]) -> list[Message]:
    """What is doubtful in the readings themselves, whatever the hammer was."""
    repeated = [[records[index] for index in each] for each in _by_pile(records) if len(each) > 1]
    found = [
        say("piles.repeated", pile=same[-1].pile, count=len(same), sets=[each.set_mm for each in same])
        for same in repeated
    ]
    records = [records[each[-1]] for each in _by_pile(records)]
    found += [message for _, message in _outliers(records)]
    if records and (typical := median(each.set_mm for each in records)) > _LIKE_TEN_BLOWS_MM:
        found.append(say("piles.ten_blows", set=typical))
    return found


def _by_pile(records: Sequence[DrivingRecord]) -> list[list[int]]:
    """The places of each pile's records. Case and spaces do not tell two names apart, but their groups do."""
    places: dict[tuple[str, ...], list[int]] = {}
    for index, each in enumerate(records):
        key = tuple("".join(text.casefold().split()) for text in (_group_of(each), each.pile))
        places.setdefault(key, []).append(index)
    return list(places.values())


def _group_of(record: DrivingRecord) -> str:
    return record.group or re.sub(r"[-_ ./]*\d+[a-z]?$", "", record.pile) or "–"


def _outliers(records: Sequence[DrivingRecord]) -> list[tuple[int, Message]]:
    """Tukey's far fences, three interquartile ranges out. The range is at least a tenth of the median."""
    found = []
    for key, label in (("set_mm", "piles.set"), ("rebound_mm", "piles.rebound")):
        values = {index: getattr(each, key) for index, each in enumerate(records) if getattr(each, key) is not None}
        if len(values) < _FEWEST_TO_COMPARE:
            continue
        lower, middle, upper = np.percentile(list(values.values()), (25, 50, 75))
        fence = 3 * max(upper - lower, middle / 10)
        for index, value in values.items():
            if not lower - fence <= value <= upper + fence:
                found.append(
                    (
                        index,
                        say("piles.outlier", pile=records[index].pile, what=say(label), value=value, typical=middle),
                    )
                )
    return found


def analyse_driving(job: PileRecords) -> DrivingReport:
    """A pile that has several records is judged by its last."""
    driving, latest = job.driving, [each[-1] for each in _by_pile(job.driving_records)]
    records = [job.driving_records[index] for index in latest]
    if driving is None:
        raise InputError(say("piles.no_hammer"), ("driving",))
    section = next((each for each in job.catalogue if each.name == driving.pile_type), None)
    worked = [_work(index, record, driving, section) for index, record in zip(latest, records, strict=True)]
    odd = {index for index, _ in _outliers(records)}
    piles = [_judge(records[index], found, driving, section, index in odd) for index, found in enumerate(worked)]
    groups = [
        _mean(name, [each for each in piles if each.group == name])
        for name in dict.fromkeys(each.group for each in piles)
    ]
    below = [each.pile for each in piles if each.passes is False]

    length = driving.length_m or (median(each.length_m for each in records) if records else None)
    load = driving.design_load_kn
    plan = driving_plan(section, length, load, driving, records) if section and length and load else None
    steps = []
    if judged := [index for index, each in enumerate(piles) if each.allowable_kn[driving.formula] is not None]:
        weakest = min(judged, key=lambda index: piles[index].allowable_kn[driving.formula] or 0.0)
        for formula, found in worked[weakest].items():
            if found:
                heading = say("piles.worked_pile", pile=piles[weakest].pile, formula=say(f"choice.{formula}"))
                steps += [Step("", heading), *found.steps]
    warnings = record_warnings(job.driving_records) + _warnings(piles, driving, section)
    warnings += plan.warnings if plan else []
    return DrivingReport(
        formula=driving.formula,
        design_load_kn=load,
        summary=_summary(piles, driving, plan),
        piles=piles,
        groups=groups,
        below_design=below,
        outliers=[each.pile for each in piles if each.outlier],
        plan=plan,
        steps=steps,
        figures=_figures(piles, groups, driving) if piles else Figures(),
        warnings=warnings,
    )


def _work(
    index: int, record: DrivingRecord, driving: Driving, section: CataloguePile | None
) -> dict[DrivingFormula, Driven | None]:
    """With no pile type, the section's area follows from the pile's weight, and its concrete is assumed."""
    if section:
        weight, area, fc = (
            record.pile_weight_kn or section.weight_kn_m * record.length_m,
            section.area_m2,
            section.fc_mpa,
        )
    elif record.pile_weight_kn:
        weight, fc = record.pile_weight_kn, ASSUMED_FC_MPA
        area = weight / (CONCRETE_KN_M3 * record.length_m)
    else:
        raise InputError(say("piles.no_weight", pile=record.pile), ("driving_records", index, "pile_weight_kn"))
    known = {**dict(driving), **dict(record), "pile_weight_kn": weight, "area_m2": area}
    known.update(modulus_mpa=4700 * fc**0.5, section_kn=crushing_kn(area, fc))
    return {formula: by_formula(formula, known) for formula in SOURCES}


def _judge(
    record: DrivingRecord,
    worked: dict[DrivingFormula, Driven | None],
    driving: Driving,
    section: CataloguePile | None,
    outlier: bool,
) -> RecordedPile:
    most = section.allowable_kn if section else np.inf
    allowable = {formula: min(found.allowable_kn, most) if found else None for formula, found in worked.items()}
    governing = allowable[driving.formula]
    return RecordedPile(
        pile=record.pile,
        group=_group_of(record),
        length_m=record.length_m,
        set_mm=record.set_mm,
        rebound_mm=record.rebound_mm,
        ultimate_kn={formula: found.ultimate_kn if found else None for formula, found in worked.items()},
        allowable_kn=allowable,
        capped=[name for name, found in worked.items() if found and (found.capped or found.allowable_kn > most)],
        outlier=outlier,
        passes=None if governing is None or driving.design_load_kn is None else governing >= driving.design_load_kn,
    )


def _loads(piles: list[RecordedPile], formula: DrivingFormula) -> list[float]:
    return [load for each in piles if (load := each.allowable_kn[formula]) is not None]


def _mean(group: str, piles: list[RecordedPile]) -> GroupMean:
    means = {formula: fmean(loads) if (loads := _loads(piles, formula)) else None for formula in SOURCES}
    return GroupMean(group, len(piles), fmean(each.set_mm for each in piles), means)


def _naming(code: str, piles: list[RecordedPile], **values: object) -> list[Message]:
    names = [each.pile for each in piles[:_MOST_NAMED]] + ["…"] * (len(piles) > _MOST_NAMED)
    return [say(code, count=len(piles), piles=names, **values)] if piles else []


def _warnings(piles: list[RecordedPile], driving: Driving, section: CataloguePile | None) -> list[Message]:
    found = _naming("piles.below_design", [each for each in piles if each.passes is False], load=driving.design_load_kn)
    found += _naming("piles.no_rebound", [each for each in piles if each.rebound_mm is None])
    for formula in SOURCES:
        capped = [each for each in piles if formula in each.capped]
        found += _naming("piles.capped:log", capped, formula=say(f"choice.{formula}"))
    if piles and section is None:
        found.append(say("piles.no_pile_type", fc=ASSUMED_FC_MPA))
    elif section and section.assumed:
        found.append(say("piles.assumed_section", name=title_of(section)))
    return found


def _summary(piles: list[RecordedPile], driving: Driving, plan: DrivingPlan | None) -> list[Message]:
    found, formula = [], say(f"choice.{driving.formula}")
    if loads := _loads(piles, driving.formula):
        found.append(
            say(
                "piles.log_range",
                formula=formula,
                count=len(loads),
                least=min(loads),
                most=max(loads),
                mean=fmean(loads),
            )
        )
        if driving.design_load_kn:
            passing = sum(each.passes is True for each in piles)
            found.append(say("piles.log_verdict", passing=passing, count=len(piles), load=driving.design_load_kn))
    if plan and plan.set_mm:
        found.append(say("piles.stop_at", ram=plan.ram_kn, drop=plan.drop_m, set=plan.set_mm, ten=10 * plan.set_mm))
    elif plan is None:
        found.append(say("piles.no_plan"))
    return found


def _figures(piles: list[RecordedPile], groups: list[GroupMean], driving: Driving) -> Figures:
    load_headings = [Heading(say(f"choice.{formula}"), "kN", 0) for formula in SOURCES]
    set_heading = Heading(say("piles.set"), "mm", 1)
    note = say("piles.log_note", formulas=[say(f"choice.{each}") for each in SAFETY], factors=list(SAFETY.values()))
    means: list[list[Cell]] = [[each.group, each.count, each.set_mm, *each.allowable_kn.values()] for each in groups]
    rows: list[list[Cell]] = [
        [each.pile, each.length_m, each.set_mm, each.rebound_mm, *each.allowable_kn.values(), each.passes]
        for each in piles
    ]
    readings = [Heading(say("piles.pile")), Heading("L", "m", 1), set_heading, Heading(say("piles.rebound"), "mm", 1)]
    tables = [
        Table(
            say("piles.groups_table"),
            [Heading(say("piles.group")), Heading(say("piles.count"), "", 0), set_heading, *load_headings],
            means,
            "driving_groups",
            note=note,
        ),
        Table(
            say("piles.log_table"),
            [*readings, *load_headings, Heading(say("piles.carries"))],
            rows,
            "driving_piles",
            [index for index, each in enumerate(piles) if each.outlier or each.passes is False],
            say("piles.marked_note"),
        ),
    ]
    at_set = {
        value: [each for each in piles if each.set_mm == value] for value in sorted({each.set_mm for each in piles})
    }
    curves = [
        Series(say(f"choice.{formula}"), points, "line" if len(points) > 1 else "points")
        for formula in SOURCES
        if (points := [(value, fmean(loads)) for value, alike in at_set.items() if (loads := _loads(alike, formula))])
    ]
    scatter = [
        Series(say(label), points, "points")
        for label, outlier in (("piles.pile", False), ("piles.outliers", True))
        if (
            points := [
                (each.set_mm, load)
                for each in piles
                if each.outlier == outlier
                for load in _loads([each], driving.formula)
            ]
        )
    ]
    if load := driving.design_load_kn:
        scatter.append(Series(say("piles.design_load"), [(min(at_set), load), (max(at_set), load)], "dashed"))
    axes = Heading(say("piles.set"), "mm"), Heading(say("piles.allowable"), "kN")
    plots = [Plot("driving_set", say("piles.set_plot"), *axes, curves)]
    if scatter:
        plots.append(
            Plot("driving_each", say("piles.each_plot", formula=say(f"choice.{driving.formula}")), *axes, scatter)
        )
    return Figures(plots=plots, tables=tables, for_client=[plot.id for plot in plots] + [table.id for table in tables])
