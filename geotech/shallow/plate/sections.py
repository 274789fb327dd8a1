"""Moments and shear for design: on cuts through the plate, averaged over a stated width.

The peak under a column grows without end as a mesh is refined, but the moment on a cut of some width is held by
statics. Between two grid lines it is the straight line between their moments, plus the simply supported moment of the
loads that really stand there. So a column may stand anywhere, and may be smaller than an element.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from geotech.numeric import Array, Flags, Indices
from geotech.shallow.plate.mesh import spread
from geotech.shallow.plate.response import Response

_NEAR_M = 1e-6


@dataclass(frozen=True, eq=False)
class Cuts:
    """Means per metre, [combination, cut], each found when asked for. They are zero where a cut is off the plate.

    A cut on a grid line is taken in the cells on both sides, and the larger counts. `twice` lists those cuts.
    """

    in_cells: _InCells
    twice: Indices

    @cached_property
    def moment(self) -> Array:
        return self._larger(self.in_cells.moment())

    @cached_property
    def twist(self) -> Array:
        return self._larger(self.in_cells.twist())

    @cached_property
    def shear(self) -> Array:
        return self._larger(self.in_cells.shear())

    def _larger(self, both: Array) -> Array:
        found, again = np.hsplit(both, [both.shape[1] - len(self.twice)])
        found[:, self.twice] = np.where(np.abs(found[:, self.twice]) >= np.abs(again), found[:, self.twice], again)
        return found


@dataclass(frozen=True, eq=False)
class DesignMoments:
    """What the bars of each face and direction must carry, in kNm/m. None is negative."""

    bottom_x: Array
    bottom_y: Array
    top_x: Array
    top_y: Array


def wood_armer(x: Array, y: Array, twist: Array) -> DesignMoments:
    """Wood (1968): bars along x and y carry the twist too. Where one direction needs none, the other needs less."""

    def one_face(this: Array, other: Array) -> Array:
        size = np.abs(twist)
        return np.maximum(this + np.where(other + size < 0, twist**2 / np.maximum(-other, 1e-300), size), 0.0)

    with np.errstate(over="ignore"):
        return DesignMoments(one_face(x, y), one_face(y, x), one_face(-x, -y), one_face(-y, -x))


def cut(response: Response, axis: int, at_m: Any, centre_m: Any, width_m: Any) -> Cuts:
    """Cuts across x (axis 0) or y (1) at `at_m`. Each is centred on `centre_m`, and stops at an edge."""
    at, centre, width = (each * 1.0 for each in np.broadcast_arrays(*np.atleast_1d(at_m, centre_m, width_m)))
    lines = response.plate.mesh.lines[axis]
    before, after = (np.searchsorted(lines, at + nudge) - 1 for nudge in (-_NEAR_M, _NEAR_M))
    twice = np.flatnonzero(before != after)
    both = np.append(np.arange(len(at)), twice)
    return Cuts(_InCells(response, axis, np.append(before, after[twice]), at[both], centre[both], width[both]), twice)


def face_moments(response: Response, width_m: Any) -> DesignMoments:
    """At the worse face of each column, twist included: [combination, column]."""
    columns = response.applied.columns
    bottom, top = [], []
    for axis in (0, 1):
        (middle, size), (centre, _) = columns.along(axis), columns.along(1 - axis)
        widths = np.tile(np.broadcast_to(width_m, centre.shape), 2)
        faces = cut(response, axis, np.append(middle - size / 2, middle + size / 2), np.tile(centre, 2), widths)
        bottom.append(np.maximum(*np.hsplit(np.abs(faces.twist) + faces.moment, 2)).clip(0))
        top.append(np.maximum(*np.hsplit(np.abs(faces.twist) - faces.moment, 2)).clip(0))
    return DesignMoments(*bottom, *top)


def design_moments(response: Response, width_m: float) -> DesignMoments:
    """At every node, [combination, i, j]. Under a column the moment at its face stands in for the peak."""
    mesh, columns = response.plate.mesh, response.applied.columns
    (x, twist_x), (y, twist_y) = (_means_at_nodes(response, axis, width_m) for axis in (0, 1))
    along_x, along_y = wood_armer(x, y, twist_x), wood_armer(x, y, twist_y)
    grids = DesignMoments(along_x.bottom_x, along_y.bottom_y, along_x.top_x, along_y.top_y)
    faces = face_moments(response, width_m)
    for axis, grid, at_face in ((0, grids.bottom_x, faces.bottom_x), (1, grids.bottom_y, faces.bottom_y)):
        _cut_peaks(grid.swapaxes(1, 2) if axis else grid, response, axis, at_face, width_m)
    near = [_nearest(mesh.lines[axis], columns.along(axis)[0]) for axis in (0, 1)]
    column, i, j = np.nonzero(near[0][:, :, None] & near[1][:, None, :] & (mesh.area_m2 > 0))
    for name in vars(grids):
        _raise_to(getattr(grids, name), i, j, getattr(faces, name)[:, column])
    return grids


def _means_at_nodes(response: Response, axis: int, width_m: float) -> tuple[Array, Array]:
    """Moment and twist on a cut through every node. At a step in the outline, the narrower side counts."""
    across = response.plate.mesh.lines[1 - axis]
    band = _band(across, across, np.full(len(across), float(width_m))).T
    own = np.pad(response.plate.mesh.own_widths_m[axis], ((1, 1), (0, 0)))
    length = np.where(own > 0, own @ band, np.inf)
    means = [total @ band / np.minimum(length[:-1], length[1:]) for total in _line_totals(response, axis)]
    moment, twist = (each.swapaxes(1, 2) if axis else each for each in means)
    return moment, twist


def _line_totals(response: Response, axis: int) -> tuple[Array, Array]:
    """Moment and twist in kNm at each node, [combination, along the axis, across it]."""
    mesh, raw = response.plate.mesh, response.moments
    width = (mesh.area_m2.T if axis else mesh.area_m2) / _own(mesh.lines[axis])[:, None]
    if axis:
        return raw.y.swapaxes(1, 2) * width, raw.twist.swapaxes(1, 2) * width
    return raw.x * width, raw.twist * width


def _own(lines: Array) -> Array:
    return np.convolve(np.diff(lines), [0.5, 0.5])


def _cut_peaks(grid: Array, response: Response, axis: int, at_face: Array, width_m: float) -> None:
    along, across = response.plate.mesh.lines[axis], response.plate.mesh.lines[1 - axis]
    (middle, size), (centre, deep) = response.applied.columns.along(axis), response.applied.columns.along(1 - axis)
    within = np.abs(along - middle[:, None]) < size[:, None] / 2 - _NEAR_M
    beside = np.abs(across - centre[:, None]) < (width_m + deep[:, None]) / 2 - _NEAR_M
    column, i, j = np.nonzero(within[:, :, None] & beside[:, None, :])
    ceiling = np.full(grid.shape, -1.0)
    _raise_to(ceiling, i, j, at_face[:, column])
    np.minimum(grid, ceiling, out=grid, where=ceiling >= 0)


def _raise_to(grid: Array, i: Indices, j: Indices, values: Array) -> None:
    """A node that is listed twice takes the larger value."""
    np.maximum.at(np.moveaxis(grid, 0, -1), (i, j), values.T)


def _nearest(lines: Array, at: Array) -> Flags:
    distance = np.abs(lines - at[:, None])
    return distance <= distance.min(axis=1, keepdims=True) + _NEAR_M


def _band(lines: Array, centre: Array, width: Array) -> Array:
    """How much of each line's own width lies within each band."""
    return spread(lines, centre, width) * width[:, None] / _own(lines)


class _InCells:
    """Cuts, each taken in a given row of cells. Fields are turned to [combination, along the axis, across it]."""

    def __init__(self, response: Response, axis: int, cell: Indices, at: Array, centre: Array, width: Array) -> None:
        mesh = response.plate.mesh
        along, across = mesh.lines[axis], mesh.lines[1 - axis]
        self.response, self.axis, self.cell = response, axis, cell.clip(0, len(along) - 2)
        self.start, self.length = along[self.cell], np.diff(along)[self.cell]
        self.onward = (at - self.start) / self.length
        own_width = mesh.own_widths_m[axis][self.cell]
        self.band = _band(across, centre, width) * (own_width > 0)
        self.band_m = self.band * own_width
        inside = (mesh.inside.T if axis else mesh.inside)[self.cell]
        reaches = (across[:-1] < centre[:, None] + _NEAR_M) & (across[1:] > centre[:, None] - _NEAR_M)
        self.width_m = np.where((cell == self.cell) & (reaches & inside).any(axis=1), self.band_m.sum(axis=1), np.inf)

    def moment(self) -> Array:
        between = self._between_lines(_line_totals(self.response, self.axis)[0], self.band)
        from_pressure = self._pressure_kn_m() * self.onward * (1 - self.onward) * self.length**2 / 2
        return (between + from_pressure + self._from_forces(0)) / self.width_m

    def twist(self) -> Array:
        return self._between_lines(_line_totals(self.response, self.axis)[1], self.band) / self.width_m

    def shear(self) -> Array:
        passed = self._on_lines(self._turned(self.response.shears_kn[self.axis]), self.cell, self.band)
        from_pressure = self._pressure_kn_m() * (0.5 - self.onward) * self.length
        return (passed + from_pressure + self._from_forces(1)) / self.width_m

    def _pressure_kn_m(self) -> Array:
        return self._between_lines(self._turned(self.response.strip_loads_kpa[self.axis]), self.band_m)

    def _turned(self, field: Array) -> Array:
        return field.swapaxes(1, 2) if self.axis else field

    def _on_lines(self, field: Array, lines: Indices, weights: Array) -> Array:
        return (field.swapaxes(0, 1)[lines] @ weights[:, :, None])[:, :, 0].T

    def _between_lines(self, field: Array, weights: Array) -> Array:
        first, second = (self._on_lines(field, self.cell + step, weights) for step in (0, 1))
        return (1 - self.onward) * first + self.onward * second

    def _from_forces(self, effect: int) -> Array:
        """The simply supported moment (0) or shear (1) of the columns and piles that stand in each cut's cells."""
        forces, axis = self.response.forces, self.axis
        middle, size = forces.areas.along(axis)
        plain, by_couple = self.response.force_shares[1 - axis]
        in_cell = np.abs(middle - (self.start + self.length / 2)[:, None]) < (size + self.length[:, None]) / 2
        k, area = np.nonzero(in_cell & (self.band @ plain.T > 0))
        weights = np.zeros(in_cell.shape)
        found = np.zeros((len(forces.p_kn), len(self.cell)))
        for loads, shares, couple_along in (
            (forces.p_kn, plain, False),
            (forces.couples_knm[axis], plain, True),
            (forces.couples_knm[1 - axis], by_couple, False),
        ):
            if loads.any():
                span = self.start[k] - middle[area], self.length[k], self.onward[k]
                taken = (self.band[k] * shares[area]).sum(axis=1)
                weights[k, area] = taken * _simply_supported(*span, size[area], couple_along)[effect]
                found += loads @ weights.T
        return found


def _simply_supported(start: Array, span: Array, onward: Array, size: Array, couple: bool) -> tuple[Array, Array]:
    """Moment and shear at `onward` of a span, from a unit load or couple on a stretch. `start` is from its middle."""

    def load_and_moment(low: Array, high: Array) -> tuple[Array, Array]:
        low, high = low.clip(-size / 2, size / 2), high.clip(-size / 2, size / 2)
        if couple:
            return 6 * (high**2 - low**2) / size**3, 4 * (high**3 - low**3) / size**3
        return (high - low) / size, (high**2 - low**2) / (2 * size)

    at, end = start + onward * span, start + span
    (left, left_moment), (right, right_moment) = load_and_moment(start, at), load_and_moment(at, end)
    about_start, about_end = left_moment - start * left, end * right - right_moment
    return about_start * (1 - onward) + about_end * onward, (about_end - about_start) / span
