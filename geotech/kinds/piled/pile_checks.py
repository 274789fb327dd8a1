"""The checks of one group's piles against the ground, with their working."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from geotech.constants import BACKFILL_KN_M3, CONCRETE_KN_M3, FILL_KN_M3
from geotech.geometry.axes import pairs
from geotech.kinds.piled.loaded import OWN_ECCENTRICITY, Loaded
from geotech.kinds.piled.pile_type import Sideways
from geotech.kinds.piled.states import DRAGGING, State, pressed_in
from geotech.kinds.piled.working import buckling_sheet, drag_steps, efficiency_steps, heave_steps
from geotech.numeric import Flags
from geotech.piles.broms import broms
from geotech.piles.group import group_efficiency, reactions
from geotech.piles.lateral import LateralResponse, lateral_response
from geotech.records import Check, Sheet, check, failed, say
from geotech.records.checks import Basis

MOSTLY_OWN_WEIGHT = 0.6
"""Where piles and cap weigh this share of what a group is allowed, more piles are no cure."""


@dataclass
class PileChecks:
    """A working that many groups share is printed for the first, and `worked` remembers which that was."""

    subject: str
    group: Loaded
    yield_knm: float
    worked: dict[Any, str] = field(default_factory=dict)

    def all(self) -> Iterator[Check]:
        group, states = self.group, self.group.cluster.service.state
        yield from (self._compression(*each) for each in pressed_in(states, "pile.compression"))
        if group.layout.count > 1:
            yield from self._as_a_group()
        if group.pile.unbraced_m and group.buckling.demand.any():
            case = group.buckling.worst
            sheet = buckling_sheet(group.pile, group.buckling.demand[case])
            yield self._check("pile.buckling", sheet, case, sheet.symbols["R"], sheet.symbols["R_a"])
        swells = states == State.SWELLING
        if group.uplift.demand[~swells].max() > 0:
            yield self._uplift("pile.uplift", ~swells)
        if group.axial.heave_kn.any():
            yield self._uplift("pile.heave", swells)
        if group.block_uplift_applies:
            yield self._block_uplift()
        if group.layout.needs_ties and group.restraint.demand.any():
            yield self._restraint()
        if group.is_pushed:
            yield from self._sideways()

    def _check(
        self, id: str, sheet: Sheet, case: int, demand: float, limit: float, basis: Basis = "allowable"
    ) -> Check:
        unit, named = sheet.steps[-1].unit, self.group.cluster.service.names[case]
        remark = say(f"piled.cure.{id}") if demand > limit else None
        return check(id, self.subject, demand, limit, unit, basis, sheet.steps, combination=named, remark=remark)

    def _sheet(self, case: int) -> Sheet:
        group, cases = self.group, self.group.cluster.service
        sheet = Sheet(n=group.layout.count, k=cases.increase[case], k_D=cases.dead[case], L=group.pile.length_m)
        sheet.let(Q_n=group.axial.drag_kn[case], w_t=group.pile.section.weight_kn_m)
        return sheet

    def _state(self, case: int) -> State:
        return State(self.group.cluster.service.state[case])

    def _is_first(self, *key: Any) -> bool:
        return self.worked.setdefault((self.group.pile, *key), self.subject) == self.subject

    def _weights(self, sheet: Sheet, case: int) -> None:
        group, pile = self.group, self.group.pile
        sheet.let(A=group.layout.area_m2, h=group.thickness_m, z=group.height_m, gamma_c=CONCRETE_KN_M3)
        if self._state(case) in DRAGGING:
            sheet.let(
                gamma=BACKFILL_KN_M3, q_f=0.0 if pile.siting.level_m else FILL_KN_M3 * pile.profiles[0].new_fill_m
            )
            fill = " + q_f" if sheet.symbols["q_f"] else ""
            sheet.calc("W_c", f"A * (gamma_c * h + gamma * max(z - h, 0){fill})", "kN", "piled.hanging_cap")
        else:
            sheet.let(gamma=pile.topsoil_kn_m3)
            sheet.calc("W_c", "A * (gamma_c * h - gamma * min(h, z))", "kN", "piled.net_cap")
        sheet.let(gamma=pile.soil_kn_m3, A_b=pile.section.pile.base_area_m2)
        sheet.calc("W_t", "max(w_t - gamma * A_b, 0) * L", "kN", "piled.net_pile")

    def _strap(self, sheet: Sheet, case: int) -> str:
        """The term for the tie beams' shear, where they have one."""
        if not (strap_kn := self.group.service.strap_kn[case]):
            return ""
        sheet.note("V_t", strap_kn, "kN", "piled.strap")
        return " + V_t"

    def _allowable(self, sheet: Sheet, case: int, in_full: bool) -> None:
        """Writes the pile's allowable load `Q_a`. Where the ground drags, it is the limit on load and drag together."""
        group, state, symbols = self.group, self._state(case), dict(sheet.symbols)
        if state in DRAGGING and in_full:
            sheet.include(drag_steps(group.pile, state, group.mean_kn[case], self._is_first("plane", state)))
        elif state in DRAGGING:
            sheet.note("Q_a", group.axial.allowable_kn[case], "kN", "piles.allowed_with_drag")
        else:
            profile, found = group.pile.worked(state)
            state = State.USUAL if found.allowable_kn == group.pile.worked(State.USUAL)[1].allowable_kn else state
            if in_full and self._is_first("capacity", state):
                sheet.remark(say("piled.on_borehole", borehole=profile.name))
                sheet.include(found.steps)
            else:
                first = self.worked.get((group.pile, "capacity", state))
                label = say("piled.as_worked", group=first) if first else say("piles.allowable")
                sheet.note("Q_a", found.allowable_kn, "kN", label)
        sheet.let(**symbols)

    def _compression(self, id: str, among: Flags) -> Check:
        group, case = self.group, self.group.compression.worst_of(among)
        sheet, layout = self._sheet(case), group.layout
        toward_x, toward_y = np.round(group.service.held_knm[case], 6).tolist()
        load_kn = float(group.cluster.service.total_kn[case])
        if layout.count > 1 and (toward_x or toward_y):
            centre = tuple(layout.centre_m.tolist())
            found = reactions(
                piles_m=pairs(layout.piles_m),
                load_kn=load_kn,
                load_at_m=centre,
                moment_x_knm=-toward_y,
                moment_y_knm=toward_x,
            )
            sheet.remark(say("piled.moments_at_cap"))
            sheet.include(step for step in found.steps if step.table is None)
        else:
            sheet.let(P=load_kn)
            sheet.calc("R_max", "P / n", "kN", "piles.largest_reaction")
        self._weights(sheet, case)
        self._allowable(sheet, case, True)
        drag = " + Q_n" if sheet.symbols["Q_n"] else ""
        demand = sheet.calc(
            "R",
            f"R_max + (W_c{self._strap(sheet, case)}) / n + W_t{drag}".replace("(W_c)", "W_c"),
            "kN",
            "piled.on_a_pile",
        )
        limit = sheet.calc("R_a", "k * Q_a", "kN", "piled.raised")
        return self._check(id, sheet, case, demand, limit)

    def _on_the_group(self, case: int) -> Sheet:
        sheet = self._sheet(case)
        sheet.let(P=self.group.cluster.service.total_kn[case])
        if (state := self._state(case)) > State.QUAKE:
            sheet.remark(say(f"piled.state.{state.name.lower()}"))
        self._weights(sheet, case)
        if sheet.symbols["Q_n"]:
            sheet.note("k_n", self.group.layout.efficiency, "", "piled.shielding")
        own = "(W_t + k_n * Q_n)" if sheet.symbols["Q_n"] else "W_t"
        sheet.calc("V", f"P{self._strap(sheet, case)} + W_c + n * {own}", "kN", "piled.on_the_group")
        return sheet

    def _as_a_group(self) -> Iterator[Check]:
        group, layout, case = self.group, self.group.layout, self.group.group.worst
        sheet = self._on_the_group(case)
        grid: dict[str, Any] = dict(zip(("rows", "per_row"), layout.grid, strict=True))
        if any(count % 1 for count in layout.grid):
            sheet.remark(say("piled.equivalent_grid", **grid))
        customary = group_efficiency(**grid, diameter_m=layout.diameter_m, spacing_m=layout.spacing_m).steps
        sheet.include(efficiency_steps(customary, group.pile, group.axial.share_that_loses[case]))
        self._allowable(sheet, case, False)
        limit = sheet.calc("Q_g", "k * E_g * n * Q_a", "kN", "piled.group_allowed")
        found = self._check("pile.group", sheet, case, sheet.symbols["V"], limit)
        own_kn = group.own_kn[case]
        is_self_defeating = not found.passes and own_kn > MOSTLY_OWN_WEIGHT * limit > 0
        yield replace(found, remark=say("piled.cure.own_weight")) if is_self_defeating else found

        case = group.block.worst
        sheet = self._on_the_group(case)
        block = group.pile.block(layout.block_m, self._state(case))
        sheet.include(step for step in block.steps if step.symbol != "T_blk")
        sheet.let(FS=group.pile.safety(self._state(case)))
        limit = sheet.calc("Q_g", "k * Q_blk / FS", "kN", "piled.group_allowed")
        yield self._check("pile.block", sheet, case, sheet.symbols["V"], limit)

    def _uplift(self, id: str, among: Flags) -> Check:
        group, case = self.group, self.group.uplift.worst_of(among)
        sheet = self._sheet(case)
        sheet.note("R_min", group.service.least_kn[case], "kN", "piled.least_reaction")
        sheet.note("W_b", group.holding_kn, "kN", "piled.holding_weight")
        state, pull = self._state(case), "-R_min - k_D * W_b / n"
        if state == State.SWELLING:
            sheet.include(heave_steps(group.pile, group.axial.heave_kn[case]))
        demand = sheet.calc("T", f"Q_h {pull}" if state == State.SWELLING else pull, "kN", "piled.pull")
        if state == State.SWELLING and len(group.pile.profiles) > 1:
            sheet.note("T_a", group.axial.uplift_kn[case], "kN", "piles.uplift")
        else:
            sheet.include(group.pile.worked(state, uplift=True)[1].uplift_steps)
        return self._check(id, sheet, case, demand, sheet.calc("T_r", "k * T_a", "kN", "piled.raised"))

    def _block_uplift(self) -> Check:
        group, case = self.group, self.group.block_uplift.worst
        sheet = self._sheet(case)
        demand = sheet.note("T", group.block_uplift.demand[case], "kN", "piled.group_pull")
        block = group.pile.block(group.layout.block_m, self._state(case), uplift=True)
        sheet.include(step for step in block.steps if step.symbol in ("tau", "Q_s", "T_blk"))
        sheet.let(FS=group.pile.basis(self._state(case)).fs_uplift)
        limit = sheet.calc("T_r", "k * T_blk / FS", "kN", "piled.group_allowed")
        return self._check("pile.block_uplift", sheet, case, demand, limit)

    def _restraint(self) -> Check:
        group, case, cases = self.group, self.group.restraint.worst, self.group.cluster.factored
        sheet = Sheet(k_e=OWN_ECCENTRICITY, D=group.layout.diameter_m, P_u=abs(cases.total_kn[case]), W_c=group.cap_kn)
        demand = sheet.note("M_u", group.restraint.demand[case], "kNm", "piled.untied_moment")
        limit = sheet.calc("M_r", "k_e * D * (P_u + W_c)", "kNm", "piled.own_moment")
        remark = say("piled.cure.pile.restraint") if demand > limit else None
        named = cases.names[case]
        return check(
            "pile.restraint",
            self.subject,
            demand,
            limit,
            "kNm",
            "design",
            sheet.steps,
            combination=named,
            remark=remark,
        )

    def _shear_on_a_pile(self, case: int) -> Sheet:
        sheet = self._sheet(case)
        sheet.let(V=self.group.cluster.service.horizontal_kn[case])
        sheet.calc("H", "V / n", "kN", "piles.head_shear")
        return sheet

    def _sideways(self) -> Iterator[Check]:
        group, pile, limits = self.group, self.group.pile, self.group.pile.siting.limits
        case = group.lateral.worst
        sheet, weakest = self._shear_on_a_pile(case), softest(group, case, by_failure=True)
        if (key := (pile, "broms", weakest.head, self.yield_knm)) not in self.worked:
            self.worked[key] = self.subject
            crossed = broms(
                weakest.profile, pile.section.diameter_m, pile.depth_m, pile.tip_m, self.yield_knm, weakest.head
            )
            sheet.remark(say("piled.broms"))
            sheet.steps += [replace(step, symbol="H_B") if step.symbol == "H_u" else step for step in crossed.steps]
        sheet.note("p_m", weakest.multiplier, "", "piles.p_multiplier")
        sheet.note("H_u", weakest.curve.failure_kn, "kN", say("piled.pushed_over", head=say(f"choice.{weakest.head}")))
        sheet.let(FS=limits.fs_sliding)
        limit = sheet.calc("H_a", "k * H_u / FS", "kN", "piled.raised")
        yield self._check("pile.lateral", sheet, case, sheet.symbols["H"], limit)

        factored = group.cluster.factored
        if not (np.isfinite(group.moment_knm).all() and np.isfinite(group.sway.demand).all()):
            case = int(np.lexsort((factored.horizontal_kn, np.isinf(group.moment_knm)))[-1])
            reason = say(
                "piled.gives_way",
                shear=factored.horizontal_kn[case] / group.layout.count,
                most=weakest.curve.failure_kn,
            )
            yield failed("pile.sway", self.subject, reason, combination=factored.names[case])
            return
        case = group.sway.worst
        sheet, softer = self._shear_on_a_pile(case), softest(group, case)
        shears, sways = softer.curve.shears_kn, softer.curve.deflections_mm
        if len(shears) < 2:
            return
        above = int(np.clip(np.searchsorted(shears, sheet.symbols["H"]), 1, len(shears) - 1))
        sheet.remark(say("piled.between_points", head=say(f"choice.{softer.head}"), multiplier=softer.multiplier))
        sheet.let(H_1=shears[above - 1], H_2=shears[above], y_1=sways[above - 1], y_2=sways[above])
        sway = sheet.calc("y", "y_1 + (y_2 - y_1) * (H - H_1) / (H_2 - H_1)", "mm", "piles.head_deflection")
        yield self._check("pile.sway", sheet, case, sway, limits.pile_sway_mm, "limit")


def softest(group: Loaded, case: int, by_failure: bool = False) -> Sideways:
    """The borehole and head that govern in a service combination."""
    cases = group.cluster.service
    every, shear_kn = (
        group.pile.sideways(group.layout, bool(cases.quake[case])),
        cases.horizontal_kn[case] / group.layout.count,
    )
    return max(every, key=lambda each: -each.curve.failure_kn if by_failure else each.curve.deflection_mm(shear_kn))


def response_of(group: Loaded) -> LateralResponse:
    """Down the pile, in the service combination that sways it most. Raises SolveError past failure."""
    case, pile = group.sway.worst, group.pile
    at = softest(group, case)
    shape = pile.section.diameter_m, pile.depth_m, pile.bending_tip_m, pile.section.bending_rigidity_knm2
    shear_kn = float(group.cluster.service.horizontal_kn[case]) / group.layout.count
    return lateral_response(at.profile, *shape, at.head, at.multiplier, at.quake, shear_kn=shear_kn)
