"""A raft and its piles in one ground: the springs that the piles make, and the plate analysis with them."""

from __future__ import annotations

import math
from collections.abc import Hashable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import cast

import numpy as np

from geotech.concrete import Materials
from geotech.geometry.boxes import nearest_neighbours
from geotech.ground.profile import Profile
from geotech.ground.settlement import Settlement
from geotech.kinds.piled.pile_type import PileType, siting_on
from geotech.kinds.piled.plant import REACH_M
from geotech.kinds.piled.section import CastSection
from geotech.kinds.piled.working import efficiency_steps
from geotech.kinds.piled_raft.option import PiledRaft
from geotech.kinds.piled_raft.suspended import joined, on_piles_alone
from geotech.kinds.raft.analysis import (
    Analysis,
    Settled,
    analysis_key,
    plate_of,
    sustained_loading,
    under_factored_loads,
)
from geotech.kinds.raft.layout import Layout
from geotech.kinds.raft.rigid import body_on
from geotech.kinds.raft.soil import from_fill_mm, ground_of, working_kpa
from geotech.loads.model import P
from geotech.numeric import Array
from geotech.piles.equivalent_raft import equivalent_raft
from geotech.piles.group import group_efficiency
from geotech.piles.load_tests import calibration
from geotech.piles.resistance import Basis, deepest_tip_m
from geotech.piles.settlement import load_settlement
from geotech.records import Sheet, Step, candidates
from geotech.shallow.plate import HalfSpace, Response
from geotech.shallow.plate.beds import HalfSpaceBed
from geotech.shallow.plate.forces import apply
from geotech.shallow.plate.mesh import Rectangles, blocks, rectangles
from geotech.shallow.plate.piles import Piles, Shaft, piles_in
from geotech.shallow.plate.site_soil import nearest_borehole, secant_layers, working_settlements
from geotech.site.model import Site

MOBILISED = 0.75
"""Under lasting load a pile is the secant to this share of its capacity, and carries no more."""
LARGEST_STRAUSS_M = 0.6
_SHARES = (0.05, 0.9)
"""The bounds on the piles' share, where it only chooses the stress at which the soil's secant is taken."""
_SHARE_AGREES = 0.05
_MOST_SECANTS = 4


def pile_type(layout: Layout, diameter_m: float, length_m: float) -> PileType:
    """Bored from ground level, by whatever plant its size and depth need."""
    site, design, profiles = layout.site, cast(PiledRaft, layout.design), tuple(layout.profiles)

    def make() -> PileType:
        job = site.job
        small = diameter_m <= LARGEST_STRAUSS_M and layout.depth_m + length_m <= REACH_M["strauss"]
        factor = site.kept(
            "piled_raft.calibration", None, lambda: calibration(job, site.ground.profiles, "bored")
        ).factor
        siting = siting_on(site, "strauss" if small else "bored_pile", "", 0.0, Basis(calibration=factor), design)
        section = CastSection(diameter_m, Materials(job.codes.concrete, design.fc_mpa, design.fy_mpa), design.cover_mm)
        return PileType(siting, section, layout.depth_m, length_m, profiles)

    key = (
        layout.depth_m,
        diameter_m,
        length_m,
        layout.materials,
        design.cover_mm,
        design.coating,
        design.group_efficiency,
    )
    return site.kept("piled_raft.piles", key, make, most=1000)


def shaft_at(pile: PileType, profile: Profile, working_share: float = MOBILISED) -> Shaft:
    """Its spring is the secant to a share of its ultimate load. Friction enters the ground as for a pile group."""
    tip = min(pile.tip_m, deepest_tip_m(profile))
    head, rigidity = min(pile.friction_from_m, tip - 1e-3), pile.section.axial_rigidity_kn
    curve = load_settlement(profile, pile.section.pile, head, tip, rigidity, pile.siting.basis)
    ultimate = max(curve.ultimate_kn, 1e-6)
    stiffness = curve.stiffness_kn_m(working_share * ultimate) if ultimate > 1e-3 else 1.0
    alone_m_kn = 1 / stiffness + max(head - pile.depth_m, 0.0) / rigidity
    friction_from = min(pile.length_m - equivalent_raft(profile, head, tip).carrying_m, 0.95 * pile.length_m)
    compression, tension = max(ultimate - pile.net_weight_kn, 0.0), curve.shaft_kn / 2 + pile.buoyant_weight_kn
    size = pile.section.diameter_m
    return Shaft(
        size, pile.length_m, max(friction_from, 0.0), curve.base_kn / ultimate, alone_m_kn, compression, tension
    )


def hanging_kpa(layout: Layout) -> float:
    """What the raft weighs on its piles once the soil has left it. The usual groundwater still lifts it."""
    return max(layout.own_kpa(each) - float(each.pore_pressure(layout.depth_m)) for each in layout.profiles)


@dataclass(frozen=True, eq=False)
class Combined:
    """A raft on piles of one type. `places_m` are in the raft's own axes."""

    layout: Layout
    pile: PileType
    places_m: Array

    @property
    def section(self) -> CastSection:
        assert isinstance(self.pile.section, CastSection)
        return self.pile.section

    @property
    def stands_on_piles(self) -> bool:
        """Whether the soil may sink away, so that the piles must carry the building alone."""
        return bool(self.layout.site.sinks_away)

    @cached_property
    def own_kn(self) -> float:
        """What raft and walls weigh on the piles alone."""
        return hanging_kpa(self.layout) * self.layout.plan.area_m2 + self.layout.walls_kn

    @cached_property
    def dead_kn(self) -> float:
        """The mean dead load on a pile that has no help from the soil."""
        dead_kn = self.layout.site.loads.least_dead_kn.sum() + self.own_kn
        return float(dead_kn) / len(self.places_m) + self.pile.net_weight_kn

    @cached_property
    def sinking_mm(self) -> float:
        """How far the raft goes down with the ground: under the slab, or if on piles alone, at their neutral plane."""
        if self.stands_on_piles:
            return 1000 * self.pile.sinking_at_plane_m(self.dead_kn)
        return max(body_on(self.layout, profile).fill_mm for profile in self.layout.profiles)

    @cached_property
    def converse_labarre(self) -> float:
        """The mean over the piles, each as in a group of up to 3 × 3 at the distance of its nearest neighbour."""
        count, size = len(self.places_m), self.pile.section.diameter_m
        if count == 1:
            return 1.0
        rows = min(math.ceil(math.sqrt(count)), 3)
        apart, counts = np.unique(np.maximum(nearest_neighbours(self.places_m)[0], size).round(2), return_counts=True)
        each = [group_efficiency(rows=rows, per_row=rows, diameter_m=size, spacing_m=s).efficiency for s in apart]
        return float(np.average(each, weights=counts))

    def efficiency_steps(self, share_that_loses: float) -> list[Step]:
        """They end with `E_g`."""
        sheet = Sheet()
        sheet.note("E_g", self.converse_labarre, "", "piled_raft.efficiency", "Converse-Labarre")
        return efficiency_steps(sheet.steps, self.pile, share_that_loses)

    @cached_property
    def block_m(self) -> tuple[float, float]:
        size_x, size_y = (np.ptp(self.places_m, axis=0) + self.pile.section.diameter_m).round(3).tolist()
        return size_x, size_y

    @cached_property
    def heads(self) -> Rectangles:
        side = math.sqrt(self.section.pile.base_area_m2)
        return rectangles(self.places_m[:, 0], self.places_m[:, 1], side, side)

    @cached_property
    def shafts(self) -> list[Shaft]:
        """For each borehole of the site. One that no column stands on takes the first that some do."""
        site, used = self.layout.site, self.layout.profiles
        share = min(1 / site.job.limits.fs_piles_alone, MOBILISED) if self.stands_on_piles else MOBILISED
        found = site.kept(
            "piled_raft.shafts", self.pile, lambda: {p: shaft_at(self.pile, p, share) for p in used}, 1000
        )
        return [found.get(profile, found[used[0]]) for profile in site.ground.profiles]

    @cached_property
    def net_kpa(self) -> float:
        return max(self.layout.net_kpa(profile) for profile in self.layout.profiles)

    def working(self, share: float) -> list[Settlement]:
        """The sum over sublayers, with the piles' share of the load at the depth of their equivalent raft."""
        layout, carried = self.layout, (float(np.clip(share, *_SHARES)), self.pile.raft().depth_m)
        pressure = layout.site.kept("piled_raft.pressures", layout, lambda: working_kpa(layout), most=20)
        return working_settlements(
            layout.site.ground, layout.plan.outline, layout.depth_m, pressure, layout.replaced_m, carried
        )

    def soil(self, share: float) -> HalfSpace:
        layout = self.layout
        ground = layout.site.kept("piled_raft.grounds", layout, lambda: ground_of(layout), most=20)
        under = nearest_borehole(ground, layout.plan.to_site)
        return HalfSpace([secant_layers(each) for each in self.working(share)], under)

    def as_two_springs(self, share: float) -> tuple[Array, Array]:
        """With the first n piles, for each n: their share of the net load, and the mean settlement in mm.

        After Randolph (1994), raft and pile group are two springs that interact, and settle alike.
        """
        soil, cells = self.soil(share), blocks(self.layout.plan.outline)
        piles, spread = piles_in(soil, self.shafts, self.heads, cells), cells.area_m2 / cells.area_m2.sum()
        count, load = np.arange(1, len(self.heads) + 1), max(self.net_kpa, 1.0) * self.layout.plan.area_m2
        raft = spread @ soil.flexibility(cells) @ spread
        both = np.cumsum(piles.with_soil @ spread) / count
        group = np.cumsum(2 * np.tril(piles.between).sum(axis=1) - piles.between.diagonal()) / count**2
        if self.stands_on_piles:
            return np.ones(len(count)), 1000 * (
                self.layout.site.loads.sustained.forces[:, P].sum() + self.own_kn
            ) * group
        shares = (raft - both) / np.maximum(raft + group - 2 * both, 1e-30)
        shares = np.clip(shares, 0.0, MOBILISED * np.cumsum(piles.compression_kn) / load)
        return shares, 1000 * load * (raft * (1 - shares) + both * shares)

    @cached_property
    def likely_share(self) -> float:
        return float(self.as_two_springs(0.5)[0][-1])

    def _springs(self, coarse: bool, soil: HalfSpace) -> Piles:
        plate = plate_of(self.layout, coarse)
        return piles_in(soil, self.shafts, plate.mesh.fit(self.heads), plate.patches.cells)

    def bed(self, coarse: bool, share: float) -> HalfSpaceBed:
        soil = self.soil(share)
        return HalfSpaceBed(plate_of(self.layout, coarse), soil, self._springs(coarse, soil))

    @cached_property
    def secant_share(self) -> float:
        """The piles' share at which the soil's secant is taken. Thickenings have no say in it."""
        layout = self.layout
        if self.stands_on_piles:
            return 1.0
        plain = self.on(layout.changed(thickenings=[])) if layout.drops else self
        return layout.site.kept("piled_raft.shares", plain._key, plain._agreed_share, most=50)

    def _agreed_share(self) -> float:
        """Where the coarse plate leaves the soil more than the two springs did, the clay may be softer."""
        share, load = self.likely_share, max(self.net_kpa, 1.0) * self.layout.plan.area_m2
        for _ in range(_MOST_SECANTS if share > _SHARES[0] + _SHARE_AGREES else 0):
            found = float(self._rested(share, coarse=True)[1].sustained.pile_kn.sum()) / load
            if found > min(share, _SHARES[1]) - _SHARE_AGREES or share <= _SHARES[0]:
                break
            share = (min(share, _SHARES[1]) + 2 * found) / 3
        return share

    def settled(self) -> Settled:
        """On the coarse plate. Raises SolveError where it finds no balance."""
        if self.stands_on_piles:
            return self._hanging(self._springs(True, self.soil(self.secant_share)), coarse=True)
        return self._rested(self.secant_share, coarse=True)[1]

    def _hanging(self, piles: Piles, coarse: bool) -> Settled:
        """Under lasting load, on the piles alone."""
        plate = plate_of(self.layout, coarse)
        applied = apply(sustained_loading(self.layout), plate.mesh)
        return Settled(on_piles_alone(plate, piles, applied, np.array([hanging_kpa(self.layout)])), 0.0)

    def _before_and_after_sinking(self, coarse: bool) -> Analysis:
        """Each factored combination comes twice: while the soil still pushes on the slab, and once it has left."""
        bed = self.bed(coarse, self.secant_share)
        assert bed.piles is not None
        before = under_factored_loads(self.layout, bed, self._hanging(bed.piles, coarse), coarse)
        dead = {each.name: each.dead_factor for each in self.layout.site.loads.factored}
        weight_kpa = hanging_kpa(self.layout) * np.array([dead[name] for name in before.names])
        after = on_piles_alone(bed.plate, bed.piles, before.factored.applied, weight_kpa)
        return replace(before, factored=joined(before.factored, after), names=before.names * 2)

    def _rested(self, share: float, coarse: bool) -> tuple[HalfSpaceBed, Settled]:
        """Under lasting load. The last coarse one is kept."""

        def solve() -> tuple[HalfSpaceBed, Settled]:
            bed = self.bed(coarse, share)
            return bed, Settled(bed.solve(sustained_loading(self.layout), MOBILISED), from_fill_mm(self.layout))

        return self.layout.site.kept("piled_raft.rested", (self._key, share), solve, most=1) if coarse else solve()

    def analyse(self, coarse: bool = False) -> Analysis:
        """Raises SolveError where the plate finds no balance."""

        def solve() -> Analysis:
            if self.stands_on_piles:
                return self._before_and_after_sinking(coarse)
            return under_factored_loads(self.layout, *self._rested(self.secant_share, coarse), coarse)

        return self.layout.site.kept(f"piled_raft.analyses.{coarse}", self._key, solve)

    @cached_property
    def _key(self) -> Hashable:
        """All that the analysis depends on."""
        return analysis_key(self.layout), self.pile, self.places_m.round(4).tobytes()

    def on(self, layout: Layout) -> Combined:
        return replace(self, layout=layout)


def combined(design: PiledRaft, site: Site) -> Combined:
    layout = Layout(design, site)
    diameter, length = (candidates(each, ())[0] for each in (design.diameter_m, design.length_m))
    return Combined(layout, pile_type(layout, diameter, length), layout.plan.to_own(design.piles_m).round(4))


def share_of_piles(sustained: Response) -> float:
    """Of all the lasting load that piles and soil carry, the raft's own weight included and the water's uplift not."""
    soil = float((sustained.pressure_kpa[0] * sustained.plate.mesh.area_m2).sum())
    piles = float(sustained.pile_kn.sum())
    return float(np.clip(piles / max(piles + soil, 1e-9), 0, 1))
