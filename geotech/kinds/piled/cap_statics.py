"""Shears and moments in a rigid cap, from the columns above and the piles below. Its own weight does not bend it.

A pile counts wholly on one side of a section once its centre is half a diameter clear of it, and in part between.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from geotech.kinds.piled.cap_punching import Perimeters, perimeters_of
from geotech.kinds.piled.forces import Forces
from geotech.kinds.piled.layout import Layout
from geotech.numeric import Array

UNDER_A_COLUMN = 1 / 8
BETWEEN_COLUMNS = 1 / 20
"""The moment a metre over the column's load, where a cap spans two ways as a flat slab does."""


@dataclass(frozen=True, eq=False)
class Cuts:
    """Sections across one axis. Each takes the loads on its outer side, whose weights have a row for each section."""

    at_m: Array
    width_m: Array
    side: Array
    pile_weights: Array
    column_weights: Array


@dataclass(frozen=True, eq=False)
class Slab:
    """A cap with its columns on it. What depends on geometry alone is worked out once."""

    layout: Layout
    places_m: Array
    sizes_m: Array
    _by_depths: dict[bytes, tuple[list[Cuts], list[Perimeters]]] = field(default_factory=dict, init=False)

    @cached_property
    def spans_two_ways(self) -> bool:
        offsets = self.places_m - self.places_m.mean(0)
        return len(offsets) > 2 and np.linalg.eigvalsh(offsets.T @ offsets / len(offsets))[0] > 0.5**2

    @cached_property
    def _lines(self) -> list[tuple[Array, Any, Any]]:
        """For each axis: where piles stand along it, the piles in that order, and the first pile of each line."""
        lines = []
        for along in self.layout.piles_m.T:
            order = np.argsort(along, kind="stable")
            first = np.flatnonzero(np.append(True, along[order][1:] != along[order][:-1]))
            lines.append((along[order][first], order, first))
        return lines

    def by_line(self, axis: int, reactions_kn: Array) -> Array:
        _, order, first = self._lines[axis]
        return np.add.reduceat(reactions_kn[:, order], first, axis=1)

    def _faces(self, axis: int, beyond_m: Any) -> tuple[Array, Array]:
        spots = sorted(set(zip(self.places_m[:, axis].tolist(), (self.sizes_m[:, axis] / 2).tolist(), strict=True)))
        side = np.repeat([-1.0, 1.0], len(spots))
        centres, halves = np.array(spots * 2).T
        return centres + side * np.add.outer(beyond_m, halves), side

    @cached_property
    def bending_cuts(self) -> list[Cuts]:
        """At the columns' faces and over the piles. The weights are lever arms."""
        cuts = []
        for axis, (lines, _, _) in enumerate(self._lines):
            places = self.places_m[:, axis]
            clear = (np.abs(lines[:, None] - places) >= self.sizes_m[:, axis] / 2).all(1)
            over_piles = lines[clear][:: 1 + len(lines) // 400]
            at = np.concatenate([self._faces(axis, 0.0)[0], over_piles])
            side = np.where(at < (places.min() + places.max()) / 2, -1.0, 1.0)
            arms = (np.maximum(side[:, None] * (each - at[:, None]), 0.0) for each in (lines, places))
            cuts.append(Cuts(at, self._width(axis, at), side, *arms))
        return cuts

    def _shear_cuts(self, axis: int, depths_m: Array) -> Cuts:
        """At d from the columns' faces, for each d in turn. The weights are the shares that lie beyond."""
        faces, sides = self._faces(axis, depths_m)
        at, side = faces.ravel(), np.tile(sides, len(depths_m))
        piles = np.clip(0.5 + side[:, None] * (self._lines[axis][0] - at[:, None]) / self.layout.diameter_m, 0, 1)
        columns = np.clip(0.5 + side[:, None] * (self.places_m[:, axis] - at[:, None]) / self.sizes_m[:, axis], 0, 1)
        return Cuts(at, self._width(axis, at), side, piles, columns)

    def _width(self, axis: int, at_m: Array) -> Array:
        """A section at or past the cap's edge carries nothing, and is given the whole width."""
        low, high = self.layout.bounds(axis, at_m)
        widths = high - low
        return np.where(widths > 0.01, widths, self.layout.box[3 - axis] - self.layout.box[1 - axis])

    def moments_knm(self, axis: int, forces: Forces) -> Array:
        """Combinations by sections. Positive puts the bottom in tension."""
        cuts = self.bending_cuts[axis]
        couples = forces.column_tilt_knm[..., axis] @ ((cuts.column_weights > 0) * cuts.side[:, None]).T
        return np.round(self.net(axis, cuts, forces) - couples, 3)

    def net(self, axis: int, cuts: Cuts, forces: Forces) -> Array:
        return self.by_line(axis, forces.reactions_kn) @ cuts.pile_weights.T - forces.cases.p_kn @ cuts.column_weights.T

    def design_moments(self, forces: Forces) -> Array:
        """In kNm a metre: the bottom and the top, each along the two axes."""
        spread = [self.moments_knm(axis, forces) / self.bending_cuts[axis].width_m for axis in (0, 1)]
        moments = np.array([[each.max() for each in spread], [-each.min() for each in spread]])
        return np.maximum(moments, self.local_moments(forces)[:, None])

    def local_moments(self, forces: Forces) -> Array:
        if not self.spans_two_ways:
            return np.zeros(2)
        return max(forces.cases.p_kn.max(), 0.0) * np.array([UNDER_A_COLUMN, BETWEEN_COLUMNS])

    @cached_property
    def piles_punch(self) -> bool:
        """A pile that stands under a column does not."""
        return bool((np.abs(self.layout.piles_m[:, None] - self.places_m) - self.sizes_m / 2).max(2).min(1).max() > 0)

    def at_depths(self, depths_mm: Array) -> tuple[list[Cuts], list[Perimeters]]:
        """For these effective depths: the sections for one-way shear across each axis, and each column's perimeters."""
        if (key := depths_mm.tobytes()) not in self._by_depths:
            columns = enumerate(zip(self.places_m, self.sizes_m, strict=True))
            self._by_depths[key] = (
                [self._shear_cuts(axis, depths_mm / 1000) for axis in (0, 1)],
                [perimeters_of(self.layout, column, place, size, depths_mm) for column, (place, size) in columns],
            )
        return self._by_depths[key]
