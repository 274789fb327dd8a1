"""Which of many combinations can govern a foundation.

A combination is kept if it is the worst, at some column, at some pair of neighbours or on the whole building, for any
of the effects that checks measure: axial force, moment, shear, the pressure at an edge or a corner, and sliding.
"""

from __future__ import annotations

from itertools import product

import numpy as np
from scipy.spatial import KDTree

from geotech.numeric import Array

_BEARINGS = [(np.cos(angle), np.sin(angle)) for angle in np.arange(8) * np.pi / 4]
_DEPTHS_M = (0, 2)
_LEVERS_M = (0.3, 1, 3)
"""How a moment weighs against an axial force at the edge of a base: as the force times these, or the plan's size."""
_FRICTION = 0.3


def can_govern(forces: Array, xy_m: Array) -> Array:
    """For each combination, whether it can. `forces` is indexed by combination, column and force."""
    kept = np.zeros(len(forces), dtype=bool)
    everything = np.arange(len(xy_m))
    pairs = KDTree(xy_m).query(xy_m, k=2)[1] if len(xy_m) > 2 else []
    of_one = _effects(1)
    for group in (everything, *everything[:, None], *pairs):
        arms = xy_m[group] - xy_m[group].mean(axis=0)
        total = forces[:, group].sum(axis=1)
        total[:, 3] -= forces[:, group, 0] @ arms[:, 1]
        total[:, 4] += forces[:, group, 0] @ arms[:, 0]
        effects = _effects(max(np.abs(arms).max() / 2, 1)) if group is everything else of_one
        kept[(total @ effects).round(6).argmax(axis=0)] = True
        if kept.all():
            break
    return kept


def _effects(size: float) -> Array:
    """A column for each effect: how much of P, Vx, Vy, Mx and My it holds."""
    effects: list[Array] = []
    for (x, y), depth_m in product(_BEARINGS, _DEPTHS_M):
        down, shear = np.array([1.0, 0, 0, 0, 0]), np.array([0, x, y, 0, 0])
        moment = np.array([0, 0, 0, -y, x]) + depth_m * shear
        effects += [down, -down, shear, shear - _FRICTION * down, moment]
        effects += [moment + sign * size * lever_m * down for sign in (1, -1) for lever_m in _LEVERS_M]
    return np.unique(effects, axis=0).T
