"""The equivalent static earthquake, by SNI 1726-2002 and by SNI 1726:2019."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np

from geotech.records import Heading, InputError, Label, Message, Plot, Series, Sheet, Within, Worked, method, say

SNI_2002 = "SNI 1726-2002"
SNI_2019 = "SNI 1726:2019"

# By ground: the corner period, then Am and Ar for zones 1 to 6.
_SPECTRA_2002 = {
    "hard": (0.5, (0.10, 0.30, 0.45, 0.60, 0.70, 0.83), (0.05, 0.15, 0.23, 0.30, 0.35, 0.42)),
    "medium": (0.6, (0.13, 0.38, 0.55, 0.70, 0.83, 0.90), (0.08, 0.23, 0.33, 0.42, 0.50, 0.54)),
    "soft": (1.0, (0.20, 0.50, 0.75, 0.85, 0.90, 0.95), (0.20, 0.50, 0.75, 0.85, 0.90, 0.95)),
}
_PERIOD_LIMIT_2002 = (0.20, 0.19, 0.18, 0.17, 0.16, 0.15)

_SS = (0.25, 0.5, 0.75, 1.0, 1.25, 1.5)
_FA = {
    "SA": (0.8,) * 6,
    "SB": (0.9,) * 6,
    "SC": (1.3, 1.3, 1.2, 1.2, 1.2, 1.2),
    "SD": (1.6, 1.4, 1.2, 1.1, 1.0, 1.0),
    "SE": (2.4, 1.7, 1.3, 1.1, 0.9, 0.8),
}
_S1 = (0.1, 0.2, 0.3, 0.4, 0.5, 0.6)
_FV = {
    "SA": (0.8,) * 6,
    "SB": (0.8,) * 6,
    "SC": (1.5, 1.5, 1.5, 1.5, 1.5, 1.4),
    "SD": (2.4, 2.2, 2.0, 1.9, 1.8, 1.7),
    "SE": (4.2, 3.3, 2.8, 2.4, 2.2, 2.0),
}
_PGA = (0.1, 0.2, 0.3, 0.4, 0.5, 0.6)
_FPGA = {
    "SA": (0.8,) * 6,
    "SB": (0.9,) * 6,
    "SC": (1.3, 1.2, 1.2, 1.2, 1.2, 1.2),
    "SD": (1.6, 1.4, 1.3, 1.2, 1.1, 1.1),
    "SE": (2.4, 1.9, 1.6, 1.4, 1.2, 1.1),
}

GroundType = Literal["hard", "medium", "soft"]
SiteClass = Literal["SA", "SB", "SC", "SD", "SE", "SF"]

Period = Annotated[float | None, Within(0.01, 15), Label("Period T", "Periode T")]
Importance = Annotated[float, Within(0.8, 2), Label("Importance I", "Faktor keutamaan I")]
Reduction = Annotated[float, Within(1, 8.5), Label("Reduction R", "Faktor reduksi R")]
Weight = Annotated[float, Within(1e-3, 1e11), Label("Seismic weight W", "Berat seismik W")]
Height = Annotated[float | None, Within(1, 1000), Label("Height of the building", "Tinggi gedung")]
Storeys = Annotated[int | None, Within(1, 200), Label("Storeys", "Jumlah lantai")]
DynamicShear = Annotated[
    float | None, Within(1e-3, 1e9), Label("Base shear of a dynamic analysis", "Geser dasar analisis dinamik")
]


@dataclass(frozen=True)
class BaseShear(Worked):
    period_s: Annotated[float, Label("Period used", "Periode yang dipakai")]
    base_shear_kn: Annotated[float, Label("Base shear V", "Gaya geser dasar V")]
    scale_factor: Annotated[
        float | None, Label("Scale factor for the dynamic analysis", "Faktor skala analisis dinamik")
    ]
    peak_g: float
    exponent: float


@dataclass(frozen=True)
class BaseShear2002(BaseShear):
    response: Annotated[float, Label("Response factor C", "Faktor respons gempa C")]


@dataclass(frozen=True)
class BaseShear2019(BaseShear):
    sds: Annotated[float, Label("SDS", "SDS")]
    sd1: Annotated[float, Label("SD1", "SD1")]
    cs: Annotated[float, Label("Response coefficient Cs", "Koefisien respons seismik Cs")]


@method(
    "seismic.sni_1726_2002",
    source=SNI_2002,
    confirmed=False,
    example={"zone": 4, "ground": "medium", "period_s": 2.04, "importance": 1, "reduction": 5.5, "weight_kn": 459422},
)
def base_shear_2002(
    *,
    zone: Annotated[int, Within(1, 6), Label("Zone", "Wilayah gempa")],
    ground: Annotated[GroundType, Label("Ground", "Jenis tanah")],
    reduction: Reduction,
    weight_kn: Weight,
    period_s: Period = None,
    importance: Importance = 1,
    height_m: Height = None,
    storeys: Storeys = None,
    dynamic_shear_kn: DynamicShear = None,
) -> BaseShear2002:
    """SNI 1726-2002, as equations 2-7 to 2-10 of the thesis chapter in docs/members.md give it."""
    corner, peaks, slopes = _SPECTRA_2002[ground]
    sheet = Sheet(SNI_2002, I=importance, R=reduction, W=weight_kn, T_c=corner)
    peak = sheet.note("A_m", peaks[zone - 1], "g", "loads.spectrum_peak", SNI_2002)
    slope = sheet.note("A_r", slopes[zone - 1], "", "loads.spectrum_slope", SNI_2002)
    period = _first_period(sheet, period_s, height_m)
    warnings: list[Message] = []
    if storeys:
        sheet.let(zeta=_PERIOD_LIMIT_2002[zone - 1], n=storeys)
        period = _limit_period(sheet, "min(T, zeta * n)", period_s, warnings)
    response = sheet.calc("C", "A_m" if period <= corner else "min(A_r / T, A_m)", "", "loads.response")
    shear = sheet.calc("V", "C * I / R * W", "kN", "loads.base_shear", f"{SNI_2002}, 7.1.3")
    scale = _scale(sheet, dynamic_shear_kn, "max(0.8 * V / V_t, 1)", f"{SNI_2002}, 7.2.3")
    plot = _spectrum(lambda t: peak if t <= corner else min(slope / t, peak), period, [corner])
    return BaseShear2002(period, shear, scale, peak, 1, response, steps=sheet.steps, plots=[plot], warnings=warnings)


@method(
    "seismic.sni_1726_2019",
    source=SNI_2019,
    confirmed=False,
    example={"ss": 1.0193, "s1": 0.4116, "site_class": "SC", "period_s": 0.77, "reduction": 8, "weight_kn": 25000},
)
def base_shear_2019(
    *,
    ss: Annotated[float, Within(0.01, 4), Label("Ss", "Ss")],
    s1: Annotated[float, Within(0.01, 2), Label("S1", "S1")],
    site_class: Annotated[SiteClass, Label("Site class", "Kelas situs")],
    reduction: Reduction,
    weight_kn: Weight,
    period_s: Period = None,
    importance: Importance = 1,
    height_m: Height = None,
    dynamic_shear_kn: DynamicShear = None,
) -> BaseShear2019:
    if site_class == "SF":
        raise InputError(say("loads.site_study"), ("site_class",))
    sheet = Sheet(SNI_2019, S_s=ss, S_1=s1, I_e=importance, R=reduction, W=weight_kn)
    short = sheet.note(
        "F_a", float(np.interp(ss, _SS, _FA[site_class])), "", say("loads.fa", site=site_class), SNI_2019
    )
    sheet.note("F_v", float(np.interp(s1, _S1, _FV[site_class])), "", say("loads.fv", site=site_class), SNI_2019)
    sds = sheet.calc("S_DS", "2 / 3 * F_a * S_s", "g", "loads.sds")
    sd1 = sheet.calc("S_D1", "2 / 3 * F_v * S_1", "g", "loads.sd1")
    period = _first_period(sheet, period_s, height_m)
    warnings: list[Message] = []
    if period_s and height_m:
        _approximate_period(sheet, "T_a", height_m)
        sheet.note("C_u", float(np.interp(sd1, (0.1, 0.15, 0.2, 0.3), (1.7, 1.6, 1.5, 1.4))), "", "loads.cu", SNI_2019)
        period = _limit_period(sheet, "min(T, C_u * T_a)", period_s, warnings)
    least = "max(0.044 * S_DS * I_e, 0.01" + (", 0.5 * S_1 * I_e / R)" if s1 >= 0.6 else ")")
    sheet.calc("C_min", least, "", "loads.least_response")
    cs = sheet.calc("C_s", "max(min(S_DS, S_D1 / T) * I_e / R, C_min)", "", "loads.response")
    shear = sheet.calc("V", "C_s * W", "kN", "loads.base_shear")
    scale = _scale(sheet, dynamic_shear_kn, "max(V / V_t, 1)", SNI_2019)
    exponent = sheet.calc("k", "min(max(1 + (T - 0.5) / 2, 1), 2)", "", "loads.exponent")
    corner = sd1 / sds
    plot = _spectrum(lambda t: min(sds * (0.4 + 3 * t / corner), sds, sd1 / max(t, 1e-9)), period, [corner / 5, corner])
    return BaseShear2019(
        period, shear, scale, short * ss, exponent, sds, sd1, cs, steps=sheet.steps, plots=[plot], warnings=warnings
    )


def surface_acceleration_g(sheet: Sheet, ss: float, site_class: str) -> float:
    """FPGA times PGA (SNI 1726:2019, 6.7.3). The map's PGA is taken as Ss / 2.5, the spectrum at a period of zero."""
    sheet.let(S_s=ss)
    rock = sheet.calc("PGA", "S_s / 2.5", "g", "loads.pga_from_ss")
    sheet.note("F_PGA", np.interp(rock, _PGA, _FPGA[site_class]), "", say("loads.fpga", site=site_class), SNI_2019)
    return sheet.calc("PGA_M", "F_PGA * PGA", "g", "loads.surface_pga", f"{SNI_2019}, 6.7.3")


def _approximate_period(sheet: Sheet, symbol: str, height_m: float) -> float:
    sheet.let(h=height_m)
    return sheet.calc(symbol, "0.0466 * h**0.9", "s", "loads.approximate_period", SNI_2019)


def _first_period(sheet: Sheet, period_s: float | None, height_m: float | None) -> float:
    if period_s:
        return sheet.note("T", period_s, "s", "loads.given_period")
    if not height_m:
        raise InputError(say("loads.needs_period"), ("period_s",))
    return _approximate_period(sheet, "T", height_m)


def _limit_period(sheet: Sheet, formula: str, given_s: float | None, warnings: list[Message]) -> float:
    period = sheet.calc("T", formula, "s", "loads.limited_period")
    if given_s and given_s > period + 1e-6:
        warnings.append(say("loads.period_limited", given=given_s, limit=period))
    return period


def _scale(sheet: Sheet, dynamic_shear_kn: float | None, formula: str, source: str) -> float | None:
    if dynamic_shear_kn is None:
        return None
    sheet.let(V_t=dynamic_shear_kn)
    return sheet.calc("f", formula, "", "loads.scale_factor", source)


def _spectrum(response: Callable[[float], float], period_s: float, corners_s: list[float]) -> Plot:
    longest = max(3.0, 1.2 * period_s)
    periods = sorted({*np.linspace(0, longest, 61).tolist(), *(each for each in corners_s if each < longest)})
    series = [
        Series(say("loads.spectrum"), [(round(each, 3), round(response(each), 4)) for each in periods]),
        Series(say("loads.this_building"), [(period_s, response(period_s))], "points"),
    ]
    return Plot("spectrum", say("loads.spectrum"), Heading("T", "s"), Heading("Sa", "g"), series)
