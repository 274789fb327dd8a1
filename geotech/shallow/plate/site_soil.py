"""The half-space of a site, from the same sum over sublayers as the settlement check."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from geotech.geometry.polygons import XY, area, contains
from geotech.ground.model import Ground
from geotech.ground.settlement import Settlement, settle, stresses
from geotech.numeric import Array, Indices
from geotech.shallow.base import with_replaced_soil
from geotech.shallow.plate.mesh import blocks
from geotech.shallow.plate.soil import HalfSpace, Layers

LEAST_PRESSURE_KPA = 10.0
LEAST_SHARE_OF_OVERBURDEN = 0.3
"""The secant is taken at no less: a raft still presses under its columns, though it be compensated or on piles."""

ToSite = Callable[[Array, Array], tuple[Any, Any]]


def half_space(ground: Ground, working: Sequence[Settlement], to_site: ToSite | None = None) -> HalfSpace:
    """`working` has a sum for each borehole. Consolidation is a secant to it, down to its cut-off."""
    return HalfSpace([secant_layers(each) for each in working], nearest_borehole(ground, to_site))


def working_settlements(
    ground: Ground,
    outline_m: Sequence[XY],
    depth_m: float,
    net_pressure_kpa: float,
    replaced_m: float,
    carried_down: tuple[float, float] = (0.0, 0.0),
) -> list[Settlement]:
    """Under the plate's middle, at each borehole. `carried_down` is a share that piles take to a depth."""
    (x, y), (share, deep_m), found = _middle(tuple((x, y) for x, y in outline_m)), carried_down, []
    for profile in ground.profiles:
        least = max(LEAST_PRESSURE_KPA, LEAST_SHARE_OF_OVERBURDEN * profile.effective_stress(depth_m))
        patches = uniform_load(outline_m, max((1 - share) * net_pressure_kpa, least), depth_m)
        if share:
            patches = np.vstack([patches, uniform_load(outline_m, share * max(net_pressure_kpa, least), deep_m)])
        found.append(settle(with_replaced_soil(profile, depth_m, replaced_m), patches, x, y, depth_m))
    return found


def uniform_load(outline_m: Sequence[XY], pressure_kpa: float, depth_m: float) -> Array:
    """As the patches of the settlement check."""
    cells = blocks(tuple((x, y) for x, y in outline_m))
    return np.column_stack([*cells.arrays, np.tile([pressure_kpa, depth_m, 0.0], (len(cells), 1))])


def secant_layers(settlement: Settlement) -> Layers:
    """Layers that settle by the same amount under the same load. Each slice is elastic, and may also consolidate."""
    profile, counted = settlement.profile, settlement.counted_m > 0
    top = np.maximum(profile.top_m - settlement.depth_m, 0.0)
    bottom = top + settlement.counted_m
    soft = counted & (settlement.delayed_by_slice_mm > 0)
    strain = settlement.delayed_by_slice_mm[soft] / 1000 / settlement.counted_m[soft]
    return Layers(
        np.append(top[counted], top[soft]),
        np.append(bottom[counted], bottom[soft]),
        np.append(profile.modulus_kpa[counted], settlement.added_kpa[soft] / strain),
        np.append(profile.poisson[counted], np.zeros(soft.sum())),
    )


def nearest_borehole(ground: Ground, to_site: ToSite | None) -> Callable[[Array, Array], Indices]:
    """`Ground.under` for many points at once, as indices into its profiles."""
    places = np.array([(each.borehole.x_m or 0.0, each.borehole.y_m or 0.0) for each in ground.profiles])
    placed = [at for at, profile in enumerate(ground.profiles) if profile.name not in ground.unplaced]
    standing = np.array([ground.profiles.index(ground.under(*places[k])) for k in placed])

    def nearest(x_m: Array, y_m: Array) -> Indices:
        if not placed:
            return np.full(len(x_m), ground.profiles.index(ground.under(0, 0)))
        x, y = to_site(x_m, y_m) if to_site else (x_m, y_m)
        apart = np.hypot(np.subtract.outer(x, places[placed, 0]), np.subtract.outer(y, places[placed, 1]))
        return standing[(apart <= apart.min(axis=1, keepdims=True) + 1e-6).argmax(axis=1)]

    return nearest


@lru_cache(maxsize=64)
def _middle(outline_m: tuple[XY, ...]) -> XY:
    """The point of the plan under which a uniform load reaches deepest."""
    loaded = uniform_load(outline_m, 1.0, 0.0)
    if len(loaded) == 1:
        return loaded[0, 0], loaded[0, 1]
    low, high = np.min(outline_m, axis=0), np.max(outline_m, axis=0)
    grid = np.stack(np.meshgrid(*np.linspace(low, high, 9)[1:-1].T), axis=-1).reshape(-1, 2)
    largest = loaded[np.argmax(loaded[:, 2] * loaded[:, 3]), :2]
    points = grid[contains(outline_m, grid)].tolist() or [largest]
    below = np.array([np.sqrt(area(outline_m)) / 3])
    x, y = max(points, key=lambda point: stresses(loaded, point[0], point[1], below)[0][0])
    return x, y
