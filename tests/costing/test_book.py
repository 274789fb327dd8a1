import csv
from collections import defaultdict
from decimal import Decimal

import pytest

from costing.book import default_book, dump_book, parse_book
from costing.pricing import Pricer
from geotech.elements.works import WORKS, Quantity
from geotech.inputs.prices import Price
from geotech.records import InputError

BOOK = default_book()


def edited(section, code, **changes):
    book = dump_book(BOOK)
    next(row for row in book[section] if code in (row.get("code"), row.get("work"))).update(changes)
    return book


def test_a_book_exports_and_imports_whole():
    assert dump_book(parse_book(dump_book(BOOK))) == dump_book(BOOK)


def test_the_shipped_book_prices_every_work():
    assert {rate.work for rate in BOOK.rates} == set(WORKS)
    assert all(BOOK.price_of(rate) > 0 for rate in BOOK.rates)


def test_every_rate_follows_a_basic_price():
    dearer = parse_book(edited("resources", "cement", price=1400))
    assert dearer.price_of("2.2.1.5.1") - BOOK.price_of("2.2.1.5.1") == 267 * 100
    raised = parse_book(edited("resources", "worker", price=110000))
    assert raised.price_of("A.3") - BOOK.price_of("A.3") == (0.5 + 0.5) * 10000  # through two other analyses


def test_rates_rebuilt_from_the_circular_agree_with_ours(outside):
    with outside("ahsp_2026_prices.csv").open(encoding="utf-8") as file:
        prices = {row["nama"].lower(): float(row["harga_rp"]) for row in csv.DictReader(file)}
    ours = [each.code for each in BOOK.analyses if each.basis == "circular"]
    rebuilt = defaultdict(float)
    with outside("ahsp_2026_analyses.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            if row["kode"] in ours:
                rebuilt[row["kode"]] += float(row["koefisien"]) * prices[row["komponen"].lower()]
    assert len(ours) > 20
    assert {code: float(BOOK.price_of(code)) for code in ours} == pytest.approx(rebuilt, abs=0.05)


@pytest.mark.parametrize(
    ("book", "words"),
    [
        (
            edited("analyses", "1.3.1.1", parts=[{"of": "A.3", "coefficient": 1}]),
            "refers to itself: 1.3.1.1 → A.3 → 1.3.1.1",
        ),
        (edited("analyses", "A.1", parts=[{"of": "A.1", "coefficient": 1}]), "refers to itself"),
        (edited("analyses", "A.1", parts=[{"of": "cemen", "coefficient": 1}]), "no price with the code 'cemen'"),
        (edited("rates", "shoring", price=None), "never taken as zero"),
        (edited("rates", "rebar", unit="m3"), "by the kg"),
        (edited("rates", "formwork", analysis="A.1"), "same unit"),
    ],
)
def test_a_broken_book_gets_a_clear_error(book, words):
    with pytest.raises(InputError, match=words):
        parse_book(book)


def concrete(fc):
    return Quantity("concrete", "raft", {"m3": 2}, fc_mpa=fc)


def test_an_options_price_overrides_the_projects_which_overrides_the_books():
    project, own = (
        [Price(work="concrete", unit="m³", price=900, fc_mpa=25)],
        [Price(work="concrete", unit="m3", price=700)],
    )
    assert Pricer(BOOK, project, own)(concrete(25)) == 1400
    assert Pricer(BOOK, project)(concrete(24.9)) == 1800
    other = Pricer(BOOK, project).quote(concrete(30))
    assert (other.origin, other.price) == ("book", Decimal("1086188.00"))  # 1.02 × 1,001,900 + 64,250 of labour


def test_a_grade_that_the_book_lacks_takes_the_next_one_up_or_is_an_error():
    assert Pricer(BOOK, []).quote(concrete(26)).analysis == "2.2.1.6.7"
    with pytest.raises(InputError, match="no price for"):
        Pricer(BOOK, [])(concrete(80))


def test_boring_is_priced_in_whichever_unit_the_price_has():
    boring = Quantity("pile_boring", "pile", {"m": 10, "m3": 0.7}, diameter_m=0.3, variant="hand")
    assert Pricer(BOOK, [Price(work="pile_boring", unit="m3", price=1000)])(boring) == pytest.approx(700)
    assert Pricer(BOOK, [])(boring) == 1_000_000
    assert Pricer(BOOK, []).quote(boring).indicative
