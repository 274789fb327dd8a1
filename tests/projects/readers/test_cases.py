"""The files that release 1.0.0 misread. Each expected figure is worked by hand from the file."""

import json
from pathlib import Path

import pytest

from costing.comparison import compare
from costing.result import dump_comparison
from geotech.project import parse_project
from geotech.site.model import build_site
from projects.readers import merge

FILES = Path(__file__).parents[2] / "data" / "cases" / "files"
KG = 98.0665
SAND = {
    "name": "B",
    "water_table_m": None,
    "layers": [{"top_m": 0, "bottom_m": 30, "soil": "sand"}],
    "spt": [{"depth_m": depth, "n": 30} for depth in range(1, 30, 2)],
}


@pytest.fixture(scope="module")
def case(read):
    return lambda name, **settings: read((FILES / name).read_bytes(), **settings)


@pytest.fixture(scope="module")
def hole(case):
    return lambda name, **settings: case(name, **settings)["boreholes"][0]


@pytest.fixture(scope="module")
def project(reading):
    def of(name, **more):
        return parse_project(merge({"boreholes": [SAND], **more}, reading((FILES / name).read_bytes())))

    return of


def weights(result, kind):
    """At each column, of all the cases of a kind."""
    kinds = {each["name"]: each["kind"] for each in result["load_cases"]}
    return [
        sum(load["p_kn"] for name, load in column["loads"].items() if kinds.get(name, name) == kind)
        for column in result["columns"]
    ]


def strata(hole):
    return [(each["top_m"], each["bottom_m"], each["soil"]) for each in hole["layers"]]


@pytest.mark.parametrize(
    ("unsigned", "signed"),
    [("quake-spectrum.txt", "quake-static.txt"), ("combinations-enveloped.txt", "combinations-signed.txt")],
)
def test_forces_without_signs_give_pads_no_smaller_and_the_report_says_why(project, unsigned, signed):
    def pads(name):
        option = {"name": "pads", "kind": "footings", "depth_m": 1.5}
        result = json.loads(dump_comparison(compare(project(name, options=[option]))))
        areas = {
            column: each["size_x_m"] * each["size_y_m"]
            for each in result["options"][0]["design"]["pads"]
            for column in each["columns"]
        }
        return areas, str(result)

    (ours, report), (least, _) = pads(unsigned), pads(signed)
    assert all(ours[column] >= least[column] for column in least)
    assert "loads.unsigned" in report


def test_a_staad_spectrum_is_known_by_its_command_and_its_shear_adds_to_its_moment(case, project):
    assert case("staad-spectrum.anl")["load_cases"] == [{"name": "quake_y", "kind": "quake_y", "origin": "spectrum"}]
    forces = build_site(project("staad-spectrum.anl")).loads.factored_forces[:, 0]
    assert (abs(forces[:, 3] - forces[:, 2]).max(), forces[:, 0].min()) == (80 + 40, 0.9 * 300 - 90)


def test_steps_are_enveloped_and_with_a_spectrum_beside_them_the_combinations_stay_few(case, project):
    result = case("steps-and-spectrum.txt")
    assert [each["loads"]["quake_x"]["vx_kn"] for each in result["columns"][:3]] == [66, 60, 66]
    assert [each["origin"] for each in result["load_cases"]] == ["steps", "spectrum"] * 2
    loads = build_site(project("steps-and-spectrum.txt")).loads
    assert len(loads.service + loads.factored) < 150
    assert {"loads.steps_enveloped", "loads.unsigned"} <= {each.code for each in loads.assumptions}


@pytest.mark.parametrize(
    ("name", "dead", "live"),
    [
        ("staad-loadtype.anl", [420, 420], [130, 130]),
        ("total-dead.csv", [300, 400], [80, 110]),
        ("dead-nonlinear.csv", [200], [80]),
        ("safe-model.xlsx", [300, 420], [90, 130]),
        ("safe-model.f2k", [300, 420], [0, 0]),
    ],
)
def test_each_load_is_counted_once_under_its_own_kind(case, name, dead, live):
    result = case(name)
    assert (weights(result, "dead"), weights(result, "live")) == (dead, live)


@pytest.mark.parametrize("name", ["safe-model.xlsx", "safe-model.f2k"])
def test_safes_loads_keep_their_signs_and_give_the_columns_sizes(case, name):
    second = case(name)["columns"][1]
    assert (second["x_m"], second["size_x_mm"], second["size_y_mm"]) == (5, 500, 400)
    assert second["loads"]["dead"] == {"p_kn": 420, "vx_kn": -2, "vy_kn": 1, "mx_knm": -1, "my_knm": -3}


def test_reactions_along_a_joints_own_axes_are_turned(case):
    # Axis 1 is along Y and axis 2 along −X, so the reactions are FY = 30 and MX = −60.
    assert case("sap-local-axes.s2k")["columns"][0]["loads"]["dead"] == {"p_kn": 500, "vy_kn": -30, "mx_knm": 60}


def test_a_meshed_wall_is_one_support(case):
    (wall,) = case("meshed-wall.txt")["columns"]
    assert (wall["x_m"], wall["size_x_mm"], wall["loads"]) == (2, 4000, {"dead": {"p_kn": 1800}})


def test_robots_cases_are_asked_about(case, asked):
    assert asked((FILES / "robot.csv").read_bytes()) == ["case.1", "case.2"]
    result = case("robot.csv", **{"case.1": "dead", "case.2": "live"})
    assert (weights(result, "dead"), weights(result, "live")) == ([300, 400], [100, 150])
    assert result["columns"][0]["loads"]["dead"]["my_knm"] == -1.1


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        (
            "aside-first.csv",
            [(0, 2, "sand"), (2, 6, "clay"), (6, 9, "sand"), (9, 11, "clay"), (11, 12, "rock"), (12, 15, "clay"),
             (15, 20, "sand")],
        ),
        ("layer-number.csv", [(0, 3, "clay"), (3, 12, "clay"), (12, 18, "sand")]),
        ("soil-in-log-column.csv", [(0, 1, "clay"), (1, 3, "clay")]),
    ],
)  # fmt: skip
def test_strata(hole, name, expected):
    assert strata(hole(name)) == expected


@pytest.mark.parametrize(("name", "counts"), [("spt-increments.csv", [4, 19]), ("n-below-one.csv", [0, 0, 12])])
def test_blow_counts(hole, name, counts):
    assert [each["n"] for each in hole(name)["spt"]] == counts


@pytest.mark.parametrize(
    ("name", "key", "values"),
    [
        ("percent-cells.xlsx", "plasticity_index_percent", [45, None]),
        ("percent-cells.xlsx", "fines_percent", [92, 30]),
        ("total-unit-weight.csv", "unit_weight_kn_m3", [15.2, 19.5]),
        ("remoulded.ags", "undrained_strength_kpa", [None]),
    ],
)
def test_laboratory_values(hole, name, key, values):
    assert [each.get(key) for each in hole(name)["layers"]] == values


@pytest.mark.parametrize(
    ("name", "fs_kpa"),
    [
        ("delta-jhp.csv", [KG * each / 20 for each in (12, 16, 20, 24, 30, 40)]),
        ("depth-headed-mt.csv", [KG * each for each in (0.6, 0.8, 1)]),
        ("fixed-width-cpt.asc", [None, None, 2, 4, 6]),
        ("one-high-qc.csv", [500] * 11),
    ],
)
def test_soundings(hole, name, fs_kpa):
    assert [each.get("fs_kpa") for each in hole(name)["cpt"]] == pytest.approx(fs_kpa)


def test_soundings_keep_the_files_names(case):
    holes = case("id-titik.csv")["boreholes"]
    assert [(each["name"], round(each["cpt"][0]["qc_kpa"] / KG)) for each in holes] == [
        ("S-04", 10),
        ("S-02", 40),
        ("S-01", 5),
    ]


def test_a_unit_that_makes_the_ground_absurd_is_asked_about(reading, hole):
    question = reading((FILES / "kgcm2-headed-mpa.csv").read_bytes()).questions[0]
    assert (question.key, "kg/cm²" in question.label.text()) == ("qc_unit", True)
    assert hole("kgcm2-headed-mpa.csv", qc_unit="kg/cm2", fs_unit="kg/cm2")["cpt"][0]["qc_kpa"] == 8 * KG
    assert hole("kgcm2-headed-mpa.csv", qc_unit="MPa", fs_unit="MPa")["cpt"][0]["qc_kpa"] == 8000


def test_only_the_unit_of_fs_is_asked(asked, hole):
    assert asked((FILES / "friction-question.csv").read_bytes()) == ["fs_unit"]
    assert hole("friction-question.csv", fs_unit="kg/cm2")["cpt"][2]["fs_kpa"] == KG


def test_energy_water_and_levels(case, hole):
    keys = ("hammer_energy_percent", "water_table_m", "level_m")
    holes = [*case("energy-and-levels.ags")["boreholes"], hole("water-and-level.gef")]
    assert [tuple(map(each.get, keys)) for each in holes] == [(45, 1.2, 12), (80, 1.2, 7), (None, 1.2, 4.5)]


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("duplicate-heading.ags", "line 15, a heading stands twice: ISPT_NVAL"),
        ("spt-below-hole.ags", "line 19: The test at 7.5 m is below"),
        ("remoulded.ags", "line 17: TRIT_CU"),
        ("one-high-qc.csv", "line 7: qc is 133.4 MPa"),
        ("depth-headed-mt.csv", "That is a guess"),
    ],
)
def test_warnings_name_the_place(case, name, said):
    assert any(said in each["message"] for each in case(name)["warnings"])


def test_prices_in_ordinary_words(case):
    keys = ("work", "unit", "price", "fc_mpa", "diameter_m")
    assert [tuple(each[key] for key in keys if key in each) for each in case("ordinary-prices.csv")["prices"]] == [
        ("excavation", "m3", 95_000),
        ("backfill", "m3", 45_000),
        ("lean_concrete", "m3", 950_000),
        ("concrete", "m3", 1_320_000, 25),
        ("rebar", "kg", 18_500),
        ("formwork", "m2", 210_000),
        ("pile_boring", "m", 250_000, 0.4),
    ]
