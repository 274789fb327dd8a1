"""A rectangular grid over a right-angled outline, and how a load on a rectangle is shared among its nodes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from geotech.geometry.polygons import XY, area, contains
from geotech.numeric import Array, Flags
from geotech.records import SolveError, say
from geotech.records.figures import Contours

MOST_NODES = 25_000
MOST_PATCHES = 1_800
SAME_LINE_M = 2e-3
"""Corners closer than this share a grid line."""

EDGE_SPLITS = (0.08, 0.36)
"""Where the last patch before an edge is split, as shares of its width. The contact pressure climbs steeply there."""

ELEMENT_SPLITS = (0.25,)
"""The same for elements: the twist in a thick plate dies away within a thickness of a free edge."""


_GROWTH = 1.05
_FEW_STRETCHES = 40


@dataclass(frozen=True)
class Rectangles:
    """Loaded areas, by their centres and sizes."""

    x_m: Array
    y_m: Array
    size_x_m: Array
    size_y_m: Array

    def __len__(self) -> int:
        return len(self.x_m)

    def __add__(self, other: Rectangles) -> Rectangles:
        return Rectangles(*(np.append(mine, its) for mine, its in zip(self.arrays, other.arrays, strict=True)))

    @property
    def arrays(self) -> tuple[Array, Array, Array, Array]:
        return self.x_m, self.y_m, self.size_x_m, self.size_y_m

    @property
    def area_m2(self) -> Array:
        return self.size_x_m * self.size_y_m

    def along(self, axis: int) -> tuple[Array, Array]:
        """Centres and sizes along x (0) or y (1)."""
        return self.arrays[axis], self.arrays[axis + 2]


def rectangles(x_m: Any, y_m: Any, size_x_m: Any = 0.0, size_y_m: Any = 0.0) -> Rectangles:
    """A point becomes a very small rectangle."""
    x, y, size_x, size_y = np.broadcast_arrays(*np.atleast_1d(x_m, y_m, size_x_m, size_y_m))
    return Rectangles(x.astype(float), y.astype(float), np.maximum(size_x, 1e-4), np.maximum(size_y, 1e-4))


@dataclass(frozen=True, eq=False)
class Mesh:
    """`x_m` and `y_m` are the grid lines, and `inside[i, j]` marks the cells that the outline covers."""

    x_m: Array
    y_m: Array
    inside: Flags
    size_m: float

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.x_m), len(self.y_m)

    @property
    def lines(self) -> tuple[Array, Array]:
        return self.x_m, self.y_m

    @cached_property
    def cell_area_m2(self) -> Array:
        return np.outer(np.diff(self.x_m), np.diff(self.y_m)) * self.inside

    @cached_property
    def area_m2(self) -> Array:
        """What each node stands for. It is zero outside the outline."""
        return to_nodes(self.cell_area_m2 / 4)

    @cached_property
    def cells(self) -> Rectangles:
        i, j = np.nonzero(self.inside)
        return Rectangles(middles(self.x_m)[i], middles(self.y_m)[j], np.diff(self.x_m)[i], np.diff(self.y_m)[j])

    @cached_property
    def own_widths_m(self) -> list[Array]:
        """For cuts across x, and across y: in each row of cells, the width of plate that each node stands for."""
        covered = self.inside * np.diff(self.y_m), self.inside.T * np.diff(self.x_m)
        return [(np.pad(each, ((0, 0), (1, 0))) + np.pad(each, ((0, 0), (0, 1)))) / 2 for each in covered]

    @cached_property
    def node_motions(self) -> Array:
        return self.rigid_motions(*np.meshgrid(*self.lines, indexing="ij"))

    def rigid_motions(self, x_m: Array, y_m: Array) -> Array:
        """How points move [..., 3] when the plate sinks by one, or tilts by one over its size."""
        x, y = ((at - lines.mean()) / (lines[-1] - lines[0]) for at, lines in zip((x_m, y_m), self.lines, strict=True))
        return np.stack([np.ones_like(x), x, y], axis=-1)

    def resultants(self, at_nodes_kn: Array) -> Array:
        """The total force and its moments [combination, 3], each as the work done in one of `rigid_motions`."""
        return np.tensordot(at_nodes_kn, self.node_motions, 2)

    def per_area(self, at_nodes: Array) -> Array:
        return at_nodes / np.where(self.area_m2 > 0, self.area_m2, np.inf)

    def shares(self, areas: Rectangles) -> tuple[Array, Array]:
        """Node (i, j) takes `x[k, i] * y[k, j]` of a uniform load on area k."""
        return spread(self.x_m, *areas.along(0)), spread(self.y_m, *areas.along(1))

    def mean(self, at_nodes: Array, areas: Rectangles) -> Array:
        """The mean of a field over each area, or over the part of it that is on the plate."""
        on_plate = self.area_m2 > 0
        shares = self.shares(areas)
        return gather(at_nodes * on_plate, *shares) / np.maximum(gather(on_plate * 1.0, *shares), 1e-300)

    def fit(self, areas: Rectangles) -> Rectangles:
        """Each area, cut back to the largest rectangle of it that is on the plate."""
        wide, deep = (overlaps(self.lines[axis], *areas.along(axis)) for axis in (0, 1))
        covered = gather(self.inside * 1.0, wide, deep)
        x, y, size_x, size_y = (each.copy() for each in areas.arrays)
        for k in np.flatnonzero(covered < areas.area_m2 * (1 - 1e-5)):
            if covered[k] <= 0:
                raise SolveError(say("plate.load_outside", x=x[k], y=y[k]))
            i, j = self._largest_block(wide[k], deep[k])
            left, bottom = max(self.x_m[i.start], x[k] - size_x[k] / 2), max(self.y_m[j.start], y[k] - size_y[k] / 2)
            size_x[k], size_y[k] = wide[k, i].sum(), deep[k, j].sum()
            x[k], y[k] = left + size_x[k] / 2, bottom + size_y[k] / 2
        return Rectangles(x, y, size_x, size_y)

    def _largest_block(self, wide: Array, deep: Array) -> tuple[slice, slice]:
        def runs(lengths: Array, changes: Any) -> list[slice]:
            first, last = np.flatnonzero(lengths)[[0, -1]]
            cuts = [first, *(k + 1 for k in np.flatnonzero(changes) if first <= k < last), last + 1]
            return [slice(start, stop) for start in cuts for stop in cuts if start < stop]

        along_x = runs(wide, np.diff(self.inside[:, deep > 0], axis=0).any(axis=1))
        along_y = runs(deep, np.diff(self.inside[wide > 0], axis=1).any(axis=0))
        whole = [(i, j) for i in along_x for j in along_y if self.inside[i, j].all()]
        return max(whole, key=lambda block: wide[block[0]].sum() * deep[block[1]].sum())


def default_mesh_m(outline_m: Sequence[XY]) -> float:
    """Fine enough for design moments: about 1,500 elements, of 0.5 to 1.2 m, and larger only on the widest rafts."""
    plan, spans = area(outline_m), np.ptp(np.array(outline_m), axis=0)
    size = min(max(math.sqrt(plan / 1_500), 0.5), 1.2, spans.min() / 8)
    return round(max(size, math.sqrt(spans.prod() / 10_000)), 3)


@lru_cache(maxsize=16)
def build_mesh(outline_m: tuple[XY, ...], size_m: float) -> Mesh:
    """Cells of at most the size asked, or the finest that keep within MOST_NODES."""
    corners = _corner_lines(outline_m)
    if len(corners[0]) * len(corners[1]) > MOST_NODES:
        raise SolveError(say("plate.too_many_corners"))
    while True:
        if math.prod(_counts(each, size_m).sum() + 1.0 for each in corners) <= MOST_NODES:
            lines = [_divide(each, size_m, ELEMENT_SPLITS) for each in corners]
            if len(lines[0]) * len(lines[1]) <= MOST_NODES:
                return _mesh(outline_m, lines, size_m)
        size_m *= _GROWTH


@lru_cache(maxsize=16)
def build_patches(outline_m: tuple[XY, ...], mesh_m: float) -> Mesh:
    """The cells of even contact pressure: one or two elements wide, narrower at edges, and at most MOST_PATCHES."""
    corners = _corner_lines(outline_m)
    size = min(max(math.sqrt(area(outline_m) / 200), mesh_m), 2 * mesh_m)
    if len(blocks(outline_m)) > MOST_PATCHES:
        raise SolveError(say("plate.too_many_corners"))
    while True:
        patches = _mesh(outline_m, [_divide(each, size, EDGE_SPLITS) for each in corners], size)
        if patches.inside.sum() <= MOST_PATCHES:
            return patches
        size *= _GROWTH


@lru_cache(maxsize=64)
def blocks(outline_m: tuple[XY, ...]) -> Rectangles:
    """The outline cut into rectangles along the lines through its corners."""
    return _mesh(outline_m, _corner_lines(outline_m), math.inf).cells


def contours(mesh: Mesh, values: Array, unit: str, origin_m: XY = (0.0, 0.0), rotation_deg: float = 0.0) -> Contours:
    """A field at the nodes, for a drawing."""
    rows = np.where(mesh.area_m2 > 0, np.round(values, 2).astype(object), np.array(None)).T.tolist()
    return Contours(mesh.x_m.round(4).tolist(), mesh.y_m.round(4).tolist(), rows, unit, origin_m, rotation_deg)


def middles(lines: Array) -> Array:
    return (lines[1:] + lines[:-1]) / 2


def to_nodes(in_cells: Array) -> Array:
    """The sum over the four cells round each node."""
    sums = np.zeros((*in_cells.shape[:-2], in_cells.shape[-2] + 1, in_cells.shape[-1] + 1))
    for i in (slice(None, -1), slice(1, None)):
        for j in (slice(None, -1), slice(1, None)):
            sums[..., i, j] += in_cells
    return sums


def overlaps(lines: Array, centres: Array, sizes: Array) -> Array:
    """How much of each stretch lies between each pair of lines."""
    return np.diff(np.clip(lines - centres[:, None], -sizes[:, None] / 2, sizes[:, None] / 2), axis=1)


def spread(lines: Array, centres: Array, sizes: Array, couple: bool = False) -> Array:
    """What each line takes of a unit load spread evenly along each stretch, or of a unit couple spread linearly."""
    if len(centres) > _FEW_STRETCHES:
        # On a grid, many areas share one stretch.
        distinct, index = np.unique(centres + 1j * sizes, return_inverse=True)
        return _spread(lines, distinct.real, distinct.imag, couple)[index]
    return _spread(lines, centres, sizes, couple)


def _spread(lines: Array, centres: Array, sizes: Array, couple: bool) -> Array:
    """Each cell's part of the load goes to its two lines by the lever rule."""
    size, relative = sizes[:, None], lines - centres[:, None]
    ends = np.minimum(np.maximum(relative, -size / 2), size / 2)
    length, middle = ends[:, 1:] - ends[:, :-1], (ends[:, 1:] + ends[:, :-1]) / 2
    load = 12 * length * middle / size**3 if couple else length / size
    moment = load * (middle - relative[:, :-1]) + ((length / size) ** 3 if couple else 0.0)
    onward = moment / (lines[1:] - lines[:-1])
    shares = np.zeros(relative.shape)
    shares[:, :-1] = load - onward
    shares[:, 1:] += onward
    return shares


def scatter(loads: Array, along_x: Array, along_y: Array) -> Array:
    """Loads [combination, area] as forces at the nodes [combination, i, j]."""
    rows = np.ascontiguousarray(along_x.T)
    return np.array([(rows * each) @ along_y for each in loads])


def gather(fields: Array, along_x: Array, along_y: Array) -> Array:
    """The weighted sum of a field [..., i, j] for each area."""
    return np.einsum("...kj,kj->...k", along_x @ fields, along_y)


def _corner_lines(outline_m: Sequence[XY]) -> list[Array]:
    corners = np.array(outline_m, dtype=float)
    if np.abs(corners - np.roll(corners, 1, axis=0)).min(axis=1).max() > SAME_LINE_M:
        raise SolveError(say("plate.not_right_angled"))
    lines = []
    for values in np.sort(corners, axis=0).T:
        groups = np.split(values, np.flatnonzero(np.diff(values) > SAME_LINE_M) + 1)
        lines.append(np.array([values[0], *(each.mean() for each in groups[1:-1]), values[-1]]))
    if min(np.ptp(each) for each in lines) <= SAME_LINE_M:
        raise SolveError(say("plate.not_right_angled"))
    return lines


def _counts(corners: Array, size_m: float) -> Array:
    return np.maximum(np.ceil(np.diff(corners) / size_m - 1e-5), 1)


def _divide(corners: Array, size_m: float, splits: Sequence[float]) -> Array:
    """Lines through every corner and evenly between. `splits` adds lines beside each corner, where there is room."""
    lines = [corners]
    for start, end, count in zip(corners[:-1], corners[1:], _counts(corners, size_m), strict=True):
        step = (end - start) / count
        beside = step * np.array(splits if count > 1 else ())
        lines += [start + step * np.arange(1, count), start + beside, end - beside]
    return np.sort(np.concatenate(lines))


def _mesh(outline_m: Sequence[XY], lines: Sequence[Array], size_m: float) -> Mesh:
    x, y = np.meshgrid(middles(lines[0]), middles(lines[1]), indexing="ij")
    inside = contains(outline_m, np.column_stack([x.ravel(), y.ravel()])).reshape(x.shape)
    return Mesh(lines[0], lines[1], inside, size_m)
