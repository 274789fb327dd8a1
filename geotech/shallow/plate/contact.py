"""Contact forces that stay between their limits: the soil takes no tension, and bears only so much."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from geotech.numeric import Array
from geotech.records import SolveError, say

MOST_ROUNDS = 120
_PATIENCE = 4
_USUAL_ROUNDS = 4
"""Past this many, it is asked whether there is any balance to find."""

State = NDArray[np.int8]
"""For each contact: −1 at its least force, 1 at its most, and 0 between."""


def settle(
    trial: Callable[[State], tuple[Array, Array]],
    elastic_kn: Array,
    least_kn: Array,
    most_kn: Array,
    load: Array,
    motions: Array,
) -> Array:
    """Find which contacts are at a limit, by block pivoting after Júdice and Pires (1994).

    `trial` holds the contacts that a state names at their limits. It gives every contact's force, and how far each held
    one has sunk past the soil (negative for a gap). Every contact that is wrong changes at once; when that stops
    helping, fewer change at a time. `load` is the resultant, in terms of the contacts' rigid `motions`.
    """
    state: State = np.zeros(len(elastic_kn), dtype=np.int8)
    force, slip = elastic_kn, np.zeros_like(elastic_kn)
    slack = 1e-9 * np.abs(elastic_kn).max()
    fewest, stalled = len(state) + 1, 0
    for rounds in range(MOST_ROUNDS):
        wanted = np.where(state == 0, (force > most_kn + slack) * 1 - (force < least_kn - slack), state)
        wanted[state * slip < 0] = 0
        wrong = np.flatnonzero(wanted != state)
        if not len(wrong):
            if np.maximum(force - most_kn, least_kn - force).max() > 1e5 * slack:
                raise SolveError(say("plate.no_balance"))
            return force
        if rounds == _USUAL_ROUNDS and np.isfinite(least_kn).all():
            _refuse_no_balance(load, motions, least_kn, most_kn)
        fewest, stalled = (len(wrong), 0) if len(wrong) < fewest else (fewest, stalled + 1)
        if stalled > _PATIENCE:
            wrong = wrong[: max(len(wrong) >> (stalled - _PATIENCE), 1)]
        state[wrong] = wanted[wrong]
        force, slip = trial(state)
    raise SolveError(say("plate.no_convergence"))


def _refuse_no_balance(load: Array, motions: Array, least_kn: Array, most_kn: Array) -> None:
    """Fail where the contacts cannot keep the plate from sinking, lifting or tipping."""
    angles = np.radians(np.arange(0, 360, 22.5))
    arms = motions[:, 1:] @ [np.cos(angles), np.sin(angles)]
    turning = load[1:] @ [np.cos(angles), np.sin(angles)]
    spare, scale = load[0] - least_kn.sum(), np.abs(load).max()
    if spare < -1e-9 * scale or load[0] > most_kn.sum():
        raise SolveError(say("plate.no_balance"))
    order = np.argsort(-arms, axis=0)
    filled = np.minimum(np.cumsum(np.minimum(most_kn - least_kn, spare)[order], axis=0), spare)
    resisting = least_kn @ arms + (np.diff(filled, axis=0, prepend=0) * np.take_along_axis(arms, order, 0)).sum(axis=0)
    if (turning > resisting + 1e-9 * scale).any():
        raise SolveError(say("plate.no_balance"))
