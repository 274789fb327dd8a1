"""The calculation sheet. A formula is written once, as text; that text is both evaluated and printed.

    sheet = Sheet(HANSEN_1970, phi=30)
    nq = sheet.calc("N_q", "exp(pi * tan(phi)) * tan(45 + phi / 2) ** 2", "", "shallow.nq")

Formulas are literals in our source, never a user's text. Angles are in degrees.
"""

from __future__ import annotations

import keyword
import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from types import CodeType
from typing import Any

from geotech.records.errors import SolveError
from geotech.records.figures import Table
from geotech.records.messages import Message, Record, say

FUNCTIONS: dict[str, Any] = {
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "asin": lambda ratio: math.degrees(math.asin(ratio)),
    "acos": lambda ratio: math.degrees(math.acos(ratio)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
    "rad": math.radians,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "ceil": math.ceil,
    "floor": math.floor,
    "min": min,
    "max": max,
    "abs": abs,
    "pi": math.pi,
}
_SCOPE = {"__builtins__": {}, **FUNCTIONS}

Symbols = dict[str, float]


@dataclass(slots=True)
class Step(Record):
    """One line of working. With no formula it states a value; with a table it lists the rows that a sum came from.

    Checks share steps, so never change one. It is not frozen only because that takes five times as long to make.
    """

    symbol: str
    label: Message
    result: float | None = None
    unit: str = ""
    formula: str = ""
    values: Symbols = field(default_factory=dict)
    source: str = ""
    table: Table | None = None


class Sheet:
    """Symbols such as `phi`, `N_q` and `gamma_sat` print as φ, Nq and γsat; `_p` at the end prints as a prime."""

    def __init__(self, source: str = "", /, **symbols: float) -> None:
        self.source = str(source)
        self.symbols: Symbols = symbols
        self.steps: list[Step] = []

    def let(self, **symbols: float) -> None:
        """Name values without a line of their own. They show where a formula uses them."""
        self.symbols.update(symbols)

    def calc(self, symbol: str, formula: str, unit: str, label: str | Message, source: str = "") -> float:
        code, names = compiled(formula)
        values = {name: float(self.symbols[name]) for name in names}
        try:
            result = float(eval(code, _SCOPE, values))
        except (ArithmeticError, ValueError, TypeError):
            result = math.nan
        return self._record(symbol, label, result, unit, formula, values, str(source) or self.source)

    def note(self, symbol: str, value: float, unit: str, label: str | Message, source: str = "") -> float:
        """State a value that was given, read from a table or found numerically. Its label says which."""
        return self._record(symbol, label, float(value), unit, "", {}, str(source))

    def remark(self, message: Message, source: str = "") -> None:
        self.steps.append(Step("", message, source=str(source)))

    def table(self, table: Table, source: str = "") -> None:
        self.steps.append(Step("", table.title, source=str(source) or self.source, table=table))

    def include(self, steps: Iterable[Step]) -> None:
        """Take over another method's working, and the symbols that it found."""
        for step in steps:
            self.steps.append(step)
            if step.symbol and step.result is not None:
                self.symbols[step.symbol] = step.result

    def _record(
        self, symbol: str, label: str | Message, result: float, unit: str, formula: str, values: Symbols, source: str
    ) -> float:
        message = _phrase(label) if isinstance(label, str) else label
        if not math.isfinite(result):
            raise SolveError(say("solve.not_finite", what=message))
        self.symbols[symbol] = result
        self.steps.append(Step(symbol, message, result, unit, formula, values, source))
        return result


@cache
def compiled(formula: str) -> tuple[CodeType, tuple[str, ...]]:
    """A formula ready to evaluate, and the symbols that it reads."""
    code = compile(formula, "<formula>", "eval")
    return code, tuple(name for name in code.co_names if name not in FUNCTIONS and not keyword.iskeyword(name))


@cache
def _phrase(code: str) -> Message:
    return Message(code)
