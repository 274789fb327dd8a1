import json
import math
from pathlib import Path

import numpy as np
import pytest

from geotech.calculators import calculate
from geotech.geometry.polygons import rectangle
from geotech.records import InputError
from geotech.shallow.plate import HalfSpace, Layers, Loading, Plate, Springs, Zone, cut, rest_on
from geotech.shallow.plate.mesh import rectangles
from geotech.shallow.plate.sections import wood_armer
from geotech.shallow.plate.soil import influence

CASES = [
    c for c in json.loads((Path(__file__).parents[3] / "data/methods.json").read_text()) if c["method"] == "raft.plate"
]
SMALL = {"size_x_m": 6, "size_y_m": 4, "thickness_m": 0.5, "modulus_mpa": 25_000, "soil": {"subgrade_kn_m3": 5000}}


def layers(*rows):
    return Layers(*np.array(rows, dtype=float).T)


def rigid(outline, mesh_m=0.1):
    return Plate(outline, 5, 3e5, mesh_m=mesh_m)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["source"][:30])
def test_the_calculator_gives_the_reference_figures(case):
    result = calculate("raft.plate", case["inputs"])
    assert {key: getattr(result, key) for key in case["expect"]} == pytest.approx(case["expect"], rel=case["tolerance"])


@pytest.mark.parametrize("depth", [0.5, 3, 40])
@pytest.mark.parametrize("poisson", [0, 0.3, 0.5])
def test_the_bell_curves_add_up_to_steinbrenners_settlement_of_a_corner(depth, poisson):
    m, n = 3, depth / 2
    r, rm, rn = math.hypot(m, n, 1), math.hypot(m, 1), math.hypot(n, 1)
    f1 = (m * math.log((1 + rm) * math.hypot(m, n) / (m * (1 + r))) + math.log((m + rm) * rn / (m + r))) / math.pi
    f2 = n / (2 * math.pi) * math.atan(m / (n * r))
    expected = 2 * ((1 - poisson**2) * f1 + (1 - poisson - 2 * poisson**2) * f2) / 1e4
    weights = layers((0, depth, 1e4, poisson)).weights()[None]
    found = 12 * influence(rectangles(1, 3), rectangles(0, 0, 2, 6), weights)[0, 0]
    assert found == pytest.approx(expected, abs=2e-3 * 2 / 1e4 * min(n, 1))


def test_a_point_load_on_a_wide_slab_on_a_half_space_settles_as_holl_found():
    rigidity = 25e6 * 0.3**3 / (12 * 0.96)
    radius = (2 * rigidity * 0.91 / 2e4) ** (1 / 3)
    soil = HalfSpace([layers((0, 1e5, 2e4, 0.3))], lifts_off=False)
    found = rest_on(Plate(rectangle(0, 0, 16, 16), 0.3, 25_000, mesh_m=0.4), soil).solve(Loading(0, 0, 0, 0, 500))
    bending_mm = 1e3 * 500 * radius**2 / (3 * math.sqrt(3) * rigidity)
    assert bending_mm < found.settlement_mm.max() < 1.04 * bending_mm, "shear adds a little to a thin plate's figure"


def test_a_strip_under_a_line_load_bends_as_hetenyis_beam_wherever_the_load_stands():
    plate = Plate(rectangle(0, 0, 40, 1), 0.3, 25_000, poisson=0, mesh_m=0.25)
    wave = (5000 / (4 * 25e6 * 0.3**3 / 12)) ** 0.25
    found = rest_on(plate, Springs(5000, lifts_off=False)).solve(Loading(0.1, 0, 0, 1, 100))
    x = np.array([0.001, 0.07, 0.6, 3.0])
    section, decay = cut(found, 0, 0.1 + x, 0, 1), np.exp(-wave * x)
    assert section.moment[0] == pytest.approx(25 / wave * decay * (np.cos(wave * x) - np.sin(wave * x)), abs=0.3)
    assert section.shear[0] == pytest.approx(-50 * decay * np.cos(wave * x), abs=0.3)
    assert found.settlement_mm.max() == pytest.approx(1e3 * 100 * wave / 1e4, rel=0.01)


def test_opposite_forces_at_the_corners_give_a_pure_twist_of_half_the_force():
    corners = Loading([-2, 2, 2, -2], [-2, -2, 2, 2], 0, 0, [10, -10, 10, -10])
    found = rest_on(Plate(rectangle(0, 0, 4, 4), 0.04, 2e6, mesh_m=0.25), Springs(1, lifts_off=False)).solve(corners)
    assert cut(found, 0, 0.3, 0, 2).twist[0] == pytest.approx(-5, rel=0.03)


def test_a_very_stiff_plate_on_springs_gives_the_pressures_and_moments_of_the_rigid_method():
    found = rest_on(rigid(rectangle(0, 0, 6, 4)), Springs(5000)).solve(Loading(0.23, 0, 0.5, 0.5, 2400, 160, 48))
    x, y = np.meshgrid(*found.plate.mesh.lines, indexing="ij")
    assert found.pressure_kpa[0] == pytest.approx(100 + 600 * x / 72 - 160 * y / 32, abs=0.1)
    arm = 3 - 0.48
    at_face, at_edge = 100 + 600 * 0.48 / 72, 125
    assert cut(found, 0, 0.48, 0, 4).moment[0] == pytest.approx(arm**2 * (at_face + 2 * at_edge) / 6, rel=0.002)


def test_a_stiff_plate_lifts_off_beyond_the_middle_third():
    found = rest_on(rigid(rectangle(0, 0, 6, 2)), Springs(5000)).solve(Loading(2, 0, 0.4, 0.4, 900))
    assert found.pressure_kpa.max() == pytest.approx(2 * 900 / (3 * 2 * 1), rel=0.005)
    assert found.pressure_kpa.min() == pytest.approx(0, abs=1e-3)
    assert found.contact_share[0] == pytest.approx(0.5, abs=0.02)


def test_a_stiff_plate_lifts_a_corner_as_the_rigid_method_does():
    found = rest_on(rigid(rectangle(0, 0, 4, 3)), Springs(5000)).solve(Loading(0.8, 0.5, 0.3, 0.3, 900))
    assert (found.pressure_kpa.max(), found.contact_share[0]) == pytest.approx((277.11, 0.745), rel=0.01)


def test_a_thicker_zone_bends_less_by_the_cube_of_its_thickness_though_its_ends_miss_the_grid():
    plate = Plate(rectangle(0, 0, 10, 1), 0.2, 3e5, poisson=0, zones=[Zone(-1.3, -1, 2.1, 1, 0.4)], mesh_m=0.5)
    ends = Loading([-4.75, 4.75], 0, 0.5, 1, [0, 0], my_knm=[10, -10])
    slope = rest_on(plate, Springs(1e-3, lifts_off=False)).solve(ends).displacements[0, 1, :, 0]
    assert slope[2] - slope[-3] == pytest.approx(10 * 12 / 3e8 * (5.6 / 0.2**3 + 3.4 / 0.4**3), rel=1e-3)


def test_twist_adds_to_both_faces_by_wood_and_armers_rules():
    found = wood_armer(np.array([10.0, 10, -10]), np.array([5.0, -8, -8]), np.array([3.0, 4, 1]))
    assert np.array([found.bottom_x, found.bottom_y]) == pytest.approx(np.array([[13, 12, 0], [8, 0, 0]]))
    assert np.array([found.top_x, found.top_y]) == pytest.approx(np.array([[0, 0, 11], [0, 9.6, 9]]))


@pytest.mark.parametrize(
    ("change", "place"),
    [
        ({"point_loads": [{"x_m": 3.5, "y_m": 0, "p_kn": 1}]}, "inputs.point_loads[0].x_m"),
        ({"soil": {}}, "inputs.soil"),
        ({"soil": {"subgrade_kn_m3": 1, "layers": [{"thickness_m": 1, "modulus_kpa": 100}]}}, "inputs.soil"),
        ({"pressure_kpa": -10, "soil": {"subgrade_kn_m3": 5000, "lifts_off": True}}, "inputs"),
    ],
)
def test_inputs_with_no_answer_are_refused_with_their_place(change, place):
    with pytest.raises(InputError) as refused:
        calculate("raft.plate", {**SMALL, **change})
    assert refused.value.problems[0].place == place


def test_the_calculator_warns_when_springs_pull():
    result = calculate("raft.plate", {**SMALL, "point_loads": [{"x_m": 3, "y_m": 2, "p_kn": 100}]})
    assert [warning.code for warning in result.warnings] == ["plate.tension"]
    assert result.reaction_kn == pytest.approx(100)


def test_a_limp_plate_on_a_thin_layer_settles_by_its_one_dimensional_compression():
    soil = {"layers": [{"thickness_m": 0.2, "modulus_kpa": 1e4, "poisson_ratio": 0}]}
    limp = {**SMALL, "thickness_m": 0.02, "modulus_mpa": 100, "pressure_kpa": 100, "soil": soil}
    assert calculate("raft.plate", limp).max_settlement_mm == pytest.approx(2, rel=0.01)
