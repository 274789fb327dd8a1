from pytest import approx

from geotech.geometry import polygons

ELL = [(0, 0), (6, 0), (6, 2), (2, 2), (2, 4), (0, 4)]


def test_an_outline_is_measured_alike_in_either_order_and_at_map_coordinates():
    far = [(x + 680_000.1, y + 9_120_000.1) for x, y in ELL[::-1]]
    assert (polygons.area(far), polygons.perimeter(far)) == approx((16, 20))
    assert polygons.centroid(far) == approx((680_002.6, 9_120_001.6), abs=1e-6)


def test_an_offset_grows_the_area_by_its_sides_and_four_corners():
    assert polygons.area(polygons.offset(ELL[::-1], 0.5)) == approx(16 + 20 * 0.5 + 4 * 0.25)


def test_a_notch_is_outside():
    assert polygons.contains(ELL, [(1, 3), (3, 3)]).tolist() == [True, False]
    assert polygons.edge_distance(ELL, (1.7, 1.6)) == approx(0.5)
    assert polygons.crossings(ELL, (-2, 3), (8, 3)) == [approx((0.2, 0.4))]
    assert polygons.area(polygons.clipped(ELL, (1, 1), (3, 3))) == approx(3)
