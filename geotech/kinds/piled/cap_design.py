"""The thickness and bars of a cap."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from geotech.concrete import (
    MAIN_BARS_MM,
    Materials,
    choose_bars,
    least_slab_steel,
    one_way_strength,
    required_steel,
    steel_of,
)
from geotech.constants import STEEL_KG_M3
from geotech.inputs.option import Bars
from geotech.kinds.piled.cap_punching import pile_punching_uses
from geotech.kinds.piled.cap_statics import Slab
from geotech.kinds.piled.forces import Forces
from geotech.numeric import Array, Flags

Mesh = tuple[Bars, Bars]

THICKNESSES_M = np.round(np.append(np.arange(0.4, 2.5, 0.1), np.arange(2.5, 6.1, 0.25)), 2)
WIDEST_SPACING_MM = 200.0
TOO_THICK = 1.25
LEAST_DEPTH_MM = 300.0
"""Above the bottom bars of a cap on piles."""
TOP_SHARE = 0.5
"""Of the least steel, where there are top bars. The bottom has all of it."""
THICK_M = 1.5
STUB_M = 0.3
"""A column that stands no further than this above its cap is within the tie beams' depth, and has no pedestal."""
MARGIN = 1.001
"""The search stays this far inside every limit, so that rounding cannot tip a check over."""


@dataclass(frozen=True)
class CapRates:
    """What a cap costs for each unit, to choose among them. `plan_m2` covers the pit and the lean concrete."""

    concrete_m3: float
    steel_kg: float
    formwork_m2: float
    plan_m2: float
    rim_m: float

    def of(self, area_m2: Array | float, perimeter_m: Array | float, thickness_m: Array, steel_mm2_m: Array) -> Array:
        hooked_m2 = area_m2 + perimeter_m * 0.1
        return (
            area_m2 * (thickness_m * self.concrete_m3 + self.plan_m2)
            + perimeter_m * (thickness_m * self.formwork_m2 + self.rim_m)
            + hooked_m2 * steel_mm2_m * STEEL_KG_M3 / 1e6 * self.steel_kg
        )


@dataclass(frozen=True)
class CapDesign:
    thickness_m: float
    bottom: Mesh
    top: Mesh | None
    cost: float
    holds: bool


def largest_bar_mm(thickness_m: Array | float) -> Array:
    return np.where(np.less(thickness_m, THICK_M), 25.0, 32.0)


def effective_depth_mm(thickness_m: Array | float, cover_mm: float, bar_mm: float = 0.0) -> Array:
    """To the middle of the two layers, allowing for the largest bar that a cap so thick may get."""
    return np.round(np.multiply(thickness_m, 1000) - cover_mm - np.maximum(largest_bar_mm(thickness_m), bar_mm), 3)


def bars_for(slab: Slab, forces: Forces, m: Materials, thickness_m: float, cover_mm: float) -> tuple[Mesh, Mesh | None]:
    """Top bars go in a combined cap, and wherever the top is in tension."""
    steel = _steel(slab, slab.design_moments(forces), m, np.array([thickness_m]), cover_mm)
    return _bars(steel[..., 0], thickness_m)


def _bars(steel_mm2_m: Array, thickness_m: float) -> tuple[Mesh, Mesh | None]:
    sizes = MAIN_BARS_MM[1:] if thickness_m >= THICK_M else [bar for bar in MAIN_BARS_MM[1:] if bar <= 25]
    # A mesh may be spaced at twice the thickness that it is chosen for.
    areas = [area for area in steel_mm2_m.ravel().tolist() if area]
    bottom_x, bottom_y, *top = (choose_bars(area, WIDEST_SPACING_MM / 2, sizes) for area in areas)
    return (bottom_x, bottom_y), (top[0], top[1]) if top else None


def _steel(slab: Slab, moments: Array, m: Materials, thickness_m: Array, cover_mm: float) -> Array:
    """Faces by axes by thicknesses, in mm² a metre."""
    needed = required_steel(m, MARGIN * moments[..., None], effective_depth_mm(thickness_m, cover_mm))
    has_top = len(slab.places_m) > 1 or moments[1].max() > 0
    shares = np.array([1.0, TOP_SHARE * has_top])[:, None, None]
    return np.maximum(needed, shares * least_slab_steel(m, 1000 * thickness_m))


def design_caps(
    slab: Slab, forces: Forces, m: Materials, cover_mm: float, rates: CapRates, room_m: float, pedestals: Array
) -> Iterator[CapDesign]:
    """The cheapest that holds, then the cheapest thinner than that, and so on; or else the thickest.

    One thicker than `room_m` takes every cap deeper: it is dear. `pedestals` is as for `pedestal_cost`.
    """
    layout = slab.layout
    thickness, depth_mm = _thicknesses(layout.diameter_m, cover_mm, len(slab.places_m) > 1)
    moments = slab.design_moments(forces)
    steel = _steel(slab, moments, m, thickness, cover_mm)
    uses = steel.max((0, 1)) / (10 * np.pi / 4 * largest_bar_mm(thickness) ** 2)
    both_ways, perimeters = slab.at_depths(depth_mm)
    for axis, cuts in enumerate(both_ways):
        shear = (np.abs(slab.net(axis, cuts, forces)).max(0) / cuts.width_m).reshape(len(thickness), -1).max(1)
        uses = np.maximum(uses, shear / one_way_strength(m, depth_mm))
    for each in perimeters:
        uses = np.maximum(uses, each.uses(forces, m))
    if slab.piles_punch:
        uses = np.maximum(uses, pile_punching_uses(layout, forces, m, depth_mm))
    holds, dearer = MARGIN * uses <= 1, np.where(thickness > room_m + 1e-6, TOO_THICK, 1.0)
    above = pedestal_cost(pedestals, room_m - thickness)
    costs = dearer * rates.of(layout.area_m2, layout.perimeter_m, thickness, np.minimum(steel, 1e5).sum((0, 1))) + above
    for at in _ever_thinner(holds, costs) if holds.any() else [-1]:
        bottom, top = _bars(steel[..., at], thickness[at])
        placed = np.array(sum(steel_of(bars) for bars in (*bottom, *(top or ()))))
        cost = dearer[at] * rates.of(layout.area_m2, layout.perimeter_m, thickness[at], placed) + above[at]
        yield CapDesign(float(thickness[at]), bottom, top, float(cost), bool(holds[at]))


def _ever_thinner(holds: Flags, costs: Array) -> Iterator[int]:
    at = len(holds)
    while holds[:at].any():
        at = int(np.where(holds, costs, np.inf)[:at].argmin())
        yield at


def pedestal_cost(pedestals: Array, height_m: Array) -> Array:
    """`pedestals` holds their cost with no height, and for each metre of it."""
    return (height_m > STUB_M + 1e-6) * (pedestals[0] + pedestals[1] * height_m)


@lru_cache(maxsize=64)
def _thicknesses(diameter_m: float, cover_mm: float, combined: bool) -> tuple[Array, Array]:
    """With their effective depths. A cap is as thick as its piles are wide, to be rigid and to anchor their bars."""
    depths = effective_depth_mm(THICKNESSES_M, cover_mm)
    kept = (depths >= LEAST_DEPTH_MM) & (diameter_m <= THICKNESSES_M) & (combined | (THICKNESSES_M <= 4))
    return THICKNESSES_M[kept], depths[kept]
