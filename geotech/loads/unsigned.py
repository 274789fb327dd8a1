"""Forces that have lost their signs, as those of a response spectrum or an envelope have, given signs again.

Nobody knows the true signs, so the forces are applied in several patterns that hold the worst for each kind of
foundation:

- At each column the axial force acts up and down, the shears act both ways, and each moment adds to its shear's.
- On the building the axial forces overturn it: those on one side push and those on the other pull, along each axis
  and each diagonal. They never all push down.
- Neighbours with large axial forces, as the two ends of a shear wall have, also push and pull between themselves.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from geotech.numeric import Array

NEGLIGIBLE = 0.01
"""Sideways forces under this share of those along the other axis do not need signs of their own."""

# Assumed. In a frame, the first inner column takes a far smaller share of the outer column's axial force than this.
PARTNER_SHARE = 0.5
LARGE_SHARE = 0.2

_SIDEWAYS = ((1, 4), (2, 3))
"""Where a table of forces has the shear along x with its moment, and those along y."""


def axes_of(sizes: Array) -> list[int]:
    """The axes along which these forces act sideways."""
    along = [float(np.abs(sizes[:, pair]).max()) for pair in _SIDEWAYS]
    return [axis for axis in (0, 1) if along[axis] > NEGLIGIBLE * max(along)]


def patterns(sizes: Array, xy_m: Array, overturned: Sequence[int]) -> list[Array]:
    """Signed forces with these sizes. Each pattern stands for its opposite too.

    `overturned` are the axes along which the whole building may overturn.
    """
    axial = sizes[:, 0]
    places = (xy_m - xy_m.mean(axis=0)) / np.maximum(np.ptp(xy_m, axis=0), 1e-6)
    found: list[Array] = []
    for axial_signs, sign_y in _signs(sizes, xy_m, places, overturned):
        forces = sizes * (1, 1, sign_y, -sign_y, 1)
        forces[:, 0] = axial * axial_signs
        if not any(np.array_equal(forces, each) or np.array_equal(forces, -each) for each in found):
            found.append(forces)
    return found


def _signs(sizes: Array, xy_m: Array, places: Array, overturned: Sequence[int]) -> Iterator[tuple[Array, int]]:
    """The signs of the axial forces, and that of the shear along y. The shear along x is positive."""
    axial, is_biaxial = sizes[:, 0], len(axes_of(sizes)) == 2 or len(overturned) == 2
    for axis in overturned:
        sides = _sides(axial, places[:, axis], places[:, 1 - axis])
        yield sides, 1
        yield _sides_of_walls(axial, xy_m, axis, sides), 1
        if not is_biaxial:
            yield -sides, 1
    for sign_y in (1, -1) if is_biaxial else ():
        sides = _sides(axial, places @ (1, sign_y), places[:, overturned[0]])
        yield from ((sides, sign_y), (-sides, sign_y))


def _sides(axial: Array, along: Array, across: Array) -> Array:
    """−1 behind and +1 ahead of the line at which the axial forces most nearly balance. That overturns the most."""
    order = np.lexsort((across.round(6), along.round(6)))
    behind = np.concatenate([[0], np.cumsum(axial[order])])
    sides = np.ones(len(axial))
    sides[order[: np.abs(2 * behind - behind[-1]).round(6).argmin()]] = -1
    return sides


def _sides_of_walls(axial: Array, xy_m: Array, axis: int, sides: Array) -> Array:
    """`sides`, but each run of heavily loaded neighbours along the axis overturns about its own middle."""
    links = []
    for column in np.flatnonzero(axial > LARGE_SHARE * axial.max()).tolist():
        ahead, aside = xy_m[:, axis] - xy_m[column, axis], np.abs(xy_m[:, 1 - axis] - xy_m[column, 1 - axis])
        distances = np.where(ahead > aside, np.hypot(ahead, aside), np.inf)
        pair = axial[[column, nearest := int(distances.argmin())]]
        if np.isfinite(distances[nearest]) and pair.min() >= PARTNER_SHARE * pair.max():
            links.append((column, nearest))
    if not links:
        return sides
    graph = coo_array((np.ones(len(links)), tuple(np.array(links).T)), shape=(len(axial),) * 2)
    runs, sides = connected_components(graph, directed=False)[1], sides.copy()
    for run in {runs[column] for column, _ in links}:
        members = runs == run
        sides[members] = _sides(axial[members], xy_m[members, axis], xy_m[members, 1 - axis])
    return sides


def gravity_in(middle: Array, half_range: Array) -> Array:
    """The part of an envelope's range of axial force that is weight, and so rises and falls at all columns at once.

    The columns whose force varies least, for its size, are those that overturning spares. Their share is taken for
    all: that of the quarter of the building's weight where it is least.
    """
    carrying = middle > 0
    if not carrying.any():
        return np.zeros(len(middle))
    shares, weights = half_range[carrying] / middle[carrying], middle[carrying]
    share = np.quantile(shares, 0.25, weights=weights, method="inverted_cdf")
    return np.clip(share * middle, 0, half_range)
