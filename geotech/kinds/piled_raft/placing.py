"""Where piles go: under the columns and in rings round them, first where they cut settlement most."""

from __future__ import annotations

from bisect import bisect_right
from dataclasses import dataclass

import numpy as np

from geotech.geometry import polygons
from geotech.geometry.boxes import nearest_neighbours
from geotech.ground.settlement import settle
from geotech.kinds.piled_raft.option import MOST_PILES
from geotech.kinds.piled_raft.pile_checks import EDGE_SIZES, SPACING_SIZES, edge_clearance_m
from geotech.kinds.raft.layout import Layout
from geotech.loads.model import P
from geotech.numeric import Array, round_up
from geotech.shallow.plate.site_soil import uniform_load

PITCH_SIZES = 3.0
RINGS = ((0, 0), (1, 0), (1, 1), (2, 0), (2, 1), (2, 2), (3, 0), (3, 1), (3, 2), (3, 3))
"""Steps of the pitch from a column. Each stands for all its turns and mirror images."""
SAME_TURN = 0.05003
"""Rings whose needs differ by less than about this share come together."""
LEAST_GROWTH = 1.06
"""One layout has at least this many times the piles of the one before."""


@dataclass(frozen=True, eq=False)
class Spots:
    """Each layout is the first so many of `places_m`. `counts` are those that keep the site's symmetry.

    Piles fit right under `columns` of the columns, and `seated` is the index of the first count that has them all.
    """

    places_m: Array
    counts: list[int]
    columns: int = 0
    seated: int = 0


def _needs(layout: Layout) -> Array:
    """Each column's load, weighted by the square of how much a limp raft near the surface would settle there.

    Where the piles carry the building alone, it is the load itself.
    """
    site, loads = layout.site, np.maximum(layout.site.loads.sustained.forces[:, P], 1.0)
    if site.sinks_away:
        return loads
    patches = uniform_load(layout.plan.outline, max(loads.sum() / layout.plan.area_m2, 20.0), 1.0)
    settles = np.array(
        [
            settle(site.ground.under(*place), patches, x, y, 1.0).total_mm + 1e-3
            for place, (x, y) in zip(site.loads.xy_m.tolist(), layout.xy_m.tolist(), strict=True)
        ]
    )
    return loads * (settles / settles.max()) ** 2


def spots(layout: Layout, diameter_m: float) -> Spots:
    """They depend on the plan alone, and not on the raft's depth or thickness."""
    need = layout.site.kept("piled_raft.needs", layout.plan, lambda: _needs(layout), most=20)
    return layout.site.kept(
        "piled_raft.spots", (layout.plan, diameter_m), lambda: _spots(layout, need, diameter_m), most=60
    )


def _centres_m(layout: Layout, diameter_m: float) -> Array:
    """Where each column's first pile goes: under it, or on piles alone, as near to that as the raft's edge allows."""
    outline, centres, edge_m = layout.plan.outline, layout.xy_m.copy(), EDGE_SIZES * diameter_m
    near_edge = edge_clearance_m(outline, centres) < edge_m - 1e-6
    if layout.site.sinks_away and near_edge.any() and min(layout.plan.size_m) > 2 * edge_m + 0.01:
        moves = polygons.ways_to_sides(polygons.offset(outline, -edge_m - 0.001), centres[near_edge])
        centres[near_edge] += moves[np.arange(len(moves)), np.linalg.norm(moves, axis=2).argmin(axis=1)]
    return centres


def _spots(layout: Layout, need: Array, diameter_m: float) -> Spots:
    """A ring's turn comes when its column's need for each pile is largest. New piles that clash both go."""
    pitch, spacing = round_up(PITCH_SIZES * diameter_m, 0.05), SPACING_SIZES * diameter_m - 1e-6
    places, turns, before, centres = [], [], 0, _centres_m(layout, diameter_m)
    for along, across in RINGS:
        ring = np.unique(
            [(i * a, j * b) for a, b in ((along, across), (across, along)) for i in (-1, 1) for j in (-1, 1)], axis=0
        )
        places.append((centres[:, None] + pitch * ring).reshape(-1, 2))
        turns.append(np.repeat(np.log((before + len(ring) / 2) / need), len(ring)))
        before += len(ring)
    every, turn = np.vstack(places).round(4), np.concatenate(turns)
    fits = edge_clearance_m(layout.plan.outline, every) >= EDGE_SIZES * diameter_m - 1e-6
    every, turn = every[fits], np.round((turn[fits] - turn.min()) / SAME_TURN)
    placed, counts = np.zeros((0, 2)), [0]
    for each in np.unique(turn):
        new = np.unique(every[turn == each] @ [1, 1j])
        new = np.column_stack([new.real, new.imag])
        across_x, across_y = (np.subtract.outer(new[:, axis], placed[:, axis]) ** 2 for axis in (0, 1))
        new = new[(across_x + across_y >= spacing**2).all(axis=1)]
        new = new[nearest_neighbours(new)[0] >= spacing] if len(new) else new
        if len(placed) + len(new) > MOST_PILES:
            break
        placed = np.vstack([placed, new])
        if len(placed) > LEAST_GROWTH * counts[-1]:
            counts.append(len(placed))
    placed = placed[: counts[-1]]
    under_columns = np.flatnonzero(np.isin(placed @ [1, 1j], centres.round(4) @ [1, 1j]))
    return Spots(placed, counts[1:], len(under_columns), bisect_right(counts[1:], under_columns.max(initial=0)))
