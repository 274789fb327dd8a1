"""The settlement of pile groups: an equivalent raft for each, under its own load and its neighbours'.

After Tomlinson, the raft lies two thirds of the way down the piles' length in the stratum that carries them, and the
load spreads to it at one across to four down. The piles' own shortening is added.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from geotech.ground.profile import Array, Profile
from geotech.ground.settlement import Patch, Settlement, settle
from geotech.options.piled.loaded import Loaded
from geotech.options.piled.pile_type import PileType
from geotech.options.site import Site
from geotech.records import Check, Sheet, check, say

TOMLINSON = "Tomlinson & Woodward (2008)"
MUCH_WEAKER = 0.35
"""Ground with less than this share of the cone resistance round the tips lies above the stratum that carries them."""
SOIL_KN_M3 = 18.0
"""Of the soil that a cap or a pile takes the place of."""


@lru_cache(maxsize=2048)
def stratum_top_m(profile: Profile, head_m: float, tip_m: float) -> float:
    """The bottom of the deepest much weaker ground that the piles pass, taken over half metres to ignore seams."""
    round_tips = profile.mean(profile.qc_kpa, tip_m - 0.5, tip_m + 1.0)
    summed = np.append(0.0, np.cumsum(profile.qc_kpa * (profile.bottom_m - profile.top_m)))
    smooth = 2 * (summed[1:] - np.interp(profile.bottom_m - 0.5, profile.edges_m, summed))
    weak = (np.maximum(smooth, profile.qc_kpa) < MUCH_WEAKER * round_tips) & (profile.bottom_m <= tip_m + 1e-6)
    return float(profile.bottom_m[weak].max(initial=head_m))


def raft_of(pile: PileType) -> tuple[float, float]:
    """The depth of the equivalent raft, and how much wider than the group it is."""
    top_m = min(stratum_top_m(profile, pile.depth_m, pile.tip_m) for profile in pile.profiles)
    spread_m = 2 / 3 * (pile.tip_m - top_m)
    return top_m + spread_m, spread_m / 2


def net_loads_kn(group: Loaded) -> tuple[float, float, float]:
    """The columns' lasting load, what the concrete weighs more than the soil that it replaces, and the drag."""
    pile, layout = group.pile, group.layout
    displaced = pile.section.pile.base_area_m2 * pile.length_m * layout.count + layout.area_m2 * group.height_m
    own_kn = max(group.cap_kn + layout.count * pile.weight_kn - SOIL_KN_M3 * displaced, 0.0)
    drag_kn = layout.count * float(pile.axial(np.array([False])).drag_kn[0])
    return max(float(group.cluster.sustained_kn.sum()), 0.0), own_kn, drag_kn


@dataclass(frozen=True, eq=False)
class GroupSettlement:
    """`columns_mm` are under each column of the group, and `soil` is under the point that settles most."""

    group: Loaded
    raft: Patch
    soil: Settlement
    shortening_mm: float
    columns_mm: list[float]

    @property
    def total_mm(self) -> float:
        return self.soil.total_mm + self.shortening_mm


def settle_groups(groups: list[Loaded], site: Site) -> list[GroupSettlement]:
    rafts = [_patch(group) for group in groups]
    patches = np.array(rafts)
    index, found = {name: at for at, name in enumerate(site.loads.names)}, []
    for group, raft in zip(groups, rafts, strict=True):
        places = [site.loads.xy_m[index[name]].tolist() for name in group.cluster.names]
        points = [*places, raft[:2]] if len(places) > 1 else [raft[:2]]
        soils = [_worst(site, group.pile, patches, x, y, raft.depth_m) for x, y in points]
        load_kn = raft.pressure_kpa * raft.size_x_m * raft.size_y_m / group.layout.count
        shortening = 1000 * load_kn * (raft.depth_m - group.pile.depth_m) / group.pile.section.axial_rigidity_kn
        under_columns = [soil.total_mm + shortening for soil in soils[: len(places)]]
        found.append(GroupSettlement(group, raft, max(soils, key=lambda s: s.total_mm), shortening, under_columns))
    return found


def _worst(site: Site, pile: PileType, patches: Array, x_m: float, y_m: float, depth_m: float) -> Settlement:
    profiles = site.ground.candidates(x_m, y_m) if len(pile.profiles) > 1 else pile.profiles
    return max((settle(each, patches, x_m, y_m, depth_m) for each in profiles), key=lambda each: each.total_mm)


def _patch(group: Loaded) -> Patch:
    depth_m, wider_m = raft_of(group.pile)
    size_x, size_y = (side + wider_m for side in group.layout.block_m)
    axes = group.cluster.axes
    ((x, y),) = axes.site([group.layout.centre_m])
    return Patch(x, y, size_x, size_y, sum(net_loads_kn(group)) / (size_x * size_y), depth_m, axes.turn_deg)


@dataclass(frozen=True, eq=False)
class Distortion:
    """For each column on a cap: the steepest slope of settlement from it up to any other, and which that is."""

    names: list[str]
    group_of: list[int]
    settlement_mm: Array
    slopes: Array
    toward: Array
    apart_m: Array


def distortion_of(settled: list[GroupSettlement], site: Site) -> Distortion:
    index = {name: at for at, name in enumerate(site.loads.names)}
    names = [name for each in settled for name in each.group.cluster.names]
    group_of = [at for at, each in enumerate(settled) for _ in each.columns_mm]
    sunk = np.array([value for each in settled for value in each.columns_mm])
    x, y = site.loads.xy_m[[index[name] for name in names]].T
    apart = np.hypot(np.subtract.outer(x, x), np.subtract.outer(y, y))
    slopes = np.subtract.outer(sunk, sunk) / (1000 * np.maximum(apart, 1e-3))
    toward, rows = slopes.argmax(1), np.arange(len(names))
    return Distortion(names, group_of, sunk, slopes[rows, toward], toward, apart[rows, toward])


def check_settlement(subject: str, found: GroupSettlement, limit_mm: float, most_rows: int) -> Check:
    group, pile = found.group, found.group.pile
    block_x, block_y = group.layout.block_m
    sheet = Sheet(TOMLINSON, z_t=pile.tip_m, z_h=pile.depth_m, B_g=block_x, L_g=block_y, n=group.layout.count)
    sheet.note("z_b", 3 * found.raft.depth_m - 2 * pile.tip_m, "m", "piled.stratum_top")
    sheet.calc("z_r", "z_b + 2 / 3 * (z_t - z_b)", "m", "piled.raft_depth")
    sheet.let(**dict(zip(("P", "W_n", "Q_n"), net_loads_kn(group), strict=True)))
    sheet.calc("P_n", "P + W_n + Q_n" if sheet.symbols["Q_n"] else "P + W_n", "kN", "piled.net_load")
    sheet.calc("q", "P_n / ((B_g + (z_r - z_b) / 2) * (L_g + (z_r - z_b) / 2))", "kPa", "piled.raft_pressure")
    sheet.remark(say("piled.with_neighbours"))
    sheet.include(found.soil.steps(most_rows))
    sheet.let(EA=pile.section.axial_rigidity_kn)
    sheet.calc("s_e", "1000 * P_n / n * (z_r - z_h) / EA", "mm", "piled.shortening")
    total = sheet.calc("s_g", "s + s_e", "mm", "piled.group_settlement")
    remark = say("piled.cure_settlement") if total > limit_mm else None
    return check("settlement.total", subject, total, limit_mm, "mm", "limit", sheet.steps, remark=remark)


def check_distortion(found: Distortion, limit: float) -> Check:
    low = int(found.slopes.argmax())
    high = int(found.toward[low])
    sheet = Sheet()
    for symbol, at in (("s_1", low), ("s_2", high)):
        sheet.note(symbol, found.settlement_mm[at], "mm", say("piled.column_settlement", name=found.names[at]))
    sheet.note("l", max(found.apart_m[low], 1e-3), "m", "piled.columns_apart")
    slope = sheet.calc("beta", "(s_1 - s_2) / (1000 * l)", "", "check.settlement.distortion")
    about, remark = say("element.cap"), say("piled.cure_settlement") if slope > limit else None
    return check("settlement.distortion", "pile", slope, limit, "", "limit", sheet.steps, about=about, remark=remark)
