"""What liquefying sand and swelling clay ask of a pile, besides its capacity."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from geotech.ground.profile import Profile
from geotech.numeric import Array, Flags
from geotech.piles.pile import Pile
from geotech.piles.rule import by_soil, integral, measured

EMBEDDED_SIZES = 3.0
"""Assumed: a pile goes this many sizes into ground that holds, below the deepest liquefying layer that it passes."""
BETWEEN_COUNTS_M = 0.75
"""Assumed: where blow counts show that ground liquefies, it may go on this much further, up to the next count."""
FIXING_SIZES = 3.0
"""Assumed: firm ground fixes a pile against buckling this many sizes in."""
HEAVE_ADHESION = 0.55
"""Assumed: swelling clay grips a pile with this share of its undrained strength, as it does a bored pile in bearing."""


def embedment_m(profile: Profile, head_m: float, tips_m: Any) -> Any:
    """How far each tip is below the deepest liquefying ground that its pile passes. Infinite where it passes none."""
    tips = np.asarray(tips_m, float)[..., None]
    passed = profile.liquefies & (profile.bottom_m > head_m + 1e-6) & (profile.top_m < tips + 1e-6)
    foot_m = profile.bottom_m + BETWEEN_COUNTS_M * ~measured(profile, "qc_kpa")
    return np.round(np.where(passed, np.maximum(tips - foot_m, 0.0), np.inf).min(axis=-1), 6)


def unbraced_m(profile: Profile, size_m: float, head_m: float, tip_m: float) -> float:
    """The longest length of a pile that liquefied ground leaves unbraced, with the depth that fixes it at each end.

    Firm ground that is too thin to fix the pile does not end that length. It is zero where nothing liquefies.
    """
    passed = profile.liquefies & (profile.overlap(head_m, tip_m) > 1e-6)
    if not passed.any():
        return 0.0
    tops_m, bottoms_m, fixing_m = profile.top_m[passed], profile.bottom_m[passed], FIXING_SIZES * size_m
    braced = tops_m[1:] - bottoms_m[:-1] > fixing_m
    starts_m, ends_m = tops_m[np.append(True, braced)], bottoms_m[np.append(braced, True)]
    return float((np.minimum(ends_m + fixing_m, tip_m) - np.maximum(starts_m - fixing_m, head_m)).max())


def buckling_kn(rigidity_knm2: float, unbraced_length_m: float) -> float:
    """Euler's load of a pile that is fixed at both ends of a length, and free to sway with the crust above it."""
    return math.pi**2 * rigidity_knm2 / max(unbraced_length_m, 1e-3) ** 2


def heaving(profile: Profile) -> Flags:
    """The active zone of expansive clay, and any ground on top of it, which it lifts."""
    return profile.bottom_m <= profile.bottom_m[profile.active].max(initial=0.0)


def heave_kpa(profile: Profile) -> Array:
    """The upward friction of each slice as the active zone swells: α cu in clay, and β σ'v in a cover of sand."""
    cover = by_soil(profile, clay=0.0, silt=0.0, sand=0.40) * profile.effective_kpa
    return (HEAVE_ADHESION * profile.undrained_kpa + cover) * heaving(profile)


def heave_kn(profile: Profile, pile: Pile, head_m: float, tips_m: Any) -> Any:
    """The force with which swelling ground lifts each pile."""
    friction = heave_kpa(profile)
    return pile.perimeter_m * (integral(profile, friction, tips_m) - integral(profile, friction, head_m))
