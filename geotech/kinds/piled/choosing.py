"""The cheapest group of piles under a given set of columns."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from geotech.geometry import polygons
from geotech.geometry.axes import Axes, directions_at, pairs
from geotech.geometry.boxes import box_of, boxes_meet
from geotech.geometry.polygons import XY, length_outside
from geotech.kinds.piled.cap_design import MARGIN, CapDesign, design_caps
from geotech.kinds.piled.cap_statics import Slab
from geotech.kinds.piled.costs import Costs
from geotech.kinds.piled.forces import Cluster
from geotech.kinds.piled.frame import frame_of
from geotech.kinds.piled.layout import STEP_M, capped
from geotech.kinds.piled.loaded import Loaded
from geotech.kinds.piled.patterns import Patterns, under_one_column, under_several
from geotech.kinds.piled.pile_type import PileType
from geotech.kinds.piled.screening import screened_uses
from geotech.kinds.piled.setting import Setting
from geotech.numeric import Array, Flags, round_up

GAP_M = 0.1
"""Between caps, for their formwork."""
LEDGE_M = 0.1
"""Of a cap beyond its column's face, where the land allows."""
DOUBT = 0.75
"""How much of its estimated loads the screen counts, where every pattern that passes it is then checked in full."""
BY_A_CAPS_WEIGHT = 1.04
"""Piles that fail by less than this may hold under a thinner cap."""
MOST_MISSES = 12
SPRAWLING = 8
"""A cap under more columns than this is slow to design: it tries fewer patterns, and swallows its neighbours."""

Members = tuple[int, ...]


@dataclass(frozen=True, eq=False)
class Choice:
    """`use` is over 1 where nothing holds. `cap` is None in a rough choice, and `box` is in the building's frame."""

    members: Members
    loaded: Loaded
    cap: CapDesign | None
    cost: float
    use: float
    box: Array


@dataclass(frozen=True, eq=False)
class Stand:
    """Columns that share a cap. The cap's axes are the frame's, unless the columns stand in a slanting line."""

    members: Members
    cluster: Cluster
    at_m: Array
    turn: Array
    boundary: list[XY] | None

    @cached_property
    def centre_m(self) -> Array:
        weights = np.maximum(self.cluster.sustained_kn, 1e-6)
        return np.round(weights @ self.cluster.places_m / weights.sum() + 1e-6, 2)

    @cached_property
    def likeness(self) -> Any:
        """The same for columns that would get the same group."""
        own = self.cluster
        if len(self.members) > 1 or self.boundary is not None:
            return self.members
        loads = [each for cases in (own.service, own.factored) for each in (cases.p_kn, cases.shear_kn, cases.tilt_knm)]
        return np.concatenate([each.ravel() for each in (*loads, own.sizes_m, own.tie_spans_m)]).tobytes(), own.profiles

    def moves_inside(self, boxes: Array) -> Array:
        """The least that each box must move to keep within the property line."""
        if self.boundary is None:
            return np.zeros((len(boxes), 2))
        beyond = np.round(box_of(self.boundary) - boxes, 4)
        return np.maximum(beyond[:, :2], 0) + np.minimum(beyond[:, 2:], 0)

    def in_frame(self, boxes: Array) -> Array:
        if self.turn[0, 1] == 0:
            return boxes + self.at_m[[0, 1, 0, 1]]
        corners = boxes[..., [[0, 1], [2, 1], [2, 3], [0, 3]]] @ self.turn + self.at_m
        return np.concatenate([corners.min(-2), corners.max(-2)], axis=-1)


def stand_of(setting: Setting, members: Members) -> Stand:
    """`members` are places in the frame's order of columns."""
    if (key := ("stand", members)) not in setting.shapes:
        frame, order = frame_of(setting.site)
        columns = [order[at] for at in members]
        places = frame.local(setting.site.loads.xy_m[columns])
        turn, run = directions_at(0), places[-1] - places[0]
        if np.abs(run).min() > 0.25:
            slant = directions_at(math.atan2(run[1], run[0]))
            turn = slant if np.ptp(places @ slant[1]) < 0.25 else turn
        axes = Axes(setting.site.loads.xy_m[columns[0]], turn @ frame.directions)
        line = setting.site.job.land.property_line_m
        boundary = pairs(axes.local(line)) if line else None
        setting.shapes[key] = Stand(members, setting.cluster(columns, axes), places[0], turn, boundary)
    return setting.shapes[key]


@dataclass(eq=False)
class Chooser:
    """A rough chooser takes the screen's word, and estimates caps. `tie_knm` is the most moment left to a tie beam.

    After a pattern that holds, dearer ones are tried while they would win if their caps came out at `hope` times what
    its own leads one to expect. `work` counts the screens and the patterns checked, each once for every column.
    """

    setting: Setting
    costs: Costs
    rough: bool
    hope: float = 1.0
    tie_knm: float = math.inf
    work: int = 0
    _known: dict[Any, Choice | None] = field(default_factory=dict)

    def choose(
        self, members: Members, pile: PileType, least_area_m2: float = 0.0, avoid: Array | None = None
    ) -> Choice | None:
        """The nearest miss where none holds; but with boxes to `avoid`, None where none that holds fits."""
        stand = stand_of(self.setting, members)
        if avoid is not None:
            return self._walk(stand, pile, least_area_m2, avoid)
        key = (stand.likeness, pile, least_area_m2)
        known = self._known.get(key)
        if known is None or (self.tie_knm < math.inf and known.loaded.tie_knm > self.tie_knm):
            known = self._known[key] = self._walk(stand, pile, least_area_m2, None)
        if known is None or known.members == members:
            return known
        loaded = replace(known.loaded, cluster=stand.cluster)
        return replace(known, members=members, loaded=loaded, box=stand.in_frame(loaded.layout.box))

    def _patterns(self, stand: Stand, diameter_m: float) -> Patterns:
        if len(stand.members) == 1:
            return under_one_column(diameter_m)
        if (key := ("patterns", stand.members, diameter_m)) not in self.setting.shapes:
            span_m = 2 * np.abs(stand.cluster.places_m - stand.centre_m).max(0)
            self.setting.shapes[key] = under_several(diameter_m, span_m)
        return self.setting.shapes[key]

    def _caps(self, stand: Stand, pile: PileType, patterns: Patterns) -> tuple[Array, Array]:
        if (key := (stand.likeness, pile.section.diameter_m, pile.depth_m)) not in self.costs.estimated:
            loads_kn = stand.cluster.factored.p_kn.max(0)
            sizing = loads_kn.max(), stand.cluster.sizes_m[loads_kn.argmax()].mean(), len(stand.members)
            self.costs.estimated[key] = self.costs.rough_caps(patterns, *key[1:], *sizing)
        return self.costs.estimated[key]

    def _walk(self, stand: Stand, pile: PileType, least_area_m2: float, avoid: Array | None) -> Choice | None:
        """Through the patterns that pass the screen, cheapest first, until none left is likely to beat the best."""
        patterns = self._patterns(stand, pile.section.diameter_m)
        self.work += len(stand.members)
        thickness, caps = self._caps(stand, pile, patterns)
        piles = patterns.count * self.costs.pile(pile)
        boxes = patterns.boxes + np.tile(stand.centre_m, 2)
        moves_m, doubt = stand.moves_inside(boxes), 1.0 if self.rough else DOUBT
        uses = screened_uses(stand.cluster, stand.centre_m, moves_m, pile, patterns, thickness, doubt)
        able = (uses <= 1) & (patterns.area_m2 >= least_area_m2)
        if avoid is not None and able.any():
            able[able] = _clear_of(stand.in_frame(boxes[able] + np.tile(moves_m[able], 2)), avoid)
        order = np.flatnonzero(able)[np.argsort(np.round((piles + caps)[able], 2), kind="stable")].tolist()
        if not order and avoid is None and least_area_m2:
            return self._walk(stand, pile, 0.0 if least_area_m2 < 1 else 0.7 * least_area_m2, None)
        if not order and avoid is None:
            order = [_least_bad(stand, patterns, uses)]
        # `shares` are the real costs of caps over their estimates. Many misses raise the `fewest` piles tried.
        best, miss, fewest, misses, shares = None, None, 0.0, 0, []
        sprawls = len(stand.members) > SPRAWLING
        for at in order:
            if best and piles[at] + min(shares) * caps[at] >= best.cost:
                break
            if patterns.count[at] < fewest:
                continue
            slab, moved = self._slab(stand, patterns, at, pile.section.diameter_m)
            box = stand.in_frame(slab.layout.box)
            if avoid is not None and boxes_meet(box, avoid, GAP_M).any():
                continue
            loaded = Loaded(stand.cluster, slab.layout, pile, float(thickness[at]))
            found = Choice(stand.members, loaded, None, piles[at] + caps[at], float(uses[at]), box)
            # Rounding must not choose between a pattern and the same one turned.
            dearest = (1 - 1e-9) * best.cost if best else math.inf
            if moved or not self.rough:
                self.work += (2 + slab.layout.count // 200) * len(stand.members)
                found = self._in_full(stand, slab, found, dearest)
            if found.use <= 1 and self.rough:
                return found
            if found.use <= 1:
                best = found if found.cost < dearest else best
                shares.append((1.0 if sprawls else self.hope) * (found.cost - piles[at]) / max(caps[at], 1e-9))
            elif best is None:
                miss, misses = found if miss is None or found.use < 0.95 * miss.use else miss, misses + 1
                fewest = patterns.count[at] * (1.15 if misses > MOST_MISSES else 1.02 * sprawls)
        if best or avoid is not None or miss is None:
            return best
        if self.rough or miss.cap:
            return miss
        slab = Slab(miss.loaded.layout, stand.cluster.places_m, stand.cluster.sizes_m)
        return replace(miss, cap=next(self._designs(slab, miss.loaded)))

    def _in_full(self, stand: Stand, slab: Slab, rough: Choice, dearest: float) -> Choice:
        """By the figures that the checks will print. One that is no cheaper than `dearest` is dropped part way."""
        loaded, layout, pile = rough.loaded, slab.layout, rough.loaded.pile
        beyond_m = length_outside(layout.outline_m, stand.boundary) if stand.boundary else 0.0
        use = max(loaded.tie_knm / self.tie_knm, 2 + beyond_m if beyond_m else 0.0)
        if (use := use if use > 1 else MARGIN * loaded.sideways_use()) > 1:
            return replace(rough, use=max(use, rough.use))
        if self.rough:
            return self._under(rough, None, rough.cost - layout.count * self.costs.pile(pile), use, dearest)
        for cap in self._designs(slab, loaded):
            if not 1 < (found := self._under(rough, cap, cap.cost, use, dearest)).use < BY_A_CAPS_WEIGHT:
                break
        return found

    def _under(self, rough: Choice, cap: CapDesign | None, cap_cost: float, use: float, dearest: float) -> Choice:
        """The piles with a cap's weight on them."""
        loaded = rough.loaded.under_cap_of(cap.thickness_m) if cap else rough.loaded
        count, pile = loaded.layout.count, loaded.pile
        cost = count * self.costs.pile(pile) + cap_cost
        if cost < dearest:
            use = max(use, MARGIN * loaded.axial_use(), 1.5 if cap and not cap.holds else 0.0)
        if cost < dearest and use <= 1:
            section_use, cage = pile.section.screen(*loaded.on_the_section)
            use, cost = max(use, MARGIN * section_use), count * self.costs.pile(pile, cage) + cap_cost
        return Choice(rough.members, loaded, cap, cost, use, rough.box)

    def _designs(self, slab: Slab, loaded: Loaded) -> Iterator[CapDesign]:
        rates, cover_mm = self.costs.caps(loaded.pile.depth_m), self.setting.option.cover_mm
        pedestals = self.costs.pedestals(slab.sizes_m.mean(1)).sum(1)
        return design_caps(slab, loaded.factored, self.setting.materials, cover_mm, rates, loaded.height_m, pedestals)

    def _slab(self, stand: Stand, patterns: Patterns, at: int, diameter_m: float) -> tuple[Slab, bool]:
        """A pattern under the columns' resultant, and whether it had to be moved clear of the property line."""
        places, sizes, memo = stand.cluster.places_m, stand.cluster.sizes_m, self.setting.shapes
        key = ("slab", diameter_m, at, stand.members if len(places) > 1 else sizes.tobytes())
        if key not in memo:
            memo[key] = Slab(
                capped(diameter_m, patterns.piles_m(at) + stand.centre_m, places, sizes + 2 * LEDGE_M), places, sizes
            )
        if stand.boundary is None or not length_outside(memo[key].layout.outline_m, stand.boundary):
            return memo[key], False
        if (moved := (*key, stand.members)) not in memo:
            piles_m = memo[key].layout.piles_m
            for _ in range(4):
                piles_m = piles_m + _push_inside(
                    capped(diameter_m, piles_m, places[:0], sizes[:0]).corners, stand.boundary
                )
            memo[moved] = Slab(capped(diameter_m, piles_m, places, sizes), places, sizes)
        return memo[moved], True


def _clear_of(boxes: Array, others: Array) -> Flags:
    near = others[boxes_meet(box_of(boxes.reshape(-1, 2)), others, GAP_M)]
    return ~boxes_meet(boxes[:, None], near, GAP_M).any(1)


def _least_bad(stand: Stand, patterns: Patterns, uses: Array) -> int:
    """Where no pattern will do: a good one for its count, among those that leave a lone column's neighbours room."""
    room_m = np.minimum(stand.cluster.tie_spans_m, 10.0) / 2 if len(stand.members) == 1 else np.inf
    crowds = (patterns.boxes[:, 2:] + GAP_M > room_m).any(1)
    return int(np.lexsort((np.minimum(np.round(uses, 6), 1e3) * (patterns.count + 50) ** 0.25, crowds))[0])


def _push_inside(corners: Array, line: list[XY]) -> Array:
    """The move, in whole steps, that brings the corner that is furthest outside back to the boundary."""
    moves = polygons.ways_to_sides(line, corners[~polygons.contains(line, corners)])
    moves = moves[np.arange(len(moves)), np.linalg.norm(moves, axis=2).argmin(1)]
    move = max(np.round(moves, 4), key=lambda each: math.hypot(*each), default=np.zeros(2))
    return np.sign(move) * round_up(np.abs(move), STEP_M / 2)
