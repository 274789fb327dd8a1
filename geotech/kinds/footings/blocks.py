"""Neighbouring pads as one base. Their loads meet at depth, so together they may fail a soft layer that none would."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from geotech.kinds.footings import soil
from geotech.kinds.footings.quantities import Footing
from geotech.kinds.footings.setting import Level, Plan
from geotech.numeric import Flags
from geotech.records import Check, Sheet, governing, say

REACHES = (1.05, 2.1, 4.2, 8.4)
"""A block takes in the pads within these times the distance from one pad to its nearest."""
_IN_LINE = 0.3
_TIE_BREAK = 1e-3


def worst_block(level: Level, footings: Sequence[Footing]) -> tuple[float, Plan, float] | None:
    """Its utilisation in bearing, its rectangle, and its concrete as an even thickness. A lone pad has none."""
    found = []
    for members in _most_loaded(level, [plan for plan, _ in footings]):
        plans = [footings[at][0] for at in members]
        boxes = np.array([plan.box for plan in plans])
        low, high = boxes[:, :2].min(axis=0), boxes[:, 2:].max(axis=0)
        columns = tuple(sorted(column for plan in plans for column in plan.columns))
        block = Plan(columns, *((low + high) / 2).tolist(), *(high - low).round(4).tolist())
        thickness = sum(footings[at][0].area_m2 * footings[at][1].thickness_m for at in members) / block.area_m2
        thickness = min(round(thickness, 6), level.depth_m)
        found.append((soil.bearing_use(level, block, thickness), block, thickness))
    return max(found, key=lambda each: round(each[0], 6), default=None)


def check_blocks(level: Level, footings: Sequence[Footing]) -> list[Check]:
    if (worst := worst_block(level, footings)) is None:
        return []
    _, block, thickness = worst
    found, sheet = soil.check_bearing_of(level, block, thickness), Sheet()
    sheet.remark(say("footings.block", x=block.size_x_m, y=block.size_y_m))
    return [replace(governing(found), id="bearing.footing_group", steps=[*sheet.steps, *governing(found).steps])]


def _most_loaded(level: Level, plans: Sequence[Plan]) -> list[tuple[int, ...]]:
    """For each shape of block and each borehole, the pads that press hardest on the rectangle round them."""
    if len(plans) < 2:
        return []
    loads, boxes = level.service, np.array([plan.box for plan in plans])
    sideways = np.linalg.norm(loads.shear_kn, axis=2) + np.linalg.norm(loads.tilt_knm, axis=2)
    heaviest = (loads.p_kn + _TIE_BREAK * sideways).max(axis=0)
    weights = np.array([heaviest[list(plan.columns)].sum() for plan in plans])
    grounds = [frozenset(level.frame.under(plan)) for plan in plans]
    on_each = [np.array([each == ground for each in grounds]) for ground in dict.fromkeys(grounds)]
    found = [tuple(range(len(plans)))]
    for taken in _windows(plans):
        _, pads = np.nonzero(taken)
        starts = np.append(0, np.cumsum(taken.sum(axis=1))[:-1])
        sides = np.maximum.reduceat(boxes[pads, 2:], starts) - np.minimum.reduceat(boxes[pads, :2], starts)
        pressure = np.round(taken @ weights / sides.prod(axis=1), 5) * (taken.sum(axis=1) > 1)
        found += [tuple(np.flatnonzero(taken[np.where(on, pressure, -np.inf).argmax()]).tolist()) for on in on_each]
    return [members for members in dict.fromkeys(found) if len(members) > 1]


def _windows(plans: Sequence[Plan]) -> Iterator[Flags]:
    """[pad, other]: the squares round each pad, and its rows along x and along y."""
    along_x, along_y = (np.abs(np.subtract.outer(at, at)).round(4) for at in np.array([plan[1:3] for plan in plans]).T)
    nearest = np.partition(np.maximum(along_x, along_y), 1, axis=1)[:, 1:2]
    for reach in REACHES:
        for reach_x, reach_y in ((reach, reach), (reach, _IN_LINE), (_IN_LINE, reach)):
            yield (along_x <= reach_x * nearest + 1e-5) & (along_y <= reach_y * nearest + 1e-5)
