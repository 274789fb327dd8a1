import math
from dataclasses import replace

import pytest
from pytest import approx

from geotech import elements as members
from geotech.concrete import Materials
from geotech.elements import Bar, Pit, Support, TieBeams
from geotech.geometry import polygons
from geotech.inputs.job import Job
from geotech.site.model import build_site

M = Materials("sni-2847-2019", 25, 420)
GRID = [(6.0 * i, 4.0 * j) for i in range(4) for j in range(4)]
ELL = [(x, y) for x, y in GRID if x < 7 or y < 5]
STIFF = {"soil": "clay", "undrained_strength_kpa": 80}
SAND = {"soil": "sand", "friction_angle_deg": 33}


def site_of(points=GRID, soil=STIFF, water=None, **more):
    columns = [
        {"name": f"C{i}", "x_m": x, "y_m": y, "loads": {"dead": {"p_kn": 500}}} for i, (x, y) in enumerate(points)
    ]
    layers = [{"top_m": 0, "bottom_m": 20, "unit_weight_kn_m3": 18, **soil}]
    return build_site(Job(columns=columns, boreholes=[{"name": "B", "water_table_m": water, "layers": layers}], **more))


def supports_at(points, mx=0.0, my=0.0):
    return [Support(f"C{i}", x, y, 1000, mx, my, polygons.rectangle(x, y, 1, 1)) for i, (x, y) in enumerate(points)]


def amounts(quantities):
    return {each.work: next(iter(each.measures.values())) for each in quantities}


def test_a_schedule_adds_hooks_laps_and_offcuts():
    bars = [Bar("a", 19, 30, 10, hooks=2), Bar("b", 19, 12, 1)]  # two laps of 1 m in the first, none in the second
    expected = (10 * (30 + 24 * 0.019 + 2) + 12) * 2.2257 * 1.03
    assert members.steel_kg(bars, M) == approx(expected, rel=1e-4)
    assert members.rebar("raft", bars, M).measures["kg"] == approx(expected, rel=1e-4)


def test_a_pit_with_no_working_space_is_its_plan_times_its_depth():
    pit = Pit(polygons.rectangle(0, 0, 66.6, 36.8), 3.5, 66.6 * 36.8 * 3.5)
    found = amounts(members.earthworks("raft", [pit], site_of(), 0))
    assert found == approx({"excavation": 8578.08, "levelling": 2450.88, "spoil": 8578.08, "shoring": 206.8 * 3.5})


def test_a_dry_pit_is_sloped_and_what_is_dug_is_put_back_or_carted_away():
    found = amounts(members.earthworks("cap", [Pit(polygons.rectangle(0, 0, 2, 3), 2.5, 6, count=2)], site_of()))
    frustum = (3 * 4 + 4 * 4 * 5 + 5 * 6) / 6
    assert found["excavation"] == approx(2 * (12 * 1.5 + frustum)) == found["backfill"] + found["spoil"]
    assert not {"shoring", "dewatering"} & found.keys()


@pytest.mark.parametrize(
    ("site", "needs"),
    [
        ({"soil": SAND, "water": 1}, {"shoring", "dewatering"}),
        ({"water": 1}, {"dewatering"}),
        ({"soil": {"soil": "clay", "undrained_strength_kpa": 10}}, {"shoring"}),
        ({"land": {"neighbour_distance_m": 1}}, {"shoring"}),
    ],
)
def test_a_pit_is_shored_and_pumped_where_it_needs_to_be(site, needs):
    pits, site = [Pit(polygons.rectangle(0, 0, 4, 4), 3, 10)], site_of(**site)
    assert amounts(members.earthworks("cap", pits, site)).keys() & {"shoring", "dewatering"} == needs
    assert {each.code.split(".")[1] for each in members.pit_warnings(pits, site)} == needs


@pytest.mark.parametrize("degrees", [0, 30, 90])
def test_the_footprint_follows_an_l_shaped_grid_however_it_is_turned(degrees):
    site = site_of([(x + 680_000, y + 9_120_000) for x, y in polygons.turn(ELL, degrees)])
    area = 18.3 * 4.3 + 6.3 * 8
    assert polygons.area(members.footprint(site)) == approx(area, rel=1e-4)
    assert amounts(members.ground_slab(site, 25, 420))["concrete"] == approx(0.12 * area, rel=1e-4)


@pytest.mark.parametrize("points", [[(0, 0)], [(0, 0), (5, 0), (10, 0)], [(0, 0), (5, 1), (2, 6), (9, 4)]])
def test_the_footprint_holds_every_column_of_any_plan(points):
    assert polygons.contains(members.footprint(site_of(points)), points).all()


def test_ties_run_along_grid_lines_and_stop_at_caps():
    ties, _ = members.tie_network(supports_at(GRID))
    assert sorted(tie.clear_m for tie in ties) == approx([3] * 12 + [5] * 12)


def test_twin_columns_keep_their_long_ties_and_have_none_inside_their_cap():
    twins = [replace(each, group=f"G{each.x_m}") for each in supports_at([(0, 0), (0, 1), (8, 0), (8, 1)])]
    assert [tie.length_m for tie in members.tie_network(twins)[0]] == [8, 8]


def test_a_moment_goes_to_the_ties_that_lie_across_it_by_their_stiffness():
    supports = supports_at([(0, 0), (-3, 0), (6, 0), (0, 4)])
    ties, unheld = members.tie_network([replace(supports[0], moment_x_knm=20, moment_y_knm=90), *supports[1:]])
    assert {tie.name: tie.moments_knm[0] for tie in ties} == approx({"C0–C1": 60, "C0–C2": 30, "C0–C3": 20})
    assert not unheld


def test_a_moment_about_the_only_line_of_ties_fails():
    supports, site = supports_at([(0, 0), (5, 0)], mx=30), site_of()
    checks = members.check_ties(members.design_ties(None, supports, site, M), supports, site, M)
    assert [(each.id, each.demand) for each in checks if not each.passes] == [("flexure.untied_moment", 30)] * 2


@pytest.mark.parametrize("moment", [0, 40, 400])
def test_designed_ties_pass_and_are_the_same_turned_and_reordered(moment):
    site, found = site_of(), []
    for supports in (
        supports_at(ELL, moment, moment / 2),
        supports_at(polygons.turn(ELL[::-1], 90), moment / 2, moment),
    ):
        ties = members.design_ties(None, supports, site, M)
        checks = members.check_ties(ties, supports, site, M)
        assert all(each.passes for each in checks)
        assert members.design_ties(ties, supports, site, M) == ties
        found.append(
            [each.utilisation for each in checks] + [*amounts(members.tie_quantities(ties, supports, site, M)).values()]
        )
    assert found[0] == approx(found[1])


def test_a_tie_is_pulled_by_a_tenth_of_the_column_load():
    ties = TieBeams(
        width_mm=200, height_mm=300, bar_count=2, bar_diameter_mm=13, stirrup_diameter_mm=8, stirrup_spacing_mm=100
    )
    heavy = [replace(each, load_kn=3000) for each in supports_at([(0, 0), (1.01, 0)])]
    bending = members.check_ties(ties, heavy, site_of(), M)[0]
    assert (bending.demand, bending.capacity) == approx((300, 0.9 * 420 * math.pi * 13**2 / 1000), rel=1e-3)


def test_a_pedestal_grows_until_it_carries_its_load():
    column = site_of().job.columns[0]
    light, heavy = (members.pedestal_for(column, 1.2, [load, 50], [20, 10], [5, 15], 30, M) for load in (400, 5000))
    assert light.size_x_mm == 350 < heavy.size_x_mm
    assert all(each.passes for pedestal in (light, heavy) for each in members.check_pedestal(pedestal, M))
    found = amounts(members.pedestal_quantities([light], M))
    assert (found["concrete"], found["formwork"]) == approx((0.35**2 * 1.2, 1.4 * 1.2))


def test_a_given_pedestal_is_checked_and_not_resized():
    column = site_of().job.columns[0]
    ours = members.pedestal_for(column, 1.2, 400, 20, 5, 30, M)
    same, loaded = (members.pedestal_for(column, 1.2, load, 20, 5, 30, M, [ours.section()]) for load in (400, 5000))
    assert members.check_pedestal(same, M) == members.check_pedestal(ours, M)
    assert not members.check_pedestal(loaded, M)[0].passes
    bare = ours.section().model_copy(update={"size_x_mm": 2000})
    found = members.check_pedestal(members.pedestal_for(column, 1.2, 400, 20, 5, 30, M, [bare]), M)
    assert [each.id for each in found if not each.passes] == ["flexure.pedestal_bars"]


def test_a_pedestal_shared_by_columns_names_the_combination_that_governs():
    loads = [[100, 150, 120], [200, 210, 900]]
    pedestal = members.pedestal_for(site_of().job.columns[0], 1.2, loads, 0, 0, 0, M)
    assert members.check_pedestal(pedestal, M, ["light", "heavy"])[0].combination == "heavy"
