from math import pi

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from geotech.ground.model import build_profile
from geotech.inputs.ground import Borehole
from geotech.piles.efficiency import efficiency_by_soil
from geotech.piles.group import block_failure, group_efficiency, reaction_matrix, reactions
from geotech.piles.pile import Pile
from geotech.piles.resistance import Basis, resistance
from geotech.piles.settlement import load_settlement
from geotech.records import InputError, SolveError

PLACES = st.lists(st.tuples(st.integers(-4, 4), st.integers(-4, 4)), min_size=1, max_size=8, unique=True)


def test_one_pile_is_fully_efficient_and_piles_may_not_overlap():
    assert group_efficiency(rows=1, per_row=1, diameter_m=0.4, spacing_m=1).efficiency == 1
    with pytest.raises(InputError, match="overlap"):
        group_efficiency(rows=2, per_row=2, diameter_m=0.6, spacing_m=0.5)


def test_one_pile_leaves_its_whole_moment_to_tie_beams():
    found = reactions(piles_m=[(2, 3)], load_kn=100, load_at_m=(2.1, 3), moment_x_knm=7)
    assert (*found.reactions_kn, found.unresisted_x_knm, found.unresisted_y_knm) == approx((100, 7, 10))
    assert found.warnings[0].code == "piles.unresisted"


def test_one_row_takes_moment_along_itself_only():
    found = reactions(piles_m=[(-1, 0), (1, 0)], load_kn=100, load_at_m=(0, 0.2), moment_y_knm=30)
    assert (*found.reactions_kn, found.unresisted_x_knm, found.unresisted_y_knm) == approx((35, 65, -20, 0))


def test_a_skew_row_rounded_to_millimetres_is_still_a_row():
    found = reactions(piles_m=[(0, 0), (0.866, 0.5), (1.732, 1.001)], load_kn=300, load_at_m=(0.766, 0.673))
    assert found.reactions_kn == approx([100, 100, 100], abs=0.1)


@given(PLACES, st.floats(-500, 500), st.floats(-500, 500))
def test_reactions_balance_the_load_anywhere_on_earth(places, about_x, about_y):
    offsets = np.array(places) - np.mean(places, axis=0)
    piles = np.add(places, (700_000, 9_300_000))
    found = reactions(
        piles_m=piles.tolist(), load_kn=900, load_at_m=piles.mean(axis=0), moment_x_knm=about_x, moment_y_knm=about_y
    )
    assert sum(found.reactions_kn) == approx(900)
    assert found.reactions_kn @ offsets[:, 0] + found.unresisted_y_knm == approx(about_y, abs=1e-3)
    assert -(found.reactions_kn @ offsets[:, 1]) + found.unresisted_x_knm == approx(about_x, abs=1e-3)
    assert reaction_matrix(places) @ (900, about_x, about_y) == approx(found.reactions_kn, abs=1e-3)
    assert np.linalg.matrix_rank(offsets) < 2 or not found.warnings


def test_a_block_in_clay_follows_terzaghi_and_peck(layered):
    found = block_failure(layered((30, "clay", {"undrained_strength_kpa": 40})), 4, 2, 1, 11)
    assert found.ultimate_kn == approx(12 * 10 * 40 + 8 * 40 * 5 * 1.1 * 1.5)
    assert found.uplift_kn == approx(12 * 10 * 40 + 8 * 10 * 20)


def test_a_block_punches_into_soft_clay_under_its_sand(layered):
    profile = layered((11, "sand", {"friction_angle_deg": 35}), (30, "clay", {"undrained_strength_kpa": 20}))
    bearing = next(step.result for step in block_failure(profile, 2, 2, 1, 10).steps if step.symbol == "q_b")
    assert bearing == approx(9 * 20 * 9 / 4)


def test_the_load_settlement_curve_follows_flemings_hyperbolas(layered):
    profile = layered((30, "clay", {"undrained_strength_kpa": 60, "ocr": 50, "modulus_kpa": 20_000}))
    curve = load_settlement(profile, Pile("bored", "circle", 0.5), 2, 12, 5e6, Basis())
    shaft, base, slip = 33 * pi * 5, 540 * pi / 16, 0.003
    on_shaft, on_base = shaft * slip / (0.001 + slip), base * slip / (0.6 * base / 10_000 + slip)
    settlement = slip + (on_shaft * 5 + on_base * 10) / 5e6
    assert curve.settlement_mm(on_shaft + on_base) == approx(1000 * settlement)
    assert (
        curve.stiffness_kn_m(0) > curve.stiffness_kn_m(on_shaft + on_base) == approx((on_shaft + on_base) / settlement)
    )
    with pytest.raises(SolveError, match="fails"):
        curve.settlement_mm(1.01 * (shaft + base))


@pytest.mark.parametrize(
    ("installation", "strata", "friction_loses", "base_loses"),
    [
        ("driven", [(20, 7000, 40)], False, False),
        ("bored", [(20, 7000, 40)], True, True),
        ("driven", [(20, 900, 45)], True, True),
        ("bored", [(8, 900, 45), (20, 18_000, 100)], True, False),
    ],
    ids=["driven in sand", "bored in sand", "driven in clay", "bored to hard ground"],
)
def test_a_group_loses_only_the_resistance_that_neighbours_weaken(
    sounding, installation, strata, friction_loses, base_loses
):
    found = resistance(build_profile(Borehole(**sounding(*strata))), Pile(installation, "circle", 0.4), 1, 10, Basis())
    kept = found.shaft_kn * (0.7 if friction_loses else 1) + found.base_kn * (0.7 if base_loses else 1)
    assert efficiency_by_soil(0.7, found.share_that_loses) * found.ultimate_kn == approx(kept)
