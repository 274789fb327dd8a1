"""What the lines around a table say: the point's name, its level and water table, and the units."""

from __future__ import annotations

import re
from collections.abc import Iterable

from geotech.inputs.ground import LEVEL
from projects.readers.units import LENGTH, Dimension, neat

DEEPEST_WATER_M = 100

_POINT = re.compile(r"(?<![a-z0-9/])(?:sd?|so|cptu?|bh|db|bm|tp)[-. _]?\d{1,3}[a-z]?(?![a-z0-9/]|[.,]\d)", re.I)
_LABELLED = re.compile(
    r"(?:^|\| )(?:(?:no\.?|nomor|nama|kode|id) ?)?(?:titik(?: sondir| bor| uji| pengujian)?"
    r"|sondir|(?:test )?point|sounding|bore ?hole|hole|lubang(?: bor)?|boring|bor|cpt|test(?= id| no))"
    r"(?: no\.?| id| name| number)? ?[:|][ :|]*([^|]{1,40})",
    re.I,
)
_BORING = re.compile(r"\b(?:bor|boring|log|titik|hole) (?:no\.? ?)?([bt][-.]?\d{1,3})(?![\w/]|[.,]\d)", re.I)
_LEVEL = re.compile(
    r"(?:^|\| )(?:(?:ground|surface) (?:level|elevation)|elevation|peil|elev(?:asi|\.)?|el\.|gl|rl)"
    r"(?: (?:(?:per)?muka(?:an)? )?(?:tanah|titik))?(?: \(m(?: ?dpl)?\))?[ :=|]+(?P<sign>[-−+±]?) ?"
    r"(?P<level>\d{1,4}(?:[.,]\d{1,3})?)(?:[ |]*(?:m|meter)(?: ?(?:dpl|a?msl|asl|aod))?\b| ?\||\s*$)",
    re.I,
)
_FINAL_DEPTH = re.compile(
    r"(?:^|\| )(?:(?:total |final )?depth|(?:total )?kedalaman(?: akhir| total| bor| sondir| maks\w*)?)"
    r" ?[:=][ |]*-?(\d{1,3}(?:[.,]\d{1,2})?) ?m\b",
    re.I,
)
_ENERGY = re.compile(
    r"\b(?:(?:hammer )?energy(?: ratio)?|hammer efficiency|(?:rasio|efisiensi) (?:energi|palu)|energi palu|er)"
    r"(?: \(\w*%?\))?[ :=|]+(\d{2,3}(?:[.,]\d)?)(?: ?%| ?\||\s*$)",
    re.I,
)
_WATER = re.compile(
    r"(?P<level>\b(?:elev\w*|peil|el|rl)\.? )?"
    r"\b(?:m\.?a\.?t\.?|muka ?air(?: ?tanah)?|gw[lt]|(?:ground ?)?water (?:table|level|depth)|ground ?water(?: depth)?)"
    r"(?: \((?P<aside>[\w.]+)\))?[ :=|]+[-−±]? ?(?P<depth>\d{1,3}(?:[.,]\d{1,3})?)"
    r"(?:[ |]*(?P<unit>m|meter|cm|ft|feet)\b(?P<datum> ?(?:dpl|a?msl|asl|aod))?| ?\||\s*$)",
    re.I,
)
_UNITS = re.compile(r"(?:units?|satuan)\b(.*)", re.I)


def point_named(texts: Iterable[str]) -> str | None:
    """`Titik : S-3`, or a name such as S-3, BH2 or CPT-01 anywhere."""
    texts = list(texts)
    names = [
        *(match[1].strip() for text in texts if (match := _LABELLED.search(text))),
        *(match[0] for text in texts if (match := _POINT.search(text))),
        *(match[1] for text in texts if (match := _BORING.search(text))),
    ]
    return next(iter(names), None)


def is_point(text: str) -> bool:
    return _POINT.fullmatch(text) is not None


def facts_of_hole(texts: Iterable[str]) -> dict[str, float]:
    """The water table, the ground level and the hammer's energy, where stated, under a project file's keys."""
    texts = list(texts)
    levels = (match for text in texts for match in _LEVEL.finditer(text))
    energies = (float(each.replace(",", ".")) for text in texts for each in _ENERGY.findall(text))
    facts = {
        "water_table_m": water_depth_m(texts),
        "level_m": next((_level_m(match["sign"], match["level"]) for match in levels), None),
        "hammer_energy_percent": next((each for each in energies if 20 <= each <= 100), None),
    }
    return {key: value for key, value in facts.items() if value is not None}


def tells_of_water(text: str) -> bool:
    """Whether it names the water table, with a figure close behind."""
    return (
        re.search(r"\b(?:m\.?a\.?t|muka\W*air|gw[lt]|water\W*(?:table|level))\b[^\d]{0,14}\d", text, re.I) is not None
    )


def final_depth_m(texts: Iterable[str]) -> float | None:
    return next((float(match[1].replace(",", ".")) for text in texts if (match := _FINAL_DEPTH.search(text))), None)


def _level_m(sign: str, figures: str) -> float | None:
    level_m = float(figures.replace(",", ".")) * (-1 if sign in ("-", "−") else 1) + 0.0
    return level_m if LEVEL.low <= level_m <= LEVEL.high else None


def water_depth_m(texts: Iterable[str]) -> float | None:
    """`MAT : -2,50 m` is 2.5 m down, as field sheets write it. Of several, the highest. An elevation is no depth."""
    depths = [
        float(match["depth"].replace(",", "."))
        * LENGTH.size(LENGTH.named(match["unit"] or match["aside"] or "") or "m")
        for text in texts
        for match in _WATER.finditer(text)
        if not (match["level"] or match["datum"] or re.search(r"dpl|sl$|^el", match["aside"] or "", re.I))
    ]
    return min((neat(depth) for depth in depths if depth < DEEPEST_WATER_M), default=None)


def unit_declared(texts: Iterable[str], dimension: Dimension) -> str | None:
    """From a line such as `Units: kN, m`, if it names just one unit of this dimension."""
    words = [word for text in texts if (match := _UNITS.search(text)) for word in re.split(r"[\s,;:|=()]+", match[1])]
    named = {dimension.named(word) for word in words if word.lower() != "in"} - {None}
    return named.pop() if len(named) == 1 else None
