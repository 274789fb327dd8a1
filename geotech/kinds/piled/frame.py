"""Axes that belong to the building and not to the site, so that moving, turning or mirroring it changes no choice."""

from __future__ import annotations

import math

import numpy as np

from geotech.geometry.axes import Axes, directions_at
from geotech.loads.model import MX, MY, VX, VY, P
from geotech.numeric import Array
from geotech.site.model import Site

_WAYS = [
    np.array(swap) * np.array([[x], [y]])
    for swap in ([[1, 0], [0, 1]], [[0, 1], [1, 0]])
    for x in (1, -1)
    for y in (1, -1)
]


def frame_of(site: Site) -> tuple[Axes, list[int]]:
    """Of the eight ways to lay axes along the grid, the one that reads first, with the columns in its order."""
    if "piled.frame" not in site.memo:
        places = site.loads.xy_m
        grid = directions_at(grid_angle_rad(places))
        readings = [_reading(site, Axes(places.mean(0), way @ grid)) for way in _WAYS]
        site.memo["piled.frame"] = min(readings, key=lambda each: each[0])[1:]
    return site.memo["piled.frame"]


def grid_angle_rad(places: Array) -> float:
    """The direction, within a quarter turn, that most columns share with their nearest neighbours."""
    if len(places) < 2:
        return 0.0
    x, y = places.T
    run, rise = np.subtract.outer(x, x), np.subtract.outer(y, y)
    apart = np.hypot(run, rise)
    near = (apart > 0) & (apart <= np.sort(apart, axis=1)[:, [min(3, len(places) - 1)]] + 1e-4)
    angles = np.degrees(np.arctan2(rise[near], run[near])) % 90
    bins = np.round(angles * 2).astype(int) % 180
    votes = np.bincount(bins, 1 / apart[near], 180)
    if votes[0] >= votes.max() / 2 or votes.max() < votes.sum() / 4:
        return 0.0
    best = min(np.flatnonzero(votes > votes.max() - 1e-6), key=lambda at: min(at, 180 - at))
    return math.radians(float(angles[bins == best].mean()))


def _reading(site: Site, axes: Axes) -> tuple[list[float], Axes, list[int]]:
    """All that could tell one way round from another, as numbers."""
    loads, turn = site.loads, axes.directions
    places = np.round(axes.local(loads.xy_m) + 1e-4 / 3, 3)
    forces = np.concatenate([loads.service_forces, loads.factored_forces])
    vectors = np.concatenate([forces[..., [VX, VY]] @ turn.T, forces[..., [MY, MX]] * (1, -1) @ turn.T], axis=2)
    ranges = np.column_stack([forces[..., P].max(0), forces[..., P].min(0), vectors.max(0), vectors.min(0)])
    profiles = site.ground.profiles
    ground = (
        [sum(2.0 ** profiles.index(each) for each in site.ground.candidates(x, y)) for x, y in loads.xy_m.tolist()]
        if len(profiles) > 1
        else np.zeros(len(places))
    )
    table = np.column_stack(
        [places, np.round(ranges + 1e-3 / 3, 2), np.round(loads.sizes_m @ np.abs(turn.T), 3), ground]
    )
    order = np.lexsort(places.T)
    line = np.round(axes.local(site.job.land.property_line_m or np.zeros((0, 2))) + 1e-4 / 3, 3)
    return [*table[order].T.ravel().tolist(), *line[np.lexsort(line.T)].ravel().tolist()], axes, order.tolist()
