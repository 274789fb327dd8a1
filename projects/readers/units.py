"""Units as files spell them, and their sizes in the engine's m, kN and kPa."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property

from geotech.constants import GRAVITY_M_S2 as G

POUND_KN = 0.45359237 * G / 1000
FOOT_M, INCH_M = 0.3048, 0.0254
YEAR_S = 365.25 * 86_400


def unit_key(text: str) -> str:
    """kg/cm², Kg/Cm2 and kg_cm2 are all `kgcm2`."""
    return re.sub(
        r"[^a-z0-9%]", "", unicodedata.normalize("NFKC", text.replace("°", "deg").replace("º", "deg")).lower()
    )


@dataclass(frozen=True, eq=False)
class Dimension:
    units: dict[str, tuple[float, str]]
    """For each unit's name: its size, and its other spellings."""
    offered: int = 9
    """How many of them, from the first, a question lists. Any may be given."""

    @cached_property
    def spellings(self) -> dict[str, str]:
        return {key: name for name, (_, others) in self.units.items() for key in (unit_key(name), *others.split())}

    @property
    def choices(self) -> list[str]:
        return list(self.units)[: self.offered]

    def named(self, text: str) -> str | None:
        return self.spellings.get(unit_key(text))

    def size(self, name: str) -> float:
        return self.units[name][0]


LENGTH = Dimension({
    "m": (1, "meter meters metre metres mete mtr mbgl"), "cm": (0.01, "cms"), "mm": (0.001, "mms"),
    "ft": (FOOT_M, "feet foot"), "in": (INCH_M, "inch inches"),
})  # fmt: skip
FORCE = Dimension({
    "kN": (1, "kns"), "tonf": (G, "t tf ton tons tonne tonnes mton mt"), "kgf": (G / 1000, "kg"),
    "N": (0.001, "newton newt"), "MN": (1000, "mns"), "kip": (1000 * POUND_KN, "kips"),
    "lb": (POUND_KN, "lbf lbs pound poun"),
})  # fmt: skip
STRESS = Dimension({
    "kg/cm2": (10 * G, "kgfcm2 ksc"), "MPa": (1000, "mnm2 nmm2"), "kPa": (1, "knm2"), "t/m2": (G, "tonm2 tfm2 tonfm2"),
    "kPa/100": (100, "100kpa x100kpa kpax100 bar"), "kg/m2": (G / 1000, "kgfm2"), "GPa": (1e6, ""),
    "tsf": (2000 * POUND_KN / FOOT_M**2, ""), "ksf": (1000 * POUND_KN / FOOT_M**2, ""),
    "psf": (POUND_KN / FOOT_M**2, ""), "psi": (POUND_KN / INCH_M**2, ""),
}, offered=5)  # fmt: skip
LINE_LOAD = Dimension({"kg/cm": (G / 10, "kgfcm kgcm1"), "kN/m": (1, "kpacm100 kpam"), "t/m": (G, "tonm tfm")})
UNIT_WEIGHT = Dimension(
    {"kN/m3": (1, ""), "t/m3": (G, "tonm3 gcm3 grcm3 gramcm3 mgm3 gcc grcc"), "kg/m3": (G / 1000, "")}
)
CONSOLIDATION = Dimension({
    "m2/year": (1, "m2yr m2a m2y m2tahun m2th m2thn"), "cm2/s": (YEAR_S / 1e4, "cm2sec cm2det cm2detik cm2dt cm2dtk"),
    "mm2/s": (YEAR_S / 1e6, "mm2sec"), "m2/s": (YEAR_S, "m2sec m2det m2detik"), "m2/day": (365.25, "m2d m2hari"),
    "cm2/min": (YEAR_S / 60e4, "cm2menit"), "mm2/min": (YEAR_S / 60e6, ""), "ft2/day": (365.25 * FOOT_M**2, ""),
    "ft2/year": (FOOT_M**2, "ft2yr"),
})  # fmt: skip
MONEY = Dimension({
    "Rp": (1, "idr rupiah"),
    "Rp 1000": (1e3, "rp000 rpribu riburp ribu ribuan riburupiah ribuanrupiah rpthousand xrp1000 rpx1000"),
    "Rp 1000000": (1e6, "juta rpjuta jutarp jutarupiah rpmillion"),
})  # fmt: skip
MOMENT = Dimension(
    {
        f"{force}-{length}": (
            FORCE.size(force) * LENGTH.size(length),
            " ".join(
                f"{one}{other}" + (f" {other}{one}" if length in ("ft", "in") else "")
                for one in FORCE.spellings
                if FORCE.spellings[one] == force
                for other in LENGTH.spellings
                if LENGTH.spellings[other] == length
            ),
        )
        for length in ("m", "mm", "cm", "ft", "in")
        for force in FORCE.units
    },
    offered=4,
)

KNOWN_UNITS = frozenset(
    key
    for each in (LENGTH, FORCE, STRESS, LINE_LOAD, UNIT_WEIGHT, CONSOLIDATION, MONEY, MOMENT)
    for key in each.spellings
) | {"%", "percent", "persen", "deg", "degrees", "derajat", "text", "unitless"}


def neat(value: float) -> float:
    """Without the dust that a conversion leaves in the last figures, and without a minus zero."""
    return round(value, 6) + 0.0
