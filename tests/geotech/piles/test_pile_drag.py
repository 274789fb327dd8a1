"""The neutral plane against a closed form and a separate calculation, and the other hazards of one pile."""

from dataclasses import replace
from math import pi

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad
from scipy.optimize import brentq

from geotech.calculators import calculate
from geotech.ground.model import build_profile
from geotech.inputs.ground import Borehole
from geotech.piles.drag import load_path, quake_sinking_m
from geotech.piles.hazards import embedment_m, heave_kn, unbraced_m
from geotech.piles.pile import Pile
from geotech.piles.resistance import Basis, resistance
from geotech.piles.safety import GroupMargin, overall_safety

PILE, AREA, PERIMETER = Pile("driven", "circle", 0.4), pi * 0.04, pi * 0.4
LCPC = Basis("lcpc")


@pytest.fixture
def ground(sounding):
    """Dry and of 20 kN/m³, from strata of (bottom, soil, qc), with a modulus of 40 MPa."""

    def make(*strata, **more):
        tops, given = [0, *(each[0] for each in strata)], {"unit_weight_kn_m3": 20, "modulus_kpa": 40_000, **more}
        layers = [
            {"top_m": top, "bottom_m": end, "soil": soil, **given}
            for top, (end, soil, _) in zip(tops, strata, strict=False)
        ]
        cone = sounding(*((end, qc, qc / 50) for end, _, qc in strata))
        return build_profile(Borehole(**{**cone, "layers": layers}))

    return make


def falling_to(profile, depth_m, surface_m):
    return surface_m * np.maximum(1 - profile.edges_m / depth_m, 0)


def path(profile, tip_m, sinking_m, basis=LCPC, head_m=0):
    return load_path(profile, PILE, head_m, np.array([tip_m]), basis, sinking_m)


@pytest.mark.parametrize(("surface_m", "load_kn"), [(0.3, 300), (0.3, 650), (0.06, 400), (0.02, 300)])
def test_the_neutral_plane_matches_a_separate_calculation(ground, surface_m, load_kn):
    """12 m of clay that sinks evenly, on sand. By LCPC, f is 15 and 80 kPa, and the base 4,000 kPa."""
    profile = ground((12, "clay", 600), (30, "sand", 8000))
    base_kn = 4000 * AREA

    def sinks(z):
        return surface_m * max(1 - z / 12, 0)

    def drag(pile_m):
        return PERIMETER * quad(lambda z: 0.25 * 20 * z * np.clip((sinks(z) - pile_m) / 0.01, 0, 1), 0, 12)[0]

    def unbalanced(pile_m):
        in_clay = quad(lambda z: 15 * np.clip((pile_m - sinks(z)) / 0.01, 0, 1), 0, 12)[0]
        shaft = PERIMETER * (in_clay + 80 * 5 * min(pile_m / 0.01, 1))
        return shaft + base_kn * pile_m / (0.6 * base_kn / (0.4 * 40_000) + pile_m) - drag(pile_m) - load_kn

    pile_m = brentq(unbalanced, 1e-5, 1)
    found = path(profile, 17, falling_to(profile, 12, surface_m)).under(load_kn)
    assert found.depth_m == approx(12 * (1 - pile_m / surface_m), abs=0.1)
    assert found.drag_kn == approx(drag(pile_m), abs=3)


def test_a_floating_pile_has_fellenius_s_plane_of_equilibrium(ground):
    """With every friction and the base in full: Q + K·β·γ·z²/2 = K·f·(L − z) + Qb."""
    profile = ground((40, "clay", 600))
    depth_m = brentq(lambda z: 100 + PERIMETER * 2.5 * z**2 - PERIMETER * 15 * (20 - z) - 300 * AREA, 0, 20)
    floating = path(profile, 20, falling_to(profile, 40, 4.0))
    assert floating.under(100).depth_m == approx(depth_m, abs=0.15)
    assert floating.at_limit().head_kn < 0


def test_at_its_limit_a_pile_has_the_factor_of_safety_on_load_and_drag(ground):
    """The clay sinks so far that nearly all of it drags: 0.25 × 20 × 12² / 2 = 360 kN a metre of perimeter."""
    profile = ground((12, "clay", 600), (30, "sand", 8000))
    limit = path(profile, 22, falling_to(profile, 12, 3.0)).at_limit()
    assert limit.drag_kn == approx([360 * PERIMETER], rel=0.01)
    assert limit.head_kn + limit.drag_kn == approx([(800 * PERIMETER + 4000 * AREA) / 2], rel=0.01)


@pytest.mark.parametrize("crust_m", [0, 6])
def test_the_allowable_load_falls_gradually_as_the_ground_begins_to_sink(ground, crust_m):
    profile = ground(*[(crust_m, "sand", 8000)] * bool(crust_m), (12, "clay", 600), (30, "sand", 8000))
    shape = np.minimum(falling_to(profile, 12, 12 / (12 - crust_m)), 1)
    limits = np.array([path(profile, 20, shape * mm / 1000).at_limit().head_kn[0] for mm in np.arange(0, 60, 0.5)])
    assert limits[:8] == approx(resistance(profile, PILE, 0, 20, LCPC).ultimate_kn[0] / 2, rel=1e-3)
    assert -0.05 * limits[0] < np.diff(limits).min() and np.diff(limits).max() < 0.002 * limits[0]
    assert limits[-1] < 0.6 * limits[0]


def test_a_coat_leaves_a_fifth_of_the_drag_and_a_prebored_length_all_of_it(ground):
    profile = ground((12, "clay", 600), (30, "sand", 8000))
    sinking, bored_out = falling_to(profile, 12, 3.0), replace(LCPC, prebored_m=12)
    prebored, coated = (
        path(profile, 22, sinking, each, 12).under(0) for each in (bored_out, replace(bored_out, coated_to_m=12))
    )
    assert (prebored.drag_kn, coated.drag_kn) == approx((360 * PERIMETER, 72 * PERIMETER), rel=0.01)


def liquefying(profile, *spans):
    flags = np.any([(profile.middle_m > top) & (profile.middle_m < bottom) for top, bottom in spans], axis=0)
    return replace(profile, liquefies=flags, liquefaction_strain=0.04 * flags)


def test_after_liquefaction_the_crust_and_the_layer_drag_and_neither_holds(ground):
    """The crust gives 0.25 × 20 × 4² / 2 = 40 kN/m, and the sand half of 0.4 × 20 × (10² − 4²) / 2 = 168 kN/m."""
    profile = liquefying(ground((4, "clay", 2000), (30, "sand", 8000)), (4, 10))
    found = path(profile, 16, quake_sinking_m(profile), replace(LCPC, quake=True)).under(100)
    assert found.drag_kn == approx((40 + 168) * PERIMETER, rel=0.06)
    assert (found.shaft_kn, found.base_kn) == approx((6 * 80 * PERIMETER, 4000 * AREA))


def test_embedment_and_the_unbraced_length_count_from_the_layers_that_a_pile_passes(ground):
    profile = liquefying(ground((30, "sand", 8000)), (3, 5), (5.6, 8), (14, 15))
    assert embedment_m(profile, 1, [2, 4, 8, 10, 14.5, 17]) == approx([np.inf, 0, 0, 2, 0, 2])
    assert unbraced_m(profile, 0.4, 1, 20) == approx(5 + 2 * 1.2)


def test_swelling_clay_lifts_a_pile_and_gives_it_no_friction(ground):
    profile = ground((20, "clay", 2000), undrained_strength_kpa=100, plasticity_index_percent=55)
    assert heave_kn(profile, PILE, 1, 10) == approx(0.55 * 100 * 1.5 * PERIMETER)
    assert resistance(profile, PILE, 1, 10, LCPC).shaft_kn == approx([35 * 7.5 * PERIMETER])


def test_peat_gives_no_support_even_where_a_cone_read_it(ground):
    found = resistance(ground((5, "peat", 500), (20, "sand", 8000)), PILE, 0, [4, 9], LCPC)
    assert found.ultimate_kn == approx([0, 4 * 80 * PERIMETER + 4000 * AREA])


def test_the_calculator_takes_drag_off_the_allowable_load_and_shows_the_unified_method():
    layers = [
        {"top_m": 0, "bottom_m": 8, "soil": "clay", "undrained_strength_kpa": 15, "unit_weight_kn_m3": 20},
        {"top_m": 8, "bottom_m": 25, "soil": "sand", "friction_angle_deg": 38, "unit_weight_kn_m3": 20},
    ]
    given = {"installation": "driven", "size_m": 0.4, "length_m": 15}
    given["borehole"] = {"name": "B", "water_table_m": None, "layers": layers}
    plain, filled = (calculate("pile.capacity", {**given, "new_fill_m": height}) for height in (0, 3))
    below = calculate("pile.capacity", {**given, "head_m": 8, "length_m": 7})
    assert plain.drag_kn == 0 and filled.ultimate_kn == plain.ultimate_kn
    assert filled.drag_kn == approx(0.25 * (57 + 10 * 8) * 8 * PERIMETER, rel=0.12)
    assert filled.allowable_kn == approx(below.ultimate_kn / 2 - filled.drag_kn, rel=0.02)
    assert "piles.drag" in {each.public_code for each in filled.warnings}
    assert {"z_n", "FS_u", "F_max"} <= {step.symbol for step in filled.steps}


def test_the_overall_factor_of_safety_is_the_product_of_its_parts():
    found = overall_safety([GroupMargin(4000, 1600, 0.8, 1000, 100, 0.95)])
    assert found == approx((2.5, 1.25, 1.1, 0.95 * 1280 / 1100, 1 / 0.95))
    assert found.factor == approx(4000 / 1000)
