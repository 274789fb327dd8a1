import pytest
from pytest import approx

from geotech.calculators import calculate
from geotech.records import InputError
from geotech.records.method import METHODS

SAND = {"unit_weight_kn_m3": 18, "friction_angle_deg": 30}
BLOCK = {**SAND, "height_m": 3, "top_width_m": 2, "base_width_m": 2, "base_friction_deg": 30}
"""A plain block: it weighs 132 kN/m, and the thrust is 27 kN/m at 1 m."""


def test_water_adds_its_pressure_and_buoys_the_soil():
    wet = {"retained_height_m": 3, "water_table_m": 0, "saturated_unit_weight_kn_m3": 20, "surcharge_kpa": 12}
    found = calculate("wall.basement", {**SAND, **wet})
    foot = (20 - 9.81) + 3 * 9.81
    assert (found.shear_kn_m, found.moment_knm_m) == (approx(1.5 * foot + 12), approx(1.5 * foot + 18))


def test_a_propped_wall_has_the_closed_form_forces():
    found = calculate("wall.basement", {**SAND, "retained_height_m": 4, "pressure": "at_rest", "support": "propped"})
    assert (found.prop_kn_m, found.moment_knm_m) == (approx(36 * 4 / 10), approx(36 * 16 / 15))
    assert found.span_moment_knm_m == approx(0.0298 * 36 * 16, rel=0.002)


def test_a_wall_that_rises_above_the_soil_agrees_with_summed_point_loads():
    inputs = {**SAND, "retained_height_m": 2, "wall_height_m": 4, "surcharge_kpa": 9, "support": "propped"}
    heights = [(index + 0.5) / 500 for index in range(1000)]
    prop = sum((6 * (2 - z) + 3) / 500 * z**2 * (12 - z) / 128 for z in heights)
    assert calculate("wall.basement", inputs).prop_kn_m == approx(prop, rel=1e-5)


@pytest.mark.parametrize(
    ("ground", "resistance"),
    [
        ({}, 132 * 3**-0.5),
        ({"base_friction_deg": 0, "base_cohesion_kpa": 30}, 40),
        ({"base_cohesion_kpa": 30, "passive_depth_m": 1}, 132 * 3**-0.5 + 40 + 27),
    ],
)
def test_a_gravity_wall_slides_by_the_soil_under_it(ground, resistance):
    found = calculate("wall.gravity", {**BLOCK, **ground})
    assert found.fs_sliding == approx(resistance / 27)
    assert found.passes == (resistance / 27 >= 1.5)
    assert (found.fs_overturning, found.max_kpa, found.min_kpa) == approx((132 / 27, 66 + 40.5, 66 - 40.5))


def test_a_heel_may_lift_on_rock_alone():
    narrow = {**BLOCK, "top_width_m": 1.3, "base_width_m": 1.3}
    found = calculate("wall.gravity", {**narrow, "on_rock": True})
    assert found.passes and found.max_kpa == approx(2 * 85.8 / (3 * (0.65 - 27 / 85.8)))
    assert not calculate("wall.gravity", narrow).passes
    assert not calculate("wall.gravity", {**BLOCK, "allowable_bearing_kpa": 100}).passes


@pytest.mark.parametrize(
    ("changes", "cure"), [({"top_width_m": 0.5, "base_width_m": 0.5}, "Widen"), ({"slope_deg": 35}, "Flatten")]
)
def test_a_wall_that_cannot_stand_says_what_to_change(changes, cure):
    with pytest.raises(InputError, match=cure):
        calculate("wall.gravity", {**BLOCK, **changes})


def test_a_stem_gets_bars_for_its_factored_moment():
    example = METHODS["wall.cantilever"].example
    found = calculate("wall.cantilever", example)
    assert found.stem_moment_knm_m == approx(1.6 * (6 * 64 / 6 + 10 / 3 * 8))
    assert (found.bar_diameter_mm, found.bar_spacing_mm) == (19, 225)  # 1,260 mm²/m for the 1,167 needed
    thin = calculate("wall.cantilever", {**example, "stem_top_m": 0.15, "stem_base_m": 0.15})
    assert not thin.passes and "Thicken" in thin.warnings[0].text()


def test_a_surcharge_over_a_long_heel_adds_to_the_pressure_but_not_to_the_safety():
    wall = {"stem_height_m": 2.5, "stem_top_m": 0.5, "stem_base_m": 0.5, "base_thickness_m": 0.5, "toe_m": 0}
    soil = {
        "unit_weight_kn_m3": 20,
        "concrete_unit_weight_kn_m3": 20,
        "friction_angle_deg": 30,
        "base_friction_deg": 30,
    }
    found = calculate("wall.cantilever", {**wall, **soil, "base_width_m": 5, "surcharge_kpa": 30})
    # An even block of 300 kN, turned by 30 + 45 kNm. The surcharge is 135 kN, 0.25 m behind the middle.
    assert found.fs_overturning == approx(300 * 2.5 / 75)
    assert found.max_kpa == approx(435 / 5 + (75 - 135 * 0.25) / (25 / 6))


def test_a_use_with_no_parking_rate_asks_for_one():
    hotel = {"use": "hotel", "gross_floor_area_m2": 1000}
    with pytest.raises(InputError, match="area_per_car_m2"):
        calculate("parking.demand", hotel)
    assert calculate("parking.demand", {**hotel, "area_per_car_m2": 150}).cars_required == 7
