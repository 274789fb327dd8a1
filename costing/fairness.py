"""Is the comparison like for like? Prices that differ between options are found, valued and called out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from costing import bill
from costing.pricing import Pricer
from costing.result import BillLine
from geotech.elements.works import Quantity
from geotech.records import Message, say


@dataclass(frozen=True)
class TakeOff:
    quantities: list[Quantity]
    pricer: Pricer


@dataclass(frozen=True)
class Levelled:
    """An option's bill with the project's prices in place of those that set it apart from the others."""

    lines: list[BillLine]
    differences: list[Message]
    worth: Decimal


def level(own: TakeOff, others: Sequence[TakeOff], common: Pricer) -> Levelled:
    """A price of its own for a work that no other option has is a quotation, and stays."""
    lines: list[BillLine] = []
    by_work: dict[str, tuple[BillLine, BillLine, Decimal]] = {}
    for quantity in own.quantities:
        for line in bill.price([quantity], own.pricer):
            leveller = _leveller(quantity, own, others, common) if line.origin == "option" else own.pricer
            for levelled in bill.price([quantity], leveller):
                lines.append(levelled)
                if levelled.amount != line.amount:
                    first, second, worth = by_work.get(line.work, (line, levelled, Decimal(0)))
                    by_work[line.work] = first, second, worth + levelled.amount - line.amount
    differences = [
        say(
            "costing.difference",
            work=say(f"work.{work}"),
            own=line.unit_price,
            own_unit=say(f"costing.unit.{line.unit}"),
            common=levelled.unit_price,
            common_unit=say(f"costing.unit.{levelled.unit}"),
        )
        for work, (line, levelled, worth) in sorted(by_work.items(), key=lambda item: -abs(item[1][2]))
        if worth
    ]
    return Levelled(lines, differences, sum((worth for _, _, worth in by_work.values()), Decimal(0)))


def _leveller(quantity: Quantity, own: TakeOff, others: Sequence[TakeOff], common: Pricer) -> Pricer:
    """The project's prices, where the options differ. If it has none for this, those of the option that pays most."""
    rivals = [
        other.pricer
        for other in others
        if any(each.work == quantity.work for each in other.quantities) and other.pricer.covers(quantity)
    ]
    if all(abs(rival(quantity) - own.pricer(quantity)) < 0.01 for rival in rivals):
        return own.pricer
    return common if common.covers(quantity) else max([own.pricer, *rivals], key=lambda pricer: pricer(quantity))
