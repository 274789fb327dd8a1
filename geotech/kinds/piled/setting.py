"""What every group of one option shares: its materials, its loads with any basement's, and the tie beams' grid."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from geotech.concrete import Materials
from geotech.elements import footprint
from geotech.elements.basement import (
    Basement,
    Box,
    basement_uplift_kn,
    basement_weight_kn,
    complete_basement,
    wall_line,
    wall_load_kn_m,
)
from geotech.elements.tie_network import IN_LINE, neighbours
from geotech.geometry import polygons
from geotech.geometry.axes import Axes, pairs
from geotech.ground.profile import Profile
from geotech.inputs.piles import Installation
from geotech.kinds.piled.forces import Cases, Cluster
from geotech.kinds.piled.option import DrivenPile, Piled
from geotech.kinds.piled.pile_type import PileType, Siting, siting_on
from geotech.kinds.piled.section import CastSection, PileSection, PrecastSection
from geotech.kinds.piled.states import State, state_of, with_hazards
from geotech.loads.model import MX, MY, VX, VY, Combination, P
from geotech.numeric import Array
from geotech.piles.load_tests import Calibration, calibration
from geotech.piles.resistance import Basis
from geotech.site.model import Site

WALL_CLEARANCE_M = 0.5
"""From the columns' faces to the outer face of a basement's wall."""
FLOOD_FACTORS = (0.9, 1.4)
"""On dead load and on the water's lift, in the factored combination for a flood."""


@dataclass(frozen=True, eq=False)
class Setting:
    """`floor_m` is the depth of a basement's floor, where the columns stand, and zero with no basement."""

    site: Site
    option: Piled
    floor_m: float
    memo: dict[Any, Any] = field(default_factory=dict, init=False)

    @cached_property
    def shapes(self) -> dict[Any, Any]:
        """A memo for what no kind of pile or material changes: the columns' loads, patterns and outlines of caps."""
        return self.site.memo.setdefault(("piled.shapes", repr(self.basement), self.floor_m), {})

    @cached_property
    def materials(self) -> Materials:
        return Materials(self.site.job.codes.concrete, self.option.fc_mpa, self.option.fy_mpa)

    @cached_property
    def calibration(self) -> Calibration:
        installation: Installation = "driven" if isinstance(self.option, DrivenPile) else "bored"
        return calibration(self.site.job, self.site.ground.profiles, installation, self.option.using)

    @cached_property
    def siting(self) -> Siting:
        option, basis = self.option, Basis(self.option.using, calibration=self.calibration.factor)
        driven_by = (option.installed_by or "hammer") if isinstance(option, DrivenPile) else ""
        return siting_on(self.site, option.kind, driven_by, self.floor_m, basis, option)

    def precast(self) -> list[PrecastSection]:
        """The catalogue's piles that the option allows: round ones first, and the user's own before ours."""
        option = self.option
        assert isinstance(option, DrivenPile)
        entries = [
            entry
            for entry in self.site.job.catalogue[::-1]
            if option.shape in (None, entry.shape) and option.pile_type in (None, entry.name)
        ]
        entries.sort(key=lambda entry: (entry.shape, entry.size_m))
        return [self.memo.setdefault(("precast", each.name), PrecastSection(each, self.materials)) for each in entries]

    def section(self, size_m: float) -> PileSection | None:
        if not isinstance(self.option, DrivenPile):
            return CastSection(size_m, self.materials, self.option.cover_mm)
        return next((each for each in self.precast() if abs(each.diameter_m - size_m) < 1e-6), None)

    def pile(self, section: PileSection, depth_m: float, length_m: float, profiles: tuple[Profile, ...]) -> PileType:
        if (key := (section, depth_m, length_m, profiles)) not in self.memo:
            self.memo[key] = PileType(self.siting, *key)
        return self.memo[key]

    @cached_property
    def box(self) -> Box:
        return Box(footprint(self.site, WALL_CLEARANCE_M), self.floor_m, own_floor=True)

    @cached_property
    def basement(self) -> Basement | None:
        return self.option.basement and complete_basement(self.option.basement, self.box, self.site)

    @cached_property
    def profiles(self) -> list[tuple[Profile, ...]]:
        return [tuple(self.site.ground.candidates(x, y)) for x, y in self.site.loads.xy_m.tolist()]

    @cached_property
    def _basement_kn(self) -> tuple[Array, Array]:
        """On each column: the wall's weight, and the water's lift less the floor, which rests on the soil."""
        places = self.site.loads.xy_m
        if self.basement is None:
            return np.zeros(len(places)), np.zeros(len(places))
        outline = self.box.outline_m
        wall_kn = wall_load_kn_m(self.basement, self.box) * polygons.perimeter(wall_line(self.basement, self.box))
        floor_kn = basement_weight_kn(self.basement, self.box) - wall_kn
        lift_kn = self.site.job.limits.fs_buoyancy * basement_uplift_kn(self.basement, self.box, self.site) - floor_kn
        along, inside = _samples(outline)
        return wall_kn * _shares(places, *along), max(lift_kn, 0.0) * _shares(places, *inside)

    @cached_property
    def service(self) -> Cases:
        return self._cases(with_hazards(self.site, self._with_lift(self.site.loads.service, 1.0, 1.0)))

    @cached_property
    def factored(self) -> Cases:
        return self._cases(
            [(each, state_of(each)) for each in self._with_lift(self.site.loads.factored, *FLOOD_FACTORS)]
        )

    @cached_property
    def sustained_kn(self) -> Array:
        return self.site.loads.sustained.forces[:, P] + self._basement_kn[0]

    def _with_lift(self, combinations: list[Combination], on_dead: float, on_lift: float) -> list[Combination]:
        """With one more for the flood's lift on a basement, where there is any."""
        wall, lift = self._basement_kn
        if lift.any():
            flood = np.zeros((len(wall), 5))
            flood[:, P] = on_dead * self.site.loads.least_dead_kn - on_lift * lift
            name = "D − U" if on_dead == 1 else f"{on_dead:g}D − {on_lift:g}U"
            combinations = [*combinations, Combination(name, flood, on_dead)]
        return combinations

    def _cases(self, in_states: list[tuple[Combination, State]]) -> Cases:
        combinations, wall = [each for each, _ in in_states], self._basement_kn[0]
        forces, dead = np.array([each.forces for each in combinations]), np.array([c.dead_factor for c in combinations])
        return Cases(
            [each.name for each in combinations],
            np.array([state for _, state in in_states]),
            np.array([each.increase for each in combinations]),
            dead,
            forces[..., P] + dead[:, None] * wall,
            forces[..., [VX, VY]],
            forces[..., [MY, MX]] * (1, -1),
        )

    @cached_property
    def _tied_to(self) -> list[list[int]]:
        places = tuple(pairs(self.site.loads.xy_m))
        tied: list[list[int]] = [[] for _ in places]
        for first, second in neighbours(places):
            tied[first].append(second)
            tied[second].append(first)
        return tied

    def cluster(self, columns: list[int], axes: Axes) -> Cluster:
        """A column's sides are taken along the cap's axes, whichever way round is nearer."""
        loads, own = self.site.loads, set(columns)
        beams = [loads.xy_m[to] - loads.xy_m[at] for at in columns for to in self._tied_to[at] if to not in own]
        upright = np.subtract(*np.abs(axes.directions[0]))
        sizes = loads.sizes_m[columns]
        sizes = sizes.min(1, keepdims=True) * (1, 1) if abs(upright) < 1e-6 else sizes[:, :: 1 if upright > 0 else -1]
        return Cluster(
            [loads.names[at] for at in columns],
            axes,
            axes.local(loads.xy_m[columns]),
            sizes,
            self.service.of(columns, axes),
            self.factored.of(columns, axes),
            self.sustained_kn[columns],
            _tie_spans_m(np.reshape(beams, (-1, 2)) @ axes.directions.T),
            tuple(sorted({each for at in columns for each in self.profiles[at]}, key=lambda each: each.name)),
        )


def setting_of(option: Piled, site: Site, floor_m: float) -> Setting:
    """Options that differ only in their dimensions share one, and with it all that has been worked out."""
    shared = option.model_dump_json(
        exclude={"name", "prices", "diameter_m", "length_m", "depth_m", "tie_beams", "pedestals", "groups"}
    )
    if (key := ("piled", shared, floor_m)) not in site.memo:
        site.memo[key] = Setting(site, option, floor_m)
    return site.memo[key]


def floor_depth_m(option: Piled, cap_top_m: float) -> float:
    """A basement's floor lies on the highest cap, and no deeper than the basement is high."""
    return round(min(max(cap_top_m, 0.0), option.basement.height_m), 6) if option.basement else 0.0


def _tie_spans_m(beams: Array) -> Array:
    """Along each axis, the shortest beam that leans that way. Beams all in one line hold only a tilt along it."""
    runs, lengths = np.abs(beams), np.hypot(*beams.T)[:, None]
    least, most = np.linalg.eigvalsh((beams / lengths).T @ (beams / lengths))
    leaning = np.minimum(0.5, (runs / lengths).max(0, initial=0) - 1e-6) if least > IN_LINE * most else 0.98
    return np.round(np.where(runs > leaning * lengths, runs, np.inf).min(0, initial=np.inf), 4)


def _samples(outline: polygons.Outline) -> tuple[tuple[Array, Array], tuple[Array, Array]]:
    """Points with weights: along an outline, and over its inside."""
    sides = np.array(polygons.edges(outline))
    shares = (np.arange(40) + 0.5) / 40
    along = (sides[:, :1] + shares[:, None] * (sides[:, 1:] - sides[:, :1])).reshape(-1, 2)
    lengths = np.repeat(np.linalg.norm(sides[:, 1] - sides[:, 0], axis=1), len(shares))
    low, high = sides.min((0, 1)), sides.max((0, 1))
    grid = low + (np.indices((100, 100)).reshape(2, -1).T + 0.5) / 100 * (high - low)
    inside = grid[polygons.contains(outline, grid) | (polygons.edge_distance(outline, grid) < 1e-6)]
    return (along, lengths), (inside, np.ones(len(inside)))


def _shares(places: Array, points: Array, weights: Array) -> Array:
    """The part of the whole weight that is nearest to each place. A tie is split."""
    shares = np.zeros(len(places))
    for start in range(0, len(points), 1_000):
        apart = np.linalg.norm(points[start : start + 1_000, None] - places, axis=2)
        nearest = apart < apart.min(1, keepdims=True) + 1e-6
        shares += weights[start : start + 1_000] / nearest.sum(1) @ nearest
    return shares / weights.sum()
