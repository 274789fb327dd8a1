"""A block from the clipboard, on the grid of columns and loads."""

import pytest
from django.urls import reverse

from projects.services import contents
from projects.services.contents import Change
from projects.web.forms import pasting
from projects.web.forms.drafts import JOIN
from projects.web.forms.pasting import Column

SONDIR = [Column("depth_m", "Depth", "m"), Column("qc_kpa", "Cone resistance qc", "kPa")]


def load(case, force="p_kn"):
    return JOIN.join(("loads", case, force))


@pytest.mark.parametrize(
    ("text", "cells", "rows"),
    [
        ("Depth\tqc\r\nm\tkPa\r\n0,2\t1.250\r\n", False, [["0,2", "1.250"]]),
        ("1,5\n\n2,25\n", False, [["1,5"], [""], ["2,25"]]),
        ("Depth (m)\n1,5\n2,25\n", False, [["1,5"], ["2,25"]]),
        ("Depth, m\n1,5\n2,25\n", False, [["1,5"], ["2,25"]]),
        ("1,5\n-\n2,25 m\n", False, [["1,5"], ["-"], ["2,25 m"]]),
        ("1,5 m\n2,25 m\n", False, [["1,5 m"], ["2,25 m"]]),
        ("Depth,qc\n1,5\n2,25\n", False, [["1", "5"], ["2", "25"]]),
        ("0.2,12.5\n0.4,14\n", False, [["0.2", "12.5"], ["0.4", "14"]]),
        ("0.2, 12\n0.4, 14\n", False, [["0.2", "12"], ["0.4", "14"]]),
        ("Depth qc\n0,2 12,5\n0,4 14,0\n", False, [["0,2", "12,5"], ["0,4", "14,0"]]),
        ('"Depth","qc"\n"0.2","12,5"\n', False, [["0.2", "12,5"]]),
        ("Depth\nn/a\n0,4\n", True, [["n/a"], ["0,4"]]),
        ("1;2\n3;4", False, [["1", "2"], ["3", "4"]]),
        ("Rp 27.000\nRp 5", True, [["Rp 27.000"], ["Rp 5"]]),
        ("soft, grey\nstiff, red", False, [["soft, grey"], ["stiff, red"]]),
        ('1\t"two\n\nlines"\n\n3\t4\n', True, [["1", "two\n\nlines"], ["", ""], ["3", "4"]]),
        ("", False, [[]]),
    ],
)
def test_a_block_loses_its_headings_and_keeps_its_blank_rows_and_decimal_commas(text, cells, rows):
    assert pasting.read(text, cells, SONDIR, SONDIR).rows == rows


def test_columns_in_another_order_go_by_their_headings():
    block = pasting.read("No\tqc\tDepth\n1\t900\t0,2\n", True, SONDIR, SONDIR)
    assert block.places == [None, SONDIR[1], SONDIR[0]]
    assert block.news[0].text() == "“No” has no column here, and was left out."


@pytest.fixture
def paste(client, owner, project, open_form, stored):
    """Pastes on the first row, at its dead load, and saves. Gives that column's loads and what the user was told."""
    contents.save(owner, project, Change(("load_cases",), [{"name": "SDL", "kind": "dead"}]))
    form = open_form("project_section", project, "columns")
    grid = form.form["layout"]["children"][0]["columns"]
    columns = [[each["key"], each["label"], each["unit"] if each["type"] == "number" else None] for each in grid]

    def send(text):
        sent = {"text": text, "columns": columns, "landing": [load("dead"), load("live"), load("SDL")]}
        block = client.post(reverse("paste"), sent, content_type="application/json").json()
        if "refused" in block:
            return None, block["refused"]
        form.draft["columns"][0] |= dict(zip(block["keys"], block["rows"][0], strict=True))
        answer = form.save(columns=form.draft["columns"]).json()
        loads = stored(project)["columns"][0]["loads"]
        flat = {f"{case} {key}": value for case, forces in loads.items() for key, value in forces.items()}
        return flat, " ".join([*block["news"], *(each["code"] for each in answer.get("errors", []))])

    return send


@pytest.mark.parametrize(
    ("text", "changed", "told"),
    [
        ("P (ton)\n80,50\n75,25\n", {"dead p_kn": 789.435325}, ""),
        ("P, kN\n80,50\n75,25\n", {"dead p_kn": 80.5}, ""),
        ("Axial N\n80\n", {"dead p_kn": 80}, ""),
        ("P hidup (kN)\n60\n", {"live p_kn": 60}, "went to P live"),
        ("LL\tDL\n60\t200\n", {"live p_kn": 60, "dead p_kn": 200}, "went to P dead"),
        ("SDL (ton)\n10\n", {"SDL p_kn": 98.0665}, "went to P SDL"),
        ("Gempa X\n7\n", {"quake_x p_kn": 7}, "went to"),
        ("FZ\tMX\nkgf\tkgf-m\n10\t2\n", {"dead p_kn": 0.0980665, "dead mx_knm": 0.0196133}, "went to Mx dead"),
        ("Live\t\nP\tMy (ton.m)\n60\t2\n", {"live p_kn": 60, "live my_knm": 19.6133}, "went to My live"),
        ("Total\n200\n", {"dead p_kn": 200}, "was put under P dead"),
        ("Torsi (kNm)\n12\n", {}, "form.wrong_unit"),
    ],
)
def test_a_heading_says_the_unit_the_load_case_and_the_force(paste, text, changed, told):
    loads, news = paste(text)
    assert loads == pytest.approx({"dead p_kn": 150, "live p_kn": 50, **changed})
    assert told in news if told else news == ""


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("Finishing\n40\n", "names a load case that this table does not have"),
        ("1.2D + 1.6L\n40\n", "names a load case that this table does not have"),
        ("Wind\n40\n", "names a load case that this table does not have"),
        ("Dead\tMati\n40\t50\n", "both mean P dead"),
    ],
)
def test_a_heading_that_has_no_column_of_its_own_pastes_nothing(paste, text, told):
    loads, refusal = paste(text)
    assert (loads, told in refusal) == (None, True)
