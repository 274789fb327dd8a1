"""A cap that is given another number or size of piles keeps the rules of spacing and edge, and its place."""

import itertools
import math

import numpy as np
import pytest

from geotech.geometry import polygons
from geotech.inputs.loads import Column
from geotech.kinds.piled.option import Group
from geotech.kinds.piled.regroup import relaid

ONE = [Column(name="A", x_m=10, y_m=20, size_x_mm=900, size_y_mm=500)]
TWO = [Column(name="A", x_m=10, y_m=17), Column(name="B", x_m=10, y_m=23)]


def drawn(piles_m, turn_deg=0):
    """A group of 0.4 m piles round (10, 20)."""
    cos, sin = math.cos(math.radians(turn_deg)), math.sin(math.radians(turn_deg))

    def placed(points):
        return [(10 + x * cos - y * sin, 20 + x * sin + y * cos) for x, y in points]

    cap = {"outline_m": placed([(-1, -1), (1, -1), (1, 1), (-1, 1)]), "thickness_m": 0.7, "depth_m": 1.2}
    return Group(columns=["A"], diameter_m=0.4, length_m=9, piles_m=placed(piles_m), cap=cap)


@pytest.mark.parametrize(("columns", "turn_deg"), [(ONE, 0), (ONE, 30), (TWO, 0), (TWO, 90)])
def test_any_count_stands_apart_inside_its_cap_about_the_same_centre(columns, turn_deg):
    for count in range(1, 41):
        group = relaid(drawn([(0, -0.5), (0, 0.5)], turn_deg), count, 0.5, columns)
        piles, outline = np.array(group.piles_m), group.cap.outline_m
        assert len(piles) == count
        assert piles.mean(axis=0) == pytest.approx((10, 20), abs=1e-3)
        assert all(math.dist(*pair) > 2.5 * 0.5 - 1e-4 for pair in itertools.combinations(piles, 2))
        assert polygons.contains(outline, [*piles, *((each.x_m, each.y_m) for each in columns)]).all()
        assert polygons.edge_distance(outline, piles).min() > 1.25 * 0.5 - 1e-4
        assert (group.length_m, group.cap.thickness_m, group.cap.depth_m) == (9, 0.7, 1.2)


def test_four_piles_make_the_textbook_cap_of_five_diameters_a_side():
    group = relaid(drawn([(0, 0)]), 4, 0.4, ONE)
    assert sorted(group.piles_m) == [(9.5, 19.5), (9.5, 20.5), (10.5, 19.5), (10.5, 20.5)]
    assert polygons.area(group.cap.outline_m) == pytest.approx(2 * 2)


def test_larger_piles_keep_their_pattern_and_its_direction():
    assert relaid(drawn([(0, -0.6), (0, 0.6)]), 2, 0.6, ONE).piles_m == [(10, 19.1), (10, 20.9)]


@pytest.mark.parametrize("count", [2, 4, 6, 7])
def test_piles_reach_under_both_columns_of_a_combined_cap(count):
    ys = [y for _, y in relaid(drawn([(0, 0)]), count, 0.4, TWO).piles_m]
    assert max(ys) - min(ys) >= 6
