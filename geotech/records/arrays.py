"""A calculation sheet for many cases at once. A search reads its arrays, and the book prints the case that governs.

    sheet = ArraySheet(HANSEN_1970, phi=np.array([25, 30, 35]))
    nq = sheet.calc("N_q", "exp(pi * tan(phi)) * tan(45 + phi / 2) ** 2", "", "shallow.nq")
    steps = sheet.steps(nq.argmin())

The formula is written once, so what is printed is what was searched with. Formulas are as on a `Sheet`.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from geotech.records.errors import SolveError
from geotech.records.messages import Message, say
from geotech.records.sheet import Step, compiled


def _over_all(pairwise: Callable[[Any, Any], Any]) -> Callable[..., Any]:
    return lambda *values: reduce(pairwise, values)


_SCOPE: dict[str, Any] = {
    "__builtins__": {},
    "sin": lambda degrees: np.sin(np.radians(degrees)),
    "cos": lambda degrees: np.cos(np.radians(degrees)),
    "tan": lambda degrees: np.tan(np.radians(degrees)),
    "asin": lambda ratio: np.degrees(np.arcsin(ratio)),
    "acos": lambda ratio: np.degrees(np.arccos(ratio)),
    "atan": lambda ratio: np.degrees(np.arctan(ratio)),
    "rad": np.radians,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "ceil": np.ceil,
    "floor": np.floor,
    "min": _over_all(np.minimum),
    "max": _over_all(np.maximum),
    "abs": np.abs,
    "pi": math.pi,
}


class _Line(NamedTuple):
    """`shown` marks the cases in whose working the line stands."""

    symbol: str
    label: str | Message
    result: Any
    unit: str
    formula: str
    values: dict[str, Any]
    source: str
    shown: Any


class ArraySheet:
    """Each symbol is a number or an array, and all of them broadcast together."""

    def __init__(self, source: str = "", /, **symbols: Any) -> None:
        self.source = source
        self.symbols: dict[str, Any] = symbols
        self._lines: list[_Line] = []

    def __getitem__(self, symbol: str) -> Any:
        return self.symbols[symbol]

    def let(self, **symbols: Any) -> None:
        """Name values without a line of their own. They show where a formula uses them."""
        self.symbols.update(symbols)

    def calc(
        self, symbol: str, formula: str, unit: str, label: str | Message, source: str = "", *, shown: Any = True
    ) -> Any:
        """Evaluate a formula for every case. Its line is printed only in the cases that `shown` marks."""
        self.symbols[symbol] = self._evaluate(symbol, formula, unit, label, source, shown)
        return self.symbols[symbol]

    def either(
        self, symbol: str, choices: Sequence[tuple[Any, str]], unit: str, label: str | Message, source: str = ""
    ) -> Any:
        """Each case takes the first formula whose condition it meets. The last condition should be True."""
        result: Any = np.nan
        left: Any = np.True_
        with np.errstate(all="ignore"):
            for condition, formula in choices:
                taken = left & condition
                if taken.any():
                    result = np.where(taken, self._evaluate(symbol, formula, unit, label, source, taken), result)
                    left = left & ~taken
        self.symbols[symbol] = result
        return result

    def note(
        self, symbol: str, value: Any, unit: str, label: str | Message, source: str = "", *, shown: Any = True
    ) -> Any:
        """State a value that was given, read from a table or found numerically. Its label says which."""
        self.symbols[symbol] = value
        self._lines.append(_Line(symbol, label, value, unit, "", {}, source, shown))
        return value

    def steps(self, at: int | np.integer | Sequence[Any] = ()) -> list[Step]:
        """The working of one case, given by its index along each axis."""
        index = (at,) if isinstance(at, int | np.integer) else tuple(at)
        steps = []
        for line in self._lines:
            if pick(line.shown, index):
                label = Message(line.label) if isinstance(line.label, str) else line.label
                if not math.isfinite(result := pick(line.result, index)):
                    raise SolveError(say("solve.not_finite", what=label))
                values = {name: pick(value, index) for name, value in line.values.items()}
                steps.append(Step(line.symbol, label, result, line.unit, line.formula, values, line.source))
        return steps

    def _evaluate(self, symbol: str, formula: str, unit: str, label: str | Message, source: str, shown: Any) -> Any:
        code, names = compiled(formula)
        values = {name: self.symbols[name] for name in names}
        result = eval(code, _SCOPE, values)
        self._lines.append(_Line(symbol, label, result, unit, formula, values, source or self.source, shown))
        return result


def pick(value: Any, index: Sequence[Any]) -> float:
    """One case of a value, as if it had been broadcast to the shape of all the cases."""
    shape = getattr(value, "shape", ())
    if not shape:
        return float(value)
    return float(value[tuple(at if size > 1 else 0 for at, size in zip(index[-len(shape) :], shape, strict=True))])
