"""What must hold on any site, tried on seeded irregular ones."""

import copy
import math
import random
from itertools import combinations

import pytest

from geotech.geometry import polygons

KINDS = ["strauss", "bored_pile", "driven_pile"]


@pytest.fixture(scope="module", params=range(6))
def case(request, sized, borehole, column):
    chance = random.Random(request.param)
    columns, wobble = [], (0.0, 1.2)[request.param % 2]
    for at in chance.sample(range(9), chance.randint(3, 7)):
        x, y = (round(4 * each + chance.uniform(-wobble, wobble), 2) for each in divmod(at, 3))
        dead = {key: chance.uniform(-30, 30) for key in ("vx_kn", "vy_kn", "mx_knm", "my_knm")}
        columns.append(
            {**column(f"K{at}", x, y, chance.uniform(200, 2500), **dead), "size_y_mm": chance.choice([400, 600])}
        )
    ground = borehole((chance.randint(2, 8), "clay", chance.randint(4, 10)), (26, "sand", chance.randint(25, 40)))
    job = {"boreholes": [ground], "columns": columns}
    asked = {"kind": KINDS[request.param % 3], "diameter_m": [0.4, 0.5], "length_m": [10, 14, 18]}
    return job, asked, sized(job, **asked)


def uses(found):
    return sorted((each.id, round(each.utilisation, 3)) for each in found.assessment.checks)


def moved(job, matrix, shift=(0, 0)):
    (a, b), (c, d) = matrix
    job, hand = copy.deepcopy(job), a * d - b * c
    for each in job["columns"]:
        x, y, load = each["x_m"], each["y_m"], each["loads"]["dead"]
        each.update(x_m=a * x + b * y + shift[0], y_m=c * x + d * y + shift[1])
        if b:
            each.update(size_x_mm=each["size_y_mm"], size_y_mm=each["size_x_mm"])
        for first, second, sign in (("vx_kn", "vy_kn", 1), ("mx_knm", "my_knm", hand)):
            x, y = load[first], load[second]
            load.update({first: sign * (a * x + b * y), second: sign * (c * x + d * y)})
    job["columns"].reverse()
    return job


def test_a_design_put_back_gives_the_same_checks_and_cost(case, sized):
    job, _, found = case
    again = sized(job, **found.design)
    assert found.assessment.passes
    assert again.design == found.design
    assert uses(again) == uses(found)
    assert again.cost == pytest.approx(found.cost, rel=1e-12)


def test_piles_keep_their_spacing_and_caps_do_not_overlap(case):
    job, _, found = case
    groups = found.design["groups"]
    size = groups[0]["diameter_m"]
    piles = [pile for group in groups for pile in group["piles_m"]]
    assert min(math.dist(*pair) for pair in combinations(piles, 2)) >= 2.5 * size - 1e-4
    assert sorted(name for group in groups for name in group["columns"]) == sorted(c["name"] for c in job["columns"])
    for group in groups:
        outline = [tuple(corner) for corner in group["cap"]["outline_m"]]
        assert polygons.contains(outline, group["piles_m"]).all()
        assert polygons.edge_distance(outline, group["piles_m"]).min() >= 1.25 * size - 1e-4
        for other in (each["cap"]["outline_m"] for each in groups if each is not group):
            assert not any(polygons.crossings(outline, *side) for side in polygons.edges(other))


@pytest.mark.parametrize(
    ("matrix", "shift"), [(((0, -1), (1, 0)), (0, 0)), (((-1, 0), (0, 1)), (683_421.5, 9_120_377.25))]
)
def test_turning_mirroring_moving_and_reordering_change_nothing(case, sized, matrix, shift):
    job, asked, found = case
    other = sized(moved(job, matrix, shift), **asked)
    assert other.cost == pytest.approx(found.cost, rel=1e-6)
    assert uses(other) == uses(found)


def test_more_load_never_makes_a_fixed_design_safer(case, sized):
    job, _, found = case
    heavier = copy.deepcopy(job)
    for load in (load for each in heavier["columns"] for load in each["loads"].values()):
        load.update({key: 1.3 * value for key, value in load.items()})
    after = sized(heavier, **found.design)
    assert after.assessment.settlement_mm > found.assessment.settlement_mm
    for id in {each.id for each in found.assessment.checks} - {"settlement.distortion"}:
        assert after.check(id).utilisation >= found.check(id).utilisation - 1e-9
