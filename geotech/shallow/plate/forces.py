"""A loading as forces at the nodes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geotech.numeric import Array
from geotech.shallow.plate.mesh import Mesh, Rectangles, rectangles, scatter, spread
from geotech.shallow.plate.slab import Loading


@dataclass(frozen=True, eq=False)
class Forces:
    """Loads [combination, area] that lie wholly on the plate. `couples[axis]` presses down the far end of that axis."""

    areas: Rectangles
    p_kn: Array
    couples_knm: tuple[Array, Array]

    def __add__(self, other: Forces) -> Forces:
        about_y, about_x = (np.hstack(pair) for pair in zip(self.couples_knm, other.couples_knm, strict=True))
        return Forces(self.areas + other.areas, np.hstack([self.p_kn, other.p_kn]), (about_y, about_x))

    def at_nodes(self, mesh: Mesh) -> Array:
        along_x, along_y = mesh.shares(self.areas)
        forces = scatter(self.p_kn, along_x, along_y)
        if self.couples_knm[0].any():
            forces += scatter(self.couples_knm[0], spread(mesh.x_m, *self.areas.along(0), couple=True), along_y)
        if self.couples_knm[1].any():
            forces += scatter(self.couples_knm[1], along_x, spread(mesh.y_m, *self.areas.along(1), couple=True))
        return forces


@dataclass(frozen=True, eq=False)
class Applied:
    """A loading on one mesh. The pressures have one entry for each combination."""

    forces: Forces
    columns: Rectangles
    at_nodes_kn: Array
    pressure_kpa: Array
    resting_kpa: Array
    limit_kpa: Array


def apply(loading: Loading, mesh: Mesh) -> Applied:
    """A footprint that overhangs an edge is cut back, and a couple keeps its load's line of action."""
    given = rectangles(loading.x_m, loading.y_m, loading.size_x_m, loading.size_y_m)
    areas = mesh.fit(given)
    p = np.atleast_2d(np.asarray(loading.p_kn, dtype=float))
    couples = (loading.my_knm + p * (given.x_m - areas.x_m), p * (given.y_m - areas.y_m) - loading.mx_knm)
    forces = Forces(areas, p, couples)
    pressure, resting, limit = (
        np.zeros(len(p)) + each for each in (loading.pressure_kpa, loading.resting_kpa, loading.limit_kpa)
    )
    at_nodes = forces.at_nodes(mesh) + pressure[:, None, None] * mesh.area_m2
    columns = Rectangles(*(each[: loading.columns] for each in areas.arrays))
    return Applied(forces, columns, at_nodes, pressure, resting, limit)
