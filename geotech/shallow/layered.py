"""Bearing of a base on real ground: the weakest of many possible failures.

A failure happens in a band of soil, at or below the base, under the load spread at 2 vertical to 1 horizontal. Each
stratum is a band, and so are runs of strata up to one width thick, the study's average among them. A band either
shears, by Hansen, or if it is thin squeezes out sideways, which takes more. Bands with clay are tried undrained and
drained. Arrays find the weakest band; the check then works that one out on a sheet.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import numpy as np

from geotech.ground.model import replacement_weight_kpa
from geotech.ground.profile import Profile
from geotech.inputs.settings import Limits
from geotech.numeric import Array, Flags
from geotech.records import Check, Heading, Message, Sheet, Table, check, failed, say
from geotech.records.checks import NO_CAPACITY
from geotech.shallow.base import Base, BaseLoads, liquefied, with_replaced_soil
from geotech.shallow.bearing import BLEND_DEG, cohesive_inclination, effective_sides, hansen_formula

SQUEEZING = "Meyerhof & Chaplin (1953)"
REACH_IN_WIDTHS = 2
SAME_STRATUM = 1.25
"""Slices make one stratum while their strengths stay within this ratio."""

_STRATA_IN_A_BAND = np.array([0, 1, 2, 4])
_WIDTHS_IN_A_BAND = np.array([0.25, 0.5, 1.0])
_MOSTLY_CLAY = 0.75
_MOST_ROWS = 8
_CENTRAL = BaseLoads([""], np.full(1, 1e9), *np.zeros((4, 1)))


@dataclass(frozen=True, eq=False)
class Bands:
    """One entry for each band. `overburden` is the effective stress at its top; `surcharge` is from heavier fill."""

    top_m: Array
    bottom_m: Array
    undrained: Flags
    cohesion: Array
    friction: Array
    overburden: Array
    weight: Array
    surcharge: Array


def bearing_uses(profile: Profile, base: Base, loads: BaseLoads, limits: Limits) -> Array:
    """For each combination, the worst that `bearing_checks` would find."""
    used = bearing_utilisation(profile, base, loads, limits.fs_bearing)
    if profile.flooded:
        used = np.maximum(used, ~loads.shaken * bearing_utilisation(profile.flooded, base, loads, limits.fs_flood))
    return used


def bearing_checks(
    profile: Profile, base: Base, loads: BaseLoads, limits: Limits, subject: str, about: Message | None = None
) -> list[Check]:
    """Bearing at the usual water table; and at the highest water, where that is higher, with no earthquake."""
    checks = [check_bearing(profile, base, loads, limits.fs_bearing, subject, about)]
    if profile.flooded and not loads.shaken.all():
        flooded = check_bearing(profile.flooded, base, loads.only(~loads.shaken), limits.fs_flood, subject, about)
        checks.append(replace(flooded, id="bearing.flood"))
    return checks


def bearing_utilisation(profile: Profile, base: Base, loads: BaseLoads, factor_of_safety: float) -> Array:
    """For each combination, what `check_bearing` would find."""
    return _utilisations(profile, base, loads, factor_of_safety)[0]


def ultimate_pressure(profile: Profile, base: Base) -> float:
    """The total pressure at which the ground fails under a central, vertical load."""
    return float(_ultimates(profile, base, _CENTRAL)[1].min() + profile.pore_pressure(base.depth_m))


def check_bearing(
    profile: Profile, base: Base, loads: BaseLoads, factor_of_safety: float, subject: str, about: Message | None = None
) -> Check:
    """The effective pressure on the effective area against the allowable, in the worst combination."""
    used, by_band, increase = _utilisations(profile, base, loads, factor_of_safety)
    worst = int(np.argmax(used))
    where: dict[str, Any] = {"combination": loads.names[worst], "about": about}
    profile = liquefied(profile) if loads.shaken[worst] else profile
    water = float(profile.pore_pressure(base.depth_m))
    vertical, along_x, along_y = (each[worst] for each in loads.effective(water * base.area_m2))
    if vertical <= 0:
        return failed("bearing.hansen", subject, say("shallow.lifts"), **where)
    for eccentricity, side in ((along_x, base.size_x_m), (along_y, base.size_y_m)):
        if 2 * eccentricity >= side:
            reason = say("shallow.no_effective_width", eccentricity=eccentricity, side=side)
            return failed("bearing.hansen", subject, reason, **where)

    sheet = Sheet(P=loads.vertical_kn[worst], u=water, A=base.area_m2, FS=factor_of_safety)
    sheet.calc("V", "P - u * A", "kN", "shallow.effective_load")
    sheet.note("H", math.hypot(loads.horizontal_x_kn[worst], loads.horizontal_y_kn[worst]), "kN", "shallow.horizontal")
    effective_sides(sheet, base.size_x_m, base.size_y_m, along_x, along_y)
    sheet.calc("A_p", "B_p * L_p", "m²", "shallow.effective_area")
    demand = sheet.calc("q_p", "V / A_p", "kPa", "shallow.effective_pressure")
    sheet.note("sigma_0_p", _overburden(profile, base), "kPa", "shallow.effective_overburden")
    bands, ultimates = _bands(profile, base), by_band[worst]
    weakest = int(np.argmin(ultimates.round(6)))
    sheet.table(_bands_table(bands, ultimates, weakest))
    remark = _work_band(sheet, bands, weakest, base.depth_m)
    if loads.shaken[worst] and profile.overlap(bands.top_m[weakest], bands.bottom_m[weakest])[profile.liquefies].any():
        remark = say("shallow.liquefied", weakest=remark)
    sheet.let(f=increase[worst])
    capacity = sheet.calc("q_a", "min(sigma_0_p + f * (q_u - sigma_0_p) / FS, q_u)", "kPa", "shallow.allowable")
    return check("bearing.hansen", subject, demand, capacity, "kPa", "allowable", sheet.steps, remark=remark, **where)


def _work_band(sheet: Sheet, bands: Bands, index: int, depth_m: float) -> Message:
    """Find q_u, the pressure at the base that fails one band, and say how it fails."""
    top, bottom = bands.top_m[index], bands.bottom_m[index]
    given = sheet.symbols
    band = Sheet("Hansen (1970)", **given)
    band.let(D=top, z=top - depth_m, t=bottom - top, B_0=given["B_p"], L_0=given["L_p"], A_0=given["A_p"])
    band.let(V_0=given["V"], b=given["B"])
    band.note("c", bands.cohesion[index], "kPa", say("shallow.band_mean", top=top, bottom=bottom))
    band.note("phi", bands.friction[index], "°", say("shallow.band_mean", top=top, bottom=bottom))
    band.note("q", bands.overburden[index], "kPa", "shallow.effective_overburden")
    band.note("gamma", bands.weight[index], "kN/m³", "shallow.wedge")
    if top > depth_m:
        band.remark(say("shallow.spread", below=top - depth_m))
        band.calc("B", "b + z", "m", "shallow.spread_width")
        band.calc("B_p", "B_0 + z", "m", "shallow.spread_effective_width")
        band.calc("L_p", "L_0 + z", "m", "shallow.spread_effective_length")
        band.calc("A_p", "B_p * L_p", "m²", "shallow.spread_area")
        band.calc("V", "V_0 + (q - sigma_0_p) * A_p", "kN", "shallow.spread_load")
    shears = hansen_formula(band, wide=True)
    squeezed = Sheet(SQUEEZING, **band.symbols)
    squeezed.calc("tau", "c + q * tan(phi)", "kPa", "shallow.band_strength")
    squeezes = 0.0
    if cohesive_inclination(squeezed, "tau"):
        squeezed.calc("N_s", "pi + 1 + B_p / t * (1 / 2 - B_p / (6 * L_p))", "", "shallow.squeezing_factor")
        squeezes = squeezed.calc("q_s", "tau * N_s * (1 - i_c) + q", "kPa", "shallow.squeezing")
    if squeezes > shears:
        band.include(squeezed.steps)
        band.calc("q_ult", "max(q_ult, q_s)", "kPa", "shallow.too_thin_to_shear", SQUEEZING)
    if bands.surcharge[index]:
        band.note("p", bands.surcharge[index], "kPa", "shallow.heavier_fill")
    if top > depth_m:
        net = "q_ult - q - p" if bands.surcharge[index] else "q_ult - q"
        band.calc("q_u", f"max(sigma_0_p + ({net}) * A_p / A_0, 0)", "kPa", "shallow.at_base")
    else:
        band.calc("q_u", "q_ult", "kPa", "shallow.at_base")
    sheet.include(band.steps)
    how = say("shallow.squeezes" if squeezes > shears else "shallow.shears")
    return say("shallow.weakest", top=top, bottom=bottom, state=_state(bands, index), how=how)


def _bands_table(bands: Bands, ultimates: Array, weakest: int) -> Table:
    """The weakest band that starts at each level, undrained and drained."""
    best: dict[tuple[float, bool], int] = {}
    for index in [weakest, *np.argsort(ultimates.round(6), kind="stable").tolist()]:
        best.setdefault((bands.top_m[index], bands.undrained[index]), index)
    shown = sorted(list(best.values())[:_MOST_ROWS], key=lambda index: bands.top_m[index])
    headings = [
        Heading(say("shallow.from"), "m", 2), Heading(say("shallow.to"), "m", 2), Heading(say("shallow.state")),
        Heading("c", "kPa", 1), Heading("φ", "°", 1), Heading(say("shallow.at_base"), "kPa", 0),
    ]  # fmt: skip
    rows: list[list[Any]] = [
        [float(bands.top_m[i]), float(bands.bottom_m[i]), _state(bands, i)]
        + [float(values[i]) for values in (bands.cohesion, bands.friction, ultimates)]
        for i in shown
    ]
    return Table(say("shallow.bands"), headings, rows, marked=[shown.index(weakest)], note=say("shallow.bands:note"))


def _state(bands: Bands, index: int) -> Message:
    return say("shallow.undrained" if bands.undrained[index] else "shallow.drained")


def _overburden(profile: Profile, base: Base) -> float:
    return float(profile.effective_stress(base.depth_m))


def _utilisations(
    profile: Profile, base: Base, loads: BaseLoads, factor_of_safety: float
) -> tuple[Array, list[Array], Array]:
    """For each combination: the utilisation, the pressure that fails each band, and the increase on the allowable.

    An earthquake's increase is only for ground that keeps its strength, so it shrinks as that strength does.
    """
    pressure, ultimates = _ultimates(profile, base, loads)
    weakest, by_band = ultimates.min(axis=1), list(ultimates)
    increase = np.ones(len(weakest)) * loads.increase
    if profile.pore_pressure_ratio.any() and loads.shaken.any():
        shaken = _ultimates(liquefied(profile), base, loads)[1]
        for at in np.flatnonzero(loads.shaken):
            increase[at] = 1 + (increase[at] - 1) * min(shaken[at].min() / max(weakest[at], 1e-9), 1)
            weakest[at], by_band[at] = shaken[at].min(), shaken[at]
    overburden = _overburden(profile, base)
    allowable = np.minimum(overburden + (weakest - overburden) * increase / factor_of_safety, weakest)
    used = np.where(allowable > 0, pressure / np.maximum(allowable, 1e-9), NO_CAPACITY)
    return np.minimum(used, NO_CAPACITY), by_band, increase


def _ultimates(profile: Profile, base: Base, loads: BaseLoads) -> tuple[Array, Array]:
    """The effective pressure in each combination, and for each combination and band the one at which it fails.

    These are the formulas of `_work_band`, for all at once.
    """
    bands, overburden = _bands(profile, base), _overburden(profile, base)
    vertical, along_x, along_y = loads.effective(float(profile.pore_pressure(base.depth_m)) * base.area_m2)
    sides = np.sort([base.size_x_m - 2 * along_x, base.size_y_m - 2 * along_y], axis=0)
    stands = (vertical > 0) & (sides[0] > 0)
    short, long = np.where(stands, sides, 1.0)[:, :, None]
    vertical = np.where(stands, vertical, 1.0)[:, None]
    horizontal = np.hypot(loads.horizontal_x_kn, loads.horizontal_y_kn)[:, None]

    below = bands.top_m - base.depth_m
    width, area = short + below, (short + below) * (long + below)
    ratio, full = width / (long + below), base.width_m + below
    c, q, depth = bands.cohesion, bands.overburden, bands.top_m / full
    k = np.where(depth <= 1, depth, np.arctan(depth))

    phi = np.radians(np.maximum(bands.friction, BLEND_DEG))
    tan, sin = np.tan(phi), np.sin(phi)
    nq = np.exp(np.pi * tan) * (1 + sin) / (1 - sin)
    slope = horizontal / np.maximum(vertical + (q - overburden + c / tan) * area, 1e-9)
    iq, wide = _fifth_power(1 - 0.5 * slope), np.minimum(1 - 0.25 * np.log10(full / 2), 1)
    ic = np.maximum(iq - (1 - iq) / (nq - 1), 0)
    igamma = _fifth_power(1 - 0.7 * slope)
    nc, ngamma = (nq - 1) / tan, 1.5 * (nq - 1) * tan
    sc, sq, sgamma = 1 + nq / nc * ratio, 1 + ratio * sin, 1 - 0.4 * ratio
    dc, dq = 1 + 0.4 * k, 1 + 2 * tan * (1 - sin) ** 2 * k
    frictional = (
        c * nc * dc * sc * ic + q * nq * dq * sq * iq + 0.5 * bands.weight * ngamma * wide * width * sgamma * igamma
    )

    def sheared(strength: Array, factor: Any, lost: Any) -> Array:
        used = horizontal / np.maximum(area * strength, 1e-12)
        inclination = 0.5 - 0.5 * np.sqrt(np.maximum(1 - used, 0))
        return np.where(used <= 1, strength * (factor - lost * inclination) + q, 0.0)

    cohesive = sheared(c, (np.pi + 2) * (1 + 0.2 * ratio + 0.4 * k), np.pi + 2)
    shears = cohesive + (frictional - cohesive) * np.minimum(bands.friction / BLEND_DEG, 1)
    thin = _squeezing_factor(width, ratio, bands.bottom_m - bands.top_m)
    squeezes = sheared(c + q * np.tan(np.radians(bands.friction)), thin, thin)
    at_base = overburden + (np.maximum(shears, squeezes) - q - bands.surcharge) * area / (short * long)
    return (vertical / (short * long))[:, 0], np.maximum(at_base, 0) * stands[:, None]


def _fifth_power(values: Array) -> Array:
    """Of what is above zero. Multiplying is several times quicker than `** 5`."""
    positive = np.maximum(values, 0)
    return np.square(np.square(positive)) * positive


@lru_cache(maxsize=256)
def _bands(natural: Profile, base: Base) -> Bands:
    profile = with_replaced_soil(natural, base.depth_m, base.replaced_m)
    top, bottom = _band_depths(profile, base)
    width = base.width_m + top - base.depth_m
    clay, short_c, short_tan, c, tan = _means(profile, top, bottom)
    twice = clay > 1e-9
    top, bottom, width = (np.append(each[twice], each) for each in (top, bottom, width))
    overburden = profile.effective_stress(top)
    wedge = np.minimum(top + width, profile.edges_m[-1])
    under_fill = (top > base.depth_m) & (top >= base.depth_m + base.replaced_m - 1e-6)
    return Bands(
        top,
        bottom,
        np.arange(len(top)) < twice.sum(),
        np.maximum(np.append(short_c[twice], c), 0),
        np.degrees(np.arctan(np.maximum(np.append(short_tan[twice], tan), 0))).round(9),
        overburden,
        (profile.effective_stress(wedge) - overburden) / (wedge - top),
        under_fill * replacement_weight_kpa(natural, base.depth_m, base.depth_m + base.replaced_m),
    )


def _band_depths(profile: Profile, base: Base) -> tuple[Array, Array]:
    """Tops and bottoms. From the base, and from each stratum, bands reach down a few strata or a part of the width."""
    strata = _strata(profile)[0]
    strata = strata[strata > base.depth_m + 1e-6]
    tops = np.append(base.depth_m, strata[strata < base.depth_m + REACH_IN_WIDTHS * base.width_m])[:, None]
    widths = base.width_m + tops - base.depth_m
    ends = np.append(strata, np.inf)
    few_strata = ends[np.minimum(np.arange(len(tops))[:, None] + _STRATA_IN_A_BAND, len(strata))]
    softest = _softest_run(profile, base, tops, np.minimum(ends, tops + widths))
    bottoms = np.hstack([np.minimum(few_strata, tops + widths), softest, tops + widths * _WIDTHS_IN_A_BAND])
    bands = np.unique(tops + 1j * np.minimum(bottoms, profile.edges_m[-1]))
    return bands.real[bands.imag > bands.real], bands.imag[bands.imag > bands.real]


def _softest_run(profile: Profile, base: Base, tops: Array, ends: Array) -> Array:
    """For each top, the end down to which clay squeezes most easily. A sondir shows one soft layer as many strata."""
    ends = np.maximum(ends, tops + 1e-6)
    clay, c, tan, _, _ = _means(profile, tops, ends)
    width, length = (side + tops - base.depth_m for side in (base.width_m, base.length_m))
    bears = (c + profile.effective_stress(tops) * tan) * _squeezing_factor(width, width / length, ends - tops)
    is_run = (clay >= _MOSTLY_CLAY) & (ends > tops + 1e-3)
    softest = np.take_along_axis(ends, np.where(is_run, bears, np.inf).argmin(axis=1, keepdims=True), axis=1)
    return np.where(is_run.any(axis=1, keepdims=True), softest, tops)


def _squeezing_factor(width: Array, width_over_length: Array, thickness: Array) -> Array:
    return np.pi + 1 + width / thickness * (1 / 2 - width_over_length / 6)


def _means(profile: Profile, top: Array, bottom: Array) -> list[Array]:
    """Between two depths: the share of clay; c and tan φ with the clay undrained; and c and tan φ drained."""
    edges, sums = profile.edges_m, _strata(profile)[1]
    return [(np.interp(bottom, edges, each) - np.interp(top, edges, each)) / (bottom - top) for each in sums]


@lru_cache(maxsize=128)
def _strata(profile: Profile) -> tuple[Array, Array]:
    """The depths where one stratum gives way to the next; and, summed over depth, what bands take the means of."""
    tan = np.tan(np.radians(profile.friction_deg))
    short_c = np.where(profile.cohesive, profile.undrained_kpa, profile.cohesion_kpa)
    values = np.array([profile.cohesive, short_c, np.where(profile.cohesive, 0, tan), profile.cohesion_kpa, tan])
    sums = np.pad(np.cumsum(values * (profile.bottom_m - profile.top_m), axis=1), ((0, 0), (1, 0)))

    # Bearing grows about as fast as exp(6 tan φ), so that is the measure of a frictional soil's strength.
    strengths = np.array([short_c + 1, profile.cohesion_kpa + 5, np.exp(6 * tan)]).T.tolist()
    depths = []
    low = high = strengths[0]
    for index, here in enumerate(strengths[1:], 1):
        low, high = list(map(min, low, here)), list(map(max, high, here))
        differs = any(most > SAME_STRATUM * least for least, most in zip(low, high, strict=True))
        if differs or profile.cohesive[index] != profile.cohesive[index - 1]:
            depths.append(profile.top_m[index])
            low = high = here
    return np.array(depths), sums
