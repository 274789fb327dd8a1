"""A plate at rest on its soil: one factorisation, then any number of load combinations."""

from __future__ import annotations

from functools import partial
from typing import Protocol

import numpy as np
from scipy.linalg import LinAlgError, lapack

from geotech.numeric import Array
from geotech.records import SolveError, say
from geotech.shallow.plate.contact import State, settle
from geotech.shallow.plate.forces import Applied, Forces, apply
from geotech.shallow.plate.mesh import gather, scatter
from geotech.shallow.plate.piles import Piles
from geotech.shallow.plate.response import Response
from geotech.shallow.plate.slab import Loading, Plate
from geotech.shallow.plate.soil import HalfSpace, Springs

MATCH = 1e-4
"""How closely plate and ground must settle alike, as a share of the largest movement."""
MOST_REFINEMENTS = 8

_GIVE = 1e-10
"""A contact at its limit keeps this share of its stiffness, so that a trial with too few contacts can still be solved.
"""


class Bed(Protocol):
    def solve(self, loading: Loading) -> Response: ...


def rest_on(plate: Plate, soil: Springs | HalfSpace) -> Bed:
    return SpringBed(plate, soil) if isinstance(soil, Springs) else HalfSpaceBed(plate, soil)


class SpringBed:
    """A spring under each node. Only a combination that lifts off or reaches the limit is factorised again."""

    def __init__(self, plate: Plate, soil: Springs) -> None:
        self.plate, self.soil = plate, soil
        self.on_plate = plate.mesh.area_m2 > 0
        self.springs = soil.subgrade_kn_m3 * plate.mesh.area_m2
        self.factor = plate.on_springs(self.springs)

    def solve(self, loading: Loading) -> Response:
        mesh, on_plate = self.plate.mesh, self.on_plate
        applied = apply(loading, mesh)
        moved = self.factor.solve(applied.at_nodes_kn)
        contact = moved[:, 0] * self.springs
        area = mesh.area_m2[on_plate]
        least, most = _limits(applied, area, self.soil.lifts_off)
        for k in _beyond(contact[:, on_plate], least, most):
            load, motions = mesh.resultants(applied.at_nodes_kn[k]), mesh.node_motions[on_plate]
            trial = partial(self._trial, applied.at_nodes_kn[k], moved[k], least[k], most[k])
            contact[k][on_plate] = settle(trial, contact[k][on_plate], least[k], most[k], load, motions)
        touching = contact[:, on_plate] > least + 1e-4 * area
        return Response(self.plate, applied, applied.forces, moved, contact, touching @ area / area.sum())

    def _trial(self, loads: Array, moved: Array, least: Array, most: Array, state: State) -> tuple[Array, Array]:
        """The displacements are left in `moved`."""
        springs, held = self.springs.copy(), np.zeros(loads.shape)
        springs[self.on_plate] *= np.where(state == 0, 1, 100 * _GIVE)
        held[self.on_plate] = np.where(state == 0, 0, np.where(state > 0, most, least))
        moved[:] = self.plate.on_springs(springs).solve((loads - held)[None])[0]
        return (held + springs * moved[0])[self.on_plate], (self.springs * moved[0] - held)[self.on_plate]


class HalfSpaceBed:
    """The unknowns are the force on each patch and pile, and the plate's sinking and tilts as a rigid body.

    Plate and ground must settle alike at each contact, and the forces must balance the load. Those equations are
    inverted once. Contacts at their limits then add a small system of their own.
    """

    def __init__(self, plate: Plate, soil: HalfSpace, piles: Piles | None = None) -> None:
        self.plate, self.soil, self.piles = plate, soil, piles
        self.patches = plate.patches.cells
        contacts = self.patches + piles.heads if piles else self.patches
        self.shares = plate.mesh.shares(contacts) if piles else plate.patch_shares
        self.motions = plate.mesh.rigid_motions(contacts.x_m, contacts.y_m)
        self.ground = soil.flexibility(self.patches)
        if piles:
            self.ground = np.block([[self.ground, piles.with_soil.T], [piles.with_soil, piles.between]])
        bending = plate.held.flexibility(*self.shares) if piles else plate.flexibility
        self.unit = float(self.ground.diagonal().mean())
        equations = np.zeros((len(contacts) + 3,) * 2)
        np.add(self.ground, bending, out=equations[:-3, :-3])
        equations /= self.unit
        equations[:-3, -3:], equations[-3:, :-3] = -self.motions, self.motions.T
        self.inverse = _invert(equations)

    def solve(self, loading: Loading, share_of_capacity: float = 1.0) -> Response:
        """Piles carry at most this share of their capacity.

        A very limp plate loses digits, so the mismatch that is left is measured, and solved for again if need be."""
        mesh, count = self.plate.mesh, len(self.patches)
        applied = apply(loading, mesh)
        loads = mesh.resultants(applied.at_nodes_kn)
        least, most = _limits(applied, self.patches.area_m2, self.soil.lifts_off)
        if self.piles:
            least = np.hstack([least, np.tile(-self.piles.tension_kn, (len(least), 1))])
            most = np.hstack([most, np.tile(share_of_capacity * self.piles.compression_kn, (len(most), 1))])
        found, slip = np.zeros((2, len(loads), len(self.inverse)))
        past_soil = gather(self.plate.held.solve(applied.at_nodes_kn)[:, 0], *self.shares) / self.unit
        for _ in range(MOST_REFINEMENTS):
            found += np.hstack([past_soil, loads - found[:, :-3] @ self.motions]) @ self.inverse.T
            slip[:] = 0
            for k in _beyond(found[:, :-3], least, most):
                elastic = found[k].copy()
                trial = partial(self._trial, elastic, found[k], slip[k], least[k], most[k])
                settle(trial, elastic[:-3], least[k], most[k], loads[k], self.motions)
            moved, past_soil = self._deflect(applied, found)
            mismatch = self.unit * np.abs(past_soil - slip[:, :-3]).max(axis=1)
            if (mismatch <= MATCH * np.abs(moved[:, 0]).max(axis=(1, 2)) + 1e-12).all():
                break
        else:
            raise SolveError(say("plate.no_convergence"))
        contact = scatter(found[:, :count], self.shares[0][:count], self.shares[1][:count])
        forces, area = applied.forces, self.patches.area_m2
        if self.piles:
            reactions = -found[:, count:-3]
            forces += Forces(self.piles.heads, reactions, (0 * reactions, 0 * reactions))
        touching = found[:, :count] > least[:, :count] + 1e-4 * area
        return Response(self.plate, applied, forces, moved, contact, touching @ area / area.sum())

    def _deflect(self, applied: Applied, found: Array) -> tuple[Array, Array]:
        """The displacements under the loads and these unknowns, and how far each contact sinks past the soil."""
        mesh, force, body = self.plate.mesh, found[:, :-3], self.unit * found[:, -3:]
        moved = self.plate.held.solve(applied.at_nodes_kn - scatter(force, *self.shares))
        moved[:, 0] += np.moveaxis(mesh.node_motions @ body.T, -1, 0)
        moved[:, 1:] += (body[:, 1:] / [np.ptp(mesh.x_m), np.ptp(mesh.y_m)])[:, :, None, None]
        return moved, (gather(moved[:, 0], *self.shares) - force @ self.ground.T) / self.unit

    def _trial(
        self, elastic: Array, found: Array, slip: Array, least: Array, most: Array, state: State
    ) -> tuple[Array, Array]:
        """The unknowns are left in `found`, and the slips in `slip`."""
        held = np.flatnonzero(state)
        stiffness = self.inverse[np.ix_(held, held)]
        stiffness[np.diag_indices(len(held))] *= 1 + _GIVE
        slip[:] = 0
        try:
            slip[held] = np.linalg.solve(stiffness, elastic[held] - np.where(state > 0, most, least)[held])
        except LinAlgError:
            raise SolveError(say("plate.no_balance")) from None
        found[:] = elastic - self.inverse[:, held] @ slip[held]
        return found[:-3], slip[:-3]


def _invert(matrix: Array) -> Array:
    factors, pivots, fault = lapack.dgetrf(matrix.T, overwrite_a=1)
    if fault:
        raise SolveError(say("plate.no_balance"))
    return lapack.dgetri(factors, pivots, lwork=64 * len(matrix), overwrite_lu=1)[0].T


def _limits(applied: Applied, area_m2: Array, lifts_off: bool) -> tuple[Array, Array]:
    """The least and the most force [combination, contact], over what rests there already."""
    least = -applied.resting_kpa if lifts_off else np.full(len(applied.resting_kpa), -np.inf)
    return np.outer(least, area_m2), np.outer(applied.limit_kpa - applied.resting_kpa, area_m2)


def _beyond(force: Array, least: Array, most: Array) -> list[int]:
    """The combinations in which some contact is past a limit."""
    return np.flatnonzero(((force < least) | (force > most)).any(axis=1)).tolist()
