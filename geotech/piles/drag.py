"""Negative skin friction: soft ground that settles under fill, or under its own weight, hangs on a pile."""

from __future__ import annotations

import numpy as np

from geotech.ground.profile import FILL_KN_M3, Array, Flags, Profile
from geotech.piles.rule import by_soil, integral

SOFT_KPA = 50.0
SLIP_M = 0.01
"""The ground must settle this much past a pile to drag on it."""


def soft(profile: Profile) -> Flags:
    return profile.known & profile.cohesive & (profile.undrained_kpa < SOFT_KPA) & (profile.soil != "fill")


def settling_depth_m(profile: Profile, new_fill_m: float) -> float:
    """The depth above which the ground has yet to settle by SLIP_M. Fill in the log is taken to be recent."""
    stress = np.maximum(profile.effective_stress(profile.middle_m), 1.0)
    logged_fill = integral(profile, profile.unit_weight_kn_m3 * (profile.soil == "fill"), profile.middle_m)
    carried = np.maximum(stress - logged_fill, 1.0)
    for layer in profile.borehole.layers:
        if layer.preconsolidation_kpa or layer.ocr:
            inside = (profile.middle_m > layer.top_m) & (profile.middle_m < layer.bottom_m)
            middle = profile.effective_stress((layer.top_m + layer.bottom_m) / 2)
            ratio = layer.ocr or (layer.preconsolidation_kpa or 0.0) / max(middle, 1.0)
            carried = np.where(inside, np.minimum(carried, ratio * stress), carried)
    strain = soft(profile) * profile.compression * np.log10((stress + FILL_KN_M3 * new_fill_m) / carried)
    above = integral(profile, strain, profile.edges_m)
    return float(profile.edges_m[np.argmax(above[-1] - above <= SLIP_M)])


def neutral_depth_m(settling_m: float, head_m: float, tips_m: Array) -> Array:
    """A pile that floats in settling ground goes down with it, and is dragged over two thirds of its length."""
    return np.where(tips_m < settling_m, head_m + 2 / 3 * (tips_m - head_m), max(settling_m, head_m))


def drag_kpa(profile: Profile, new_fill_m: float) -> Array:
    """β σ'v, with β of Garlanger (1974)."""
    beta = by_soil(profile, clay=0.25, silt=0.30, sand=0.40)
    return beta * (profile.effective_stress(profile.middle_m) + FILL_KN_M3 * new_fill_m)
