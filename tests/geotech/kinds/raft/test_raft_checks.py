"""Fixed designs, held against hand calculations."""

import math

import pytest
from pytest import approx

from geotech.records import InputError, UnbuildableError

MESH = {"diameter_mm": 19, "spacing_mm": 150}
FIXED = {"thickness_m": 0.6, "depth_m": 0.6, "replaced_soil_m": 0, "top_bars": MESH, "bottom_bars": MESH}
PAD = {**FIXED, "columns": [(0, 0, 1000)], "size_x_m": 3, "size_y_m": 3, "mesh_m": 0.3}
SOFT = {"soil": "clay", "undrained_strength_kpa": 30, "unit_weight_kn_m3": 16}
SAND = {"soil": "sand", "friction_angle_deg": 34, "modulus_kpa": 40_000, "unit_weight_kn_m3": 18}


def amount(found, work, element="raft"):
    return sum(sum(each.measures.values()) for each in found.quantities if (each.work, each.element) == (work, element))


def test_a_pad_on_springs_has_the_moment_shear_and_punching_of_statics(raft):
    found, pressure, depth = raft(**PAD, subgrade_kn_m3=1000), 1400 / 9, 0.6 - 0.075 - 0.019
    assert found.checks("shear.raft")[0].demand == approx(pressure * (1.3 - depth), rel=0.01)
    side = 0.4 + depth
    punching = (1400 - pressure * side**2) / (4 * side * depth) / 1000
    assert found.checks("punching.raft_column")[0].demand == approx(punching, rel=0.01)
    # The middle half of the width takes more than its share of the cantilever's moment.
    assert 1 < found.checks("flexure.raft_bottom")[0].demand / (pressure * 1.3**2 / 2) < 1.4


def test_the_three_pressures_follow_the_rigid_formula(raft):
    found = raft(**PAD, centre_x_m=0, case=lambda p: {"dead": {"p_kn": p, "my_knm": 90}, "wind_x": {"my_knm": 100}})
    gross = 1000 / 9 + 24 * 0.6 + 90 / 4.5
    assert found.checks("bearing.gross")[0].demand == approx(gross)
    assert found.checks("bearing.net")[0].demand == approx(gross - 18 * 0.6)
    assert found.checks("bearing.lateral")[0].demand == approx(gross + 0.6 * 100 / 4.5)


def test_a_column_moment_adds_to_punching(raft):
    plain, bent = (raft(**PAD, case=lambda p, m=m: {"dead": {"p_kn": p, "mx_knm": m}}) for m in (0, 200))
    assert bent.checks("punching.raft_column")[0].demand > 1.15 * plain.checks("punching.raft_column")[0].demand


def test_close_columns_are_also_punched_together(raft):
    found = raft([(-0.3, 0, 900), (0.3, 0, 900)], **FIXED, size_x_m=4, size_y_m=4)
    assert found.checks("punching.raft_group")[0].demand > found.checks("punching.raft_column")[0].demand


def test_a_buried_raft_carries_and_pays_for_its_backfill_and_pedestals(raft):
    buried = raft(**{**PAD, "depth_m": 1.5}, working_space_m=0)
    assert buried.checks("bearing.gross")[0].demand == approx(1000 / 9 + 24 * 0.6 + 18 * 0.9)
    assert amount(buried, "concrete", "ground_slab") > 0
    assert amount(buried, "backfill") == approx(9 * 0.9)
    assert amount(buried, "concrete", "pedestal") == approx(0.45**2 * 0.9)


def test_replaced_soil_reaches_as_far_as_the_load_spreads(raft):
    assert amount(raft(**{**PAD, "replaced_soil_m": 1}), "replacement_fill") == approx(4 * 4 * 1)


def test_the_steel_is_the_bars_drawn_with_hooks_chairs_and_offcuts(raft):
    meshes = 4 * 20 * (2.85 + 24 * 0.019) * math.pi * 0.019**2 / 4 * 7850
    chairs = 4 * (1.2 + 24 * 0.013) * math.pi * 0.013**2 / 4 * 7850
    assert amount(raft(**PAD), "rebar") == approx(1.03 * (meshes + chairs))


def test_a_thickening_cures_punching_and_is_measured(raft):
    thin = {**PAD, "thickness_m": 0.4, "depth_m": 0.4}
    assert "punching.raft_column" in raft(**thin).failed
    found = raft(**thin, thickenings=[{"columns": ["K0"], "thickness_m": 0.7, "overhang_m": 0.6}])
    assert not any(id.startswith("punching") for id in found.failed)
    assert amount(found, "concrete") == approx(9 * 0.4 + 0.3 / 3 * (1.6**2 + 2.2**2 + 1.6 * 2.2))


def test_given_bars_that_are_too_light_fail_and_get_no_extras(raft):
    found = raft(**{**PAD, "bottom_bars": {"diameter_mm": 10, "spacing_mm": 250}})
    assert "flexure.raft_bottom" in found.failed
    assert found.design.extra_bars == []


def test_a_light_basement_floats_in_a_flood(raft):
    box = {**FIXED, "depth_m": 3.5, "overhang_m": 1, "basement": {"height_m": 3}}
    assert raft(**box).checks("stability.buoyancy")[0].passes
    flooded = raft(**box, job={"land": {"highest_water_m": -2}})
    assert flooded.checks("stability.buoyancy")[0].demand == approx(9.81 * 5.5 * 12.4 * 8.4)
    assert "stability.buoyancy" in flooded.failed


def test_the_raft_takes_the_moment_at_the_foot_of_a_basement_wall(raft):
    wall = {"height_m": 4, "support": "cantilever"}
    found = raft([(0, 0, 50), (5, 0, 50)], **{**FIXED, "depth_m": 4.6}, overhang_m=3, basement=wall)
    foot = found.checks("wall.flexure")[0].demand
    assert all(each.demand >= foot for each in found.checks("flexure.raft_bottom"))


def test_a_plate_that_finds_no_balance_is_a_failed_check_and_no_number(raft):
    found = raft(**PAD, case=lambda p: {"dead": {"p_kn": p, "my_knm": 5 * p}})
    assert {"settlement.raft_analysis", "stability.overturning", "bearing.hansen"} <= found.failed
    assert found.assessment.angular_distortion is None
    assert found.describe().figures.drawings


def test_a_column_off_the_raft_fails(raft):
    assert "stability.columns_on_raft" in raft(**FIXED, size_x_m=5, size_y_m=8).failed


def test_a_raft_over_the_property_line_fails(raft):
    land = {"land": {"property_line_m": [(-1.4, -9), (9, -9), (9, 9), (-1.4, 9)]}}
    assert "stability.property_line" in raft(**PAD, centre_x_m=0, job=land).failed


def test_unlike_boreholes_show_up_as_distortion(raft):
    def borehole(name, x, soil):
        return {
            "name": name,
            "x_m": x,
            "y_m": 3,
            "water_table_m": None,
            "layers": [{"top_m": 0, "bottom_m": 30, **soil}],
        }

    alike, unlike = (
        raft(**FIXED, overhang_m=1, job={"boreholes": [borehole("A", 0, SAND), borehole("B", 10, soil)]}).assessment
        for soil in (SAND, SOFT)
    )
    assert unlike.angular_distortion > 5 * alike.angular_distortion


def test_stiff_springs_do_not_hide_consolidation(raft):
    on_ground, on_springs = (raft(layers=[(30, SOFT)], **FIXED, overhang_m=1, subgrade_kn_m3=k) for k in (None, 1e6))
    assert on_springs.assessment.settlement_mm >= 0.95 * on_ground.assessment.settlement_mm


@pytest.mark.parametrize(
    ("option", "place"),
    [
        ({"outline_m": [(0, 0), (9, 0), (8, 9), (0, 9)]}, "outline_m"),
        ({"outline_m": [(0, 0), (9, 0), (9, 9), (0, 9)], "size_x_m": 9}, "size_x_m"),
        ({"size_x_m": 9, "size_y_m": 9, "overhang_m": 1}, "overhang_m"),
        ({"thickness_m": 0.15, "cover_mm": 100}, "thickness_m"),
        ({"thickness_m": 1, "thickenings": [{"columns": ["K0"], "thickness_m": 0.5, "overhang_m": 1}]}, "thickenings"),
        ({"extra_bars": [{"face": "top", "along": "x", "bars": MESH, "zones_m": [(1, 0, 0, 1)]}]}, "zones_m"),
    ],
)
def test_an_impossible_raft_is_refused_with_its_place(raft, option, place):
    with pytest.raises(InputError) as refused:
        raft(**option)
    assert place in refused.value.problems[0].place


def test_a_thickening_under_an_unknown_column_is_named(raft):
    with pytest.raises(UnbuildableError) as refused:
        raft(**PAD, thickenings=[{"columns": ["Z9"], "thickness_m": 1, "overhang_m": 1}])
    assert "Z9" in refused.value.message.text()
