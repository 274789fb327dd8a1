"""Piles in the layered half-space: how they settle under one another, and under the plate's contact pressure.

A pile sheds its load at points down its length. Steinbrenner's rule holds for a buried load too, with Mindlin's (1936)
settlement in place of Boussinesq's: each layer below compresses by the difference between its top and its bottom. By
reciprocity a pile settles by the mean of the ground's settlement at those same points, weighted alike.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from geotech.numeric import Array
from geotech.shallow.plate.mesh import Rectangles
from geotech.shallow.plate.soil import HalfSpace, Layers, influence

_POINTS = 12
_DISTANCES_M = np.geomspace(0.15, 1_500, 36)


@dataclass(frozen=True, eq=False)
class Piles:
    """Springs that interact, in m/kN.

    `between[i, j]` is the settlement of pile i under a unit load on pile j, and `with_soil[i, k]` that under a unit
    force on patch k. A pile carries at most `compression_kn`, and at most `tension_kn` upward.
    """

    heads: Rectangles
    between: Array
    with_soil: Array
    compression_kn: Array
    tension_kn: Array


@dataclass(frozen=True)
class Shaft:
    """A pile at one borehole. Its friction grows from nothing at `friction_from_m` below the plate down to its tip,
    since the soil just under a raft settles with the piles.

    `alone_m_kn` is its elastic settlement under a unit load with no other pile near, its own shortening included.
    """

    diameter_m: float
    length_m: float
    friction_from_m: float
    base_share: float
    alone_m_kn: float
    compression_kn: float
    tension_kn: float

    @property
    def shed(self) -> tuple[Array, Array]:
        """The depths at which its load enters the ground, and the share at each."""
        down = (np.arange(_POINTS) + 0.5) / _POINTS
        depths = self.friction_from_m + (self.length_m - self.friction_from_m) * np.append(down, 1.0)
        return depths, np.append((1 - self.base_share) * down / down.sum(), self.base_share)


def piles_in(soil: HalfSpace, shafts: list[Shaft], heads: Rectangles, patches: Rectangles) -> Piles:
    """`shafts` has an entry for each of the soil's boreholes. A pile stands on its nearest."""
    several = soil.nearest is not None and len(shafts) > 1
    on = soil.nearest(heads.x_m, heads.y_m) if soil.nearest and several else np.zeros(len(heads), dtype=int)
    apart = np.log(np.maximum(np.hypot(*(np.subtract.outer(at, at) for at in (heads.x_m, heads.y_m))), 1e-3))
    between, weights = np.empty(apart.shape), {}
    for borehole in np.unique(on).tolist():
        layers, shaft, rows = soil.layers[borehole], shafts[borehole], np.flatnonzero(on == borehole)
        elastic, consolidating = _under_a_neighbour(layers, shaft)
        between[rows] = np.interp(apart[rows], np.log(_DISTANCES_M), elastic + consolidating)
        own = [np.interp(math.log(shaft.diameter_m), np.log(_DISTANCES_M), each) for each in (elastic, consolidating)]
        between[rows, rows] = max(shaft.alone_m_kn, own[0]) + own[1]
        weights[borehole] = _under_the_plate(layers, shaft)
    with_soil = influence(heads, patches, np.array([weights[each] for each in on.tolist()]))
    compression, tension = np.array([(each.compression_kn, each.tension_kn) for each in shafts])[on].T
    return Piles(heads, (between + between.T) / 2, with_soil, compression, tension)


def mindlin(r: Array, z: Array, c: Array, poisson: Array) -> Array:
    """E times the settlement at a distance r and a depth z, under a unit load at a depth c in a half-space."""
    near, far, k = np.hypot(r, z - c), np.hypot(r, z + c), 3 - 4 * poisson
    near2, far2 = near * near, far * far
    direct = (k + (z - c) ** 2 / near2) / near
    image = 8 * (1 - poisson) ** 2 - k + (k * (z + c) ** 2 - 2 * c * z + 6 * c * z * (z + c) ** 2 / far2) / far2
    return (1 + poisson) / (8 * math.pi * (1 - poisson)) * (direct + image / far)


def _under_the_plate(layers: Layers, shaft: Shaft) -> Array:
    """The soil's weights for a pile: a layer settles it by the share of its load that it has shed above that layer."""
    depths, shares = shaft.shed
    edges = np.clip(np.append(depths, np.inf)[:, None], layers.top_m, layers.bottom_m)
    stretch, layer = np.nonzero(np.diff(edges, axis=0))
    parts = Layers(edges[stretch, layer], edges[stretch + 1, layer], layers.modulus_kpa[layer], layers.poisson[layer])
    return parts.weights(np.cumsum(shares)[stretch])


def _under_a_neighbour(layers: Layers, shaft: Shaft) -> list[Array]:
    """A pile's settlement at each of _DISTANCES_M from a like pile under a unit load: elastic, and by consolidation."""
    depths, shares = shaft.shed
    below_tip = np.geomspace(shaft.diameter_m, max(layers.bottom_m.max() - shaft.length_m, 1.0) + shaft.diameter_m, 14)
    edges = np.append(depths, shaft.length_m + below_tip)
    thickness = np.diff(np.clip(edges[:, None], layers.top_m, layers.bottom_m), axis=0) / np.diff(edges)[:, None]
    # Of two points, the deeper settles under the shallower. A layer counts for every such pair that lies above it.
    above = np.cumsum(np.append(shares, np.zeros(len(below_tip) - 1)))
    later = above - np.cumsum(shares)[:, None]
    pairs = shares[:, None] * (shares[:, None] + 2 * later) * (edges[:-1] >= depths[:, None])
    r, c, found = _DISTANCES_M[:, None, None], depths[:, None], []
    for family in (layers.poisson > 0, layers.poisson == 0):
        softness = thickness[:, family] @ (1 / layers.modulus_kpa[family])
        poisson = thickness[:, family] @ (layers.poisson / layers.modulus_kpa)[family] / np.maximum(softness, 1e-300)
        some = softness > 0
        top, bottom = (mindlin(r, z[some], c, poisson[some]) for z in (edges[:-1], edges[1:]))
        found.append(np.tensordot(top - bottom, (pairs * softness)[:, some], 2))
    return found
