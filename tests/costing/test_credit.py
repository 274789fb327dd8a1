"""Whose a price is, whether it is likely, and which book a project is priced from."""

import pytest

from costing.book import default_book, dump_book, parse_book
from costing.comparison import compare
from costing.credit import book_for, credited
from costing.unlikely import unlikely_in_book, unlikely_prices
from geotech.project import parse_project
from geotech.records import InputError
from tests.projects.conftest import SMALL_JOB


def edited(part, key, **changes):
    data = {**dump_book(default_book()), "name": "Kami"}
    next(row for row in data[part] if key in (row.get("code"), row.get("work"))).update(changes)
    return parse_book(data)


def source(book, work):
    return book.source_of(next(rate for rate in book.rates if rate.work == work)).text()


@pytest.mark.parametrize("work", ["pile_casing", "pile_supply"])
def test_a_changed_price_is_cited_to_neither_the_circular_nor_a_seller(work):
    book = credited(edited("rates", work, price=77_000))
    assert source(book, work) == "Price book Kami" != source(default_book(), work)
    assert sum(each.basis == "quoted" for each in book.rates if not each.analysis) == 1


def test_an_analysis_at_the_firms_own_wage_says_so():
    book = credited(edited("resources", "worker", price=130_000))
    assert source(book, "formwork") == (
        "Coefficients of SE Bina Konstruksi 47/SE/Dk/2026, 2.2.1.3.1, at the prices of Kami"
    )


def test_an_assumed_price_is_the_firms_once_it_is_edited():
    book = credited(edited("rates", "shoring", price=500_000), earlier=default_book())
    assert not book.is_indicative(next(rate for rate in book.rates if rate.work == "shoring"))


def test_a_book_from_another_regulation_keeps_its_credit():
    book = parse_book({**dump_book(edited("resources", "worker", price=130_000)), "source": "Pergub 2027"})
    assert credited(book).entries["worker"].basis == "circular"


@pytest.mark.parametrize(
    ("work", "unit", "price", "is_queried"),
    [
        ("concrete", "m3", 1.25, True),
        ("concrete", "m3", 0, True),
        ("concrete", "m3", 2_400_000, False),
        ("rebar", "kg", 14_500_000, True),
        ("rebar", "kg", 14_500, False),
        ("pile_boring", "m3", 350, True),
        ("spoil", "m3", 0, False),
    ],
)
def test_a_price_far_from_the_usual_is_queried(work, unit, price, is_queried):
    option = {"name": "Rakit", "kind": "raft", "prices": [{"work": work, "unit": unit, "price": price}]}
    found = unlikely_prices(parse_project({"options": [option]}))
    assert [each.place for each in found] == ["options[0].prices[0].price"] * is_queried


def test_the_shipped_prices_are_likely_and_one_slip_in_a_book_is_named_once(example):
    assert unlikely_in_book(default_book()) == unlikely_prices(parse_project(example("gkb"))) == []
    (found,) = unlikely_in_book(edited("resources", "mix_25", price=1.25))
    assert "Rp1.25 per m³" in found.message.text()


def test_a_project_is_priced_from_the_book_that_it_carries_and_is_warned_of_its_slips():
    book = edited("resources", "mix_25", price=1.25)
    result = compare(parse_project({**SMALL_JOB, "price_book": dump_book(book)}))
    assert (result.price_book["name"], "price_book" in result.project) == ("Kami", False)
    assert "prices.unlikely" in [each.code for each in result.warnings]


def test_a_book_that_is_given_overrules_the_carried_one_whose_faults_have_their_place():
    project = parse_project({"price_book": {"name": "Kami", "year": 12}})
    assert book_for(project, default_book()).name == default_book().name
    with pytest.raises(InputError, match=r"price_book\.year"):
        book_for(project)
