"""A unit that is typed after a number, such as `25 t` or `K-300`."""

from __future__ import annotations

import re
from functools import lru_cache

from geotech.constants import GRAVITY_M_S2 as G
from geotech.records import unit_of
from projects.readers.numbers import spell
from projects.readers.units import FORCE, LENGTH, LINE_LOAD, MOMENT, STRESS, UNIT_WEIGHT, Dimension, unit_key
from projects.units import K_GRADE, MPA_IN_A_K, Unit, is_grade

# Of each stored unit: what it measures, and the other units that we name. Any that a file may give can be typed too.
_MEASURES: dict[str, tuple[Dimension, tuple[str, ...]]] = {
    "kN": (FORCE, ("t", "kg")),
    "kNm": (MOMENT, ("t·m",)),
    "kN/m": (LINE_LOAD, ("t/m",)),
    "kNm/m": (Dimension({"kNm/m": (1, ""), "t·m/m": (G, "")}), ("t·m/m",)),
    "kN/m³": (UNIT_WEIGHT, ("t/m³", "g/cm³", "kg/m³")),
    "kPa": (STRESS, ("kg/cm²", "kg/m²", "t/m²", "MPa")),
    "m": (LENGTH, ("cm", "mm")),
    "mm": (LENGTH, ("cm", "m")),
}
_SUFFIXED = re.compile(r"(.*\d)\s*([a-z°%][a-z°%/·. -]*[23²³]?)", re.I)
_GRADE = re.compile(r"k[ -]?(\d.*)", re.I)


def split_unit(key: str, text: str) -> tuple[str, Unit | None]:
    """`25 t` and `K-300` say their own unit."""
    if len(text) > 60:
        return text, None
    if is_grade(key) and (match := _GRADE.fullmatch(text)):
        return match[1], Unit(K_GRADE, MPA_IN_A_K)
    match = _SUFFIXED.fullmatch(text) if not text[-1:].isdigit() or "/" in text else None
    if match and (unit := _spelled(unit_of(key), match[2])):
        return match[1], unit
    return text, None


def units_besides(key: str, text: str) -> list[str]:
    """The units that this key takes, if the text is a number in some other unit."""
    stored, match = unit_of(key), _SUFFIXED.fullmatch(text[:60])
    others = _MEASURES[stored][1] if stored in _MEASURES else ()
    return [stored, *others] if stored and match and spell(match[1]) else []


@lru_cache(maxsize=1024)
def _spelled(stored: str, text: str) -> Unit | None:
    """The unit that a text names, if it measures what the stored one does."""
    if stored and unit_key(text) == unit_key(stored):
        return Unit(stored)
    if stored not in _MEASURES:
        return None
    dimension, ours = _MEASURES[stored]
    if not (name := dimension.named(text)):
        return None
    shown = next((each for each in ours if dimension.named(each) == name), name)
    return Unit(shown, dimension.size(name) / dimension.size(dimension.spellings[unit_key(stored)]))
