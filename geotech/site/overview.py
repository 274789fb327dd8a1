"""The site in tables and pictures: the ground and loads that every option met, and the limits in force."""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from geotech.geometry.polygons import rectangle
from geotech.ground.profile import NO_WATER_M, Profile
from geotech.inputs.job import Job
from geotech.loads.model import MX, MY, VX, VY, Combination, Loads, P
from geotech.loads.takedown import TakenDown, take_down
from geotech.records import Drawing, Figures, Heading, Message, Plot, Series, Shape, Step, Table, say, unit_of
from geotech.records.fields import labels_of
from geotech.records.figures import Cell
from geotech.site.model import Site

MOST_STRATA = 16
MOST_LOGS_DRAWN = 6

_PROPERTIES = (
    ("unit_weight_kn_m3", Heading("γ", "kN/m³"), ".2f"), ("undrained_kpa", Heading("cu", "kPa"), ".0f"),
    ("cohesion_kpa", Heading("c", "kPa"), ".0f"), ("friction_deg", Heading("φ", "°"), ".1f"),
    ("modulus_kpa", Heading("E", "kPa"), ".0f"), ("compression", Heading("CR"), ".3f"),
    ("preconsolidation_kpa", Heading("σ'p", "kPa"), ".0f"), ("n", Heading("N"), ".0f"),
    ("qc_kpa", Heading("qc", "kPa"), ".0f"),
)  # fmt: skip


def ground_figures(site: Site) -> Figures:
    return profile_figures(site.ground.profiles)


def profile_figures(profiles: list[Profile]) -> Figures:
    """The soil logs, the readings against depth, and each borehole's model with its estimates marked."""
    depth, plots = Heading(say("overview.depth"), "m"), []
    cones = [Series(each.name, _cone_trace(each)) for each in profiles[:MOST_LOGS_DRAWN] if each.borehole.cpt]
    if cones:
        plots.append(Plot("cone", say("overview.cone"), Heading("qc", "MPa"), depth, cones, y_down=True))
    blows = [
        Series(
            each.name, [(reading.n, reading.depth_m) for reading in sorted(each.borehole.spt, key=lambda r: r.depth_m)]
        )
        for each in profiles[:MOST_LOGS_DRAWN]
        if each.borehole.spt
    ]
    if blows:
        plots.append(Plot("spt", say("overview.spt"), Heading("N"), depth, blows, y_down=True))
    tables = [_strata_table(profile, index) for index, profile in enumerate(profiles)]
    return Figures([_logs(profiles[:MOST_LOGS_DRAWN])], plots, tables, ["soil", "cone", "spt", "strata_0"])


def strata_of(profile: Profile) -> list[tuple[float, float, str]]:
    """The top, the bottom and the main soil of each stratum, as the table of the ground model has them."""
    return [(top, bottom, _main_soil(profile, top, bottom)) for top, bottom in _strata(profile)]


def load_figures(site: Site) -> Figures:
    loads = site.loads
    tables = [
        _columns_table(loads),
        _combinations_table("service", say("overview.service"), loads.service, loads),
        _combinations_table("factored", say("overview.factored"), loads.factored, loads),
    ]
    return Figures(plots=loads.earthquake.plots if loads.earthquake else [], tables=tables)


def workings(site: Site) -> list[tuple[Message, list[Step]]]:
    taken = _takedown_in_use(site)
    return [*([(say("takedown.title"), taken.steps)] if taken else []), *site.loads.workings, *site.workings]


def assumptions(site: Site) -> list[Message]:
    profiles = site.ground.profiles
    found = [*site.loads.assumptions, *([say("takedown.used")] if _takedown_in_use(site) else [])]
    if site.loads.earthquake is None and any(
        (each.known & ~each.cohesive & (each.soil != "rock") & (each.middle_m > each.water_table_m)).any()
        for each in profiles
    ):
        found.append(say("liquefaction.not_screened"))
    if len(profiles) > 1:
        found.append(say("overview.worst_borehole" if site.ground.unplaced else "overview.nearest_borehole"))
    used = {message.code: message for profile in profiles for message in profile.correlations}
    return [*found, say("overview.below"), *([say("overview.correlations", used=[*used.values()])] if used else [])]


def settings_table(job: Job) -> Table:
    rows: list[list[Cell]] = [
        [say("overview.concrete_code"), say(f"choice.{job.codes.concrete}"), ""],
        [say("overview.raft_limit"), job.limits.raft_settlement_mm, "mm"],
        [say("overview.group_limit"), job.limits.group_settlement_mm, "mm"],
        [say("overview.distortion_limit"), f"1/{1 / job.limits.angular_distortion:.0f}", ""],
    ]
    for section in (job.limits, job.costs):
        for key, label in labels_of(type(section)).items():
            if key not in ("settlement_mm", "angular_distortion"):
                rows.append([label.message(), getattr(section, key), unit_of(key)])
    headings = [Heading(say(f"overview.{key}")) for key in ("setting", "value", "unit")]
    return Table(say("overview.settings"), headings, rows, id="settings")


def _takedown_in_use(site: Site) -> TakenDown | None:
    """The takedown, unless its columns have been edited since."""
    taken = take_down(site.job.takedown) if site.job.takedown else None
    same = taken and {each.name: each.loads for each in taken.columns} == {c.name: c.loads for c in site.loads.columns}
    return taken if same else None


def _strata(profile: Profile) -> list[tuple[float, float]]:
    """Tops and bottoms: the logged layers, or else runs of like soil, with the thinnest merged away."""
    inside = np.flatnonzero(profile.bottom_m <= profile.investigated_m + 1e-9)
    differs = (profile.soil[inside][1:] != profile.soil[inside][:-1]) | np.diff(profile.known[inside])
    logged = {depth for layer in profile.borehole.layers for depth in (layer.top_m, layer.bottom_m)}
    edges = sorted(
        {
            round(depth, 4)
            for depth in (0.0, profile.investigated_m, *profile.top_m[1:][: len(differs)][differs], *logged)
        }
    )
    while len(edges) > 2:
        thinnest = int(np.argmin(np.diff(edges)))
        if len(edges) <= MOST_STRATA + 1 and (logged or edges[thinnest + 1] - edges[thinnest] >= 0.5):
            break
        del edges[min(max(thinnest, 1), len(edges) - 2)]
    return [(float(top), float(bottom)) for top, bottom in pairwise(edges)]


def _main_soil(profile: Profile, top_m: float, bottom_m: float) -> str:
    """Empty where there are no data."""
    names, thickness = np.where(profile.known, profile.soil, ""), profile.overlap(top_m, bottom_m)
    return str(max(sorted(set(names[thickness > 0])), key=lambda name: thickness[names == name].sum()))


def _strata_table(profile: Profile, index: int) -> Table:
    rows: list[list[Cell]] = []
    for top, bottom in [*_strata(profile), (profile.investigated_m, profile.investigated_m + 1)]:
        inside, soil = profile.overlap(top, bottom) > 1e-6, _main_soil(profile, top, bottom)
        name = say(f"choice.{soil}") if soil else say("overview.no_data")
        row: list[Cell] = [top, bottom if top < profile.investigated_m else None]
        row.append(say("overview.marked", value=name) if soil and profile.estimated["soil"][inside].any() else name)
        for key, _, spec in _PROPERTIES:
            value = float(format(profile.mean(getattr(profile, key), top, bottom), spec))
            if (
                key in ("undrained_kpa", "compression", "preconsolidation_kpa")
                and not profile.compression[inside].any()
            ):
                row.append(None)
            else:
                row.append(say("overview.marked", value=value) if profile.estimated[key][inside].any() else value)
        rows.append(row)
    headings = [
        Heading(say("ground.top"), "m", 2),
        Heading(say("ground.bottom"), "m", 2),
        Heading(say("ground.soil_heading")),
    ]
    water = (
        say("overview.water", depth=profile.water_table_m)
        if profile.water_table_m < NO_WATER_M
        else say("overview.dry")
    )
    return Table(
        say("overview.strata", borehole=profile.name),
        headings + [heading for _, heading, _ in _PROPERTIES],
        rows,
        id=f"strata_{index}",
        note=say("overview.strata:note", water=water),
    )


def _logs(profiles: list[Profile]) -> Drawing:
    deepest = max(profile.investigated_m for profile in profiles)
    width, shapes = 0.3 * deepest, []
    for index, profile in enumerate(profiles):
        x = 1.3 * width * index
        shapes.append(Shape("text", "text", [(x, 0.04 * deepest)], text=profile.name[:30]))
        for top, bottom in _strata(profile):
            soil = _main_soil(profile, top, bottom)
            text = say(f"choice.{soil}") if soil else say("overview.no_data")
            shapes.append(
                Shape("polygon", "soil", rectangle(x, -(top + bottom) / 2, width, bottom - top), text=text, fill=soil)
            )
        if (water := profile.water_table_m) <= deepest:
            shapes.append(Shape("line", "water", [(x - 0.6 * width, -water), (x + 0.6 * width, -water)]))
    return Drawing("soil", say("overview.soil"), "section", shapes)


def _cone_trace(profile: Profile) -> list[tuple[float, float]]:
    """Zero where the cone read nothing, so that a gap shows."""
    last = int(np.flatnonzero(~profile.estimated["qc_kpa"]).max(initial=0)) + 1
    cone = np.where(profile.estimated["qc_kpa"], 0.0, profile.qc_kpa / 1000)[:last]
    return list(zip(cone.round(3).tolist(), profile.bottom_m[:last].round(3).tolist(), strict=True))


def _columns_table(loads: Loads) -> Table:
    service, factored = loads.service_forces, loads.factored_forces
    figures = np.column_stack(
        [
            loads.xy_m,
            loads.sustained.forces[:, P],
            service[:, :, P].max(axis=0),
            service[:, :, P].min(axis=0),
            factored[:, :, P].max(axis=0),
            np.hypot(factored[:, :, VX], factored[:, :, VY]).max(axis=0),
            np.hypot(factored[:, :, MX], factored[:, :, MY]).max(axis=0),
        ]
    ).round(2)
    headings = [Heading(say("takedown.column")), Heading("x", "m", 2), Heading("y", "m", 2)]
    headings += [Heading(say(f"overview.{key}"), "kN", 0) for key in ("sustained", "most", "least")]
    headings += [Heading("Pu", "kN", 0), Heading("Vu", "kN", 0), Heading("Mu", "kNm", 0)]
    rows = [[name, *row] for name, row in zip(loads.names, figures.tolist(), strict=True)]
    return Table(say("overview.columns"), headings, rows, id="columns", note=say("overview.columns:note"))


def _combinations_table(id: str, title: Message, combinations: list[Combination], loads: Loads) -> Table:
    centre = loads.xy_m.mean(axis=0)
    headings = [Heading(say("overview.combination"))]
    headings += [Heading(name, "kN", 0) for name in ("ΣP", "ΣVx", "ΣVy")] + [
        Heading(name, "kNm", 0) for name in ("ΣMx", "ΣMy")
    ]
    rows = [[each.title, *each.resultant(loads.xy_m, centre).round(1).tolist()] for each in combinations]
    return Table(title, headings, rows, id=id, note=say("overview.about", x=centre[0], y=centre[1]))
