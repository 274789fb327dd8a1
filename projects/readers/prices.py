"""A plain table of unit prices. A work goes by its code, or by its name in either language."""

from __future__ import annotations

import re
from typing import Any

from geotech.inputs.prices import Price
from geotech.options.works import WORKS
from geotech.records import say
from geotech.records.messages import LANGUAGES
from projects.readers.headers import IGNORE, Field, Layout
from projects.readers.part import some
from projects.readers.tables.table import Table
from projects.readers.units import LENGTH, MONEY, STRESS, neat, unit_key

_UNITS = {"m1": "m", "bh": "each", "buah": "each", "titik": "each", "ea": "each", "lumpsum": "ls"}
_NOT_PLAIN_RUPIAH = re.compile(r"000|ribu|juta|thousand|million|[$€£]|\b(?:usd|sgd|eur|myr)\b", re.I)
_PRICED_UNITS = {unit for units in WORKS.values() for unit in units}


def read_prices(table: Table) -> None:
    codes = {unit_key(text): code for code in WORKS for text in (code, *map(say("work." + code).text, LANGUAGES))}
    works = [
        codes.get(unit_key(work)) or codes.get(unit_key(text)) or (text or work)[:200]
        for work, text in zip(table.texts("work"), table.texts("item"), strict=True)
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
    found: dict[tuple[Any, ...], dict[str, Any]] = {}
    for row in table.kept():
        if prices[row] is None:
            table.leave_out(row, say("read.left.no_price"), expected=True)
            continue
        unit = _UNITS.get(unit_key(units[row]), unit_key(units[row]))
        price = {"work": works[row], "unit": unit if unit in _PRICED_UNITS else units[row], "price": prices[row]}
        price |= {key: values[row] for key, values in optional.items() if values[row] is not None}
        price = {key: neat(value) if isinstance(value, float) else value for key, value in price.items()}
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
