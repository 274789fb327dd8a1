"""Piles under caps: strauss, bored and driven. They share groups, caps and tie beams, and differ in their plant."""

from typing import Any

from geotech.kinds.kind import Kind
from geotech.kinds.piled import words as words
from geotech.kinds.piled import words_hazards as words_hazards
from geotech.kinds.piled import words_working as words_working
from geotech.kinds.piled.assess import assess, settlement_mm
from geotech.kinds.piled.describe import describe
from geotech.kinds.piled.option import BoredPile, DrivenPile, Strauss
from geotech.kinds.piled.search import propose, with_section_of
from geotech.kinds.piled.take_off import take_off

KINDS: list[Kind[Any]] = [
    Kind("strauss", Strauss, propose, assess, take_off, describe, settlement_mm, with_section_of),
    Kind("bored_pile", BoredPile, propose, assess, take_off, describe, settlement_mm, with_section_of),
    Kind("driven_pile", DrivenPile, propose, assess, take_off, describe, settlement_mm, with_section_of),
]
