"""The units that a reader thinks in. Everything is stored in kN, kPa and MPa, and converted at the edge."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal, NamedTuple

from geotech.constants import GRAVITY_M_S2 as G
from geotech.records import unit_of

K_GRADE = "K"
MPA_IN_A_K = 0.083

OFFERED = {"force": ("kN", "t"), "pressure": ("kPa", "kg/cm²"), "grade": ("f'c", K_GRADE)}

UnitsKey = Literal["si", "t", "force", "pressure", "grade", "force-pressure", "force-grade", "pressure-grade"]
"""`t` is tonnes, kg/cm² and K grades together. The others name the choices that differ from SI."""

_IN_TONNES = {"kN": "t", "kNm": "t·m", "kN/m": "t/m", "kNm/m": "t·m/m", "kN/m³": "t/m³"}
_FLOOR_LOADS = {"live_kpa", "finishes_kpa", "partitions_kpa", "wall_kpa", "rain_kpa", "pressure_kpa", "surcharge_kpa"}


class Unit(NamedTuple):
    """`factor` is its size in the unit that is stored."""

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
    def chosen_by(cls, user: Any) -> Units:
        return cls.of(user.preferences.get("units"))

    @classmethod
    def named(cls, key: str) -> Units:
        """From a `key`. What it does not name is in SI."""
        return cls.of({family: names[1] for family, names in OFFERED.items() if key == "t" or family in key.split("-")})

    @property
    def key(self) -> str:
        """For addresses, rows and the names of files. It is one of `UnitsKey`."""
        changed = [family for family, names in OFFERED.items() if getattr(self, family) != names[0]]
        return "t" if len(changed) == len(OFFERED) else "-".join(changed) or "si"

    @property
    def label(self) -> str:
        return f"{self.force}, {self.pressure}, {self.grade}"

    def of_key(self, key: str) -> Unit:
        return _unit_for(key, self)

    def of_unit(self, stored: str) -> Unit:
        if self.force == "t" and stored in _IN_TONNES:
            return Unit(_IN_TONNES[stored], G)
        return Unit(self.pressure, 10 * G) if stored == "kPa" and self.pressure != stored else Unit(stored)

    def switches(self, families: Collection[str] = OFFERED) -> list[tuple[str, tuple[str, str], str]]:
        """For the template `workspace/_units.html`: each family, the units that it offers, and the one chosen."""
        return [(family, names, getattr(self, family)) for family, names in OFFERED.items() if family in families]


SI = Units()


def family_of(key: str) -> str:
    """Which of the offered choices changes this key's unit, if any does."""
    unit = unit_of(key)
    return "grade" if is_grade(key) else "force" if unit in _IN_TONNES else "pressure" if unit == "kPa" else ""


def is_grade(key: str) -> bool:
    return key.endswith("fc_mpa")


@cache
def _unit_for(key: str, units: Units) -> Unit:
    """It is asked for every cell of a grid."""
    if is_grade(key) and units.grade == K_GRADE:
        return Unit(K_GRADE, MPA_IN_A_K)
    if key in _FLOOR_LOADS and units.pressure != "kPa":
        return Unit("kg/m²", G / 1000)
    return units.of_unit(unit_of(key))
