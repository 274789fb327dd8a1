"""Price books in the browser."""

import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from projects.jobs import queue
from projects.services import books, catalogue, contents
from projects.services.contents import Change
from projects.services.errors import ClashError
from tests.projects.web.conftest import OpenForm

SMALL_BOOK = {
    "name": "Kecil",
    "year": 2026,
    "resources": [
        {"code": "L", "name": "Pekerja", "unit": "OH", "category": "labour", "price": 100_000, "basis": "circular"},
        {"code": "M", "name": "Mandor", "unit": "OH", "category": "labour", "price": 200_000, "basis": "circular"},
    ],
    "analyses": [
        {
            "code": "G/1",
            "name": "Galian",
            "unit": "m3",
            "basis": "circular",
            "parts": [{"of": "L", "coefficient": 0.75}],
        },
        {"code": "X", "name": "Lain", "unit": "m3", "parts": [{"of": "M", "coefficient": 1}]},
    ],
    "rates": [{"work": "excavation", "unit": "m3", "analysis": "G/1"}],
}


@pytest.fixture
def book(owner):
    return books.create(owner, SMALL_BOOK)


@pytest.fixture
def form(client, book):
    return lambda route, **query: OpenForm(client, reverse(route, args=[book.pk], query=query))


def with_wage(form, text):
    first, *others = form.draft["resources"]
    return [{**first, "price": text}, *others]


def test_a_wage_moves_the_rate_before_it_is_saved_and_is_no_longer_the_regulations(form, book):
    prices = form("book")
    panel = prices.check(resources=with_wage(prices, "120.000"))["panel"]
    assert "Rp90,000 / m³<small>was Rp75,000" in panel
    assert books.read(book)["resources"][0]["price"] == 100_000
    assert prices.save(resources=with_wage(prices, "120.000")).status_code == 200
    saved = [(each["price"], each.get("basis", "quoted")) for each in books.read(book)["resources"]]
    assert saved == [(120_000, "quoted"), (200_000, "circular")]


def test_a_negative_price_is_told_in_its_cell(form):
    prices = form("book")
    refusal = prices.save(resources=with_wage(prices, "-5"))
    assert [each["path"] for each in refusal.json()["errors"]] == [["resources", 0, "price"]]


def test_two_editors_clash_only_on_the_same_part(form, book):
    first, second, details = form("book"), form("book"), form("book_details")
    assert first.save(resources=with_wage(first, "110000")).status_code == 200
    assert details.save(region="Malang").status_code == 200
    assert second.save(resources=with_wage(second, "130000")).status_code == 409
    assert (books.read(book)["region"], books.read(book)["resources"][0]["price"]) == ("Malang", 110_000)


def test_an_analysis_shows_its_arithmetic_and_is_saved(form, book):
    analysis, parts = (
        form("book_analysis", code="G/1"),
        [{"of": "L", "coefficient": "0,5"}, {"of": "M", "coefficient": "0,1"}],
    )
    assert "Unit price: Rp70,000.00" in analysis.check(parts=parts)["panel"]
    analysis.save(parts=parts)
    saved = books.read(book)["analyses"][0]
    assert ([each["coefficient"] for each in saved["parts"]], saved["basis"]) == ([0.5, 0.1], "adapted")


def test_analyses_that_use_each_other_are_refused(form, book):
    assert form("book_analysis", code="X").save(parts=[{"of": "G/1", "coefficient": "1"}]).status_code == 200
    (error,) = form("book_analysis", code="G/1").save(parts=[{"of": "X", "coefficient": "1"}]).json()["errors"]
    assert "G/1 → X → G/1" in error["message"]


def test_an_analysis_is_added_and_deleted_only_when_nothing_uses_it(client, form, book, read):
    form("book_analysis").save(code="N", name="Baru", unit="m2", parts=[{"of": "L", "coefficient": "2"}])
    assert "Baru N Rp200,000.00 / m²" in read(client.get(reverse("book_analyses", args=[book.pk])))
    delete = reverse("book_analysis_delete", args=[book.pk])
    assert "is used by: Excavation" in read(client.post(delete, {"code": "G/1"}, follow=True))
    client.post(delete, {"code": "X"})
    assert [each["code"] for each in books.read(book)["analyses"]] == ["G/1", "N"]


def test_the_shipped_book_is_copied_but_never_changed(client, owner):
    assert OpenForm(client, reverse("book_details", args=["shipped"])).save(name="Mine").status_code == 400
    client.post(reverse("book_copy", args=["shipped"]))
    assert books.read(books.visible(owner).get()) == {**books.read(None), "name": "Indonesia 2026 (copy)"}


def test_an_export_imports_without_loss(client, owner, book):
    exported = client.get(reverse("book_export", args=[book.pk])).content
    client.post(reverse("books"), {"file": SimpleUploadedFile("book.json", exported)})
    assert books.read(books.visible(owner).exclude(pk=book.pk).get()) == books.read(book)


@pytest.mark.parametrize(
    ("content", "told"),
    [(b"{", "line 1"), (json.dumps({**SMALL_BOOK, "year": 12}).encode(), "Year"), (b"[]", "")],
)
def test_a_file_that_is_no_book_is_refused_with_its_place(client, owner, read, content, told):
    page = client.post(reverse("books"), {"file": SimpleUploadedFile("book.json", content)})
    assert page.status_code == 400
    assert told in page.context["errors"][0]
    assert not books.visible(owner).exists()


def test_a_book_in_use_is_not_deleted(client, owner, project, book, read):
    catalogue.use_book(owner, project, book)
    assert "use this price book: Pos jaga" in read(client.post(reverse("book_delete", args=[book.pk]), follow=True))


def test_two_editors_of_different_prices_keep_both_and_a_new_code_is_followed(form, book):
    first, second = form("book"), form("book")
    worker, foreman = first.draft["resources"]
    first.save(resources=[{**worker, "code": "L.01"}, foreman])
    second.save(resources=[{**worker, "price": "110000"}, {**foreman, "price": "210000"}])
    saved = books.read(book)
    assert [(each["code"], each["price"]) for each in saved["resources"]] == [("L.01", 110_000), ("M", 210_000)]
    assert saved["analyses"][0]["parts"][0]["of"] == "L.01"


def test_copies_have_names_of_their_own_and_imports_of_one_name_are_told_apart(owner):
    copy = books.copy(owner, None)
    assert [books.copy(owner, each).name[-8:] for each in (None, copy)] == ["(copy 2)", "(copy 3)"]
    books.create(owner, books.read(copy))
    assert [" · " in title for _, title in books.titles(owner)].count(True) == 2


def test_a_price_that_is_changed_outside_the_form_is_the_firms_too(owner):
    book = books.copy(owner, None)
    data = books.read(book)
    next(each for each in data["rates"] if each.get("basis") == "market")["price"] = 99_000
    for stored in (books.save(owner, book, data), books.create(owner, data)):
        assert "basis" not in next(each for each in books.read(stored)["rates"] if each.get("price") == 99_000)


def test_an_exported_project_carries_its_book_into_any_firm_and_no_book_is_stored_twice(
    client, owner, outsider, project, book
):
    address = reverse("project_export", args=[project.pk])
    assert "price_book" not in client.get(address).json()
    catalogue.use_book(owner, project, book)
    file = client.get(address).content
    client.post(reverse("project_start_from_files"), {"files": SimpleUploadedFile("project.json", file)})
    assert [each.price_book for each in catalogue.visible(owner)] == [book, book]
    theirs = {catalogue.create(outsider, json.loads(file)).price_book for _ in range(2)}
    assert [books.read(each) for each in theirs - {book}] == [books.read(book)]


def test_a_file_that_is_compared_through_the_api_is_priced_from_the_book_that_it_carries(owner, project, monkeypatch):
    monkeypatch.setattr("projects.jobs.runner.send", lambda id: None)
    job = queue.compare_file(owner, {**contents.read(project).file(), "price_book": SMALL_BOOK})
    assert (job.project != project, job.inputs["book"]["name"], job.project.price_book.name) == (True, "Kecil", "Kecil")


def test_a_program_that_puts_back_a_file_is_told_if_its_book_has_changed_since(owner, project, book):
    catalogue.use_book(owner, project, book)
    seen = contents.read(project)
    file, version = seen.exported(), seen.version()
    books.save(owner, book, {**SMALL_BOOK, "region": "Malang"})
    with pytest.raises(ClashError):
        contents.save(owner, project, Change((), {**file, "client": "PT Satu"}, version))
