import math
from itertools import combinations

import numpy as np
import pytest
from pytest import approx

from geotech.elements import basement
from geotech.elements.basement import Basement, Box
from geotech.elements.basement.parking import lay_out
from geotech.geometry import polygons
from geotech.inputs.job import Job
from geotech.inputs.loads import Column
from geotech.site.model import build_site

GKB = polygons.rectangle(0, 0, 66.6, 36.8)
PUBLISHED = Basement(height_m=4, wall_thickness_m=0.3, fc_mpa=30, fy_mpa=320)
SHOP = polygons.rectangle(6.75, 8, 15, 17)
U_PLAN = [(-1, -1), (65, -1), (65, 49), (47, 49), (47, 17), (17, 17), (17, 49), (-1, 49)]


@pytest.fixture(scope="module")
def site(example):
    def build(name, **changes):
        return build_site(
            Job(**{key: value for key, value in {**example(name), **changes}.items() if key != "options"})
        )

    return build


def by_id(checks):
    return {each.id: each for each in checks}


def test_only_the_part_below_ground_retains_soil(site):
    wall = PUBLISHED.model_copy(update={"support": "cantilever", "surcharge_kpa": 0})
    checks = by_id(basement.check_basement(wall, Box(GKB, 2), site("gkb")))
    assert checks["wall.flexure"].demand == approx(1.6 * 0.81244 * 11.53 * 8 / 6, rel=1e-3)
    assert all(each.passes for each in checks.values())


def test_the_wall_is_measured_on_its_centre_line_over_its_whole_height(site):
    quantities = basement.basement_quantities(PUBLISHED, Box(GKB, 2), site("gkb"))
    found = {each.work: each for each in quantities if each.element != "ramp"}
    assert found["concrete"].measures["m3"] == approx((66.6 * 36.8 - 66 * 36.2) * 4)
    assert basement.basement_weight_kn(PUBLISHED, Box(GKB, 2)) == approx(24 * found["concrete"].measures["m3"])
    assert "excavation" not in found


@pytest.mark.parametrize(
    ("height", "box", "m3"),
    [
        (4, Box(GKB, 2), 6.5 * math.hypot(14, 2) * 0.2),
        (3, Box(SHOP, 1.5), 3 * math.hypot(10.5, 1.5) * 0.2),
        (3, Box(SHOP, 3), 0),
        (2.5, Box(GKB, 2), 0),
        (4, Box(GKB, 0), 0),
    ],
    ids=["two ways", "one way", "too short", "too low", "on the ground"],
)
def test_a_ramp_is_priced_where_cars_can_use_it(site, height, box, m3):
    quantities = basement.basement_quantities(Basement(height_m=height), box, site("shophouse"))
    concrete = [each.measures["m3"] for each in quantities if (each.work, each.element) == ("concrete", "ramp")]
    assert sum(concrete) == approx(m3, rel=1e-3)


@pytest.mark.parametrize("depth", [-0.2, 0, 1.5, 3, 6])
@pytest.mark.parametrize("own_floor", [False, True])
def test_a_completed_basement_passes_and_can_be_put_back(site, depth, own_floor):
    box = Box(SHOP, depth, own_floor)
    design = basement.complete_basement(Basement(), box, site("shophouse"))
    again, fresh = Basement(**design.model_dump(exclude_unset=True)), site("shophouse")
    assert basement.complete_basement(again, box, fresh) == design
    assert all(each.passes for each in basement.check_basement(again, box, fresh))
    assert basement.wall_height_m(design, box) == max(3, depth)
    assert basement.describe_basement(design, box, fresh).figures.drawings[0].view == "section"


def test_a_wall_that_is_too_thin_fails_and_says_so(site):
    checks = basement.check_basement(Basement(wall_thickness_m=0.15), Box(SHOP, 6), site("shophouse"))
    assert "thicker" in by_id(checks)["wall.flexure"].remark.text()


def test_a_flood_lifts_a_light_building_on_a_thin_floor(site):
    flooded, box = site("shophouse", land={"highest_water_m": -0.5}), Box(SHOP, 3, own_floor=True)
    thin = Basement(height_m=4, floor_thickness_m=0.2)
    assert basement.basement_uplift_kn(thin, box, flooded) == approx(9.81 * 3.7 * 15 * 17)
    assert not by_id(basement.check_basement(thin, box, flooded))["stability.buoyancy"].passes
    assert all(each.passes for each in basement.check_basement(Basement(height_m=4), box, flooded))


def shared_m(first, second):
    """How far two rectangles overlap along each side's direction. It is negative across a gap."""
    a, b = np.array(first), np.array(second)
    sides = [a[1] - a[0], a[3] - a[0], b[1] - b[0], b[3] - b[0]]
    spans = [(a @ side / math.hypot(*side), b @ side / math.hypot(*side)) for side in sides]
    return sorted(min(p.max(), q.max()) - max(p.min(), q.min()) for p, q in spans)


def assert_usable(parking, floor, columns):
    posts = [polygons.rectangle(c.x_m, c.y_m, c.size_x_mm / 1000, c.size_y_mm / 1000) for c in columns]
    bays, ways = parking.cars + parking.motorcycles, [parking.ramp, *parking.aisles]
    pairs = [*combinations(bays, 2), *((a, b) for a in bays + ways for b in posts)]
    near = [(a, b) for a, b in pairs if math.dist(a[0], b[0]) < math.dist(a[0], a[2]) + math.dist(b[0], b[2])]
    near += [(bay, way) for bay in bays for way in ways] + [(parking.ramp, aisle) for aisle in parking.aisles]
    assert all(shared_m(a, b)[0] < 1e-3 for a, b in near)
    for shape in bays + ways:
        assert polygons.contains(floor, polygons.offset(shape, -1e-3)).all()
        assert not polygons.contains(polygons.offset(shape, -1e-3), floor).any()

    def opens_on(a, b, width):
        shared = shared_m(a, b)
        return shared[0] > -1e-3 and shared[-1] > width - 1e-3

    reached = [parking.ramp]
    for way in reached:
        reached += [each for each in parking.aisles if each not in reached and opens_on(way, each, 3)]
    assert len(reached) == len(ways)
    assert polygons.edge_distance(floor, parking.ramp).min() < 1e-3
    for group, width in ((parking.cars, 2.3), (parking.motorcycles, 0.75)):
        assert all(any(opens_on(bay, aisle, width) for aisle in parking.aisles) for bay in group)


@pytest.mark.parametrize("depth", [2, 3.5])
def test_gkb_meets_two_thirds_of_its_demand_with_bays_that_can_be_used(site, depth):
    gkb, floor = site("gkb"), polygons.rectangle(0, 0, 66, 36.2)
    parking = lay_out(floor, gkb.job.columns, depth)
    assert_usable(parking, floor, gkb.job.columns)
    assert all(polygons.area(bay) == approx(11.5) for bay in parking.cars)
    assert len(parking.cars) >= 40 and polygons.area(parking.ramp) == approx(6.5 * 7 * depth)
    assert basement.describe_basement(PUBLISHED, Box(GKB, depth), gkb).parking_bays >= 0.66 * 109


def columns_at(points):
    return [Column(name=str(i), x_m=x, y_m=y, size_x_mm=500, size_y_mm=500) for i, (x, y) in enumerate(points)]


def u_plan(place):
    points = [(x, y) for x in range(0, 65, 8) for y in range(0, 49, 8) if polygons.contains(U_PLAN, (x, y))]
    return place(U_PLAN), columns_at(place(points))


def test_a_turned_u_plan_is_laid_out_in_all_its_arms():
    floor, columns = u_plan(lambda points: polygons.turn(points, 25))
    parking = lay_out(floor, columns, 1.5)
    assert_usable(parking, floor, columns)
    centres = polygons.turn([polygons.centroid(bay) for bay in parking.cars], -25)
    assert {x > 32 for x, y in centres if y > 30} == {True, False}


def test_the_count_is_the_same_turned_mirrored_and_moved():
    places = (list, lambda p: polygons.turn(p, 90), lambda p: [(680_000 - x, 9_120_000 + y) for x, y in p])
    found = [lay_out(*u_plan(place), 1.5) for place in places]
    assert len({(len(each.cars), len(each.motorcycles)) for each in found}) == 1


def test_close_columns_leave_room_for_motorcycles_alone_and_a_deep_floor_for_no_ramp(site):
    columns = site("shophouse").job.columns
    parking = lay_out(SHOP, columns, 1)
    assert_usable(parking, SHOP, columns)
    assert parking.motorcycles and not parking.cars
    assert not lay_out(SHOP, columns, 3.5).ramp


def test_a_thin_floor_is_thickened_along_the_wall_that_it_holds(site):
    given, box = Basement(wall_thickness_m=0.4, floor_thickness_m=0.2), Box(SHOP, 3, own_floor=True)
    quantities = basement.basement_quantities(given, box, site("shophouse"))
    floor = next(each for each in quantities if (each.work, each.element) == ("concrete", "basement"))
    assert floor.measures["m3"] == approx(15 * 17 * 0.2 + 2 * (14.6 + 16.6) * 1.5 * 0.2)


def test_a_six_metre_grid_parks_cars_off_a_narrower_aisle():
    floor = polygons.rectangle(15, 9, 32, 20)
    columns = columns_at([(6 * i, 6 * j) for i in range(6) for j in range(4)])
    parking = lay_out(floor, columns, 1.5)
    assert_usable(parking, floor, columns)
    assert parking.aisle_m == 5.4 and len(parking.cars) >= 12
