import math
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from costing.book import default_book
from costing.pricing import Pricer
from geotech.geometry import polygons
from geotech.kinds.raft import search
from geotech.kinds.raft.field import Field
from geotech.kinds.raft.forecast import Forecast
from geotech.kinds.raft.trial import PUNCHING, try_out
from geotech.project import parse_project
from geotech.site.model import build_site

SAND = {"soil": "sand", "friction_angle_deg": 34, "modulus_kpa": 40_000, "unit_weight_kn_m3": 18}
SOFT = {"soil": "clay", "undrained_strength_kpa": 18, "unit_weight_kn_m3": 16}
GRID = [(5 * i, 6 * j, 500) for i in range(4) for j in range(3)]
L_PLAN = [(x, y, load) for x, y, load in GRID if x <= 5 or y <= 6]
U_PLAN = [(5 * i, 5 * j, 400) for i in range(6) for j in range(3) if i not in (2, 3) or j < 2]
SHALLOW = {"thickness_m": 0.6, "depth_m": 0.6, "replaced_soil_m": 0}


@st.composite
def sites(draw):
    """Irregular plans with unlike loads."""
    spans = draw(st.tuples(st.sampled_from([3.5, 5, 6.2]), st.sampled_from([4, 5.5])))
    places = [(i * spans[0], j * spans[1]) for i in range(3) for j in range(3)][: draw(st.sampled_from([5, 8, 9]))]
    return [(x, y, draw(st.integers(3, 12)) * 70) for x, y in places]


def shaken(load, turned=False):
    along, about = ("vy_kn", "mx_knm") if turned else ("vx_kn", "my_knm")
    return {"dead": {"p_kn": load}, "quake": {along: 0.1 * load, about: (-0.1 if turned else 0.1) * load}}


QUAKE = {"load_cases": [{"name": "quake", "kind": "quake"}]}


@settings(max_examples=2)
@given(columns=sites())
def test_a_sized_design_holds_when_put_back_turned_moved_mirrored_or_loaded_more(raft, columns):
    asked = {"overhang_m": 0.75, "depth_m": 0.8, "replaced_soil_m": 0, "job": QUAKE}
    found = raft(columns, case=shaken, **asked)
    assert found.passes
    design = found.design.model_dump(mode="json", exclude_none=True)
    again = raft(columns, case=shaken, job=QUAKE, **design)
    assert (again.design, again.cost, again.use) == (found.design, found.cost, found.use)

    turned = raft(
        [(700_000 - y, 9_300_000 + x, p) for x, y, p in columns[::-1]], case=lambda p: shaken(p, True), **asked
    )
    mirrored = raft([(-x, y, p) for x, y, p in columns], case=shaken, **asked)
    for other in (turned, mirrored):
        assert other.cost == approx(found.cost, rel=1e-6)
        assert other.use == approx(found.use, abs=1e-4)

    heavier = raft([(x, y, 1.3 * p) for x, y, p in columns], case=shaken, job=QUAKE, **design)
    assert heavier.use[-1] > found.use[-1]
    assert heavier.assessment.settlement_mm > found.assessment.settlement_mm


@pytest.mark.parametrize("one_search", [False, True])
def test_the_search_is_within_a_percent_of_trying_everything(raft, monkeypatch, one_search, exhaustive):
    lists, given, cheapest = exhaustive
    monkeypatch.setattr(search, "MOST_SEARCHES", 0 if one_search else search.MOST_SEARCHES)
    found = raft(**given, **lists)
    assert found.passes
    assert found.cost <= cheapest * (1.01 if one_search else 1 + 1e-9)


@pytest.fixture(scope="module")
def exhaustive(raft):
    lists = {
        "thickness_m": [0.35, 0.45, 0.55],
        "overhang_m": [0.5, 1],
        "depth_m": [0.6, 1.5],
        "replaced_soil_m": [0, 0.9],
    }
    given = {"layers": [(1.5, SOFT), (30, SAND)], "thickenings": [], "job": {"limits": {"settlement_mm": 30}}}
    every = [raft(**given, **dict(zip(lists, each, strict=True))) for each in product(*lists.values())]
    assert 0 < sum(each.passes for each in every) < len(every)
    return lists, given, min(each.cost for each in every if each.passes)


def test_a_longer_list_never_costs_more(raft):
    fixed = {"overhang_m": 0.75, "replaced_soil_m": 0, "depth_m": 0.8}
    costs = [raft(thickness_m=each, **fixed).cost for each in (0.8, [0.5, 0.8], [0.35, 0.5, 0.8])]
    assert costs == sorted(costs, reverse=True)


@pytest.mark.parametrize(
    ("columns", "corners", "area"), [(L_PLAN, 6, 16.4 * 13.4 - 60), (U_PLAN, 8, 26.4 * 11.4 - 13.6 * 5)]
)
def test_the_outline_follows_the_building_even_on_a_turned_grid(raft, columns, corners, area):
    turned = [(*polygons.turn([(x, y)], 27)[0], load) for x, y, load in columns]
    square, askew = (raft(each, overhang_m=0.5, **SHALLOW) for each in (columns, turned))
    for found in (square, askew):
        assert (len(found.design.outline_m), polygons.area(found.design.outline_m)) == (corners, approx(area, rel=1e-4))
    assert askew.cost == approx(square.cost, rel=1e-3)


def test_the_raft_stops_at_the_property_line(raft):
    line = [(-0.2, -5), (20, -5), (20, 6.4), (-0.2, 6.4)]
    found = raft(overhang_m=1, job={"land": {"property_line_m": line}}, **SHALLOW)
    assert (found.design.size_x_m, found.design.size_y_m) == approx((11.4, 7.6))
    assert "stability.property_line" not in found.failed


def test_one_heavy_column_gets_a_thickening_rather_than_a_thick_raft(raft):
    columns = [(5 * i, 5 * j, 1800 if i == j == 1 else 250) for i in range(3) for j in range(3)]
    found = raft(columns, overhang_m=0.75, replaced_soil_m=0)
    assert found.passes
    assert "K4" in found.design.thickenings[-1].columns


@pytest.mark.parametrize("columns", [[(0, 0, 1500)], [(4 * i, 0, 600) for i in range(3)]], ids=["one", "row"])
def test_one_column_or_one_row_gets_a_modest_base(raft, columns):
    found = raft(columns, depth_m=1, replaced_soil_m=0, mesh_m=None)
    assert found.passes
    assert found.design.size_y_m < 3.5


def test_peat_is_dug_out(raft):
    found = raft(layers=[(2.5, {"soil": "peat"}), (30, SAND)], water=0.3, overhang_m=0.75)
    assert found.passes
    assert found.design.depth_m + found.design.replaced_soil_m == approx(2.5)


def test_a_basement_in_high_water_is_made_heavy_enough(raft):
    found = raft([(5 * i, 6 * j, 100) for i in range(3) for j in range(2)], water=0, overhang_m=0.5, basement={})
    assert found.passes
    assert found.checks("stability.buoyancy")[0].utilisation > 0.85


def test_ground_that_carries_nothing_gives_the_nearest_miss_and_says_why(raft):
    found = raft(layers=[(30, {"soil": "peat"})], water=0, overhang_m=1)
    assert "settlement.total" in found.failed
    assert not any(id.startswith(("punching", "shear", "flexure")) for id in found.failed)
    assert "stability.peat" in found.failed


@pytest.mark.parametrize("kind", ["service", "factored"])
def test_ready_combinations_on_an_spt_log_are_enough(raft, kind):
    log = {"name": "B", "spt": [{"depth_m": 2 * at, "n": 15 + 2 * at} for at in range(1, 12)]}
    job = {"boreholes": [log], "load_cases": [{"name": "C1", "kind": kind}]}
    assert raft(job=job, case=lambda load: {"C1": {"p_kn": load}}, overhang_m=1, **SHALLOW).passes


def test_a_small_raft_left_open_is_no_dearer_than_the_best_of_a_list(raft):
    columns = [(4 * i, 0, 480) for i in range(3)]
    site = {"columns": columns, "layers": [(30, {**SOFT, "undrained_strength_kpa": 60})], "replaced_soil_m": 0}
    fixed = [
        raft(**site, overhang_m=overhang, thickness_m=thickness, depth_m=thickness)
        for overhang, thickness in product((0.5, 0.75, 1.0), (0.3, 0.35, 0.4, 0.5))
    ]
    assert raft(**site).cost <= min(each.cost for each in fixed if each.passes) + 1


def test_a_strip_may_overhang_further_at_its_ends_than_at_its_sides(raft):
    site = {"columns": [(0, 0, 400), (5, 0, 400)], "layers": [(30, {**SOFT, "undrained_strength_kpa": 60})], **SHALLOW}
    all_round = raft(**site, overhang_m=[0.25, 0.5, 0.75, 1.0])
    assert raft(**site).cost < 0.99 * all_round.cost


def test_a_slab_far_too_thin_to_thicken_does_not_rule_out_thickenings_under_a_thicker_one():
    columns = [{"name": f"K{x}", "x_m": x, "y_m": 0, "loads": {"dead": {"p_kn": 1500}}} for x in (0, 8)]
    layers = [{"top_m": 0, "bottom_m": 30, **SAND}]
    option = {"name": "R", "kind": "raft", "overhang_m": 2, "depth_m": 1, "replaced_soil_m": 0}
    project = parse_project({"boreholes": [{"name": "B", "layers": layers}], "columns": columns, "options": [option]})
    field = Field(project.options[0], build_site(project), Pricer(default_book(), []))
    field.widen(math.inf)
    thin, thicker = (try_out(field.layout((0, 0, at)), field.rates, thicken=True, coarse=True) for at in (0, 4))
    assert (thin.passes, thicker.passes, bool(thicker.design.thickenings)) == (False, True, True)
    forecast = Forecast(field)
    forecast.learn_concrete((0, 0, 0), thin)
    assert forecast.outlook().hoped_use[0, 0, 4, PUNCHING] <= 1


def test_a_raft_left_open_is_within_a_percent_of_any_value_named(raft):
    site = {"columns": [(0, 0, 400), (0, 5, 750), (4, 0, 350), (4, 5, 500)], "layers": [(1, SOFT), (30, SAND)]}
    named = [{"thickness_m": 0.4}, {"thickness_m": 0.6}, {"overhang_m": 0.5}, {"overhang_m": 1}, {"replaced_soil_m": 0}]
    assert raft(**site).cost <= 1.01 * min(found.cost for each in named if (found := raft(**site, **each)).passes)


def test_a_small_raft_finds_the_thin_slab_whose_thickenings_beat_every_thicker_one(solve):
    columns = [
        {"name": name, "x_m": x, "y_m": 0, "size_x_mm": 500, "size_y_mm": 500,
         "loads": {"dead": {"p_kn": 3 * live}, "live": {"p_kn": live}}}
        for name, x, live in (("A", 0, 244), ("B", 6, 203))
    ]  # fmt: skip
    layers = [{"top_m": 0, "bottom_m": 30, "soil": "sand", "friction_angle_deg": 38}]
    option = {"name": "R", "kind": "raft", "replaced_soil_m": 0}
    data = {"boreholes": [{"name": "B", "water_table_m": 1, "layers": layers}], "columns": columns, "options": [option]}
    (found,) = solve(data)
    field = Field(found.site.job.options[0], found.site, Pricer(default_book(), []))
    plan = next(at for at, each in enumerate(field.plans) if tuple(each.size_m) == approx((7, 1.5)))
    trials = []
    for layout in (field.layout((plan, 0, thickness)) for thickness in range(8)):
        rough = try_out(layout, field.rates, thicken=True, coarse=True)
        trials.append(try_out(layout, field.rates, thicken=True, rough=rough, coarse=False))
    assert found.cost <= 1.01 * min(each.cost for each in trials if each.passes)
