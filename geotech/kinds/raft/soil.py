"""The ground under a raft's plate: which borehole each part stands on, and how stiff its clay is."""

from __future__ import annotations

import numpy as np

from geotech.geometry.grid import distances
from geotech.ground.model import Ground
from geotech.ground.settlement import Settlement, settle
from geotech.ground.stress import rectangle
from geotech.kinds.raft.layout import Layout
from geotech.kinds.raft.rigid import body_on
from geotech.loads.model import P
from geotech.numeric import Array
from geotech.shallow.plate import HalfSpace
from geotech.shallow.plate.site_soil import half_space, uniform_load, working_settlements

UNEVEN = (1.25, 1.75)
"""A part of the building starts to count as heavier at the first of these times the mean, and in full at the second."""
STIFF_SPANS = 3
"""Under a building shorter than this many spans, the raft evens the load out."""


def soil_of(layout: Layout) -> HalfSpace:
    return half_space(ground_of(layout), _secants(layout), layout.plan.to_site)


def working_kpa(layout: Layout) -> float:
    """The net pressure at which the clay's stiffness is taken, as an even one."""
    net = _mean_net_kpa(layout)
    if not _uneven_load(layout, net):
        return net
    return max(net, *(float(each.added_kpa[each.counted_m > 0].max(initial=net)) for each in _secants(layout)))


def _mean_net_kpa(layout: Layout) -> float:
    return max(layout.net_kpa(profile) for profile in layout.profiles)


def _secants(layout: Layout) -> list[Settlement]:
    """At each borehole: under the mean load, or under a much heavier part of the building if the clay is softer there.

    A tower may take clay past its preconsolidation where the mean would not.
    """
    net = _mean_net_kpa(layout)
    found = working_settlements(layout.site.ground, layout.plan.outline, layout.depth_m, net, layout.replaced_m)
    if uneven := _uneven_load(layout, net):
        return [_softer(even, settle(even.profile, *uneven, layout.depth_m)) for even in found]
    return found


def ground_of(layout: Layout) -> Ground:
    """Where a point may stand on several boreholes, it stands on the one that settles this raft most."""
    return layout.site.ground.ranked_by(lambda profile: body_on(layout, profile).long_term_mm)


def from_fill_mm(layout: Layout) -> Array | float:
    """At each column. Where boreholes settle differently under fill, the raft tilts as the plane that fits them."""
    if not any(each.sinking_strain.any() for each in layout.profiles):
        return 0.0
    ground, by_borehole = ground_of(layout), {each: body_on(layout, each).fill_mm for each in layout.profiles}
    free = [by_borehole[ground.under(x, y)] for x, y in layout.site.loads.xy_m.tolist()]
    plane = np.column_stack([np.ones(len(free)), layout.xy_m - layout.xy_m.mean(axis=0)])
    return plane @ np.linalg.lstsq(plane, free, rcond=1e-3)[0]


def _uneven_load(layout: Layout, net_kpa: float) -> tuple[Array, float, float] | None:
    """Patches with each column's load spread over one span each way, and the place where they are heaviest.

    The pressure near a column is that of an even load which adds as much stress one span below it.
    """
    loads, xy, span = layout.site.loads.sustained.forces[:, P], layout.xy_m, layout.span_m
    if np.ptp(xy, axis=0).max() < STIFF_SPANS * span - 1e-3:
        return None
    even = uniform_load(layout.plan.outline, 1.0, layout.depth_m)
    x, y, size_x, size_y = even.T[:4, :, None]
    from_unit = rectangle(size_x, size_y, xy[:, 0] - x, xy[:, 1] - y, span)[0].sum(axis=0)
    from_columns = 1.5 / np.pi * span**3 / (distances(xy) ** 2 + span**2) ** 2.5 @ loads
    near_each, mean = from_columns / from_unit, loads.sum() / layout.plan.area_m2
    share = float(np.interp(near_each.max() / mean, UNEVEN, (0, 1)))
    if not share:
        return None
    even[:, 4] = net_kpa - share * mean
    pressures = share * loads / span**2
    columns = [(*at, span, span, each, layout.depth_m, 0.0) for at, each in zip(xy, pressures, strict=True)]
    at_x, at_y = xy[np.lexsort((np.hypot(*xy.T).round(4), -near_each.round(4)))[0]].tolist()
    return np.vstack([even, columns]), at_x, at_y


def _softer(even: Settlement, uneven: Settlement) -> Settlement:
    """Whichever secant gives more consolidation under the heavier part."""
    by_even = even.consolidation_by_slice_mm / np.maximum(even.added_kpa, 1e-9) @ uneven.added_kpa
    return uneven if uneven.consolidation_mm > max(float(by_even), 0.0) + 1e-6 else even
