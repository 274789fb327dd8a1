"""The quantities of piles, with the plant that they need. Every allowance is a line or a term of its own."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache

from geotech.concrete import Cage
from geotech.elements import Bar, cage_bars, rebar
from geotech.elements.works import Quantity, Rates
from geotech.kinds.piled.option import LENGTH
from geotech.kinds.piled.pile_type import PileType
from geotech.kinds.piled.plant import HEAVIER, MINIMUM_ORDER_M, Installing
from geotech.kinds.piled.section import CastSection, PileSection, PrecastSection
from geotech.records import Message, Sheet, say

OVERBREAK = 0.10
CAST_HIGH_M = 0.3
"""Concrete cast above the cut-off level and broken out again."""
PRECAST_HEAD_M = 0.5
"""Of a precast pile above the cut-off level, whose wires are bared and bent into the cap."""
PILES_FOR_A_TEST = {"bored": 75, "driven": 100}
UNTESTED_KN = 10_000.0
"""A building lighter than this is priced with no static load test."""


@dataclass(frozen=True)
class Batch:
    """Piles that are all alike. Their heads are `head_m` below the ground, and `idle_m` below the plant."""

    section: PileSection
    length_m: float
    head_m: float
    idle_m: float
    way: Installing
    cage: Cage | None
    count: int = 1
    coated_m: float = 0.0


def batch_of(pile: PileType, cage: Cage | None = None, count: int = 1) -> Batch:
    idle_m = pile.depth_m - pile.siting.level_m
    return Batch(pile.section, pile.length_m, pile.depth_m, idle_m, pile.way, cage, count, pile.coated_m)


def batched(batches: list[Batch]) -> list[Batch]:
    """Like piles together, the largest first."""
    counts: Counter[Batch] = Counter()
    for batch in batches:
        counts[replace(batch, count=1)] += batch.count
    merged = [replace(batch, count=count) for batch, count in counts.items()]
    return sorted(merged, key=lambda b: (-b.section.diameter_m, -b.length_m, b.head_m, -b.count, repr((b.way, b.cage))))


def pile_quantities(batches: list[Batch], load_kn: float) -> list[Quantity]:
    """`load_kn` is the weight of the building, which decides whether piles are load-tested."""
    batches = batched(batches)
    alike = batched([replace(batch, cage=None) for batch in batches])
    lines = [line.quantity() for batch in alike for line in _works(batch)]
    cast = next((batch.section for batch in batches if isinstance(batch.section, CastSection)), None)
    if cast and (bars := pile_bars(batches)):
        lines.append(rebar("pile", bars, cast.materials))
    return lines + [line.quantity() for line in _site_works(alike, load_kn)]


def pile_bars(batches: list[Batch]) -> list[Bar]:
    """Cages run the whole length."""
    bars = []
    for batch in batched(batches):
        section, cage = batch.section, batch.cage
        if cage and isinstance(section, CastSection):
            m, mark = section.materials, say("piled.cage_mark", size=section.diameter_m, cage=cage.text)
            bars += cage_bars(mark, cage, 1000 * section.diameter_m, section.cover_mm, batch.length_m, m, batch.count)
    return bars


@dataclass(slots=True)
class _Line:
    """A quantity as a formula in the symbols of a batch, and any `more` of its own."""

    batch: Batch
    work: str
    unit: str
    formula: str
    more: dict[str, float] = field(default_factory=dict)
    element: str = "pile"
    variant: str = ""
    detail: Message | None = None

    def sheet(self) -> Sheet:
        batch = self.batch
        sheet = Sheet(n=batch.count, L=batch.length_m, D=batch.section.diameter_m, h_e=batch.idle_m)
        sheet.let(**self.more)
        return sheet

    def amount(self, sheet: Sheet) -> float:
        return sheet.calc("Q", self.formula, self.unit.replace("2", "²").replace("3", "³"), f"work.{self.work}")

    def quantity(self) -> Quantity:
        batch, size_m, sheet = self.batch, self.batch.section.diameter_m, self.sheet()
        measures = {self.unit: self.amount(sheet)}
        if self.work == "pile_boring":
            measures["m3"] = sheet.calc("V", "Q * pi * D**2 / 4", "m³", "piled.bored_volume")
        return Quantity(
            self.work,
            self.element,
            measures,
            fc_mpa=batch.section.materials.fc_mpa if self.work == "pile_concrete" else None,
            diameter_m=size_m if self.work.startswith("pile_") else None,
            variant=self.variant,
            detail=self.detail or (None if self.unit == "ls" else say("piled.of_length", length=batch.length_m)),
            steps=sheet.steps,
        )


class PileRates:
    """The cost of piles, quickly: the rates are asked once for each sort of line, and no working is kept."""

    def __init__(self, rates: Rates) -> None:
        self._rates = rates
        self._for_a_unit: dict[tuple[object, ...], float] = {}

    def piles(self, batch: Batch) -> float:
        """All that grows with the number of piles, but their cages."""
        return sum(map(self._cost, _works(batch)))

    def site(self, batches: list[Batch], load_kn: float) -> float:
        return sum(map(self._cost, _site_works(batches, load_kn)))

    def _cost(self, line: _Line) -> float:
        key, amount = (line.work, line.element, line.variant, line.batch.section.diameter_m), line.amount(line.sheet())
        if key not in self._for_a_unit and amount:
            self._for_a_unit[key] = self._rates(line.quantity()) / amount
        return amount * self._for_a_unit.get(key, 0.0)


def _works(batch: Batch) -> Iterator[_Line]:
    section = batch.section
    yield from _cast(batch) if isinstance(section, CastSection) else _driven(batch, section)
    if batch.coated_m:
        coat = "sleeve" if section.pile.is_bored else "bitumen"
        yield _Line(
            batch,
            "pile_coating",
            "m2",
            "n * K * L_c",
            {"K": section.pile.perimeter_m, "L_c": batch.coated_m},
            variant=coat,
        )
    yield _Line(batch, "pile_head_cutting", "each", "n")


def _cast(batch: Batch) -> Iterator[_Line]:
    plant, over = batch.way.plant, {"k": OVERBREAK, "h_c": CAST_HIGH_M}
    yield _Line(batch, "pile_boring", "m", "n * L", variant=plant)
    if batch.idle_m > 0:
        yield _Line(batch, "pile_boring", "m", "n * h_e", variant=plant, detail=say("piled.empty_bore"))
    if batch.way.cased_to_m:
        yield _Line(batch, "pile_casing", "m", "n * L_c", {"L_c": batch.way.cased_to_m - batch.head_m + batch.idle_m})
    yield _Line(batch, "pile_concrete", "m3", "n * L * pi * D**2 / 4")
    detail = say("piled.overbreak", percent=100 * OVERBREAK, high=CAST_HIGH_M)
    yield _Line(batch, "pile_concrete", "m3", "n * (k * L + h_c) * pi * D**2 / 4", over, "overbreak", detail=detail)
    yield _Line(batch, "spoil", "m3", "n * (1 + k) * L * pi * D**2 / 4", over)


def _driven(batch: Batch, section: PrecastSection) -> Iterator[_Line]:
    segments = segments_m(section, batch.length_m)
    supplied = say("piled.in_segments", name=section.title, segments=counted(segments))
    variant = "spun" if section.entry.shape == "circle" else "square"
    yield _Line(batch, "pile_supply", "m", "n * L_s", {"L_s": sum(segments)}, variant=variant, detail=supplied)
    yield _Line(batch, "pile_driving", "m", "n * (L + h_e)", variant=batch.way.plant)
    if len(segments) > 1:
        yield _Line(batch, "pile_joint", "each", "n * j", {"j": len(segments) - 1})
    if batch.way.prebored_to_m:
        bored = {"L_b": batch.way.prebored_to_m - batch.head_m + batch.idle_m}
        yield _Line(batch, "pile_preboring", "m", "n * L_b", bored)
        yield _Line(batch, "spoil", "m3", "n * L_b * pi * D**2 / 4", bored)


def counted(segments_m: tuple[float, ...]) -> list[Message]:
    """Such as 3 × 6 m."""
    return [say("piled.times", count=count, length=length) for length, count in Counter(segments_m).items()]


def segments_m(section: PrecastSection, length_m: float) -> tuple[float, ...]:
    """The sold lengths that make up a pile with the least waste, counting a joint as 2 m of pile."""
    return _segments_m(tuple(sorted({round(10 * each) for each in section.entry.segments_m})), length_m)


@lru_cache(maxsize=1024)
def _segments_m(sold_dm: tuple[int, ...], length_m: float) -> tuple[float, ...]:
    needed, sums = 10 * (length_m + PRECAST_HEAD_M) - 1e-6, _sums_of(sold_dm)
    total = min((total for total in sums if total >= needed), key=lambda total: total + 20 * len(sums[total]))
    return tuple(sorted((each / 10 for each in sums[total]), reverse=True))


@lru_cache(maxsize=32)
def _sums_of(sold_dm: tuple[int, ...]) -> dict[int, list[int]]:
    """Each length that whole segments add up to, in decimetres, with the fewest that do."""
    fewest: dict[int, list[int]] = {0: []}
    for total in range(math.ceil(10 * (LENGTH.high + PRECAST_HEAD_M))):
        for each in sold_dm if total in fewest else ():
            if total + each not in fewest or len(fewest[total]) + 1 < len(fewest[total + each]):
                fewest[total + each] = [*fewest[total], each]
    return fewest


def _site_works(batches: list[Batch], load_kn: float) -> Iterator[_Line]:
    """Mobilisation, what is short of each plant's minimum order, and load tests, which are of the largest pile."""
    batches = sorted(batches, key=lambda batch: -batch.section.diameter_m)
    for plant in sorted({batch.way.plant for batch in batches}):
        own = [batch for batch in batches if batch.way.plant == plant]
        yield _Line(own[0], "mobilisation", "ls", "1", element="site", variant=plant)
        order = {"L_min": MINIMUM_ORDER_M[plant], "L_t": sum(b.count * (b.length_m + b.idle_m) for b in own)}
        if order["L_t"] < order["L_min"] - 1e-6:
            work = "pile_boring" if plant in HEAVIER else "pile_driving"
            detail = say("piled.minimum_order", least=order["L_min"])
            yield _Line(own[-1], work, "m", "L_min - L_t", order, "minimum_order", plant, detail)
    if load_kn >= UNTESTED_KN:
        every = PILES_FOR_A_TEST[batches[0].section.pile.installation]
        tested: dict[str, float] = {"n": sum(batch.count for batch in batches), "n_t": every}
        yield _Line(
            batches[0], "pile_load_test", "each", "ceil(n / n_t)", tested, detail=say("piled.tested", every=every)
        )
