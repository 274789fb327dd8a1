"""All of a column's patterns at once, by the loads that the checks will find or a little less."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from geotech.kinds.piled.forces import Cluster
from geotech.kinds.piled.loaded import OWN_ECCENTRICITY, cap_loads_kpa
from geotech.kinds.piled.patterns import Patterns
from geotech.kinds.piled.pile_type import PileType
from geotech.numeric import Array
from geotech.piles.efficiency import efficiency_by_soil

TYPICAL_MULTIPLIER = 0.4
SWAY_POWER, BENDING_POWER = 0.65, 0.25
"""The shear at a given sway, or at a given moment, goes about as this power of the multiplier on the springs."""
FREE_HEAD = 0.45
"""The shear that sways a free head, over that which sways a fixed one as far."""
UNTIED = 10.0
"""The utilisation given to a pattern that leaves a moment to a tie beam that is not there."""


def screened_uses(
    cluster: Cluster,
    centre_m: Array,
    moves_m: Array,
    pile: PileType,
    patterns: Patterns,
    thickness_m: Array,
    doubt: float,
) -> Array:
    """About the utilisation of each pattern, moved off the centre. What is only estimated is multiplied by `doubt`."""
    cases, height_m = cluster.service, pile.depth_m - pile.siting.level_m
    cap_kpa = np.array(cap_loads_kpa(thickness_m * (1 + doubt) / 2, pile))
    shear_kn = cases.shear_kn.sum(1)
    tilt_knm = cases.tilt_knm.sum(1) + shear_kn * height_m + cases.p_kn @ (cluster.places_m - centre_m)
    uses = np.zeros(len(thickness_m))
    if np.isinf(cluster.tie_spans_m).any():
        own_knm = OWN_ECCENTRICITY / doubt * pile.section.diameter_m * np.abs(cases.total_kn)
        untied = (np.abs(tilt_knm) > own_knm[:, None]).any(0) & np.isinf(cluster.tie_spans_m)
        uses = UNTIED * ((patterns.leverage == 0) & untied).any(1)
    by_shear = np.zeros(len(thickness_m))
    if cluster.is_pushed:
        tilt_knm = tilt_knm + pile.typical_sideways(TYPICAL_MULTIPLIER, roughly=True).fixity_m * shear_kn
        sways_kn, bends_kn = group_shears_kn(pile, patterns)
        by_shear = np.maximum(cases.horizontal_kn.max() / sways_kn, cluster.factored.horizontal_kn.max() / bends_kn)
    as_a_group, on_one = _axial_uses(cluster, pile, patterns, cap_kpa, doubt * tilt_knm, doubt * moves_m)
    return np.maximum(np.maximum(uses + as_a_group, on_one), doubt * by_shear)


def _axial_uses(
    cluster: Cluster, pile: PileType, patterns: Patterns, cap_kpa: Array, tilt_knm: Array, moves_m: Array
) -> tuple[Array, Array]:
    """Of the group, and of the pile that is pushed or pulled most.

    A pile's load is P/n + cap/n + its own weight and drag ± M·x/Σx². Each term is a figure of the combination times
    one of the pattern, so that a product of two tables gives every pair. `cap_kpa` is net, and then as it hangs.
    """
    cases, count = cluster.service, patterns.count
    allowable, drag, loses, uplift, heave = pile.axial(cases.state)
    limit_kn, hangs = cases.increase * np.maximum(allowable, 1e-6), 1.0 * cases.drags
    caps_kn = patterns.area_m2 * cap_kpa / count
    of_patterns = np.array([1 / count, *caps_kn, np.ones(len(count)), *patterns.leverage.T])
    push = np.array([cases.total_kn, 1 - hangs, hangs, pile.net_weight_kn + drag, *np.abs(tilt_knm).T])
    pull = np.array([-cases.total_kn, 0 * hangs, -cases.dead, heave - cases.dead * pile.weight_kn, *np.abs(tilt_knm).T])
    shielded_kn = np.outer(drag, 1 - patterns.efficiency)
    efficiency = efficiency_by_soil(patterns.efficiency, loses[:, None])
    mean = (push[:4].T @ of_patterns[:4] - shielded_kn) / (limit_kn[:, None] * efficiency)
    loads_kn = np.concatenate([push.T, pull.T]) @ of_patterns
    if (moved := moves_m.any(1)).any():
        tilts = np.abs(tilt_knm[:, None] - cases.total_kn[:, None, None] * moves_m[moved]) - np.abs(tilt_knm[:, None])
        loads_kn[:, moved] += np.tile((tilts * patterns.leverage[moved]).sum(2), (2, 1))
    most_kn = np.minimum(cases.increase * pile.section.most_kn, np.where(cases.quake, pile.unbuckled_kn, np.inf))
    limits_kn = np.minimum(limit_kn, most_kn), cases.increase * np.maximum(uplift, 1e-6)
    return mean.max(0), (loads_kn / np.concatenate(limits_kn)[:, None]).max(0)


@lru_cache(maxsize=4)
def group_shears_kn(pile: PileType, patterns: Patterns) -> tuple[Array, Array]:
    """The shears on each pattern that sway it, and that bend its piles, to their limits."""
    typical, stiffer = pile.typical_sideways(TYPICAL_MULTIPLIER, roughly=True), patterns.multiplier / TYPICAL_MULTIPLIER
    sway_kn = typical.sway_kn * stiffer**SWAY_POWER * np.where(patterns.leverage.all(1), 1.0, FREE_HEAD)
    bending_kn = typical.bending_kn * stiffer**BENDING_POWER
    return patterns.count * np.maximum(sway_kn, 1e-6), patterns.count * np.maximum(bending_kn, 1e-6)
