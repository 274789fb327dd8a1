"""What piles and caps cost by the real rates, in the quick forms that the search needs."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from geotech.concrete import Cage, least_slab_steel, one_way_strength, punching_stress
from geotech.elements import Pit, earthworks, pedestal_for, pedestal_quantities
from geotech.elements.bar_schedule import WASTE
from geotech.elements.works import Quantity, Rates, cost_of
from geotech.geometry import polygons
from geotech.kinds.piled.cap_design import STUB_M, THICKNESSES_M, CapRates, pedestal_cost
from geotech.kinds.piled.layout import least_edge_m
from geotech.kinds.piled.patterns import Patterns
from geotech.kinds.piled.pile_take_off import PileRates, batch_of
from geotech.kinds.piled.pile_type import PileType
from geotech.kinds.piled.section import CastSection, lightest_cage
from geotech.kinds.piled.setting import Setting
from geotech.numeric import Array

LEAN_UNDER_CAPS_M = 0.05
_TO_BARS_M = 0.1


@dataclass(frozen=True, eq=False)
class Costs:
    setting: Setting
    rates: Rates
    estimated: dict[Any, tuple[Array, Array]] = field(default_factory=dict, init=False)
    _memo: dict[Any, Any] = field(default_factory=dict, init=False)

    @cached_property
    def works(self) -> PileRates:
        return PileRates(self.rates)

    @cached_property
    def steel_kg(self) -> float:
        return (1 + WASTE) * self.rates(Quantity("rebar", "cap", {"kg": 1}, fy_mpa=self.setting.materials.fy_mpa))

    def pile(self, pile: PileType, cage: Cage | None = None) -> float:
        """With the lightest cage, unless one is given."""
        if pile not in self._memo:
            self._memo[pile] = self.works.piles(batch_of(pile))
        if not isinstance(pile.section, CastSection):
            return self._memo[pile]
        steel_kg = pile.section.steel_kg_m(cage or lightest_cage(pile.section)) * (1.03 * pile.length_m + 0.4)
        return self._memo[pile] + self.steel_kg * steel_kg

    def caps(self, depth_m: float) -> CapRates:
        """The pit's cost is fitted to its area and perimeter, from a small pit and a large one."""
        if depth_m not in self._memo:
            site, floor_m = self.setting.site, self.setting.floor_m
            x, y = site.loads.xy_m.mean(0).tolist()
            dug_m = depth_m - floor_m + LEAN_UNDER_CAPS_M
            pits = (
                Pit(polygons.rectangle(x, y, side, side), dug_m, side**2 * LEAN_UNDER_CAPS_M, top_m=floor_m)
                for side in (1, 4)
            )
            small, large = (cost_of(earthworks("cap", [pit], site), self.rates) for pit in pits)
            spoil, backfill = (self.rates(Quantity(work, "cap", {"m3": 1})) for work in ("spoil", "backfill"))
            plan = (large - 4 * small) / 12
            self._memo[depth_m] = CapRates(
                self.rates(Quantity("concrete", "cap", {"m3": 1}, fc_mpa=self.setting.materials.fc_mpa))
                + spoil
                - backfill,
                self.steel_kg,
                self.rates(Quantity("formwork", "cap", {"m2": 1})),
                plan + self.rates(Quantity("lean_concrete", "cap", {"m3": LEAN_UNDER_CAPS_M})),
                (small - plan) / 4,
            )
        return self._memo[depth_m]

    def pedestals(self, column_m: Any) -> Array:
        """For square columns of these sides, the lightest pedestal's cost with no height, and for each metre of it."""
        return np.array([self._pedestal(side) for side in np.ravel(column_m).tolist()]).T.reshape(
            2, *np.shape(column_m)
        )

    def _pedestal(self, column_m: float) -> tuple[float, float]:
        if (key := ("pedestal", column_m)) not in self._memo:
            sides, m = dict.fromkeys(("size_x_mm", "size_y_mm"), round(1000 * column_m)), self.setting.materials
            low = pedestal_for(self.setting.site.loads.columns[0].model_copy(update=sides), 0.5, 0, 0, 0, 0, m)
            short, tall = (
                cost_of(pedestal_quantities([each], m), self.rates) for each in (low, replace(low, height_m=1.5))
            )
            self._memo[key] = short - (tall - short) / 2, tall - short
        return self._memo[key]

    def rough_caps(
        self, patterns: Patterns, diameter_m: float, depth_m: float, load_kn: Any, column_m: Any, columns: int = 1
    ) -> tuple[Array, Array]:
        """About the thickness and cost of each cap and its pedestals, by its heaviest column's load and side.

        The reactions are smeared over the piles' part of the cap, which is shared evenly among its columns.
        """
        m, load_kn = self.setting.materials, np.maximum(load_kn, 0.0)
        sides = np.sort(patterns.boxes[:, 2:] - patterns.boxes[:, :2], axis=1)
        width = np.minimum(sides[:, 0], np.sqrt(patterns.area_m2 / columns))
        length = sides.prod(1) / columns / width
        reach = np.maximum(length / 2 - least_edge_m(diameter_m) - column_m / 2, 0.0)
        outer = np.maximum(reach + diameter_m / 2, 0.0) * (reach > 0)
        by_punching = np.minimum(punching_depth_m(self.setting, load_kn, column_m), 2 * outer)
        by_shear = outer / (1 + 2 * outer * width * one_way_strength(m, 1000.0) / np.maximum(load_kn, 1.0))
        thickness = np.maximum(np.maximum(0.9 * by_punching, by_shear) + _TO_BARS_M, max(diameter_m, THICKNESSES_M[0]))
        moment = load_kn / 2 * np.minimum(reach, 0.5 * reach + diameter_m / 2) / width
        height_m, pedestals = depth_m - self.setting.floor_m, columns * self.pedestals(column_m)

        def cost(thick: Array) -> Array:
            needed = 1000 * moment / (0.95 * m.phi_flexure * m.fy_mpa * (thick - _TO_BARS_M))
            least = least_slab_steel(m, 1000 * thick)
            steel = (
                np.maximum(needed, least) + np.maximum(needed * (width / length) ** 2, least) + (columns > 1) * least
            )
            cap = self.caps(depth_m).of(patterns.area_m2, 2 * sides.sum(1), thick, steel)
            return cap + pedestal_cost(pedestals, height_m - thick)

        return thickness, np.minimum(cost(thickness), cost(np.maximum(thickness, height_m - STUB_M)))


def punching_depth_m(setting: Setting, load_kn: Any, column_m: Any) -> Any:
    """The effective depth at which a square column's whole load just does not punch."""
    stress_kpa = 1000 * punching_stress(setting.materials, 1.0, 1.0)
    return (np.sqrt(column_m**2 + np.maximum(load_kn, 0) / stress_kpa) - column_m) / 2
