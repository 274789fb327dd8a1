"""Published correlations, and the values that are assumed where there is none. Each takes and gives arrays in kPa."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from geotech.constants import ATMOSPHERE_KPA, WATER_KN_M3
from geotech.numeric import Array, Flags

CLEAN_SAND_INDEX, CLAY_LIKE_INDEX, CLAY_INDEX = 2.05, 2.6, 2.95
CONE_FACTOR = 20.0
"""cu = (qc − σv) / 20, the cautious end of the usual range, as suits a mechanical cone."""
STRENGTH_PER_BLOW_KPA = 6.0
STRENGTH_RATIO = 0.22
"""cu / σ'p, after Mesri (1975)."""
LARGEST_N = 60.0
STEEPEST_DEG = 40.0
"""No correlation gives a sand a larger φ than this."""
SAND_MODULUS_KPA = 660.0
STIFFENING, SHALLOWEST_M = 0.2, 1.0


@dataclass(frozen=True)
class Assumed:
    """What is taken for a soil when nothing better is known. `n` is that of a loose or soft deposit."""

    unit_weight: float
    n: float
    qc_per_blow: float
    friction_ratio: float
    friction_deg: float
    void_ratio: float
    compressibility: float
    cv: float


ASSUMED = {
    "clay": Assumed(17, 3, 200, 0.03, 25, 1.2, 1.0, 2),
    "silt": Assumed(17.5, 4, 300, 0.02, 27, 0.9, 0.6, 10),
    "peat": Assumed(11, 0.8, 200, 0.05, 20, 6.0, 1.5, 2),
    "fill": Assumed(17, 3, 300, 0.01, 27, 1.0, 1.0, 10),
    "sand": Assumed(18, 6, 450, 0.008, 28, 0.7, 0.0, 100),
    "gravel": Assumed(19, 10, 600, 0.005, 30, 0.6, 0.0, 100),
    "rock": Assumed(22, LARGEST_N, 450, 0.01, 35, 0.3, 0.0, 100),
}
ROCK_MODULUS_KPA = 200_000.0
ROCK_COHESION_KPA = 50.0
ROCK_N, ROCK_QC_KPA = 50.0, 15_000.0
"""Assumed: what is logged as rock, but reads less than these, is weathered and is taken as a soil."""


def assumed(soil: NDArray[np.str_], key: str) -> Array:
    values = np.zeros(len(soil))
    for name, row in ASSUMED.items():
        values[soil == name] = getattr(row, key)
    return values


def unit_weight_from_cone(qc: Array, fs: Array) -> Array:
    """Robertson and Cabal (2010)."""
    cone = np.maximum(qc, 10.0)
    percent = np.clip(100 * fs / cone, 0.1, 10)
    return np.clip(WATER_KN_M3 * (0.27 * np.log10(percent) + 0.36 * np.log10(cone / ATMOSPHERE_KPA) + 1.236), 13, 21)


def behaviour_index(qc: Array, fs: Array, total: Array, effective: Array) -> Array:
    """The more clay-like of Robertson's normalised index (2009) and his plain one (2010).

    Near the surface, normalising by a tiny stress makes a clay crust look like sand; the plain index does not.
    """
    cone, stress = np.maximum(qc, 10.0), np.maximum(effective, 1.0)
    net = np.maximum(cone - total, 1.0)
    normalised = plain = chart_index(cone / ATMOSPHERE_KPA, 100 * fs / cone)
    for _ in range(4):
        exponent = np.minimum(0.381 * normalised + 0.05 * stress / ATMOSPHERE_KPA - 0.15, 1.0)
        normalised = chart_index(net / ATMOSPHERE_KPA * (ATMOSPHERE_KPA / stress) ** exponent, 100 * fs / net)
    return np.minimum(np.maximum(plain, normalised), 4.0)


def chart_index(resistance: Array | float, friction_percent: Array | float) -> Array:
    """Ic: the distance of a reading from the centre of Robertson's chart."""
    return np.hypot(3.47 - np.log10(resistance), np.log10(np.clip(friction_percent, 0.1, 10)) + 1.22)


def index_without_sleeve(qc: Array) -> Array:
    """Assumed: with no friction to tell them apart, ground under 5 MPa is taken to be clay or silt."""
    return np.interp(qc, [1000, 2500, 5000, 15000], [3.3, 2.95, CLAY_LIKE_INDEX, 2.0])


def soil_from_index(index: Array) -> NDArray[np.str_]:
    return np.select([index > CLAY_INDEX, index > CLAY_LIKE_INDEX], ["clay", "silt"], "sand").astype("U6")


def fines_from_index(index: Array) -> Array:
    """The fines content in percent, by Boulanger and Idriss (2014), of a soil that is sandy enough to liquefy."""
    return np.maximum(80 * np.minimum(index, CLAY_LIKE_INDEX) - 137, 0.0)


def n_from_cone(qc: Array, index: Array) -> Array:
    """Robertson (2012)."""
    return qc / ATMOSPHERE_KPA / 10 ** (1.1268 - 0.2817 * index)


def friction_from_cone(qc: Array, effective: Array) -> Array:
    """Kulhawy and Mayne (1990), kept between 25° and 40°."""
    normalised = np.maximum(qc, 10.0) / np.sqrt(np.maximum(effective, 25.0) * ATMOSPHERE_KPA)
    return np.clip(17.6 + 11 * np.log10(normalised), 25, STEEPEST_DEG)


def friction_from_n(n: Array) -> Array:
    """Peck, Hanson and Thornburn (1974), as fitted by Wolff (1989)."""
    return np.minimum(27.1 + 0.3 * n - 0.00054 * n**2, STEEPEST_DEG)


def n_from_friction(friction_deg: Array) -> Array:
    counts = np.arange(0.0, 48.0)
    return np.interp(friction_deg, friction_from_n(counts), counts)


def fewest_blows(friction_deg: Array) -> Array:
    """Assumed, for stiffness. The fit above reaches zero blows at 27°, but no sand of that angle is so soft."""
    return np.interp(friction_deg, (20, 28.3), (1, 4))


def siltiness(index: Array) -> Array:
    """From 0 in clean sand to 1 where the cone reads silt. Sand takes on silt's ways by degrees, not in one step."""
    return np.interp(index, (CLEAN_SAND_INDEX, CLAY_LIKE_INDEX), (0.0, 1.0))


def blows_of_sand(qc: Array, silty: Array) -> Array:
    """N from the cone, by the assumed ratios of sand and of silt."""
    return qc / (ASSUMED["sand"].qc_per_blow + silty * (ASSUMED["silt"].qc_per_blow - ASSUMED["sand"].qc_per_blow))


def undrained_from_cone(qc: Array, total: Array) -> Array:
    return np.maximum(qc - total, qc / 4) / CONE_FACTOR


def stiffening(depth_m: Array) -> Array:
    """How much stiffer a sand is than one of the same blow count at 10 m. The count already feels the water."""
    return (np.maximum(depth_m, SHALLOWEST_M) / 10) ** STIFFENING


def modulus_of_sand(n: Array, depth_m: Array) -> Array:
    """The long-term modulus, which grows with density and with depth.

    It goes as N to the power 1.4, like the regression of Burland and Burbidge (1985) on measured buildings. The
    constants are ours: with them a base of any width settles between 1 and 2.3 times what that regression gives.
    """
    return np.clip(SAND_MODULUS_KPA * n**1.4 * stiffening(depth_m), 300.0, ROCK_MODULUS_KPA)


def reads_as_sand(qc: Array, fs: Array, total: Array, effective: Array) -> Flags:
    """By Robertson and Wride's (1998) index, with a stress exponent of both 1 and 0.5 and a correction of at most 1.7.

    `behaviour_index` calls very loose sand a silt or clay, which is cautious for settlement but not for liquefaction.
    """
    net, ratio = np.maximum(qc - total, 1.0), ATMOSPHERE_KPA / np.maximum(effective, 0.01)
    resistance = net / ATMOSPHERE_KPA * np.minimum(np.minimum(ratio, ratio**0.5), 1.7)
    return chart_index(resistance, 100 * fs / net) <= CLAY_LIKE_INDEX


def compression_from_strength(undrained: Array) -> Array:
    """Assumed: Cc / (1 + e0) of a clay falls from 0.30 when very soft to 0.08 when hard."""
    return np.interp(undrained, [12, 25, 50, 100, 200], [0.30, 0.25, 0.18, 0.12, 0.08])


def compression_index_from_voids(void_ratio: Array) -> Array:
    """Azzouz, Krizek and Corotis (1976)."""
    return np.maximum(0.40 * (void_ratio - 0.25), 0.02)


def recompression_from_strength(undrained: Array, effective: Array) -> Array:
    """The ratio that gives a constrained modulus of 8 (qc − σv), after Kulhawy and Mayne (1990), under 100 kPa."""
    return np.log(10) * (effective + 50) / (8 * CONE_FACTOR * np.maximum(undrained, 1.0))
