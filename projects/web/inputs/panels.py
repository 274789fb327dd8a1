"""What is drawn beside a form as the user types, and in the preview of an import."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from django.core.cache import caches
from django.template.loader import render_to_string

from geotech.ground.model import build_profile
from geotech.inputs.ground import Borehole
from geotech.inputs.loads import KNOWN_CASES
from geotech.inputs.piles import LoadTest
from geotech.loads.takedown import TakenDown
from geotech.project import Project
from geotech.records import Heading, InputError, Message, Plot, Series, Table, say
from geotech.records.fields import labels_of
from geotech.records.figures import Cell
from geotech.site.model import build_site
from geotech.site.overview import profile_figures
from projects.language import current_language
from projects.reports.drawings import columns_drawing
from projects.reports.restating import restated
from projects.services.digests import digest
from projects.units import SI, Units

_TOTALLED = {"p_kn": "ΣP", "vx_kn": "ΣVx", "vy_kn": "ΣVy"}


def case_title(name: str) -> Message | str:
    return Message(f"choice.{name}") if name in KNOWN_CASES else name


def ground(boreholes: Sequence[Borehole], units: Units = SI, *, in_full: bool = True) -> str:
    drawn_from = [[each.model_dump_json(exclude_unset=True) for each in boreholes], units, in_full]
    return _remembered(drawn_from, lambda: _ground(boreholes, units, in_full))


def plan(data: Mapping[str, Any], units: Units | None = None) -> str:
    """`data` is in a project file's terms. With `units`, the total of each load case is given too."""
    placed = [each for each in data.get("columns", []) if "x_m" in each and "y_m" in each]
    if not placed:
        return _panel(empty=say("workspace.no_plan")) if units else ""
    shown = {
        "columns": [{key: value for key, value in each.items() if key != "loads"} for each in placed],
        "boreholes": [{key: each.get(key) for key in ("name", "x_m", "y_m")} for each in data.get("boreholes", [])],
        "land": data.get("land"),
    }
    drawn = _remembered(shown, lambda: _panel(drawings=[columns_drawing(shown)], project=shown))
    return drawn + (_panel(tables=[restated(_totals(placed), units)]) if units else "")


def takedown(made: TakenDown, units: Units) -> str:
    data = {"columns": [each.model_dump(exclude_unset=True) for each in made.columns]}
    labels = [say("workspace.slab"), say("workspace.beams"), say("workspace.column_size")]
    sizes = [f"{made.slab_mm:g}", f"{made.beam_width_mm:g} × {made.beam_depth_mm:g}", f"{made.column_mm:g}"]
    rows: list[list[Cell]] = [[label, size] for label, size in zip(labels, sizes, strict=True)]
    headings = [Heading(say("workspace.member")), Heading(say("workspace.size"), "mm")]
    return plan(data, units) + _panel(tables=[Table(say("workspace.first_sizes"), headings, rows)])


def earthquake(job: Project) -> str:
    """It needs the ground and the columns too, and says so."""
    if job.seismic is None:
        return ""
    try:
        job.refuse_incomplete()
        loads = build_site(job).loads
    except InputError as error:
        return _panel(warnings=[each.message for each in error.problems])
    return _panel(plots=loads.earthquake.plots if loads.earthquake else [], warnings=loads.warnings)


def load_tests(tests: Sequence[LoadTest], units: Units = SI) -> str:
    labels = labels_of(type(tests[0].curve[0]))
    axes = Heading(labels["load_kn"].message(), "kN"), Heading(labels["settlement_mm"].message(), "mm")
    curves = [Series(test.name, [(each.load_kn, each.settlement_mm) for each in test.curve]) for test in tests[:6]]
    return _panel(plots=[restated(Plot("curve", say("workspace.load_curve"), *axes, curves, y_down=True), units)])


def _ground(boreholes: Sequence[Borehole], units: Units, in_full: bool) -> str:
    try:
        profiles = [build_profile(each) for each in boreholes if not each.is_empty]
    except InputError as error:
        return _panel(warnings=[each.message for each in error.problems])
    if not profiles:
        return _panel(empty=say("workspace.no_profile")) if in_full else ""
    figures = restated(profile_figures(profiles), units)
    if not in_full:
        return _panel(drawings=figures.drawings)
    warnings = [warning for profile in profiles for warning in profile.warnings]
    return _panel(drawings=figures.drawings, plots=figures.plots, warnings=warnings, folded=figures.tables)


def _remembered(drawn_from: Any, draw: Callable[[], str]) -> str:
    """Drawing takes most of a page's time, and most edits change nothing that is drawn."""
    key = f"panel:{current_language()}:{digest(drawn_from)}"
    return str(caches["template_fragments"].get_or_set(key, draw, timeout=None))


def _totals(columns: Sequence[Mapping[str, Any]]) -> Table:
    """An earthquake's vertical loads add up to nothing, so where there are shears they are totalled too."""
    loads = defaultdict(list)
    for column in columns:
        for case, load in column.get("loads", {}).items():
            loads[case].append(load)
    totals = {key: [sum(each.get(key, 0) for each in same) for same in loads.values()] for key in _TOTALLED}
    keys = [key for key in _TOTALLED if key == "p_kn" or any(round(each, 1) for each in totals[key])]
    rows: list[list[Cell]] = [[case_title(case), *(totals[key][at] for key in keys)] for at, case in enumerate(loads)]
    headings = [Heading(say("workspace.case")), *(Heading(_TOTALLED[key], "kN", 1) for key in keys)]
    return Table(say("workspace.totals", count=len(columns)), headings, rows)


def _panel(**context: Any) -> str:
    return render_to_string("workspace/_panel.html", context).strip()
