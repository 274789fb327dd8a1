"""A basement wall under earth, water and surcharge. It is fixed at its foot, and free or propped at its top."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated, Any, Literal

import numpy as np

from geotech.constants import WATER_KN_M3
from geotech.records import Heading, InputError, Label, Plot, Series, Sheet, Within, Worked, method, say
from geotech.walls import fields

WallSupport = Literal["cantilever", "propped"]


@dataclass(frozen=True, kw_only=True)
class WallForces(Worked):
    coefficient: Annotated[float, Label("Earth pressure coefficient K", "Koefisien tekanan tanah K")]
    shear_kn_m: Annotated[float, Label("Shear at the foot", "Geser di kaki dinding")]
    moment_knm_m: Annotated[float, Label("Moment at the foot", "Momen di kaki dinding")]
    span_moment_knm_m: Annotated[float, Label("Largest moment in the span", "Momen lapangan terbesar")]
    prop_kn_m: Annotated[float, Label("Force in the prop", "Gaya pada tumpuan atas")]


@method(
    "wall.basement",
    source="Rankine (1857); Jaky (1944)",
    confirmed=True,
    example={"retained_height_m": 3, "unit_weight_kn_m3": 18, "friction_angle_deg": 30, "pressure": "at_rest",
             "surcharge_kpa": 10, "water_table_m": 1.5, "support": "propped"},
)  # fmt: skip
def basement_wall(
    *,
    retained_height_m: Annotated[float, Within(0, 30), Label("Retained height H", "Tinggi tanah yang ditahan H")],
    unit_weight_kn_m3: fields.SoilWeight,
    friction_angle_deg: fields.Friction,
    pressure: Annotated[Literal["active", "at_rest"], Label("Earth pressure", "Tekanan tanah")] = "active",
    surcharge_kpa: fields.Surcharge = 0,
    water_table_m: Annotated[
        float | None, Within(-20, 1000), Label("Water table", "Muka air tanah", "Below ground.", "Dari muka tanah.")
    ] = None,
    saturated_unit_weight_kn_m3: Annotated[
        float | None, Within(9.9, 32), Label("Saturated weight γsat", "Berat isi jenuh γsat")
    ] = None,
    support: Annotated[WallSupport, Label("Support", "Tumpuan")] = "cantilever",
    wall_height_m: Annotated[
        float | None, Within(0.1, 30), Label("Wall height", "Tinggi dinding", "Up to the prop.", "Sampai tumpuan atas.")
    ] = None,
) -> WallForces:
    """Unfactored, for a metre of wall. Cohesion is not counted, since it does not last behind a wall."""
    if wall_height_m is not None and wall_height_m < retained_height_m - 1e-9:
        raise InputError(say("walls.too_low", retained=retained_height_m), ("wall_height_m",))
    water_m = 0.0 if water_table_m is None else max(retained_height_m - water_table_m, 0.0)
    water_m = min(water_m, wall_height_m or water_m)
    height_m = wall_height_m or max(retained_height_m, water_m, 0.1)
    sheet = Sheet(H=retained_height_m, L=height_m, gamma=unit_weight_kn_m3, phi=friction_angle_deg, q=surcharge_kpa)
    if pressure == "active":
        coefficient = sheet.calc("K", "tan(45 - phi / 2) ** 2", "", "walls.active", "Rankine (1857)")
    else:
        coefficient = sheet.calc("K", "1 - sin(phi)", "", "walls.at_rest", "Jaky (1944)")

    triangles = [("p_s", "H")]
    sheet.calc("p_s", "K * gamma * H", "kPa", "walls.earth_at_foot")
    sheet.calc("p_q", "K * q", "kPa", "walls.surcharge")
    if water_m:
        sheet.let(H_w=water_m, H_b=min(water_m, retained_height_m), gamma_w=WATER_KN_M3)
        sheet.let(gamma_sat=saturated_unit_weight_kn_m3 or max(unit_weight_kn_m3, WATER_KN_M3))
        sheet.calc("p_w", "gamma_w * H_w", "kPa", "walls.water_at_foot")
        sheet.calc("p_b", "K * (gamma_sat - gamma_w - gamma) * H_b", "kPa", "walls.buoyant")
        triangles += [("p_w", "H_w"), ("p_b", "H_b")]
    thrust = " + ".join(f"{p} * {a} / 2" for p, a in triangles) + " + p_q * H"
    turning = " + ".join(f"{p} * {a}**2 / 6" for p, a in triangles) + " + p_q * H**2 / 2"
    prop = 0.0
    if support == "propped":
        reaction = " + ".join(f"{p} * {a}**3 * (5 * L - {a}) / 40" for p, a in triangles)
        prop = sheet.calc("R", f"({reaction} + p_q * H**3 * (4 * L - H) / 8) / L**3", "kN/m", "walls.prop")
        thrust, turning = f"{thrust} - R", f"{turning} - R * L"
    shear = sheet.calc("V", thrust, "kN/m", "walls.foot_shear")
    moment = sheet.calc("M", turning, "kNm/m", "walls.foot_moment")

    found, z = sheet.symbols, np.linspace(0, height_m, 81)
    moments = found["p_q"] * np.maximum(retained_height_m - z, 0) ** 2 / 2 - prop * (height_m - z)
    for p, a in triangles:
        moments += found[p] * np.maximum(found[a] - z, 0) ** 3 / (6 * max(found[a], 1e-9))
    span = sheet.note("M_span", max(-moments.min(), 0), "kNm/m", "walls.span_moment") if prop else 0.0
    return WallForces(
        coefficient=coefficient, shear_kn_m=shear, moment_knm_m=moment, span_moment_knm_m=span, prop_kn_m=prop,
        steps=sheet.steps, plots=[_plot(z, moments)],
    )  # fmt: skip


def _plot(height_m: Any, moments: Any) -> Plot:
    series = Series(say("walls.moment"), list(zip(moments.round(3).tolist(), height_m.round(3).tolist(), strict=True)))
    axes = Heading(say("walls.moment"), "kNm/m"), Heading(say("walls.above_foot"), "m")
    return Plot("wall_moment", say("walls.moment_plot"), *axes, [series])
