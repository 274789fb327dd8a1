"""A group under its loads: every demand and every limit, as arrays over the combinations.

The search takes their greatest ratio. The checks print the same figures for the combination that governs.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from typing import Any, NamedTuple

import numpy as np

from geotech.constants import BACKFILL_KN_M3, CONCRETE_KN_M3, FILL_KN_M3, WATER_KN_M3
from geotech.kinds.piled.forces import Cases, Cluster, Forces, share
from geotech.kinds.piled.layout import Layout
from geotech.kinds.piled.pile_type import Axial, PileType
from geotech.kinds.piled.section import PileLoads
from geotech.kinds.piled.states import State
from geotech.numeric import Array, Flags
from geotech.piles.efficiency import efficiency_by_soil
from geotech.piles.lateral import LateralCurve
from geotech.piles.safety import GroupMargin
from geotech.records.checks import NO_CAPACITY

OWN_ECCENTRICITY = 0.05
"""A pile's own section takes a load this many diameters off its centre. A greater moment needs a tie beam."""
DRAG_FACTOR = 1.4
"""On dead load and drag together, for a pile's section at the neutral plane."""
HEAVE_FACTORS = (0.9, 1.6)
"""On dead load and on heave, as on any pressure of the soil, for a pile's steel in tension."""


def cap_weight_kpa(thickness_m: Any, height_m: float) -> Any:
    """Of a cap and the soil on it, up to `height_m` above its underside."""
    return CONCRETE_KN_M3 * thickness_m + BACKFILL_KN_M3 * np.maximum(height_m - thickness_m, 0.0)


def cap_loads_kpa(thickness_m: Any, pile: PileType) -> tuple[Any, Any]:
    """What a cap adds to the soil that it replaces; and all that hangs on the piles once the ground has sunk away."""
    height_m, level_m = pile.depth_m - pile.siting.level_m, pile.siting.level_m
    net = CONCRETE_KN_M3 * thickness_m - pile.topsoil_kn_m3 * np.minimum(thickness_m, height_m)
    return net, cap_weight_kpa(thickness_m, height_m) + (0.0 if level_m else FILL_KN_M3 * pile.profiles[0].new_fill_m)


def with_neutral_plane(factored: PileLoads, service: PileLoads, states: Array, heave_kn: Array) -> PileLoads:
    """The factored loads on a section, and after them those of drag and heave, which act far below any bending."""
    at = np.flatnonzero(states >= State.SINKING)
    if not len(at):
        return factored
    swells, heave_kn, nothing = states[at] == State.SWELLING, heave_kn[at], np.zeros(len(at))
    least = HEAVE_FACTORS[0] * (service.least_kn[at] + heave_kn) - HEAVE_FACTORS[1] * heave_kn
    names = ["{:g}D − {:g}Qh".format(*HEAVE_FACTORS) if each else f"{DRAG_FACTOR:g}(D + Qn)" for each in swells]
    most = np.where(swells, least, DRAG_FACTOR * service.most_kn[at])
    more = 1 + nothing, most, np.where(swells, least, most), nothing, nothing
    known = factored.increase, factored.most_kn, factored.least_kn, factored.shear_kn, factored.moment_knm
    return PileLoads(factored.names + names, *map(np.append, known, more))


class Against(NamedTuple):
    demand: Array
    limit: Array

    @property
    def uses(self) -> Array:
        return np.minimum(self.demand / np.maximum(self.limit, 1e-9), NO_CAPACITY)

    @property
    def worst(self) -> int:
        return int(np.lexsort((self.demand, np.round(self.uses, 9)))[-1])

    def worst_of(self, among: Flags) -> int:
        return int(np.lexsort((self.demand, np.round(self.uses, 9), among))[-1])


@dataclass(frozen=True, eq=False)
class Loaded:
    cluster: Cluster
    layout: Layout
    pile: PileType
    thickness_m: float

    @cached_property
    def service(self) -> Forces:
        return self._share(self.cluster.service)

    @cached_property
    def factored(self) -> Forces:
        return self._share(self.cluster.factored)

    def _share(self, cases: Cases) -> Forces:
        fixity_m = self.pile.typical_sideways(self.layout.multiplier).fixity_m if self.is_pushed else 0.0
        return share(cases, self.cluster, self.layout, self.height_m, fixity_m)

    def under_cap_of(self, thickness_m: float) -> Loaded:
        """The same group with another cap. The columns' forces do not depend on it, and are kept."""
        other = replace(self, thickness_m=thickness_m)
        vars(other).update(factored=self.factored)
        return other

    @property
    def height_m(self) -> float:
        """From the cap's underside up to the ground or the basement's floor."""
        return self.pile.depth_m - self.pile.siting.level_m

    @cached_property
    def cap_kn(self) -> float:
        return self.layout.area_m2 * float(cap_weight_kpa(self.thickness_m, self.height_m))

    @cached_property
    def holding_kn(self) -> float:
        """The weight of cap, soil and piles in the highest water, which holds the group down."""
        wet_m = min(max(self.pile.depth_m - self.pile.siting.water_m, 0.0), self.height_m)
        return self.cap_kn - WATER_KN_M3 * wet_m * self.layout.area_m2 + self.layout.count * self.pile.buoyant_weight_kn

    @cached_property
    def own_kn(self) -> Array:
        """What the cap and all the piles weigh in each service combination: net, but for a cap that hangs on them."""
        net_kpa, hanging_kpa = cap_loads_kpa(self.thickness_m, self.pile)
        cap_kn = self.layout.area_m2 * np.where(self.cluster.service.drags, hanging_kpa, net_kpa)
        return cap_kn + self.layout.count * self.pile.net_weight_kn

    @cached_property
    def mean_kn(self) -> Array:
        """On a pile, without drag. Under a rigid cap all settle alike, so this sets their neutral plane."""
        return (self.cluster.service.total_kn + self.own_kn) / self.layout.count

    @property
    def dead_kn(self) -> float:
        """The mean load on a pile in ground that sinks, or zero where it does not."""
        return float(self.mean_kn[self.cluster.service.state == State.SINKING].sum())

    @cached_property
    def axial(self) -> Axial:
        return self.pile.under_dead_load(self.cluster.service.state, self.mean_kn)

    @cached_property
    def efficiency(self) -> Array:
        return efficiency_by_soil(self.layout.efficiency, self.axial.share_that_loses)

    @cached_property
    def compression(self) -> Against:
        own_kn = self.own_kn / self.layout.count + self.axial.drag_kn
        return Against(self.service.most_kn + own_kn, self.cluster.service.increase * self.axial.allowable_kn)

    @cached_property
    def group(self) -> Against:
        """Neighbours share the ground that hangs on them, so Converse-Labarre's loss is taken off the drag too."""
        count = self.layout.count
        load_kn = count * (self.mean_kn + self.layout.efficiency * self.axial.drag_kn) + self.service.strap_kn
        return Against(load_kn, count * self.efficiency * self.compression.limit)

    @cached_property
    def buckling(self) -> Against:
        load_kn = self.compression.demand * self.cluster.service.quake
        return Against(load_kn, np.full(len(load_kn), self.pile.unbuckled_kn))

    def _by_state(self, find: Callable[[State], float]) -> Array:
        states = self.cluster.service.state.tolist()
        found = {state: find(State(state)) for state in set(states)}
        return np.array([found[state] for state in states])

    @cached_property
    def block(self) -> Against:
        pile, size_m = self.pile, self.layout.block_m
        allowable = self._by_state(lambda state: pile.block(size_m, state).ultimate_kn / pile.safety(state))
        return Against(self.group.demand, self.cluster.service.increase * allowable)

    @cached_property
    def uplift(self) -> Against:
        cases = self.cluster.service
        pull = self.axial.heave_kn - self.service.least_kn - cases.dead * self.holding_kn / self.layout.count
        return Against(pull, cases.increase * self.axial.uplift_kn)

    @cached_property
    def block_uplift(self) -> Against:
        """The block's own weight is part of its resistance, so no weight is taken off the pull."""
        cases, pile, size_m = self.cluster.service, self.pile, self.layout.block_m
        allowable = self._by_state(
            lambda state: pile.block(size_m, state, True).uplift_kn / pile.basis(state).fs_uplift
        )
        return Against(self.service.strap_kn - cases.total_kn, cases.increase * allowable)

    @property
    def margin(self) -> GroupMargin:
        """What goes into the overall factor of safety."""
        count, usual = self.layout.count, self.pile.worked(State.USUAL)[1]
        efficiency = efficiency_by_soil(self.layout.efficiency, self.pile.axial(State.USUAL).share_that_loses)
        limits = [self.compression, self.group, *[self.block] * (count > 1)]
        load_kn, used = max(self.cluster.sustained_kn.sum(), 0.0), max(each.uses.max() for each in limits)
        return GroupMargin(
            count * usual.ultimate_kn, count * usual.allowable_kn, efficiency, load_kn, self.own_kn[0], used
        )

    @property
    def needed_ultimate_kn(self) -> float:
        """What a pile must resist as it is installed, when ground that will later drag on it still holds."""
        states, needed = self.cluster.service.state, [0.0]
        for at in np.flatnonzero((states == State.USUAL) | self.cluster.service.drags):
            state, later_kn = State(states[at]), 0.0
            if state != State.USUAL:
                plane = self.pile.plane(state, self.mean_kn[at])[1]
                later_kn = max(self.pile.worked(State.USUAL)[1].shaft_kn - plane.shaft_kn, 0.0)
            needed.append(self.pile.safety(state) * self.compression.demand[at] + later_kn)
        return float(max(needed))

    @cached_property
    def restraint(self) -> Against:
        """The moment that neither the piles nor a tie beam can take."""
        untied = np.abs(self.factored.loose_knm) @ np.isinf(self.cluster.tie_spans_m)
        load_kn = np.abs(self.cluster.factored.total_kn) + self.cap_kn
        return Against(untied, OWN_ECCENTRICITY * self.layout.diameter_m * load_kn)

    @property
    def is_pushed(self) -> bool:
        return self.cluster.is_pushed

    def _on_curves(self, cases: Cases, read: Callable[[LateralCurve, Array], Array]) -> Array:
        """The greatest reading of the curves that apply to each combination, at its shear on one pile."""
        shear_kn, found = cases.horizontal_kn / self.layout.count, []
        for quake in (False, True)[: 1 + self.pile.liquefies]:
            readings = (read(each.curve, shear_kn) for each in self.pile.sideways(self.layout, quake))
            found.append(reduce(np.maximum, readings))
        return np.where(cases.quake, found[-1], found[0])

    @cached_property
    def lateral(self) -> Against:
        cases = self.cluster.service
        failure = -self._on_curves(cases, lambda curve, shear: 0 * shear - curve.failure_kn)
        return Against(
            cases.horizontal_kn / self.layout.count, cases.increase * failure / self.pile.siting.limits.fs_sliding
        )

    @cached_property
    def sway(self) -> Against:
        sway_mm = self._on_curves(self.cluster.service, lambda curve, shear: curve.deflection_mm(shear))
        return Against(sway_mm, np.full(len(sway_mm), self.pile.siting.limits.pile_sway_mm))

    @cached_property
    def moment_knm(self) -> Array:
        """In one pile, factored. It is infinite where the ground gives way first."""
        cases = self.cluster.factored
        if not self.is_pushed:
            return np.zeros(len(cases.names))
        return self._on_curves(cases, lambda curve, shear: curve.moment_knm(shear))

    @cached_property
    def on_the_section(self) -> tuple[PileLoads, PileLoads]:
        """Service and factored, with full weights. Drag bears at the neutral plane; a pull is taken at the head."""
        count, found = self.layout.count, []
        moment = np.where(np.isfinite(self.moment_knm), self.moment_knm, 0.0)
        for forces, bending, drag_kn, heave_kn in (
            (self.service, 0 * self.service.most_kn, self.axial.drag_kn, self.axial.heave_kn),
            (self.factored, moment, 0.0, 0.0),
        ):
            cases = forces.cases
            most = forces.most_kn + cases.dead * (self.cap_kn / count + self.pile.weight_kn) + drag_kn
            least = forces.least_kn + cases.dead * (self.holding_kn / count - self.pile.buoyant_weight_kn) - heave_kn
            found.append(PileLoads(cases.names, cases.increase, most, least, cases.horizontal_kn / count, bending))
        return found[0], with_neutral_plane(found[1], found[0], self.cluster.service.state, self.axial.heave_kn)

    @property
    def tie_knm(self) -> float:
        return float(np.abs(self.factored.loose_knm).max()) if self.layout.needs_ties else 0.0

    def axial_use(self) -> float:
        limits = [self.compression, self.group, self.uplift]
        if self.pile.unbraced_m:
            limits.append(self.buckling)
        if self.layout.needs_ties:
            limits.append(self.restraint)
        if self.layout.count > 1:
            limits += [self.block, self.block_uplift] if self.block_uplift_applies else [self.block]
        return float(max(each.uses.max() for each in limits))

    @property
    def block_uplift_applies(self) -> bool:
        return bool(self.layout.count > 1 and (self.service.strap_kn > self.cluster.service.total_kn).any())

    def sideways_use(self) -> float:
        if not self.is_pushed:
            return 0.0
        lateral = float(self.lateral.uses.max())
        gives_way = not np.isfinite(self.moment_knm).all()
        return max(lateral, min(float(self.sway.uses.max()), 4 * lateral + 1.01), 1.01 * gives_way)
