"""Values to text and back, with no database."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from costing.book import PriceBook, default_book, dump_book
from costing.calculation import METHODS
from geotech.inputs.ground import Borehole, CptReading
from geotech.inputs.loads import Load
from geotech.inputs.prices import Price
from geotech.inputs.settings import Limits
from geotech.inputs.takedown import Takedown
from geotech.kinds.registry import KINDS
from geotech.project import Project
from geotech.records import validate
from projects.units import Units
from projects.web.forms.cells import Cells
from projects.web.forms.drafts import JOIN, Reader, draft_of, locate
from projects.web.forms.layout import layout_of
from projects.web.forms.schema import node_of
from projects.web.inputs.sections import LISTS, SECTIONS

TONNES = Units("t", "kg/cm²", "K")
RAFT = KINDS["raft"].spec


def read(model, draft, units=None, language="en"):
    reader = Reader(Cells(language, units or Units()))
    return reader.read(node_of(model), draft, ()), reader


def there_and_back(model, value, units, language):
    draft = json.loads(json.dumps(draft_of(node_of(model), value, Cells(language, units))))
    back, reader = read(model, draft, units, language)
    assert reader.faults == []
    return back


def test_every_key_of_a_project_is_on_some_page():
    edited = {key for section in SECTIONS.values() for key in section.keys} | {*LISTS, "takedown"}
    assert edited == set(Project.model_fields) - {"price_book"}


def test_every_field_of_a_project_has_a_line_of_help():
    def lacking(layout):
        inside = layout.get("children") or layout.get("columns")
        if inside:
            return [key for each in inside for key in lacking(each)]
        return [] if layout["help"] or layout["type"] == "kept" else [layout["key"]]

    for model in (Project, *(kind.spec for kind in KINDS.values())):
        assert lacking(layout_of(node_of(model), Cells("id", Units()))) == []


@pytest.mark.parametrize("name", METHODS)
def test_a_calculators_example_survives_its_form(name):
    model, example = METHODS[name].inputs, METHODS[name].example
    assert validate(model, there_and_back(model, example, TONNES, "id")) == validate(model, example)
    json.dumps(layout_of(node_of(model), Cells("id", TONNES)))


def test_a_price_book_survives_its_form():
    book = dump_book(default_book())
    assert validate(PriceBook, there_and_back(PriceBook, book, TONNES, "id")) == validate(PriceBook, book)


@given(st.floats(-1e7, 1e7), st.sampled_from(["en", "id"]), st.sampled_from([Units(), TONNES]))
def test_a_number_that_is_shown_and_left_alone_never_changes(force, language, units):
    assert there_and_back(Load, {"p_kn": force}, units, language) == {"p_kn": force}


@pytest.mark.parametrize(
    ("model", "key", "text", "units", "value"),
    [
        (Load, "p_kn", "1.234,5", None, 1234.5),
        (Load, "p_kn", "1,234.5", None, 1234.5),
        (Load, "p_kn", "(12)", None, -12),
        (Load, "p_kn", "100", TONNES, 980.665),
        (Load, "p_kn", "100 t", None, 980.665),
        (Load, "p_kn", "100 kN", TONNES, 100),
        (Load, "p_kn", "2 MN", TONNES, 2000),
        (Load, "mx_knm", "10 tm", None, 98.0665),
        (Load, "mx_knm", "10 tonf-m", None, 98.0665),
        (CptReading, "qc_kpa", "20", TONNES, 1961.33),
        (CptReading, "qc_kpa", "20 kg/cm2", None, 1961.33),
        (CptReading, "qc_kpa", "2,5 MPa", TONNES, 2500),
        (Takedown, "live_kpa", "250", TONNES, 2.4516625),
        (Takedown, "bays_x_m", "3 × 6", None, [6, 6, 6]),
        (Takedown, "bays_x_m", "2x6; 4,5", None, [6, 6, 4.5]),
        (Takedown, "bays_x_m", "6, 4.5, 6 m", None, [6, 4.5, 6]),
        (Takedown, "bays_x_m", "6,5,6", None, [6, 5, 6]),
        (RAFT, "fc_mpa", "K-300", None, 24.9),
        (RAFT, "fc_mpa", "300", TONNES, 24.9),
        (RAFT, "fc_mpa", "25 MPa", TONNES, 25),
        (RAFT, "thickness_m", "0,6", None, 0.6),
        (RAFT, "thickness_m", "60 cm", None, 0.6),
        (RAFT, "thickness_m", "0,6; 0,8", None, [0.6, 0.8]),
        (Price, "price", "27.000", None, 27000),
        (Price, "price", "Rp 1.250.000,-", None, 1250000),
        (Price, "work", "Reinforcement", None, "rebar"),
        (Limits, "angular_distortion", "1/500", None, 0.002),
    ],
)
def test_a_field_takes_what_an_engineer_writes(model, key, text, units, value):
    assert read(model, {key: text}, units)[0] == {key: value}


def test_a_lone_1_250_is_asked_about_with_both_readings():
    (fault,) = read(Load, {"p_kn": "1.250"}, language="id")[1].faults
    assert fault.readings == [["1250", "1250"], ["1,25", "1,25"]]
    (fault,) = read(Load, {"p_kn": "196.133"})[1].faults
    assert [read(Load, {"p_kn": cell})[0]["p_kn"] for _, cell in fault.readings] == [196133, 196.133]


@pytest.mark.parametrize(("other", "meant"), [("0.5", 1.25), ("980,5", 1250)])
def test_its_column_decides_1_250(other, meant):
    hole = read(Borehole, {"cpt": [{"qc_kpa": "1.250"}, {"qc_kpa": other}]})[0]
    assert hole["cpt"][0]["qc_kpa"] == meant


def test_numbers_with_a_unit_decide_1_250_too():
    hole = read(Borehole, {"cpt": [{"qc_kpa": "1.250 MPa"}, {"qc_kpa": "0.5 MPa"}]})[0]
    assert hole["cpt"][0]["qc_kpa"] == 1250


def test_another_column_does_not_decide_1_250():
    (fault,) = read(Borehole, {"cpt": [{"depth_m": "2.5", "qc_kpa": "1.250"}]})[1].faults
    assert fault.path == ("cpt", 0, "qc_kpa")


def test_a_grid_takes_soils_and_refusals_as_a_log_writes_them():
    draft = {"layers": [{"soil": "Lempung"}, {"soil": "pasir berlanau"}, {"soil": "gra"}], "spt": [{"n": "50/10"}]}
    hole = read(Borehole, draft)[0]
    assert [each["soil"] for each in hole["layers"]] == ["clay", "sand", "gravel"]
    assert hole["spt"] == [{"n": 50, "refusal": True}]


@pytest.mark.parametrize("water", [{}, {"water_table_m": None}, {"water_table_m": 0.0}])
def test_unknown_water_no_water_and_water_at_the_surface_stay_apart(water):
    assert there_and_back(Borehole, {"name": "S-1", **water}, Units(), "en") == {"name": "S-1", **water}


def test_an_empty_list_that_forbids_thickenings_is_not_taken_for_one_left_out():
    raft = {"name": "R", "thickenings": [], "extra_bars": [], "basement": {}}
    assert there_and_back(RAFT, raft, Units(), "en") == raft


def test_a_fault_finds_its_cell_past_blank_rows():
    key = JOIN.join(("loads", "dead", "p_kn"))
    draft = {"columns": [{"name": "A1"}, {}, {"name": " "}, {"name": "A2", key: "5"}]}
    assert locate(node_of(Project), draft, ("columns", 1, "loads", "dead", "p_kn"))[0] == ("columns", 3, key)


def test_a_number_in_a_unit_of_another_kind_is_told_the_units_that_fit():
    _, reader = read(CptReading, {"depth_m": "2 kPa", "qc_kpa": "lots"})
    wrong_unit, not_number = (each.message.text() for each in reader.faults)
    assert wrong_unit == "The unit of '2 kPa' does not fit here. Give it in one of these: m, cm, mm."
    assert "is not a number" in not_number
