import json
from math import pi

import pytest
from pytest import approx

from geotech.ground.model import build_profile
from geotech.inputs.ground import Borehole
from geotech.inputs.piles import PileRecords
from geotech.piles.load_tests import calibration, load_test_report
from geotech.records import InputError, validate

PREDICTED = 70 * pi * 0.4 * 10 + 2800 * pi * 0.04


def static_test(curve, **more):
    readings = [{"load_kn": load, "settlement_mm": settlement} for load, settlement in curve]
    return {
        "name": "T1",
        "installation": "bored",
        "size_m": 0.4,
        "length_m": 10,
        "calibrates": True,
        "curve": readings,
        **more,
    }


def plunging(share, **more):
    return static_test([(share * PREDICTED / 2, 1), (share * PREDICTED, 3), (share * PREDICTED, 40)], **more)


def job(*tests):
    return validate(PileRecords, {"load_tests": list(tests)})


@pytest.fixture
def profiles(sounding):
    return [build_profile(Borehole(**sounding((20, 7000, 50))))]


def test_chin_finds_a_hyperbolas_limit_and_mazurkiewicz_an_exponentials():
    hyperbola = static_test([(1500 * s / (4 + s), s) for s in range(1, 9)])
    exponential = static_test([(1500 * (1 - 0.8**s), s) for s in range(1, 9)], name="T2")
    first, second = load_test_report(job(hyperbola, exponential), []).readings
    assert (first.chin_kn, second.mazurkiewicz_kn) == approx((1500, 1500))
    assert first.davisson_kn is None


def test_an_unloading_cycle_changes_no_reading():
    curve = [(400, 2), (800, 6), (1000, 12), (1100, 30)]
    cycled = [*curve[:2], (400, 5), (0, 2), (400, 4), *curve[2:], (0, 22)]
    plain, found = (load_test_report(job(static_test(each)), []).readings for each in (curve, cycled))
    assert found == plain


def test_a_straight_line_is_not_extrapolated():
    reading = load_test_report(job(static_test([(100, 0.5), (200, 1), (300, 1.5)])), []).readings[0]
    assert (reading.davisson_kn, reading.chin_kn, reading.mazurkiewicz_kn) == (None, None, None)


def test_davisson_agrees_with_the_published_curves(outside):
    for case in json.loads(outside("pile_load_tests.json").read_text()):
        pile = {"size_m": case["inputs"]["size_m"], "length_m": case["total_length_m"], "area_m2": 0.2}
        test = static_test(case["curve_kn_mm"], **pile, modulus_mpa=case["axial_stiffness_mn"] / 0.2)
        assert load_test_report(job(test), []).readings[0].davisson_kn == approx(case["measured_kn"], rel=0.02)


@pytest.mark.parametrize(
    ("shares", "factor"), [([0.7], 0.7), ([1.4], 1.2), ([1.3, 1.6], 1.2), ([1.5, 0.9], 0.9), ([3], 1.5)]
)
def test_a_shortfall_counts_in_full_and_a_surplus_in_part(profiles, shares, factor):
    found = calibration(job(*(plunging(share, name=str(share)) for share in shares)), profiles, "bored")
    assert found.factor == approx(factor)
    assert found.warnings[0].code == "piles.calibrated"


def test_only_a_chosen_test_of_the_same_installation_calibrates(profiles):
    assert calibration(job(plunging(0.5)), profiles, "driven").factor == 1
    assert calibration(job(plunging(0.5, calibrates=False)), profiles, "bored").factor == 1
    deep = calibration(job(plunging(0.5, length_m=25)), profiles, "bored")
    assert (deep.factor, deep.warnings[0].code) == (1, "piles.test_unpredicted")


def test_a_proof_test_that_stayed_elastic_neither_raises_nor_lowers(profiles):
    report = load_test_report(job(static_test([(200, 1), (400, 2), (600, 3)])), profiles)
    assert (report.readings[0].predicted_kn, report.readings[0].ratio) == approx((PREDICTED, 1))
    assert len(report.figures.plots[0].series) == 3


def test_an_unknown_borehole_is_refused(profiles):
    with pytest.raises(InputError, match=r"load_tests\[0\].borehole.*S-1"):
        calibration(job(plunging(1, borehole="S-9")), profiles, "bored")


ELASTIC = [(100, 0.5), (200, 1.05), (300, 1.65), (400, 2.3), (500, 3), (600, 3.8)]
HYPERBOLA = [(1500 * s / (4 + s), s) for s in range(1, 9)]


def read(curve, profiles=()):
    return load_test_report(job(static_test(curve)), profiles).readings[0]


def test_a_gauge_that_lags_as_the_load_is_let_off_does_not_lower_the_site(profiles):
    found = read([*ELASTIC, (300, 3.81), (0, 1)], profiles)
    assert found == read(ELASTIC, profiles)
    assert (found.davisson_kn, found.chin_kn, found.ratio) == (None, None, approx(1))


@pytest.mark.parametrize("held", [HYPERBOLA[-1:], HYPERBOLA])
@pytest.mark.parametrize("drift", [0, 0.004, 0.03])
def test_a_held_load_is_one_point_at_the_end_of_its_hold(held, drift):
    curve = []
    for load, end in HYPERBOLA:
        early = [(load * (1 - drift * (step % 2)), end - 0.4 + 0.1 * step) for step in range(4)]
        curve += [*early * ((load, end) in held), (load, end)]
    assert read(curve).chin_kn == approx(1500)
    assert read(curve) == read(HYPERBOLA)


def test_reloading_that_settles_a_little_further_is_not_first_loading():
    assert read([*HYPERBOLA[:4], (0, 2), (400, 3.4), (750, 4.3), *HYPERBOLA[4:]]) == read(HYPERBOLA)


@pytest.mark.parametrize("after", [[(570, 9), (550, 40)], [(0, 1), (590, 30)]])
def test_a_pile_that_sinks_on_under_less_load_has_failed_at_its_peak(after):
    found = read([*ELASTIC, *after])
    assert (found.davisson_kn, found.chin_kn, found.mazurkiewicz_kn) == (600, None, 600)


def test_one_step_of_load_and_its_unloading_are_read_and_not_extrapolated():
    found = read([(600, 3.8), (300, 3.81), (0, 1)])
    assert (found.largest_load_kn, found.chin_kn, found.mazurkiewicz_kn) == (600, None, None)
