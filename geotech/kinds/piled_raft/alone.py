"""A piled raft on ground that may sink away from it: the piles alone carry the building, and keep it upright."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geotech.geometry import polygons
from geotech.kinds.piled.loaded import Against
from geotech.kinds.piled.pile_type import Axial
from geotech.kinds.piled.section import PileLoads
from geotech.kinds.piled.states import DRAGGING, State, pressed_in, with_hazards
from geotech.kinds.piled.working import buckling_sheet, drag_steps, heave_steps
from geotech.kinds.piled_raft.interaction import Combined
from geotech.kinds.raft.analysis import Settled
from geotech.loads.model import MX, MY, Combination, P
from geotech.numeric import Array, Flags
from geotech.piles.efficiency import efficiency_by_soil
from geotech.piles.group import reaction_matrix
from geotech.piles.safety import GroupMargin
from geotech.records import Check, Sheet, check, say
from geotech.records.checks import Basis

OFF_CENTRE = 0.05
"""Assumed: against overturning, the building's weight may be this share of the raft's width off its place."""


@dataclass(frozen=True, eq=False)
class Alone:
    """Arrays have an entry for each service combination, and for each that the site's hazards add.

    Piles share the load as under a rigid cap. Given the `settled` plate, each also keeps the part of the weight that
    the plate's bending gives it beyond that.
    """

    whole: Combined
    settled: Settled | None = None

    @cached_property
    def _acting(self) -> list[tuple[Combination, State]]:
        site = self.whole.layout.site
        return site.kept("piled_raft.acting", None, lambda: with_hazards(site, site.loads.service))

    @cached_property
    def states(self) -> Array:
        return np.array([state for _, state in self._acting])

    @cached_property
    def increase(self) -> Array:
        return np.array([each.increase for each, _ in self._acting])

    def _resultants(self, combinations: list[Combination], below_m: float) -> tuple[Array, Array]:
        """The whole load, and its moments about the piles' centroid towards x and y."""
        layout, centre = self.whole.layout, self.whole.places_m.mean(axis=0)
        forces = layout.own_forces(np.array([each.forces for each in combinations]), below_m)
        own_kn = np.array([each.dead_factor for each in combinations]) * self.whole.own_kn
        total = forces.sum(axis=1)
        toward = forces[..., P] @ (layout.xy_m - centre) + np.column_stack([total[:, MY], -total[:, MX]])
        return total[:, P] + own_kn, toward + np.outer(own_kn, polygons.centroid(layout.plan.outline) - centre)

    @cached_property
    def _loads(self) -> tuple[Array, Array]:
        layout = self.whole.layout
        return self._resultants([each for each, _ in self._acting], max(layout.depth_m, layout.thickness_m))

    def _rigid_kn(self, total_kn: Array, toward_knm: Array) -> Array:
        about = np.column_stack([total_kn, -toward_knm[:, 1], toward_knm[:, 0]])
        return about @ reaction_matrix(self.whole.places_m).T

    @cached_property
    def lasting_kn(self) -> Array:
        """On each pile under the lasting load."""
        return self._rigid_lasting_kn if self.settled is None else self.settled.sustained.pile_kn[0]

    @cached_property
    def _rigid_lasting_kn(self) -> Array:
        layout = self.whole.layout
        return self._rigid_kn(*self._resultants([layout.site.loads.sustained], layout.depth_m))[0]

    @cached_property
    def reactions_kn(self) -> Array:
        """By combination and pile."""
        weight_share = self._loads[0] / max(self._rigid_lasting_kn.sum(), 1e-6)
        return self._rigid_kn(*self._loads) + np.outer(weight_share, self.lasting_kn - self._rigid_lasting_kn)

    @cached_property
    def most_kn(self) -> Array:
        """On the most loaded pile, with its net weight."""
        return self.reactions_kn.max(axis=1) + self.whole.pile.net_weight_kn

    @cached_property
    def mean_kn(self) -> Array:
        """On a pile, with its net weight. It sets the neutral plane of them all."""
        return self.reactions_kn.mean(axis=1) + self.whole.pile.net_weight_kn

    @cached_property
    def axial(self) -> Axial:
        return self.whole.pile.under_dead_load(self.states, self.mean_kn)

    @cached_property
    def efficiency(self) -> Array:
        return efficiency_by_soil(self.whole.converse_labarre, self.axial.share_that_loses)

    def safety(self, state: State) -> float:
        """The factor of safety on the piles alone. A hazard that has a lower one of its own keeps it."""
        pile = self.whole.pile
        return pile.safety(state) if state in DRAGGING else min(pile.safety(state), pile.siting.limits.fs_piles_alone)

    @cached_property
    def compression(self) -> Against:
        eased = np.array([self.whole.pile.safety(state) / self.safety(state) for _, state in self._acting])
        return Against(self.most_kn + self.axial.drag_kn, self.increase * eased * self.axial.allowable_kn)

    @cached_property
    def group(self) -> Against:
        whole, count = self.whole, len(self.whole.places_m)
        load_kn = self._loads[0] + count * (whole.pile.net_weight_kn + whole.converse_labarre * self.axial.drag_kn)
        return Against(load_kn, count * self.efficiency * self.compression.limit)

    @cached_property
    def block(self) -> Against:
        pile, size_m = self.whole.pile, self.whole.block_m
        allowable_kn = [pile.block(size_m, state).ultimate_kn / self.safety(state) for _, state in self._acting]
        return Against(self.group.demand, self.increase * np.array(allowable_kn))

    @cached_property
    def buckling(self) -> Against:
        return Against(
            self.most_kn * (self.states == State.QUAKE), np.full(len(self.states), self.whole.pile.unbuckled_kn)
        )

    @cached_property
    def uplift(self) -> Against:
        pull_kn = self.axial.heave_kn - self.reactions_kn.min(axis=1)
        held_kn = np.array([each.dead_factor for each, _ in self._acting]) * self.whole.pile.buoyant_weight_kn
        return Against(pull_kn - held_kn, self.increase * self.axial.uplift_kn)

    @cached_property
    def overturning(self) -> Against:
        """About the worst side of the outline round the piles. One row of piles has no lever, and resists nothing."""
        whole, (total_kn, toward_knm) = self.whole, self._loads
        offsets = whole.places_m - whole.places_m.mean(axis=0)
        corners = np.reshape(polygons.hull([(x, y) for x, y in offsets.tolist()]), (-1, 2))
        sides = corners - np.roll(corners, 1, axis=0)
        sides = np.vstack([sides[np.hypot(*sides.T) > 1e-6], np.eye(2)])
        outward = np.vstack([sides, -sides]) @ [[0, -1], [1, 0]] / np.tile(np.hypot(*sides.T), 2)[:, None]
        levers_m = (offsets @ outward.T).max(axis=0)
        widths_m = np.ptp(np.array(whole.layout.plan.outline) @ outward.T, axis=0)
        tipping = toward_knm @ outward.T + np.outer(np.abs(total_kn), OFF_CENTRE * widths_m)
        held_kn = total_kn + len(offsets) * np.maximum(self.axial.uplift_kn - self.axial.heave_kn, 0.0)
        allowed = np.maximum(np.outer(held_kn, levers_m), 0.0) / whole.pile.siting.limits.fs_overturning
        worst = np.arange(len(total_kn)), (tipping / np.maximum(allowed, 1e-9)).argmax(axis=1)
        return Against(tipping[worst], allowed[worst])

    @property
    def utilisation(self) -> float:
        limits = self.compression, self.group, self.block, self.buckling, self.uplift, self.overturning
        return float(max(each.uses.max() for each in limits))

    @property
    def on_the_section(self) -> PileLoads:
        """Service loads, with drag and heave."""
        names, nothing = [each.name for each, _ in self._acting], np.zeros(len(self.states))
        most_kn = self.reactions_kn.max(axis=1) + self.whole.pile.weight_kn + self.axial.drag_kn
        return PileLoads(
            names, self.increase, most_kn, self.reactions_kn.min(axis=1) - self.axial.heave_kn, nothing, nothing
        )

    @property
    def margin(self) -> GroupMargin:
        """What goes into the overall factor of safety."""
        pile, count, usual = self.whole.pile, len(self.whole.places_m), self.whole.pile.worked(State.USUAL)[1]
        allowable_kn = usual.allowable_kn * pile.safety(State.USUAL) / self.safety(State.USUAL)
        return GroupMargin(
            count * usual.ultimate_kn,
            count * allowable_kn,
            efficiency_by_soil(self.whole.converse_labarre, pile.axial(State.USUAL).share_that_loses),
            self.whole.layout.site.loads.sustained.forces[:, P].sum(),
            self.whole.own_kn + count * pile.net_weight_kn,
            max(each.uses.max() for each in (self.compression, self.group, self.block)),
        )

    def checks(self) -> Iterator[Check]:
        yield from (self._compression(*each) for each in pressed_in(self.states, "pile.raft_alone"))
        yield from (self._group(), self._block())
        if self.whole.pile.unbraced_m and self.buckling.demand.any():
            case = self.buckling.worst
            yield self._check("pile.buckling", buckling_sheet(self.whole.pile, self.most_kn[case]), case, "R")
        if self.uplift.demand.max() > 0:
            yield self._uplift()
        case, sheet = self.overturning.worst, Sheet(FS=self.whole.pile.siting.limits.fs_overturning)
        sheet.note("M_o", self.overturning.demand[case], "kNm", say("piled_raft.tipping", percent=100 * OFF_CENTRE))
        sheet.note("M_r", self.overturning.limit[case] * sheet.symbols["FS"], "kNm", "piled_raft.righting")
        sheet.calc("M_a", "M_r / FS", "kNm", "piled_raft.allowed_moment")
        yield self._check("stability.piles_alone", sheet, case, "M_o")

    def _check(self, id: str, sheet: Sheet, case: int, demand: str, basis: Basis = "allowable") -> Check:
        """The sheet ends with the limit."""
        load, limit, name = sheet.symbols[demand], sheet.steps[-1], self._acting[case][0].name
        assert limit.result is not None
        remark = say(f"piled.cure.{id}") if load > limit.result else None
        about = say("element.pile")
        return check(
            id, "pile", load, limit.result, limit.unit, basis, sheet.steps, combination=name, about=about, remark=remark
        )

    def _compression(self, id: str, among: Flags) -> Check:
        pile, case = self.whole.pile, self.compression.worst_of(among)
        state, sheet = State(self.states[case]), Sheet()
        sheet.remark(say("piled_raft.alone", reasons=self.whole.layout.site.sinks_away))
        if state in DRAGGING:
            sheet.include(drag_steps(pile, state, self.mean_kn[case]))
        else:
            sheet.include(pile.worked(state)[1].steps)
        sheet.let(k=self.increase[case], FS=pile.safety(state), FS_p=self.safety(state))
        sheet.note("R_max", self.reactions_kn[case].max(), "kN", "piled_raft.most_loaded:alone")
        sheet.note("W_t", pile.net_weight_kn, "kN", "piled.net_pile")
        sheet.calc("R", "R_max + W_t + Q_n" if state in DRAGGING else "R_max + W_t", "kN", "piled.on_a_pile")
        sheet.calc("R_a", "k * Q_a" if state in DRAGGING else "k * Q_a * FS / FS_p", "kN", "piled.raised")
        return self._check(id, sheet, case, "R")

    def _group(self) -> Check:
        case, sheet = self.group.worst, Sheet(n=len(self.whole.places_m))
        sheet.note("V", self.group.demand[case], "kN", "piled.on_the_group")
        sheet.note("R_a", self.compression.limit[case], "kN", "piled.raised")
        sheet.include(self.whole.efficiency_steps(self.axial.share_that_loses[case]))
        sheet.calc("Q_g", "E_g * n * R_a", "kN", "piled.group_allowed")
        return self._check("pile.group", sheet, case, "V")

    def _block(self) -> Check:
        case = self.block.worst
        state = State(self.states[case])
        sheet = Sheet(k=self.increase[case], FS=self.safety(state))
        sheet.note("V", self.block.demand[case], "kN", "piled.on_the_group")
        sheet.include(step for step in self.whole.pile.block(self.whole.block_m, state).steps if step.symbol != "T_blk")
        sheet.calc("Q_g", "k * Q_blk / FS", "kN", "piled.group_allowed")
        return self._check("pile.block", sheet, case, "V")

    def _uplift(self) -> Check:
        case, pile = self.uplift.worst, self.whole.pile
        sheet, heave_kn = Sheet(k=self.increase[case]), self.axial.heave_kn[case]
        sheet.include(heave_steps(pile, heave_kn) if heave_kn else [])
        sheet.note("T", self.uplift.demand[case], "kN", "piled.pull")
        sheet.note("T_a", self.axial.uplift_kn[case], "kN", "piles.uplift")
        sheet.calc("T_r", "k * T_a", "kN", "piled.raised")
        return self._check("pile.heave" if heave_kn else "pile.uplift", sheet, case, "T")
