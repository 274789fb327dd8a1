"""One ground model for the site: a hole that ends early goes on as a deeper one nearby."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from geotech.ground import correlations
from geotech.ground.survey import SPT_REACH_M, Borrowed, Survey
from geotech.inputs.ground import Borehole
from geotech.numeric import Array

NEARBY_M = 100.0
"""Assumed: a hole speaks for another up to this far away."""
LEAST_BORROWED_M = 0.1
COMPARED_M = 10.0
"""Of holes that are equally near, the one that is weakest over this much depth is borrowed from."""


def with_deeper_holes(own: Survey, others: Sequence[Survey], unplaced: frozenset[str]) -> Survey:
    """The survey, carried on by the nearest hole that goes deeper, and then by the next, to the deepest.

    Of holes that are equally near, the weakest lends. But any column may stand on a hole of unknown position, so its
    weakness counts already: among those, the one most like this hole lends.
    """

    def distance(lender: Survey) -> tuple[float, float]:
        rise_m, apart_m = _rise_m(own.borehole, lender.borehole), _apart_m(own.borehole, lender.borehole, unplaced)
        if lender.borehole.name in unplaced or own.borehole.name in unplaced:
            theirs = np.interp(own.middle_m - rise_m, lender.middle_m, _blows(lender))
            return apart_m, round(float(np.abs(np.log(theirs / _blows(own))) @ np.diff(own.edges_m)), 6)
        thickness = np.diff(np.clip(lender.edges_m + rise_m, whole.end_m, whole.end_m + COMPARED_M))
        return round(apart_m, 3), round(float(thickness.sum() / (thickness / _blows(lender)).sum()), 6)

    whole = own
    while deeper := [
        each
        for each in others
        if _apart_m(own.borehole, each.borehole, unplaced) <= NEARBY_M
        and each.end_m + _rise_m(own.borehole, each.borehole) >= whole.end_m + LEAST_BORROWED_M - 1e-9
        and _rise_m(own.borehole, each.borehole) <= whole.end_m
    ]:
        whole = _continued(whole, min(deeper, key=distance))
    return whole


def _apart_m(one: Borehole, other: Borehole, unplaced: frozenset[str]) -> float:
    """A hole of unknown position may be anywhere on the site, so it counts as beside every other."""
    if one.name in unplaced or other.name in unplaced:
        return 0.0
    return math.dist((one.x_m or 0, one.y_m or 0), (other.x_m or 0, other.y_m or 0))


def _rise_m(own: Borehole, other: Borehole) -> float:
    """What to add to a depth in the other hole to have it as a depth in this one."""
    return 0.0 if own.level_m is None or other.level_m is None else own.level_m - other.level_m


def _blows(survey: Survey) -> Array:
    """A rough N for each slice, by whatever was measured. It only ranks holes."""
    by_cone = survey.qc_kpa / correlations.ASSUMED["silt"].qc_per_blow
    by_strength = survey.laboratory_undrained_kpa / correlations.STRENGTH_PER_BLOW_KPA
    by_angle = correlations.n_from_friction(survey.given("friction_angle_deg"))
    return np.fmax(np.fmin.reduce([survey.n, by_cone, by_strength, by_angle]), 0.5)


def _continued(upper: Survey, lender: Survey) -> Survey:
    """A hole often stops just inside a new soil, before any test. The lender then speaks from the last test on."""
    bottoms = np.round(lender.edges_m[1:] + _rise_m(upper.borehole, lender.borehole), 6)
    untested_m = upper.end_m - upper.edges_m[1:][upper.is_tested].max(initial=-np.inf)
    end_m = upper.end_m - (untested_m if untested_m <= SPT_REACH_M else 0.0)
    kept, lent = upper.edges_m[1:] <= end_m + 1e-6, bottoms > end_m + 1e-6
    layer = np.where(lender.layer < 0, -1, lender.layer + len(upper.layers))
    arrays: dict[str, Any] = {
        key: np.append(getattr(upper, key)[kept], getattr(lender, key)[lent])
        for key in ("qc_kpa", "fs_kpa", "n", "passed_by_cone")
    }
    return replace(
        upper,
        **arrays,
        edges_m=np.concatenate([[0.0], upper.edges_m[1:][kept], bottoms[lent]]),
        layers=[*upper.layers, *lender.layers],
        layer=np.append(upper.layer[kept], layer[lent]),
        ends_at_refusal=lender.ends_at_refusal,
        borrowed=(*upper.borrowed, Borrowed(lender.borehole.name, round(end_m, 6), float(bottoms[-1]))),
    )
