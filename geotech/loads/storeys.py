"""Sideways forces storey by storey: the earthquake's share at each floor, and wind."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np

from geotech.numeric import Array
from geotech.records import Heading, InputError, Label, Sheet, Table, Within, Worked, method, say

SNI_1727 = "SNI 1727:2020"
PPIUG = "PPIUG 1983"

# By exposure: the exponent α of the wind's profile, and its gradient height in m.
_PROFILES = {"B": (7.0, 365.76), "C": (9.5, 274.32), "D": (11.5, 213.36)}
_LEAST_WIND_KPA = 0.77

Height = Annotated[float, Within(1, 1000), Label("Height of the building", "Tinggi gedung")]
Storeys = Annotated[int, Within(1, 200), Label("Storeys", "Jumlah lantai")]


@dataclass(frozen=True)
class StoreyForces(Worked):
    forces_kn: Annotated[list[float], Label("Forces, from the first floor up", "Gaya, dari lantai pertama ke atas")]
    base_shear_kn: Annotated[float, Label("Base shear", "Gaya geser dasar")]
    overturning_knm: Annotated[float, Label("Overturning moment", "Momen guling")]
    resultant_height_m: Annotated[float, Label("Height of the resultant", "Tinggi resultan")]


@method(
    "seismic.storey_forces",
    source="SNI 1726:2019",
    confirmed=False,
    example={"base_shear_kn": 1670, "storeys": 6, "height_m": 21.6, "exponent": 1.135},
)
def earthquake_by_storey(
    *,
    base_shear_kn: Annotated[float, Within(1e-6, 1e11), Label("Base shear V", "Gaya geser dasar V")],
    storeys: Storeys,
    height_m: Height,
    exponent: Annotated[float, Within(1, 2), Label("Exponent k", "Eksponen k")] = 1,
) -> StoreyForces:
    """Storeys of equal height and weight."""
    levels = height_m * np.arange(1, storeys + 1) / storeys
    sheet = Sheet("SNI 1726:2019")
    sheet.remark(say("loads.storey_rule", exponent=exponent))
    return _summed(sheet, levels, base_shear_kn * levels**exponent / (levels**exponent).sum())


@method(
    "wind.storey_forces",
    source=f"{SNI_1727}; {PPIUG}",
    confirmed=False,
    example={"width_m": 30, "height_m": 21.6, "storeys": 6, "speed_m_s": 32},
)
def wind_by_storey(
    *,
    width_m: Annotated[float, Within(0.1, 1100), Label("Width that faces the wind", "Lebar yang menghadap angin")],
    height_m: Height,
    storeys: Storeys,
    speed_m_s: Annotated[float | None, Within(10, 100), Label("Basic wind speed", "Kecepatan angin dasar")] = None,
    exposure: Annotated[Literal["B", "C", "D"], Label("Exposure", "Eksposur")] = "B",
    pressure_kpa: Annotated[float | None, Within(0.05, 5), Label("Basic pressure", "Tekanan tiup")] = None,
) -> StoreyForces:
    """A closed, rigid building on flat land. A speed gives forces at strength level, a pressure at service level."""
    if (speed_m_s is None) == (pressure_kpa is None):
        raise InputError(say("input.one_wind"), ("speed_m_s",))
    levels = height_m * np.arange(1, storeys + 1) / storeys
    areas = np.full(storeys, width_m * height_m / storeys)
    areas[-1] /= 2
    areas[0] += width_m * height_m / storeys / 2
    if speed_m_s is None:
        sheet = Sheet(PPIUG, q=pressure_kpa or 0)
        return _summed(sheet, levels, areas * sheet.calc("p", "(0.9 + 0.4) * q", "kPa", "loads.wind_pressure"))
    alpha, gradient = _PROFILES[exposure]
    sheet = Sheet(SNI_1727, V=speed_m_s, h=height_m, alpha=alpha, z_g=gradient, K_d=0.85, G=0.85)
    sheet.calc("K_h", "2.01 * (max(h, 4.6) / z_g) ** (2 / alpha)", "", "loads.exposure")
    at_roof = sheet.calc("q_h", "0.613 * K_h * K_d * V**2 / 1000", "kPa", "loads.velocity_pressure")
    sheet.remark(say("loads.wind_rule", least=_LEAST_WIND_KPA))
    at_level = at_roof * (np.maximum(levels, 4.6) / max(height_m, 4.6)) ** (2 / alpha)
    return _summed(sheet, levels, areas * np.maximum(0.85 * (0.8 * at_level + 0.5 * at_roof), _LEAST_WIND_KPA))


def _summed(sheet: Sheet, levels_m: Array, forces_kn: Array) -> StoreyForces:
    headings = [Heading(say("loads.floor")), Heading("z", "m", 2), Heading("F", "kN", 1), Heading("F·z", "kNm", 0)]
    pairs = enumerate(zip(levels_m.tolist(), forces_kn.tolist(), strict=True), 1)
    sheet.table(
        Table(say("loads.storey_forces"), headings, [[floor, z, force, force * z] for floor, (z, force) in pairs])
    )
    shear = sheet.note("V", forces_kn.sum(), "kN", "loads.sum_of_forces")
    moment = sheet.note("M", float(forces_kn @ levels_m), "kNm", "loads.sum_of_moments")
    height = sheet.calc("h_R", "M / V", "m", "loads.resultant_height")
    return StoreyForces(forces_kn.tolist(), shear, moment, height, steps=sheet.steps)
