"""The same site with other ground, other loads or another limit, for studies."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from geotech.ground.profile import Profile
from geotech.loads.model import Combination
from geotech.site.model import Site, shaken

STEEPEST_FRICTION_DEG = 50.0


def with_ground(site: Site, factor: float) -> Site:
    """Strength and stiffness times a factor. Bearing grows so fast with φ that tan φ takes only its cube root."""
    profiles = [_scaled(each, factor) for each in site.ground.profiles]
    return shaken(replace(site, ground=replace(site.ground, profiles=profiles)))


def with_loads(site: Site, factor: float) -> Site:
    def scaled(combination: Combination) -> Combination:
        return replace(combination, forces=factor * combination.forces)

    loads = site.loads
    heavier = replace(
        loads,
        cases={name: factor * forces for name, forces in loads.cases.items()},
        service=[scaled(each) for each in loads.service],
        factored=[scaled(each) for each in loads.factored],
        sustained=scaled(loads.sustained),
        least_dead_kn=factor * loads.least_dead_kn,
    )
    return replace(site, loads=heavier)


def with_settlement_limit(site: Site, limit_mm: float) -> Site:
    limits = site.job.limits.model_copy(update={"settlement_mm": limit_mm})
    return replace(site, job=site.job.model_copy(update={"limits": limits}))


def _scaled(profile: Profile, factor: float) -> Profile:
    keys = ("cohesion_kpa", "undrained_kpa", "modulus_kpa", "n", "qc_kpa", "fs_kpa")
    stronger: dict[str, Any] = {key: factor * getattr(profile, key) for key in keys}
    friction = np.degrees(np.arctan(factor ** (1 / 3) * np.tan(np.radians(profile.friction_deg))))
    effective = profile.effective_stress(profile.middle_m)
    return replace(
        profile,
        **stronger,
        friction_deg=np.minimum(friction, np.maximum(profile.friction_deg, STEEPEST_FRICTION_DEG)),
        compression=profile.compression / factor,
        recompression=profile.recompression / factor,
        preconsolidation_kpa=effective + factor * (profile.preconsolidation_kpa - effective),
    )
