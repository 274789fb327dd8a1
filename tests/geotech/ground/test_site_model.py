"""Borrowing, corrections, creep and the difficult soils."""

import math

import numpy as np
import pytest
from pytest import approx

from geotech.calculators import calculate
from geotech.ground.model import build_ground, build_profile
from geotech.ground.settlement import Patch, settle
from geotech.inputs.ground import Borehole
from geotech.inputs.job import Job
from geotech.inputs.settings import Land
from geotech.records import validate
from geotech.shallow.base import Base
from geotech.shallow.layered import ultimate_pressure


def hole(*strata, name="B", n=None, **more):
    """From strata of (bottom, soil, properties), with one blow count all the way down."""
    tops = [0, *(each[0] for each in strata)]
    layers = [
        {"top_m": t, "bottom_m": b, "soil": soil, **rest} for t, (b, soil, rest) in zip(tops, strata, strict=False)
    ]
    spt = [{"depth_m": depth, "n": n} for depth in np.arange(1, tops[-1], 1.5)] if n else []
    return {"name": name, "layers": layers, "spt": spt, **more}


def profile(*strata, land=None, **more):
    return build_profile(Borehole(**hole(*strata, **more)), Land(**land or {}))


def ground(*holes):
    return build_ground(validate(Job, {"boreholes": holes, "columns": [{"name": "A", "x_m": 0, "y_m": 0}]}))


def codes(found):
    return [each.public_code for each in found.warnings]


@pytest.mark.parametrize("water_m", [0.5, None])
@pytest.mark.parametrize("n", [8, 20, 45])
def test_sand_settles_between_1_and_2_3_times_burland_and_burbidge(n, water_m):
    sand = profile((80, "sand", {}), n=n, water_table_m=water_m)
    for width, pressure in ((1, 200), (2, 100), (4, 250), (10, 50), (20, 100), (40, 100), (40, 250)):
        regression = pressure * width**0.7 * 1.71 / n**1.4
        assert 1 < settle(sand, [Patch(0, 0, width, width, pressure, 1)], 0, 0, 1).total_mm / regression < 2.3


def test_a_count_is_corrected_for_the_hammer_and_the_rods():
    found = profile((30, "sand", {}), n=20, hammer_energy_percent=45, water_table_m=None)
    assert found.n[found.index([1.5, 20])].tolist() == approx([20 * 0.75 * 0.75, 20 * 0.75])


def test_a_short_hole_borrows_depth_and_water_from_the_nearest_deep_one():
    short = hole((6, "clay", {}), name="A", n=10, x_m=0, y_m=0)
    near = hole((10, "clay", {}), (20, "sand", {}), name="B", n=30, x_m=10, y_m=0, water_table_m=3)
    far = hole((28, "clay", {}), name="C", n=4, x_m=40, y_m=0, water_table_m=4)
    found = ground(short, near, far).profiles[0]
    assert (found.investigated_m, found.water_table_m) == (28, 3)
    assert found.n[found.index([15, 25])].tolist() == [30, 4] and found.soil[found.index(15)] == "sand"
    assert codes(found).count("ground.borrowed") == 3
    assert ground(short, {**near, "x_m": 150}).profiles[0].investigated_m == 6


def test_of_two_holes_that_are_as_near_the_weaker_is_borrowed_from_and_levels_shift_it():
    short = hole((6, "clay", {}), name="A", n=10, x_m=0, y_m=0, level_m=12, water_table_m=1)
    firm = hole((20, "clay", {}), name="B", n=30, x_m=9, y_m=0, level_m=12, water_table_m=1)
    soft = hole((20, "clay", {}), name="C", n=4, x_m=-9, y_m=0, level_m=10, water_table_m=1)
    found = ground(short, firm, soft).profiles[0]
    assert found.n[found.index(15)] == 4 and found.investigated_m == 22


def test_soft_clay_creeps_as_mesri_says_and_stiff_clay_does_not():
    clay = {"undrained_strength_kpa": 20, "compression_index": 0.6, "void_ratio": 1, "ocr": 1}
    rock, wide = (30, "rock", {}), [Patch(0, 0, 500, 500, 100, 0)]
    soft = settle(profile((4, "clay", clay), rock, water_table_m=0), wide, 0, 0, 0)
    # It drains 2 m each way at 2 m²/yr, so tp is 2 years. Cα / (1 + e0) is 0.04 × 0.3.
    assert soft.creep_by_slice_mm.sum() == approx(4000 * 0.04 * 0.3 * math.log10(50 / 2), rel=1e-3)
    stiff = profile((4, "clay", {**clay, "undrained_strength_kpa": 80}), rock, water_table_m=0)
    assert not settle(stiff, wide, 0, 0, 0).creep_by_slice_mm.any()


@pytest.mark.parametrize(("fill_m", "placed", "sinks"), [(0.8, None, False), (2, None, True), (2, "old", False)])
def test_only_recent_fill_makes_the_ground_sink(fill_m, placed, sinks):
    found = profile((fill_m, "fill", {"placed": placed}), (12, "clay", {}), n=3, water_table_m=1)
    assert (found.sinking_m(fill_m) > 0.05) == sinks and (sinks or found.sinking_m(0) == 0)


def test_new_fill_and_a_load_together_compress_clay_as_one_load_would():
    clay = {"undrained_strength_kpa": 70, "compression_index": 0.4, "void_ratio": 1, "ocr": 1.5, "modulus_kpa": 1e7}
    strata = (4, "clay", clay), (30, "rock", {"modulus_kpa": 1e8})
    apart = settle(profile(*strata, land={"new_fill_m": 2}, water_table_m=0), [Patch(0, 0, 500, 500, 40, 0)], 0, 0, 0)
    together = settle(profile(*strata, water_table_m=0), [Patch(0, 0, 500, 500, 78, 0)], 0, 0, 0)
    assert apart.total_mm == approx(together.total_mm, rel=1e-3)


@pytest.mark.parametrize(
    ("layer", "water", "zone_m"),
    [
        ({"description": "Lempung hitam, ekspansif"}, {"water_table_m": 1}, 2.5),
        ({"description": "Lempung tidak ekspansif"}, {"water_table_m": None}, 0),
        ({"description": "Non-expansive clay"}, {"water_table_m": None}, 0),
        ({"plasticity_index_percent": 35}, {"water_table_m": 1.5}, 1.5),
        ({"plasticity_index_percent": 35}, {}, 2.5),
        ({"plasticity_index_percent": 34}, {"water_table_m": None}, 0),
    ],
)
def test_expansive_clay_is_known_by_its_description_or_its_plasticity_above_the_water(layer, water, zone_m):
    found = profile((10, "clay", layer), n=12, **water)
    assert found.overlap(0, 99) @ found.active == approx(zone_m)


@pytest.mark.parametrize(("qc", "fs", "soil"), [(350, 28, "peat"), (350, 14, "clay"), (1500, 120, "clay")])
def test_a_cone_shows_peat_and_it_is_normally_consolidated(qc, fs, soil):
    cpt = [{"depth_m": step / 5, "qc_kpa": qc, "fs_kpa": fs} for step in range(1, 26)]
    found = build_profile(Borehole(name="S", water_table_m=0.5, cpt=cpt))
    at = found.index(3)
    assert found.soil[at] == soil
    assert (found.preconsolidation_kpa[at] == approx(found.effective_kpa[at])) == (soil == "peat")


def test_an_angle_that_the_counts_contradict_is_set_aside():
    found = profile((20, "sand", {"friction_angle_deg": 40}), n=5, water_table_m=2)
    assert "ground.conflict" in codes(found) and found.friction_deg[found.index(15)] == approx(27.1 + 1.5 - 0.0135)
    assert "ground.conflict" not in codes(profile((20, "sand", {"friction_angle_deg": 32}), n=10, water_table_m=2))


def test_boulanger_and_idriss_by_hand_at_one_atmosphere():
    shaking = {"depth_m": 10, "total_stress_kpa": 180, "effective_stress_kpa": 100, "pga_g": 0.3}
    found = calculate("liquefaction.boulanger_idriss_spt", {**shaking, "n": 15})
    # Their charts give rd = 0.90 at 10 m and CRR = 0.156 at 15 blows. Far below a factor of 1, the strain is the most.
    assert (found.csr, found.crr) == approx((0.65 * 0.3 * 1.8 * 0.896, 0.156), rel=0.005)
    assert found.strain_percent == approx(12 * math.exp(-0.369 * 15**0.5), rel=0.01)
    assert found.residual_ratio == approx(math.exp(15 / 16 - 3), rel=0.01)
    assert calculate("liquefaction.boulanger_idriss_cpt", {**shaking, "qc_kpa": 10_000}).crr == approx(0.137, rel=0.01)


@pytest.mark.parametrize(("name", "key", "values"), [("spt", "n", (1, 60)), ("cpt", "qc_kpa", (500, 30_000))])
def test_denser_sand_is_never_worse_and_never_jumps(name, key, values):
    shaking = {"depth_m": 8, "total_stress_kpa": 144, "effective_stress_kpa": 75, "pga_g": 0.4}
    found = [calculate(f"liquefaction.boulanger_idriss_{name}", {**shaking, key: x}) for x in np.linspace(*values, 240)]
    safety, strain = (
        np.array([getattr(e, output) for e in found]) for output in ("factor_of_safety", "strain_percent")
    )
    assert (np.diff(safety) > -0.02 * safety[1:]).all() and (np.diff(np.log(safety)) < 0.1).all()
    assert (np.diff(strain) <= 1e-9).all() and strain[-1] == 0


@pytest.mark.parametrize("ratio", [0.01, 0.02, 0.04, None])
def test_a_harder_sounding_never_bears_less_or_settles_more_as_silt_turns_to_sand(ratio):
    def sounded(qc):
        cpt = [{"depth_m": step / 2, "qc_kpa": qc, "fs_kpa": ratio and ratio * qc} for step in range(1, 21)]
        found = build_profile(Borehole(name="S", water_table_m=1.5, cpt=cpt))
        return ultimate_pressure(found, Base(2, 2, 1)), 1 / settle(found, [Patch(0, 0, 2, 2, 100, 1)], 0, 0, 1).total_mm

    found = np.array([sounded(qc) for qc in np.geomspace(1000, 8000, 60)])
    assert (found[1:] > 0.98 * found[:-1]).all()


def test_a_logged_change_within_one_soil_keeps_each_count_on_its_own_side():
    layers = hole((5.8, "sand", {"description": "loose"}), (12, "sand", {"description": "dense"}))
    found = build_profile(Borehole(**{**layers, "spt": [{"depth_m": 4, "n": 6}, {"depth_m": 6, "n": 40}]}))
    assert found.n[found.index(5.7)] < 6 < 30 < found.n[found.index(5.9)]
