import copy
import json
import math
from itertools import combinations, product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from costing.book import default_book
from costing.comparison import compare
from costing.pricing import Pricer
from geotech.elements.works import cost_of
from geotech.ground.settlement import Patch, settle
from geotech.kinds.footings import KINDS
from geotech.kinds.footings.arrangement import MOST_SIZES, fewest_sizes
from geotech.kinds.kind import size
from geotech.project import parse_project
from geotech.records import InputError, UnbuildableError
from geotech.site.model import build_site

(FOOTINGS,) = KINDS
SAND = {"soil": "sand", "friction_angle_deg": 36, "modulus_kpa": 45_000, "unit_weight_kn_m3": 19}
CLAY = {"soil": "clay", "undrained_strength_kpa": 70, "ocr": 4, "modulus_kpa": 15_000, "unit_weight_kn_m3": 18}
BARS = [{"diameter_mm": 16, "spacing_mm": 150}] * 2
SHALLOW = {"depth_m": 1.5, "replaced_soil_m": 0}


def column(name, x, y, p, **more):
    return {
        "name": name,
        "x_m": x,
        "y_m": y,
        "size_x_mm": 400,
        "size_y_mm": 400,
        "loads": {"dead": {"p_kn": p, **more}},
    }


def job(columns, soil=SAND, water=None, **more):
    borehole = {"name": "B", "water_table_m": water, "layers": [{"top_m": 0, "bottom_m": 30, **soil}]}
    return {"boreholes": [borehole], "columns": columns, **more}


def pad(names, x, y, size_x, size_y, thickness=0.5, **more):
    sizes = {"size_x_m": size_x, "size_y_m": size_y, "thickness_m": thickness}
    return {"columns": names, "centre_x_m": x, "centre_y_m": y, **sizes, "bottom_bars": BARS, **more}


class Run:
    def __init__(self, data, **option):
        project = parse_project({**data, "options": [{"name": "F", "kind": "footings", **option}]})
        self.site, self.rates = build_site(project), Pricer(default_book(), [], [])
        self.design, self.found = size(FOOTINGS, project.options[0], self.site, self.rates)
        self.quantities = FOOTINGS.take_off(self.design, self.site)
        self.cost = cost_of(self.quantities, self.rates)

    def worst(self, id):
        return max((each for each in self.found.checks if each.id == id), key=lambda each: each.utilisation)

    def measure(self, work, element):
        return sum(sum(q.measures.values()) for q in self.quantities if (q.work, q.element) == (work, element))


def test_a_square_pad_has_the_textbook_moment_shear_punching_and_quantities():
    run = Run(job([column("A", 0, 0, 1000)]), **SHALLOW, pads=[pad(["A"], 0, 0, 2.4, 2.4)])
    load = 1.4 * (1000 + (24 - 19) * 1.5 * 0.16)
    pressure, inner, mean = load / 2.4**2, 0.5 - 0.075 - 0.024, 0.5 - 0.075 - 0.016
    assert run.worst("flexure.footing").demand == pytest.approx(pressure * 1.0**2 / 2)
    assert run.worst("shear.footing").demand == pytest.approx(pressure * 2.4 * (1.0 - inner))
    punching = (load - pressure * (0.4 + mean) ** 2) / (4 * (0.4 + mean) * mean) / 1000
    assert run.worst("punching.footing").demand == pytest.approx(punching, rel=1e-4)
    assert run.worst("bearing.hansen").demand == pytest.approx(load / 1.4 / 2.4**2 + 24 * 0.5 + 19 * 1.0)
    assert (run.measure("concrete", "footing"), run.measure("formwork", "footing")) == pytest.approx((2.88, 4.8))
    assert run.measure("concrete", "pedestal") == pytest.approx(0.45**2 * 1.0)


def test_a_pad_that_lifts_off_bends_under_a_triangle_of_pressure():
    run = Run(job([column("A", 0, 0, 300, my_knm=400)]), **SHALLOW, pads=[pad(["A"], 0, 0, 3, 3)])
    weight = 1.4 * 31 * 3
    total = 1.4 * 301.2 + weight * 3
    contact = 3 * (1.5 - 1.4 * 400 / total)
    edge = 2 * total / contact
    moment = 1.3**2 * (edge * (1 - 1.3 / contact) + 2 * edge) / 6 - weight * 1.3**2 / 2
    assert run.worst("flexure.footing").demand == pytest.approx(moment / 3)
    assert run.worst("flexure.footing_top").demand > 0
    assert run.worst("stability.overturning").demand == pytest.approx(400)


def test_a_combined_pad_hogs_between_its_columns_as_a_beam_does():
    columns = [column("A", 0, 0, 800), column("B", 4, 0, 800)]
    run = Run(job(columns), **SHALLOW, pads=[pad(["A", "B"], 2, 0, 5, 2, top_bars=BARS)])
    load = run.worst("punching.footing").steps[2].values["P_u"]
    assert load == pytest.approx(1.4 * 800, rel=0.01)
    assert run.worst("flexure.footing_top").demand == pytest.approx((load * 2 - 2 * load / 5 * 2.5**2 / 2) / 2)
    assert run.worst("flexure.footing").demand == pytest.approx(load / 2 * 0.8**2 / 2 / 2)


def test_neighbours_load_one_anothers_soil():
    columns = [column("A", 0, 0, 900), column("B", 3, 0, 900)]
    run = Run(job(columns, CLAY), **SHALLOW, pads=[pad(["A"], 0, 0, 2.5, 2.5), pad(["B"], 3, 0, 2.5, 2.5)])
    patches = [Patch(x, 0, 2.5, 2.5, 904 / 6.25 + 3, 1.5) for x in (0, 3)]
    alone, both = (settle(run.site.ground.profiles[0], each, 0, 0, 1.5).total_mm for each in (patches[:1], patches))
    assert run.found.settlement_mm == pytest.approx(both, rel=0.01)
    assert both > 1.1 * alone


def test_a_light_building_on_dense_sand_gets_footings_in_a_few_sizes(example):
    data = {**example("shophouse"), "boreholes": job([])["boreholes"]}
    kinds = [{"name": kind, "kind": kind} for kind in ("footings", "raft", "strauss")]
    result = compare(parse_project({**data, "options": kinds}))
    assert result.recommended == "footings"
    assert {line.element for line in result.options[0].bill} >= {"footing", "pedestal", "tie_beam", "ground_slab"}


def test_many_different_loads_share_a_few_sizes():
    run = Run(job([column(f"C{at}", 7 * (at % 4), 7 * (at // 4), 200 + 170 * at) for at in range(12)]), **SHALLOW)
    assert run.found.passes
    assert len({(each.size_x_m, each.thickness_m, each.bottom_bars) for each in run.design.pads}) == MOST_SIZES


def test_the_sizes_kept_are_the_cheapest_few():
    costs, counts = [1.0, 2, 3.5, 4, 7, 7.5, 12], [5, 1, 9, 2, 1, 4, 1]

    def total(kept):
        return sum(count * costs[min(k for k in kept if k >= at)] for at, count in enumerate(counts))

    assert total(fewest_sizes(costs, counts, 3)) == min(total([*each, 6]) for each in combinations(range(6), 2))


def test_pads_that_would_meet_become_one_under_their_load():
    run = Run(job([column("A", 0, 0, 1500), column("B", 1.2, 0, 500), column("C", 9, 0, 500)]), **SHALLOW)
    assert run.found.passes
    assert [each.columns for each in run.design.pads] == [["A", "B"], ["C"]]
    assert run.design.pads[0].centre_x_m == pytest.approx(0.3, abs=0.01)


def test_a_column_on_the_property_line_is_combined_with_the_next_one_in():
    land = {"property_line_m": [[-0.2, -9], [20, -9], [20, 9], [-0.2, 9]]}
    run = Run(job([column("A", 0, 0, 700), column("B", 4, 0, 1200)], CLAY, land=land), **SHALLOW)
    (combined,) = run.design.pads
    assert run.found.passes
    assert combined.centre_x_m - combined.size_x_m / 2 >= -0.2 - 1e-6
    assert combined.top_bars


def test_a_column_that_pulls_gets_a_pad_heavy_enough_to_hold_it_down():
    pulling = {**column("A", 0, 0, 100), "loads": {"dead": {"p_kn": 100}, "wind_x": {"p_kn": -350, "vx_kn": 5}}}
    run = Run(job([pulling], water=0.5), **SHALLOW)
    assert run.found.passes
    assert run.worst("stability.footing_uplift").demand == pytest.approx(0.6 * (350 - 101.2), rel=0.01)
    assert run.design.pads[0].size_x_m ** 2 * 1.5 * (24 - 9.81 / 1.5) > 250


def test_peat_gives_the_nearest_miss_with_pads_that_do_not_overlap(example):
    run = Run(job(example("shophouse")["columns"], {"soil": "peat"}, water=0.2))
    assert not run.worst("settlement.total").passes
    assert not [each for each in run.found.checks if each.id == "stability.footing_layout"]


@pytest.mark.parametrize(("soil", "limits"), [(SAND, {}), (CLAY, {"settlement_mm": 40, "angular_distortion": 0.002})])
def test_the_search_is_within_one_percent_of_trying_everything(soil, limits):
    data = job([column("A", 0, 0, 350), column("B", 5, 0, 800)], soil, limits=limits)
    sizes, depths, thicknesses = [1.2, 2.0, 3.2], [1.0, 2.0], [0.3, 0.45]
    run, costs = Run(data, size_m=sizes, depth_m=depths, thickness_m=thicknesses, replaced_soil_m=0), []
    for depth, a, b, thick_a, thick_b in product(depths, sizes, sizes, thicknesses, thicknesses):
        if a <= b:
            pads = [
                pad(["A"], 0, 0, a, a, thick_a, bottom_bars=None),
                pad(["B"], 5, 0, b, b, thick_b, bottom_bars=None),
            ]
            drawn = FOOTINGS.spec(name="F", depth_m=depth, pads=pads, tie_beams=run.design.tie_beams)
            design, found = size(FOOTINGS, drawn, run.site, run.rates)
            costs += [cost_of(FOOTINGS.take_off(design, run.site), run.rates)] if found.passes else []
    assert run.found.passes
    assert run.cost == pytest.approx(min(costs), rel=0.01)
    assert run.cost <= Run(data, size_m=sizes[1:], depth_m=2.0, thickness_m=0.45, replaced_soil_m=0).cost + 1


@st.composite
def sites(draw):
    spots = draw(st.lists(st.tuples(st.integers(0, 5), st.integers(0, 3)), min_size=1, max_size=6, unique=True))
    columns = [
        column(f"C{at}", 1.7 * i, 2.3 * j, draw(st.integers(100, 900)), vx_kn=draw(st.integers(0, 15)), my_knm=10)
        for at, (i, j) in enumerate(spots)
    ]
    return job(columns, draw(st.sampled_from([SAND, CLAY])), draw(st.sampled_from([None, 0.0, 2.0])))


@settings(max_examples=5)
@given(sites())
def test_a_design_holds_when_put_back_turned_or_loaded_more(data):
    run = Run(data, depth_m=[1.0, 2.0], replaced_soil_m=0)
    design = json.loads(run.design.model_dump_json(exclude={"name", "kind"}, exclude_none=True))
    again = Run(data, **design)
    assert (again.cost, again.found.checks) == (run.cost, run.found.checks)
    assert not [each for each in run.found.checks if each.id == "stability.footing_layout"]

    turned, heavier = copy.deepcopy(data), copy.deepcopy(data)
    for each in turned["columns"]:
        load = each["loads"]["dead"]
        each.update(x_m=7e5 - each["y_m"], y_m=9e6 + each["x_m"], name="Z" + str(9 - int(each["name"][1:])))
        each["loads"]["dead"] = {"p_kn": load["p_kn"], "vy_kn": load["vx_kn"], "mx_knm": -load["my_knm"]}
    moved = Run(turned, depth_m=[1.0, 2.0], replaced_soil_m=0)
    assert (moved.cost, moved.found.utilisation) == pytest.approx((run.cost, run.found.utilisation), rel=1e-4)

    for each in heavier["columns"]:
        each["loads"]["dead"] = {key: 1.3 * value for key, value in each["loads"]["dead"].items()}
    loaded = Run(heavier, **design)
    assert loaded.found.utilisation >= run.found.utilisation
    assert loaded.found.settlement_mm > run.found.settlement_mm


def test_pads_follow_a_turned_grid():
    cos, sin = math.cos(0.4), math.sin(0.4)
    grid = [(f"C{i}{j}", 5.0 * i, 4.0 * j) for i, j in product(range(3), range(2))]
    square = Run(job([column(name, x, y, 600) for name, x, y in grid]), **SHALLOW)
    turned = Run(job([column(name, x * cos - y * sin, x * sin + y * cos, 600) for name, x, y in grid]), **SHALLOW)
    assert turned.design.rotation_deg == pytest.approx(np.degrees(0.4), abs=1e-3)
    assert turned.cost == pytest.approx(square.cost, rel=1e-3)


def test_drawn_pads_that_overlap_miss_their_column_or_cross_the_line_fail():
    land = {"property_line_m": [[-0.5, -9], [20, -9], [20, 9], [-0.5, 9]]}
    pads = [pad(["A"], 0, 0, 3, 3), pad(["B"], 2, 0, 2, 2)]
    run = Run(job([column("A", 0, 0, 300), column("B", 3, 0, 300)], land=land), **SHALLOW, pads=pads)
    remarks = {each.remark.code for each in run.found.checks if each.id == "stability.footing_layout"}
    assert remarks == {"footings.overlap", "footings.off_pad"}
    assert run.worst("stability.property_line").demand == pytest.approx(5, abs=0.01)


def test_impossible_pads_are_refused_with_the_cure():
    data = job([column("A", 0, 0, 300), column("B", 5, 0, 300)])
    with pytest.raises(InputError, match=r"options\[0\].thickness_m.*above the ground"):
        Run(data, depth_m=0.5, thickness_m=0.8)
    with pytest.raises(InputError, match=r"options\[0\].depth_m.*one number"):
        Run(data, pads=[pad(["A"], 0, 0, 2, 2)])
    with pytest.raises(UnbuildableError) as refused:
        Run(data, depth_m=1, pads=[pad(["A"], 0, 0, 2, 2)])
    assert "Column B has no pad" in refused.value.message.text()


GRID = [(f"C{i}{j}", 3.0 * i, 3.0 * j) for i, j in product(range(4), repeat=2)]


def layered(columns, *layers, **more):
    logged = [{"top_m": top, "bottom_m": bottom, **soil} for top, bottom, soil in layers]
    return {"boreholes": [{"name": "B", "water_table_m": 60, "layers": logged}], "columns": columns, **more}


def test_new_fill_settles_the_pads_as_an_oedometer_would():
    clay = {**CLAY, "ocr": 1, "compression_index": 0.4, "void_ratio": 1.0, "modulus_kpa": 1e6}
    ground = (0, 4, {**SAND, "modulus_kpa": 1e6}), (4, 5, clay), (5, 30, {**SAND, "modulus_kpa": 1e6})
    lone = {**SHALLOW, "pads": [pad(["A"], 0, 0, 1, 1)]}
    bare, filled = (Run(layered([column("A", 0, 0, 10)], *ground, land={"new_fill_m": h}), **lone) for h in (0, 3))
    overburden, under_20_m_square = 4 * 19 + 9, 0.95 * 3 * 19
    expected = 1000 * 0.4 / 2 * math.log10(1 + under_20_m_square / overburden)
    assert bare.found.settlement_mm < 1
    assert filled.found.settlement_mm == pytest.approx(expected, rel=0.03)


def test_close_pads_on_a_crust_fail_the_soft_clay_together():
    soft = {"soil": "clay", "undrained_strength_kpa": 20, "unit_weight_kn_m3": 16}
    columns = [column(name, x, y, 600) for name, x, y in GRID]
    data = layered(columns, (0, 5, SAND), (5, 40, soft), limits={"settlement_mm": 1000, "angular_distortion": 0.05})
    run = Run(data, **SHALLOW, pads=[pad([name], x, y, 1.8, 1.8) for name, x, y in GRID])
    together = run.worst("bearing.footing_group")
    net_on_clay = (together.demand - 19 * 1.5) * (10.8 / 14.3) ** 2
    allowed_on_clay = (together.capacity - 19 * 1.5) * (10.8 / 14.3) ** 2
    assert run.worst("bearing.hansen").passes
    assert net_on_clay == pytest.approx(16 * 600 / 14.3**2, rel=0.03)
    assert allowed_on_clay == pytest.approx(5.14 * 20 * (1 + 0.2 + 0.4 * 5 / 14.3) / 3, rel=0.03)


def test_a_combined_pad_off_its_load_tilts_as_on_springs():
    thin = {**SAND, "modulus_kpa": 5000}
    ground = (0, 1.7, thin), (1.7, 30, {**SAND, "modulus_kpa": 2e6})
    columns = [column("A", -2, 0, 1500), column("B", 2, 0, 500)]
    run = Run(layered(columns, *ground), **SHALLOW, pads=[pad(["A", "B"], 0, 0, 8, 4, top_bars=BARS)])
    eccentricity, tilted = 1.0, run.found.angular_distortion * 1000
    centre = run.found.settlement_mm - 2 * tilted
    assert tilted == pytest.approx(12 * centre * eccentricity / 8**2, rel=0.15)


def test_a_combined_pad_across_two_boreholes_tilts_towards_the_softer():
    holes = [
        {"name": name, "x_m": x, "y_m": 0, "layers": [{"top_m": 0, "bottom_m": 30, **soil}]}
        for name, x, soil in (("soft", -2, CLAY), ("firm", 2, SAND))
    ]
    data = {"boreholes": holes, "columns": [column("A", -2, 0, 900), column("B", 2, 0, 900)]}
    run = Run(data, **SHALLOW, pads=[pad(["A", "B"], 0, 0, 7, 2.5, top_bars=BARS)])
    distortion = run.worst("settlement.distortion")
    assert (distortion.subject, distortion.passes) == ("A–B", False)


def test_uplift_is_held_by_the_weight_under_the_highest_water():
    pulling = {**column("A", 0, 0, 100), "loads": {"dead": {"p_kn": 100}, "wind_x": {"p_kn": -300}}}
    run = Run(job([pulling], land={"highest_water_m": 0}), **SHALLOW, pads=[pad(["A"], 0, 0, 3, 3)])
    held = 0.6 * 9 * (24 * 0.5 + 19 * 1.0 - 9.81 * 1.5) / run.site.job.limits.fs_buoyancy
    assert run.worst("stability.footing_uplift").capacity == pytest.approx(held)
    assert not run.found.passes


def test_fill_counts_only_as_deep_as_it_can_spread_on_our_own_land():
    def run(replaced_m, **more):
        data = layered([column("A", 0, 0, 200)], (0, 30, CLAY), **more)
        return Run(data, depth_m=1, replaced_soil_m=replaced_m, pads=[pad(["A"], 0, 0, 2, 2)])

    # The line is 0.2 m from the pad, so of 1 m of fill only 0.4 m can spread at 2 to 1.
    hemmed = run(1, land={"property_line_m": np.multiply([(-1, -1), (1, -1), (1, 1), (-1, 1)], 1.2).tolist()})
    assert hemmed.found.settlement_mm == pytest.approx(run(0.4).found.settlement_mm)
    assert hemmed.found.settlement_mm > 1.1 * run(1).found.settlement_mm
    assert "footings.fill_cut_short" in {each.code for each in hemmed.found.warnings}


def test_on_a_property_line_the_open_search_is_no_dearer_than_any_one_level():
    land = {"property_line_m": [[-0.2, -9], [30, -9], [30, 9], [-0.2, 9]]}
    data = job([column("A", 0, 0, 800), column("B", 4, 0, 700), column("C", 8, 0, 500)], water=2, land=land)
    levels = [Run(data, depth_m=depth, replaced_soil_m=0) for depth in (1, 2)]
    assert Run(data).cost <= min(each.cost for each in levels if each.found.passes) + 1


@pytest.mark.parametrize(
    ("columns", "land", "wide", "narrow"),
    [
        (
            [column("A", 0, 0, 150, vx_kn=12, my_knm=60), column("B", 5, 0, 190)],
            {},
            {"thickness_m": [0.25, 0.4, 0.8]},
            [{"thickness_m": [0.25, 0.4]}, {"thickness_m": 0.4}, {"thickness_m": 0.8, "size_m": 1.4}],
        ),
        (
            [column(f"C{i}{j}", 3 * i, 4 * j, 150 + 20 * j) for i, j in product(range(2), range(2))],
            {"property_line_m": [[-0.25, -9], [30, -9], [30, 30], [-0.25, 30]]},
            {"size_m": [0.8, 1.0, 1.3, 2.1], "thickness_m": [0.3, 0.5]},
            [{"size_m": [1.0, 1.3], "thickness_m": 0.5}, {"size_m": 1.0, "thickness_m": [0.3, 0.5]}],
        ),
    ],
)
def test_widening_the_candidates_never_raises_the_cost(columns, land, wide, narrow):
    def cost(**dimensions):
        run = Run(job(columns, CLAY, land=land), depth_m=1, replaced_soil_m=0, **dimensions)
        return run.cost if run.found.passes else math.inf

    assert cost() - 1 <= cost(**wide) <= min(cost(**each) for each in narrow) + 1 < math.inf


def test_ready_combinations_are_checked_on_ground_that_liquefies():
    loose = {"name": "B", "water_table_m": 0.5, "layers": [{"top_m": 0, "bottom_m": 20, "soil": "sand"}]}
    loose["spt"] = [{"depth_m": depth, "n": 6} for depth in range(1, 20, 2)]
    data = {"boreholes": [loose], "columns": [{**column("A", 0, 0, 0), "loads": {"S": {"p_kn": 100}}}]}
    data |= {"load_cases": {"S": "service"}, "building": {"storeys": 2}}
    pads = {**SHALLOW, "pads": [pad(["A"], 0, 0, 2, 2)]}
    assert Run(data, **pads).worst("bearing.hansen").passes
    shaken = Run({**data, "seismic": {"ss": 1.0, "s1": 0.4, "reduction": 8}}, **pads).worst("bearing.hansen")
    assert (shaken.passes, shaken.combination) == (False, "S (E)")
