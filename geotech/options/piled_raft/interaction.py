"""A raft and its piles in one ground: the springs that the piles make, and the plate analysis with them."""

from __future__ import annotations

import math
from collections.abc import Hashable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from geotech.concrete import Materials
from geotech.ground.profile import Array, Profile
from geotech.ground.settlement import Settlement
from geotech.options.piled.pile_type import PileType, Siting
from geotech.options.piled.plant import REACH_M
from geotech.options.piled.section import CastSection
from geotech.options.piled.settling import raft_of, stratum_top_m
from geotech.options.piled_raft.spec import PiledRaft
from geotech.options.raft.analysis import (
    Analysis,
    Settled,
    analysis_key,
    plate_of,
    sustained_loading,
    under_factored_loads,
)
from geotech.options.raft.layout import Layout
from geotech.options.raft.rigid import body_on
from geotech.options.raft.soil import from_fill_mm, ground_of, working_kpa
from geotech.options.site import Site
from geotech.piles.load_tests import calibration
from geotech.piles.resistance import Basis, deepest_tip_m
from geotech.piles.settlement import load_settlement
from geotech.records import candidates
from geotech.shallow.plate import HalfSpace, Response
from geotech.shallow.plate.beds import HalfSpaceBed
from geotech.shallow.plate.mesh import Rectangles, blocks, rectangles
from geotech.shallow.plate.piles import Shaft, piles_in
from geotech.shallow.plate.site_soil import nearest_borehole, secant_layers, working_settlements

MOBILISED = 0.75
"""Under lasting load a pile is the secant to this share of its capacity, and carries no more."""
LARGEST_STRAUSS_M = 0.6
_SHARES = (0.05, 0.9)
"""The bounds on the piles' share, where it only chooses the stress at which the soil's secant is taken."""
_SHARE_AGREES = 0.05
_MOST_SECANTS = 4


def pile_type(layout: Layout, diameter_m: float, length_m: float) -> PileType:
    """Bored from ground level, by whatever plant its size and depth need."""
    site, design, profiles = layout.site, layout.design, tuple(layout.profiles)

    def make() -> PileType:
        job, limits = site.job, site.job.limits
        small = diameter_m <= LARGEST_STRAUSS_M and layout.depth_m + length_m <= REACH_M["strauss"]
        factor = site.kept(
            "piled_raft.calibration", None, lambda: calibration(job, site.ground.profiles, "bored")
        ).factor
        basis = Basis(None, limits.fs_pile, limits.fs_uplift, job.land.new_fill_m, factor)
        siting = Siting("strauss" if small else "bored_pile", "", 0.0, site.ground.highest_water_m, basis, limits)
        section = CastSection(diameter_m, Materials(job.codes.concrete, design.fc_mpa, design.fy_mpa), design.cover_mm)
        return PileType(siting, section, layout.depth_m, length_m, profiles)

    key = layout.depth_m, diameter_m, length_m, layout.materials, design.cover_mm
    return site.kept("piled_raft.piles", key, make, most=1000)


def shaft_at(pile: PileType, profile: Profile) -> Shaft:
    """Friction enters the ground in the stratum that carries the pile, as for a pile group."""
    tip = min(pile.tip_m, deepest_tip_m(profile))
    head, rigidity = min(pile.depth_m, tip - 1e-3), pile.section.axial_rigidity_kn
    curve = load_settlement(profile, pile.section.pile, head, tip, rigidity, pile.siting.basis)
    ultimate = max(curve.ultimate_kn, 1e-6)
    stiffness = curve.stiffness_kn_m(MOBILISED * ultimate) if ultimate > 1e-3 else 1.0
    friction_from = min(max(stratum_top_m(profile, head, tip) - pile.depth_m, 0.0), 0.95 * pile.length_m)
    carried = float(pile.axial(np.array([False])).drag_kn[0]) + pile.buoyant_weight_kn
    compression, tension = max(ultimate - carried, 0.0), curve.shaft_kn / 2 + pile.buoyant_weight_kn
    size = pile.section.diameter_m
    return Shaft(size, pile.length_m, friction_from, curve.base_kn / ultimate, 1 / stiffness, compression, tension)


def fill_mm(layout: Layout) -> float:
    """What the ground sinks by itself. The soil must stay in touch, so the raft is taken to go down with it."""
    filled = [each for each in layout.profiles if each.new_fill_m or each.recent_kpa.any()]
    return max((body_on(layout, profile).fill_mm for profile in filled), default=0.0)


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

    @cached_property
    def heads(self) -> Rectangles:
        side = math.sqrt(self.section.pile.base_area_m2)
        return rectangles(self.places_m[:, 0], self.places_m[:, 1], side, side)

    @cached_property
    def shafts(self) -> list[Shaft]:
        """For each borehole of the site. One that no column stands on takes the first that some do."""
        site, used = self.layout.site, self.layout.profiles
        found = site.kept("piled_raft.shafts", self.pile, lambda: {p: shaft_at(self.pile, p) for p in used}, most=1000)
        return [found.get(profile, found[used[0]]) for profile in site.ground.profiles]

    @cached_property
    def net_kpa(self) -> float:
        return max(self.layout.net_kpa(profile) for profile in self.layout.profiles)

    def working(self, share: float) -> list[Settlement]:
        """The sum over sublayers, with the piles' share of the load at the depth of their equivalent raft."""
        layout, carried = self.layout, (float(np.clip(share, *_SHARES)), raft_of(self.pile)[0])
        pressure = layout.site.kept("piled_raft.pressures", layout, lambda: working_kpa(layout), most=20)
        return working_settlements(
            layout.site.ground, layout.plan.outline, layout.depth_m, pressure, layout.replaced_m, carried
        )

    def soil(self, share: float) -> HalfSpace:
        layout = self.layout
        ground = layout.site.kept("piled_raft.grounds", layout, lambda: ground_of(layout), most=20)
        nearest = nearest_borehole(ground, layout.plan.to_site)
        return HalfSpace([secant_layers(each) for each in self.working(share)], nearest)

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
        shares = (raft - both) / np.maximum(raft + group - 2 * both, 1e-30)
        shares = np.clip(shares, 0.0, MOBILISED * np.cumsum(piles.compression_kn) / load)
        return shares, 1000 * load * (raft * (1 - shares) + both * shares)

    @cached_property
    def likely_share(self) -> float:
        return float(self.as_two_springs(0.5)[0][-1])

    def bed(self, coarse: bool, share: float) -> HalfSpaceBed:
        plate, soil = plate_of(self.layout, coarse), self.soil(share)
        return HalfSpaceBed(plate, soil, piles_in(soil, self.shafts, plate.mesh.fit(self.heads), plate.patches.cells))

    @cached_property
    def secant_share(self) -> float:
        """The piles' share at which the soil's secant is taken. Thickenings have no say in it."""
        layout = self.layout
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
        return self._rested(self.secant_share, coarse=True)[1]

    def _rested(self, share: float, coarse: bool) -> tuple[HalfSpaceBed, Settled]:
        """Under lasting load. The last coarse one is kept."""

        def solve() -> tuple[HalfSpaceBed, Settled]:
            bed = self.bed(coarse, share)
            return bed, Settled(bed.solve(sustained_loading(self.layout), MOBILISED), from_fill_mm(self.layout))

        return self.layout.site.kept("piled_raft.rested", (self._key, share), solve, most=1) if coarse else solve()

    def analyse(self, coarse: bool = False) -> Analysis:
        """Raises SolveError where the plate finds no balance."""

        def solve() -> Analysis:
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
