"""A plain table of unit prices. A work goes by its code, its name in either language, or ordinary words."""

from __future__ import annotations

import re
from typing import Any

from geotech.elements.works import WORKS
from geotech.inputs.prices import Price
from geotech.records import say
from geotech.records.messages import LANGUAGES
from projects.readers.headers import IGNORE, Field, Layout
from projects.readers.part import SKIP, named_choices, some
from projects.readers.tables.table import Table
from projects.readers.units import LENGTH, MONEY, STRESS, neat, unit_key
from projects.readers.work_names import grade_mpa, match_work, pile_size_m, unit_and_count

MOST_OFFERED = 60
"""In a longer list, only the items that might be works of ours can be given one."""
FARTHEST = 4
"""A price this many times above or below all of the shipped book's for its work is doubted."""

_NOT_PLAIN_RUPIAH = re.compile(r"000|ribu|juta|thousand|million|[$€£]|\b(?:usd|sgd|eur|myr)\b", re.I)
_PRICED_UNITS = {unit for units in WORKS.values() for unit in units}


def read_prices(table: Table) -> None:
    codes = {unit_key(text): code for code in WORKS for text in (code, *map(say("work." + code).text, LANGUAGES))}
    texts = [text or work for work, text in zip(table.texts("work"), table.texts("item"), strict=True)]
    works = [
        codes.get(unit_key(work)) or codes.get(unit_key(text)) or text[:200]
        for work, text in zip(table.texts("work"), texts, strict=True)
    ]
    if not table.stated_unit("price") and not _NOT_PLAIN_RUPIAH.search(table.header("price")):
        table.titles.append("Units: Rp")
    prices, units = table.values("price"), table.texts("unit")
    optional: dict[str, list[Any]] = {
        "fc_mpa": table.values("fc", assumed="MPa" if table.span("fc")[1] <= 90 else None, per=1000),
        "fy_mpa": table.values("fy", assumed="MPa" if table.span("fy")[1] <= 700 else None, per=1000),
        "diameter_m": table.values("size", assumed="m" if table.span("size")[1] <= 3 else None),
        "source": [text[:500] or None for text in table.texts("source")],
        "date": [re.sub(r" 00:00:00$", "", text)[:500] or None for text in table.texts("date")],
    }
    table.part.stop_to_ask()
    table.pass_over((row for row in table.kept() if prices[row] is None), say("read.left.no_price"))
    items: dict[int, dict[str, Any]] = {}
    for row in table.kept():
        unit, count = unit_and_count(units[row])
        unit, count = (unit, count) if unit in _PRICED_UNITS else (units[row], 1)
        item = {"work": works[row], "unit": unit, "price": (prices[row] or 0) / count}
        item |= {key: values[row] for key, values in optional.items() if values[row] is not None}
        items[row] = {key: neat(value) if isinstance(value, float) else value for key, value in item.items()}
    _name_works(table, {row: item for row, item in items.items() if item["work"] not in WORKS}, items)
    table.part.stop_to_ask()
    found: dict[tuple[Any, ...], dict[str, Any]] = {}
    for row, price in items.items():
        if table.is_valid(row, Price, price) and found.setdefault(price_key(price), price) is not price:
            table.part.leave_out(table.lines[row], works[row], say("read.left.repeated_price"))
    table.part.give("prices", *found.values())
    table.part.rows = len(found)
    table.part.totals.append(
        say("read.total.prices", count=len(found), sum=sum(each["price"] for each in found.values()))
    )
    if unpriced := [work for work, price, unit in zip(works, prices, units, strict=True) if unit and price is None]:
        table.part.warn(say("read.no_price", names=some(unpriced)))
    if unknown := [each["work"] for each in found.values() if each["work"] not in WORKS]:
        table.part.warn(say("read.unknown_works", count=len(unknown), names=some(unknown)))


def _name_works(table: Table, worded: dict[int, dict[str, Any]], every: dict[int, dict[str, Any]]) -> None:
    """Gives the items in ordinary words their works. Of several for one work, the one for foundations is taken."""
    found = ((row, match_work(item["work"])) for row, item in worded.items())
    matches = {row: match for row, match in found if match and worded[row]["unit"] in WORKS[match.work]}
    named = {row: _as_work(worded[row], match.work) for row, match in matches.items()}
    coded = {price_key(item) for row, item in every.items() if row not in worded}
    used = []
    rivals: dict[tuple[Any, ...], list[int]] = {}
    for row, item in named.items():
        rivals.setdefault(price_key(item), []).append(row)
    for row, item in worded.items():
        stated: str | None = SKIP
        if match := matches.get(row):
            ranks = {other: (matches[other].is_sure, matches[other].fit) for other in rivals[price_key(named[row])]}
            best = [other for other in ranks if ranks[other] == max(ranks.values())]
            is_sure = match.is_sure and len({named[other]["price"] for other in best}) == 1 and _is_likely(named[row])
            stated = SKIP if row not in best or price_key(named[row]) in coded else match.work if is_sure else None
        elif item["unit"] not in _PRICED_UNITS or len(worded) > MOST_OFFERED:
            continue
        works = [work for work in WORKS if item["unit"] in WORKS[work]]
        works.sort(key=lambda work: not match or work != match.work)
        label = say("read.ask.work", text=item["work"], price=item["price"], unit=item["unit"])
        choices = {**named_choices(works, "work."), SKIP: say("read.choice.skip")}
        work = table.part.choose(f"work.{table.lines[row]}", label, choices, stated)
        if work and work != SKIP:
            used.append(say("read.matched:one", text=item["work"], work=say("work." + work)))
            item |= _as_work(item, work)
    if used:
        table.part.warn(say("read.matched", matches=used))


def _as_work(item: dict[str, Any], work: str) -> dict[str, Any]:
    """With the grade or the size that its words give. Its words are kept as its source."""
    text = item["work"]
    told = {
        "fc_mpa": grade_mpa(text) if work in ("concrete", "pile_concrete") else None,
        "diameter_m": pile_size_m(text) if work.startswith("pile_") else None,
        "source": text,
    }
    return {**item, "work": work} | {key: value for key, value in told.items() if value and key not in item}


def _is_likely(item: dict[str, Any]) -> bool:
    from costing.book import default_book  # Loaded here: few files need it.

    book = default_book()
    rates = [rate for rate in book.rates if (rate.work, rate.unit) == (item["work"], item["unit"])]
    usual = [float(book.price_of(rate)) for rate in rates]
    return not usual or min(usual) / FARTHEST <= item["price"] <= max(usual) * FARTHEST


def price_key(price: dict[str, Any]) -> tuple[Any, ...]:
    """Two prices with one key are for the same thing."""
    return tuple(price.get(key) for key in ("work", "unit", "fc_mpa", "fy_mpa", "diameter_m"))


PRICES = Layout(
    "prices",
    (
        Field("work", r"work(?: code)?|code|kode(?: pekerjaan)?"),
        Field("price", r"(?:unit )?(?:price|rate|cost)|harga(?: sat(?:uan)?)?|hsp", MONEY),
        Field("item", r"(?:uraian|jenis|nama|item)(?: pekerjaan)?|pekerjaan|description|name"),
        Field("unit", r"units?|sat(?:uan)?|uom"),
        Field("fc", r"f ?c|mutu beton", STRESS),
        Field("fy", r"f ?y|mutu baja", STRESS, label=say("read.field.fy_steel")),
        Field("size", r"diameter|dia|pile size|ukuran tiang", LENGTH),
        Field("source", r"source|sumber|supplier|pemasok"),
        Field("date", r"date|tanggal"),
        Field(IGNORE, r"no|nomor|vol(?:ume)?|quantity|qty|jumlah(?: harga)?|amount|total"),
    ),
    ("work item", "price", "unit"),
    strict=True,
)
