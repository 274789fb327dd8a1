import pytest

from geotech.calculators import calculate
from geotech.inputs.job import Job
from geotech.project import parse_project
from geotech.records import InputError, validate
from geotech.site.model import build_site

OLD = {"zone": 4, "ground": "medium", "reduction": 5, "weight_kn": 1000}
NEW = {"ss": 1.0, "s1": 0.4, "site_class": "SC", "reduction": 8, "weight_kn": 1000}
AT_100_KPA = {"depth_m": 5, "total_stress_kpa": 150, "effective_stress_kpa": 100, "pga_g": 0.2}


def test_a_period_past_equation_2_10_is_limited_and_warned_of():
    found = calculate("seismic.sni_1726_2002", {**OLD, "period_s": 3, "storeys": 10})
    assert found.base_shear_kn == pytest.approx(0.42 / 1.7 / 5 * 1000)
    assert found.warnings


@pytest.mark.parametrize(("dynamic", "factor"), [(56, 2), (130, 1)])
def test_a_dynamic_analysis_is_scaled_up_to_four_fifths_and_never_down(dynamic, factor):
    found = calculate("seismic.sni_1726_2002", {**OLD, "period_s": 0.3, "dynamic_shear_kn": dynamic})
    assert found.scale_factor == pytest.approx(factor)


@pytest.mark.parametrize(
    ("more", "cs"),
    [
        ({"period_s": 0.2}, 0.8 / 8),
        ({"period_s": 1.0}, 0.4 / 8),
        ({"period_s": 5.0}, 0.044 * 0.8),
        ({"period_s": 5.0, "s1": 0.7}, 0.5 * 0.7 / 8),
        ({"period_s": 5.0, "height_m": 20}, 0.4 / 8 / (1.4 * 0.0466 * 20**0.9)),
    ],
)
def test_the_2019_response_lands_on_each_of_its_limits(more, cs):
    assert calculate("seismic.sni_1726_2019", {**NEW, **more}).cs == pytest.approx(cs)


def test_a_special_site_needs_its_own_study():
    with pytest.raises(InputError, match="site-specific study"):
        calculate("seismic.sni_1726_2019", {**NEW, "period_s": 1, "site_class": "SF"})


def test_storey_forces_grow_with_height():
    found = calculate("seismic.storey_forces", {"base_shear_kn": 600, "storeys": 3, "height_m": 9})
    assert found.forces_kn == pytest.approx([100, 200, 300])
    assert found.overturning_knm == pytest.approx(300 + 1200 + 2700)


def test_wind_from_a_speed_follows_the_velocity_pressure():
    # Kz is 1.0 at 10 m in open country.
    found = calculate(
        "wind.storey_forces", {"width_m": 1, "height_m": 10, "storeys": 1, "speed_m_s": 50, "exposure": "C"}
    )
    assert found.base_shear_kn == pytest.approx(10 * 0.85 * 1.3 * 0.613 * 0.85 * 2.5, rel=0.005)


def test_liquefaction_by_hand_from_the_spt_and_the_cone():
    demand = 0.65 * 0.2 * 1.5 * 0.96175
    spt = calculate("liquefaction.spt", {**AT_100_KPA, "n": 15})
    assert (spt.csr, spt.crr) == pytest.approx((demand, 0.160), rel=0.002)
    cone = calculate("liquefaction.cpt", {**AT_100_KPA, "qc_kpa": 10000, "fs_kpa": 30})
    assert cone.factor_of_safety == pytest.approx(0.173 / demand, rel=0.002)


@pytest.mark.parametrize(("soil", "n", "metres"), [("sand", 5, 7), ("sand", 45, 0), ("clay", 2, 0)])
def test_only_loose_sand_below_the_water_liquefies(soil, n, metres):
    borehole = {
        "name": "B",
        "water_table_m": 3,
        "layers": [{"top_m": 0, "bottom_m": 10, "soil": soil}],
        "spt": [{"depth_m": depth, "n": n} for depth in range(1, 10, 2)],
    }
    job = {
        "boreholes": [borehole],
        "columns": [{"name": "A", "x_m": 0, "y_m": 0, "loads": {"dead": {"p_kn": 100}}}],
        "building": {"storeys": 2},
        "seismic": {"ss": 1.0, "s1": 0.4, "reduction": 8},
    }
    site = build_site(validate(Job, job))
    (profile,) = site.ground.profiles
    assert profile.overlap(0, profile.investigated_m) @ profile.liquefies == pytest.approx(metres)
    assert any(each.public_code == "ground.liquefaction" for each in site.warnings) == bool(metres)


def sounded(qc_kpa, fs_kpa, **borehole):
    cpt = [{"depth_m": step / 5, "qc_kpa": qc_kpa, "fs_kpa": fs_kpa} for step in range(1, 21)]
    job = {
        "boreholes": [{"name": "S", "water_table_m": 1, "cpt": cpt, **borehole}],
        "columns": [{"name": "A", "x_m": 0, "y_m": 0, "loads": {"dead": {"p_kn": 100}}}],
        "building": {"storeys": 2},
        "seismic": {"ss": 1.0, "s1": 0.4, "reduction": 8},
    }
    return build_site(validate(Job, job))


@pytest.mark.parametrize(
    ("fs_kpa", "layers", "metres"),
    [(10, [], 3), (50, [], 0), (10, [{"top_m": 0, "bottom_m": 4, "soil": "clay"}], 0)],
)
def test_very_loose_sand_on_a_sondir_liquefies_although_it_settles_like_silt(fs_kpa, layers, metres):
    # At 3 m, with σv about 47 and σ'v about 27 kPa: Q = 1.7 × 11.5 = 19.6, so Ic is 2.47 at F = 0.87% and 2.86 at 4.3%.
    # Unnormalised, Q = 12 and Ic is 2.65 at the lower friction.
    (profile,) = sounded(1200, fs_kpa, layers=layers).ground.profiles
    assert profile.cohesive[profile.index(3)]
    assert profile.overlap(0, profile.investigated_m) @ profile.liquefies == pytest.approx(metres)


@pytest.mark.parametrize(("fs_kpa", "warned"), [(None, True), (40, False)])
def test_a_sondir_with_no_sleeve_cannot_rule_out_liquefaction(fs_kpa, warned):
    codes = [each.code for each in sounded(900, fs_kpa).warnings]
    assert ("ground.liquefaction:unsure" in codes) == warned


def test_the_warning_says_how_far_liquefied_ground_may_sink():
    # At qc = 300 kPa the relative density is nil, so sand loses the most that it can, 1.5 × 8%. It is taken to go on
    # below the sounding's 4 m, to about 30 m.
    site = sounded(300, 0.6, layers=[{"top_m": 0, "bottom_m": 4, "soil": "sand", "fines_percent": 0}])
    assert site.warnings[0].code == "ground.liquefaction:assumed"
    assert site.warnings[0].values["sinks"] == pytest.approx(0.12 * 29_000, rel=0.05)


def test_a_short_rod_flatters_a_shallow_count_and_the_surface_takes_fpga(case):
    site = build_site(parse_project(case("ground/short-rod")))
    # Ss / 2.5 is 0.48 g, where FPGA of class SD is 1.12.
    assert site.loads.earthquake.pga_g == pytest.approx(0.48 * 1.12)
    table = next(step.table for step in site.workings[0][1] if step.table)
    assert next(row[3] for row in table.rows if 1 < row[0] < 2) == pytest.approx(0.5, abs=0.06)


def test_loose_sand_is_screened_past_23_m_and_settles_whatever_ends_above_it(case):
    job = case("ground/crust-over-liquefying-sand")
    layers = [{"top_m": 0, "bottom_m": 25, "soil": "clay"}, {"top_m": 25, "bottom_m": 36, "soil": "sand"}]
    spt = [{"depth_m": depth, "n": 15 if depth < 25 else 10} for depth in range(1, 36, 2)]
    (profile,) = build_site(
        parse_project({**job, "boreholes": [{**job["boreholes"][0], "layers": layers, "spt": spt}]})
    ).ground.profiles
    assert profile.overlap(0, 36) @ profile.liquefies == pytest.approx(11)
    assert profile.sinking_after_quake_m(1) > 0.4
