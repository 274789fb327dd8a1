import builtins
import datetime
import io
import os
import re
import shutil
import subprocess
import sys
from dataclasses import replace

import pypdf
import pytest
from PIL import Image

from costing.result import Condition, Notice
from geotech.records import InputError, Sheet, Step, check, say
from geotech.records.method import METHODS
from projects.reports import (
    Letterhead,
    PdfUnavailableError,
    Section,
    calculations_pdf,
    calculator_pdf,
    pdf,
    renderer,
    report_pdf,
    working_pdf,
)

ISSUED = Letterhead("PT Contoh", revision="B", date=datetime.date(2026, 8, 17), checked_by="Pemeriksa", issued=True)


def pictures_in(document):
    return sum(len(page.images) for page in pypdf.PdfReader(io.BytesIO(document)).pages)


def html_of(make, comparison):
    """A document as it goes to the PDF renderer."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(pdf, "html_to_pdf", lambda page, *_: page)
        return make(comparison, "en")


def test_page_one_says_what_to_build_its_cost_why_and_the_caveats(comparison_of, pages_of):
    study = Section(say("reports.plain", text="Kajian"), [say("reports.plain", text="Hasil kajian.")])
    pages = pages_of(report_pdf(comparison_of(), "id", ISSUED, [study]))
    for text in (
        "PT Contoh",
        "17 Agustus 2026",
        "Rakit",
        "Rp18.315.000",
        "24,0 mm",
        "Second verdict.",
        "Tidak ada desain",
    ):
        assert text in pages[0]
    assert "Perbandingan opsi" in pages[1]
    assert "Hasil kajian." in " ".join(pages)
    assert all("Revisi B" in page and "Draf" not in page for page in pages)


def test_page_one_stays_one_page_however_much_there_is_to_say(comparison_of, pages_of):
    long = [say("reports.plain", text=f"Reason {n} " + "of some length " * 22) for n in range(14)]
    comparison = comparison_of()
    project = {
        **comparison.project,
        "name": "Gedung Kuliah " * 35,
        "client": "Yayasan " * 60,
        "location": "Jalan " * 80,
    }
    pages = pages_of(report_pdf(replace(comparison, verdict=long, project=project), "en"))
    assert "not a tender" in pages[0]
    assert all(f"Reason {n} " in " ".join(pages) for n in range(1, 14))


def test_page_one_has_every_kind_of_caveat_that_it_has_room_for(comparison_of):
    codes = ["ground.estimated", *(f"ground.kind{n}" for n in range(6)), "prices.indicative"]
    warnings = [Notice(code, "", say("reports.plain", text=f"Mind {code}")) for code in codes]
    first = html_of(report_pdf, replace(comparison_of(), warnings=warnings)).partition("The options compared")[0]
    assert re.findall(r"Mind ([\w.]+)", first) == [*codes[1:], codes[0]]


def test_when_nothing_passes_the_nearest_miss_is_shown_as_not_to_be_built(comparison_of, pages_of):
    warnings = [Notice("ground.gap", "", say("reports.plain", text="Mind the gap."), "Tiang")]
    pages = pages_of(report_pdf(replace(comparison_of(demands=(400.0, 310.0)), warnings=warnings), "en"))
    assert "Mind the gap." in pages[0]
    assert "No option can be recommended" in pages[0] and "First verdict." in pages[0]
    assert "The nearest to passing: Tiang This design fails its checks and must not be built" in " ".join(pages)
    assert "What to build" not in " ".join(pages)


def test_the_book_is_a_draft_on_every_page_and_its_contents_point_at_the_right_pages(comparison_of, pages_of):
    pages = pages_of(calculations_pdf(comparison_of(), "en", Letterhead(checked_by="The checker")))
    assert all("Draft: not yet issued" in page for page in pages)
    assert "Approved by" in pages[0] and "The checker" in pages[0]
    entries = re.findall(r"([\d.]+ [A-Z][^.]*?) ?\.{5,} ?(\d+)", pages[1])
    assert len(entries) == 15
    assert all(heading in pages[int(number) - 1] for heading, number in entries)
    text = " ".join(pages)
    assert "900 / 3 = 300 kPa" in text
    assert all(f"{name} {240 - index} 300" in text for index, name in enumerate(("A1", "A2", "A3", "B1", "B2", "B3")))


@pytest.mark.parametrize(("names", "needed"), [("{row}{number}", False), ("J{count}", True)])
def test_the_report_shows_where_a_named_column_is_if_the_grid_does_not(comparison_of, project_of, names, needed):
    assert ("Column plan" in html_of(report_pdf, comparison_of(project=project_of(name=names)))) == needed


def test_a_run_of_estimates_is_listed_one_to_a_line(comparison_of):
    estimates = say("overview.correlations", used=[say("reports.plain", text=f"<{n}>.") for n in "abc"])
    page = html_of(report_pdf, replace(comparison_of(), assumptions=[estimates]))
    assert "<ul><li>&lt;a&gt;.</li><li>&lt;b&gt;.</li><li>&lt;c&gt;.</li></ul>" in page


@pytest.mark.parametrize(("demand_at_b1", "extra_cases"), [(100, 1), (295, 0)])
def test_the_book_works_out_a_quoted_figure_once_even_under_another_check(comparison_of, demand_at_b1, extra_cases):
    def worked(name, demand, ultimate):
        sheet = Sheet(Q_u=ultimate)
        capacity = sheet.calc("Q_a", "Q_u / 3", "kN", "reports.capacity")
        return check("stability.sliding", name, demand, capacity, "kN", "allowable", sheet.steps)

    quoted = Step("Q_a", say("reports.plain", text="B1"), 300.0, "kN")
    checks = [
        worked("A1", 200, 750),
        worked("B1", demand_at_b1, 900),
        check("settlement.total", "B2", 1, 300, "kN", "allowable", [quoted]),
    ]
    comparison = comparison_of()
    page = html_of(calculations_pdf, replace(comparison, options=[replace(comparison.options[0], checks=checks)]))
    assert page.count("900 / 3") == 1 and page.count("draws on this one") == extra_cases


def test_markup_in_names_stays_text_and_draws_no_picture(comparison_of, pages_of, tmp_path):
    Image.new("RGB", (9, 9)).save(tmp_path / "own.png")
    name = f'<img src="{(tmp_path / "own.png").as_uri()}">'
    comparison = comparison_of(name)
    logo = f'<svg xmlns="http://www.w3.org/2000/svg"><image href="{(tmp_path / "own.png").as_uri()}"/></svg>'.encode()
    comparison = replace(comparison, project={**comparison.project, "name": "<h1>{{ 7 }}", "notes": name})
    document = report_pdf(comparison, "en", Letterhead("</td><b>", logo))
    assert all(text in pages_of(document)[0] for text in ("<img src=", "<h1>{{ 7 }}", "</td><b>"))
    assert pictures_in(document) == 0


def test_even_markup_that_got_through_could_read_no_file(tmp_path):
    Image.new("RGB", (9, 9)).save(tmp_path / "own.png")
    address = (tmp_path / "own.png").as_uri()
    document = pdf.html_to_pdf(f'<link rel="attachment" href="{address}"><img src="{address}">')
    assert pictures_in(document) == 0 and not pypdf.PdfReader(io.BytesIO(document)).attachments


def test_a_sheet_of_working_carries_the_logo_and_its_sections(pages_of):
    logo = io.BytesIO()
    Image.new("RGB", (90, 30), "teal").save(logo, "JPEG")
    section = Section(say("reports.summary"), [say("option.no_design")])
    document = working_pdf(say("reports.working"), [section], "id", Letterhead(logo=logo.getvalue()), "Jembatan")
    assert pictures_in(document) == 1
    assert all(text in pages_of(document)[0] for text in ("Jembatan", "Ringkasan", "Tidak ada desain"))


@pytest.mark.parametrize("name", ["bearing.hansen", "pile.capacity"])
def test_a_calculator_prints_on_one_a4_page(name):
    (page,) = pypdf.PdfReader(io.BytesIO(calculator_pdf(name, METHODS[name].example, "id"))).pages
    assert (round(page.mediabox.width), round(page.mediabox.height)) == (595, 842)


def test_a_calculator_refuses_bad_input_before_printing():
    with pytest.raises(InputError):
        calculator_pdf("bearing.hansen", {}, "en")


def test_a_missing_pango_says_what_to_install(monkeypatch, capsys):
    real = builtins.__import__

    def without_pango(name, *rest):
        if name == "weasyprint":
            print("advice")
            raise OSError("cannot load library 'libpango-1.0-0'")
        return real(name, *rest)

    monkeypatch.setattr(builtins, "__import__", without_pango)
    monkeypatch.setattr(renderer, "_load", renderer._load.__wrapped__)
    with pytest.raises(PdfUnavailableError, match="apt-get install libpango"):
        pdf.html_to_pdf("")
    assert capsys.readouterr().out == ""


def test_progress_is_told_at_every_page_never_falls_and_ends_at_the_total(comparison_of, pages_of):
    told = []
    pages = pages_of(report_pdf(comparison_of(), "en", progress=lambda *pair: told.append(pair)))
    assert len(told) >= 2 * len(pages) and told == sorted(told)
    assert told[-1] == (100, 100) and told[-2][0] < 100 and {total for _, total in told} == {100}


@pytest.mark.parametrize("stop_from", [20, 68], ids=["laying out", "painting"])
def test_progress_may_raise_to_stop_the_work_and_the_next_document_is_whole(stop_from, pages_of):
    def stop(done, total):
        if done >= stop_from:
            raise InterruptedError

    with pytest.raises(InterruptedError):
        pdf.html_to_pdf("<p>First", progress=stop)
    assert pages_of(pdf.html_to_pdf("<p>Second"))[0].startswith("Second")


def test_a_drawing_that_cannot_be_drawn_is_an_error_and_not_a_gap():
    with pytest.raises(ValueError, match="1x"):
        pdf.html_to_pdf('<svg width="9" height="9"><text rotate="1x">a</text></svg>')


def test_the_typeface_survives_the_clearing_of_temporary_files():
    shutil.rmtree(renderer.renderer().font_config._folder)
    (page,) = pypdf.PdfReader(io.BytesIO(pdf.html_to_pdf('<b style="font-size: 37px">Fondasi</b>'))).pages
    assert all("Source-Sans-Pro" in font["/BaseFont"] for font in page["/Resources"]["/Font"].values())


@pytest.mark.skipif(sys.platform != "linux", reason="Other systems search in other ways")
def test_a_fresh_process_has_every_phrase_and_warms_up_without_starting_another():
    program = """
import sys, django
django.setup()
from geotech.records.messages import CATALOGUE
from projects import reports
sys.addaudithook(lambda event, details: event == "subprocess.Popen" and print(details))
reports.warm_up()
assert "weasyprint" in sys.modules and "study.uncertainty" in CATALOGUE
"""
    settings = {**os.environ, "DJANGO_SETTINGS_MODULE": "foundation_site.base_settings"}
    assert subprocess.run([sys.executable, "-c", program], env=settings, capture_output=True, check=True).stdout == b""


@pytest.mark.parametrize(("count", "words"), [(2, 30), (3, 400), (40, 25)])
def test_page_one_has_conditions_waivers_and_the_cheapest_and_is_still_one_page(comparison_of, pages_of, count, words):
    def said(kind):
        return [say("reports.plain", text=f"{kind} {n} " + "lengthy " * words + f"end{kind}{n}.") for n in range(count)]

    comparison = comparison_of(demands=(240.0, 250.0))
    cheapest, chosen = comparison.options
    chosen = replace(chosen, conditions=[Condition("", "", each) for each in said("Condition")])
    comparison = replace(comparison, options=[cheapest, chosen], recommended="Tiang", judgements=said("Waiver"))
    first, second, *rest = pages_of(report_pdf(comparison, "en"))
    assert "The cheapest that passes Rakit Rp18,315,000, which is Rp12,210,000 less" in first
    assert (
        all(each in first for each in ("Condition 1", "Waiver 1", "not a tender")) and "The options compared" in second
    )
    assert ("cut short" in first) == (count > 2)
    assert all(f"end{kind}{count - 1}" in " ".join([first, second, *rest]) for kind in ("Condition", "Waiver"))


def test_an_option_that_is_the_same_as_another_is_listed_but_not_charted(comparison_of):
    comparison = comparison_of(demands=(240.0, 250.0))
    twins = [comparison.options[0], replace(comparison.options[1], same_as="Rakit")]
    page = html_of(report_pdf, replace(comparison, options=twins))
    assert "Not ranked" in page and "In effect the same design as Rakit." in page
    assert not any("Tiang" in each for each in re.findall(r"<svg.*?</svg>", page))


def test_a_rule_that_is_just_met_is_no_capacity_used(comparison_of):
    comparison = comparison_of()
    checks = [
        check("pile.spacing", "A1", 1.25, 1.25, "m", "limit"),
        check("pile.axial", "A1", 61, 100, "kN", "allowable"),
    ]
    page = html_of(report_pdf, replace(comparison, options=[replace(comparison.options[0], checks=checks)]))
    assert "61%" in page and "100%" not in page.replace("pass at 100%", "")
