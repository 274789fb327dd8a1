"""The other methods beside the governing ones: bearing, settlement, its rate, and the rigid method's strips."""

from __future__ import annotations

import math
from itertools import groupby
from typing import Any

import numpy as np

from geotech.constants import WATER_KN_M3
from geotech.ground.profile import Profile
from geotech.ground.settlement import Settlement
from geotech.ground.stress import two_to_one
from geotech.kinds.raft.analysis import Analysis
from geotech.kinds.raft.drawings import heaviest_line
from geotech.kinds.raft.flexure import AXES
from geotech.kinds.raft.layout import Layout
from geotech.kinds.raft.quantities import stretches
from geotech.kinds.raft.rigid import Rigid
from geotech.loads.model import P
from geotech.records import Figures, Heading, Message, Plot, Series, Table, say
from geotech.records.figures import Cell
from geotech.shallow import bearing, elastic, sand
from geotech.shallow.base import with_replaced_soil
from geotech.shallow.plate import cut
from geotech.shallow.rate import degree_of_consolidation, time_plot
from geotech.shallow.strips import strip_on_supports

LONGEST_YEARS = 100
CUTS_IN_A_STRIP = 60


def bearing_table(body: Rigid) -> Table:
    """The classical formulas on the soil averaged over one width, under a central load, and the layered check."""
    base, factor = body.base, body.layout.site.job.limits.fs_bearing
    ground = with_replaced_soil(body.profile, base.depth_m, base.replaced_m)
    soil = min(
        _averaged(body, ground),
        key=lambda each: bearing.hansen(**each).ultimate_kpa + body.water_kpa * (each["friction_angle_deg"] > 0),
    )
    overburden = float(ground.effective_stress(base.depth_m)) + body.water_kpa * (soil["friction_angle_deg"] == 0)
    rows: list[list[Cell]] = []
    formulas: tuple[tuple[str, Any, dict[str, Any]], ...] = (
        ("Terzaghi (1943)", bearing.terzaghi, {"shape": "rectangle"}), (bearing.MEYERHOF, bearing.meyerhof, {}),
        (bearing.HANSEN, bearing.hansen, {}), (bearing.VESIC, bearing.vesic, {}),
    )  # fmt: skip
    for name, formula, more in formulas:
        general, local = (formula(**soil, **more, local_shear=each).ultimate_kpa for each in (False, True))
        rows.append([name, general, local, *(max(each - overburden, 0) / factor for each in (general, local))])
    blows = ground.mean(ground.n, base.depth_m, base.depth_m + base.width_m)
    from_spt = bearing.spt(n=blows, width_m=base.width_m, depth_m=base.depth_m).net_allowable_kpa
    rows.append([say("raft.from_spt", n=blows), None, None, from_spt, None])
    net = max(body.ultimate_kpa - float(ground.total_stress(base.depth_m)), 0) / factor
    rows.append([say("raft.weakest_layer"), body.ultimate_kpa, None, net, None])
    headings = [Heading(say(f"raft.{code}"), "kPa", 0) for code in ("q_general", "q_local", "qa_general", "qa_local")]
    note = say(
        "raft.bearing_note", width=base.width_m, c=soil["cohesion_kpa"], phi=soil["friction_angle_deg"],
        name=body.profile.name, net=body.layout.net_kpa(body.profile),
    )  # fmt: skip
    return Table(
        say("raft.bearing_methods"), [Heading(say("raft.method")), *headings], rows, "bearing_methods", [5], note
    )


def _averaged(body: Rigid, ground: Profile) -> list[dict[str, Any]]:
    """Drained, and with the clays undrained."""
    base = body.base

    def mean(values: Any) -> float:
        return ground.mean(values, base.depth_m, base.depth_m + base.width_m)

    weight = mean(ground.unit_weight_kn_m3)
    given = {
        "width_m": base.width_m, "length_m": base.length_m, "depth_m": base.depth_m, "unit_weight_kn_m3": weight,
        "saturated_unit_weight_kn_m3": max(weight, WATER_KN_M3 + 0.1), "water_table_m": ground.water_table_m,
        "wide_footing_reduction": True,
    }  # fmt: skip
    return [
        {
            **given,
            "cohesion_kpa": mean(np.where(undrained, ground.undrained_kpa, ground.cohesion_kpa)),
            "friction_angle_deg": min(mean(np.where(undrained, 0, ground.friction_deg)), bearing.TERZAGHI_MOST_DEG),
        }
        for undrained in (False, ground.cohesive)
    ]


def settlement_table(body: Rigid, analysis: Analysis | None, governing_mm: float) -> Table:
    """Clay and sand each as one layer under the load spread at 2 to 1, by every method; then the totals."""
    found = body.settlement
    rows: list[list[Cell]] = []
    total = found.consolidation_mm
    for cohesive, code in ((True, "raft.clay_layers"), (False, "raft.sand_layers")):
        counted = found.counted_m * (found.profile.cohesive == cohesive)
        if not counted.any():
            continue
        at = np.flatnonzero(counted)
        top = max(float(found.profile.top_m[at[0]]), found.depth_m)
        name = say(code, top=top, bottom=min(float(found.profile.bottom_m[at[-1]]), found.reach_m))
        methods = _immediate(body, counted, top, cohesive)
        rows += [[name, say("raft.immediate"), method, value] for method, value in methods]
        total += max(value for _, value in methods)
        if cohesive:
            rows.append([name, say("raft.consolidation"), "Terzaghi (1925)", found.consolidation_mm])
    whole, lasting = say("raft.all_layers"), say("raft.long_term")
    rows.append([whole, lasting, say("raft.sum_of_largest"), total])
    rows.append([whole, lasting, say("raft.flexible_sublayers"), found.loaded_mm])
    marked = len(rows) - 1
    if analysis:
        rows.append([whole, lasting, say("raft.plate_and_soil"), analysis.settlement_mm])
        marked += analysis.settlement_mm == governing_mm
    if body.fill_mm:
        rows.append([whole, lasting, say("raft.with_fill"), governing_mm])
        marked = len(rows) - 1
    headings = [
        *(Heading(say(f"raft.{code}")) for code in ("layer", "part", "method")),
        Heading(say("raft.settlement"), "mm", 1),
    ]
    note = say(
        "raft.settlement_note", method=rows[marked][2], name=body.profile.name, net=body.layout.net_kpa(body.profile)
    )
    return Table(say("raft.settlement_methods"), headings, rows, "settlement_methods", [marked], note)


def _immediate(body: Rigid, counted: Any, top_m: float, cohesive: bool) -> list[tuple[str | Message, float]]:
    base, ground, thickness = body.base, body.settlement.profile, float(counted.sum())
    sides = {"width_m": base.width_m, "length_m": base.length_m}
    net = max(body.layout.net_kpa(body.profile), 0.01)
    pressure = two_to_one(**sides, pressure_kpa=net, below_base_m=top_m - base.depth_m).added_stress_kpa
    layer: dict[str, Any] = {**sides, "depth_m": base.depth_m, "net_pressure_kpa": pressure, "thickness_m": thickness}
    layer["modulus_kpa"] = thickness / float(counted @ (1 / ground.modulus_kpa))
    poisson = float(counted @ ground.poisson) / thickness
    by_elasticity = (
        "Steinbrenner (1934); Fox (1948)",
        elastic.steinbrenner(**layer, poisson_ratio=poisson).settlement_mm,
    )
    if cohesive:
        return [("Janbu et al. (1956)", elastic.janbu(**layer).settlement_mm), by_elasticity]
    given = {
        "net_pressure_kpa": pressure,
        "width_m": base.width_m,
        "n": max(float(counted @ ground.n) / thickness, 1.0),
    }
    methods: list[tuple[str | Message, float]] = [
        (sand.MEYERHOF_1965, sand.meyerhof_1965(**given).settlement_mm),
        (say("raft.modified_meyerhof"), sand.meyerhof_modified(**given, depth_m=base.depth_m).settlement_mm),
        (sand.BOWLES, sand.bowles(**given).settlement_mm),
        (sand.MEYERHOF_1974, sand.meyerhof_1974(**given).settlement_mm),
        (sand.BURLAND, sand.burland_burbidge(**given, length_m=base.length_m, thickness_m=thickness).settlement_mm),
        by_elasticity,
    ]
    if ground.borehole.cpt:
        # Clay has its own rows, so here it is rigid.
        cone = np.where(counted > 0, np.maximum(ground.qc_kpa, 50), math.inf)
        slices = zip(body.settlement.counted_m.tolist(), cone.tolist(), strict=True)
        above, below = ground.effective_stress([base.depth_m, base.depth_m + base.width_m / 2]).tolist()
        worked = sand.schmertmann(
            **sides, net_pressure_kpa=net, overburden_kpa=above, unit_weight_kn_m3=2 * (below - above) / base.width_m,
            layers=[sand.ConeLayer.model_construct(thickness_m=h, qc_kpa=min(qc, 1e12)) for h, qc in slices if h > 0],
        )  # fmt: skip
        methods.append((sand.SCHMERTMANN, worked.settlement_mm))
    return methods


def settlement_in_time(found: Settlement, final_mm: float) -> list[Plot]:
    """Each run of clay drains on its own: both ways, unless it goes on below the ground that counts."""
    if found.consolidation_mm < 0.5:
        return []
    profile, layers = found.profile, []
    counted = np.flatnonzero(found.counted_m).tolist()
    for consolidates, run in groupby(counted, key=lambda at: bool(profile.compression[at] > 0)):
        if consolidates:
            at = list(run)
            slowness = float(found.counted_m[at] @ (1 / np.sqrt(np.maximum(profile.cv_m2_year[at], 1e-3))))
            years = (slowness if at[-1] == counted[-1] else slowness / 2) ** 2
            layers.append((float(found.consolidation_by_slice_mm[at].sum()), years))
    slowest = max(years for mm, years in layers if mm >= 0.1 * max(layers)[0])
    times = min(1.5 * slowest, LONGEST_YEARS) * np.linspace(0, 1, 41) ** 2
    settled = found.immediate_mm + sum(mm * degree_of_consolidation(times / years) for mm, years in layers)
    return [time_plot(times, settled * final_mm / (found.immediate_mm + found.consolidation_mm), say("raft.time_note"))]


def strip_figures(layout: Layout, analysis: Analysis) -> Figures:
    """The strip through the heaviest column each way, in the heaviest combination, by both methods."""
    totals = layout.site.loads.factored_forces[..., P].sum(axis=1)
    k, plots = int(np.argmax(totals.round(3))), []
    pressure, cover = max(float(totals[k]), 0.0) / layout.plan.area_m2, layout.design.cover_mm / 1000
    rows: list[list[Cell]] = []
    for axis, along in enumerate(AXES):
        across, columns = heaviest_line(layout, axis)
        parts = [(a - cover, b + cover) for a, b in stretches(layout, axis, across)]
        places = np.unique(layout.xy_m[columns, axis].round(2))
        for start, end in sorted(parts, key=lambda part: part[0] - part[1])[:1]:
            if not len(supports := places[(places >= start) & (places <= end)]):
                continue
            rigid = strip_on_supports(
                supports_m=supports.tolist(), start_m=start, end_m=end, start_load_kn_m=pressure, end_load_kn_m=pressure
            )
            at = np.union1d(np.linspace(start, end, CUTS_IN_A_STRIP), supports)
            moments = cut(analysis.factored, axis, at, across, layout.span_m).moment[k]
            plate = Series(say("raft.plate_and_soil"), list(zip(at.tolist(), moments.tolist(), strict=True)))
            beam = Series(say("shallow.rigid"), rigid.plots[0].series[0].points, "dashed")
            title = say("raft.along", what=say("raft.strip_moments"), axis=along)
            note = say("raft.strip_note", name=analysis.names[k], width=layout.span_m)
            axes = Heading(along, "m"), Heading(say("shallow.moment"), "kNm/m")
            plots.append(Plot(f"strip_{along}", title, *axes, [plate, beam], y_down=True, note=note))
            rows.append([along, say("shallow.rigid"), rigid.support_moment_knm, rigid.span_moment_knm])
            rows.append(
                [along, say("raft.plate_and_soil"), max(float(moments.max()), 0.0), max(-float(moments.min()), 0.0)]
            )
    headings = [Heading(say("raft.direction")), Heading(say("raft.method"))]
    headings += [Heading(say(f"raft.{face}_moment"), "kNm/m", 0) for face in ("bottom", "top")]
    marked, note = list(range(1, len(rows), 2)), say("raft.strips_note")
    return Figures(
        [], plots, [Table(say("raft.strip_moments"), headings, rows, "strip_moments", marked, note)] if rows else []
    )
