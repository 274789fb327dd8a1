"""Earthquake and wind on the whole building, shared among its columns so that every option meets the same loads."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from geotech.codes import EDITIONS
from geotech.ground.model import Ground
from geotech.inputs.job import Job
from geotech.inputs.loads import Building, Seismic, Wind
from geotech.loads.seismic import (
    BaseShear,
    BaseShear2019,
    GroundType,
    SiteClass,
    base_shear_2002,
    base_shear_2019,
    surface_acceleration_g,
)
from geotech.loads.site_class import GROUND_TYPES, classify
from geotech.loads.storeys import earthquake_by_storey, wind_by_storey
from geotech.numeric import Array
from geotech.records import InputError, Message, Plot, Sheet, Step, say

STOREY_M = 3.6
"""Assumed where only the height or only the number of storeys is given."""
COLUMN_LEVER_M = 0.25
"""Each column resists overturning in bending as if with this lever. It matters only where the columns form one row."""
WIND_LOAD_FACTOR = 1.6
"""Wind at strength level over wind at service level."""

_OF_THE_BUILDING = ("W", "T", "C", "C_min", "C_s", "V", "k")
_SOILS: tuple[SiteClass, ...] = ("SC", "SD", "SE")


@dataclass(frozen=True)
class Earthquake:
    """`pga_g` is the acceleration at the surface for liquefaction. `sds` is None under SNI 1726-2002.

    `largest_shear_kn` is the base shear on the ordinary site class that shakes this building most. Where only the
    site's hazard is given, both shears are zero, and `largest_pga_g` is the acceleration on the worst ordinary class.
    """

    base_shear_kn: float
    largest_shear_kn: float
    resultant_height_m: float | None
    pga_g: float
    sds: float | None
    steps: list[Step]
    plots: list[Plot]
    warnings: list[Message] = field(default_factory=list)
    largest_pga_g: float = 0.0


def hazard(job: Job, seismic: Seismic, ground: Ground) -> Earthquake:
    """How hard the site shakes, which liquefaction needs. It takes nothing of the building, and gives no forces."""
    any_building = seismic.model_copy(update={"reduction": 1.0, "period_s": 1.0, "resultant_height_m": None})
    site_only = job.model_copy(update={"building": Building()})
    found = earthquake(site_only, any_building, ground, 1.0)
    on_other_ground = (any_building.model_copy(update={"site_class": each, "ground": None}) for each in _SOILS)
    largest = max(found.pga_g, *(earthquake(site_only, each, ground, 1.0).pga_g for each in on_other_ground))
    steps = [each for each in found.steps if each.symbol not in _OF_THE_BUILDING]
    return Earthquake(0.0, 0.0, None, found.pga_g, found.sds, steps, [], found.warnings, largest)


def earthquake(job: Job, seismic: Seismic, ground: Ground, gravity_kn: float) -> Earthquake:
    sheet = Sheet()
    label = "loads.given_weight" if seismic.weight_kn else "loads.weight"
    weight = sheet.note("W", seismic.weight_kn or gravity_kn, "kN", label)
    warnings: list[Message] = []
    try:
        site_class = _site_class(job, seismic, ground, sheet, warnings)
        shear = _base_shear(job, seismic, site_class, seismic.ground, weight)
    except InputError as error:
        raise error.under("seismic") from None
    sheet.include(shear.steps)
    largest = max(
        shear.base_shear_kn, *(_base_shear(job, seismic, each, None, weight).base_shear_kn for each in _SOILS)
    )
    height_m, storeys = _outline(job)
    resultant = seismic.resultant_height_m
    if resultant is not None:
        sheet.note("h_R", resultant, "m", "loads.given_resultant")
        sheet.calc("M", "V * h_R", "kNm", "loads.overturning")
    elif height_m:
        forces = earthquake_by_storey(
            base_shear_kn=shear.base_shear_kn, storeys=storeys, height_m=height_m, exponent=shear.exponent
        )
        sheet.include(forces.steps)
        resultant = forces.resultant_height_m
    sds = shear.sds if isinstance(shear, BaseShear2019) else None
    pga = seismic.pga_g or shear.peak_g / 2.5
    if sds and seismic.ss and site_class and not seismic.pga_g:
        pga = surface_acceleration_g(sheet, seismic.ss, site_class)
    warnings += shear.warnings
    return Earthquake(shear.base_shear_kn, largest, resultant, pga, sds, sheet.steps, shear.plots, warnings)


def wind(job: Job, given: Wind, width_m: float) -> tuple[float, float, list[Step]]:
    """The base shear and the height of its resultant, at the level that the project's combinations expect."""
    height_m, storeys = _outline(job)
    if not height_m:
        raise InputError(say("loads.needs_height"), ("building", "height_m"))
    forces = wind_by_storey(
        width_m=width_m,
        height_m=height_m,
        storeys=storeys,
        speed_m_s=given.speed_m_s,
        exposure=given.exposure,
        pressure_kpa=given.pressure_kpa,
    )
    sheet = Sheet(f=WIND_LOAD_FACTOR)
    sheet.note("B", width_m, "m", "loads.wind_width")
    sheet.include(forces.steps)
    shear = forces.base_shear_kn
    if EDITIONS[job.codes.concrete].wind_is_at_strength_level != (given.speed_m_s is not None):
        shear = sheet.calc("V", "V / f" if given.speed_m_s else "V * f", "kN", "loads.wind_level")
    return shear, forces.resultant_height_m, sheet.steps


def shared(xy_m: Array, gravity_kn: Array, axis: int, shear_kn: float, height_m: float, inflection_m: float) -> Array:
    """Forces on each column from a push along an axis, whose resultant acts `height_m` above the columns' feet.

    Shear is shared by weight. A fixed column bends about a point `inflection_m` above its foot, which gives its base
    moment (the portal method). The rest of the overturning is carried as on a plane section, so the total is kept.
    """
    share = np.maximum(gravity_kn, 0.0) / np.maximum(gravity_kn, 0.0).sum()
    arms = xy_m - xy_m[0]
    arms = arms - share @ arms
    push, lever_m = np.eye(2)[axis] * shear_kn, min(inflection_m, height_m)
    tilt = np.linalg.solve((arms.T * share) @ arms + COLUMN_LEVER_M**2 * np.eye(2), push * (height_m - lever_m))
    bending = np.outer(share, push * lever_m + COLUMN_LEVER_M**2 * tilt)
    return np.column_stack([share * (arms @ tilt), np.outer(share, push), -bending[:, 1], bending[:, 0]])


def inflection_height_m(job: Job) -> float:
    """Where a ground-floor column has no moment: halfway up its storey, as the portal method takes it."""
    height_m, storeys = _outline(job)
    return (height_m / storeys if height_m else STOREY_M) / 2


def sharing_steps(inflection_m: float) -> list[Step]:
    """`shared` in words."""
    return [Step("", say("loads.sharing:fixed", inflection=inflection_m, lever=COLUMN_LEVER_M))]


def _outline(job: Job) -> tuple[float | None, int]:
    height_m, storeys = job.building.height_m, job.building.storeys
    height_m = height_m or (storeys * STOREY_M if storeys else None)
    return height_m, storeys or min(max(round((height_m or 0) / STOREY_M), 1), 200)


def _is_by_zone(job: Job, seismic: Seismic) -> bool:
    """A code that was named must have its own figures. Otherwise the figures that were given name the code."""
    return job.codes.seismic == "sni-1726-2002" if "seismic" in job.codes.model_fields_set else seismic.ss is None


def _site_class(job: Job, seismic: Seismic, ground: Ground, sheet: Sheet, warnings: list[Message]) -> SiteClass | None:
    """As given, or else from the boreholes. It is None where the older code has its type of ground."""
    if seismic.site_class or (_is_by_zone(job, seismic) and seismic.ground):
        return seismic.site_class
    found = classify(ground)
    sheet.include(found.steps)
    warnings += found.warnings
    return found.site_class


def _base_shear(
    job: Job, seismic: Seismic, site_class: SiteClass | None, ground: GroundType | None, weight_kn: float
) -> BaseShear:
    (height_m, storeys), old = _outline(job), _is_by_zone(job, seismic)
    if seismic.reduction is None:
        raise InputError(say("loads.needs_reduction"), ("reduction",))
    if old and seismic.zone:
        return base_shear_2002(
            zone=seismic.zone,
            ground=ground or GROUND_TYPES.get(site_class or "", "soft"),
            reduction=seismic.reduction,
            weight_kn=weight_kn,
            period_s=seismic.period_s,
            importance=seismic.importance,
            height_m=height_m,
            storeys=storeys if height_m else None,
        )
    if not old and seismic.ss and seismic.s1 and site_class:
        return base_shear_2019(
            ss=seismic.ss,
            s1=seismic.s1,
            site_class=site_class,
            reduction=seismic.reduction,
            weight_kn=weight_kn,
            period_s=seismic.period_s,
            importance=seismic.importance,
            height_m=height_m,
        )
    raise InputError(say("loads.other_code", code=say(f"choice.{job.codes.seismic}")), ("zone" if old else "ss",))
