"""Where a raft may sit. A seat is a founding depth with the soil that is replaced under it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from geotech.kinds.raft.option import Raft
from geotech.numeric import Array, Flags, round_up
from geotech.records import candidates
from geotech.site.hazards import Formation, clearest
from geotech.site.model import Site

DEEPEST_M = 6.0
LEVELS_M = (1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, DEEPEST_M)
LEAST_REPLACED_M, MOST_REPLACED_M = 0.2, 3.5
SUNK_SHARE = 0.5
"""A basement's floor is at least this share of its height below ground, as in a semi-basement."""
_FIRMER = 2.0
"""Soft ground ends where the ground below is this many times as stiff."""


@dataclass(frozen=True)
class Seat:
    """With no depth, the raft is as shallow as it can be. With a `formation_m`, soil is replaced down to that depth."""

    depth_m: float | None
    replaced_m: float = 0.0
    formation_m: float | None = None


class Seats(NamedTuple):
    """The depth, the replaced soil, and whether they can be built, [seat, thickness]."""

    depth_m: Array
    replaced_m: Array
    sound: Flags


def shallowest_m(option: Raft, thickness_m: Array) -> Array:
    return (thickness_m + (SUNK_SHARE * option.basement.height_m if option.basement else 0)).round(3)


def seats_of(option: Raft, site: Site, thickness_m: Array) -> Seats:
    """By our own choice a raft never stands above the ground, and a basement's wall is never raised."""
    firm = _firm_levels(option, site)
    seats, shallowest = _seats(option, firm), shallowest_m(option, thickness_m)
    depth, replaced = np.zeros((2, len(seats), len(thickness_m)))
    sound = np.ones(depth.shape, dtype=bool)
    for at, seat in enumerate(seats):
        depth[at] = shallowest if seat.depth_m is None else seat.depth_m
        replaced[at] = seat.replaced_m if seat.formation_m is None else (seat.formation_m - depth[at]).round(3)
        if seat.formation_m is not None:
            sound[at] = (replaced[at] >= LEAST_REPLACED_M) & (replaced[at] <= MOST_REPLACED_M)
        if seat.depth_m is not None and option.depth_m is None:
            sound[at] &= depth[at] > shallowest + 0.01
            sound[at] &= depth[at] - thickness_m <= (option.basement.height_m + 1e-6 if option.basement else math.inf)
    sound = _clear_of_hazards(option, site, depth, replaced, sound)
    # A thicker raft that reaches firmer ground is on another seat.
    stratum = np.searchsorted(firm, (depth + replaced).round(3), side="right")
    split = [(at, each) for at in range(len(seats)) for each in np.unique(stratum[at, sound[at]])]
    rows = [at for at, _ in split]
    return Seats(depth[rows], replaced[rows], np.array([sound[at] & (stratum[at] == each) for at, each in split]))


def _clear_of_hazards(option: Raft, site: Site, depth_m: Array, replaced_m: Array, sound: Flags) -> Flags:
    """The sound seats that pass the site's checks. On piles, only heave concerns the slab."""
    profiles = list(dict.fromkeys(each for x, y in site.loads.xy_m.tolist() for each in site.ground.candidates(x, y)))
    only = "" if option.kind == "raft" else "stability.expansive"
    return clearest(Formation("", profiles, depth_m, replaced_m), sound, site, option.name, only)


def _seats(option: Raft, firm_m: list[float]) -> list[Seat]:
    """Soil is replaced under a buried raft only where founding that deep is not among the choices."""
    deepest, given = _deepest_m(option), candidates(option.depth_m, ())
    end = max(given) + MOST_REPLACED_M if max(given, default=0.0) > deepest else deepest
    levels = sorted({*LEVELS_M, *np.arange(DEEPEST_M, end).tolist(), *firm_m})
    depths: list[float | None] = [*given] or [None, *(each for each in levels if each <= deepest)]
    if option.replaced_soil_m is not None:
        return [Seat(depth, replaced) for depth in depths for replaced in candidates(option.replaced_soil_m, ())]
    founded_to = option.basement.height_m + 1 if option.basement else DEEPEST_M
    replacing = [(depth, level) for depth in depths for level in levels if given or not depth or level > founded_to]
    return [Seat(depth) for depth in depths] + [Seat(depth, 0.0, level) for depth, level in replacing]


def _deepest_m(option: Raft) -> float:
    return max(DEEPEST_M, option.basement.height_m + 3 if option.basement else 0)


def _firm_levels(option: Raft, site: Site) -> list[float]:
    """Where soft ground gives way to better: the clearest that a raft can be founded at, and one more below."""
    deepest, levels = _deepest_m(option), set()
    reach = max(deepest, *candidates(option.depth_m, (0.0,))) + MOST_REPLACED_M
    for profile in site.ground.profiles:
        softness, ends_m = 1 / profile.modulus_kpa + profile.compression / 200, profile.top_m[1:]
        firmer = softness[:-1] / softness[1:]
        above, below = ends_m <= deepest, (ends_m > deepest) & (ends_m <= reach)
        for gain, most in ((firmer * above, 2 if len(site.ground.profiles) < 4 else 1), (firmer * below, 1)):
            best = np.argsort(-gain, kind="stable")[:most]
            levels |= {round_up(float(ends_m[at]), 0.05) for at in best if gain[at] > _FIRMER}
        for hazard in (profile.active, profile.soil == "peat"):
            levels |= {round_up(float(foot), 0.05) for foot in profile.bottom_m[hazard][-1:] if foot <= reach}
    return sorted(levels)
