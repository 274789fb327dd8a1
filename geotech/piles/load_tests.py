"""Static load tests beside the prediction, and the factor by which they calibrate a site."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from geotech.ground.profile import Profile
from geotech.inputs.piles import CapacityMethod, Installation, LoadTest, PileRecords
from geotech.piles.load_curve import Reading, chin_line, davisson_kn, first_loading, mazurkiewicz_kn
from geotech.piles.pile import Pile
from geotech.piles.resistance import Basis, deepest_tip_m, embedded, resistance
from geotech.piles.settlement import load_settlement
from geotech.records import Figures, Heading, InputError, Message, Plot, Series, Sheet, Step, Table, Worked, say
from geotech.records.figures import Cell

MOST_CALIBRATION = 1.5


@dataclass(frozen=True)
class TestReading:
    """Every load is ultimate. `ratio` is measured over predicted, as calibration takes it."""

    name: str
    borehole: str | None
    largest_load_kn: float
    davisson_kn: float | None
    chin_kn: float | None
    mazurkiewicz_kn: float | None
    predicted_kn: float | None
    ratio: float | None
    steps: list[Step]


@dataclass(frozen=True, kw_only=True)
class Calibration(Worked):
    factor: float


@dataclass(frozen=True)
class LoadTestReport:
    readings: list[TestReading]
    figures: Figures
    warnings: list[Message]


def calibration(
    job: PileRecords, profiles: Sequence[Profile], installation: Installation, using: CapacityMethod | None = None
) -> Calibration:
    """The worst test governs. A shortfall counts in full, and a surplus only in part: n / (n + 1) of it for n tests."""
    sheet, warnings, names = Sheet(), [], []
    for index, test in enumerate(job.load_tests):
        if not (test.calibrates and test.installation == installation):
            continue
        reading = _read(test, *_prediction(index, test, profiles, using))
        if reading.ratio is None:
            warnings.append(say("piles.test_unpredicted", name=test.name))
            continue
        names.append(test.name)
        sheet.note(f"r_{len(names)}", reading.ratio, "", say("piles.test_ratio_of", name=test.name))
    if not names:
        return Calibration(factor=1.0, warnings=warnings)
    sheet.let(n=len(names))
    sheet.note("r", min(step.result or 0.0 for step in sheet.steps), "", "piles.least_ratio")
    factor = sheet.calc("k_t", f"min(r, 1 + (r - 1) * n / (n + 1), {MOST_CALIBRATION})", "", "piles.calibration")
    warnings.append(say("piles.calibrated", factor=factor, tests=names, installation=say(f"choice.{installation}")))
    return Calibration(factor=factor, steps=sheet.steps, warnings=warnings)


def load_test_report(job: PileRecords, profiles: Sequence[Profile]) -> LoadTestReport:
    readings, plots, warnings = [], [], []
    for index, test in enumerate(job.load_tests):
        profile, predicted = _prediction(index, test, profiles, None)
        readings.append(reading := _read(test, profile, predicted))
        plots.append(_plot(index, test, profile))
        if reading.davisson_kn is None:
            warnings.append(say("piles.test_not_failed", name=test.name, load=reading.largest_load_kn))
        if predicted is None and not test.calibrates:
            warnings.append(say("piles.test_unpredicted", name=test.name))
    for installation in dict.fromkeys(test.installation for test in job.load_tests):
        warnings += calibration(job, profiles, installation).warnings
    rows: list[list[Cell]] = [
        [
            each.name,
            each.borehole,
            each.largest_load_kn,
            each.davisson_kn,
            each.chin_kn,
            each.mazurkiewicz_kn,
            each.predicted_kn,
            each.ratio,
            test.calibrates,
        ]
        for test, each in zip(job.load_tests, readings, strict=True)
    ]
    headings = [
        Heading(say("piles.pile")),
        Heading(say("piles.borehole")),
        Heading(say("piles.largest_load"), "kN", 0),
        *(Heading(name, "kN", 0) for name in ("Davisson", "Chin", "Mazurkiewicz", say("piles.predicted"))),
        Heading(say("piles.test_ratio"), "", 2),
        Heading(say("piles.calibrates")),
    ]
    tables = (
        [Table(say("piles.tests_table"), headings, rows, "load_tests", note=say("piles.tests_note"))] if rows else []
    )
    return LoadTestReport(
        readings, Figures(plots=plots, tables=tables, for_client=[each.id for each in tables]), warnings
    )


def _pile(test: LoadTest) -> Pile:
    return Pile(test.installation, test.shape, test.size_m)


def _readings(test: LoadTest) -> list[Reading]:
    return [(each.load_kn, each.settlement_mm) for each in test.curve]


def _rigidity_kn(test: LoadTest) -> float:
    return 1000 * test.modulus_mpa * (test.area_m2 or _pile(test).base_area_m2)


def _offset_line(test: LoadTest) -> tuple[Sheet, float, float]:
    sheet = Sheet("Davisson (1972)", D=test.size_m, L=test.length_m, EA=_rigidity_kn(test))
    offset = sheet.calc("x", "3.81 + 1000 * D / 120", "mm", "piles.offset")
    return sheet, offset, sheet.calc("c", "1000 * L / EA", "mm/kN", "piles.elastic_slope")


def _prediction(
    index: int, test: LoadTest, profiles: Sequence[Profile], using: CapacityMethod | None
) -> tuple[Profile | None, float | None]:
    """With no borehole named, the one that promises most, since that calibrates least. A test is too brief for drag."""
    named = [profile for profile in profiles if test.borehole in (None, profile.name)]
    if test.borehole and not named:
        unknown = say("input.choice", value=test.borehole, allowed=[profile.name for profile in profiles])
        raise InputError(unknown, ("load_tests", index, "borehole"))
    pile, tips = _pile(test), np.array([test.head_m + test.length_m])
    found = {}
    for profile in named:
        if tips[0] <= deepest_tip_m(profile) + 1e-6:
            shaft = embedded(profile, pile, using, False).shaft_kn(test.head_m, test.head_m, tips)
            found[profile] = float((shaft + resistance(profile, pile, test.head_m, tips, Basis(using)).base_kn)[0])
    best = max(found, key=found.__getitem__, default=None)
    return (best, found[best]) if best and found[best] > 0 else (None, None)


def _read(test: LoadTest, profile: Profile | None, predicted_kn: float | None) -> TestReading:
    curve = first_loading(_readings(test))
    loads, settlements = np.array(curve.steps).T
    sheet, offset, elastic = _offset_line(test)
    largest = sheet.note("Q_max", loads.max(), "kN", "piles.largest_load")
    to_the_end = np.array(curve.to_failure)
    if (davisson := davisson_kn(to_the_end[:, 0], to_the_end[:, 1], offset, elastic)) is not None:
        sheet.note("Q_D", davisson, "kN", "piles.davisson", "Davisson (1972)")
    chin = None
    # A pile that has passed its peak leaves nothing to extrapolate.
    is_past_peak = davisson is not None and bool(curve.sinking)
    if not is_past_peak and (line := chin_line(loads, settlements)):
        sheet.note("C_1", line[0], "1/kN", "piles.chin_slope", "Chin (1970)")
        chin = sheet.calc("Q_C", "1 / C_1", "kN", "piles.chin", "Chin (1970)")
    if (mazurkiewicz := largest if is_past_peak else mazurkiewicz_kn(loads, settlements)) is not None:
        sheet.note("Q_M", mazurkiewicz, "kN", "piles.mazurkiewicz", "Mazurkiewicz (1972)")
    ratio = None
    if predicted_kn:
        sheet.note("Q_u", predicted_kn, "kN", "piles.predicted")
        # A pile that did not fail proves its largest load. It lowers the prediction only if it was heading lower.
        unfailed = "max(Q_max, min(Q_M, Q_u)) / Q_u" if mazurkiewicz else "max(Q_max / Q_u, 1)"
        sheet.source = ""
        ratio = sheet.calc("r", unfailed if davisson is None else "Q_D / Q_u", "", "piles.test_ratio")
    borehole = profile.name if profile else None
    return TestReading(test.name, borehole, largest, davisson, chin, mazurkiewicz, predicted_kn, ratio, sheet.steps)


def _plot(index: int, test: LoadTest, profile: Profile | None) -> Plot:
    _, offset, elastic = _offset_line(test)
    furthest = 1.1 * max(each.load_kn for each in test.curve)
    series = [
        Series(say("piles.measured"), [(0.0, 0.0), *_readings(test)]),
        Series(say("piles.davisson_line"), [(0.0, offset), (furthest, offset + elastic * furthest)], "dashed"),
    ]
    used = first_loading(_readings(test)).steps[1:]
    if len(used) < sum(each.load_kn > 0 for each in test.curve):
        series.append(Series(say("piles.first_loading"), used, "points"))
    if profile:
        curve = load_settlement(
            profile, _pile(test), test.head_m, test.head_m + test.length_m, _rigidity_kn(test), Basis()
        )
        series.append(Series(say("piles.predicted"), curve.points, "dashed"))
    axes = Heading(say("piles.load"), "kN"), Heading(say("piles.settlement"), "mm")
    return Plot(f"load_test_{index + 1}", say("piles.test_plot", name=test.name), *axes, series, y_down=True)
