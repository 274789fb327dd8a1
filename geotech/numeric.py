"""The types of arrays, and small tools for numbers."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.floating[Any]]
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]


def round_up(value: Any, step: float) -> Any:
    """A number or an array, rounded up to a whole number of steps."""
    if isinstance(value, np.ndarray):
        return np.round(np.ceil(value / step - 1e-6) * step, 6)
    return round(step * math.ceil(value / step - 1e-6), 6)


def round_down(value: float, step: float) -> float:
    """A number rounded down to a whole number of steps."""
    return round(step * math.floor(value / step + 1e-9), 6)


def clip(values: Any, low: Any, high: Any) -> Any:
    """As `np.clip`, which is several times slower on small arrays."""
    return np.minimum(np.maximum(values, low), high)


def first_passing(passes: Callable[[int], bool], low: int, end: int, guess: int) -> int:
    """The first index from `low` that passes, or `end` if none does. It strides out from a guess, and then halves."""
    high, at, stride = end, min(max(guess, low), end - 1), 1
    while low < high:
        if passes(at):
            high, at = at, at - stride
        else:
            low, at = at + 1, at + stride
        stride *= 2
        if not low <= at < high:
            at = high - 1 if high == end and at >= end else (low + high) // 2
    return high
