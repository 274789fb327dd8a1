import json
from itertools import product
from pathlib import Path

import numpy as np
import pytest

from geotech.inputs.job import Job
from geotech.loads import model
from geotech.loads.model import MX, MY, VX, VY, P
from geotech.records import validate
from geotech.site.model import build_site

SAND = {"name": "B", "water_table_m": None, "layers": [{"top_m": 0, "bottom_m": 30, "soil": "sand"}]}
KEYS = ("p_kn", "vx_kn", "vy_kn", "mx_knm", "my_knm")
XY = np.array(list(product((0, 6, 12, 18), (0, 5, 10))), dtype=float)
DEAD = np.tile([600.0, 0, 0, 0, 0], (len(XY), 1))
SEVEN = Path(__file__).parents[2] / "data" / "cases" / "odd" / "seven-quake-cases.json"


def loads_of(cases, declared=(), xy=XY):
    columns = [
        {
            "name": f"C{row}",
            "x_m": x,
            "y_m": y,
            "loads": {name: dict(zip(KEYS, forces[row].tolist(), strict=True)) for name, forces in cases.items()},
        }
        for row, (x, y) in enumerate(xy.tolist())
    ]
    load_cases = [dict(zip(("name", "kind", "origin"), each, strict=False)) for each in declared]
    return build_site(validate(Job, {"boreholes": [SAND], "columns": columns, "load_cases": load_cases})).loads


def frame_quake(axis, cross=0.0):
    """A frame pushed along an axis: the outer columns take the overturning, and torsion gives a little cross shear."""
    arms = XY - XY.mean(axis=0)
    forces = np.zeros((len(XY), 5))
    forces[:, P] = 200 * (arms[:, axis] / np.abs(arms[:, axis]).max()) ** 3
    forces[:, VX + axis], forces[:, VY - axis] = 80, cross * np.sign(arms[:, axis])
    forces[:, MY], forces[:, MX] = 2 * forces[:, VX], -2 * forces[:, VY]
    return forces


def corner_pressures(combinations, group, width_m, length_m, depth_m=1.5, xy=XY):
    """The largest and the least under a rigid base that is centred on a group of columns."""
    pressures = []
    for each in combinations:
        forces, arms = each.forces[group], xy[group] - xy[group].mean(axis=0)
        my = (forces[:, MY] + depth_m * forces[:, VX] + forces[:, P] * arms[:, 0]).sum()
        mx = (forces[:, MX] - depth_m * forces[:, VY] - forces[:, P] * arms[:, 1]).sum()
        bending = 6 * abs(my) / (length_m * width_m**2) + 6 * abs(mx) / (width_m * length_m**2)
        pressures += [forces[:, P].sum() / (width_m * length_m) + sign * bending for sign in (1, -1)]
    return max(pressures), min(pressures)


def covers(unsigned, signed):
    return unsigned[0] >= signed[0] - 1e-6 and unsigned[1] <= signed[1] + 1e-6


def codes(messages):
    return [each.code for each in messages]


@pytest.fixture(scope="module")
def static_and_spectrum():
    quakes = {"quake_x": frame_quake(0, 6), "quake_y": frame_quake(1, 4)}
    spectra = {name: np.abs(forces) for name, forces in quakes.items()}
    declared = [(name, name, "spectrum") for name in spectra]
    return loads_of({"dead": DEAD, **quakes}), loads_of({"dead": DEAD, **spectra}, declared)


def test_a_spectrum_loads_every_pad_and_the_raft_at_least_as_its_signed_case_does(static_and_spectrum):
    static, spectrum = static_and_spectrum
    bases = [([column], 2, 3) for column in range(len(XY))] + [(list(range(len(XY))), 20, 12)]
    for base, kind in product(bases, ("service", "factored")):
        assert covers(*(corner_pressures(getattr(each, kind), *base) for each in (spectrum, static)))
    assert "loads.unsigned" in codes(spectrum.assumptions)


def test_a_spectrum_overturns_the_building_and_adds_no_weight_to_it(static_and_spectrum):
    static, spectrum = (
        np.array([each.resultant(XY, XY.mean(axis=0)) for each in loads.factored if each.dead_factor == 0.9])
        for loads in static_and_spectrum
    )
    assert (np.abs(spectrum[:, 1:]).max(axis=0) >= np.abs(static[:, 1:]).max(axis=0) - 1e-6).all()
    # All pushing down, they would add 1,244 + 0.3 × 1,600 kN.
    assert np.abs(spectrum[:, P] - 0.9 * DEAD[:, P].sum()).max() <= 260
    assert len(spectrum) <= 20


def test_a_spectrum_along_one_axis_makes_four_patterns_with_each_sign_of_axial_force_and_shear():
    loads = loads_of({"dead": DEAD, "RS": np.abs(frame_quake(1))}, [("RS", "quake_y", "spectrum")])
    light = [each.forces[0] for each in loads.factored if each.dead_factor == 0.9]
    assert sorted((each[P], each[VY], each[MX]) for each in light) == [
        (540 + p, v, -2 * v) for p in (-200, 200) for v in (-80, 80)
    ]


def test_the_two_ends_of_a_wall_off_the_centre_push_and_pull_on_their_cap():
    xy = np.array([(0, 0), (3, 0), (10, 0), (17, 0), (20, 0)], dtype=float)
    quake = np.zeros((5, 5))
    quake[:, P], quake[:, VX] = (-500, 500, 0, -500, 500), 50
    static = loads_of({"dead": DEAD[:5], "quake_x": quake}, xy=xy)
    spectrum = loads_of({"dead": DEAD[:5], "quake_x": np.abs(quake)}, [("quake_x", "quake_x", "spectrum")], xy)
    assert covers(*(corner_pressures(each.service, [0, 1], 4, 2, xy=xy) for each in (spectrum, static)))


def test_a_spectrum_along_one_axis_acts_with_30_percent_of_a_static_case_along_the_other():
    cases = {"dead": DEAD, "quake_x": np.abs(frame_quake(0)), "quake_y": frame_quake(1)}
    loads = loads_of(cases, [("quake_x", "quake_x", "spectrum")])
    assert loads.factored_forces[:, 0, P].min() == pytest.approx(540 - 200 - 0.3 * 200)


def test_a_spectrum_that_was_imported_as_if_it_had_signs_is_still_known():
    stored = np.abs(frame_quake(1)) * (1, -1, -1, -1, -1)
    assert "loads.unsigned" in codes(loads_of({"dead": DEAD, "quake_y": stored}).assumptions)
    said_static = loads_of({"dead": DEAD, "quake_y": stored}, [("quake_y", "quake_y", "static")])
    assert "loads.unsigned" not in codes(said_static.assumptions)


def test_an_earthquake_typed_with_every_column_pushing_down_is_warned_of():
    assert "loads.all_down" in codes(loads_of({"dead": DEAD, "quake_x": np.abs(frame_quake(0))}).warnings)


def test_an_envelope_covers_each_combination_that_it_was_made_of():
    quakes = [sign * frame_quake(axis) for axis in (0, 1) for sign in (0.7, -0.7)]
    signed = [1.4 * DEAD, *(factor * DEAD + quake for quake in quakes for factor in (1.3, 0.6))]
    each_one = loads_of({f"S{n}": each for n, each in enumerate(signed)}, [(f"S{n}", "service") for n in range(9)])
    sides = {"E (Max)": np.max(signed, axis=0), "E (Min)": np.min(signed, axis=0)}
    envelope = loads_of(sides, [(name, "service", "envelope") for name in sides])
    for base in [([column], 2, 2) for column in range(len(XY))] + [(list(range(len(XY))), 20, 12)]:
        assert covers(*(corner_pressures(each.service, *base) for each in (envelope, each_one)))
    assert (envelope.sustained.forces[:, P] >= 1.4 * DEAD[:, P]).all()
    assert (envelope.least_dead_kn <= each_one.least_dead_kn + 1e-9).all()


def test_one_side_of_an_envelope_is_warned_of_and_its_moments_add_to_its_shears():
    side = DEAD + np.abs(frame_quake(1)) * (1, -1, -1, -1, -1)
    loads = loads_of({"E (Max)": side}, [("E (Max)", "service", "envelope")])
    assert "loads.one_side" in codes(loads.warnings)
    assert {each.forces[0, MX] - 1.5 * each.forces[0, VY] for each in loads.service} == {280, -280}


def test_dropping_the_combinations_that_cannot_govern_changes_no_pressure(monkeypatch):
    arms = XY - XY.mean(axis=0)
    torsion = np.stack([0 * arms[:, 0], -arms[:, 1], arms[:, 0], -2 * arms[:, 0], -2 * arms[:, 1]], axis=1)
    cases = {f"E{axis}{step}": frame_quake(axis) + step * torsion for axis in (0, 1) for step in (0, 1, -1)}
    declared = [(name, "quake_" + "xy"[int(name[1])]) for name in cases]
    few = loads_of({"dead": DEAD, **cases}, declared)
    monkeypatch.setattr(model, "FEW_COMBINATIONS", 1000)
    every = loads_of({"dead": DEAD, **cases}, declared)
    assert len(few.service) < len(every.service) / 2
    assert "loads.dropped" in codes(few.assumptions)
    for base in [([n], 1.7, 2.9) for n in range(len(XY))] + [([0, 1, 3, 4], 9, 8), (list(range(len(XY))), 20, 12)]:
        assert corner_pressures(few.factored, *base) == pytest.approx(corner_pressures(every.factored, *base))


def test_seven_earthquake_cases_are_within_the_limit_and_lose_no_force():
    data = json.loads(SEVEN.read_text())
    del data["options"]
    loads = build_site(validate(Job, data)).loads
    assert len(loads.service + loads.factored) <= 400
    x, y = (
        np.abs([loads.cases[name][:, P] for name in loads.cases if name[:2] == each]).max(0) for each in ("Ex", "Ey")
    )
    assert loads.factored_forces[:, :, P].max(axis=0) == pytest.approx(
        np.maximum(640, 580 + np.maximum(x + 0.3 * y, 0.3 * x + y))
    )


def test_any_number_of_cases_gives_few_combinations():
    quakes = {f"E{n}": frame_quake(n % 2, n / 10) for n in range(60)}
    loads = loads_of({"dead": DEAD, **quakes}, [(name, "quake_" + "xy"[n % 2]) for n, name in enumerate(quakes)])
    assert len(loads.service + loads.factored) <= 120
    assert "loads.enveloped" in codes(loads.assumptions)
