import numpy as np
import pytest

from geotech.inputs.job import Job
from geotech.loads.model import MY, VX, P
from geotech.project import parse_project
from geotech.records import InputError, validate
from geotech.site.model import build_site

SAND = {"name": "B", "water_table_m": None, "layers": [{"top_m": 0, "bottom_m": 30, "soil": "sand"}]}
QUAKE = {"zone": 4, "ground": "medium", "reduction": 7, "period_s": 0.5, "resultant_height_m": 10}
OLD = {"concrete": "sni-2847-2002"}


def loads_of(loads, places=((0, 0),), **job):
    columns = [
        {"name": f"C{k}", "x_m": x, "y_m": y, "loads": {case: {"p_kn": p} for case, p in loads.items()}}
        for k, (x, y) in enumerate(places)
    ]
    return build_site(validate(Job, {"boreholes": [SAND], "columns": columns, **job})).loads


def axial(combinations):
    return sorted(round(float(each.forces[0, P]), 6) for each in combinations)


def test_the_2002_combinations_are_equations_2_1_to_2_6_with_the_erratum():
    loads = loads_of({"dead": 100, "live": 50, "rain": 10, "wind_x": 20, "quake_x": 30}, codes=OLD)
    assert axial(loads.factored) == sorted([140, 205, 175 + 32, 175 - 32, 90 + 32, 90 - 32, 200, 140, 120, 60])


def test_the_current_combinations():
    loads = loads_of({"dead": 100, "live": 50, "quake_x": 40})
    assert axial(loads.factored) == sorted([140, 200, 210, 130, 130, 50])
    assert axial(loads.service) == sorted([100, 150, 128, 72, 158.5, 116.5, 88, 32])
    assert {each.increase for each in loads.service if each.transient == "quake"} == {1.3}


def test_roof_load_and_rain_are_alternatives():
    loads = loads_of({"dead": 100, "roof": 20, "rain": 30})
    assert max(axial(loads.factored)) == 120 + 1.6 * 30


def test_dead_cases_add_and_earthquake_cases_do_not():
    cases = {"SDL": "dead", "RSX": "quake_x"}
    loads = loads_of({"dead": 100, "SDL": 20, "quake_x": 30, "RSX": 40}, load_cases=cases)
    assert max(axial(loads.factored)) == 1.2 * 120 + 40


def test_a_ready_combination_is_not_added_to_its_own_cases():
    loads = loads_of({"dead": 100, "live": 50, "U1": 200}, load_cases=[{"name": "U1", "kind": "factored"}])
    assert axial(loads.factored) == [140, 200, 200]
    assert loads.sustained.forces[0, P] == 150


def test_service_loads_alone_are_factored_under_a_warning():
    loads = loads_of({"S": 100}, load_cases={"S": "service"})
    assert axial(loads.factored) == [150]
    assert [each.public_code for each in loads.warnings] == ["loads.no_quake", "loads.estimated"]


def test_a_column_that_lacks_a_ready_combination_is_refused():
    columns = [
        {"name": "A", "x_m": 0, "y_m": 0, "loads": {"S": {"p_kn": 9}}},
        {"name": "B", "x_m": 5, "y_m": 0, "loads": {"dead": {"p_kn": 9}}},
    ]
    with pytest.raises(InputError, match=r"columns\[1\].loads"):
        loads_of({}, columns=columns, load_cases={"S": "service"})


@pytest.mark.parametrize("places", [[(0, 0)], [(0, 0), (5, 0), (9, 0)], [(0, 0), (6, 1), (2, 7), (9, 9), (-3, 4)]])
def test_the_buildings_earthquake_is_shared_so_that_shear_and_overturning_add_up(places):
    loads = loads_of({"dead": 80, "live": 20}, places, seismic=QUAKE)
    shear = 0.7 / 7 * 100 * len(places)
    for case, expected in (("quake_x", [0, shear, 0, 0, 10 * shear]), ("quake_y", [0, 0, shear, -10 * shear, 0])):
        p, vx, vy, mx, my = loads.cases[case].T
        x, y = np.array(places).T
        assert [p.sum(), vx.sum(), vy.sum(), mx.sum() - p @ y, my.sum() + p @ x] == pytest.approx(expected, abs=1e-9)


def test_an_earthquake_in_the_column_loads_is_never_added_twice():
    given = {"dead": 100, "quake_x": 30, "quake_y": 10}
    twice = loads_of(given, seismic=QUAKE)
    assert np.array_equal(twice.factored_forces, loads_of(given).factored_forces)
    assert "loads.not_added" in [each.public_code for each in twice.warnings]


def test_gkbs_zone_gives_its_published_base_shear_for_the_published_weight(example):
    project = example("gkb")
    project["seismic"]["weight_kn"] = 459422
    del project["options"]
    assert build_site(validate(Job, project)).loads.cases["quake_x"][:, 1].sum() == pytest.approx(17197.6, rel=1e-3)


def test_the_2019_code_adds_the_vertical_earthquake_to_dead_load():
    seismic = {"ss": 1.0, "s1": 0.4, "site_class": "SC", "reduction": 8}
    loads = loads_of({"dead": 100}, seismic=seismic, building={"storeys": 3})
    assert {round(each.dead_factor, 3) for each in loads.factored if each.transient == "quake"} == {1.36, 0.74}
    on_soil = {each.dead_factor for each in loads.service if each.transient == "quake"}
    assert sorted(on_soil) == pytest.approx([0.6, 1 + 0.525 * 0.2 * 0.8, 1 + 0.7 * 0.2 * 0.8])


def test_the_2002_limit_on_the_period_holds_where_only_the_height_is_given():
    loads = loads_of({"dead": 100}, seismic={**QUAKE, "period_s": 5}, building={"height_m": 36})
    assert loads.earthquake.base_shear_kn == pytest.approx(0.42 / (0.17 * 10) / 7 * 100)


def test_columns_are_in_the_order_in_which_people_count():
    assert loads_of({"dead": 100}, [(x, 0) for x in range(12)]).names[8:] == ["C8", "C9", "C10", "C11"]


@pytest.mark.parametrize(("n", "sds"), [(10, 2 / 3 * 1.7 * 0.5), (20, 2 / 3 * 1.4 * 0.5), (55, 2 / 3 * 1.3 * 0.5)])
def test_the_site_class_comes_from_the_boreholes(n, sds):
    borehole = {**SAND, "spt": [{"depth_m": depth, "n": n} for depth in range(1, 30, 2)]}
    job = {"boreholes": [borehole], "seismic": {"ss": 0.5, "s1": 0.2, "reduction": 8}, "building": {"height_m": 12}}
    assert loads_of({"dead": 100}, **job).sds == pytest.approx(sds)


def test_wind_pushes_on_the_face_across_it():
    job = {"wind": {"pressure_kpa": 0.25}, "building": {"storeys": 2, "height_m": 8}, "codes": OLD}
    loads = loads_of({"dead": 100}, [(0, 0), (9.7, 0), (0, 4.7)], **job)
    assert loads.cases["wind_x"][:, 1].sum() == pytest.approx(1.3 * 0.25 * 5 * 8)
    assert loads.cases["wind_y"][:, 2].sum() == pytest.approx(1.3 * 0.25 * 10 * 8)


def ready(**kinds):
    return [{"name": name, "kind": kind} for name, kind in kinds.items()]


def test_a_ready_combination_beyond_the_cases_reaches_both_the_soil_and_the_concrete():
    cases = {"dead": 100, "live": 50}
    service = loads_of({**cases, "usual": 150, "shaken": 400}, load_cases=ready(usual="service", shaken="service"))
    assert axial(service.factored) == [140, 200, 1.5 * 400]
    factored = loads_of({**cases, "usual": 200, "shaken": 500}, load_cases=ready(usual="factored", shaken="factored"))
    assert axial(factored.service) == [100, 150, 0.8 * 500]
    assert all("loads.estimated" in [each.public_code for each in found.warnings] for found in (service, factored))


def test_a_light_ready_combination_is_not_held_down_by_a_factored_up_foundation():
    loads = loads_of({"heavy": 200, "light": 90}, load_cases=ready(heavy="factored", light="factored"))
    assert [each.dead_factor for each in loads.factored] == [1.2, 0.9]


def test_a_generated_earthquake_gives_each_column_its_base_moment_and_keeps_the_overturning(case):
    loads = build_site(parse_project(case("ground/generated-quake"))).loads
    forces, quake = loads.cases["quake_x"], loads.earthquake
    # Three storeys of 3.6 m: a fixed column bends about mid-storey, 1.8 m up. The middle one takes 53 kN and 95 kNm.
    assert forces[:, VX].max() == pytest.approx(53, rel=0.02)
    assert forces[:, MY] == pytest.approx(1.8 * forces[:, VX], rel=0.03)
    overturning = forces[:, MY].sum() + forces[:, P] @ loads.xy_m[:, 0]
    assert overturning == pytest.approx(quake.base_shear_kn * quake.resultant_height_m)
