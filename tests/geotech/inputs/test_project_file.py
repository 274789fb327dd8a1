import pytest

from geotech.project import dump_project, parse_project
from geotech.records import InputError
from geotech.site.model import build_site

GONE = object()


def changed(project, path, value):
    *parents, key = path
    here = project
    for part in parents:
        here = here[part]
    if value is GONE:
        del here[key]
    else:
        here[key] = value
    return project


@pytest.mark.parametrize("name", ["gkb", "shophouse"])
def test_a_project_file_comes_back_as_it_went_in(example, name):
    assert dump_project(parse_project(example(name))) == example(name)


@pytest.mark.parametrize(
    ("path", "value", "place", "cure"),
    [
        (("columns", 3, "xm"), 1, "columns[3].xm (A4)", "Did you mean 'x_m'"),
        (("options", 0, "thickness"), 1, "options[0].thickness (Raft as published)", "'thickness_m'"),
        (("options", 2, "kind"), "straus", "options[2]", "'strauss'"),
        (("options", 2, "diameter_m"), [0.45, 60], "options[2].diameter_m[1]", "60 is outside the range"),
        (("boreholes", 0, "layers", 1, "top_m"), 4, "boreholes[0].layers[1].top_m", "Make them meet"),
        (("boreholes", 0, "layers", 2, "friction_angle_deg"), 89, "layers[2].friction_angle_deg", "0 to 55"),
        (("columns", 1, "x_m"), -31.3, "columns[1].x_m", "A1 and A2 stand in the same place"),
        (("columns", 1, "name"), "A1", "columns[1].name", "its own name"),
        (("columns", 0, "x_m"), -31300, "columns[", "not millimetres"),
        (("columns",), [], "columns", "Add at least one"),
        (("boreholes",), GONE, "boreholes", "Add a borehole"),
        (("columns", 0, "loads", "dead", "p_kn"), float("nan"), "columns[0].loads.dead.p_kn", "finite"),
        (("columns", 0, "loads", "dead", "p_kn"), "1.250", "columns[0].loads.dead.p_kn", "not a number"),
        (("columns", 0, "loads", "dead", "p_kn"), True, "columns[0].loads.dead.p_kn", "not a number"),
        (("columns", 0, "loads", "lives"), {"p_kn": 1}, "columns[0].loads.lives", "Did you mean 'live'"),
        (("prices", 0, "price"), -1, "prices[0].price", "not negative"),
        (("prices", 0, "price"), GONE, "prices[0].price", "required"),
        (("prices", 4, "unit"), "m3", "prices[4].unit", "by the kg"),
        (("prices", 0, "work"), "excavtion", "prices[0].work", "Did you mean 'excavation'"),
        (("prices", 5, "fy_mpa"), 390, "prices[5].price", "Keep one"),
        (("seismic", "zone"), GONE, "seismic.ss", "or the zone"),
        (("codes", "seismic"), "sni-1726-2019", "seismic.ss", "change the code"),
        (("version",), 2, "version", "Use one of: 1"),
    ],
)
def test_bad_input_names_the_place_and_the_cure(example, path, value, place, cure):
    with pytest.raises(InputError) as raised:
        build_site(parse_project(changed(example("gkb"), path, value)))
    assert place in raised.value.text()
    assert cure in raised.value.text()
    assert raised.value.text("id") != raised.value.text("en")


@pytest.mark.parametrize(
    ("qc", "fs"), [(1 / 98.07, 1 / 98.07), (1 / 1000, 1), (1000 / 98.07, 1000 / 98.07), (1, 98.07)]
)
def test_a_sounding_in_the_wrong_unit_is_refused(example, qc, fs):
    project = example("shophouse")
    for reading in project["boreholes"][0]["cpt"]:
        reading.update(qc_kpa=reading["qc_kpa"] * qc, fs_kpa=reading["fs_kpa"] * fs)
    with pytest.raises(InputError, match="kPa"):
        parse_project(project)
