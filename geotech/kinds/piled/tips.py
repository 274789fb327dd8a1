"""Where a search lets its piles end, and the check of their embedment below liquefying ground."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from enum import Enum, auto

import numpy as np

from geotech.ground.profile import Profile
from geotech.kinds.piled.pile_type import PileType
from geotech.numeric import Array, Flags
from geotech.piles.hazards import BETWEEN_COUNTS_M, EMBEDDED_SIZES, embedment_m
from geotech.records import Check, Sheet, check, say
from geotech.site.hazards import Formation, clearest
from geotech.site.model import Site


class Aim(Enum):
    """The tips that a search tries. It goes on to the next aim only if no design has passed."""

    CLEAR = auto()
    """Those that pass the site's checks, or have them waived."""
    BELOW_PEAT = auto()
    """Those of them with no peat anywhere below, in case a group's load reaches further than a tip's."""
    ANYWHERE = auto()
    """All within the investigation, for the cheapest design that a waiver would let pass."""
    UNCHECKED = auto()
    """Any, even those that are not embedded below liquefying ground, so that the checks can say what is wrong."""

    @property
    def or_laxer(self) -> list[Aim]:
        """This aim, and those to fall back on where no pile at all can meet it."""
        return list(dict.fromkeys([self, Aim.ANYWHERE, Aim.UNCHECKED]))


def aims_for(site: Site, option: str) -> list[Aim]:
    """The aims that differ on this site."""
    distinct: dict[bytes, Aim] = {}
    for aim in (Aim.CLEAR, Aim.BELOW_PEAT, Aim.ANYWHERE):
        met = [_nearest(aim, site, option, [each], each.middle_m, each.known) for each in site.ground.profiles]
        distinct.setdefault(np.concatenate(met).tobytes(), aim)
    return list(distinct.values())


def _nearest(aim: Aim, site: Site, option: str, profiles: Sequence[Profile], tips_m: Array, among: Flags) -> Flags:
    tips = Formation("", profiles, tips_m, reach_m=np.inf if aim is Aim.BELOW_PEAT else 0.0)
    return clearest(tips, among, site, option, only="stability.investigation" if aim is Aim.ANYWHERE else "")


def fit_lengths(
    lengths_m: list[float], aim: Aim, site: Site, option: str, profiles: Sequence[Profile], size_m: float, head_m: float
) -> list[float]:
    """Those that are embedded below liquefying ground and meet the aim, as far as any depth of this ground does."""
    if aim is Aim.UNCHECKED:
        return lengths_m
    tips = head_m + np.array(lengths_m)
    embedded = np.all([embedment_m(each, head_m, tips) >= EMBEDDED_SIZES * size_m - 1e-6 for each in profiles], axis=0)
    depths = np.append(tips, np.arange(0.5, min(each.investigated_m for each in profiles), 0.5))
    met = _nearest(aim, site, option, profiles, depths, np.ones(len(depths), bool))[: len(tips)]
    return np.array(lengths_m)[embedded & met].tolist()


def embedment_checks(piles: Sequence[PileType]) -> Iterator[Check]:
    """At the worst pile and borehole, if any pile passes through ground that liquefies."""
    every = [(float(embedment_m(p, pile.depth_m, pile.tip_m)), pile, p) for pile in piles for p in pile.profiles]
    found_m, pile, profile = min(every, key=lambda each: each[0] / each[1].section.diameter_m)
    if np.isfinite(found_m):
        sheet = Sheet(k=EMBEDDED_SIZES, D=pile.section.diameter_m)
        least_m = round(sheet.calc("l_min", "k * D", "m", "piled.least_embedment"), 6)
        sheet.note("l", found_m, "m", say("piled.embedment", borehole=profile.name, doubt=BETWEEN_COUNTS_M))
        cure = say("piled.cure.pile.embedment") if found_m < least_m else None
        about = say("element.pile")
        yield check("pile.embedment", "pile", least_m, found_m, "m", "limit", sheet.steps, about=about, remark=cure)
