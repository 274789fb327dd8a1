import math
from typing import get_args

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from geotech import concrete
from geotech.codes import EDITIONS
from geotech.concrete import Materials, check_punching, critical_sections, punching_use
from geotech.geometry import polygons
from geotech.inputs.option import Bars
from geotech.inputs.settings import ConcreteCode

OLD, NEW = Materials("sni-2847-2002", 25, 400), Materials("sni-2847-2019", 25, 420)
SLAB = polygons.rectangle(10, 10, 20, 20)
ELL = [(0, 0), (20, 0), (20, 10), (10, 10), (10, 20), (0, 20)]
codes = st.sampled_from([OLD, NEW])


@given(codes, st.floats(1, 400), st.floats(350, 1500))
def test_the_required_steel_gives_back_the_moment(m, moment, depth):
    steel = concrete.required_steel(m, moment, depth)
    assert concrete.design_moment(m, steel, depth) == approx(moment)
    assert concrete.check_flexure("flexure.x", "", m, moment, steel, depth).utilisation == approx(1)


def test_a_strip_too_thin_for_its_moment_cannot_be_cured_by_steel():
    assert concrete.required_steel(NEW, 500, 150) == math.inf
    assert "thicker" in concrete.check_flexure("flexure.x", "", NEW, 500, 50_000, 150).remark.text()


def test_one_way_shear_differs_between_the_codes():
    assert concrete.one_way_strength(OLD, 600) == approx(375)
    assert concrete.check_one_way("shear.x", "", NEW, 100, 600).capacity == approx(382.5)


@given(st.floats(100, 8000), st.floats(100, 2000))
def test_chosen_bars_are_enough_and_can_be_poured(area, thickness):
    bars = concrete.choose_bars(area, thickness)
    assert concrete.steel_of(bars) >= area
    assert concrete.check_spacing("flexure.x", "", bars, thickness).passes


@pytest.mark.parametrize("spacing", [50, 500])
def test_bars_too_close_or_too_far_apart_fail(spacing):
    assert not concrete.check_spacing("flexure.x", "", Bars(diameter_mm=32, spacing_mm=spacing), 1000).passes


@pytest.mark.parametrize(
    ("outline", "at", "perimeter", "position"),
    [
        (SLAB, (10, 10), 4000, "interior"),
        (SLAB, (0.25, 10), 2500, "edge"),
        (SLAB, (0.5, 10), 3000, "edge"),
        (SLAB, (0.8, 10), 3600, "edge"),
        (SLAB, (1.1, 10), 4000, "interior"),
        (SLAB, (0.25, 0.25), 1500, "corner"),
        (SLAB, (1.1, 1.1), 3200, "corner"),
        (ELL, (9.75, 9.75), 3500, "edge"),
        (ELL, (15, 9.75), 2500, "edge"),
    ],
)
def test_the_least_perimeter_follows_the_distance_to_the_edges(outline, at, perimeter, position):
    least = critical_sections(outline, at, (0.5, 0.5), 500)[0]
    assert (least.perimeter_mm, least.position) == (approx(perimeter, abs=0.05), position)


def test_a_perimeter_beyond_a_small_footing_cannot_punch():
    sections = critical_sections(polygons.rectangle(0, 0, 0.9, 0.9), (0, 0), (0.5, 0.5), 500)
    assert sections == [] and check_punching("punching.x", "", NEW, sections, 500).passes


def test_moment_transfer_at_an_interior_column_is_the_closed_form():
    found = check_punching("punching.x", "", OLD, critical_sections(SLAB, (10, 10), (0.5, 0.5), 500), 1000, 0, 200, 100)
    inertia = 0.5 / 6 + 0.5**3 / 6 + 0.5 / 2
    assert found.demand == approx((900 / 2 + 0.4 * 200 * 0.5 / inertia) / 1000)
    assert found.capacity == approx(0.75 * 5 / 3)


def test_an_edge_column_is_even_when_its_moment_brings_the_load_to_the_perimeters_centroid():
    sections = critical_sections(SLAB, (0.25, 10), (0.5, 0.5), 500)
    inward = (1 * 0.75 + 1.5 * 0.375) / 2.5 - 0.25
    assert check_punching("punching.x", "", OLD, sections, 1000, 0, 1000 * inward).demand == approx(0.8)
    assert punching_use(OLD, sections, 1000, 0, -100) > punching_use(OLD, sections, 1000, 0, 100)


@given(st.sampled_from([(0.4, 0.6), (9.6, 9.9), (9.2, 10.4), (19.5, 9.5)]), st.floats(0, 360), st.floats(-300, 300))
def test_punching_is_the_same_turned_and_at_map_coordinates(at, degrees, moment):
    def moved(points):
        return [(x + 680_000, y + 9_120_000) for x, y in polygons.turn(points, degrees)]

    plain = punching_use(NEW, critical_sections(ELL, at, (0.4, 0.6), 600), 900, moment, 80, 50)
    sections = critical_sections(moved(ELL), moved([at])[0], (0.4, 0.6), 600, degrees)
    found = check_punching("punching.x", "", NEW, sections, 900, *polygons.turn([(moment, 80)], degrees)[0], 50)
    assert found.utilisation == approx(plain, rel=1e-4)


def test_a_diagram_passes_through_its_hand_calculated_points():
    diagram = concrete.rectangular_diagram(OLD, 400, 400, ((60, 1200), (340, 1200)))
    squash = (21.25 * 157_600 + 960_000) / 1000
    assert diagram.use(0.52 * squash, 0) == approx(1)
    assert diagram.use(-0.8 * 960, 0) == approx(1, rel=1e-4)
    block, top = 21.25 * 400 * 0.85 * 204, 1200 * (400 - 21.25)  # balanced: c = 204 mm, and both layers yield
    axial, moment = (block + top - 480_000) / 1e3, (block * (200 - 0.425 * 204) + (top + 480_000) * 140) / 1e6
    assert diagram.use(0.65 * axial, 0.65 * moment) == approx(1, rel=1e-6)
    assert diagram.moment_at(0.65 * axial) == approx(0.65 * moment)


@given(codes, st.floats(-900, 4000), st.floats(0, 500))
def test_a_check_prints_the_strength_that_it_uses(m, axial, moment):
    diagram = concrete.circular_diagram(m, 600, 8, 22, 430)
    found = diagram.check("pile.section", "", axial, moment)
    assert found.utilisation == approx(diagram.use(axial, moment), abs=1e-9)
    assert diagram.use(1.3 * axial, 1.3 * moment) == approx(1.3 * diagram.use(axial, moment))
    step = {each.symbol: each.result for each in found.steps}
    if "M_n" in step:
        assert step["phi"] * step["M_n"] == approx(step["M_r"], rel=0.01, abs=2)


@given(codes, st.sampled_from([300, 450, 600, 1000]), st.floats(-0.3, 8), st.floats(0, 0.6), st.floats(0, 0.8))
def test_a_found_cage_passes_its_checks(m, diameter, axial_mpa, bending_mpa, shear_mpa):
    area = math.pi * diameter**2 / 4
    loads = np.array([axial_mpa, 0]) * area / 1e3, bending_mpa * area * diameter / 4e6, shear_mpa * area / 1e3
    cage = concrete.find_cage(m, diameter, 75, *loads)
    assert all(each.passes for each in concrete.check_cage("P", m, diameter, 75, cage, *loads))


def test_a_pile_that_is_too_small_says_what_to_enlarge():
    cage = concrete.find_cage(OLD, 400, 75, 5000, 0)
    section = concrete.check_cage("P", OLD, 400, 75, cage, 5000, 0)[0]
    assert "Enlarge the diameter" in section.remark.text()
    assert concrete.pile_axial_strength(OLD, 400, 1000) == approx(0.52 * (21.25 * 124_663.7 + 400_000) / 1000)


def test_each_code_that_a_project_may_name_has_an_edition_and_no_other_falls_back_on_one():
    assert set(EDITIONS) == set(get_args(ConcreteCode))
    with pytest.raises(KeyError):
        _ = Materials("aci-318-19", 25, 420).phi_flexure
