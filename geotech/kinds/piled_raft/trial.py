"""One raft on one set of piles, worked out in the same three stages as a raft alone."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from geotech.concrete import Cage
from geotech.elements.works import Rates, cost_of
from geotech.kinds.piled.section import lightest_cage
from geotech.kinds.piled_raft.alone import Alone
from geotech.kinds.piled_raft.bearing import relieved_bodies
from geotech.kinds.piled_raft.design import pile_works
from geotech.kinds.piled_raft.interaction import Combined
from geotech.kinds.piled_raft.option import PiledRaft
from geotech.kinds.piled_raft.pile_checks import PileForces, layout_checks, slab_depth_check
from geotech.kinds.raft.analysis import Settled
from geotech.kinds.raft.layout import Layout
from geotech.kinds.raft.option import Raft
from geotech.kinds.raft.rigid import bodies_of, buoyancy_check
from geotech.kinds.raft.trial import (
    Trial,
    bearing_use,
    design_slab,
    priced,
    stability_use,
    tilted_share,
    unsolved_slab,
    wall_use,
)
from geotech.numeric import Array
from geotech.records import SolveError, governing
from geotech.records.checks import NO_CAPACITY

_NEARLY = 1.1
"""The piles' own checks take long, so a probe makes them only where settlement and distortion come this near."""


@dataclass(frozen=True, eq=False)
class PiledProbe:
    """`use` is of settlement, of distortion, and of all else that more piles would cure. `cost` is the piles'."""

    use: Array
    tilted: float
    cost: float

    @property
    def worst(self) -> float:
        return float(self.use.max())

    @property
    def solved(self) -> bool:
        return bool(self.use[0] < NO_CAPACITY)


def placed_use(whole: Combined) -> float:
    """Of all that needs no plate: the ground's bearing, and where the piles stand."""
    bearing = Alone(whole).utilisation if whole.stands_on_piles else bearing_use(relieved_bodies(whole))
    return max(bearing, governing(layout_checks(whole)).utilisation)


def slab_stability_use(layout: Layout) -> float:
    """Of what no piles help. Where they carry the building alone, that is only floating and a basement's wall."""
    if not layout.site.sinks_away:
        return stability_use(layout)
    return max(wall_use(layout), *(buoyancy_check(body).utilisation for body in bodies_of(layout)))


def probe(whole: Combined, rates: Rates) -> PiledProbe:
    use, tilted, cage = np.full(3, NO_CAPACITY), 0.0, _option(whole).cage
    with suppress(SolveError):
        settled = whole.settled()
        use[:], tilted = (*_settling_uses(whole, settled), 0.0), tilted_share(whole.layout, settled)
        use[2] = NO_CAPACITY if use.max() <= _NEARLY else 0.0
        if use[2]:
            forces = PileForces(whole, whole.analyse(coarse=True))
            cage = cage or forces.cage()
            use[2] = _failing(_bearing_and_piles(whole, forces, cage))
    return PiledProbe(use, tilted, cost_of(pile_works(whole, cage), rates))


def try_out(whole: Combined, rates: Rates, *, thicken: bool, rough: Trial | None = None, coarse: bool) -> Trial:
    """What more piles would cure counts under bearing."""
    cage = _option(whole).cage
    try:
        slab, analysis = design_slab(whole.layout, lambda each: whole.on(each).analyse(coarse), thicken, rough, coarse)
        forces = PileForces(whole.on(slab.layout), analysis)
        cage, whole = cage or forces.cage(), whole if coarse else whole.on(slab.layout)
        stability = slab_stability_use(whole.layout)
        ground = [_bearing_and_piles(whole, forces, cage), stability, *_settling_uses(whole, analysis)]
        over_piles = max((each.utilisation for each in forces.punching_checks()), default=0.0)
        too_thin = _failing(slab_depth_check(slab.layout).utilisation)
        slab = replace(slab, use=np.maximum(slab.use, [over_piles, 0.0, too_thin]))
    except SolveError:
        slab, ground = unsolved_slab(whole.layout), [NO_CAPACITY] * 4
    cage = cage or lightest_cage(whole.section)
    raft, piles = priced(slab, ground, rates, coarse), cost_of(pile_works(whole, cage), rates)
    return replace(raft, design=with_piles(raft.design, whole, cage), cost=raft.cost + piles, piles_cost=piles)


def with_piles(raft: Raft, whole: Combined, cage: Cage) -> Raft:
    places = whole.layout.plan.on_site(whole.places_m.tolist())
    sizes = {"diameter_m": whole.section.diameter_m, "length_m": whole.pile.length_m}
    return raft.model_copy(update={**sizes, "piles_m": places, "cage": cage})


def _option(whole: Combined) -> PiledRaft:
    return cast(PiledRaft, whole.layout.design)


def _failing(use: float) -> float:
    """For what is sized to fit: a utilisation just under one says nothing of how much room there is."""
    return use if use > 1 else 0.0


def _bearing_and_piles(whole: Combined, forces: PileForces, cage: Cage) -> float:
    by_plate = forces.alone.utilisation if whole.stands_on_piles else 0.0
    return max(placed_use(whole), by_plate, governing(forces.checks(cage)).utilisation)


def _settling_uses(whole: Combined, settled: Settled) -> tuple[float, float]:
    site = whole.layout.site
    settles, limits = settled.settlement_mm + whole.sinking_mm, site.job.limits
    return settles / limits.raft_settlement_mm, settled.steepest(site) / limits.angular_distortion
