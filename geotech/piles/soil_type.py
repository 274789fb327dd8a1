"""Whether a slice acts on a pile as sand or as clay. Where only a cone says which, the change is gradual."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from geotech.ground import correlations
from geotech.ground.profile import Profile
from geotech.numeric import Array, Flags
from geotech.piles.rule import measured

SAND_INDEX, CLAY_INDEX = 2.4, 2.8
"""Between these values of Robertson's Ic, which lie either side of his boundary of 2.6, a soil is partly each."""
LEAST_FRICTION_RATIO, MOST_FRICTION_RATIO = 0.005, 0.10
"""A missing sleeve reading is taken at whichever of these two shares of qc gives the pile less."""


class Strengths(NamedTuple):
    """Each slice's undrained strength if it is a clay, and its friction angle if it is a sand."""

    undrained_kpa: Array
    friction_deg: Array


def named_by_cone(profile: Profile) -> Flags:
    """The slices that a cone read and that no log calls clay, silt or sand. Fill may be any of them."""
    return measured(profile, "qc_kpa") & (~measured(profile, "soil") | (profile.soil == "fill"))


def has_sleeve(profile: Profile) -> Flags:
    """The slices with a sleeve reading. Sheets write zero where none was taken."""
    return measured(profile, "fs_kpa") & (profile.fs_kpa > 0)


def sleeve_kpa(profile: Profile) -> Array:
    """The sleeve friction, or the least that is likely where it was not read."""
    return np.where(has_sleeve(profile), profile.fs_kpa, LEAST_FRICTION_RATIO * profile.qc_kpa)


@lru_cache(maxsize=64)
def sand_share(profile: Profile) -> Array:
    """How far each slice acts as a sand, from 0 to 1. With no sleeve reading it is the least that qc allows."""
    sleeve = np.where(has_sleeve(profile), profile.fs_kpa, MOST_FRICTION_RATIO * profile.qc_kpa)
    total = profile.total_stress(profile.middle_m)
    index = correlations.behaviour_index(profile.qc_kpa, sleeve, total, profile.effective_kpa)
    return np.where(named_by_cone(profile), np.interp(index, (SAND_INDEX, CLAY_INDEX), (1, 0)), ~profile.cohesive)


def weaker_share(profile: Profile, as_sand: Array, as_clay: Array) -> Array:
    """`sand_share`, except that a slice with no sleeve reading leans to the soil that resists less there."""
    least = sand_share(profile)
    sand_is_weaker = np.clip(10 * (as_clay / np.maximum(as_sand, 1e-9) - 1), 0, 1)
    return np.where(named_by_cone(profile) & ~has_sleeve(profile), np.maximum(least, sand_is_weaker), least)


@lru_cache(maxsize=64)
def strengths(profile: Profile) -> Strengths:
    """The ground model's strengths, with the cone's for the soil that the model did not take a slice to be."""
    either, qc = named_by_cone(profile), profile.qc_kpa
    as_clay = np.maximum(qc - profile.total_stress(profile.middle_m), qc / 4) / correlations.CONE_FACTOR
    as_sand = correlations.friction_from_cone(qc, profile.effective_kpa)
    return Strengths(
        np.where(either & ~profile.cohesive, as_clay, profile.undrained_kpa),
        np.where(either & (profile.cohesive | ~measured(profile, "friction_deg")), as_sand, profile.friction_deg),
    )
