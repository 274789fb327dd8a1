"""Choose the founding level. A quick estimate ranks the levels, and the promising ones are designed in full."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import compress
from typing import Any

import numpy as np

from geotech.elements.works import WORKS, Quantity, Rates, cost_of
from geotech.kinds.footings.arrangement import Arrangement, NoRoomError
from geotech.kinds.footings.design import as_design, drawn
from geotech.kinds.footings.forecast import Neighbours
from geotech.kinds.footings.guess import Guess, cheapest_first
from geotech.kinds.footings.option import Footings
from geotech.kinds.footings.quantities import Footing, pad_quantities
from geotech.kinds.footings.setting import Frame, Group, Level
from geotech.kinds.footings.shapes import LONGEST_RATIO, Shapes
from geotech.kinds.footings.sizing import SIZES_M, THICKNESSES_M, Sizer
from geotech.kinds.footings.trials import Trials
from geotech.numeric import round_up
from geotech.records import candidates
from geotech.site.hazards import Formation, clearest
from geotech.site.model import Site

DEPTHS_M = (1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0)
REPLACED_M = (0.0, 1.0, 2.0)
FEW_COLUMNS = 24
"""The search is thorough with up to this many columns, or where the user lists the candidates."""
MOST_QUICK_DESIGNS, MOST_ON_A_LINE = 3, 8
ESTIMATE_ERROR = 1.08
"""How far the estimates misjudge one level against another, for lone pads."""
TANGLED_ERROR = 1.6
"""How far below its estimate a level may come out where pads are combined, or held back by the property line."""
NEAR_THE_LINE_M = 2.0
"""A column is on the line if a pad of this size would be held back."""
NEAR_ENOUGH = 1.1
"""Of misses this close to the nearest, the shallowest is shown."""
SLACK, SLACK_IF_TANGLED = 1.1, 1.4
"""Another try at a level is given up once it needs this many times the concrete of the first."""
NEAR_THE_BEST, MOST_LEVELS_TRIED_AGAIN = 1.03, 2
"""The best levels are tried again: of lone pads, only those within this ratio of the best cost."""


@dataclass(frozen=True)
class Found:
    """Pads that pass at the level of a guess. `cost` is of all that differs from one level to another."""

    guess: Guess
    arrangement: Arrangement
    footings: list[Footing]
    cost: float

    @property
    def volume_m3(self) -> float:
        """With each slab at least as thick as the search first took it to be."""
        likely = self.arrangement.sizer.likely_thickness_m
        return sum(plan.area_m2 * max(slab.thickness_m, likely(plan.columns)) for plan, slab in self.footings)

    @property
    def is_tangled(self) -> bool:
        return any(len(plan.columns) > 1 or plan.size_x_m != plan.size_y_m for plan, _ in self.footings)


def propose(option: Footings, site: Site, rates: Rates) -> Iterator[Footings]:
    if option.pads:
        yield as_design(*drawn(option, site))
        return
    guesses = _guesses(Frame(option, site), rates)
    dimensions = option.depth_m, option.replaced_soil_m, option.size_m, option.thickness_m
    thorough = len(site.loads.names) <= FEW_COLUMNS or any(isinstance(each, list) for each in dimensions)
    found = _first_tries(guesses, thorough)
    for first in found[:MOST_LEVELS_TRIED_AGAIN] if thorough else ():
        if first.cost <= (SLACK_IF_TANGLED if first.is_tangled else NEAR_THE_BEST) * found[0].cost:
            found += _second_tries(first)
    for each in sorted(found, key=lambda each: each.cost):
        yield as_design(each.guess.level, each.footings)
    if not found:
        nearest = min(each.at_best for each in guesses)
        guess = next(each for each in guesses if each.at_best <= NEAR_ENOUGH * nearest)
        missed = Arrangement(replace(guess.sizer), forced=True, settles=guess.at_best <= 1).solve()
        yield as_design(guess.level, missed)


def _guesses(frame: Frame, rates: Rates) -> list[Guess]:
    """One for each level, the shallowest first. Those that fail a check of the site are left out, unless all do."""
    option, guesses = frame.option, []
    shared = _unit_rates(option, rates), dict[Group, Shapes](), Neighbours(frame)
    sizes, thicknesses = candidates(option.size_m, SIZES_M), candidates(option.thickness_m, THICKNESSES_M)
    profiles = list(dict.fromkeys(profile for each in frame.profiles for profile in each))
    below_swelling = [round_up(foot, 0.1) for each in profiles for foot in each.bottom_m[each.active][-1:]]
    for depth in candidates(option.depth_m, sorted({*DEPTHS_M, *(float(each) for each in below_swelling if each > 1)})):
        if buried := [each for each in thicknesses if each <= depth]:
            for fill in candidates(option.replaced_soil_m, REPLACED_M):
                guesses.append(Guess(Sizer(Trials(Level(frame, depth, fill)), *shared, sizes, buried), rates))
    seats = Formation("", profiles, *np.array([(each.level.depth_m, each.level.replaced_m) for each in guesses]).T)
    guesses = list(compress(guesses, clearest(seats, np.ones(len(guesses), dtype=bool), frame.site, option.name)))
    return sorted(guesses, key=lambda each: (each.level.depth_m + each.level.replaced_m, each.level.replaced_m))


def _first_tries(guesses: list[Guess], thorough: bool) -> list[Found]:
    """Design the levels in the order of their estimates, while one might yet be the cheapest. Cheapest first."""
    sizer = guesses[0].sizer
    on_a_line = bool(sizer.level.frame.boundary_m) and any(
        sizer.shapes_of(group).hemmed_sides(NEAR_THE_LINE_M) for group in guesses[0].groups
    )
    most = math.inf if thorough else MOST_ON_A_LINE if on_a_line else MOST_QUICK_DESIGNS
    found: list[Found] = []
    highest_estimate = failed_at = math.inf
    for estimate, guess in cheapest_first(guesses):
        if estimate > highest_estimate or len(found) == most:
            break
        if not thorough and guess.strain > failed_at / ESTIMATE_ERROR:
            continue
        here = _first_try(guess, guess.sizer, on_a_line)
        if here is None and (thorough or guess.sizer.fell_over):
            here = _first_try(guess, replace(guess.sizer, any_slab=True), on_a_line)
        if here is None and len(guess.groups) <= FEW_COLUMNS and len(guess.sizer.sizes_m) > 1:
            here = _all_of_one_size(guess)
        if here is None:
            failed_at = guess.strain
            continue
        if all(here.cost < each.cost for each in found):
            highest_estimate = ESTIMATE_ERROR * estimate
            if on_a_line or (thorough and here.is_tangled):
                highest_estimate = max(highest_estimate, (TANGLED_ERROR if thorough else ESTIMATE_ERROR) * here.cost)
        found.append(here)
    return sorted(found, key=lambda each: each.cost)


def _second_tries(first: Found) -> Iterator[Found]:
    """Pads only grow, so an early choice can shut out a cheaper set. Each thickness and each size is tried alone."""
    sizer, longest = first.arrangement.sizer, first.arrangement.longest_ratio
    slack = SLACK_IF_TANGLED if first.is_tangled else SLACK
    area, most_m3 = sum(plan.area_m2 for plan, _ in first.footings), slack * first.volume_m3
    # One thickness or size must serve the heaviest column too, unless the pads are combined another way.
    thickest, mean_m2 = max(slab.thickness_m for _, slab in first.footings), area / len(first.guess.groups)
    least_m = (thickest / slack if first.is_tangled else thickest) - 0.051
    least_m2 = (mean_m2 if first.is_tangled else max(plan.area_m2 for plan, _ in first.footings)) / slack
    sizers = []
    if len(sizer.thicknesses_m) > 1:
        sizers += [replace(sizer, any_slab=True)]
        sizers += [replace(sizer, thicknesses_m=[h]) for h in sizer.thicknesses_m if least_m <= h <= most_m3 / area]
    if len(sizer.sizes_m) > 1:
        sizers += [replace(sizer, sizes_m=[side]) for side in sizer.sizes_m if least_m2 <= side**2 <= slack * mean_m2]
    for each in sizers:
        yield from _design(first.guess, Arrangement(each, longest_ratio=longest, most_m3=most_m3))


def _first_try(guess: Guess, sizer: Sizer, on_a_line: bool) -> Found | None:
    """On a property line, a pad may stretch along it or be joined to one further in. The cheaper way is kept."""
    ratios = (math.inf, LONGEST_RATIO, 1.0) if on_a_line else (math.inf,)
    found: list[Found] = []
    for longest in ratios:
        most_m3 = min((each.volume_m3 * SLACK_IF_TANGLED for each in found), default=math.inf)
        found += _design(guess, Arrangement(sizer, longest_ratio=longest, most_m3=most_m3))
    return min(found, key=lambda each: each.cost, default=None)


def _all_of_one_size(guess: Guess) -> Found | None:
    """Pads that fail side by side may pass once they are large enough to join. This is the least size that does."""
    for side in guess.sizer.sizes_m:
        if side >= guess.sides_m.min():
            for found in _design(guess, Arrangement(replace(guess.sizer, sizes_m=[side]))):
                return found
    return None


def _design(guess: Guess, arrangement: Arrangement) -> Iterator[Found]:
    try:
        footings = arrangement.solve()
    except NoRoomError:
        return
    cost = round(cost_of(pad_quantities(guess.level, footings), guess.rates))
    yield Found(guess, arrangement, footings, cost)


def _unit_rates(option: Footings, rates: Rates) -> dict[str, float]:
    works = ("concrete", "formwork", "rebar", "spoil", "backfill", "replacement_fill")
    grades: dict[str, dict[str, Any]] = {"concrete": {"fc_mpa": option.fc_mpa}, "rebar": {"fy_mpa": option.fy_mpa}}
    return {
        work: rates(Quantity(work, "footing", {WORKS[work][0]: 1e3}, **grades.get(work, {}))) / 1e3 for work in works
    }
