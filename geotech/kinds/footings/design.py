"""A design as the project file holds it, and its checks and quantities."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from geotech import elements as members
from geotech.elements.works import Quantity
from geotech.geometry.boxes import meeting_pairs
from geotech.geometry.polygons import length_outside
from geotech.kinds.footings import soil
from geotech.kinds.footings.blocks import check_blocks
from geotech.kinds.footings.option import Footings, Pad
from geotech.kinds.footings.quantities import Footing, pad_quantities, pedestals, pits, working_space_m
from geotech.kinds.footings.setting import Frame, Level, Plan
from geotech.kinds.footings.settling import Settled, check_distortion, check_settlement, check_tilt, settle_pads
from geotech.kinds.footings.slab import Slab, check_detailing, check_slab, reinforce
from geotech.kinds.footings.statics import Statics
from geotech.kinds.kind import Assessment
from geotech.records import Check, Message, Sheet, UnbuildableError, candidates, check, failed, governing, say
from geotech.site.hazards import Formation
from geotech.site.model import Site

_SLACK_M = 2e-3


def as_design(level: Level, footings: Sequence[Footing]) -> Footings:
    frame, pads = level.frame, []
    for plan, slab in footings:
        x, y = frame.axes.site([plan[1:3]])[0]
        pads.append(
            Pad(
                columns=[frame.site.loads.names[column] for column in plan.columns],
                centre_x_m=x, centre_y_m=y, size_x_m=plan.size_x_m, size_y_m=plan.size_y_m,
                thickness_m=slab.thickness_m, bottom_bars=slab.bottom, top_bars=slab.top,
            )
        )  # fmt: skip
    kept = {key: getattr(frame.option, key) for key in ("name", "kind", "fc_mpa", "fy_mpa", "cover_mm")}
    if frame.option.prices:
        kept["prices"] = frame.option.prices
    stubs = [each.section([frame.site.loads.names[at] for at in columns]) for columns, each in level.pedestals]
    return Footings(
        **kept, depth_m=level.depth_m, replaced_soil_m=level.replaced_m, rotation_deg=frame.rotation_deg,
        tie_beams=frame.ties, pedestals=stubs, pads=pads,
    )  # fmt: skip


def drawn(design: Footings, site: Site) -> tuple[Level, list[Footing]]:
    """The pads as given, with bars where they have none. Raises UnbuildableError unless each column has a pad."""
    return site.kept("footings.drawn", design.model_dump_json(), lambda: _drawn(design, site), most=1)


def _drawn(design: Footings, site: Site) -> tuple[Level, list[Footing]]:
    frame = Frame(design, site)
    level = Level(frame, candidates(design.depth_m, ())[0], candidates(design.replaced_soil_m, [0.0])[0])
    unplaced, footings = {name: column for column, name in enumerate(site.loads.names)}, []
    for pad in design.pads or []:
        if unknown := [name for name in pad.columns if name not in unplaced]:
            raise UnbuildableError(say("footings.unknown_column", name=unknown[0]))
        x, y = frame.local(np.array([pad.centre_x_m, pad.centre_y_m])).tolist()
        plan = Plan(tuple(sorted(map(unplaced.pop, pad.columns))), x, y, pad.size_x_m, pad.size_y_m)
        if pad.bottom_bars:
            footings.append((plan, Slab(pad.thickness_m, pad.bottom_bars, pad.top_bars)))
        else:
            slab = reinforce(frame, [Statics(level, plan, pad.thickness_m)], pad.thickness_m)
            footings.append((plan, replace(slab, top=pad.top_bars or slab.top)))
    if unplaced:
        raise UnbuildableError(say("footings.no_pad", name=next(iter(unplaced))))
    return level, footings


def settlements(level: Level, footings: Sequence[Footing]) -> list[Settled]:
    plans, thicknesses = tuple(plan for plan, _ in footings), tuple(slab.thickness_m for _, slab in footings)
    key = level, plans, thicknesses
    return level.frame.site.kept("footings.settled", key, lambda: settle_pads(*key), most=1)


def settlement_mm(design: Footings, site: Site) -> float:
    return max(each.total_mm for each in settlements(*drawn(design, site)))


def assess(design: Footings, site: Site) -> Assessment:
    level, footings = drawn(design, site)
    frame, plans, settled = level.frame, [plan for plan, _ in footings], settlements(level, footings)
    checks = _check_layout(frame, plans)
    for (plan, slab), each in zip(footings, settled, strict=True):
        checks += soil.check_bearing_of(level, plan, slab.thickness_m)
        checks += [*soil.check_stability(level, plan, slab.thickness_m), check_settlement(level, each)]
        checks += check_tilt(level, each)
        checks += check_slab(frame, Statics(level, plan, slab.thickness_m), slab)
    for slab, plan in {slab: plan for plan, slab in reversed(footings)}.items():
        checks += check_detailing(frame, frame.name(plan), slab)
    distortion = check_distortion(level, settled)
    checks += [*check_blocks(level, footings), *distortion]
    for _, pedestal in level.pedestals:
        checks += members.check_pedestal(pedestal, frame.materials, level.factored.names)
    checks += members.check_ties(frame.ties, frame.supports, site, frame.materials)
    reach = max(max(each.centre.reach_m, level.depth_m + 2 * min(each.plan.sizes_m)) for each in settled)
    return Assessment(
        checks,
        max(each.total_mm for each in settled),
        distortion[0].demand if distortion else 0.0,
        reach,
        _warnings(level, footings),
        [
            Formation(
                frame.name(plan), frame.under(plan), level.depth_m, level.replaced_under(plan), each.centre.reach_m
            )
            for plan, each in zip(plans, settled, strict=True)
        ],
    )


def _warnings(level: Level, footings: Sequence[Footing]) -> list[Message]:
    dug = pits(level, footings, pedestals(level, footings))
    warnings = members.pit_warnings(dug, level.frame.site, working_space_m(level))
    if thinner := [level.frame.name(plan) for plan, _ in footings if level.replaced_under(plan) < level.replaced_m]:
        warnings.append(say("footings.fill_cut_short", pads=thinner[:12]))
    return warnings


def take_off(design: Footings, site: Site) -> list[Quantity]:
    level, footings = drawn(design, site)
    frame = level.frame
    return [
        *pad_quantities(level, footings),
        *members.tie_quantities(frame.ties, frame.supports, site, frame.materials),
        *members.ground_slab(site, design.fc_mpa, design.fy_mpa),
    ]


def _check_layout(frame: Frame, plans: Sequence[Plan]) -> list[Check]:
    checks = [
        failed("stability.footing_layout", frame.name(plans[i]), say("footings.overlap", other=frame.name(plans[j])))
        for i, j in meeting_pairs(np.array([plan.box for plan in plans]), -_SLACK_M)[: len(plans)]
    ]
    for plan in plans:
        columns = list(plan.columns)
        reach = np.abs(frame.places_m[columns] - plan[1:3]) + frame.site.loads.sizes_m[columns] / 2
        if (reach > np.divide(plan.sizes_m, 2) + _SLACK_M).any():
            checks.append(failed("stability.footing_layout", frame.name(plan), say("footings.off_pad")))
    if line := frame.boundary_m:
        outside = []
        for plan in plans:
            sheet = Sheet()
            length = sheet.note("L_out", length_outside(plan.outline_m, line), "m", "footings.outside")
            outside.append(check("stability.property_line", frame.name(plan), length, 0, "m", "limit", sheet.steps))
        checks += [each for each in outside if not each.passes] or [governing(outside)]
    return checks
