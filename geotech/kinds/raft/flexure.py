"""Bending in a plate: the steel that each node needs, the steel that it has, and the checks between them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from typing import Any

import numpy as np

from geotech.concrete import (
    bars_text,
    check_flexure,
    check_spacing,
    design_moment,
    least_slab_steel,
    required_steel,
    steel_of,
)
from geotech.concrete.bars import closest_spacing_mm
from geotech.elements.basement.wall import wall_forces
from geotech.geometry import polygons
from geotech.inputs.option import Bars
from geotech.kinds.raft.analysis import Analysis
from geotech.kinds.raft.layout import RAFT, Layout
from geotech.kinds.raft.option import Face, Raft
from geotech.numeric import Array
from geotech.records import Check, Sheet, check, governing, say
from geotech.records.checks import NO_CAPACITY
from geotech.walls.fields import EARTH_LOAD_FACTOR

FACES: tuple[Face, ...] = ("bottom", "top")
AXES = ("x", "y")
WOOD = "Wood (1968)"


def mesh_of(design: Raft, face: Face) -> Bars | None:
    return design.top_bars if face == "top" else design.bottom_bars


def room_mm(mesh: Bars, diameter_mm: Any, spacing_mm: Any) -> Any:
    """How much of each metre the bars and their gaps take, with extra bars bundled against those of the mesh."""
    return 1000 * (closest_spacing_mm(mesh.diameter_mm) / mesh.spacing_mm + diameter_mm / spacing_mm)


@dataclass(frozen=True, eq=False)
class Bending:
    """Fields are arrays at the plate's nodes."""

    layout: Layout
    analysis: Analysis

    @property
    def lines(self) -> tuple[Array, Array]:
        return self.analysis.factored.plate.mesh.lines

    def covered(self, zones: Any, inset_m: float = -1e-3) -> tuple[Any, Any]:
        """For each rectangle x0, y0, x1, y1: the grid lines along x and along y that it covers."""
        x0, y0, x1, y1 = np.array(zones, dtype=float).T[:, :, None]
        x, y = self.lines
        return (x >= x0 + inset_m) & (x <= x1 - inset_m), (y >= y0 + inset_m) & (y <= y1 - inset_m)

    @cached_property
    def depth_mm(self) -> Array:
        """A thickening counts from half an element inside its edge, and by its share of the strip's width."""
        layout, mesh = self.layout, self.analysis.factored.plate.mesh
        thickness = np.full(mesh.shape, layout.thickness_m)
        zones = np.reshape([(*drop.low, *drop.high) for drop in layout.drops], (-1, 4))
        for drop, in_x, in_y in zip(layout.drops, *self.covered(zones, mesh.size_m / 2 - 1e-4), strict=True):
            share = min(min(drop.size_m) / layout.strip_m, 1.0)
            thickness[np.outer(in_x, in_y)] = layout.thickness_m + share * (drop.thickness_m - layout.thickness_m)
        return layout.bending_depth_mm(thickness)

    def moments(self, face: Face, axis: str) -> Array:
        """[combination, i, j]"""
        from_plate = getattr(self.analysis.moments, f"{face}_{axis}")
        return from_plate + self._from_wall[AXES.index(axis)] if face == "bottom" else from_plate

    @cached_property
    def _from_wall(self) -> Array:
        """A basement wall bends the bottom face, fading over a span. Its relief of the top is left out."""
        layout, basement = self.layout, self.layout.design.basement
        nodes = np.array(np.meshgrid(*self.lines, indexing="ij"))
        found = np.zeros(nodes.shape)
        if basement and basement.support:
            moment = EARTH_LOAD_FACTOR * wall_forces(basement, layout.box, layout.site, basement.support).moment_knm_m
            for start, end in polygons.edges(layout.plan.outline):
                axis = int(start[1] == end[1])
                low, high = sorted((start[1 - axis], end[1 - axis]))
                beside = (nodes[1 - axis] >= low - 1e-3) & (nodes[1 - axis] <= high + 1e-3)
                found[axis] = np.maximum(
                    found[axis], beside * moment * (1 - np.abs(nodes[axis] - start[axis]) / layout.span_m)
                )
        return found * (self.analysis.factored.plate.mesh.area_m2 > 0)

    def for_strength(self, face: Face, axis: str) -> Array:
        return required_steel(self.layout.materials, self.moments(face, axis).max(axis=0), self.depth_mm)

    def least(self, for_strength: Any) -> Any:
        """Half the shrinkage steel on each face; where a face is in tension, all of it or a third more than needed."""
        whole = least_slab_steel(self.layout.materials, 1000 * self.layout.thickness_m)
        return np.clip(4 / 3 * for_strength, whole / 2, whole)

    def needed(self, face: Face, axis: str) -> Array:
        """In mm²/m. It is infinite where the raft is too thin."""
        strength = self.for_strength(face, axis)
        return np.maximum(strength, self.least(strength))

    def extra(self, face: Face, axis: str) -> Array:
        """Where zones overlap, the heavier alone counts."""
        steel = np.zeros(self.depth_mm.shape)
        for each in self.layout.design.extra_bars or ():
            if (each.face, each.along) == (face, axis):
                in_x, in_y = self.covered(each.zones_m)
                steel = np.maximum(steel, (1.0 * in_x.T @ in_y > 0) * steel_of(each.bars))
        return steel

    def provided(self, face: Face, axis: str) -> Array:
        mesh = mesh_of(self.layout.design, face)
        return self.extra(face, axis) + (steel_of(mesh) if mesh else 0.0)

    @property
    def use(self) -> float:
        """The largest utilisation that `checks` would find in strength or least steel."""
        worst = 0.0
        for face, axis in product(FACES, AXES):
            steel = self.provided(face, axis)
            worst = max(worst, self._strength_use(face, axis, steel).max(), self._least_use(face, axis, steel)[0].max())
        return min(float(worst), NO_CAPACITY)

    def _strength_use(self, face: Face, axis: str, steel: Array) -> Array:
        strength = design_moment(self.layout.materials, steel, self.depth_mm)
        return self.moments(face, axis).max(axis=0) / np.maximum(strength, 1e-9)

    def _least_use(self, face: Face, axis: str, steel: Array) -> tuple[Array, Array]:
        """With the steel for strength that it rests on."""
        required = np.minimum(self.for_strength(face, axis), self.layout.materials.most_ratio * 1000 * self.depth_mm)
        return self.least(required) / np.maximum(steel, 1e-9), required

    def checks(self) -> list[Check]:
        strength, detailing = list[Check](), list[Check]()
        for face in FACES:
            bent, least = zip(*(self._at_worst_node(face, axis) for axis in AXES), strict=True)
            strength += bent
            detailing += [governing(least), *self._spacing(face)]
        return strength + detailing

    def _at_worst_node(self, face: Face, axis: str) -> tuple[Check, Check]:
        layout, m = self.layout, self.layout.materials
        moments, steel = self.moments(face, axis), self.provided(face, axis)
        about = say("raft.along", what=say(f"raft.{face}_face"), axis=axis)
        use = self._strength_use(face, axis, steel)
        i, j = np.unravel_index(np.argmax(use.round(9)), use.shape)
        k, (x, y) = int(np.argmax(moments[:, i, j].round(6))), layout.plan.to_site(self.lines[0][i], self.lines[1][j])
        sheet = Sheet()
        where = say("raft.moment_at", x=x, y=y, width=layout.strip_m)
        moment = sheet.note("M_u", moments[k, i, j], "kNm/m", where, WOOD)
        if face == "bottom" and (from_wall := self._from_wall[AXES.index(axis), i, j]):
            sheet.note("M_w", from_wall, "kNm/m", "raft.from_wall")
        self._work_section(sheet, face, axis, (int(i), int(j)))
        strength = check_flexure(
            f"flexure.raft_{face}", RAFT, m, moment, float(steel[i, j]), float(self.depth_mm[i, j]), before=sheet.steps,
            combination=self.analysis.names[k], about=about,
        )  # fmt: skip

        use, required = self._least_use(face, axis, steel)
        i, j = np.unravel_index(np.argmax(use.round(9)), use.shape)
        sheet = Sheet(m.source, rho_g=m.least_slab_ratio, h=1000 * layout.thickness_m)
        sheet.note("A_r", required[i, j], "mm²/m", "raft.steel_for_strength")
        sheet.calc("A_g", "rho_g * 1000 * h", "mm²/m", "raft.shrinkage_steel")
        least = sheet.calc("A_min", "max(A_g / 2, min(4 / 3 * A_r, A_g))", "mm²/m", "raft.least_steel")
        given = sheet.note("A_s", steel[i, j], "mm²/m", "concrete.steel")
        enough = check("flexure.raft_least", RAFT, least, given, "mm²/m", "limit", sheet.steps, about=about)
        return replace(strength, unit="kNm/m"), enough

    def _work_section(self, sheet: Sheet, face: Face, axis: str, node: tuple[int, int]) -> None:
        """Where the depth and the steel at a node come from."""
        layout, mesh = self.layout, mesh_of(self.layout.design, face)
        sheet.let(h=1000 * layout.thickness_m, c=layout.design.cover_mm, d_max=layout.bar_mm)
        if (deeper := self.depth_mm[node] - layout.bending_depth_mm(layout.thickness_m)) > 1e-6:
            sheet.note("h", 1000 * layout.thickness_m + deeper, "mm", "raft.thickened_depth")
        sheet.calc("d", "h - c - 1.5 * d_max", "mm", "raft.inner_layer")
        extras = [
            each.bars
            for each in layout.design.extra_bars or ()
            if (each.face, each.along) == (face, axis)
            and ((covers := self.covered(each.zones_m))[0][:, node[0]] & covers[1][:, node[1]]).any()
        ]
        for symbol, label, bars in (
            ("A_m", "raft.in_mesh", mesh),
            ("A_e", "raft.in_extra", max(extras, key=steel_of, default=None)),
        ):
            if bars:
                sheet.let(d_b=bars.diameter_mm, s=bars.spacing_mm)
                sheet.calc(symbol, "pi * d_b**2 / 4 * 1000 / s", "mm²", say(label, bars=bars_text(bars)))

    def _spacing(self, face: Face) -> list[Check]:
        design, about = self.layout.design, say(f"raft.{face}_face")
        mesh = mesh_of(design, face)
        if mesh is None:
            return []
        checks = [check_spacing("flexure.raft_spacing", RAFT, mesh, 1000 * self.layout.thickness_m, about=about)]
        if extras := [each.bars for each in design.extra_bars or () if each.face == face]:
            densest = max(extras, key=lambda bars: bars.diameter_mm / bars.spacing_mm)
            sheet = Sheet(s_min=closest_spacing_mm(mesh.diameter_mm), s=mesh.spacing_mm)
            sheet.let(d_e=densest.diameter_mm, s_e=densest.spacing_mm)
            taken = sheet.calc("w", "1000 * (s_min / s + d_e / s_e)", "mm", "raft.room")
            checks.append(check("flexure.raft_room", RAFT, taken, 1000, "mm", "limit", sheet.steps, about=about))
        return checks
