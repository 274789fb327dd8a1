"""The plate's stiffness in band storage, and its Cholesky factor."""

from __future__ import annotations

import itertools
from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import as_strided
from scipy.linalg import blas, lapack

from geotech.numeric import Array
from geotech.records import SolveError, say
from geotech.shallow.plate.element import CORNERS

_FEW_LOADS = 4
_BLOCKS_AT_ONCE = 5


@dataclass(frozen=True)
class Numbering:
    """Nodes are numbered across the shorter side, which keeps the band narrow."""

    shape: tuple[int, int]

    @property
    def turned(self) -> bool:
        return self.shape[1] > self.shape[0]

    @property
    def width(self) -> int:
        """How far the band reaches below the diagonal."""
        return 3 * min(self.shape) + 5

    @property
    def count(self) -> int:
        return 3 * self.shape[0] * self.shape[1]

    def by_node(self, rows: Array) -> Array:
        """A view [i, j, freedom, ...] of an array with a row for each freedom."""
        nodes = rows.reshape(max(self.shape), min(self.shape), 3, *rows.shape[1:])
        return nodes.swapaxes(0, 1) if self.turned else nodes

    def step(self, i: int, j: int) -> int:
        return 3 * (j * self.shape[0] + i if self.turned else i * self.shape[1] + j)


@dataclass(frozen=True, eq=False)
class Factor:
    """`band[k, d]` is entry (k + d, k) of the lower Cholesky factor."""

    numbering: Numbering
    band: Array

    def solve(self, forces: Array) -> Array:
        """Displacements [combination, freedom, i, j] under vertical forces [combination, i, j]."""
        loads = np.zeros((self.numbering.count, len(forces)))
        self.numbering.by_node(loads)[:, :, 0] = np.moveaxis(forces, 0, -1)
        if len(forces) <= _FEW_LOADS:
            moved = np.ascontiguousarray(lapack.dpbtrs(self.band.T, loads, lower=1)[0])
        else:
            moved = self._solve_in_blocks(loads)
        return np.ascontiguousarray(self.numbering.by_node(moved).transpose(3, 2, 0, 1))

    def flexibility(self, along_x: Array, along_y: Array) -> Array:
        """The mean deflection of each area under a unit load on each, given their shares of the grid lines.

        With K = L Lᵀ and loads B, it is Yᵀ Y where L Y = B. One sweep along the plate finds Y a block at a time, and an
        area joins in only when the sweep reaches it.
        """
        long, short = (along_y, along_x) if self.numbering.turned else (along_x, along_y)
        reached = (long != 0).argmax(axis=1)
        order = np.argsort(reached, kind="stable")
        long, short, reached = long[order].T, short[order].T, reached[order]
        total = np.zeros((len(order), len(order)))
        last: Array = np.zeros((0, 0))
        blocks = self._blocks()
        for first in range(0, len(blocks), _BLOCKS_AT_ONCE):
            batch = blocks[first : first + _BLOCKS_AT_ONCE]
            begin, end = batch[0][0], batch[-1][1]
            line, across = np.divmod(np.arange(-(-begin // 3), -(-end // 3)), len(short))
            count = np.searchsorted(reached, (end - 1) // 3 // len(short), side="right")
            if not count:
                continue
            found = np.zeros((count, end - begin), order="F")
            found[:, -begin % 3 :: 3] = (long[line, :count] * short[across, :count]).T
            for start, stop in batch:
                block = found[:, start - begin : stop - begin]
                block[:] = last = self._forward(start, block, last)
            total[:count, :count] += found @ found.T
        back = np.argsort(order)
        return total[np.ix_(back, back)]

    def _solve_in_blocks(self, loads: Array) -> Array:
        last: Array = np.zeros((0, 0))
        for start, stop in self._blocks():
            last = self._forward(start, loads[start:stop].T, last)
            loads[start:stop] = last.T
        for start, stop in reversed(self._blocks()):
            left = loads[start:stop].T
            if stop < len(loads):
                left = left - self._times_below(last, stop, last.shape[1], transposed=False)
            last = blas.dtrsm(1.0, self._block(start, start, stop - start, stop - start), left, side=1, lower=1)
            loads[start:stop] = last.T
        return loads

    def _forward(self, start: int, loads: Array, last: Array) -> Array:
        """One block of forward substitution. Each row is a load case."""
        size = loads.shape[1]
        if len(last):
            loads[: len(last)] -= self._times_below(last, start, size, transposed=True)
        return blas.dtrsm(1.0, self._block(start, start, size, size), loads, side=1, lower=1, trans_a=1)

    def _blocks(self) -> list[tuple[int, int]]:
        count = self.numbering.count
        return list(itertools.pairwise([*range(0, count, self.numbering.width), count]))

    def _times_below(self, rows: Array, start: int, size: int, transposed: bool) -> Array:
        """The block to the left of a diagonal one is upper triangular, and square unless it is the last."""
        width = self.numbering.width
        below = self._block(start, start - width, size, width)
        if size == width:
            return blas.dtrmm(1.0, below, rows, side=1, trans_a=transposed)
        return rows @ (np.triu(below).T if transposed else np.triu(below))

    def _block(self, row: int, column: int, rows: int, columns: int) -> Array:
        """A view of part of the factor. Only its entries within the band mean anything."""
        width, flat = self.numbering.width, self.band.ravel()
        return as_strided(flat[column * width + row :], (rows, columns), (flat.itemsize, flat.itemsize * width))


def factorise(factors: Array, matrices: Array, springs: Array) -> Factor:
    """Sum the elements straight into the band, add `springs` [i, j, freedom] on its diagonal, and factorise it."""
    cells_x, cells_y = factors.shape[1:]
    numbering = Numbering((cells_x + 1, cells_y + 1))
    entries = np.tensordot(matrices, factors, (0, 0))
    diagonals: dict[tuple[int, int], Array] = {(freedom, 0): springs[:, :, freedom].copy() for freedom in range(3)}
    freedoms = [(i, j, freedom) for i, j in CORNERS for freedom in range(3)]
    for (column, (i, j, freedom)), (row, (k, m, other)) in itertools.product(enumerate(freedoms), repeat=2):
        below = numbering.step(k - i, m - j) + other - freedom
        if below >= 0:
            if (freedom, below) not in diagonals:
                diagonals[freedom, below] = np.zeros(numbering.shape)
            diagonals[freedom, below][i : i + cells_x, j : j + cells_y] += entries[row, column]
    band = np.zeros((numbering.count, numbering.width + 1))
    at_nodes = numbering.by_node(band)
    for (freedom, below), values in diagonals.items():
        at_nodes[:, :, freedom, below] = values
    lower, fault = lapack.dpbtrf(band.T, lower=1, overwrite_ab=1)
    if fault:
        raise SolveError(say("plate.no_balance"))
    return Factor(numbering, lower.T)
