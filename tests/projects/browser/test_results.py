"""The result pages and the calculators in Chromium."""

import json

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from projects import reports
from projects.jobs import queue, runner


@pytest.fixture(autouse=True)
def _quick_reports(monkeypatch):
    monkeypatch.setattr(reports, "report_pdf", lambda *_, **__: b"%PDF")


def test_a_column_opens_its_checks_by_click_and_by_keyboard_and_is_resized(page, revision, audit):
    page.goto(reverse("revision", args=[revision.pk]))
    inspector = page.get_by_role("dialog")
    page.locator(".layer-column [data-subject=B2]").click()
    expect(inspector.get_by_role("heading")).to_have_text("B2")
    inspector.get_by_text("Bearing capacity").first.click()
    expect(inspector.locator(".verdict")).to_contain_text("Passes")
    audit(page)
    page.keyboard.press("Escape")

    page.locator("[data-checks] [tabindex]").focus()
    for key in ("ArrowLeft", "ArrowDown", "Enter"):
        page.keyboard.press(key)
    inspector.get_by_text("Resize A1").click()
    inspector.get_by_label("Size along x").fill("2")
    audit(page)
    page.goto(reverse("revision_option", args=[revision.pk, 0], query={"at": "A1"}))
    expect(page.get_by_label("Size along x")).to_have_value("2")
    page.get_by_label("Size along x").press("Enter")
    expect(page.get_by_role("status").filter(has_text="Since revision 1")).to_contain_text("A1: Size along x 2 m")


def test_documents_asked_for_in_a_row_show_progress_and_all_arrive_once(page, revision, monkeypatch):
    monkeypatch.setattr(runner, "send", lambda id: None)
    page.goto(reverse("revision", args=[revision.pk]))
    arrived = []
    page.on("download", lambda download: arrived.append(download.suggested_filename))
    for language, document in (
        ("Indonesia", "Cost estimate"),
        ("English", "Cost estimate"),
        ("English", "report (PDF)"),
    ):
        page.get_by_role("radio", name=language).check()
        page.locator(".documents").get_by_role("button", name=document).dblclick()
    expect(page.get_by_role("progressbar")).to_have_count(3)
    with page.expect_download(lambda _: len(arrived) == 3):
        for job in queue.pending(revision.project):
            runner.run(str(job.pk))
    assert sorted(arrived) == ["Pos-jaga-RAB-r1.xlsx", "Pos-jaga-cost-estimate-r1.xlsx", "Pos-jaga-report-r1.pdf"]
    assert page.evaluate("location.search") == ""


def test_a_calculator_is_found_and_follows_the_typing(page, audit):
    page.goto(reverse("calculators"))
    page.get_by_role("searchbox").fill("efisiensi kelompok")
    audit(page)
    page.locator(".methods a:visible").click()
    for label in ("Rows", "Piles in a row"):
        page.get_by_label(label).fill("1")
    expect(page.locator(".outputs td.n").first).to_have_text("1")
    audit(page)


def test_a_calculators_pdf_holds_what_was_typed_just_before(page, monkeypatch):
    monkeypatch.setattr("projects.reports.calculator_pdf", lambda method, inputs, *_: json.dumps(inputs).encode())
    page.goto(reverse("calculator", args=["pile.group_efficiency"]))
    page.get_by_label("Rows").fill("7")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download PDF").click()
    assert json.loads(download.value.path().read_text())["rows"] == 7
