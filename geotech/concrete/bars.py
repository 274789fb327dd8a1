"""Bars that are sold, spacings that can be poured, and the lengths that anchor and lap them."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated

from geotech.concrete.fields import BarSize, Code
from geotech.concrete.materials import BOTH_CODES, Materials
from geotech.constants import STEEL_KG_M3
from geotech.inputs.option import Bars, ConcreteGrade, SteelGrade
from geotech.numeric import round_up
from geotech.records import Label, Sheet, Worked, method

MAIN_BARS_MM = (10.0, 13.0, 16.0, 19.0, 22.0, 25.0, 29.0, 32.0)
SPACINGS_MM = (100.0, 125.0, 150.0, 175.0, 200.0, 225.0, 250.0, 275.0, 300.0)


def bar_area(diameter_mm: float) -> float:
    return math.pi * diameter_mm**2 / 4


def bar_kg_m(diameter_mm: float) -> float:
    return bar_area(diameter_mm) * STEEL_KG_M3 / 1e6


def steel_of(bars: Bars) -> float:
    """In mm² a metre."""
    return bar_area(bars.diameter_mm) * 1000 / bars.spacing_mm


def bars_text(bars: Bars) -> str:
    return f"D{bars.diameter_mm:g}-{bars.spacing_mm:g}"


def widest_spacing_mm(thickness_mm: float) -> float:
    return min(2 * thickness_mm, 450.0)


def closest_spacing_mm(diameter_mm: float) -> float:
    """Centre to centre. The gap is a bar's diameter, and passes 20 mm aggregate with a third to spare."""
    return diameter_mm + max(diameter_mm, 27.0)


@lru_cache(maxsize=256)
def _meshes(diameters: tuple[float, ...], widest_mm: float) -> tuple[list[float], list[Bars]]:
    """Areas and their meshes, lightest first. The heaviest is always among them."""
    meshes = [Bars(diameter_mm=diameter, spacing_mm=spacing) for diameter in diameters for spacing in SPACINGS_MM]
    meshes.sort(key=lambda bars: (steel_of(bars), -bars.spacing_mm))
    meshes = [bars for bars in meshes[:-1] if bars.spacing_mm <= widest_mm] + meshes[-1:]
    return [steel_of(bars) for bars in meshes], meshes


def choose_bars(area_mm2_m: float, thickness_mm: float, diameters: Sequence[float] = MAIN_BARS_MM[1:]) -> Bars:
    """The lightest mesh that gives an area, or the heaviest where none does."""
    areas, meshes = _meshes(tuple(diameters), min(widest_spacing_mm(thickness_mm), SPACINGS_MM[-1]))
    return meshes[min(bisect_left(areas, float(area_mm2_m)), len(meshes) - 1)]


@dataclass(frozen=True, kw_only=True)
class Anchorage(Worked):
    straight_mm: Annotated[float, Label("Straight, in tension", "Penyaluran lurus, tarik")]
    hooked_mm: Annotated[float, Label("With a standard hook", "Dengan kait standar")]
    compression_mm: Annotated[float, Label("In compression", "Penyaluran tekan")]
    lap_mm: Annotated[float, Label("Tension lap, class B", "Sambungan lewatan tarik, kelas B")]


@method(
    "concrete.anchorage",
    source=BOTH_CODES,
    confirmed=False,
    example={"code": "sni-2847-2019", "fc_mpa": 25, "fy_mpa": 420, "bar_diameter_mm": 19},
)
def anchorage(
    *,
    code: Code,
    fc_mpa: ConcreteGrade,
    fy_mpa: SteelGrade,
    bar_diameter_mm: BarSize,
    top_bar: Annotated[bool, Label("Over 300 mm of concrete below", "Beton di bawahnya lebih dari 300 mm")] = False,
) -> Anchorage:
    """The simplified lengths, for uncoated deformed bars with a diameter of cover and two between them."""
    m = Materials(code, fc_mpa, fy_mpa)
    small, large = m.edition.development
    sheet = Sheet(m.source, f_y=fy_mpa, f_c=m.shear_fc_mpa, d_b=bar_diameter_mm, psi_t=1.3 if top_bar else 1.0)
    sheet.let(k=small if bar_diameter_mm <= 19 else large, k_h=m.edition.hook)
    straight = sheet.calc("l_d", "max(k * psi_t * f_y * d_b / sqrt(f_c), 300)", "mm", "concrete.development")
    hooked = sheet.calc("l_dh", "max(k_h * f_y * d_b / sqrt(f_c), 8 * d_b, 150)", "mm", "concrete.hooked")
    pushed = sheet.calc("l_dc", "max(k_h * f_y * d_b / sqrt(f_c), 0.043 * f_y * d_b, 200)", "mm", "concrete.pushed")
    lap = sheet.calc("l_st", "1.3 * l_d", "mm", "concrete.lap")
    return Anchorage(straight_mm=straight, hooked_mm=hooked, compression_mm=pushed, lap_mm=lap, steps=sheet.steps)


@lru_cache(maxsize=512)
def _anchorage(m: Materials, bar_mm: float, top: bool = False) -> Anchorage:
    return anchorage(code=m.code, fc_mpa=m.fc_mpa, fy_mpa=m.fy_mpa, bar_diameter_mm=bar_mm, top_bar=top)


def development_mm(m: Materials, bar_mm: float, top: bool = False) -> float:
    return _anchorage(m, bar_mm, top).straight_mm


def hooked_mm(m: Materials, bar_mm: float) -> float:
    return _anchorage(m, bar_mm).hooked_mm


def lap_mm(m: Materials, bar_mm: float) -> float:
    return round_up(_anchorage(m, bar_mm).lap_mm, 50)
