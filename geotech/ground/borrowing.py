"""One ground model for the site: a hole that ends early goes on as a deeper one nearby."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from geotech.ground import correlations
from geotech.ground.survey import Borrowed, Survey
from geotech.inputs.ground import Borehole

NEARBY_M = 100.0
"""Assumed: a hole speaks for another up to this far away."""
LEAST_BORROWED_M = 0.1
COMPARED_M = 10.0
"""Of holes that are equally near, the one that is weakest over this much depth is borrowed from."""


def with_deeper_holes(own: Survey, others: Sequence[Survey], unplaced: frozenset[str]) -> Survey:
    """The survey, carried on by the nearest hole that goes deeper, and then by the next, to the deepest."""
    whole = own
    while deeper := [
        each
        for each in others
        if _apart_m(own.borehole, each.borehole, unplaced) <= NEARBY_M
        and each.end_m + _rise_m(own.borehole, each.borehole) >= whole.end_m + LEAST_BORROWED_M - 1e-9
        and _rise_m(own.borehole, each.borehole) <= whole.end_m
    ]:
        lender = min(
            deeper,
            key=lambda each: (
                round(_apart_m(own.borehole, each.borehole, unplaced), 3),
                round(_mean_blows(each, whole.end_m - _rise_m(own.borehole, each.borehole)), 6),
            ),
        )
        whole = _continued(whole, lender)
    return whole


def _apart_m(one: Borehole, other: Borehole, unplaced: frozenset[str]) -> float:
    """A hole of unknown position may be anywhere on the site, so it counts as beside every other."""
    if one.name in unplaced or other.name in unplaced:
        return 0.0
    return math.dist((one.x_m or 0, one.y_m or 0), (other.x_m or 0, other.y_m or 0))


def _rise_m(own: Borehole, other: Borehole) -> float:
    """What to add to a depth in the other hole to have it as a depth in this one."""
    return 0.0 if own.level_m is None or other.level_m is None else own.level_m - other.level_m


def _mean_blows(survey: Survey, top_m: float) -> float:
    """The harmonic mean of N below a depth, by whatever was measured. It only ranks holes."""
    by_cone = survey.qc_kpa / correlations.ASSUMED["silt"].qc_per_blow
    by_strength = survey.given("undrained_strength_kpa") / correlations.STRENGTH_PER_BLOW_KPA
    by_angle = correlations.n_from_friction(survey.given("friction_angle_deg"))
    blows = np.nan_to_num(np.fmin.reduce([survey.n, by_cone, by_strength, by_angle]), nan=1.0)
    thickness = np.diff(np.clip(survey.edges_m, top_m, top_m + COMPARED_M))
    return float(thickness.sum() / (thickness / np.maximum(blows, 0.5)).sum())


def _continued(upper: Survey, lender: Survey) -> Survey:
    bottoms = np.round(lender.edges_m[1:] + _rise_m(upper.borehole, lender.borehole), 6)
    lent = bottoms > upper.end_m + 1e-6
    layer = np.where(lender.layer < 0, -1, lender.layer + len(upper.layers))
    return replace(
        upper,
        edges_m=np.append(upper.edges_m, bottoms[lent]),
        layers=[*upper.layers, *lender.layers],
        layer=np.append(upper.layer, layer[lent]),
        qc_kpa=np.append(upper.qc_kpa, lender.qc_kpa[lent]),
        fs_kpa=np.append(upper.fs_kpa, lender.fs_kpa[lent]),
        n=np.append(upper.n, lender.n[lent]),
        passed_by_cone=np.append(upper.passed_by_cone, lender.passed_by_cone[lent]),
        ends_at_refusal=lender.ends_at_refusal,
        borrowed=(*upper.borrowed, Borrowed(lender.borehole.name, upper.end_m, float(bottoms[-1]))),
    )
