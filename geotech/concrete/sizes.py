"""Least thicknesses of slabs and beams, and first sizes for a building that has no structural model yet."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated, Literal

from geotech.concrete import fields
from geotech.concrete.materials import BOTH_CODES, Materials
from geotech.inputs.option import ConcreteGrade, SteelGrade
from geotech.records import Label, Sheet, Within, Worked, method

Ends = Literal["simply_supported", "one_end_continuous", "both_ends_continuous", "cantilever"]

SPAN_OVER_DEPTH: dict[Ends, tuple[float, float]] = {
    "simply_supported": (20, 16),
    "one_end_continuous": (24, 18.5),
    "both_ends_continuous": (28, 21),
    "cantilever": (10, 8),
}
"""Of a one-way slab and of a beam."""

SPAN = Within(0.3, 40)
LongSpan = Annotated[float, SPAN, Label("Long span", "Bentang panjang")]
ShortSpan = Annotated[float, SPAN, Label("Short span", "Bentang pendek")]
Supports = Annotated[Ends, Label("Supports", "Tumpuan")]


def _by_span(sheet: Sheet, m: Materials, symbol: str, span_m: float, divisor: float, label: str) -> float:
    sheet.let(L=1000 * span_m, n=divisor, f_y=m.fy_mpa)
    is_tabulated = m.fy_mpa == m.edition.tabulated_fy_mpa
    return sheet.calc(symbol, "L / n" if is_tabulated else "L / n * (0.4 + f_y / 700)", "mm", label)


@dataclass(frozen=True, kw_only=True)
class SlabThickness(Worked):
    two_way: Annotated[bool, Label("Spans two ways", "Pelat dua arah")]
    thickness_mm: Annotated[float, Label("Least thickness", "Tebal minimum")]


@method(
    "slab.thickness",
    source=BOTH_CODES,
    confirmed=True,
    example={"code": "sni-2847-2002", "fy_mpa": 400, "long_span_m": 5.7, "short_span_m": 4.2},
)
def slab_thickness(
    *,
    code: fields.Code,
    fy_mpa: SteelGrade,
    long_span_m: LongSpan,
    short_span_m: ShortSpan,
    beam_stiffness: Annotated[
        float, Within(0, 1000), Label("αm", "αm", "Beams' stiffness over the slab's.", "Kekakuan balok dibagi pelat.")
    ] = 4,
    ends: Supports = "one_end_continuous",
    drop_panels: Annotated[bool, Label("Drop panels", "Dengan penebalan")] = False,
) -> SlabThickness:
    """Spans are clear. `ends` matters to a one-way slab alone."""
    m, (short, long) = Materials(code, 0, fy_mpa), sorted((long_span_m, short_span_m))
    sheet = Sheet(m.source, l_n=1000 * long, l_x=1000 * short, f_y=fy_mpa, alpha_m=beam_stiffness)
    sheet.let(k=m.edition.slab_span_divisor, h_0=m.edition.thinnest_slab_mm)
    two_way = sheet.calc("beta", "l_n / l_x", "", "concrete.span_ratio") <= 2
    if not two_way and beam_stiffness > 0.2:
        least = _by_span(sheet, m, "h", short, SPAN_OVER_DEPTH[ends][0], "concrete.least_thickness")
        return SlabThickness(two_way=False, thickness_mm=least, steps=sheet.steps)
    if beam_stiffness > 2:
        formula = "max(l_n * (0.8 + f_y / k) / (36 + 9 * beta), 90)"
    elif beam_stiffness > 0.2:
        formula = "max(l_n * (0.8 + f_y / k) / (36 + 5 * beta * (alpha_m - 0.2)), h_0)"
    else:
        # With next to no beams the span still counts: this is the formula above at αm = 0.2, for an outer panel.
        formula = (
            "max(l_n * (0.8 + f_y / k) / 36, 100)" if drop_panels else "max(1.1 * l_n * (0.8 + f_y / k) / 36, h_0)"
        )
    least = sheet.calc("h", formula, "mm", "concrete.least_thickness")
    return SlabThickness(two_way=two_way, thickness_mm=least, steps=sheet.steps)


@dataclass(frozen=True, kw_only=True)
class FirstSizes(Worked):
    slab_mm: Annotated[float, Label("Slab thickness", "Tebal pelat")]
    beam_width_mm: Annotated[float, Label("Beam width", "Lebar balok")]
    beam_height_mm: Annotated[float, Label("Beam height", "Tinggi balok")]
    least_beam_height_mm: Annotated[float, Label("Least beam height", "Tinggi balok minimum")]
    column_mm: Annotated[float, Label("Side of a square column", "Sisi kolom persegi")]


@method(
    "member.first_sizes",
    source=BOTH_CODES,
    confirmed=False,
    example={"code": "sni-2847-2019", "fc_mpa": 25, "fy_mpa": 420, "long_span_m": 6, "short_span_m": 6,
             "column_load_kn": 2000},
)  # fmt: skip
def first_sizes(
    *,
    code: fields.Code,
    fc_mpa: ConcreteGrade,
    fy_mpa: SteelGrade,
    long_span_m: LongSpan,
    short_span_m: ShortSpan,
    column_load_kn: Annotated[float, fields.FORCE, Label("Factored column load", "Beban kolom terfaktor")] = 0,
    ends: Supports = "one_end_continuous",
) -> FirstSizes:
    """Spans are between grid lines. A frame's beam is taken as a twelfth of its span, which is custom, not code.

    The column has 1% of steel, and keeps a quarter of its axial strength for moments.
    """
    m, (short, long) = Materials(code, fc_mpa, fy_mpa), sorted((long_span_m, short_span_m))
    sheet = Sheet(m.source, f_c=fc_mpa, P_u=column_load_kn, phi=m.phi_compression())
    least = _by_span(sheet, m, "h_min", long, SPAN_OVER_DEPTH[ends][1], "concrete.least_beam_height")
    height = sheet.calc("h_b", "50 * ceil(max(h_min, L / 12, 300) / 50)", "mm", "concrete.beam_height")
    width = sheet.calc("b_w", "50 * ceil(max(h_b / 2, 250) / 50)", "mm", "concrete.beam_width")
    clear_long, clear_short = (max(span - width / 1000, 0.3) for span in (long, short))
    sheet.include(
        slab_thickness(code=code, fy_mpa=fy_mpa, long_span_m=clear_long, short_span_m=clear_short, ends=ends).steps
    )
    slab = sheet.calc("t", "10 * ceil(max(h, 120) / 10)", "mm", "concrete.slab_thickness")
    sheet.calc("A_g", "1000 * P_u / (0.75 * phi * 0.8 * (0.85 * f_c * 0.99 + 0.01 * f_y))", "mm²", "concrete.gross")
    column = sheet.calc("b_c", "50 * ceil(max(sqrt(A_g), b_w, 300) / 50)", "mm", "concrete.column_side")
    return FirstSizes(
        slab_mm=slab, beam_width_mm=width, beam_height_mm=height, least_beam_height_mm=least, column_mm=column,
        steps=sheet.steps,
    )  # fmt: skip
