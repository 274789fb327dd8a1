"""Awkward sites, held against sums made by hand."""

import math

import numpy as np
import pytest
from pytest import approx

MESH = {"diameter_mm": 19, "spacing_mm": 150}
FIXED = {"thickness_m": 0.6, "depth_m": 0.6, "replaced_soil_m": 0, "top_bars": MESH, "bottom_bars": MESH}
SAND = {"soil": "sand", "friction_angle_deg": 34, "modulus_kpa": 40_000, "unit_weight_kn_m3": 18}
SOFT = {"soil": "clay", "undrained_strength_kpa": 15, "unit_weight_kn_m3": 18}


def borehole(name, *layers):
    tops = [0, *(bottom for bottom, _ in layers)]
    logged = [{"top_m": top, "bottom_m": bottom, **soil} for top, (bottom, soil) in zip(tops, layers, strict=False)]
    return {"name": name, "water_table_m": None, "layers": logged}


def test_of_two_unplaced_boreholes_the_one_that_is_worse_for_this_raft_settles_it(raft):
    soft_on_top, soft_below = borehole("A", (3, SOFT), (30, SAND)), borehole("B", (8, SAND), (11, SOFT), (30, SAND))
    design = {**FIXED, "replaced_soil_m": 2.4, "overhang_m": 1}
    a, b, both = (
        raft(**design, job={"boreholes": each}).assessment.settlement_mm
        for each in ([soft_on_top], [soft_below], [soft_on_top, soft_below])
    )
    assert b > 3 * a
    assert both == approx(b, rel=0.02)


def test_a_soft_borehole_between_the_columns_counts_for_bearing(raft):
    holes = [("A", 0, SAND), ("B", 2.5, SOFT), ("C", 5, SAND)]
    job = {"boreholes": [{**borehole(name, (30, soil)), "x_m": x, "y_m": 3} for name, x, soil in holes]}
    found = raft([(5 * i, 6 * j, 600) for i in (0, 1) for j in (0, 1)], **FIXED, size_x_m=8, size_y_m=8, job=job)
    net_ultimate = 15 * (math.pi + 2) * (1 + 0.2 + 0.4 * 0.6 / 8)
    assert found.checks("bearing.hansen")[0].capacity == approx(18 * 0.6 + net_ultimate / 3)


def test_the_top_steel_between_two_far_columns_is_that_of_statics(raft):
    found = raft([(0, 0, 1000), (10, 0, 1000)], **FIXED, size_x_m=10.4, size_y_m=3, subgrade_kn_m3=100, mesh_m=0.4)
    assert found.checks("flexure.raft_top")[0].demand == approx((1400 * 5 - 2800 / 10.4 * 5.2**2 / 2) / 3, rel=0.02)
    assert "flexure.raft_top" in found.failed


def test_a_tower_on_a_light_podium_consolidates_the_clay_that_it_takes_past_its_preconsolidation(raft):
    clay = {
        **SOFT, "undrained_strength_kpa": 90, "modulus_kpa": 1e6, "void_ratio": 1, "compression_index": 0.4,
        "recompression_index": 0.02, "preconsolidation_kpa": 160,
    }  # fmt: skip
    rock = {"soil": "rock", "modulus_kpa": 5e6, "unit_weight_kn_m3": 22}
    columns = [(5 * i, 5 * j, 4000 if 3 <= min(i, j) <= max(i, j) <= 6 else 200) for i in range(10) for j in range(10)]
    found = raft(columns, [(6, clay), (40, rock)], **{**FIXED, "mesh_m": 2}, overhang_m=2.3)
    # The tower is 20 m wide on 5.4 m of clay, so under its middle the clay is loaded as in an oedometer.
    added, before = 4000 / 25 + 0.6 * (24 - 18), 18 * np.linspace(0.65, 5.95, 54)
    by_hand = 100 * (0.01 * np.log10(160 / before) + 0.2 * np.log10((before + added) / 160)).sum()
    assert found.assessment.settlement_mm == approx(by_hand, rel=0.15)


def test_the_raft_goes_down_with_the_clay_under_new_fill(raft):
    clay = {**SOFT, "modulus_kpa": 1e6, "void_ratio": 1, "compression_index": 0.2, "ocr": 1}
    layers = [(2, SAND), (3, clay), (40, {"soil": "rock", "modulus_kpa": 5e6})]
    bare, filled = (
        raft(layers=layers, **FIXED, size_x_m=14, size_y_m=10, job={"land": {"new_fill_m": each}}) for each in (0, 2)
    )
    # The metre of clay drains within 0.25 years, and then creeps. The sand has settled before building starts.
    creeps = 1 + 0.04 * math.log10(50 / 0.25) / math.log10(2)
    open_ground = 1000 * 0.1 * math.log10((18 * 2.5 + 38) / (18 * 2.5)) * creeps
    assert filled.checks("settlement.total")[0].steps[-1].values["s_f"] == approx(open_ground, rel=0.01)
    # The raft's own load then finds the clay stiffer.
    assert 0.6 < (filled.assessment.settlement_mm - bare.assessment.settlement_mm) / open_ground < 1


def test_a_thin_blanket_of_fill_does_not_stop_a_raft_sliding_on_the_clay_beneath(raft):
    def windy(load):
        return {"dead": {"p_kn": load}, "wind_x": {"vx_kn": 100}}

    found = raft([(0, 0, 3000)], [(30, SOFT)], case=windy, size_x_m=8, size_y_m=8, **{**FIXED, "replaced_soil_m": 0.2})
    assert found.checks("stability.sliding")[0].capacity == approx(15 * 8.2**2 / 2, rel=0.01)


@pytest.mark.parametrize(("size", "on"), [(10.4, True), (10.1, False)])
def test_a_column_may_stand_flush_with_the_edge_but_not_hang_over_it(raft, size, on):
    found = raft(**FIXED, size_x_m=size, size_y_m=8)
    assert ("stability.columns_on_raft" not in found.failed) is on


@pytest.mark.parametrize(("along", "about", "sign"), [("vx_kn", "my_knm", 1), ("vy_kn", "mx_knm", -1)])
def test_a_shear_and_a_right_handed_moment_tip_the_raft_the_same_way(raft, along, about, sign):
    def pushed(load):
        return {"dead": {"p_kn": load, along: 50, about: sign * 200}}

    centre = {"centre_x_m": -0.1 * (sign > 0), "centre_y_m": -0.1 * (sign < 0)}
    found = raft([(0, 0, 1000)], case=pushed, size_x_m=4, size_y_m=4, **centre, **FIXED)
    moment = 200 + 50 * 0.6 + 1000 * 0.1
    assert found.checks("stability.overturning")[0].demand == approx(moment)
    assert found.checks("bearing.gross")[0].demand == approx(1000 / 16 + 24 * 0.6 + moment / (4**3 / 6))


def test_a_long_narrow_raft_on_springs_is_hetenyis_beam(raft):
    found = raft([(0, 0, 1000)], size_x_m=40, size_y_m=1, subgrade_kn_m3=20_000, **FIXED, mesh_m=0.25)
    decay = (20_000 / (4 * 4700 * math.sqrt(25) * 1000 * 0.6**3 / 12)) ** 0.25
    at_face = 1400 / (4 * decay) * math.exp(-0.2 * decay) * (math.cos(0.2 * decay) - math.sin(0.2 * decay))
    assert found.checks("flexure.raft_bottom")[0].demand == approx(at_face, rel=0.02)
    assert found.checks("flexure.raft_top")[0].demand == approx(1400 / (4 * decay) * math.exp(-math.pi / 2), rel=0.02)


def test_the_working_says_where_the_load_the_depth_and_the_steel_come_from(raft):
    found = raft(**FIXED, size_x_m=12, size_y_m=8)
    bending, bearing = (
        {step.symbol: step.result for step in found.checks(id)[0].steps if step.formula}
        for id in ("flexure.raft_bottom", "bearing.hansen")
    )
    assert (bending["d"], bending["A_m"]) == approx((600 - 75 - 1.5 * 19, 1890), rel=1e-3)
    assert bearing["P"] == approx(6 * 600 + 24 * 0.6 * 96)


def test_a_lone_column_with_a_lasting_moment_tilts_as_a_rigid_base_on_springs(raft):
    def bent(load):
        return {"dead": {"p_kn": load, "my_knm": 150}}

    found = raft(
        [(0, 0, 1000)], case=bent, size_x_m=3, size_y_m=3, centre_x_m=0, subgrade_kn_m3=5000, **FIXED, mesh_m=0.15
    )
    assert found.assessment.angular_distortion == approx(150 / (5000 * 3**4 / 12), rel=0.01)
    assert found.failed == {"settlement.tilt"}


def test_a_strip_that_leans_across_its_row_fails_though_its_columns_settle_alike(raft):
    strip = {"size_x_m": 10, "size_y_m": 2, "centre_y_m": 0.2, "subgrade_kn_m3": 10_000, "mesh_m": 0.15}
    found = raft([(0, 0, 500), (6, 0, 500)], **FIXED, **strip)
    assert found.checks("settlement.distortion")[0].demand == approx(0, abs=1e-6)
    assert found.checks("settlement.tilt")[0].demand == approx(1000 * 0.2 / (10_000 * 10 * 2**3 / 12), rel=0.02)


@pytest.mark.parametrize(("replaced", "holds"), [(1.0, True), (1.2, False)])
def test_replaced_soil_stops_only_at_the_boundary_and_may_not_be_a_trench_there(raft, replaced, holds):
    land = {"land": {"property_line_m": [(-9, -1), (19, -1), (19, 9), (-9, 9)]}}
    found = raft(
        [(0, 0, 200), (6, 0, 200)], job=land, size_x_m=10, size_y_m=2, **{**FIXED, "replaced_soil_m": replaced}
    )
    (fill,) = (each for each in found.quantities if each.work == "replacement_fill")
    assert fill.measures["m3"] == approx((10 + replaced) * (2 + replaced / 2) * replaced)
    assert found.checks("stability.confined_fill")[0].passes is holds
