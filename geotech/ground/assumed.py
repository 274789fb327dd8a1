"""The ground below the investigation: what designs assume of it, and the bad case that a condition quotes."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from geotech.constants import WATER_KN_M3
from geotech.ground import correlations
from geotech.ground.profile import Profile

SHARE = 0.75
"""Below the investigation, strength and stiffness are this share of those of its last two metres."""
LAST_METRES = 2.0
WEAKEST_M = 1.0
"""The bad case is the weakest stretch of this thickness."""

_STRENGTHS = ("cohesion_kpa", "undrained_kpa", "modulus_kpa", "n", "qc_kpa", "fs_kpa")


def typical_slice(profile: Profile) -> tuple[int, float]:
    """The slice that stands for the last metres of the investigation, and their strength as a share of its own."""
    end_m = profile.investigated_m
    last = np.flatnonzero(profile.overlap(end_m - LAST_METRES, end_m) > 1e-9)
    typical = min(profile.mean(profile.qc_kpa, end_m - LAST_METRES, end_m), profile.qc_kpa[last[-1]])
    model = min(last[::-1], key=lambda at: (profile.qc_kpa[at] < typical - 1e-6, profile.qc_kpa[at]))
    return int(model), typical / profile.qc_kpa[model] if profile.qc_kpa[model] else 1.0


def extended(investigated: Profile) -> Profile:
    """The profile carried 400 m further, as a weaker copy of its last metres and not of its last reading."""
    model, share = typical_slice(investigated)
    end_m, water_m = investigated.investigated_m, investigated.water_table_m
    deeper = end_m + np.cumsum(0.25 * 1.1 ** np.arange(54))
    deeper = np.unique(np.append(deeper, water_m)) if end_m < water_m < deeper[-1] else deeper
    return _copied_below(investigated, np.append(investigated.edges_m, deeper), model, SHARE * share, 2.0)


def bad_case(profile: Profile) -> Profile:
    """The same hole if its weakest natural ground comes back below the end.

    Where that ground is no weaker than what designs assume, the assumed ground is a quarter weaker again.
    """
    seen = profile.known & ~np.isin(profile.soil, ("fill", "peat"))
    deep = seen & (profile.middle_m > min(WEAKEST_M, profile.investigated_m / 2))
    assumed = int(profile.index(profile.investigated_m))
    model, share = assumed, SHARE
    if deep.any():
        softness = np.append(0.0, np.cumsum(np.diff(profile.edges_m) / np.maximum(profile.qc_kpa, 1.0)))
        above, below = (
            np.interp(profile.middle_m + side * WEAKEST_M / 2, profile.edges_m, softness) for side in (-1, 1)
        )
        round_it = np.minimum((below - above) / WEAKEST_M, 1 / np.maximum(profile.qc_kpa, 1.0))
        weakest = int(np.where(deep, round_it, 0.0).round(12).argmax())
        if profile.qc_kpa[weakest] < SHARE * profile.qc_kpa[assumed]:
            model, share = weakest, 1.0
    worse = _copied_below(profile, profile.edges_m, model, share, 0.0)
    # The same strength further down has been pressed no harder, so it is less overconsolidated.
    pressed = np.maximum(
        np.minimum(worse.preconsolidation_kpa, profile.preconsolidation_kpa[model]), worse.effective_kpa
    )
    unseen = worse.middle_m > profile.investigated_m
    return replace(worse, preconsolidation_kpa=np.where(unseen, pressed, worse.preconsolidation_kpa))


def _copied_below(profile: Profile, edges_m: Any, model: int, share: float, flatter_deg: float) -> Profile:
    """With every slice below the investigation a copy of one slice, at a share of its strength and stiffness."""
    below = edges_m[1:] > profile.investigated_m + 1e-9
    whole = profile.resliced(edges_m, np.where(below, model, np.arange(len(below))))
    wet = whole.middle_m > whole.water_table_m
    weight = np.where(wet, np.maximum(whole.unit_weight_kn_m3, WATER_KN_M3 + 0.2), whole.unit_weight_kn_m3)
    whole = replace(whole, unit_weight_kn_m3=weight)
    margin = max(profile.preconsolidation_kpa[model] - profile.effective_kpa[model], 0.0)
    weaker: dict[str, Any] = {key: getattr(whole, key) * np.where(below, share, 1.0) for key in _STRENGTHS}
    stiffens = below & ~whole.cohesive & (whole.soil != "rock") & whole.estimated["modulus_kpa"]
    deeper = correlations.stiffening(whole.middle_m) / correlations.stiffening(profile.middle_m[model])
    weaker["modulus_kpa"] = weaker["modulus_kpa"] * np.where(stiffens, deeper, 1.0)
    flatter = np.minimum(whole.friction_deg, np.maximum(whole.friction_deg - flatter_deg, 25))
    return replace(
        whole,
        **weaker,
        known=whole.known & ~below,
        tested=whole.tested & ~below,
        active=whole.active & ~below,
        own_creep=np.where(below, 0.0, whole.own_creep),
        recent_kpa=np.where(below, profile.recent_kpa.max(), whole.recent_kpa),
        friction_deg=np.where(below, flatter, whole.friction_deg),
        preconsolidation_kpa=np.where(below, whole.effective_kpa + share * margin, whole.preconsolidation_kpa),
        estimated={key: flags | below for key, flags in whole.estimated.items()},
    )
