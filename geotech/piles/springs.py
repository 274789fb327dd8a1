"""The p-y curves of API RP 2A for static load: Matlock's for clay, and O'Neill and Murchison's for sand."""

from __future__ import annotations

import numpy as np

from geotech.ground.profile import Profile
from geotech.numeric import Array
from geotech.piles.beam import tributary_edges
from geotech.piles.rule import cell_means
from geotech.piles.soil_type import strengths, weaker_share

SOURCE = "API RP 2A; Matlock (1970)"
_WORKING_SWAY = 0.02
"""In pile sizes."""

_CLAY_Y = np.array([0, 0.1, 0.3, 1, 3, 8])
_CLAY_P = np.array([0, 0.23, 0.33, 0.50, 0.72, 1.0])
_CLAY_SLOPE = np.append(np.diff(_CLAY_P) / np.diff(_CLAY_Y), 0.0)
_STRENGTH_KPA, _STRAIN_50 = (18, 36, 72, 144, 288), (0.02, 0.01, 0.007, 0.005, 0.004)

# Reese's moduli for loose, medium and dense sand, in kN/m³.
_FRICTION_DEG, _MODULUS_WET, _MODULUS_DRY = (29, 33, 38), (5400, 16_300, 33_900), (6800, 24_400, 61_000)


def sand_coefficients(friction_deg: Array) -> tuple[Array, Array, Array]:
    """C1, C2 and C3 of the wedge near the surface and of flow at depth."""
    phi = np.radians(friction_deg)
    alpha, beta, at_rest = phi / 2, np.pi / 4 + phi / 2, 0.4
    active, wedge = np.tan(np.pi / 4 - phi / 2) ** 2, np.tan(beta) / np.tan(beta - phi)
    sides = np.tan(phi) * np.sin(beta) / (np.cos(alpha) * np.tan(beta - phi))
    sides += np.tan(beta) * (np.tan(phi) * np.sin(beta) - np.tan(alpha))
    flow = active * (np.tan(beta) ** 8 - 1) + at_rest * np.tan(phi) * np.tan(beta) ** 4
    return wedge * np.tan(beta) * np.tan(alpha) + at_rest * sides, wedge - active, flow


def clay_resistance_kn_m(undrained_kpa: Array, stress_kpa: Array, depth_m: Array, size_m: float) -> Array:
    """The ultimate resistance of clay: a wedge near the surface, and flow round the pile below it."""
    wedge = (3 * undrained_kpa + stress_kpa) * size_m + 0.5 * undrained_kpa * depth_m
    return np.minimum(wedge, 9 * undrained_kpa * size_m)


def sand_resistance_kn_m(friction_deg: Array, stress_kpa: Array, depth_m: Array, size_m: float) -> Array:
    """The ultimate resistance of sand, with the factor A for static load."""
    c1, c2, c3 = sand_coefficients(np.clip(friction_deg, 0, 42))
    ultimate = np.minimum(c1 * depth_m + c2 * size_m, c3 * size_m) * stress_kpa
    return np.maximum(3 - 0.8 * depth_m / size_m, 0.9) * np.maximum(ultimate, 0.0)


def _at_working_sway(profile: Profile, size_m: float, head_m: float) -> tuple[Array, Array]:
    """What each slice would resist as a sand and as a clay, at a usual sway."""
    undrained, angle = strengths(profile)
    depth = np.maximum(profile.middle_m - head_m, 1e-3)
    stress = np.maximum(profile.effective_kpa - profile.effective_stress(head_m), 0.0)
    sand = np.maximum(sand_resistance_kn_m(angle, stress, depth, size_m), 1e-9)
    elastic = np.interp(angle, _FRICTION_DEG, _MODULUS_WET) * depth * _WORKING_SWAY * size_m
    clay = np.interp(_WORKING_SWAY / (2.5 * np.interp(undrained, _STRENGTH_KPA, _STRAIN_50)), _CLAY_Y, _CLAY_P)
    return sand * np.tanh(elastic / sand), clay * clay_resistance_kn_m(undrained, stress, depth, size_m)


class SoilSprings:
    """One spring at each node. The ground is taken to start at the pile's head, and liquefied ground gives nothing.

    A node that straddles clay and sand, or stands in a soil between the two, has a part of each.
    """

    def __init__(
        self, profile: Profile, size_m: float, head_m: float, depths_m: Array, multiplier: float, quake: bool
    ) -> None:
        edges = tributary_edges(depths_m)
        self.lengths_m, depth = np.diff(edges), (edges[1:] + edges[:-1]) / 2
        stress = np.maximum(profile.effective_stress(head_m + depth) - profile.effective_stress(head_m), 0.0)
        holds = ~(profile.liquefies & quake)
        undrained, angle = strengths(profile)
        sand = weaker_share(profile, *_at_working_sway(profile, size_m, head_m))

        def part(shares: Array, values: Array) -> tuple[Array, Array]:
            share = cell_means(profile, shares, head_m + edges)
            mean = cell_means(profile, shares * values, head_m + edges) / np.maximum(share, 1e-6)
            return multiplier * share * self.lengths_m, mean

        length, strength = part((1 - sand) * holds, undrained)
        self.clay_kn = length * clay_resistance_kn_m(strength, stress, depth, size_m)
        self.y50_m = 2.5 * np.interp(strength, _STRENGTH_KPA, _STRAIN_50) * size_m

        length, friction = part(sand * holds, angle)
        self.sand_kn = length * sand_resistance_kn_m(friction, stress, depth, size_m)
        wet, dry = np.interp(friction, _FRICTION_DEG, _MODULUS_WET), np.interp(friction, _FRICTION_DEG, _MODULUS_DRY)
        submerged = np.clip((head_m + edges[1:] - profile.water_table_m) / self.lengths_m, 0, 1)
        self.sand_kn_m = length * (dry + submerged * (wet - dry)) * depth * (self.sand_kn > 0)
        self._sand_rate = self.sand_kn_m / np.maximum(self.sand_kn, 1e-12)
        self._clay_kn_m = self.clay_kn / self.y50_m

    @property
    def ultimate_kn(self) -> Array:
        return self.clay_kn + self.sand_kn

    def __call__(self, deflection_m: Array) -> tuple[Array, Array]:
        moved = np.abs(deflection_m)
        clay, sand = moved / self.y50_m, np.tanh(self._sand_rate * moved)
        force = self.clay_kn * np.interp(clay, _CLAY_Y, _CLAY_P) + self.sand_kn * sand
        tangent = self._clay_kn_m * _CLAY_SLOPE[_CLAY_Y.searchsorted(clay, "right") - 1] + self.sand_kn_m * (
            1 - sand**2
        )
        # A yielded spring keeps a trace of stiffness for the solver's sake. Its force does not grow.
        return np.copysign(force, deflection_m), np.maximum(tangent, 1e-3 * force / (moved + 1e-12))
