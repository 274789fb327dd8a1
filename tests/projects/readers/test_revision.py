"""A second import is a revision of the first."""

import pytest

from geotech.project import parse_project
from projects.readers import merge
from projects.readers.revision import changes, totals

GAUGES = "Kedalaman (m),Cw (kg/cm2),Tw (kg/cm2)\n0.2,10,16\n0.4,14,22\n0.6,20,30\n"


def export(count, *cases):
    rows = (f"{n},{case},{p},{5 * n},0\n" for n in range(1, count + 1) for case, p in cases)
    return "Joint,Output Case,FZ (kN),X (m),Y (m)\n" + "".join(rows)


@pytest.fixture
def six(reading):
    return merge({}, reading(export(6, ("Dead", 300), ("SDL", 50), ("Live", 100))))


def test_four_columns_after_six_keep_two_and_say_so_or_replace_them(reading, six):
    text = export(4, ("Dead", 320), ("SDL", 50), ("Live", 100))
    kept = merge(six, found := reading(text))
    columns, cases = changes(six, kept, found)
    assert (columns.changed, columns.kept, cases.changed) == (["J1", "J2", "J3", "J4"], ["J5", "J6"], ["dead"])
    assert [each.text() for each in totals(six, kept)][:2] == ["Columns: 6", "ΣP in kN, dead: 2,180 (was 2,100)"]
    replaced = merge(six, found := reading(text, **{"replace.columns": "yes"}))
    assert (len(replaced["columns"]), changes(six, replaced, found)[0].removed) == (4, ["J5", "J6"])


@pytest.mark.parametrize(
    ("cases", "settings", "after"),
    [
        ([("Live", 120)], {}, {"dead": 300, "SDL": 50, "live": 120}),
        ([("SDL", 70)], {}, {"dead": 300, "SDL": 70, "live": 100}),
        ([("Finishing", 9)], {}, {"dead": 300, "SDL": 50, "Finishing": 9, "live": 100}),
        ([("Dead", 310)], {}, {"dead": 310, "SDL": 50, "live": 100}),
        ([("Dead", 310), ("SIDL", 60)], {}, {"dead": 310, "SIDL": 60, "live": 100}),
        ([("Dead", 310)], {"replace.load_cases": "yes"}, {"dead": 310}),
    ],
)
def test_a_file_replaces_its_own_cases_and_counts_none_twice(reading, six, cases, settings, after):
    merged = merge(six, reading(export(6, *cases), **settings))
    assert {case: load["p_kn"] for case, load in merged["columns"][0]["loads"].items()} == after
    assert {each.name for each in parse_project(merged).load_cases} == after.keys() - {"dead", "live"}


def test_a_static_case_after_a_spectrum_of_the_same_name_has_its_signs_again(reading):
    head = "Joint,Output Case,Case Type,FX (kN),FZ (kN),X (m),Y (m)\n"
    first = merge({}, reading(head + "1,RSX,LinRespSpec,20,50,0,0"))
    assert merge(first, reading(head + "1,EQX,LinStatic,-20,50,0,0"))["load_cases"] == []


def test_an_export_on_a_grid_gives_its_loads_to_the_columns_that_stand_there(reading):
    grid = [
        {"name": f"A{n}", "x_m": 5 * n + 0.05, "y_m": 0, "size_x_mm": 450, "loads": {"dead": {"p_kn": 9}}}
        for n in (1, 2)
    ]
    merged = parse_project(merge({"columns": grid}, reading(export(3, ("Dead", 300)))))
    assert [(each.name, each.x_m, each.size_x_mm, each.loads["dead"].p_kn) for each in merged.columns] == [
        ("A1", 5, 450, 300),
        ("A2", 10, 450, 300),
        ("J3", 15, 300, 300),
    ]


def test_a_joint_that_has_moved_onto_one_that_is_gone_takes_its_place(reading, six):
    merged = merge(six, reading("Joint,Output Case,FZ (kN),X (m),Y (m)\n1,Dead,300,30,0"))
    assert [each.name for each in parse_project(merged).columns] == ["J1", "J2", "J3", "J4", "J5"]


def test_a_sounding_read_again_with_another_divisor_or_unit_is_the_same_sounding(reading):
    first = merge({}, reading(GAUGES, friction_divisor="10"))
    first["boreholes"][0] |= {"name": "Depan", "water_table_m": 2}
    for settings, fs_kpa in (({}, 0.5 * 98.0665), ({"qc_unit": "MPa"}, 500)):
        (hole,) = merge(first, reading(GAUGES, friction_divisor="12", **settings))["boreholes"]
        assert (hole["name"], hole["water_table_m"], hole["cpt"][0]["fs_kpa"]) == ("Depan", 2, pytest.approx(fs_kpa))
    other = merge(first, reading(GAUGES.replace("14,22", "17,22"), friction_divisor="10"))
    assert len(other["boreholes"]) == 2
