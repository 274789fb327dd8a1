"""The columns as pads meet them: in the grid's own axes, tied together, at one founding level.

A moment is kept as a tilt, the vector (My, −Mx), which points to the side that it presses down.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from geotech.concrete import Materials
from geotech.constants import CONCRETE_KN_M3
from geotech.elements import Pedestal, Support, TieBeams, design_ties, footprint, pedestal_for, tie_network
from geotech.elements.naming import name_of
from geotech.geometry import polygons
from geotech.geometry.axes import Axes, directions_at, pairs
from geotech.geometry.polygons import XY
from geotech.ground.profile import Profile
from geotech.kinds.footings.option import Footings
from geotech.loads.model import MX, MY, VX, VY, Combination, P
from geotech.numeric import Array, Flags
from geotech.site.model import Site

Group = tuple[int, ...]
"""The columns on one pad, by their indices."""


class Plan(NamedTuple):
    """A pad's rectangle, and the columns that stand on it."""

    columns: Group
    x_m: float
    y_m: float
    size_x_m: float
    size_y_m: float

    @property
    def sizes_m(self) -> XY:
        return self.size_x_m, self.size_y_m

    @property
    def area_m2(self) -> float:
        return self.size_x_m * self.size_y_m

    @property
    def outline_m(self) -> list[XY]:
        return polygons.rectangle(*self[1:])

    @property
    def box(self) -> tuple[float, float, float, float]:
        half_x, half_y = self.size_x_m / 2, self.size_y_m / 2
        return self.x_m - half_x, self.y_m - half_y, self.x_m + half_x, self.y_m + half_y


@dataclass(frozen=True, eq=False)
class Actions:
    """At the pads' underside: [combination, column], and for shears and tilts a last axis of x and y."""

    names: list[str]
    dead: Array
    increase: Array
    quake: Flags
    p_kn: Array
    shear_kn: Array
    tilt_knm: Array


@dataclass(frozen=True, eq=False)
class Frame:
    """What stands on the pads, whatever their size and depth. Tie beams run between pedestals, at ground level."""

    option: Footings
    site: Site

    @cached_property
    def materials(self) -> Materials:
        return Materials(self.site.job.codes.concrete, self.option.fc_mpa, self.option.fy_mpa)

    @cached_property
    def rotation_deg(self) -> float:
        if self.option.rotation_deg is not None:
            return self.option.rotation_deg
        return 0.0 if self.option.pads else polygons.main_direction_deg(footprint(self.site)) + 0.0

    @cached_property
    def axes(self) -> Axes:
        return Axes(self.site.loads.xy_m.mean(axis=0), directions_at(math.radians(self.rotation_deg)))

    @cached_property
    def places_m(self) -> Array:
        return self.local(self.site.loads.xy_m)

    @cached_property
    def apart_m(self) -> Array:
        """Between each two columns. A column is infinitely far from itself."""
        x, y = self.places_m.T
        apart = np.hypot(np.subtract.outer(x, x), np.subtract.outer(y, y))
        np.fill_diagonal(apart, np.inf)
        return apart

    @cached_property
    def boundary_m(self) -> list[XY] | None:
        line = self.site.job.land.property_line_m
        return pairs(self.local(np.array(line))) if line else None

    @cached_property
    def profiles(self) -> list[list[Profile]]:
        return [self.site.ground.candidates(x, y) for x, y in self.site.loads.xy_m.tolist()]

    @cached_property
    def supports(self) -> list[Support]:
        loads = self.site.loads
        heaviest = loads.factored_forces[:, :, P].max(axis=0).tolist()
        return [
            Support(
                name, x, y, load, outline_m=polygons.turn(polygons.rectangle(x, y, *size), self.rotation_deg, (x, y))
            )
            for name, (x, y), size, load in zip(
                loads.names, pairs(loads.xy_m), loads.sizes_m.tolist(), heaviest, strict=True
            )
        ]

    @cached_property
    def ties(self) -> TieBeams:
        return design_ties(self.option.tie_beams, self.supports, self.site, self.materials)

    @cached_property
    def tie_weight_kn(self) -> Array:
        """Each column takes half of each of its tie beams."""
        lengths = dict.fromkeys(self.site.loads.names, 0.0)
        for tie in tie_network(self.supports)[0]:
            lengths[tie.start.name] += tie.clear_m / 2
            lengths[tie.end.name] += tie.clear_m / 2
        section_m2 = (self.ties.width_mm or 0) * (self.ties.height_mm or 0) / 1e6
        return CONCRETE_KN_M3 * section_m2 * np.array(list(lengths.values()))

    def local(self, points: Array) -> Array:
        return (points - self.axes.origin_m) @ self.axes.directions.T

    def arms_m(self, plan: Plan) -> Array:
        """From a pad's centre to each of its columns."""
        return (self.places_m[list(plan.columns)] - plan[1:3]).round(5)

    def name(self, plan: Plan) -> str:
        return name_of([self.site.loads.names[column] for column in plan.columns])

    def under(self, plan: Plan) -> list[Profile]:
        """Every borehole that a pad may stand on."""
        return list(dict.fromkeys(profile for column in plan.columns for profile in self.profiles[column]))


@dataclass(frozen=True, eq=False)
class Level:
    """All the pads are founded at one depth, on one thickness of replaced soil where there is room for it."""

    frame: Frame
    depth_m: float
    replaced_m: float
    _weights_kpa: dict[tuple[Profile, float], float] = field(default_factory=dict)
    _replaced_m: dict[Plan, float] = field(default_factory=dict)

    def replaced_under(self, plan: Plan) -> float:
        """Fill must reach past a pad by half its thickness, on our own land. Beside the line it is thinner, or none."""
        if not (self.replaced_m and (line := self.frame.boundary_m)):
            return self.replaced_m
        if plan not in self._replaced_m:
            tried = [self.replaced_m, *np.arange(math.ceil(5 * self.replaced_m) - 1, 0, -1) / 5]
            spreads = ((t, polygons.rectangle(*plan[1:3], plan.size_x_m + t, plan.size_y_m + t)) for t in tried)
            self._replaced_m[plan] = next((float(t) for t, at in spreads if not polygons.length_outside(at, line)), 0.0)
        return self._replaced_m[plan]

    @cached_property
    def water_kpa(self) -> dict[Profile, float]:
        """The water's pressure on the pads' underside, at each borehole."""
        return {profile: float(profile.pore_pressure(self.depth_m)) for profile in self.frame.site.ground.profiles}

    @cached_property
    def service(self) -> Actions:
        return self._actions(self.frame.site.loads.service)

    @cached_property
    def factored(self) -> Actions:
        return self._actions(self.frame.site.loads.factored)

    @cached_property
    def sustained_kn(self) -> Array:
        return self.frame.site.loads.sustained.forces[:, P] + self._carried_kn

    @cached_property
    def pedestals(self) -> list[tuple[list[int], Pedestal]]:
        """One section for all the columns of one size, with the moments at the pads' underside."""
        frame = self.frame
        key = self.depth_m, frame.materials, frame.rotation_deg, frame.ties, repr(frame.option.pedestals)
        return frame.site.kept("footings.pedestals", key, self._design_pedestals)

    def _design_pedestals(self) -> list[tuple[list[int], Pedestal]]:
        site_loads, loads, given = self.frame.site.loads, self.factored, self.frame.option.pedestals or []
        listed = {name: index for index, each in reversed(list(enumerate(given))) for name in each.columns}
        alike: dict[tuple[float, ...], list[int]] = {}
        for column, (name, size) in enumerate(zip(site_loads.names, site_loads.sizes_m.tolist(), strict=True)):
            alike.setdefault((*size, listed.get(name, -1)), []).append(column)
        sections, m = [], self.frame.materials
        for columns in alike.values():
            p, tilt = loads.p_kn[:, columns], np.abs(loads.tilt_knm[:, columns])
            shear = np.linalg.norm(loads.shear_kn[:, columns], axis=2)
            heaviest = site_loads.columns[columns[int(p.max(axis=0).argmax())]]
            sections.append(
                (columns, pedestal_for(heaviest, self.depth_m, p, tilt[..., 1], tilt[..., 0], shear, m, given))
            )
        return sections

    def weight_kpa(self, profile: Profile, thickness_m: float) -> float:
        """Of a pad and the soil put back on it."""
        if (profile, thickness_m) not in self._weights_kpa:
            backfill = float(profile.total_stress(self.depth_m - thickness_m))
            self._weights_kpa[profile, thickness_m] = CONCRETE_KN_M3 * thickness_m + backfill
        return self._weights_kpa[profile, thickness_m]

    @cached_property
    def _carried_kn(self) -> Array:
        """The tie beams, and what a pedestal weighs more than the soil round it."""
        soil_kpa = {profile: profile.total_stress(self.depth_m) for profile in self.frame.site.ground.profiles}
        heavier_kpa = CONCRETE_KN_M3 * self.depth_m - np.array([soil_kpa[each[0]] for each in self.frame.profiles])
        return self.frame.tie_weight_kn + heavier_kpa.clip(0) * self.frame.site.loads.sizes_m.prod(axis=1)

    def _actions(self, combinations: list[Combination]) -> Actions:
        forces, turn = np.array([each.forces for each in combinations]), self.frame.axes.directions.T
        dead, increase = np.array([(each.dead_factor, each.increase) for each in combinations]).T
        quake = np.array([each.transient == "quake" for each in combinations])
        shear = forces[:, :, [VX, VY]] @ turn
        tilt = (forces[:, :, [MY, MX]] * [1, -1]) @ turn + shear * self.depth_m
        p = forces[:, :, P] + np.outer(dead, self._carried_kn)
        return Actions([each.name for each in combinations], dead, increase, quake, p, shear, tilt)
