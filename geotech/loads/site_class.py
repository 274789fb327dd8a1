"""The site class, from the project's own boreholes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geotech.ground.blows import rod_factor
from geotech.ground.model import Ground
from geotech.ground.profile import Profile
from geotech.loads.seismic import SNI_2019, GroundType, SiteClass
from geotech.records import Heading, Message, Sheet, Step, Table, say

DEPTH_M = 30.0
SOFT_CLAY_KPA = 25.0
THICK_M = 3.0
FIRM_CLAY_KPA, VERY_THICK_M = 50.0, 35.0

GROUND_TYPES: dict[str, GroundType] = {"SA": "hard", "SB": "hard", "SC": "hard", "SD": "medium", "SE": "soft"}


@dataclass(frozen=True)
class Classified:
    site_class: SiteClass
    steps: list[Step]
    warnings: list[Message]


def classify(ground: Ground) -> Classified:
    """The softest class of any borehole, by the harmonic mean of N over 30 m and by any thick soft clay."""
    rows = [(profile.name, *_classify(profile)) for profile in ground.profiles]
    worst = max(row[-1] for row in rows)
    sheet = Sheet(SNI_2019)
    headings = [
        Heading(say("loads.borehole")), Heading(say("loads.mean_n"), "", 1), Heading(say("loads.soft_clay"), "m", 1),
        Heading(say("loads.site_class")),
    ]  # fmt: skip
    sheet.table(Table(say("loads.site_class"), headings, [list(row) for row in rows], note=say("loads.class_rule")))
    warnings = []
    if (shortest := min(profile.investigated_m for profile in ground.profiles)) < DEPTH_M:
        warnings.append(say("ground.below_investigation:class", investigated=shortest, site=worst))
    return Classified(worst, sheet.steps, warnings)


def special_reasons(ground: Ground) -> list[Message]:
    """Why the site is class SF, which needs a study of its own. It is empty for an ordinary site."""
    found = []
    for profile in ground.profiles:
        seen = np.diff(profile.edges_m) * profile.known
        found += ["liquefies"] * bool(profile.liquefies @ profile.felt_after_quake(0.0))
        found += ["peat"] * bool(seen @ (profile.soil == "peat") > THICK_M)
        found += ["soft"] * bool(seen @ (profile.cohesive & (profile.undrained_kpa < FIRM_CLAY_KPA)) > VERY_THICK_M)
    return [say(f"liquefaction.special.{each}") for each in dict.fromkeys(found)]


def _classify(profile: Profile) -> tuple[float, float, SiteClass]:
    """The mean count, the metres of soft clay, and the class. The code takes counts as they were read."""
    thickness = profile.overlap(0, DEPTH_M)
    counts = profile.n / np.where(profile.estimated["n"], 1.0, rod_factor(profile.middle_m))
    mean = DEPTH_M / float((thickness / np.maximum(counts, 0.5)).sum())
    soft_m = float(thickness @ (profile.cohesive & (profile.undrained_kpa < SOFT_CLAY_KPA)))
    return mean, soft_m, "SE" if mean < 15 or soft_m > THICK_M else "SD" if mean <= 50 + 1e-9 else "SC"
