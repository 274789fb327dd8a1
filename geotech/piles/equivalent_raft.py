"""The equivalent raft of a pile group: the level at which its load enters the ground, and how widely.

Tomlinson puts it two thirds of the way down the piles' length in the stratum that carries them, with the load spread at
one across to four down. Real ground has no such stratum to point at, so each slice counts by its strength beside that
at the tips. In uniform ground, and under soft clay on a hard layer, that gives Tomlinson's own two cases.
"""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from geotech.ground.profile import Profile
from geotech.piles.rule import cell_means

TOMLINSON = "Tomlinson & Woodward (2008)"
CARRIES_IN_FULL = 0.5
"""Ground with this share of the cone resistance at the tips carries in full, and weaker ground in proportion."""
_SEAM_M = 0.5
"""Strength is averaged over this height, so that a thin seam decides nothing."""


class EquivalentRaft(NamedTuple):
    """`carrying_m` is the length of pile over which the load spreads."""

    depth_m: float
    carrying_m: float

    @property
    def wider_m(self) -> float:
        """How much wider than the group it is: a quarter of two thirds of the carrying length, on each side."""
        return self.carrying_m / 3


@lru_cache(maxsize=2048)
def equivalent_raft(profile: Profile, from_m: float, tip_m: float) -> EquivalentRaft:
    """For piles that shed their load between two depths.

    The raft lies a third of the carrying length above the tips. Weaker ground uses up that rise faster, by the square
    of how much weaker it is, so that the raft does not climb into soft ground which the piles pass through.
    """
    if tip_m - from_m < 1e-6:
        return EquivalentRaft(tip_m, 0.0)
    upward_m = np.append(np.arange(tip_m, from_m + 1e-6, -_SEAM_M / 2), from_m)
    heights_m = -np.diff(upward_m)
    above_m = np.column_stack([np.maximum(upward_m[:-1] - _SEAM_M, 0.0), upward_m[:-1]])
    cones_kpa = cell_means(profile, profile.qc_kpa, above_m)[:, 0]
    carrying_m = float(np.minimum(cones_kpa / (CARRIES_IN_FULL * max(cones_kpa[0], 1.0)), 1.0) @ heights_m)
    # A geometric mean, so that the raft goes down to a hard layer only as the tips get well into it.
    at_tips_kpa = np.exp(profile.mean(np.log(np.maximum(profile.qc_kpa, 1.0)), tip_m - _SEAM_M, tip_m))
    risen_m = np.append(0.0, np.cumsum(heights_m / np.clip(cones_kpa / at_tips_kpa, 1e-3, 1.0) ** 2))
    return EquivalentRaft(float(np.interp(carrying_m / 3, risen_m, upward_m)), carrying_m)
