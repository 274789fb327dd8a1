"""The raft as a plate on its soil: one solve for settlement, and one for every factored combination."""

from __future__ import annotations

import math
from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from geotech.constants import WATER_KN_M3
from geotech.geometry import polygons
from geotech.geometry.grid import distances
from geotech.kinds.raft.layout import Layout
from geotech.kinds.raft.rigid import bodies_of
from geotech.kinds.raft.soil import from_fill_mm, soil_of
from geotech.loads.model import MX, MY, Combination, Loads, P
from geotech.numeric import Array
from geotech.shallow.layered import bearing_utilisation
from geotech.shallow.plate import (
    Bed,
    DesignMoments,
    Loading,
    Plate,
    Response,
    Springs,
    Zone,
    default_mesh_m,
    design_moments,
    rest_on,
)
from geotech.site.model import Site

COARSE = 2.5
"""A search's elements are this many times as wide as the design's, but at most half a span."""
FINEST_M = 0.4


@dataclass(frozen=True, eq=False)
class Settled:
    """The plate under its sustained load. `from_fill_mm` is how far new fill takes each column down besides."""

    sustained: Response
    from_fill_mm: Array | float

    @cached_property
    def settlement_mm(self) -> float:
        return max(float(self.sustained.settlement_mm.max()), 0.0)

    @cached_property
    def at_columns_mm(self) -> Array:
        columns = self.sustained.applied.columns
        return self.sustained.settlement_at(columns.x_m, columns.y_m)[0] + self.from_fill_mm

    def distortion(self, site: Site) -> tuple[float, int, int]:
        """The steepest slope between two columns, tilt included, and which two they are."""
        apart = np.maximum(site.kept("raft.distances", None, lambda: distances(site.loads.xy_m)), 1e-9)
        slopes = (self.at_columns_mm[:, None] - self.at_columns_mm) / 1000 / apart
        lower, higher = np.unravel_index(np.argmax(slopes.round(10)), slopes.shape)
        return float(slopes[lower, higher]), int(lower), int(higher)

    @cached_property
    def tilts(self) -> Array:
        """Along x and y, of the plane that fits the plate best. One column or one row shows them no other way."""
        mesh = self.sustained.plate.mesh
        motions, weighted = (
            each.reshape(-1, 3) for each in (mesh.node_motions, mesh.node_motions * mesh.area_m2[..., None])
        )
        plane = np.linalg.solve(weighted.T @ motions, self.sustained.settlement_mm[0].ravel() @ weighted)
        return (plane[1:] / 1000 / [np.ptp(each) for each in mesh.lines]).round(9) + 0.0

    def steepest(self, site: Site) -> float:
        """The slope that is held to the limit on angular distortion."""
        return max(self.distortion(site)[0], math.hypot(*self.tilts))


@dataclass(frozen=True, eq=False)
class Analysis(Settled):
    """All that the plate does, whatever holds it up. `names` are the factored combinations."""

    factored: Response
    names: list[str]
    strip_m: float

    @cached_property
    def moments(self) -> DesignMoments:
        return design_moments(self.factored, self.strip_m)


def analyse(layout: Layout, coarse: bool = False) -> Analysis:
    """Raises SolveError where the plate finds no balance."""

    def solve() -> Analysis:
        return under_factored_loads(layout, *rested(layout, coarse), coarse)

    return solve() if coarse else layout.site.kept("raft.analyses", analysis_key(layout), solve)


def rested(layout: Layout, coarse: bool) -> tuple[Bed, Settled]:
    """Under the sustained load. The last coarse one is kept, since a search may go on to its factored loads."""

    def solve() -> tuple[Bed, Settled]:
        springs = layout.design.subgrade_kn_m3
        bed = rest_on(plate_of(layout, coarse), Springs(springs) if springs else soil_of(layout))
        return bed, Settled(bed.solve(sustained_loading(layout)), from_fill_mm(layout))

    return layout.site.kept("raft.rested", layout, solve, most=1) if coarse else solve()


def under_factored_loads(layout: Layout, bed: Bed, settled: Settled, coarse: bool) -> Analysis:
    loads = layout.site.loads
    chosen = _likely_to_govern(loads) if coarse else loads.factored
    factored = bed.solve(_factored_loading(layout, chosen))
    return Analysis(settled.sustained, settled.from_fill_mm, factored, [each.name for each in chosen], layout.strip_m)


def analysis_key(layout: Layout) -> Hashable:
    """All of a raft that its analysis depends on."""
    seat = layout.depth_m, layout.replaced_m, layout.buried_m, layout.design.subgrade_kn_m3
    return layout.plan, _plate_key(layout, coarse=False), seat, layout.design.basement


def plate_of(layout: Layout, coarse: bool = False) -> Plate:
    outline, thickness, modulus, zones, mesh = key = _plate_key(layout, coarse)
    return layout.site.kept(
        f"raft.plates.{coarse}", key, lambda: Plate(outline, thickness, modulus, zones=zones, mesh_m=mesh), most=2
    )


def element_size_m(layout: Layout, coarse: bool) -> float:
    usual = max(default_mesh_m(layout.plan.outline), min(FINEST_M, min(layout.plan.size_m) / 4))
    fine = layout.design.mesh_m or usual
    return max(min(COARSE * usual, layout.strip_m), 1.5 * usual, fine) if coarse else fine


def _plate_key(layout: Layout, coarse: bool) -> tuple[Any, ...]:
    zones = tuple(Zone(*drop.low, *drop.high, drop.thickness_m) for drop in layout.drops)
    return layout.plan.outline, layout.thickness_m, layout.materials.modulus_mpa, zones, element_size_m(layout, coarse)


def sustained_loading(layout: Layout) -> Loading:
    """What the soil bore before it was dug rests on it, and settles nothing."""
    profile = max(layout.profiles, key=layout.net_kpa)
    own, relief, water = layout.own_kpa(profile), layout.relief_kpa(profile), profile.pore_pressure(layout.depth_m)
    return _loading(layout, layout.site.loads.sustained.forces[None], np.ones(1), own - relief, relief - float(water))


def _factored_loading(layout: Layout, chosen: list[Combination]) -> Loading:
    """The raft's own weight does not bend it."""
    profile = max(layout.profiles, key=layout.net_kpa)
    own, water = layout.own_kpa(profile), float(profile.pore_pressure(layout.depth_m))
    dead = np.array([each.dead_factor for each in chosen])
    flood = WATER_KN_M3 * (layout.depth_m - layout.site.ground.highest_water_m) if layout.design.basement else 0.0
    uplift = np.array([max(water, flood) if each.transient == "none" else water for each in chosen])
    # Water that outweighs the raft pushes it up between the columns.
    resting, pushing = dead * np.maximum(own - uplift, 0), np.maximum(dead, 1) * np.minimum(own - uplift, 0)
    return _loading(layout, np.array([each.forces for each in chosen]), dead, pushing, resting)


def _likely_to_govern(loads: Loads) -> list[Combination]:
    """Those in which some column presses hardest, lifts most, or has its largest moment."""
    forces = loads.factored_forces
    effects = (forces[..., P], -forces[..., P], np.hypot(forces[..., MX], forces[..., MY]))
    governs = np.any([((each > 1e-6) & (each >= each.max(axis=0) - 1e-6)).any(axis=1) for each in effects], axis=0)
    return [each for each, keep in zip(loads.factored, governs, strict=True) if keep] or loads.factored


def _limit_kpa(layout: Layout) -> float:
    """The most that the soil bears at an edge. Soil that fails outright gets no cap: the bearing check reports it."""
    bodies = bodies_of(layout)
    if any(bearing_utilisation(each.profile, each.base, each.base_loads, 2.0).max() > 1 for each in bodies):
        return math.inf
    factored = layout.site.loads.factored_forces[..., P].sum(axis=1).max() + 1.4 * layout.walls_kn
    mean = factored / layout.plan.area_m2 + 1.4 * layout.own_kpa(bodies[0].profile)
    return max(min(each.ultimate_kpa - each.water_kpa for each in bodies), 1.5 * mean)


def _loading(layout: Layout, forces: Array, dead: Array, pressure: Any, resting: Any) -> Loading:
    limit = layout.site.kept("raft.limits", layout, lambda: _limit_kpa(layout))
    own = layout.own_forces(forces, layout.buried_m + layout.thickness_m / 2)
    areas = np.column_stack([layout.xy_m, layout.sizes_m])
    if layout.design.basement:
        thickness = min(layout.design.basement.wall_m, min(layout.plan.size_m) / 4)
        ends = np.array(polygons.edges(polygons.offset(layout.plan.outline, -thickness / 2)))
        runs = np.abs(ends[:, 1] - ends[:, 0])
        walls = np.zeros((len(own), len(ends), own.shape[2]))
        walls[..., P] = np.outer(dead, layout.walls_kn * runs.sum(axis=1) / runs.sum())
        areas = np.vstack([areas, np.column_stack([ends.mean(axis=1), np.maximum(runs, thickness)])])
        own = np.concatenate([own, walls], axis=1)
    x, y, size_x, size_y = areas.T
    return Loading(
        x, y, size_x, size_y, own[..., P], own[..., MX], own[..., MY], pressure, resting, limit, len(layout.xy_m)
    )
