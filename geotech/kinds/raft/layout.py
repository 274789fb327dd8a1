"""A raft with its dimensions chosen, on its site: where things are in its own axes, and what it weighs."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from geotech.concrete import Materials
from geotech.constants import CONCRETE_KN_M3
from geotech.elements.basement import Box, basement_weight_kn
from geotech.geometry import polygons
from geotech.geometry.grid import building_outline
from geotech.geometry.polygons import XY
from geotech.ground.model import replacement_weight_kpa
from geotech.ground.profile import Profile
from geotech.kinds.raft.option import Raft
from geotech.kinds.raft.outlines import plan_of, typical_span_m, widened
from geotech.kinds.raft.plan import Plan
from geotech.loads.model import MX, MY, VX, VY, P
from geotech.numeric import Array
from geotech.records import UnbuildableError, candidates, say
from geotech.site.model import Site

RAFT = "raft"
ABOUT = say("element.raft")
LEAST_STRIP_M = 1.0

# Up to each thickness in m, the largest bar in mm that we choose.
_LARGEST_BARS = ((0.35, 16.0), (0.5, 19.0), (0.65, 22.0), (0.9, 25.0), (np.inf, 32.0))


@dataclass(frozen=True)
class Drop:
    """A thickening under one column, cut off at the raft's edges. `column` is its index."""

    column: int
    thickness_m: float
    overhang_m: float
    low: XY
    high: XY
    outline: list[XY]

    @cached_property
    def bounds(self) -> tuple[XY, XY]:
        """The corners of the rectangle round what is left of it."""
        xs, ys = zip(*self.outline, strict=True)
        return (min(xs), min(ys)), (max(xs), max(ys))

    @property
    def size_m(self) -> XY:
        low, high = self.bounds
        return high[0] - low[0], high[1] - low[1]


@dataclass(frozen=True, eq=False)
class Layout:
    """The design's plan, thickness, depth, replaced soil and basement are settled. Its bars may still be open."""

    design: Raft
    site: Site

    def changed(self, **changes: Any) -> Layout:
        return Layout(self.design.model_copy(update=changes), self.site)

    @cached_property
    def plan(self) -> Plan:
        return plan_of(self.design)

    @cached_property
    def thickness_m(self) -> float:
        return candidates(self.design.thickness_m, ())[0]

    @cached_property
    def depth_m(self) -> float:
        return candidates(self.design.depth_m, ())[0]

    @cached_property
    def replaced_m(self) -> float:
        return candidates(self.design.replaced_soil_m, (0.0,))[0]

    @property
    def top_m(self) -> float:
        """The depth of the raft's top; zero where it stands proud of the ground."""
        return round(max(self.depth_m - self.thickness_m, 0.0), 6)

    @property
    def buried_m(self) -> float:
        """The backfill on the raft, which is also the height of the pedestals."""
        return 0.0 if self.design.basement else self.top_m

    @cached_property
    def fill(self) -> tuple[list[XY], bool]:
        """Replaced soil reaches as far as the load spreads in it: its outline, and whether a boundary cuts it."""
        return (
            widened(self.plan, self.replaced_m / 2, self.site) if self.replaced_m else (self.plan.site_outline, False)
        )

    @cached_property
    def box(self) -> Box:
        return Box(self.plan.site_outline, self.top_m)

    @cached_property
    def materials(self) -> Materials:
        return Materials(self.site.job.codes.concrete, self.design.fc_mpa, self.design.fy_mpa)

    @cached_property
    def xy_m(self) -> Array:
        return self.site.kept("raft.columns", self.plan, lambda: self.plan.to_own(self.site.loads.xy_m))

    @property
    def sizes_m(self) -> Array:
        """On a turned grid the columns are taken as turned with it."""
        return self.site.loads.sizes_m

    @cached_property
    def span_m(self) -> float:
        """The width over which shear is averaged."""
        return max(typical_span_m(self.site) or max(self.plan.size_m), 2 * LEAST_STRIP_M)

    @property
    def strip_m(self) -> float:
        """The width over which moments are averaged: a column strip."""
        return self.span_m / 2

    @cached_property
    def profiles(self) -> list[Profile]:
        """Every borehole that a column may stand on, and any other that was made within the building."""
        site = self.site
        if "raft.profiles" not in site.memo:
            building = building_outline(site.loads.xy_m, site.loads.sizes_m)
            holes = [
                (each.x_m, each.y_m) for each in site.job.boreholes if each.x_m is not None and each.y_m is not None
            ]
            places = [*site.loads.xy_m.tolist(), *(at for at in holes if polygons.contains(building, [at])[0])]
            under = {each for x, y in places for each in site.ground.candidates(x, y)}
            site.memo["raft.profiles"] = [each for each in site.ground.profiles if each in under]
        return site.memo["raft.profiles"]

    @cached_property
    def drops(self) -> list[Drop]:
        index = {name: at for at, name in enumerate(self.site.loads.names)} if self.design.thickenings else {}
        found = {}
        for each in self.design.thickenings or ():
            for name in each.columns:
                if name not in index:
                    raise UnbuildableError(say("raft.unknown_column", name=name))
                at = index[name]
                (x, y), (size_x, size_y) = self.xy_m[at].tolist(), self.sizes_m[at].tolist()
                reach_x, reach_y = size_x / 2 + each.overhang_m, size_y / 2 + each.overhang_m
                low, high = (x - reach_x, y - reach_y), (x + reach_x, y + reach_y)
                outline = polygons.clipped(self.plan.outline, low, high)
                if outline and each.thickness_m > self.thickness_m:
                    found[at] = Drop(at, each.thickness_m, each.overhang_m, low, high, outline)
        return sorted(found.values(), key=lambda drop: (drop.thickness_m, drop.column))

    @cached_property
    def column_thickness_m(self) -> Array:
        thickness = np.full(len(self.xy_m), self.thickness_m)
        for drop in self.drops:
            thickness[drop.column] = drop.thickness_m
        return thickness

    @cached_property
    def drops_m3(self) -> float:
        """Below the raft's underside, with the sloping sides."""
        return sum(
            (extra := drop.thickness_m - self.thickness_m)
            * (polygons.area(drop.outline) + polygons.perimeter(drop.outline) * extra / 2 + 4 * extra**2 / 3)
            for drop in self.drops
        )

    @cached_property
    def bar_mm(self) -> float:
        """The largest bar. While some are open, it is the largest that may be chosen."""
        design = self.design
        meshes = [design.top_bars, design.bottom_bars, *(each.bars for each in design.extra_bars or ())]
        return max(each.diameter_mm if each else largest_bar_mm(self.thickness_m) for each in meshes)

    def shear_depth_mm(self, thickness_m: Any) -> Any:
        """To the middle of a mesh's two layers."""
        return np.maximum(1000 * thickness_m - self.design.cover_mm - self.bar_mm, 1.0)

    def bending_depth_mm(self, thickness_m: Any) -> Any:
        """To the inner layer of a mesh, so that it does not matter which is laid first."""
        return np.maximum(self.shear_depth_mm(thickness_m) - self.bar_mm / 2, 1.0)

    @cached_property
    def walls_kn(self) -> float:
        return basement_weight_kn(self.design.basement, self.box) if self.design.basement else 0.0

    def own_kpa(self, profile: Profile) -> float:
        return CONCRETE_KN_M3 * self.thickness_m + self.backfill_kpa(profile) + self.drops_kpa(profile)

    def backfill_kpa(self, profile: Profile) -> float:
        """On top of the raft. It includes any water that stands above the ground."""
        return 0.0 if self.design.basement else float(profile.total_stress(self.top_m))

    def drops_kpa(self, profile: Profile) -> float:
        """A thickening weighs what its concrete adds to the soil dug out for it."""
        if not self.drops:
            return 0.0
        heavier = CONCRETE_KN_M3 - float(profile.unit_weight_kn_m3[profile.index(self.depth_m)])
        return max(heavier, 0) * self.drops_m3 / self.plan.area_m2

    def relief_kpa(self, profile: Profile) -> float:
        """The weight of the soil dug out, less what replaced soil adds."""
        heavier = replacement_weight_kpa(profile, self.depth_m, self.depth_m + self.replaced_m)
        return float(profile.total_stress(self.depth_m)) - heavier

    def net_kpa(self, profile: Profile) -> float:
        """The mean pressure that settles the ground."""
        building = self.site.loads.sustained.forces[:, P].sum() + self.walls_kn
        return float(building / self.plan.area_m2 + self.own_kpa(profile) - self.relief_kpa(profile))

    def own_forces(self, forces: Array, below_m: float) -> Array:
        """Forces [combination, column, force] in the raft's axes, carried down by a height."""
        own = forces.copy()
        own[..., VX], own[..., VY] = self.plan.turned(forces[..., VX], forces[..., VY])
        own[..., MX], own[..., MY] = self.plan.turned(forces[..., MX], forces[..., MY])
        own[..., MX] -= own[..., VY] * below_m
        own[..., MY] += own[..., VX] * below_m
        return own


def largest_bar_mm(thickness_m: float) -> float:
    return next(bar for most_m, bar in _LARGEST_BARS if thickness_m <= most_m + 1e-9)
