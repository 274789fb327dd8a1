"""The stages of a search: estimate every trial, arrange the promising ones roughly, design the best few in full."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from geotech.elements import design_ties, tie_quantities
from geotech.elements.works import Rates, cost_of
from geotech.kinds.piled.arranging import Arrangement, Arranger, Trial
from geotech.kinds.piled.choosing import DOUBT, Chooser
from geotech.kinds.piled.costs import Costs
from geotech.kinds.piled.design import supports_of
from geotech.kinds.piled.family import Family, Mood
from geotech.kinds.piled.option import Piled
from geotech.kinds.piled.plant import reach_m
from geotech.kinds.piled.section import PileSection
from geotech.kinds.piled.setting import floor_depth_m, setting_of
from geotech.kinds.piled.tips import Aim
from geotech.kinds.piled.trials import (
    DEPTH_STEP_M,
    HOPELESS,
    Estimate,
    estimates,
    lengths_for,
    likely_thickness_m,
    nearest_fit,
    sections_of,
    settlement_use,
    zones_of,
)
from geotech.numeric import round_up
from geotech.records import UnbuildableError, candidates, say
from geotech.site.model import Site

LEEWAY = 1.03
"""An estimate or a rough cost is at most this many times the cost in full."""
LEAST_TIES = 0.9
"""Estimates and rough costs leave out the tie beams. Wider caps shorten them, but are taken to leave this share."""
WORK_FOR_A_TRIAL = 10
"""Its capacity and its p-y curves take about as long as this many patterns."""
OVERTIME = 1.5
"""Up to this many times the work allowed, what is already arranged is still designed."""
FAR_DEARER = 1.25
"""An arrangement is given up once it costs this many times the best."""
MOST_APART = 120
"""Listed lengths are each a family of their own, unless the lists make more trials than this."""
NEAR_THE_LIMIT = 0.85
"""Rough arrangements leave out settlement where it is estimated at less than this share of its limit, on one
borehole, until a design of their family has failed or been widened."""
WIDER, CURABLE, PAST_CURE = 4.0, 1.08, 1.3
"""A trial is hopeless if groups of four times the area would still settle over 1.08 times the limit. Over 1.3 times, so
is every section of that length."""
NEAR_MISS = 1.06
"""The groups of a miss are widened, and its piles lengthened, only if it is this near."""


@dataclass(frozen=True)
class Effort:
    """`work` is how many patterns a family may look at, and `thorough` the share of that in which it tries every
    estimate that could win. `widenings` is how often a group is widened.

    A trial is still tried if it is likely to cost `error` times the best of its family, and a pattern if it would win
    with a cap at `hope` times the cost expected.
    """

    work: float
    thorough: float
    widenings: int
    error: float
    hope: float


class Finalist(NamedTuple):
    """`cost` includes the tie beams."""

    arrangement: Arrangement
    cost: float


@dataclass
class Search:
    """Whichever trial is likely to be cheapest takes its next stage, until none is likely to beat the best."""

    option: Piled
    site: Site
    rates: Rates
    effort: Effort
    aim: Aim = Aim.CLEAR
    _costs: dict[float, Costs] = field(default_factory=dict)
    _cap_tops: dict[tuple[PileSection, float], float] = field(default_factory=dict)
    _sunk: dict[Any, float] = field(default_factory=dict)
    _designed: list[Finalist] = field(default_factory=list)
    _tried: set[Trial] = field(default_factory=set)
    _most_estimate: float = math.inf
    _best: float = math.inf
    _ties: float = 0.0
    _work: int = 0

    def finalists(self) -> list[Finalist]:
        """Those that hold, cheapest first, or else the nearest miss."""
        if len(self.estimates) == 1:
            (only,) = self.estimates
            self._design(only.trial, self.effort.widenings * (only.cost < HOPELESS))
        else:
            self._take_steps()
            self._design_a_miss()
            self._lengthen_a_miss()
        holding = [each for each in self._designed if each.arrangement.use <= 1]
        holding.sort(key=lambda each: round(each.cost, 2))
        return holding or [min(self._designed, key=lambda each: how_far_off(each.arrangement))]

    @property
    def least_estimate(self) -> float:
        return min(each.cost for each in self.estimates)

    def _take_steps(self) -> None:
        while step := self._next_step():
            family, at = step
            before = self._work
            if np.isnan(family.settling[at]):
                family.settles(at, *self._settling(family.estimates[at]))
            elif np.isnan(family.rough[at]):
                self._arrange_roughly(family, at)
            elif np.isnan(family.ties[at]):
                family.ties[at] = self._price_ties(family.arrangements.get(at))
            else:
                self._design_for(family, at)
            family.work += self._work - before

    @cached_property
    def _families(self) -> list[Family]:
        apart, found = self.option.length_m is not None and len(self.estimates) <= MOST_APART, defaultdict(list)
        for each in self.estimates:
            found[each.trial if apart else (each.trial.section, each.trial.depth_m)].append(each)
        return [Family(each) for each in found.values()]

    def _next_step(self) -> tuple[Family, int] | None:
        """Listed candidates are dropped only when clearly beaten, so that a longer list is never dearer.

        Our own sizes share twice the work of one.
        """
        effort, is_ours = self.effort, self.option.diameter_m is None and self.option.length_m is None
        beaten = min(self._best * (min(effort.error, LEEWAY) if is_ours else LEEWAY), self._most_estimate)
        desperate = not is_ours or all(each.arrangement.use > 1 or each.arrangement.sprawls for each in self._designed)
        steps = []
        for family in self._families:
            spent = max(family.work, is_ours * self._work / 2) / effort.work
            if spent > OVERTIME and self._designed and (is_ours or len(family.estimates) > 1):
                continue
            mood = Mood(spent < effort.thorough, spent > 1, desperate and family.best == math.inf)
            if step := family.next(LEAST_TIES * self._ties, min(effort.error * family.best, beaten), mood):
                steps.append((step[0], family, step[1]))
        return min(steps, key=lambda each: each[0])[1:] if steps else None

    def _arrange_roughly(self, family: Family, at: int) -> None:
        trial = family.estimates[at].trial
        if family.estimates[at].cost >= HOPELESS:
            self._most_estimate = HOPELESS  # One such trial is enough.
        may_settle = (
            family.is_wary
            or family.is_hopeless(at)
            or family.settling[at] >= NEAR_THE_LIMIT
            or len(trial.lengths_m) > 1
        )
        costs, widenings = self.costs_for(trial), 0 if family.is_hopeless(at) else self.effort.widenings
        least = min((each.cost for each in self._rough if each.use <= 1), default=math.inf)
        dearest = FAR_DEARER * (self._best if self._designed else least)
        found = self._arrange(Arranger(Chooser(costs.setting, costs, True), trial, dearest, may_settle, widenings))
        if found is None:
            family.arranged(at, dearest, 0.0)
            return
        family.arrangements[at] = found
        # The screen may fail what holds in full, so a length that was asked for has the benefit of the doubt.
        family.arranged(at, found.cost, found.use * (DOUBT if len(family.estimates) == 1 else 1.0))

    @property
    def _rough(self) -> list[Arrangement]:
        return [each for family in self._families for each in family.arrangements.values()]

    def _price_ties(self, rough: Arrangement | None) -> float:
        """As light as they can be. The first that are priced stand for those of every trial not yet so far."""
        ties = self._tie_cost(rough, loaded=False) if rough else self._ties
        self._ties = self._ties or ties
        return ties

    def _design_for(self, family: Family, at: int) -> None:
        dearest = FAR_DEARER * self._best
        designed = self._design(family.estimates[at].trial, self.effort.widenings, dearest)
        use, cost = min(((max(each.arrangement.use, 1.0), each.cost) for each in designed), default=(1.0, dearest))
        family.is_wary |= use > 1 or any(each.arrangement.is_widened for each in designed)
        family.designed(at, cost, use)

    def _design_a_miss(self) -> None:
        """Where nothing holds, the nearest of those that were only arranged roughly."""
        nearest = min((how_far_off(each.arrangement) for each in self._designed), default=math.inf)
        left = [each for each in self._rough if each.trial not in self._tried and how_far_off(each) < nearest]
        if left and self._best == math.inf:
            miss = min(left, key=how_far_off)
            self._design(miss.trial, self.effort.widenings * (miss.use < NEAR_MISS))

    def _lengthen_a_miss(self) -> None:
        """However much work is spent, a design that nearly holds is tried with longer piles, and once more."""
        for _ in range(2):
            misses = (each.arrangement for each in self._designed if each.arrangement.use < NEAR_MISS)
            longer = [
                (round(each.cost * miss.use**8, 2), each.trial)
                for miss in (misses if self._best == math.inf else ())
                for each in self.estimates
                if each.trial.section == miss.trial.section
                and each.trial.mean_length_m >= miss.trial.mean_length_m * (2 * miss.use - 1)
                and each.trial not in self._tried
                and each.cost < HOPELESS
                and not miss.sprawls
            ]
            if longer:
                self._design(min(longer, key=lambda each: each[0])[1], self.effort.widenings)

    def _design(self, trial: Trial, widenings: int, dearest: float = math.inf) -> list[Finalist]:
        found = list(self.arrange_fully(trial, widenings, dearest))
        self._designed += found
        self._tried.add(trial)
        self._best = min([self._best, *(each.cost for each in found if each.arrangement.use <= 1)])
        return found

    def _settling(self, estimate: Estimate) -> tuple[float, bool]:
        """About the share of its limit by which a trial settles, and whether wider groups would be no cure."""
        setting, key = self.costs_for(estimate.trial).setting, (estimate.trial.depth_m, estimate.trial.lengths_m)
        if key in self._sunk:
            return self._sunk[key], True
        use = settlement_use(setting, estimate, 1.0)
        widened = settlement_use(setting, estimate, WIDER) if use > CURABLE else use
        if widened > PAST_CURE:
            self._sunk[key] = use
        return use, widened > CURABLE

    def _arrange(self, arranger: Arranger) -> Arrangement | None:
        before, found = arranger.chooser.work, arranger.arrange()
        self._work += WORK_FOR_A_TRIAL + arranger.chooser.work - before
        return found

    def costs_at(self, cap_top_m: float) -> Costs:
        floor_m = floor_depth_m(self.option, cap_top_m)
        if floor_m not in self._costs:
            self._costs[floor_m] = Costs(setting_of(self.option, self.site, floor_m), self.rates)
        return self._costs[floor_m]

    def costs_for(self, trial: Trial) -> Costs:
        return self.costs_at(self._cap_tops[trial.section, trial.depth_m])

    @cached_property
    def estimates(self) -> list[Estimate]:
        """Where no length that was asked for is within reach, the shortest, so that the check says why."""
        option, shapes = self.option, []
        floor_m = option.basement.height_m if option.basement else 0.0
        deepest = self.costs_at(floor_m).setting
        for section in sections_of(option, deepest):
            thickness_m = likely_thickness_m(deepest, section.diameter_m)
            for depth_m in candidates(option.depth_m, [round(floor_m + thickness_m, 6)]):
                self._cap_tops[section, depth_m] = depth_m - thickness_m
                shapes.append((section, depth_m))
        for aim in self.aim.or_laxer:
            self.aim = aim
            found = [each for at in shapes for each in estimates(option, self.costs_at(self._cap_tops[at]), *at, aim)]
            if found:
                return found
        (section, depth_m), zones = shapes[0], zones_of(deepest)
        borehole = min((profile for zone in zones for profile in zone), key=lambda each: each.investigated_m)
        if option.length_m is None or depth_m >= borehole.investigated_m - 0.1:
            reach = reach_m(option.kind, section.diameter_m, deepest.floor_m)
            if borehole.investigated_m > reach:
                raise UnbuildableError(say("piled.out_of_reach", reach=reach, depth=depth_m))
            raise UnbuildableError(
                say("piled.too_shallow", borehole=borehole.name, investigated=borehole.investigated_m, depth=depth_m)
            )
        lengths = tuple((zone, candidates(option.length_m, ())[0]) for zone in zones)
        return [Estimate(Trial(section, depth_m, lengths), math.inf, np.zeros(0))]

    def arrange_fully(self, trial: Trial, widenings: int, dearest: float = math.inf) -> Iterator[Finalist]:
        """With the cost of its tie beams. Where lone piles load the ties, also with groups that load them less."""
        chooser, found = self._to_depth(trial, widenings, dearest)
        if found is None:
            return
        lightest = None
        for _ in range(3):
            ties = self._tie_cost(found, loaded=True)
            moment_knm = max(choice.loaded.tie_knm for choice in found.choices)
            lightest = lightest or (ties if moment_knm < 1 else self._tie_cost(found, loaded=False))
            yield Finalist(found, found.cost + ties)
            if moment_knm < 1 or found.use > 1 or ties - lightest < 0.005 * found.cost:
                return
            if found.cost + lightest > self._best:
                return
            chooser = replace(chooser, tie_knm=moment_knm / 2.5)
            relieved = self._arrange(Arranger(chooser, found.trial, found.cost + ties - lightest, widenings=widenings))
            if relieved is None or relieved.use > 1 or relieved.thickest_m > found.thickest_m:
                return
            found = relieved

    def _to_depth(self, trial: Trial, widenings: int, dearest: float) -> tuple[Chooser, Arrangement | None]:
        """Caps that come out thicker than was allowed for go deeper, or lift a basement's floor."""
        option, costs = self.option, self.costs_for(trial)
        for left in range(3, -1, -1):
            chooser = Chooser(costs.setting, costs, rough=False, hope=self.effort.hope)
            if (found := self._arrange(Arranger(chooser, trial, dearest, widenings=widenings))) is None:
                break
            floor_m, top_m = costs.setting.floor_m, trial.depth_m - found.thickest_m
            if option.depth_m is not None:
                if floor_depth_m(option, top_m) == floor_m or not left:
                    break
                costs = self.costs_at(top_m)
                continue
            depth_m = round(floor_m + float(round_up(found.thickest_m, DEPTH_STEP_M)), 6)
            fits = [
                (zone, lengths_for(option, costs.setting, trial.section, depth_m, zone, self.aim), length)
                for zone, length in trial.lengths_m
            ]
            is_lost = found.use > 1 and found.sprawls
            if top_m >= floor_m - 1e-6 or not left or is_lost or not all(lengths for _, lengths, _ in fits):
                break
            trial = Trial(
                trial.section,
                depth_m,
                tuple((zone, lengths[nearest_fit(lengths, length)]) for zone, lengths, length in fits),
            )
        return chooser, found

    def _tie_cost(self, found: Arrangement, loaded: bool) -> float:
        supports = supports_of([choice.loaded for choice in found.choices], self.site, loaded)
        m = self.costs_at(0.0).setting.materials
        ties = design_ties(self.option.tie_beams, supports, self.site, m)
        return cost_of(tie_quantities(ties, supports, self.site, m), self.rates)


def how_far_off(miss: Arrangement) -> float:
    """A miss that is hardly nearer is not worth several times the cost."""
    return round(miss.use * miss.cost**0.15, 6)
