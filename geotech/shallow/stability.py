"""Overturning, sliding and buoyancy."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Any, NamedTuple

import numpy as np

from geotech.constants import WATER_KN_M3
from geotech.ground.profile import Profile
from geotech.numeric import Array
from geotech.records import Check, Label, Message, Sheet, Within, Worked, check, method, say
from geotech.shallow import inputs
from geotech.shallow.base import Base, BaseLoads, liquefied, with_replaced_soil

STUDY = "Cahyani, Munawir & Wisnumurti (n.d.)"
BUOYANCY = "SNI 8460:2017"
NEGLIGIBLE = 1e-6
"""A moment or a horizontal load below this share of the vertical load is round-off, and gets no check."""

Pushing = Annotated[float, Within(0.001, 1e9), Label("Horizontal load H", "Beban horizontal H")]
Safety = Annotated[float, Label("Factor of safety", "Faktor aman")]


@dataclass(frozen=True, kw_only=True)
class Overturning(Worked):
    resisting_knm: Annotated[float, Label("Resisting moment", "Momen penahan")]
    overturning_knm: Annotated[float, Label("Overturning moment", "Momen guling")]
    factor_of_safety: Safety


@dataclass(frozen=True, kw_only=True)
class Sliding(Worked):
    resistance_kn: Annotated[float, Label("Ultimate resistance", "Tahanan ultimit")]
    factor_of_safety: Safety


@dataclass(frozen=True, kw_only=True)
class Buoyancy(Worked):
    uplift_kn: Annotated[float, Label("Uplift", "Gaya angkat")]
    factor_of_safety: Safety


@method(
    "stability.overturning",
    source=STUDY,
    confirmed=True,
    example={"weight_kn": 360_303, "lever_m": 18.2, "horizontal_kn": 17_198, "height_m": 35.42},
)
def overturning(
    *,
    weight_kn: inputs.Weight,
    lever_m: Annotated[float, Within(0, 2000), Label("From the weight to the edge", "Jarak berat ke tepi")],
    horizontal_kn: Pushing,
    height_m: Annotated[float, Within(0.001, 2000), Label("Height of the load", "Tinggi beban")],
) -> Overturning:
    """Moments about the edge of the base."""
    sheet = Sheet(STUDY, W=weight_kn, a=lever_m, H=horizontal_kn, h=height_m)
    resisting = sheet.calc("M_r", "W * a", "kNm", "shallow.resisting_moment")
    driving = sheet.calc("M_o", "H * h", "kNm", "shallow.overturning_moment")
    safety = sheet.calc("FS", "M_r / M_o", "", "shallow.safety")
    return Overturning(resisting_knm=resisting, overturning_knm=driving, factor_of_safety=safety, steps=sheet.steps)


@method(
    "stability.sliding",
    source=STUDY,
    confirmed=True,
    example={"weight_kn": 5000, "area_m2": 60, "adhesion_kpa": 10, "base_friction_deg": 20, "horizontal_kn": 600},
)
def sliding(
    *,
    weight_kn: inputs.Weight,
    area_m2: inputs.Area,
    adhesion_kpa: Annotated[float, Within(0, 5000), Label("Adhesion", "Adhesi")],
    base_friction_deg: Annotated[float, Within(0, 55), Label("Friction angle of the base", "Sudut gesek dasar")],
    horizontal_kn: Pushing,
) -> Sliding:
    """Adhesion and friction on the base. The soil in front of it is not counted, since it may be dug away."""
    sheet = Sheet(STUDY, W=weight_kn, A=area_m2, c_a=adhesion_kpa, delta=base_friction_deg, H=horizontal_kn)
    resistance = sheet.calc("R", "c_a * A + W * tan(delta)", "kN", "shallow.sliding_resistance")
    safety = sheet.calc("FS", "R / H", "", "shallow.safety")
    return Sliding(resistance_kn=resistance, factor_of_safety=safety, steps=sheet.steps)


@method("stability.buoyancy", source=BUOYANCY, confirmed=True, example={"weight_kn": 9000, "area_m2": 200, "head_m": 3})
def buoyancy(
    *,
    weight_kn: inputs.Weight,
    area_m2: inputs.Area,
    head_m: Annotated[float, Within(0.001, 200), Label("Water above the underside", "Tinggi air di atas dasar")],
) -> Buoyancy:
    """The least dead weight against the water's uplift."""
    sheet = Sheet(BUOYANCY, W=weight_kn, A=area_m2, h_w=head_m, gamma_w=WATER_KN_M3)
    uplift = sheet.calc("U", "gamma_w * h_w * A", "kN", "shallow.uplift")
    safety = sheet.calc("FS", "W / U", "", "shallow.safety")
    return Buoyancy(uplift_kn=uplift, factor_of_safety=safety, steps=sheet.steps)


def check_buoyancy(
    *, weight_kn: float, area_m2: float, depth_m: float, water_m: float, factor_of_safety: float, subject: str
) -> Check:
    """`water_m` is the depth of the highest water."""
    sheet = Sheet(BUOYANCY, W=weight_kn, FS_min=factor_of_safety)
    if water_m < depth_m:
        sheet.include(buoyancy(weight_kn=weight_kn, area_m2=area_m2, head_m=depth_m - water_m).steps)
    else:
        sheet.note("U", 0, "kN", "shallow.dry")
    allowed = sheet.calc("U_a", "W / FS_min", "kN", "shallow.allowed")
    return check("stability.buoyancy", subject, sheet.symbols["U"], allowed, "kN", "allowable", sheet.steps)


def stability_utilisation(
    base: Base, loads: BaseLoads, fs_overturning: float, fs_sliding: float, *, profile: Profile
) -> float:
    """The most that `check_overturning` and `check_sliding` would find, without their working."""
    weights, used = _weights_kn(base, loads, profile), 0.0
    for _, lever, moments in _overturning_moments(base, loads):
        used = max(used, fs_overturning * (moments / np.maximum(weights * lever, 1e-12)).max())
    if (pushes := _pushes_kn(loads)).any():
        resistances = _resistances(base, loads, profile).resistance_kn.min(axis=0)
        used = max(used, fs_sliding * (pushes / np.maximum(resistances, 1e-12)).max())
    return float(used)


def check_overturning(
    base: Base,
    loads: BaseLoads,
    factor_of_safety: float,
    subject: str,
    *,
    profile: Profile,
    about: Message | None = None,
) -> list[Check]:
    """About each axis that has a moment. The weight is taken at the centre, and all its eccentricity as overturning."""
    weights, checks = _weights_kn(base, loads, profile), []
    for axis, lever, moments in _overturning_moments(base, loads):
        worst = int(np.argmax(moments / np.maximum(weights, 1e-9)))
        # A moment is a force of the same size at a height of one metre.
        worked = overturning(weight_kn=weights[worst], lever_m=lever, horizontal_kn=moments[worst], height_m=1)
        sheet = Sheet(STUDY, FS_min=factor_of_safety)
        sheet.note("M_o", worked.overturning_knm, "kNm", "shallow.overturning_moment")
        sheet.include(step for step in worked.steps if step.symbol != "M_o")
        allowed = sheet.calc("M_a", "M_r / FS_min", "kNm", "shallow.allowed")
        where = _where(loads.names[worst], about, say("shallow.along", axis=axis))
        checks.append(
            check("stability.overturning", subject, moments[worst], allowed, "kNm", "allowable", sheet.steps, **where)
        )
    return checks


def check_sliding(
    base: Base,
    loads: BaseLoads,
    factor_of_safety: float,
    subject: str,
    *,
    profile: Profile,
    about: Message | None = None,
) -> list[Check]:
    """On the effective area, for the combinations that push mainly along x and for those along y.

    Concrete cast on the ground is rough, so the soil itself shears: just under the base, or under replaced soil.
    On clay the worse of undrained and drained governs.
    """
    if not (pushes := _pushes_kn(loads)).any():
        return []
    planes, areas, pressing, resistances = _resistances(base, loads, profile)
    checks = []
    for axis, along in (("x", loads.horizontal_x_kn), ("y", loads.horizontal_y_kn)):
        counted = (2 * np.square(along) >= pushes**2 * (1 - 1e-9)) & (pushes > 0)
        if not counted.any():
            continue
        worst = int(np.argmax(counted * pushes / np.maximum(resistances.min(axis=0), 1e-9)))
        weakest = int(np.argmin(resistances[:, worst]))
        plane = planes[weakest]
        sheet = Sheet(STUDY, FS_min=factor_of_safety)
        worked = sliding(
            weight_kn=pressing[weakest, worst],
            area_m2=areas[weakest, worst],
            adhesion_kpa=plane.adhesion_kpa,
            base_friction_deg=plane.friction_deg,
            horizontal_kn=pushes[worst],
        )
        sheet.include(worked.steps)
        allowed = sheet.calc("H_a", "R / FS_min", "kN", "shallow.allowed")
        state = say("shallow.under_fill", state=say(plane.state)) if plane.below_m else say(plane.state)
        where = _where(loads.names[worst], about, say("shallow.along_state", axis=axis, state=state))
        checks.append(
            check("stability.sliding", subject, pushes[worst], allowed, "kN", "allowable", sheet.steps, **where)
        )
    return checks


def _weights_kn(base: Base, loads: BaseLoads, profile: Profile) -> Array:
    return np.maximum(loads.vertical_kn - float(profile.pore_pressure(base.depth_m)) * base.area_m2, 0)


def _overturning_moments(base: Base, loads: BaseLoads) -> list[tuple[str, float, Array]]:
    """Each axis along which the load is off centre, with the lever to the edge and each combination's moment."""
    axes = ("x", base.size_x_m, loads.eccentricity_x_m), ("y", base.size_y_m, loads.eccentricity_y_m)
    return [
        (axis, side / 2, np.abs(offsets * loads.vertical_kn))
        for axis, side, offsets in axes
        if np.abs(offsets).max() > NEGLIGIBLE
    ]


def _pushes_kn(loads: BaseLoads) -> Array:
    pushes = np.hypot(loads.horizontal_x_kn, loads.horizontal_y_kn)
    return pushes * (pushes > NEGLIGIBLE * np.abs(loads.vertical_kn))


class _Slip(NamedTuple):
    """A plane on which a base may slide, `below_m` under it, and the strength of the soil there."""

    below_m: float
    state: str
    adhesion_kpa: float
    friction_deg: float


class _Resistances(NamedTuple):
    """Arrays are [plane, combination]. A liquefied plane counts only in an earthquake."""

    planes: list[_Slip]
    area_m2: Array
    pressing_kn: Array
    resistance_kn: Array


def _resistances(base: Base, loads: BaseLoads, profile: Profile) -> _Resistances:
    weights, along_x, along_y = loads.effective(float(profile.pore_pressure(base.depth_m)) * base.area_m2)
    side_x, side_y = base.size_x_m - 2 * along_x, base.size_y_m - 2 * along_y
    planes = _slips(profile, base.depth_m, base.replaced_m)
    below, adhesion, friction = np.array([(p.below_m, p.adhesion_kpa, p.friction_deg) for p in planes]).T[:, :, None]
    areas = ((weights > 0) & (side_x > 0) & (side_y > 0)) * (side_x + below) * (side_y + below)
    pressing = np.maximum(weights, 0) + np.zeros_like(areas)
    if base.replaced_m:
        top, bottom = profile.effective_stress([base.depth_m, base.depth_m + base.replaced_m])
        pressing += areas * (bottom - top) * (below > 0)
    resistances = adhesion * areas + pressing * np.tan(np.radians(friction))
    for row, plane in zip(resistances, planes, strict=True):
        if plane.state == "shallow.liquefies":
            row[~loads.shaken] = np.inf
    return _Resistances(planes, areas, pressing, resistances)


@lru_cache(maxsize=128)
def _slips(profile: Profile, depth_m: float, replaced_m: float) -> list[_Slip]:
    ground, found = with_replaced_soil(profile, depth_m, replaced_m), []
    for below in sorted({0.0, replaced_m}):
        at = ground.index(depth_m + below)
        found.append(_Slip(below, "shallow.drained", float(ground.cohesion_kpa[at]), float(ground.friction_deg[at])))
        if ground.cohesive[at]:
            found.append(_Slip(below, "shallow.undrained", float(ground.undrained_kpa[at]), 0.0))
        if ground.pore_pressure_ratio[at]:
            shaken = liquefied(ground)
            left = float(shaken.cohesion_kpa[at]), float(shaken.friction_deg[at])
            found.append(_Slip(below, "shallow.liquefies", *left))
    return found


def _where(combination: str, about: Message | None, remark: Message) -> dict[str, Any]:
    return {"combination": combination, "about": about, "remark": remark}
