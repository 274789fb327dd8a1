import re
import shutil
import subprocess

import pytest

from geotech.records import Figures, Heading, Table, check, say
from projects.reports.bills import bill_table
from projects.reports.cases import case_tables
from projects.reports.cells import table_text
from projects.reports.inputs import project_tables
from projects.reports.paper import for_client
from projects.reports.pdf import WIDTH, html_to_pdf
from projects.reports.tables import table_html
from projects.reports.typeset import typeset

TITLE = say("reports.summary")


def on_paper(table, language, width):
    return typeset(table_text(table, language), width, table.title.text(language))


def test_cells_take_the_languages_format_and_markup_stays_text():
    headings = [Heading("<a>"), Heading("V", "m3", 2), Heading("P", "Rp"), Heading("ok")]
    html = table_html(Table(TITLE, headings, [["<b>", -1234.5, 1500000.4, True], ["x", None, 0, False]]), "id")
    cells = re.findall(r"<t[dh](?: [^>]*)?>(.*?)</t[dh]>", html)
    assert cells[:8] == ["&lt;a&gt;", "V (m³)", "P (Rp)", "ok", "&lt;b&gt;", "−1.234,50", "1.500.000", "ya"]
    assert "style" not in html


def test_a_table_too_wide_for_paper_is_parted_and_loses_no_cell():
    row = ["A1", *(1_000_000.0 + n for n in range(30))]
    html = on_paper(Table(TITLE, [Heading(f"c{n}") for n in range(31)], [row]), "en", 672)
    parts = html.split("</table>")[:-1]
    counts = [part.count("1,000,0") for part in parts]
    assert max(counts) - min(counts) <= 2
    assert len(parts) > 1 and all(">A1" in part for part in parts)
    assert all(f"1,000,0{n:02}" in html for n in range(30))


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="Poppler reads back where the words fell")
def test_on_paper_figures_end_in_line_and_no_text_is_lost_or_passes_the_margin():
    long = "Pembesian poer " * 12 + "X" * 90
    rows = [["a", 1.5, 11.0], [long, 1234567.25, 2222.0], ["W", 77.0, 333333.0], ["Total", 44444.0]]
    table = Table(TITLE, [Heading("Work"), Heading("Q", decimals=2), Heading("R", "Rp")], rows, marked=[2])
    html = f'<meta charset="utf-8">{on_paper(table, "en", WIDTH)}'
    boxes = subprocess.run(["pdftotext", "-bbox", "-", "-"], input=html_to_pdf(html), capture_output=True).stdout
    words = [(float(right), word.strip()) for right, word in re.findall(r'xMax="(.*?)".*?>(.*?)<', boxes.decode())]
    ends = {word.split()[-1]: right for right, word in words if word}
    for column in (("1.50", "1,234,567.25", "77.00"), ("11", "2,222", "333,333", "44,444")):
        assert max(ends[each] for each in column) - min(ends[each] for each in column) < 1
    assert max(right for right, word in words if "1 / 1" not in word) < 595.3 / 2 + 0.75 * WIDTH / 2 + 1
    assert "".join(word for _, word in words).count("X") == 90


def test_a_long_table_is_cut_short_for_the_client_but_keeps_its_governing_row():
    table = Table(TITLE, [Heading("n")], [[n] for n in range(40)], "long", marked=[33])
    (cut,) = for_client(Figures(tables=[table], for_client=["long"])).tables
    assert cut.rows == [[n] for n in (*range(14), 33)] and cut.marked == [14]
    assert "15 of 40 rows" in cut.note.text()


def test_a_column_with_nothing_in_it_is_left_out_for_the_client():
    table = Table(TITLE, [Heading("a"), Heading("b"), Heading("c")], [[1, None, None], [2, None, 0]], "gaps")
    (cut,) = for_client(Figures(tables=[table], for_client=["gaps"])).tables
    assert ([each.label for each in cut.headings], cut.rows) == (["a", "c"], [[1, None], [2, 0]])


def test_a_folded_table_runs_down_the_page_and_loses_no_row():
    html = on_paper(Table(TITLE, [Heading("n")], [[f"P{n}"] for n in range(41)]), "en", WIDTH)
    lines = [line.split() for line in "\n".join(re.findall(r"<td>(.*?)</td>", html, re.S)).splitlines()]
    assert len(lines) < 20
    assert [line[place] for place in range(4) for line in lines if place < len(line)] == [f"P{n}" for n in range(41)]


def test_a_table_that_runs_on_to_another_page_says_there_what_it_is(pages_of):
    rows = [[f"Row {n} " + "of some length " * 6, n] for n in range(100)]
    first, second = pages_of(html_to_pdf(on_paper(Table(TITLE, [Heading("a"), Heading("b")], rows), "en", WIDTH)))
    assert first.startswith("Summary a b Row 0 ") and second.startswith("Summary a b Row ")
    assert re.findall(r"Row (\d+)", first + second) == [str(n) for n in range(100)]


def test_inputs_are_printed_as_given_with_the_water_table_of_each_borehole(project_of):
    project = project_of(1, 1)
    project["columns"][0]["loads"] = {"dead": {"p_kn": 140.25}}
    project["boreholes"] = [{"name": "clay", "water_table_m": 2.5}, {"name": "B", "water_table_m": None}, {"name": "C"}]
    holes, loads = (table_text(each, "id").rows for each in project_tables(project, "id"))
    assert [cells for _, cells in holes] == [["clay", "2,5"], ["B", "tidak dijumpai"], ["C", "tidak diketahui"]]
    assert loads[0].cells[-1] == "140,25"


def test_a_bill_names_its_percentages_of_overhead_and_tax(comparison_of):
    bill = bill_table(comparison_of().options[0], {"costs": {"overhead_percent": 12.5}}, "id")
    assert [row[0].text("id") for row in bill.rows[-3:-1]] == ["Overhead dan keuntungan 12,5%", "PPN 11%"]


def test_a_long_folded_table_is_read_in_order_without_turning_back_a_page(pages_of):
    table = Table(TITLE, [Heading("n")], [[f"P{n}"] for n in range(450)])
    pages = pages_of(html_to_pdf('<p style="height: 300px"></p>' + on_paper(table, "en", WIDTH)))
    assert len(pages) > 1
    assert [n for page in pages for n in sorted(map(int, re.findall(r"P(\d+)", page)))] == list(range(450))


def test_the_cases_of_a_check_share_their_decimals():
    cases = [check("settlement.total", name, mm, 50, "mm", "limit") for name, mm in (("A", 9.3), ("B", 24.9182))]
    (table,) = case_tables([cases], "en")
    assert [row[1:3] for row in table.rows[1:]] == [["9.30", "50.00"], ["24.92", "50.00"]]


def test_the_inputs_say_what_each_option_fixed(project_of):
    options = [{"name": "Bebas", "kind": "raft"}, {"name": "Tiang", "kind": "strauss", "diameter_m": [0.45, 0.6]}]
    rows = table_text(project_tables({**project_of(1, 1), "options": options}, "id")[-1], "id").rows
    assert [cells[-2:] for _, cells in rows] == [["Tiang"], ["0,45; 0,6", "m"]]
