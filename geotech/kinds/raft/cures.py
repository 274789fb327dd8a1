"""The cures for settlement, each as a whole design on the same plan: found deeper, replace soil, add a basement."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from geotech.elements.basement import Basement
from geotech.elements.description import Alternative
from geotech.elements.works import Rates
from geotech.kinds.raft.checks import check_raft
from geotech.kinds.raft.field import Field
from geotech.kinds.raft.layout import Layout
from geotech.kinds.raft.option import Raft
from geotech.kinds.raft.rigid import bodies_of
from geotech.kinds.raft.seats import shallowest_m
from geotech.kinds.raft.trial import BEARING, GROUND, SETTLEMENT, STABILITY, try_out
from geotech.records import say
from geotech.site.hazards import Formation, check_site

NEAR = 0.7
"""A raft that would settle less than this share of the limit without its cure needed it for something else."""
NARROWEST_BASEMENT_M = 5.0
REASONS = (
    "raft.bearing", "raft.stability", "check.settlement.total", "check.settlement.distortion",
    "check.punching.raft_column", "check.shear.raft", "raft.bending",
)  # fmt: skip
"""For each of a trial's utilisations."""

_SURELY_FAILS = 1.15
"""A cure that the coarse plate fails by this much is priced on that plate."""
_MARGIN = 1.15


def cures(layout: Layout, asked: Raft, rates: Rates) -> list[Alternative]:
    """None where none is needed. Those that the design uses, or that its search tried in vain, are left out."""
    design, site = layout.design, layout.site
    fails = any(
        each.family in ("settlement", "bearing") and not each.passes for each in check_raft(design, site).checks
    )
    open_again: dict[str, Any] = {"top_bars": None, "bottom_bars": None, "extra_bars": None, "basement": asked.basement}

    def field(**changes: Any) -> Field:
        return Field(design.model_copy(update={**open_again, **changes}), site, rates)

    shallow = float(shallowest_m(design, np.array(layout.thickness_m))) if asked.depth_m is None else layout.depth_m
    deepened = layout.depth_m > shallow + 1e-6
    settles = max(body.long_term_mm for body in bodies_of(layout.changed(depth_m=shallow, replaced_soil_m=0.0)))
    if not (fails or ((deepened or layout.replaced_m) and settles > NEAR * site.job.limits.raft_settlement_mm)):
        return []
    searched = fails and asked.depth_m is None and asked.replaced_soil_m is None
    found = []
    if (fails or not deepened) and not searched:
        found.append(("raft.cure_deeper", field(depth_m=None, replaced_soil_m=0.0), layout.depth_m))
    if (fails or not layout.replaced_m) and not searched:
        found.append(("raft.cure_replace", field(depth_m=shallow, replaced_soil_m=None), shallow))
    if design.basement is None and min(layout.plan.size_m) >= NARROWEST_BASEMENT_M:
        found.append(("raft.cure_basement", field(depth_m=None, replaced_soil_m=0.0, basement=Basement()), 0.0))
    tried = (_cure(*each) for each in found)
    return [each for each in tried if each and each.design != design]


def _best_seat(field: Field, below_m: float) -> int | None:
    """Of those that reach below a depth: the cheapest that should pass, or else the one that comes nearest."""
    seats = np.flatnonzero((field.seats.depth_m + field.seats.replaced_m)[:, 0] > below_m + 1e-6)
    best, ceiling = None, math.inf
    while len(seats) and field.widen(ceiling):
        cost, use = (field.bare_cost + field.pedestals_cost)[0, :, 0], field.use[0, :, 0]
        miss = np.max([use[:, BEARING], use[:, STABILITY], _MARGIN * use[:, SETTLEMENT]], axis=0)
        if ranked := [(max(miss[at], 1.0), cost[at], at) for at in seats.tolist() if field.sifted[0, at]]:
            worst, least, best = min(ranked)
            ceiling = least if worst <= 1 else math.inf
    return best


def _cure(code: str, field: Field, below_m: float) -> Alternative | None:
    if (seat := _best_seat(field, below_m)) is None:
        return None
    layout = field.layout((0, seat, 0))
    trial = try_out(layout, field.rates, thicken=True, coarse=True)
    if trial.use[GROUND].max() < _SURELY_FAILS:
        trial = try_out(layout, field.rates, thicken=True, rough=trial, coarse=False)
    reason = None if trial.passes else say(REASONS[int(trial.use.argmax())])
    settles = float(trial.use[SETTLEMENT]) * field.site.job.limits.raft_settlement_mm if trial.analysed else None
    reach_m = max(body.settlement.reach_m for body in bodies_of(layout))
    formation = Formation("", layout.profiles, layout.depth_m, layout.replaced_m, reach_m)
    hazards = [each.title for each in check_site([formation], field.site, layout.design.name) if each.blocks]
    reason = hazards[0] if hazards else reason
    label = say(code, depth=layout.depth_m, replaced=layout.replaced_m)
    return Alternative(label, trial.design, reason is None, settles, reason)
