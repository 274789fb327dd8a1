"""One quantity from one formula, and the rough weighing that sizes minor members."""

from __future__ import annotations

from geotech.elements.works import Quantity
from geotech.records import Message, Sheet

LEAN_CONCRETE_M = 0.05
"""Under tie beams and floor slabs."""

STEEL_KG_PER_CONCRETE_M3 = 70.0
FORMWORK_M2_PER_CONCRETE_M3 = 8.0


def measured(
    work: str,
    element: str,
    unit: str,
    formula: str,
    fc_mpa: float | None = None,
    detail: Message | None = None,
    **symbols: float,
) -> Quantity:
    sheet = Sheet(**symbols)
    amount = sheet.calc("Q", formula, unit.replace("2", "²").replace("3", "³"), f"work.{work}")
    return Quantity(work, element, {unit: amount}, fc_mpa=fc_mpa, detail=detail, steps=sheet.steps)


def effort(concrete_m3: float, steel_kg: float, formwork_m2: float = 0.0) -> float:
    """As m³ of concrete, by assumed ratios of price. It ranks sections of a minor member, and enters no bill."""
    return concrete_m3 + steel_kg / STEEL_KG_PER_CONCRETE_M3 + formwork_m2 / FORMWORK_M2_PER_CONCRETE_M3
