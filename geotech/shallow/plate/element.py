"""The four-node thick-plate element MITC4 of Bathe and Dvorkin (1985), on a rectangle.

Each node has three freedoms: the deflection w (down) and the section's slopes along x and along y. The curvature is
minus the rate of a slope, so a positive moment puts the bottom in tension. The shear strain, the rate of w less the
slope, is sampled at the middle of each side, which keeps a thin plate from locking.
"""

from __future__ import annotations

import itertools
from functools import lru_cache

import numpy as np

from geotech.numeric import Array

CORNERS = ((0, 0), (0, 1), (1, 0), (1, 1))
SHEAR_FACTOR = 5 / 6

_GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)
_RATE = np.array([-1.0, 1.0])
_W, _SLOPE_X, _SLOPE_Y = np.eye(3)


def _row(along_x: Array, along_y: Array, freedom: Array) -> Array:
    return np.einsum("i,j,k->ijk", along_x, along_y, freedom).ravel()


def _both(first: Array, second: Array) -> Array:
    return np.outer(first, second) + np.outer(second, first)


@lru_cache(maxsize=16)
def unit_matrices(poisson: float) -> Array:
    """Eight 12 × 12 matrices. An element's stiffness is their sum, each times its entry in `factors`."""
    matrices = np.zeros((8, 12, 12))
    twist, mean = (1 - poisson) / 2, np.array([0.5, 0.5])
    for s, t in itertools.product(_GAUSS, _GAUSS):
        at_s, at_t = np.array([1 - s, s]), np.array([1 - t, t])
        xx, xy = _row(_RATE, at_t, _SLOPE_X), _row(at_s, _RATE, _SLOPE_X)
        yx, yy = _row(_RATE, at_t, _SLOPE_Y), _row(at_s, _RATE, _SLOPE_Y)
        rate_x, slope_x = _row(_RATE, at_t, _W), _row(mean, at_t, _SLOPE_X)
        rate_y, slope_y = _row(at_s, _RATE, _W), _row(at_s, mean, _SLOPE_Y)
        matrices += [
            np.outer(xx, xx) + twist * np.outer(yx, yx),
            np.outer(yy, yy) + twist * np.outer(xy, xy),
            poisson * _both(xx, yy) + twist * _both(xy, yx),
            np.outer(rate_x, rate_x),
            np.outer(rate_y, rate_y),
            -_both(rate_x, slope_x),
            -_both(rate_y, slope_y),
            np.outer(slope_x, slope_x) + np.outer(slope_y, slope_y),
        ]
    return matrices / 4


def factors(a: Array, b: Array, bending: Array, shear: Array) -> Array:
    """For elements of a × b with these rigidities."""
    return np.stack(
        [bending * b / a, bending * a / b, bending, shear * b / a, shear * a / b, shear * b, shear * a, shear * a * b]
    )


def bending_rigidity(thickness_m: float, modulus_kpa: float, poisson: float) -> float:
    return modulus_kpa * thickness_m**3 / (12 * (1 - poisson**2))


def shear_rigidity(thickness_m: float, modulus_kpa: float, poisson: float) -> float:
    return SHEAR_FACTOR * thickness_m * modulus_kpa / (2 * (1 + poisson))
