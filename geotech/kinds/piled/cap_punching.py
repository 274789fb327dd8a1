"""Punching of a cap, by its columns and by its piles.

A side of a column's perimeter counts only where there is a pile beyond it to shear it, and only within the cap. The
piles inside the perimeter carry their part of the load and of the moment straight into the column.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geotech.concrete import Materials, punching_stress
from geotech.kinds.piled.forces import Forces
from geotech.kinds.piled.layout import Layout
from geotech.numeric import Array

_SIDES = np.array([-1.0, 1.0])


@dataclass(frozen=True, eq=False)
class Perimeters:
    """Round one column, with a row for each effective depth. Pairs of values are along the cap's two axes.

    `inside` is the share of each pile that lies within. `centre_m` is the perimeter's centroid, from the column's.
    `gamma` is the share of a moment that shear transfers, and `reach_m` runs from the centroid to each corner.
    """

    column: int
    depth_mm: Array
    length_mm: Array
    alpha_s: Array
    beta: float
    inside: Array
    arms_m: Array
    centre_m: Array
    gamma: Array
    inertia_m4: Array
    reach_m: Array

    def actions(self, forces: Forces) -> tuple[Array, Array]:
        """Combinations by depths: the shear, and the two moments about the perimeter's centroid."""
        reactions = forces.reactions_kn
        shear = forces.cases.p_kn[:, [self.column]] - reactions @ self.inside.T
        inner = np.stack([reactions @ (self.inside * arms).T for arms in self.arms_m.T], axis=2)
        return shear, forces.column_tilt_knm[:, [self.column]] - inner - shear[..., None] * self.centre_m

    def stresses_mpa(self, forces: Forces) -> Array:
        """Corners by combinations by depths. They are nil where there is no perimeter."""
        shear, moments = self.actions(forces)
        slopes = moments * (self.gamma / self.inertia_m4 / 1000)
        mean = 1000 * shear / (np.maximum(self.length_mm, 1.0) * self.depth_mm)
        turning = slopes[..., 0] * self.reach_m[:, None, :, 0] + slopes[..., 1] * self.reach_m[:, None, :, 1]
        return np.abs(mean + turning) * (self.length_mm > 0)

    def uses(self, forces: Forces, m: Materials) -> Array:
        strength = punching_stress(m, self.depth_mm, np.maximum(self.length_mm, 1.0), self.beta, self.alpha_s)
        return self.stresses_mpa(forces).max((0, 1)) / strength


def perimeters_of(layout: Layout, column: int, place_m: Array, size_m: Array, depth_mm: Array) -> Perimeters:
    """Where fewer than two sides count there is none, and one-way shear governs."""
    # Arrays run over the depths, then the perimeter's four sides, then x and y. Lengths are in m.
    depth, arms = depth_mm[:, None] / 1000, layout.piles_m - place_m
    half = (size_m + depth) / 2
    inside = np.clip(0.5 - (np.abs(arms) - half[:, None]).max(2) / layout.diameter_m, 0, 1)
    furthest = np.array([-arms.min(0), arms.max(0)]).T + layout.diameter_m / 2
    lengths: Array = np.zeros((len(depth), 2, 2))
    middles: Array = np.zeros((len(depth), 2, 2, 2))
    for axis, other in ((0, 1), (1, 0)):
        at = half[:, [axis]] * _SIDES
        low, high = (each - place_m[other] for each in layout.bounds(axis, place_m[axis] + at))
        low, high = np.maximum(low, -half[:, [other]]), np.minimum(high, half[:, [other]])
        lengths[:, axis] = np.maximum(high - low, 0) * (furthest[axis] > half[:, [axis]] + 1e-6)
        middles[:, axis, :, axis], middles[:, axis, :, other] = at, (low + high) / 2
    lengths, middles = lengths.reshape(-1, 4, 1), middles.reshape(-1, 4, 2)
    sides = (lengths > 1e-3).sum((1, 2))
    lengths = lengths * (sides > 1)[:, None, None]
    # Each side adds d·l·a² by its distance a, and d·(l³ + l·d²)/12 where it runs along the axis.
    runs = lengths * np.array([[0, 1], [0, 1], [1, 0], [1, 0]])
    centre = (lengths * middles).sum(1) / np.maximum(lengths.sum(1), 1e-9)
    apart = middles - centre[:, None]
    inertia = depth * (lengths * apart**2 + runs * (runs**2 + depth[..., None] ** 2) / 12).sum(1)
    corners = half * np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])[:, None]
    return Perimeters(
        column=column,
        depth_mm=depth_mm,
        length_mm=np.round(1000 * lengths.sum((1, 2)), 2),
        alpha_s=10.0 * np.maximum(sides, 2),
        beta=float(size_m.max() / size_m.min()),
        inside=inside,
        arms_m=arms,
        centre_m=centre,
        gamma=1 - 1 / (1 + 2 / 3 * np.sqrt(half / half[:, ::-1])),
        inertia_m4=np.maximum(inertia, 1e-9),
        reach_m=corners - centre,
    )


def pile_perimeter_mm(layout: Layout, depth_mm: Array) -> tuple[Array, Array]:
    """Round a pile in a corner, with its αs: the whole circle at d/2, or a quarter of it run out to both edges."""
    whole = np.pi * (1000 * layout.diameter_m + depth_mm)
    corner = whole / 4 + 2000 * layout.edge_m
    return np.minimum(whole, corner), np.where(corner < whole, 20.0, 40.0)


def pile_punching_uses(layout: Layout, forces: Forces, m: Materials, depth_mm: Array) -> Array:
    length_mm, alpha_s = pile_perimeter_mm(layout, depth_mm)
    strength_kn = punching_stress(m, depth_mm, length_mm, 1.0, alpha_s) * length_mm * depth_mm / 1000
    return np.abs(forces.reactions_kn).max() / strength_kn
