"""A pile's axial resistance for many tip depths at once."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from geotech.ground.profile import Profile
from geotech.inputs.piles import CapacityMethod
from geotech.numeric import Array, Flags
from geotech.piles.cpt import DIRECT
from geotech.piles.efficiency import base_that_loses, shaft_that_loses
from geotech.piles.hazards import heaving
from geotech.piles.methods import RECIPES, assign, weights
from geotech.piles.pile import Pile
from geotech.piles.rule import Rule, integral, mean_at_base
from geotech.piles.spt import FEWEST_BLOWS
from geotech.records import InputError, say

TENSION_SHARE = 0.7
"""Shaft friction in tension over that in compression."""

PUNCHING_SIZES = 10
"""A weaker layer lowers the base resistance from this many pile sizes away, by Meyerhof (1976)."""

DIRECT_FS_BASE, DIRECT_FS_SHAFT = 3.0, 5.0


@dataclass(frozen=True)
class Basis:
    """What a capacity is calculated on. With no `using`, each depth takes the default for the data that it has.

    `prebored_m` is a length of pile above the head that is given. It has no friction, being pre-bored or coated, but
    sinking ground drags on it. A slip coat lessens that drag down to `coated_to_m`.
    """

    using: CapacityMethod | None = None
    fs: float = 2.5
    fs_uplift: float = 2.5
    fs_drag: float = 2.0
    calibration: float = 1.0
    quake: bool = False
    prebored_m: float = 0.0
    coated_to_m: float = 0.0


@dataclass(frozen=True)
class Resistance:
    """`uplift_kn` is allowable. No figure holds the pile's own weight, or drag.

    `share_that_loses` is the part of the ultimate load that a group's efficiency acts on.
    """

    tips_m: Array
    shaft_kn: Array
    base_kn: Array
    ultimate_kn: Array
    allowable_kn: Array
    uplift_kn: Array
    share_that_loses: Array


def holding(profile: Profile, quake: bool) -> Flags:
    """The slices that can bear a pile: not peat, nor swelling clay, nor what liquefies in an earthquake."""
    return (profile.soil != "peat") & ~heaving(profile) & ~(profile.liquefies & quake)


class Embedded:
    """One kind of pile in one profile: all that does not depend on its length."""

    def __init__(self, profile: Profile, pile: Pile, using: CapacityMethod | None, quake: bool) -> None:
        self.profile, self.pile, self.quake = profile, pile, quake
        self.assigned = assign(profile, pile.installation, using)
        self.shares = weights(profile, pile.installation, self.assigned)
        self.base_shares = weights(profile, pile.installation, self.assigned, at_base=True)
        self.holds = holds = holding(profile, quake)
        self.friction_kpa = {rule: rule.friction(profile, pile) * holds for rule in self.shares}

    def slenderness_factor(self, rule: Rule, head_m: float, tips_m: Any) -> Any:
        return rule.by_slenderness((tips_m - head_m) / self.pile.size_m) if rule.by_slenderness else 1.0

    def shaft_kn(self, head_m: float, from_m: Any, tips_m: Array, counted: Any = 1.0) -> Array:
        """The friction between a depth and each tip, of which a share `counted` in each slice."""
        total = np.zeros(len(tips_m))
        ends = np.stack(np.broadcast_arrays(from_m, tips_m))
        for rule, share in self.shares.items():
            upper, lower = integral(self.profile, counted * share * self.friction_kpa[rule], ends)
            total += (lower - upper) * self.slenderness_factor(rule, head_m, tips_m)
        return total * self.pile.perimeter_m

    def shaft_by_slice_kn(self, head_m: float, tips_m: Array) -> Array:
        """The friction on each pile in each slice, indexed by tip and slice."""
        profile, tips = self.profile, tips_m[:, None]
        total = np.zeros((len(tips_m), len(profile.top_m)))
        for rule, share in self.shares.items():
            total += share * self.friction_kpa[rule] * self.slenderness_factor(rule, head_m, tips)
        return total * profile.overlap(head_m, tips) * self.pile.perimeter_m

    def base_kn(self, tips_m: Array) -> Array:
        return self.pile.base_area_m2 * self.weaker_layer(tips_m, self.own_bearing_kpa(tips_m))[0]

    def shares_at_base(self, tips_m: Array) -> dict[Rule, Array]:
        """Each rule's share in the base resistance of each tip."""
        return {rule: mean_at_base(self.profile, share, tips_m, self.pile) for rule, share in self.base_shares.items()}

    def own_bearing_kpa(self, tips_m: Array) -> Array:
        """By the methods alone, with no thought of weaker layers further down."""
        total = np.zeros(len(tips_m))
        for rule, share in self.shares_at_base(tips_m).items():
            if (here := share > 1e-9).any():
                total[here] += share[here] * rule.bearing(self.profile, self.pile, tips_m[here]).kpa
        return total * self.firmness(tips_m)

    @cached_property
    def slice_firmness(self) -> Array:
        """The share of its base resistance that a tip keeps in each slice: none where N is 0 or nothing holds."""
        firm = 1.0 * self.holds
        for name, slices in self.assigned.items():
            if RECIPES[name].data == "spt":
                firm = np.where(slices, firm * np.minimum(self.profile.n / FEWEST_BLOWS, 1.0), firm)
        return firm

    def firmness(self, tips_m: Array) -> Array:
        """`slice_firmness` at each tip, which no averaging may hide. It recovers over one pile size from a slice."""
        profile, weak = self.profile, self.slice_firmness < 1
        apart_m = np.maximum(profile.top_m[weak] - tips_m[:, None], tips_m[:, None] - profile.bottom_m[weak])
        return (self.slice_firmness[weak] + np.maximum(apart_m, 0.0) / self.pile.size_m).min(axis=1, initial=1.0)

    @property
    def influence_m(self) -> float:
        """How far below a tip its base resistance is averaged."""
        return max((rule.below * self.pile.size_m + rule.below_m for rule in self.shares), default=0.0)

    @cached_property
    def _bearing_by_depth(self) -> tuple[Array, Array]:
        step = self.pile.size_m / 2
        depths = np.arange(step, max(self.profile.investigated_m - self.influence_m, 1.5 * step), step)
        return depths, self.own_bearing_kpa(depths)

    def weaker_layer(self, tips_m: Array, own_kpa: Array) -> tuple[Array, Array, Array]:
        """The base resistance allowing for punching, with the resistance and distance of the layer that governs it."""
        depths, bearing = self._bearing_by_depth
        below = np.searchsorted(depths, tips_m)[:, None] + np.arange(2 * PUNCHING_SIZES)
        seen = np.minimum(below, len(depths) - 1)
        span = PUNCHING_SIZES * self.pile.size_m
        weak, distance = bearing[seen], np.where(below < len(depths), depths[seen] - tips_m[:, None], span)
        limits = weak + (own_kpa[:, None] - weak) * distance / span
        worst = np.arange(len(tips_m)), limits.argmin(axis=1)
        return np.minimum(limits[worst], own_kpa), weak[worst], distance[worst]

    def safety(self, basis: Basis) -> tuple[float, float, float]:
        """The factors on base, shaft and uplift. The direct formula keeps its own, which are higher."""
        if DIRECT not in self.shares:
            return basis.fs, basis.fs, basis.fs_uplift
        return max(basis.fs, DIRECT_FS_BASE), max(basis.fs, DIRECT_FS_SHAFT), max(basis.fs_uplift, DIRECT_FS_SHAFT)


embedded = lru_cache(maxsize=128)(Embedded)


def deepest_tip_m(profile: Profile) -> float:
    return profile.investigated_m


def resistance(profile: Profile, pile: Pile, head_m: float, tips_m: Any, basis: Basis) -> Resistance:
    tips = np.atleast_1d(np.asarray(tips_m, float))
    refuse_impossible_tips(profile, head_m, tips)
    ground = embedded(profile, pile, basis.using, basis.quake)
    fs_base, fs_shaft, fs_uplift = ground.safety(basis)
    friction = ground.shaft_kn(head_m, head_m, tips)
    shaft, base = basis.calibration * friction, basis.calibration * ground.base_kn(tips)
    uplift = min(basis.calibration, 1.0) * TENSION_SHARE * friction / fs_uplift
    loses = basis.calibration * ground.shaft_kn(head_m, head_m, tips, shaft_that_loses(profile, pile))
    loses = (loses + base * base_that_loses(profile, pile, tips)) / np.maximum(shaft + base, 1e-9)
    return Resistance(tips, shaft, base, shaft + base, base / fs_base + shaft / fs_shaft, uplift, loses)


def refuse_impossible_tips(profile: Profile, head_m: float, tips_m: Array) -> None:
    if (tips_m > deepest_tip_m(profile) + 1e-6).any():
        deep = say("piles.tip_too_deep", tip=tips_m.max(), borehole=profile.name, depth=deepest_tip_m(profile))
        raise InputError(deep, ("length_m",))
    if (tips_m <= head_m).any():
        raise InputError(say("piles.tip_above_head", tip=tips_m.min(), head=head_m), ("length_m",))
