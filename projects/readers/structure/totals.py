"""Holds the loads that were read against the totals that their file gives."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from geotech.records import Message, say
from projects.readers.numbers import OTHER_MARK, spell
from projects.readers.part import Part
from projects.readers.structure.forces import GRAVITY, Case
from projects.readers.tables.table import Table

AGREEMENT = 0.01


def check_rows_of_totals(table: Table, meaning: str, cases: Sequence[str]) -> None:
    """A row of totals is the sum of the whole table, of the rows since the last such row, or of one case."""
    if not table.totals or not table.has(meaning):
        return
    values, index = [each or 0 for each in table.numbers(meaning, table.stated_unit(meaning))], table.where[meaning]
    by_case: dict[str, float] = defaultdict(float)
    for case, value in zip(cases, values, strict=True):
        by_case[case] += value
    start = 0
    for line, cells, end in table.totals[:1000]:
        written = spell(cells[index]) if index < len(cells) else None
        own = [sum(values[start:end]), sum(values[:end]), sum(values)]
        sums = [*own, *by_case.values()]
        readings = [written.read(mark) for mark in OTHER_MARK] if written else []
        if readings and not any(_agree(abs(total), abs(each)) for total in readings for each in sums):
            nearest = min(sums, key=lambda each: abs(abs(each) - abs(readings[0])))
            why = say("read.totals:row", line=line, column=table.header(meaning), total=str(cells[index]), sum=nearest)
            _ask(table.part, why)
            return
        start = end


def check_base_reactions(part: Part, cases: list[Case], totals_kn: dict[str, float]) -> None:
    """The program's own sum of each case. If the joints weigh less, some were not exported."""
    for case in cases:
        total_kn, own_kn = totals_kn.get(case.name.casefold()), sum(forces[0] for forces in case.loads.values())
        if case.kind in GRAVITY and total_kn and not _agree(abs(total_kn), abs(own_kn)):
            _ask(part, say("read.totals:base", name=case.name, total=total_kn, sum=own_kn))
            return


def _agree(total: float, parts: float) -> bool:
    return abs(total - parts) <= AGREEMENT * total + 0.5


def _ask(part: Part, why: Message) -> None:
    if part.choose("totals", say("read.ask.totals", why=why), {"rows": say("read.choice.rows")}):
        part.warn(why)
