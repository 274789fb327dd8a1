"""Pile resistance from strength: α in clay and β in sand. Stresses are in kPa."""

from __future__ import annotations

import numpy as np

from geotech.constants import ATMOSPHERE_KPA
from geotech.ground.profile import Profile
from geotech.numeric import Array
from geotech.piles.pile import Pile
from geotech.piles.rule import Bearing, Rule, Term, mean_at_base, mean_round, measured
from geotech.piles.spt import MOST_BLOWS

_MOST_SAND_FRICTION_KPA = 100.0
_MOST_UNDRAINED_KPA = 2.5 * ATMOSPHERE_KPA
"""Beyond this the ground is no longer the clay that α was found in."""
_LEAST_CLAY_DEG = 20.0
"""A clay's drained angle where none was measured. A smaller one is from a quick test, and is no drained angle."""
BEST_FRICTION_DEG = 37.0
"""Past this angle the pressure at rest falls faster than friction grows, so a higher one counts as this."""

# Meyerhof (1976), for driven piles. The first point is that of a frictionless soil.
_FRICTION_DEG, _NQ = (0, 20, 25, 30, 35, 40, 45), (1, 12.4, 26, 56.7, 143, 346, 930)


def _stress(profile: Profile) -> Array:
    return np.maximum(profile.effective_stress(profile.middle_m), 0.1)


def _adhesion(profile: Profile, pile: Pile) -> Array:
    """O'Neill and Reese (1999) for a bored pile, and API RP 2A for a driven one."""
    strength = np.minimum(profile.undrained_kpa, _MOST_UNDRAINED_KPA)
    if pile.is_bored:
        alpha = np.interp(strength / ATMOSPHERE_KPA, (1.5, 2.5), (0.55, 0.45)) * (profile.middle_m > 1.5)
    else:
        ratio = np.maximum(strength / _stress(profile), 0.25)
        alpha = 0.5 * ratio ** np.where(ratio <= 1, -0.5, -0.25)
    return alpha * strength


def _lesser_of_undrained_and_drained(profile: Profile, pile: Pile) -> Array:
    angle = np.where(measured(profile, "friction_deg"), profile.friction_deg, 0.0)
    stress, friction = _stress(profile), np.radians(np.clip(angle, _LEAST_CLAY_DEG, BEST_FRICTION_DEG))
    overconsolidation = np.maximum(profile.preconsolidation_kpa / stress, 1.0)
    drained = (1 - np.sin(friction)) * np.sqrt(overconsolidation) * np.tan(friction) * stress
    return np.minimum(_adhesion(profile, pile), drained)


def _clay_bearing(profile: Profile, pile: Pile, tips_m: Array) -> Bearing:
    """Sand within reach counts as no stronger than the clay just above the tip."""
    clay_above = mean_at_base(profile, 1.0 * profile.cohesive, tips_m, pile)
    at_tip = mean_at_base(profile, profile.undrained_kpa, tips_m, pile) / np.maximum(clay_above, 1e-9)
    clay = mean_round(profile, profile.undrained_kpa, tips_m, 0, 2 * pile.size_m)
    sand = mean_round(profile, 1.0 * ~profile.cohesive, tips_m, 0, 2 * pile.size_m)
    terms = {
        "c_u": Term(clay + sand * at_tip, "kPa", "piles.cu_mean"),
        "N_c": Term(np.minimum(6 * (1 + 0.2 * tips_m / pile.size_m), 9), "", "piles.nc"),
    }
    return Bearing("min(N_c * c_u, 3830)", terms)


def _sand_friction(profile: Profile, pile: Pile) -> Array:
    """K is that at rest, up to the passive one. Driving makes it at least 1.4 times a normally consolidated sand's."""
    friction = np.radians(np.minimum(profile.friction_deg, BEST_FRICTION_DEG))
    sine = np.sin(friction)
    raised = np.maximum(_sand_overconsolidation(profile) ** sine, 1.0 if pile.is_bored else 1.4)
    pressure = np.minimum((1 - sine) * raised, (1 + sine) / (1 - sine))
    return np.minimum(pressure * np.tan(0.8 * friction) * _stress(profile), _MOST_SAND_FRICTION_KPA)


def _sand_overconsolidation(profile: Profile) -> Array:
    """By σ'p of Mayne (2007). Fill and sand that was never tested have none."""
    is_aged = (measured(profile, "friction_deg") | measured(profile, "n")) & (profile.soil != "fill")
    return is_aged * 0.47 * ATMOSPHERE_KPA * np.minimum(profile.n, MOST_BLOWS) ** 0.6 / _stress(profile)


def _sand_bearing(profile: Profile, pile: Pile, tips_m: Array) -> Bearing:
    angles = np.where(profile.cohesive, 0.0, profile.friction_deg)
    angle = mean_round(profile, angles, tips_m, pile.size_m, 3 * pile.size_m)
    terms = {
        "phi": Term(angle, "°", "piles.phi_mean"),
        "N_q": Term(np.exp(np.interp(angle, _FRICTION_DEG, np.log(_NQ))), "", "piles.nq"),
        "sigma_v_p": Term(profile.effective_stress(tips_m), "kPa", "piles.stress_at_tip"),
        "k_b": Term(1 / 3 if pile.is_bored else 1.0, "", "piles.base_factor"),
    }
    return Bearing("k_b * min(N_q * min(sigma_v_p, 50 * tan(phi)), 15000)", terms)


_ALPHA_SOURCE = "O'Neill & Reese (1999); API RP 2A"
ALPHA = Rule("alpha", _ALPHA_SOURCE, "undrained_kpa", _adhesion, _clay_bearing, below=2, by_stress=True)
ALPHA_OR_BETA = Rule(
    "alpha_or_beta",
    f"{_ALPHA_SOURCE}; Burland (1973)",
    "undrained_kpa",
    _lesser_of_undrained_and_drained,
    _clay_bearing,
    below=2,
    by_stress=True,
    phrase="piles.rule.alpha_or_beta:least",
)
BETA = Rule(
    "beta",
    "Meyerhof (1976); Mayne (2007)",
    "friction_deg",
    _sand_friction,
    _sand_bearing,
    below=3,
    by_stress=True,
    phrase="piles.rule.beta:capped",
)
