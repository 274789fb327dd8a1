"""Groups for every column of a building, for one section at one depth: no two caps meet, and none settles too far."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from geotech.geometry.boxes import box_of, boxes_meet
from geotech.ground.profile import Profile
from geotech.kinds.piled.choosing import GAP_M, SPRAWLING, Choice, Chooser, Members, stand_of
from geotech.kinds.piled.pile_take_off import batch_of
from geotech.kinds.piled.pile_type import PileType
from geotech.kinds.piled.section import PileSection
from geotech.kinds.piled.settling import distortion_of, settle_groups
from geotech.numeric import Array

MOST_WIDENINGS = 5
FAR_M = 1e4
AS_A_RAFT = 20
"""A cap under more columns than this is a piled raft's job, so the search makes one only as a last resort."""
RAFT_REACH_M = 6.0
"""Such a cap also takes in the groups within this distance, which its own piles would soon meet."""

Zone = tuple[Profile, ...]


@dataclass(frozen=True)
class Trial:
    """One section and one depth of cap for the site, and a length for the ground of each borehole."""

    section: PileSection
    depth_m: float
    lengths_m: tuple[tuple[Zone, float], ...]

    @property
    def mean_length_m(self) -> float:
        return sum(length for _, length in self.lengths_m) / len(self.lengths_m)


@dataclass(frozen=True)
class Arrangement:
    trial: Trial
    choices: list[Choice]
    cost: float
    use: float
    is_widened: bool

    @property
    def sprawls(self) -> bool:
        return any(len(choice.members) > SPRAWLING for choice in self.choices)

    @property
    def thickest_m(self) -> float:
        return max(choice.loaded.thickness_m for choice in self.choices)


@dataclass
class Arranger:
    """It gives up, with None, as soon as the groups cost more than `dearest`.

    Settlement is left out unless the groups `may_settle` too far. Those that do are widened, up to `widenings` times.
    """

    chooser: Chooser
    trial: Trial
    dearest: float = math.inf
    may_settle: bool = True
    widenings: int = MOST_WIDENINGS
    _choices: dict[Members, Choice] = field(default_factory=dict)
    _least_area_m2: dict[int, float] = field(default_factory=dict)

    def arrange(self) -> Arrangement | None:
        setting = self.chooser.setting
        for at in range(len(setting.site.loads.names)):
            self._place((at,))
        best = None
        for left in range(self.widenings, -1, -1):
            if not self._part_caps(AS_A_RAFT if best else math.inf):
                return best
            choices = [self._choices[members] for members in sorted(self._choices)]
            strength, cost = max(choice.use for choice in choices), self._cost()
            settling = self._settling_uses(choices) if self.may_settle else np.zeros(len(choices))
            found = Arrangement(self.trial, choices, cost, float(max(strength, settling.max())), best is not None)
            if best and found.use > max(1, 0.995 * best.use):
                return best
            likely = found.use * (found.use / best.use) ** (1.5 * left) if best else found.use / 2.5
            best, self.dearest = found, min(self.dearest, 3 * found.cost)
            if found.use <= 1 or strength > 1 or likely > 1 or not left:
                return best
            for choice, use in zip(choices, settling.tolist(), strict=True):
                if use > 1:
                    wider_m2 = choice.loaded.layout.area_m2 * min(1.05 * use**3, 2.5) / len(choice.members)
                    self._least_area_m2.update(dict.fromkeys(choice.members, wider_m2))
                    self._place(choice.members)
        return best

    def _pile(self, members: Members) -> PileType:
        """Under a cap that spans several boreholes, the longest of their lengths that all of them reach."""
        profiles, setting = stand_of(self.chooser.setting, members).cluster.profiles, self.chooser.setting
        lengths = [length for zone, length in self.trial.lengths_m if set(zone) <= set(profiles)]
        reached = min(profile.investigated_m for profile in profiles) - self.trial.depth_m + 1e-6
        length_m = max((length for length in lengths if length <= reached), default=min(lengths))
        return setting.pile(self.trial.section, self.trial.depth_m, length_m, profiles)

    def _choose(self, members: Members, avoid: Array | None = None) -> Choice | None:
        least_m2 = sum(self._least_area_m2.get(at, 0.0) for at in members)
        return self.chooser.choose(members, self._pile(members), least_m2, avoid)

    def _place(self, members: Members) -> None:
        choice = self._choose(members)
        assert choice is not None
        self._choices[members] = choice

    def _cost(self) -> float:
        setting, choices = self.chooser.setting, self._choices.values()
        batches = [batch_of(choice.loaded.pile, count=choice.loaded.layout.count) for choice in choices]
        plant = self.chooser.costs.works.site(batches, float(setting.sustained_kn.sum()))
        return sum(choice.cost for choice in choices) + plant

    def _settling_uses(self, choices: list[Choice]) -> Array:
        site = self.chooser.setting.site
        settled = settle_groups([choice.loaded for choice in choices], site)
        uses = np.array([each.total_mm for each in settled]) / site.job.limits.group_settlement_mm
        distortion = distortion_of(settled, site)
        np.maximum.at(uses, distortion.group_of, distortion.slopes / site.job.limits.angular_distortion)
        return uses * 1.001

    def _part_caps(self, most_columns: float) -> bool:
        """Until no two caps meet, take the dearest group that meets another, and reshape or combine the pair.

        False where that costs too much, or would put more than `most_columns` under one cap.
        """
        waiting = sorted(self._choices, key=lambda members: (round(self._choices[members].cost, 2), members))
        names, boxes = list(self._choices), np.array([choice.box for choice in self._choices.values()])
        total = sum(choice.cost for choice in self._choices.values())
        while waiting and total <= self.dearest:
            if (first := waiting.pop()) not in self._choices:
                continue
            met = [names[at] for at in np.flatnonzero(boxes_meet(self._choices[first].box, boxes, GAP_M))]
            if met := [members for members in met if members != first]:
                second = max(met, key=lambda members: (round(self._overlap_m2(first, members), 6), members))
                others = boxes[[members not in (first, second) for members in names]]
                if len(first) + len(second) > SPRAWLING:
                    swallowed = self._swallowed([first, *met])
                    if sum(map(len, swallowed)) > most_columns:
                        return False
                    gone, come = self._combine(swallowed)
                else:
                    gone, come = self._cure(first, second, met, others)
                total += sum(each.cost for each in come) - sum(self._choices.pop(members).cost for members in gone)
                self._choices.update({choice.members: choice for choice in come})
                names, boxes = list(self._choices), np.array([choice.box for choice in self._choices.values()])
                waiting += [choice.members for choice in come]
        return total <= self.dearest

    def _overlap_m2(self, first: Members, second: Members) -> float:
        one, other = self._choices[first].box, self._choices[second].box
        return float(np.prod(np.minimum(one[2:], other[2:]) - np.maximum(one[:2], other[:2]) + GAP_M))

    def _cure(
        self, first: Members, second: Members, met: list[Members], others: Array
    ) -> tuple[list[Members], list[Choice]]:
        """The groups that go and those that come. Caps are combined where no shapes fit, or where that is cheaper."""
        one, other = self._choices[first], self._choices[second]
        cures: list[list[Choice]] = []

        def is_dear() -> bool:
            return all(sum(each.cost for each in cure) > 1.02 * (one.cost + other.cost) for cure in cures)

        if max(one.use, other.use) <= 1:
            for moved, kept in ((one, other), (other, one)):
                if reshaped := self._choose(moved.members, np.vstack([others, kept.box])):
                    cures.append([reshaped, kept])
            if is_dear() and (both := self._reshape_both(one, other, others)):
                cures.append(both)
        if is_dear() and (combined := self._choose(tuple(sorted(first + second)), others)):
            cures.append([combined])
        if cures:
            return [first, second], min(cures, key=lambda cure: round(sum(each.cost for each in cure), 2))
        return self._combine([first, *met] if len(first) > 3 else [first, second])

    def _combine(self, gone: list[Members]) -> tuple[list[Members], list[Choice]]:
        combined = self._choose(tuple(sorted(at for each in gone for at in each)))
        assert combined is not None
        return gone, [combined]

    def _swallowed(self, groups: list[Members]) -> list[Members]:
        """These groups, and all that one rectangular cap over them would meet as it grows."""
        names, boxes = list(self._choices), np.array([choice.box for choice in self._choices.values()])
        inside = np.array([members in groups for members in names])
        counts = np.array([len(members) for members in names])
        while True:
            gap_m = RAFT_REACH_M if counts[inside].sum() > AS_A_RAFT else GAP_M
            met = boxes_meet(box_of(boxes[inside].reshape(-1, 2)), boxes, gap_m)
            if not (met & ~inside).any():
                return [members for members, taken in zip(names, inside, strict=True) if taken]
            inside |= met

    def _reshape_both(self, one: Choice, other: Choice, others: Array) -> list[Choice] | None:
        """The first keeps to its side of a line that parts the two in proportion to their sizes."""
        centres = [(each.box[:2] + each.box[2:]) / 2 for each in (one, other)]
        axis = int(np.abs(np.round(centres[1] - centres[0], 6)).argmax())
        sizes = [math.sqrt(each.loaded.layout.area_m2) for each in (one, other)]
        line = centres[0][axis] + (centres[1] - centres[0])[axis] * sizes[0] / sum(sizes)
        beyond = other.box + np.array([-1, -1, 1, 1]) * FAR_M
        beyond[axis if centres[1][axis] > line else axis + 2] = line
        narrowed = self._choose(one.members, np.vstack([others, beyond]))
        partner = narrowed and self._choose(other.members, np.vstack([others, narrowed.box]))
        return [narrowed, partner] if narrowed and partner else None
