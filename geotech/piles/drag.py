"""Negative skin friction: ground that sinks past a pile hangs on it, down to the plane where the two settle alike.

The pile is taken as rigid, and is moved down in steps. At each step every slice drags or holds by how far it has sunk
past the pile, or the pile past it, and the base resists on its hyperbola. What is left over is the load on the head.
That is the equilibrium and compatibility of Fellenius's unified method, with friction that takes some slip to build up.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from geotech.ground.profile import Profile
from geotech.numeric import Array, Flags
from geotech.piles.efficiency import base_that_loses, shaft_that_loses
from geotech.piles.pile import Pile
from geotech.piles.resistance import Basis, embedded
from geotech.piles.rule import by_soil, mean_round
from geotech.piles.settlement import BASE_SLIP

SOFT_KPA = 50.0
SLIP_M = 0.01
"""Assumed: friction builds up evenly over this much slip, either way."""
COATED_SHARE = 0.2
"""Assumed: the share of the drag that a slip coat leaves."""
LIQUEFIED_SHARE = 0.5
"""Assumed: the share of its usual drag with which liquefied sand hangs on a pile as it settles again."""

_PENETRATIONS_M = np.append(0.0, np.geomspace(0.001, 4.0, 36))
"""How far the tip has gone into the ground under it, at each step."""


class NeutralPlane(NamedTuple):
    """A pile in balance under `head_kn`. Its greatest force, at `depth_m`, is that load and the drag.

    `shaft_kn` and `base_kn` are ultimate, and count only ground that does not drag, from about `holds_from_m`.
    `allowable_kn` is the limit on load and drag together. `share_that_loses` is as in a Resistance.
    """

    head_kn: Any
    depth_m: Any
    drag_kn: Any
    shaft_kn: Any
    base_kn: Any
    allowable_kn: Any
    holds_from_m: Any
    share_that_loses: Any


@dataclass(frozen=True, eq=False)
class LoadPath:
    """Piles of several lengths under ever more load. `steps` has the fields of a NeutralPlane, by tip and by step."""

    steps: Array

    def under(self, head_kn: float) -> NeutralPlane:
        """The first pile under a load. More load pushes it further in, which raises the plane and lessens the drag."""
        heads = self.steps[0, 0]
        found = NeutralPlane(*(float(np.interp(head_kn, heads, each)) for each in self.steps[:, 0]))
        return found._replace(head_kn=head_kn)

    def at_limit(self) -> NeutralPlane:
        """Each pile under the greatest load that it is allowed. That is negative where drag alone is too much."""
        path = NeutralPlane(*self.steps)
        spare = np.minimum.accumulate(path.allowable_kn - path.drag_kn - path.head_kn, axis=1)
        tips, last = np.arange(len(spare)), np.clip((spare > 0).sum(axis=1) - 1, 0, spare.shape[1] - 2)
        before, after = spare[tips, last], spare[tips, last + 1]
        share = np.clip(before / np.maximum(before - after, 1e-12), 0, 1)
        return NeutralPlane(*((1 - share) * self.steps[:, tips, last] + share * self.steps[:, tips, last + 1]))


def soft(profile: Profile) -> Flags:
    return profile.known & profile.cohesive & (profile.undrained_kpa < SOFT_KPA) & (profile.soil != "fill")


def slow_sinking_m(profile: Profile) -> Array:
    """How far each edge of the slices goes down over the building's life: under fill, by creep, and with the region."""
    return profile.sinking_m(profile.edges_m) + profile.subsidence_m(profile.edges_m)


def quake_sinking_m(profile: Profile) -> Array:
    """How far each edge of the slices goes down after an earthquake, as the ground that liquefied settles."""
    return profile.below(profile.liquefaction_strain * profile.liquefies, profile.edges_m)


def depth_to_coat_m(profile: Profile) -> float:
    """The depth, to half a metre, above which ground sinks enough to drag in full on a pile that ends below it."""
    sinking = slow_sinking_m(profile)
    past_the_end = sinking - np.interp(profile.investigated_m, profile.edges_m, sinking)
    return math.floor(2 * profile.edges_m[past_the_end > 2 * SLIP_M].max(initial=0.0)) / 2


def drag_kpa(profile: Profile, basis: Basis) -> Array:
    """The full drag of each slice: β σ'v, with β of Garlanger (1974) and the stress of any new fill.

    A slip coat needs months to let go, so it does not count after an earthquake.
    """
    full = by_soil(profile, clay=0.25, silt=0.30, sand=0.40) * (profile.effective_kpa + profile.surcharge_kpa)
    if basis.quake:
        return full * np.where(profile.liquefies, LIQUEFIED_SHARE, 1.0)
    coated = profile.overlap(0.0, basis.coated_to_m) / np.diff(profile.edges_m)
    return full * (1 - (1 - COATED_SHARE) * coated)


def load_path(profile: Profile, pile: Pile, head_m: float, tips_m: Array, basis: Basis, sinking_m: Array) -> LoadPath:
    """Piles in ground whose slices' edges sink by `sinking_m`. With `basis.quake`, liquefied ground gives nothing."""
    ground, top_m = embedded(profile, pile, basis.using, basis.quake), head_m - basis.prebored_m
    passed = profile.top_m < tips_m.max()
    lengths_m = profile.overlap(top_m, tips_m[:, None])
    hanging_kn = pile.perimeter_m * lengths_m * drag_kpa(profile, basis)
    friction_kn = basis.calibration * ground.shaft_by_slice_kn(head_m, tips_m)
    base_kn = basis.calibration * ground.base_kn(tips_m)[:, None]

    # Indexed by tip, step and slice: how far the ground has gone down past the pile, in slips.
    pile_m = np.interp(tips_m, profile.edges_m, sinking_m)[:, None] + _PENETRATIONS_M
    past = (((sinking_m[:-1] + sinking_m[1:]) / 2)[passed] - pile_m[..., None]) / SLIP_M
    drags, holds = np.clip(past, 0, 1), np.clip(-past, 0, 1)

    def summed(shares: Array, by_slice: Array) -> Array:
        return (shares @ by_slice[:, passed, None])[..., 0]

    modulus_kpa = mean_round(profile, profile.modulus_kpa, tips_m, 0.0, 2 * pile.size_m)[:, None]
    base_slip_m = BASE_SLIP * base_kn / (pile.size_m * modulus_kpa)
    resisting_kn = summed(holds, friction_kn) + base_kn * _PENETRATIONS_M / (base_slip_m + _PENETRATIONS_M + 1e-12)
    drag_kn, shaft_kn = summed(drags, hanging_kn), summed(1 - drags, friction_kn)
    loses_kn = summed(1 - drags, friction_kn * shaft_that_loses(profile, pile))
    loses_kn += base_kn * base_that_loses(profile, pile, tips_m)[:, None]
    fs_base, fs_shaft, _ = ground.safety(replace(basis, fs=basis.fs_drag))
    path = NeutralPlane(
        head_kn=resisting_kn - drag_kn,
        depth_m=np.clip(np.interp(-pile_m, -sinking_m, profile.edges_m), top_m, tips_m[:, None]),
        drag_kn=drag_kn,
        shaft_kn=shaft_kn,
        base_kn=base_kn,
        allowable_kn=base_kn / fs_base + shaft_kn / fs_shaft,
        holds_from_m=top_m + summed(drags, lengths_m),
        share_that_loses=loses_kn / np.maximum(shaft_kn + base_kn, 1e-9),
    )
    return LoadPath(np.array(np.broadcast_arrays(*path)))
