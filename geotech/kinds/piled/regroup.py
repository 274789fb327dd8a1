"""A drawn group with another number or size of piles, for an engineer who changes one cap by hand."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from geotech.geometry.axes import axes_of_cap
from geotech.geometry.boxes import nearest_neighbours
from geotech.inputs.loads import Column
from geotech.kinds.piled.choosing import LEDGE_M
from geotech.kinds.piled.layout import LEAST_SPACING, STEP_M, capped
from geotech.kinds.piled.option import Cap, Group
from geotech.numeric import Array, round_up


def relaid(group: Group, count: int, diameter_m: float, columns: Sequence[Column]) -> Group:
    """The piles keep their centroid and the cap its axes. It is drawn round them and its `columns`, with no bars."""
    axes = axes_of_cap(group.cap.outline_m, np.mean(group.piles_m, axis=0))
    places_m = axes.local([(each.x_m, each.y_m) for each in columns])
    sizes_m = np.array([(each.size_x_mm, each.size_y_mm) for each in columns]) / 1000 @ np.abs(axes.directions).T
    spacing_m = float(round_up(LEAST_SPACING * diameter_m, STEP_M))
    if count != len(group.piles_m):
        piles_m = _in_rows(count, spacing_m, np.ptp(places_m, axis=0))
    else:
        piles_m = axes.local(group.piles_m)
        scale = spacing_m / nearest_neighbours(piles_m)[0].min()
        # Those under one column keep their pattern in diameters. Those under several must still reach the columns.
        piles_m *= max(scale, diameter_m / group.diameter_m if len(columns) == 1 else 1)
    layout = capped(diameter_m, piles_m, places_m, sizes_m + 2 * LEDGE_M)
    cap = Cap(outline_m=axes.site(layout.corners), thickness_m=group.cap.thickness_m, depth_m=group.cap.depth_m)
    return Group(
        columns=group.columns,
        diameter_m=diameter_m,
        length_m=group.length_m,
        piles_m=axes.site(layout.piles_m),
        cap=cap,
    )


def _in_rows(count: int, spacing_m: float, span_m: Array) -> Array:
    """About their centroid, and spread further where that is needed to reach under columns that span so far."""
    width_m, height_m = span_m + 2 * spacing_m * math.sqrt(count)
    rows = _rows(count, math.sqrt(count * height_m / width_m))
    are_staggered = all((one - other) % 2 for one, other in pairwise(rows))
    least_m = np.array([spacing_m, spacing_m * math.sqrt(3) / 2 if are_staggered else spacing_m])
    gaps = np.array([max(rows), len(rows)]) - 1
    steps_m = round_up(np.maximum(least_m, span_m / np.maximum(gaps, 1)), STEP_M)
    piles = np.array([(at - (length - 1) / 2, row) for row, length in enumerate(rows) for at in range(length)])
    return (piles - piles.mean(axis=0)) * steps_m


def _rows(count: int, wanted: float) -> list[int]:
    """How many piles stand in each row, with about the `wanted` number of rows. Three make a triangle."""
    if count <= 3:
        return {1: [1], 2: [2] if wanted < 1.42 else [1, 1], 3: [2, 1]}[count]
    # The rows must mirror each other, and an odd pile left over needs a middle row.
    possible = [rows for rows in range(2, (count + 1) // 2 + 1) if rows % 2 or not count % rows % 2]
    rows = min(possible, key=lambda each: round(abs(math.log(each / wanted)), 6))
    lengths, left_over = [count // rows] * rows, count % rows
    lengths[rows // 2] += left_over % 2
    for at in range(left_over // 2):
        lengths[at] += 1
        lengths[-1 - at] += 1
    return lengths
