import json
import math

import pytest
from pytest import approx

from geotech.records.messages import CATALOGUE, Message


def rafts_of(data):
    return {**data, "options": [each for each in data["options"] if each["kind"] == "raft"]}


@pytest.fixture(scope="module")
def gkb(example, solve):
    return solve(rafts_of(example("gkb")))


@pytest.fixture(scope="module")
def shophouse(example, solve):
    job = rafts_of(example("shophouse"))
    return solve({**job, "options": [{**job["options"][0], "thickness_m": 0.35}]})[0]


@pytest.fixture(scope="module")
def published(gkb):
    return gkb[0].describe()


def test_the_published_raft_fails_on_settlement(gkb):
    assert "settlement.total" in gkb[0].failed
    assert 220 < gkb[0].assessment.settlement_mm < 370


def test_the_published_raft_has_the_studys_quantities(gkb):
    for work, printed in (("excavation", 8578.08), ("concrete", 3676.32), ("lean_concrete", 245.09)):
        lines = [each.measures["m3"] for each in gkb[0].quantities if (each.work, each.element) == (work, "raft")]
        assert lines == [approx(printed, abs=0.005)]


def test_the_published_raft_lacks_bottom_bars_but_not_top_bars(gkb):
    assert "flexure.raft_bottom" in gkb[0].failed
    assert "flexure.raft_top" not in gkb[0].failed


def test_the_sized_raft_gets_past_the_soft_clay_and_passes(gkb):
    sized = gkb[1]
    assert sized.passes
    assert sized.design.depth_m + sized.design.replaced_soil_m >= 4.5
    assert len(sized.checks("punching.raft_column")) == 60
    assert len(sized.checks("stability.overturning")) == len(sized.checks("stability.sliding")) == 2


def test_both_cures_remove_the_metre_of_clay(published):
    deeper, replaced = published.alternatives
    assert (deeper.design.depth_m, replaced.design.replaced_soil_m) == (4.5, 1)
    assert all(each.passes and each.settlement_mm < 100 for each in published.alternatives)


def test_the_methods_side_by_side_are_near_the_studys_and_name_the_governing_one(gkb, published):
    table = next(each for each in published.figures.tables if each.id == "settlement_methods")
    found = {row[2]: row[3] for row in table.rows if isinstance(row[2], str)}
    assert found["Terzaghi (1925)"] == approx(195.6, rel=0.03)
    assert found["Meyerhof (1974)"] == approx(30.1, rel=0.03)
    assert table.rows[table.marked[0]][3] == gkb[0].assessment.settlement_mm


def test_the_rigid_strips_are_near_the_studys_moments(published):
    table = next(each for each in published.figures.tables if each.id == "strip_moments")
    assert table.rows[0][2:] == approx([1555, 1223], rel=0.05)


def test_settlement_grows_with_time_to_its_final_value(gkb, published):
    plot = next(each for each in published.figures.plots if each.id == "settlement_time")
    settled = [mm for _, mm in plot.series[0].points]
    assert settled == sorted(settled)
    assert settled[-1] == approx(gkb[0].assessment.settlement_mm, rel=0.03)


def test_every_phrase_of_a_result_is_defined(gkb, published):
    def codes(thing):
        if isinstance(thing, Message):
            yield thing.code
        if isinstance(thing, list | tuple | dict):
            for each in thing.values() if isinstance(thing, dict) else thing:
                yield from codes(each)
        for name in getattr(thing, "__dataclass_fields__", ()):
            yield from codes(getattr(thing, name))

    titles = [each.title for each in gkb[1].assessment.checks]
    assert set(codes([published, gkb[1].assessment, gkb[1].quantities, titles])) <= set(CATALOGUE)


def test_the_shophouse_gets_a_thin_shallow_raft(shophouse):
    assert shophouse.passes
    assert shophouse.design.thickness_m <= 0.45
    assert shophouse.design.depth_m <= 1
    table = next(each for each in shophouse.describe().figures.tables if each.id == "settlement_methods")
    assert "Schmertmann et al. (1978)" in [row[2] for row in table.rows]


def test_a_real_model_on_a_real_sondir_gets_a_raft(outside, solve):
    (found,) = solve(rafts_of(json.loads(outside("tangerang.json").read_text())))
    assert found.passes


def test_the_shophouse_bears_settles_punches_and_bends_as_by_hand(shophouse):
    assert (shophouse.design.thickness_m, shophouse.design.size_x_m, shophouse.design.size_y_m) == (0.35, 14.35, 16.85)
    area, load, factored = 14.35 * 16.85, 5273 + 1438, 1.2 * 5273 + 1.6 * 1438
    bearing = shophouse.checks("bearing.hansen")[0]
    assert bearing.demand == approx(load / area + 24 * 0.35, rel=0.01)
    # Skempton on the soft clay, of about 31 kPa, under the load spread through 1.3 m of crust.
    assert bearing.capacity == approx(5 + 5.14 * 31 * 1.2 * (15.65 * 18.15 / area) / 3, rel=0.1)

    # Thickness, recompression ratio and effective stress of each clay; then 6 mm of elastic strain.
    clays = (0.9, 0.014, 13), (0.4, 0.022, 24), (1.4, 0.04, 36), (1.8, 0.038, 47)
    # The soft ones creep for 1.2 tenfold spans of time, which adds 0.04 × 1.2 / log 2 of their consolidation.
    by_hand = 6 + sum(
        1000 * h * ratio * math.log10(1 + 30 / stress) * (1.16 if h > 1 else 1) for h, ratio, stress in clays
    )
    assert shophouse.assessment.settlement_mm == approx(by_hand, rel=0.1)

    (inner,), side = (each for each in shophouse.checks("punching.raft_column") if each.subject == "C2"), 0.35 + 0.259
    assert inner.demand == approx((648 - factored / area * side**2) / (4 * side * 259), rel=0.03)
    # A flat slab upside down: its column strip takes 75% of 0.7 wL²/8. Dishing adds to that.
    column_strip = 0.75 * 0.7 * factored / area * 4 * 4.15**2 / 8 / 2
    assert column_strip < shophouse.checks("flexure.raft_bottom")[0].demand < 1.3 * column_strip
