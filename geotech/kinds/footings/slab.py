"""A pad's concrete: its bars, and the checks of bending, one-way shear, punching and anchorage."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from geotech import concrete
from geotech.concrete import MAIN_BARS_MM, Materials, Section, steel_of
from geotech.geometry import polygons
from geotech.geometry.polygons import XY
from geotech.inputs.option import Bars
from geotech.kinds.footings.setting import Frame
from geotech.kinds.footings.statics import Statics
from geotech.numeric import Array
from geotech.records import Check, Sheet, Step, check, failed, governing, say

LEAST_DEPTH_MM = 150.0
"""Of concrete above the bottom bars."""
PLAIN = "phi * 0.42 * sqrt(f_c) * (h - 50)**2 / 6000"
"""What a metre of unreinforced concrete carries in bending, less 50 mm where it is cast against soil."""

Mesh = tuple[Bars, Bars]


@dataclass(frozen=True)
class Slab:
    """Bars are along x, then along y."""

    thickness_m: float
    bottom: Mesh
    top: Mesh | None = None

    def depth_mm(self, cover_mm: float, top: bool = False, layers: float = 1.5) -> float:
        """To the inner layer, so that either may be laid first. Punching takes the mean, with `layers` as 1."""
        bar = max(bars.diameter_mm for bars in (top and self.top) or self.bottom)
        return max(1000 * self.thickness_m - cover_mm - layers * bar, 1.0)


def reinforce(frame: Frame, pads: Sequence[Statics], thickness_m: float) -> Slab:
    """The lightest bars for pads of one size. A square pad gets the same bars both ways."""
    m, thickness_mm, plan = frame.materials, 1000 * thickness_m, pads[0].plan
    needed = np.max([each.moments for each in pads], axis=0)
    if plan.size_x_m == plan.size_y_m:
        needed = needed.max(axis=1, keepdims=True).repeat(2, axis=1)
    has_top = len(plan.columns) > 1 or needed[1].max() > _plain_knm_m(m, thickness_mm)
    rooms = [min(each.overhangs_mm[axis] for each in pads) - frame.option.cover_mm for axis in (0, 1)]

    def mesh(face: int, least_mm2: float) -> Mesh:
        depths = thickness_mm - frame.option.cover_mm - 1.5 * np.array(MAIN_BARS_MM[1:])
        by_size = np.maximum(concrete.required_steel(m, needed[face], depths[:, None]), least_mm2)
        for largest, areas in zip(MAIN_BARS_MM[1:], by_size.tolist(), strict=True):
            x, y = (_bars(m, area, thickness_mm, largest, room) for area, room in zip(areas, rooms, strict=True))
            if min(steel_of(x) / areas[0], steel_of(y) / areas[1]) >= 1 and min(x.spacing_mm, y.spacing_mm) >= 125:
                break
        return x, y

    least = concrete.least_slab_steel(m, thickness_mm)
    return Slab(thickness_m, mesh(0, least), mesh(1, least) if has_top else None)


def _bars(m: Materials, area_mm2_m: float, thickness_mm: float, largest_mm: float, room_mm: float) -> Bars:
    """Of the sizes that the overhang can anchor, where there are any."""
    sizes = [each for each in MAIN_BARS_MM[1:] if each <= largest_mm]
    anchored = [each for each in sizes if concrete.hooked_mm(m, each) <= room_mm] or sizes[:1]
    bars = concrete.choose_bars(area_mm2_m, thickness_mm, anchored)
    return bars if steel_of(bars) >= area_mm2_m else concrete.choose_bars(area_mm2_m, thickness_mm, sizes)


def carries(frame: Frame, statics: Statics, slab: Slab) -> bool:
    """Whether `check_slab` would pass."""
    return not statics.tips.any() and all(used <= 1 for used in _uses(frame, statics, slab))


def _uses(frame: Frame, statics: Statics, slab: Slab) -> Iterator[float]:
    """The utilisations in shear, punching, bending and anchorage, the likeliest to fail first."""
    m, cover, needed = frame.materials, frame.option.cover_mm, statics.moments
    depth = slab.depth_mm(cover)
    for axis in (0, 1):
        shear = np.abs(statics.shearing(axis, depth / 1000).shear).max()
        yield shear / concrete.one_way_strength(m, depth, 1000 * statics.plan.sizes_m[1 - axis])
    yield from (_punching(frame, statics, slab, column)[1].max() for column in range(len(statics.places)))
    for face, mesh in enumerate((slab.bottom, slab.top or ())):
        for axis, bars in enumerate(mesh):
            yield needed[face, axis] / concrete.design_moment(m, steel_of(bars), slab.depth_mm(cover, bool(face)))
    yield from (each.utilisation for each in _check_anchorage(frame, statics, slab, needed))


def check_slab(frame: Frame, statics: Statics, slab: Slab) -> list[Check]:
    """Punching at every column, and the worse direction for the rest."""
    name, needed = frame.name(statics.plan), statics.moments
    if statics.tips.any():
        return [failed("flexure.footing", name, say("footings.tips"), combination=statics.names[statics.tips.argmax()])]
    checks = [_check_punching(frame, statics, slab, column) for column in range(len(statics.places))]
    checks.append(governing(_check_shear(frame, statics, slab, axis) for axis in (0, 1)))
    for face in (0, 1) if needed[1].max() > 1e-3 else (0,):
        checks.append(governing(_check_bending(frame, statics, slab, face, axis) for axis in (0, 1)))
    anchorage = _check_anchorage(frame, statics, slab, needed)
    return [*checks, governing(anchorage)] if anchorage else checks


def check_detailing(frame: Frame, name: str, slab: Slab) -> list[Check]:
    m, thickness = frame.materials, 1000 * slab.thickness_m
    every = [*slab.bottom, *(slab.top or ())]
    sheet = Sheet(m.source, h=thickness, c_c=frame.option.cover_mm, d_b=max(bars.diameter_mm for bars in slab.bottom))
    depth = sheet.calc("d", "h - c_c - d_b", "mm", "concrete.depth")
    return [
        concrete.check_least_steel("flexure.footing_least_steel", name, m, min(map(steel_of, every)), thickness),
        governing(concrete.check_spacing("flexure.footing_spacing", name, bars, thickness) for bars in every),
        check("flexure.footing_least_depth", name, LEAST_DEPTH_MM, depth, "mm", "limit", sheet.steps),
    ]


def _plain_sheet(m: Materials, thickness_mm: float) -> Sheet:
    sheet = Sheet(m.source, f_c=m.fc_mpa, h=thickness_mm, phi=m.edition.phi_plain)
    sheet.calc("M_r", PLAIN, "kNm/m", "footings.plain")
    return sheet


@lru_cache(maxsize=256)
def _plain_knm_m(m: Materials, thickness_mm: float) -> float:
    return _plain_sheet(m, thickness_mm).symbols["M_r"]


@lru_cache(maxsize=1024)
def _perimeters(m: Materials, pad_m: XY, place_m: XY, size_m: XY, depth_mm: float) -> tuple[list[Section], Array]:
    """A column in the middle of its pad has one perimeter, if that fits. One-way shear covers cuts to the edges."""
    sections = concrete.critical_sections(polygons.rectangle(0, 0, *pad_m), place_m, size_m, depth_mm)
    sections = [each for each in sections if each.position == "interior" and not any(place_m)] or sections
    return sections, concrete.punching_factors(m, sections)


def _punching(frame: Frame, statics: Statics, slab: Slab, column: int) -> tuple[list[Section], Array, Array]:
    """The perimeters, the utilisation in each combination, and P, Mx, My and the relief in each."""
    place, size = (tuple(each[column].tolist()) for each in (statics.places, statics.sizes))
    depth = slab.depth_mm(frame.option.cover_mm, layers=1)
    sections, factors = _perimeters(frame.materials, statics.plan.sizes_m, place, size, depth)
    toward_x, toward_y = statics.tilt[:, column].T
    loads = np.array([statics.p[:, column], -toward_y, toward_x, statics.relief_kpa(column)])
    return sections, np.abs(factors @ loads).max(axis=0, initial=0.0), loads


def _check_punching(frame: Frame, statics: Statics, slab: Slab, column: int) -> Check:
    sections, used, loads = _punching(frame, statics, slab, column)
    worst, name = int(used.argmax()), frame.site.loads.names[statics.plan.columns[column]]
    p, mx, my, relief = loads[:, worst].tolist()
    return concrete.check_punching(
        "punching.footing", name, frame.materials, sections, p, mx, my, relief, combination=statics.names[worst]
    )


def _check_shear(frame: Frame, statics: Statics, slab: Slab, axis: int) -> Check:
    depth, width = slab.depth_mm(frame.option.cover_mm), 1000 * statics.plan.sizes_m[1 - axis]
    cuts = statics.shearing(axis, depth / 1000)
    worst, section = divmod(int(np.abs(cuts.shear).argmax()), len(cuts.length))
    shear, steps = round(cuts.shear[worst, section], 6), cuts.steps(worst, section, bending=False)
    name, combination = frame.name(statics.plan), statics.names[worst]
    return concrete.check_one_way(
        "shear.footing", name, frame.materials, shear, depth, width, steps, combination=combination
    )


def _moment_steps(statics: Statics, face: int, axis: int) -> tuple[float, int, list[Step]]:
    cuts, local = statics.bending[axis], statics.local_moments(axis)
    signed = -cuts.moment if face else cuts.moment
    worst, section = divmod(int(signed.argmax()), len(cuts.length))
    sheet = Sheet(B=statics.plan.sizes_m[1 - axis], k=1.0 if face else statics.band_factor(axis))
    if signed[worst, section] <= 0:
        moment = sheet.note("M_u", 0, "kNm/m", "footings.moment_per_metre")
    else:
        sheet.include(cuts.steps(worst, section, bending=True))
        moment = sheet.calc(
            "M_u", "k * M / B" if sheet.symbols["k"] > 1 else "M / B", "kNm/m", "footings.moment_per_metre"
        )
    if not face and local.max() > moment:
        worst, column = divmod(int(local.argmax()), local.shape[1])
        sheet = Sheet(P_u=statics.p[worst, column], c=statics.sizes[column, axis], B=statics.plan.sizes_m[axis])
        moment = sheet.calc("M_u", "P_u * (1 - c / B)**2 / 8", "kNm/m", "footings.local_moment")
    return moment, worst, sheet.steps


def _check_bending(frame: Frame, statics: Statics, slab: Slab, face: int, axis: int) -> Check:
    moment, worst, steps = _moment_steps(statics, face, axis)
    id, name, m = "flexure.footing_top" if face else "flexure.footing", frame.name(statics.plan), frame.materials
    mesh, combination = slab.top if face else slab.bottom, statics.names[worst]
    if mesh is None:
        plain = _plain_sheet(m, 1000 * slab.thickness_m)
        strength, remark = plain.symbols["M_r"], say("footings.no_top_bars")
        return check(
            id, name, moment, strength, "kNm", "design", steps + plain.steps, combination=combination, remark=remark
        )
    depth = slab.depth_mm(frame.option.cover_mm, top=bool(face))
    return concrete.check_flexure(
        id, name, m, moment, steel_of(mesh[axis]), depth, before=steps, combination=combination
    )


def _check_anchorage(frame: Frame, statics: Statics, slab: Slab, needed: Array) -> list[Check]:
    """Of hooked bottom bars, where plain concrete would not do. Steel to spare shortens the length."""
    m, cover, checks = frame.materials, frame.option.cover_mm, []
    for axis, bars in enumerate(slab.bottom):
        if needed[0, axis] > _plain_knm_m(m, 1000 * slab.thickness_m):
            sheet = Sheet(m.source, M_u=needed[0, axis], d_b=bars.diameter_mm, a=statics.overhangs_mm[axis], c_c=cover)
            sheet.let(M_r=concrete.design_moment(m, steel_of(bars), slab.depth_mm(cover)))
            sheet.note("l_dh", concrete.hooked_mm(m, bars.diameter_mm), "mm", "concrete.hooked")
            length = sheet.calc("l", "max(l_dh * min(M_u / M_r, 1), 8 * d_b, 150)", "mm", "footings.anchorage")
            room = sheet.calc("l_a", "a - c_c", "mm", "footings.room")
            checks.append(
                check("flexure.footing_anchorage", frame.name(statics.plan), length, room, "mm", "limit", sheet.steps)
            )
    return checks
