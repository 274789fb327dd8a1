"""The arrangements of piles that the search may choose from."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np

from geotech.geometry.axes import pairs
from geotech.geometry.polygons import hull
from geotech.kinds.piled.layout import LEAST_SPACING, STEP_M, Layout, converse_labarre, group_multiplier, least_edge_m
from geotech.kinds.piled.option import MOST_PILES_IN_A_GROUP
from geotech.numeric import Array, round_up

SPACINGS = (LEAST_SPACING, 3.0)
MOST_IN_A_ROW = 14
"""Under one column."""
MOST_OVERHANG_M = 6.0
"""How far the piles of a combined cap may reach beyond its columns."""

_STAGGERED = ((2, 1), (2, 3, 2), (3, 2, 3), (3, 4, 3), (4, 3, 4), (4, 5, 4), (5, 4, 5), (3, 4, 5, 4, 3))


@dataclass(frozen=True)
class _Staggered:
    """Rows of these many piles, each centred on the last."""

    rows: tuple[int, ...]
    spacing_m: float
    pitch_m: float
    turned: bool

    def piles_m(self) -> Array:
        piles = _unit_shape(self.rows).piles_m * (self.spacing_m, self.pitch_m)
        return (piles - piles[0] + np.round(piles[0], 3))[:, :: -1 if self.turned else 1]

    def figures(self) -> list[float]:
        """As for a grid: rows, piles in a row, spacing, the area and box round the centres, and leverage."""
        unit, scale = _unit_shape(self.rows), np.array([self.spacing_m, self.pitch_m])
        way, closest = -1 if self.turned else 1, min(self.spacing_m, math.hypot(self.spacing_m / 2, self.pitch_m))
        across, along = sorted(np.sqrt(12 * unit.piles_m.var(0) * (scale / closest) ** 2 + 1).tolist())
        rows = math.sqrt(unit.count * across / along)
        by_axis = np.array([unit.box[:2] * scale, unit.box[2:] * scale, np.abs(unit.push_and_pull).max(1) / scale])
        return [rows, unit.count / rows, closest, unit.area_m2 * scale.prod(), *by_axis[:, ::way].flat]


@dataclass(frozen=True, eq=False)
class Patterns:
    """Arrays with an entry for each pattern. `grids` holds counts and spacings along x and y; `others` come after.

    `leverage` is the largest reaction under a unit tilt along each axis, and `multiplier` is on the p-y springs.
    """

    count: Array
    efficiency: Array
    area_m2: Array
    boxes: Array
    leverage: Array
    multiplier: Array
    grids: Array
    others: list[_Staggered]

    def piles_m(self, index: int) -> Array:
        """About their centroid."""
        if index >= len(self.grids):
            return self.others[index - len(self.grids)].piles_m()
        count_x, count_y, spacing_x, spacing_y = self.grids[index]
        x, y = np.meshgrid(_row(int(count_x), spacing_x), _row(int(count_y), spacing_y))
        return np.column_stack([x.ravel(), y.ravel()])


@lru_cache(maxsize=64)
def under_one_column(diameter_m: float) -> Patterns:
    """Full grids no longer than about twice their width, and the usual staggered groups, each either way round."""
    spacings = [float(round_up(ratio * diameter_m, STEP_M)) for ratio in SPACINGS]
    counts = range(1, MOST_IN_A_ROW + 1)
    grids = [
        (along, across, spacing, spacing)
        for along in counts
        for across in counts
        if max(along, across) <= 2 * min(along, across) + 1
        for spacing in spacings[: 1 if along * across == 1 else None]
    ]
    others = []
    for spacing in spacings:
        pitch = float(round_up(spacing * math.sqrt(3) / 2, STEP_M))
        half = float(round_up(spacing / math.sqrt(2), STEP_M / 2))
        for rows in _STAGGERED:
            others += [_Staggered(rows, spacing, pitch, turned) for turned in (False, True)]
        others.append(_Staggered((2, 1, 2), 2 * half, half, False))
    return _patterns(diameter_m, np.array(grids), others)


def under_several(diameter_m: float, span_m: Array) -> Patterns:
    """Grids that reach under columns spread over a span, as close as is allowed or else stretched to cover it."""
    grids = []
    for ratio in (*SPACINGS, 4.0):
        least = round_up(ratio * diameter_m, STEP_M)
        reach = np.maximum(span_m + 2 * MOST_OVERHANG_M, MOST_IN_A_ROW * least)
        most = np.minimum(reach / least + 1, 400).astype(int)
        counts = np.indices(most).reshape(2, -1).T + 1
        covers = ((counts > 1) | (span_m < diameter_m)).all(1) & (counts.prod(1) <= MOST_PILES_IN_A_GROUP)
        counts = counts[covers & (counts.prod(1) > 1)]
        spacing = np.maximum(round_up(span_m / np.maximum(counts - 1, 1), STEP_M), least)
        overhang = (counts - 1) * spacing - span_m
        balanced = np.abs(overhang[:, 0] - overhang[:, 1]) <= 3 * least + overhang.min(1)
        fresh = (spacing == least).any(1) | (ratio == LEAST_SPACING)
        grids.append(np.column_stack([counts, spacing])[balanced & fresh])
    return _patterns(diameter_m, np.concatenate(grids), [])


def _patterns(diameter_m: float, grids: Array, others: list[_Staggered]) -> Patterns:
    counts, spacings = grids[:, :2], grids[:, 2:]
    closest, edge = np.where(counts > 1, spacings, np.inf).min(1), least_edge_m(diameter_m)
    half = (counts - 1) * spacings / 2
    leverage = (counts > 1) * 6 / (counts.prod(1, keepdims=True) * (counts + 1) * spacings)
    table = np.column_stack([counts.min(1), counts.max(1), closest, 4 * half.prod(1), -half, half, leverage])
    rows, per_row, spacing, inner_m2, *rest = np.vstack([table, *(each.figures() for each in others)]).T
    boxes = np.column_stack(rest[:4]) + edge * np.array([-1, -1, 1, 1])
    longest = zip(np.minimum(per_row, MOST_IN_A_ROW).tolist(), np.round(spacing / diameter_m, 1).tolist(), strict=True)
    return Patterns(
        np.round(rows * per_row),
        converse_labarre(rows, per_row, diameter_m / spacing),
        inner_m2 + 2 * edge * (boxes[:, 2:] - boxes[:, :2]).sum(1) - 4 * edge**2,
        boxes,
        np.column_stack(rest[4:]),
        np.array([group_multiplier(*each) for each in longest]),
        grids,
        others,
    )


def _row(count: int, spacing_m: float) -> Array:
    return (np.arange(count) - (count - 1) / 2) * spacing_m


@cache
def _unit_shape(rows: tuple[int, ...]) -> Layout:
    """A spacing and a pitch of one, under the hull of the piles' centres."""
    piles = np.array([(x, at) for at, count in enumerate(rows) for x in _row(count, 1.0)])
    piles -= piles.mean(0)
    return Layout(0.1, piles, hull(pairs(piles)))
