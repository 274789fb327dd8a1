"""What a solve gives: settlement, contact pressure, moments and shear, for each load combination."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from geotech.numeric import Array
from geotech.records import SolveError, say
from geotech.shallow.plate.element import CORNERS, unit_matrices
from geotech.shallow.plate.forces import Applied, Forces
from geotech.shallow.plate.mesh import Rectangles, rectangles, spread, to_nodes
from geotech.shallow.plate.slab import Plate

BALANCE = 1e-4
"""How closely the reactions must add up to the loads, in force and in moment."""


@dataclass(frozen=True, eq=False)
class Moments:
    """In kNm/m at the nodes. Positive puts the bottom in tension, and `x` is carried by bars along x."""

    x: Array
    y: Array
    twist: Array


@dataclass(frozen=True, eq=False)
class Response:
    """Fields are arrays [combination, i, j] at the nodes. `forces` are the loads, then the piles' reactions."""

    plate: Plate
    applied: Applied
    forces: Forces
    displacements: Array
    contact_kn: Array
    contact_share: Array

    def __post_init__(self) -> None:
        mesh, loads = self.plate.mesh, self.applied.at_nodes_kn
        if not np.isfinite(self.displacements).all():
            raise SolveError(say("plate.no_convergence"))
        net = loads if not self.pile_kn.size else self.forces.at_nodes(mesh) + self._uniform_kn
        left_over = np.abs(mesh.resultants(net - self.contact_kn)).max(axis=1)
        if not (left_over <= BALANCE * np.abs(loads).sum(axis=(1, 2)) + 1e-9).all():
            raise SolveError(say("plate.no_balance"))

    @property
    def settlement_mm(self) -> Array:
        return 1000 * self.displacements[:, 0] * (self.plate.mesh.area_m2 > 0)

    def settlement_at(self, x_m: Any, y_m: Any) -> Array:
        """In mm, [combination, point]."""
        return self.plate.mesh.mean(self.settlement_mm, rectangles(x_m, y_m))

    @cached_property
    def pressure_kpa(self) -> Array:
        mesh = self.plate.mesh
        return mesh.per_area(self.contact_kn + self.applied.resting_kpa[:, None, None] * mesh.area_m2)

    def pressure_under(self, x_m: Any, y_m: Any, size_x_m: Any, size_y_m: Any) -> Array:
        """The mean contact pressure in rectangles, [combination, rectangle]."""
        return self.plate.mesh.mean(self.pressure_kpa, rectangles(x_m, y_m, size_x_m, size_y_m))

    @property
    def pile_heads(self) -> Rectangles:
        return Rectangles(*(each[len(self.applied.forces.areas) :] for each in self.forces.areas.arrays))

    @property
    def pile_kn(self) -> Array:
        """[combination, pile], positive in compression."""
        return -self.forces.p_kn[:, len(self.applied.forces.areas) :]

    @property
    def reaction_kn(self) -> Array:
        """Of soil and piles, without the resting pressure."""
        return self.contact_kn.sum(axis=(1, 2)) + self.pile_kn.sum(axis=1)

    @cached_property
    def force_shares(self) -> list[list[Array]]:
        """Along x and along y: what each grid line takes of each of `forces`, as a load and as a couple."""
        lines, areas = self.plate.mesh.lines, self.forces.areas
        return [[spread(lines[axis], *areas.along(axis), couple) for couple in (False, True)] for axis in (0, 1)]

    @cached_property
    def strip_loads_kpa(self) -> tuple[Array, Array]:
        """What bends a strip along x, and along y, besides columns and piles: pressures, and shear from its sides."""
        along_x, along_y = self.shears_kn
        sides = np.diff(along_y, axis=2, prepend=0, append=0), np.diff(along_x, axis=1, prepend=0, append=0)
        x, y = (self.plate.mesh.per_area(self._uniform_kn - self.contact_kn + each) for each in sides)
        return x, y

    @cached_property
    def moments(self) -> Moments:
        """Bending moments come from the elements' forces on their nodes, so every grid line is in exact equilibrium."""
        mesh, ends = self.plate.mesh, self._end_forces
        a, b = np.diff(mesh.x_m)[:, None], np.diff(mesh.y_m)
        x, y = np.zeros((2, *self.contact_kn.shape))
        for corner, (i, j) in enumerate(CORNERS):
            nodes = np.s_[:, i : i + len(a), j : j + len(b)]
            x[nodes] += (1 - 2 * i) * ends[:, corner, 1] * a / 2
            y[nodes] += (1 - 2 * j) * ends[:, corner, 2] * b / 2
        slope_x, slope_y = self.displacements[:, 1], self.displacements[:, 2]
        rate_x, rate_y = np.diff(slope_x, axis=2) / b, np.diff(slope_y, axis=1) / a
        warp = (rate_x[:, 1:] + rate_x[:, :-1] + rate_y[:, :, 1:] + rate_y[:, :, :-1]) / 2
        twist = -self.plate.bending_knm * (1 - self.plate.poisson) / 2 * warp
        return Moments(mesh.per_area(x), mesh.per_area(y), mesh.per_area(to_nodes(twist * mesh.cell_area_m2 / 4)))

    @cached_property
    def shears_kn(self) -> tuple[Array, Array]:
        """The shear force that passes from each node to the next along x [c, i - 1, j], and along y [c, i, j - 1]."""
        factors, moved = self.plate.factors, self.displacements
        turned = moved.swapaxes(2, 3)
        along_y = _passed(turned[:, 0], turned[:, 2], factors[4].T, factors[6].T).swapaxes(1, 2)
        return _passed(moved[:, 0], moved[:, 1], factors[3], factors[5]), along_y

    @property
    def _uniform_kn(self) -> Array:
        return self.applied.pressure_kpa[:, None, None] * self.plate.mesh.area_m2

    @property
    def _end_forces(self) -> Array:
        """[combination, corner, freedom, i, j]: each element's stiffness times its displacements."""
        factors = self.plate.factors
        cells_x, cells_y = factors.shape[1:]
        matrices = unit_matrices(self.plate.poisson).reshape(-1, 12)
        ends = np.empty((len(self.displacements), 12, cells_x * cells_y))
        for moved, found in zip(self.displacements, ends, strict=True):
            corners = np.concatenate([moved[:, i : i + cells_x, j : j + cells_y] for i, j in CORNERS])
            parts = (matrices @ corners.reshape(12, -1)).reshape(8, 12, -1)
            np.einsum("mke,me->ke", parts, factors.reshape(8, -1), out=found)
        return ends.reshape(-1, 4, 3, cells_x, cells_y)


def _passed(deflection: Array, slope: Array, of_rate: Array, of_slope: Array) -> Array:
    """The shear strain on an element's two sides varies linearly across it; each side takes its consistent share."""
    rise, mean_slope = np.diff(deflection, axis=1), (slope[:, 1:] + slope[:, :-1]) / 2
    near = of_rate * rise[:, :, :-1] - of_slope * mean_slope[:, :, :-1]
    far = of_rate * rise[:, :, 1:] - of_slope * mean_slope[:, :, 1:]
    passed = np.zeros(rise.shape)
    passed[:, :, :-1] += near / 3 + far / 6
    passed[:, :, 1:] += near / 6 + far / 3
    return passed
