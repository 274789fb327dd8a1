"""A pad on its soil: bearing, sliding, overturning and uplift."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from geotech.constants import WATER_KN_M3
from geotech.ground.profile import Profile
from geotech.kinds.footings.setting import Level, Plan
from geotech.numeric import Array
from geotech.records import Check, Sheet, check, governing
from geotech.shallow.base import Base, BaseLoads
from geotech.shallow.layered import bearing_checks, bearing_uses
from geotech.shallow.stability import check_overturning, check_sliding, stability_utilisation


def _on_soil(level: Level, plan: Plan, thickness_m: float, profile: Profile) -> tuple[Base, BaseLoads]:
    """A combination's factor on dead load acts on the pad's weight under water."""
    loads, columns = level.service, list(plan.columns)
    water = level.water_kpa[profile]
    p = loads.p_kn[:, columns]
    vertical = p.sum(axis=1) + plan.area_m2 * (loads.dead * (level.weight_kpa(profile, thickness_m) - water) + water)
    arms = level.frame.arms_m(plan)
    tilt = loads.tilt_knm[:, columns].sum(axis=1) + p @ arms
    eccentricity = (tilt.T / np.maximum(np.abs(vertical), 1e-6)).round(9)
    shear = loads.shear_kn[:, columns].sum(axis=1).T
    base = Base(plan.size_x_m, plan.size_y_m, level.depth_m, level.replaced_under(plan))
    return base, BaseLoads(
        loads.names, vertical, eccentricity[0], eccentricity[1], shear[0], shear[1], loads.increase, loads.quake
    )


def bearing_use(level: Level, plan: Plan, thickness_m: float) -> float:
    limits = level.frame.site.job.limits
    return max(
        float(bearing_uses(profile, *_on_soil(level, plan, thickness_m, profile), limits).max())
        for profile in level.frame.under(plan)
    )


def stands(level: Level, plan: Plan, thickness_m: float) -> bool:
    """Whether `check_bearing_of` and `check_stability` would pass."""
    limits = level.frame.site.job.limits
    for profile in level.frame.under(plan):
        base, loads = _on_soil(level, plan, thickness_m, profile)
        if (
            bearing_uses(profile, base, loads, limits).max() > 1
            or stability_utilisation(base, loads, limits.fs_overturning, limits.fs_sliding, profile=profile) > 1
            or not all(each.passes for each in _check_uplift(level, plan, thickness_m, profile))
        ):
            return False
    return True


def check_bearing_of(level: Level, plan: Plan, thickness_m: float) -> list[Check]:
    """Each check of bearing, on the borehole where it is worst."""
    limits, name = level.frame.site.job.limits, level.frame.name(plan)
    worst: dict[str, tuple[Check, Profile]] = {}
    for profile in level.frame.under(plan):
        for each in bearing_checks(profile, *_on_soil(level, plan, thickness_m, profile), limits, name):
            if each.id not in worst or each.utilisation > worst[each.id][0].utilisation:
                worst[each.id] = each, profile
    return [_after_its_load(level, plan, thickness_m, *each) for each in worst.values()]


def _after_its_load(level: Level, plan: Plan, thickness_m: float, found: Check, profile: Profile) -> Check:
    worst = level.service.names.index(found.combination)
    sheet = Sheet(B_x=plan.size_x_m, B_y=plan.size_y_m, f_D=level.service.dead[worst], u=level.water_kpa[profile])
    sheet.note("P_c", level.service.p_kn[worst, list(plan.columns)].sum(), "kN", "footings.from_columns")
    sheet.note("w", level.weight_kpa(profile, thickness_m), "kPa", "footings.weight")
    sheet.calc("P", "P_c + B_x * B_y * (f_D * (w - u) + u)", "kN", "footings.on_soil")
    return replace(found, steps=[*sheet.steps, *found.steps])


def check_stability(level: Level, plan: Plan, thickness_m: float) -> list[Check]:
    """The worst of each sort. A pad stands by itself: nothing is asked of the tie beams or of the soil at its sides."""
    limits, name = level.frame.site.job.limits, level.frame.name(plan)
    found: dict[str, list[Check]] = {}
    for profile in level.frame.under(plan):
        base, loads = _on_soil(level, plan, thickness_m, profile)
        for each in (
            *check_overturning(base, loads, limits.fs_overturning, name, profile=profile),
            *check_sliding(base, loads, limits.fs_sliding, name, profile=profile),
            *_check_uplift(level, plan, thickness_m, profile),
        ):
            found.setdefault(each.id, []).append(each)
    return [governing(checks) for checks in found.values()]


def _check_uplift(level: Level, plan: Plan, thickness_m: float, profile: Profile) -> list[Check]:
    """Where the columns pull, the pad and its backfill hold them down, at the highest water."""
    site, loads = level.frame.site, level.service
    pull = -loads.p_kn[:, list(plan.columns)].sum(axis=1)
    if pull.max() <= 0:
        return []
    worst = int(np.argmax(pull / loads.dead))
    flooded = WATER_KN_M3 * (level.depth_m - max(site.ground.highest_water_m, min(profile.water_table_m, 0.0)))
    sheet = Sheet(A=plan.area_m2, f_D=loads.dead[worst], u=max(flooded, 0.0), FS=site.job.limits.fs_buoyancy)
    sheet.note("T", pull[worst], "kN", "footings.pull")
    sheet.note("w", level.weight_kpa(profile, thickness_m), "kPa", "footings.weight")
    holds = sheet.calc("T_a", "f_D * (w - u) * A / FS", "kN", "footings.holds_down")
    name, combination = level.frame.name(plan), loads.names[worst]
    return [
        check(
            "stability.footing_uplift",
            name,
            pull[worst],
            holds,
            "kN",
            "allowable",
            sheet.steps,
            combination=combination,
        )
    ]


def spans_m(level: Level, plans: Sequence[Plan]) -> Array:
    """Between each two pads, the distance of their nearest columns. A pad is infinitely far from itself."""
    order = [column for plan in plans for column in plan.columns]
    starts = np.cumsum([0, *(len(plan.columns) for plan in plans[:-1])])
    apart = level.frame.apart_m[np.ix_(order, order)]
    apart = np.minimum.reduceat(np.minimum.reduceat(apart, starts, axis=0), starts, axis=1)
    np.fill_diagonal(apart, np.inf)
    return apart
