"""Revisions, what changed between them, issuing, and the client's link."""

import re
from datetime import timedelta

import pytest
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from projects import reports
from projects.jobs import queue
from projects.models import Revision
from projects.services import books, catalogue, contents, firms, links, revisions, studies
from projects.services.contents import END, Change


@pytest.fixture(autouse=True)
def _quick_reports(monkeypatch):
    monkeypatch.setattr(reports, "report_pdf", lambda comparison, language, *_, **__: f"%PDF {language}".encode())


@pytest.fixture
def link(owner, revision):
    queue.issue(owner, revision)
    return links.create(owner, revision)


def test_listing_one_option_where_every_kind_was_tried_is_a_change(client, owner, compared, read):
    project = compared(options=[]).project
    contents.save(owner, project, Change(("options",), [{"name": "Telapak", "kind": "footings"}]))
    queue.compare(owner, project)
    assert "Options compared every kind Telapak" in read(client.get(reverse("changes", args=[project.pk])))


def test_changes_are_told_in_words_and_units(client, owner, revision, read):
    project, book = revision.project, books.copy(owner, None)
    data = books.read(book)
    data["resources"][0]["price"] = 123_000
    catalogue.use_book(owner, project, books.save(owner, book, data))
    contents.save(
        owner,
        project,
        Change(("columns", 0, "loads", "dead", "p_kn"), 400),
        Change(("columns", END), {"name": "C1", "x_m": 8, "y_m": 0, "loads": {"dead": {"p_kn": 90}}}),
        Change(("boreholes", 0, "water_table_m"), 3),
        Change(("boreholes", 0, "layers", 0, "soil"), "gravel"),
        Change(("options", 0, "depth_m"), [1, 2]),
    )
    queue.compare(owner, project)
    text = read(client.get(reverse("changes", args=[project.pk])))
    assert "Columns › A1 › Loads › dead › P 150 kN 400 kN" in text
    assert "Columns › C1 added – X 8 m; Y 0 m; Loads dead P 90 kN" in text
    assert "Water table None was met 3 m" in text
    assert "Layers › 0 m › Soil sand gravel" in text
    assert "Telapak › Depth 1.5 m 1; 2 m" in text
    assert "Basic price Rp100,000 Rp123,000" in text
    after, before = (each.outcome["options"][0]["total_cost"] for each in project.revisions.all())
    assert f"Rp{after:,.0f} +Rp{after - before:,.0f}" in text
    assert not re.findall(r"[a-z]_[a-z]", text)


def test_issuing_signs_and_is_written_in_the_history(client, revision, read):
    address = reverse("revision_share", args=[revision.pk])
    client.post(address, {"checked_by": "Checker", "issue": "yes"})
    assert "is issued and cannot change" in read(client.post(address, {"checked_by": "Another"}))
    history = read(client.get(reverse("revisions", args=[revision.project_id])))
    assert "Revision 1 Issued" in history
    assert "Owner issued revision 1, prepared by Owner, checked by Checker" in history


def test_a_refused_name_stays_as_typed_and_nothing_is_issued(client, revision):
    page = client.post(reverse("revision_share", args=[revision.pk]), {"checked_by": "x" * 201, "issue": "yes"})
    assert page.status_code == 400
    assert b"x" * 201 in page.content
    revision.refresh_from_db()
    assert revision.issued_at is None


def test_a_draft_has_no_link(client, revision, read):
    assert "Issue it before sharing" in read(client.post(reverse("create_link", args=[revision.pk]), follow=True))
    assert not revision.links.exists()


def test_a_link_that_no_client_could_reach_is_warned_of(client, link, settings):
    settings.ALLOWED_HOSTS = ["testserver", "127.0.0.1"]
    address = reverse("revision_share", args=[link.revision_id])
    assert "only on this computer" in client.get(address, headers={"Host": "127.0.0.1:8000"}).text
    assert "only on this computer" not in client.get(address).text


def test_a_link_is_made_with_its_language_and_life(client, link):
    page = client.post(
        reverse("create_link", args=[link.revision_id]), {"language": "en", "days": "never"}, follow=True
    )
    made = link.revision.links.exclude(pk=link.pk).get()
    assert (made.language, made.expires_at) == ("en", None)
    assert f"http://testserver/c/{made.secret}/".encode() in page.content


def test_the_client_sees_the_issued_revision_and_no_way_to_anything_else(owner, link, read):
    contents.save(owner, link.revision.project, Change(("name",), "Nama baru"))
    firms.rename(owner, "Firma baru")
    stranger = Client(headers={"Accept-Language": "en"})
    page = stranger.get(link.get_absolute_url())
    assert "Konsultan Contoh t, kg/cm² English Laporan pemilihan fondasi Pos jaga" in read(page)
    assert " baru" not in read(page)
    report = f"/c/{link.secret}/report/?lang=id"
    offered = {"#main", "?lang=en", "?lang=id&amp;units=t", report}
    assert set(re.findall(r'<a [^>]*href="([^"]*)"', page.content.decode())) == offered
    assert b"<form" not in page.content
    assert (page["Referrer-Policy"], page["Cache-Control"]) == ("no-referrer", "no-store")
    assert not page.cookies
    assert stranger.get(report).content == b"%PDF id"
    assert "Recommendation" in read(stranger.get(link.get_absolute_url(), {"lang": "en"}))


def test_a_report_that_is_not_yet_made_is_made_for_the_client(link):
    link.revision.documents.all().delete()
    assert Client().get(reverse("client_report", args=[link.secret]), {"lang": "en"}).content == b"%PDF en"


def test_revoked_expired_and_unknown_links_all_look_alike(client, owner, link, read):
    expired = links.create(owner, link.revision)
    type(link).objects.filter(pk=expired.pk).update(expires_at=timezone.now() - timedelta(seconds=1))
    client.post(reverse("revoke_link", args=[link.pk]))
    secrets = (link.secret, expired.secret, "unknown")
    pages = [Client().get(reverse(name, args=[each])) for each in secrets for name in ("client", "client_report")]
    assert {each.status_code for each in pages} == {404}
    assert len(set(map(read, pages))) == 1
    assert link.secret not in client.get(reverse("revision_share", args=[link.revision_id])).content.decode()


def test_two_people_sign_from_stale_pages_and_nobody_issues_names_unseen(client, colleague, revision, click, read):
    address = reverse("revision_share", args=[revision.pk])
    mine, theirs = (click(each, address, address) for each in (client, colleague))
    theirs(checked_by="Ibu Sari")
    mine(approved_by="Pak Budi")
    assert "set “Checked by” to Ibu Sari" in read(mine(checked_by="Pak Joko"))
    assert "set “Approved by” to Pak Budi" in read(theirs(checked_by="Ibu Sari", issue="yes"))
    revision.refresh_from_db()
    assert (revision.checked_by, revision.approved_by, revision.issued_at) == ("Ibu Sari", "Pak Budi", None)


def test_a_revision_with_no_signature_and_nothing_passing_is_issued_only_after_a_word(client, compared, click, read):
    revision = compared(options=[{"name": "Kecil", "kind": "footings", "depth_m": 1, "size_m": 0.5}])
    address = reverse("revision_share", args=[revision.pk])
    assert "recommends nothing. Save the names Issue revision 1 all the same" in read(client.get(address))
    assert "Nobody is named" in read(click(client, address, address)(prepared_by="", issue="yes"))
    assert not Revision.objects.get().issued_at
    click(client, address, address)(issue="yes")
    assert Revision.objects.get().issued_at


def test_a_study_that_is_pending_at_the_issue_is_named_before_it_and_in_the_report(
    client, owner, revision, click, read, monkeypatch
):
    monkeypatch.setattr("projects.jobs.runner.send", lambda id: None)
    address = reverse("revision_share", args=[revision.pk])
    issue = click(client, address, address, issue="yes")
    queue.study(owner, revision, "strictness")
    assert "It has not been issued" in read(issue())
    assert "left out of its documents: Cost of a stricter limit" in read(click(client, address, address)(issue="yes"))
    (section,) = studies.sections(Revision.objects.get())
    assert "had not finished when the revision was issued" in section.messages[0].text()


def test_a_clients_link_tells_of_a_later_issue_and_once_dead_leads_to_no_page_of_the_firms(owner, link, read):
    address = f"{link.get_absolute_url()}?lang=en"
    later = revisions.get(owner, queue.compare(owner, link.revision.project).revision_id)
    assert "not the latest" not in read(Client().get(address))
    queue.issue(owner, later)
    assert "This is not the latest revision: revision 2 was issued" in read(Client().get(address))
    links.revoke(owner, link.pk)
    assert re.findall(r'<a[^>]* href="(/[^"]*)"', Client().get(address).text) == []


def test_documents_and_the_clients_link_follow_the_units_of_whoever_asks(client, owner, three, monkeypatch):
    monkeypatch.setattr(reports, "report_pdf", lambda *_, units, **__: units.label.encode())
    revisions.issue(owner, three)
    client.post(reverse("units"), {"force": "t", "pressure": "kg/cm²", "grade": "K", "back": "/"})
    form, headers = {"kind": "pdf", "language": "id"}, {"Accept": "application/json"}
    asked = client.post(reverse("revision_ask_document", args=[three.pk]), form, headers=headers).json()
    made = client.get(asked["download"])
    assert made.text == "t, kg/cm², K" and "laporan-r1-t.pdf" in made["Content-Disposition"]

    client.post(reverse("create_link", args=[three.pk]))
    report = reverse("client_report", args=[three.links.get().secret])
    assert (client.get(report).text, client.get(report, {"units": "si"}).text) == ("t, kg/cm², K", "kN, kPa, f'c")
