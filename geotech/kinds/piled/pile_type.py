"""One section at one length in one ground: what it carries down, up and sideways."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from geotech.constants import CONCRETE_KN_M3, WATER_KN_M3
from geotech.ground.profile import Profile
from geotech.inputs.settings import Limits
from geotech.kinds.piled.layout import Layout
from geotech.kinds.piled.plant import Installing, installing
from geotech.kinds.piled.section import PileSection
from geotech.kinds.piled.states import DRAGGING, State, hazards_of
from geotech.numeric import Array, round_up
from geotech.piles.beam import Head
from geotech.piles.capacity import Capacity, capacity
from geotech.piles.drag import LoadPath, NeutralPlane, depth_to_coat_m, load_path, quake_sinking_m, slow_sinking_m
from geotech.piles.drag_working import drag_warnings
from geotech.piles.equivalent_raft import EquivalentRaft, equivalent_raft
from geotech.piles.group import Block, block_failure
from geotech.piles.hazards import buckling_kn, heave_kn, unbraced_m
from geotech.piles.lateral import LateralCurve, lateral_curve
from geotech.piles.resistance import Basis, deepest_tip_m, resistance
from geotech.records import Message
from geotech.site.model import Site

BENDING_SIZES, BENDING_M = 30, 15.0
"""Below the greater of these, and any liquefying soil, a pile is too deep to help against a shear at its head."""
ROUGH_BENDING_SIZES = 20
HEADS: tuple[Head, Head] = ("fixed", "free")


@dataclass(frozen=True)
class Siting:
    """What holds for every pile of an option. The plant stands `level_m` below the ground.

    `hazards` are the site's states of the ground. `loses_all` asks for Converse-Labarre's loss in every soil.
    """

    kind: str
    driven_by: str
    level_m: float
    water_m: float
    basis: Basis
    limits: Limits
    hazards: tuple[State, ...]
    coated: bool
    loses_all: bool


def siting_on(site: Site, kind: str, driven_by: str, level_m: float, basis: Basis, option: Any) -> Siting:
    """For an option of any kind that has piles. The basis gains the site's factors of safety."""
    limits, loses_all = site.job.limits, option.group_efficiency == "converse_labarre"
    basis = replace(basis, fs=limits.fs_pile, fs_uplift=limits.fs_uplift, fs_drag=limits.fs_drag)
    water_m, hazards = site.ground.highest_water_m, site.kept("piled.hazards", None, lambda: hazards_of(site))
    return Siting(kind, driven_by, level_m, water_m, basis, limits, hazards, option.coating == "coated", loses_all)


class Axial(NamedTuple):
    """Drag and heave count as loads, so neither is taken off `allowable_kn` or `uplift_kn`.

    `share_that_loses` is the part of the resistance that a group's efficiency acts on.
    """

    allowable_kn: Any
    drag_kn: Any
    share_that_loses: Any
    uplift_kn: Any
    heave_kn: Any


class Typical(NamedTuple):
    """Under a fixed head: the shears that sway and bend a pile to its limits, and its moment over the first."""

    sway_kn: float
    bending_kn: float
    fixity_m: float


class Sideways(NamedTuple):
    profile: Profile
    head: Head
    multiplier: float
    quake: bool
    curve: LateralCurve


@dataclass(frozen=True, eq=False)
class PileType:
    """A pile that passes the end of the investigation fails its own check, and is counted only that far."""

    siting: Siting
    section: PileSection
    depth_m: float
    length_m: float
    profiles: tuple[Profile, ...]
    _memo: dict[Any, Any] = field(default_factory=dict, init=False)

    @property
    def tip_m(self) -> float:
        return round(self.depth_m + self.length_m, 6)

    def ground(self, state: State) -> list[Profile]:
        """The boreholes as they press on the pile, once any basement is dug."""
        wetted = (each.flooded or each if state == State.FLOOD else each for each in self.profiles)
        return [dug_to(profile, self.siting.level_m) for profile in wetted]

    @cached_property
    def investigated_m(self) -> float:
        return min(deepest_tip_m(profile) for profile in self.profiles)

    @property
    def counted_tip_m(self) -> float:
        return min(self.tip_m, self.investigated_m)

    @cached_property
    def way(self) -> Installing:
        at = self.siting
        return installing(at.kind, at.driven_by, self.section.pile, self.profiles, at.level_m, self.tip_m)

    @cached_property
    def coated_m(self) -> float:
        """The length with a slip coat, from the head down through the ground that sinks."""
        sinks_to_m = max(map(_depth_to_coat_m, self.profiles)) if self.siting.coated else 0.0
        return round(min(max(sinks_to_m - self.depth_m, 0.0), self.length_m), 6)

    @property
    def friction_from_m(self) -> float:
        """A pre-bored or coated length gives no friction."""
        return min(max(self.depth_m + self.coated_m, self.way.prebored_to_m), self.counted_tip_m - 1e-3)

    @property
    def weight_kn(self) -> float:
        return self.section.weight_kn_m * self.length_m

    @cached_property
    def soil_kn_m3(self) -> float:
        """Of the soil that the pile replaces, on the lightest borehole."""
        return min(each.mean(each.unit_weight_kn_m3, self.depth_m, self.tip_m) for each in self.profiles)

    @cached_property
    def topsoil_kn_m3(self) -> float:
        """Of the soil that its cap replaces."""
        return min(each.mean(each.unit_weight_kn_m3, self.siting.level_m, self.depth_m) for each in self.profiles)

    @cached_property
    def net_weight_kn(self) -> float:
        """What the pile adds to the soil that it replaces. A hollow pile that is lighter gains nothing."""
        return max(self.weight_kn - self.soil_kn_m3 * self.section.pile.base_area_m2 * self.length_m, 0.0)

    @cached_property
    def buoyant_weight_kn(self) -> float:
        wet_m = min(max(self.tip_m - self.siting.water_m, 0.0), self.length_m)
        return self.section.weight_kn_m * (self.length_m - wet_m * WATER_KN_M3 / CONCRETE_KN_M3)

    @cached_property
    def liquefies(self) -> bool:
        return any(profile.liquefies.any() for profile in self.profiles)

    @cached_property
    def unbraced_m(self) -> float:
        return max(unbraced_m(each, self.section.diameter_m, self.depth_m, self.tip_m) for each in self.profiles)

    @property
    def unbuckled_kn(self) -> float:
        """The most that the pile may carry while ground round it is liquefied."""
        return buckling_kn(self.section.bending_rigidity_knm2, self.unbraced_m) / self.siting.limits.fs_pile

    def basis(self, state: State) -> Basis:
        basis, fs_flood = self.siting.basis, self.siting.limits.fs_flood
        if state == State.FLOOD:
            basis = replace(basis, fs=min(basis.fs, fs_flood), fs_uplift=min(basis.fs_uplift, fs_flood))
        coated_to_m = self.depth_m + self.coated_m if self.coated_m else 0.0
        prebored_m = max(self.friction_from_m - self.depth_m, 0.0)
        return replace(basis, quake=state.liquefied, prebored_m=prebored_m, coated_to_m=coated_to_m)

    def safety(self, state: State) -> float:
        """The factor of safety in compression."""
        return self.siting.basis.fs_drag if state in DRAGGING else self.basis(state).fs

    @cached_property
    def _axial(self) -> Array:
        """By state and field of Axial: each the worst of the boreholes."""
        return axial_by_length(self, np.array([self.friction_from_m]), np.array([self.counted_tip_m]))[..., 0]

    def axial(self, states: Any) -> Axial:
        """In one state, or in each of an array of them. Drag is that under the greatest dead load allowed."""
        return Axial(*self._axial[states].T)

    def under_dead_load(self, states: Any, head_kn: Array) -> Axial:
        """As `axial`, with the drag and the resistance under the load that each state puts on the head."""
        found = self._axial[states]
        for at in np.flatnonzero(np.isin(states, DRAGGING)) if self.siting.hazards else ():
            plane = self.plane(State(states[at]), float(head_kn[at]))[1]
            found[at, :3] = plane.allowable_kn, plane.drag_kn, max(plane.share_that_loses, self.siting.loses_all)
        return Axial(*found.T)

    def paths(self, state: State, head_m: float, tips_m: Array) -> list[LoadPath]:
        """On each borehole, for piles like this one but for where their friction starts and ends."""
        if (key := ("paths", state, head_m, tips_m.tobytes())) not in self._memo:
            basis = replace(self.basis(state), prebored_m=max(head_m - self.depth_m, 0.0))
            self._memo[key] = [
                load_path(dug, self.section.pile, head_m, tips_m, basis, sinking_m(profile, state))
                for dug, profile in zip(self.ground(state), self.profiles, strict=True)
            ]
        return self._memo[key]

    def plane(self, state: State, head_kn: float | None = None) -> tuple[Profile, NeutralPlane]:
        """The borehole that governs, and the pile's balance there under a dead load, or else the greatest allowed."""
        paths = self.paths(state, self.friction_from_m, np.array([self.counted_tip_m]))
        planes = [path.under(path.at_limit().head_kn[0] if head_kn is None else head_kn) for path in paths]
        return min(zip(self.profiles, planes, strict=True), key=lambda each: each[1].allowable_kn - each[1].drag_kn)

    def raft(self, dead_kn: float | None = None) -> EquivalentRaft:
        """The shallowest and narrowest on any borehole. Load enters the ground only below any that drags."""
        from_m = self.friction_from_m
        if State.SINKING in self.siting.hazards:
            from_m = max(from_m, round(self.plane(State.SINKING, dead_kn)[1].holds_from_m, 2))
        rafts = [equivalent_raft(profile, from_m, self.tip_m) for profile in self.profiles]
        return EquivalentRaft(*map(min, zip(*rafts, strict=True)))

    def sinking_at_plane_m(self, dead_kn: float | None = None) -> float:
        """How far the ground goes down at the neutral plane, and the pile with it, on the worst borehole."""
        if State.SINKING not in self.siting.hazards:
            return 0.0
        paths = self.paths(State.SINKING, self.friction_from_m, np.array([self.counted_tip_m]))
        depths_m = (path.under(path.at_limit().head_kn[0] if dead_kn is None else dead_kn).depth_m for path in paths)
        return max(float(profile.sinking_m(z)) for profile, z in zip(self.profiles, depths_m, strict=True))

    def warnings(self, dead_kn: float) -> list[Message]:
        found = [*self.worked(State.USUAL)[1].warnings, *self.section.warnings]
        if State.SINKING in self.siting.hazards:
            found += drag_warnings(*self.plane(State.SINKING, dead_kn), self.tip_m)
        return found

    def worked(self, state: State, uplift: bool = False) -> tuple[Profile, Capacity]:
        """The borehole that governs, with the working of the capacity there. It holds no drag."""
        if (key := ("worked", state)) not in self._memo:
            ends, basis = (self.friction_from_m, self.counted_tip_m), self.basis(state)
            self._memo[key] = [(p, capacity(p, self.section.pile, *ends, basis)) for p in self.ground(state)]
        return min(self._memo[key], key=lambda each: each[1].uplift_kn if uplift else each[1].allowable_kn)

    def block(self, size_m: tuple[float, float], state: State, uplift: bool = False) -> Block:
        """Its sides count only below any ground that drags."""
        state = State.USUAL if state == State.SWELLING or (state == State.QUAKE and not self.liquefies) else state
        if (key := (*sorted(size_m), state)) not in self._memo:
            top_m, tip_m = self.friction_from_m, self.counted_tip_m
            if state in DRAGGING:
                top_m = min(max(top_m, self.plane(state)[1].holds_from_m), tip_m - 1e-3)
            self._memo[key] = [block_failure(p, *size_m, top_m, tip_m, state.liquefied) for p in self.ground(state)]
        return min(self._memo[key], key=lambda each: each.uplift_kn if uplift else each.ultimate_kn)

    @cached_property
    def _firm_from_m(self) -> float:
        return float(max(profile.bottom_m[profile.liquefies].max(initial=self.depth_m) for profile in self.profiles))

    @cached_property
    def bending_tip_m(self) -> float:
        return min(self.tip_m, self._firm_from_m + max(BENDING_SIZES * self.section.diameter_m, BENDING_M))

    def sideways(self, layout: Layout, quake: bool) -> list[Sideways]:
        """A head is fixed by its cap. On one pile or one row it may also turn, and the worse of the two counts."""
        return self._pushed(self.bending_tip_m, layout.multiplier, layout.needs_ties, quake and self.liquefies)

    def _pushed(self, tip_m: float, multiplier: float, turns: bool, quake: bool) -> list[Sideways]:
        if (key := ("pushed", tip_m, multiplier, turns, quake)) not in self._memo:
            shape = self.section.diameter_m, self.depth_m, tip_m, self.section.bending_rigidity_knm2
            self._memo[key] = [
                Sideways(profile, head, multiplier, quake, lateral_curve(profile, *shape, head, multiplier, quake))
                for profile in self.profiles
                for head in HEADS[: 1 + turns]
            ]
        return self._memo[key]

    def typical_sideways(self, multiplier: float, roughly: bool = False) -> Typical:
        """`roughly`, all piles beyond a modest length share one analysis."""
        if (key := ("typical", multiplier, roughly)) not in self._memo:
            rough_m = self._firm_from_m + ROUGH_BENDING_SIZES * self.section.diameter_m
            tip_m = min(self.tip_m, rough_m) if roughly else self.bending_tip_m
            quakes = {False, self.liquefies}
            curves = [each.curve for quake in quakes for each in self._pushed(tip_m, multiplier, False, quake)]
            shears = [0.999 * curve.shear_at(self.siting.limits.pile_sway_mm) for curve in curves]
            arms = [curve.moment_knm(shear) / shear for curve, shear in zip(curves, shears, strict=True) if shear > 0]
            bent = (np.interp(self.section.most_knm, curve.moments_knm, curve.shears_kn) for curve in curves)
            self._memo[key] = Typical(min(shears), float(min(bent)), float(round_up(max(arms, default=0.0), 0.25)))
        return self._memo[key]


@lru_cache(maxsize=32)
def dug_to(profile: Profile, depth_m: float) -> Profile:
    """With no effective stress down to a depth: the soil there weighs only what its water does."""
    if depth_m <= 0:
        return profile
    heights = profile.bottom_m - profile.top_m
    dug, wet = (profile.overlap(top_m, depth_m) / heights for top_m in (0.0, max(profile.water_table_m, 0.0)))
    return replace(profile, unit_weight_kn_m3=(1 - dug) * profile.unit_weight_kn_m3 + wet * WATER_KN_M3)


_depth_to_coat_m = lru_cache(maxsize=64)(depth_to_coat_m)


def sinking_m(profile: Profile, state: State) -> Array:
    """Of each edge of a borehole's slices, in a state that drags."""
    return quake_sinking_m(profile) if state == State.AFTER_QUAKE else slow_sinking_m(profile)


def axial_by_length(like: PileType, heads_m: Array, tips_m: Array) -> Array:
    """By state, field of Axial and length, for piles like one but for where their friction starts and ends."""
    found = np.tile(_on_the_worst_borehole(like, heads_m, tips_m, State.USUAL), (len(State), 1, 1))
    for state in (*like.siting.hazards, *[State.QUAKE] * like.liquefies):
        found[state] = _on_the_worst_borehole(like, heads_m, tips_m, state)
    return found


def _on_the_worst_borehole(like: PileType, heads_m: Array, tips_m: Array, state: State) -> Array:
    pile, found = like.section.pile, np.zeros((len(like.profiles), len(Axial._fields), len(tips_m)))
    for head_m in set(heads_m.tolist()):
        same = heads_m == head_m
        for row, profile in enumerate(like.ground(state)):
            each = resistance(profile, pile, head_m, tips_m[same], like.basis(state))
            down = each.allowable_kn, 0 * each.base_kn, each.share_that_loses
            if state in DRAGGING:
                plane = like.paths(state, head_m, tips_m[same])[row].at_limit()
                down = plane.allowable_kn, plane.drag_kn, plane.share_that_loses
            lift_kn = heave_kn(profile, pile, like.depth_m, tips_m[same]) * (state == State.SWELLING)
            found[row][:, same] = *down, each.uplift_kn, lift_kn
    found[:, 2] = np.maximum(found[:, 2], like.siting.loses_all)
    lengths = np.arange(len(tips_m))
    pushed, pulled = (found[:, 0] - found[:, 1]).argmin(0), (found[:, 3] - found[:, 4]).argmin(0)
    return np.vstack([found[pushed, :3, lengths].T, found[pulled, 3:, lengths].T])
