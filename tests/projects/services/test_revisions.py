from dataclasses import replace
from itertools import product
from typing import get_args

import pytest
from django.http import Http404
from django.utils import timezone

from costing.comparison import compare
from geotech.project import parse_project
from geotech.records.messages import LANGUAGES
from projects import reports
from projects.jobs import queue
from projects.models import ClientLink, Document, Revision, WordTemplate
from projects.services import books, catalogue, contents, differences, documents, firms, links, results, revisions
from projects.services.contents import END, LEFT_OUT, Change
from projects.services.errors import ClashError, RefusedError
from projects.units import UnitsKey


@pytest.fixture(autouse=True)
def quick_reports(monkeypatch):
    """A report that is its own letterhead, in place of one that takes seconds."""
    monkeypatch.setattr(reports, "report_pdf", lambda comparison, language, head, *_, **__: repr(head).encode())


def again(user, project):
    return revisions.get(user, queue.compare(user, project).revision_id)


def report(user, revision):
    revision = revisions.get(user, revision.pk)
    queue.document(user, revision, "pdf", "en")
    return bytes(documents.stored(revision, "pdf", "en").content).decode()


def dearer(book):
    return {**book, "resources": [{**each, "price": 2 * each["price"]} for each in book["resources"]]}


def test_the_pieces_of_a_stored_result_are_those_of_the_engines_own(revision, small_job):
    expected = compare(parse_project(small_job))
    option, stored = expected.options[0], results.option(revision, 0)
    assert [replace(each, steps=[]) for each in option.checks] == stored.checks
    assert (stored.total_cost, stored.design) == (option.total_cost, option.design)
    last = len(option.checks) - 1
    assert [each.steps[-1].result for each in results.checks(revision, 0, [last, 0])] == [
        option.checks[index].steps[-1].result for index in (last, 0)
    ]
    brief = results.overview(revision).options[0].checks
    assert {each.id: each.utilisation for each in brief} == {
        each.id: max(other.utilisation for other in option.checks if other.id == each.id) for each in option.checks
    }
    assert results.plan(revision, 0).id == "plan"
    assert results.whole(revision).verdict == expected.verdict
    for missing in (lambda: results.option(revision, 1), lambda: results.checks(revision, 0, [last + 1])):
        with pytest.raises(Http404):
            missing()


def test_the_overview_names_every_subject_that_fails(owner, project):
    pads = results.option(again(owner, project), 0).design
    heavier = [Change(("columns", index, "loads", "dead", "p_kn"), 3000 + index) for index in range(4)]
    contents.save(owner, project, Change(("options", 0), pads), *heavier)
    failing = {each.subject for each in results.overview(again(owner, project)).options[0].checks if not each.passes}
    assert failing >= {"A1", "A2", "B1", "B2"}


def test_a_revision_cannot_be_saved_over(revision):
    with pytest.raises(TypeError):
        revision.save()


def test_a_revision_is_stale_while_its_inputs_differ(owner, project, revision):
    def stale():
        return revisions.is_stale(revisions.get(owner, revision.pk))

    assert not stale()
    contents.save(owner, project, Change(("limits",), {"settlement_mm": 20}))
    assert stale()
    contents.save(owner, project, Change(("limits",), LEFT_OUT))
    assert not stale()
    catalogue.use_book(owner, project, books.create(owner, dearer(books.read(None))))
    assert stale()


def test_a_revision_keeps_its_prices_when_the_book_changes_or_goes(owner, project):
    book = books.copy(owner, None)
    catalogue.use_book(owner, project, book)
    first, prices = again(owner, project), books.read(book)
    books.save(owner, book, dearer(prices), book.version)
    second = again(owner, project)
    assert second.outcome["options"][0]["total_cost"] > 1.5 * first.outcome["options"][0]["total_cost"]
    with pytest.raises(RefusedError, match="Pos jaga"):
        books.delete(owner, book)
    catalogue.use_book(owner, project, None)
    books.delete(owner, book)
    assert results.price_book(first) == prices


def test_a_price_book_comes_back_whole_and_shows_a_clash(owner, engineer):
    shipped = books.read(None)
    book = books.create(owner, shipped)
    assert books.read(books.get(engineer, book.pk)) == shipped
    seen = book.version
    books.save(owner, book, {**shipped, "name": "First"}, seen)
    with pytest.raises(ClashError):
        books.save(engineer, book, {**shipped, "name": "Second"}, seen)
    assert books.read(book)["name"] == "First"


def test_differences_match_items_by_name_and_not_by_place(owner, project, revision):
    contents.save(
        owner,
        project,
        Change(("columns", 3, "loads", "dead", "p_kn"), 900),
        Change(("columns", 0), LEFT_OUT),
        Change(("prices", END), {"work": "formwork", "unit": "m2", "price": 1000}),
        Change(("limits", "fs_bearing"), 2.5),
    )
    found = differences.between(revision, again(owner, project))
    assert {("/".join(each.path), each.change) for each in found.inputs} == {
        ("columns/A1", "removed"),
        ("columns/B2/loads/dead/p_kn", "changed"),
        ("prices/formwork", "added"),
        ("limits/fs_bearing", "added"),
    }
    assert ["options", "Telapak", "total_cost"] in [each.path for each in found.outcome]
    assert (found.price_book, found.complete) == ([], True)


def test_a_draft_follows_the_firm_and_an_issued_document_never_changes(owner, viewer, revision, monkeypatch):
    assert "issued=False" in report(viewer, revision)
    revisions.sign(owner, revision, checked_by="Checker")
    assert "Checker" in report(viewer, revision)
    queue.issue(owner, revision)
    issued = report(viewer, revision)
    assert "issued=True" in issued
    firms.rename(owner, "Renamed")
    monkeypatch.setattr(reports, "report_pdf", lambda *_, **__: b"a later release")
    assert report(viewer, revision) == issued
    assert documents.letterhead(revisions.get(owner, revision.pk)).firm == "Konsultan Contoh"
    for change in (lambda: revisions.sign(owner, revision, checked_by=""), lambda: queue.issue(owner, revision)):
        with pytest.raises(RefusedError, match="is issued"):
            change()
    assert Revision.objects.get().checked_by == "Checker"


def test_a_link_needs_an_issued_revision_and_can_expire_and_be_revoked(owner, revision):
    with pytest.raises(RefusedError, match="still a draft"):
        links.create(owner, revision)
    queue.issue(owner, revision)
    expiring, revoked, lasting = (links.create(owner, revision, days=days) for days in (1, 30, None))
    assert links.follow(expiring.secret).revision == revision
    ClientLink.objects.filter(pk=expiring.pk).update(expires_at=timezone.now())
    links.revoke(owner, revoked.pk)
    for secret in (expiring.secret, revoked.secret, lasting.secret[:-1], "\0"):
        with pytest.raises(Http404):
            links.follow(secret)
    assert links.follow(lasting.secret).is_live
    assert len(lasting.secret) >= 43


def test_a_draft_follows_the_firms_template_and_an_issued_revision_keeps_its_own(owner, project, revision, monkeypatch):
    monkeypatch.setattr(firms, "clean_template", lambda data: data)
    monkeypatch.setattr(reports, "report_docx", lambda comparison, language, head, *_, **__: head.template)

    def made_on(revision):
        revision = revisions.get(owner, revision.pk)
        queue.document(owner, revision, "docx", "id")
        return bytes(documents.stored(revision, "docx", "id").content)

    firms.set_template(owner, ("Kop lama.dotx", b"first"))
    assert made_on(revision) == b"first"
    firms.set_template(owner, ("Kop.docx", b"second"))
    assert made_on(revision) == b"second"
    revisions.issue(owner, revisions.get(owner, revision.pk))
    firms.set_template(owner, None)
    assert (made_on(revision), made_on(again(owner, project))) == (b"second", b"")
    assert [each.name for each in WordTemplate.objects.all()] == ["Kop.docx"]


def test_no_two_files_of_a_revision_have_the_same_name(revision):
    every = product(documents.OFFERED, LANGUAGES, get_args(UnitsKey))
    files = [Document(revision=revision, kind=kind, language=language, units=units) for kind, language, units in every]
    assert len({documents.file_name(each).lower() for each in files}) == len(files)
