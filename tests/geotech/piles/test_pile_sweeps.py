"""Each input of each pile method is swept in small steps: no result jumps, and none falls as the ground gets better."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from pytest import approx

from geotech.ground.model import build_profile
from geotech.ground.settlement import Patch, settle
from geotech.inputs.ground import Borehole
from geotech.piles.efficiency import efficiency_by_soil
from geotech.piles.equivalent_raft import equivalent_raft
from geotech.piles.group import block_failure
from geotech.piles.lateral import lateral_curve
from geotech.piles.methods import RECIPES
from geotech.piles.pile import Pile
from geotech.piles.resistance import Basis, resistance
from geotech.piles.settlement import load_settlement

PILES = BORED, DRIVEN = Pile("bored", "circle", 0.4), Pile("driven", "circle", 0.4)
CONE_METHODS = [name for name, recipe in RECIPES.items() if recipe.data == "cpt"]
SPT_METHODS = [name for name, recipe in RECIPES.items() if recipe.data == "spt"]
STEP = 1.06
CONES_KPA = 420 * STEP ** np.arange(70)


@cache
def cone(qc, fs, soil=None):
    """Uniform ground. A logged soil has a stated weight."""
    readings = [{"depth_m": step / 2, "qc_kpa": qc, "fs_kpa": fs} for step in range(29)]
    layers = [{"top_m": 0, "bottom_m": 14, "soil": soil, "unit_weight_kn_m3": 18}] if soil else []
    return build_profile(Borehole(name="S", water_table_m=2, cpt=readings, layers=layers))


def log(*strata, water_m=2, **properties):
    """From strata of (bottom, soil, N), with a count every metre where N is given."""
    tops, layers, counts = [0, *(each[0] for each in strata)], [], []
    for top, (bottom, soil, blows) in zip(tops, strata, strict=False):
        layers.append({"top_m": top, "bottom_m": bottom, "soil": soil, "unit_weight_kn_m3": 18, **properties})
        counts += [{"depth_m": depth + 0.5, "n": blows} for depth in range(top, bottom) if blows is not None]
    return build_profile(Borehole(name="BH", water_table_m=water_m, layers=layers, spt=counts))


def axial(profile, using=None):
    """For each pile: its ultimate load, alone and in a group of Converse-Labarre's efficiency 0.7."""
    found = [resistance(profile, pile, 1, 8, Basis(using)) for pile in PILES]
    return [
        each.ultimate_kn[0] * share
        for each in found
        for share in (1, efficiency_by_soil(0.7, each.share_that_loses[0]))
    ]


def block_and_sway(profile):
    block = block_failure(profile, 3, 3, 1, 8)
    return [block.ultimate_kn, block.uplift_kn, lateral_curve(profile, 0.4, 1, 8, 30_000).shear_at(12)]


def assert_smooth(values, rise, fall=0.005):
    steps = np.array(values[1:]) / np.array(values[:-1])
    assert steps.max() <= 1 + rise and steps.min() >= 1 - fall, (steps.min(axis=0), steps.max(axis=0))


@pytest.mark.parametrize(("ratio", "soil"), [(0.01, None), (0.04, None), (None, None), (0.03, "clay"), (0.01, "sand")])
def test_a_higher_cone_reading_never_gives_a_pile_less_and_never_much_more(ratio, soil):
    profiles = [cone(qc, ratio and ratio * qc, soil) for qc in CONES_KPA]
    for using in CONE_METHODS:
        assert_smooth([axial(profile, using) for profile in profiles], rise=0.2)


def test_nor_does_it_where_the_sleeve_stays_the_same_and_clay_turns_to_sand():
    profiles = [cone(qc, 40) for qc in CONES_KPA[:49] if qc > 700]  # weaker ground with this sleeve is peat
    assert (profiles[0].soil[20], profiles[-1].soil[20]) == ("clay", "sand")
    for using in CONE_METHODS:
        assert_smooth([axial(profile, using) for profile in profiles], rise=0.2)


@pytest.mark.parametrize("qc", [2000, 7000])
def test_nothing_jumps_as_the_sleeve_reading_turns_sand_to_clay(qc):
    profiles = [cone(qc, qc * 0.01 * STEP**step) for step in range(38)]
    assert_smooth([axial(profile) + block_and_sway(profile) for profile in profiles], rise=0.2, fall=0.15)


def test_a_block_and_a_pile_s_sway_change_gradually_as_clay_turns_to_sand():
    """Near the surface a stiff clay resists sway better than a loose sand, so that one does fall a little."""
    assert_smooth([block_and_sway(cone(qc, 0.03 * qc)) for qc in CONES_KPA[4:59]], rise=0.2, fall=0.04)


@pytest.mark.parametrize("qc", [500, 1200, 2000, 4000, 8000, 20_000])
def test_missing_sleeve_readings_never_help(qc):
    for sleeve in qc * np.array([0.005, 0.01, 0.02, 0.03, 0.05]):
        without, read = cone(qc, None), cone(qc, sleeve)
        for using in CONE_METHODS:
            assert (np.array(axial(without, using)) <= 1.005 * np.array(axial(read, using))).all()
        # The ground's weight is estimated from the sleeve too, so these are held against the same weight.
        without = replace(without, unit_weight_kn_m3=read.unit_weight_kn_m3)
        assert (np.array(block_and_sway(without)) <= 1.03 * np.array(block_and_sway(read))).all()


def test_the_step_in_lcpc_at_12_mpa_is_gone():
    below, above = (resistance(cone(qc, 80), BORED, 0, 10, Basis()).allowable_kn[0] for qc in (11_900, 12_100))
    assert below <= above < 1.01 * below


@pytest.mark.parametrize("soil", ["clay", "sand"])
def test_more_blows_never_give_a_pile_less(soil):
    profiles = [log((14, soil, blows)) for blows in range(8, 64, 2)]
    for using in SPT_METHODS:
        assert_smooth([axial(profile, using) for profile in profiles], rise=0.35, fall=1e-9)


def test_a_base_fades_out_as_the_blows_at_its_tip_fall_to_none():
    profiles = [log((7, "sand", 15), (9, "sand", blows), (16, "sand", 15)) for blows in range(5)]
    bases = [resistance(profile, DRIVEN, 0, 8, Basis()).base_kn[0] for profile in profiles]
    assert bases[0] == 0 and (np.diff(bases) > 0).all() and bases[1] < 0.3 * bases[3]


@pytest.mark.parametrize(
    ("soil", "key", "values", "more"),
    [
        ("clay", "undrained_strength_kpa", 10 * STEP ** np.arange(0, 60, 2), {}),
        ("clay", "friction_angle_deg", np.arange(1, 36), {"undrained_strength_kpa": 80, "ocr": 1}),
        ("sand", "friction_angle_deg", np.arange(26, 45, 0.5), {}),
        ("fill", "friction_angle_deg", np.arange(26, 45, 0.5), {}),
    ],
)
def test_a_higher_strength_never_gives_a_pile_less(soil, key, values, more):
    profiles = [log((14, soil, None), **{key: float(value)}, **more) for value in values]
    assert_smooth([axial(profile) + block_and_sway(profile) for profile in profiles], rise=0.2)


def test_a_lower_water_table_never_gives_a_pile_less():
    profiles = [log((14, "sand", 15), water_m=depth) for depth in np.arange(0, 4, 0.13)]
    assert_smooth([axial(profile) + block_and_sway(profile) for profile in profiles], rise=0.07)


@pytest.mark.parametrize("using", RECIPES)
def test_nothing_jumps_as_a_tip_passes_the_edge_of_a_layer(sounding, using):
    strata = (5, "clay", 6), (11, "sand", 35), (15, "clay", 10), (17, "silt", 20), (24, "sand", 45)
    profile = log(*strata)
    if RECIPES[using].data == "cpt":
        readings = [(end, n * (450 if soil == "sand" else 200), 6 * n) for end, soil, n in strata]
        profile = build_profile(Borehole(**sounding(*readings)))
    elif RECIPES[using].data == "laboratory":
        profile = log((5, "clay", None), (11, "sand", None), (24, "clay", None), friction_angle_deg=32)
    for pile in PILES:
        found = resistance(profile, pile, 1, np.arange(3, 24, 0.01), Basis(using))
        assert np.abs(np.diff(found.ultimate_kn)).max() < 0.08 * found.base_kn.max()


def test_a_larger_pile_carries_more_and_settles_less():
    profile = log((6, "clay", 6), (20, "sand", 30))
    for installation in ("bored", "driven"):
        piles = [Pile(installation, "circle", 0.3 * 1.02**step) for step in range(40)]
        curves = [load_settlement(profile, pile, 1, 10, 2.5e7 * pile.base_area_m2, Basis()) for pile in piles]
        assert_smooth([(each.ultimate_kn, each.stiffness_kn_m(100)) for each in curves], rise=0.06)


def settlement_mm(profile, tip_m, width_m, load_kn):
    raft = equivalent_raft(profile, 1, tip_m)
    side = width_m + raft.wider_m
    soil = settle(profile, [Patch(0, 0, side, side, load_kn / side**2, raft.depth_m)], 0, 0, raft.depth_m)
    return soil.total_mm + 1000 * load_kn * (raft.depth_m - 1) / (2e7 * width_m**2)


def test_a_pile_settles_steadily_less_as_the_ground_round_its_shaft_gets_better():
    profiles = [log((36, "sand", blows), (50, "sand", 50)) for blows in range(10, 30)]
    assert_smooth([1 / settlement_mm(profile, 36, 0.8, 2500) for profile in profiles], rise=0.12, fall=0.02)


def test_a_group_s_settlement_does_not_jump_as_its_tips_enter_a_hard_layer():
    profile = log((12, "clay", 8), (30, "sand", 40))
    assert_smooth(
        [1 / settlement_mm(profile, tip, 2, 2000) for tip in np.arange(11.8, 12.6, 0.005)], rise=0.15, fall=0.06
    )


def test_the_equivalent_raft_is_tomlinson_s_in_uniform_ground_and_under_mud(sounding):
    uniform = equivalent_raft(cone(3000, 60), 1, 10)
    assert (uniform.depth_m, uniform.wider_m) == approx((1 + 2 / 3 * 9, 2 * 6 / 4))
    socketed = equivalent_raft(build_profile(Borehole(**sounding((10, 10, 1), (30, 15_000, 90)))), 1, 16)
    assert (socketed.depth_m, socketed.wider_m) == approx((10 + 2 / 3 * 6, 2 * 4 / 4), abs=0.05)
