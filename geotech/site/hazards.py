"""The site's hazards as checks, the same for every kind: liquefaction, peat, expansive clay and unknown ground."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from geotech.ground.profile import FELT_M, Profile
from geotech.inputs.settings import Limits
from geotech.loads.triggering import IDRISS
from geotech.numeric import Flags
from geotech.records import ArraySheet, Check, Message, check, say
from geotech.site.model import Site

NEAR_PEAT_M = 2.0
"""Assumed: peat this near under a base or a tip bears it, however light the load."""
SEEN_BELOW_M = 0.1
"""The investigation must have seen at least this much of the ground that a base or a tip stands on."""


@dataclass(frozen=True)
class Formation:
    """Where a foundation hands its load to the ground: the underside of a base, or the tips of piles.

    `profiles` are the boreholes that it may stand on, and `reach_m` is the deepest ground that its load compresses.
    `slab_m` is the underside of a slab that rests on the soil above the tips. A search may give arrays of depths.
    """

    subject: str
    profiles: Sequence[Profile]
    depth_m: Any
    replaced_m: Any = 0.0
    reach_m: float = 0.0
    slab_m: Any = None
    about: Message | None = None

    @property
    def natural_m(self) -> Any:
        """The top of the ground that is left in place."""
        return self.depth_m + self.replaced_m


class _Limit(NamedTuple):
    id: str
    demand: Any
    capacity: Any
    unit: str
    sheet: ArraySheet


def check_site(formations: Sequence[Formation], site: Site, option: str) -> list[Check]:
    """Each hazard that the site has, at the formation where it is worst. A failure that is waived says so."""
    worst: dict[str, Check] = {}
    for formation in formations:
        for id, demand, capacity, unit, sheet in _limits(formation, site.job.limits):
            found = check(id, formation.subject, demand, capacity, unit, "limit", about=formation.about)
            if id not in worst or _severity(found) > _severity(worst[id]):
                worst[id] = replace(found, steps=sheet.steps())
    return [
        each if each.passes else replace(each, remark=say(f"hazard.cure.{id}"), waived=site.waives(id, option))
        for id, each in worst.items()
    ]


def failing_at(formation: Formation, limits: Limits) -> list[str]:
    """The ids of the site's checks that fail at one formation, whatever is waived."""
    return [each.id for each in _limits(formation, limits) if each.demand > each.capacity + 1e-9]


def clearest(formations: Formation, among: Flags, site: Site, option: str, only: str = "") -> Flags:
    """Those of a search's levels that pass the site's checks, but for a check that is waived or that all fail."""
    limits = sorted(_limits(formations, site.job.limits), key=lambda each: each.id != "stability.investigation")
    for each in limits:
        if only in ("", each.id) and not site.waives(each.id, option):
            clear = among & (each.demand <= each.capacity + 1e-9)
            among = clear if clear.any() else among
    return among


def _severity(found: Check) -> tuple[float, float]:
    return round(found.utilisation, 9), round(found.demand, 9)


def _limits(formation: Formation, limits: Limits) -> Iterator[_Limit]:
    for profile in formation.profiles:
        if profile.liquefaction_strain.any():
            yield _after_liquefaction(formation, profile, limits.liquefaction_settlement_mm)
        if (profile.soil == "peat").any():
            yield _on_peat(formation, profile)
        if profile.active.any():
            yield _in_active_zone(formation, profile)
        yield _investigated(formation, profile)


def _standing_on(formation: Formation, profile: Profile, source: str = "") -> ArraySheet:
    sheet = ArraySheet(source)
    sheet.note("z", formation.natural_m, "m", say("hazard.stands_at", borehole=profile.name))
    return sheet


def _after_liquefaction(formation: Formation, profile: Profile, limit_mm: float) -> _Limit:
    """Whatever ends above sand that liquefies goes down with it as it settles again (Idriss & Boulanger 2008)."""
    sheet, strains = _standing_on(formation, profile, IDRISS), profile.liquefaction_strain
    top_m, base_m = (np.asarray(each)[..., None] for each in (formation.natural_m, formation.depth_m))
    felt_m = profile.overlap(top_m, np.inf) * (strains > 0) * profile.felt_after_quake(base_m)
    thickness_m = sheet.note("H", felt_m.sum(axis=-1), "m", say("hazard.felt", full=FELT_M[0], none=FELT_M[1]))
    sheet.note("epsilon_v", 100 * (felt_m @ strains) / np.maximum(thickness_m, 1e-9), "%", "hazard.mean_strain")
    sunk_mm = sheet.calc("s", "10 * epsilon_v * H", "mm", "check.settlement.liquefaction")
    return _Limit("settlement.liquefaction", sunk_mm, limit_mm, "mm", sheet)


def _on_peat(formation: Formation, profile: Profile) -> _Limit:
    """Nothing bears on peat: none may lie in the ground that the load compresses."""
    sheet, peat, top_m = _standing_on(formation, profile), 1.0 * (profile.soil == "peat"), formation.natural_m
    bottom_m = sheet.note("z_max", np.maximum(formation.reach_m, top_m + NEAR_PEAT_M), "m", "hazard.loaded_to")
    thickness_m = np.round(profile.below(peat, top_m) - profile.below(peat, bottom_m), 3)
    return _Limit("stability.peat", sheet.note("H", thickness_m, "m", "hazard.peat_under"), 0.0, "m", sheet)


def _in_active_zone(formation: Formation, profile: Profile) -> _Limit:
    """A base lies below the zone where expansive clay swells. Fill in that zone is no cure, since it lets water in."""
    sheet, depth_m = ArraySheet(), formation.depth_m if formation.slab_m is None else formation.slab_m
    zone_m = sheet.note("z_a", profile.bottom_m[profile.active].max(), "m", say("hazard.active", borehole=profile.name))
    return _Limit("stability.expansive", zone_m, sheet.note("z", depth_m, "m", "hazard.founded_at"), "m", sheet)


def _investigated(formation: Formation, profile: Profile) -> _Limit:
    """No base or tip lies at or below the end of the investigation."""
    sheet = _standing_on(formation, profile)
    sheet.let(t=SEEN_BELOW_M)
    sheet.note("z_end", profile.investigated_m, "m", "hazard.investigated")
    deepest_m = sheet.calc("z_max", "z_end - t", "m", "hazard.deepest")
    return _Limit("stability.investigation", formation.natural_m, deepest_m, "m", sheet)
