"""The reports of driving records and of static load tests."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from pydantic import BaseModel

from geotech import __version__
from geotech.ground.model import build_profile
from geotech.inputs.job import Job
from geotech.inputs.piles import CataloguePile, Driving, DrivingFormula, LoadTest
from geotech.piles.driving import SOURCES
from geotech.piles.driving_log import analyse_driving
from geotech.piles.hammer import LOOSEST_SET_MM, DrivingPlan
from geotech.piles.load_tests import LoadTestReport, TestReading, load_test_report
from geotech.piles.pile import title_of
from geotech.records import Figures, Heading, InputError, Message, Sheet, Step, Table, say, unit_of
from geotech.records.fields import labels_of
from geotech.records.figures import Cell
from geotech.records.messages import CATALOGUE
from geotech.site_reports.records import Section, SiteReport

_SETS: dict[DrivingFormula, str] = {
    "hiley": "1000 * eta * E_h / Q_req - k / 2",
    "gates": "10 ** (2.4 - Q_req / (104.5 * sqrt(E_h)))",
    "navy_mckay": "1000 * E_h / (Q_req * (1 + 0.3 * W_p / W_r))",
    "janbu": "500 * E_h / (C_d * Q_req) - Q_req * L / (2 * A * E)",
    "enr": "1000 * W_r * h / Q_req - c",
    "enr_modified": "1000 * eta * E_h / Q_req - 2.5",
}
"""Each driving formula, solved for the set at which it gives the ultimate load `Q_req`."""
_BEFORE_THE_SET = ("E_h", "eta", "C_d", "c")
_OF_THE_SECTION = ("shape", "size_m", "wall_mm", "fc_mpa", "weight_kg_m", "allowable_kn", "source")


def driving_report(job: Job) -> SiteReport:
    """Raises InputError where the hammer is not given."""
    log, driving = analyse_driving(job), job.driving
    assert driving is not None
    section = next((each for each in job.catalogue if each.name == driving.pile_type), None)
    sections = [Section(say("site_report.pile_and_hammer"), figures=Figures(tables=_equipment(section, driving)))]
    if log.plan and driving.design_load_kn:
        sections.append(Section(say("site_report.final_set"), steps=final_set_steps(log.plan, driving.design_load_kn)))
    if log.piles:
        sections.append(Section(say("site_report.readings"), figures=log.figures))
    if log.steps:
        sections.append(Section(say("site_report.weakest"), steps=log.steps))
    named = [say("site_report.driven", pile=title_of(section), hammer=_choice(driving.hammer))] if section else []
    return SiteReport(say("site_report.driving"), [*named, *log.summary], log.warnings, sections, __version__)


def load_tests_report(job: Job) -> SiteReport:
    """Raises InputError where there is no test."""
    found = analyse_load_tests(job)
    sections = [Section(say("site_report.tests"), figures=Figures(tables=found.figures.tables))]
    for test, reading, plot in zip(job.load_tests, found.readings, found.figures.plots, strict=True):
        keys = [key for key in LoadTest.model_fields if key != "curve"]
        figures = Figures(plots=[plot], tables=[_values(say("site_report.test_pile"), test, keys), _readings(test)])
        sections.append(Section(say("site_report.test", name=test.name), figures=figures, steps=reading.steps))
    summary = [_finding(*each) for each in zip(job.load_tests, found.readings, strict=True)]
    return SiteReport(say("site_report.load_tests"), summary, found.warnings, sections, __version__)


def analyse_load_tests(job: Job) -> LoadTestReport:
    """Each test beside what its borehole predicts. Raises InputError where there is no test."""
    if not job.load_tests:
        raise InputError(say("store.no_load_tests"), ("load_tests",))
    return load_test_report(job, [build_profile(each) for each in job.boreholes if not each.is_empty])


def final_set_steps(plan: DrivingPlan, load_kn: float) -> list[Step]:
    """The plan's working, with its formula solved for the set before that set is proved."""
    if plan.set_mm is None:
        return plan.steps
    at = next(place for place, each in enumerate(plan.steps) if each.symbol == "s")
    proof = plan.steps[at + 1 :]
    known: dict[str, float] = {}
    for step in plan.steps:
        known |= step.values | ({step.symbol: step.result} if step.result is not None else {})
    sheet = Sheet(SOURCES[plan.formula], **known)
    sheet.include(each for each in proof if each.symbol in _BEFORE_THE_SET)
    sheet.note("P", load_kn, "kN", "piles.design_load")
    sheet.calc("Q_req", "FS * P", "kN", "site_report.required")
    sheet.calc("s_max", _SETS[plan.formula], "mm", "site_report.largest_set")
    sheet.source = ""
    sheet.calc("s", f"min(floor(10 * s_max) / 10, {LOOSEST_SET_MM:g})", "mm", "site_report.set_to_drive_to")
    sheet.calc("s_10", "10 * s", "mm", "site_report.ten_blows")
    sheet.remark(say("site_report.proof"))
    return [*plan.steps[:at], *sheet.steps, *(each for each in proof if each.symbol not in _BEFORE_THE_SET)]


def _equipment(section: CataloguePile | None, driving: Driving) -> list[Table]:
    hammer = _values(say("site_report.hammer"), driving, [key for key in Driving.model_fields if key != "pile_type"])
    if section is None:
        return [replace(hammer, note=say("site_report.pile_unnamed"))]
    return [_values(say("site_report.pile", pile=title_of(section)), section, _OF_THE_SECTION), hammer]


def _values(title: Message, given: BaseModel, keys: Iterable[str]) -> Table:
    """A row for each of these inputs that has a value."""
    labels = labels_of(type(given))
    rows: list[list[Cell]] = [
        [labels[key].message(), _value(key, value)] for key in keys if (value := getattr(given, key)) not in (None, "")
    ]
    return Table(title, [Heading(say("site_report.item")), Heading(say("overview.value"))], rows)


def _value(key: str, value: bool | float | str) -> Cell:
    if isinstance(value, bool):
        return value
    if isinstance(value, str):
        return value if key in ("name", "borehole", "source") else _choice(value)
    if key == "fc_mpa":
        return say("site_report.grade", fc=value)
    return say("site_report.measure", value=value, unit=unit_of(key))


def _choice(value: str) -> Message | str:
    return Message(f"choice.{value}") if f"choice.{value}" in CATALOGUE else value


def _readings(test: LoadTest) -> Table:
    headings = [
        Heading(say("site_report.number"), "", 0),
        Heading(say("piles.load"), "kN", 0),
        Heading(say("piles.settlement"), "mm", 2),
    ]
    rows: Sequence[list[Cell]] = [[at, each.load_kn, each.settlement_mm] for at, each in enumerate(test.curve, 1)]
    return Table(say("site_report.readings_of", name=test.name), headings, list(rows))


def _finding(test: LoadTest, reading: TestReading) -> Message:
    pile = {"installation": _choice(test.installation), "size": test.size_m, "length": test.length_m}
    settled_mm = max(each.settlement_mm for each in test.curve)
    code = "site_report.test:held" if reading.davisson_kn is None else "site_report.test:failed"
    loads = {"largest": reading.largest_load_kn, "failure": reading.davisson_kn}
    return say(code, name=test.name, settled=settled_mm, **pile, **loads)
