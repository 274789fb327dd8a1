"""Pile resistance from an SPT log. Stresses are in kPa."""

from __future__ import annotations

import numpy as np

from geotech.ground.profile import Profile
from geotech.numeric import Array
from geotech.piles.pile import Pile
from geotech.piles.rule import Bearing, Rule, Term, by_soil, integral, mean_at_base, mean_round

MOST_BLOWS = 50.0
FEWEST_BLOWS = 3.0
"""Décourt raises N to this. We let resistance fall to nothing below it, since such mud carries little."""


def _blows(profile: Profile) -> Array:
    return np.minimum(profile.n, MOST_BLOWS)


def _meyerhof_friction(profile: Profile, pile: Pile) -> Array:
    return _blows(profile) * (1.0 if pile.is_bored else 2.0)


def _meyerhof_bearing(profile: Profile, pile: Pile, tips_m: Array) -> Bearing:
    """The length in the bearing stratum is that in sand within ten sizes above the tip, where its benefit ends."""
    sand_m = integral(profile, 1.0 * ~profile.cohesive, (tips_m - 10 * pile.size_m, tips_m))
    terms = {
        "N_b": Term(
            mean_round(profile, _blows(profile), tips_m, 8 * pile.size_m, 3 * pile.size_m), "", "piles.n_meyerhof"
        ),
        "L_b": Term(sand_m[1] - sand_m[0], "m", "piles.embedment"),
        "D": Term(pile.size_m, "m", "piles.size"),
        "k_b": Term(1 / 3 if pile.is_bored else 1.0, "", "piles.base_factor"),
    }
    return Bearing("k_b * N_b * min(40 * L_b / D, 400)", terms)


def _decourt_friction(profile: Profile, pile: Pile) -> Array:
    blows = _blows(profile)
    friction = np.where(blows >= FEWEST_BLOWS, 10 * (blows / 3 + 1), 20 * blows / FEWEST_BLOWS)
    return friction * (by_soil(profile, clay=0.80, silt=0.65, sand=0.50) if pile.is_bored else 1.0)


def _decourt_bearing(profile: Profile, pile: Pile, tips_m: Array) -> Bearing:
    by_type = by_soil(profile, clay=120, silt=200, sand=400)
    bored = by_soil(profile, clay=0.85, silt=0.60, sand=0.50) if pile.is_bored else 1.0
    factor = mean_at_base(profile, by_type, tips_m, pile)
    share = mean_at_base(profile, bored * by_type, tips_m, pile) / factor
    terms = {
        "N_b": Term(mean_round(profile, _blows(profile), tips_m, 1.5, 1.5), "", "piles.n_decourt"),
        "C": Term(factor, "kPa", "piles.soil_factor"),
        "alpha": Term(share, "", "piles.base_factor"),
    }
    return Bearing("alpha * C * N_b", terms)


def _oneill_friction(profile: Profile, pile: Pile) -> Array:
    beta = np.clip(1.5 - 0.245 * np.sqrt(profile.middle_m), 0.25, 1.2) * np.minimum(profile.n / 15, 1.0)
    return np.minimum(beta * profile.effective_stress(profile.middle_m), 190.0)


def _oneill_bearing(profile: Profile, pile: Pile, tips_m: Array) -> Bearing:
    blows = mean_round(profile, _blows(profile), tips_m, 0, 2 * pile.size_m)
    return Bearing("57.5 * N_b", {"N_b": Term(blows, "", "piles.n_oneill")})


MEYERHOF = Rule("meyerhof", "Meyerhof (1976)", "n", _meyerhof_friction, _meyerhof_bearing, below=3)
DECOURT = Rule(
    "decourt", "Décourt & Quaresma (1978); Décourt (1996)", "n", _decourt_friction, _decourt_bearing, below_m=1.5
)
ONEILL = Rule("oneill", "O'Neill & Reese (1999)", "n", _oneill_friction, _oneill_bearing, below=2, by_stress=True)
