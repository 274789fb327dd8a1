"""Results in tonnes, kg/cm² and K grades. A tonne is 9.80665 kN, a kg/cm² 98.0665 kPa, and K is f'c / 0.083."""

import gzip
import re
from html import escape
from pathlib import Path

import pytest

from costing import calculation as _every_phrase  # noqa: F401
from costing.result import load_comparison
from geotech.records import Heading, Plot, Series, Sheet, Table, check, say
from geotech.records.figures import Contours
from geotech.records.messages import LANGUAGES
from projects.reports.book import book_document
from projects.reports.cells import table_text
from projects.reports.markup import document_html
from projects.reports.report import report_document
from projects.reports.restating import restated
from projects.reports.units import with_units_tied
from projects.units import Units

TONNES = Units("t", "kg/cm²", "K")
RELEASE = Path(__file__).parents[2] / "data" / "releases" / "1.0.0"
TITLE = say("word.yes")


@pytest.mark.parametrize(
    ("stored", "units", "name", "demand"),
    [
        ("kN", TONNES, "t", 20),
        ("kNm/m", TONNES, "t·m/m", 20),
        ("kPa", TONNES, "kg/cm²", 2),
        ("kPa", Units(force="t"), "kPa", 196.133),
        ("MPa", TONNES, "MPa", 196.133),
        ("mm", TONNES, "mm", 196.133),
    ],
)
def test_a_check_changes_both_its_figures_and_keeps_its_working(stored, units, name, demand):
    sheet = Sheet()
    sheet.note("q", 196.133, stored, TITLE)
    found = restated(check("bearing.x", "A1", 196.133, 4 * 196.133, stored, "allowable", sheet.steps), units)
    assert (found.unit, found.demand, found.capacity) == (name, pytest.approx(demand), pytest.approx(4 * demand))
    assert (found.utilisation, found.steps) == (0.25, sheet.steps)


def test_a_table_changes_its_estimates_and_sums_and_gains_decimals():
    headings = [Heading("At", "m", 0), Heading("q", "kPa", 0), Heading("P", "kN", 0)]
    rows = [[3.0, 147.1, 250.0], [4.0, say("overview.marked", value=58.0), None], ["Sum", 490.3], ["Part"]]
    table = Table(TITLE, headings, rows)
    text = table_text(restated(table, TONNES), "en")
    assert text.heads == ["At (m)", "q (kg/cm²)", "P (t)"]
    assert [each.cells for each in text.rows] == [
        ["3", "1.50", "25.5"],
        ["4", "0.591*", "–"],
        ["Sum", "50.0"],
        ["Part"],
    ]
    assert table.rows[0] == [3.0, 147.1, 250.0]


def test_a_column_with_figures_inside_words_keeps_its_stored_unit():
    table = Table(TITLE, [Heading("P", "kN")], [[250.0], ["100 to 200"]])
    assert restated(table, TONNES) == table


def test_plots_and_contours_follow_and_the_cone_is_a_pressure():
    plot = Plot("cone", TITLE, Heading("qc", "MPa"), Heading("P", "kN"), [Series("S-1", [(9.80665, 98.0665)])])
    found = restated(plot, TONNES)
    assert (found.x.unit, found.y.unit, found.series[0].points[0]) == ("kg/cm²", "t", pytest.approx((100, 10)))
    contours = restated(Contours([0, 1], [0], [[None, 98.0665]], "kPa"), TONNES)
    assert (contours.unit, contours.values) == ("kg/cm²", [[None, pytest.approx(1)]])


@pytest.mark.parametrize(
    ("message", "language", "told"),
    [
        (say("piled.jack", force=1000), "en", "102 t"),
        (say("piled.materials", fc=24.9, fy=420), "id", "Beton K-300 (f'c 24,9 MPa);"),
        (say("piled.materials", fc=24.9, fy=420), "en", "420 MPa."),
        (say("piles.log_range", formula="Hiley", least=100, most=200, mean=150), "en", "from 10.2 to 20.4 t,"),
        (say("form.as_stored", what=say("piled.jack", force=245), unit=""), "id", "25 t"),
        (say("costing.fc", mpa=25), "en", "≈K-300 (f'c 25 MPa)"),
        (say("costing.fails", check="B", where="A", demand=196.133, capacity=98.0665, unit=" kPa"), "en", "2 kg/cm²"),
        (say("costing.fails", check="B", where="A", demand=60, capacity=50, unit=" mm"), "en", "60 mm against"),
    ],
)
def test_a_sentence_has_its_figures_in_the_readers_units(message, language, told):
    assert told in restated(message, TONNES).text(language)


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_report_of_the_first_release_is_in_tonnes_but_for_its_working_and_the_formulas_that_it_quotes(language):
    stored = load_comparison(gzip.decompress((RELEASE / "result.json.gz").read_bytes()))
    page = document_html(report_document(stored, language, units=TONNES))
    page = re.sub(r'href="data:[^"]*"|<ol class="steps">.*?</ol>|<li>[^<]*<ul>.*?</ul>', "", page)
    page = page.replace(with_units_tied(escape(say("reports.working_in_si").text(language))), "")
    assert re.findall(r".{30}(?:kN|kPa)", page) == []
    assert "kg/cm²" in page and "K-300" in page


def test_a_line_of_working_gives_its_result_in_both_units(comparison_of):
    page = document_html(book_document(comparison_of(), "en", units=TONNES))
    assert "900 / 3 <b>= 300\u00a0kPa</b> (3.06\u00a0kg/cm²)" in page
    assert "allowable capacity 3.059\u00a0kg/cm²" in page


@pytest.mark.parametrize("units", [Units(), TONNES, Units(force="t"), Units(pressure="kg/cm²", grade="K")])
def test_every_choice_of_units_has_a_key_of_its_own(units):
    assert Units.named(units.key) == units
