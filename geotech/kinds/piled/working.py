"""The working of drag, heave, buckling and group efficiency, as pile groups and a piled raft both print it."""

from __future__ import annotations

from dataclasses import replace

from geotech.kinds.piled.pile_type import PileType, sinking_m
from geotech.kinds.piled.states import State
from geotech.piles.drag_working import plane_steps, unified_steps
from geotech.piles.hazards import FIXING_SIZES, HEAVE_ADHESION, heaving
from geotech.records import Sheet, Step, say


def drag_steps(pile: PileType, state: State, dead_kn: float, explained: bool = True) -> list[Step]:
    """They give `Q_n` and `Q_a`. If `explained`, they also say how, and show the unified method beside them."""
    profile, plane = pile.plane(state, dead_kn)
    steps = plane_steps(profile, pile.section.pile, pile.basis(state), plane, sinking_m(profile, state)[0])
    if not explained:
        return [step for step in steps if step.symbol]
    if state == State.SINKING:
        steps += unified_steps(plane, pile.worked(State.USUAL)[1].ultimate_kn, profile.sinking_m(plane.depth_m))
    return steps


def heave_steps(pile: PileType, heave_kn: float) -> list[Step]:
    """They end with `Q_h`, the force with which swelling ground lifts one pile."""
    zone_m = max(profile.bottom_m[heaving(profile)].max(initial=0.0) for profile in pile.profiles)
    length_m, perimeter_m = max(min(zone_m, pile.tip_m) - pile.depth_m, 1e-6), pile.section.pile.perimeter_m
    sheet = Sheet(K=perimeter_m)
    sheet.note("L_a", length_m, "m", "piled.in_active_zone")
    sheet.note("f_h", heave_kn / (perimeter_m * length_m), "kPa", say("piled.heave_friction", alpha=HEAVE_ADHESION))
    sheet.calc("Q_h", "K * L_a * f_h", "kN", "piled.heave")
    return sheet.steps


def buckling_sheet(pile: PileType, load_kn: float) -> Sheet:
    """It has the load `R`, and ends with its limit `R_a`."""
    sheet = Sheet(EI=pile.section.bending_rigidity_knm2, FS=pile.siting.limits.fs_pile)
    sheet.note("R", load_kn, "kN", "piled.on_a_pile")
    sheet.note("L_e", pile.unbraced_m, "m", say("piled.unbraced", sizes=FIXING_SIZES))
    sheet.calc("P_cr", "pi ** 2 * EI / L_e ** 2", "kN", "piled.buckling_load")
    sheet.calc("R_a", "P_cr / FS", "kN", "piled.allowed")
    return sheet


def efficiency_steps(converse_labarre: list[Step], pile: PileType, share_that_loses: float) -> list[Step]:
    """From the working of Converse-Labarre's `E_g` to the `E_g` that counts."""
    if pile.siting.loses_all:
        return converse_labarre
    *working, customary = converse_labarre
    sheet = Sheet()
    sheet.include([*working, replace(customary, symbol="E_CL", label=say("piled.converse_labarre"))])
    sheet.note("r", share_that_loses, "", "piled.share_that_loses")
    sheet.calc("E_g", "1 - r * (1 - E_CL)", "", "piles.efficiency")
    return sheet.steps
