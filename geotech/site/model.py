"""The site as every option meets it: one ground model and one set of load combinations."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from geotech.ground.model import Ground, build_ground
from geotech.inputs.job import Job
from geotech.loads import screening
from geotech.loads.model import READY, Loads, build_loads, on_liquefied_ground
from geotech.records import Message, Step, say

T = TypeVar("T")

SOFT_CLAY_KPA, THICK_CLAY_M = 40.0, 5.0
"""Assumed: this much clay, softer than this, may sink away from under a piled raft."""
SINKS_M = 0.01


@dataclass(frozen=True, eq=False)
class Site:
    """`memo` lets options share what is slow to find. It lives as long as the site, and never changes a result."""

    job: Job
    ground: Ground
    loads: Loads
    warnings: list[Message] = field(default_factory=list)
    workings: list[tuple[Message, list[Step]]] = field(default_factory=list)
    memo: dict[Any, Any] = field(default_factory=dict, init=False)

    def waives(self, check: str, option: str) -> bool:
        return any(waiver.covers(check, option) for waiver in self.job.waivers)

    @property
    def may_be_shaken(self) -> bool:
        """Whether the loads hold an earthquake, or ready combinations that may."""
        kinds = {self.job.case_kinds.get(case, "") for column in self.job.columns for case in column.loads}
        return self.loads.earthquake is not None or any(each.startswith(("quake", *READY)) for each in kinds)

    @cached_property
    def sinks_away(self) -> list[Message]:
        """Why the soil may part from the underside of a piled raft. It is empty where the soil stays."""
        found = []
        for profile in self.ground.profiles:
            seen = np.diff(profile.edges_m) * profile.known
            reasons = {
                "peat": (profile.soil == "peat").any(),
                "fill": (profile.new_fill_m or profile.recent_kpa.any()) and profile.sinking_m(0.0) > SINKS_M,
                "consolidating": not (profile.new_fill_m or profile.recent_kpa.any() or profile.own_creep.any())
                and profile.sinking_m(0.0) > SINKS_M,
                "soft_clay": seen @ (profile.cohesive & (profile.undrained_kpa < SOFT_CLAY_KPA)) > THICK_CLAY_M,
                "liquefaction": profile.liquefies.any(),
                "subsidence": profile.subsidence_mm_year > 0,
            }
            found += [reason for reason, holds in reasons.items() if holds]
        return [say(f"hazard.sinks.{reason}") for reason in dict.fromkeys(found)]

    def kept(self, shelf: str, key: Hashable, find: Callable[[], T], most: int = 3) -> T:
        """Each shelf of the memo holds the last few answers of its sort."""
        known = self.memo.setdefault(shelf, {})
        known[key] = known.pop(key) if key in known else find()
        if len(known) > most:
            del known[next(iter(known))]
        return known[key]


def build_site(job: Job) -> Site:
    job.refuse_incomplete()
    ground = build_ground(job)
    loads = build_loads(job, ground)
    warnings = [*ground.warnings, *(each for profile in ground.profiles for each in profile.warnings), *loads.warnings]
    return shaken(Site(job, ground, loads, warnings))


def shaken(site: Site) -> Site:
    """The site with its ground screened for liquefaction, or with a warning where that needs a hazard."""
    job, loads, profiles = site.job, site.loads, site.ground.profiles
    if job.seismic is None or loads.earthquake is None:
        unscreened = site.may_be_shaken and any(screening.wet_sand(each).any() for each in profiles)
        return replace(site, warnings=[say("ground.not_screened"), *site.warnings]) if unscreened else site
    shaking = loads.earthquake.pga_g, job.seismic.magnitude, job.limits.fs_liquefaction
    screened = [screening.screen(profile, *shaking) for profile in profiles]
    return Site(
        job,
        replace(site.ground, profiles=[each.profile for each in screened]),
        on_liquefied_ground(loads) if any(each.profile.liquefies.any() for each in screened) else loads,
        [*(warning for each in screened for warning in each.warnings), *site.warnings],
        [(say("liquefaction.title", borehole=each.profile.name), each.steps) for each in screened if each.steps],
    )
