"""A rectangular beam in bending, singly or doubly reinforced: its strength, and the bars for a moment."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Annotated

from geotech.concrete import fields
from geotech.concrete.bars import bar_area, closest_spacing_mm
from geotech.concrete.materials import BOTH_CODES, Materials
from geotech.inputs.option import ConcreteGrade, SteelGrade
from geotech.records import InputError, Label, Sheet, Within, Worked, method, say

MOST_FRAME_RATIO = 0.025
MOST_LAYERS = 3


@dataclass(frozen=True, kw_only=True)
class Flexure(Worked):
    neutral_axis_mm: Annotated[float, Label("Neutral axis c", "Garis netral c")]
    nominal_moment_knm: fields.NominalMoment
    design_moment_knm: fields.DesignMoment
    least_steel_mm2: Annotated[float, Label("Least tension steel", "Tulangan tarik minimum")]
    most_steel_mm2: Annotated[float, Label("Most tension steel", "Tulangan tarik maksimum")]
    utilisation: fields.Utilisation
    passes: fields.Passes


def _neutral_axis(m: Materials, width: float, depth: float, tension: float, pushed: float, pushed_at: float) -> float:
    """Where compression balances tension. Their difference only grows with c, so halving finds it."""
    low, high = 0.0, depth
    for _ in range(50):
        c = (low + high) / 2
        compression = 0.85 * m.fc_mpa * m.beta1 * c * width
        compression += pushed * max(min(600 * (c - pushed_at) / c, m.fy_mpa), -m.fy_mpa)
        low, high = (low, c) if compression > tension * min(600 * (depth - c) / c, m.fy_mpa) else (c, high)
    return c


@method(
    "beam.flexure",
    source=BOTH_CODES,
    confirmed=True,
    example={"code": "sni-2847-2019", "fc_mpa": 25, "fy_mpa": 420, "width_mm": 300, "effective_depth_mm": 540,
             "tension_steel_mm2": 1418, "compression_steel_mm2": 567, "moment_knm": 220},
)  # fmt: skip
def beam_flexure(
    *,
    code: fields.Code,
    fc_mpa: ConcreteGrade,
    fy_mpa: SteelGrade,
    width_mm: fields.Width,
    effective_depth_mm: fields.Depth,
    tension_steel_mm2: Annotated[float, Within(1, 1e6), Label("Tension steel As", "Tulangan tarik As")],
    compression_steel_mm2: Annotated[float, fields.AREA, Label("Compression steel As'", "Tulangan tekan As'")] = 0,
    compression_steel_depth_mm: Annotated[float, Within(10, 5000), Label("Its depth d'", "Kedalamannya d'")] = 60,
    moment_knm: fields.Moment = 0,
) -> Flexure:
    if compression_steel_mm2 and compression_steel_depth_mm >= effective_depth_mm:
        raise InputError(say("concrete.steel_order", depth=effective_depth_mm), ("compression_steel_depth_mm",))
    m = Materials(code, fc_mpa, fy_mpa)
    sheet = Sheet(m.source, f_c=fc_mpa, f_y=fy_mpa, b=width_mm, d=effective_depth_mm, d_p=compression_steel_depth_mm)
    sheet.let(A_s=tension_steel_mm2, A_s_p=compression_steel_mm2, f_s_p=0)
    sheet.note("beta_1", m.beta1, "", "concrete.beta1")
    steel = (tension_steel_mm2, compression_steel_mm2, compression_steel_depth_mm)
    axis = sheet.note("c", _neutral_axis(m, width_mm, effective_depth_mm, *steel), "mm", "concrete.axis")
    strain = sheet.calc("epsilon_t", "0.003 * (d - c) / c", "", "concrete.strain")
    sheet.calc("f_s", "min(200000 * epsilon_t, f_y)", "MPa", "concrete.tension_stress")
    if compression_steel_mm2:
        sheet.calc("f_s_p", "max(min(600 * (c - d_p) / c, f_y), -f_y)", "MPa", "concrete.compression_stress")
        sheet.calc("a", "(A_s * f_s - A_s_p * f_s_p) / (0.85 * f_c * b)", "mm", "concrete.block")
        moment = "(0.85 * f_c * a * b * (d - a / 2) + A_s_p * f_s_p * (d - d_p)) / 10**6"
    else:
        sheet.calc("a", "A_s * f_s / (0.85 * f_c * b)", "mm", "concrete.block")
        moment = "A_s * f_s * (d - a / 2) / 10**6"
    nominal = sheet.calc("M_n", moment, "kNm", "concrete.nominal_moment")
    sheet.note("phi", m.phi_by_strain(strain) if m.edition.phi_follows_strain else m.phi_flexure, "", "concrete.phi")
    design = sheet.calc("M_r", "phi * M_n", "kNm", "concrete.design_moment")
    least, most = _steel_limits(sheet, m)

    faults = []
    if tension_steel_mm2 < least:
        faults.append(say("concrete.too_little_steel", area=least))
    if tension_steel_mm2 > most:
        faults.append(say("concrete.too_much_steel", area=most))
    if moment_knm > design:
        faults.append(say("concrete.too_weak"))
    return Flexure(
        neutral_axis_mm=axis, nominal_moment_knm=nominal, design_moment_knm=design, least_steel_mm2=least,
        most_steel_mm2=most, utilisation=moment_knm / design, passes=not faults, steps=sheet.steps, warnings=faults,
    )  # fmt: skip


def _steel_limits(sheet: Sheet, m: Materials) -> tuple[float, float]:
    least = sheet.calc("A_min", "max(sqrt(f_c) / 4, 1.4) * b * d / f_y", "mm²", "concrete.least_steel")
    sheet.calc("rho_max", m.edition.most_steel_ratio, "", "concrete.most_ratio")
    most = "min(rho_max * b * d + A_s_p * max(f_s_p, 0) / f_y, 0.025 * b * d)"
    return least, sheet.calc("A_max", most, "mm²", "concrete.most_steel")


def bars_in_a_layer(width_mm: float, cover_mm: float, stirrup_mm: float, bar_mm: float) -> int:
    between_outer_bars = width_mm - 2 * (cover_mm + stirrup_mm) - bar_mm
    return math.floor(between_outer_bars / closest_spacing_mm(bar_mm) + 1e-9) + 1


@dataclass(frozen=True, kw_only=True)
class BeamBars(Worked):
    tension_bars: Annotated[int, Label("Tension bars", "Jumlah tulangan tarik")]
    compression_bars: Annotated[int, Label("Compression bars counted", "Jumlah tulangan tekan yang dihitung")]
    layers: Annotated[int, Label("Layers of tension bars", "Jumlah lapis tulangan tarik")]
    effective_depth_mm: Annotated[float, Label("Effective depth d", "Tinggi efektif d")]
    design_moment_knm: fields.DesignMoment


@method(
    "beam.flexure_bars",
    source=BOTH_CODES,
    confirmed=True,
    example={"code": "sni-2847-2019", "fc_mpa": 25, "fy_mpa": 420, "width_mm": 300, "height_mm": 600,
             "moment_knm": 220},
)  # fmt: skip
def beam_bars(
    *,
    code: fields.Code,
    fc_mpa: ConcreteGrade,
    fy_mpa: SteelGrade,
    width_mm: fields.Width,
    height_mm: fields.Height,
    moment_knm: fields.Moment,
    bar_diameter_mm: fields.BarSize = 19,
    stirrup_diameter_mm: fields.StirrupSize = 10,
    cover_mm: fields.ClearCover = 40,
) -> BeamBars:
    """The fewest tension bars that pass `beam.flexure`, with compression bars only where they are needed."""
    m, area = Materials(code, fc_mpa, fy_mpa), bar_area(bar_diameter_mm)
    across = bars_in_a_layer(width_mm, cover_mm, stirrup_diameter_mm, bar_diameter_mm)
    if across < 2:
        raise InputError(say("concrete.too_narrow"), ("width_mm",))
    edge = cover_mm + stirrup_diameter_mm + bar_diameter_mm / 2
    for count in range(2, MOST_LAYERS * across + 1):
        full, rest = divmod(count, across)
        mean_layer = (across * full * (full - 1) / 2 + rest * full) / count
        depth = height_mm - edge - mean_layer * closest_spacing_mm(bar_diameter_mm)
        if depth <= edge or count * area > MOST_FRAME_RATIO * width_mm * depth:
            break
        too_few = m.phi_flexure * count * area * fy_mpa * depth < moment_knm * 1e6
        if too_few or count * area < m.least_beam_ratio * width_mm * depth:
            continue
        for pushed in (0, *range(2, min(count, across) + 1, max(across // 12, 1))):
            found = beam_flexure(
                code=code, fc_mpa=fc_mpa, fy_mpa=fy_mpa, width_mm=width_mm, effective_depth_mm=depth,
                tension_steel_mm2=count * area, compression_steel_mm2=pushed * area, compression_steel_depth_mm=edge,
                moment_knm=moment_knm,
            )  # fmt: skip
            if found.passes:
                sheet = Sheet(m.source, n=count, d_b=bar_diameter_mm)
                sheet.calc("A_s", "n * pi * d_b**2 / 4", "mm²", "concrete.steel")
                sheet.note("d", depth, "mm", "concrete.depth")
                return BeamBars(
                    tension_bars=count, compression_bars=pushed, layers=math.ceil(count / across),
                    effective_depth_mm=depth, design_moment_knm=found.design_moment_knm,
                    steps=sheet.steps + found.steps,
                )  # fmt: skip
    raise InputError(say("concrete.no_bars_fit"), ("height_mm",))
