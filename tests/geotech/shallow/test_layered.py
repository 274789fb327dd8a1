import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from geotech.ground.model import build_profile
from geotech.inputs.ground import Borehole
from geotech.shallow.base import Base, BaseLoads
from geotech.shallow.bearing import hansen
from geotech.shallow.layered import bearing_utilisation, check_bearing, ultimate_pressure
from geotech.shallow.stability import check_buoyancy, check_overturning, check_sliding, stability_utilisation

SAND = {"soil": "sand", "friction_angle_deg": 36, "cohesion_kpa": 0}
SOFT = {"soil": "clay", "undrained_strength_kpa": 20}


def ground(*layers, water=None):
    """Each layer is its bottom and its soil, and weighs 18 kN/m³."""
    tops = [0, *(bottom for bottom, _ in layers)]
    weights = {"unit_weight_kn_m3": 18, "saturated_unit_weight_kn_m3": 18}
    logged = [
        {"top_m": top, "bottom_m": bottom, **weights, **soil} for top, (bottom, soil) in zip(tops, layers, strict=False)
    ]
    return build_profile(Borehole(name="B", water_table_m=water, layers=logged))


def loads(vertical, along_x=0.0, along_y=0.0, push_x=0.0, push_y=0.0, increase=1.0):
    return BaseLoads(["D"], *np.array([[vertical], [along_x], [along_y], [push_x], [push_y]], dtype=float), increase)


@pytest.mark.parametrize("water", [None, 2, 0])
def test_one_sand_gives_hansens_formula(water):
    found = check_bearing(ground((60, SAND), water=water), Base(3, 4, 1.5), loads(3000), 1, "F")
    plain = hansen(
        width_m=3, length_m=4, depth_m=1.5, cohesion_kpa=0, friction_angle_deg=36, unit_weight_kn_m3=18,
        water_table_m=water, wide_footing_reduction=True,
    )  # fmt: skip
    assert found.capacity == approx(plain.ultimate_kpa)


def test_soft_clay_is_governed_undrained():
    expected = 20 * (math.pi + 2) * (1 + 0.2 + 0.4 / 2) + 18
    assert ultimate_pressure(ground((60, SOFT)), Base(2, 2, 1)) == approx(expected)


def test_clay_with_little_drained_strength_is_governed_drained():
    stiff = {"soil": "clay", "undrained_strength_kpa": 200, "cohesion_kpa": 0, "friction_angle_deg": 20}
    expected = 0.5 * 18 * 2 * 2.948 * 0.6
    assert ultimate_pressure(ground((60, stiff)), Base(2, 2, 0)) == approx(expected, rel=1e-3)


def test_a_soft_layer_under_sand_is_checked_under_the_spread_load():
    net_on_clay = 20 * (math.pi + 2) * (1 + 0.2 + 0.4 * 2 / 3)
    assert ultimate_pressure(ground((2, SAND), (60, SOFT)), Base(2, 2, 1)) == approx(18 + net_on_clay * 9 / 4)


def test_a_thin_soft_layer_squeezes_rather_than_shears():
    thin = {**SOFT, "cohesion_kpa": 20, "friction_angle_deg": 25}
    profile = ground((2, thin), (100, SAND))
    assert ultimate_pressure(profile, Base(30, 30, 1)) == approx(18 + 20 * (math.pi + 1 + 30 / 3))
    assert "squeezing" in check_bearing(profile, Base(30, 30, 1), loads(1e4), 3, "F").remark.text()


def test_many_thin_soft_layers_do_not_each_squeeze():
    layers = [(0.5 * i, {**SOFT, "undrained_strength_kpa": 28 if i % 2 else 20}) for i in range(1, 81)]
    assert ultimate_pressure(ground(*layers), Base(20, 20, 2)) < 36 + 1.1 * 24 * (math.pi + 2) * 1.24


def test_replaced_soil_spreads_the_load_but_weighs_more():
    net_on_clay = 20 * (math.pi + 2) * (1 + 0.2 + 0.4 * 2 / 3) - (19 - 18)
    assert ultimate_pressure(ground((60, SOFT)), Base(2, 2, 1, replaced_m=1)) == approx(18 + net_on_clay * 9 / 4)


def test_an_eccentricity_past_the_edge_fails_and_says_why():
    found = check_bearing(ground((60, SAND)), Base(2, 2, 1), loads(100, along_x=1.2), 3, "F")
    assert not found.passes
    assert "no effective width" in found.remark.text()


def test_a_base_that_the_water_lifts_fails():
    assert not check_bearing(ground((60, SAND), water=0), Base(10, 10, 3), loads(2000), 3, "F").passes


def test_liquefied_sand_bears_next_to_nothing_in_an_earthquake_alone():
    firm = ground((60, SAND), water=0)
    lost = firm.bottom_m <= 6
    loose = replace(firm, liquefies=lost, pore_pressure_ratio=1.0 * lost, residual_ratio=0.08 * lost)
    assert check_bearing(loose, Base(3, 3, 1), loads(1000), 3, "F").passes
    shaken = check_bearing(loose, Base(3, 3, 1), loads(1000, increase=1.3), 3, "F")
    assert not shaken.passes
    assert "liquefies" in shaken.remark.text()
    assert check_bearing(loose, Base(3, 3, 1, replaced_m=5), loads(1000, increase=1.3), 3, "F").passes


@given(
    sides=st.tuples(st.floats(1, 30), st.floats(1, 30)),
    depth=st.floats(0, 4),
    replaced=st.sampled_from([0, 1]),
    shares=st.tuples(st.floats(0, 0.3), st.floats(0, 0.3), st.floats(0, 0.2)),
    friction=st.sampled_from([0, 0.5, 12]),
)
def test_the_quick_sift_equals_the_worked_check_and_turning_changes_neither(sides, depth, replaced, shares, friction):
    clay = {"soil": "clay", "cohesion_kpa": 30, "friction_angle_deg": friction}
    profile = ground((1.5, SAND), (3, clay), (5, SAND), (9, SOFT), (40, SAND), water=2)
    vertical = 90 * sides[0] * sides[1]
    base, off = Base(*sides, depth, replaced), (shares[0] * sides[0], shares[1] * sides[1])
    acting = loads(vertical, *off, push_x=shares[2] * vertical)
    worked = check_bearing(profile, base, acting, 3, "F").utilisation
    assert bearing_utilisation(profile, base, acting, 3)[0] == approx(worked, rel=1e-6)
    turned = loads(vertical, -off[1], off[0], push_y=shares[2] * vertical)
    assert check_bearing(profile, Base(*sides[::-1], depth, replaced), turned, 3, "F").utilisation == approx(worked)


def test_overturning_is_checked_about_both_axes():
    found = check_overturning(Base(4, 2, 1), loads(600, 0.5, -0.4), 1.5, "F", profile=ground((60, SAND)))
    assert [(each.demand, each.capacity) for each in found] == [approx((300, 800)), approx((240, 400))]


def test_sliding_takes_the_worse_of_friction_and_adhesion_and_allows_for_water():
    (on_sand,) = check_sliding(Base(2, 2, 1), loads(600, push_y=50), 2, "F", profile=ground((60, SAND), water=0))
    assert on_sand.capacity == approx((600 - 4 * 9.81) * math.tan(math.radians(36)) / 2)
    (on_clay,) = check_sliding(Base(2, 2, 1), loads(600, push_x=30, push_y=40), 2, "F", profile=ground((60, SOFT)))
    assert (on_clay.demand, on_clay.capacity, on_clay.passes) == (approx(50), approx(40), False)


@pytest.mark.parametrize("replaced", [0, 1])
@pytest.mark.parametrize("acting", [loads(600, 0.6, -0.1), loads(600, 0.1, 0.1, 30, 40), loads(600, push_y=150)])
def test_the_quick_measure_of_stability_equals_the_worked_checks(acting, replaced):
    base, profile = Base(2, 3, 1, replaced), ground((60, SOFT), water=0.5)
    worked = check_overturning(base, acting, 1.5, "F", profile=profile)
    worked += check_sliding(base, acting, 2, "F", profile=profile)
    assert stability_utilisation(base, acting, 1.5, 2, profile=profile) == approx(max(e.utilisation for e in worked))


def test_buoyancy_counts_water_above_the_ground():
    found = check_buoyancy(weight_kn=4000, area_m2=100, depth_m=3, water_m=-1, factor_of_safety=1.1, subject="F")
    assert (found.demand, found.passes) == (approx(3924), False)


def test_a_soft_layer_that_is_logged_in_many_unlike_slices_still_squeezes_as_one():
    slices = [(1.2 + 0.2 * k, {**SOFT, "undrained_strength_kpa": 17 if k % 2 else 23}) for k in range(20)]
    squeezing = 20 * (math.pi + 1 + 40 / 4 * (1 / 2 - 1 / 6)) + 18
    assert ultimate_pressure(ground((1, SAND), *slices, (90, SAND)), Base(40, 40, 1)) == approx(squeezing, rel=0.01)
