"""The settlement of pile groups: an equivalent raft for each, under its own load and its neighbours'.

The piles' own shortening is added. In ground that sinks, a group goes down at least as far as its neutral plane.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geotech.ground.settlement import Patch, Settlement, settle
from geotech.kinds.piled.loaded import Loaded
from geotech.kinds.piled.pile_type import PileType
from geotech.kinds.piled.states import State
from geotech.numeric import Array
from geotech.piles.equivalent_raft import TOMLINSON
from geotech.records import Check, Sheet, check, say
from geotech.site.model import Site


def net_loads_kn(group: Loaded) -> tuple[float, float, float]:
    """The columns' lasting load, the net weight of cap and piles, and what drag adds beyond the live load.

    Drag and live load never act together, so the greater of the two counts.
    """
    lasting_kn, own_kn = max(float(group.cluster.sustained_kn.sum()), 0.0), float(group.own_kn[0])
    dragged_kn = (
        group.layout.count * (group.mean_kn + group.axial.drag_kn)[group.cluster.service.state == State.SINKING]
    )
    return lasting_kn, own_kn, max(float(dragged_kn.sum()) - lasting_kn - own_kn, 0.0) * bool(group.axial.drag_kn.any())


@dataclass(frozen=True, eq=False)
class GroupSettlement:
    """`columns_mm` are under each column of the group, and `soil` is under the point that settles most."""

    group: Loaded
    raft: Patch
    soil: Settlement
    shortening_mm: float
    at_plane_mm: float
    columns_mm: list[float]

    @property
    def total_mm(self) -> float:
        return _with_plane_mm(self.soil, self.at_plane_mm) + self.shortening_mm


def _with_plane_mm(soil: Settlement, at_plane_mm: float) -> float:
    """The sum holds the sinking under the raft and the piles' bedding in. Any more at the neutral plane is added."""
    return soil.total_mm + max(at_plane_mm - soil.sinking_mm - soil.immediate_mm, 0.0)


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
        at_plane = 1000 * group.pile.sinking_at_plane_m(group.dead_kn)
        under_columns = [_with_plane_mm(soil, at_plane) + shortening for soil in soils[: len(places)]]
        deepest = max(soils, key=lambda soil: soil.total_mm)
        found.append(GroupSettlement(group, raft, deepest, shortening, at_plane, under_columns))
    return found


def _worst(site: Site, pile: PileType, patches: Array, x_m: float, y_m: float, depth_m: float) -> Settlement:
    profiles = site.ground.candidates(x_m, y_m) if len(pile.profiles) > 1 else pile.profiles
    return max((settle(each, patches, x_m, y_m, depth_m) for each in profiles), key=lambda each: each.total_mm)


def _patch(group: Loaded) -> Patch:
    raft = group.pile.raft(group.dead_kn)
    size_x, size_y = (side + raft.wider_m for side in group.layout.block_m)
    axes = group.cluster.axes
    ((x, y),) = axes.site([group.layout.centre_m])
    return Patch(x, y, size_x, size_y, sum(net_loads_kn(group)) / (size_x * size_y), raft.depth_m, axes.turn_deg)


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
    sheet.note("L_b", pile.raft(group.dead_kn).carrying_m, "m", "piled.carrying_length")
    sheet.note("z_r", found.raft.depth_m, "m", "piled.raft_level")
    sheet.let(**dict(zip(("P", "W_n", "Q_n"), net_loads_kn(group), strict=True)))
    sheet.calc("P_n", "P + W_n + Q_n" if sheet.symbols["Q_n"] else "P + W_n", "kN", "piled.lasting_load")
    sheet.calc("q", "P_n / ((B_g + L_b / 3) * (L_g + L_b / 3))", "kPa", "piled.raft_pressure")
    sheet.remark(say("piled.with_neighbours"))
    sheet.include(found.soil.steps(most_rows))
    sheet.let(EA=pile.section.axial_rigidity_kn)
    sheet.calc("s_e", "1000 * P_n / n * (z_r - z_h) / EA", "mm", "piled.shortening")
    formula = "s + s_e"
    if found.at_plane_mm:
        sheet.note("s_n", found.at_plane_mm, "mm", "piles.sinks_at_plane")
        sheet.let(s_f=found.soil.sinking_mm)
        formula += " + max(s_n - s_f - s_i, 0)"
    total = sheet.calc("s_g", formula, "mm", "piled.group_settlement")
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
