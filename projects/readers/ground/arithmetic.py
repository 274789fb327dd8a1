"""Checks a sondir table against its own arithmetic.

Its columns tell the friction several times over: Tw − Cw, fs, HL, the steps of JHL, and Rf times qc. Any two of those
are in proportion, as qc and Cw are. The factor is found from the table itself, so no rig's constants are needed.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import combinations
from typing import NamedTuple

import numpy as np

from projects.readers.numbers import decide_mark, spell
from projects.readers.tables.doubts import Place
from projects.readers.tables.table import Table

MOST_FAILING = 0.2
"""Two columns that disagree in more of their rows than this are not in proportion, and check nothing."""

_GAUGES = ("cone_gauge", "total_gauge")
_LENIENCY = ((0, 1), (1, 1), (2, 2))
"""How much rounding is allowed for in the figures that go into a sum, and in its result: at the last, as if cut off."""


class Figures(NamedTuple):
    """A column as written. NaN where it has no figure."""

    values: np.ndarray
    last_digit: float


class Term(NamedTuple):
    values: np.ndarray
    rounding: np.ndarray
    cells: tuple[tuple[int, str], ...]
    """Each as the offset of its row, and its column."""
    digits: tuple[np.ndarray, ...]
    """For each of its cells, how far it moves when that cell's last digit does by one."""


@dataclass
class Verdict:
    suspects: set[Place] = field(default_factory=set)
    confirmed: set[Place] = field(default_factory=set)
    """Cells that could not be one digit off without a sum failing."""
    checked: set[str] = field(default_factory=set)


def figures_of(table: Table, meaning: str) -> Figures:
    texts = table.texts(meaning)
    spelt = [spell(text) for text in texts]
    mark = decide_mark(spelt, table.marks) or next((each.mark for each in spelt if each and each.mark), ".")
    counts = Counter(
        len(text.rpartition(mark)[2]) for text, each in zip(texts, spelt, strict=True) if each and mark in text
    )
    decimals = max((count for count, times in counts.items() if times > 0.1 * len(texts)), default=0)
    return Figures(np.array([each.read(mark) if each else np.nan for each in spelt]), 10.0**-decimals)


def check_arithmetic(table: Table, starts: list[int], is_strict: bool) -> Verdict:
    """`starts` are the rows at which a running total starts afresh. `is_strict` allows as little rounding as fits."""
    failures: list[set[Place]] = []
    passed: set[Place] = set()
    verdict = Verdict()
    for one, other in _pairs(table, starts):
        if not (found := _holds(one, other, is_strict)):
            continue
        fails, passes, factor, slack = found
        cells = (*one.cells, *other.cells)
        verdict.checked |= {meaning for _, meaning in cells}
        failures += [{(row + up, meaning) for up, meaning in cells if row + up >= 0} for row in fails]
        moves = (*(factor * each for each in one.digits), *other.digits)
        for (up, meaning), move in zip(cells, moves, strict=True):
            passed |= {(row + up, meaning) for row in np.flatnonzero(passes).tolist()}
            verdict.confirmed |= {(row + up, meaning) for row in np.flatnonzero(passes & (move > slack)).tolist()}
    verdict.confirmed -= set().union(*failures)
    # The cell that is in the most sums that fail, and in none that passes, is blamed. So is any that ties with it.
    while failures:
        counts = Counter(cell for cells_of_sum in failures for cell in cells_of_sum)
        ranks = {cell: (counts[cell], cell not in passed) for cell in failures[0]}
        blamed = {cell for cell, rank in ranks.items() if rank == max(ranks.values())}
        verdict.suspects |= blamed
        failures = [each for each in failures if not each & blamed]
    return verdict


def _pairs(table: Table, starts: list[int]) -> Iterator[tuple[Term, Term]]:
    wanted = (*_GAUGES, "qc", "difference", "fs", "adhesion", "total_friction", "ratio")
    columns = {meaning: figures_of(table, meaning) for meaning in wanted if table.has_numbers(meaning)}
    ones = np.ones(len(table.rows))

    def plain(meaning: str) -> Term:
        values, digit = columns[meaning]
        return Term(values, ones * digit / 2 * (meaning not in _GAUGES), ((0, meaning),), (ones * digit,))

    frictions = [plain(meaning) for meaning in ("difference", "adhesion", "fs") if meaning in columns]
    cone = next((meaning for meaning in ("cone_gauge", "qc") if meaning in columns), None)
    if cone and "total_gauge" in columns:
        both, tip = plain("total_gauge"), plain(cone)
        frictions.insert(0, Term(both.values - tip.values, 0 * ones, both.cells + tip.cells, both.digits + tip.digits))
    if "total_friction" in columns:
        total = plain("total_friction")
        steps = np.diff(total.values, prepend=0)
        steps[starts] = np.nan
        frictions.append(
            Term(steps, 2 * total.rounding, ((0, "total_friction"), (-1, "total_friction")), total.digits * 2)
        )
    if cone and "ratio" in columns:
        ratio, tip = plain("ratio"), plain("qc" if "qc" in columns else cone)
        products = np.where(tip.values > 0, ratio.values * tip.values, np.nan)
        rounding = ratio.rounding * tip.values + tip.rounding * ratio.values * (columns[tip.cells[0][1]].last_digit < 1)
        digits = (ratio.digits[0] * tip.values, tip.digits[0] * ratio.values)
        frictions.append(Term(products, rounding, ratio.cells + tip.cells, digits))
    yield from combinations(frictions, 2)
    if "qc" in columns and "cone_gauge" in columns:
        yield plain("cone_gauge"), plain("qc")


def _holds(one: Term, other: Term, is_strict: bool) -> tuple[list[int], np.ndarray, float, np.ndarray] | None:
    """The rows that fail and that pass, the factor, and how far each row may be off. None if not in proportion."""
    known = np.isfinite(one.values) & np.isfinite(other.values)
    tried = []
    for inward, outward in _LENIENCY if is_strict else _LENIENCY[-1:]:
        factor = _factor(
            one.values[known], inward * one.rounding[known], other.values[known], outward * other.rounding[known]
        )
        slack = factor * inward * one.rounding + outward * other.rounding + 1e-6
        with np.errstate(invalid="ignore"):
            passes = known & (np.abs(other.values - factor * one.values) <= slack)
        tried.append((np.flatnonzero(known & ~passes).tolist(), passes, factor, slack))
    failing, passing = len(tried[-1][0]), int((tried[-1][1] & (one.values > 0)).sum())
    if not tried[-1][2] or passing < 3 or failing >= passing or failing > max(2, MOST_FAILING * known.sum()):
        return None
    return next(each for each in tried if len(each[0]) <= failing + (known.sum() + 20) // 30)


def _factor(under: np.ndarray, under_slack: np.ndarray, over: np.ndarray, over_slack: np.ndarray) -> float:
    """Each row allows a range of factors. This is the middle of the range that the most rows allow."""
    usable = under - under_slack > 1e-9
    lows = np.sort((over - over_slack - 1e-7)[usable] / (under + under_slack)[usable])
    highs = np.sort((over + over_slack + 1e-7)[usable] / (under - under_slack)[usable])
    if not len(lows):
        return 0
    allowing = np.searchsorted(lows, lows, side="right") - np.searchsorted(highs, lows)
    low = lows[allowing.argmax()]
    return max(float(low + highs[np.searchsorted(highs, low)]) / 2, 0)
