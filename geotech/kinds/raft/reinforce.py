"""Choose a plate's bars: a base mesh on each face, and a few sizes of extra bars in the zones that need them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import Any

import numpy as np

from geotech.concrete import MAIN_BARS_MM, choose_bars, development_mm, lap_mm, least_slab_steel, steel_of
from geotech.concrete.bars import SPACINGS_MM, widest_spacing_mm
from geotech.elements.bar_schedule import STOCK_M
from geotech.geometry import polygons
from geotech.geometry.grid import grid_lines
from geotech.inputs.option import Bars
from geotech.kinds.raft.flexure import AXES, FACES, Bending, mesh_of, room_mm
from geotech.kinds.raft.layout import Layout, largest_bar_mm
from geotech.kinds.raft.option import ExtraBars, Face, Raft
from geotech.numeric import Array, Flags

MOST_SIZES = 4
"""Of extra bars on one face."""
_ANCHORED = 1.4
"""Roughly what anchorage adds to extra bars. It only ranks the meshes, of which the best few are worked out."""
_MESHES_TRIED = 3
_NARROWEST_M = 0.4

Zone = tuple[float, float, float, float]


@dataclass(frozen=True, eq=False)
class Tiles:
    """The raft cut into column strips and middle strips both ways."""

    lines: tuple[Array, Array]
    inside: Flags

    @property
    def area_m2(self) -> Array:
        return np.outer(np.diff(self.lines[0]), np.diff(self.lines[1])) * self.inside


def anchorage_m(layout: Layout, face: Face, diameter_mm: float) -> float:
    """How far an extra bar runs past its zone."""
    top = face == "top" and layout.thickness_m > 0.4
    return max(development_mm(layout.materials, diameter_mm, top), 1000 * layout.thickness_m) / 1000


def reinforce(bending: Bending) -> Raft:
    """The design with its open bars chosen. A mesh that was given gets no extra bars but those given with it."""
    layout, design = bending.layout, bending.layout.design
    chosen: dict[str, Bars] = {}
    extras = list(design.extra_bars or ())
    tiles = _tiles(layout)
    for face in FACES:
        if mesh_of(design, face):
            continue
        needs = [bending.needed(face, axis) - bending.extra(face, axis) for axis in AXES]
        meshes = _meshes(largest_bar_mm(layout.thickness_m), widest_spacing_mm(1000 * layout.thickness_m))
        most = max(each.max() for each in needs)
        mesh = next((each for each in meshes if steel_of(each) >= most), meshes[-1])
        if design.extra_bars is None:
            least = float(bending.least(0.0))
            lighter = [each for each in meshes if least <= steel_of(each) <= steel_of(mesh)] or [mesh]
            mesh, added = _zoned(
                layout, face, lighter, tiles, np.array([_largest(bending, tiles, each) for each in needs])
            )
            extras += added
        chosen[f"{face}_bars"] = mesh
    return design.model_copy(update={**chosen, "extra_bars": extras})


def least_bars(layout: Layout) -> Raft:
    """For a raft that cannot be analysed: the shrinkage steel on each open face."""
    design, thickness_mm = layout.design, 1000 * layout.thickness_m
    mesh = choose_bars(least_slab_steel(layout.materials, thickness_mm), thickness_mm)
    chosen = {f"{face}_bars": mesh_of(design, face) or mesh for face in FACES}
    return design.model_copy(update={**chosen, "extra_bars": design.extra_bars or []})


@cache
def _meshes(largest_mm: float, widest_mm: float) -> list[Bars]:
    sold = [
        Bars(diameter_mm=diameter, spacing_mm=spacing)
        for diameter in MAIN_BARS_MM
        for spacing in SPACINGS_MM
        if max(largest_mm / 2, 10) <= diameter <= largest_mm and spacing <= widest_mm
    ]
    return sorted(sold, key=lambda bars: (steel_of(bars), -bars.spacing_mm))


@cache
def _additions(mesh: Bars, largest_mm: float) -> tuple[list[Bars], Array]:
    """What fits in a mesh: a bar to every other one of its bars, to each, or two to each. The areas start with none."""
    fitting = [
        Bars(diameter_mm=diameter, spacing_mm=mesh.spacing_mm * times)
        for diameter in MAIN_BARS_MM
        for times in (2, 1, 0.5)
        if max(largest_mm / 2, 10) <= diameter <= largest_mm
        and room_mm(mesh, diameter, mesh.spacing_mm * times) <= 1000
    ]
    fitting.sort(key=steel_of)
    return fitting, np.array([0.0, *map(steel_of, fitting)])


def _tiles(layout: Layout) -> Tiles:
    lines = []
    for axis in (0, 1):
        corners = np.unique(np.array(layout.plan.outline)[:, axis])
        grid = grid_lines(layout.xy_m[:, axis], layout.span_m / 4)[0]
        quarters = np.append(grid[:-1] + np.diff(grid) / 4, grid[1:] - np.diff(grid) / 4)
        cuts = np.union1d(corners, quarters[np.abs(quarters[:, None] - corners).min(axis=1) > _NARROWEST_M + 1e-5])
        parts = [np.linspace(a, b, int((b - a) / (1.6 * layout.strip_m) + 1e-6) + 2) for a, b in pairwise(cuts)]
        lines.append(np.unique(np.concatenate(parts).round(4)))
    middles = np.meshgrid(*((each[:-1] + each[1:]) / 2 for each in lines), indexing="ij")
    return Tiles((lines[0], lines[1]), polygons.contains(layout.plan.outline, np.stack(middles, axis=-1)))


def _largest(bending: Bending, tiles: Tiles, field: Array) -> Array:
    """The largest value at the nodes of each tile. One too narrow to hold a node takes the nearest."""
    for lines, nodes in zip(tiles.lines, bending.lines, strict=True):
        apart = np.maximum(np.maximum(lines[:-1, None] - nodes, nodes - lines[1:, None]), 0)
        field = np.array([field[row].max(axis=0) for row in apart <= apart.min(axis=1, keepdims=True) + 5e-4]).T
    return np.where(tiles.inside, field, 0.0)


def _zoned(layout: Layout, face: Face, meshes: list[Bars], tiles: Tiles, needs: Array) -> tuple[Bars, list[ExtraBars]]:
    """The mesh and extra bars that weigh least. `needs` is [axis, tile, tile]."""
    largest, areas = largest_bar_mm(layout.thickness_m), tiles.area_m2
    needs = np.minimum(needs, 1e6)

    def in_mesh(mesh: Bars) -> float:
        lapped = 1 + lap_mm(layout.materials, mesh.diameter_mm) / 1000 / STOCK_M * (max(layout.plan.size_m) > STOCK_M)
        return 2 * steel_of(mesh) * lapped * areas.sum()

    def roughly(mesh: Bars) -> tuple[float, float]:
        steels, lacking = _additions(mesh, largest)[1], needs - steel_of(mesh)
        levels = np.minimum(np.searchsorted(steels, lacking), len(steels) - 1)
        return max(lacking.max() - steels[-1], 0), in_mesh(mesh) + _ANCHORED * (steels[levels] * areas).sum()

    ranked = sorted(((roughly(mesh), at) for at, mesh in enumerate(meshes)))
    found = []
    for (short, _), at in ranked[:_MESHES_TRIED]:
        mesh = meshes[at]
        sizes, steels = _additions(mesh, largest)
        levels = _few_sizes(np.minimum(np.searchsorted(steels, needs - steel_of(mesh)), len(sizes)), steels, areas)
        ends = np.array([0.0, *(2 * anchorage_m(layout, face, bars.diameter_mm) for bars in sizes)])
        runs = [_runs(tiles, axis, levels[axis], steels, ends) for axis in (0, 1)]
        found.append((short, round(in_mesh(mesh) + runs[0][0] + runs[1][0], 3), at, sizes, runs))
    *_, at, sizes, runs = min(found, key=lambda each: each[:3])
    return meshes[at], [
        ExtraBars.model_construct(face=face, along=axis, bars=sizes[level - 1], zones_m=zones)
        for axis, (_, by_level) in zip(AXES, runs, strict=True)
        for level, zones in sorted(by_level.items())
    ]


def _few_sizes(levels: Any, steels: Array, areas: Array) -> Any:
    """Give up, one at a time, the size that it costs least to replace by the next heavier."""
    while len(used := np.unique(levels[levels > 0])) > MOST_SIZES:
        covers = np.bincount(levels.ravel(), np.broadcast_to(areas, levels.shape).ravel())[used]
        at = int(np.argmin((covers[:-1] * np.diff(steels[used])).round(3)))
        levels = np.where(levels == used[at], used[at + 1], levels)
    return levels


def _runs(tiles: Tiles, axis: int, levels: Any, steels: Array, ends: Array) -> tuple[float, dict[int, list[Zone]]]:
    """Cut each strip into the runs of bars that weigh least with their anchorage. Gives that weight, and the zones."""
    along, across = tiles.lines[axis], tiles.lines[1 - axis]
    levels, inside = (each if axis else each.T for each in (levels, tiles.inside))
    strips, count = levels.shape
    best, start = np.zeros((strips, count + 1)), np.zeros((strips, count), dtype=int)
    for last in range(count):
        level = np.maximum.accumulate(levels[:, last::-1], axis=1)
        broken = np.logical_or.accumulate(~inside[:, last::-1], axis=1) & (level > 0)
        weight = best[:, last::-1] + steels[level] * (along[last + 1] - along[last::-1] + ends[level]) + 1e12 * broken
        start[:, last], best[:, last + 1] = last - weight.argmin(axis=1), weight.min(axis=1)

    spans: dict[tuple[int, int, int], list[list[int]]] = {}
    for strip, (row, starts) in enumerate(zip(levels.tolist(), start.tolist(), strict=True)):
        end = count
        while end:
            first = starts[end - 1]
            if size := max(row[first:end]):
                beside = spans.setdefault((size, first, end), [])
                if beside and beside[-1][1] == strip:
                    beside[-1][1] += 1
                else:
                    beside.append([strip, strip + 1])
            end = first
    zones: dict[int, list[Zone]] = {}
    for (size, first, end), widths in spans.items():
        for low, high in widths:
            a0, a1, b0, b1 = (float(each) for each in (along[first], along[end], across[low], across[high]))
            zones.setdefault(size, []).append((b0, a0, b1, a1) if axis else (a0, b0, a1, b1))
    return float(best[:, -1] @ np.diff(across)), zones
