import math

import numpy as np
import pytest

from geotech.ground.model import build_profile
from geotech.ground.settlement import Patch, settle, stresses
from geotech.ground.stress import steinbrenner
from geotech.inputs.ground import Borehole
from geotech.records import validate

ROCK = {"soil": "rock", "modulus_kpa": 1e8, "unit_weight_kn_m3": 22}


def over_rock(thickness, **soil):
    layers = [{"top_m": 0, "bottom_m": thickness, **soil}, {"top_m": thickness, "bottom_m": 60, **ROCK}]
    return build_profile(validate(Borehole, {"name": "B", "water_table_m": None, "layers": layers}))


SAND = over_rock(5, soil="sand", modulus_kpa=10400, poisson_ratio=0.3, unit_weight_kn_m3=5)


def test_immediate_settlement_sums_to_steinbrenners_closed_form():
    # The reference case has a shape factor of 0.65836 for this base and layer.
    expected = 1000 * 150 * 4 * 0.5 * (1 - 0.3**2) / 10400 * 0.65836
    assert settle(SAND, [Patch(0, 0, 1, 2, 150, 0)], 0, 0, 0).total_mm == pytest.approx(expected, rel=0.01)
    first, second = steinbrenner(1, 0.5, 5)
    assert (first + (1 - 0.6) / (1 - 0.3) * second) / 0.5 == pytest.approx(0.65836, rel=1e-4)


def test_a_wide_load_consolidates_as_the_oedometer_formula_says():
    clay = {"soil": "clay", "unit_weight_kn_m3": 16, "void_ratio": 1, "compression_index": 0.4}
    found = settle(over_rock(6, **clay, recompression_index=0.06, ocr=2), [Patch(0, 0, 500, 500, 120, 2)], 0, 0, 2)
    stress = 16 * np.linspace(2.002, 5.998, 1000)
    strain = 0.03 * math.log10(2) + 0.2 * np.log10((stress + 120) / (2 * stress))
    assert found.consolidation_mm == pytest.approx(4000 * strain.mean(), rel=0.005)


def test_the_sum_stops_where_the_added_stress_is_a_tenth_of_the_overburden():
    sand = over_rock(50, soil="sand", modulus_kpa=20000, unit_weight_kn_m3=18)
    # Far below a small base, Δσ = 3P / 2πz², which is 1.8 z at z³ = 3P / 3.6π.
    assert settle(sand, [Patch(0, 0, 1, 1, 2000, 0)], 0, 0, 0).reach_m == pytest.approx(
        (6000 / 3.6 / math.pi) ** (1 / 3), rel=0.02
    )


def test_a_distant_neighbour_adds_boussinesqs_point_stress():
    vertical, _ = stresses([Patch(8, 6, 2, 2, 100, 1)], 0, 0, np.array([11.0]))
    assert vertical[0] == pytest.approx(3 * 400 * 10**3 / (2 * math.pi * 200**2.5))


def test_turning_a_base_and_its_point_changes_nothing():
    turned = settle(SAND, [Patch(5, 5, 6, 2, 90, 1, 30)], 5 + 2 * math.cos(math.pi / 6), 6, 1)
    assert turned.total_mm == pytest.approx(settle(SAND, [Patch(0, 0, 6, 2, 90, 1)], 2, 0, 1).total_mm)


def test_the_printed_rows_add_up_to_the_total():
    found = settle(over_rock(6, soil="clay", undrained_strength_kpa=30), [Patch(0, 0, 3, 3, 80, 1)], 0, 0, 1)
    rows = next(step.table.rows for step in found.steps() if step.table)
    total = found.steps()[-1]
    assert sum(row[-1] + row[-2] for row in rows) + total.values["s_s"] == pytest.approx(total.result, abs=0.1)


def test_each_row_of_the_working_gives_its_own_immediate_settlement():
    layer = {"top_m": 0, "bottom_m": 40, "soil": "sand", "modulus_kpa": 5000, "poisson_ratio": 0.3}
    profile = build_profile(Borehole(name="B", water_table_m=None, layers=[layer]))
    (table,) = [step.table for step in settle(profile, [Patch(0, 0, 6, 6, 200, 1)], 0, 0, 1).steps() if step.table]
    for _, height, _, _, added, sideways, modulus, poisson, *_, immediate, _ in table.rows:
        assert immediate == pytest.approx(1000 * height * (added - poisson * sideways) / modulus, rel=0.02)
