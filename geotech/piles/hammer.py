"""Before driving: the hammer to use, and the final set at which to stop."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median

from geotech.constants import GRAVITY_M_S2
from geotech.inputs.piles import CataloguePile, Driving, DrivingFormula, DrivingRecord
from geotech.piles.driving import REFUSAL_MM, SAFETY, by_formula
from geotech.piles.pile import title_of
from geotech.records import Sheet, Worked, say

RAMS_T = (1.0, 1.5, 2.0, 2.5, 3.5, 4.5, 5.5, 6.5, 8.0, 10.0, 12.5, 16.0)
USUAL_DROP_M = 2.5
CUSHION_AND_QUAKE_MM = 5.0
LOOSEST_SET_MM = 25.0
"""A pile that runs more freely than this has not reached firm ground, whatever a formula says."""


@dataclass(frozen=True, kw_only=True)
class DrivingPlan(Worked):
    """`set_mm` is for one blow. It is None where the hammer cannot prove the load before refusal."""

    formula: DrivingFormula
    ram_kn: float
    drop_m: float
    set_mm: float | None


def crushing_kn(area_m2: float, fc_mpa: float) -> float:
    return 850 * fc_mpa * area_m2


def driving_plan(
    section: CataloguePile,
    length_m: float,
    load_kn: float,
    driving: Driving | None = None,
    records: Sequence[DrivingRecord] = (),
) -> DrivingPlan:
    """With no hammer given: the lightest diesel hammer, from the usual rule up, that proves the load before refusal.

    Piles already driven give the weight and the rebound to expect.
    """
    formula = driving.formula if driving else "hiley"
    sheet = Sheet(
        w=section.weight_kn_m, L=length_m, P=load_kn, FS=SAFETY[formula], A=section.area_m2, E=section.modulus_mpa
    )
    if weights := [each.pile_weight_kn / each.length_m for each in records if each.pile_weight_kn]:
        sheet.note("w", median(weights), "kN/m", "piles.logged_weight")
    weight = sheet.calc("W_p", "w * L", "kN", "piles.weight")
    least_ram = sheet.calc("W_min", "0.5 * W_p + 4.9", "kN", "piles.least_ram")
    rebound = 0.0
    if formula == "hiley" and (rebounds := [each.rebound_mm for each in records if each.rebound_mm is not None]):
        rebound = sheet.note("k", median(rebounds), "mm", "piles.logged_rebound")
    elif formula == "hiley":
        rebound = sheet.calc("k", f"FS * P * L / (A * E) + {CUSHION_AND_QUAKE_MM:g}", "mm", "piles.expected_rebound")
    pile = {
        "pile_weight_kn": weight,
        "rebound_mm": rebound,
        "length_m": length_m,
        "area_m2": section.area_m2,
        "modulus_mpa": section.modulus_mpa,
        "section_kn": crushing_kn(section.area_m2, section.fc_mpa),
    }
    rams = [ram * GRAVITY_M_S2 for ram in RAMS_T if ram * GRAVITY_M_S2 >= least_ram or ram == RAMS_T[-1]]
    hammers = [driving] if driving else [Driving(ram_kn=ram, drop_m=USUAL_DROP_M) for ram in rams]
    able = (each for each in hammers if _proves(formula, {**dict(each), **pile}, REFUSAL_MM, load_kn))
    hammer = next(able, hammers[0])
    known = {**dict(hammer), **pile}
    sheet.note("W_r", hammer.ram_kn, "kN", "piles.ram")
    set_mm = _final_set_mm(formula, known, load_kn)
    warnings = [say("piles.light_ram", ram=hammer.ram_kn, least=least_ram)] if hammer.ram_kn < least_ram else []
    if set_mm is not None and (proof := by_formula(formula, {**known, "set_mm": set_mm})):
        sheet.note("s", set_mm, "mm", "piles.final_set")
        sheet.include(proof.steps)
    else:
        beyond_section = SAFETY[formula] * load_kn > pile["section_kn"]
        code = "piles.unproven:section" if beyond_section else "piles.unproven"
        warnings.append(say(code, formula=say(f"choice.{formula}"), load=load_kn, name=title_of(section)))
    if load_kn > section.allowable_kn:
        warnings.append(
            say("piles.over_catalogue", load=load_kn, name=title_of(section), allowable=section.allowable_kn)
        )
    return DrivingPlan(
        formula=formula, ram_kn=hammer.ram_kn, drop_m=hammer.drop_m, set_mm=set_mm, steps=sheet.steps, warnings=warnings
    )


def _proves(formula: DrivingFormula, known: dict[str, object], set_mm: float, load_kn: float) -> bool:
    found = by_formula(formula, {**known, "set_mm": set_mm})
    return found is not None and found.allowable_kn >= load_kn


def _final_set_mm(formula: DrivingFormula, known: dict[str, object], load_kn: float) -> float | None:
    """The largest set, in tenths of a millimetre, that still proves the load."""
    tenths = range(math.ceil(10 * REFUSAL_MM), math.floor(10 * LOOSEST_SET_MM) + 1)
    proving = bisect_left(tenths, True, key=lambda each: not _proves(formula, known, each / 10, load_kn))
    return tenths[proving - 1] / 10 if proving else None
