"""How sure the answer is, when ground, loads and prices vary over assumed ranges."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from costing.comparison import compare, inputs_of
from costing.cores import Progress
from costing.result import Comparison, Study
from costing.studies.response import TRADES, Response, respond
from geotech import __version__
from geotech.numeric import Array
from geotech.records import Figures, Heading, Message, Plot, Series, Table, say
from geotech.records.figures import Cell
from geotech.site.model import Site, build_site

SEED = 1726
DRAWS = 4_000
CLEAR_SHARE = 0.9
"""An option that is cheapest in fewer of the draws than this is a close call."""
LIKELY_PRICES = (0.25, 3.0)
"""Break-even prices outside these multiples of today's are not worth a sentence."""

INPUTS = ("ground", "loads", *TRADES)


@dataclass(frozen=True)
class Model:
    """Total costs of every option, for rows of INPUTS that each run from −1 to 1. A failing option costs infinity."""

    responses: list[Response]
    titles: list[Message | str]
    price_range: float
    markup: float

    def costs(self, draws: Array) -> Array:
        prices = 1 + self.price_range * draws[:, 2:]
        found = [response.at(draws[:, :2]) for response in self.responses]
        return np.column_stack(
            [np.where(passes, self.markup * (costs * prices).sum(axis=1), np.inf) for costs, passes, _ in found]
        )


def uncertainty_study(comparison: Comparison, progress: Progress | None = None, *, cores: int = 1) -> Study:
    """`progress` and `cores` are as for `compare`."""
    project, book = inputs_of(comparison)
    if comparison.engine_version != __version__:
        # Otherwise a change to the engine would pass for an effect of the ground.
        comparison = compare(project, book=book, cores=cores)
    site, options, ranges = build_site(project), comparison.options, project.uncertainty
    model = Model(
        respond(project, site, book, options, progress, cores),
        [option.title for option in options],
        ranges.prices_percent / 100,
        (1 + project.costs.overhead_percent / 100) * (1 + project.costs.tax_percent / 100),
    )
    draws = np.random.default_rng(SEED).triangular(-1, 0, 1, (DRAWS, len(INPUTS)))
    costs, today = model.costs(draws), model.costs(np.zeros((1, len(INPUTS))))[0]
    wins = np.bincount(costs.argmin(axis=1)[np.isfinite(costs).any(axis=1)], minlength=len(options)) / DRAWS
    caveat = say("study.ranges", draws=DRAWS, **ranges.model_dump())
    figures = Figures(
        plots=_spread(model, costs), tables=[_ranges(model, draws, costs, wins)], for_client=["spread", "ranges"]
    )
    if not np.isfinite(today).any():
        return Study(say("study.uncertainty"), [say("study.none_passes", percent=100 * wins.sum()), caveat], figures)

    best = int(today.argmin())
    rival = _rival(best, today, wins)
    swings = _swings(model, best, rival)
    messages = [say("study.wins", name=model.titles[best], percent=_percent(wins[best]))]
    messages.append(say("study.matters", inputs=[say(f"study.input.{name}") for name in _by_size(swings)[:3]]))
    messages += [*_break_even(model, best, today), _next_test(model, site, best, rival, swings, wins), caveat]
    return Study(say("study.uncertainty"), messages, figures + _swing_table(model, best, rival, swings))


def _percent(share: float) -> float:
    """Printed whole, it reads 0 or 100 only where that is so of every draw."""
    return 100 * float(min(max(share, 0.01), 0.99) if 0 < share < 1 else share)


def _rival(best: int, today: Array, wins: Array) -> int | None:
    others = [index for index in range(len(today)) if index != best and (wins[index] or np.isfinite(today[index]))]
    return min(others, key=lambda index: (-wins[index], today[index]), default=None)


def _swings(model: Model, best: int, rival: int | None) -> dict[str, Array]:
    """For each input at its two ends: the best option's lead over its rival, or its cost where it has none."""
    swings = {}
    for position, name in enumerate(INPUTS):
        costs = model.costs(np.outer([-1.0, 1.0], np.eye(len(INPUTS))[position]))
        with np.errstate(invalid="ignore"):
            swings[name] = costs[:, best] if rival is None else costs[:, rival] - costs[:, best]
    return swings


def _by_size(swings: dict[str, Array]) -> list[str]:
    """An input that decides whether an option passes at all matters most."""

    def size(ends: Array) -> float:
        known = np.isfinite(ends)
        return abs(float(ends[1] - ends[0])) if known.all() else math.inf if known.any() else 0.0

    return sorted((name for name in swings if size(swings[name]) > 0.5), key=lambda name: -size(swings[name]))


def _break_even(model: Model, best: int, today: Array) -> Iterator[Message]:
    """With the designs as they are: the nearest price of each trade, and the settlement limit, that turn the answer."""
    own, turns = model.responses[best].middle.costs, []
    for trade, name in enumerate(TRADES):
        factors = [
            (1 + float((other.middle.costs.sum() - own.sum()) / gap), index)
            for index, other in enumerate(model.responses)
            if index != best and np.isfinite(today[index]) and abs(gap := own[trade] - other.middle.costs[trade]) > 1
        ]
        if likely := [each for each in factors if LIKELY_PRICES[0] <= each[0] <= LIKELY_PRICES[1]]:
            turns.append((*min(likely, key=lambda each: abs(each[0] - 1)), name))
    for factor, index, name in sorted(turns, key=lambda each: abs(each[0] - 1))[:3]:
        code, trade_name = "study.rises" if factor > 1 else "study.falls", say(f"study.input.{name}")
        steel = sum(float(line.quantity) for line in model.responses[best].base.bill if line.work == "rebar")
        if name == "steel" and steel:
            trade_name = say("study.steel_from", now=own[0] / steel, then=factor * own[0] / steel)
        yield say(code, trade=trade_name, percent=100 * abs(factor - 1), name=model.titles[index])
    if not turns and np.isfinite(today).sum() > 1:
        yield say("study.no_break_even", low=100 * (1 - LIKELY_PRICES[0]), high=100 * (LIKELY_PRICES[1] - 1))
    for response, title in zip(model.responses, model.titles, strict=True):
        found = response.base
        if {each.id for each in found.checks if each.blocks} == {"settlement.total"}:
            saving = model.markup * (own.sum() - response.middle.costs.sum())
            if saving > 0:
                yield say("study.looser_limit", name=title, limit=math.ceil(found.settlement_mm or 0), saving=saving)
    if settles := model.responses[best].base.settlement_mm:
        yield say("study.stricter_limit", name=model.titles[best], limit=math.ceil(settles))


def _next_test(
    model: Model, site: Site, best: int, rival: int | None, swings: dict[str, Array], wins: Array
) -> Message:
    reach = max(model.responses[index].base.reach_m for index in {best, best if rival is None else rival})
    profiles = site.ground.profiles
    soft = any(
        each.overlap(0, reach) @ (each.estimated["compression"] & (each.compression > 0)) > 1 for each in profiles
    )
    test = say("study.boring:oedometer" if soft else "study.boring", depth=math.ceil(reach))
    if wins[best] >= CLEAR_SHARE:
        shallow = any(reach > each.investigated_m for each in profiles)
        return say("study.clear:shallow", test=test) if shallow else say("study.clear")
    first = next(iter(_by_size(swings)), "ground")
    if first in TRADES:
        return say("study.close:prices", trade=say(f"study.input.{first}"), test=test)
    return say("study.close:loads" if first == "loads" else "study.close:ground", test=test)


def _ranges(model: Model, draws: Array, costs: Array, wins: Array) -> Table:
    rows: list[list[Cell]] = []
    for index, (response, title) in enumerate(zip(model.responses, model.titles, strict=True)):
        passes = np.isfinite(costs[:, index])
        cost = np.percentile(costs[passes, index], [5, 95]).round(-3).tolist() if passes.any() else [None, None]
        settles = np.percentile(response.at(draws[:, :2])[2], [5, 95]).tolist()
        drawn = response.base.settlement_mm is not None
        rows.append([title, _percent(wins[index]), _percent(passes.mean()), *cost, *(settles if drawn else [None] * 2)])
    headings = [
        Heading(say("costing.option")),
        *(Heading(say(f"study.{key}"), "%", 0) for key in ("cheapest", "passes")),
    ]
    headings += [Heading(say(f"study.cost_{end}"), "Rp") for end in ("low", "high")]
    headings += [Heading(say(f"study.settles_{end}"), "mm", 0) for end in ("low", "high")]
    marked = [int(wins.argmax())] if wins.any() else []
    return Table(say("study.ranges_table"), headings, rows, "ranges", marked, say("study.ranges_table:note"))


def _spread(model: Model, costs: Array) -> list[Plot]:
    levels, series = np.linspace(1, 99, 25), []
    for title, column in zip(model.titles, costs.T, strict=True):
        if (passes := np.isfinite(column)).mean() > 0.01:
            millions = np.percentile(column[passes], levels) / 1e6
            series.append(Series(title, list(zip(millions.tolist(), (levels * passes.mean()).tolist(), strict=True))))
    axes = Heading(say("study.millions")), Heading(say("study.within"), "%")
    return [Plot("spread", say("study.spread"), *axes, series)] if series else []


def _swing_table(model: Model, best: int, rival: int | None, swings: dict[str, Array]) -> Figures:
    def cell(value: float) -> Cell:
        if math.isfinite(value):
            return round(value, -3)
        loser = best if rival is None or value < 0 else rival
        return say("study.both_fail") if math.isnan(value) else say("study.fails", name=model.titles[loser])

    rows = [[say(f"study.input.{name}"), *map(cell, swings[name].tolist())] for name in _by_size(swings)]
    names = {"name": model.titles[best], "rival": model.titles[best if rival is None else rival]}
    headings = [Heading(say("study.input")), Heading(say("study.low_end"), "Rp"), Heading(say("study.high_end"), "Rp")]
    title = say("study.swing:alone" if rival is None else "study.swing", **names)
    return Figures(tables=[Table(title, headings, rows, id="swings")], for_client=["swings"]) if rows else Figures()
