import math
from itertools import product

import pytest

from geotech.kinds.piled import choosing, search
from geotech.records import UnbuildableError
from geotech.records.messages import CATALOGUE, Message

QUAKE = {"seismic": {"ss": 1.0, "s1": 0.45, "reduction": 8}, "building": {"storeys": 4, "height_m": 14}}


def piles(found):
    return sum(len(group["piles_m"]) for group in found.design["groups"])


def tips(found):
    return [group["cap"]["depth_m"] + group["length_m"] for group in found.design["groups"]]


def test_the_strauss_piles_of_gkb_pass_and_say_that_they_need_a_rig(sized, example):
    job = example("gkb")
    found = sized(job, **job["options"][2])
    assert found.assessment.passes
    assert "piled.needs_rig" in found.warnings
    assert max(tips(found)) <= 30


def test_the_shophouse_gets_short_piles_by_hand_that_reach_the_hard_layer(sized, example):
    found = sized(example("shophouse"), diameter_m=0.4)
    assert found.assessment.passes
    assert all(6.5 <= tip <= 9 for tip in tips(found))
    assert max(len(group["piles_m"]) for group in found.design["groups"]) <= 4
    assert {each.variant for each in found.quantities if each.work == "pile_boring"} == {"hand"}
    assert "piled.open_hole" in found.warnings


@pytest.mark.parametrize("kind", ["strauss", "bored_pile", "driven_pile"])
def test_the_search_is_within_a_hundredth_of_trying_every_size_length_and_pattern(
    sized, firm, column, kind, monkeypatch
):
    job = {"boreholes": [firm], "columns": [column("A", 0, 0, 700), column("B", 6, 0, 1900), column("C", 6, 6, 1100)]}
    sizes, lengths = [0.3, 0.4, 0.5], [8, 12, 16]
    found = sized(job, kind=kind, diameter_m=sizes, length_m=lengths)
    monkeypatch.setattr(search, "effort_for", lambda columns: search.Effort(1e9, 1.0, 5, 9.0, 0.3))
    monkeypatch.setattr(choosing, "DOUBT", 0.01)
    every = (sized(job, kind=kind, diameter_m=size, length_m=length) for size, length in product(sizes, lengths))
    cheapest = min(each.cost for each in every if each.assessment.passes)
    assert found.assessment.passes
    assert found.cost <= 1.01 * cheapest


def test_widening_the_candidates_never_raises_the_cost(sized, example):
    job = example("shophouse")
    asked = [{"diameter_m": 0.3, "length_m": 6}, {"diameter_m": 0.3}, {"diameter_m": [0.3, 0.5]}, {}]
    costs = [sized(job, **each).cost for each in asked]
    assert costs == sorted(costs, reverse=True)


@pytest.mark.parametrize("kind", ["strauss", "driven_pile"])
def test_a_length_left_out_is_within_a_hundredth_of_naming_each(sized, borehole, grid, kind):
    """The cost is a saw: it drops wherever a little more length saves a pile."""
    job = {"boreholes": [borehole((5, "clay", 6), (9, "silt", 14), (16, "sand", 30))], "columns": grid(2, 2, 5, 1300)}
    every = [sized(job, kind=kind, diameter_m=0.4, length_m=half / 2) for half in range(16, 31)]
    assert sized(job, kind=kind, diameter_m=0.4).cost <= 1.01 * min(e.cost for e in every if e.assessment.passes)


def test_sizes_left_out_cost_no_more_than_the_one_that_an_earthquake_favours(sized, borehole, grid):
    """By vertical load alone, slimmer piles would win."""
    ground = borehole((8, "clay", 5), (16, "clay", 14), (22, "clay", 22), (40, "sand", 45))
    job = {"boreholes": [ground], "columns": grid(2, 2, 7, 3000), **QUAKE}
    named = [sized(job, kind="bored_pile", diameter_m=size) for size in (0.4, 0.6)]
    assert sized(job, kind="bored_pile").cost <= min(each.cost for each in named if each.assessment.passes)


def test_bored_piles_cost_no_more_than_strauss_piles_that_need_a_rig(sized, borehole, grid):
    job = {"boreholes": [borehole((12, "clay", 4), (24, "sand", 35))], "columns": grid(2, 2, 4, 300)}
    assert sized(job, kind="bored_pile").cost <= sized(job, kind="strauss").cost


def test_no_other_thickness_of_the_caps_is_a_hundredth_cheaper(sized, firm, grid):
    """A thicker cap needs no pedestal."""
    job = {"boreholes": [firm], "columns": grid(3, 2, 4, 150)}
    found = sized(job, kind="driven_pile", pile_type="Square 200")
    for thickness_m in (0.4, 0.5, 0.6, 0.7, 0.8):
        groups = [
            {**each, "cap": {"outline_m": each["cap"]["outline_m"], "depth_m": 1, "thickness_m": thickness_m}}
            for each in found.design["groups"]
        ]
        assert found.cost <= 1.01 * sized(job, kind="driven_pile", pile_type="Square 200", groups=groups).cost


def test_load_tests_are_priced_for_the_largest_pile_whichever_group_comes_first(sized, firm, column):
    job = {"boreholes": [firm], "columns": [column("A", 0, 0, 6000), column("B", 12, 0, 6000)]}
    slim, stout = (sized(job, diameter_m=size, length_m=16).design["groups"] for size in (0.4, 0.6))
    for groups in ([slim[0], stout[1]], [stout[1], slim[0]]):
        assert [q.diameter_m for q in sized(job, groups=groups).quantities if q.work == "pile_load_test"] == [0.6]


def test_lists_cost_what_the_cheapest_of_their_values_costs_alone_however_little_the_effort(
    sized, firm, grid, monkeypatch
):
    monkeypatch.setattr(search, "effort_for", lambda columns: search.Effort(1, 0.0, 1, 1.0, 1.0))
    job, sizes, lengths = {"boreholes": [firm], "columns": grid(2, 2, 5, 1100), **QUAKE}, [0.3, 0.4], [9, 10.5, 12, 40]
    every = [sized(job, diameter_m=size, length_m=length) for size, length in product(sizes, lengths[:3])]
    assert sized(job, diameter_m=sizes, length_m=lengths).cost == min(e.cost for e in every if e.assessment.passes)


@pytest.mark.parametrize("kind", ["bored_pile", "driven_pile"])
def test_a_heavy_building_on_twenty_metres_of_soft_clay_gets_piles_through_it(sized, borehole, grid, kind):
    job = {"boreholes": [borehole((20, "clay", 2), (40, "sand", 40))], "columns": grid(2, 2, 7, 4000)}
    found = sized(job, kind=kind)
    assert found.assessment.passes
    assert min(tips(found)) > 20


def test_close_columns_share_a_cap_with_top_bars(sized, firm, column):
    found = sized({"boreholes": [firm], "columns": [column("A", 0, 0, 1500), column("B", 0.8, 0.6, 900)]}, length_m=10)
    (group,) = found.design["groups"]
    assert found.assessment.passes
    assert group["columns"] == ["A", "B"] and group["cap"]["top_bars"]


def test_earthquake_shear_adds_piles_in_soft_clay(sized, borehole, grid):
    job = {"boreholes": [borehole((6, "clay", 2), (25, "sand", 40))], "columns": grid(2, 2, 6, 600)}
    asked = {"kind": "bored_pile", "diameter_m": 0.5, "length_m": 16}
    still = sized(job, **asked)
    for each in job["columns"]:
        each["loads"]["quake_x"] = {"vx_kn": 300}
    shaken = sized(job, **asked)
    assert still.assessment.passes and shaken.assessment.passes
    assert piles(shaken) > piles(still)
    assert shaken.check("pile.sway").utilisation > 0.5


def test_piles_pass_through_ground_that_liquefies(sized, borehole, grid):
    job = {"boreholes": [borehole((9, "sand", 6), (30, "sand", 45), water_m=1)], "columns": grid(2, 2, 6, 800), **QUAKE}
    found = sized(job, kind="driven_pile", diameter_m=0.5)
    assert found.assessment.passes
    assert min(tips(found)) > 9
    assert "piled.liquefaction" in found.warnings


def test_a_stricter_limit_of_settlement_is_met_at_a_price(sized, borehole, grid):
    job = {"boreholes": [borehole((30, "clay", 16))], "columns": grid(2, 2, 6, 1500)}
    loose = sized({**job, "limits": {"settlement_mm": 200}}, diameter_m=0.4, length_m=14)
    limit = 0.93 * loose.assessment.settlement_mm
    strict = sized({**job, "limits": {"settlement_mm": limit}}, diameter_m=0.4, length_m=14)
    assert strict.assessment.passes and strict.assessment.settlement_mm <= limit
    assert strict.cost > loose.cost


def test_a_search_out_of_effort_lengthens_a_design_that_nearly_holds(sized, borehole, grid, monkeypatch):
    job = {"boreholes": [borehole((30, "clay", 16))], "columns": grid(2, 2, 6, 900)}
    loose = sized({**job, "limits": {"settlement_mm": 200}}, diameter_m=0.5)
    monkeypatch.setattr(search, "effort_for", lambda columns: search.Effort(1, 0.0, 0, 1.0, 1.0))
    strict = sized({**job, "limits": {"settlement_mm": 0.99 * loose.assessment.settlement_mm}}, diameter_m=0.5)
    assert strict.assessment.passes and min(tips(strict)) > max(tips(loose))


def test_caps_keep_inside_a_property_line_at_the_columns_faces(sized, firm, grid):
    land = {"property_line_m": [[-0.2, -3], [10.2, -3], [10.2, 8], [-0.2, 8]]}
    found = sized({"boreholes": [firm], "columns": grid(3, 2, 5, 400), "land": land}, diameter_m=0.3)
    assert found.assessment.passes
    assert all(-0.201 <= x <= 10.201 for group in found.design["groups"] for x, _ in group["cap"]["outline_m"])


def test_each_column_gets_a_length_that_its_own_borehole_proves(sized, borehole, grid):
    firm = borehole((3, "clay", 8), (24, "sand", 40), name="West", x_m=0, y_m=0)
    soft = borehole((12, "clay", 3), (24, "sand", 40), name="East", x_m=18, y_m=0)
    found = sized({"boreholes": [firm, soft], "columns": grid(4, 1, 6, 260)}, diameter_m=0.4)
    assert found.failing == set()
    assert max(tips(found)[:2]) <= 9 and min(tips(found)[2:]) > 12


def test_a_basement_stands_on_the_caps_and_takes_the_place_of_the_ground_slab(sized, firm, grid):
    found = sized({"boreholes": [firm], "columns": grid(3, 3, 6, 1200)}, diameter_m=0.4, basement={"height_m": 3})
    elements = {each.element for each in found.quantities}
    assert found.assessment.passes
    assert all(group["cap"]["depth_m"] - group["cap"]["thickness_m"] >= 3 for group in found.design["groups"])
    assert "basement_wall" in elements and "ground_slab" not in elements


def test_ground_that_carries_nothing_gives_the_nearest_miss_and_says_why(sized, borehole, grid):
    found = sized({"boreholes": [borehole((15, "peat", 0), water_m=0)], "columns": grid(2, 2, 5, 3000)})
    assert "pile.compression" in found.failing
    assert "piled.short_of_investigation" in found.warnings


def test_no_tip_passes_the_investigation(sized, borehole, grid, example):
    assert sized(example("shophouse"), diameter_m=0.4, length_m=12).failing == {
        "pile.investigation",
        "stability.investigation",
    }
    with pytest.raises(UnbuildableError, match="too_shallow"):
        sized({"boreholes": [borehole((2, "sand", 40))], "columns": grid(2, 1, 5, 300)})


def test_driven_piles_are_jacked_beside_neighbours_and_come_in_sold_segments(sized, firm, grid):
    job = {"boreholes": [firm], "columns": grid(2, 1, 5, 500), "land": {"neighbour_distance_m": 3}}
    asked = {"kind": "driven_pile", "pile_type": "Spun 300", "length_m": 14}
    found = sized(job, **asked)
    assert found.design["installed_by"] == "jack"
    assert found.amount("pile_supply", "pile", "m") == 15 * piles(found)
    assert found.amount("pile_joint", "pile", "each") == piles(found)
    assert "piled.vibration" in sized(job, **asked, installed_by="hammer").warnings


def test_a_hard_layer_on_the_way_is_pre_bored(sized, borehole, grid):
    ground = borehole((3, "clay", 6), (6, "gravel", 60), (14, "clay", 6), (25, "sand", 35))
    found = sized(
        {"boreholes": [ground], "columns": grid(2, 1, 5, 500)}, kind="driven_pile", diameter_m=0.3, length_m=17
    )
    assert 4 <= found.amount("pile_preboring", "pile", "m") / piles(found) <= 6
    assert "piled.preboring" in found.warnings


def test_the_direct_sondir_formula_is_used_only_when_asked_and_under_a_warning(sized, example):
    job, asked = example("shophouse"), {"diameter_m": 0.3, "length_m": 7}
    assert "piles.direct_formula" in sized(job, **asked, using="direct").warnings
    assert "piles.direct_formula" not in sized(job, **asked).warnings


def test_an_indonesian_description_names_the_pile_in_indonesian_and_counts_its_segments(sized, firm, grid):
    found = sized(
        {"boreholes": [firm], "columns": grid(2, 1, 5, 300)}, kind="driven_pile", pile_type="Square 250", length_m=11
    )
    assert any(fact.text("id").startswith("Persegi 250, dengan segmen 2 × 6 m") for fact in found.describe().facts)
    assert not any("Square" in each.text("id") for each in found.assessment.warnings)


@pytest.mark.parametrize(
    ("size", "length", "why"), [(0.5, 4, "over 0.4 m across"), (0.3, 10, "deeper than 10 m"), (0.3, 7, "hard ground")]
)
def test_strauss_piles_that_need_a_rig_say_why(sized, borehole, grid, size, length, why):
    job = {"boreholes": [borehole((5, "clay", 8), (20, "sand", 45))], "columns": grid(2, 1, 5, 200)}
    warnings = sized(job, diameter_m=size, length_m=length).assessment.warnings
    assert why in next(each.text() for each in warnings if each.code == "piled.needs_rig")


def test_a_light_load_on_soft_clay_is_not_lost_under_the_weight_of_its_own_piles(sized, grid):
    layers = [{"top_m": 0, "bottom_m": 12, "soil": "clay", "unit_weight_kn_m3": 17, "undrained_strength_kpa": 23}]
    job = {"boreholes": [{"name": "BH-1", "water_table_m": 0, "layers": layers}], "columns": grid(2, 1, 3, 69)}
    assert sized(job, diameter_m=0.3, length_m=10).assessment.passes


def codes_in(value):
    if isinstance(value, Message):
        yield value.code
        value = list(value.values.values())
    elif hasattr(value, "__dataclass_fields__"):
        value = [getattr(value, name) for name in value.__dataclass_fields__]
    if isinstance(value, list):
        for each in value:
            yield from codes_in(each)


@pytest.mark.parametrize("kind", ["strauss", "driven_pile"])
def test_a_description_has_its_figures_and_every_phrase_is_defined(sized, firm, grid, kind):
    found = sized({"boreholes": [firm], "columns": grid(2, 2, 5, 900), **QUAKE}, kind=kind, diameter_m=0.4, length_m=10)
    described = found.describe()
    figures = described.figures
    ids = {each.id for each in (*figures.drawings, *figures.plots, *figures.tables)}
    assert {*figures.for_client, "pile_schedule", "pile_deflection", "pile_moment"} <= ids
    assert len(next(table for table in figures.tables if table.id == "pile_schedule").rows) == piles(found)
    titles = [each.title for each in found.assessment.checks]
    assert set(codes_in([described, found.assessment, found.quantities, titles])) <= CATALOGUE.keys()
    assert all(math.isfinite(each.utilisation) for each in found.assessment.checks)
