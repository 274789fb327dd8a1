import pytest

from geotech.piles.driving import SOURCES
from geotech.piles.driving_log import analyse_driving
from geotech.project import parse_project
from geotech.site_reports import driving_report, load_tests_report

DRIVING = {"ram_kn": 45, "drop_m": 2, "pile_type": "Spun 500", "length_m": 18, "design_load_kn": 500}


@pytest.mark.parametrize("formula", SOURCES)
def test_the_final_set_that_is_derived_is_the_one_that_trial_finds(formula):
    job = parse_project({"driving": {**DRIVING, "formula": formula}})
    report = driving_report(job)
    derived = {each.symbol: each.result for each in report.sections[1].steps}
    assert derived["s"] == analyse_driving(job).plan.set_mm and derived["Q_a"] >= 500
    assert "Spun 500" in report.summary[0].text()


def test_a_load_test_names_its_pile_and_lists_every_reading_as_taken():
    curve = [(0, 0), (400, 2), (0, 0.5), (400, 2.2), (800, 6)]
    test = {"name": "TP-7", "installation": "bored", "size_m": 0.4, "length_m": 10}
    test["curve"] = [{"load_kn": load, "settlement_mm": mm} for load, mm in curve]
    report = load_tests_report(parse_project({"load_tests": [test]}))
    assert report.summary[0].text().startswith("TP-7 (bored, 0.4 m × 10 m) was loaded to 800 kN and settled 6.0 mm")
    assert [tuple(row[1:]) for row in report.sections[1].figures.tables[1].rows] == curve
