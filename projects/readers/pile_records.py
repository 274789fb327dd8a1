"""Driving records (kalendering) and static load tests."""

from __future__ import annotations

import re
from statistics import fmean
from typing import Any, get_args

from geotech.inputs.piles import DrivingRecord, Installation, LoadReading, LoadTest, PileShape
from geotech.records import InputError, say, validate
from projects.readers.ground.holes import hole_name
from projects.readers.headers import IGNORE, Field, Layout
from projects.readers.part import named_choices
from projects.readers.tables.table import Numbers, Table
from projects.readers.units import FORCE, LENGTH, neat

_TEN_BLOWS = re.compile(r"\b10 ?x? ?(?:blows|pukulan)|\b(?:ten blows|sepuluh pukulan)", re.I)
_ONE_BLOW = re.compile(r"(?:/|\bper|\btiap|\bone|\b1) ?(?:blow|pukulan)\b", re.I)
_MEAN = re.compile(r"rata|average|mean|\bavg", re.I)
_CHOICE_WORDS = {
    "bored": r"bor|strauss|drilled", "driven": r"driven|pancang|spun|precast|jack",
    "circle": r"circ|round|bulat|lingkaran", "square": r"square|persegi|kotak",
}  # fmt: skip
_DIALS = ("dial_1", "dial_2", "dial_3", "dial_4")

_PILE = Field(
    "pile",
    r"(?:no |nomor |nama |kode |id )?(?:titik )?(?:tiang|titik)(?: pancang| uji)?"
    r"|(?:test )?pile(?: no| id| name| number)?|name|nama|test|id",
)
_LENGTH = Field(
    "length", r"(?:pile |driven |embedded )?length|panjang(?: tiang| tertanam)?|l|kedalaman(?: tiang)?|depth", LENGTH
)


def read_driving_records(table: Table) -> None:
    piles = table.texts("pile" if table.has("pile") else "number")
    sets_mm = table.values("set", per=0.001)
    blows = _blows_per_set(table)
    lengths_m = _or_asked(table, "length", "length_m", (0.5, 150))
    weights_kn = table.values("pile_weight", optional=True)
    rebounds_mm = table.values("rebound", per=0.001, optional=True)
    groups = table.texts("group", carried=True)
    for meaning, values in (("pile", piles), ("set", sets_mm), ("blows", blows), ("length", lengths_m)):
        table.part.stop_to_ask()
        table.require(meaning, values)
    records = []
    for row in table.kept():
        numbers = {"length_m": lengths_m[row], "pile_weight_kn": weights_kn[row]}
        numbers |= {"set_mm": (sets_mm[row] or 0) / (blows[row] or 1), "rebound_mm": rebounds_mm[row]}
        record: dict[str, Any] = {"pile": piles[row], **({"group": groups[row]} if groups[row] else {})}
        record |= {key: neat(value) for key, value in numbers.items() if value is not None}
        if table.is_valid(row, DrivingRecord, record):
            records.append(record)
    table.part.give("driving_records", *records)
    table.part.rows = len(records)
    if records:
        sets = [each["set_mm"] for each in records]
        table.part.totals.append(say("read.total.driving", count=len(sets), least=min(sets), most=max(sets)))


def _blows_per_set(table: Table) -> Numbers:
    """A set that is already for one blow, or the mean of ten, must not be divided again: it would flatter the pile."""
    header = table.header("set").replace("_", " ")
    is_one, is_ten, is_mean = (bool(each.search(header)) for each in (_ONE_BLOW, _TEN_BLOWS, _MEAN))
    if not (is_one or is_mean) and table.has_numbers("blows") and table.span("blows")[1] <= 20:
        return [each or None for each in table.numbers("blows")]
    stated = 1 if is_one and not is_ten else 10 if is_ten and not (is_one or is_mean) else None
    return [table.part.number_for("blows_per_set", say("read.ask.blows"), (1, 100), stated, (1, 10))] * len(table.rows)


def _or_asked(table: Table, meaning: str, key: str, span: tuple[float, float]) -> Numbers:
    """A length from its column, or one answer for the whole table."""
    if any(cell != "" for cell in table.cells(meaning)):
        return table.values(meaning, assumed="m" if meaning == "length" and table.span(meaning)[1] <= 80 else None)
    label = say("read.ask.metres", what=table.layout.by_meaning[meaning].name)
    return [table.part.number_for(key, label, span)] * len(table.rows)


def read_load_tests(table: Table) -> None:
    names = table.texts("pile", carried=True)
    own_name = hole_name(table.part, table.found.point) or "TP-1"
    loads_kn, settlements_mm = table.values("load"), _settlements_mm(table)
    about: dict[str, list[Any]] = {
        "installation": _choice(table, "installation", get_args(Installation), None),
        "shape": _choice(table, "shape", get_args(PileShape), "circle"),
        "size_m": _or_asked(table, "size", "size_m", (0.1, 4)),
        "length_m": _or_asked(table, "length", "length_m", (0.5, 150)),
    }
    table.part.stop_to_ask()
    if table.has(*_DIALS):
        settlements_mm = _from_first_reading(names, loads_kn, settlements_mm)
    table.require("load", loads_kn)
    table.require("settlement", settlements_mm)
    tests: dict[str, dict[str, Any]] = {}
    for row, name in enumerate(names):
        test = tests.setdefault(name or own_name, {"name": name or own_name})
        for key, values in about.items():
            if values[row] is not None:
                test.setdefault(key, neat(values[row]) if key.endswith("_m") else values[row])
        reading = {"load_kn": neat(loads_kn[row] or 0), "settlement_mm": neat(settlements_mm[row] or 0)}
        if row not in table.dropped and table.is_valid(row, LoadReading, reading):
            test.setdefault("curve", []).append(reading)
    for name, test in tests.items():
        try:
            validate(LoadTest, test)
        except InputError as error:
            table.part.refuse_all(error.under(name))
            continue
        table.part.give("load_tests", test)
        table.part.rows += len(test["curve"])
        load, settlement = (max(each[key] for each in test["curve"]) for key in ("load_kn", "settlement_mm"))
        table.part.totals.append(
            say("read.total.load_test", name=name, count=len(test["curve"]), load=load, mm=settlement)
        )


def _settlements_mm(table: Table) -> Numbers:
    """The settlement, or else the mean of the dial gauges. Some sheets write it as negative."""
    meanings = ["settlement"] if table.has("settlement") else list(filter(table.has, _DIALS))
    least, most = table.span(*meanings)
    sign = -1 if least < most <= 0 else 1
    rows = zip(*(table.values(each, per=0.001) for each in meanings), strict=True)
    return [None if None in row else sign * fmean(each or 0 for each in row) for row in rows]


def _from_first_reading(names: list[str], loads_kn: Numbers, dials_mm: Numbers) -> Numbers:
    """Dial gauges are seldom set to zero, and may run either way. Settlement counts from the reading with no load."""
    starts: dict[str, float] = {}
    for name, load_kn, dial_mm in zip(names, loads_kn, dials_mm, strict=True):
        if dial_mm is not None:
            starts.setdefault(name, dial_mm if load_kn == 0 else 0)
    return [None if each is None else abs(each - starts[name]) for name, each in zip(names, dials_mm, strict=True)]


def _choice(table: Table, meaning: str, choices: tuple[str, ...], usual: str | None) -> list[str | None]:
    texts = [text.lower() for text in table.texts(meaning)]
    found = [next((each for each in choices if re.search(_CHOICE_WORDS[each], text)), None) for text in texts]
    if any(found):
        return found
    answer = table.part.choose(
        meaning, say("read.field." + meaning), named_choices(choices), None if any(texts) else usual
    )
    return [answer] * len(texts)


DRIVING_RECORDS = Layout(
    "driving_records",
    (
        Field("pile_weight", r"(?:pile )?weight|berat(?: tiang)?|wp", FORCE, "weight"),
        Field("set", r"(?:final )?set(?: akhir)?|s|penetra(?:si|tion)(?: akhir)?|kalendering", LENGTH, loose="set"),
        Field("rebound", r"(?:elastic )?rebound|pantulan|k|c", LENGTH, loose="rebound"),
        _PILE,
        _LENGTH,
        Field("group", r"group|kelompok|grup|abutment|pile cap|poer"),
        Field("blows", r"blows(?: per set)?|(?:jumlah )?pukulan"),
        Field("number", r"no|nomor"),
        Field(IGNORE, r"date|tanggal|remarks?|keterangan"),
    ),
    ("pile number", "set"),
)

LOAD_TESTS = Layout(
    "load_tests",
    (
        Field("load", r"(?:applied |test |axial )?load|beban(?: uji| aksial)?|p|q", FORCE),
        Field(
            "settlement",
            r"(?:(?:head|pile|average|mean|total) )*(?:settlement|displacement|movement)"
            r"|penurunan(?: rata rata| total)?|average|rata rata|s",
            LENGTH,
        ),
        *(
            Field(
                dial,
                rf"dial(?: gauge)? ?(?:{n}|{'abcd'[n - 1]})",
                LENGTH,
                "settlement",
                label=say("read.field.dial", n=n),
            )
            for n, dial in enumerate(_DIALS, 1)
        ),
        _PILE,
        Field("installation", r"installation|pemasangan|pile type|jenis tiang"),
        Field("shape", r"shape|bentuk"),
        Field("size", r"(?:pile )?(?:size|diameter)|dia|d|ukuran(?: tiang)?", LENGTH),
        _LENGTH,
        Field(IGNORE, r"no|nomor|time|waktu|jam|cycle|siklus|step|tahap|date|tanggal|%"),
    ),
    ("load", "settlement dial_1"),
)
