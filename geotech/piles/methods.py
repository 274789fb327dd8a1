"""The capacity methods, their scores on load tests, and which of them speaks for each slice of the ground."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from geotech.ground.profile import Profile
from geotech.inputs.piles import CapacityMethod, Installation
from geotech.numeric import Array, Flags
from geotech.piles.cpt import AOKI, DIRECT, LCPC, SCHMERTMANN_CLAY, SCHMERTMANN_SAND
from geotech.piles.laboratory import ALPHA, ALPHA_OR_BETA, BETA
from geotech.piles.rule import Rule, measured
from geotech.piles.soil_type import sand_share
from geotech.piles.spt import DECOURT, MEYERHOF, ONEILL
from geotech.records import Message, say

Data = Literal["cpt", "spt", "laboratory"]

SCORED_TESTS = 16
"""The static tests with cone readings on which the cone methods are scored."""
SAND_TESTS = 29
"""The static tests of driven piles in sand on which `alpha_beta` is scored."""


class Score(NamedTuple):
    """Predicted over measured load, from benchmarks/pile_scores.py. `unsafe` counts allowable above measured."""

    median: float
    cov: float
    unsafe: int


@dataclass(frozen=True)
class Recipe:
    """The rules for cohesive and for granular slices. Where there are several, the method is their plain mean.

    `not_for_bored_base` is a rule that gives a bored pile friction but no base resistance.
    """

    data: Data
    cohesive: tuple[Rule, ...]
    granular: tuple[Rule, ...]
    score: Score | None = None
    bored_only: bool = False
    not_for_bored: Rule | None = None
    not_for_driven: Rule | None = None
    not_for_bored_base: Rule | None = None


RECIPES: dict[CapacityMethod, Recipe] = {
    # LCPC runs high on driven piles and Aoki low. On bored piles Aoki gives half of the measured load.
    "cpt_combined": Recipe("cpt", (LCPC, AOKI), (LCPC, AOKI), Score(1.09, 0.33, 0), not_for_bored=AOKI),
    "lcpc": Recipe("cpt", (LCPC,), (LCPC,), Score(1.19, 0.33, 0)),
    "aoki": Recipe("cpt", (AOKI,), (AOKI,), Score(1.00, 0.46, 0)),
    "schmertmann": Recipe("cpt", (SCHMERTMANN_CLAY,), (SCHMERTMANN_SAND,), Score(1.70, 0.45, 3)),
    "direct": Recipe("cpt", (DIRECT,), (DIRECT,), Score(3.01, 0.54, 5)),
    # No load test here can rank the SPT methods, so none is trusted alone. Each pile takes the two made for it.
    # Décourt's base needs a bored pile to settle far more than the 4% of its size at which SNI 8460 takes failure.
    "spt_combined": Recipe(
        "spt",
        (ALPHA, DECOURT),
        (MEYERHOF, DECOURT, ONEILL),
        not_for_bored=MEYERHOF,
        not_for_driven=ONEILL,
        not_for_bored_base=DECOURT,
    ),
    "meyerhof": Recipe("spt", (ALPHA,), (MEYERHOF,)),
    "decourt": Recipe("spt", (DECOURT,), (DECOURT,)),
    "oneill": Recipe("spt", (ALPHA,), (ONEILL,), bored_only=True),
    "alpha_beta": Recipe("laboratory", (ALPHA_OR_BETA,), (BETA,), Score(1.03, 0.35, 0)),
}

DEFAULTS: tuple[CapacityMethod, ...] = ("cpt_combined", "spt_combined", "alpha_beta")


def title(name: CapacityMethod) -> Message:
    return say(f"choice.{name}")


def evidence(name: CapacityMethod) -> Message:
    score = RECIPES[name].score
    if score is None:
        return say("piles.not_scored", method=title(name))
    if RECIPES[name].data == "laboratory":
        return say("piles.score:sand", method=title(name), tests=SAND_TESTS, **score._asdict())
    return say("piles.score", method=title(name), tests=SCORED_TESTS, **score._asdict())


def reach(profile: Profile, installation: Installation, name: CapacityMethod) -> Flags:
    """The slices that hold the data which a method needs."""
    recipe, by_cone, by_spt = RECIPES[name], measured(profile, "qc_kpa"), measured(profile, "n")
    if recipe.bored_only and installation != "bored":
        return np.zeros_like(profile.known)
    if recipe.data == "laboratory":
        return profile.known & (profile.tested | (not (by_cone | by_spt).any()))
    return by_cone if recipe.data == "cpt" else by_spt


def assign(profile: Profile, installation: Installation, using: CapacityMethod | None) -> dict[CapacityMethod, Flags]:
    """Each slice goes to the chosen method if it has that method's data, or else to the default for the best it has."""
    left = profile.known.copy()
    assigned = {}
    for name in (*([using] if using else []), *DEFAULTS):
        slices = left & reach(profile, installation, name)
        if slices.any():
            assigned[name] = slices
            left &= ~slices
    if left.any():
        # Layers that were logged but never tested hold cautious strengths.
        assigned["alpha_beta"] = left | assigned.get("alpha_beta", left)
    return assigned


def weights(
    profile: Profile, installation: Installation, assigned: dict[CapacityMethod, Flags], at_base: bool = False
) -> dict[Rule, Array]:
    """Each rule's share in each slice."""
    shares: dict[Rule, Array] = {}
    for name, slices in assigned.items():
        recipe = RECIPES[name]
        sand = sand_share(profile) if recipe.data == "cpt" else 1.0 * ~profile.cohesive
        unfit = [recipe.not_for_driven]
        if installation == "bored":
            unfit = [recipe.not_for_bored, recipe.not_for_bored_base if at_base else None]
        for listed, share in ((recipe.cohesive, slices * (1 - sand)), (recipe.granular, slices * sand)):
            rules = [rule for rule in listed if rule not in unfit]
            for rule in rules if share.any() else ():
                shares[rule] = shares.get(rule, 0.0) + share / len(rules)
    return shares
