"""Punching and one-way shear in a plate. Piles, where there are any, are point forces like the columns."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from geotech.concrete import (
    Materials,
    check_one_way,
    check_punching,
    critical_sections,
    one_way_strength,
    punching_factors,
)
from geotech.concrete.perimeters import Section
from geotech.geometry import polygons
from geotech.geometry.polygons import XY
from geotech.kinds.raft.analysis import Analysis
from geotech.kinds.raft.layout import ABOUT, RAFT, Layout
from geotech.numeric import Array, Flags
from geotech.records import Check, Sheet, Step, say
from geotech.shallow.plate import cut
from geotech.shallow.plate.mesh import Rectangles

MOST_PILES_LISTED = 5


class Loaded(NamedTuple):
    """A rectangle that may punch through: a column, a thickening, a close group of either, or a pile."""

    id: str
    subject: str
    centre: XY
    size: XY
    thickness_m: float


Shape = tuple[tuple[XY, ...], XY, float]
"""All that perimeters depend on: the raft round an area, from its centre; the area's size; and the depth in mm."""


def clear_of_columns(layout: Layout, heads: Rectangles) -> Flags:
    """The piles that could punch by themselves. For the rest, the column's own perimeter takes in both."""
    apart = np.abs(np.column_stack([heads.x_m, heads.y_m])[:, None] - layout.xy_m)
    perimeter = heads.size_x_m.max(initial=0.0) + layout.thickness_m
    return (2 * apart > np.maximum(layout.sizes_m, perimeter - layout.sizes_m)).any(axis=2).all(axis=1)


@dataclass(frozen=True, eq=False)
class Punching:
    """`areas` starts with the columns, in order, and then the thickenings."""

    layout: Layout
    analysis: Analysis

    @cached_property
    def areas(self) -> list[Loaded]:
        layout, names, slab = self.layout, self.layout.site.loads.names, self.layout.thickness_m
        low, high = layout.xy_m - layout.sizes_m / 2, layout.xy_m + layout.sizes_m / 2
        areas = _loaded("column", names, low, high, layout.column_thickness_m)
        if layout.drops:
            at = [drop.column for drop in layout.drops]
            low[at], high[at] = np.array([drop.bounds for drop in layout.drops]).swapaxes(0, 1)
            areas += _loaded("thickening", [names[each] for each in at], low[at], high[at], slab)
        for group in _close_groups(low, high, layout.shear_depth_mm(slab) / 1000):
            subject = " + ".join(names[at] for at in group[:3]) + (" …" if len(group) > 3 else "")
            areas += _loaded("group", [subject], low[group].min(axis=0)[None], high[group].max(axis=0)[None], slab)
        heads = self.analysis.factored.pile_heads
        free = np.flatnonzero(clear_of_columns(layout, heads))
        centres, sizes = np.hsplit(np.column_stack(heads.arrays)[free], 2)
        return areas + _loaded("pile", [f"P{at + 1}" for at in free], centres - sizes / 2, centres + sizes / 2, slab)

    @cached_property
    def _depths_mm(self) -> Array:
        return self.layout.shear_depth_mm(np.array([each.thickness_m for each in self.areas]))

    @cached_property
    def _actions(self) -> Array:
        """P, Mx, My and the relieving pressure, [action, combination, area], of all that is inside each perimeter."""
        response, forces = self.analysis.factored, self.analysis.factored.forces
        centres, sizes = (np.array([getattr(each, key) for each in self.areas]) for key in ("centre", "size"))
        reach = sizes + self._depths_mm[:, None] / 1000
        arm_x, arm_y = forces.areas.x_m - centres[:, :1], forces.areas.y_m - centres[:, 1:]
        inside = 1.0 * (
            (2 * np.abs(arm_x) + forces.areas.size_x_m <= reach[:, :1] + 1e-6)
            & (2 * np.abs(arm_y) + forces.areas.size_y_m <= reach[:, 1:] + 1e-6)
        )
        toward_x = forces.couples_knm[0] @ inside.T + forces.p_kn @ (inside * arm_x).T
        toward_y = forces.couples_knm[1] @ inside.T + forces.p_kn @ (inside * arm_y).T
        resting = response.applied.resting_kpa + response.applied.pressure_kpa
        pressure = response.pressure_under(*centres.T, *reach.T) - resting[:, None]
        return np.array([forces.p_kn @ inside.T, -toward_y, toward_x, pressure])

    @cached_property
    def _shapes(self) -> list[Shape]:
        """Like areas have the same one, and so share their perimeters."""
        outline, shapes = self.layout.plan.outline, []
        clear = polygons.edge_distance(outline, [each.centre for each in self.areas]).tolist()
        for each, depth, room in zip(self.areas, self._depths_mm.tolist(), clear, strict=True):
            far = round(2 * (max(each.size) + depth / 1000), 3)
            shapes.append((_raft_round(outline, each.centre if room < 1.5 * far else None, far), each.size, depth))
        return shapes

    @cached_property
    def use(self) -> Array:
        """The utilisation, [combination, area]."""
        alike, actions = defaultdict(list), np.moveaxis(self._actions, 0, -1)
        for at, shape in enumerate(self._shapes):
            alike[shape].append(at)
        use = np.zeros(actions.shape[:2])
        for shape, members in alike.items():
            at_corners = actions[:, members] @ _factors(self.layout.materials, shape).T
            use[:, members] = np.abs(at_corners).max(axis=2, initial=0.0)
        return use

    def checks(self) -> list[Check]:
        """Every column and thickening; of the groups, the worst and any that fail; of the piles, the worst few."""
        worst = self.use.max(axis=0).round(9)
        groups, piles = (
            sorted((at for at, each in enumerate(self.areas) if each.id == id), key=lambda at: -worst[at])
            for id in ("punching.raft_group", "punching.raft_pile")
        )
        skipped = {*(at for at in groups[1:] if worst[at] <= 1), *piles[MOST_PILES_LISTED:]}
        return [self._check(at) for at in range(len(self.areas)) if at not in skipped]

    def _check(self, at: int) -> Check:
        layout, area, k = self.layout, self.areas[at], int(np.argmax(self.use[:, at].round(9)))
        p, mx, my, pressure = self._actions[:, k, at].tolist()
        return check_punching(
            area.id, area.subject, layout.materials, _sections(self._shapes[at]), p, mx, my, pressure,
            before=_depth_steps(layout, area.thickness_m) + _place_steps(area, self._shapes[at], pressure),
            combination=self.analysis.names[k],
        )  # fmt: skip


def _place_steps(area: Loaded, shape: Shape, pressure_kpa: float) -> list[Step]:
    """What a reader needs to draw the perimeter: the area's size, and how far it is from any edge that is near."""
    sheet, around = Sheet(), shape[0]
    far = max((abs(each) for corner in around for each in corner), default=0.0)
    for axis, name in enumerate("xy"):
        sheet.note(f"c_{name}", 1000 * area.size[axis], "mm", say("raft.loaded_size", axis=name))
        for end in (-far, far) if around else ():
            on_raft = polygons.crossings(around, (0.0, 0.0), (0.0, end) if axis else (end, 0.0))
            if on_raft and on_raft[0][1] < 1 - 1e-6:
                label = say("raft.to_edge", way=("+" if end > 0 else "−") + name)
                sheet.note(f"a_{name}", 1000 * (on_raft[0][1] * far - area.size[axis] / 2), "mm", label)
    sheet.note("q_u", pressure_kpa, "kPa", "raft.relieving_pressure")
    return sheet.steps


def _depth_steps(layout: Layout, thickness_m: float) -> list[Step]:
    sheet = Sheet(h=1000 * thickness_m, c=layout.design.cover_mm, d_max=layout.bar_mm)
    sheet.calc("d", "h - c - d_max", "mm", "raft.between_layers")
    return sheet.steps


@lru_cache(maxsize=2048)
def _raft_round(outline: tuple[XY, ...], centre: XY | None, far_m: float) -> tuple[XY, ...]:
    """The raft within this far of a centre each way, from that centre. With no centre, it is clear of every edge."""
    near = polygons.rectangle(0, 0, 2 * far_m, 2 * far_m)
    if centre:
        near = polygons.clipped([(x - centre[0], y - centre[1]) for x, y in outline], near[0], near[2])
    return tuple((round(x, 5), round(y, 5)) for x, y in near)


@lru_cache(maxsize=512)
def _sections(shape: Shape) -> list[Section]:
    around, size, depth_mm = shape
    return critical_sections(around, (0.0, 0.0), size, depth_mm) if around else []


@lru_cache(maxsize=512)
def _factors(materials: Materials, shape: Shape) -> Array:
    return punching_factors(materials, _sections(shape))


def _loaded(what: str, subjects: list[str], low: Array, high: Array, thickness_m: Array | float) -> list[Loaded]:
    centres, sizes = ((low + high) / 2).tolist(), np.maximum((high - low).round(6), 0.01).tolist()
    rows = zip(subjects, centres, sizes, np.broadcast_to(thickness_m, len(subjects)).tolist(), strict=True)
    id = f"punching.raft_{what}"
    return [Loaded(id, subject, tuple(centre), tuple(size), thickness) for subject, centre, size, thickness in rows]


def _close_groups(low: Array, high: Array, depth_m: float) -> list[list[int]]:
    """Each pair of rectangles whose perimeters overlap, and each cluster that such pairs link."""
    reaches = np.all([low[:, None, axis] - high[:, axis] < depth_m - 1e-5 for axis in (0, 1)], axis=0)
    close = reaches & reaches.T
    pairs = np.argwhere(np.triu(close, 1)).tolist()
    clusters = {at: {at} for pair in pairs for at in pair}
    for one, other in pairs:
        if clusters[one] is not clusters[other]:
            joined = clusters[one] | clusters[other]
            clusters.update(dict.fromkeys(joined, joined))
    return pairs + [sorted(each) for at, each in clusters.items() if len(each) > 2 and at == min(each)]


@dataclass(frozen=True, eq=False)
class OneWay:
    """At one effective depth from each column's faces and each thickening's, averaged over a span's width."""

    layout: Layout
    analysis: Analysis

    @cached_property
    def _cuts(self) -> tuple[Array, Array, Any]:
        """The shear [axis, combination, section], each section's depth [axis, section], and its column."""
        layout, response = self.layout, self.analysis.factored
        count, slab = len(layout.xy_m), float(layout.shear_depth_mm(layout.thickness_m))
        distance, depth = np.full(count, slab / 1000), np.full((2, count + len(layout.drops)), slab)
        for drop in layout.drops:
            thick = float(layout.shear_depth_mm(drop.thickness_m))
            distance[drop.column] = max(min(thick / 1000, drop.overhang_m), slab / 1000)
            if distance[drop.column] <= drop.overhang_m + 1e-6:
                depth[:, drop.column] += (thick - slab) * np.minimum(np.array(drop.size_m[::-1]) / layout.span_m, 1)
        columns = np.array([*range(count), *(drop.column for drop in layout.drops)])
        distance = np.append(distance, [drop.overhang_m + slab / 1000 for drop in layout.drops])
        shear = []
        for axis in (0, 1):
            middle, across = layout.xy_m[columns, axis], layout.xy_m[columns, 1 - axis]
            reach = layout.sizes_m[columns, axis] / 2 + distance
            sides = np.array([middle - reach, middle + reach])
            found = cut(response, axis, sides.ravel(), np.tile(across, 2), layout.span_m).shear.reshape(
                -1, *sides.shape
            )
            # Past a thickening, a section may land at the next column in line, inside that column's own sections.
            near_along = np.abs(sides[:, count:, None] - middle[:count]) < reach[:count] - 1e-6
            in_line = np.abs(across[count:, None] - across[:count]) < layout.sizes_m[:, 1 - axis] / 2
            found[:, :, count:] *= ~(near_along & in_line).any(axis=2)
            shear.append(np.abs(found).max(axis=1))
        return np.array(shear), depth, columns

    @cached_property
    def use(self) -> Array:
        """The utilisation [axis, combination, section]. The first sections are the columns', in order."""
        shear, depth, _ = self._cuts
        return shear / one_way_strength(self.layout.materials, depth)[:, None, :]

    def checks(self) -> list[Check]:
        shear, depth, columns = self._cuts
        layout, checks = self.layout, []
        for axis, use in enumerate(self.use):
            k, at = np.unravel_index(np.argmax(use.round(9)), use.shape)
            sheet = Sheet()
            where = say(
                "raft.shear_at", axis="xy"[axis], name=layout.site.loads.names[columns[at]], width=layout.span_m
            )
            demand = sheet.note("V_u", shear[axis, k, at], "kN/m", where)
            sheet.include(_depth_steps(layout, layout.thickness_m))
            if depth[axis, at] > sheet.symbols["d"] + 1e-6 and depth[axis, at] > 1:
                sheet.note("d", depth[axis, at], "mm", "raft.thickened_depth")
            found = check_one_way(
                "shear.raft", RAFT, layout.materials, demand, float(depth[axis, at]), before=sheet.steps,
                combination=self.analysis.names[k], about=say("raft.along", what=ABOUT, axis="xy"[axis]),
            )  # fmt: skip
            checks.append(replace(found, unit="kN/m"))
        return checks
