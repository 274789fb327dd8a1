"""Whether a raft fits: every column on it, and all of it on the owner's land."""

from __future__ import annotations

from itertools import product

import numpy as np

from geotech.geometry import polygons
from geotech.kinds.raft.layout import ABOUT, RAFT, Layout
from geotech.records import Check, Sheet, check, failed, say

FLUSH_WITHIN_M = 0.02
MOST_NAMED = 10


def columns_off(layout: Layout) -> list[str]:
    """Those whose centres are off the raft, which then cannot be analysed."""
    outline = layout.plan.outline
    on = polygons.contains(outline, layout.xy_m) | (polygons.edge_distance(outline, layout.xy_m) < 1e-5)
    return [name for name, inside in zip(layout.site.loads.names, on, strict=True) if not inside]


def _overhanging(layout: Layout) -> list[str]:
    """The columns that have a corner off the raft."""
    half = np.maximum(layout.sizes_m / 2 - FLUSH_WITHIN_M, 0)
    corners = np.array([layout.xy_m + half * signs for signs in product((-1, 1), repeat=2)])
    on = polygons.contains(layout.plan.outline, corners).all(axis=0)
    return [name for name, inside in zip(layout.site.loads.names, on, strict=True) if not inside]


def fit_checks(layout: Layout) -> list[Check]:
    checks = []
    if off := _overhanging(layout):
        reason = say("raft.columns_off", names=off[:MOST_NAMED])
        checks.append(failed("stability.columns_on_raft", RAFT, reason, about=ABOUT))
    if line := layout.site.job.land.property_line_m:
        land, sheet = [(x, y) for x, y in layout.plan.to_own(line).tolist()], Sheet()
        over = sheet.note("l", polygons.length_outside(layout.plan.outline, land), "m", "raft.beyond_line")
        checks.append(check("stability.property_line", RAFT, over, 0, "m", "limit", sheet.steps, about=ABOUT))
    return checks
