"""A pile under a sideways load at its head."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Any

import numpy as np

from geotech.ground.profile import Profile
from geotech.inputs.piles import Length, Modulus, Size
from geotech.numeric import Array
from geotech.piles.beam import Beam, Head, mesh, moments_knm, tributary_edges
from geotech.piles.springs import SOURCE, SoilSprings
from geotech.records import Heading, Label, Plot, Series, Sheet, SolveError, Table, Within, Worked, method, say
from geotech.records.figures import Cell

FAILURE_SWAY = 0.1
"""A pile has failed when its head has moved by this share of its size."""

_PUSHES = np.geomspace(1 / 512, 1, 19)
_CHORD_MARGIN = 1.01
"""In a short pile the moment can bulge a little above the chord between two pushes."""

# AASHTO's multipliers for the leading row, the second and the rest, at 3 and 5 sizes, carried on to 1 and 8 sizes.
_SPACINGS = (1, 3, 5, 8)
_ROW_MULTIPLIERS = ((0.6, 0.8, 1.0, 1.0), (0.1, 0.4, 0.85, 1.0), (0.1, 0.3, 0.7, 1.0))


def p_multiplier(rows: int, spacing_m: float, size_m: float) -> float:
    """The mean over the rows that follow one another in the direction of load."""
    by_row = [np.interp(spacing_m / size_m, _SPACINGS, each) for each in _ROW_MULTIPLIERS]
    return float(np.mean([by_row[min(row, 2)] for row in range(rows)]))


@dataclass(frozen=True, kw_only=True)
class LateralResponse(Worked):
    """The arrays run down the pile, and their depths are below the head."""

    deflection_mm: Annotated[float, Label("Deflection of the head", "Simpangan kepala tiang")]
    max_moment_knm: Annotated[float, Label("Largest moment", "Momen terbesar")]
    moment_depth_m: Annotated[float, Label("Its depth below the head", "Kedalamannya dari kepala tiang")]
    depths_m: Array
    deflections_mm: Array
    moments_knm: Array


@dataclass(frozen=True)
class LateralCurve:
    """The head's load against its deflection and the largest moment. Chords between the points err on the safe side."""

    shears_kn: Array
    deflections_mm: Array
    moments_knm: Array

    @property
    def failure_kn(self) -> float:
        return float(self.shears_kn[-1])

    def shear_at(self, deflection_mm: float) -> float:
        return float(np.interp(deflection_mm, self.deflections_mm, self.shears_kn))

    def deflection_mm(self, shear_kn: Any) -> Any:
        """Infinite past failure, so for screening only."""
        return np.interp(np.abs(shear_kn), self.shears_kn, self.deflections_mm, right=np.inf)

    def moment_knm(self, shear_kn: Any) -> Any:
        return np.interp(np.abs(shear_kn), self.shears_kn, self.moments_knm, right=np.inf)


def _in_ground(
    profile: Profile,
    size_m: float,
    head_m: float,
    tip_m: float,
    rigidity_knm2: float,
    head: Head,
    multiplier: float,
    quake: bool,
) -> tuple[Beam, SoilSprings]:
    depths = mesh(tip_m - head_m, size_m / 4)
    springs = SoilSprings(profile, size_m, head_m, depths, multiplier, quake)
    return Beam(depths, rigidity_knm2, head, springs), springs


@lru_cache(maxsize=512)
def lateral_curve(
    profile: Profile,
    size_m: float,
    head_m: float,
    tip_m: float,
    rigidity_knm2: float,
    head: Head = "fixed",
    multiplier: float = 1.0,
    quake: bool = False,
) -> LateralCurve:
    """Push the head over in steps, up to failure."""
    beam, springs = _in_ground(profile, size_m, head_m, tip_m, rigidity_knm2, head, multiplier, quake)
    points = [(0.0, 0.0, 0.0)]
    state = beam.loaded(1e-6 * springs.ultimate_kn.sum()) if springs.ultimate_kn.sum() > 1e-6 else None
    for deflection in _PUSHES * FAILURE_SWAY * size_m:
        state = None if state is None else beam.pushed(deflection, state)
        if state is None:
            break
        forces = springs(state[::2])[0]
        if forces.sum() <= points[-1][0] * 1.001:
            break
        moment = _CHORD_MARGIN * np.abs(moments_knm(beam.depths_m, forces)).max()
        points.append((forces.sum(), 1000 * deflection, moment))
    return LateralCurve(*np.array(points).T)


def lateral_response(
    profile: Profile,
    size_m: float,
    head_m: float,
    tip_m: float,
    rigidity_knm2: float,
    head: Head = "fixed",
    multiplier: float = 1.0,
    quake: bool = False,
    *,
    shear_kn: float,
    moment_knm: float = 0.0,
) -> LateralResponse:
    """A positive moment adds to the sway of a free head. Raises SolveError past failure."""
    beam, springs = _in_ground(profile, size_m, head_m, tip_m, rigidity_knm2, head, multiplier, quake)
    state = beam.loaded(shear_kn, moment_knm)
    if state is None or abs(state[0]) > FAILURE_SWAY * size_m * (1 + 1e-3):
        most = lateral_curve(profile, size_m, head_m, tip_m, rigidity_knm2, head, multiplier, quake).failure_kn
        code = "piles.lateral_failure:moment" if moment_knm else "piles.lateral_failure"
        raise SolveError(
            say(code, shear=abs(shear_kn), moment=abs(moment_knm), most=most, sway=1000 * FAILURE_SWAY * size_m)
        )
    sheet = Sheet(SOURCE)
    sheet.remark(say("piles.py_model", head=say(f"choice.{head}")), SOURCE)
    sheet.note("H", shear_kn, "kN", "piles.head_shear")
    if moment_knm:
        sheet.note("M_0", moment_knm, "kNm", "piles.head_moment")
    sheet.note("EI", rigidity_knm2, "kNm²", "piles.rigidity")
    sheet.note("p_m", multiplier, "", "piles.p_multiplier", "AASHTO LRFD")
    forces = springs(state[::2])[0]
    columns = (beam.depths_m, springs.ultimate_kn / springs.lengths_m, 1000 * state[::2], forces / springs.lengths_m)
    nodes = np.column_stack((*columns, moments_knm(beam.depths_m, forces)))
    rows: list[list[Cell]] = nodes[:: max(len(nodes) // 10, 1)].tolist()
    units = (("z", "m", 2), ("pu", "kN/m", 1), ("y", "mm", 2), ("p", "kN/m", 1), ("M", "kNm", 1))
    sheet.table(Table(say("piles.py_table"), [Heading(*each) for each in units], rows))
    sheet.note("H_soil", forces.sum(), "kN", "piles.soil_reaction")
    return _response(sheet, beam, state)


def _response(sheet: Sheet, beam: Beam, state: Array) -> LateralResponse:
    depths, deflections = beam.depths_m, 1000 * state[::2]
    moments = moments_knm(depths, beam.springs(state[::2])[0])
    worst = np.abs(moments).argmax()
    down = Heading(say("piles.below_head"), "m")
    plots = [
        Plot(
            f"pile_{name}",
            title,
            Heading(title, unit),
            down,
            [Series(title, list(zip(values.tolist(), depths.tolist(), strict=True)))],
            True,
        )
        for name, title, unit, values in (
            ("deflection", say("piles.deflection"), "mm", deflections),
            ("moment", say("piles.bending"), "kNm", moments),
        )
    ]
    return LateralResponse(
        deflection_mm=sheet.note("y_0", abs(deflections[0]), "mm", "piles.head_deflection"),
        max_moment_knm=sheet.note("M_max", abs(moments[worst]), "kNm", "piles.largest_moment"),
        moment_depth_m=sheet.note("z_M", depths[worst], "m", "piles.moment_depth"),
        depths_m=depths,
        deflections_mm=deflections,
        moments_knm=moments,
        steps=sheet.steps,
        plots=plots,
    )


@method(
    "pile.lateral_linear",
    source="Hetenyi (1946)",
    confirmed=True,
    example={"diameter_m": 0.6, "length_m": 20, "modulus_mpa": 25700, "spring_kn_m2": 12000, "shear_kn": 100},
)
def lateral_linear(
    *,
    diameter_m: Size,
    length_m: Length,
    modulus_mpa: Modulus,
    spring_kn_m2: Annotated[
        float,
        Within(10, 1e7),
        Label("Spring k", "Pegas k", "Subgrade modulus × diameter.", "Modulus reaksi × diameter."),
    ],
    shear_kn: Annotated[float, Within(-1e5, 1e5), Label("Shear at the head", "Gaya lateral di kepala")],
    head: Annotated[Head, Label("Head", "Kepala tiang", "A cap fixes it.", "Poer menjepit kepala tiang.")] = "free",
) -> LateralResponse:
    """The same beam as in designs, on springs that never yield."""
    sheet = Sheet("Hetenyi (1946)", D=diameter_m, L=length_m, E=modulus_mpa, k=spring_kn_m2, H=abs(shear_kn))
    rigidity = sheet.calc("EI", "1000 * E * pi * D ** 4 / 64", "kNm²", "piles.rigidity")
    beta = sheet.calc("beta", "(k / (4 * EI)) ** 0.25", "1/m", "piles.beta")
    if beta * length_m > 4:
        sheet.calc(
            "y_long", "2000 * H * beta / k" if head == "free" else "1000 * H * beta / k", "mm", "piles.long_pile"
        )
    depths = mesh(length_m, 0.04 / beta)
    stiffness = spring_kn_m2 * np.diff(tributary_edges(depths))
    # Past this a pile is rigid for every purpose, and more would only cost the solver its precision.
    beam = Beam(
        depths, min(rigidity, 100 * spring_kn_m2 * length_m**4), head, lambda moved: (stiffness * moved, stiffness)
    )
    state = beam.loaded(shear_kn)
    if state is None:
        raise SolveError(say("solve.not_finite", what=say("piles.deflection")))
    if abs(state[0]) > FAILURE_SWAY * diameter_m:
        raise SolveError(
            say("piles.lateral_failure:linear", sway=1000 * abs(state[0]), most=1000 * FAILURE_SWAY * diameter_m)
        )
    return _response(sheet, beam, state)
