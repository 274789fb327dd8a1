"""Groups written by hand, against figures worked by hand."""

import math

import pytest

from geotech.records import InputError, UnbuildableError


def group(columns=("A",), x=0.0, piles=((-0.6, -0.6), (0.6, -0.6), (0.6, 0.6), (-0.6, 0.6)), half=(1.1, 1.1), **more):
    outline = [[x + i * half[0], j * half[1]] for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
    cap = {"outline_m": outline, "thickness_m": more.pop("thickness_m", 0.6), "depth_m": 1.0}
    piles_m = [[x + dx, dy] for dx, dy in piles]
    return {"columns": list(columns), "diameter_m": 0.4, "length_m": 10, "piles_m": piles_m, "cap": cap, **more}


@pytest.fixture(scope="module")
def four(sized, firm, column):
    """1,000 kN with 120 kNm on four piles at 1.2 m, under a cap 2.2 m square and 0.6 m thick."""
    return sized({"boreholes": [firm], "columns": [column("A", 0, 0, 1000, my_knm=120)]}, groups=[group()])


def test_a_pile_carries_its_share_of_load_and_moment_with_the_net_weights_of_cap_and_pile(four):
    """The clay weighs 17 kN/m³ down to 4 m, and the sand 18."""
    cap = 2.2**2 * (24 - 17) * 0.6
    pile = math.pi * 0.2**2 * ((24 - 17) * 3 + (24 - 18) * 7)
    assert four.check("pile.compression").demand == pytest.approx(250 + 120 * 0.6 / 1.44 + cap / 4 + pile)


@pytest.mark.parametrize("kind", ["strauss", "driven_pile"])
def test_converse_labarre_is_always_shown_and_governs_where_it_is_chosen(sized, firm, column, kind):
    job, customary = (
        {"boreholes": [firm], "columns": [column("A", 0, 0, 1000)]},
        1 - math.degrees(math.atan(1 / 3)) / 90,
    )
    by_soil, chosen = (
        sized(job, kind=kind, groups=[group()], group_efficiency=each) for each in (None, "converse_labarre")
    )
    alone_kn = 4 * chosen.check("pile.compression").capacity
    assert chosen.check("pile.group").capacity == pytest.approx(customary * alone_kn)
    assert [each.result for each in by_soil.check("pile.group").steps if each.symbol == "E_CL"] == pytest.approx(
        [customary]
    )
    # Driven piles lose only in the 3 m of clay. Bored piles lose along the whole shaft.
    low, high = (0.97, 1.0) if kind == "driven_pile" else (customary, 0.85)
    assert low < by_soil.check("pile.group").capacity / alone_kn < high


def test_the_cap_bends_at_the_face_of_the_column(four):
    reaction = 1300 / 4 + 1.2 * 120 * 0.6 / 1.44
    assert four.check("flexure.cap_bottom").steps[-5].result == pytest.approx(2 * reaction * 0.4 / 2.2)


def test_one_way_shear_counts_the_part_of_a_pile_beyond_the_section(four):
    """With d = 0.5 m the section is 0.1 m past the piles' centres, so a quarter of each counts."""
    found = four.check("shear.cap")
    assert found.demand == pytest.approx(0.25 * 2 * (325 + 60))
    assert found.capacity == pytest.approx(0.75 * 0.17 * 5 * 2200 * 500 / 1000)


def test_punching_takes_off_what_goes_straight_into_the_column_and_adds_the_moment(four):
    """The perimeter is 0.9 m square, and each pile's centre is 0.15 m outside it: an eighth lies within."""
    shear, moment = 1300 * 7 / 8, 144 * 7 / 8
    inertia = 0.5 * 0.9**3 / 6 + 0.9 * 0.5**3 / 6 + 0.5 * 0.9 * 0.9**2 / 2
    found = four.check("punching.cap_column")
    assert found.demand == pytest.approx((shear / (3.6 * 0.5) + 0.4 * moment * 0.45 / inertia) / 1000)
    assert found.capacity == pytest.approx(0.75 * 0.33 * 5)


def test_a_corner_pile_punches_on_a_quarter_circle_run_out_to_the_edges(four):
    assert four.check("punching.cap_pile").demand == pytest.approx(385e3 / ((math.pi * 900 / 4 + 1000) * 500))


def test_drawn_groups_keep_their_geometry_and_get_bars(four):
    (found,) = four.design["groups"]
    assert four.assessment.passes
    assert (found["piles_m"], found["cap"]["outline_m"]) == (group()["piles_m"], group()["cap"]["outline_m"])
    assert found["cage"]["bar_count"] >= 6 and len(found["cap"]["bottom_bars"]) == 2


def test_the_take_off_is_the_drawn_volumes_with_each_allowance_apart(four):
    volume = 4 * 10 * math.pi * 0.2**2
    assert four.amount("pile_concrete", "pile", "m3") == pytest.approx(volume)
    assert four.amount("pile_concrete", "overbreak", "m3") == pytest.approx(volume * 0.13)
    assert four.amount("pile_boring", "pile", "m") == pytest.approx(44)
    assert four.amount("pile_boring", "minimum_order", "m") == pytest.approx(200 - 44)
    assert four.amount("concrete", "cap", "m3") == pytest.approx(2.2**2 * 0.6)
    assert four.amount("formwork", "cap", "m2") == pytest.approx(8.8 * 0.6)


def test_a_combined_cap_between_its_columns_needs_top_bars(sized, firm, column):
    """Piles at 0 and ±1.5 m carry columns at ±1.5 m, so the middle one pushes 1,300 / 3 kN up over 1.5 m."""
    job = {"boreholes": [firm], "columns": [column("A", -1.5, 0, 500), column("B", 1.5, 0, 500)]}
    found = sized(job, groups=[group("AB", piles=((-1.5, 0), (0, 0), (1.5, 0)), half=(2, 0.5))])
    assert found.check("flexure.cap_top").demand == pytest.approx(1300 / 3 / 2 * 1.5, rel=1e-4)
    assert found.design["groups"][0]["cap"]["top_bars"]


@pytest.mark.parametrize(
    ("groups", "fault"),
    [
        ([group(piles=((-0.45, 0), (0.45, 0))), group("B", 6)], "pile.spacing"),
        ([group(half=(1.0, 1.1)), group("B", 6)], "pile.edge"),
        ([group(piles=((-3, 0), (3, 0))), group("B", 6)], "pile.edge"),
        ([group(half=(5.0, 1.1)), group("B", 6)], "pile.cap_overlap"),
        ([group(piles=((-4.8, 0), (4.8, 0)), half=(4.85, 1)), group("B", 6)], "pile.spacing"),
        ([group()], "pile.columns_on_caps"),
        ([group(), group("B", 9)], "pile.columns_on_caps"),
        ([group(length_m=23.5), group("B", 6)], "pile.investigation"),
        ([group(half=(1.1, 2.5)), group("B", 6)], "stability.property_line"),
        ([group(thickness_m=0.25), group("B", 6)], "punching.cap_column"),
        ([group(piles=((0, 0),)), group("B", 6)], "pile.compression"),
    ],
)
def test_a_drawn_fault_fails_its_own_check(sized, firm, column, groups, fault):
    land = {"property_line_m": [[-9, -2], [19, -2], [19, 2], [-9, 2]]}
    job = {"boreholes": [firm], "columns": [column("A", 0, 0, 1000), column("B", 6, 0, 1000)], "land": land}
    assert fault in sized(job, groups=groups).failing


def test_one_pile_under_a_moment_needs_a_tie_beam_that_way(sized, firm, column):
    def failing(**moment):
        job = {"boreholes": [firm], "columns": [column("A", 0, 0, 200, **moment), column("B", 5, 0, 200)]}
        return sized(job, groups=[group(name, x, ((0, 0),), (0.5, 0.5)) for name, x in (("A", 0), ("B", 5))]).failing

    assert failing(my_knm=30) == set()
    assert failing(mx_knm=30) == {"pile.restraint"}


def test_a_shear_past_lateral_failure_fails_with_a_reason(sized, firm, column):
    found = sized({"boreholes": [firm], "columns": [column("A", 0, 0, 1000, vx_kn=20_000)]}, groups=[group()])
    assert {"pile.lateral", "pile.sway"} <= found.failing
    assert found.check("pile.sway").remark.code == "piled.gives_way"


def test_a_pull_is_checked_in_the_ground_and_in_the_cap(sized, firm, column):
    pulled = column("A", 0, 0, 400)
    pulled["loads"]["wind_x"] = {"p_kn": -6000}
    found = sized({"boreholes": [firm], "columns": [pulled]}, groups=[group()])
    assert "pile.uplift" in found.failing
    assert found.check("flexure.cap_top").demand > 0


def test_groups_that_name_no_column_or_no_precast_pile_are_refused(sized, firm, column):
    job = {"boreholes": [firm], "columns": [column("A1", 0, 0, 500)]}
    with pytest.raises(InputError, match=r"groups\[0\].columns\[0\].*Did you mean 'A1'"):
        sized(job, groups=[group(["A11"])])
    with pytest.raises(InputError, match="listed twice"):
        sized(job, groups=[group(["A1"]), group(["A1"], 5)])
    with pytest.raises(UnbuildableError, match="not_in_catalogue"):
        sized(job, kind="driven_pile", groups=[group(["A1"], diameter_m=0.42)])


def test_one_more_blow_along_the_shaft_hardly_changes_a_long_pile_s_settlement(sized, borehole, column):
    """At the least, the pile shortens by 2,500 kN over two thirds of its 35 m: 4.9 mm."""
    drawn = [group(piles=[(0, 0)], half=(1, 1), diameter_m=0.8, length_m=35, thickness_m=0.8)]
    logs = (borehole((35, "sand", blows), (50, "sand", 50)) for blows in (17, 18))
    jobs = ({"boreholes": [each], "columns": [column("A", 0, 0, 2500)]} for each in logs)
    looser, denser = (sized(job, kind="bored_pile", groups=drawn).assessment.settlement_mm for job in jobs)
    assert 4.9 < denser <= looser < 1.1 * denser
