"""Build the ground model: a profile for each borehole, and which one a column stands on."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from geotech.constants import FILL_KN_M3
from geotech.ground import assumed, difficult
from geotech.ground.borrowing import with_deeper_holes
from geotech.ground.doubts import doubts, spans_of
from geotech.ground.estimate import Estimate
from geotech.ground.profile import NO_WATER_M, Profile
from geotech.ground.settlement import Patch, settle
from geotech.ground.survey import Survey, runs, survey
from geotech.inputs.ground import Borehole
from geotech.inputs.job import Job
from geotech.inputs.settings import Land
from geotech.records import InputError, Message, say

UNKNOWN_WATER_M = 0.0
FARTHEST_BOREHOLE_M = 500.0
FILL_BEYOND_M = 10.0
"""New fill is taken to reach this far beyond the outermost column."""

COMPACTED_FILL: dict[str, Any] = {
    "soil": "fill", "cohesive": False, "cohesion_kpa": 0.0, "friction_deg": 35.0, "undrained_kpa": 0.0,
    "modulus_kpa": 35_000.0, "poisson": 0.3, "compression": 0.0, "recompression": 0.0, "cv_m2_year": 0.0, "n": 25.0,
    "qc_kpa": 12_000.0, "fs_kpa": 80.0, "creep_factor": 0.0, "own_creep": 0.0, "active": False, "sand_like": False,
    "liquefies": False, "pore_pressure_ratio": 0.0, "liquefaction_strain": 0.0,
}  # fmt: skip
"""Assumed for well-compacted sand and gravel (sirtu) that replaces poor soil."""


@dataclass(frozen=True, eq=False)
class Ground:
    """`profiles` are in order of name. `highest_water_m` is the depth of the water for buoyancy.

    `unplaced` names the boreholes whose position is not given, or is so far from the columns that it is on other axes.
    """

    profiles: list[Profile]
    highest_water_m: float
    unplaced: frozenset[str] = frozenset()
    warnings: list[Message] = field(default_factory=list)
    ranking: list[Profile] | None = None

    def ranked_by(self, settlement: Callable[[Profile], float]) -> Ground:
        """The same ground, where "softest" is judged by one foundation: which borehole is worst depends on it."""
        if len(self.profiles) == 1:
            return self
        return replace(self, ranking=sorted(self._softest_first, key=lambda profile: -round(settlement(profile), 6)))

    def candidates(self, x_m: float, y_m: float) -> list[Profile]:
        """The boreholes that a point may stand on, the softest first: the nearest, and any of unknown position."""
        apart = {
            profile: math.hypot((profile.borehole.x_m or 0) - x_m, (profile.borehole.y_m or 0) - y_m)
            for profile in self.profiles
            if profile.name not in self.unplaced
        }
        least = min(apart.values(), default=0.0) + 1e-6
        return [profile for profile in self._softest_first if apart.get(profile, 0.0) <= least]

    def under(self, x_m: float, y_m: float) -> Profile:
        return self.candidates(x_m, y_m)[0]

    def beyond_investigation(self, reach_m: float, profiles: list[Profile] | None = None) -> list[Message]:
        """A warning for each borehole that ends above the ground that a design relies on, the shortest first."""
        return [
            say(
                "ground.below_investigation:hard" if profile.ends_at_refusal else "ground.below_investigation",
                borehole=profile.name,
                investigated=profile.investigated_m,
                reach=math.ceil(reach_m),
            )
            for profile in sorted(profiles or self.profiles, key=lambda each: each.investigated_m)
            if reach_m > profile.investigated_m + 1e-6
        ]

    @cached_property
    def _softest_first(self) -> list[Profile]:
        if self.ranking or len(self.profiles) == 1:
            return self.ranking or self.profiles
        trial = [Patch(0, 0, 10, 10, 100, 1)]
        return sorted(self.profiles, key=lambda profile: -settle(profile, trial, 0, 0, 1).total_mm)


def build_ground(job: Job) -> Ground:
    """A profile for each borehole. Each borrows what it lacks, depth and water alike, from the others."""
    boreholes = sorted(job.boreholes, key=lambda borehole: borehole.name)
    places = np.array([(column.x_m, column.y_m) for column in job.columns]).reshape(-1, 2)
    distant = [
        each.name
        for each in boreholes
        if each.x_m is not None
        and len(places)
        and np.hypot(*(places - (each.x_m, each.y_m)).T).min() > FARTHEST_BOREHOLE_M
    ]
    unplaced = frozenset([*distant, *(each.name for each in boreholes if each.x_m is None)])
    surveys = [_surveyed(each, boreholes, job.land) for each in boreholes]
    radius_m = FILL_BEYOND_M + np.hypot(*(places - places.mean(axis=0)).T).max() if len(places) else np.inf
    profiles = [_profile(with_deeper_holes(each, surveys, unplaced), job.land, round(radius_m, 6)) for each in surveys]
    flood_m = NO_WATER_M if job.land.highest_water_m is None else job.land.highest_water_m
    warnings = [say("ground.implausible:distant", boreholes=distant[:10], metres=FARTHEST_BOREHOLE_M)]
    return Ground(
        profiles, min(flood_m, *(profile.water_table_m for profile in profiles)), unplaced, warnings if distant else []
    )


def build_profile(borehole: Borehole, land: Land | None = None) -> Profile:
    """One borehole by itself, as the calculators take it. Any new fill is wide."""
    land = land or Land()
    return _profile(_surveyed(borehole, [borehole], land), land, np.inf)


def _surveyed(borehole: Borehole, on_site: list[Borehole], land: Land) -> Survey:
    """A hole that does not state its water takes the highest that any other does."""
    if borehole.is_empty:
        raise InputError(say("input.empty_borehole", name=borehole.name), ("borehole",))
    depths = _water_tables(borehole, on_site)
    described = any(layer.plasticity_index_percent or layer.description for layer in borehole.layers)
    return survey(borehole, min(depths, default=UNKNOWN_WATER_M), bool(depths), (land.active_depth_m,) * described)


def _water_tables(borehole: Borehole, on_site: list[Borehole]) -> list[float]:
    """The depths of water that hold for a hole. One that met no water says nothing of the ground below its end."""
    if borehole.water_table_m is not None:
        return [borehole.water_table_m]
    met = [each.water_table_m for each in on_site if each.water_table_m is not None]
    if borehole.water_is_known:
        return [max(depth, borehole.depth_m) for depth in met] or [NO_WATER_M]
    dry = [each.depth_m for each in on_site if each.water_is_known and each.water_table_m is None]
    return met or [NO_WATER_M if depth >= borehole.depth_m else depth for depth in sorted(dry)[-1:]]


def _profile(measured: Survey, land: Land, fill_radius_m: float) -> Profile:
    found, name = Estimate(measured), measured.borehole.name
    active = difficult.active_zone(measured, found.cohesive, land.active_depth_m)
    swells = say("ground.expansive", borehole=name, spans=spans_of(runs(active), measured.edges_m))
    nothing = np.zeros(len(found.known))
    investigated = Profile(
        borehole=measured.borehole,
        water_table_m=measured.water_table_m,
        investigated_m=measured.end_m,
        top_m=measured.edges_m[:-1],
        bottom_m=measured.edges_m[1:],
        soil=found.soil,
        cohesive=found.cohesive,
        known=found.known,
        unit_weight_kn_m3=found.unit_weight,
        cohesion_kpa=found.cohesion,
        friction_deg=found.friction,
        undrained_kpa=found.undrained,
        modulus_kpa=found.modulus,
        poisson=found.poisson,
        compression=found.compression,
        recompression=found.recompression,
        preconsolidation_kpa=found.preconsolidation,
        cv_m2_year=found.cv,
        n=found.n,
        qc_kpa=found.qc,
        fs_kpa=found.fs,
        tested=found.by_laboratory & found.known,
        fines_percent=found.fines,
        sand_like=found.sand_like,
        creep_factor=found.creep_factor,
        own_creep=found.own_creep,
        recent_kpa=found.recent_kpa,
        active=active,
        liquefies=nothing > 0,
        pore_pressure_ratio=nothing,
        residual_ratio=nothing,
        liquefaction_strain=nothing,
        looseness=nothing,
        ends_at_refusal=measured.ends_at_refusal,
        fill_age_unknown=found.fill_age_unknown,
        new_fill_m=land.new_fill_m,
        fill_radius_m=fill_radius_m,
        subsidence_mm_year=land.subsidence_mm_year,
        flood_m=land.highest_water_m,
        estimated=found.estimated,
        correlations=list({message.code: message for message in found.correlations}.values()),
        warnings=[*([swells] if active.any() else []), *doubts(found)],
    )
    return assumed.extended(investigated)


def replace_soil(profile: Profile, top_m: float, bottom_m: float) -> Profile:
    """The profile with compacted fill between two depths. Stresses stay as they were: see `replacement_weight_kpa`."""
    if bottom_m <= top_m:
        return profile
    edges = np.unique(np.round(np.append(profile.edges_m, [top_m, bottom_m]), 6))
    cut = profile.resliced(edges, profile.index((edges[:-1] + edges[1:]) / 2))
    filled = (cut.middle_m > top_m) & (cut.middle_m < bottom_m)
    changes: dict[str, Any] = {key: np.where(filled, value, getattr(cut, key)) for key, value in COMPACTED_FILL.items()}
    return replace(cut, **changes)


def replacement_weight_kpa(profile: Profile, top_m: float, bottom_m: float) -> float:
    """How much more the fill weighs than the soil that it replaces. It adds to the net pressure."""
    removed = float(profile.unit_weight_kn_m3 @ profile.overlap(top_m, bottom_m))
    return max(FILL_KN_M3 * (bottom_m - top_m) - removed, 0.0)
