"""Soil reports as PDFs. Only two tests here run the recognition; the others give it words to have recognised."""

import io
import json
import zlib

import pypdf
import pypdfium2
import pytest
from django.core.management import call_command
from PIL import Image

from geotech.records import InputError
from projects.readers import Scans, read_files, scans
from projects.readers.documents import opening
from projects.readers.documents.text_layer import read_text_layer
from tests import laboratory
from tests.laboratory import LAYOUTS, Pdf, figures_of


def text_pages(content):
    return [read_text_layer(number, page) for number, page in enumerate(pypdfium2.PdfDocument(content), 1)]


@pytest.fixture
def quickly(monkeypatch):
    """Opens PDFs in this process, which spares half a second each."""
    monkeypatch.setattr(scans, "open_pages", text_pages)


def misread(report, *slips, **settings):
    """As if recognised, with slips. Each is a word as printed, which of its kind, what was read, and how surely."""
    pages = text_pages(content := report.pdf.bytes())
    for printed, which, text, sureness in slips:
        found = [(page, word) for page in pages for word in sorted(page.words, key=lambda w: (round(w.top), w.left))]
        page, word = [each for each in found if each[1].text.strip() == printed][which]
        page.words[page.words.index(word)] = word._replace(text=text, sureness=sureness)
    for page in pages:
        page.source, page.words = "recognised", [word for word in page.words if word.text]
    kept = Scans(kept={0: {page.number: page for page in pages}})
    return read_files([("scan.pdf", content)], None, report.settings | settings, kept)


def doubted(reading):
    return [each.key.rpartition("cell.")[2] for each in reading.questions if "cell." in each.key]


def small_form(*columns, rows=12):
    """Its readings are qc = 10, 13, 16, … and Tw − Cw = 4, 5, 6, …"""
    pdf, xs, total = Pdf(), range(50, 550, 70), 0
    pdf.page(("Titik", "S-1"), ("MAT", "2,5 m"))
    units = {"Kedalaman": "m", "JHL": "kg/cm", "Rf": "%"}
    pdf.row(xs, 90, 115, [f"{each}\n({units.get(each, 'kg/cm2')})" for each in ("Kedalaman", *columns)])
    for n in range(rows):
        cone, rise = 10 + 3 * n, 4 + n
        total += 2 * rise
        cells = {"Cw": cone, "qc": cone, "Tw": cone + rise, "fs": f"{rise / 10:.2f}", "JHL": total}
        cells["Rf"] = f"{10 * rise / cone:.2f}"
        pdf.row(xs, 115 + 14 * n, 129 + 14 * n, [f"{0.2 * (n + 1):.1f}", *(str(cells[each]) for each in columns)])
    return laboratory.Report(pdf, settings={"friction_divisor": "10"} if columns == ("Cw", "Tw") else {})


@pytest.mark.parametrize("layout", LAYOUTS)
def test_with_a_text_layer_every_figure_is_right(quickly, read, layout):
    report = LAYOUTS[layout](3)
    assert figures_of(read(report.pdf.bytes(), **report.settings)["boreholes"]) == figures_of(report.holes)


def test_the_command_finds_the_tables_of_a_whole_report_and_warns_of_each_last_depth(tmp_path, capsys, warned):
    report = laboratory.whole_report(1)
    (path := tmp_path / "report.pdf").write_bytes(report.pdf.bytes())
    call_command("read", str(path))
    result = json.loads(capsys.readouterr().out)
    assert figures_of(result["boreholes"]) == figures_of(report.holes)
    assert "S-02 was read down to a last depth of 12.4 m, on page 6" in warned(result, "read.last_depth")
    assert warned(result, "read.pages").endswith("1–2.")


def test_a_scan_that_is_skewed_blurred_and_upside_down_is_read(read):
    pdf = small_form("qc", "fs", "JHL").pdf.bytes()
    page = pypdfium2.PdfDocument(laboratory.scanned(pdf, skew_deg=2))[0].render(150 / 72).to_pil()
    page.crop((0, 0, 1100, 700)).rotate(180).save(picture := io.BytesIO(), "PNG")
    assert read(picture.getvalue())["boreholes"] == read(pdf)["boreholes"]


def test_other_peoples_log_and_screenshot_give_their_facts(read, outside):
    (hole,) = read(outside("adapazari_spt_a1.pdf").read_bytes())["boreholes"]
    assert (hole["name"], hole["water_table_m"], len(hole["spt"])) == ("SPT-A1", 0.9, 10)
    assert hole["spt"][-1] == {"depth_m": 9, "n": 20 + 23}
    assert [(each["bottom_m"], each["soil"]) for each in hole["layers"][1:3]] == [(1, "fill"), (4, "clay")]
    cpt = read(outside("sondir_screenshot.png").read_bytes())["boreholes"][0]["cpt"]
    assert (len(cpt), cpt[-1]["depth_m"]) == (10, 2)
    assert max(each["qc_kpa"] for each in cpt) == pytest.approx(62.46 * 98.0665)


FULL = ("Cw", "Tw", "qc", "fs", "JHL", "Rf")


@pytest.mark.parametrize(
    ("columns", "slip", "cells"),
    [
        (FULL, ("19", 0, "18", 1), ["B4"]),
        (FULL, ("19", 1, "79", 1), ["D4"]),
        (FULL, ("26", 0, "28", 1), ["C4"]),
        (FULL, ("0.70", 0, "070", 1), ["E4"]),
        (FULL, ("44", 0, "41", 1), ["F4"]),
        (FULL, ("3.68", 0, "8.68", 1), ["G4"]),
        (FULL, ("0.8", 0, "0.3", 1), ["A4"]),
        (FULL, ("0.8", 0, "", 1), ["A4"]),
        (FULL, ("19", 1, "19", 0.3), []),
        (FULL, ("0.70", 0, "O,7O", 1), []),
        (("qc", "fs", "Rf"), ("0.70", 0, "0.76", 1), ["C4", "B4", "D4"]),
        (("Cw", "Tw"), ("19", 0, "18", 0.8), ["B4"]),
        (("Cw", "Tw"), ("19", 0, "49", 1), ["B4", "C4"]),
        (("Cw", "Tw"), ("26", 0, "226", 1), ["C4"]),
        (("Cw", "Tw"), ("26", 0, "", 1), ["C4"]),
        (("qc", "fs"), ("0.70", 0, "0.7", 1), ["C4"]),
    ],
)
def test_a_misread_cell_is_the_one_that_is_doubted(quickly, columns, slip, cells):
    assert sorted(doubted(misread(small_form(*columns), slip))) == sorted(cells)


def test_a_row_that_was_not_seen_is_asked_about(quickly):
    gone = [(text, 0, "", 1) for text in ("0.8", "19", "0.70")]
    assert doubted(misread(small_form("qc", "fs"), *gone)) == ["A4"]


def test_a_doubted_cell_is_corrected_or_confirmed_and_the_last_depth_must_be_confirmed(quickly, warned):
    report, slip = small_form(*FULL), ("0.70", 0, "0.10", 1)
    assert [each.key for each in misread(report, slip, **{"cell.E4": "0,7"}).questions] == ["last_depth"]
    mended = misread(report, slip, **{"cell.E4": "0,7", "last_depth": "2,4"})
    assert mended.ready and mended.data["boreholes"][0]["cpt"][3]["fs_kpa"] == pytest.approx(0.7 * 98.0665)
    confirmed = misread(report, slip, **{"cell.E4": "0.10", "last_depth": "2.4"})
    assert confirmed.ready and "lines 4" in warned(confirmed.result(), "read.sums_disagree")
    assert "ends at 6 m" in misread(report, last_depth="6").problems[0].text()


def test_a_water_table_that_was_hard_to_read_is_asked_about(quickly):
    assert [each.key for each in misread(small_form("qc", "fs"), ("2,5", 0, "2,6", 0.6)).questions] == ["water_table_m"]


def test_in_a_scanned_log_n_is_held_against_its_increments_and_strata_against_each_other(quickly):
    report = laboratory.ranges_log(1)
    assert doubted(misread(report, (str(report.holes[0]["spt"][-1]["n"]), -1, "77", 1))) == ["G11", "E11", "F11"]
    assert doubted(misread(report, ("9,50", 0, "8,50", 1))) == ["A4", "A5"]


def test_on_the_command_line_a_printed_figure_that_fails_its_check_is_exit_2(quickly, tmp_path, capsys):
    (path := tmp_path / "s.pdf").write_bytes(small_form(*FULL).pdf.bytes().replace(b"(0.70)", b"(0.17)"))
    with pytest.raises(SystemExit, match="2"):
        call_command("read", str(path))
    said = capsys.readouterr().err
    assert "Page 1, line 4, 'fs (kg/cm2)' was read as 0.17" in said and "--set cell.E4=" in said


def test_a_spreadsheet_whose_own_sums_fail_is_warned_of(read, warned):
    rows = "".join(f"{n / 5},{10 * n},{n},{10 * n * (n + 1) + 30 * (n == 5)}\n" for n in range(1, 13))
    assert "lines 6." in warned(read("Depth (m),qc (kg/cm2),fs (kg/cm2),JHL (kg/cm)\n" + rows), "read.sums_disagree")


def test_pages_in_files_of_their_own_are_one_sounding_and_a_missing_page_is_told(quickly, read, warned):
    report = laboratory.standard_form(1, count=120)
    pages = report.pdf.pages

    def only(*numbers):
        report.pdf.pages = [pages[number] for number in numbers]
        return report.pdf.bytes()

    assert figures_of(read(only(0), only(1, 2))["boreholes"]) == figures_of(report.holes)
    assert "between 10 and 20.2" in warned(read(only(0, 2)), "read.rows_missing")


def test_without_the_extra_a_scan_says_how_to_add_it_and_the_other_pages_are_read(quickly, monkeypatch, read, warned):
    monkeypatch.setattr(scans, "can_recognise", lambda: False)
    text = small_form("qc", "fs").pdf.bytes()
    scan = laboratory.scanned(text, dpi=30)
    with pytest.raises(InputError, match=r"pip install \"\.\[scans\]\""):
        read(scan)
    both = pypdf.PdfWriter()
    for each in (text, scan):
        both.append(io.BytesIO(each))
    both.write(output := io.BytesIO())
    assert "not installed: 2." in warned(read(output.getvalue()), "read.pages")


def rewritten(change):
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(small_form("qc", "fs").pdf.bytes()))
    change(writer)
    writer.write(output := io.BytesIO())
    return output.getvalue()


def vast_picture():
    Image.new("1", (1, 1)).save(output := io.BytesIO(), "PNG")
    header = b"IHDR" + (30_000).to_bytes(4) * 2 + output.getvalue()[24:29]
    return output.getvalue()[:12] + header + zlib.crc32(header).to_bytes(4) + output.getvalue()[33:]


@pytest.mark.parametrize(
    ("make", "said"),
    [
        (lambda: rewritten(lambda pdf: pdf.encrypt("rahasia")), "locked with a password"),
        (lambda: b"%PDF-1.7\n" + bytes(500), "damaged"),
        (lambda: b"\xff\xd8\xff" + bytes(500), "picture cannot be opened"),
        (lambda: rewritten(lambda pdf: [pdf.add_blank_page() for _ in range(400)]), "limit is 400 pages"),
        (vast_picture, "80 million pixels"),
    ],
)
def test_what_cannot_be_opened_is_refused_with_its_cause(read, make, said):
    with pytest.raises(InputError, match=said):
        read(make())


def test_a_report_without_tables_says_so(quickly, read):
    report = laboratory.whole_report(1)
    del report.pdf.pages[2:]
    with pytest.raises(InputError, match="No sondir table or bore log"):
        read(report.pdf.bytes())


def test_a_page_that_passes_a_limit_costs_only_itself(monkeypatch):
    def answers(command, *_):
        for number in map(int, command[3:]):
            if number == 2:
                raise opening.TooSlowError
            yield opening.Page(number, "recognised").plain(), b""

    monkeypatch.setattr(opening, "answers_of", answers)
    assert [page.source for page in opening.recognise(b"", [1, 2, 3])] == ["recognised", "too_large", "recognised"]
