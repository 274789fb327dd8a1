"""What pads do at one founding level, remembered, since a search asks the same of them many times."""

from __future__ import annotations

from dataclasses import dataclass, field

from geotech.kinds.footings import soil
from geotech.kinds.footings.setting import Level, Plan
from geotech.kinds.footings.slab import Slab, carries, check_detailing, reinforce
from geotech.kinds.footings.statics import Statics


@dataclass(frozen=True, eq=False)
class Trials:
    level: Level
    _stands: dict[tuple[Plan, float], bool] = field(default_factory=dict)
    _statics: dict[tuple[Plan, float], Statics] = field(default_factory=dict)
    _in_full_contact: dict[Plan, Statics] = field(default_factory=dict)
    _slabs: dict[tuple[tuple[Plan, ...], float], Slab] = field(default_factory=dict)
    _buildable: dict[Slab, bool] = field(default_factory=dict)
    _carries: dict[tuple[Plan, Slab], bool] = field(default_factory=dict)

    def stands(self, plan: Plan, thickness_m: float) -> bool:
        """Whether the soil holds the pad: in bearing, sliding, overturning and uplift."""
        if (plan, thickness_m) not in self._stands:
            self._stands[plan, thickness_m] = soil.stands(self.level, plan, thickness_m)
        return self._stands[plan, thickness_m]

    def reinforced(self, plans: tuple[Plan, ...], thickness_m: float) -> Slab:
        if (plans, thickness_m) not in self._slabs:
            pads = [self._statics_of(plan, thickness_m) for plan in plans]
            self._slabs[plans, thickness_m] = reinforce(self.level.frame, pads, thickness_m)
        return self._slabs[plans, thickness_m]

    def carries(self, plan: Plan, slab: Slab) -> bool:
        """Whether the slab can be built, and is strong enough for the pad."""
        frame = self.level.frame
        if slab not in self._buildable:
            self._buildable[slab] = all(each.passes for each in check_detailing(frame, "", slab))
        if (plan, slab) not in self._carries:
            statics = self._statics_of(plan, slab.thickness_m)
            self._carries[plan, slab] = self._buildable[slab] and carries(frame, statics, slab)
        return self._carries[plan, slab]

    def _statics_of(self, plan: Plan, thickness_m: float) -> Statics:
        """A pad's own weight does not bend it while all of it bears, so then one thickness speaks for the others."""
        if (plan, thickness_m) not in self._statics:
            found = Statics(self.level, plan, thickness_m)
            shared = found if found.lifts.any() else self._in_full_contact.setdefault(plan, found)
            self._statics[plan, thickness_m] = shared
        return self._statics[plan, thickness_m]
