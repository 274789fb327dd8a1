import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from geotech.ground.model import build_ground, build_profile, replace_soil, replacement_weight_kpa
from geotech.inputs.ground import Borehole
from geotech.inputs.job import Job
from geotech.records import validate
from geotech.shallow.base import Base
from geotech.shallow.layered import ultimate_pressure


def profile(**borehole):
    return build_profile(validate(Borehole, {"name": "B", **borehole}))


def layer(top, bottom, soil, **more):
    return {"top_m": top, "bottom_m": bottom, "soil": soil, **more}


def cone(first, last, qc, ratio=0.01):
    return [
        {"depth_m": k / 5, "qc_kpa": qc, "fs_kpa": ratio * qc} for k in range(round(5 * first), round(5 * last) + 1)
    ]


def warned(found):
    return {warning.public_code: warning.text() for warning in found.warnings}


def test_groundwater_enters_the_effective_stress():
    sand = layer(0, 10, "sand", unit_weight_kn_m3=17, saturated_unit_weight_kn_m3=20)
    assert profile(layers=[sand], water_table_m=2.1).effective_stress(6) == pytest.approx(17 * 2.1 + 10.19 * 3.9)


def test_water_above_the_ground_adds_no_effective_stress():
    flooded = profile(layers=[layer(0, 10, "sand", unit_weight_kn_m3=20)], water_table_m=-2)
    assert flooded.effective_stress(5) == pytest.approx(10.19 * 5)


def test_water_left_out_is_cautious_and_null_is_dry():
    layers = [layer(0, 10, "sand", unit_weight_kn_m3=20)]
    assert profile(layers=layers, water_table_m=None).pore_pressure(10) == 0
    assert profile(layers=layers).pore_pressure(10) == pytest.approx(98.1)
    assert any("water table" in warning.text() for warning in profile(layers=layers).warnings)


def test_a_sondir_alone_gives_soil_and_strength_marked_as_estimates():
    found = profile(cpt=cone(0.2, 4, 600, 0.05) + cone(4.2, 8, 15000), water_table_m=None)
    clay, sand = found.index(2), found.index(6)
    assert (found.soil[clay], found.soil[sand]) == ("clay", "sand")
    assert found.undrained_kpa[clay] == pytest.approx((600 - found.total_stress(2.1)) / 20)
    assert found.modulus_kpa[sand] == pytest.approx(660 * (15000 / 450) ** 1.4 * 0.61**0.2)
    assert found.estimated["undrained_kpa"][clay] and not found.estimated["qc_kpa"][clay]
    assert "ground.estimated" in warned(found)


def test_an_spt_log_with_soil_names_is_enough():
    spt = [{"depth_m": 2, "n": 4}, {"depth_m": 4, "n": 30}]
    found = profile(layers=[layer(0, 3.9, "clay"), layer(3.9, 6, "sand")], spt=spt, water_table_m=None)
    assert found.undrained_kpa[found.index(3.7)] == 6 * 4 * 0.75  # not the nearer count, which is the sand's
    assert found.friction_deg[found.index(5)] == pytest.approx(27.1 + 7.35 - 0.324, abs=1e-3)  # N60 = 24.5


def test_a_clays_cohesion_with_no_angle_is_its_undrained_strength():
    found = profile(layers=[layer(0, 5, "clay", cohesion_kpa=40, friction_angle_deg=0)])
    assert found.undrained_kpa[0] == 40
    assert not found.estimated["undrained_kpa"][0]


@pytest.mark.parametrize("soil", ["fill", "rock"])
@pytest.mark.parametrize("key", ["cohesion_kpa", "undrained_strength_kpa"])
def test_fill_or_rock_that_was_tested_as_a_clay_bears_as_one(soil, key):
    found = profile(layers=[layer(0, 20, soil, **{key: 40})], water_table_m=None)
    assert ultimate_pressure(found, Base(2, 2, 1)) == pytest.approx(40 * (np.pi + 2) * 1.4 + found.total_stress(1))


def test_rock_that_a_sampler_goes_into_easily_is_taken_as_a_soil():
    spt = [{"depth_m": 1, "n": 10}, {"depth_m": 4, "n": 50}]
    found = profile(layers=[layer(0, 5, "rock")], spt=spt, water_table_m=None)
    weathered, sound = found.index([1, 4])
    assert (found.cohesion_kpa[weathered], found.modulus_kpa[weathered]) == (
        0,
        pytest.approx(660 * 7.5**1.4 * 0.1125**0.2),
    )
    assert found.friction_deg[weathered] == pytest.approx(27.1 + 2.25 - 0.030375)
    assert (found.cohesion_kpa[sound], found.modulus_kpa[sound]) == (50, 200_000)


def test_a_clay_with_no_measured_strength_is_not_taken_to_be_overconsolidated():
    found = profile(layers=[layer(0, 5, "clay", friction_angle_deg=25, unit_weight_kn_m3=16)], water_table_m=None)
    assert found.preconsolidation_kpa[found.index(1)] == pytest.approx(16 * 1.125)


def test_missing_cone_rows_are_reported_and_are_not_filled_from_their_neighbours():
    found = profile(cpt=cone(0.2, 4, 12000) + cone(12.2, 15, 12000), water_table_m=None)
    assert "4 to 12 m" in warned(found)["ground.gap"]
    assert found.overlap(0, 15) @ found.known == pytest.approx(7)
    assert found.mean(found.qc_kpa, 4, 12) < 2000


def test_a_cone_that_starts_below_the_surface_leaves_unknown_ground_above():
    found = profile(cpt=cone(6, 10, 12000), water_table_m=None)
    assert "0 to 5.8 m" in warned(found)["ground.gap"]
    assert not found.known[found.index(3)]


def test_one_hard_last_reading_does_not_make_the_ground_below_hard():
    found = profile(cpt=cone(0.2, 9.8, 1000, 0.04) + cone(10, 10, 25000), water_table_m=None)
    assert found.qc_kpa[found.index(20)] == pytest.approx(0.75 * (0.9 * 1000 + 0.1 * 25000))
    assert not found.known[found.index(10)]


def test_an_unlikely_unit_weight_is_warned_of_and_used():
    found = profile(layers=[layer(0, 5, "sand", unit_weight_kn_m3=12, friction_angle_deg=38)], water_table_m=None)
    assert "12" in warned(found)["ground.implausible"]
    assert found.total_stress(5) == pytest.approx(60)


def test_replaced_soil_changes_only_its_own_depths():
    clay = profile(layers=[layer(0, 5, "clay", unit_weight_kn_m3=15, undrained_strength_kpa=20)], water_table_m=None)
    replaced = replace_soil(clay, 1.1, 2.3)
    assert replaced.overlap(0, 5) @ ~replaced.cohesive == pytest.approx(1.2)
    assert replacement_weight_kpa(clay, 1.1, 2.3) == pytest.approx(4 * 1.2)


@pytest.mark.parametrize(("soft_at", "expected"), [((30, 0), "firm"), (None, "soft"), ((7e5, 9e6), "soft")])
def test_a_column_stands_on_the_nearest_borehole_or_the_worst_of_unknown_position(soft_at, expected):
    firm = {"name": "firm", "x_m": 0, "y_m": 0, "cpt": cone(0.2, 10, 15000)}
    soft = {"name": "soft", "cpt": cone(0.2, 10, 500, 0.04), **dict(zip(("x_m", "y_m"), soft_at or (), strict=False))}
    job = validate(Job, {"boreholes": [firm, soft], "columns": [{"name": "A", "x_m": 1, "y_m": 0}]})
    assert build_ground(job).under(1, 0).name == expected


optional = {
    "unit_weight_kn_m3": st.floats(5, 32), "cohesion_kpa": st.floats(0, 300), "friction_angle_deg": st.floats(0, 55),
    "undrained_strength_kpa": st.floats(0, 400), "void_ratio": st.floats(0.05, 8), "compression_index": st.floats(0, 3),
    "ocr": st.floats(0.3, 20),
}  # fmt: skip
soils = st.sampled_from(["clay", "silt", "sand", "gravel", "peat", "fill", "rock"])


@given(
    st.lists(st.tuples(soils, st.fixed_dictionaries({}, optional=optional)), max_size=4),
    st.dictionaries(st.integers(0, 30), st.integers(0, 100), min_size=1, max_size=5),
    st.dictionaries(st.integers(0, 60), st.sampled_from([0, 400, 3000, 30000]), max_size=8),
    st.sampled_from([None, -1, 0, 3.3, 60]),
)
def test_any_borehole_gives_finite_properties_all_the_way_down(layers, blows, cones, water):
    found = profile(
        layers=[layer(3 * k, 3 * k + 2.5, soil, **more) for k, (soil, more) in enumerate(layers)],
        spt=[{"depth_m": depth, "n": n} for depth, n in blows.items()],
        cpt=[{"depth_m": k / 5, "qc_kpa": qc, "fs_kpa": 0} for k, qc in cones.items()],
        water_table_m=water,
    )
    for key, values in vars(found).items():
        if isinstance(values, np.ndarray) and values.dtype == float:
            assert np.isfinite(values).all() and (values >= 0).all(), key
    assert (np.diff(found.effective_stress(found.edges_m)) > 0).all()
