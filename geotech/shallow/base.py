"""A rectangular base, the loads on its underside, and the ground with soil replaced beneath it."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from functools import lru_cache
from itertools import compress
from typing import Any

import numpy as np

from geotech.ground.model import replace_soil
from geotech.ground.profile import Profile
from geotech.numeric import Array, Flags


@dataclass(frozen=True)
class Base:
    """`replaced_m` of the soil under it is dug out and replaced by compacted granular fill."""

    size_x_m: float
    size_y_m: float
    depth_m: float
    replaced_m: float = 0.0

    @property
    def width_m(self) -> float:
        return min(self.size_x_m, self.size_y_m)

    @property
    def length_m(self) -> float:
        return max(self.size_x_m, self.size_y_m)

    @property
    def area_m2(self) -> float:
        return self.size_x_m * self.size_y_m


@dataclass(frozen=True, eq=False)
class BaseLoads:
    """One entry for each service combination, at the underside.

    `vertical_kn` is the total, before the water's uplift, and acts at the eccentricities from the centre of the base.
    `increase` multiplies the allowable pressure. `quake` marks the earthquakes; left out, any increase does.
    """

    names: list[str]
    vertical_kn: Array
    eccentricity_x_m: Array
    eccentricity_y_m: Array
    horizontal_x_kn: Array
    horizontal_y_kn: Array
    increase: Array | float = 1.0
    quake: Flags | None = None

    @property
    def shaken(self) -> Flags:
        return np.broadcast_to(np.greater(self.increase, 1) if self.quake is None else self.quake, len(self.names))

    def only(self, kept: Flags) -> BaseLoads:
        """Some of the combinations."""
        keys = [each.name for each in fields(self) if each.name not in ("names", "quake")]
        arrays: dict[str, Any] = {key: np.broadcast_to(getattr(self, key), len(kept))[kept] for key in keys}
        return BaseLoads(list(compress(self.names, kept)), **arrays, quake=self.shaken[kept])

    def effective(self, uplift_kn: float) -> tuple[Array, Array, Array]:
        """What the soil carries once the water has taken its share: the load, and its eccentricities' sizes."""
        vertical = np.asarray(self.vertical_kn - uplift_kn, dtype=float)
        grows = np.abs(self.vertical_kn) / np.maximum(vertical, 1e-9)
        return vertical, np.abs(self.eccentricity_x_m) * grows, np.abs(self.eccentricity_y_m) * grows


@lru_cache(maxsize=128)
def with_replaced_soil(profile: Profile, depth_m: float, replaced_m: float) -> Profile:
    """The same ground with fill under the base. Searches ask for the same one many times."""
    return replace_soil(profile, depth_m, depth_m + replaced_m)


@lru_cache(maxsize=32)
def liquefied(profile: Profile) -> Profile:
    """The ground in an earthquake. As its pore pressure rises, sand's strength falls from its own to the residual."""
    lost, residual = profile.pore_pressure_ratio, profile.residual_ratio
    if not lost.any():
        return profile

    def weakened(strength: Array, left: Array | float) -> Array:
        return strength - lost * np.maximum(strength - left, 0.0)

    tangent = weakened(np.tan(np.radians(profile.friction_deg)), residual)
    return replace(
        profile,
        undrained_kpa=weakened(profile.undrained_kpa, residual * profile.effective_kpa),
        cohesion_kpa=weakened(profile.cohesion_kpa, 0.0),
        friction_deg=np.where(lost > 0, np.degrees(np.arctan(tangent)), profile.friction_deg),
    )
