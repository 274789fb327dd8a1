"""A quick forecast of how pads settle at any size, to steer the search. The real sum over sublayers corrects it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property

import numpy as np

from geotech.constants import CONCRETE_KN_M3
from geotech.ground.consolidation import consolidation_strain, creep_strain
from geotech.ground.model import replacement_weight_kpa
from geotech.ground.profile import CUT_OFF, Profile
from geotech.ground.settlement import stresses
from geotech.ground.stress import rectangle
from geotech.kinds.footings.setting import Frame, Group, Level
from geotech.loads.model import P
from geotech.numeric import Array
from geotech.shallow.base import with_replaced_soil

SIDES_M = np.geomspace(0.4, 40, 19)
_LOG_SIDES = np.log(SIDES_M)
_EDGES_M = np.append(0.0, np.geomspace(0.2, 150, 24))
_BELOW_M = (_EDGES_M[1:] + _EDGES_M[:-1]) / 2


@dataclass(frozen=True, eq=False)
class Neighbours:
    """The stresses under a group from all the other columns, as point loads. They are the same at every level."""

    frame: Frame
    _known: dict[Group, Array] = field(default_factory=dict)

    @cached_property
    def _patches(self) -> Array:
        loads = self.frame.site.loads.sustained.forces[:, P].clip(0)
        side, nothing = np.full(len(loads), 0.01), np.zeros(len(loads))
        return np.column_stack([self.frame.places_m, side, side, loads / side**2, nothing, nothing])

    def under(self, group: Group) -> Array:
        if group not in self._known:
            patches = self._patches.copy()
            patches[list(group), 4] = 0
            x, y = self.frame.places_m[list(group)].mean(axis=0)
            self._known[group] = np.array(stresses(patches, x, y, _BELOW_M))
        return self._known[group]


def forecast_mm(level: Level, neighbours: Neighbours, groups: Sequence[Group], thickness_m: Array) -> Array:
    """[group, side]: the settlement of a square pad of each of SIDES_M."""
    profiles = [level.frame.profiles[group[0]][0] for group in groups]
    loads = np.array([level.sustained_kn[list(group)].sum() for group in groups]).clip(0)
    around = np.array([neighbours.under(group) for group in groups])
    found = np.empty((len(groups), len(SIDES_M)))
    for profile in dict.fromkeys(profiles):
        on_it, depth = np.array([each is profile for each in profiles]), level.depth_m
        heavier = thickness_m[on_it] * (CONCRETE_KN_M3 - profile.unit_weight_kn_m3[profile.index(depth - 0.1)])
        heavier += replacement_weight_kpa(profile, depth, depth + level.replaced_m)
        pressure = (loads[on_it, None] / SIDES_M**2 + heavier[:, None])[:, :, None]
        added, bulk = (pressure * unit + around[on_it, None, part] for part, unit in enumerate(_unit_stresses()))
        found[on_it] = _compress(with_replaced_soil(profile, depth, level.replaced_m), depth, added, bulk)
    return np.maximum(found, 1e-6)


@cache
def _unit_stresses() -> tuple[Array, Array]:
    sides = SIDES_M[:, None]
    return rectangle(sides, sides, 0 * sides, 0 * sides, _BELOW_M + 0 * sides)


def _compress(profile: Profile, depth_m: float, added_kpa: Array, bulk_kpa: Array) -> Array:
    def mean(values: Array) -> Array:
        summed = np.append(0.0, np.cumsum(values * (profile.bottom_m - profile.top_m)))
        return np.diff(np.interp(depth_m + _EDGES_M, profile.edges_m, summed)) / np.diff(_EDGES_M)

    effective = np.maximum(profile.effective_stress(depth_m + _BELOW_M), 0.1) + mean(profile.surcharge_kpa)
    softness = (1 + profile.poisson) / profile.modulus_kpa
    strain = added_kpa * mean(softness) - bulk_kpa * mean(softness * profile.poisson)
    if profile.compression.any():
        compression = np.maximum(mean(profile.compression), 1e-12)
        margin = (profile.preconsolidation_kpa - profile.effective_kpa - profile.surcharge_kpa).clip(0)
        limit = effective + mean(margin * profile.compression) / compression
        slow = consolidation_strain(effective, added_kpa, limit, compression, mean(profile.recompression))
        factor = mean(profile.creep_factor * profile.compression) / compression
        strain += slow + creep_strain(effective, added_kpa, slow, factor)
    counted = np.clip(0.5 + 1.3 * (added_kpa / (CUT_OFF * effective) - 1), 0, 1)
    return 1000 * ((strain * counted) @ np.diff(_EDGES_M) + profile.sinking_m(depth_m))


def at_side(forecast: Array, side_m: float) -> float:
    return float(np.exp(np.interp(math.log(side_m), _LOG_SIDES, np.log(forecast))))


def side_for(forecasts: Array, allowed_mm: Array) -> Array:
    """The least side at which each pad settles no more than is allowed; infinite where there is none."""
    over = np.log(forecasts / allowed_mm[:, None])
    first, rows = (over <= 0).argmax(axis=1), np.arange(len(over))
    before, after = over[rows, np.maximum(first - 1, 0)], over[rows, first]
    back = np.where(first > 0, after / np.minimum(after - before, -1e-12), 0.0)
    return np.where(after <= 0, SIDES_M[first] * (SIDES_M[0] / SIDES_M[1]) ** back, np.inf)
