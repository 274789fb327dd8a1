"""The piles of a piled raft: where they stand, their sway, their section, and punching over their heads."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from geotech.concrete import Cage, check_punching, critical_sections
from geotech.geometry import polygons
from geotech.geometry.axes import pairs
from geotech.geometry.boxes import nearest_neighbours
from geotech.kinds.piled.loaded import with_neutral_plane
from geotech.kinds.piled.plant import reach_m
from geotech.kinds.piled.section import PileLoads
from geotech.kinds.piled.tips import embedment_checks
from geotech.kinds.piled_raft.alone import Alone
from geotech.kinds.piled_raft.interaction import Combined, share_of_piles
from geotech.kinds.raft.analysis import Analysis
from geotech.kinds.raft.layout import ABOUT, RAFT, Layout
from geotech.kinds.raft.shear import clear_of_columns
from geotech.loads.model import VX, VY, Combination
from geotech.numeric import Array
from geotech.piles.lateral import LateralCurve, lateral_curve, p_multiplier
from geotech.records import Check, Sheet, check, governing, say
from geotech.records.checks import Basis

PILES = "pile"
SPACING_SIZES, EDGE_SIZES = 2.5, 1.25
CANTILEVER_SIZES = 4.5
"""Assumed: on piles alone, a column may stand this far outside them, which lets a corner pile be set in both ways."""
LEAST_DEPTH_MM = 300.0
"""Of a slab on piles, above its bottom bars."""
STIFFER = 2.0
"""Real piles may be this many times as stiff as predicted, and so take load from the soil. It is assumed."""


def edge_clearance_m(outline: polygons.Outline, places_m: Array) -> Array:
    """Negative outside the raft."""
    return polygons.edge_distance(outline, places_m) * np.where(polygons.contains(outline, places_m), 1, -1)


def slab_depth_check(layout: Layout) -> Check:
    sheet = Sheet(layout.materials.source)
    depth = sheet.note("d", layout.shear_depth_mm(layout.thickness_m), "mm", "concrete.depth")
    return check("flexure.raft_on_piles", RAFT, LEAST_DEPTH_MM, depth, "mm", "limit", sheet.steps, about=ABOUT)


def _cantilever_check(whole: Combined) -> Check:
    """With no soil under it, a slab that carries a column far outside its piles would sag for years."""
    places, columns = whole.places_m, whole.layout.xy_m
    hull = polygons.hull(pairs(places))
    apart_m = np.linalg.norm(columns[:, None] - places, axis=2).min(axis=1)
    outside_m = np.round(np.maximum(-edge_clearance_m(hull, columns), 0.0) if len(hull) > 2 else apart_m, 3)
    name = whole.layout.site.loads.names[int(outside_m.argmax())]
    sheet = Sheet(k=CANTILEVER_SIZES, D=whole.section.diameter_m)
    found = sheet.note("l", outside_m.max(), "m", say("piled_raft.outside_piles", name=name))
    most = sheet.calc("l_max", "k * D", "m", "piled_raft.longest_cantilever")
    remark = say("piled.cure.stability.piles_alone") if found > most else None
    return check(
        "pile.raft_cantilever", PILES, found, most, "m", "limit", sheet.steps, about=say("element.pile"), remark=remark
    )


def layout_checks(whole: Combined) -> list[Check]:
    pile, size, about = whole.pile, whole.pile.section.diameter_m, say("element.pile")

    def least(id: str, sizes: float, found_m: float) -> Check:
        sheet = Sheet(k=sizes, D=size)
        needed = sheet.calc("l_min", "k * D", "m", "piled_raft.least_distance")
        found = sheet.note("l", max(found_m, 0.0), "m", "piled_raft.distance")
        # Places are typed to the millimetre.
        found = needed if 0 < needed - found < polygons.TOLERANCE_M else found
        return check(id, PILES, needed, found, "m", "limit", sheet.steps, about=about)

    def deepest(id: str, limit_m: float) -> Check:
        sheet = Sheet(z_h=pile.depth_m, L=pile.length_m)
        tip = sheet.calc("z_t", "z_h + L", "m", "piled_raft.tip")
        return check(id, PILES, tip, limit_m, "m", "limit", sheet.steps, about=about)

    checks = [least("pile.raft_edge", EDGE_SIZES, edge_clearance_m(whole.layout.plan.outline, whole.places_m).min())]
    if len(whole.places_m) > 1:
        checks.append(least("pile.raft_spacing", SPACING_SIZES, nearest_neighbours(whole.places_m)[0].min()))
    reach = reach_m(pile.siting.kind, size)
    checks += [*embedment_checks([pile]), *([_cantilever_check(whole)] if whole.stands_on_piles else [])]
    return [*checks, deepest("pile.raft_investigated", pile.investigated_m), deepest("pile.raft_reach", reach)]


@dataclass(frozen=True, eq=False)
class PileForces:
    """The piles share the building's shear as they share its lasting load, in equal parts, with fixed heads.

    In an earthquake, the ground above a layer that liquefies holds nothing, so piles that reach that layer take it all.
    """

    whole: Combined
    analysis: Analysis

    @cached_property
    def axial_kn(self) -> Array:
        """[factored combination, pile], on the stiff estimate.

        The forces are doubled, but the piles can gain no more than all that the soil carries, the raft's own weight
        included, and none carries more than its capacity.
        """
        factored, shafts = self.analysis.factored, self.whole.shafts
        on_soil = (factored.pressure_kpa * factored.plate.mesh.area_m2).sum(axis=(1, 2))
        stiffer = np.clip(1 + on_soil / np.maximum(factored.pile_kn.sum(axis=1), 1e-9), 1, STIFFER)
        most, least = max(each.compression_kn for each in shafts), -max(each.tension_kn for each in shafts)
        return np.clip(stiffer[:, None] * factored.pile_kn, least, most)

    def _shears_kn(self, combinations: list[Combination]) -> Array:
        totals = np.array([each.forces[:, [VX, VY]].sum(axis=0) for each in combinations])
        shares = [self._share(each) for each in combinations]
        return np.round(np.hypot(*totals.T) * shares / len(self.whole.places_m), 3)

    def _share(self, combination: Combination) -> float:
        return 1.0 if combination.transient == "quake" and self._reach_liquefying else self._lasting_share

    @cached_property
    def _lasting_share(self) -> float:
        return share_of_piles(self.analysis.sustained)

    @cached_property
    def _reach_liquefying(self) -> bool:
        pile = self.whole.pile
        return any(each.liquefies[each.overlap(pile.depth_m, pile.tip_m) > 1e-6].any() for each in pile.profiles)

    def _curves(self, combination: Combination) -> list[LateralCurve]:
        pile, places = self.whole.pile, self.whole.places_m
        size, multiplier = pile.section.diameter_m, 1.0
        if len(places) > 1:
            found = p_multiplier(min(len(places), 3), max(float(nearest_neighbours(places)[0].min()), size), size)
            multiplier = max(math.floor(10 * found + 1e-6), 1) / 10
        shape = size, pile.depth_m, max(pile.bending_tip_m, pile.depth_m + 0.1), pile.section.bending_rigidity_knm2
        quake = combination.transient == "quake" and pile.liquefies
        return [lateral_curve(profile, *shape, "fixed", multiplier, quake) for profile in pile.profiles]

    @cached_property
    def _by_sort(self) -> dict[bool, list[LateralCurve]]:
        """Without an earthquake and with one."""
        loads = self.whole.layout.site.loads
        pushed = [each for each in loads.service + loads.factored if each.forces[:, [VX, VY]].any()]
        return {quake: self._curves(each) for quake, each in {c.transient == "quake": c for c in pushed}.items()}

    @cached_property
    def factored(self) -> PileLoads:
        """A shear past the soil's resistance fails the check of sway, and bends the pile no further."""
        pile, named = self.whole.pile, {each.name: each for each in self.whole.layout.site.loads.factored}
        combinations = [named[name] for name in self.analysis.names]
        shears, dead = self._shears_kn(combinations), np.array([each.dead_factor for each in combinations])
        moments = [
            max(
                curve.moment_knm(min(shear, 0.999 * curve.failure_kn))
                for curve in self._by_sort[each.transient == "quake"]
            )
            if shear
            else 0.0
            for each, shear in zip(combinations, shears.tolist(), strict=True)
        ]
        carried = dead * pile.weight_kn
        most, least = (
            self.axial_kn.max(axis=1) + carried,
            np.minimum(self.axial_kn, self.analysis.factored.pile_kn).min(axis=1),
        )
        found = PileLoads(self.analysis.names, np.ones(len(dead)), most, least, shears, np.array(moments))
        if not self.whole.stands_on_piles:
            return found
        return with_neutral_plane(found, self.alone.on_the_section, self.alone.states, self.alone.axial.heave_kn)

    @cached_property
    def alone(self) -> Alone:
        return Alone(self.whole, self.analysis)

    def cage(self) -> Cage:
        return self.whole.section.cage_for([self.factored])

    def checks(self, cage: Cage | None) -> list[Check]:
        """Of the piles themselves."""
        section = self.whole.section.check(PILES, cage, self.factored, self.factored)
        return [*(replace(each, about=each.about or say("element.pile")) for each in section), *self._sway_checks()]

    def _sway_checks(self) -> list[Check]:
        loads, checks = self.whole.layout.site.loads, []
        limit = self.whole.pile.siting.limits.pile_sway_mm
        for id, combinations in (("pile.raft_sway", loads.service), ("pile.raft_lateral", loads.factored)):
            shears = self._shears_kn(combinations).tolist()
            rivals = [
                (shear, curve.shear_at(limit) if combinations is loads.service else curve.failure_kn, each)
                for each, shear in zip(combinations, shears, strict=True)
                for curve in (self._by_sort[each.transient == "quake"] if shear else ())
            ]
            if rivals:
                shear, held, worst = max(rivals, key=lambda rival: rival[0] / max(rival[1], 1e-9))
                sheet = Sheet(n=len(self.whole.places_m), alpha=self._share(worst))
                sheet.let(H=shear * sheet.symbols["n"] / sheet.symbols["alpha"])
                sheet.calc("H_p", "alpha * H / n", "kN", "piled_raft.shear")
                service = combinations is loads.service
                sheet.note(
                    "H_r", held, "kN", say("piled_raft.at_sway", limit=limit) if service else "piled_raft.at_failure"
                )
                basis: Basis = "allowable" if service else "ultimate"
                checks.append(
                    check(
                        id,
                        PILES,
                        shear,
                        held,
                        "kN",
                        basis,
                        sheet.steps,
                        combination=worst.name,
                        about=say("element.pile"),
                    )
                )
        return checks

    def punching_checks(self) -> list[Check]:
        """Of piles clear of the columns: the most loaded, and the nearest to an edge."""
        layout, places, side = self.whole.layout, self.whole.places_m, float(self.whole.heads.size_x_m[0])
        free = np.flatnonzero(clear_of_columns(layout, self.whole.heads))
        if not len(free):
            return []
        depth, forces = float(layout.shear_depth_mm(layout.thickness_m)), np.abs(self.axial_kn[:, free]).round(3)
        clear = edge_clearance_m(layout.plan.outline, places[free]).round(3)
        checks = []
        for at in {np.lexsort((clear, -forces.max(axis=0)))[0], np.lexsort((-forces.max(axis=0), clear))[0]}:
            x, y = places[free[at]].tolist()
            sections, worst = (
                critical_sections(layout.plan.outline, (x, y), (side, side), depth),
                forces[:, at].argmax(),
            )
            checks.append(
                check_punching(
                    "punching.raft_stiff_pile", f"P{free[at] + 1}", layout.materials, sections,
                    float(forces[worst, at]), combination=self.analysis.names[worst],
                )
            )  # fmt: skip
        return [governing(checks)]
