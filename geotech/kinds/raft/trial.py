"""One candidate worked out, in three stages that each take longer and tell more.

A probe checks the ground alone, on a coarse plate. A coarse trial chooses thickenings and bars on that plate, and so
finds a cost. A fine trial does the same on the design's own mesh: it is the design.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from geotech.elements import pedestal_quantities, steel_kg
from geotech.elements.basement import check_basement
from geotech.elements.works import Quantity, Rates, cost_of
from geotech.kinds.raft.analysis import Analysis, Settled, analyse, rested
from geotech.kinds.raft.checks import settlement_mm
from geotech.kinds.raft.flexure import Bending
from geotech.kinds.raft.layout import Layout
from geotech.kinds.raft.option import Raft
from geotech.kinds.raft.quantities import bare_works, pedestals, raft_bars
from geotech.kinds.raft.reinforce import least_bars, reinforce
from geotech.kinds.raft.rigid import Rigid, bodies_of, buoyancy_check
from geotech.kinds.raft.thicken import Shears, thickened
from geotech.numeric import Array
from geotech.records import SolveError, governing
from geotech.records.checks import NO_CAPACITY

LIMITS = BEARING, STABILITY, SETTLEMENT, DISTORTION, PUNCHING, SHEAR, FLEXURE = range(7)
"""The entries of a candidate's utilisations. A basement's wall counts under stability."""
GROUND, CONCRETE = slice(PUNCHING), slice(PUNCHING, None)

_CLEARLY = 1.1
"""What a coarse plate fails or passes by this much, any mesh would."""


@dataclass(frozen=True, eq=False)
class Probe:
    """`use` has the ground's entries; those of a plate that was not solved are NaN.

    `tilted` is the share of the distortion that is tilt, which no thickness cures.
    """

    use: Array
    tilted: float = 0.0


@dataclass(frozen=True, eq=False)
class Slab:
    """A layout with its thickenings and bars. `use` has the concrete's entries; `plain` is before any thickening."""

    layout: Layout
    use: Array
    plain: Array


@dataclass(frozen=True, eq=False)
class Trial:
    """The other costs are parts of `cost`, which in a coarse trial leaves out the pedestals."""

    design: Raft
    cost: float
    steel_cost: float
    drops_cost: float
    use: Array
    plain: Array
    pedestals_cost: float
    piles_cost: float = 0.0

    @property
    def raft_cost(self) -> float:
        return self.cost - self.piles_cost

    @property
    def passes(self) -> bool:
        return bool(self.use.max() <= 1)

    @property
    def analysed(self) -> bool:
        return bool(self.use[PUNCHING] < NO_CAPACITY)


def steel_rate(design: Raft, rates: Rates) -> float:
    return rates(Quantity("rebar", "raft", {"kg": 1000.0}, fy_mpa=design.fy_mpa)) / 1000


def concrete_rate(design: Raft, rates: Rates) -> float:
    return rates(Quantity("concrete", "raft", {"m3": 1000.0}, fc_mpa=design.fc_mpa)) / 1000


def probe(layout: Layout, coarse: bool = True) -> Probe:
    """The plate is not solved where the raft fails as a rigid body."""
    rigid = rigid_uses(layout)
    if max(rigid) <= 1:
        with suppress(SolveError):
            settled = rested(layout, coarse)[1]
            return Probe(np.array([*rigid, *_settling_uses(layout, settled)]), tilted_share(layout, settled))
    return Probe(np.array([*rigid, np.nan, np.nan]))


def stands_alone(layout: Layout) -> bool:
    """Whether the ground passes under a raft. A close call is settled on the design's own mesh."""
    use = probe(layout).use
    if use[SETTLEMENT:].max() * _CLEARLY > 1:
        use = probe(layout, coarse=False).use
    return bool((use <= 1).all())


def try_out(layout: Layout, rates: Rates, *, thicken: bool, rough: Trial | None = None, coarse: bool) -> Trial:
    """With `thicken`, columns that fail in shear get thickenings. A fine trial starts from the `rough` one."""
    try:
        slab, analysis = design_slab(layout, lambda each: analyse(each, coarse), thicken, rough, coarse)
        settling = _settling_uses(layout if coarse else slab.layout, analysis)
    except SolveError:
        slab, settling = unsolved_slab(layout), (NO_CAPACITY, NO_CAPACITY)
    rigid = rigid_uses(layout if coarse else slab.layout)
    return priced(slab, [*rigid, *settling], rates, coarse)


def design_slab(
    layout: Layout, solve: Callable[[Layout], Analysis], thicken: bool, rough: Trial | None, coarse: bool
) -> tuple[Slab, Analysis]:
    """Raises SolveError where the plate finds no balance."""
    if thicken and rough and rough.design.thickenings and rough.plain.max() > _CLEARLY:
        layout = layout.changed(thickenings=rough.design.thickenings)
    shears = Shears.of(layout, solve(layout))
    plain = shears.use
    if thicken:
        shears = thickened(shears, None if coarse else solve)
    analysis, use = shears.punching.analysis, shears.use
    layout = Layout(reinforce(Bending(shears.layout, analysis)), layout.site)
    if not coarse and layout.bar_mm != shears.layout.bar_mm:
        # Smaller bars lie deeper, and the wider perimeters of close columns may then meet.
        use = Shears.of(layout, analysis).use
    # Bars are chosen to fit, so a utilisation just under one says nothing of how much thinner the raft could be.
    bending = Bending(layout, analysis).use
    return Slab(layout, np.append(use, bending if bending > 1 else 0.0), plain), analysis


def unsolved_slab(layout: Layout) -> Slab:
    return Slab(Layout(least_bars(layout), layout.site), np.full(3, NO_CAPACITY), np.full(2, NO_CAPACITY))


def priced(slab: Slab, ground_use: list[float], rates: Rates, coarse: bool) -> Trial:
    layout, design = slab.layout, slab.layout.design
    steel = steel_rate(design, rates) * steel_kg(raft_bars(layout), layout.materials)
    standing = 0.0 if coarse else cost_of(pedestal_quantities(pedestals(layout), layout.materials), rates)
    drops = concrete_rate(design, rates) * layout.drops_m3
    cost = cost_of(bare_works(layout), rates) + steel + standing
    return Trial(design, cost, steel, drops, np.append(ground_use, slab.use), slab.plain, standing)


def rigid_uses(layout: Layout) -> tuple[float, float]:
    """Of bearing, and of stability."""
    bodies, stability = bodies_of(layout), stability_use(layout)
    return bearing_use(bodies, in_full=stability <= 1), stability


def bearing_use(bodies: list[Rigid], in_full: bool = True) -> float:
    """The contact pressures take long, so they count only `in_full`, and where Hansen's pressure passes."""
    by_hansen = max(float(body.bearing_uses.max()) for body in bodies)
    if by_hansen > 1 or not in_full:
        return by_hansen
    return max(by_hansen, *(each.utilisation for body in bodies for each in body.pressure_checks()))


def stability_use(layout: Layout) -> float:
    checks = (each for body in bodies_of(layout) for each in (*body.stability_checks(), buoyancy_check(body)))
    return max(wall_use(layout), governing(checks).utilisation)


def wall_use(layout: Layout) -> float:
    """Of a basement's wall that fails; otherwise zero."""
    basement, site = layout.design.basement, layout.site
    if basement is None:
        return 0.0
    key = (basement, layout.top_m)
    used = site.kept("raft.walls", key, lambda: governing(check_basement(basement, layout.box, site)).utilisation, 200)
    return used if used > 1 else 0.0


def _settling_uses(layout: Layout, settled: Settled) -> tuple[float, float]:
    limits = layout.site.job.limits
    settles = max(settlement_mm(body, settled) for body in bodies_of(layout))
    return settles / limits.raft_settlement_mm, settled.steepest(layout.site) / limits.angular_distortion


def tilted_share(layout: Layout, settled: Settled) -> float:
    slopes = np.linalg.lstsq(layout.xy_m - layout.xy_m.mean(axis=0), settled.at_columns_mm / 1000, rcond=1e-3)[0]
    tilt = max(np.hypot(*slopes), np.hypot(*settled.tilts))
    return min(float(tilt) / max(settled.steepest(layout.site), 1e-9), 1.0)
