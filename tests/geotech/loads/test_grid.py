import numpy as np
import pytest
from pytest import approx

from geotech.geometry import polygons
from geotech.geometry.grid import building_outline

L_PLAN = [(5 * i, 6 * j) for i in range(4) for j in range(3) if i < 2 or j < 2]


@pytest.mark.parametrize("turn", [0, 27, 90])
@pytest.mark.parametrize(("places", "area"), [(L_PLAN, 15.4 * 12.4 - 10 * 6), ([(0, 0), (5, 0)], 5.4 * 0.4)])
def test_the_outline_runs_through_the_outer_faces_wherever_the_grid_lies(places, area, turn):
    xy = np.add(polygons.turn(places, turn), (700_000, 9_300_000))
    outline = building_outline(xy, np.full(xy.shape, 0.4))
    assert polygons.area(outline) == approx(area, rel=1e-3)
    assert polygons.contains(outline, xy).all()
