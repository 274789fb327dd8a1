"""The made-up sites of tests/data/cases/ground, each of which release 1.0.0 got wrong, and the engineer's last word."""

import math
from functools import cache

import pytest
from pytest import approx

from costing.comparison import compare
from costing.judgement import judged
from costing.result import dump_comparison, load_comparison
from geotech.project import parse_project
from geotech.records import InputError

PADS = [{"name": "footings", "kind": "footings"}]
WAIVER = {"check": "settlement.liquefaction", "reason": "A site-specific study found the sand cemented."}


@pytest.fixture(scope="module")
def solved(case):
    return cache(lambda name: compare(parse_project(case(f"ground/{name}"))))


def failing(option):
    return {each.id for each in option.checks if not each.passes}


def check_of(option, id):
    return max((each for each in option.checks if each.id == id), key=lambda each: each.utilisation)


def warned(comparison):
    return [each.code for each in comparison.warnings]


def test_whatever_ends_above_liquefying_sand_fails(solved):
    found = solved("crust-over-liquefying-sand")
    pads = found.options[0]
    assert failing(pads) == {"settlement.liquefaction"} and found.recommended != pads.name
    # 12 m of sand at (N1)60 of about 5 loses 12% × exp(−0.369 √5) of its volume (Idriss and Boulanger 2008).
    assert check_of(pads, "settlement.liquefaction").demand == approx(
        12_000 * 0.12 * math.exp(-0.369 * 5**0.5), rel=0.1
    )
    assert "ground.special_site" in [each.code for each in pads.conditions]


def test_assumed_ground_is_screened_so_no_pad_hides_in_it(solved):
    (pads,) = solved("ten-storeys-on-4m-sondir").options
    assert "settlement.liquefaction" in failing(pads) and pads.design["depth_m"] < 4


def test_an_imported_earthquake_with_no_hazard_is_a_condition_and_with_one_the_pads_fail(solved, case):
    found = solved("imported-quake")
    assert "ground.not_screened" in warned(found)
    assert [each.code for each in found.options[0].conditions] == ["ground.not_screened"]
    job = {**case("ground/imported-quake"), "seismic": {"ss": 1.2, "s1": 0.55, "reduction": 8, "period_s": 0.4}}
    shaken = compare(parse_project({**job, "options": [found.options[0].design]}))
    assert {"bearing.hansen", "settlement.liquefaction"} <= failing(shaken.options[0])
    assert "ground.not_screened" not in warned(shaken)


def test_dense_sand_near_its_limit_keeps_its_strength(solved):
    (raft,) = solved("dense-sand-near-its-limit").options
    assert raft.passes and 0 < check_of(raft, "settlement.liquefaction").demand < 100


@pytest.mark.parametrize("name", ["peat-logged", "peat-by-cone"])
def test_nothing_bears_on_peat(case, name):
    raft = {"name": "raft", "kind": "raft", "depth_m": 0.5, "replaced_soil_m": 0, "thickness_m": 0.3, "overhang_m": 1}
    found = compare(parse_project({**case(f"ground/{name}"), "options": [raft]}))
    assert {"stability.peat", "settlement.total"} <= failing(found.options[0])
    assert found.options[0].settlement_mm > 700 and "ground.peat" in warned(found)


def test_no_base_lies_in_the_active_zone_unless_that_is_waived(solved, case):
    found = solved("expansive-clay")
    assert "ground.expansive" in warned(found) and found.options[0].design["depth_m"] == 2.5
    job = {**case("ground/expansive-clay"), "options": PADS}
    assert compare(parse_project({**job, "land": {"active_depth_m": 3.2}})).options[0].design["depth_m"] == 3.2
    waiver = {"check": "stability.expansive", "reason": "The swell tests came out nil."}
    (pads,) = compare(parse_project({**job, "waivers": [waiver]})).options
    assert pads.passes and pads.design["depth_m"] == 1 and check_of(pads, "stability.expansive").waived


def test_thick_fill_of_unknown_age_sinks_every_kind_and_is_a_condition(solved, case):
    raft, piles = solved("logged-fill").options
    assert "settlement.total" in failing(raft)
    assert "ground.fill_age" in [each.code for each in piles.conditions]
    job = case("ground/logged-fill")
    job["boreholes"][0]["layers"][0]["placed"] = "old"
    old = compare(parse_project(job))
    assert old.options[0].passes and not old.options[0].conditions


def test_pads_keep_a_factor_of_two_in_a_flood(solved):
    (pads,) = solved("flood").options
    middle = next(pad for pad in pads.design["pads"] if pad["columns"] == ["B2"])
    side, depth, tan = middle["size_x_m"], pads.design["depth_m"], math.tan(math.radians(31))
    # Hansen under water, with Nq = 20.63 and Nγ = 17.69 at 31°.
    overburden, deeper = 8.19 * depth, 1 + 2 * tan * (1 - 0.515) ** 2 * min(depth / side, 1)
    ultimate = overburden * 20.63 * 1.515 * deeper + 0.5 * 8.19 * side * 17.69 * 0.6
    found = next(each for each in pads.checks if (each.id, each.subject) == ("bearing.flood", "B2"))
    assert found.passes and found.capacity == approx(overburden + (ultimate - overburden) / 2, rel=0.02)


def test_one_strong_sample_does_not_override_a_soft_cone_until_it_is_trusted(solved, case):
    cone, both = solved("soft-cone"), solved("soft-cone-and-laboratory")
    assert "ground.conflict" in warned(both) and not both.options[0].passes
    assert both.options[0].settlement_mm == approx(cone.options[0].settlement_mm, rel=0.1)
    job = case("ground/soft-cone-and-laboratory")
    job["boreholes"][0]["layers"][0]["trust"] = "laboratory"
    trusted = compare(parse_project(job))
    assert trusted.options[0].passes and "ground.conflict" not in warned(trusted)


def test_a_sondir_that_ends_on_a_lens_is_a_condition_with_the_bad_case(solved):
    (piles,) = solved("sondir-ends-on-lens").options
    (condition,) = (each for each in piles.conditions if each.code == "ground.below_investigation")
    assert piles.passes and condition.text.values["worst"] > 3 * 50 and "boring" in condition.message


def test_a_lone_pad_off_its_column_is_checked_for_tilt(case):
    job = case("ground/soft-cone")
    pad = {"columns": ["A1"], "centre_x_m": 0.3, "centre_y_m": 0, "size_x_m": 3, "size_y_m": 3, "thickness_m": 0.5}
    pads = {**PADS[0], "depth_m": 1, "replaced_soil_m": 0, "pads": [pad]}
    (found,) = compare(parse_project({**job, "columns": job["columns"][:1], "options": [pads]})).options
    assert "settlement.tilt" in failing(found)


def test_no_fill_is_counted_under_the_neighbour(solved):
    pads = solved("fill-past-the-line").options[0]
    assert not pads.design["replaced_soil_m"] or "footings.fill_cut_short" in [each.code for each in pads.warnings]
    assert all(each.passes for each in pads.checks if each.id == "settlement.tilt")


@pytest.mark.parametrize(
    ("plain", "with_more", "within"),
    [
        ("boring", "boring-and-short-sondir", 0.15),
        ("stiff-clay", "stiff-clay-with-cc", 0.05),
        ("one-layer", "one-layer-cut", 0),
    ],
)
def test_harmless_data_changes_nothing(solved, plain, with_more, within):
    for before, after in zip(solved(plain).options, solved(with_more).options, strict=True):
        assert before.passes and after.passes
        assert float(after.direct_cost) == approx(float(before.direct_cost), rel=within)


def test_a_waiver_needs_no_new_search_and_is_printed(solved, case):
    stored = load_comparison(dump_comparison(solved("crust-over-liquefying-sand")))
    job = {**case("ground/crust-over-liquefying-sand"), "waivers": [{**WAIVER, "option": "footings"}]}
    again, searched = judged(stored, parse_project(job)), compare(parse_project(job))
    assert again.recommended == again.cheapest == searched.recommended == "footings"
    assert again.options[0].design == searched.options[0].design
    assert check_of(again.options[0], "settlement.liquefaction").waived
    assert WAIVER["reason"] in again.judgements[0].text() and "waived" in again.verdict[1].text()
    assert judged(again, parse_project({**job, "waivers": []})).verdict == stored.verdict


def test_the_engineer_may_recommend_a_dearer_option_that_passes(solved, case):
    decision = {"option": "bored_pile", "reason": "The client may add a storey."}
    found = judged(solved("stiff-clay"), parse_project({**case("ground/stiff-clay"), "decision": decision}))
    assert (found.recommended, found.cheapest) == ("bored_pile", "footings")
    assert decision["reason"] in found.judgements[0].text("id") and "Pad footings" in found.verdict[1].text()


@pytest.mark.parametrize(
    ("more", "place", "cure"),
    [
        ({"waivers": [{**WAIVER, "check": "bearing.hansen"}]}, "waivers[0].check", "stability.peat"),
        ({"waivers": [{**WAIVER, "check": "stability.pete"}]}, "waivers[0].check", "Did you mean 'stability.peat'"),
        ({"waivers": [{**WAIVER, "reason": " "}]}, "waivers[0].reason", "Give a reason"),
        ({"waivers": [{**WAIVER, "option": "raft"}]}, "waivers[0].option", "footings, strauss"),
        ({"decision": {"option": "raft", "reason": "Habit."}}, "decision.option", "footings, strauss"),
        ({"decision": {"option": "footings", "reason": "Habit."}}, "decision.option", "remove the decision"),
    ],
)
def test_a_judgement_that_is_not_allowed_is_refused_with_its_place_and_cure(solved, case, more, place, cure):
    with pytest.raises(InputError) as refused:
        judged(
            solved("crust-over-liquefying-sand"), parse_project({**case("ground/crust-over-liquefying-sand"), **more})
        )
    assert refused.value.problems[0].place == place and cure in refused.value.text()


def test_a_warning_is_given_once_and_each_option_keeps_its_own_figures(example):
    found = compare(parse_project(example("shophouse")))
    assert len(warned(found)) == len(set(warned(found)))
    assert all(each.passes and each.conditions for each in found.options)
    reaches = [each.warnings[0].values["reach"] for each in found.options]
    assert reaches == [math.ceil(each.reach_m) for each in found.options]
