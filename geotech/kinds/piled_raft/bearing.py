"""Bearing of raft and piles together. Each part keeps its own factor of safety.

The piles take as much of each combination as their allowable load lets them, shared as under a rigid cap. The raft is
checked for the rest, just as a raft without piles is. The ground under the piles carries the part of the raft above
them too, so that it is not counted on twice (Poulos 2001).
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from geotech.geometry.polygons import XY
from geotech.kinds.piled.states import State
from geotech.kinds.piled_raft.interaction import Combined
from geotech.kinds.raft.layout import Layout
from geotech.kinds.raft.rigid import Rigid, bodies_of, body_on, on_worst_borehole
from geotech.numeric import Array, Flags
from geotech.piles.group import reaction_matrix
from geotech.records import Check, Sheet, Step
from geotech.shallow.base import BaseLoads

MOST_RELIEF = 0.9
"""The raft keeps a tenth of the load at least: ground that cannot carry that calls for pile groups."""
_NO_MOMENT_M = 1e-3


@dataclass(frozen=True, eq=False)
class Relief:
    """What the piles are counted on for. Arrays have an entry for each service combination."""

    whole: Combined

    def by_block(self, net_kn: Array, shaken: Flags, increase: Array | float) -> Array:
        """The largest share of the piles for which their block also carries the raft's pressure on its own plan."""
        pile, covers = self.whole.pile, math.prod(self.whole.block_m) / self.whole.layout.plan.area_m2
        ultimate = np.array([pile.block(self.whole.block_m, State(quake)).ultimate_kn for quake in (0, 1)])[shaken * 1]
        holds = increase * ultimate / (pile.siting.limits.fs_pile * max(covers, 1) * np.maximum(net_kn, 1e-6))
        return np.clip((holds - min(covers, 1)) / max(1 - covers, 1e-6), 0, 1)

    def allowable(self, quake: bool) -> Sheet:
        """It ends with `Q_p`, what one pile may carry for the building."""
        pile, places = self.whole.pile, self.whole.places_m
        states = [State.QUAKE] if quake else [State.USUAL, *{State.FLOOD} & set(pile.siting.hazards)]
        state = min(states, key=lambda each: pile.axial(each).allowable_kn)
        sheet = Sheet(n=len(places), FS=pile.siting.limits.fs_pile)
        sheet.note("Q_a", pile.axial(state).allowable_kn, "kN", "piled_raft.allowable")
        sheet.include(self.whole.efficiency_steps(pile.axial(state).share_that_loses))
        sheet.note("Q_block", pile.block(self.whole.block_m, states[0]).ultimate_kn, "kN", "piled_raft.block")
        sheet.note("Q_c", pile.section.most_kn, "kN", "piled_raft.section_limit")
        sheet.note("W_p", pile.net_weight_kn, "kN", "piled.net_pile")
        sheet.calc("Q_p", "max(min(E_g * Q_a, Q_block / (n * FS), Q_c) - W_p, 0)", "kN", "piled_raft.counted:net")
        return sheet

    @cached_property
    def _allowable_kn(self) -> Array:
        return np.array([self.allowable(quake).symbols["Q_p"] for quake in (False, True)])

    def of(self, body: Rigid) -> tuple[Array, Array, Array]:
        """The piles' share, the most loaded pile were they to take everything, and what is left for the raft."""
        loads, places = body.loads, self.whole.places_m - body.centroid
        pressed = np.maximum(loads.vertical_kn - body.water_kpa * body.layout.plan.area_m2, 0.0)
        toward = loads.vertical_kn[:, None] * np.column_stack([loads.eccentricity_x_m, loads.eccentricity_y_m])
        about = toward - np.outer(pressed, places.mean(axis=0))
        reactions = np.column_stack([pressed, -about[:, 1], about[:, 0]]) @ reaction_matrix(places).T
        most = np.maximum(np.abs(reactions).max(axis=1), 1e-9)
        pull = np.maximum(-reactions.min(axis=1), 1e-9)
        share = np.minimum(loads.increase * self._allowable_kn[loads.shaken * 1] / most, MOST_RELIEF)
        share = np.minimum(share, self.whole.pile.axial(loads.shaken * 1).uplift_kn / pull)
        share = np.minimum(share, self.by_block(_net_kn(body), loads.shaken, loads.increase))
        taken = reactions @ places
        share = np.minimum(share, _by_balance(pressed, toward, toward - taken, body.layout.plan.size_m))
        left = np.column_stack([loads.vertical_kn - share * pressed, toward - share[:, None] * taken])
        return share, most, left

    def steps(self, body: Rigid, combination: str) -> list[Step]:
        loads, (share, most, _) = body.loads, self.of(body)
        at = loads.names.index(combination)
        sheet = self.allowable(bool(loads.shaken[at]))
        sheet.note("P_all", loads.vertical_kn[at], "kN", "raft.total_load")
        sheet.note("R_max", most[at], "kN", "piled_raft.most_loaded")
        sheet.note("A_b", math.prod(self.whole.block_m), "m²", "piled_raft.block_area")
        sheet.note("P_n", _net_kn(body)[at], "kN", "piled_raft.net_load")
        by_block = self.by_block(_net_kn(body), loads.shaken, loads.increase)
        sheet.note("alpha_b", by_block[at], "", "piled_raft.by_block", "Poulos (2001)")
        sheet.note("alpha", share[at], "", "piled_raft.relief")
        return sheet.steps


def _by_balance(pressed_kn: Array, moments: Array, untaken: Array, size_m: XY) -> Array:
    """One pile or one row takes load off the raft but not its moments [combination, axis], and so may tip it.

    That stops helping once what is left stands a quarter of a side off centre. This is the piles' share at that point.
    """
    room, untaken = np.maximum(np.outer(pressed_kn, size_m) / 4 - np.abs(moments), 0.0), np.abs(untaken)
    tips = untaken > _NO_MOMENT_M * pressed_kn[:, None]
    return np.where(tips, room / np.maximum(room + untaken, 1e-9), 1.0).min(axis=1)


def _net_kn(body: Rigid) -> Array:
    layout = body.layout
    return body.loads.vertical_kn - float(body.profile.total_stress(layout.depth_m)) * layout.plan.area_m2


@dataclass(frozen=True, eq=False)
class Relieved(Rigid):
    """The raft under what the piles leave to it."""

    left: Array
    share: Array

    @cached_property
    def loads(self) -> BaseLoads:
        whole, vertical = body_on(self.layout, self.profile).loads, self.left[:, 0]
        along_x, along_y = self.left[:, 1:].T / np.where(vertical, vertical, 1e-9)
        pushes = whole.horizontal_x_kn * (1 - self.share), whole.horizontal_y_kn * (1 - self.share)
        return replace(
            whole, vertical_kn=vertical, eccentricity_x_m=along_x, eccentricity_y_m=along_y,
            horizontal_x_kn=pushes[0], horizontal_y_kn=pushes[1],
        )  # fmt: skip


def relieved_bodies(whole: Combined) -> list[Rigid]:
    relief, found = Relief(whole), list[Rigid]()
    for body in bodies_of(whole.layout):
        share, _, left = relief.of(body)
        found.append(Relieved(body.layout, body.profile, left, share))
    return found


def bearing_checks(whole: Combined) -> list[Check]:
    relief, bodies = Relief(whole), relieved_bodies(whole)
    each_borehole = [
        [replace(each, steps=relief.steps(alone, each.combination) + each.steps) for each in body.bearing_checks()]
        for alone, body in zip(bodies_of(whole.layout), bodies, strict=True)
    ]
    return on_worst_borehole(bodies, each_borehole)


def with_pile_capacity(whole: Combined, check: Check) -> Check:
    """A bearing check, after the working of the allowable load of one pile."""
    quake = any(c.name == check.combination and c.transient == "quake" for c in whole.layout.site.loads.service)
    return replace(check, steps=[*whole.pile.worked(State(quake))[1].steps, *check.steps])


def relief_needed_kn(layout: Layout) -> float:
    """About what piles must take off this raft for its bearing to pass."""

    def on(body: Rigid) -> float:
        pressed = body.loads.vertical_kn - body.water_kpa * layout.plan.area_m2
        share = np.minimum(1 - 1 / np.maximum(body.bearing_uses, 1.0), MOST_RELIEF)
        return float((pressed * share / body.loads.increase).max())

    return layout.site.kept("piled_raft.reliefs", layout, lambda: max(0.0, *map(on, bodies_of(layout))), most=20)
