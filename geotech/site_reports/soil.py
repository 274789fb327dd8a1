"""The soil report, for a site that has no building yet."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from geotech import __version__
from geotech.ground.model import Ground, build_ground
from geotech.ground.profile import Profile
from geotech.inputs.job import Job
from geotech.loads import screening, sideways
from geotech.loads.site_class import classify, special_reasons
from geotech.numeric import Array
from geotech.piles.load_tests import calibration
from geotech.piles.pile import Pile
from geotech.records import Figures, Heading, InputError, Message, Step, Table, say
from geotech.records.figures import Cell
from geotech.site.overview import profile_figures
from geotech.site_reports import allowable
from geotech.site_reports.hazards import further_investigation, hazards_of
from geotech.site_reports.logs import HARD_BLOWS, HARD_CONE_KPA, hard_ground_m, log_of, sections_through
from geotech.site_reports.records import Section, SiteReport

MOST_TABLED_APART = 12
"""With more holes than this, allowable loads are given only for the site as a whole."""
_SAMPLE_PAD_M, _SAMPLE_PILE_M, _SLENDEREST = 1.5, 0.4, 50
_SIZES_BELOW = 4
"""A tip leans on the ground this many of its sizes below it."""
_TOLD_AS_HAZARDS = ("ground.peat", "ground.expansive", "ground.estimated")


def soil_report(job: Job) -> SiteReport:
    """It needs only boreholes. With `seismic`, of which Ss and S1 are enough, liquefaction is screened.

    Raises InputError.
    """
    if not job.boreholes:
        raise InputError(say("input.no_boreholes"), ("boreholes",))
    for index, hole in enumerate(job.boreholes):
        if hole.is_empty:
            raise InputError(say("input.empty_borehole", name=hole.name), ("boreholes", index))
    ground, earthquake = _shaken(job, build_ground(job))
    profiles = ground.profiles
    hazards = list(hazards_of(job, profiles))
    pads, pad_finding = _pads(job, profiles)
    piles, pile_finding = _piles(job, profiles)
    doubts = [*ground.warnings, *(each for profile in profiles for each in profile.warnings)]
    correlations = {each.code: each for profile in profiles for each in profile.correlations}
    estimates = [say("overview.correlations", used=[*correlations.values()])] if correlations else []
    return SiteReport(
        say("soil.report"),
        [*_findings(profiles), *earthquake.messages, pad_finding, pile_finding],
        hazards + [each for each in earthquake.warnings if each.code == "soil.not_screened"],
        [
            Section(say("soil.investigation"), figures=Figures(sections_through(profiles), tables=[_holes(profiles)])),
            Section(say("soil.logs"), logs=[log_of(each) for each in profiles]),
            Section(
                say("soil.model"),
                [say("overview.below"), *estimates],
                Figures(tables=profile_figures(profiles).tables),
                warnings=[each for each in doubts if each.public_code not in _TOLD_AS_HAZARDS],
            ),
            earthquake,
            pads,
            piles,
            Section(say("soil.more"), list(further_investigation(job, profiles))),
        ],
        __version__,
    )


def _shaken(job: Job, ground: Ground) -> tuple[Ground, Section]:
    """The ground after it is screened for liquefaction, and the section on the earthquake."""
    classified = classify(ground)
    given = job.seismic.site_class if job.seismic else None
    steps, warnings, found = classified.steps, list(classified.warnings), []
    if job.seismic:
        hazard = sideways.hazard(job, job.seismic, ground)
        shaking = hazard.pga_g, job.seismic.magnitude, job.limits.fs_liquefaction
        screened = [screening.screen(each, *shaking) for each in ground.profiles]
        ground = replace(ground, profiles=[each.profile for each in screened])
        steps = [*steps, *(each for each in hazard.steps if not each.table)]
        weakest = max(screened, key=lambda each: each.profile.sinking_after_quake_m(0.0))
        for each in (each for each in screened if each.steps):
            heading = Step("", say("liquefaction.title", borehole=each.profile.name))
            steps += [heading, *(each.steps if each is weakest else each.steps[:1])]
        warnings += [warning for each in screened for warning in each.warnings if warning.code.endswith(":unsure")]
        liquefies = any(each.liquefies.any() for each in ground.profiles)
        found.append(say("soil.shakes" if liquefies else "soil.shakes:holds", pga=hazard.pga_g, magnitude=shaking[1]))
    else:
        is_wet = any(screening.wet_sand(each).any() for each in ground.profiles)
        warnings.insert(0, say("soil.not_screened" if is_wet else "soil.not_screened:dry"))
    if reasons := special_reasons(ground):
        site_class = say("soil.class:special", site=given or classified.site_class, reasons=reasons)
    else:
        site_class = say("soil.class:given" if given else "soil.class", site=classified.site_class, given=given)
    return ground, Section(say("soil.earthquake"), [site_class, *found], steps=steps, warnings=warnings)


def _findings(profiles: Sequence[Profile]) -> Iterator[Message]:
    holes = [each.borehole for each in profiles]

    def span(depths: Sequence[float]) -> Message:
        least, most = min(depths), max(depths)
        return say("soil.span:one" if least == most else "soil.span", least=least, most=most)

    yield say("soil.extent", count=len(holes), depth=span([each.depth_m for each in holes]))
    if hard := [depth for each in holes if (depth := hard_ground_m(each)) is not None]:
        code = "soil.hard" if len(hard) == len(holes) else "soil.hard:some"
        yield say(code, depth=span(hard), count=len(hard), holes=len(holes))
    else:
        yield say("soil.hard:none")
    if water := [each.water_table_m for each in holes if each.water_table_m is not None]:
        yield say("soil.water", depth=span(water))
    else:
        yield say("soil.water:none" if any(each.water_is_known for each in holes) else "soil.water:unknown")


def _holes(profiles: Sequence[Profile]) -> Table:
    rows: list[list[Cell]] = []
    for hole in (each.borehole for each in profiles):
        tests = [say(f"soil.test.{key}") for key in ("layers", "spt", "cpt") if getattr(hole, key)]
        dry = say("soil.not_met" if hole.water_is_known else "soil.unknown")
        water = dry if hole.water_table_m is None else hole.water_table_m
        place = [hole.x_m, hole.y_m, hole.level_m]
        rows.append([hole.name, say("soil.sentences", items=tests), *place, hole.depth_m, water, hard_ground_m(hole)])
    lengths: list[Message | str] = ["x", "y"]
    lengths += [say(f"soil.{key}") for key in ("level", "depth", "water_at", "hard_from")]
    headings = [Heading(say("piles.borehole")), Heading(say("soil.tests")), *(Heading(e, "m", 2) for e in lengths)]
    note = say("soil.holes:note", cone=HARD_CONE_KPA, blows=HARD_BLOWS)
    return Table(say("soil.holes"), headings, rows, "holes", note=note)


def _pads(job: Job, profiles: Sequence[Profile]) -> tuple[Section, Message]:
    """The section, and a sentence for the summary."""
    limits, depths = job.limits, allowable.pad_depths_m(profiles)
    by_hole = [allowable.pads_on(each, depths, limits) for each in profiles]
    worst = [min(same, key=lambda pad: (pad.pressure_kpa, not pad.hazard)) for same in zip(*by_hole, strict=True)]
    tables = [allowable.pads_table(say("soil.pads:site"), worst, "pads", name_boreholes=True)] * (len(profiles) > 1)
    for index, (profile, pads) in enumerate(zip(profiles, by_hole, strict=True)):
        if len(profiles) <= MOST_TABLED_APART:
            tables.append(allowable.pads_table(say("soil.pads:at", name=profile.name), pads, f"pads_{index}"))
    rules = [
        say("soil.pads:rules", fs=limits.fs_bearing, limit=limits.group_settlement_mm),
        say("soil.pads:limits"),
        *_cautions(job, profiles),
    ]
    unseen = {
        each.borehole: None
        for profile, pads in zip(profiles, by_hole, strict=True)
        for each in pads
        if each.pressure_kpa and each.reach_m > profile.investigated_m
    }
    rules += [say("soil.pads:unseen", holes=list(unseen))] * bool(unseen)
    finding = say("soil.pads:none")
    if sample := next((each for each in worst if each.width_m == _SAMPLE_PAD_M and each.pressure_kpa >= 1), None):
        figures = {"load": np.floor(sample.load_kn), "pressure": np.floor(sample.pressure_kpa)}
        finding = say("soil.pads:finding", width=sample.width_m, depth=sample.depth_m, **figures)
    return Section(say("soil.pads"), rules, Figures(tables=tables)), finding


def _piles(job: Job, profiles: Sequence[Profile]) -> tuple[Section, Message]:
    """The section, and a sentence for the summary. A hole's own tables end where it does."""
    tables, warnings, finding = [], [], say("soil.piles:none")
    of_site, apart = [list(profiles)] * (len(profiles) > 1), [[each] for each in profiles]
    factors = {each: calibration(job, profiles, each) for each in allowable.PILES}
    for index, holes in enumerate(of_site + apart * (len(profiles) <= MOST_TABLED_APART)):
        tips = allowable.tip_depths_m(holes)
        for installation, piles in allowable.PILES.items() if len(tips) else ():
            factor = factors[installation].factor
            loads: Array = np.min(
                [[allowable.pile_loads_kn(e, pile, tips, job.limits, factor) for pile in piles] for e in holes], axis=0
            )
            title = say(f"soil.{installation}:{'site' if len(holes) > 1 else 'at'}", name=holes[0].name)
            tables.append(allowable.piles_table(title, piles, tips, loads, f"{installation}_{index}"))
            if not index and installation == "bored":
                finding = _sample_pile(piles, tips, loads, min(each.investigated_m for each in holes))
    warnings += [each for found in factors.values() for each in found.warnings]
    rules = [
        say("soil.piles:rules", fs=job.limits.fs_pile, fs_drag=job.limits.fs_drag, head=allowable.HEAD_M),
        say("soil.piles:sections", fc=allowable.BORED_FC_MPA),
        say("soil.piles:limits"),
        say("soil.piles:unseen", sizes=_SIZES_BELOW),
        *[say("soil.piles:borrowed")] * any(each.investigated_m > each.borehole.depth_m + 1 for each in profiles),
        *_cautions(job, profiles),
    ]
    return Section(say("soil.piles"), rules, Figures(tables=tables), warnings=warnings), finding


def _sample_pile(piles: Sequence[Pile], tips_m: Array, loads_kn: Array, end_m: float) -> Message:
    """The thinnest pile from 0.4 m that is not too slender at the depth where it carries most."""
    for pile, loads in zip(piles, loads_kn, strict=True):
        at = int(loads.argmax())
        if pile.size_m >= _SAMPLE_PILE_M and loads[at] >= 1 and tips_m[at] <= _SLENDEREST * pile.size_m:
            is_seen = tips_m[at] + _SIZES_BELOW * pile.size_m <= end_m
            code = "soil.piles:finding" if is_seen else "soil.piles:finding_unseen"
            return say(code, size=pile.size_m, tip=tips_m[at], load=np.floor(loads[at]), end=end_m)
    return say("soil.piles:none")


def _cautions(job: Job, profiles: Sequence[Profile]) -> list[Message]:
    is_unscreened = job.seismic is None and any(screening.wet_sand(each).any() for each in profiles)
    return [say("soil.no_earthquake")] * is_unscreened
