"""Laboratory, cone and SPT may tell of the same ground. Where they differ widely, the weakest is believed."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from geotech.ground import correlations as c
from geotech.ground.survey import Survey, long_runs
from geotech.numeric import Array, Flags

WIDELY = 2.0
"""Assumed: two sources conflict where one is more than this many times the other."""
THINNEST_M = 0.5
"""A shorter stretch is a stray reading, or a boundary that two tests place a little apart."""
SOFTEST_BY_SPT_KPA = 12.0
"""A count of 2 or less says only that a clay is very soft."""
SOURCES = ("laboratory", "cone", "spt")


@dataclass(frozen=True)
class Conflict:
    """The two sources that lie furthest apart in a stretch of ground. `ratio` is the stronger over the weaker."""

    top_m: float
    bottom_m: float
    stronger: str
    weaker: str
    ratio: float


def reconcile(survey: Survey, soil: np.ndarray, cohesive: Flags, total_kpa: Array) -> tuple[Survey, list[Conflict]]:
    """The survey with each source that conflicts brought into line, and the conflicts that nobody has settled.

    Clay is compared by undrained strength, and sand by blow count. A layer's `trust` names the source to follow.
    """
    if np.isfinite([survey.qc_kpa, survey.n]).any(axis=1).sum() + bool(survey.layers) < 2:
        return survey, []
    cone_kpa = _smoothed(survey.qc_kpa)
    in_clay = [
        survey.laboratory_undrained_kpa,
        c.undrained_from_cone(cone_kpa, total_kpa),
        np.maximum(c.STRENGTH_PER_BLOW_KPA * np.minimum(survey.n, c.LARGEST_N), SOFTEST_BY_SPT_KPA),
    ]
    blows = np.clip([cone_kpa / c.assumed(soil, "qc_per_blow"), survey.n], 2, c.LARGEST_N)
    says = np.maximum(np.where(cohesive, in_clay, [np.full(len(soil), np.nan), *blows]), 1.0)
    trust = survey.choice("trust")
    trusted = np.fmin.reduce(np.where([trust == source for source in SOURCES], says, np.nan))
    target = np.where(np.isnan(trusted), np.fmin.reduce(says), trusted)

    factors, conflicts = np.ones_like(says), []
    for row, source in enumerate(SOURCES):
        ratio = says[row] / target
        for first, end in long_runs((ratio > WIDELY) | (ratio < 1 / WIDELY), survey.edges_m, THINNEST_M):
            factors[row, first:end] = 1 / ratio[first:end]
            if np.isnan(trusted[worst := first + int(ratio[first:end].argmax())]):
                weaker = SOURCES[int(np.nanargmin(says[:, worst]))]
                conflicts.append(
                    Conflict(survey.edges_m[first], survey.edges_m[end], source, weaker, float(ratio[worst]))
                )
    settled = replace(
        survey,
        qc_kpa=survey.qc_kpa * factors[1],
        fs_kpa=survey.fs_kpa * factors[1],
        n=survey.n * factors[2],
        set_aside={"undrained_strength_kpa": factors[0] != 1},
    )
    quick = (factors[0] != 1) & ~(survey.given("friction_angle_deg") > 0)
    settled.set_aside["cohesion_kpa"] = quick
    return settled, sorted([*conflicts, *_flattering_sand(settled, cohesive, total_kpa)], key=lambda each: each.top_m)


def _flattering_sand(survey: Survey, cohesive: Flags, total_kpa: Array) -> list[Conflict]:
    """Set aside a sand's given φ or modulus where the field tests show far looser ground.

    Bearing grows about as fast as exp(6 tan φ), so that is how two angles are compared. A modulus is allowed twice
    the usual ratio, since its correlation scatters by that much itself.
    """
    effective, cone_kpa = survey.effective_kpa(total_kpa), _smoothed(survey.qc_kpa)
    by_cone = np.isfinite(cone_kpa)
    angle = np.where(by_cone, c.friction_from_cone(cone_kpa, effective), c.friction_from_n(np.minimum(survey.n, 50)))
    blows = np.where(by_cone, cone_kpa / c.ASSUMED["sand"].qc_per_blow, survey.n)
    tangents = np.tan(np.radians([np.minimum(survey.given("friction_angle_deg"), c.STEEPEST_DEG), angle]))
    modulus = survey.given("modulus_kpa") / c.modulus_of_sand(blows, np.maximum(survey.middle_m, 10.0))
    trust, found = survey.choice("trust"), []
    judged = ~cohesive & (survey.names != "rock") & (trust != "laboratory")
    for key, ratio, most in (
        ("friction_angle_deg", np.exp(6 * (tangents[0] - tangents[1])), WIDELY),
        ("modulus_kpa", modulus, 2 * WIDELY),
    ):
        aside = survey.set_aside[key] = np.zeros(len(cohesive), dtype=bool)
        for first, end in long_runs(judged & (ratio > most), survey.edges_m, THINNEST_M):
            aside[first:end] = True
            if not trust[worst := first + int(ratio[first:end].argmax())]:
                field = "cone" if by_cone[worst] else "spt"
                found.append(
                    Conflict(survey.edges_m[first], survey.edges_m[end], "laboratory", field, float(ratio[worst]))
                )
    return found


def _smoothed(readings: Array) -> Array:
    """The median of each reading and its two neighbours, so that one stray reading is no conflict."""
    median = np.median(sliding_window_view(np.pad(readings, 1, mode="edge"), 3), axis=1)
    return np.where(np.isnan(median), readings, median)
