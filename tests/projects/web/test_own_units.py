"""Results in tonnes, kg/cm² and K grades. A tonne is 9.80665 kN, a kg/cm² 98.0665 kPa, and K is f'c / 0.083."""

import re

import pytest

from costing import calculation as _every_phrase  # noqa: F401
from geotech.records import Heading, Plot, Series, Sheet, Table, check, say
from geotech.records.figures import Contours
from geotech.records.messages import CATALOGUE, LANGUAGES
from projects.reports.cells import table_text
from projects.web.forms.units import Units
from projects.web.own_units import restated

TONNES = Units("t", "kg/cm²", "K")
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
        (say("piled.jack", force=1000), "en", "1,000 kN (102 t)"),
        (say("piled.materials", fc=24.9, fy=420), "id", "24,9 MPa (K-300);"),
        (say("piled.materials", fc=24.9, fy=420), "en", "420 MPa."),
        (say("piles.log_range", formula="Hiley", least=100, most=200, mean=150), "en", "200 kN (10.2 to 20.4 t),"),
        (say("form.as_stored", what=say("piled.jack", force=245), unit=""), "id", "245 kN (25 t)"),
    ],
)
def test_a_sentence_keeps_its_figures_and_adds_the_readers(message, language, told):
    assert told in restated(message, TONNES).text(language)


def test_no_phrase_loses_or_changes_a_word():
    def unbracketed(text):
        return re.sub(r" \((K-|\d)[^()]*\)", "", text)

    for code, (english, _) in CATALOGUE.items():
        if re.search("kN|Pa", english):
            message = say(code, **dict.fromkeys(re.findall(r"{(\w+)", english), 123.4))
            for language in LANGUAGES:
                assert unbracketed(restated(message, TONNES).text(language)) == unbracketed(message.text(language))
