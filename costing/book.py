"""A price book: basic prices, AHSP analyses built from them, and the rate of each work."""

from __future__ import annotations

import json
from decimal import Decimal
from functools import cache, cached_property
from importlib.resources import files
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from costing import words as words
from costing.money import exact, rounded
from geotech.elements.works import unit_for, usual_unit
from geotech.inputs.prices import PRICE, ForConcrete, ForPile, ForSteel, Unit, Work
from geotech.records import InputError, Label, Line, Message, Model, Name, Within, say, validate
from geotech.records.validation import nearest

MOST_ROWS = 5_000
DEEPEST_ANALYSIS = 20

Basis = Annotated[
    Literal["quoted", "circular", "adapted", "market", "assumed"],
    Label(
        "Basis",
        "Dasar",
        "Market and assumed figures are marked indicative.",
        "Harga pasar dan asumsi ditandai indikatif.",
    ),
]
Code = Annotated[Name, Label("Code", "Kode", "Unique in the book.", "Unik dalam buku harga.")]
Title = Annotated[Name, Label("Name", "Uraian", "In Indonesian.", "Dalam bahasa Indonesia.")]
EnglishTitle = Annotated[Line, Label("English name", "Uraian Inggris", "If it differs.", "Jika berbeda.", True)]
AnyUnit = Annotated[Name, Label("Unit", "Satuan", "Such as OH, kg or m3.", "Misalnya OH, kg atau m3.")]
INDICATIVE = ("market", "assumed")
_WITH_OWN_PARTS = {"circular": "circular:own", "adapted": "adapted:own", "market": "quoted"}


class Entry(Model):
    code: Code
    name: Title
    name_en: EnglishTitle = ""
    unit: AnyUnit
    basis: Basis = "quoted"

    def title(self, language: str) -> str:
        return self.name_en or self.name if language == "en" else self.name


class Resource(Entry):
    category: Annotated[
        Literal["labour", "material", "plant"], Label("Category", "Kategori", "Of cost.", "Jenis biaya.")
    ]
    price: Annotated[float, PRICE, Label("Basic price", "Harga dasar", "Rupiah for one unit.", "Rupiah per satuan.")]


class Part(Model):
    of: Annotated[
        Name, Label("Uses", "Memakai", "A basic price's or analysis's code.", "Kode harga dasar atau analisa.")
    ]
    coefficient: Annotated[
        float, Within(1e-9, 1e6), Label("Coefficient", "Koefisien", "In that item's unit.", "Dalam satuan butir itu.")
    ]


class Analysis(Entry):
    parts: Annotated[list[Part], Field(min_length=1, max_length=100), Label("Parts", "Komponen")]


class Rate(Model):
    """A lump `price` or an `analysis`. A grade or pile size is the largest that the rate serves."""

    work: Work
    unit: Unit
    variant: Annotated[
        Line, Label("Plant or type", "Alat atau tipe", "Such as hand or spun.", "Misalnya hand atau spun.")
    ] = ""
    element: Annotated[Line, Label("Element", "Elemen", "Only for this element.", "Khusus elemen ini.", True)] = ""
    fc_mpa: ForConcrete = None
    fy_mpa: ForSteel = None
    diameter_m: ForPile = None
    price: Annotated[
        float | None, PRICE, Label("Lump price", "Harga jadi", "Or an analysis.", "Atau pakai analisa.")
    ] = None
    analysis: Annotated[Line, Label("Analysis", "Analisa", "Its code.", "Kodenya.")] = ""
    basis: Basis = "quoted"
    per_day: Annotated[
        float | None, Within(1e-3, 1e6), Label("Output a day", "Produksi per hari", "Of one crew.", "Satu regu.", True)
    ] = None
    carbon_kg: Annotated[
        float,
        Within(0, 1e6),
        Label("Embodied carbon", "Karbon tertanam", "kg CO₂e a unit.", "kg CO₂e per satuan.", True),
    ] = 0

    @property
    def serves(self) -> tuple[object, ...]:
        """What it is the rate of, which tells it from a book's other rates."""
        return self.work, self.variant, self.element, self.fc_mpa, self.fy_mpa, self.diameter_m

    @model_validator(mode="after")
    def _has_one_price(self) -> Self:
        unit_for(self.work, self.unit)
        if (self.price is None) == (not self.analysis):
            raise InputError(say("costing.one_price"), ("price",))
        return self


class PriceBook(Model):
    format: Literal["pondasi-price-book"] = "pondasi-price-book"
    version: Literal[1] = 1
    name: Annotated[Name, Label("Name", "Nama", "As reports cite it.", "Seperti dikutip dalam laporan.")]
    region: Annotated[Line, Label("Region", "Wilayah", "Where it holds.", "Tempat berlakunya.")] = ""
    year: Annotated[int, Within(1990, 2200), Label("Year", "Tahun", "Of its prices.", "Tahun harga.")]
    source: Annotated[Line, Label("Source", "Sumber", "The regulation behind it.", "Peraturan yang mendasarinya.")] = ""
    resources: Annotated[list[Resource], Field(max_length=MOST_ROWS), Label("Basic prices", "Harga dasar")] = []
    analyses: Annotated[list[Analysis], Field(max_length=MOST_ROWS), Label("Analyses", "Analisa harga satuan")] = []
    rates: Annotated[list[Rate], Field(max_length=MOST_ROWS), Label("Rates", "Harga pekerjaan")] = []

    @cached_property
    def entries(self) -> dict[str, Resource | Analysis]:
        everything: list[Resource | Analysis] = [*self.resources, *self.analyses]
        return {entry.code: entry for entry in everything}

    @cached_property
    def _found(self) -> dict[str, tuple[Decimal, bool, int]]:
        """Of each entry: its price, whether anything in it is indicative, and how deep its analyses nest."""
        found = {each.code: (exact(each.price), each.basis in INDICATIVE, 0) for each in self.resources}
        for analysis in self.analyses:
            self._resolve(analysis, found, ())
        return found

    def price_of(self, item: Rate | str) -> Decimal:
        """The direct cost of one unit of a rate, or of the basic price or analysis with this code."""
        if isinstance(item, str):
            return self._found[item][0]
        return self.price_of(item.analysis) if item.price is None else rounded(exact(item.price))

    def is_indicative(self, rate: Rate) -> bool:
        return self._found[rate.analysis][1] if rate.analysis else rate.basis in INDICATIVE

    def source_of(self, rate: Rate) -> Message:
        """A published analysis that is worked at any of the firm's own prices says so."""
        basis: str = self.entries[rate.analysis].basis if rate.analysis else rate.basis
        if rate.analysis in self._with_own_parts:
            basis = _WITH_OWN_PARTS.get(basis, basis)
        source = f"{self.source or self.name}{f', {rate.analysis}' if rate.analysis else ''}"
        return say(f"costing.basis.{basis}", book=self.name, source=source)

    def using(self, codes: set[str]) -> set[str]:
        """These codes, and those of every analysis that uses one of them, however deep."""
        found = set(codes)
        # An analysis is resolved after its parts.
        for entry in map(self.entries.__getitem__, self._found):
            if isinstance(entry, Analysis) and any(part.of in found for part in entry.parts):
                found.add(entry.code)
        return found

    @cached_property
    def _with_own_parts(self) -> set[str]:
        return self.using({code for code, entry in self.entries.items() if entry.basis == "quoted"})

    def _resolve(
        self, analysis: Analysis, found: dict[str, tuple[Decimal, bool, int]], inside: tuple[str, ...]
    ) -> None:
        if analysis.code in found:
            return
        place = ("analyses", self.analyses.index(analysis), "parts") if analysis.code in inside else ()
        if place:
            raise InputError(say("costing.circular_analysis", chain=" → ".join((*inside, analysis.code))), place)
        for part in analysis.parts:
            if isinstance(entry := self.entries[part.of], Analysis) and len(inside) <= DEEPEST_ANALYSIS:
                self._resolve(entry, found, (*inside, analysis.code))
        parts = [(exact(part.coefficient), *found.get(part.of, (Decimal(0), False, 99))) for part in analysis.parts]
        price, depth = sum((part[0] * part[1] for part in parts), Decimal(0)), 1 + max(part[3] for part in parts)
        if depth > DEEPEST_ANALYSIS or price > PRICE.high:
            place = ("analyses", self.analyses.index(analysis), "parts")
            raise InputError(say("costing.analysis_too_large", most=DEEPEST_ANALYSIS), place)
        found[analysis.code] = (rounded(price), analysis.basis in INDICATIVE or any(part[2] for part in parts), depth)

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        seen: set[str] = set()
        for key in ("resources", "analyses"):
            for index, entry in enumerate(getattr(self, key)):
                if entry.code in seen:
                    raise InputError(say("input.duplicate_name", name=entry.code), (key, index, "code"))
                seen.add(entry.code)
        for index, analysis in enumerate(self.analyses):
            for position, part in enumerate(analysis.parts):
                self._refuse_unknown(part.of, ("analyses", index, "parts", position, "of"))
        for index, rate in enumerate(self.rates):
            if rate.analysis:
                self._refuse_unknown(rate.analysis, ("rates", index, "analysis"))
                if usual_unit(unit := self.entries[rate.analysis].unit) != usual_unit(rate.unit):
                    mismatch = say("costing.analysis_unit", code=rate.analysis, unit=unit, wanted=rate.unit)
                    raise InputError(mismatch, ("rates", index, "unit"))
        _ = self._found
        return self

    def _refuse_unknown(self, code: str, place: tuple[str | int, ...]) -> None:
        if code not in self.entries:
            raise InputError(say("costing.no_such_item", code=code, nearest=nearest(code, list(self.entries))), place)


def parse_book(data: Any) -> PriceBook:
    return validate(PriceBook, data)


def dump_book(book: PriceBook) -> dict[str, Any]:
    return {"format": book.format, "version": book.version, **book.model_dump(mode="json", exclude_defaults=True)}


@cache
def default_book() -> PriceBook:
    return parse_book(json.loads((files("costing") / "books" / "indonesia-2026.json").read_bytes()))
