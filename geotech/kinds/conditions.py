"""Conditions: what the data cannot settle, the test that would settle it, and the figure for the bad case."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from geotech.ground import assumed
from geotech.ground.profile import Profile
from geotech.inputs.option import Option
from geotech.kinds.kind import Assessment, Kind
from geotech.loads import screening
from geotech.loads.site_class import special_reasons
from geotech.records import Message, say
from geotech.site.model import Site

STRONG_PGA_G, STRONG_MAGNITUDE = 0.6, 7.5
"""Assumed for the bad case where no hazard is given: the top of the table of SNI 1726:2019."""
NOTICED_M = 0.001


def of_site(site: Site) -> list[Message]:
    """The conditions that hold for every option."""
    return [*_special_site(site), *unscreened(site), *_unsure_soil(site), *_fill_of_unknown_age(site)]


def unscreened(site: Site) -> list[Message]:
    """The loads hold an earthquake, but no hazard is given, and a strong one would liquefy the ground."""
    if site.loads.earthquake or not site.may_be_shaken:
        return []
    safety = site.job.limits.fs_liquefaction
    shaken = [screening.screen(each, STRONG_PGA_G, STRONG_MAGNITUDE, safety).profile for each in site.ground.profiles]
    if not (lost := [each for each in shaken if each.liquefies.any()]):
        return []
    worst = max(lost, key=lambda each: each.sinking_after_quake_m(0.0))
    sinks = _rounded_mm(worst.sinking_after_quake_m(0.0))
    return [say("ground.not_screened:condition", borehole=worst.name, pga=STRONG_PGA_G, sinks=sinks)]


def of_design(kind: Kind[Any], design: Option, found: Assessment, site: Site) -> list[Message]:
    """The conditions of one design. One that no waiver could let pass has none worked out."""
    if not found.is_sound:
        return found.conditions
    return [*_below_investigation(kind, design, found, site), *found.conditions]


def stood_on(found: Assessment) -> list[Profile]:
    """The boreholes that a design may stand on."""
    return list(dict.fromkeys(profile for each in found.formations for profile in each.profiles))


def _below_investigation(kind: Kind[Any], design: Option, found: Assessment, site: Site) -> Iterator[Message]:
    """The design loads ground that nobody has seen. In the bad case, each hole's weakest ground comes back there."""
    short = [(p, each.reach_m) for each in found.formations for p in each.profiles if each.reach_m > p.investigated_m]
    if not short or found.settlement_mm is None:
        return
    shortest = min((profile for profile, _ in short), key=lambda each: each.investigated_m)
    worse = replace(site, ground=replace(site.ground, profiles=[assumed.bad_case(p) for p in site.ground.profiles]))
    limit_mm = next(each.capacity for each in found.checks if each.id == "settlement.total")
    values = {
        "borehole": shortest.name, "investigated": shortest.investigated_m, "settles": found.settlement_mm,
        "reach": math.ceil(max(reach_m for _, reach_m in short)), "limit": limit_mm,
    }  # fmt: skip
    if (worst_mm := kind.settles_mm(design, worse)) is None:
        yield say("ground.below_investigation:condition_fails", **values)
    else:
        code = "condition" if worst_mm > limit_mm else "condition_within"
        yield say(f"ground.below_investigation:{code}", **values, worst=max(worst_mm, found.settlement_mm))


def _special_site(site: Site) -> Iterator[Message]:
    quake = site.loads.earthquake
    if quake and (reasons := special_reasons(site.ground)):
        if quake.base_shear_kn:
            yield say("ground.special_site", reasons=reasons, shear=quake.base_shear_kn, worst=quake.largest_shear_kn)
        else:
            yield say("ground.special_site:hazard", reasons=reasons, pga=quake.pga_g, worst=quake.largest_pga_g)


def _unsure_soil(site: Site) -> Iterator[Message]:
    """Wet ground that is taken as clay, and would liquefy if it were sand."""
    quake, seismic = site.loads.earthquake, site.job.seismic
    for profile in site.ground.profiles if quake and seismic else ():
        if quake and seismic and (unsure := screening.unnamed(profile)).any():
            as_sand = replace(profile, sand_like=profile.sand_like | unsure)
            shaken = screening.screen(as_sand, quake.pga_g, seismic.magnitude, site.job.limits.fs_liquefaction).profile
            if (shaken.liquefies & unsure).any():
                sinks = _rounded_mm(shaken.sinking_after_quake_m(0.0))
                yield say("ground.not_screened:unnamed", borehole=profile.name, sinks=sinks)
                return


def _fill_of_unknown_age(site: Site) -> Iterator[Message]:
    doubted = [each for each in site.ground.profiles if each.fill_age_unknown and each.sinking_m(0.0) > NOTICED_M]
    if doubted:
        worst = max(doubted, key=lambda each: each.sinking_m(0.0))
        yield say("ground.fill_age", borehole=worst.name, sinks=_rounded_mm(worst.sinking_m(0.0)))


def _rounded_mm(metres: float) -> int:
    return 10 * math.ceil(100 * metres)
