"""The field of candidates, [plan, seat, thickness], with a first estimate of each one's cost and utilisations.

Each plan on each seat is priced, and checked as a rigid body, at one likely thickness. The other thicknesses are scaled
from that. Only those that could be cheap enough are looked at, so the estimates fill in as a search goes on.
"""

from __future__ import annotations

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np

from geotech.concrete import Materials, least_slab_steel, punching_stress
from geotech.constants import CONCRETE_KN_M3, STEEL_KG_M3, WATER_KN_M3
from geotech.elements.basement import complete_basement, wall_load_kn_m
from geotech.elements.works import Quantity, Rates, cost_of
from geotech.geometry import polygons
from geotech.kinds.raft.fit import fit_checks
from geotech.kinds.raft.layout import Layout, largest_bar_mm
from geotech.kinds.raft.option import Raft
from geotech.kinds.raft.outlines import load_centre, plans
from geotech.kinds.raft.plan import Plan
from geotech.kinds.raft.quantities import bare_works
from geotech.kinds.raft.rigid import bodies_of
from geotech.kinds.raft.seats import seats_of
from geotech.kinds.raft.thicken import PUNCHING_POWER, THICKEST_DROP
from geotech.kinds.raft.trial import (
    BEARING,
    LIMITS,
    PUNCHING,
    SETTLEMENT,
    STABILITY,
    concrete_rate,
    steel_rate,
    wall_use,
)
from geotech.loads.model import P
from geotech.numeric import Array, Indices
from geotech.records import candidates
from geotech.site.model import Site

THICKNESSES_M = [
    round(each, 2) for each in (*np.arange(0.25, 1.0, 0.05), *np.arange(1.0, 3.0, 0.1), *np.arange(3.0, 5.1, 0.25))
]
LEAST_DEPTH_MM = 150.0
"""Above the bottom bars, in a raft of our choosing."""

_PLATE_OVER_FLEXIBLE = 0.85
_PEDESTAL_KG_M3 = 70
_SOIL_KN_M3 = 17
_SIFTED_AT_ONCE = 6
_OFF_CENTRE, _TIPPING = 0.5, 5.0
"""Past this utilisation in stability, a heavier raft bears better. One that tips is taken to miss bearing by this."""

Index = tuple[int, int, int]
"""A plan, a seat and a thickness."""


class OnSoil(NamedTuple):
    """One candidate as a rigid body: three utilisations, and its net pressure."""

    bearing: float
    stability: float
    settlement: float
    net_kpa: float


class Field:
    """`bare_cost` leaves out the raft's steel and thickenings. It and `use` hold for what is `sifted` [plan, seat]."""

    def __init__(self, option: Raft, site: Site, rates: Rates, least_depth_mm: float = LEAST_DEPTH_MM) -> None:
        self.option, self.site, self.rates = option, site, rates
        self.thicken = option.thickenings is None and option.thickness_m is None
        self.materials = Materials(site.job.codes.concrete, option.fc_mpa, option.fy_mpa)
        deep_enough = (each for each in THICKNESSES_M if _depth_mm(option, each) >= least_depth_mm)
        self.thickness_m = np.array(candidates(option.thickness_m, deep_enough))
        self.depth_mm = np.array([_depth_mm(option, each) for each in self.thickness_m])
        self.plans = _fitting_plans(option, site)
        self.area_m2 = np.array([plan.area_m2 for plan in self.plans]).reshape(-1, 1, 1)
        self.seats = seats_of(option, site, self.thickness_m)
        self.shape = (len(self.plans), *self.seats.sound.shape)
        self.bare_cost = np.full(self.shape, np.inf)
        # Each limit lies together in memory, which makes the largest of them several times quicker to find.
        self.use = np.moveaxis(np.zeros((len(LIMITS), *self.shape)), 0, -1)
        self.sifted = np.zeros(self.shape[:2], dtype=bool)
        self._checked: dict[tuple[int, int], tuple[int, OnSoil]] = {}

    def layout(self, index: Index) -> Layout:
        """The option with its dimensions and its basement settled."""
        plan, seat, thickness = index
        slab = float(self.thickness_m[thickness])
        chosen = {
            **self.plans[plan].keys(),
            "thickness_m": slab,
            "depth_m": float(self.seats.depth_m[seat, thickness]),
            "replaced_soil_m": float(self.seats.replaced_m[seat, thickness]),
            "thickenings": [each for each in self.option.thickenings or () if each.thickness_m > slab],
        }
        layout, basement = Layout(self.option.model_copy(update=chosen), self.site), self.option.basement
        return layout.changed(basement=complete_basement(basement, layout.box, self.site)) if basement else layout

    @cached_property
    def punching(self) -> Array:
        """[plan, thickness, column]: the heaviest load on the shortest perimeter, without moments."""
        loads, d = self.site.loads, self.depth_mm[:, None, None] / 1000
        load, found = np.abs(loads.factored_forces[..., P]).max(axis=0), []
        for plan in self.plans:
            room = np.array(plan.size_m) / 2 - np.abs(plan.to_own(loads.xy_m)) + loads.sizes_m / 2
            # The sides of a perimeter that is closed, and of one that runs out to the nearest edges.
            closed_x, closed_y = np.moveaxis(loads.sizes_m + d, -1, 0)
            open_x, open_y = np.moveaxis(np.maximum(room, 0) + d / 2, -1, 0)
            ways = 2 * (closed_x + closed_y), 2 * open_x + closed_y, 2 * open_y + closed_x, open_x + open_y
            perimeter = np.min(ways, axis=0)
            relief = load.sum() / plan.area_m2 * np.minimum(closed_x, open_x) * np.minimum(closed_y, open_y)
            strength = 1000 * punching_stress(self.materials, d[..., 0], perimeter) * perimeter * d[..., 0]
            found.append(np.maximum(load - 0.8 * relief, 0.1 * load + 1e-6) / strength)
        return np.array(found)

    def drops_cost(self, correction: float) -> Array:
        """Of thickening every column that would punch, were the estimates out by this factor."""
        d = self.depth_mm[:, None] / 1000
        deeper = d * (np.maximum(self.punching * correction, 1) ** (1 / PUNCHING_POWER) - 1)
        deeper += 0.05 * (deeper > 0)
        sides = self.site.loads.sizes_m.mean(axis=1) + 2 * d + 3 * deeper
        cost = concrete_rate(self.option, self.rates) * (sides**2 * deeper).sum(axis=2) * self.thicken
        return np.broadcast_to(cost[:, None, :], self.shape)

    @cached_property
    def least_steel_cost(self) -> Array:
        steel_m3 = 2 * least_slab_steel(self.materials, 1000 * self.thickness_m) / 1e6 * self.area_m2
        return np.broadcast_to(steel_rate(self.option, self.rates) * STEEL_KG_M3 * steel_m3, self.shape)

    @cached_property
    def pedestals_cost(self) -> Array:
        """[seat, thickness], with about their least steel. Each has a metre's worth of starter bars."""
        height = np.maximum(self.seats.depth_m - self.thickness_m, 0).round(6) * (self.option.basement is None)
        if not height.any():
            return height
        sides = self.site.loads.sizes_m + 0.05
        section, formwork = sides.prod(axis=1).sum(), Quantity("formwork", "pedestal", {"m2": 2 * sides.sum()})
        steel = steel_rate(self.option, self.rates) * _PEDESTAL_KG_M3 * section * (height + (height > 0))
        return (section * concrete_rate(self.option, self.rates) + self.rates(formwork)) * height + steel

    @cached_property
    def leaning(self) -> Array:
        """For each plan, a measure of how much the load tilts it."""
        centre = load_centre(self.site)
        off_centre = [plan.to_own([centre])[0] - polygons.centroid(plan.outline) for plan in self.plans]
        sizes = np.array([plan.size_m for plan in self.plans])
        return np.linalg.norm((np.abs(off_centre) / sizes + 0.02) / sizes, axis=1)

    @cached_property
    def unlike(self) -> Array:
        """How far apart two plans are, in steps of a twentieth of their sides."""
        sizes = np.log([plan.size_m for plan in self.plans])
        areas, corners = np.log(self.area_m2.ravel()), np.array([len(plan.outline) for plan in self.plans])
        origins = np.array([plan.origin for plan in self.plans])
        moved = np.linalg.norm(origins[:, None] - origins, axis=2) / np.exp(sizes.min())
        sides = np.abs(sizes[:, None] - sizes).sum(axis=2) + 2 * moved
        return np.maximum(sides, np.abs(areas[:, None] - areas)) / 0.05 + 4 * (corners[:, None] != corners)

    @property
    def floor(self) -> float:
        """A cost that no candidate goes below."""
        return float(self._floors.min())

    def widen(self, ceiling: float) -> bool:
        """Sift the next few plans and seats that could cost less than a ceiling. False where none is left."""
        for count in range(_SIFTED_AT_ONCE):
            floors = np.where(self.sifted, np.inf, self._floors)
            plan, seat = divmod(int(floors.round().argmin()), self.shape[1])
            if floors[plan, seat] >= ceiling:
                return count > 0
            self._sift(plan, seat)
        return True

    @cached_property
    def _viable(self) -> Indices:
        """For each seat, the thinnest raft that might not punch. Where all would, it is the thickest."""
        curable = 1.4 * (THICKEST_DROP**PUNCHING_POWER if self.thicken or self.option.thickenings else 1)
        may_hold = self.seats.sound & (self.punching.max(axis=2).min(axis=0) <= curable)
        thickest = self.shape[2] - 1 - self.seats.sound[:, ::-1].argmax(axis=1)
        return np.where(may_hold.any(axis=1), may_hold.argmax(axis=1), thickest)

    @cached_property
    def _floors(self) -> Array:
        """[plan, seat]: about the least that each costs. At first it is that of the smallest plan, with more slab."""
        seats, thinnest = np.arange(self.shape[1]), self._viable
        smallest = np.array([self._price((0, seat, at)) for seat, at in enumerate(thinnest.tolist())])
        more_m2 = self.area_m2[:, 0] - self.area_m2[0, 0]
        concrete = concrete_rate(self.option, self.rates) * self.thickness_m[thinnest] * more_m2
        return 0.95 * (smallest + concrete + self.least_steel_cost[:, seats, thinnest])

    def _price(self, index: Index) -> float:
        return cost_of(bare_works(self.layout(index)), self.rates)

    def _sift(self, plan: int, seat: int) -> None:
        sound, floats = self.seats.sound[seat], self._buoyancy[plan, seat]
        punching = self.punching[plan].max(axis=1)
        like = self._scaled(plan, seat)
        at = like[0] if like else int(np.lexsort((np.abs(np.log(punching)).round(6), floats > 1, ~sound))[0])
        layout = self.layout((plan, seat, at))
        found = like[1] if like else _on_soil(layout)
        if not like:
            self._checked[plan, seat] = at, found

        thicker, depth = self.thickness_m - self.thickness_m[at], self.seats.depth_m[seat]
        dug = depth - depth[at] if self.option.basement else thicker
        heavier = np.maximum(1 + (CONCRETE_KN_M3 * thicker - _SOIL_KN_M3 * dug) / max(found.net_kpa, 10), 0.3)
        bare = cost_of(bare_works(layout), self.rates) + self._cost_of_thickness(plan, seat) * thicker
        self.bare_cost[plan, seat] = np.where(sound, bare, np.inf)
        use = self.use[plan, seat]
        use[:, BEARING] = max(found.bearing, 0.01) * np.sqrt(heavier)
        steadier = self._weight_kn(plan, seat)[at] / self._weight_kn(plan, seat)
        if found.stability > _OFF_CENTRE:
            use[:, BEARING] = np.minimum(use[:, BEARING], _TIPPING) * np.minimum(steadier, 1) ** 3
        use[:, STABILITY] = np.maximum(np.maximum(found.stability * steadier, max(wall_use(layout), 0.01)), floats)
        use[:, SETTLEMENT] = max(found.settlement, 0.01) * heavier
        use[:, PUNCHING] = punching
        self.sifted[plan, seat] = True

    def _weight_kn(self, plan: int, seat: int) -> Array:
        """What holds the raft down, at each thickness."""
        backfill = np.maximum(self.seats.depth_m[seat] - self.thickness_m, 0) * (self.option.basement is None)
        own = CONCRETE_KN_M3 * self.thickness_m + _SOIL_KN_M3 * backfill
        return max(self.site.loads.least_dead_kn.sum(), 0.0) + own * self.plans[plan].area_m2

    def _cost_of_thickness(self, plan: int, seat: int) -> float:
        """Of a metre more: its concrete and formwork, less any replaced soil that it takes the place of."""
        area, perimeter = self.plans[plan].area_m2, self.plans[plan].perimeter_m
        replaced = self.seats.replaced_m[seat]
        rate = concrete_rate(self.option, self.rates) * area
        rate += self.rates(Quantity("formwork", "raft", {"m2": perimeter}))
        if replaced[0] > replaced[-1]:
            rate -= self.rates(Quantity("replacement_fill", "raft", {"m3": area}))
        return max(rate, 0.0)

    @cached_property
    def _buoyancy(self) -> Array:
        """Only a basement can float."""
        basement, site = self.option.basement, self.site
        if basement is None:
            return np.zeros(self.shape)
        head = np.maximum(self.seats.depth_m - site.ground.highest_water_m, 0)
        walls = wall_load_kn_m(basement) * np.array([plan.perimeter_m for plan in self.plans]).reshape(-1, 1, 1)
        weight = (site.loads.least_dead_kn.sum() + walls) / self.area_m2 + CONCRETE_KN_M3 * self.thickness_m
        return site.job.limits.fs_buoyancy * WATER_KN_M3 * head / np.maximum(weight, 1e-6)

    def _scaled(self, plan: int, seat: int) -> tuple[int, OnSoil] | None:
        """What was found on this seat for a like plan, scaled; None where there is none, or it is a close call."""
        this, building = self.plans[plan], self.site.loads.sustained.forces[:, P].sum()
        for other in reversed(range(plan)):
            if (other, seat) not in self._checked:
                continue
            that, (thickness, found) = self.plans[other], self._checked[other, seat]
            larger, lighter = this.area_m2 / that.area_m2, building / that.area_m2 - building / this.area_m2
            alike = len(this.outline) == len(that.outline) and math.dist(this.origin, that.origin) <= 0.1
            close_call = 0.85 < max(found.bearing, found.stability) < 1.4 or found.net_kpa <= max(2 * lighter, 0)
            if alike and larger < 1.3 and not close_call:
                settlement = found.settlement * (1 - lighter / found.net_kpa) * larger**0.3
                rigid = found.bearing / larger, found.stability / larger
                return thickness, OnSoil(*rigid, settlement, found.net_kpa - lighter)
        return None


def _depth_mm(option: Raft, thickness_m: float) -> float:
    return max(1000 * thickness_m - option.cover_mm - largest_bar_mm(thickness_m), 20.0)


def _fitting_plans(option: Raft, site: Site) -> list[Plan]:
    """Smallest first, those that fit the site, if any does."""
    every = plans(option, site)
    layouts = [Layout(option.model_copy(update=plan.keys()), site) for plan in every]
    fitting = [each.plan for each in layouts if all(fit.passes for fit in fit_checks(each))]
    return sorted(fitting, key=lambda plan: round(plan.area_m2, 3)) or every[:1]


def _on_soil(layout: Layout) -> OnSoil:
    def find() -> OnSoil:
        bodies = bodies_of(layout)
        settles = max(_PLATE_OVER_FLEXIBLE * body.settlement.loaded_mm + body.fill_mm for body in bodies)
        return OnSoil(
            max(float(body.bearing_uses.max()) for body in bodies),
            max((each.utilisation for body in bodies for each in body.stability_checks()), default=0.0),
            settles / layout.site.job.limits.raft_settlement_mm,
            layout.net_kpa(layout.profiles[0]),
        )

    key = (layout.plan, layout.thickness_m, layout.depth_m, layout.replaced_m, layout.design.basement)
    return layout.site.kept("raft.sifted", key, find, most=2000)
