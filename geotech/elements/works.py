"""The works that a take-off may list, and one measured quantity of a work."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from geotech.records import InputError, Message, Step, say
from geotech.records.validation import nearest

WORKS: dict[str, tuple[str, ...]] = {
    "excavation": ("m3",),
    "levelling": ("m2",),
    "backfill": ("m3",),
    "spoil": ("m3",),
    "replacement_fill": ("m3",),
    "shoring": ("m2",),
    "dewatering": ("m2",),
    "waterproofing": ("m2",),
    "lean_concrete": ("m3",),
    "formwork": ("m2",),
    "rebar": ("kg",),
    "concrete": ("m3",),
    "pile_boring": ("m", "m3"),
    "pile_concrete": ("m3",),
    "pile_casing": ("m",),
    "pile_preboring": ("m",),
    "pile_coating": ("m2",),
    "pile_supply": ("m",),
    "pile_driving": ("m",),
    "pile_joint": ("each",),
    "pile_head_cutting": ("each",),
    "pile_load_test": ("each",),
    "mobilisation": ("ls",),
}
"""Each work's code, with the units in which it may be priced."""

_SPELLINGS = {
    "m³": "m3", "m^3": "m3", "m²": "m2", "m^2": "m2", "m'": "m", "m1": "m", "lumpsum": "ls", "lump sum": "ls",
    "bh": "each", "buah": "each", "titik": "each", "unit": "each", "ea": "each", "no": "each",
}  # fmt: skip


def usual_unit(unit: str) -> str:
    return _SPELLINGS.get(unit.lower(), unit.lower())


def unit_for(work: str, unit: str) -> str:
    """The unit's usual spelling. Raises InputError for an unknown work, or a unit that does not fit it."""
    if work not in WORKS:
        meant = nearest(work, list(WORKS))
        unknown = say("option.unknown_work", work=work, nearest=meant) if meant else None
        raise InputError(unknown or say("input.choice", value=repr(work), allowed=list(WORKS)), ("work",))
    if usual_unit(unit) not in WORKS[work]:
        raise InputError(say("option.wrong_unit", work=work, unit=unit, units=WORKS[work]), ("unit",))
    return usual_unit(unit)


@dataclass(frozen=True, slots=True)
class Quantity:
    """`measures` holds the amount in every unit of its work, so that a price in any of them applies.

    The grades, `diameter_m` and `variant` pick the price. The variants are `hand`, `crane` and `rig` for boring; `spun`
    and `square` for supply; `hammer` and `jack` for driving; `bitumen` and `sleeve` for coating; and for
    mobilisation any of those plants, or `excavator`. `detail` tells lines of one work apart, and `steps` is the
    arithmetic, allowances included.
    """

    work: str
    element: str
    measures: dict[str, float]
    fc_mpa: float | None = None
    fy_mpa: float | None = None
    diameter_m: float | None = None
    variant: str = ""
    detail: Message | None = None
    steps: list[Step] = field(default_factory=list)


Rates = Callable[[Quantity], float]
"""What a quantity costs, to steer a search. It is linear in the measures, so one unit of a work gives its rate."""


def cost_of(quantities: Iterable[Quantity], rates: Rates) -> float:
    return sum(rates(quantity) for quantity in quantities)
