"""The soil under a plate: springs, or a layered half-space in which each patch settles under all the others.

Steinbrenner (1934) takes a layer's compression as Boussinesq's settlement at its top less that at its bottom. At a
depth z and a distance r from a unit load, with R² = r² + z², that settlement is

    w = (1 + ν) / (2π E) · [2 (1 − ν) / R + z² / R³]
      = (1 + ν) / (π^1.5 E) · ∫ 2 (1 − ν + t² z²) exp(−t² z²) exp(−t² r²) dt,  for t from 0 to ∞.

The second form is a sum of bell curves in r. A bell curve is a product of one along x and one along y, and its mean
between two rectangles has a closed form, so all the layers and all pairs of patches take one matrix product.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np
from scipy.special import erf

from geotech.numeric import Array, Indices
from geotech.shallow.plate.mesh import Rectangles

_STEP = 0.45
_T = np.exp(np.arange(-11.0, 7.0, _STEP))
"""The values of t, in 1/m: bell curves from a millimetre to tens of kilometres wide."""


@dataclass(frozen=True, slots=True)
class Springs:
    """`lifts_off` is false only to compare with closed forms, whose springs also take tension."""

    subgrade_kn_m3: float
    lifts_off: bool = True


@dataclass(frozen=True, eq=False)
class Layers:
    """Depths are below the plate. Layers may overlap, and then their compressions add up.

    Consolidation is a layer with no Poisson's ratio and the modulus 1 / mv: it compresses by mv times the vertical
    stress.
    """

    top_m: Array
    bottom_m: Array
    modulus_kpa: Array
    poisson: Array

    def weights(self, felt: Array | float = 1.0) -> Array:
        """The height of each bell curve. `felt` is the share of each layer's compression that counts."""

        def at(depth_m: Array) -> Array:
            u = np.outer(_T, depth_m) ** 2
            return 2 * (1 - self.poisson + u) * np.exp(-u)

        softness = felt * (1 + self.poisson) / (math.pi**1.5 * self.modulus_kpa)
        return _STEP * _T * ((at(self.top_m) - at(self.bottom_m)) @ softness)


@dataclass(frozen=True, eq=False)
class HalfSpace:
    """The layers at each borehole. `nearest` gives the index of the borehole that each of some points stands on."""

    layers: Sequence[Layers]
    nearest: Callable[[Array, Array], Indices] | None = None
    lifts_off: bool = True
    _kept: dict[bytes, Array] = field(default_factory=dict, init=False, repr=False)

    def shares(self, areas: Rectangles) -> Array:
        """How much of each area stands on each borehole."""
        if self.nearest is None or len(self.layers) == 1:
            return np.ones((len(areas), 1))
        across, along = (each.ravel() for each in np.meshgrid(*2 * [np.arange(-3, 4, 2) / 8]))
        x = areas.x_m[:, None] + np.outer(areas.size_x_m, across)
        y = areas.y_m[:, None] + np.outer(areas.size_y_m, along)
        index = self.nearest(x.ravel(), y.ravel()).reshape(x.shape)
        return (index[:, :, None] == np.arange(len(self.layers))).mean(axis=1)

    def flexibility(self, patches: Rectangles) -> Array:
        """The mean settlement of each patch under a unit force on each, in m/kN. The last one found is kept."""
        key = np.array(patches.arrays).tobytes()
        if key not in self._kept:
            self._kept.clear()
            weights = self.shares(patches) @ [layers.weights() for layers in self.layers]
            self._kept[key] = influence(patches, patches, weights)
        return self._kept[key]


def influence(settling: Rectangles, loaded: Rectangles, weights: Array) -> Array:
    """The mean settlement of each settling area, which has its own row of weights, under a unit force on each other."""
    (x, to_x, from_x), (y, to_y, from_y) = (_bells(settling.along(axis), loaded.along(axis)) for axis in (0, 1))
    found = np.empty((len(settling), len(loaded)))
    for strip in range(len(x)):
        rows = np.flatnonzero(to_x == strip)
        found[rows] = ((x[strip] * weights[rows, None, :]) @ y[to_y[rows]].swapaxes(1, 2))[:, from_x, from_y]
    return found


def _bells(first: tuple[Array, Array], second: tuple[Array, Array]) -> tuple[Array, Indices, Indices]:
    """The mean of exp(−t² d²) between the distinct stretches of two sets, and which of those each stretch is."""
    (one, index_one), (two, index_two) = (
        np.unique(centres + 1j * sizes, return_inverse=True) for centres, sizes in (first, second)
    )
    return _mean_bells(tuple(one.tolist()), tuple(two.tolist())), index_one, index_two


@lru_cache(maxsize=8)
def _mean_bells(first: tuple[complex, ...], second: tuple[complex, ...]) -> Array:
    """Each stretch is its centre plus i times its size. A search asks for the same ones on many soils."""
    one, two = np.array(first), np.array(second)
    apart, a, b = (one.real[:, None] - two.real)[..., None], one.imag[:, None, None], two.imag[:, None]

    def twice_integrated(distance: Array) -> Array:
        u = _T * distance
        return (math.sqrt(math.pi) * u * erf(u) + np.expm1(-u * u)) / (2 * _T**2)

    outer = twice_integrated(apart + (a + b) / 2) + twice_integrated(apart - (a + b) / 2)
    inner = twice_integrated(apart + (a - b) / 2) + twice_integrated(apart - (a - b) / 2)
    return (outer - inner) / (a * b)
