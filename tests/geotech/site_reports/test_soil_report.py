"""The soil report's figures, against closed forms and against the designs that a comparison checks."""

import json
import math
from pathlib import Path

import pytest

from costing.comparison import compare
from geotech.inputs.ground import Borehole
from geotech.project import parse_project
from geotech.records import InputError, show
from geotech.site_reports import soil_report
from geotech.site_reports.logs import hard_ground_m, total_friction

CASES = Path(__file__).parents[2] / "data" / "cases" / "ground"
CLAY = {"top_m": 0, "bottom_m": 30, "soil": "clay", "unit_weight_kn_m3": 18, "undrained_strength_kpa": 60}
CLAY |= {"cohesion_kpa": 60, "friction_angle_deg": 30}
ON_CLAY = [{"name": "BH-1", "water_table_m": None, "layers": [CLAY]}]


def report_on(**project):
    return soil_report(parse_project(project))


def case(name):
    """Its ground, without its building."""
    given = json.loads((CASES / f"{name}.json").read_text())
    hazard = {key: value for key, value in given.get("seismic", {}).items() if key in ("ss", "s1")}
    return {"boreholes": given["boreholes"], "land": given.get("land", {}), "seismic": hazard or None}


def rows(report, id):
    return next(each.rows for section in report.sections for each in section.figures.tables if each.id == id)


def test_a_pads_bearing_on_uniform_clay_is_hansens():
    for depth, width, by_bearing, *_ in rows(report_on(boreholes=ON_CLAY), "pads_0"):
        k = depth / width if depth <= width else math.atan(depth / width)
        assert by_bearing == pytest.approx(5.1416 * 60 * (1 + 0.2 + 0.4 * k) / 3, abs=1.2)


def test_a_bored_pile_in_uniform_clay_has_the_alpha_methods_load():
    """α is 0.55 below the top 1.5 m, the base takes 9 cu, and concrete is 6 kN/m³ heavier than this clay.

    Just under that top the drained friction is less, which takes about 1% off the whole and nothing off a deeper part.
    """
    loads = {row[0]: row[4] for row in rows(report_on(boreholes=ON_CLAY), "bored_0")}
    area, friction = math.pi / 4 * 0.6**2, 0.55 * 60 * math.pi * 0.6
    assert loads[20] - loads[12] == pytest.approx(8 * (friction / 2.5 - 6 * area), abs=1)
    assert 0.98 < loads[12] / ((10.5 * friction + 9 * 60 * area) / 2.5 - 6 * area * 11) <= 1


@pytest.mark.parametrize("name", ["stiff-clay", "soft-cone", "flood"])
def test_a_pad_under_its_tabled_load_is_just_at_its_limit_in_a_design(name):
    ground = {**case(name), "seismic": None}
    depth, width, *_, load, _ = next(each for each in rows(report_on(**ground), "pads_0") if each[:2] == [1.5, 2])
    column = {"name": "A1", "x_m": 0, "y_m": 0, "loads": {"dead": {"p_kn": load - 6 * 0.5 * width**2}}}
    pad = {"name": "P", "kind": "footings", "depth_m": depth, "size_m": width, "thickness_m": 0.5, "replaced_soil_m": 0}
    (option,) = compare(parse_project({**ground, "columns": [column], "options": [pad]})).options
    used = max(each.utilisation for each in option.checks if each.family == "bearing" or each.id == "settlement.total")
    assert used == pytest.approx(1, abs=0.05)


@pytest.mark.parametrize(
    ("name", "hazard", "safe_from_m"),
    [
        ("crust-over-liquefying-sand", "liquefaction", 9),
        ("peat-logged", "peat", 9),
        ("expansive-clay", "expansive", 2.5),
    ],
)
def test_no_load_is_allowed_on_a_hazard_and_the_report_names_it_with_its_test(name, hazard, safe_from_m):
    report = report_on(**case(name))
    assert all((row[5] is None) == (row[0] < safe_from_m) for row in rows(report, "pads_0"))
    assert f"soil.hazard.{hazard}" in [each.code for each in report.warnings]
    assert f"soil.more.{hazard}" in [each.code for each in report.sections[-1].messages]
    if hazard != "expansive":
        assert all(row[0] > 5 for row in rows(report, "bored_0") if any(row[1:]))


def test_wet_sand_with_no_hazard_is_warned_of_beside_every_table():
    report = report_on(**{**case("crust-over-liquefying-sand"), "seismic": None})
    assert report.warnings[-1].code == "soil.not_screened"
    assert sum("soil.no_earthquake" in [each.code for each in one.messages] for one in report.sections) == 2


def test_a_short_hole_is_logged_and_tabled_to_its_own_end_only():
    report = report_on(**case("boring-and-short-sondir"))
    logs = report.sections[1].logs
    for index, log in enumerate(logs):
        assert log.strata[0].top_m == 0 and log.strata[-1].bottom_m == log.depth_m
        assert rows(report, f"driven_{index + 1}")[-1][0] == pytest.approx(log.depth_m - 0.1)
    assert sorted(each.depth_m for each in logs) == [8, 30] and report.sections[0].figures.drawings


def test_a_pile_on_the_lens_where_a_sondir_ends_waits_for_the_ground_below():
    assert "once the ground below 10 m is confirmed" in report_on(**case("sondir-ends-on-lens")).summary[-1].text()


def test_jhl_sums_the_sleeve_and_a_gap_adds_nothing():
    readings = [{"depth_m": z, "qc_kpa": 2000, "fs_kpa": 50} for z in (0.2, 0.4, 0.6, 0.8, 5.0)]
    assert [jhl for jhl, _ in total_friction(Borehole(name="S", cpt=readings))] == [10, 20, 30, 40, 50]


@pytest.mark.parametrize(("blows", "depth"), [([5, 55, 8, 50, 60], 8), ([5, 55, 60, 8, 9], None)])
def test_a_hard_lens_is_not_hard_ground(blows, depth):
    spt = [{"depth_m": 2 * at, "n": n} for at, n in enumerate(blows, 1)]
    assert hard_ground_m(Borehole(name="BH", spt=spt)) == depth


@pytest.mark.parametrize("readings", [{"cpt": [{"depth_m": 0.2, "qc_kpa": 900}]}, {"spt": [{"depth_m": 1, "n": 0}]}])
def test_one_reading_gives_a_report_that_allows_nothing_deeper(readings):
    report = report_on(boreholes=[{"name": "S-1", **readings}])
    assert "No pile load" in show(report.summary, "en")
    assert all(row[5] is None for row in rows(report, "pads_0") if row[0] >= 2)


def test_with_no_boreholes_it_says_so():
    with pytest.raises(InputError) as refusal:
        report_on()
    assert refusal.value.problems[0].path == ("boreholes",)
