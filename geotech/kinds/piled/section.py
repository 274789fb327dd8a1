"""A pile's own section: cast in place round a cage, or precast from the catalogue."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from geotech.concrete import Cage, Materials, cage_diagram, cage_kg_m, check_cage, find_cage
from geotech.constants import CONCRETE_KN_M3
from geotech.inputs.piles import CataloguePile
from geotech.numeric import Array
from geotech.piles.pile import Pile, title_of
from geotech.records import Check, Message, Sheet, check, say

SLIM_M = 0.3
SLIM_COVER_MM = 50.0
"""A pile slimmer than 0.3 m has no room for a cage inside more cover than this."""
CRACKED_STIFFNESS = 0.7
ASSUMED_TENSION_MPA = 2.0
"""On a precast pile whose catalogue gives no tension: half the usual least prestress."""
CAGE_RATIOS = (0.005, 0.008, 0.012, 0.02)
"""The grades of cage among which the search chooses."""


@dataclass(frozen=True, eq=False)
class PileLoads:
    """On the most and the least loaded pile of a group, for each combination. Compression is positive."""

    names: list[str]
    increase: Array
    most_kn: Array
    least_kn: Array
    shear_kn: Array
    moment_knm: Array

    @property
    def pairs(self) -> tuple[Array, Array]:
        return np.concatenate([self.most_kn, self.least_kn]), np.concatenate([self.moment_knm, self.moment_knm])


@dataclass(frozen=True)
class CastSection:
    diameter_m: float
    materials: Materials
    asked_cover_mm: float

    @cached_property
    def pile(self) -> Pile:
        return Pile("bored", "circle", self.diameter_m)

    @property
    def cover_mm(self) -> float:
        return min(self.asked_cover_mm, SLIM_COVER_MM) if self.diameter_m < SLIM_M else self.asked_cover_mm

    @property
    def weight_kn_m(self) -> float:
        return CONCRETE_KN_M3 * self.pile.base_area_m2

    @property
    def axial_rigidity_kn(self) -> float:
        return 1000 * self.materials.modulus_mpa * self.pile.base_area_m2

    @property
    def bending_rigidity_knm2(self) -> float:
        return CRACKED_STIFFNESS * self.axial_rigidity_kn * self.diameter_m**2 / 16

    @property
    def warnings(self) -> list[Message]:
        return [say("piled.thin_cover", size=self.diameter_m)] if self.cover_mm < self.asked_cover_mm else []

    @cached_property
    def most_kn(self) -> float:
        """No pile of this section carries a greater service load."""
        return float(_grade(self, CAGE_RATIOS[-1])[1][-1]) / 1.2

    @property
    def most_knm(self) -> float:
        return float(_grade(self, CAGE_RATIOS[-1])[2].max())

    def steel_kg_m(self, cage: Cage) -> float:
        return cage_kg_m(cage, 1000 * self.diameter_m, self.cover_mm)

    def cage_for(self, factored: list[PileLoads]) -> Cage:
        axial, moment = np.concatenate([each.pairs for each in factored], axis=1)
        shear = max(each.shear_kn.max() for each in factored)
        return find_cage(self.materials, 1000 * self.diameter_m, self.cover_mm, *_outermost(axial, moment), shear)

    def screen(self, service: PileLoads, factored: PileLoads) -> tuple[float, Cage | None]:
        """The lightest grade of cage that holds, or else the heaviest, and about how far it is used."""
        axial, moment = factored.pairs
        for ratio in CAGE_RATIOS:
            cage, levels, strengths = _grade(self, ratio)
            by_moment = (moment / np.maximum(np.interp(axial, levels, strengths), 1e-3)).max()
            if (use := max(axial.max() / levels[-1], axial.min() / levels[0], min(by_moment, 2.0))) <= 1:
                break
        return float(use), cage

    def check(self, subject: str, cage: Cage | None, service: PileLoads, factored: PileLoads) -> list[Check]:
        size_mm, cage = 1000 * self.diameter_m, cage or self.cage_for([factored])
        loads = *factored.pairs, factored.shear_kn, factored.names * 2
        checks = check_cage(subject, self.materials, size_mm, self.cover_mm, cage, *loads)
        return [_with_its_shear(each, factored) if each.id == "pile.section_shear" else each for each in checks]

    def yield_moment_knm(self, cage: Cage | None) -> float:
        return _pure_bending_knm(self, cage or lightest_cage(self))


def _with_its_shear(found: Check, factored: PileLoads) -> Check:
    case, sheet = int(np.round(factored.shear_kn, 9).argmax()), Sheet()
    sheet.note("V_u", factored.shear_kn[case], "kN", "piled.pile_shear")
    return replace(found, steps=sheet.steps + found.steps, combination=factored.names[case])


@lru_cache(maxsize=128)
def _pure_bending_knm(section: CastSection, cage: Cage) -> float:
    return float(cage_diagram(section.materials, 1000 * section.diameter_m, section.cover_mm, cage).moment_at(0.0))


def lightest_cage(section: CastSection) -> Cage:
    return _grade(section, CAGE_RATIOS[0])[0]


@lru_cache(maxsize=128)
def _grade(section: CastSection, ratio: float) -> tuple[Cage, Array, Array]:
    """A cage, and its design moment at axial loads from its strength in tension to that in compression."""
    size_mm = 1000 * section.diameter_m
    cage = find_cage(section.materials, size_mm, section.cover_mm, 0.0, 0.0, least_ratio=ratio)
    diagram = cage_diagram(section.materials, size_mm, section.cover_mm, cage)
    levels = 0.999 * np.linspace(-diagram.tension_kn, diagram.compression_kn, 60)
    return cage, levels, diagram.moment_at(levels)


def _outermost(axial_kn: Array, moment_knm: Array) -> tuple[Array, Array]:
    """The pairs that can govern: each has more moment than any with more axial load, or than any with less."""
    order = np.lexsort((moment_knm, axial_kn))
    moments = moment_knm[order]
    rising, falling = np.maximum.accumulate(moments), np.maximum.accumulate(moments[::-1])
    kept = order[(np.diff(rising, prepend=-1) > 0) | (np.diff(falling, prepend=-1) > 0)[::-1]]
    return axial_kn[kept], moment_knm[kept]


@dataclass(frozen=True, eq=False)
class PrecastSection:
    """`materials` are the cap's, and give the code's strength factors."""

    entry: CataloguePile
    materials: Materials

    @cached_property
    def pile(self) -> Pile:
        return Pile("driven", self.entry.shape, self.entry.size_m)

    @property
    def title(self) -> Message | str:
        return title_of(self.entry)

    @property
    def diameter_m(self) -> float:
        return self.entry.size_m

    @property
    def weight_kn_m(self) -> float:
        return self.entry.weight_kn_m

    @property
    def axial_rigidity_kn(self) -> float:
        return 1000 * self.entry.modulus_mpa * self.entry.area_m2

    @property
    def bending_rigidity_knm2(self) -> float:
        return 1000 * self.entry.modulus_mpa * self.entry.inertia_m4

    @property
    def warnings(self) -> list[Message]:
        return [say("piles.assumed_section", name=self.title)] if self.entry.assumed else []

    @property
    def most_kn(self) -> float:
        return self.entry.allowable_kn

    @property
    def most_knm(self) -> float:
        return self.materials.phi_flexure * self.entry.ultimate_moment_knm

    @property
    def _listed(self) -> Message:
        return say("piled.from_catalogue", name=self.title, source=self.entry.source or "–")

    @cached_property
    def _tension(self) -> Sheet:
        sheet = Sheet(f_t=ASSUMED_TENSION_MPA, A_c=self.entry.area_m2)
        if self.entry.tension_kn is None:
            sheet.calc("T_s", "1000 * f_t * A_c", "kN", "piled.assumed_tension")
        else:
            sheet.note("T_s", self.entry.tension_kn, "kN", self._listed)
        return sheet

    @cached_property
    def _shear(self) -> Sheet:
        """A hollow pile is prestressed, and its two walls are its web. The spiral is not counted."""
        entry, m = self.entry, self.materials
        web_mm = 2 * entry.wall_mm if entry.wall_mm else 1000 * entry.size_m
        sheet = Sheet(m.source, phi=m.phi_shear, k=0.29 if entry.wall_mm else m.shear_factor, b_w=web_mm)
        sheet.let(f_c=min(entry.fc_mpa, 8.3**2), D=entry.size_m)
        sheet.calc("V_r", "phi * k * sqrt(f_c) * b_w * 0.8 * D", "kN", "concrete.design_shear")
        return sheet

    def _uses(self, service: PileLoads, factored: PileLoads) -> list[Array]:
        tension = max(self._tension.symbols["T_s"], 1e-6)
        relief = np.clip(1 + np.minimum(factored.least_kn, 0) / (2 * tension), 1e-3, 1)
        return [
            service.most_kn / (service.increase * self.entry.allowable_kn),
            -service.least_kn / (service.increase * tension),
            factored.moment_knm / (self.most_knm * relief),
            factored.shear_kn / self._shear.symbols["V_r"],
        ]

    def screen(self, service: PileLoads, factored: PileLoads) -> tuple[float, Cage | None]:
        return float(max(each.max() for each in self._uses(service, factored))), None

    def check(self, subject: str, cage: Cage | None, service: PileLoads, factored: PileLoads) -> list[Check]:
        pushed, pulled, bent, sheared = (int(np.round(each, 9).argmax()) for each in self._uses(service, factored))
        listed, checks = self._listed, []

        sheet = Sheet(k=service.increase[pushed])
        load = sheet.note("P", service.most_kn[pushed], "kN", "piled.section_load")
        sheet.note("P_s", self.entry.allowable_kn, "kN", listed)
        limit = sheet.calc("P_r", "k * P_s", "kN", "piled.raised")
        named = service.names[pushed]
        checks.append(check("pile.section", subject, load, limit, "kN", "allowable", sheet.steps, combination=named))
        if (pull := -service.least_kn[pulled]) > 0:
            sheet = Sheet(k=service.increase[pulled])
            sheet.include(self._tension.steps)
            limit, named = sheet.calc("T_r", "k * T_s", "kN", "piled.raised"), service.names[pulled]
            checks.append(
                check("pile.section_tension", subject, pull, limit, "kN", "allowable", sheet.steps, combination=named)
            )
        if factored.shear_kn.any():
            sheet = Sheet(self.materials.source, phi=self.materials.phi_flexure, T_u=max(-factored.least_kn[bent], 0))
            moment = sheet.note("M_u", factored.moment_knm[bent], "kNm", "piled.pile_moment")
            sheet.note("M_n", self.entry.ultimate_moment_knm, "kNm", listed)
            sheet.include(self._tension.steps)
            formula = "phi * M_n * max(1 - T_u / (2 * T_s), 0)" if sheet.symbols["T_s"] else "phi * M_n * (T_u == 0)"
            limit, named = sheet.calc("M_r", formula, "kNm", "concrete.design_moment"), factored.names[bent]
            shear, strength = factored.shear_kn[sheared], self._shear.symbols["V_r"]
            checks += [
                check("pile.section_moment", subject, moment, limit, "kNm", "design", sheet.steps, combination=named),
                _with_its_shear(
                    check("pile.section_shear", subject, shear, strength, "kN", "design", self._shear.steps), factored
                ),
            ]
        return checks

    def yield_moment_knm(self, cage: Cage | None) -> float:
        return self.entry.ultimate_moment_knm


PileSection = CastSection | PrecastSection
