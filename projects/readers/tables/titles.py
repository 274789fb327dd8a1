"""What the lines around a table say: the point's name, the water table and the units."""

from __future__ import annotations

import re
from collections.abc import Iterable

from projects.readers.units import LENGTH, Dimension, neat

DEEPEST_WATER_M = 100

_POINT = re.compile(r"(?<![a-z0-9/])(?:sd?|so|cptu?|bh|db|bm|tp)[-. _]?\d{1,3}[a-z]?(?![a-z0-9/]|[.,]\d)", re.I)
_LABELLED = re.compile(
    r"(?:^|\| )(?:(?:no\.?|nomor|nama) )?(?:titik(?: sondir| bor| uji)?"
    r"|sondir|(?:test )?point|sounding|bore ?hole|hole)"
    r"(?: no\.?| id| name)? ?[:|][ :|]*([^|]{1,40})",
    re.I,
)
_WATER = re.compile(
    r"(?P<level>\b(?:elev\w*|peil|el|rl)\.? )?"
    r"\b(?:m\.?a\.?t\.?|muka air(?: tanah)?|gwl|gwt|(?:ground ?)?water (?:table|level|depth)|ground ?water(?: depth)?)"
    r"(?: \((?P<aside>[\w.]+)\))?[ :=|]+[-−±]? ?(?P<depth>\d{1,3}(?:[.,]\d{1,3})?)"
    r"(?:[ |]*(?P<unit>m|meter|cm|ft|feet)\b(?P<datum> ?(?:dpl|a?msl|asl|aod))?| ?\||\s*$)",
    re.I,
)
_UNITS = re.compile(r"(?:units?|satuan)\b(.*)", re.I)


def point_named(texts: Iterable[str]) -> str | None:
    """`Titik : S-3`, or a name such as S-3, BH2 or CPT-01 anywhere."""
    texts = list(texts)
    labelled = (match[1].strip() for text in texts if (match := _LABELLED.search(text)))
    return next(labelled, None) or next((match[0] for text in texts if (match := _POINT.search(text))), None)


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
