"""Pile groups in ground that sinks, liquefies, swells or floods. Figures are worked by hand from each log."""

from math import pi

import pytest
from pytest import approx


def tips(found):
    return {each["cap"]["depth_m"] + each["length_m"] for each in found.design["groups"]}


def step(check, symbol):
    return next(each.result for each in check.steps if each.symbol == symbol)


def stout(sized, job, length_m, **more):
    return sized(job, **{"kind": "driven_pile", "pile_type": "Square 300", "depth_m": 1, "length_m": length_m, **more})


@pytest.mark.parametrize("kind", ["bored_pile", "driven_pile"])
def test_piles_go_three_sizes_below_liquefying_sand_and_carry_all_that_then_drags(sized, case, kind):
    """The sand liquefies from 4 to 14 m. Its σ'v runs from 53 to 135 kPa, and the crust's from 17 to 53."""
    found = sized(case("ground/piles-through-liquefying-sand"), kind=kind, diameter_m=[0.25, 0.4])
    group, after = found.design["groups"][0], found.check("pile.after_liquefaction")
    assert found.assessment.passes
    assert min(tips(found)) >= 14 + 3 * group["diameter_m"]
    perimeter_m = group["diameter_m"] * (4 if found.design.get("shape") == "square" else pi)
    assert step(after, "Q_n") == approx(perimeter_m * (0.25 * 39 * 3 + 0.2 * 94 * 10), rel=0.1)
    assert after.capacity == approx((step(after, "Q_s") + step(after, "Q_b")) / 2)


def test_piles_that_end_at_the_foot_of_liquefying_sand_fail(sized, case):
    found = stout(sized, case("ground/piles-through-liquefying-sand"), 13)
    assert "pile.embedment" in found.failing


def test_a_slender_pile_is_held_to_its_buckling_load_in_liquefied_ground(sized, case):
    """Square 200 has EI = 4700 √35 × 0.2⁴ / 12, over the loose sand and 0.6 m at each end.

    The sand is loose from 4 m to 13.5 m, half way to the first high count.
    """
    found = stout(sized, case("ground/piles-through-liquefying-sand"), 16, pile_type="Square 200")
    assert found.check("pile.buckling").capacity == approx(pi**2 * 4.7e6 * 35**0.5 * 0.2**4 / 12 / 10.7**2 / 2.5)


@pytest.fixture
def crust(borehole, grid):
    """A dense crust that piles could stop in, over loose sand from 9 to 17 m."""
    ground = borehole((9, "clay", 25), (17, "sand", 6), (30, "sand", 50), water_m=1)
    seismic = {"ss": 1.2, "s1": 0.55, "reduction": 8, "period_s": 0.3}
    return {"boreholes": [ground], "columns": grid(2, 1, 5, 250), "seismic": seismic, "building": {"storeys": 2}}


def test_tips_pass_the_ground_that_would_take_them_down_unless_that_is_waived(sized, crust):
    waived = {**crust, "waivers": [{"check": "settlement.liquefaction", "reason": "A shed."}]}
    through, short = (sized(job, kind="bored_pile", diameter_m=[0.3, 0.4]) for job in (crust, waived))
    assert through.assessment.passes and min(tips(through)) > 17
    assert short.assessment.passes and max(tips(short)) < 9


def test_where_no_tip_can_pass_that_ground_the_cheapest_design_that_a_waiver_would_pass_is_given(sized, crust):
    found = sized(crust, kind="bored_pile", diameter_m=0.4, length_m=[4, 5, 6, 14])
    assert found.failing == {"settlement.liquefaction"} and max(tips(found)) < 9


def test_piles_through_logged_fill_are_dragged_and_stay_up_while_the_ground_goes_down(sized, case):
    """The clay ends at 14 m. σ'v is 18 kPa at the cap, 40 at the foot of the fill, and 105 at 14 m."""
    found = sized(case("ground/logged-fill"), kind="driven_pile", pile_type="Square 300", coating="uncoated")
    drag, sinks_mm = found.check("pile.drag"), 1000 * found.site.ground.profiles[0].sinking_m(0.0)
    assert found.assessment.passes and min(tips(found)) > 14
    assert 13 < step(drag, "z_n") < 14
    # The lowest metre or so hardly sinks past the pile.
    assert 0.8 < step(drag, "Q_n") / (1.2 * (0.4 * 30 * 1.5 + 0.25 * 73 * 11.5)) < 1
    assert drag.combination == "D + Qn" and "piles.drag" in found.warnings
    assert found.assessment.settlement_mm < 25 and sinks_mm > 200


def test_drag_acts_with_dead_load_alone_and_loads_the_section_at_the_neutral_plane(sized, case, column):
    job = {**case("ground/logged-fill"), "columns": [column("A", 0, 0, 200)]}
    found = sized(job, kind="bored_pile", diameter_m=0.4, length_m=22, coating="uncoated")
    drag, section = found.check("pile.drag"), found.check("pile.section")
    assert step(drag, "R_max") == approx(150) and step(found.check("pile.compression"), "R_max") == approx(200)
    assert section.combination == "1.4(D + Qn)"
    assert section.demand == approx(1.4 * (150 + step(drag, "W_c") + 24 * pi * 0.04 * 22 + step(drag, "Q_n")), rel=0.01)


def test_a_coat_is_priced_and_is_chosen_only_where_it_pays(sized, case):
    job, asked = case("ground/logged-fill"), {"kind": "driven_pile", "pile_type": "Square 200"}
    ours, bare = sized(job, **asked), sized(job, **asked, coating="uncoated")
    count = sum(len(group["piles_m"]) for group in ours.design["groups"])
    assert ours.design["coating"] == "coated" and ours.cost < bare.cost
    assert 0.8 * 10 < ours.amount("pile_coating", "pile", "m2") / count < 0.8 * 13
    dear = {**job, "prices": [{"work": "pile_coating", "unit": "m2", "price": 1e8}]}
    assert sized(dear, **asked).design["coating"] == "uncoated"
    assert sized(job, **ours.design).cost == ours.cost


def test_groups_drawn_with_no_word_of_a_coat_have_none(sized, case):
    job = case("ground/logged-fill")
    drawn = {
        key: value
        for key, value in sized(job, kind="driven_pile", pile_type="Square 200").design.items()
        if key != "coating"
    }
    found = sized(job, **drawn)
    assert found.design["groups"] == drawn["groups"]
    assert "pile.drag" in found.failing and not found.amount("pile_coating", "pile", "m2")


def test_topsoil_logged_as_fill_changes_nothing(sized, case):
    bare, topped = (
        sized(case(f"ground/{name}"), kind="driven_pile") for name in ("soft-clay", "soft-clay-under-topsoil")
    )
    assert topped.assessment.passes and topped.cost == approx(bare.cost, rel=0.02)


def test_regional_subsidence_drags_but_is_no_settlement_of_the_building(sized, case):
    job = {**case("ground/logged-fill"), "land": {"subsidence_mm_year": 20}}
    job["boreholes"][0]["layers"][0]["placed"] = "old"
    found = stout(sized, job, 18, coating="uncoated")
    assert step(found.check("pile.drag"), "Q_n") > 200 and found.assessment.settlement_mm < 25


def test_piles_in_expansive_clay_are_anchored_against_its_heave(sized, case):
    """cu is 120 kPa, and 1.5 m of each pile is in the active zone."""
    found = sized(case("ground/expansive-clay"), diameter_m=0.3)
    heave = found.check("pile.heave")
    assert found.assessment.passes
    assert step(heave, "Q_h") == approx(0.55 * 120 * 1.5 * pi * 0.3)
    assert step(heave, "T_f") <= 0.55 * 120 * (max(tips(found)) - 2.5) + 1e-6


def test_a_light_column_on_short_piles_is_lifted_and_its_steel_is_checked_in_tension(sized, case, column):
    job = {**case("ground/expansive-clay"), "columns": [column("A", 0, 0, 20)], "land": {"active_depth_m": 4}}
    assert "pile.heave" in sized(job, diameter_m=0.3, length_m=5).failing
    found = sized(job, diameter_m=0.3)
    assert found.assessment.passes and found.check("pile.section").combination == "0.9D − 1.6Qh"
    cage = found.design["groups"][0]["cage"]
    assert (
        0.9 * 420 * cage["bar_count"] * pi * cage["bar_diameter_mm"] ** 2 / 4000 > 1.6 * 0.55 * 120 * 3 * pi * 0.3 - 40
    )


@pytest.mark.parametrize("name", ["peat-logged", "peat-by-cone"])
def test_piles_go_through_peat_and_take_nothing_from_it(sized, case, name):
    found = sized(case(f"ground/{name}"), kind="driven_pile", diameter_m=0.2)
    profile = found.site.ground.profiles[0]
    foot_m = profile.bottom_m[profile.soil == "peat"].max()
    assert found.assessment.passes and min(tips(found)) > foot_m >= 5
    worked = next(each for each in found.assessment.checks if any(step.table for step in each.steps))
    assert all(row[-1] == 0 for row in next(s.table for s in worked.steps if s.table).rows if row[1] <= foot_m + 1e-6)


def test_no_tip_stops_just_above_buried_peat(sized, borehole, grid):
    job = {"boreholes": [borehole((8, "sand", 30), (10, "peat", 1), (25, "sand", 35))], "columns": grid(2, 2, 4, 900)}
    found = sized(job, kind="bored_pile", diameter_m=0.4)
    assert found.assessment.passes and min(tips(found)) > 10


def test_friction_that_rests_on_effective_stress_keeps_its_factor_in_a_flood(sized, column):
    """Water at the surface leaves (20 − 9.81) / 20 of every stress. In fill, friction is in proportion to it."""
    layers = [{"top_m": 0, "bottom_m": 20, "soil": "fill", "placed": "old", "friction_angle_deg": 30}]
    hole = {"name": "B", "water_table_m": None, "layers": [{**layers[0], "unit_weight_kn_m3": 20}]}
    job = {"boreholes": [hole], "columns": [column("A", 0, 0, 150)], "land": {"highest_water_m": 0}}
    found = sized(job, diameter_m=0.4, length_m=12)
    dry, wet = found.check("pile.compression"), found.check("pile.flood")
    assert step(wet, "Q_s") == approx(step(dry, "Q_s") * 10.19 / 20)
    assert wet.capacity == approx(step(wet, "Q_u") / 2) and wet.utilisation > dry.utilisation


def test_the_overall_factor_of_safety_is_the_piles_ultimate_load_over_the_building_s(sized, firm, grid):
    found = sized({"boreholes": [firm], "columns": grid(2, 2, 5, 1000)}, diameter_m=0.4)
    count, described = sum(len(group["piles_m"]) for group in found.design["groups"]), found.describe()
    overall = (
        count
        * step(next(each for each in found.assessment.checks if any(s.symbol == "Q_u" for s in each.steps)), "Q_u")
        / 4000
    )
    (fact,) = (each for each in described.facts if each.code == "piles.overall_safety")
    (table,) = (each for each in described.figures.tables if each.id == "pile_safety")
    assert fact.values["factor"] == approx(overall, rel=1e-3) == table.rows[-1][1]
    assert table.rows[0][1] == approx(2.5)
