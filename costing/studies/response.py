"""How each option answers to other ground and loads: it is sized again at each end of each range."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from costing import bill
from costing.book import PriceBook
from costing.comparison import as_in_a_file, size_option
from costing.cores import Progress, on_cores
from costing.result import BillLine, OptionResult
from geotech.inputs.option import Option
from geotech.kinds.registry import KINDS
from geotech.numeric import Array, Flags
from geotech.project import Project, options_of
from geotech.records import Check, validate
from geotech.site.model import Site
from geotech.site.variations import with_ground, with_loads

MANY_COLUMNS = 40
"""Under more than this, an option that passes keeps its size of pile, since searching every size takes too long."""
TRADES = ("steel", "concrete", "formwork", "earthworks", "boring", "driving", "other")
_TRADE_OF = {
    "rebar": "steel", "formwork": "formwork",
    **dict.fromkeys(("concrete", "pile_concrete", "lean_concrete"), "concrete"),
    **dict.fromkeys(("excavation", "levelling", "backfill", "spoil", "replacement_fill"), "earthworks"),
    **dict.fromkeys(("pile_boring", "pile_casing"), "boring"),
    **dict.fromkeys(("pile_supply", "pile_driving", "pile_joint", "pile_preboring", "pile_coating"), "driving"),
}  # fmt: skip
_IDLE = 0.05
"""The least utilisation that a check is taken to have, so that one which is absent at an end can be followed."""


@dataclass(frozen=True)
class End:
    """At one end of a range: cost by trade, how near the best design is to failing, and how the chosen one settles.

    `used` has the worst utilisation of each check, by its id, and `factor` is what the input was multiplied by.
    """

    costs: Array
    used: dict[str, float]
    settlement_mm: float
    same_design: bool = True
    factor: float = 1.0


@dataclass(frozen=True)
class Response:
    """`ends` holds the low and the high end for the ground, and then for the loads."""

    base: OptionResult
    middle: End
    ends: list[tuple[End, End]]

    def at(self, draws: Array) -> tuple[Array, Flags, Array]:
        """Cost by trade, whether it passes, and settlement, for rows of (ground, loads), each from −1 to 1.

        Between the ends, each input moves cost and settlement in a straight line, and the two effects add. Each check
        moves by itself, as a power of the input, so one that no input moves decides nothing.
        """
        ids = sorted({id for end in (self.middle, *(end for pair in self.ends for end in pair)) for id in end.used})

        def logs(end: End) -> Array:
            return np.log([max(end.used.get(id, 0.0), _IDLE) for id in ids])

        costs, used = np.tile(self.middle.costs, (len(draws), 1)), np.tile(logs(self.middle), (len(draws), 1))
        settlement = np.full(len(draws), self.middle.settlement_mm)
        for draw, pair in zip(draws.T, self.ends, strict=True):
            for end, share in zip(pair, (np.maximum(-draw, 0), np.maximum(draw, 0)), strict=True):
                costs += np.outer(share, end.costs - self.middle.costs)
                settlement += share * (end.settlement_mm - self.middle.settlement_mm)
                if end.factor != 1:
                    used += np.outer(
                        np.log1p(share * (end.factor - 1)) / np.log(end.factor), logs(end) - logs(self.middle)
                    )
        return np.maximum(costs, 0), used.max(axis=1) <= 1e-9, np.maximum(settlement, 0)


def respond(
    project: Project, site: Site, book: PriceBook, results: list[OptionResult], progress: Progress | None, cores: int
) -> list[Response]:
    """One for each of the comparison's options."""
    ground, loads = project.uncertainty.ground_percent / 100, project.uncertainty.loads_percent / 100
    # Each end: what varies, by what factor, and whether that is harder on a foundation.
    ends = [(with_ground, 1 - ground, True), (with_ground, 1 + ground, False)]
    ends += [(with_loads, 1 - loads, False), (with_loads, 1 + loads, True)]
    options = [_to_size_again(*each, site) for each in zip(options_of(project), results, strict=True)]
    wanted = [  # Weak ground takes longest, and the last is the first to get a core.
        (end, index)
        for end, (_, factor, harder) in reversed(list(enumerate(ends)))
        for index, result in enumerate(results)
        if factor != 1 and (result.passes or not harder)
    ]

    @lru_cache(maxsize=1)  # Options share what a site remembers, and it is forgotten with the site.
    def site_at(end: int) -> Site:
        vary, factor, _ = ends[end]
        return vary(site, factor)

    def work(item: tuple[int, int]) -> End:
        end, index = item
        return replace(_sized_again(options[index], results[index], site_at(end), book), factor=ends[end][1])

    found = dict(zip(wanted, on_cores(work, wanted, cores, progress), strict=True))
    return [
        _response(result, [found.get((end, index), _middle(result)) for end in range(len(ends))])
        for index, result in enumerate(results)
    ]


def _to_size_again(option: Option, base: OptionResult, site: Site) -> Option:
    kind = KINDS[option.kind]
    if kind.narrowed and base.passes and len(site.loads.names) > MANY_COLUMNS:
        return kind.narrowed(option, validate(kind.spec, base.design))
    return option


def _middle(result: OptionResult) -> End:
    return End(_by_trade(result.bill), _used(result.checks), result.settlement_mm or 0.0)


def _used(checks: Iterable[Check]) -> dict[str, float]:
    return {each.id: each.utilisation for each in sorted(checks, key=lambda each: each.utilisation) if not each.waived}


def _sized_again(option: Option, base: OptionResult, site: Site, book: PriceBook) -> End:
    sized = size_option(option, site, book)
    found, same = sized.assessment, as_in_a_file(sized.design) == base.design
    costs = _by_trade(bill.price(sized.quantities, sized.pricer) if found.passes else base.bill)
    settlement = found.settlement_mm if same else _settlement(base, site)
    return End(costs, _used(found.checks), settlement or base.settlement_mm or 0.0, same)


def _response(base: OptionResult, ends: list[End]) -> Response:
    middle = _middle(base)
    if not all(each.same_design for each in ends):
        # A design that is free to change has no margin to read off, so it is taken to fail from halfway to an end.
        middle, *ends = (
            replace(each, used={"": 0.5 if max(each.used.values()) <= 1 else 2.0}) for each in (middle, *ends)
        )
    return Response(base, middle, [(ends[0], ends[1]), (ends[2], ends[3])])


def _by_trade(lines: Iterable[BillLine]) -> Array:
    costs = np.zeros(len(TRADES))
    for line in lines:
        costs[TRADES.index(_TRADE_OF.get(line.work, "other"))] += float(line.amount)
    return costs


def _settlement(base: OptionResult, site: Site) -> float | None:
    """Of the design that was chosen, were the site as here."""
    kind = KINDS[base.kind]
    return kind.settles_mm(validate(kind.spec, base.design), site) if base.bill else None
