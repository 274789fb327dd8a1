"""A group's efficiency by soil and installation: Converse-Labarre's loss, on the resistance that neighbours weaken.

Driving packs sand, so a driven pile loses nothing there. Nor does any base on hard ground. Friction in clay, a bored
pile's friction in sand, and any other base do lose.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from geotech.ground.profile import Profile
from geotech.numeric import Array
from geotech.piles.pile import Pile
from geotech.piles.rule import mean_round, measured
from geotech.piles.soil_type import sand_share

HARD_QC_KPA, HARD_N = 15_000.0, 40.0
"""Assumed: ground is hard from these readings on, and begins to count as hard from half of them."""


def shaft_that_loses(profile: Profile, pile: Pile) -> Array:
    """The share of each slice's friction that a group weakens."""
    return np.ones_like(profile.top_m) if pile.is_bored else 1 - sand_share(profile)


def base_that_loses(profile: Profile, pile: Pile, tips_m: Array) -> Array:
    """The share of each tip's base resistance that a group weakens, by the ground to two sizes under it."""
    of_hard = np.where(measured(profile, "qc_kpa"), profile.qc_kpa / HARD_QC_KPA, profile.n / HARD_N)
    not_hard = np.interp(of_hard, (0.5, 1.0), (1.0, 0.0))
    return mean_round(profile, not_hard * shaft_that_loses(profile, pile), tips_m, 0.0, 2 * pile.size_m)


def efficiency_by_soil(converse_labarre: Any, share_that_loses: Any) -> Any:
    """The efficiency of a group in which only a share of each pile's resistance takes Converse-Labarre's loss."""
    return 1 - share_that_loses * (1 - converse_labarre)
