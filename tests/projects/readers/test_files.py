import contextlib
import io
import json
import re
import zipfile
from pathlib import Path

import pytest
import xlsxwriter
from django.core.management import call_command
from hypothesis import given
from hypothesis import strategies as st

import projects.readers
from geotech.project import parse_project
from geotech.records import InputError
from geotech.records.messages import CATALOGUE
from projects.readers import KINDS, MOST_BYTES, merge
from projects.readers.recognising import LAYOUTS

DRIVING_LOG = Path(projects.readers.__file__).parent.parent / "examples" / "stabat-driving-log.csv"
SONDIR = "Depth (m),qc (MPa),fs (kPa)\n0.2,1,20\n0.4,2,30\n"
REACTIONS = "Joint,OutputCase,F1 (kN),F2 (kN),F3 (kN)\n1,DEAD,0,0,300\n1,SDL,0,0,50\n"
SAMPLES = [
    SONDIR,
    REACTIONS + "Joint,GlobalX (m),GlobalY (m),GlobalZ (m)\n1,0,0,0\n",
    "Kedalaman (m);Deskripsi;N\n0 - 2;Lempung;4\n2 - 4,5;Pasir;50/10\n",
    "name,x_m,y_m,size_mm,dead_kn\nA1,0,0,300x400,500\n",
    "work,unit,price\nrebar,kg,15456\n",
    "pile,length_m,set_mm,blows\nP1,20,17,1\n",
    "pile,installation,size_m,length_m,load_kn,settlement_mm\nT,bored,0.6,18,0,0\n,,,,500,2\n,,,,900,6\n",
    '"GROUP","ISPT"\n"HEADING","LOCA_ID","ISPT_TOP","ISPT_NVAL"\n"UNIT","","m",""\n"DATA","B1","1.5","12"\n',
    "#GEFID= 1\n#COLUMNINFO= 1, m, z, 1\n#COLUMNINFO= 2, MPa, qc, 2\n#EOH=\n0.2 1.5\n0.4 2.5\n",
    "SUPPORT REACTIONS -UNIT KN METE\n 1 1 0.00 9.00 0.00 0.00 0.00 0.00\n",
]


def test_the_command_reads_the_stabat_log_and_names_its_outlier(capsys):
    call_command("read", str(DRIVING_LOG), "--set", "blows_per_set=1")
    result = json.loads(capsys.readouterr().out)
    assert len(result["driving_records"]) == 128
    assert any("A1-50" in each["message"] for each in result["warnings"])


def test_the_command_exits_2_naming_the_setting_that_it_needs(capsys):
    with pytest.raises(SystemExit) as stopped:
        call_command("read", str(DRIVING_LOG))
    printed = capsys.readouterr()
    assert (stopped.value.code, printed.out) == (2, "")
    assert "--set blows_per_set=" in printed.err


def test_the_preview_shows_columns_totals_and_rows_left_out_in_the_users_language(reading):
    (part,) = json.loads(json.dumps(reading(SONDIR + "0.6,x,1\n").preview("id")))["parts"]
    assert [(each["meaning"], each["unit"]) for each in part["columns"]] == [
        ("depth", "m"),
        ("qc", "MPa"),
        ("fs", "kPa"),
    ]
    assert "qc terbesar 2,000 MPa" in part["totals"][0]
    assert [(each["line"], each["text"]) for each in part["left_out"]] == [(4, "0.6 | x | 1")]


def test_a_column_can_be_corrected_by_the_key_that_the_preview_gives(reading, read):
    key = reading(SONDIR, SONDIR).preview()["parts"][1]["columns"][2]["setting"]["key"]
    first, second = read(SONDIR, SONDIR, **{key: "ignore"})["boreholes"]
    assert ("fs_kpa" in first["cpt"][0], "fs_kpa" in second["cpt"][0]) == (True, False)


def test_an_answer_for_one_file_does_not_overrule_another_that_states_its_unit(read, asked):
    files = SONDIR, "Depth (m),qc\n0.2,1000\n"
    assert asked(*files) == ["2:qc_unit"]
    assert [each["cpt"][0]["qc_kpa"] for each in read(*files, **{"2:qc_unit": "kPa"})["boreholes"]] == [1000, 1000]


def test_a_mistyped_setting_is_warned_of(read, warned):
    assert "qc_unit" in warned(read(SONDIR, qc_units="kPa"), "read.setting_unused")


def test_every_kind_and_field_has_a_name_and_every_code_a_phrase():
    fields = [each.name.code for layout in LAYOUTS.values() for each in layout.fields]
    source = "".join(path.read_text() for path in Path(projects.readers.__file__).parent.rglob("*.py"))
    codes = re.findall(r'"(read\.[\w.:]*\w)"(?! \+)', source)
    assert {*fields, *codes, *(f"read.kind.{kind}" for kind in KINDS)} - CATALOGUE.keys() == set()


def test_merging_replaces_by_name_and_keeps_what_the_files_do_not_tell(reading):
    project = {
        "boreholes": [{"name": "S-1", "water_table_m": 2, "cpt": [{"depth_m": 1, "qc_kpa": 900}]}],
        "load_cases": [{"name": "Old", "kind": "dead"}],
        "columns": [{"name": "1", "x_m": 3, "y_m": 4, "size_x_mm": 500, "loads": {"Old": {"p_kn": 9}}}],
    }
    found = reading("Titik: S-1\n" + SONDIR, REACTIONS)
    merged = merge(project, found)
    assert (merged["boreholes"][0]["water_table_m"], len(merged["boreholes"][0]["cpt"])) == (2, 2)
    assert merged["columns"] == [project["columns"][0] | {"loads": {"dead": {"p_kn": 300}, "SDL": {"p_kn": 50}}}]
    assert merged["load_cases"] == [{"name": "SDL", "kind": "dead"}]
    assert list(project["columns"][0]["loads"]) == ["Old"]
    parse_project(merged)


def test_a_sounding_without_a_name_never_replaces_another_and_is_not_added_twice(reading):
    once = merge({}, reading(SONDIR))
    assert merge(once, reading(SONDIR)) == once
    assert [each["name"] for each in merge(once, reading(SONDIR + "0.6,3,40"))["boreholes"]] == ["S-1", "S-2"]


def test_reactions_need_coordinates_from_the_files_or_the_project(reading):
    with pytest.raises(InputError, match="no coordinates: J1"):
        merge({}, reading(REACTIONS))
    placed = merge({}, reading("Joint,GlobalX (m),GlobalY (m),GlobalZ (m)\n1,6,4,0\n2,6,4,3\n"))
    (column,) = merge(placed, reading(REACTIONS))["columns"]
    assert (column["x_m"], column["loads"]["dead"]) == (6, {"p_kn": 300})


def test_a_project_file_replaces_the_whole_project(reading, example):
    found = reading(json.dumps(example("shophouse")).encode("utf-16"))
    assert parse_project(merge({"name": "Other"}, found)) == parse_project(example("shophouse"))


def far_corners():
    with xlsxwriter.Workbook(output := io.BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write(0, 0, 1)
        sheet.write(1_000_000, 16_000, 1)
    return output.getvalue()


def bomb():
    with zipfile.ZipFile(output := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sharedStrings.xml", b" ")
        archive.infolist()[0].file_size = 2_000_000_000
    return output.getvalue()


@pytest.mark.parametrize(
    ("make", "said"),
    [
        (lambda: bytes(MOST_BYTES + 1), "limit is 50 MB"),
        (lambda: SONDIR + "1,2,3\n" * 250_001, "250,000 rows"),
        (lambda: SONDIR + "1," * 2000, "1,000 columns"),
        (lambda: "".join(f"S-{n}\n{SONDIR}" for n in range(501)), "more tables"),
        (far_corners, "too large"),
        (bomb, "unpacks"),
        (lambda: far_corners()[:900], "cannot be opened"),
        (lambda: b"\xd0\xcf\x11\xe0" + bytes(600), "cannot be opened"),
        (lambda: SONDIR + '0.6,"3,40\n0.8,4,50\n1.0,5,60\n', "line 4|Line 4"),
        (lambda: SONDIR.partition("\n")[0], "no row that can be used"),
        (lambda: "", "empty"),
        (lambda: "<html><table><tr><td>qc", "web page"),
        (lambda: '{"format": "pondasi-price-book"}', "price book"),
    ],
)
def test_a_file_that_cannot_be_read_is_refused_with_its_cause(read, make, said):
    with pytest.raises(InputError, match=said):
        read(make())


SCRAPS = st.sampled_from([*'\n,;"-.0 ', "", "1e308", "-999", "nan", "1.250", "\x00", "Depth", "qc", "9" * 400])


@pytest.mark.parametrize("sample", SAMPLES, ids=range(len(SAMPLES)))
@given(st.lists(st.tuples(st.integers(0, 200), st.integers(0, 6), SCRAPS), max_size=4))
def test_however_a_file_is_damaged_only_our_own_error_comes_out(reading, sample, damage):
    for at, length, scrap in damage:
        sample = sample[: at % len(sample)] + scrap + sample[at % len(sample) + length :]
    with contextlib.suppress(InputError):
        assert json.dumps(reading(sample).preview("id"), allow_nan=False)
