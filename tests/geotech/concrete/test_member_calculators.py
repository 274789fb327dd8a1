"""Expected values are worked by hand from the code's formulas, in the comments or in the expression itself."""

import math

import pytest
from pytest import approx

from geotech.calculators import calculate
from geotech.records import InputError
from geotech.records.method import METHODS

OLD, NEW = "sni-2847-2002", "sni-2847-2019"
OURS = sorted(name for name in METHODS if name.split(".")[0] in ("beam", "column", "concrete", "member", "slab"))
BEAM = {"fc_mpa": 25, "fy_mpa": 400, "width_mm": 300, "effective_depth_mm": 500}


def example(name, **changes):
    return calculate(name, {**METHODS[name].example, **changes})


def refusal(name, **changes):
    with pytest.raises(InputError) as caught:
        example(name, **changes)
    return caught.value.text()


@pytest.mark.parametrize("code", [OLD, NEW])
@pytest.mark.parametrize("name", OURS)
def test_each_example_works_under_both_codes_and_is_worded(name, code):
    found = example(name, **({"code": code} if "code" in METHODS[name].example else {}))
    assert found.steps and not found.warnings
    for message in [step.label for step in found.steps] + [METHODS[name].title, METHODS[name].scope]:
        assert message.text("id") != message.code


def test_a_singly_reinforced_beam_has_the_textbook_moment():
    found = calculate("beam.flexure", {**BEAM, "code": OLD, "tension_steel_mm2": 1500})
    assert found.nominal_moment_knm == approx(600 * (500 - 600_000 / 6375 / 2) / 1000)
    assert found.least_steel_mm2 == approx(525)
    assert found.most_steel_mm2 == approx(0.75 * 0.85 * 0.85 * 25 / 400 * 0.6 * 150_000)


def test_compression_steel_that_does_not_yield_follows_the_quadratic():
    steel = {"tension_steel_mm2": 2000, "compression_steel_mm2": 1000, "compression_steel_depth_mm": 60}
    found = calculate("beam.flexure", {**BEAM, "code": OLD, **steel})
    c = (200_000 + math.sqrt(200_000**2 + 4 * 5418.75 * 36e6)) / (2 * 5418.75)
    assert found.neutral_axis_mm == approx(c)
    assert found.nominal_moment_knm == approx((5418.75 * c * (500 - 0.425 * c) + 6e5 * (c - 60) / c * 440) / 1e6)


def test_compression_steel_that_yields_adds_a_plain_couple():
    steel = {"tension_steel_mm2": 3500, "compression_steel_mm2": 1000, "compression_steel_depth_mm": 50}
    found = calculate("beam.flexure", {**BEAM, "code": OLD, **steel})
    assert found.nominal_moment_knm == approx((500 - 1e6 / 6375 / 2) + 0.4 * 450)


def test_an_over_reinforced_beam_fails_and_takes_the_low_factor():
    found = calculate("beam.flexure", {**BEAM, "code": NEW, "tension_steel_mm2": 6000})
    assert not found.passes and "Deepen" in found.warnings[0].text()
    assert found.design_moment_knm == approx(0.65 * found.nominal_moment_knm)


def test_found_bars_carry_the_moment_and_add_compression_steel_only_when_needed():
    light, heavy = (example("beam.flexure_bars", moment_knm=moment, bar_diameter_mm=25) for moment in (220, 580))
    assert (light.tension_bars, light.compression_bars) == (3, 0)  # two D25 give 187 kNm
    assert heavy.compression_bars >= 2 and heavy.design_moment_knm >= 580
    assert "Enlarge" in refusal("beam.flexure_bars", moment_knm=2000)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, 5700 * (0.8 + 400 / 1500) / (36 + 9 * 5.7 / 4.2)),
        ({"beam_stiffness": 1}, 5700 * (0.8 + 400 / 1500) / (36 + 5 * 5.7 / 4.2 * 0.8)),
        ({"short_span_m": 2.4}, 100),
        ({"short_span_m": 2.4, "fy_mpa": 280, "ends": "simply_supported"}, 96),
        ({"long_span_m": 2, "short_span_m": 2}, 90),
        ({"long_span_m": 2, "short_span_m": 2, "beam_stiffness": 0}, 120),
    ],
)
def test_a_slab_is_as_thick_as_its_span_needs(changes, expected):
    assert example("slab.thickness", **changes).thickness_mm == approx(expected)


def test_slab_steel_is_found_and_a_given_spacing_is_checked():
    found = example("slab.steel", moment_y_knm_m=1)
    assert found.steel_x_mm2_m == approx(0.053125 * (1 - math.sqrt(1 - 2 * 14e6 / (800 * 105**2) / 21.25)) * 105_000)
    assert found.steel_y_mm2_m == approx(0.0018 * 130_000)
    assert not example("slab.steel", spacing_x_mm=200).passes
    assert "thicker" in refusal("slab.steel", moment_x_knm_m=90)


def test_stirrups_count_only_up_to_their_limit_and_close_up_when_heavily_loaded():
    found = example("beam.shear", stirrup_area_mm2=1000, stirrup_spacing_mm=50, shear_kn=600)
    assert found.design_strength_kn == approx(0.75 * (135 + 540))
    assert found.widest_spacing_mm == 135
    assert "Enlarge" in found.warnings[0].text()


def test_a_frame_beam_is_designed_for_the_shear_of_its_end_moments():
    found = example("beam.stirrups")
    assert found.design_shear_kn == approx(450 / 5.5 + 110)
    assert (found.end_length_mm, found.end_spacing_mm, found.middle_spacing_mm) == (1200, 125, 250)


def test_torsion_needs_stirrups_and_bars_only_above_the_threshold():
    found = example("beam.torsion")
    leg = 30e6 / (0.75 * 2 * 0.85 * 260 * 510 * 400)
    assert found.threshold_knm == approx(0.75 * 5 / 12 * 210_000**2 / 1900 / 1e6)
    assert found.longitudinal_steel_mm2 == approx(leg * 1540)
    assert found.stirrup_spacing_mm == 125  # 157 / (2 × 0.444 + 0.196) = 145
    assert not example("beam.torsion", stirrup_spacing_mm=150).passes
    assert example("beam.torsion", torsion_knm=7).longitudinal_steel_mm2 == 0
    assert "Widen" in refusal("beam.torsion", torsion_knm=120)


@pytest.mark.parametrize(
    ("psi", "sway", "factor"), [(1, False, 0.774), (1, True, 1.317), (0.01, False, 0.505), (0.01, True, 1.003)]
)
def test_the_length_factor_agrees_with_the_alignment_chart(psi, sway, factor):
    found = example("column.slenderness", psi_top=psi, psi_bottom=psi, sway=sway, axial_kn=500)
    assert found.length_factor == approx(factor, abs=0.002)
    assert found.limit == (22 if sway else 28)


def test_a_slender_column_is_magnified_by_its_euler_load():
    found = example("column.slenderness", psi_top=1, psi_bottom=1, end_moment_ratio=1)
    euler = math.pi**2 * 0.4 * 4700e3 * math.sqrt(30) * 0.4**4 / 12 / 1.6 / (0.7743 * 5) ** 2
    assert found.design_moment_knm == approx(120 / (1 - 1500 / (0.75 * euler)), rel=1e-3)
    assert example("column.slenderness", clear_length_m=3).magnifier == 1
    assert "buckles" in refusal("column.slenderness", axial_kn=9000)
    assert example("column.restraint").psi == approx((0.7 * 0.4**4 / 4) / (0.35 * 0.3 * 0.6**3 / 6))


def test_a_column_gains_shear_from_its_load_and_is_confined_at_its_ends():
    found = example("column.shear")
    concrete = (1 + 6 / 14) * math.sqrt(30) / 6 * 500 * 440.5
    assert found.design_shear_kn == approx(960 / 3.4)
    assert (found.end_length_mm, found.end_spacing_mm) == (approx(3400 / 6), 150)
    assert found.design_strength_kn == approx(0.75 * (concrete + 157.08 * 240 * 440.5 / 150) / 1000, rel=1e-4)
    assert not example("column.shear", stirrup_spacing_mm=160).passes


@pytest.mark.parametrize(
    ("faces", "factor"), [("four_faces", 1.7), ("three_or_opposite_faces", 1.25), ("fewer_faces", 1)]
)
def test_a_joint_is_as_strong_as_it_is_confined(faces, factor):
    found = example("column.joint", confinement=faces)
    assert found.joint_shear_kn == approx(3420 * 0.4 - 180)
    assert found.design_strength_kn == approx(0.8 * factor * math.sqrt(30) * 250)


def test_lengths_of_anchorage_follow_the_simplified_formulas():
    found = example("concrete.anchorage")
    assert (found.straight_mm, found.lap_mm) == (approx(40 * 19), approx(52 * 19))


def test_first_sizes_respect_the_least_depth_and_width():
    found = example("member.first_sizes")
    assert found.least_beam_height_mm == approx(6000 / 18.5)
    assert (found.beam_width_mm, found.beam_height_mm, found.slab_mm) == (250, 500, 150)


def test_a_column_says_its_range_and_where_its_bars_are_wrong():
    assert "-1,429 to 8,552" in refusal("column.circular", nominal_axial_kn=9000)
    assert "bars[0].depth_mm" in refusal("column.rectangular", bars=[{"depth_mm": 500, "area_mm2": 100}])
    assert "Enlarge" in refusal("column.circular_bars", moment_knm=5000)
    assert "Enlarge" in refusal("column.rectangular_bars", axial_kn=20_000)
