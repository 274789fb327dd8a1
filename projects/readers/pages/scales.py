"""The scale of depths down the side of a drawn log."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations, pairwise
from statistics import median

from projects.readers.pages.columns import Column
from projects.readers.pages.frames import Frame
from projects.readers.pages.sheet import Phrase, Sheet


@dataclass
class Scale:
    labels: list[Phrase]
    per_y: float
    at_zero: float
    step: float | None
    """None where the labels are the depths of the strata, and not evenly spaced."""

    def depth(self, y: float) -> float:
        return self.at_zero + self.per_y * y


def scale_of(sheet: Sheet, frame: Frame, column: Column) -> Scale | None:
    """None unless the column's figures stand where a straight scale would put them."""
    labels = [(cell, value) for cell in column.cells if (value := cell.value) is not None]
    pairs = combinations(labels[:: len(labels) // 25 + 1], 2)
    slopes = [(low - high) / (lower.y - upper.y) for (upper, high), (lower, low) in pairs if lower.y > upper.y]
    if len(labels) < 3 or (per_y := median(slopes or [0])) <= 0:
        return None
    at_zero = median(value - per_y * cell.y for cell, value in labels)
    fitting = [(cell, value) for cell, value in labels if abs((value - at_zero) / per_y - cell.y) < 0.6 * sheet.height]
    if len(fitting) < max(3, 0.7 * len(column.cells)):
        return None
    steps = [round(low - high, 3) for (_, high), (_, low) in pairwise(fitting)]
    step = median(steps) if steps.count(median(steps)) > 0.7 * len(steps) else None
    scale = Scale([cell for cell, _ in fitting], per_y, at_zero, step)
    scale.at_zero -= per_y * _offset(sheet, frame, scale)
    return scale


def _offset(sheet: Sheet, frame: Frame, scale: Scale) -> float:
    """How far below its label a depth lies: at the label's tick, or at the foot of its ruled row."""
    height = sheet.height
    reach = max(1.4 * height, 0.6 * (scale.step or 0) / scale.per_y)
    above, below = [], []
    for label in scale.labels:
        rules = sheet.across.between(label.y - reach, label.y + reach)
        near = [
            rule.at - label.y
            for rule in rules
            if rule.start < label.right + 2.5 * height and rule.end > label.left - 2.5 * height
        ]
        above += [max(own)] if (own := [each for each in near if each <= 0]) else []
        below += [min(own)] if (own := [each for each in near if each > 0]) else []
    sides = [median(side) for side in (below, above) if 2 * len(side) > len(scale.labels)]
    nearest = min((abs(each) for each in (*above, *below)), default=0)
    if sides and sum(abs(each) < 0.4 * height for each in (*above, *below)) > len(scale.labels) / 2:
        return 0
    if len(sides) == 2 and abs(sides[0] + sides[1]) < 0.6 * height and nearest:
        # In ruled rows a label is its row's foot, unless the first row is labelled zero.
        return sides[1] if scale.labels[0].value == 0 else sides[0]
    if sides:
        return min(sides, key=abs)
    # With no ticks, the top of the body is at a round depth.
    top = scale.depth(frame.top)
    offset = (top - round(top / scale.step) * scale.step) / scale.per_y if scale.step else 0
    return offset if abs(offset) < 1.4 * height else 0
