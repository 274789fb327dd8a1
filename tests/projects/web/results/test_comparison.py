"""The comparison and each option's pages."""

import io
import re
from dataclasses import replace

import pypdf
import pytest
from django.core.cache import caches
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from python_calamine import CalamineWorkbook

from geotech.records import say, show
from geotech.records.messages import CATALOGUE
from projects.jobs import queue, runner
from projects.reports.overview import grouped_warnings
from projects.services import books, contents, links, results, revisions, tokens
from projects.services.contents import Change
from projects.web.results.parts import columns_with

MARKUP = '<img src=x onerror="alert(1)">&amp;'
NOTHING_PASSES = [
    {"name": "Kecil", "kind": "footings", "depth_m": 1, "size_m": 0.5},
    {"name": "Pancang", "kind": "driven_pile", "diameter_m": 2.9},
]


def every_page(revision):
    pk, project = revision.pk, revision.project_id
    pages = [reverse(f"revision{name}", args=[pk]) for name in ("", "_site", "_studies", "_share")]
    pages += [reverse(name, args=[project]) for name in ("revisions", "changes", "driving_results")]
    for index in range(len(revision.outcome["options"])):
        pages += [reverse(f"revision_{name}", args=[pk, index]) for name in ("option", "bill", "drawings", "charts")]
        pages += [
            reverse("revision_checks", args=[pk, index]) + "?at=A1",
            reverse("revision_working", args=[pk, index, 0]),
        ]
    return pages


def test_the_page_leads_with_the_cheapest_option_that_passes(client, three, read):
    best = min((each for each in three.outcome["options"] if each["passes"]), key=lambda each: each["total_cost"])
    page = client.get(reverse("comparison", args=[three.project_id]), follow=True)
    text = read(page)
    assert f"Recommendation {best['name']}" in text
    assert (
        text.index(f"Rp{best['total_cost']:,.0f}")
        < text.index("The options side by side")
        < text.index("Like for like")
    )
    assert page.content.count(b"data-checks=") == 3
    assert "Soil profile" in text


def test_a_warning_that_names_its_option_is_not_also_headed_by_it(three):
    found = results.overview(three)
    option = found.options[0]
    texts = [say("prices.indicative", percent=20, name=option.title), say("costing.unbuildable")]
    notices = [replace(found.warnings[0], code=each.code, text=each, option=option.name) for each in texts]
    headed = [names for names, _ in grouped_warnings(replace(found, warnings=notices), "en")]
    assert headed == ["", show(option.title, "en")]


def test_a_project_that_was_never_compared_offers_to_compare(client, project, read):
    assert "Compare foundations" in read(client.get(reverse("comparison", args=[project.pk])))


def test_page_report_spreadsheet_api_and_link_give_the_same_figures(client, owner, revision, read):
    bearer = {"Authorization": f"Bearer {tokens.create(owner, 'Test', 'read')[1]}"}
    (option,) = client.get(f"/api/v1/comparisons/{revision.pk}/", headers=bearer).json()["options"]
    revisions.issue(owner, revision)

    def made(kind):
        address = reverse("revision_document", args=[revision.pk, kind, "en"])
        client.post(address)
        return io.BytesIO(client.get(address).content)

    report = " ".join(" ".join(page.extract_text() for page in pypdf.PdfReader(made("pdf")).pages).split())
    book = CalamineWorkbook.from_filelike(made("xlsx"))
    cells = {cell for name in book.sheet_names for row in book.get_sheet_by_name(name).to_python() for cell in row}
    bill = read(client.get(reverse("revision_bill", args=[revision.pk, 0])))
    for amount in (option["total_cost"], option["direct_cost"], *(line["amount"] for line in option["bill"])):
        assert f"Rp{amount:,.0f}" in bill
        assert f"{amount:,.0f}" in report
        assert amount in cells
    link = links.create(owner, revision, language="en")
    for text in (report, *(read(client.get(each)) for each in (every_page(revision)[0], link.get_absolute_url()))):
        assert f"Rp{option['total_cost']:,.0f}" in text
        assert f"{option['settlement_mm']:.1f} mm" in text


def test_where_nothing_passes_the_page_says_why_and_prices_nothing_at_zero(client, compared, read):
    revision = compared(options=NOTHING_PASSES)
    texts = [read(client.get(address)) for address in every_page(revision)]
    assert "No option can be recommended" in texts[0]
    assert "The nearest to passing: Kecil" in texts[0]
    assert re.search(r"Pancang No precast pile .* Cannot be built here", texts[0])
    assert not any(re.search(r"Rp0\b|Recommended", text) for text in texts)
    assert "must not be built" in read(client.get(reverse("revision_option", args=[revision.pk, 0])))


def test_every_failing_pad_is_marked_on_the_comparison(client, compared):
    page = client.get(reverse("revision", args=[compared(options=NOTHING_PASSES).pk]))
    marked = {each.subject for each in page.context["rows"]()[0]["option"].checks if not each.passes}
    assert marked >= {"A1", "A2", "B1", "B2"}


def test_a_result_older_than_its_inputs_says_so_until_they_are_put_back(client, owner, revision, read):
    def is_stale():
        return "older than its inputs" in read(client.get(reverse("revision", args=[revision.pk])))

    load = ("columns", 0, "loads", "dead", "p_kn")
    assert not is_stale()
    contents.save(owner, revision.project, Change(load, 400))
    assert is_stale()
    contents.save(owner, revision.project, Change(load, 150))
    assert not is_stale()
    queue.compare(owner, revision.project)
    assert "The latest is revision 2" in read(client.get(reverse("revision", args=[revision.pk])))


def test_a_place_lists_its_own_checks_and_each_opens_to_its_working(client, three, read):
    stored = results.whole(three).options[1].checks
    cases = client.get(reverse("revision_checks", args=[three.pk, 1]), {"at": "B1", "alone": ""}).context["cases"]
    assert sorted(each.position for each in cases) == [at for at, each in enumerate(stored) if each.subject == "B1"]
    for case in cases:
        part = client.get(reverse("revision_working", args=[three.pk, 1, case.position]), {"alone": ""})
        assert b"<html" not in part.content
        assert all(" ".join(each.label.text().split()) in read(part) for each in case.check.steps if not each.table)
        assert "Passes" in read(part)


def test_results_follow_the_readers_units_and_the_working_says_that_it_does_not(client, three, read):
    address = reverse("revision_option", args=[three.pk, 1])
    at, load = next((at, each) for at, each in enumerate(results.option(three, 1).checks) if each.unit == "kN")
    assert "kN" in read(client.get(address))
    page = client.post(
        reverse("units"), {"force": "t", "pressure": "kg/cm²", "grade": "K", "back": address}, follow=True
    )
    assert re.search(r"Allowable load [\d.]+ t each", read(page))
    listed = read(client.get(reverse("revision_checks", args=[three.pk, 1]), {"check": load.id}))
    shown = [float(each) for each in re.findall(r"≤ ([\d.]+) t\b", listed)]
    assert pytest.approx(load.capacity / 9.80665, rel=1e-3) in shown
    assert "stay in kN, kPa and MPa" in read(client.get(reverse("revision_working", args=[three.pk, 1, at])))
    for each in every_page(three):
        if not re.search(r"/checks/\d", each):
            assert not re.findall(r"[≤>] [\d.,]+ k(?:N|Pa)|\(k(?:N|Pa)[^)]*\)", read(client.get(each))), each


def test_the_reason_why_an_option_fails_is_also_in_the_readers_units(client, compared, read):
    client.post(reverse("units"), {"force": "t", "pressure": "kg/cm²"})
    revision = compared(options=NOTHING_PASSES)
    stored = re.search(r"([\d,.]+) kPa against", results.overview(revision).verdict[2].text())[1]
    own = re.search(r"([\d.]+) kg/cm² against", read(client.get(reverse("revision", args=[revision.pk]))))[1]
    assert float(own) == pytest.approx(float(stored.replace(",", "")) / 98.0665, rel=0.01)


def test_a_column_under_a_combined_cap_opens_the_checks_of_that_cap():
    design = {"groups": [{"columns": ["A1"]}, {"columns": ["B1", "B2", "B3", "B4", "B5"]}]}
    assert columns_with(design, "B3") == columns_with(design, "B1+…+B5") == {"B1", "B2", "B3", "B4", "B5"}
    assert columns_with({}, "C1 + D2") == {"C1", "D2"}
    assert columns_with(design, "raft") == {"raft"}


def test_every_drawing_and_table_of_a_raft_is_on_a_page(client, three, read):
    made = results.figures(three, 2)
    listing = client.get(reverse("revision_drawings", args=[three.pk, 2])).content.decode()
    addresses = re.findall(r'href="([^"]+/drawings/\d+/)"', listing)
    assert len(addresses) == len(made.drawings) > 5
    assert all(b"<svg" in client.get(each, {"alone": ""}).content for each in addresses)
    charts = read(client.get(reverse("revision_charts", args=[three.pk, 2])))
    assert all(each.title.text() in charts for each in (*made.plots, *made.tables))


@pytest.mark.parametrize("language", ["en", "id"])
def test_no_page_shows_a_raw_code(client, three, read, language):
    families = "|".join({code.partition(".")[0] for code in CATALOGUE})
    for address in [*every_page(three), reverse("calculators"), reverse("books"), reverse("book", args=["shipped"])]:
        text = read(client.get(address, headers={"Accept-Language": language}))
        assert not re.findall(rf"\b(?:{families})\.[a-z_]+|Message\(|\bNone\b(?! passes)", text), address


def test_markup_in_names_stays_text(client, owner, compared, small_job, read):
    small_job["columns"][0]["name"] = small_job["boreholes"][0]["name"] = MARKUP
    option = {"name": MARKUP, "kind": "footings", "depth_m": 1.5}
    revision = compared(name=MARKUP, client=MARKUP, location=MARKUP, options=[option])
    revisions.sign(owner, revision, checked_by=MARKUP)
    book = books.create(owner, {**books.read(None), "name": MARKUP})
    at_it = reverse("revision_checks", args=[revision.pk, 0], query={"at": MARKUP})
    for address in [*every_page(revision), at_it, reverse("books"), reverse("book", args=[book.pk])]:
        page = client.get(address)
        assert b"<img src=x" not in page.content, address
        assert MARKUP in read(page), address


def test_queries_do_not_grow_with_options_or_revisions(client, owner, compared, three):
    def count(revision):
        counts = []
        for address in every_page(revision)[:13]:
            caches["results"].clear()
            with CaptureQueriesContext(connection) as queries:
                assert client.get(address).status_code == 200
            counts.append(len(queries))
        return counts

    for _ in range(4):
        queue.compare(owner, three.project)
    one = compared()
    queue.compare(owner, one.project)
    assert count(three) == count(one)
    assert max(count(three)) <= 20


@pytest.mark.parametrize(
    "tail",
    ["options/9/", "options/0/checks/99999/", "options/0/drawings/99/", "?job=x", "options/0/?since=x&was=0",
     "documents/doc/en/", "documents/pdf/fr/"],
)  # fmt: skip
def test_an_address_that_names_nothing_is_not_found(client, revision, tail):
    assert client.get(reverse("revision", args=[revision.pk]) + tail).status_code == 404


def test_a_document_shows_its_progress_can_be_cancelled_and_then_downloads(client, revision, read, monkeypatch):
    monkeypatch.setattr(runner, "send", lambda id: None)
    address, back = reverse("revision_document", args=[revision.pk, "dxf", "id"]), every_page(revision)[0]
    waiting = client.post(address, {"back": back}, follow=True)
    assert waiting.request["PATH_INFO"] == back
    assert b"<progress" in waiting.content
    client.post(reverse("job_cancel", args=[waiting.context["job"].pk]))
    assert "has not been made yet" in read(client.get(address, follow=True))

    job = client.post(address, {"back": "//example.com/"}, follow=True).context["job"]
    runner.run(str(job.pk))
    assert f'href="{address}" download data-starts' in client.get(back, {"job": job.pk}).content.decode()
    assert "Pos-jaga-gambar-r1.dxf" in client.get(address)["Content-Disposition"]


def test_a_study_runs_on_request_and_stays_on_its_page(client, revision, read):
    address = reverse("revision_studies", args=[revision.pk])
    assert read(client.get(address)).count("Run the study") == 2
    client.post(reverse("revision_study", args=[revision.pk, "strictness"]))
    text = read(client.get(address))
    assert text.count("Run the study") == 1
    assert "The cheapest design at each limit" in text


def test_a_kept_page_is_not_shown_in_another_language_or_for_another_option(client, three, read):
    for language, heading in (("en", "The options side by side"), ("id", "Ringkasan semua opsi")):
        assert heading in read(client.get(reverse("revision", args=[three.pk]), {"lang": language}))
    piles, raft = (read(client.get(reverse("revision_option", args=[three.pk, at]), {"lang": "en"})) for at in (1, 2))
    assert "Pile in compression" in piles and "Pile in compression" not in raft


def test_conditions_and_the_engineers_word_stand_in_the_answer_for_members_and_client(client, owner, compared, read):
    layer = {"top_m": 0, "bottom_m": 20, "soil": "sand", "unit_weight_kn_m3": 18, "friction_angle_deg": 34}
    fill = {**layer, "bottom_m": 1.2, "soil": "fill"}
    hole = {"name": "BH-1", "water_table_m": None, "layers": [fill, {**layer, "top_m": 1.2, "modulus_kpa": 40000}]}
    revision = compared(boreholes=[hole], decision={"option": "Telapak", "reason": "The crew knows pads"})
    (condition, *_) = results.option(revision, 0).conditions
    revisions.issue(owner, revision)
    for address in (reverse("revision", args=[revision.pk]), links.create(owner, revision).get_absolute_url()):
        text = read(client.get(address, {"lang": "en"}))
        assert all(each in text for each in (condition.text.text()[:25], "Passes on conditions", "The crew knows"))
