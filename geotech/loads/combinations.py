"""Which cases act together, and with what factors."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from typing import Literal

from geotech.codes import LoadFactors

Transient = Literal["none", "wind", "quake"]
Factors = dict[str, float]

CROSSWISE = 0.3
"""An earthquake along one axis acts with this share of the other."""

_SYMBOLS = {
    "dead": "D", "live": "L", "roof": "Lr", "rain": "R",
    "wind_x": "Wx", "wind_y": "Wy", "quake_x": "Ex", "quake_y": "Ey",
}  # fmt: skip


def expand(rules: list[LoadFactors], kinds: dict[str, str]) -> Iterator[tuple[Factors, Transient]]:
    """Every combination that the rules give for these cases. `kinds` maps each case that has load to its kind.

    Gravity cases are already summed by kind. Wind and earthquake cases are alternatives, and each acts both ways.
    """
    roofs: list[str] = [case for case in ("roof", "rain") if case in kinds]
    winds = [{case: sign} for case, kind in kinds.items() if kind.startswith("wind") for sign in (1.0, -1.0)]
    quakes = _quakes(kinds)
    for rule in rules:
        if rule.needs_roof and not roofs:
            continue
        transient: Transient = "wind" if rule.wind else "quake" if rule.quake else "none"
        sideways = winds if rule.wind else quakes if rule.quake else [{}]
        for roof, lateral in product(roofs or [""], sideways):
            factors = {"dead": rule.dead, "live": rule.live, roof: rule.roof}
            factors |= {case: round(share * (rule.wind or rule.quake), 4) for case, share in lateral.items()}
            yield {case: factor for case, factor in factors.items() if factor and case in kinds}, transient


def name_of(factors: Factors) -> str:
    """Such as `1.2D + L − Ex + 0.3Ey`."""
    terms = [
        f"{'−' if factor < 0 else '+'} {'' if abs(factor) == 1 else format(abs(factor), 'g')}{symbol_of(case)}"
        for case, factor in factors.items()
    ]
    return " ".join(terms).removeprefix("+ ")


def symbol_of(case: str, bare: bool = False) -> str:
    """Such as `Ex`. A case with a name of its own goes by that, in brackets unless `bare`."""
    return _SYMBOLS.get(case, case if bare else f"[{case}]")


def _quakes(kinds: dict[str, str]) -> list[Factors]:
    along_x, along_y, other = ([c for c, k in kinds.items() if k == kind] for kind in ("quake_x", "quake_y", "quake"))
    if not (along_x and along_y):
        other = other + along_x + along_y
    paired = [
        {x: sign_x * share_x, y: sign_y * share_y}
        for x, y in product(along_x, along_y)
        for share_x, share_y in ((1, CROSSWISE), (CROSSWISE, 1))
        for sign_x, sign_y in product((1.0, -1.0), repeat=2)
    ]
    return paired + [{case: sign} for case in other for sign in (1.0, -1.0)]
