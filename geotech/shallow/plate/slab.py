"""The plate itself: its outline, thickness and stiffness, and the loads on it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from geotech.geometry.polygons import XY
from geotech.numeric import Array
from geotech.records import Message, say
from geotech.shallow.plate import element
from geotech.shallow.plate.band import Factor, factorise
from geotech.shallow.plate.mesh import Mesh, build_mesh, build_patches, default_mesh_m, to_nodes


@dataclass(frozen=True, slots=True)
class Zone:
    """A rectangle of another thickness. Where zones overlap, the later one holds."""

    x0_m: float
    y0_m: float
    x1_m: float
    y1_m: float
    thickness_m: float


@dataclass(frozen=True, eq=False)
class Loading:
    """Loads on rectangles, as arrays [combination, rectangle]; moments are right-handed with z up.

    The first `columns` rectangles are columns, and the rest walls and the like; left out, all are columns.
    Each of the pressures is one number, or one for each combination. `pressure_kpa` is a uniform load.
    `resting_kpa` is contact pressure that neither settles nor bends the plate, but counts against lift-off and against
    `limit_kpa`, the most that the soil bears.
    """

    x_m: Any
    y_m: Any
    size_x_m: Any
    size_y_m: Any
    p_kn: Any
    mx_knm: Any = 0.0
    my_knm: Any = 0.0
    pressure_kpa: Any = 0.0
    resting_kpa: Any = 0.0
    limit_kpa: Any = math.inf
    columns: int | None = None


@dataclass(frozen=True, eq=False)
class Plate:
    """The outline is right-angled and parallel to the axes. What is slow to find is kept, so reuse a plate."""

    outline_m: Sequence[XY]
    thickness_m: float
    modulus_mpa: float
    poisson: float = 0.2
    zones: Sequence[Zone] = ()
    mesh_m: float | None = None

    @property
    def _corners(self) -> tuple[XY, ...]:
        return tuple((x, y) for x, y in self.outline_m)

    @cached_property
    def mesh(self) -> Mesh:
        return build_mesh(self._corners, self.mesh_m or default_mesh_m(self.outline_m))

    @cached_property
    def patches(self) -> Mesh:
        return build_patches(self._corners, self.mesh.size_m)

    @property
    def warnings(self) -> list[Message]:
        if self.mesh_m and self.mesh.size_m > self.mesh_m:
            return [say("plate.coarsened", asked=self.mesh_m, used=self.mesh.size_m)]
        return []

    @cached_property
    def bending_knm(self) -> Array:
        """Each element's rigidity."""
        return element.bending_rigidity(1, 1000 * self.modulus_mpa, self.poisson) * self._in_series(3)

    @cached_property
    def factors(self) -> Array:
        shear = element.shear_rigidity(1, 1000 * self.modulus_mpa, self.poisson) * self._in_series(1)
        return element.factors(np.diff(self.mesh.x_m)[:, None], np.diff(self.mesh.y_m), self.bending_knm, shear)

    def on_springs(self, springs_kn_m: Array) -> Factor:
        """The stiffness with a spring under each node."""
        springs = self._idle_freedoms()
        springs[:, :, 0] += springs_kn_m
        return factorise(self.factors, element.unit_matrices(self.poisson), springs)

    @cached_property
    def held(self) -> Factor:
        """The stiffness when held at one node. Under loads that balance, that hold carries nothing."""
        x, y = self.mesh.lines
        from_centre = np.hypot((x - x.mean())[:, None], y - y.mean())
        node = np.where(to_nodes(self.mesh.inside * 1.0) > 0, from_centre, np.inf).argmin()
        springs = self._idle_freedoms()
        springs.reshape(-1, 3)[node] = self.factors[3].max(), self.factors[7].max(), self.factors[7].max()
        return factorise(self.factors, element.unit_matrices(self.poisson), springs)

    @cached_property
    def flexibility(self) -> Array:
        """Of the held plate, between its patches, in m/kN."""
        return self.held.flexibility(*self.patch_shares)

    @cached_property
    def patch_shares(self) -> tuple[Array, Array]:
        return self.mesh.shares(self.patches.cells)

    def _idle_freedoms(self) -> Array:
        """Nodes outside the outline stay in the numbering, on springs of their own."""
        return np.repeat((self.mesh.area_m2 == 0)[:, :, None] * 1.0, 3, axis=2)

    def _in_series(self, power: int) -> Array:
        """A power of the thickness in each element. One that a zone partly covers takes the harmonic mean."""
        if not self.zones:
            return self.thickness_m**power * self.mesh.inside
        x, y = self.mesh.lines
        corners = np.array([(zone.x0_m, zone.x1_m, zone.y0_m, zone.y1_m) for zone in self.zones])
        fine_x = np.union1d(x, corners[:, :2].clip(x[0], x[-1]))
        fine_y = np.union1d(y, corners[:, 2:].clip(y[0], y[-1]))
        softness = np.full((len(fine_x) - 1, len(fine_y) - 1), float(self.thickness_m) ** -power)
        for zone, ends in zip(self.zones, corners, strict=True):
            in_x, in_y = slice(*np.searchsorted(fine_x, ends[:2])), slice(*np.searchsorted(fine_y, ends[2:]))
            softness[in_x, in_y] = float(zone.thickness_m) ** -power
        softness *= np.outer(np.diff(fine_x), np.diff(fine_y))
        softness = np.add.reduceat(softness, np.searchsorted(fine_x, x[:-1]), axis=0)
        return self.mesh.cell_area_m2 / np.add.reduceat(softness, np.searchsorted(fine_y, y[:-1]), axis=1)
