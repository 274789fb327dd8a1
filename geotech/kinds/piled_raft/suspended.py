"""The raft as a slab that hangs on its piles, once the soil has sunk away from under it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from geotech.numeric import Array
from geotech.records import SolveError, say
from geotech.shallow.plate import Plate, Response
from geotech.shallow.plate.forces import Applied, Forces
from geotech.shallow.plate.mesh import gather, scatter
from geotech.shallow.plate.piles import Piles


def on_piles_alone(plate: Plate, piles: Piles, applied: Applied, pressure_kpa: Array) -> Response:
    """The plate under the columns' loads of `applied` and its own weight, by combination, with no soil under it.

    The unknowns are the piles' forces and the plate's sinking and tilts. Raises SolveError on one row of piles.
    """
    mesh = plate.mesh
    at_nodes = applied.forces.at_nodes(mesh) + pressure_kpa[:, None, None] * mesh.area_m2
    applied = replace(applied, at_nodes_kn=at_nodes, pressure_kpa=pressure_kpa, resting_kpa=0 * pressure_kpa)
    shares, motions = mesh.shares(piles.heads), mesh.rigid_motions(piles.heads.x_m, piles.heads.y_m)
    if np.linalg.matrix_rank(motions, tol=1e-4) < 3:
        raise SolveError(say("piled_raft.in_a_row"))
    unit = float(piles.between.diagonal().mean())
    flexibility = (piles.between + plate.held.flexibility(*shares)) / unit
    equations = np.block([[flexibility, -motions], [motions.T, np.zeros((3, 3))]])
    known = np.hstack([gather(plate.held.solve(at_nodes)[:, 0], *shares) / unit, mesh.resultants(at_nodes)])
    found = np.linalg.solve(equations, known.T).T
    pile_kn, body = found[:, :-3], unit * found[:, -3:]
    moved = plate.held.solve(at_nodes - scatter(pile_kn, *shares))
    moved[:, 0] += np.moveaxis(mesh.node_motions @ body.T, -1, 0)
    moved[:, 1:] += (body[:, 1:] / [np.ptp(mesh.x_m), np.ptp(mesh.y_m)])[:, :, None, None]
    forces = applied.forces + Forces(piles.heads, -pile_kn, (0 * pile_kn, 0 * pile_kn))
    return Response(plate, applied, forces, moved, 0 * at_nodes, 0 * pressure_kpa)


def joined(first: Response, second: Response) -> Response:
    """The combinations of two solves of one plate on the same piles, as one, so that the slab is designed for both."""

    def both(one: Forces, other: Forces) -> Forces:
        about_y, about_x = (np.vstack(pair) for pair in zip(one.couples_knm, other.couples_knm, strict=True))
        return Forces(one.areas, np.vstack([one.p_kn, other.p_kn]), (about_y, about_x))

    def stacked(one: object, other: object, *names: str) -> list[Array]:
        return [np.concatenate([getattr(one, name), getattr(other, name)]) for name in names]

    pressures = stacked(first.applied, second.applied, "at_nodes_kn", "pressure_kpa", "resting_kpa", "limit_kpa")
    applied = Applied(both(first.applied.forces, second.applied.forces), first.applied.columns, *pressures)
    fields = stacked(first, second, "displacements", "contact_kn", "contact_share")
    return Response(first.plate, applied, both(first.forces, second.forces), *fields)
