"""Build the loads that every option meets: the columns, and their forces in each combination."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import compress

import numpy as np

from geotech.codes import EDITIONS, LoadFactors
from geotech.ground.model import Ground
from geotech.inputs.job import Job
from geotech.inputs.loads import Column
from geotech.loads import sideways
from geotech.loads.alternatives import lasting_forces, with_signs
from geotech.loads.combinations import Transient, expand, name_of
from geotech.loads.governing import can_govern
from geotech.numeric import Array
from geotech.records import InputError, Message, Step, say
from geotech.records.messages import bilingual, natural_order

P, VX, VY, MX, MY = range(5)
"""The columns of a table of forces: kN down, kN along x and y, and right-handed kNm with z up."""

GRAVITY = ("dead", "live", "roof", "rain")
READY = ("service", "factored")
FEW_COMBINATIONS = 100
"""Beyond this number, those that cannot govern are dropped."""
MOST_COMBINATIONS = 400
"""If more than this number are left, the cases of each kind are enveloped."""
_MOST_PAIRS = 25
"""Of earthquakes along x and y. More would give thousands of combinations, so they are enveloped at once."""

# Assumed where only ready combinations of one kind were given. Each errs on the safe side for ordinary buildings.
FACTORED_OVER_SERVICE = 1.5
SERVICE_OVER_FACTORED = 0.8
DEAD_OVER_SERVICE = 0.6
_MOST_LOAD_FACTOR = 1.7
_LIGHT = 0.8
"""A ready factored combination that weighs less than this share of the heaviest is taken to have 0.9 D."""


@dataclass(frozen=True, eq=False)
class Combination:
    """`forces` has a row for each column. `dead_factor` multiplies the foundation's own weight.

    `increase` multiplies allowable soil and pile loads: it is 1 except in a service combination with an earthquake.
    """

    name: str
    forces: Array
    dead_factor: float
    transient: Transient = "none"
    increase: float = 1.0

    @property
    def title(self) -> Message:
        return bilingual(self.name, re.sub(r"(?<=\d)\.(?=\d)", ",", self.name))

    def resultant(self, xy_m: Array, about_m: Array | tuple[float, float]) -> Array:
        """The five forces summed about a point at the level of the columns' feet."""
        arms, total = xy_m - np.asarray(about_m), self.forces.sum(axis=0)
        total[MX] -= self.forces[:, P] @ arms[:, 1]
        total[MY] += self.forces[:, P] @ arms[:, 0]
        return total


@dataclass(frozen=True, eq=False)
class Loads:
    """`columns` are in order of name, A2 before A10, whatever order they were given in.

    `sustained` is the load for settlement, and `least_dead_kn` what holds each column down against buoyancy.
    """

    columns: list[Column]
    cases: dict[str, Array]
    service: list[Combination]
    factored: list[Combination]
    sustained: Combination
    least_dead_kn: Array
    earthquake: sideways.Earthquake | None = None
    workings: list[tuple[Message, list[Step]]] = field(default_factory=list)
    assumptions: list[Message] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)

    @cached_property
    def names(self) -> list[str]:
        return [column.name for column in self.columns]

    @cached_property
    def xy_m(self) -> Array:
        return _positions(self.columns)

    @cached_property
    def sizes_m(self) -> Array:
        return np.array([(column.size_x_mm, column.size_y_mm) for column in self.columns], dtype=float) / 1000

    @cached_property
    def service_forces(self) -> Array:
        """Indexed by combination, column and force."""
        return np.array([each.forces for each in self.service])

    @cached_property
    def factored_forces(self) -> Array:
        return np.array([each.forces for each in self.factored])

    @property
    def sds(self) -> float | None:
        return self.earthquake.sds if self.earthquake else None


@dataclass
class _Cases:
    """The cases as they are gathered, with what there is to say of them."""

    columns: list[Column]
    forces: dict[str, Array] = field(default_factory=dict)
    kinds: dict[str, str] = field(default_factory=dict)
    workings: list[tuple[Message, list[Step]]] = field(default_factory=list)
    assumptions: list[Message] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)

    def total(self, *names: str) -> Array:
        return sum((self.forces[name] for name in names if name in self.forces), np.zeros((len(self.columns), 5)))

    def lacking(self, family: str) -> list[int]:
        """The axes along which the columns carry no case of this family yet."""
        have = set(self.kinds.values())
        return [axis for axis in (0, 1) if not have & {family, f"{family}_{'xy'[axis]}"}]

    def add(self, family: str, axis: int, shear_kn: float, height_m: float, inflection_m: float) -> None:
        kind = f"{family}_{'xy'[axis]}"
        name = kind if kind not in self.forces else f"{kind} *"
        gravity = self.total("dead", "live")[:, P]
        self.forces[name] = sideways.shared(_positions(self.columns), gravity, axis, shear_kn, height_m, inflection_m)
        self.kinds[name] = kind


def build_loads(job: Job, ground: Ground) -> Loads:
    cases = _gather(job)
    has_gravity = cases.total("dead", "live")[:, P].sum() > 0
    ready = {kind: _ready(cases, kind) for kind in READY}
    standing = [each.forces[:, P].sum() for kind in READY for each in ready[kind]]
    if not has_gravity and max(standing, default=0) <= 0:
        raise InputError(say("loads.no_gravity"), ("columns", 0, "loads"))
    quake = _add_earthquake(job, ground, cases, max(standing, default=0))
    _add_wind(job, cases, has_gravity)

    sustained = Combination("D + L", cases.total("dead", "live"), 1.0)
    if not has_gravity and any(kind not in READY for kind in cases.kinds.values()):
        cases.warnings.append(say("loads.unused", cases=[n for n, kind in cases.kinds.items() if kind not in READY]))
    service, factored = _combinations(job, cases, quake, has_gravity)

    # Settlement takes an envelope's heavier side, since any column may bear its largest load for long.
    sides = lasting_forces(cases.forces, cases.kinds, _origins(job))
    ready = {kind: [replace(each, forces=sides.get(each.name, each.forces)) for each in ready[kind]] for kind in READY}
    estimated = [_scaled(each, SERVICE_OVER_FACTORED) for each in ready["factored"]]
    lasting = [sustained, *ready["service"]] if has_gravity else ready["service"] or estimated
    least_dead = cases.total("dead")[:, P]
    if not has_gravity:
        least_dead = DEAD_OVER_SERVICE * np.min([each.forces[:, P] for each in lasting], axis=0)
        cases.assumptions.append(say("loads.ready_only", share=DEAD_OVER_SERVICE))
    return Loads(
        cases.columns,
        cases.forces,
        service,
        factored,
        max(lasting, key=lambda each: round(each.forces[:, P].sum(), 3)),
        least_dead,
        quake,
        cases.workings,
        cases.assumptions,
        cases.warnings,
    )


def _combinations(
    job: Job, given: _Cases, quake: sideways.Earthquake | None, has_gravity: bool
) -> tuple[list[Combination], list[Combination]]:
    """The service and the factored combinations. However many the cases, none is refused."""
    xy_m, kinds = _positions(given.columns), list(given.kinds.values())
    for enveloped in (False, True)[kinds.count("quake_x") * kinds.count("quake_y") > _MOST_PAIRS :]:
        signed = with_signs(given.forces, given.kinds, _origins(job), xy_m, enveloped)
        cases = _Cases(given.columns, signed.forces, signed.kinds, [], signed.assumptions, signed.warnings)
        ready = {kind: _ready(cases, kind) for kind in READY}
        service, factored = ready["service"], ready["factored"]
        if has_gravity:
            service_rules = _with_vertical_quake(EDITIONS[job.codes.concrete].service, quake, relieves=False)
            factored_rules = _with_vertical_quake(EDITIONS[job.codes.concrete].factored, quake, relieves=True)
            service = _combine(service_rules, cases, job.limits.quake_increase) + service
            factored = _combine(factored_rules, cases, 1.0) + factored
        service, factored = _with_counterparts(service, factored, ready, cases.warnings)
        if (count := len(service + factored)) > FEW_COMBINATIONS:
            service, factored = _governing(service, xy_m), _governing(factored, xy_m)
        if len(service + factored) <= MOST_COMBINATIONS:
            break
    if dropped := count - len(service + factored):
        cases.assumptions.append(say("loads.dropped", dropped=dropped, count=count))
    given.assumptions += cases.assumptions
    given.warnings += cases.warnings
    return service, factored


def _origins(job: Job) -> dict[str, str]:
    return {case.name: case.origin for case in job.load_cases if case.origin}


def _governing(combinations: list[Combination], xy_m: Array) -> list[Combination]:
    """Only those with the same factor on the foundation's weight, and the same allowable loads, are compared."""
    alike: dict[tuple[float, str], list[Combination]] = {}
    for each in combinations:
        alike.setdefault((each.dead_factor, each.transient), []).append(each)
    kept: set[Combination] = set()
    for group in alike.values():
        kept.update(compress(group, can_govern(np.array([each.forces for each in group]), xy_m)))
    return [each for each in combinations if each in kept]


def on_liquefied_ground(loads: Loads) -> Loads:
    """Ready combinations do not say which of them hold the earthquake. Where there are no others, any of them may."""
    if any(each.transient == "quake" for each in loads.service):
        return loads

    def also_shaken(combinations: list[Combination]) -> list[Combination]:
        return combinations + [replace(each, name=f"{each.name} (E)", transient="quake") for each in combinations]

    return replace(loads, service=also_shaken(loads.service), factored=also_shaken(loads.factored))


def _with_counterparts(
    service: list[Combination],
    factored: list[Combination],
    ready: dict[str, list[Combination]],
    warnings: list[Message],
) -> tuple[list[Combination], list[Combination]]:
    """Where ready combinations are of one kind only, those of the other kind are estimated from them."""
    if not factored:
        warnings.append(say("loads.estimated:factored", factor=FACTORED_OVER_SERVICE))
        return service, [_scaled(each, FACTORED_OVER_SERVICE) for each in service]
    if not service:
        warnings.append(say("loads.estimated:service", factor=SERVICE_OVER_FACTORED))
        return [_scaled(each, SERVICE_OVER_FACTORED) for each in factored], factored
    if not ready["factored"] and (beyond := _beyond(ready["service"], factored, 1.0)):
        names = [each.name for each in beyond[:10]]
        warnings.append(say("loads.estimated:some_factored", names=names, factor=FACTORED_OVER_SERVICE))
        return service, factored + [_scaled(each, FACTORED_OVER_SERVICE) for each in beyond]
    if not ready["service"] and (beyond := _beyond(ready["factored"], service, _MOST_LOAD_FACTOR)):
        names = [each.name for each in beyond[:10]]
        warnings.append(say("loads.estimated:some_service", names=names, factor=SERVICE_OVER_FACTORED))
        return service + [_scaled(each, SERVICE_OVER_FACTORED) for each in beyond], factored
    return service, factored


def _ready(cases: _Cases, kind: str) -> list[Combination]:
    """Their load factors are not known, so that of the foundation's own weight is assumed."""
    totals = {name: forces[:, P].sum() for name, forces in cases.forces.items() if cases.kinds[name] == kind}
    light = _LIGHT * max(totals.values(), default=0)
    return [
        Combination(name, cases.forces[name], 1.0 if kind == "service" else 0.9 if total < light else 1.2)
        for name, total in totals.items()
    ]


def _beyond(ready: list[Combination], others: list[Combination], load_factor: float) -> list[Combination]:
    """Those with a force that the other kind of combination does not cover, even with a load factor."""
    forces = np.array([each.forces for each in others])
    slack = 0.02 * np.abs(forces[..., P]).max(axis=0)[:, None]
    least, most = (load_factor * bound(forces, axis=0, initial=0) for bound in (np.min, np.max))
    return [each for each in ready if ((each.forces < least - slack) | (each.forces > most + slack)).any()]


def _positions(columns: list[Column]) -> Array:
    return np.array([(column.x_m, column.y_m) for column in columns], dtype=float)


def _gather(job: Job) -> _Cases:
    """Gravity cases of one kind are summed under its name. Every other case keeps its own."""
    cases = _Cases(sorted(job.columns, key=lambda column: natural_order(column.name)))
    kinds = job.case_kinds
    for row, column in enumerate(cases.columns):
        for case, load in column.loads.items():
            name = kinds[case] if kinds[case] in GRAVITY else f"{case} *" if case in GRAVITY else case
            forces = cases.forces.setdefault(name, np.zeros((len(cases.columns), 5)))
            forces[row] += (load.p_kn, load.vx_kn, load.vy_kn, load.mx_knm, load.my_knm)
            cases.kinds[name] = kinds[case]
    cases.forces = {name: forces for name, forces in sorted(cases.forces.items()) if forces.any()}
    cases.kinds = {name: cases.kinds[name] for name in cases.forces}

    ready = {case for column in job.columns for case in column.loads if kinds[case] in READY}
    for index, column in enumerate(job.columns):
        if column.loads and (absent := sorted(ready - column.loads.keys())):
            raise InputError(say("loads.lacks_ready", column=column.name, case=absent[0]), ("columns", index, "loads"))
    carried = cases.total("dead", "live", *(name for name, kind in cases.kinds.items() if kind in READY))[:, P]
    if idle := [column.name for column, load in zip(cases.columns, carried, strict=True) if load <= 0]:
        cases.warnings.append(say("loads.implausible", columns=idle[:10]))
    return cases


def _add_earthquake(job: Job, ground: Ground, cases: _Cases, ready_kn: float) -> sideways.Earthquake | None:
    axes = cases.lacking("quake")
    if job.seismic is None:
        if len(axes) == 2:
            cases.warnings.append(say("loads.no_quake:ready" if ready_kn else "loads.no_quake"))
        return None
    if job.seismic.reduction is None and (len(axes) < 2 or ready_kn):
        shaking = sideways.hazard(job, job.seismic, ground)
        cases.workings.append((say("loads.hazard"), shaking.steps))
        cases.warnings += shaking.warnings
        if axes:
            cases.warnings.append(say("loads.not_added:hazard_one_way" if len(axes) == 1 else "loads.not_added:hazard"))
        return shaking
    gravity_kn = float(cases.total("dead", "live")[:, P].sum())
    quake = sideways.earthquake(job, job.seismic, ground, gravity_kn if gravity_kn > 0 else ready_kn)
    inflection_m = sideways.inflection_height_m(job)
    sharing = sideways.sharing_steps(inflection_m) if axes and gravity_kn > 0 else []
    cases.workings.append((say("loads.earthquake"), [*quake.steps, *sharing]))
    cases.warnings += quake.warnings
    if gravity_kn <= 0:
        cases.warnings.append(say("loads.not_added:ready"))
        return quake
    if len(axes) < 2:
        cases.warnings.append(say("loads.not_added:one_way" if axes else "loads.not_added"))
    for axis in axes:
        if quake.resultant_height_m is None:
            raise InputError(say("loads.needs_height"), ("building", "height_m"))
        cases.add("quake", axis, quake.base_shear_kn, quake.resultant_height_m, inflection_m)
    if axes:
        cases.assumptions.append(say("loads.quake_shared", shear=quake.base_shear_kn, height=quake.resultant_height_m))
    return quake


def _add_wind(job: Job, cases: _Cases, has_gravity: bool) -> None:
    if job.wind is None:
        return
    axes = cases.lacking("wind") if has_gravity else []
    if len(axes) < 2:
        cases.warnings.append(say("loads.not_added:wind"))
    half = np.array([(column.size_x_mm, column.size_y_mm) for column in cases.columns]) / 2000
    extent = (_positions(cases.columns) + half).max(axis=0) - (_positions(cases.columns) - half).min(axis=0)
    for axis in axes:
        shear_kn, height_m, steps = sideways.wind(job, job.wind, float(extent[1 - axis]))
        cases.add("wind", axis, shear_kn, height_m, sideways.inflection_height_m(job))
        cases.workings.append((say("loads.wind", axis="xy"[axis]), steps))


def _with_vertical_quake(
    rules: list[LoadFactors], quake: sideways.Earthquake | None, relieves: bool
) -> list[LoadFactors]:
    """In SNI 1726:2019 an earthquake also adds 0.2 SDS of the dead load, or in the lightest rule takes it away.

    For demands on the soil the lightest rule may keep its dead load (ASCE 7-16, 12.4.2.2), and `relieves` is false.
    """
    if not (quake and quake.sds):
        return rules
    lightest = min((rule for rule in rules if rule.quake), key=lambda rule: (rule.dead, rule.live))
    signs = (-relieves if rule is lightest else 1 for rule in rules)
    return [
        replace(rule, dead=round(rule.dead + sign * 0.2 * quake.sds * rule.quake, 3))
        for rule, sign in zip(rules, signs, strict=True)
    ]


def _combine(rules: list[LoadFactors], cases: _Cases, quake_increase: float) -> list[Combination]:
    found: dict[str, Combination] = {}
    kinds = {"dead": "dead", **cases.kinds}
    for factors, transient in expand(rules, kinds):
        forces = sum((factor * cases.total(case) for case, factor in factors.items()), cases.total())
        increase = quake_increase if transient == "quake" else 1.0
        found.setdefault(name_of(factors), Combination(name_of(factors), forces, factors["dead"], transient, increase))
    return list(found.values())


def _scaled(combination: Combination, factor: float) -> Combination:
    dead_factor = 1.4 if factor > 1 else 1.0
    return Combination(f"{factor:g} × {combination.name}", factor * combination.forces, dead_factor)
