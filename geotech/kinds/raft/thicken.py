"""Thickenings under the columns that fail in shear."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from geotech.kinds.raft.analysis import Analysis
from geotech.kinds.raft.layout import Layout
from geotech.kinds.raft.option import THICKNESS, Thickening
from geotech.kinds.raft.shear import OneWay, Punching
from geotech.numeric import Array, round_up

THICKEST_DROP = 2.2
"""Times the raft's own thickness."""
PUNCHING_POWER, ONE_WAY_POWER = 1.6, 1.1
"""About how fast each strength grows with the depth."""

_MOST_GROWTHS = 4
_MOST_ANALYSES = 4
_AIM = 0.97
_BEYOND_HELP = 1.05
_NEARLY = 0.985
"""Where some column fails, those used this far grow too, since the next analysis could tip them over."""


class Shears(NamedTuple):
    """Of one layout, on one analysis."""

    punching: Punching
    one_way: OneWay

    @classmethod
    def of(cls, layout: Layout, analysis: Analysis) -> Shears:
        return cls(Punching(layout, analysis), OneWay(layout, analysis))

    @property
    def layout(self) -> Layout:
        return self.punching.layout

    @property
    def use(self) -> Array:
        """The largest utilisations in punching and in one-way shear."""
        return np.array([self.punching.use.max(), self.one_way.use.max()])


def thickened(shears: Shears, analyse: Callable[[Layout], Analysis] | None) -> Shears:
    """Thickenings hardly change the soil's pressure, so they are sized on the plate at hand.

    Given `analyse`, the plate is then analysed again with them, until they need no more.
    """
    for _ in range(_MOST_ANALYSES):
        before = shears
        for _ in range(_MOST_GROWTHS):
            if (grown := _grown(shears)) is None:
                break
            shears = Shears.of(grown, shears.punching.analysis)
        if shears is before or analyse is None or shears.use.max() > _BEYOND_HELP:
            break
        shears = Shears.of(shears.layout, analyse(shears.layout))
    return shears


def _grown(shears: Shears) -> Layout | None:
    """Deepen and widen by as much as each column lacks. None where there is nothing to gain, or no room."""
    layout, names = shears.layout, shears.layout.site.loads.names
    count, slab, thickened_at = len(names), layout.thickness_m, [drop.column for drop in layout.drops]
    punches, cuts = shears.punching.use.max(axis=0), shears.one_way.use.max(axis=(0, 1))
    overhang, round_drop = np.zeros((2, count))
    overhang[thickened_at] = [drop.overhang_m for drop in layout.drops]
    round_drop[thickened_at] = np.maximum(punches[count : count + len(thickened_at)], cuts[count:])
    at_column = np.maximum(punches[:count], cuts[:count])
    if max(at_column.max(), round_drop.max()) <= 1:
        return None

    deeper = np.maximum((punches[:count] / _AIM) ** (1 / PUNCHING_POWER), (cuts[:count] / _AIM) ** (1 / ONE_WAY_POWER))
    added = np.where(at_column > _NEARLY, (deeper - 1) * layout.shear_depth_mm(layout.column_thickness_m) / 1000, 0)
    extra = layout.column_thickness_m - slab + added
    overhang *= np.where(round_drop > _NEARLY, (round_drop / _AIM) ** 1.5, 1)
    alike = defaultdict(list)
    for at in np.flatnonzero(extra > 1e-6).tolist():
        deep = round(slab + round_up(float(extra[at]), 0.1 if slab < 0.8 else 0.2), 3)
        wide = max(float(overhang[at]), float(layout.shear_depth_mm(deep)) / 1000)
        alike[deep, round_up(wide - 1e-4, 0.1)].append(names[at])
    if any(deep > min(THICKEST_DROP * slab, THICKNESS.high) or 2 * wide > layout.span_m for deep, wide in alike):
        return None
    chosen = [
        Thickening(columns=columns, thickness_m=deep, overhang_m=wide)
        for (deep, wide), columns in sorted(alike.items())
    ]
    return None if chosen == layout.design.thickenings else layout.changed(thickenings=chosen)
