"""What a borehole measured, laid on thin slices. Nothing is estimated here: NaN means not measured."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from geotech.constants import WATER_KN_M3
from geotech.ground import blows
from geotech.inputs.ground import Borehole, Layer
from geotech.numeric import Array, Flags

SPT_REACH_M = 2.0
"""How far above and below its depth a blow count speaks for the ground."""
SAMPLER_M = 0.45
LONGEST_CPT_STEP_M = 2.0
REFUSAL_KPA = 19_600.0
"""200 kg/cm². A sondir that ends at or above this has met refusal, or nearly."""


class Borrowed(NamedTuple):
    """A stretch of ground that is taken from a deeper hole."""

    borehole: str
    top_m: float
    bottom_m: float


@dataclass(frozen=True, eq=False)
class Survey:
    """`layer` indexes `layers`, and is -1 where no layer was logged. `n` is N60.

    `passed_by_cone` marks the slices that a cone went through, whether it read them or not. `set_aside` maps a
    property of the layers to the slices where other tests contradict it.
    """

    borehole: Borehole
    water_table_m: float
    water_is_known: bool
    edges_m: Array
    layers: list[Layer]
    layer: NDArray[np.intp]
    qc_kpa: Array
    fs_kpa: Array
    n: Array
    passed_by_cone: Flags
    ends_at_refusal: bool
    borrowed: tuple[Borrowed, ...] = ()
    set_aside: dict[str, Flags] = field(default_factory=dict)

    @property
    def middle_m(self) -> Array:
        return (self.edges_m[:-1] + self.edges_m[1:]) / 2

    @property
    def end_m(self) -> float:
        return float(self.edges_m[-1])

    @property
    def names(self) -> NDArray[np.str_]:
        return self.choice("soil").astype("U6")

    @property
    def laboratory_undrained_kpa(self) -> Array:
        """The undrained strength as given. A cohesion with no angle is one too."""
        quick = np.where(self.given("friction_angle_deg") > 0, np.nan, self.given("cohesion_kpa"))
        return np.where(np.isnan(given := self.given("undrained_strength_kpa")), quick, given)

    @property
    def by_laboratory(self) -> Flags:
        """The slices whose layer states a strength."""
        keys = "undrained_strength_kpa", "cohesion_kpa", "friction_angle_deg"
        return np.isfinite(np.fmax.reduce([self.given(key) for key in keys]))

    @property
    def is_tested(self) -> Flags:
        """The slices that any test speaks for. Rock needs none."""
        return np.isfinite(self.qc_kpa) | np.isfinite(self.n) | self.by_laboratory | (self.names == "rock")

    def given(self, key: str) -> Array:
        """A number of the layers, slice by slice."""
        values = np.array([*(getattr(layer, key) for layer in self.layers), None], dtype=float)[self.layer]
        return np.where(self.set_aside[key], np.nan, values) if key in self.set_aside else values

    def choice(self, key: str) -> NDArray[np.str_]:
        """A word of the layers, slice by slice. It is empty where none was given."""
        return np.array([*(getattr(layer, key) or "" for layer in self.layers), ""])[self.layer]

    def effective_kpa(self, total_kpa: Array) -> Array:
        return total_kpa - WATER_KN_M3 * np.maximum(self.middle_m - self.water_table_m, 0.0)


def survey(borehole: Borehole, water_table_m: float, water_is_known: bool, cuts_m: tuple[float, ...] = ()) -> Survey:
    """Slices end at every change of layer, at the water table, and at each of `cuts_m`."""
    layers = _joined(sorted(borehole.layers, key=lambda layer: layer.top_m))
    cpt = sorted(borehole.cpt, key=lambda reading: reading.depth_m)
    cone_m = np.array([reading.depth_m for reading in cpt])
    starts_m, step_m = _cone_intervals(cone_m)
    ends = [layer.bottom_m for layer in layers[-1:]] + list(cone_m[-1:])
    deepest_blow_m = max((reading.depth_m for reading in borehole.spt), default=None)
    if deepest_blow_m is not None and deepest_blow_m > max(ends, default=-1.0):
        ends.append(deepest_blow_m + SAMPLER_M)
    bottom_m = max(*ends, 0.1)

    breaks = np.flatnonzero(starts_m > np.append(0.0, cone_m[:-1]) + 1e-9) if cpt else np.array([], dtype=int)
    marks = [0.0, bottom_m, water_table_m, *cuts_m, *ends, *starts_m[breaks], *cone_m[breaks[breaks > 0] - 1]]
    marks += [depth for layer in layers for depth in (layer.top_m, layer.bottom_m)]
    slice_m = 0.25 if not cpt else 0.2 if step_m > 0.15 else 0.1
    edges: Array = np.unique(np.round(np.append(np.arange(0, bottom_m, slice_m), np.clip(marks, 0, bottom_m)), 6))
    middle = (edges[:-1] + edges[1:]) / 2

    layer = _numbered(layers, middle)
    qc = _averaged(edges, starts_m, cone_m, np.array([reading.qc_kpa for reading in cpt], dtype=float))
    fs = _averaged(edges, starts_m, cone_m, np.array([reading.fs_kpa for reading in cpt], dtype=float))
    n = _blow_counts(borehole, layers, middle)
    passed = np.cumsum(np.isfinite(qc)[::-1])[::-1] > 0
    refusal = _ends_at_refusal(borehole, layers, bottom_m)
    return Survey(borehole, water_table_m, water_is_known, edges, layers, layer, qc, fs, n, passed, refusal)


def long_runs(flags: Flags, edges_m: Array, least_m: float) -> list[tuple[int, int]]:
    """Those runs of true flags that are at least this thick."""
    return [(first, end) for first, end in runs(flags) if edges_m[end] - edges_m[first] >= least_m - 1e-9]


def runs(flags: Flags) -> list[tuple[int, int]]:
    """The first and one past the last index of each unbroken run of true flags."""
    changes = np.flatnonzero(np.diff(np.concatenate([[0], flags.astype(int), [0]])))
    return list(zip(changes[::2].tolist(), changes[1::2].tolist(), strict=True))


def _cone_intervals(depths_m: Array) -> tuple[Array, float]:
    """Where each reading's ground starts: at the reading above, or one usual step up where rows are missing."""
    step_m = min(float(np.median(np.diff(depths_m))), LONGEST_CPT_STEP_M) if len(depths_m) > 1 else 0.2
    above = np.append(0.0, depths_m[:-1])[: len(depths_m)]
    longest = np.full(len(depths_m), min(max(2.5 * step_m, 0.45), LONGEST_CPT_STEP_M))
    longest[:1] = max(step_m, 0.2)
    return np.where(depths_m - above <= longest + 1e-9, above, depths_m - step_m), step_m


def _averaged(edges_m: Array, starts_m: Array, ends_m: Array, values: Array) -> Array:
    has = np.isfinite(values) & (ends_m > starts_m)
    if not has.any():
        return np.full(len(edges_m) - 1, np.nan)
    knots = np.column_stack([starts_m[has], ends_m[has]]).ravel()
    length = (ends_m - starts_m)[has]

    def within_slices(amounts: Array) -> Array:
        total = np.cumsum(amounts)
        return np.diff(np.interp(edges_m, knots, np.column_stack([np.append(0.0, total[:-1]), total]).ravel()))

    covered = within_slices(length)
    mean = np.round(within_slices(length * values[has]) / np.maximum(covered, 1e-12), 4)
    return np.where(covered > 0.5 * np.diff(edges_m), np.maximum(mean, 0.0), np.nan)


def _joined(layers: list[Layer]) -> list[Layer]:
    """Layers that touch and say the same are one layer, so how a log is cut changes nothing."""
    found: list[Layer] = []
    for layer in layers:
        if found and abs(layer.top_m - found[-1].bottom_m) < 1e-6 and _says(layer) == _says(found[-1]):
            found[-1] = found[-1].model_copy(update={"bottom_m": layer.bottom_m})
        else:
            found.append(layer)
    return found


def _says(layer: Layer) -> dict[str, object]:
    return {key: value for key, value in layer if key not in ("top_m", "bottom_m")}


def _ends_at_refusal(borehole: Borehole, layers: list[Layer], end_m: float) -> bool:
    """Whether the hole stopped because the ground was too hard to go on."""
    cone = max(borehole.cpt, key=lambda reading: reading.depth_m, default=None)
    if cone and cone.depth_m >= end_m - 1e-6:
        return cone.qc_kpa >= REFUSAL_KPA
    count = max(borehole.spt, key=lambda reading: reading.depth_m, default=None)
    if count and count.depth_m >= end_m - SPT_REACH_M:
        return count.refusal or count.n >= blows.REFUSAL_BLOWS
    return bool(layers) and layers[-1].soil == "rock" and layers[-1].bottom_m >= end_m - 1e-6


def _numbered(layers: list[Layer], depths_m: Array) -> NDArray[np.intp]:
    """Which layer each depth lies in, or -1. A depth on a boundary belongs to the layer below."""
    found = np.full(len(depths_m), -1)
    for index, layer in enumerate(layers):
        found[(depths_m >= layer.top_m) & (depths_m <= layer.bottom_m)] = index
    return found


def _strata(layers: list[Layer], depths_m: Array) -> NDArray[np.intp]:
    """Which unbroken run of one soil each depth lies in, or -1."""
    starts = [above.soil != below.soil or below.top_m > above.bottom_m + 1e-6 for above, below in pairwise(layers)]
    return np.array([0, *np.cumsum(starts, dtype=int), -1])[_numbered(layers, depths_m)]


def _blow_counts(borehole: Borehole, layers: list[Layer], middle_m: Array) -> Array:
    """N60 of the nearest test within reach and in the same soil. The sampler is driven down from the depth given."""
    if not borehole.spt:
        return np.full(len(middle_m), np.nan)
    depths, counts = np.array([(reading.depth_m, reading.n) for reading in borehole.spt]).T
    counts = blows.corrected(counts, depths, borehole.hammer_energy_percent)
    lowest_first = np.lexsort((depths, counts))
    depths, counts = depths[lowest_first], counts[lowest_first]
    homes, stratum = _strata(layers, depths), _strata(layers, middle_m)
    apart = np.round(np.abs(middle_m[:, None] - depths), 6)
    own_apart = np.where((homes == stratum[:, None]) | (stratum[:, None] < 0), apart, np.inf)
    # Two layers of one soil that are logged as different keep to their own counts, where they have any near.
    same_layer = _numbered(layers, depths) == _numbered(layers, middle_m)[:, None]
    has_own = (np.where(same_layer, own_apart, np.inf).min(axis=1) <= SPT_REACH_M)[:, None]
    own_apart = np.where(has_own & ~same_layer & (stratum[:, None] >= 0), np.inf, own_apart)
    found = np.where(own_apart.min(axis=1) <= SPT_REACH_M, counts[own_apart.argmin(axis=1)], np.nan)
    # Up to twice the reach, a soil takes the lowest of its own counts that lie as near as that.
    near = np.where(own_apart <= 2 * SPT_REACH_M, counts, np.inf).min(axis=1)
    return np.where(np.isnan(found) & (stratum >= 0) & np.isfinite(near), near, found)
