import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from geotech.geometry.polygons import rectangle
from geotech.ground.model import build_ground, replace_soil
from geotech.ground.settlement import Patch, settle
from geotech.inputs.job import Job
from geotech.records import SolveError, validate
from geotech.shallow.plate import (
    HalfSpace,
    Layers,
    Loading,
    Plate,
    Springs,
    contact,
    contours,
    cut,
    design_moments,
    face_moments,
    half_space,
    rest_on,
)  # fmt: skip
from geotech.shallow.plate.mesh import MOST_NODES, MOST_PATCHES
from geotech.shallow.plate.site_soil import working_settlements

ELL = [(0, 0), (14, 0), (14, 6.2), (7.3, 6.2), (7.3, 12), (0, 12)]
# Between nodes, at an edge, in a corner, in the re-entrant corner, and one more.
X, Y = np.array([[3.37, 9.1, 0.2, 7.1, 3.1], [3.11, 0.2, 11.8, 6.0, 8.4]])
P = np.array([1500.0, 700, 250, 1200, 1000])
SOILS = {"springs": Springs(8000), "layers": HalfSpace([Layers(*np.array([[0, 4], [4, 20], [15e3, 4e4], [0.3, 0.3]]))])}
both_soils = pytest.mark.parametrize("soil", SOILS.values(), ids=SOILS)


def on_ell(soil, mesh_m=None, **more):
    return rest_on(Plate(ELL, 0.6, 25_000, mesh_m=mesh_m), soil).solve(Loading(X, Y, 0.4, 0.4, P, **more))


def soil_of(ground, outline, depth, pressure, replaced=0.0, to_site=None):
    return half_space(ground, working_settlements(ground, outline, depth, pressure, replaced), to_site)


def ground_of(*boreholes):
    return build_ground(validate(Job, {"boreholes": list(boreholes), "columns": [{"name": "A", "x_m": 490, "y_m": 0}]}))


def sand(name, modulus_kpa, **place):
    layer = {"top_m": 0, "bottom_m": 60, "soil": "sand", "modulus_kpa": modulus_kpa, "friction_angle_deg": 32}
    return {"name": name, "water_table_m": None, "layers": [layer], **place}


@both_soils
def test_reactions_add_up_in_force_and_moment_wherever_the_columns_stand(soil):
    found = on_ell(soil, mx_knm=40, my_knm=-25, resting_kpa=14, limit_kpa=150)
    mesh = found.plate.mesh
    force = (found.pressure_kpa[0] - 14) * mesh.area_m2
    totals = force.sum(), force.sum(1) @ mesh.x_m, force.sum(0) @ mesh.y_m
    assert totals == pytest.approx((P.sum(), P @ X - 5 * 25, P @ Y - 5 * 40), rel=1e-6)
    assert -1e-3 <= found.pressure_kpa.min() <= found.pressure_kpa.max() <= 150.001


@both_soils
def test_design_moments_move_by_under_five_percent_when_the_mesh_is_halved(soil):
    coarse, fine = on_ell(soil, resting_kpa=14, my_knm=30), on_ell(soil, 0.25, resting_kpa=14, my_knm=30)
    assert coarse.plate.mesh.size_m == 0.5
    for name in ("bottom_x", "bottom_y", "top_x", "top_y"):
        first, second = (getattr(design_moments(each, 2.2), name).max() for each in (coarse, fine))
        assert first == pytest.approx(second, rel=0.05)
    first, second = (
        np.maximum(each.bottom_x, each.bottom_y) for each in (face_moments(coarse, 2.2), face_moments(fine, 2.2))
    )
    assert first == pytest.approx(second, rel=0.05)
    first, second = (np.abs(cut(each, 0, X + 0.7, Y, 2.2).shear).max() for each in (coarse, fine))
    assert first == pytest.approx(second, rel=0.05)


@both_soils
@pytest.mark.parametrize("matrix", [[[0, -1], [1, 0]], [[-1, 0], [0, 1]]], ids=["turned", "mirrored"])
def test_turning_or_mirroring_changes_nothing(soil, matrix):
    matrix = np.array(matrix)
    x, y = matrix @ [X, Y] + 1000
    my, minus_mx = matrix @ [-25, -40]
    outline = (np.array(ELL) @ matrix.T + 1000).tolist()
    first = on_ell(soil, 0.8, mx_knm=40, my_knm=-25, limit_kpa=150)
    loading = Loading(x, y, 0.4, 0.4, P, -minus_mx, my, limit_kpa=150)
    second = rest_on(Plate(outline, 0.6, 25_000, mesh_m=0.8), soil).solve(loading)
    assert second.settlement_at(x, y) == pytest.approx(first.settlement_at(X, Y), rel=1e-6)
    was, now = design_moments(first, 2), design_moments(second, 2)
    pair = (now.bottom_x, now.top_x) if matrix[0, 0] else (now.bottom_y, now.top_y)
    for before, after in zip((was.bottom_x, was.top_x), pair, strict=True):
        assert np.sort(after, axis=None) == pytest.approx(np.sort(before, axis=None), abs=1e-3)


@both_soils
def test_many_combinations_at_once_give_what_each_gives_alone(soil):
    bed, shares = rest_on(Plate(ELL, 0.6, 25_000, mesh_m=1), soil), np.linspace(0.2, 2, 30).reshape(6, 5)
    together = bed.solve(Loading(X, Y, 0.4, 0.4, shares * P)).settlement_mm
    for row, share in zip(together, shares, strict=True):
        assert row == pytest.approx(bed.solve(Loading(X, Y, 0.4, 0.4, share * P)).settlement_mm[0], abs=1e-4)


@both_soils
@settings(max_examples=12)
@given(st.floats(0.15, 2), st.floats(-0.42, 0.42), st.floats(-0.4, 0.4), st.floats(1.15, 6))
def test_contact_is_found_whenever_a_block_of_pressure_could_carry_the_load(soil, thickness, x, y, margin):
    limit = margin * 1000 / (8 * (1 - 2 * abs(x)) * 5 * (1 - 2 * abs(y)))
    plate = Plate(rectangle(0, 0, 8, 5), thickness, 25_000, mesh_m=0.4)
    found = rest_on(plate, soil).solve(Loading(8 * x, 5 * y, 0.4, 0.4, 1000, limit_kpa=limit))
    assert found.reaction_kn[0] == pytest.approx(1000)
    assert -1e-2 <= found.pressure_kpa.min() <= found.pressure_kpa.max() <= limit + 1e-2


@both_soils
@pytest.mark.parametrize("change", [{"my_knm": 9000}, {"limit_kpa": 30}, {"resting_kpa": -40}])
def test_a_plate_that_tips_sinks_or_floats_is_an_error(soil, change):
    with pytest.raises(SolveError, match="cannot balance"):
        on_ell(soil, 1, **change)


def test_an_analysis_that_does_not_converge_is_an_error(monkeypatch):
    monkeypatch.setattr(contact, "MOST_ROUNDS", 1)
    with pytest.raises(SolveError, match="did not converge"):
        on_ell(SOILS["layers"], 1, limit_kpa=60)


def test_a_column_that_overhangs_keeps_its_line_of_action_and_one_off_the_plate_is_an_error():
    bed = rest_on(Plate(ELL, 0.6, 25_000), Springs(8000, lifts_off=False))
    force = bed.solve(Loading([7.3, 14], [6.1, 3], 0.6, 0.6, [100, 50])).contact_kn[0]
    mesh = bed.plate.mesh
    assert (force.sum(), force.sum(1) @ mesh.x_m, force.sum(0) @ mesh.y_m) == pytest.approx((150, 1430, 760))
    with pytest.raises(SolveError, match="off the plate"):
        bed.solve(Loading(10, 10, 0.4, 0.4, 100))


def test_too_fine_a_mesh_is_coarsened_with_a_warning_and_a_skew_outline_is_refused():
    plate = Plate(rectangle(0, 0, 900, 700), 1, 25_000, mesh_m=0.01)
    assert np.prod(plate.mesh.shape) <= MOST_NODES
    assert len(plate.patches.cells) <= MOST_PATCHES
    assert [warning.code for warning in plate.warnings] == ["plate.coarsened"]
    with pytest.raises(SolveError, match="right angles"):
        rest_on(Plate([(0, 0), (5, 0), (4, 3), (0, 3)], 1, 25_000), Springs(1))


@pytest.mark.parametrize("replaced_m", [0, 1])
def test_a_limp_plate_settles_as_the_settlement_check_says(example, replaced_m):
    ground, outline = ground_of(*example("gkb")["boreholes"]), rectangle(0, 0, 66.6, 36.8)
    profile = replace_soil(ground.profiles[0], 3.5, 3.5 + replaced_m)
    bed = rest_on(Plate(outline, 0.02, 100, mesh_m=2), soil_of(ground, outline, 3.5, 150, replaced_m))
    found = bed.solve(Loading([], [], [], [], [], pressure_kpa=150)).settlement_at(0, 0)[0, 0]
    assert found == pytest.approx(settle(profile, [Patch(0, 0, 66.6, 36.8, 150, 3.5)], 0, 0, 3.5).total_mm, rel=0.02)


def test_each_end_settles_on_its_own_borehole_and_on_the_softest_where_places_are_unknown():
    outline = rectangle(0, 0, 40, 10)

    def ends(*boreholes):
        soil = soil_of(ground_of(*boreholes), outline, 1, 100, to_site=lambda x, y: (500 - y, x))
        bed = rest_on(Plate(outline, 0.05, 1000, mesh_m=1.25), soil)
        return bed.solve(Loading([], [], [], [], [], pressure_kpa=100)).settlement_at([-10, 10], 0)[0]

    soft, stiff = ends(sand("A", 1e4))[0], ends(sand("A", 4e4))[0]
    placed = ends(sand("A", 1e4, x_m=500, y_m=-15), sand("B", 4e4, x_m=500, y_m=15))
    assert placed == pytest.approx([soft, stiff], rel=0.02)
    assert ends(sand("A", 4e4), sand("B", 1e4)) == pytest.approx([soft, soft], rel=1e-6)


def test_contours_are_blank_outside_the_outline():
    found = on_ell(SOILS["springs"], 1)
    picture = contours(found.plate.mesh, found.settlement_mm[0], "mm")
    assert picture.values[-1][-1] is None
    assert picture.values[0][-1] == pytest.approx(found.settlement_at(14, 0)[0, 0], abs=0.01)
