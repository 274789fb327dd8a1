"""Piles under one rigid cap: their efficiency, their share of the load, and the failure of the block that they pin."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from pydantic import Field

from geotech.ground.profile import Profile
from geotech.inputs.piles import Size
from geotech.numeric import Array
from geotech.piles.laboratory import BEST_FRICTION_DEG
from geotech.piles.resistance import holding
from geotech.piles.rule import cell_means
from geotech.piles.soil_type import named_by_cone, sleeve_kpa, strengths, weaker_share
from geotech.records import Heading, InputError, Label, Point, Sheet, Table, Within, Worked, method, say
from geotech.records.figures import Cell

_IN_LINE_M = 0.02
"""Piles that stray less than this from a line are one row, and take no moment about it."""

Moment = Annotated[float, Within(-1e8, 1e8)]


@dataclass(frozen=True, kw_only=True)
class Efficiency(Worked):
    efficiency: Annotated[float, Label("Group efficiency", "Efisiensi kelompok")]


@method(
    "pile.group_efficiency",
    source="Converse-Labarre",
    confirmed=True,
    example={"rows": 3, "per_row": 4, "diameter_m": 0.6, "spacing_m": 1.5},
)
def group_efficiency(
    *,
    rows: Annotated[int, Within(1, 500), Label("Rows", "Jumlah baris")],
    per_row: Annotated[int, Within(1, 500), Label("Piles in a row", "Tiang per baris")],
    diameter_m: Size,
    spacing_m: Annotated[float, Within(0.1, 50), Label("Spacing", "Jarak tiang", "Centre to centre.", "As ke as.")],
) -> Efficiency:
    if spacing_m < diameter_m and rows * per_row > 1:
        raise InputError(say("piles.overlap", spacing=spacing_m, size=diameter_m), ("spacing_m",))
    sheet = Sheet("Converse-Labarre", m=rows, n=per_row, D=diameter_m, s=spacing_m)
    sheet.calc("theta", "atan(D / s)", "°", "piles.group_angle")
    found = sheet.calc("E_g", "1 - theta * ((n - 1) * m + (m - 1) * n) / (90 * m * n)", "", "piles.efficiency")
    return Efficiency(efficiency=found, steps=sheet.steps)


@dataclass(frozen=True, kw_only=True)
class Reactions(Worked):
    reactions_kn: Annotated[list[float], Label("Reactions, compression positive", "Reaksi tiang, tekan positif")]
    unresisted_x_knm: Annotated[float, Label("Moment about x left for tie beams", "Sisa momen x untuk sloof")]
    unresisted_y_knm: Annotated[float, Label("Moment about y left for tie beams", "Sisa momen y untuk sloof")]


def _offsets_and_flexibility(piles_m: Sequence[Sequence[float]] | Array) -> tuple[Array, Array]:
    """Places from the centroid, and the inverse of [[Σx², Σxy], [Σxy, Σy²]] in the directions where it has one."""
    places = np.asarray(piles_m, float)
    offsets = places - places.mean(axis=0)
    squares, axes = np.linalg.eigh(offsets.T @ offsets)
    spread = squares > len(places) * _IN_LINE_M**2
    return offsets, (axes[:, spread] / squares[spread]) @ axes[:, spread].T


def reaction_matrix(piles_m: Sequence[Sequence[float]] | Array) -> Array:
    """Reactions are this matrix times [P, Mx, My] about the centroid."""
    offsets, flexibility = _offsets_and_flexibility(piles_m)
    along_x, along_y = (offsets @ flexibility).T
    return np.column_stack((np.full(len(offsets), 1 / len(offsets)), -along_y, along_x))


@method(
    "pile.reactions",
    source="Bowles (1996)",
    confirmed=True,
    example={"piles_m": [[0, 0], [1.5, 0], [0, 1.5], [1.5, 1.5]], "load_kn": 2000, "load_at_m": [0.85, 0.8]},
)
def reactions(
    *,
    piles_m: Annotated[list[Point], Field(min_length=1, max_length=5000), Label("Piles: x, y", "Tiang: x, y")],
    load_kn: Annotated[float, Within(-1e8, 1e8), Label("Load", "Beban", "Positive down.", "Positif ke bawah.")],
    load_at_m: Annotated[Point, Label("Place of the load: x, y", "Letak beban: x, y")],
    moment_x_knm: Annotated[Moment, Label("Moment about x", "Momen x", "Right-handed.", "Kaidah tangan kanan.")] = 0.0,
    moment_y_knm: Annotated[Moment, Label("Moment about y", "Momen y", "Right-handed.", "Kaidah tangan kanan.")] = 0.0,
) -> Reactions:
    """The cap stays plane. The product Σxy is kept, so the axes need not be the group's principal ones."""
    if len({tuple(each) for each in piles_m}) < len(piles_m):
        raise InputError(say("piles.same_place"), ("piles_m",))
    offsets, flexibility = _offsets_and_flexibility(piles_m)
    e_x, e_y = np.subtract(load_at_m, np.mean(piles_m, axis=0))
    (s_xx, s_xy), (_, s_yy) = offsets.T @ offsets
    sheet = Sheet(P=load_kn, n=len(offsets), e_x=e_x, e_y=e_y, M_x0=moment_x_knm, M_y0=moment_y_knm)
    about_x = sheet.calc("M_x", "M_x0 - P * e_y", "kNm", "piles.moment_x")
    about_y = sheet.calc("M_y", "M_y0 + P * e_x", "kNm", "piles.moment_y")
    sheet.note("S_xx", s_xx, "m²", "piles.sum_xx")
    sheet.note("S_yy", s_yy, "m²", "piles.sum_yy")
    sheet.note("S_xy", s_xy, "m²", "piles.sum_xy")
    rank = np.linalg.matrix_rank(flexibility)
    slopes = {
        2: (
            "(M_y * S_yy + M_x * S_xy) / (S_xx * S_yy - S_xy ** 2)",
            "-(M_x * S_xx + M_y * S_xy) / (S_xx * S_yy - S_xy ** 2)",
        ),
        1: ("(M_y * S_xx - M_x * S_xy) / (S_xx + S_yy) ** 2", "(M_y * S_xy - M_x * S_yy) / (S_xx + S_yy) ** 2"),
        0: ("0", "0"),
    }[int(rank)]
    slope = sheet.calc("a", slopes[0], "kN/m", "piles.slope_x"), sheet.calc("b", slopes[1], "kN/m", "piles.slope_y")
    found = load_kn / len(offsets) + offsets @ slope
    rows: list[list[Cell]] = [
        [number + 1, *row] for number, row in enumerate(np.column_stack((offsets, found)).tolist())
    ]
    headings = [Heading(say("piles.pile")), Heading("x", "m", 3), Heading("y", "m", 3), Heading("R", "kN", 1)]
    sheet.table(Table(say("piles.reaction_table"), headings, rows))
    x, y = offsets[found.argmax()]
    sheet.let(x=x, y=y)
    sheet.calc("R_max", "P / n + a * x + b * y", "kN", "piles.largest_reaction")
    left_x, left_y = (
        round(float(each), 6) + 0.0 for each in (about_x + found @ offsets[:, 1], about_y - found @ offsets[:, 0])
    )
    left = float(np.hypot(left_x, left_y))
    return Reactions(
        reactions_kn=found.tolist(),
        unresisted_x_knm=left_x,
        unresisted_y_knm=left_y,
        steps=sheet.steps,
        warnings=[say("piles.unresisted", moment=left)] if left > 0.01 else [],
    )


@dataclass(frozen=True, kw_only=True)
class Block(Worked):
    """Both loads are ultimate."""

    ultimate_kn: float
    uplift_kn: float


def block_failure(
    profile: Profile, size_x_m: float, size_y_m: float, head_m: float, tip_m: float, quake: bool = False
) -> Block:
    """The piles and the soil between them as one pier, which shears soil on soil and bears as a deep footing."""
    holds = profile.known & holding(profile, quake)
    undrained, angle = strengths(profile)
    friction = np.radians(np.minimum(angle, BEST_FRICTION_DEG))
    drained = (1 - np.sin(friction)) * np.tan(friction) * profile.effective_kpa + _sand_cohesion_kpa(profile)
    # Where only a cone names the soil, the lesser counts. Soil shears on soil no sooner than on the cone's sleeve.
    by_cone = np.minimum(undrained, np.maximum(drained, sleeve_kpa(profile)))
    shear = np.where(named_by_cone(profile), by_cone, np.where(profile.cohesive, undrained, drained)) * holds
    width, length = sorted((size_x_m, size_y_m))
    sheet = Sheet("Terzaghi & Peck (1948)", B=width, L=length, H=tip_m - head_m, z=tip_m)
    sheet.note("tau", profile.mean(shear, head_m, tip_m), "kPa", "piles.block_shear:cone")
    sheet.calc("Q_s", "2 * (B + L) * H * tau", "kN", "piles.block_sides")
    factor = sheet.calc("N_c", "5 * (1 + 0.2 * B / L) * (1 + 0.2 * min(z / B, 2.5))", "", "piles.nc", "Skempton (1951)")
    _write_block_base(sheet, profile, tip_m, width, factor, quake)
    ultimate = sheet.calc("Q_blk", "Q_s + B * L * q_b", "kN", "piles.block")
    sheet.let(gamma_p=(profile.effective_stress(tip_m) - profile.effective_stress(head_m)) / (tip_m - head_m))
    uplift = sheet.calc("T_blk", "Q_s + B * L * H * gamma_p", "kN", "piles.block_uplift")
    return Block(ultimate_kn=ultimate, uplift_kn=uplift, steps=sheet.steps)


def _sand_cohesion_kpa(profile: Profile) -> Array:
    return profile.cohesion_kpa * ~profile.cohesive


def _write_block_base(sheet: Sheet, profile: Profile, tip_m: float, width_m: float, n_c: float, quake: bool) -> None:
    """The weakest of the layers within two widths under the tips, each under the load spread at 2 down to 1 across."""
    undrained, angle = strengths(profile)
    friction = np.radians(angle)
    n_q = np.exp(np.pi * np.tan(friction)) * np.tan(np.pi / 4 + friction / 2) ** 2
    drained = (n_q - 1) * profile.effective_stress(tip_m) * (1 + np.sin(friction)) + n_c * _sand_cohesion_kpa(profile)
    sand = weaker_share(profile, drained, n_c * undrained)
    net = (sand * drained + (1 - sand) * n_c * undrained) * holding(profile, quake)
    gaps = np.minimum(np.linspace(0, 2 * width_m, 9), max(profile.investigated_m - tip_m, 0.0))
    edges = tip_m + gaps[:, None] + (0, width_m / 2)
    layers = cell_means(profile, net, edges)[:, 0]
    worst = np.argmin(layers * (width_m + gaps) * (sheet.symbols["L"] + gaps))
    sheet.note("h", gaps[worst], "m", "piles.weak_distance")
    sheet.note("q_w", layers[worst], "kPa", "piles.block_layer")
    sheet.calc("q_b", "q_w * (B + h) * (L + h) / (B * L)", "kPa", "piles.unit_base")
