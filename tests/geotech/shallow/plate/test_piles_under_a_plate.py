import math

import numpy as np
import pytest

from geotech.geometry.polygons import rectangle
from geotech.shallow.plate import HalfSpace, Layers, Loading, Plate
from geotech.shallow.plate.beds import HalfSpaceBed
from geotech.shallow.plate.mesh import rectangles
from geotech.shallow.plate.piles import Shaft, mindlin, piles_in

MODULUS, POISSON, SIZE, LENGTH, LOAD = 20_000, 0.3, 0.6, 15, 10_000
SOIL = HalfSpace([Layers(*np.array([[0], [1e4], [MODULUS], [POISSON]]))], lifts_off=False)
# Randolph and Wroth (1978), for a rigid pile.
SHEAR, REACH = MODULUS / (2 + 2 * POISSON), 2.5 * (1 - POISSON) * LENGTH
BASE, FRICTION = 2 * SIZE * SHEAR / (1 - POISSON), 2 * math.pi * SHEAR * LENGTH / math.log(2 * REACH / SIZE)
X, Y = (each.ravel() for each in np.meshgrid(*2 * [2.4 * np.arange(-2, 3)]))


def piles(plate, x=X, y=Y, capacity=1e6):
    shaft = Shaft(SIZE, LENGTH, 0, BASE / (BASE + FRICTION), 1 / (BASE + FRICTION), capacity, 1e6)
    return piles_in(SOIL, [shaft], rectangles(x, y, 0.5, 0.5), plate.patches.cells)


@pytest.fixture(scope="module")
def plate():
    return Plate(rectangle(0, 0, 12, 12), 6, 3e5, mesh_m=0.6)


def solved(plate, with_piles, **more):
    return HalfSpaceBed(plate, SOIL, with_piles).solve(Loading(0, 0, 1, 1, LOAD, **more))


def test_mindlins_settlement_is_boussinesqs_at_the_surface_and_kelvins_far_below():
    r, nu = np.array(2.0), np.array(POISSON)
    assert mindlin(r, 0 * r, 0 * r, nu) == pytest.approx((1 - nu**2) / (math.pi * r))
    assert mindlin(r, 1e6 * r, 1e6 * r, nu) == pytest.approx(
        (1 + nu) * (3 - 4 * nu) / (8 * math.pi * (1 - nu) * r), 1e-4
    )


@pytest.mark.parametrize("spacing", [1.8, 3.6, 7.2])
def test_two_piles_interact_as_randolph_and_wroth_found(plate, spacing):
    between = piles(plate, [0, spacing], [0, 0]).between
    expected = math.log(REACH / spacing) / math.log(2 * REACH / SIZE)
    assert between[0, 1] / between[0, 0] == pytest.approx(expected, abs=0.08)


def test_a_raft_that_the_soil_does_not_hold_up_is_a_rigid_cap_on_the_pile_group(plate):
    group = piles(plate)
    reactions = np.linalg.solve(group.between, np.ones(25))
    clear = HalfSpaceBed(plate, HalfSpace(SOIL.layers), group).solve(Loading(0, 0, 1, 1, LOAD, limit_kpa=1e-6))
    assert clear.pile_kn[0] == pytest.approx(LOAD * reactions / reactions.sum(), abs=0.01 * LOAD / 25)
    assert clear.settlement_mm.max() == pytest.approx(1000 * LOAD / reactions.sum(), rel=0.005)
    apart = np.maximum(np.hypot(X[:, None] - X, Y[:, None] - Y), SIZE / 2)
    by_their_factors = np.linalg.solve(np.log(REACH / apart) / math.log(2 * REACH / SIZE), np.ones(25)).sum()
    assert reactions.sum() == pytest.approx(by_their_factors * (BASE + FRICTION), rel=0.15)


def test_stiffness_and_load_sharing_follow_randolphs_closed_form(plate):
    group = piles(plate)
    k_p, k_r, alpha = np.linalg.solve(group.between, np.ones(25)).sum(), 12 * MODULUS / (0.868 * (1 - POISSON**2)), 0.8
    found = solved(plate, group)
    stiffness = (k_p + (1 - 2 * alpha) * k_r) / (1 - alpha**2 * k_r / k_p)
    on_raft = (1 - alpha) * k_r / (k_p + (1 - 2 * alpha) * k_r)
    assert 1000 * LOAD / found.settlement_mm.max() == pytest.approx(stiffness, rel=0.05)
    assert 1 - found.pile_kn.sum() / LOAD == pytest.approx(on_raft, abs=0.08)
    assert found.reaction_kn[0] == pytest.approx(LOAD)


def boundary_elements(parts=10):
    """The flexibility of the same raft, in patches, and piles, each in `parts` lengths of shaft and a base."""
    edges = 6 * np.sin(np.linspace(-0.4, 0.4, 21) * math.pi) / math.sin(0.4 * math.pi)
    (x, y), (a, b) = ([v.ravel() for v in np.meshgrid(e, e)] for e in ((edges[1:] + edges[:-1]) / 2, np.diff(edges)))
    corners = [(i * j, x - x[:, None] + i * a / 2, y - y[:, None] + j * b / 2) for i in (-1, 1) for j in (-1, 1)]
    raft = sum(sign * (u * np.arcsinh(v / abs(u)) + v * np.arcsinh(u / abs(v))) for sign, u, v in corners)
    middles = (np.arange(parts) + 0.5) * LENGTH / parts
    spread = np.vstack([middles[:, None] + (np.arange(8) - 3.5) / 8 * LENGTH / parts, np.full(8, LENGTH)])
    depths = np.append(middles, LENGTH)

    def under_a_pile(r, z):
        return mindlin(r[..., None, None], z[..., None, None], spread, POISSON).mean(axis=-1)

    apart = np.hypot(X[:, None] - X, Y[:, None] - Y) + np.eye(25)
    group = under_a_pile(apart[:, None, :], depths[None, :, None])
    # A pile's own shaft is a tube, and its base a rigid disc.
    chords = SIZE * np.sin((np.arange(60) + 0.5) * math.pi / 120)
    fine = middles[:, None] + (np.arange(40) - 19.5) / 40 * LENGTH / parts
    own = under_a_pile(np.full(parts + 1, SIZE / 2), depths)
    own[:-1, :-1] = mindlin(chords[:, None], middles[:, None, None, None], fine[:, None], POISSON).mean(axis=(2, 3))
    own[-1, -1] *= math.pi / 2
    group[range(25), :, range(25)] = own
    both = under_a_pile(np.maximum(np.hypot(x[:, None] - X, y[:, None] - Y), 0.65 * SIZE), np.zeros((1, 1)))
    flexibilities = (
        raft * (1 - POISSON**2) / (math.pi * a * b),
        both.reshape(400, -1),
        group.reshape(25 * len(depths), -1),
    )
    return [each / MODULUS for each in flexibilities], middles


def test_the_rafts_share_is_that_of_boundary_elements_whose_friction_grows_to_the_tip(plate):
    (raft, both, group), middles = boundary_elements()

    def rigid(shapes):
        joined = both @ shapes
        forces = np.linalg.solve(
            np.block([[raft, joined], [joined.T, shapes.T @ group @ shapes]]), np.ones(400 + joined.shape[1])
        )
        return forces.sum(), forces[:400].sum() / forces.sum(), forces[400:]

    # Free friction gives Randolph's share, but only by dragging most of the middle pile's shaft down.
    stiffness, share, on_piles = rigid(np.eye(len(group)))
    assert share == pytest.approx(0.19, abs=0.015)
    assert (on_piles.reshape(25, -1)[12] < 0).sum() > 5

    growing = np.append(FRICTION * middles / middles.sum(), BASE) / (BASE + FRICTION)
    found = solved(plate, piles(plate))
    assert 1 - found.pile_kn.sum() / LOAD == pytest.approx(rigid(np.kron(np.eye(25), growing[:, None]))[1], abs=0.015)
    assert 1000 * LOAD / found.settlement_mm.max() == pytest.approx(stiffness, rel=0.01)


def test_piles_at_their_capacity_leave_the_rest_to_the_soil(plate):
    found, alone = solved(plate, piles(plate, capacity=100)), solved(plate, None)
    assert found.pile_kn[0] == pytest.approx(np.full(25, 100))
    assert found.contact_kn.sum() == pytest.approx(LOAD - 2500)
    assert 0.75 * alone.settlement_mm.max() < found.settlement_mm.max() < alone.settlement_mm.max()
