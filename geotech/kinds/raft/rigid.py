"""The raft as one rigid body: its contact pressure, bearing and stability."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from geotech.concrete import with_cure
from geotech.constants import CONCRETE_KN_M3
from geotech.geometry import polygons
from geotech.ground.profile import Profile
from geotech.ground.settlement import Settlement, settle
from geotech.inputs.settings import Limits
from geotech.kinds.raft.layout import ABOUT, RAFT, Layout
from geotech.loads.model import MX, MY, VX, VY, P
from geotech.numeric import Array
from geotech.records import Check, Sheet, Step, check, failed, governing, say
from geotech.records.checks import Basis
from geotech.shallow.base import Base, BaseLoads, with_replaced_soil
from geotech.shallow.contact import Plane, area_moments, contact_plane, work_plane
from geotech.shallow.layered import bearing_checks, bearing_uses, ultimate_pressure
from geotech.shallow.plate.site_soil import uniform_load
from geotech.shallow.stability import check_buoyancy, check_overturning, check_sliding

ULRICH = "Ulrich (1995)"
MOST_LIFTED = 0.5
"""The share of the base that may lift under a service load. It matches a factor of 1.5 against overturning."""
DEEPEST_CONFINED = 0.5
"""Assumed, in widths of the raft. Deeper fill that cannot spread is a trench, held in only by soft soil."""


@dataclass(frozen=True, eq=False)
class Rigid:
    """On one borehole. Arrays have an entry for each service combination."""

    layout: Layout
    profile: Profile

    @cached_property
    def centroid(self) -> Array:
        return np.array(polygons.centroid(self.layout.plan.outline))

    @cached_property
    def water_kpa(self) -> float:
        return float(self.profile.pore_pressure(self.layout.depth_m))

    @cached_property
    def loads(self) -> BaseLoads:
        """At the underside, about the centroid. A dead-load factor acts on what the raft weighs in water."""
        layout, service = self.layout, self.layout.site.loads.service
        forces = layout.own_forces(layout.site.loads.service_forces, max(layout.depth_m, layout.thickness_m))
        dead = np.array([each.dead_factor for each in service])
        buoyant = layout.own_kpa(self.profile) - self.water_kpa
        own = (np.minimum(dead * buoyant, buoyant) + self.water_kpa) * layout.plan.area_m2
        total, arms = forces.sum(axis=1), layout.xy_m - self.centroid
        sides = polygons.edges(layout.plan.outline)
        walls_at = sum(np.add(a, b) * math.dist(a, b) for a, b in sides) / (2 * layout.plan.perimeter_m) - self.centroid
        vertical = total[:, P] + own + dead * layout.walls_kn
        toward = forces[..., P] @ arms + np.column_stack([total[:, MY], -total[:, MX]])
        offsets = (toward + np.outer(dead * layout.walls_kn, walls_at)) / np.where(vertical, vertical, 1e-9)[:, None]
        names, increase = [each.name for each in service], np.array([each.increase for each in service])
        quake = np.array([each.transient == "quake" for each in service])
        return BaseLoads(names, vertical, offsets[:, 0], offsets[:, 1], total[:, VX], total[:, VY], increase, quake)

    @cached_property
    def _spread_m(self) -> Array:
        """The sides of the rectangle that has the plan's radii of gyration."""
        moments = area_moments([(x - self.centroid[0], y - self.centroid[1]) for x, y in self.layout.plan.outline])
        return np.sqrt(12 * moments.diagonal()[1:] / moments[0, 0]).round(6)

    @cached_property
    def base(self) -> Base:
        """The rectangle with the plan's area and perimeter, so that an L or a U is as wide as its wings."""
        layout, plan = self.layout, self.layout.plan
        size_x, size_y = plan.size_m
        if len(plan.outline) > 4:
            width = plan.perimeter_m / 4 - math.sqrt(max(plan.perimeter_m**2 / 16 - plan.area_m2, 0))
            tips = [-np.abs(each).max() for each in (self.loads.eccentricity_x_m, self.loads.eccentricity_y_m)]
            narrow_x = (self._spread_m[0], tips[0]) < (self._spread_m[1], tips[1])
            size_x, size_y = (width, plan.area_m2 / width)[:: 1 if narrow_x else -1]
        return Base(size_x, size_y, layout.depth_m, layout.replaced_m)

    @cached_property
    def base_loads(self) -> BaseLoads:
        """On that rectangle, as far off centre for its size as they are on the plan."""
        along_x = self.loads.eccentricity_x_m * self.base.size_x_m / self._spread_m[0]
        along_y = self.loads.eccentricity_y_m * self.base.size_y_m / self._spread_m[1]
        return replace(self.loads, eccentricity_x_m=along_x, eccentricity_y_m=along_y)

    @cached_property
    def ultimate_kpa(self) -> float:
        return ultimate_pressure(self.profile, self.base)

    @cached_property
    def planes(self) -> list[Plane | None]:
        """The soil's pressure, without the water's."""
        loads, plan = self.loads, self.layout.plan
        effective = loads.vertical_kn - self.water_kpa * plan.area_m2
        grows = loads.vertical_kn / np.maximum(effective, 1e-9)
        x, y = self.centroid[0] + grows * loads.eccentricity_x_m, self.centroid[1] + grows * loads.eccentricity_y_m
        return [contact_plane(plan.outline, *each) for each in np.array([effective, x, y]).T.tolist()]

    @cached_property
    def settlement(self) -> Settlement:
        """Of a flexible raft under the mean net pressure, at the middle of its largest part."""
        layout = self.layout
        own = uniform_load(layout.plan.outline, max(layout.net_kpa(self.profile), 0.0), layout.depth_m)
        areas = own[:, 2] * own[:, 3]
        ground = with_replaced_soil(self.profile, layout.depth_m, layout.replaced_m)
        middles = own[areas >= 0.999 * areas.max(), :2].tolist()
        return max((settle(ground, own, x, y, layout.depth_m) for x, y in middles), key=lambda each: each.total_mm)

    @property
    def fill_mm(self) -> float:
        """What the ground sinks by itself, under fill or its own weight. The raft goes down with it."""
        return self.settlement.sinking_mm

    @property
    def long_term_mm(self) -> float:
        return self.settlement.total_mm

    def checks(self) -> list[Check]:
        return [*self.bearing_checks(), *self.stability_checks(), buoyancy_check(self)]

    def bearing_checks(self) -> list[Check]:
        found = [
            replace(each, steps=[*self._load_steps(each.combination), *each.steps]) if each.steps else each
            for each in bearing_checks(self.profile, self.base, self.base_loads, self._limits, RAFT, ABOUT)
        ]
        return [*found, *self.pressure_checks()]

    def weight_steps(self) -> list[Step]:
        """They end with `w`, what the raft weighs on each square metre."""
        layout = self.layout
        sheet, formula = Sheet(gamma_c=CONCRETE_KN_M3, h=layout.thickness_m), "gamma_c * h"
        for symbol, kpa, label in (
            ("w_b", layout.backfill_kpa(self.profile), "raft.backfill_weight"),
            ("w_t", layout.drops_kpa(self.profile), "raft.drops_weight"),
        ):
            if kpa:
                sheet.note(symbol, kpa, "kPa", label)
                formula += f" + {symbol}"
        sheet.calc("w", formula, "kPa", "raft.own_weight")
        return sheet.steps

    def _load_steps(self, combination: str) -> list[Step]:
        """What the vertical load of a service combination is made of, and how far off centre it is."""
        layout, at = self.layout, self.loads.names.index(combination)
        found = layout.site.loads.service[at]
        sheet = Sheet(A=layout.plan.area_m2, u=self.water_kpa)
        sheet.note("P_c", found.forces[:, P].sum(), "kN", "raft.column_loads")
        sheet.include(self.weight_steps())
        if layout.walls_kn:
            sheet.note("W_w", layout.walls_kn, "kN", "raft.walls_weight")
        if layout.walls_kn or found.dead_factor != 1:
            sheet.note("f_D", found.dead_factor, "", "raft.dead_factor")
        own = "w" if found.dead_factor == 1 else "(min(f_D * (w - u), w - u) + u)"
        sheet.calc("P", f"P_c + {own} * A" + " + f_D * W_w" * bool(layout.walls_kn), "kN", "raft.total_load")
        for axis, offset in (("x", self.loads.eccentricity_x_m[at]), ("y", self.loads.eccentricity_y_m[at])):
            if abs(offset) >= 5e-4:
                sheet.note(
                    f"M_e{axis}", offset * self.loads.vertical_kn[at], "kNm", say("raft.moment_toward", axis=axis)
                )
                sheet.calc(f"e_{axis}", f"M_e{axis} / P", "m", "raft.eccentricity")
        return sheet.steps

    @cached_property
    def bearing_uses(self) -> Array:
        """What `bearing.hansen` would find in each combination, without its working."""
        return bearing_uses(self.profile, self.base, self.base_loads, self._limits)

    @property
    def _limits(self) -> Limits:
        return self.layout.site.job.limits

    def stability_checks(self) -> list[Check]:
        """Overturning, sliding, and replaced soil that has no room to spread."""
        layout, limits = self.layout, self.layout.site.job.limits
        levers = np.abs(np.array(layout.plan.outline) - self.centroid)
        reach = np.array(layout.plan.size_m) - levers.max(axis=0)
        # The nearer edge on each axis, and the uplift on the real area.
        tipping = Base(2 * reach[0], 2 * reach[1], layout.depth_m)
        spare = self.water_kpa * (layout.plan.area_m2 - tipping.area_m2)
        vertical = self.loads.vertical_kn - spare
        grows = self.loads.vertical_kn / np.where(vertical, vertical, 1e-9)
        on_tipping = replace(
            self.loads,
            vertical_kn=vertical,
            eccentricity_x_m=self.loads.eccentricity_x_m * grows,
            eccentricity_y_m=self.loads.eccentricity_y_m * grows,
        )
        return [
            *check_overturning(tipping, on_tipping, limits.fs_overturning, RAFT, profile=self.profile, about=ABOUT),
            *check_sliding(self.base, self.base_loads, limits.fs_sliding, RAFT, profile=self.profile, about=ABOUT),
            *self._confined_fill_checks(),
        ]

    def _confined_fill_checks(self) -> list[Check]:
        if not self.layout.fill[1]:
            return []
        sheet = Sheet(k=DEEPEST_CONFINED, B=self.base.width_m)
        most = sheet.calc("t_max", "k * B", "m", "raft.deepest_confined")
        found = check(
            "stability.confined_fill", RAFT, self.layout.replaced_m, most, "m", "limit", sheet.steps, about=ABOUT
        )
        return [with_cure(found, say("raft.found_deeper"))]

    def pressure_checks(self) -> list[Check]:
        """The contact, and the three pressures of Ulrich (1995)."""
        names, service = self.loads.names, self.layout.site.loads.service
        planes = {at: plane for at, plane in enumerate(self.planes) if plane}
        if lost := [name for at, name in enumerate(names) if at not in planes]:
            return [failed("bearing.contact", RAFT, say("raft.no_contact"), combination=lost[0], about=ABOUT)]
        least = min(planes, key=lambda at: round(planes[at].contact_share, 9))
        sheet = self._peak(least, planes[least])
        lifted = sheet.calc("eta_0", "100 * (1 - eta)", "%", "raft.lifted")
        found: list[tuple[str, int, float, float, str, Basis, Sheet]] = []
        found += [("bearing.contact", least, lifted, 100 * MOST_LIFTED, "%", "limit", sheet)]

        gravity = [at for at in planes if service[at].transient == "none"]
        lateral = [at for at in planes if at not in gravity]
        for id, among in (("bearing.gross", gravity), ("bearing.net", gravity), ("bearing.lateral", lateral)):
            if not among:
                continue
            worst = max(among, key=lambda at: planes[at].max_kpa)
            sheet = self._peak(worst, planes[worst])
            sheet.let(u=self.water_kpa, sigma_0=self.profile.total_stress(self.layout.depth_m))
            demand = sheet.calc("q_g", "q_max + u", "kPa", "raft.gross")
            capacity = sheet.note("q_u", self.ultimate_kpa, "kPa", "raft.ultimate")
            if id == "bearing.net":
                sheet.let(FS=self._limits.fs_bearing)
                demand = sheet.calc("q_n", "max(q_g - sigma_0, 0)", "kPa", "raft.net")
                capacity = sheet.calc("q_a", "(q_u - sigma_0) / FS", "kPa", "shallow.net_allowable")
            found.append(
                (id, worst, demand, capacity, "kPa", "allowable" if id == "bearing.net" else "ultimate", sheet)
            )
        return [
            check(id, RAFT, demand, capacity, unit, basis, sheet.steps, combination=names[at], about=ABOUT)
            for id, at, demand, capacity, unit, basis, sheet in found
        ]

    def _peak(self, at: int, plane: Plane) -> Sheet:
        sheet = Sheet(ULRICH)
        sheet.note("P", self.loads.vertical_kn[at], "kN", "raft.total_load")
        sheet.note("A", self.layout.plan.area_m2, "m²", "raft.area")
        sheet.note("e_x", self.loads.eccentricity_x_m[at], "m", "raft.eccentricity")
        sheet.note("e_y", self.loads.eccentricity_y_m[at], "m", "raft.eccentricity")
        work_plane(sheet, plane, max(self.layout.plan.outline, key=lambda corner: plane.at(*corner)))
        return sheet


def body_on(layout: Layout, profile: Profile) -> Rigid:
    return layout.site.kept("raft.bodies", (layout, profile), lambda: Rigid(layout, profile), most=24)


def bodies_of(layout: Layout) -> list[Rigid]:
    """On each borehole that the raft may stand on."""
    return [body_on(layout, profile) for profile in layout.profiles]


def rigid_checks(layout: Layout) -> list[Check]:
    bodies = bodies_of(layout)
    return on_worst_borehole(bodies, [each.checks() for each in bodies])


def on_worst_borehole(bodies: list[Rigid], each_borehole: list[list[Check]]) -> list[Check]:
    layout = bodies[0].layout
    ids = dict.fromkeys(each.id for checks in each_borehole for each in checks)
    found = []
    for id in ids:
        rivals = [
            (body, [each for each in checks if each.id == id])
            for body, checks in zip(bodies, each_borehole, strict=True)
        ]
        body, worst = max((pair for pair in rivals if pair[1]), key=lambda pair: governing(pair[1]).utilisation)
        if len(layout.site.ground.profiles) > 1:
            sheet = Sheet()
            sheet.remark(say("raft.on_borehole", name=body.profile.name))
            worst = [replace(each, steps=[*sheet.steps, *each.steps]) for each in worst]
        found += worst
    return found


def buoyancy_check(body: Rigid) -> Check:
    """A flood above ground presses on top of a buried raft too, but not on a basement's floor."""
    layout, site = body.layout, body.layout.site
    area, water = layout.plan.area_m2, site.ground.highest_water_m
    standing = 0.0 if layout.design.basement else float(body.profile.total_stress(0.0))
    weight = site.loads.least_dead_kn.sum() + layout.walls_kn + (layout.own_kpa(body.profile) - standing) * area
    found = check_buoyancy(
        weight_kn=max(float(weight), 0.0),
        area_m2=area,
        depth_m=layout.depth_m,
        water_m=water if layout.design.basement else max(water, min(layout.depth_m - layout.thickness_m, 0.0)),
        factor_of_safety=site.job.limits.fs_buoyancy,
        subject=RAFT,
    )
    return replace(found, about=ABOUT)
