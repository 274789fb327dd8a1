"""Sized designs on awkward sites, held against statics, geometry and quantities worked out afresh."""

import math
from itertools import combinations

import numpy as np
import pytest
from pytest import approx

from geotech.calculators import calculate


def sondir(*strata, skip=(0, 0)):
    """From strata as (bottom, qc, friction ratio)."""
    depths = [step / 5 for step in range(1, 5 * strata[-1][0] + 1)]
    rows = ((z, *next(each[1:] for each in strata if z <= each[0])) for z in depths if not skip[0] < z < skip[1])
    return {
        "name": "S-1",
        "water_table_m": 2,
        "cpt": [{"depth_m": z, "qc_kpa": qc, "fs_kpa": qc * ratio} for z, qc, ratio in rows],
    }


CLAY, SAND = (1200, 0.04), (14_000, 0.008)
SITES = {
    "moments both ways": (
        sondir((6, *CLAY), (20, *SAND)),
        [("A", 0, 0, 1600, {"mx_knm": 300, "my_knm": -150}), ("B", 7, 0, 2400, {"mx_knm": -90, "my_knm": 420})],
    ),
    "close columns": (
        sondir((6, *CLAY), (20, *SAND)),
        [("A", 0, 0, 2200, {"my_knm": 200}), ("B", 1.1, 0.4, 700, {"mx_knm": 150}), ("C", 0.3, 1.5, 1300, {})],
    ),
    "a lens and a gap": (
        sondir((5, *CLAY), (6, *SAND), (16, 700, 0.04), (26, *SAND), skip=(8, 12)),
        [("A", 0, 0, 1500, {"mx_knm": 100}), ("B", 4, 3, 1500, {"my_knm": 100})],
    ),
}


@pytest.fixture(scope="module", params=[(name, kind) for name in SITES for kind in ("strauss", "driven_pile")], ids=str)
def audited(request, sized, column):
    (borehole, rows), kind = SITES[request.param[0]], request.param[1]
    found = sized(
        {"boreholes": [borehole], "columns": [column(*row[:4], **row[4]) for row in rows]}, kind=kind, diameter_m=0.4
    )
    assert found.assessment.passes
    return found, borehole, {row[0]: row[1:] for row in rows}


def area_of(outline):
    x, y = np.array(outline).T
    return abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2


def test_no_pile_carries_more_than_the_calculator_allows(audited):
    """Reactions are plane, and balance P, Mx = −ΣR·y and My = ΣR·x of a right-handed system with z up."""
    found, borehole, columns = audited

    def soil_kn_m3(top_m, bottom_m):
        return np.diff(found.site.ground.profiles[0].total_stress([top_m, bottom_m]))[0] / (bottom_m - top_m)

    for group in found.design["groups"]:
        cap, piles = group["cap"], np.array(group["piles_m"])
        statics = np.vstack([np.ones(len(piles)), (piles - piles.mean(0)).T])
        loads = np.zeros(3)
        for x, y, p, moments in (columns[name] for name in group["columns"]):
            e_x, e_y = (x, y) - piles.mean(0)
            loads += p, p * e_x + moments.get("my_knm", 0), p * e_y - moments.get("mx_knm", 0)
        weight = area_of(cap["outline_m"]) * (24 - soil_kn_m3(0, cap["depth_m"])) * cap["thickness_m"]
        largest = (np.linalg.pinv(statics, 1e-3) @ loads).max() + weight / len(piles)
        pile = {"size_m": 0.4, "length_m": group["length_m"], "head_m": cap["depth_m"], "borehole": borehole}
        driven = {"installation": "driven", "shape": found.design["shape"]} if "shape" in found.design else {}
        allowable = calculate("pile.capacity", {"installation": "bored", **pile, **driven}).allowable_kn
        printed = found.check("pile.compression", "+".join(group["columns"]))
        assert printed.capacity == approx(allowable)
        assert largest - 0.01 <= printed.demand <= allowable
        if not driven and np.linalg.matrix_rank(statics, 1e-3) == 3:
            net = 24 - soil_kn_m3(cap["depth_m"], cap["depth_m"] + group["length_m"])
            assert printed.demand == approx(largest + net * math.pi * 0.04 * group["length_m"], rel=1e-4)


def test_piles_keep_apart_and_inside_caps_that_hold_their_columns(audited):
    found, _, columns = audited
    groups = found.design["groups"]
    assert min(math.dist(*pair) for pair in combinations([p for g in groups for p in g["piles_m"]], 2)) > 0.999
    assert sorted(name for group in groups for name in group["columns"]) == sorted(columns)
    for group in groups:
        corners = np.array(group["cap"]["outline_m"])
        normals = (np.roll(corners, -1, 0) - corners)[:, ::-1] * (1, -1)
        normals *= (np.sign(((corners.mean(0) - corners) * normals).sum(1)) / np.hypot(*normals.T))[:, None]
        for points, least_m in ((group["piles_m"], 0.5), ([columns[name][:2] for name in group["columns"]], 0.2)):
            assert ((np.array(points)[:, None] - corners) * normals).sum(2).min() > least_m - 1e-3


def test_the_bill_measures_what_is_drawn(audited):
    found, groups = audited[0], audited[0].design["groups"]
    caps_m3 = sum(area_of(each["cap"]["outline_m"]) * each["cap"]["thickness_m"] for each in groups)
    metres = sum(len(each["piles_m"]) * each["length_m"] for each in groups)
    assert found.amount("concrete", "cap", "m3") == approx(caps_m3)
    assert found.amount("pile_head_cutting", "pile", "each") == sum(len(each["piles_m"]) for each in groups)
    if found.design["kind"] == "strauss":
        assert found.amount("pile_concrete", "pile", "m3") == approx(metres * math.pi * 0.04)
    else:
        assert metres < found.amount("pile_supply", "pile", "m") < 1.4 * metres


def test_piles_that_float_in_clay_go_down_with_the_new_fill_on_it(sized, grid):
    """36 kPa on normally consolidated clay: Σ H · Cc / (1 + e0) · log((σ' + Δσ) / σ') below the neutral
    plane, which for a lightly loaded pile in friction lies no more than three quarters of the way down."""
    clay = {"soil": "clay", "unit_weight_kn_m3": 16.81, "undrained_strength_kpa": 45, "ocr": 1}
    layers = [
        {"top_m": 0, "bottom_m": 20, **clay, "compression_index": 0.5, "void_ratio": 1.5},
        {"top_m": 20, "bottom_m": 60, "soil": "sand", "friction_angle_deg": 40},
    ]
    job = {"boreholes": [{"name": "BH-1", "water_table_m": 0, "layers": layers}], "columns": grid(2, 1, 5, 60)}
    filled = {**job, "land": {"new_fill_m": 2}}
    floating = sized(job, diameter_m=0.4, length_m=13.5).design
    # The fill is a circle that reaches 10 m past the columns.
    strains = {z: 0.2 * math.log10(1 + 38 * (1 - (1 + (12.5 / z) ** 2) ** -1.5) / (7 * z)) for z in np.arange(0.5, 20)}
    sunk, at_least_mm = sized(filled, **floating), 1000 * sum(strain for z, strain in strains.items() if z > 11)
    assert at_least_mm < sunk.assessment.settlement_mm < 0.5 * 1000 * sum(strains.values())
    assert "pile.drag" in sunk.failing and "piles.drag" in sunk.warnings
    through = sized(filled, kind="driven_pile", diameter_m=0.5, length_m=22)
    assert through.assessment.passes and through.assessment.settlement_mm < 25


@pytest.mark.parametrize(("water_m", "weight"), [(None, 20), (0, 20 - 9.81)])
def test_the_soil_dug_out_for_a_basement_no_longer_presses_on_the_piles(sized, grid, water_m, weight):
    """In loose sand f = (1 − sin φ) tan(0.8 φ) σ'v, with σ'v from the floor at 4 m, on a pile from 5 to 13 m."""
    layers = [{"top_m": 0, "bottom_m": 30, "soil": "sand", "unit_weight_kn_m3": 20, "friction_angle_deg": 27}]
    job = {"boreholes": [{"name": "BH-1", "water_table_m": water_m, "layers": layers}], "columns": grid(2, 2, 6, 100)}
    found = sized(job, diameter_m=0.5, length_m=8, depth_m=5, basement={"height_m": 4})
    steps = (step for each in found.assessment.checks if each.id == "pile.compression" for step in each.steps)
    friction_kpa = (1 - math.sin(math.radians(27))) * math.tan(math.radians(21.6)) * weight * 5
    assert next(step.result for step in steps if step.symbol == "T_f") == approx(8 * friction_kpa, rel=1e-3)


def test_a_pile_too_shallow_for_pile_methods_says_so():
    pile = {"installation": "bored", "size_m": 0.8, "borehole": sondir((20, *SAND))}
    stub, deep = (calculate("pile.capacity", {**pile, "length_m": length}).warnings for length in (2, 8))
    assert {each.code for each in stub} - {each.code for each in deep} == {"piles.too_shallow"}


def test_long_slim_piles_are_found_where_short_ones_need_dear_combined_caps(sized, column):
    places = ((0, 0, 5700), (0, 3.6, 4800), (6, 0, 2730), (6, 3.6, 3180))
    job = {
        "boreholes": [sondir((9, 2700, 0.01), (13, 23_000, 0.01), (22, 2300, 0.04))],
        "columns": [column(f"K{at}", *each, size_mm=600) for at, each in enumerate(places)],
    }
    slim = sized(job, diameter_m=0.3)
    assert slim.assessment.passes
    assert sized(job).cost <= 1.01 * slim.cost
