"""The units that a user thinks in. A value is stored in the unit that its key names, and converted at the edge."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, NamedTuple

from geotech.constants import GRAVITY_M_S2 as G
from geotech.records import unit_of
from projects.models import User
from projects.readers.numbers import spell
from projects.readers.units import FORCE, LENGTH, LINE_LOAD, MOMENT, STRESS, UNIT_WEIGHT, Dimension, unit_key

K_GRADE = "K"

OFFERED = {"force": ("kN", "t"), "pressure": ("kPa", "kg/cm²"), "grade": ("f'c", K_GRADE)}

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
_MPA_IN_A_K = 0.083
_IN_TONNES = {"kN": "t", "kNm": "t·m", "kN/m": "t/m", "kNm/m": "t·m/m", "kN/m³": "t/m³"}
_FLOOR_LOADS = {"live_kpa", "finishes_kpa", "partitions_kpa", "wall_kpa", "rain_kpa", "pressure_kpa", "surcharge_kpa"}
_SUFFIXED = re.compile(r"(.*\d)\s*([a-z°%][a-z°%/·. -]*[23²³]?)", re.I)
_GRADE = re.compile(r"k[ -]?(\d.*)", re.I)


class Unit(NamedTuple):
    name: str
    factor: float = 1

    def to_stored(self, number: float) -> float:
        """Twelve figures drop the dust of binary arithmetic: K-300 is 24.9, not 24.900000000000002."""
        return number if self.factor == 1 else float(f"{number * self.factor:.12g}")

    def after(self, text: str) -> str:
        return f"K-{text}" if self.name == K_GRADE else f"{text} {self.name}".strip()


@dataclass(frozen=True)
class Units:
    force: str = "kN"
    pressure: str = "kPa"
    grade: str = "f'c"

    @classmethod
    def of(cls, given: Any) -> Units:
        """From a user's preferences or a page's request. What is not offered is passed over."""
        chosen = given if isinstance(given, dict) else {}
        return cls(**{key: chosen[key] for key, names in OFFERED.items() if chosen.get(key) in names})

    @classmethod
    def chosen_by(cls, user: User) -> Units:
        return cls.of(user.preferences.get("units"))

    def of_key(self, key: str) -> Unit:
        return _unit_for(key, self)

    def of_unit(self, stored: str) -> Unit:
        name = _IN_TONNES.get(stored, stored) if self.force == "t" else stored
        return _spelled(stored, self.pressure if stored == "kPa" else name) or Unit(stored)

    def switches(self, families: Collection[str] = OFFERED) -> list[tuple[str, tuple[str, str], str]]:
        """For the template `workspace/_units.html`: each family, the units that it offers, and the one chosen."""
        return [(family, names, getattr(self, family)) for family, names in OFFERED.items() if family in families]


SI = Units()


@cache
def _unit_for(key: str, units: Units) -> Unit:
    """It is asked for every cell of a grid."""
    if _is_grade(key) and units.grade == K_GRADE:
        return Unit(K_GRADE, _MPA_IN_A_K)
    if key in _FLOOR_LOADS and units.pressure != "kPa":
        return Unit("kg/m²", STRESS.size("kg/m2"))
    return units.of_unit(unit_of(key))


def family_of(key: str) -> str:
    """Which of the offered choices changes this key's unit, if any does."""
    unit = unit_of(key)
    return "grade" if _is_grade(key) else "force" if unit in _IN_TONNES else "pressure" if unit == "kPa" else ""


def split_unit(key: str, text: str) -> tuple[str, Unit | None]:
    """`25 t` and `K-300` say their own unit."""
    if len(text) > 60:
        return text, None
    if _is_grade(key) and (match := _GRADE.fullmatch(text)):
        return match[1], Unit(K_GRADE, _MPA_IN_A_K)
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


def _is_grade(key: str) -> bool:
    return key.endswith("fc_mpa")
