"""A bill of quantities, with its overhead and tax, days on site and embodied carbon."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated

from pydantic import Field

from costing.money import exact, rounded
from costing.pricing import Pricer, describe
from costing.result import BillLine
from geotech.elements.works import WORKS, Quantity, usual_unit
from geotech.inputs.prices import PRICE, Costs
from geotech.records import Heading, Label, Model, Sheet, Table, Within, Worked, method, say

DIVISIONS = ("preparation", "earthworks", "piles", "concrete", "basement", "floor")
PLAN_FOR_A_CREW_M2 = 400.0
MOST_CREWS = 6

_EARTHWORKS = ("excavation", "levelling", "backfill", "spoil", "replacement_fill", "shoring", "dewatering")
_BY_ELEMENT = {
    "pile": "piles", "overbreak": "piles", "ground_slab": "floor",
    "basement": "basement", "basement_wall": "basement", "ramp": "basement",
}  # fmt: skip


class Item(Model):
    quantity: Annotated[float, Within(0, 1e12), Label("Quantity", "Volume")]
    unit_price: Annotated[float, PRICE, Label("Unit price", "Harga satuan")]


@dataclass(frozen=True)
class Totals(Worked):
    direct_cost: Annotated[Decimal, Label("Direct cost", "Biaya langsung")]
    overhead: Annotated[Decimal, Label("Overhead and profit", "Overhead dan keuntungan")]
    tax: Annotated[Decimal, Label("Tax (PPN)", "PPN")]
    total_cost: Annotated[Decimal, Label("Total cost", "Biaya total")]


@method(
    "cost.bill",
    source="SE Bina Konstruksi 47/SE/Dk/2026",
    confirmed=True,
    example={"lines": [{"quantity": 1700.6, "unit_price": 27185.1}, {"quantity": 80.9, "unit_price": 597684.77}]},
)
def add_up(
    *,
    lines: Annotated[list[Item], Field(max_length=5_000), Label("Lines", "Baris")],
    overhead_percent: Annotated[float, Within(0, 100), Label("Overhead and profit", "Overhead dan keuntungan")] = 10,
    tax_percent: Annotated[float, Within(0, 100), Label("Tax (PPN)", "PPN")] = 11,
) -> Totals:
    """Each amount, the overhead and the tax are rounded to the sen."""
    amounts = [rounded(exact(line.quantity) * exact(line.unit_price)) for line in lines]
    direct = sum(amounts, Decimal("0.00"))
    overhead = rounded(direct * exact(overhead_percent) / 100)
    tax = rounded((direct + overhead) * exact(tax_percent) / 100)
    sheet = Sheet(p_o=overhead_percent, p_t=tax_percent)
    headings = [
        Heading(say("costing.quantity")),
        Heading(say("costing.unit_price"), "Rp"),
        Heading(say("costing.amount"), "Rp"),
    ]
    rows = [[line.quantity, line.unit_price, float(amount)] for line, amount in zip(lines, amounts, strict=True)]
    sheet.table(Table(say("method.cost.bill"), headings, [list(row) for row in rows]))
    sheet.note("C", float(direct), "Rp", "costing.direct_cost")
    sheet.calc("O", "C * p_o / 100", "Rp", "costing.overhead")
    sheet.calc("T", "(C + O) * p_t / 100", "Rp", "costing.tax")
    sheet.calc("C_total", "C + O + T", "Rp", "costing.total_cost")
    return Totals(direct, overhead, tax, direct + overhead + tax, steps=sheet.steps)


def price(quantities: Iterable[Quantity], pricer: Pricer) -> list[BillLine]:
    """The lines in the order of a RAB. Quantities are billed to two decimals."""
    lines = [line for quantity in quantities if (line := _line(quantity, pricer))]
    elements = list(dict.fromkeys(line.element for line in lines))
    works = list(WORKS)
    return sorted(
        lines,
        key=lambda line: (
            DIVISIONS.index(line.division.rpartition(".")[2]),
            works.index(line.work) if line.work in _EARTHWORKS else 0,
            elements.index(line.element),
            works.index(line.work) if not line.work.startswith("pile_") else 99,
        ),
    )


def totals(lines: Sequence[BillLine], costs: Costs) -> Totals:
    items = [Item.model_construct(quantity=float(line.quantity), unit_price=float(line.unit_price)) for line in lines]
    return add_up(lines=items, overhead_percent=costs.overhead_percent, tax_percent=costs.tax_percent)


def crews_for(plan_m2: float) -> int:
    return min(max(math.ceil(round(plan_m2 / PLAN_FOR_A_CREW_M2, 6)), 1), MOST_CREWS)


def days_and_carbon(quantities: Iterable[Quantity], pricer: Pricer, crews: int) -> tuple[int, float]:
    """By the book's outputs and carbon rates, whatever price was used. One work follows another."""
    days = carbon = 0.0
    for quantity in quantities:
        if quantity.element != "minimum_order" and (rate := pricer.book_rate(quantity)):
            amount = quantity.measures[usual_unit(rate.unit)]
            days += amount / (rate.per_day * crews) if rate.per_day else 0.0
            carbon += amount * rate.carbon_kg
    return math.ceil(round(days, 6)), round(carbon)


def _line(quantity: Quantity, pricer: Pricer) -> BillLine | None:
    if not any(quantity.measures.values()):
        return None
    quote = pricer.quote(quantity)
    amount = rounded(exact(round(quantity.measures[quote.unit], 6)))
    if amount <= 0:
        return None
    return BillLine(
        work=quantity.work,
        element=quantity.element,
        quantity=amount,
        unit=quote.unit,
        unit_price=quote.price,
        amount=rounded(amount * quote.price),
        description=describe(quantity),
        division=f"costing.division.{_division(quantity)}",
        origin=quote.origin,
        price_source=quote.source,
        price_date=quote.date,
        indicative=quote.indicative,
        analysis=quote.analysis,
        steps=quantity.steps,
    )


def _division(quantity: Quantity) -> str:
    if quantity.work == "mobilisation":
        return "preparation"
    if quantity.work in _EARTHWORKS:
        return "earthworks"
    return "piles" if quantity.work.startswith("pile_") else _BY_ELEMENT.get(quantity.element, "concrete")
