import json
from dataclasses import replace
from math import pi, radians, sin, tan

import numpy as np
import pytest
from pytest import approx

from geotech.calculators import calculate
from geotech.ground.blows import rod_factor
from geotech.ground.model import build_profile
from geotech.inputs.ground import Borehole
from geotech.piles.capacity import capacity
from geotech.piles.charts import capacity_figures
from geotech.piles.methods import RECIPES, SAND_TESTS, SCORED_TESTS
from geotech.piles.pile import Pile
from geotech.piles.resistance import Basis, resistance
from geotech.records import InputError

AREA, PERIMETER = pi * 0.04, pi * 0.4
BORED, DRIVEN = Pile("bored", "circle", 0.4), Pile("driven", "circle", 0.4)


def pile_in(borehole, installation="driven", **more):
    return calculate(
        "pile.capacity", {"installation": installation, "size_m": 0.4, "length_m": 10, "borehole": borehole, **more}
    )


def spt_log(soil, blows):
    """A log whose counts, once corrected for the length of the rods, are those asked for."""
    layer = {"top_m": 0, "bottom_m": 20, "soil": soil, "unit_weight_kn_m3": 20}
    spt = [{"depth_m": depth, "n": blows(depth) / float(rod_factor(depth))} for depth in range(1, 21)]
    return {"name": "BH-1", "water_table_m": None, "layers": [layer], "spt": spt}


def codes(found):
    return {warning.public_code for warning in found.warnings}


@pytest.mark.parametrize(
    ("using", "installation", "soil", "qc", "fs", "friction", "bearing"),
    [
        ("lcpc", "bored", "clay", 800, 40, 15, 0.40 * 800),
        ("lcpc", "driven", "clay", 1400, 50, 1400 / 40, 0.45 * 1400),
        # Half way up the step from 15 kPa at 1 MPa to 35 kPa at 1.4 MPa; and level before the step down at 12 MPa.
        ("lcpc", "driven", "clay", 1200, 50, (15 + 35) / 2, 0.45 * 1200),
        ("lcpc", "bored", "sand", 11_000, 80, 80, 0.30 * 12_000),
        ("lcpc", "bored", "clay", 7000, 200, 35, 0.45 * 7000),
        ("lcpc", "driven", "silt", 1800, 40, 1800 / 60, 0.50 * 1800),
        ("lcpc", "bored", "sand", 7000, 50, 7000 / 100, 0.40 * 7000),
        ("lcpc", "driven", "sand", 21_000, 100, 120, 0.40 * 21_000),
        ("aoki", "bored", "clay", 2100, 80, 80 / 7, 2100 / 3.5),
        ("aoki", "bored", "clay", 2100, 180, 0.06 * 2100 / 7, 2100 / 3.5),
        ("aoki", "driven", "sand", 35_000, 200, 120, 15_000),
        ("cpt_combined", "bored", "sand", 7000, 50, 70, 2800),
        ("cpt_combined", "driven", "sand", 7000, 50, (70 + 28) / 2, (3500 + 4000) / 2),
        ("schmertmann", "driven", "clay", 2500, 100, 0.5 * 100, 2500),
        ("schmertmann", "bored", "sand", 7000, 50, 0.75 * 0.83 * 50 * (10 - 1.6) / 10, 7000),
        ("direct", "bored", "sand", 7000, 50, 50, 7000),
    ],
)
def test_each_cone_method_matches_its_table_in_uniform_ground(
    sounding, using, installation, soil, qc, fs, friction, bearing
):
    found = pile_in(sounding((20, qc, fs), soil=soil), installation, using=using)
    assert (found.shaft_kn, found.base_kn) == approx((friction * PERIMETER * 10, bearing * AREA), rel=1e-3)


@pytest.mark.parametrize(
    ("using", "installation", "soil", "friction", "bearing"),
    [
        ("meyerhof", "driven", "sand", 2 * 24, 400 * 24),
        ("meyerhof", "bored", "sand", 24, 400 * 24 / 3),
        ("decourt", "driven", "clay", 90, 120 * 24),
        ("decourt", "bored", "sand", 0.5 * 90, 0.5 * 400 * 24),
        # The mean of 20 z (1.5 − 0.245 √z) over 10 m, less 0.1 for the limit of 1.2 near the surface.
        ("oneill", "bored", "sand", 2 * (75 - 0.098 * 10**2.5) - 0.135, 57.5 * 24),
        (None, "driven", "sand", (2 * 24 + 90) / 2, 400 * 24),
        (None, "bored", "sand", (45 + 2 * (75 - 0.098 * 10**2.5) - 0.135) / 2, 57.5 * 24),
    ],
)
def test_each_spt_method_matches_its_formula(using, installation, soil, friction, bearing):
    found = pile_in(spt_log(soil, lambda _: 24), installation, using=using)
    assert (found.shaft_kn, found.base_kn) == approx((friction * PERIMETER * 10, bearing * AREA), rel=1e-3)


def test_alpha_in_clay_leaves_out_the_top_of_a_bored_pile(layered):
    found = capacity(layered((20, "clay", {"undrained_strength_kpa": 60, "ocr": 50})), BORED, 0, 10, Basis())
    assert (found.shaft_kn, found.base_kn) == approx((0.55 * 60 * PERIMETER * 8.5, 9 * 60 * AREA))


def test_drained_friction_governs_in_clay_where_it_is_less(layered):
    clay = layered((20, "clay", {"undrained_strength_kpa": 150, "friction_angle_deg": 20, "ocr": 1}))
    beta = (1 - sin(radians(20))) * tan(radians(20))
    assert capacity(clay, BORED, 2, 10, Basis()).shaft_kn == approx(beta * 120 * PERIMETER * 8)


def test_beta_in_sand_and_meyerhofs_limit_on_the_base(layered):
    found = capacity(layered((20, "sand", {"friction_angle_deg": 30})), Pile("driven", "square", 0.3), 5, 10, Basis())
    assert found.shaft_kn == approx(1.4 * 0.5 * tan(radians(24)) * 150 * 1.2 * 5)
    assert found.base_kn == approx(50 * 56.7 * tan(radians(30)) * 0.09)
    assert found.allowable_kn == approx(found.ultimate_kn / 2.5)
    assert found.uplift_kn == approx(0.7 * found.shaft_kn / 2.5)


@pytest.mark.parametrize("pile", [BORED, DRIVEN])
def test_sand_near_the_surface_presses_on_a_pile_as_an_overconsolidated_one(layered, pile):
    """φ = 30° is N = 9.84, so σ'p = 185 kPa, and f = 0.5 tan 24° √(185 × 20 z) from 1 to 4 m."""
    found = capacity(layered((20, "sand", {"friction_angle_deg": 30})), pile, 1, 4, Basis())
    assert found.shaft_kn == approx(0.5 * tan(radians(24)) * (185 * 20) ** 0.5 * 2 / 3 * (8 - 1) * PERIMETER, rel=2e-3)


@pytest.mark.parametrize(("soil", "given"), [("fill", {"friction_angle_deg": 30}), ("sand", {})])
def test_fill_and_untested_sand_are_normally_consolidated(layered, soil, given):
    profile = layered((20, soil, given))
    phi = radians(profile.friction_deg[0])
    assert capacity(profile, BORED, 1, 4, Basis()).shaft_kn == approx((1 - sin(phi)) * tan(0.8 * phi) * 150 * PERIMETER)


@pytest.mark.parametrize(("friction_deg", "blows"), [(30, 10), (33, 20), (36, 31)])
@pytest.mark.parametrize("length_m", [4, 8, 16])
def test_a_bored_pile_from_an_angle_alone_carries_less_than_from_the_like_spt_but_not_far_less(
    layered, friction_deg, blows, length_m
):
    by_angle = capacity(layered((20, "sand", {"friction_angle_deg": friction_deg})), BORED, 0, length_m, Basis())
    by_spt = pile_in(spt_log("sand", lambda _: blows), "bored", length_m=length_m)
    assert 0.45 < by_angle.ultimate_kn / by_spt.ultimate_kn < 1


def test_the_minimum_path_sees_a_soft_layer_above_the_tip(sounding):
    found = pile_in(sounding((8.4, 1000, 40), (20, 9000, 60)), using="schmertmann")
    assert found.base_kn == approx((9000 + (9000 + 1000) / 2) / 2 * AREA)


def test_the_direct_formula_keeps_its_own_factors_and_warns(sounding):
    found = pile_in(sounding((20, 7000, 50)), using="direct")
    assert found.allowable_kn == approx(7000 * AREA / 3 + 500 * PERIMETER / 5)
    assert "piles.direct_formula" in codes(found)


@pytest.mark.parametrize("soil", [None, "sand"])
@pytest.mark.parametrize("missing", [(1, 9), (0, 8)], ids=["rows missing", "starts below the surface"])
def test_ground_that_the_cone_did_not_read_is_reported_and_adds_nothing(sounding, missing, soil):
    found = pile_in(sounding((20, 7000, 50), skip=missing, soil=soil), "bored")
    assert found.shaft_kn == approx(70 * PERIMETER * 2)
    assert "ground.gap" in codes(found)


def test_kg_per_cm2_read_as_mpa_is_refused(sounding):
    with pytest.raises(InputError, match="kg/cm²"):
        pile_in(sounding((8, 20_000, 800), (20, 150_000, 1500)))


@pytest.mark.parametrize("using", [None, "meyerhof", "decourt", "oneill"])
@pytest.mark.parametrize("soil", ["sand", "clay"])
def test_no_blows_at_the_tip_give_no_base(using, soil):
    found = pile_in(spt_log(soil, lambda depth: 0 if depth == 10 else 15), "bored", using=using)
    assert found.base_kn == 0 < found.shaft_kn
    assert "piles.no_blows" in codes(found)


def test_zero_sleeve_friction_and_water_above_ground_are_calculated(sounding):
    assert pile_in({**sounding((20, 7000, 0)), "water_table_m": -1}).ultimate_kn > 0.4 * 7000 * AREA


def test_a_tip_below_the_sounding_is_refused_and_one_at_its_end_is_warned_of(sounding):
    with pytest.raises(InputError, match=r"length_m.*below the investigation.*9 m"):
        pile_in(sounding((9, 7000, 50)))
    found = pile_in(sounding((10, 7000, 50)), "bored")
    assert 0 < found.base_kn < 2800 * AREA
    assert "ground.below_investigation" in codes(found)


@pytest.mark.parametrize(("using", "words"), [("meyerhof", "needs SPT readings"), ("oneill", "for bored piles")])
def test_a_method_that_does_not_apply_is_refused(sounding, using, words):
    with pytest.raises(InputError, match=words):
        pile_in(sounding((20, 7000, 50)), using=using)


@pytest.mark.parametrize("using", ["cpt_combined", "lcpc", "aoki", "schmertmann", "direct"])
def test_a_thin_hard_lens_does_not_carry_a_pile(sounding, using):
    lens = pile_in(sounding((9.4, 800, 30), (10.6, 20_000, 120), (20, 800, 30)), using=using)
    stratum = pile_in(sounding((9.4, 800, 30), (20, 20_000, 120)), using=using)
    assert lens.base_kn < 0.35 * stratum.base_kn


def test_a_shallow_sondir_hands_over_to_a_deep_spt_log(sounding):
    profile = build_profile(Borehole(**{**spt_log("sand", lambda _: 24), "cpt": sounding((6, 7000, 50))["cpt"]}))
    found = capacity(profile, DRIVEN, 0, 15, Basis("lcpc"))
    assert (found.shaft_kn, found.base_kn) == approx(((70 * 6 + (90 + 2 * 24) / 2 * 9) * PERIMETER, 400 * 24 * AREA))
    assert "piles.other_method" in codes(found)
    figures = capacity_figures(profile, DRIVEN, 0, 15, Basis())
    depth_of = {series.label.text(): series.points[-1][1] for series in figures.plots[0].series}
    assert (depth_of["LCPC"], depth_of["Décourt"], depth_of["As designed"]) == approx((6, 20, 20))
    assert [row[0].text() for row in figures.tables[0].rows] == [
        "As designed",
        "Combined SPT methods",
        "Meyerhof",
        "Décourt",
    ]


def test_rock_logged_below_a_sondir_is_not_taken_for_a_void(sounding):
    rock = {**sounding((10.6, 7000, 50)), "layers": [{"top_m": 10.6, "bottom_m": 20, "soil": "rock"}]}
    assert pile_in(rock, "bored").base_kn > 0.5 * 2800 * AREA
    assert "ground.estimated" in codes(pile_in(rock, "bored", length_m=12))


def test_each_band_of_friction_can_be_redone_from_its_own_mean_reading(sounding):
    found = pile_in(sounding((1, 300, 15), (2, 900, 40), (3, 1200, 50), (4, 2000, 140), (20, 7000, 50)), "bored")
    rows = next(step.table.rows for step in found.steps if step.table)
    by_hand = {300: 300 / 30, 900: 15, 1200: (15 + 35) / 2, 2000: 35, 7000: 7000 / 100}
    assert [row[-2] for row in rows] == approx([by_hand[round(row[3])] for row in rows])


def test_liquefying_ground_gives_nothing_in_an_earthquake(sounding):
    profile = build_profile(Borehole(**sounding((20, 7000, 50))))
    profile = replace(profile, liquefies=(profile.middle_m > 2) & (profile.middle_m < 6))
    shaken = resistance(profile, BORED, 0, [4, 10], Basis(quake=True))
    assert shaken.shaft_kn == approx([70 * PERIMETER * 2, 70 * PERIMETER * 6])
    assert shaken.base_kn == approx([0, 2800 * AREA])
    assert resistance(profile, BORED, 0, 10, Basis()).shaft_kn == approx(70 * PERIMETER * 10)


@pytest.mark.parametrize("pile", [BORED, Pile("driven", "square", 0.3)])
@pytest.mark.parametrize("using", [None, *RECIPES])
def test_the_working_of_one_length_agrees_with_the_whole_profile(sounding, pile, using):
    cone = sounding((3, 500, 25), (5, 9000, 70), (8, 2000, 90), skip=(1, 2))["cpt"]
    borehole = {**spt_log("clay", lambda depth: 40 if depth in (12, 13) else depth), "cpt": cone}
    borehole["layers"] = [
        {"top_m": 0, "bottom_m": 3, "soil": "clay", "undrained_strength_kpa": 20},
        {"top_m": 8, "bottom_m": 20, "soil": "sand", "friction_angle_deg": 33},
    ]
    profile, basis = build_profile(Borehole(**borehole)), Basis(using, calibration=0.9)
    tips = np.linspace(1.7, 20, 9)
    whole = resistance(profile, pile, 1.1, tips, basis)
    for index, tip in enumerate(tips):
        one = capacity(profile, pile, 1.1, tip, basis)
        for key in ("shaft_kn", "base_kn", "allowable_kn", "uplift_kn"):
            assert getattr(one, key) == approx(getattr(whole, key)[index], abs=1e-6)
        rows = next(step.table.rows for step in one.steps if step.table)
        assert 0.9 * pile.perimeter_m * sum(row[-1] for row in rows) == approx(one.shaft_kn)
        assert not any("piles." in step.label.text("id") for step in one.steps)


@pytest.mark.parametrize("using", [None, *(name for name, recipe in RECIPES.items() if recipe.score)])
def test_the_scores_shown_are_those_on_the_load_tests(outside, using):
    in_sand = using == "alpha_beta"
    tests = json.loads(outside("driven_piles_in_sand.json" if in_sand else "pile_load_tests.json").read_text())
    found = [(calculate("pile.capacity", {**test["inputs"], "using": using}), test["measured_kn"]) for test in tests]
    ratios = np.array([each.ultimate_kn / measured for each, measured in found])
    median, cov = np.median(ratios), ratios.std(ddof=1) / ratios.mean()
    unsafe = sum(each.allowable_kn > measured for each, measured in found)
    assert len(tests) == (SAND_TESTS if in_sand else SCORED_TESTS)
    assert (median, cov, unsafe) == approx(tuple(RECIPES[using or "cpt_combined"].score), abs=0.006)
    assert using or (0.8 <= median <= 1.15 and cov <= 0.35 and unsafe == 0)
