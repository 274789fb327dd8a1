"""The plant that each pile needs, how far it reaches, and what stands in its way.

The sizes, depths and minimum orders for boring are those that contractors in Java quote. The limits of hard ground, the
orders for driving, the slenderness and the distance for vibration are our assumptions.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np

from geotech.ground.profile import Profile
from geotech.numeric import Array, Flags
from geotech.piles.pile import Pile
from geotech.records import Message, say

HAND_SIZE_M, HAND_DEPTH_M = 0.4, 10.0
CRANE_SIZE_M, CRANE_DEPTH_M = 0.5, 30.0
REACH_M = {"strauss": 30.0, "bored_pile": 60.0, "driven_pile": 48.0}
MOST_SLENDER = {"strauss": 75.0, "bored_pile": 75.0, "driven_pile": 100.0}
"""The depth of a tip over the size of its pile."""
MINIMUM_ORDER_M = {"hand": 100.0, "crane": 200.0, "rig": 1200.0, "hammer": 200.0, "jack": 400.0}
HEAVIER = ("hand", "crane", "rig")

HARD_QC_KPA = {"hand": 15_000.0, "hammer": 20_000.0, "jack": 15_000.0}
HARD_N = {"hand": 35.0, "hammer": 50.0, "jack": 40.0}
HAND_HARD_M = 0.5
SEATING_SIZES = 3.0
"""A pile can be driven this many of its sizes into hard ground. More must be bored out first."""
QUIET_DISTANCE_M = 30.0


@dataclass(frozen=True)
class Installing:
    """Depths are below ground level, and zero where there is no casing or pre-boring.

    `beyond_hand` is what would stop a hand auger: `size`, `depth` or `hard`.
    """

    plant: str
    cased_to_m: float = 0.0
    prebored_to_m: float = 0.0
    beyond_hand: str = field(default="", compare=False, repr=False)


def reach_m(kind: str, size_m: float, level_m: float = 0.0) -> float:
    """The deepest tip, for plant that stands `level_m` below the ground."""
    return level_m + min(REACH_M[kind], MOST_SLENDER[kind] * size_m)


def installing(
    kind: str, driven_by: str, pile: Pile, profiles: tuple[Profile, ...], level_m: float, tip_m: float
) -> Installing:
    """For the worst of the boreholes that the pile may stand on."""
    if not pile.is_bored:
        prebored = max(_prebored_m(profile, driven_by, pile.size_m, level_m, tip_m) for profile in profiles)
        return Installing(driven_by, prebored_to_m=prebored)
    passed = [(profile, profile.overlap(level_m, tip_m)) for profile in profiles]
    hard_m = max(_hard(profile, "hand") @ lengths for profile, lengths in passed)
    rock_m = max((profile.soil == "rock") @ lengths for profile, lengths in passed)
    depth_m = tip_m - level_m - 1e-6
    is_hard = hard_m > HAND_HARD_M + 1e-6 or rock_m > 1e-6
    beyond_hand = (
        "size" if pile.size_m > HAND_SIZE_M else "depth" if depth_m > HAND_DEPTH_M else "hard" if is_hard else ""
    )
    if kind == "strauss" and not beyond_hand:
        plant = "hand"
    else:
        plant = "crane" if pile.size_m <= CRANE_SIZE_M and depth_m <= CRANE_DEPTH_M else "rig"
    caving = max(profile.bottom_m[_caves(profile) & (lengths > 1e-6)].max(initial=0) for profile, lengths in passed)
    return Installing("rig" if rock_m > pile.size_m else plant, round(float(min(caving, tip_m)), 2), 0.0, beyond_hand)


@lru_cache(maxsize=64)
def _hard(profile: Profile, plant: str) -> Array:
    """By the cone where it was measured, and otherwise by N."""
    by_cone = ~profile.estimated.get("qc_kpa", np.zeros_like(profile.known))
    hard = np.where(by_cone, profile.qc_kpa > HARD_QC_KPA[plant], profile.n > HARD_N[plant])
    return 1.0 * (hard | (profile.soil == "rock"))


@lru_cache(maxsize=64)
def _caves(profile: Profile) -> Flags:
    loose = (~profile.cohesive & (profile.soil != "rock")) | (profile.soil == "peat")
    return np.asarray(loose & (profile.middle_m > profile.water_table_m))


def _prebored_m(profile: Profile, plant: str, size_m: float, level_m: float, tip_m: float) -> float:
    """Down to where no more hard ground is left than the pile can be driven through."""
    hard = _hard(profile, plant) * profile.overlap(level_m, tip_m)
    excess = hard.sum() - SEATING_SIZES * size_m
    if excess <= 1e-6:
        return 0.0
    last = int(np.searchsorted(np.cumsum(hard), excess - 1e-9))
    return round(float(min(profile.bottom_m[last], tip_m) - (hard[: last + 1].sum() - excess)), 2)


def warnings_of(kind: str, ways: list[Installing], neighbour_m: float | None) -> list[Message]:
    plants, found = {way.plant for way in ways}, []
    if kind == "strauss" and plants != {"hand"}:
        heaviest = max(ways, key=lambda way: HEAVIER.index(way.plant))
        why = say(f"piled.beyond_hand.{heaviest.beyond_hand}", size=HAND_SIZE_M, depth=HAND_DEPTH_M)
        found.append(say("piled.needs_rig", why=why, plant=say(f"piled.plant.{heaviest.plant}")))
    if cased := max(way.cased_to_m for way in ways):
        found.append(say("piled.open_hole", depth=cased))
    if prebored := max(way.prebored_to_m for way in ways):
        found.append(say("piled.preboring", depth=prebored))
    if "hammer" in plants and neighbour_m is None:
        found.append(say("piled.vibration:unknown", distance=QUIET_DISTANCE_M))
    elif "hammer" in plants and neighbour_m is not None and neighbour_m < QUIET_DISTANCE_M:
        found.append(say("piled.vibration", distance=neighbour_m))
    return found
