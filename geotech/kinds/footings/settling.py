"""How pads settle beside their neighbours. A pad that is loaded off its centre also tilts, as a rigid body."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from geotech.ground.model import replacement_weight_kpa
from geotech.ground.profile import Profile
from geotech.ground.settlement import Patch, Settlement, settle
from geotech.kinds.footings.setting import Level, Plan
from geotech.loads.model import MX, MY, VX, VY
from geotech.numeric import Array
from geotech.records import Check, Sheet, check, say
from geotech.shallow.base import with_replaced_soil

CENTRAL = 0.005
"""A lone pad whose lasting load is within this share of a side from its centre does not tilt."""

_QUARTERS = np.array([(-1, -1), (-1, 1), (1, -1), (1, 1)])


@dataclass(frozen=True, eq=False)
class Settled:
    """`slope` is in mm a metre along x and y, and `arms_m` lead from the pad's centre to its columns."""

    plan: Plan
    net_kpa: float
    centre: Settlement
    slope: Array
    arms_m: Array

    @property
    def columns_mm(self) -> Array:
        return self.centre.total_mm + self.arms_m @ self.slope

    @property
    def total_mm(self) -> float:
        return max(self.centre.total_mm, float(self.columns_mm.max()))


def settle_pads(level: Level, plans: Sequence[Plan], thicknesses_m: Sequence[float]) -> list[Settled]:
    frame, found = level.frame, []
    patches = np.array([_patch(level, *each) for each in zip(plans, thicknesses_m, strict=True)])
    for plan, pressure in zip(plans, patches[:, 4].tolist(), strict=True):
        centre = _worst(level, plan, frame.under(plan), patches, plan.x_m, plan.y_m)
        arms = frame.arms_m(plan)
        slope = _slope(level, plan, arms, patches)
        found.append(Settled(plan, pressure, centre, slope, arms))
    return found


def _patch(level: Level, plan: Plan, thickness_m: float) -> Patch:
    """The pad's net long-term pressure, with any fill under it that is heavier than the soil was."""
    depth, replaced = level.depth_m, level.replaced_under(plan)
    heavier = max(
        level.weight_kpa(profile, thickness_m)
        - float(profile.total_stress(depth))
        + (replacement_weight_kpa(profile, depth, depth + replaced) if replaced else 0.0)
        for profile in level.frame.under(plan)
    )
    load = float(level.sustained_kn[list(plan.columns)].sum())
    return Patch(*plan[1:], max(load / plan.area_m2 + heavier, 0.0), depth)


def _worst(level: Level, plan: Plan, profiles: Iterable[Profile], patches: Array, x_m: float, y_m: float) -> Settlement:
    grounds = (with_replaced_soil(each, level.depth_m, level.replaced_under(plan)) for each in profiles)
    return max((settle(each, patches, x_m, y_m, level.depth_m) for each in grounds), key=lambda each: each.total_mm)


def _slope(level: Level, plan: Plan, arms_m: Array, patches: Array) -> Array:
    """From the middles of the pad's four quarters, each under the linear pressure there and on its own borehole."""
    frame, columns, sizes = level.frame, list(plan.columns), np.array(plan.sizes_m)
    forces = frame.site.loads.sustained.forces[columns].sum(axis=0)
    tilt = (forces[[MY, MX]] * [1, -1] + forces[[VX, VY]] * level.depth_m) @ frame.axes.directions.T
    tilt = tilt + level.sustained_kn[columns] @ arms_m
    if len(columns) == 1 and (np.abs(tilt) <= CENTRAL * sizes * abs(level.sustained_kn[columns[0]])).all():
        return np.zeros(2)
    middles = _QUARTERS * sizes / 4
    over_mean = middles @ (12 * tilt / (plan.area_m2 * sizes**2))
    places = (middles + plan[1:3]).tolist()
    half_x, half_y = sizes / 2
    uneven = [Patch(x, y, half_x, half_y, more, level.depth_m) for (x, y), more in zip(places, over_mean, strict=True)]
    loaded, settled = np.vstack([patches, uneven]), []
    for middle, (x, y) in zip(middles, places, strict=True):
        apart = np.linalg.norm(arms_m - middle, axis=1)
        nearest = {each for at in np.flatnonzero(apart < apart.min() + 1e-3) for each in frame.profiles[columns[at]]}
        settled.append(_worst(level, plan, nearest, loaded, x, y).total_mm)
    return np.round(settled @ _QUARTERS / sizes, 6)


def check_settlement(level: Level, found: Settled) -> Check:
    frame, sheet = level.frame, Sheet()
    pad = say("footings.net_pressure", x=found.plan.size_x_m, y=found.plan.size_y_m)
    sheet.note("q", found.net_kpa, "kPa", pad)
    sheet.include(found.centre.steps(8))
    if found.total_mm > found.centre.total_mm:
        lowest = int(found.columns_mm.argmax())
        sheet.let(x=found.arms_m[lowest, 0], y=found.arms_m[lowest, 1])
        sheet.note("t_x", found.slope[0], "mm/m", "footings.tilt")
        sheet.note("t_y", found.slope[1], "mm/m", "footings.tilt")
        name = frame.site.loads.names[found.plan.columns[lowest]]
        sheet.calc("s_max", "s + t_x * x + t_y * y", "mm", say("footings.at_column", name=name))
    limit = frame.site.job.limits.group_settlement_mm
    return check("settlement.total", frame.name(found.plan), found.total_mm, limit, "mm", "limit", sheet.steps)


def check_tilt(level: Level, found: Settled) -> list[Check]:
    """A pad that tilts leans its column, so its slope is held to the limit on angular distortion."""
    if not found.slope.any():
        return []
    sheet = Sheet()
    sheet.note("t_x", found.slope[0], "mm/m", "footings.tilt")
    sheet.note("t_y", found.slope[1], "mm/m", "footings.tilt")
    leans = sheet.calc("omega", "sqrt(t_x**2 + t_y**2) / 1000", "", "check.settlement.tilt")
    limit = level.frame.site.job.limits.angular_distortion
    return [check("settlement.tilt", level.frame.name(found.plan), leans, limit, "", "limit", sheet.steps)]


def check_distortion(level: Level, settled: Sequence[Settled]) -> list[Check]:
    """The steepest slope between two columns. A lone column has none."""
    frame, names = level.frame, level.frame.site.loads.names
    if len(names) == 1:
        return []
    sunk, apart = np.zeros(len(names)), np.maximum(frame.apart_m, 1e-3)
    for each in settled:
        sunk[list(each.plan.columns)] = each.columns_mm
    slopes = np.round((sunk[:, None] - sunk) / apart, 9) - np.eye(len(names))
    lower, higher = divmod(int(slopes.argmax()), len(names))
    sheet = Sheet(s_1=sunk[lower], s_2=sunk[higher], L=apart[lower, higher])
    found = round(sheet.calc("beta", "abs(s_1 - s_2) / (1000 * L)", "", "footings.distortion"), 12)
    limit, name = frame.site.job.limits.angular_distortion, f"{names[lower]}–{names[higher]}"
    return [check("settlement.distortion", name, found, limit, "", "limit", sheet.steps)]
