import copy
import json
from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from costing.book import default_book
from costing.pricing import Pricer
from geotech.elements.works import cost_of
from geotech.kinds.kind import size
from geotech.kinds.piled_raft.interaction import combined, share_of_piles
from geotech.kinds.piled_raft.placing import spots
from geotech.kinds.raft.analysis import sustained_loading
from geotech.kinds.registry import KINDS
from geotech.loads.model import VX, VY
from geotech.project import parse_project
from geotech.records import InputError
from geotech.site.model import build_site

CLAY = {"soil": "clay", "undrained_strength_kpa": 45, "ocr": 2, "modulus_kpa": 12_000, "unit_weight_kn_m3": 17}
SAND = {"soil": "sand", "friction_angle_deg": 37, "modulus_kpa": 70_000, "unit_weight_kn_m3": 19}
CORNERS = [(0, 0), (4, 0), (0, 3), (4, 3)]
RAFT = {"size_x_m": 6.4, "size_y_m": 5.4, "thickness_m": 0.5, "depth_m": 0.5, "replaced_soil_m": 0}
PILES = {"diameter_m": 0.4, "length_m": 12}


def job(loads=(550,) * 4, places=CORNERS, upper=CLAY, water=2.0, **more):
    layers = [{"top_m": 0, "bottom_m": 10, **upper}, {"top_m": 10, "bottom_m": 30, **SAND}]
    columns = [
        {"name": f"C{at}", "x_m": x, "y_m": y, "size_x_mm": 400, "size_y_mm": 400, "loads": {"dead": {"p_kn": load}}}
        for at, ((x, y), load) in enumerate(zip(places, loads, strict=False))
    ]
    return {"boreholes": [{"name": "B", "water_table_m": water, "layers": layers}], "columns": columns, **more}


class Run:
    def __init__(self, data, kind="piled_raft", **option):
        project = parse_project({**data, "options": [{"name": "P", "kind": kind, **option}]})
        self.site, self.rates, self.kind = build_site(project), Pricer(default_book(), project.prices), KINDS[kind]
        self.design, self.found = size(self.kind, project.options[0], self.site, self.rates)
        self.quantities = self.kind.take_off(self.design, self.site)
        self.cost = cost_of(self.quantities, self.rates)
        self.failing = {each.id for each in self.found.checks if not each.passes}

    def describe(self):
        return self.kind.describe(self.design, self.design, self.site, self.rates)


def test_with_no_piles_it_is_the_raft():
    raft, piled = Run(job(), "raft", **RAFT), Run(job(), **RAFT, piles_m=[])
    assert (piled.cost, piled.found.checks) == (raft.cost, raft.found.checks)


def test_one_stub_of_a_pile_changes_the_rafts_settlement_little():
    raft, piled = Run(job(), "raft", **RAFT), Run(job(), **RAFT, diameter_m=0.2, length_m=1, piles_m=[[2, 1.5]])
    assert piled.found.settlement_mm == pytest.approx(raft.found.settlement_mm, rel=0.03)


def test_more_piles_cut_the_settlement_and_take_more_of_the_load():
    layouts = [CORNERS, [*CORNERS, (2, 0), (2, 3)], list(product((0, 2, 4), (0, 1.5, 3)))]
    runs = [Run(job(), **RAFT, **PILES, piles_m=each) for each in layouts]
    settlements = [Run(job(), "raft", **RAFT).found.settlement_mm, *(each.found.settlement_mm for each in runs)]
    shares = [share_of_piles(combined(each.design, each.site).analyse().sustained) for each in runs]
    assert settlements == sorted(settlements, reverse=True)
    assert 0 < shares[0] < shares[1] < shares[2] < 1
    description = runs[2].describe()
    table = next(each for each in description.figures.tables if each.id == "load_sharing")
    assert sum(row[1] for row in table.rows) == pytest.approx(4 * 550 + 6.4 * 5.4 * 0.5 * 24, rel=1e-4)
    plan = next(each for each in description.figures.drawings if each.id == "plan")
    assert [each.points[0] for each in plan.shapes if each.layer == "pile"] == layouts[2]
    concrete = next(q for q in runs[2].quantities if (q.work, q.element) == ("pile_concrete", "pile"))
    assert concrete.measures["m3"] == pytest.approx(9 * 12 * np.pi * 0.2**2)


def test_clear_of_the_ground_it_settles_about_as_the_pile_group_does():
    places, outline = list(product((-1.2, 0, 1.2), repeat=2)), [[-1.8, -1.8], [1.8, -1.8], [1.8, 1.8], [-1.8, 1.8]]
    data, cap = job([2500], [(0, 0)]), {"outline_m": outline, "thickness_m": 1.0, "depth_m": 1.0}
    group = Run(data, "bored_pile", groups=[{"columns": ["C0"], **PILES, "piles_m": places, "cap": cap}])
    run = Run(data, **cap, **PILES, piles_m=places)
    whole = combined(run.design, run.site)
    clear = whole.bed(False, whole.likely_share).solve(
        replace(sustained_loading(whole.layout), resting_kpa=0, limit_kpa=1e-6)
    )
    assert share_of_piles(clear) == pytest.approx(1, abs=1e-6)
    assert clear.settlement_mm.max() == pytest.approx(group.found.settlement_mm, rel=0.3)


def test_piles_are_placed_where_a_raft_alone_settles_too_much():
    assert "settlement.total" in Run(job(), "raft", **RAFT).failing
    run = Run(job(), **RAFT)
    assert run.found.passes
    assert run.found.settlement_mm <= 100


def test_over_peat_the_piles_reach_the_sand_and_carry_nearly_everything():
    run = Run(job(upper={"soil": "peat"}, water=0.2), overhang_m=1.5, replaced_soil_m=0)
    assert run.found.passes
    assert run.design.depth_m + run.design.length_m > 10
    assert share_of_piles(combined(run.design, run.site).analyse().sustained) > 0.75


@pytest.mark.parametrize(
    ("change", "id"),
    [
        ({"piles_m": [(0, 0), (0.8, 0)]}, "pile.raft_spacing"),
        ({"piles_m": [(-1, 0)]}, "pile.raft_edge"),
        ({"piles_m": [(30, 0)]}, "pile.raft_edge"),
        ({"piles_m": CORNERS, "length_m": 35}, "pile.raft_investigated"),
    ],
)
def test_piles_that_cannot_be_built_as_drawn_fail(change, id):
    assert id in Run(job(), **{**RAFT, **PILES, **change}).failing


def test_springs_and_two_piles_in_one_place_are_refused():
    with pytest.raises(InputError, match=r"options\[0\].subgrade_kn_m3"):
        Run(job(), subgrade_kn_m3=5000)
    with pytest.raises(InputError, match=r"options\[0\].piles_m"):
        Run(job(), piles_m=[(0, 0), (0, 0)])


def test_the_search_is_within_one_percent_of_trying_everything():
    data, lengths, thicknesses = job(limits={"settlement_mm": 40}), [8.0, 12.0], [0.4, 0.5]
    fixed = {**RAFT, "diameter_m": 0.4, "thickenings": [], "mesh_m": 0.6}
    run, costs = Run(data, **{**fixed, "thickness_m": thicknesses, "length_m": lengths}), []
    layout = combined(run.design, run.site).layout
    places = spots(layout, 0.4)
    for length, thickness, count in product(lengths, thicknesses, places.counts):
        piles = layout.plan.on_site(places.places_m[:count].tolist())
        each = Run(data, **{**fixed, "thickness_m": thickness, "length_m": length, "piles_m": piles})
        costs += [each.cost] if each.found.passes else []
    assert run.found.passes
    assert run.cost == pytest.approx(min(costs), rel=0.01)


@settings(max_examples=2)
@given(st.lists(st.integers(300, 800), min_size=4, max_size=4), st.sampled_from([CORNERS, [(0, 0), (5, 0), (0, 4)]]))
def test_a_design_holds_when_put_back_turned_or_loaded_more(loads, places):
    data, asked = (
        job(loads, places),
        {**PILES, "thickness_m": 0.5, "depth_m": 0.5, "replaced_soil_m": 0, "overhang_m": 1},
    )
    run = Run(data, **asked)
    design = json.loads(run.design.model_dump_json(exclude={"name", "kind"}, exclude_none=True))
    again = Run(data, **design)
    assert (again.cost, again.found.checks) == (run.cost, run.found.checks)
    piles = np.array(run.design.piles_m)
    assert (np.linalg.norm(piles[:, None] - piles, axis=2) + 9 * np.eye(len(piles))).min() >= 2.5 * 0.4 - 1e-6

    turned = copy.deepcopy(data)
    for each in turned["columns"]:
        each.update(x_m=7e5 - each["y_m"], y_m=9e6 + each["x_m"], name="Z" + str(9 - int(each["name"][1:])))
    moved = Run(turned, **asked)
    assert (moved.cost, moved.found.settlement_mm) == pytest.approx((run.cost, run.found.settlement_mm), rel=1e-4)

    loaded = Run(job([1.3 * each for each in loads], places), **design)
    assert loaded.found.utilisation >= run.found.utilisation
    assert loaded.found.settlement_mm > run.found.settlement_mm


def test_under_new_fill_the_raft_hangs_on_its_piles_and_does_not_go_down_with_the_clay():
    clay = {
        **CLAY,
        "undrained_strength_kpa": 40,
        "ocr": 1,
        "compression_index": 0.3,
        "void_ratio": 1.0,
        "modulus_kpa": 1e6,
    }
    run = Run(
        job((250,) * 4, upper=clay, water=60, land={"new_fill_m": 1}),
        **RAFT,
        diameter_m=0.5,
        length_m=20,
        piles_m=CORNERS,
    )
    assert run.found.passes and "piles.drag" in {each.public_code for each in run.found.warnings}
    assert run.found.settlement_mm < 25 and run.site.ground.profiles[0].sinking_m(0.5) > 0.15


SOFT = {**CLAY, "undrained_strength_kpa": 25}


def test_on_thick_soft_clay_each_pile_carries_its_share_of_everything_with_a_factor_of_two():
    run = Run(job((250,) * 4, upper=SOFT), **RAFT, diameter_m=0.5, length_m=20, piles_m=CORNERS)
    share_kn = 250 + 6.4 * 5.4 * 0.5 * 24 / 4
    (alone,) = (each for each in run.found.checks if each.id == "pile.raft_alone")
    symbols = {step.symbol: step.result for step in alone.steps}
    assert (symbols["R_max"], alone.capacity) == pytest.approx((share_kn, symbols["Q_u"] / 2))
    (table,) = (each for each in run.describe().figures.tables if each.id == "pile_positions")
    assert [row[3:] for row in table.rows] == [pytest.approx([share_kn, symbols["Q_u"] / alone.demand], rel=1e-3)] * 4


@pytest.mark.parametrize("piles", [[(2, 1.5)], [(0, 1.5), (4, 1.5)], [(0, 0), (2, 1.5), (4, 3)]])
def test_on_such_ground_one_pile_or_one_row_never_stands(piles):
    run = Run(job((20,) * 4, upper=SOFT), **RAFT, diameter_m=0.6, length_m=25, piles_m=piles)
    assert "stability.piles_alone" in run.failing


def test_nor_does_a_slab_that_balances_on_a_cluster_of_piles_in_its_middle():
    columns, piles = list(product((0, 8), (0, 8))), [(4, 4), (2.8, 4), (5.2, 4), (4, 2.8), (4, 5.2)]
    slab = {**RAFT, "size_x_m": 9, "size_y_m": 9}
    run = Run(job((50,) * 4, columns, upper=SOFT), **slab, diameter_m=0.4, length_m=25, piles_m=piles)
    (cantilever,) = (each for each in run.found.checks if each.id == "pile.raft_cantilever")
    assert not cantilever.passes and cantilever.demand == pytest.approx((8 - 1.2) / 2**0.5, abs=1e-3)


def test_the_slab_is_designed_to_hang_between_its_piles():
    """A strip 2 m wide and 0.5 m thick spans 9 m between pairs of piles: 1.4 w L² / 8, less its overhangs."""
    strip = {**RAFT, "size_x_m": 10, "size_y_m": 2}
    piles = list(product((0, 9), (-0.5, 0.5)))
    run = Run(job((50, 50), [(0, 0), (9, 0)], upper=SOFT), **strip, diameter_m=0.4, length_m=25, piles_m=piles)
    moments = combined(run.design, run.site).analyse().factored.moments.x
    assert moments.max() == pytest.approx(1.4 * 12 * (9**2 / 8 - 0.5**2 / 2), rel=0.05)


def test_the_house_on_peat_stands_on_its_piles_alone(case):
    run = Run(case("jobs/house-on-peat"), diameter_m=0.4, length_m=28, replaced_soil_m=0, overhang_m=0.5)
    (table,) = (each for each in run.describe().figures.tables if each.id == "pile_positions")
    assert run.found.passes and len(table.rows) >= 12
    assert min(row[4] for row in table.rows) >= 2
    assert sum(row[3] for row in table.rows) > run.site.loads.sustained.forces[:, 0].sum()


def test_short_piles_in_a_crust_do_not_count_the_soft_clay_twice():
    data = job((800,) * 4, water=60)
    soft = {"soil": "clay", "undrained_strength_kpa": 15, "unit_weight_kn_m3": 16}
    data["boreholes"][0]["layers"] = [{"top_m": 0, "bottom_m": 3, **SAND}, {"top_m": 3, "bottom_m": 30, **soft}]
    piles = list(product((-0.7, 1.1, 2.9, 4.7), (-0.7, 0.75, 2.25, 3.7)))
    run = Run(data, **RAFT, diameter_m=0.4, length_m=1.5, piles_m=piles)
    # Even the whole raft, spread to the clay with N_c = 7.5, has less than the factor of safety of piles.
    assert 7.5 * 15 * (6.4 + 2.5) * (5.4 + 2.5) / 3200 < 2.5
    assert "pile.block" in run.failing


def test_the_clay_is_as_soft_as_the_share_that_the_plate_leaves_to_it():
    away_from_the_load = list(product((3.6, 4.7), (-0.5, 0.8, 2.2, 3.5)))
    run = Run(job((700, 300) * 2), **RAFT, **PILES, centre_x_m=2, centre_y_m=1.5, piles_m=away_from_the_load)
    whole = combined(run.design, run.site)
    found = whole.analyse().sustained.pile_kn.sum() / (whole.net_kpa * 6.4 * 5.4)
    assert whole.likely_share > found + 0.15
    assert whole.secant_share == pytest.approx(found, abs=0.08)


@pytest.fixture
def on_peat(example):
    sand = {"soil": "sand", "friction_angle_deg": 36}
    layers = [{"top_m": 0, "bottom_m": 12, "soil": "peat"}, {"top_m": 12, "bottom_m": 30, **sand}]
    return {**example("shophouse"), "boreholes": [{"name": "B", "water_table_m": 0.3, "layers": layers}]}


def test_offering_a_slimmer_pile_leaves_room_for_the_wider_under_the_edge_columns(on_peat):
    asked = {"length_m": 28, "replaced_soil_m": 0, "thickness_m": 0.4}
    assert Run(on_peat, **asked).cost <= Run(on_peat, **asked, diameter_m=0.4).cost + 1


def test_a_stiffer_raft_is_tried_where_distortion_asks_for_many_piles(on_peat):
    asked = {"diameter_m": 0.4, "length_m": 28, "replaced_soil_m": 0, "overhang_m": 0.25}
    strict = {**on_peat, "limits": {"angular_distortion": 1 / 4000}}
    run, thin = Run(strict, **asked), Run(strict, **asked, thickness_m=0.4)
    assert run.found.passes
    assert run.cost < 0.9 * thin.cost


def in_a_block(layers, places, load, limit_mm, **cases):
    tops = [0, *(bottom for bottom, _ in layers)]
    logged = [{"top_m": top, "bottom_m": bottom, **soil} for top, (bottom, soil) in zip(tops, layers, strict=False)]
    loads = {"dead": {"p_kn": 0.75 * load}, "live": {"p_kn": 0.25 * load}, **cases}
    columns = [
        {"name": f"C{at}", "x_m": x, "y_m": y, "size_x_mm": 300, "size_y_mm": 300, "loads": loads}
        for at, (x, y) in enumerate(places)
    ]
    boreholes = [{"name": "B", "water_table_m": None, "layers": logged}]
    return {"boreholes": boreholes, "columns": columns, "limits": {"settlement_mm": limit_mm}}


@pytest.mark.parametrize(
    ("clay_m", "strength", "places", "limit", "named"),
    [
        (6, 50, product((0, 6), (0, 4)), 100, {"length_m": 6}),
        (10, 35, product((0, 3, 6), (0, 3.5)), 40, {"diameter_m": 0.3}),
    ],
    ids=["longer", "one under each column"],
)
def test_dearer_piles_are_taken_where_they_save_more_in_the_slab(clay_m, strength, places, limit, named):
    clay, sand = {"soil": "clay", "undrained_strength_kpa": strength}, {"soil": "sand", "friction_angle_deg": 37}
    data, raft = (
        in_a_block([(clay_m, clay), (26, sand)], places, 400, limit),
        {"overhang_m": 0.25, "replaced_soil_m": 0},
    )
    left_out = Run(data, **raft)
    assert left_out.found.passes
    assert left_out.cost <= 1.01 * Run(data, **raft, **named).cost


def test_a_row_of_piles_does_not_fail_a_strip_that_bears_the_wind_without_them():
    data = in_a_block([(30, SAND)], [(0, 0), (4, 0)], 300, 100, wind_y={"mx_knm": 90})
    strip, piles = {**RAFT, "size_y_m": 2}, [(x, 0) for x in (-0.6, 0.7, 2, 3.3, 4.6)]
    alone, piled = Run(data, "raft", **strip), Run(data, **strip, **PILES, piles_m=piles)
    assert alone.found.passes
    assert not any(id.startswith("bearing") for id in piled.failing)


def test_the_soil_stays_in_the_analysis_where_long_piles_take_nearly_all_of_a_light_load():
    run = Run(job((60,) * 4), **{**RAFT, "depth_m": 1.5}, diameter_m=0.4, length_m=25, piles_m=CORNERS)
    (layers,) = combined(run.design, run.site).soil(0.9).layers
    assert layers.bottom_m.max() > 1


def test_piles_through_ground_that_liquefies_take_all_the_shear_of_an_earthquake():
    data = job(water=0.5, seismic={"ss": 0.8, "s1": 0.35, "reduction": 8}, building={"storeys": 2})
    data["boreholes"][0]["layers"][0] = {"top_m": 0, "bottom_m": 10, "soil": "sand"}
    data["boreholes"][0]["spt"] = [{"depth_m": z, "n": 4 if 3 < z < 7 else 45} for z in range(2, 30, 2)]
    run = Run(data, **RAFT, **PILES, piles_m=CORNERS)
    (sway,) = (each for each in run.found.checks if each.id == "pile.raft_sway")
    (worst,) = (each for each in run.site.loads.service if each.name == sway.combination)
    assert sway.demand == pytest.approx(np.hypot(*worst.forces[:, [VX, VY]].sum(axis=0)) / 4, rel=1e-3)


def test_token_piles_are_called_needless_and_working_ones_are_not():
    on_sand, on_clay = Run(job(upper=SAND), **RAFT), Run(job(), **RAFT)
    assert on_sand.describe().summary.text().startswith("No piles are needed")
    assert on_clay.describe().summary.code == "piled_raft.summary"
