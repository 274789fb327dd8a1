"""The ground at one borehole, cut into thin slices that each have every property."""

from __future__ import annotations

from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geotech.constants import FILL_KN_M3, WATER_KN_M3
from geotech.ground.consolidation import consolidation_strain, creep_strain
from geotech.inputs.ground import Borehole
from geotech.numeric import Array, Flags
from geotech.records import Message

NO_WATER_M = 1_000.0
"""The depth of the water table where none was met."""
LIFE_YEARS = 50.0
"""Assumed: the life over which creep and subsidence are counted."""
CUT_OFF = 0.1
"""Settlement is summed down to where the added stress is this share of the effective overburden."""
FELT_M = (6.0, 18.0)
"""Assumed: after liquefaction, dense sand counts in full to the first of these depths below a base, and not past the
second. Cetin and others (2009) fade out all sand by that depth; here loose sand counts at any depth."""


@dataclass(frozen=True, eq=False)
class Profile:
    """Arrays have one entry for each slice, from ground level to far below anything that a building loads.

    `soil` is the name shown, and `cohesive` says how the slice behaves. `undrained_kpa` is zero where it is not
    cohesive; `cohesion_kpa` and `friction_deg` are the drained pair. `compression` is Cc / (1 + e0) and `recompression`
    is Cr / (1 + e0), both zero where there is no consolidation. `n`, `qc_kpa` and `fs_kpa` are filled in by correlation
    where they were not measured. `known` is false in gaps and below `investigated_m`: those slices hold cautious
    values, and give a pile no friction. `estimated` maps a property's name to the slices where it was not given.
    `n` is N60, and `tested` marks a strength from the laboratory.

    Time: `creep_factor` is Cα / Cc times log(t / tp). `own_creep` is the strain of peat or recent fill under no new
    load. `recent_kpa` is the part of the overburden that comes from recent fill, and `new_fill_m` lies on top of it
    all, out to `fill_radius_m`. `active` marks the active zone of expansive clay.

    The earthquake: `sand_like` marks soil that could liquefy if it were wet and loose, and `liquefies` what does, and
    so gives a pile no friction. `pore_pressure_ratio` is the share of the effective stress that shaking takes away,
    and `residual_ratio` the strength over σ'v when it takes all. `liquefaction_strain` is the loss of volume
    afterwards, and `looseness` is 1 in sand that is loose enough to flow.
    """

    borehole: Borehole
    water_table_m: float
    investigated_m: float
    top_m: Array
    bottom_m: Array
    soil: NDArray[np.str_]
    cohesive: Flags
    known: Flags
    unit_weight_kn_m3: Array
    cohesion_kpa: Array
    friction_deg: Array
    undrained_kpa: Array
    modulus_kpa: Array
    poisson: Array
    compression: Array
    recompression: Array
    preconsolidation_kpa: Array
    cv_m2_year: Array
    n: Array
    qc_kpa: Array
    fs_kpa: Array
    tested: Flags
    fines_percent: Array
    sand_like: Flags
    creep_factor: Array
    own_creep: Array
    recent_kpa: Array
    active: Flags
    liquefies: Flags
    pore_pressure_ratio: Array
    residual_ratio: Array
    liquefaction_strain: Array
    looseness: Array
    ends_at_refusal: bool = False
    fill_age_unknown: bool = False
    new_fill_m: float = 0.0
    fill_radius_m: float = np.inf
    subsidence_mm_year: float = 0.0
    flood_m: float | None = None
    estimated: dict[str, Flags] = field(default_factory=dict)
    correlations: list[Message] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.borehole.name

    @cached_property
    def middle_m(self) -> Array:
        return (self.top_m + self.bottom_m) / 2

    @cached_property
    def edges_m(self) -> Array:
        return np.append(self.top_m, self.bottom_m[-1])

    @cached_property
    def effective_kpa(self) -> Array:
        """The effective overburden at the middle of each slice."""
        return np.asarray(self.effective_stress(self.middle_m))

    @cached_property
    def _total_at_edges(self) -> Array:
        standing_water = WATER_KN_M3 * max(-self.water_table_m, 0.0)
        return standing_water + np.append(0.0, np.cumsum(self.unit_weight_kn_m3 * (self.bottom_m - self.top_m)))

    def total_stress(self, depth_m: Any) -> Any:
        """In kPa, at a depth or an array of depths."""
        return np.interp(depth_m, self.edges_m, self._total_at_edges)

    def pore_pressure(self, depth_m: Any) -> Any:
        return WATER_KN_M3 * np.maximum(np.subtract(depth_m, self.water_table_m), 0.0)

    def effective_stress(self, depth_m: Any) -> Any:
        return self.total_stress(depth_m) - self.pore_pressure(depth_m)

    def index(self, depth_m: Any) -> Any:
        """The slice just below a depth, which is what a base at that depth stands on."""
        return self.bottom_m[:-1].searchsorted(np.add(depth_m, 1e-9), side="right")

    def overlap(self, top_m: Any, bottom_m: Any) -> Array:
        """How much of each slice lies between two depths, in m."""
        return np.maximum(np.minimum(self.bottom_m, bottom_m) - np.maximum(self.top_m, top_m), 0.0)

    def mean(self, values: Array, top_m: float, bottom_m: float) -> float:
        """The mean of a property between two depths, weighted by thickness."""
        weights = self.overlap(top_m, bottom_m)
        return float(values @ weights / weights.sum()) if weights.any() else float(values[self.index(top_m)])

    def below(self, values: Array, depth_m: Any) -> Any:
        """The sum of a property times thickness, from a depth or an array of depths downward."""
        above = np.append(0.0, np.cumsum(values * (self.bottom_m - self.top_m)))
        return above[-1] - np.interp(depth_m, self.edges_m, above)

    def resliced(self, edges_m: Array, source: Any) -> Profile:
        """New slices, each a copy of the old slice that `source` names."""
        values = {each.name: getattr(self, each.name) for each in fields(self)}
        arrays: dict[str, Any] = {key: value[source] for key, value in values.items() if isinstance(value, np.ndarray)}
        arrays.update(top_m=edges_m[:-1], bottom_m=edges_m[1:])
        cut = replace(self, **arrays, estimated={key: flags[source] for key, flags in self.estimated.items()})
        margin = self.preconsolidation_kpa - self.effective_kpa
        return replace(cut, preconsolidation_kpa=np.maximum(cut.effective_kpa + margin[source], 0.1))

    @cached_property
    def flooded(self) -> Profile | None:
        """The same ground at the highest water, or None if the water never rises.

        Water above the ground changes no effective stress, so it is taken at ground level.
        """
        if self.flood_m is None or max(self.flood_m, 0.0) >= self.water_table_m:
            return None
        wet = self.middle_m > self.flood_m
        weight = np.where(wet, np.maximum(self.unit_weight_kn_m3, WATER_KN_M3 + 0.2), self.unit_weight_kn_m3)
        return replace(self, water_table_m=max(self.flood_m, 0.0), unit_weight_kn_m3=weight, flood_m=None)

    @cached_property
    def surcharge_kpa(self) -> Array:
        """The stress from new fill, under the middle of a loaded circle (Boussinesq 1885)."""
        return FILL_KN_M3 * self.new_fill_m * (1 - (1 + (self.fill_radius_m / self.middle_m) ** 2) ** -1.5)

    @cached_property
    def sinking_strain(self) -> Array:
        """What each slice has still to compress with no building on it, over the building's life.

        Recent and new fill act through the ground's own stress history, down to the cut-off of any other load.
        """
        before = np.maximum(self.effective_kpa - self.recent_kpa, 0.1)
        added = self.recent_kpa + self.surcharge_kpa
        history = self.preconsolidation_kpa, self.compression, self.recompression
        unloaded = consolidation_strain(before, 0.0, *history)
        by_fill = consolidation_strain(before, added, *history) - unloaded
        by_fill += creep_strain(before, added, by_fill, self.creep_factor)
        # The sum fades out round the cut-off, so that it does not end in a step.
        counted = np.clip(0.5 + 5 * (added / (CUT_OFF * before) - 1), 0, 1)
        return np.round(unloaded + counted * by_fill + self.own_creep, 9)

    def sinking_m(self, depth_m: Any) -> Any:
        """How far open ground at a depth will yet go down, under fill or its own weight."""
        return self.below(self.sinking_strain, depth_m)

    def subsidence_m(self, depth_m: Any) -> Any:
        """The part of the region's subsidence that happens below a depth, within the ground that was investigated.

        It is shared by compressibility. All of it is taken to lie in that ground only where some metres are soft.
        """
        softness = self.known * self.compression * np.interp(self.undrained_kpa, (50, 100), (1.0, 0.0))
        whole = max(float(self.below(softness, 0.0)), 1.0)
        return self.subsidence_mm_year * LIFE_YEARS / 1000 * self.below(softness, depth_m) / whole

    def felt_after_quake(self, depth_m: Any) -> Array:
        """The share of each slice's loss of volume that a base at this depth feels."""
        return np.maximum(self.looseness, np.interp(self.middle_m - depth_m, FELT_M, (1.0, 0.0)))

    def sinking_after_quake_m(self, depth_m: float) -> float:
        """How far a base or a pile's tip at this depth goes down, as liquefied ground below it settles."""
        return float(self.below(self.liquefaction_strain * self.felt_after_quake(depth_m), depth_m))
