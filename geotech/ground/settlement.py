"""The settlement that every kind is checked by: a sum over sublayers under loaded rectangles and their neighbours.

Immediate strain is elastic under Boussinesq's stresses, which sums to Steinbrenner's solution. Clay, silt and peat also
consolidate, and the soft ones creep. The sum runs down to where the added stress is a tenth of the effective
overburden. Ground that is still sinking under fill or its own weight takes the base down with it.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from geotech.ground.consolidation import TERZAGHI, consolidation_strain, creep_strain
from geotech.ground.creep import MESRI
from geotech.ground.profile import CUT_OFF, LIFE_YEARS, Profile
from geotech.ground.stress import rectangle
from geotech.numeric import Array
from geotech.records import Heading, Sheet, Step, Table, say
from geotech.records.figures import Cell

SOURCE = f"Steinbrenner (1934); {TERZAGHI}"

_FAR = 3.0
"""A rectangle further off than this many of its longer sides acts as a point load."""
_BELOW_BASE_M = np.append(0.0, np.geomspace(0.1, 450, 55))
"""Where stresses are found. The slices take theirs from between these depths."""


class Patch(NamedTuple):
    """A rectangle under net pressure at a depth, turned anticlockwise about its centre."""

    x_m: float
    y_m: float
    size_x_m: float
    size_y_m: float
    pressure_kpa: float
    depth_m: float
    rotation_deg: float = 0.0


@dataclass(frozen=True, eq=False)
class Settlement:
    """Arrays have an entry for each slice of the profile. `counted_m` is the part between the base and the cut-off.

    `sideways_kpa` is the sum of the two horizontal stresses that the load adds.
    """

    profile: Profile
    depth_m: float
    reach_m: float
    counted_m: Array
    effective_kpa: Array
    added_kpa: Array
    sideways_kpa: Array
    immediate_by_slice_mm: Array
    consolidation_by_slice_mm: Array
    creep_by_slice_mm: Array

    @property
    def immediate_mm(self) -> float:
        return max(float(self.immediate_by_slice_mm.sum()), 0.0)

    @property
    def consolidation_mm(self) -> float:
        return float(self.consolidation_by_slice_mm.sum())

    @property
    def delayed_by_slice_mm(self) -> Array:
        return self.consolidation_by_slice_mm + self.creep_by_slice_mm

    @property
    def loaded_mm(self) -> float:
        """What the load itself causes."""
        return self.immediate_mm + float(self.delayed_by_slice_mm.sum())

    @property
    def sinking_mm(self) -> float:
        """What the ground would go down by with no building on it."""
        return 1000 * float(self.profile.sinking_m(self.depth_m))

    @property
    def total_mm(self) -> float:
        return self.loaded_mm + self.sinking_mm

    def steps(self, most_rows: int = 12, *, sinking: bool = True) -> list[Step]:
        """The working. It ends with the total, `s`, which leaves out the ground's own `sinking` if so asked."""
        sheet, parts = Sheet(SOURCE), ["s_i", "s_c"]
        sheet.note("z_max", self.reach_m, "m", say("ground.cut_off", borehole=self.profile.name))
        if self.counted_m.any():
            sheet.table(self._table(most_rows))
        sheet.note("s_i", self.immediate_mm, "mm", "ground.immediate_sum")
        sheet.note("s_c", self.consolidation_mm, "mm", "ground.consolidation_sum")
        if creep_mm := float(self.creep_by_slice_mm.sum()):
            sheet.note("s_s", creep_mm, "mm", say("ground.creep_sum", years=LIFE_YEARS), MESRI)
            parts.append("s_s")
        if sinking and self.sinking_mm:
            sheet.include(sinking_steps(self.profile, self.depth_m))
            parts.append("s_f")
        sheet.calc("s", " + ".join(parts), "mm", "ground.long_term")
        return sheet.steps

    def _table(self, most_rows: int) -> Table:
        profile, counted = self.profile, np.flatnonzero(self.counted_m)
        starts, thickness = [0, *self._row_starts(counted, most_rows)], self.counted_m[counted]
        properties = np.array(
            [self.effective_kpa, self.added_kpa, self.sideways_kpa, 1 / profile.modulus_kpa, profile.poisson,
             profile.preconsolidation_kpa, profile.compression, profile.recompression]
        )[:, counted]  # fmt: skip
        amounts = np.array([self.counted_m, self.immediate_by_slice_mm, self.consolidation_by_slice_mm])[:, counted]
        sums = np.add.reduceat(amounts, starts, axis=1)
        means = np.add.reduceat(properties * thickness, starts, axis=1) / sums[0]
        rows: list[list[Cell]] = []
        for (first, end), mean, total in zip(pairwise([*starts, None]), means.T.tolist(), sums.T.tolist(), strict=True):
            effective, added, sideways, softness, poisson, *history = mean
            height, immediate, consolidation = total
            part = counted[first:end]
            softest = part[(profile.compression[part] + thickness[first:end] / height / 1e3).argmax()]
            rows.append(
                [
                    round(max(float(profile.top_m[part[0]]), self.depth_m), 2), round(height, 2),
                    say(f"choice.{profile.soil[softest]}"), round(effective, 1), round(added, 1), round(sideways, 1),
                    round(1 / softness), round(poisson, 2),
                    *(round(each, 4) if history[1] else None for each in history),
                    round(immediate, 2), round(consolidation, 2),
                ]
            )  # fmt: skip
        return Table(say("ground.sublayers"), _HEADINGS, rows, note=say("ground.sublayers:note"))

    def _row_starts(self, counted: Any, most_rows: int) -> list[int]:
        """Rows break where the soil changes most, and then so that each holds a like share of the settlement."""
        profile = self.profile
        change = np.abs(np.diff(np.log(profile.modulus_kpa[counted]))) + (np.diff(profile.compression[counted] > 0))
        starts = {int(at) + 1 for at in np.argsort(-change, kind="stable")[: most_rows // 2] if change[at] > 0.25}
        share = np.cumsum(np.abs(self.immediate_by_slice_mm + self.consolidation_by_slice_mm)[counted])
        levels = np.linspace(0, share[-1], most_rows - len(starts) + 1)[1:-1]
        starts |= {int(at) + 1 for at in np.searchsorted(share, levels)}
        return sorted(at for at in starts if 0 < at < len(counted))


_HEADINGS = [
    Heading(say("ground.top"), "m", 2), Heading("H", "m", 2), Heading(say("ground.soil_heading")),
    Heading("σ'0", "kPa", 1), Heading("Δσ", "kPa", 1), Heading("ΣΔσh", "kPa", 1), Heading("E", "kPa", 0),
    Heading("ν", "", 2), Heading("σ'p", "kPa", 0), Heading("CR", "", 3), Heading("RR", "", 3),
    Heading("si", "mm", 1), Heading("sc", "mm", 1),
]  # fmt: skip


def sinking_steps(profile: Profile, depth_m: float) -> list[Step]:
    """The working of `Profile.sinking_m`, in a few bands of depth. It ends with `s_f`, in mm."""
    sheet, strain = Sheet(f"{TERZAGHI}; {MESRI}"), profile.sinking_strain
    deepest_m = float(profile.bottom_m[strain > 0].max(initial=depth_m))
    added = profile.recent_kpa + profile.surcharge_kpa
    shown = profile.effective_kpa - profile.recent_kpa, added, profile.preconsolidation_kpa
    rows: list[list[Cell]] = [
        [top, bottom - top, *(profile.mean(each, top, bottom) for each in shown), 1000 * sunk]
        for top, bottom in pairwise(np.linspace(depth_m, deepest_m, 7).tolist())
        if (sunk := float(profile.sinking_m(top) - profile.sinking_m(bottom))) > 0
    ]
    headings = [*_HEADINGS[:2], _HEADINGS[3], _HEADINGS[4], _HEADINGS[8], Heading("s", "mm", 1)]
    sheet.table(Table(say("ground.sinking"), headings, rows, note=say("ground.sinking:note", years=LIFE_YEARS)))
    sheet.note("s_f", 1000 * float(profile.sinking_m(depth_m)), "mm", "ground.sinking")
    return sheet.steps


def settle(profile: Profile, patches: Sequence[Patch] | Array, x_m: float, y_m: float, depth_m: float) -> Settlement:
    """Of the point (x, y) at a depth. Where many points share many patches, pass `np.array(patches)`."""
    depths = depth_m + _BELOW_BASE_M
    vertical, bulk = stresses(patches, x_m, y_m, depths)
    return compress(profile, depth_m, depths, vertical, bulk)


def stresses(patches: Sequence[Patch] | Array, x_m: float, y_m: float, depths_m: Array) -> tuple[Array, Array]:
    """Under a point: the added vertical stress, and the sum of the three normal stresses over (1 + ν)."""
    patches = np.asarray(patches, dtype=float).reshape(-1, 7)
    apart2 = (x_m - patches[:, 0]) ** 2 + (y_m - patches[:, 1]) ** 2
    near = apart2 < (_FAR * np.maximum(patches[:, 2], patches[:, 3])) ** 2 + 1e-6
    found = np.zeros((2, len(depths_m)))
    if near.any():
        found += _under_rectangles(patches[near], x_m, y_m, depths_m)
    if not near.all():
        found += _under_point_loads(patches[~near], apart2[~near], depths_m)
    return found[0], found[1]


def _under_rectangles(patches: Array, x_m: float, y_m: float, depths_m: Array) -> tuple[Array, Array]:
    x, y, size_x, size_y, pressure, base, turn = patches.T[:, :, None]
    along, across, below = x_m - x, y_m - y, depths_m - base
    if turn.any():
        cos, sin = np.cos(np.radians(turn)), np.sin(np.radians(turn))
        along, across = along * cos + across * sin, across * cos - along * sin
    vertical, bulk = rectangle(size_x, size_y, along, across, below)
    loaded = pressure * (below > -1e-9)
    return (loaded * vertical).sum(axis=0), (loaded * bulk).sum(axis=0)


def _under_point_loads(patches: Array, apart2_m2: Array, depths_m: Array) -> tuple[Array, Array]:
    _, _, size_x, size_y, pressure, base, _ = patches.T
    z = np.maximum(depths_m - base[:, None], 0.0)
    z2 = z * z
    radius2 = apart2_m2[:, None] + z2
    loads, spread = pressure * size_x * size_y / np.pi, z / (radius2 * np.sqrt(radius2))
    return 1.5 * loads @ (spread * z2 / radius2), loads @ spread


def compress(profile: Profile, depth_m: float, depths_m: Array, vertical_kpa: Array, bulk_kpa: Array) -> Settlement:
    """The settlement of a base at `depth_m`, from the stresses that `stresses` gives at `depths_m`."""
    excess = vertical_kpa - CUT_OFF * profile.effective_stress(depths_m)
    reach_m = depth_m
    if (excess > 0).any():
        last = int(np.flatnonzero(excess > 0)[-1])
        reach_m = float(np.interp(0.0, -excess[last : last + 2], depths_m[last : last + 2]))
    counted = profile.overlap(depth_m, reach_m)
    middle = np.maximum(profile.top_m, depth_m) + counted / 2
    unfilled = profile.effective_stress(middle)
    added, bulk = np.interp(middle, depths_m, vertical_kpa), np.interp(middle, depths_m, bulk_kpa)
    sideways = (1 + profile.poisson) * bulk - added
    elastic = (added - profile.poisson * sideways) / profile.modulus_kpa
    # The load starts from where any fill leaves the ground, since `sinking_mm` has counted the way there.
    effective = unfilled + profile.surcharge_kpa
    limit = np.maximum(profile.preconsolidation_kpa + unfilled - profile.effective_kpa, effective)
    strain = consolidation_strain(effective, added, limit, profile.compression, profile.recompression)
    creep = creep_strain(effective, added, strain, profile.creep_factor)
    in_mm = 1e3 * counted
    return Settlement(
        profile, depth_m, reach_m, counted, effective, added, sideways, in_mm * elastic, in_mm * strain, in_mm * creep
    )
