"""Allowable loads by depth and size, for a pad or a pile that stands alone. The rules are those that designs meet."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from geotech.constants import CONCRETE_KN_M3
from geotech.ground.profile import Profile
from geotech.ground.settlement import Patch, Settlement, settle
from geotech.inputs.piles import Installation, shipped_piles
from geotech.inputs.settings import Limits
from geotech.numeric import Array
from geotech.piles.capacity import SHALLOWEST_SIZES
from geotech.piles.drag import load_path, quake_sinking_m, slow_sinking_m
from geotech.piles.hazards import EMBEDDED_SIZES, embedment_m
from geotech.piles.pile import Pile
from geotech.piles.resistance import Basis, resistance
from geotech.records import Heading, Message, Table, say
from geotech.records.figures import Cell
from geotech.shallow.base import Base, BaseLoads
from geotech.shallow.layered import bearing_uses
from geotech.site.hazards import SEEN_BELOW_M, Formation, failing_at

PAD_DEPTHS_M = (1.0, 1.5, 2.0, 3.0)
PAD_WIDTHS_M = (1.0, 1.5, 2.0, 3.0)
PILES: dict[Installation, list[Pile]] = {
    "driven": [
        *(Pile("driven", "square", size) for size in (0.2, 0.25, 0.3)),
        *(Pile("driven", "circle", size) for size in (0.4, 0.5, 0.6)),
    ],
    "bored": [Pile("bored", "circle", size) for size in (0.3, 0.4, 0.5, 0.6, 0.8, 1.0)],
}
HEAD_M = 1.0
BORED_FC_MPA = 25.0
"""Assumed: a bored pile is of this concrete, which works at a quarter of it."""

_MOST_KPA = 4096.0
_HALVINGS = 15
_MOST_TIPS = 20


class Pad(NamedTuple):
    """Net pressures in kPa. `hazard` is the id of a check of the site that the pad fails, if any."""

    depth_m: float
    width_m: float
    borehole: str
    by_bearing: float
    by_settlement: float
    hazard: str
    reach_m: float

    @property
    def pressure_kpa(self) -> float:
        return 0.0 if self.hazard else min(self.by_bearing, self.by_settlement)

    @property
    def load_kn(self) -> float:
        return self.pressure_kpa * self.width_m**2


def pad_depths_m(profiles: Sequence[Profile]) -> list[float]:
    """The usual depths, and the first below the active zone of any expansive clay."""
    zones = [math.ceil(2 * each.bottom_m[each.active].max() - 1e-6) / 2 for each in profiles if each.active.any()]
    return sorted({*PAD_DEPTHS_M, *sorted(zones)[-1:]})


def pads_on(profile: Profile, depths_m: Sequence[float], limits: Limits) -> list[Pad]:
    return [_pad(profile, depth, width, limits) for depth in depths_m for width in PAD_WIDTHS_M]


def pads_table(title: Message, pads: Sequence[Pad], id: str, *, name_boreholes: bool = False) -> Table:
    """Figures are rounded down. A depth at which one hazard rules out every width has one row."""
    rows: list[list[Cell]] = []
    for each in pads:
        is_ruled_out = each.hazard and all(one.hazard == each.hazard for one in pads if one.depth_m == each.depth_m)
        if is_ruled_out and each.width_m != PAD_WIDTHS_M[0]:
            continue
        figures = each.by_bearing, each.by_settlement, each.pressure_kpa, each.load_kn
        cause = each.hazard or ("bearing" if each.by_bearing <= each.by_settlement else "settlement")
        shown = [None if each.hazard or value < 1 else float(math.floor(value)) for value in figures]
        width = None if is_ruled_out else each.width_m
        rows.append([each.depth_m, width, *shown, say(f"soil.cause.{cause}"), *[each.borehole] * name_boreholes])
    headings = [
        Heading(say("overview.depth"), "m", 1),
        Heading(say("soil.width"), "m", 1),
        *(Heading(say(f"soil.{key}"), "kPa", 0) for key in ("by_bearing", "by_settlement", "pressure")),
        Heading(say("soil.load"), "kN", 0),
        Heading(say("soil.governs")),
        *[Heading(say("piles.borehole"))] * name_boreholes,
    ]
    return Table(title, headings, rows, id)


def tip_depths_m(profiles: Sequence[Profile]) -> Array:
    """Round depths from 3 m, down to the deepest of these holes, or to the end of the ground that any of them knows."""
    end_m = min(max(each.borehole.depth_m for each in profiles), *(each.investigated_m for each in profiles))
    deepest = math.floor(10 * (end_m - SEEN_BELOW_M) + 1e-6) / 10
    step = math.ceil(deepest / _MOST_TIPS) or 1
    tips = [float(each) for each in range(step, math.ceil(deepest - 0.4), step) if each >= 3]
    return np.array([*tips, deepest] if deepest >= 2 else [])


def pile_loads_kn(profile: Profile, pile: Pile, tips_m: Array, limits: Limits, calibration: float = 1.0) -> Array:
    """The least that the ground allows before, in and after an earthquake, with any drag, net of the pile's weight.

    The pile's own section caps it. It is zero at a tip that fails a check of the site.
    """
    basis = Basis(None, limits.fs_pile, limits.fs_uplift, limits.fs_drag, calibration)
    allowed = resistance(profile, pile, HEAD_M, tips_m, basis).allowable_kn
    cases = [(basis, slow_sinking_m(profile))]
    if profile.liquefies.any():
        shaken = replace(basis, quake=True)
        allowed = np.minimum(allowed, resistance(profile, pile, HEAD_M, tips_m, shaken).allowable_kn)
        cases.append((shaken, quake_sinking_m(profile)))
    for case, sinking_m in cases:
        if sinking_m[0]:
            allowed = np.minimum(allowed, load_path(profile, pile, HEAD_M, tips_m, case, sinking_m).at_limit().head_kn)
    displaced_kpa = profile.total_stress(tips_m) - profile.total_stress(HEAD_M)
    weight_kn = pile.base_area_m2 * np.maximum(CONCRETE_KN_M3 * (tips_m - HEAD_M) - displaced_kpa, 0.0)
    stands = (tips_m >= SHALLOWEST_SIZES * pile.size_m) & (
        embedment_m(profile, HEAD_M, tips_m) >= EMBEDDED_SIZES * pile.size_m
    )
    stands &= [not failing_at(Formation("", [profile], tip), limits) for tip in tips_m.tolist()]
    return np.clip(allowed - weight_kn, 0.0, _section_kn(pile)) * stands


def piles_table(title: Message, piles: Sequence[Pile], tips_m: Array, loads_kn: Array, id: str) -> Table:
    """`loads_kn` is by pile and then by tip. Figures are rounded down, and empty rows at the top are one."""
    headings = [Heading(say(f"soil.pile.{each.shape}", cm=100 * each.size_m), "kN", 0) for each in piles]
    rows: list[list[Cell]] = [
        [tip, *(float(math.floor(load)) or None for load in loads)]
        for tip, loads in zip(tips_m.tolist(), loads_kn.T.tolist(), strict=True)
    ]
    first = next((at for at, row in enumerate(rows) if any(row[1:])), len(rows))
    note = say("soil.piles:shallower", tip=rows[first - 1][0]) if first > 1 else None
    return Table(title, [Heading(say("soil.tip"), "m", 1), *headings], rows[max(first - 1, 0) :], id, note=note)


def _pad(profile: Profile, depth_m: float, width_m: float, limits: Limits) -> Pad:
    base, overburden = Base(width_m, width_m, depth_m), float(profile.total_stress(depth_m))
    quake = np.array([False, True][: 1 + bool(profile.pore_pressure_ratio.any())])
    increase, central = np.where(quake, limits.quake_increase, 1.0), np.zeros((4, len(quake)))

    def bears(net_kpa: float) -> bool:
        vertical = np.full(len(quake), (net_kpa + overburden) * base.area_m2)
        loads = BaseLoads([""] * len(quake), vertical, central[0], central[1], central[2], central[3], increase, quake)
        return bool(bearing_uses(profile, base, loads, limits).max() <= 1)

    def settled(net_kpa: float) -> Settlement:
        return settle(profile, [Patch(0, 0, width_m, width_m, net_kpa, depth_m)], 0, 0, depth_m)

    by_bearing = _largest(bears)
    by_settlement = _largest(lambda net_kpa: settled(net_kpa).total_mm <= limits.group_settlement_mm)
    reach_m = settled(min(by_bearing, by_settlement)).reach_m
    hazards = failing_at(Formation("", [profile], depth_m, reach_m=reach_m), limits)
    return Pad(depth_m, width_m, profile.name, by_bearing, by_settlement, hazards[0] if hazards else "", reach_m)


def _largest(passes: Callable[[float], bool]) -> float:
    """The largest pressure that passes, by halving, to an eighth of a kPa."""
    low, high = 0.0, _MOST_KPA
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if passes(middle) else (low, middle)
    return low


def _section_kn(pile: Pile) -> float:
    if pile.is_bored:
        return 1000 * BORED_FC_MPA / 4 * pile.base_area_m2
    return next(e.allowable_kn for e in shipped_piles() if (e.shape, e.size_m) == (pile.shape, pile.size_m))
