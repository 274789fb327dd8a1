"""Axial load with bending, by strain compatibility. Every depth of the neutral axis is worked at once."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, reduce
from typing import Any

import numpy as np

from geotech.concrete.bars import bar_area
from geotech.concrete.materials import CRUSHING_STRAIN, Materials
from geotech.records import Check, Heading, Plot, Series, Sheet, Table, check, say

Layers = tuple[tuple[float, float], ...]
"""Each layer of bars as (depth from the compression face in mm, area in mm²)."""

_AXIS_DEPTHS = np.concatenate([[1e-6], np.linspace(0.008, 1.2, 150), np.geomspace(1.25, 20, 16)])
"""As shares of the height."""
_BAR_HEADINGS = [
    Heading("d", "mm", 1), Heading("As", "mm²", 1), Heading("fs", "MPa", 1), Heading("Fs", "kN", 1),
    Heading("Ms", "kNm", 1),
]  # fmt: skip


@dataclass(frozen=True)
class Cut:
    """A section bent one way. With no width it is round. Moments are about its middle, and compression is positive."""

    m: Materials
    height_mm: float
    width_mm: float | None
    layers: Layers
    spiral: bool = False

    @property
    def gross_mm2(self) -> float:
        return self.height_mm * (self.width_mm or math.pi * self.height_mm / 4)

    @cached_property
    def steel_mm2(self) -> float:
        return sum(area for _, area in self.layers)

    @property
    def squash_kn(self) -> float:
        return (0.85 * self.m.fc_mpa * (self.gross_mm2 - self.steel_mm2) + self.m.fy_mpa * self.steel_mm2) / 1000

    @property
    def compression_kn(self) -> float:
        """The largest design load, which allows for an accidental eccentricity."""
        return self.m.phi_compression(self.spiral) * (0.85 if self.spiral else 0.80) * self.squash_kn

    def block(self, axis_mm: Any) -> tuple[Any, Any, Any]:
        """The stress block's depth, its area, and its centroid's distance from the middle."""
        radius, depth = self.height_mm / 2, np.minimum(self.m.beta1 * axis_mm, self.height_mm)
        if self.width_mm:
            return depth, self.width_mm * depth, radius - depth / 2
        angle = np.arccos(1 - depth / radius)
        area = np.maximum(radius**2 * (angle - np.sin(angle) * np.cos(angle)), 1e-12)
        return depth, area, 2 * (radius * np.sin(angle)) ** 3 / (3 * area)

    def bar_stresses(self, axis_mm: Any) -> Any:
        """Less the concrete that a bar displaces, which comes in over 20 mm so that the curve has no jumps."""
        depths, axis = np.array([depth for depth, _ in self.layers]), np.asarray(axis_mm)[..., None]
        stress = np.minimum(np.maximum(600 * (1 - depths / axis), -self.m.fy_mpa), self.m.fy_mpa)
        within = np.minimum(np.maximum((self.m.beta1 * axis - depths) / 20 + 0.5, 0.0), 1.0)
        return stress - 0.85 * self.m.fc_mpa * within

    def nominal(self, axis_mm: Any) -> tuple[Any, Any]:
        """Pn in kN and Mn in kNm."""
        depths, areas = np.array(self.layers).T
        _, area, lever = self.block(axis_mm)
        concrete, stresses = 0.85 * self.m.fc_mpa * area, self.bar_stresses(axis_mm)
        moment = concrete * lever + stresses @ (areas * (self.height_mm / 2 - depths))
        return (concrete + stresses @ areas) / 1e3, moment / 1e6

    def phi(self, axis_mm: Any, nominal_kn: Any) -> Any:
        """By strain in 2019. In 2002 it rises to 0.8 as the load falls from 0.1 f'c Ag, or from balanced."""
        m, deepest = self.m, max(self.layers)[0]
        if m.edition.phi_follows_strain:
            return m.phi_by_strain(CRUSHING_STRAIN * (deepest / axis_mm - 1), self.spiral)
        low, high = m.phi_compression(self.spiral), m.phi_flexure
        return np.maximum(high / (1 + (high - low) * np.maximum(nominal_kn, 0.0) / self._knee_kn), low)

    @cached_property
    def _knee_kn(self) -> float:
        m = self.m
        balanced = float(self.nominal(max(self.layers)[0] * 600 / (600 + m.fy_mpa))[0])
        return max(min(0.1 * m.fc_mpa * self.gross_mm2 / 1000, m.phi_compression(self.spiral) * balanced), 1e-6)

    @cached_property
    def curve(self) -> tuple[Any, Any, Any]:
        """c, Pn and Mn from pure tension to the squash load, with a point where each outer layer yields."""
        yielding = [max(self.layers)[0] * 600 / (600 + self.m.fy_mpa), max(self.layers)[0] * 0.375]
        axis = np.sort(np.append(_AXIS_DEPTHS * self.height_mm, yielding))
        return axis, *self.nominal(axis)

    @cached_property
    def design(self) -> tuple[Any, Any]:
        axis, axial, moment = self.curve
        phi = self.phi(axis, axial)
        return np.minimum(phi * axial, self.compression_kn), phi * moment

    @cached_property
    def rising(self) -> tuple[Any, Any]:
        """The design curve up to its largest load, so that a load gives one moment."""
        axial, moment = self.design
        last = int(np.argmax(axial)) + 1
        return np.maximum.accumulate(axial[:last]), moment[:last]

    def axis_at(self, nominal_kn: float) -> float:
        axis, axial, _ = self.curve
        above = int(np.clip(np.searchsorted(np.maximum.accumulate(axial), nominal_kn), 1, len(axis) - 1))
        finer = np.linspace(axis[above - 1], axis[above], 60)
        return float(np.interp(nominal_kn, np.maximum.accumulate(self.nominal(finer)[0]), finer))

    @cached_property
    def _loop(self) -> tuple[Any, Any, Any, Any]:
        """The closed design curve in order of angle round the origin: angle, φPn, φMn and c."""
        flipped = tuple(sorted((round(self.height_mm - depth, 6), area) for depth, area in self.layers))
        other = self if flipped == tuple(sorted(self.layers)) else replace(self, layers=flipped)
        axial, moment = np.append(self.design[0], other.design[0]), np.append(self.design[1], -other.design[1])
        angle, order = np.unique(np.round(self._angle(axial, moment), 9), return_index=True)
        order = np.concatenate([order[-1:], order, order[:1]])
        angle = np.concatenate([angle[-1:] - 2 * np.pi, angle, angle[:1] + 2 * np.pi])
        return angle, axial[order], moment[order], np.append(self.curve[0], other.curve[0])[order]

    @cached_property
    def _sides(self) -> Any:
        """For each straight side of that curve: its change of moment and of load, and the cross product of its ends."""
        _, p, m, _ = self._loop
        return np.array([m[1:] - m[:-1], p[1:] - p[:-1], p[:-1] * m[1:] - m[:-1] * p[1:]])

    def _angle(self, axial_kn: Any, moment_knm: Any) -> Any:
        return np.arctan2(np.multiply(axial_kn, self.height_mm / 4000), moment_knm)

    def use(self, axial_kn: Any, moment_knm: Any) -> Any:
        """The load over the design strength at the same eccentricity."""
        side = self._loop[0].searchsorted(self._angle(axial_kn, moment_knm)) - 1
        run, rise, cross = self._sides[:, side]
        return np.abs((axial_kn * run - moment_knm * rise) / cross)

    def axis_toward(self, axial_kn: float, moment_knm: float) -> float:
        angle, _, _, axis = self._loop
        return float(np.interp(self._angle(axial_kn, moment_knm), angle, axis))

    def squash_steps(self, sheet: Sheet) -> float:
        m = self.m
        sheet.let(f_c=m.fc_mpa, f_y=m.fy_mpa, phi_c=m.phi_compression(self.spiral), k=0.85 if self.spiral else 0.8)
        sheet.let(A_g=self.gross_mm2, A_st=self.steel_mm2)
        sheet.calc("P_0", "(0.85 * f_c * (A_g - A_st) + f_y * A_st) / 1000", "kN", "concrete.squash")
        return sheet.calc("P_max", "phi_c * k * P_0", "kN", "concrete.most_axial")

    def strain_steps(self, sheet: Sheet, axis_mm: float) -> None:
        """The forces on the section with the neutral axis at one depth. It leaves P_n, M_n and phi on the sheet."""
        _, area, lever = self.block(axis_mm)
        sheet.let(f_c=self.m.fc_mpa, beta_1=self.m.beta1, h=self.height_mm, A_c=float(area), y_c=float(lever))
        sheet.note("c", axis_mm, "mm", "concrete.axis")
        sheet.calc("a", "min(beta_1 * c, h)", "mm", "concrete.block")
        sheet.calc("C_c", "0.85 * f_c * A_c / 1000", "kN", "concrete.block_force")
        rows = [
            [depth, area, stress, area * stress / 1e3, area * stress * (self.height_mm / 2 - depth) / 1e6]
            for (depth, area), stress in zip(self.layers, self.bar_stresses(axis_mm).tolist(), strict=True)
        ]
        sheet.table(Table(say("concrete.bar_forces"), _BAR_HEADINGS, [[*row] for row in rows]))
        sheet.let(F_s=sum(row[3] for row in rows), M_s=sum(row[4] for row in rows))
        nominal = sheet.calc("P_n", "C_c + F_s", "kN", "concrete.nominal_axial")
        sheet.calc("M_n", "C_c * y_c / 1000 + M_s", "kNm", "concrete.nominal_moment")
        sheet.note("phi", self.phi(axis_mm, nominal), "", "concrete.phi")


@dataclass(frozen=True)
class Diagram:
    """A section's design strength: the least over the ways in which it may stand to the moment."""

    cuts: tuple[Cut, ...]

    @property
    def compression_kn(self) -> float:
        return self.cuts[0].compression_kn

    @property
    def tension_kn(self) -> float:
        cut = self.cuts[0]
        return cut.m.phi_flexure * cut.m.fy_mpa * cut.steel_mm2 / 1000

    def moment_at(self, pu_kn: Any) -> Any:
        """φMn, which is zero beyond the axial strengths."""
        return reduce(np.minimum, (np.interp(pu_kn, *cut.rising, left=0, right=0) for cut in self.cuts))

    def use(self, pu_kn: Any, mu_knm: Any) -> Any:
        axial, moment = np.asarray(pu_kn, dtype=float), np.abs(mu_knm)
        return reduce(np.maximum, (cut.use(axial, moment) for cut in self.cuts))

    def plot(self, pu_kn: Any = (), mu_knm: Any = ()) -> Plot:
        cut = self.cuts[0]
        series = [
            Series(say("concrete.curve_nominal"), _points(cut.curve[2], cut.curve[1]), "dashed"),
            Series(say("concrete.curve_design"), _points(cut.design[1], cut.design[0])),
        ]
        if np.size(pu_kn):
            series.append(Series(say("concrete.curve_loads"), _points(np.abs(mu_knm), pu_kn), "points"))
        return Plot("interaction", say("concrete.diagram"), Heading("M", "kNm"), Heading("P", "kN"), series)

    def check(self, id: str, subject: str, pu_kn: float, mu_knm: float, **where: Any) -> Check:
        """The moment, or the axial load where that is the greater part, against the strength at its eccentricity."""
        mu_knm = abs(mu_knm)
        uses = ((each, float(each.use(pu_kn, mu_knm))) for each in self.cuts)
        cut, used = max(uses, key=lambda each: round(each[1], 9))
        sheet = Sheet(cut.m.source)
        sheet.note("P_u", pu_kn, "kN", "concrete.factored_axial")
        sheet.note("M_u", mu_knm, "kNm", "concrete.factored_moment")
        cut.squash_steps(sheet)
        if used < 1e-12 or pu_kn / used > cut.compression_kn * (1 - 1e-9):
            return check(id, subject, pu_kn, cut.compression_kn, "kN", "design", sheet.steps, **where)
        cut.strain_steps(sheet, cut.axis_toward(pu_kn, mu_knm))
        axial = sheet.note("P_r", pu_kn / used, "kN", "concrete.axial_on_curve")
        moment = sheet.note("M_r", mu_knm / used, "kNm", "concrete.moment_on_curve")
        if mu_knm > abs(pu_kn) * cut.height_mm / 4000:
            return check(id, subject, mu_knm, moment, "kNm", "design", sheet.steps, **where)
        return check(id, subject, abs(pu_kn), abs(axial), "kN", "design", sheet.steps, **where)


def _points(x: Any, y: Any) -> list[tuple[float, float]]:
    return [(round(a, 2), round(b, 2)) for a, b in zip(np.ravel(x).tolist(), np.ravel(y).tolist(), strict=True)]


def ring_layers(diameter_mm: float, count: int, bar_mm: float, circle_mm: float, first: float = 0.0) -> Layers:
    """`first` is how far round the first bar lies from the compression face, as a share of the pitch."""
    layers: dict[float, float] = {}
    for index in range(count):
        depth = round(diameter_mm / 2 - circle_mm / 2 * math.cos(2 * math.pi * (index + first) / count), 6)
        layers[depth] = layers.get(depth, 0.0) + bar_area(bar_mm)
    return tuple(sorted(layers.items()))


@lru_cache(maxsize=1024)
def circular_diagram(
    m: Materials, diameter_mm: float, bar_count: int, bar_mm: float, bar_circle_mm: float, spiral: bool = False
) -> Diagram:
    """Nobody sets a cage to face the moment, so it is tried with a bar at the compression face and with a gap there."""
    rings = (ring_layers(diameter_mm, bar_count, bar_mm, bar_circle_mm, first) for first in (0.0, 0.5))
    return Diagram(tuple(Cut(m, diameter_mm, None, layers, spiral) for layers in rings))


@lru_cache(maxsize=1024)
def rectangular_diagram(m: Materials, width_mm: float, height_mm: float, layers: Layers) -> Diagram:
    return Diagram((Cut(m, height_mm, width_mm, layers),))
