"""What a capacity method is made of, and the averages that the methods share."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from geotech.ground.profile import Profile
from geotech.numeric import Array, Flags
from geotech.piles.pile import Pile

_ON_ARRAYS = {"__builtins__": {}, "min": np.minimum, "tan": lambda degrees: np.tan(np.radians(degrees))}


class Term(NamedTuple):
    """A value in a base formula: one number, or one for each tip."""

    value: Any
    unit: str
    label: str


@dataclass(frozen=True)
class Bearing:
    """Unit base resistance. The same text is evaluated for every tip at once, and printed for the chosen one."""

    formula: str
    terms: dict[str, Term]

    @property
    def kpa(self) -> Array:
        return eval(self.formula, _ON_ARRAYS, {symbol: term.value for symbol, term in self.terms.items()})


@dataclass(frozen=True)
class Rule:
    """One author's shaft friction for every slice, in kPa, and base resistance for every tip.

    `phrase`, or else `piles.rule.<name>`, states the friction. `reads` names the Profile's array that it rests on.
    The base averages the ground to `below` pile sizes, or to `below_m`, under the tip. `by_slenderness` scales the
    friction by L / D. A friction `by_stress` depends on σ'v too.
    """

    name: str
    source: str
    reads: str
    friction: Callable[[Profile, Pile], Array]
    bearing: Callable[[Profile, Pile, Array], Bearing]
    below: float = 0.0
    below_m: float = 0.0
    by_stress: bool = False
    by_slenderness: Callable[[Array], Array] | None = None
    phrase: str = ""


def measured(profile: Profile, name: str) -> Flags:
    """The slices where a property was given, and not estimated."""
    return profile.known & ~profile.estimated.get(name, np.zeros_like(profile.known))


def integral(profile: Profile, values: Array, depth_m: Any) -> Any:
    """The sum of value × thickness from ground level down to each depth."""
    running = np.concatenate(([0.0], np.cumsum(values * (profile.bottom_m - profile.top_m))))
    return np.interp(depth_m, profile.edges_m, running)


def cell_means(profile: Profile, values: Array, edges_m: Array) -> Array:
    """The mean of a property between successive depths along the last axis. Above ground it counts as zero."""
    return np.diff(integral(profile, values, edges_m)) / np.diff(edges_m)


def mean_round(profile: Profile, values: Array, tips_m: Array, above_m: float, below_m: float) -> Array:
    edges = np.stack((np.maximum(tips_m - above_m, 0.0), tips_m + below_m), axis=-1)
    return cell_means(profile, values, edges)[..., 0]


def mean_at_base(profile: Profile, values: Array, tips_m: Array, pile: Pile) -> Array:
    """The mean over a pile's lowest size of length, so that a base takes a soil's factors only as it enters it."""
    return mean_round(profile, values, tips_m, pile.size_m, 0.0)


def slice_at_tip(profile: Profile, tips_m: Any) -> Any:
    """The slice that a tip stands on, or the last one seen where it stands at the end of the investigation."""
    return profile.index(np.minimum(tips_m, profile.investigated_m - 1e-6))


def by_soil(profile: Profile, clay: float, silt: float, sand: float) -> Array:
    """A value for each slice. Soils that a table lacks go by whether they are cohesive."""
    return np.where(profile.soil == "silt", silt, np.where(profile.cohesive, clay, sand))
