"""The loads on one cap, and how a rigid cap shares them among its piles.

A moment is kept as a *tilt*: the vector (My, −Mx), which points to the side that it presses down. It turns and mirrors
like a position, and a shear at a height adds to it in its own direction.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geotech.geometry.axes import Axes
from geotech.ground.profile import Profile
from geotech.kinds.piled.layout import Layout
from geotech.kinds.piled.states import State
from geotech.numeric import Array, Flags


@dataclass(frozen=True, eq=False)
class Cases:
    """Combinations by columns, at ground level. `increase` multiplies allowable loads, and `dead` own weights.

    `state` holds the State of the ground in each.
    """

    names: list[str]
    state: Array
    increase: Array
    dead: Array
    p_kn: Array
    shear_kn: Array
    tilt_knm: Array

    def of(self, columns: list[int], axes: Axes) -> Cases:
        shear, tilt = (each[:, columns] @ axes.directions.T for each in (self.shear_kn, self.tilt_knm))
        return Cases(self.names, self.state, self.increase, self.dead, self.p_kn[:, columns], shear, tilt)

    @cached_property
    def quake(self) -> Flags:
        return self.state == State.QUAKE

    @cached_property
    def drags(self) -> Flags:
        return (self.state == State.SINKING) | (self.state == State.AFTER_QUAKE)

    @cached_property
    def total_kn(self) -> Array:
        return self.p_kn.sum(1)

    @cached_property
    def horizontal_kn(self) -> Array:
        return np.round(np.hypot(*self.shear_kn.sum(1).T), 9)


@dataclass(frozen=True, eq=False)
class Cluster:
    """The columns on one cap, in the cap's axes.

    `tie_spans_m` is the span of the tie beam that can take a tilt along each axis, and is infinite where there is none.
    `profiles` are the boreholes that the cap may stand on.
    """

    names: list[str]
    axes: Axes
    places_m: Array
    sizes_m: Array
    service: Cases
    factored: Cases
    sustained_kn: Array
    tie_spans_m: Array
    profiles: tuple[Profile, ...]

    @cached_property
    def is_pushed(self) -> bool:
        return bool(self.service.horizontal_kn.any() or self.factored.horizontal_kn.any())


@dataclass(frozen=True, eq=False)
class Forces:
    """For each combination, without the weights of cap and piles.

    `held_knm` is the tilt that the piles take by push and pull, and `loose_knm` the tilt that they cannot take.
    `strap_kn` is the shear of the tie beams that take it instead, which bears on the piles or lifts them.
    `column_tilt_knm` is each column's part of what the cap itself carries.
    """

    cases: Cases
    reactions_kn: Array
    held_knm: Array
    loose_knm: Array
    strap_kn: Array
    column_tilt_knm: Array

    @cached_property
    def most_kn(self) -> Array:
        return self.reactions_kn.max(1) + self.strap_kn / self.reactions_kn.shape[1]

    @cached_property
    def least_kn(self) -> Array:
        return self.reactions_kn.min(1) - self.strap_kn / self.reactions_kn.shape[1]


def share(cases: Cases, cluster: Cluster, layout: Layout, depth_m: float, fixity_m: float) -> Forces:
    """A fixed pile head turns the cap as if the shear acted `fixity_m` lower, where the pile's moment is nil."""
    at_underside = cases.tilt_knm + cases.shear_kn * depth_m
    eccentric = cases.p_kn @ (cluster.places_m - layout.centre_m)
    loose = np.round((at_underside.sum(1) + eccentric) @ layout.unresisted, 6)
    from_fixed_heads = fixity_m * (cases.shear_kn - cases.shear_kn @ layout.unresisted)
    tilt = at_underside + from_fixed_heads - loose[:, None] / len(cluster.names)
    held = tilt.sum(1) + eccentric
    # R = P/n + M·x/Σx²
    reactions = cases.total_kn[:, None] / layout.count + held @ layout.push_and_pull
    return Forces(cases, reactions, held, loose, np.abs(loose) @ (1 / cluster.tie_spans_m), tilt)
