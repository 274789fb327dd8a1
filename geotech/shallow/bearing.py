"""Bearing capacity of a base on one soil. `layered` applies Hansen's formula to real ground."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np

from geotech.constants import WATER_KN_M3
from geotech.ground.profile import NO_WATER_M
from geotech.records import InputError, Label, Sheet, Within, Worked, method, say
from geotech.shallow import inputs

HANSEN = "Hansen (1970)"
MEYERHOF = "Meyerhof (1963)"
TERZAGHI = "Terzaghi (1943); Bowles (1991)"
VESIC = "Vesić (1973)"
WIDE_FOOTING = "Bowles (1988)"
SPT = "Bowles (1977)"

STRIP_M = 1e6
"""The length that stands for a strip."""

BLEND_DEG = 1.0
"""Hansen's forms for φ = 0 and φ > 0 differ by up to 5% where they meet. Below this angle they are blended."""

# φ; Nc, Nq, Nγ in general shear; Nc, Nq, Nγ in local shear.
_TERZAGHI = np.array([
    [0, 5.7, 1.0, 0.0, 5.7, 1.0, 0.0],
    [5, 7.3, 1.6, 0.5, 6.7, 1.4, 0.2],
    [10, 9.6, 2.7, 1.2, 8.0, 1.9, 0.5],
    [15, 12.9, 4.4, 2.5, 9.7, 2.7, 0.9],
    [20, 17.7, 7.4, 5.0, 11.8, 3.9, 1.7],
    [25, 25.1, 12.7, 9.7, 14.8, 5.6, 3.2],
    [30, 37.2, 22.5, 19.7, 19.0, 8.3, 5.7],
    [35, 57.8, 41.4, 42.4, 25.2, 12.6, 10.1],
    [40, 95.7, 81.3, 100.4, 34.9, 20.5, 18.8],
    [45, 172.3, 173.3, 297.5, 51.2, 35.1, 37.7],
    [50, 347.5, 415.1, 1153.2, 81.3, 65.6, 87.1],
])  # fmt: skip
TERZAGHI_MOST_DEG = 50
_TERZAGHI_SHAPES = {"strip": (1.0, 0.5), "square": (1.3, 0.4), "circle": (1.3, 0.3)}

_EXAMPLE = {
    "width_m": 2, "depth_m": 1.5, "cohesion_kpa": 10, "friction_angle_deg": 28, "unit_weight_kn_m3": 18,
}  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Bearing(Worked):
    nc: Annotated[float, Label("Factor Nc", "Faktor Nc")]
    nq: Annotated[float, Label("Factor Nq", "Faktor Nq")]
    ngamma: Annotated[float, Label("Factor Nγ", "Faktor Nγ")]
    ultimate_kpa: Annotated[float, Label("Ultimate bearing capacity", "Daya dukung ultimit")]


@dataclass(frozen=True, kw_only=True)
class SptBearing(Worked):
    depth_factor: Annotated[float, Label("Depth factor Kd", "Faktor kedalaman Kd")]
    net_allowable_kpa: Annotated[float, Label("Net allowable pressure", "Daya dukung izin neto")]


@method("bearing.hansen", source=HANSEN, confirmed=True, example={**_EXAMPLE, "length_m": 3})
def hansen(
    *,
    width_m: inputs.Width,
    length_m: inputs.LengthOrStrip = None,
    depth_m: inputs.Depth,
    cohesion_kpa: inputs.Cohesion,
    friction_angle_deg: inputs.Friction,
    unit_weight_kn_m3: inputs.UnitWeight,
    saturated_unit_weight_kn_m3: inputs.SaturatedWeight = None,
    water_table_m: inputs.WaterTable = None,
    eccentricity_width_m: inputs.AcrossWidth = 0,
    eccentricity_length_m: inputs.AlongLength = 0,
    vertical_kn: inputs.Vertical = 0,
    horizontal_kn: inputs.Horizontal = 0,
    local_shear: inputs.LocalShear = False,
    wide_footing_reduction: inputs.WideFooting = False,
) -> Bearing:
    """Hansen (1970), on the effective area. The loads on a strip are for one metre of it."""
    if horizontal_kn and not vertical_kn:
        raise InputError(say("shallow.needs_vertical"), ("vertical_kn",))
    sheet = Sheet(HANSEN, D=depth_m, V=vertical_kn, H=horizontal_kn)
    effective_sides(sheet, width_m, length_m, eccentricity_width_m, eccentricity_length_m)
    _strength(sheet, cohesion_kpa, friction_angle_deg, local_shear)
    _weights(sheet, unit_weight_kn_m3, saturated_unit_weight_kn_m3, water_table_m)
    if horizontal_kn:
        sheet.calc("A_p", "B_p * L_p" if length_m else "B_p * 1", "m²", "shallow.effective_area")
    hansen_formula(sheet, wide_footing_reduction)
    return _bearing(sheet)


def hansen_formula(sheet: Sheet, wide: bool) -> float:
    """The sheet holds c, phi, q, gamma, D, B, B_p, L_p and H, and with a horizontal load also V and A_p."""
    _relative_depth(sheet)
    phi = sheet.symbols["phi"]
    if phi >= BLEND_DEG:
        return _hansen_frictional(sheet, wide, "q_ult")
    if phi == 0:
        return _hansen_cohesive(sheet, "q_ult")
    sheet.note("phi", BLEND_DEG, "°", "shallow.blend")
    _hansen_frictional(sheet, wide, "q_1")
    _hansen_cohesive(sheet, "q_0")
    sheet.let(phi=phi, phi_1=BLEND_DEG)
    return sheet.calc("q_ult", "q_0 + (q_1 - q_0) * phi / phi_1", "kPa", "shallow.ultimate")


def _hansen_cohesive(sheet: Sheet, result: str) -> float:
    sheet.let(N_q=1, N_gamma=0)
    sheet.calc("N_c", "pi + 2", "", "shallow.factor")
    sheet.calc("s_c", "0.2 * B_p / L_p", "", "shallow.shape")
    sheet.calc("d_c", "0.4 * k", "", "shallow.depth")
    if not cohesive_inclination(sheet, "c"):
        return sheet.note(result, 0, "kPa", "shallow.slides")
    return sheet.calc(result, "c * N_c * (1 + s_c + d_c - i_c) + q", "kPa", "shallow.ultimate")


def cohesive_inclination(sheet: Sheet, strength: str) -> bool:
    """Find Hansen's i'c. False where the horizontal load alone shears the soil."""
    if not sheet.symbols["H"]:
        sheet.let(i_c=0)
    elif sheet.symbols["H"] > sheet.symbols["A_p"] * sheet.symbols[strength]:
        return False
    else:
        sheet.calc("i_c", f"0.5 - 0.5 * sqrt(1 - H / (A_p * {strength}))", "", "shallow.inclination", HANSEN)
    return True


def _hansen_frictional(sheet: Sheet, wide: bool, result: str) -> float:
    _prandtl_factors(sheet)
    sheet.calc("N_gamma", "1.5 * (N_q - 1) * tan(phi)", "", "shallow.factor")
    _shape_and_depth(sheet, "sin")
    if sheet.symbols["H"]:
        sheet.calc("h", "H / (V + A_p * c / tan(phi))", "", "shallow.slope")
        sheet.calc("i_q", "max(1 - 0.5 * h, 0) ** 5", "", "shallow.inclination")
        sheet.calc("i_gamma", "max(1 - 0.7 * h, 0) ** 5", "", "shallow.inclination")
        sheet.calc("i_c", "max(i_q - (1 - i_q) / (N_q - 1), 0)", "", "shallow.inclination")
    else:
        sheet.let(i_c=1, i_q=1, i_gamma=1)
    _wide_factor(sheet, wide)
    terms = "c * N_c * s_c * d_c * i_c + q * N_q * s_q * d_q * i_q"
    weight = "0.5 * gamma * B_p * N_gamma * s_gamma * i_gamma * r_gamma"
    return sheet.calc(result, f"{terms} + {weight}", "kPa", "shallow.ultimate")


def _for_a_vertical_load(name: str, source: str) -> Callable[[Callable[[Sheet], None]], Callable[..., Bearing]]:
    """Make a method of a formula for `q_ult`, whose sheet holds c, phi, q, gamma, r_gamma, D, B, B_p and L_p."""

    def register(formula: Callable[[Sheet], None]) -> Callable[..., Bearing]:
        @method(name, source=source, confirmed=True, example={**_EXAMPLE, "length_m": 3})
        def bearing(
            *,
            width_m: inputs.Width,
            length_m: inputs.LengthOrStrip = None,
            depth_m: inputs.Depth,
            cohesion_kpa: inputs.Cohesion,
            friction_angle_deg: inputs.Friction,
            unit_weight_kn_m3: inputs.UnitWeight,
            saturated_unit_weight_kn_m3: inputs.SaturatedWeight = None,
            water_table_m: inputs.WaterTable = None,
            eccentricity_width_m: inputs.AcrossWidth = 0,
            eccentricity_length_m: inputs.AlongLength = 0,
            local_shear: inputs.LocalShear = False,
            wide_footing_reduction: inputs.WideFooting = False,
        ) -> Bearing:
            sheet = Sheet(source, D=depth_m)
            effective_sides(sheet, width_m, length_m, eccentricity_width_m, eccentricity_length_m)
            _strength(sheet, cohesion_kpa, friction_angle_deg, local_shear)
            _weights(sheet, unit_weight_kn_m3, saturated_unit_weight_kn_m3, water_table_m)
            _wide_factor(sheet, wide_footing_reduction)
            formula(sheet)
            return _bearing(sheet)

        return bearing

    return register


@_for_a_vertical_load("bearing.vesic", VESIC)
def vesic(sheet: Sheet) -> None:
    """Vesić (1973)."""
    _relative_depth(sheet)
    _prandtl_factors(sheet)
    sheet.calc("N_gamma", "2 * (N_q + 1) * tan(phi)", "", "shallow.factor")
    _shape_and_depth(sheet, "tan")
    formula = "c * N_c * s_c * d_c + q * N_q * s_q * d_q + 0.5 * gamma * B_p * N_gamma * s_gamma * r_gamma"
    sheet.calc("q_ult", formula, "kPa", "shallow.ultimate")


@_for_a_vertical_load("bearing.meyerhof", MEYERHOF)
def meyerhof(sheet: Sheet) -> None:
    """Meyerhof (1963). The factors sq and dq are given from φ = 10°, and fade to 1 at φ = 0."""
    _prandtl_factors(sheet)
    sheet.calc("N_gamma", "(N_q - 1) * tan(1.4 * phi)", "", "shallow.factor")
    sheet.calc("K_p", "tan(45 + phi / 2) ** 2", "", "shallow.passive")
    fade = "" if sheet.symbols["phi"] >= 10 else " * phi / 10"
    sheet.calc("s_c", "1 + 0.2 * K_p * B_p / L_p", "", "shallow.shape")
    sheet.calc("s_q", "1 + 0.1 * K_p * B_p / L_p" + fade, "", "shallow.shape")
    sheet.calc("d_c", "1 + 0.2 * sqrt(K_p) * D / B", "", "shallow.depth")
    sheet.calc("d_q", "1 + 0.1 * sqrt(K_p) * D / B" + fade, "", "shallow.depth")
    formula = "c * N_c * s_c * d_c + (q * N_q + 0.5 * gamma * B_p * N_gamma * r_gamma) * s_q * d_q"
    sheet.calc("q_ult", formula, "kPa", "shallow.ultimate")


@method("bearing.terzaghi", source=TERZAGHI, confirmed=True, example={**_EXAMPLE, "shape": "square"})
def terzaghi(
    *,
    shape: Annotated[Literal["strip", "square", "circle", "rectangle"], Label("Shape", "Bentuk")],
    width_m: inputs.Width,
    length_m: Annotated[
        float | None, inputs.SIDE, Label("Length L", "Panjang L", "Of a rectangle.", "Untuk persegi panjang.")
    ] = None,
    depth_m: inputs.Depth,
    cohesion_kpa: inputs.Cohesion,
    friction_angle_deg: Annotated[float, Within(0, TERZAGHI_MOST_DEG), Label("Friction angle φ", "Sudut geser φ")],
    unit_weight_kn_m3: inputs.UnitWeight,
    saturated_unit_weight_kn_m3: inputs.SaturatedWeight = None,
    water_table_m: inputs.WaterTable = None,
    local_shear: inputs.LocalShear = False,
    wide_footing_reduction: inputs.WideFooting = False,
) -> Bearing:
    """Terzaghi (1943), with the factors that Bowles tabulates, read linearly between the rows."""
    sheet = Sheet(TERZAGHI, D=depth_m, B=width_m, c=cohesion_kpa, phi=friction_angle_deg)
    if shape == "rectangle":
        if length_m is None:
            raise InputError(say("shallow.needs_length"), ("length_m",))
        sheet.let(B=min(width_m, length_m), L=max(width_m, length_m))
        sheet.calc("alpha", "1 + 0.3 * B / L", "", "shallow.shape")
        sheet.calc("beta", "0.5 * (1 - 0.2 * B / L)", "", "shallow.shape")
    else:
        sheet.note("alpha", _TERZAGHI_SHAPES[shape][0], "", "shallow.shape")
        sheet.note("beta", _TERZAGHI_SHAPES[shape][1], "", "shallow.shape")
    if local_shear:
        sheet.let(c_0=cohesion_kpa)
        sheet.calc("c", "2 / 3 * c_0", "kPa", "shallow.local")
    for column, symbol in enumerate(("N_c", "N_q", "N_gamma"), 4 if local_shear else 1):
        factor = float(np.interp(friction_angle_deg, _TERZAGHI[:, 0], _TERZAGHI[:, column]))
        sheet.note(symbol, factor, "", "shallow.tabulated", TERZAGHI)
    _weights(sheet, unit_weight_kn_m3, saturated_unit_weight_kn_m3, water_table_m)
    _wide_factor(sheet, wide_footing_reduction)
    sheet.calc("q_ult", "alpha * c * N_c + q * N_q + beta * gamma * B * N_gamma * r_gamma", "kPa", "shallow.ultimate")
    return _bearing(sheet)


@method("bearing.spt", source=SPT, confirmed=True, example={"n": 22, "width_m": 20, "depth_m": 2})
def spt(
    *,
    n: Annotated[float, Within(0, 300), Label("Mean N", "N rata-rata", "Below the base.", "Di bawah dasar fondasi.")],
    width_m: inputs.Width,
    depth_m: inputs.Depth,
) -> SptBearing:
    """Bowles (1977): the net pressure that a raft on sand may put on the ground."""
    sheet = Sheet(SPT, N=n, B=width_m, D=depth_m)
    factor = sheet.calc("K_d", "min(1 + 0.33 * D / B, 1.33)", "", "shallow.depth")
    allowable = sheet.calc("q_a", "12.5 * N * K_d", "kPa", "shallow.net_allowable")
    return SptBearing(depth_factor=factor, net_allowable_kpa=allowable, steps=sheet.steps)


def effective_sides(sheet: Sheet, width_m: float, length_m: float | None, across_m: float, along_m: float) -> None:
    """Reduce each side by its own eccentricity, and only then call the shorter one B."""
    sides = [
        (width_m, abs(across_m), "eccentricity_width_m"),
        (length_m or STRIP_M, abs(along_m), "eccentricity_length_m"),
    ]
    for side, eccentricity, key in sides:
        if 2 * eccentricity >= side:
            raise InputError(say("shallow.no_effective_width", eccentricity=eccentricity, side=side), (key,))
    short, long = sorted(sides, key=lambda each: each[0] - 2 * each[1])
    sheet.let(B=min(short[0], long[0]), a_1=short[0], e_1=short[1], a_2=long[0], e_2=long[1], L_p=STRIP_M)
    sheet.calc("B_p", "a_1 - 2 * e_1", "m", "shallow.effective_width", MEYERHOF)
    if length_m:
        sheet.calc("L_p", "a_2 - 2 * e_2", "m", "shallow.effective_length", MEYERHOF)


def _strength(sheet: Sheet, cohesion_kpa: float, friction_deg: float, local_shear: bool) -> None:
    sheet.let(c=cohesion_kpa, phi=friction_deg, c_0=cohesion_kpa, phi_0=friction_deg)
    if local_shear:
        sheet.calc("c", "2 / 3 * c_0", "kPa", "shallow.local", TERZAGHI)
        sheet.calc("phi", "atan(2 / 3 * tan(phi_0))", "°", "shallow.local", TERZAGHI)


def _weights(sheet: Sheet, moist: float, saturated: float | None, water_table_m: float | None) -> None:
    """The overburden q, and the weight gamma of the wedge, which is as deep as the base is wide."""
    depth, width = sheet.symbols["D"], sheet.symbols["B"]
    water = NO_WATER_M + depth + width if water_table_m is None else max(water_table_m, 0.0)
    sheet.let(gamma=moist, gamma_m=moist, gamma_sat=saturated or moist, gamma_w=WATER_KN_M3, d_w=water)
    if water < depth + width:
        if sheet.symbols["gamma_sat"] <= WATER_KN_M3:
            raise InputError(say("shallow.lighter_than_water"), ("saturated_unit_weight_kn_m3",))
        sheet.calc("gamma_p", "gamma_sat - gamma_w", "kN/m³", "shallow.buoyant")
        sheet.calc("gamma", "gamma_p + (gamma_m - gamma_p) * max(d_w - D, 0) / B", "kN/m³", "shallow.wedge")
    if water >= depth:
        sheet.calc("q", "gamma_m * D", "kPa", "shallow.overburden")
    elif sheet.symbols["phi"] == 0:
        sheet.calc("q", "gamma_m * d_w + gamma_sat * (D - d_w)", "kPa", "shallow.overburden")
    else:
        # Below one degree the analysis is all but undrained, so the water's share fades in rather than jumps.
        water_share = "" if sheet.symbols["phi"] >= BLEND_DEG else " + gamma_w * (D - d_w) * (1 - phi)"
        sheet.calc("q", "gamma_m * d_w + gamma_p * (D - d_w)" + water_share, "kPa", "shallow.effective_overburden")


def _relative_depth(sheet: Sheet) -> None:
    sheet.calc("k", "D / B" if sheet.symbols["D"] <= sheet.symbols["B"] else "rad(atan(D / B))", "", "shallow.k")


def _prandtl_factors(sheet: Sheet) -> None:
    sheet.calc("N_q", "exp(pi * tan(phi)) * tan(45 + phi / 2) ** 2", "", "shallow.factor")
    frictionless = math.isclose(sheet.symbols["phi"], 0, abs_tol=1e-6)
    sheet.calc("N_c", "pi + 2" if frictionless else "(N_q - 1) / tan(phi)", "", "shallow.factor")


def _shape_and_depth(sheet: Sheet, function: Literal["sin", "tan"]) -> None:
    """Hansen's and Vesić's differ only in sq, where Hansen takes sin φ."""
    sheet.calc("s_c", "1 + N_q / N_c * B_p / L_p", "", "shallow.shape")
    sheet.calc("s_q", f"1 + B_p / L_p * {function}(phi)", "", "shallow.shape")
    sheet.calc("s_gamma", "1 - 0.4 * B_p / L_p", "", "shallow.shape")
    sheet.calc("d_c", "1 + 0.4 * k", "", "shallow.depth")
    sheet.calc("d_q", "1 + 2 * tan(phi) * (1 - sin(phi)) ** 2 * k", "", "shallow.depth")


def _wide_factor(sheet: Sheet, wide: bool) -> None:
    sheet.let(r_gamma=1)
    if wide and sheet.symbols["B"] > 2:
        sheet.calc("r_gamma", "1 - 0.25 * log10(B / 2)", "", "shallow.wide", WIDE_FOOTING)


def _bearing(sheet: Sheet) -> Bearing:
    found = sheet.symbols
    return Bearing(
        nc=found["N_c"], nq=found["N_q"], ngamma=found["N_gamma"], ultimate_kpa=found["q_ult"], steps=sheet.steps
    )
