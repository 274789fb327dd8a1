import csv
import json
from math import pi
from pathlib import Path

import pytest
from pytest import approx

from geotech.calculators import calculate
from geotech.inputs.piles import Driving, PileRecords
from geotech.piles.driving_log import analyse_driving, record_warnings
from geotech.piles.hammer import driving_plan
from geotech.records import InputError, validate

ROOT = Path(__file__).parents[3]
HAMMER = {"ram_kn": 63.74, "drop_m": 2.5, "efficiency": 0.85, "restitution": 0.5}
SPUN_400 = next(each for each in PileRecords().catalogue if each.name == "Spun 400")
CASES = [
    case
    for case in json.loads((ROOT / "tests/data/methods.json").read_text())
    if case["method"].startswith(("pile.", "driving."))
]


def rows(path):
    lines = csv.DictReader((ROOT / path).read_text().splitlines())
    return [{key: value if key == "pile" else float(value) for key, value in row.items()} for row in lines]


def report(records, **driving):
    return analyse_driving(validate(PileRecords, {"driving": {**HAMMER, **driving}, "driving_records": records}))


@pytest.fixture(scope="module")
def stabat():
    return report(rows("projects/examples/stabat-driving-log.csv"), pile_type="Spun 600", design_load_kn=520)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["method"])
def test_the_reference_cases_pass(case):
    found = calculate(case["method"], case["inputs"])
    for key, value in case["expect"].items():
        assert getattr(found, key) == approx(value, rel=case["tolerance"])


@pytest.mark.parametrize("formula", ["hiley", "navy_mckay"])
def test_all_printed_rows_of_the_stabat_study_are_reproduced(stabat, formula):
    printed = {row["pile"]: row[formula] for row in rows("tests/data/stabat-printed-allowable-kn.csv")}
    assert len(printed) == 128
    assert {each.pile: each.allowable_kn[formula] for each in stabat.piles} == approx(printed, rel=1e-3)
    means = {name: sum(load for pile, load in printed.items() if pile.startswith(name)) / 64 for name in ("A1", "A2")}
    assert {each.group: each.allowable_kn[formula] for each in stabat.groups} == approx(means, rel=1e-3)


def test_the_outlier_and_the_weak_piles_are_named(stabat):
    printed = rows("tests/data/stabat-printed-allowable-kn.csv")
    assert stabat.outliers == ["A1-50"] and "A1-50" in stabat.warnings[0].text("id")
    assert stabat.below_design == [row["pile"] for row in printed if row["hiley"] < 520]
    assert [plot.id for plot in stabat.figures.plots] == ["driving_set", "driving_each"]


@pytest.mark.parametrize("set_mm", [0, -3])
def test_a_set_that_is_not_above_zero_is_refused(set_mm):
    with pytest.raises(InputError, match=r"set_mm.*above zero"):
        calculate("driving.gates", {"ram_kn": 60, "drop_m": 2, "efficiency": 0.8, "set_mm": set_mm})
    with pytest.raises(InputError, match=r"driving_records\[0\].set_mm.*above zero"):
        report([{"pile": "P1", "length_m": 20, "set_mm": set_mm}])


def test_a_tiny_set_is_capped_by_the_section_with_a_warning():
    blow = {**HAMMER, "set_mm": 0.2, "rebound_mm": 1, "pile_weight_kn": 40}
    capped = calculate("driving.hiley", {**blow, "section_kn": 3900})
    assert (capped.ultimate_kn, capped.warnings[0].code) == (3900, "piles.capped")
    assert calculate("driving.hiley", blow).warnings[0].code == "piles.tiny_set"
    log = report([{"pile": "P1", "length_m": 20, "set_mm": 0.2, "rebound_mm": 1}], pile_type="Spun 400")
    assert log.piles[0].ultimate_kn["hiley"] == approx(0.85 * 60_000 * pi / 4 * (0.4**2 - 0.25**2))
    assert "piles.capped" in {each.public_code for each in log.warnings}


def test_a_pile_with_no_rebound_is_not_passed_by_hiley():
    log = report([{"pile": "7", "length_m": 20, "set_mm": 8, "pile_weight_kn": 48}], design_load_kn=100)
    assert log.piles[0].passes is None and log.piles[0].allowable_kn["gates"] > 100
    assert {each.code for each in log.warnings} == {"piles.no_rebound", "piles.no_pile_type", "piles.capped:log"}


def test_a_log_says_what_it_lacks_and_doubts_sets_for_ten_blows():
    records = [{"pile": "P1", "length_m": 20, "set_mm": 120}]
    with pytest.raises(InputError, match="no weight"):
        report(records)
    with pytest.raises(InputError, match="hammer is not given"):
        analyse_driving(PileRecords(driving_records=records))
    assert record_warnings(PileRecords(driving_records=records).driving_records)[0].code == "piles.ten_blows"


def test_the_final_set_inverts_hileys_formula():
    weight, ultimate = 200 * 9.80665e-3 * 20, 4 * 700
    rebound = ultimate * 20 / (SPUN_400.area_m2 * 4700 * 60**0.5) + 5
    exact = 1000 * 0.85 * 63.74 * 2.5 * (63.74 + weight / 4) / (63.74 + weight) / ultimate - rebound / 2
    assert exact - 0.1 < driving_plan(SPUN_400, 20, 700, Driving(**HAMMER)).set_mm <= exact


def test_a_log_sets_the_weight_and_rebound_of_the_final_set(stabat):
    exact = 1000 * 0.85 * 63.74 * 2.5 * (63.74 + 132.94 / 4) / (63.74 + 132.94) / (4 * 520) - 20 / 2
    assert exact - 0.1 < stabat.plan.set_mm <= exact


def test_the_hammer_chosen_is_the_lightest_that_proves_the_load():
    assert driving_plan(SPUN_400, 20, 700).ram_kn == approx(3.5 * 9.80665)
    lighter = driving_plan(SPUN_400, 20, 700, Driving(ram_kn=2.5 * 9.80665, drop_m=2.5))
    assert lighter.set_mm is None and "piles.unproven" in {each.code for each in lighter.warnings}


def test_a_pile_that_stands_twice_in_a_log_counts_once_by_its_last_record():
    pile = {"length_m": 12, "pile_weight_kn": 30, "rebound_mm": 15}
    named = [("A-1", "", 20), ("A-2", "", 3), ("a-1", "", 2), ("A-2", "East", 4)]
    found = report([{**pile, "pile": name, "group": group, "set_mm": mm} for name, group, mm in named])
    assert [each.set_mm for each in found.piles] == [2, 3, 4]
    assert "stands 2 times in the log, with sets of 20, 2 mm" in found.warnings[0].text()
