"""A single pile's load against settlement: a hyperbola for the shaft, one for the base, and the pile's shortening."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from geotech.ground.profile import Profile
from geotech.piles.pile import Pile
from geotech.piles.resistance import Basis, embedded, resistance
from geotech.records import Heading, Plot, Series, Sheet, SolveError, Step, say

FLEMING = "Fleming (1992)"
SHAFT_FLEXIBILITY = 0.002
"""Half of the shaft's friction is called up by a slip of this many pile sizes."""
BASE_SLIP = 0.6
"""Half of the base's resistance Ub is called up by a movement of this times Ub / (D E)."""

_SHARES_OF_ULTIMATE = np.linspace(0, 0.95, 39)


@dataclass(frozen=True)
class LoadSettlement:
    """`shaft_slip_m` and `base_slip_m` call up half of each resistance. Friction centres `friction_depth_m` down."""

    shaft_kn: float
    base_kn: float
    shaft_slip_m: float
    base_slip_m: float
    length_m: float
    friction_depth_m: float
    rigidity_kn: float
    size_m: float
    steps: list[Step]

    @property
    def ultimate_kn(self) -> float:
        return self.shaft_kn + self.base_kn

    def settlement_mm(self, load_kn: float) -> float:
        if load_kn <= 0:
            return 0.0
        if load_kn >= self.ultimate_kn:
            raise SolveError(say("piles.axial_failure", load=load_kn, ultimate=self.ultimate_kn))
        # P = Us Δ / (Δs + Δ) + Ub Δ / (Δb + Δ) is a quadratic in the slip Δ.
        a = self.ultimate_kn - load_kn
        b = (self.shaft_kn - load_kn) * self.base_slip_m + (self.base_kn - load_kn) * self.shaft_slip_m
        slip = (math.sqrt(b * b + 4 * a * load_kn * self.shaft_slip_m * self.base_slip_m) - b) / (2 * a)
        on_shaft = self.shaft_kn * slip / (self.shaft_slip_m + slip)
        shortening = (on_shaft * self.friction_depth_m + (load_kn - on_shaft) * self.length_m) / self.rigidity_kn
        return 1000 * (slip + shortening)

    def stiffness_kn_m(self, load_kn: float) -> float:
        """The secant stiffness, and at no load the initial one."""
        load_kn = max(load_kn, 1e-4 * self.ultimate_kn)
        return 1000 * load_kn / self.settlement_mm(load_kn) if load_kn else 0.0

    @property
    def points(self) -> list[tuple[float, float]]:
        """Load and settlement, until the pile has gone down by a tenth of its size."""
        curve = [(load, self.settlement_mm(load)) for load in (_SHARES_OF_ULTIMATE * self.ultimate_kn).tolist()]
        return [point for index, point in enumerate(curve) if index < 2 or curve[index - 1][1] <= 100 * self.size_m]

    def plot(self) -> Plot:
        return Plot(
            "pile_load_settlement",
            say("piles.settlement_plot"),
            Heading(say("piles.load"), "kN"),
            Heading(say("piles.settlement"), "mm"),
            [Series(say("piles.predicted"), self.points)],
            y_down=True,
        )


def load_settlement(
    profile: Profile, pile: Pile, head_m: float, tip_m: float, axial_rigidity_kn: float, basis: Basis
) -> LoadSettlement:
    basis = replace(basis, quake=False)
    found = resistance(profile, pile, head_m, tip_m, basis)
    shaft, base, length = float(found.shaft_kn[0]), float(found.base_kn[0]), tip_m - head_m
    depths = head_m + length * (np.arange(20) + 0.5) / 20
    below = embedded(profile, pile, basis.using, False).shaft_kn(head_m, np.append(head_m, depths), np.full(21, tip_m))
    friction_depth = (
        length * min(float(below[1:].mean()) / min(below[0], shaft / basis.calibration), 1) if shaft else length
    )

    sheet = Sheet(FLEMING, D=pile.size_m, M_s=SHAFT_FLEXIBILITY)
    sheet.note("U_s", shaft, "kN", "piles.shaft")
    sheet.note("U_b", base, "kN", "piles.base")
    sheet.note("E_b", profile.mean(profile.modulus_kpa, tip_m, tip_m + 2 * pile.size_m), "kPa", "piles.base_modulus")
    shaft_slip = sheet.calc("Delta_s", "M_s * D", "m", "piles.shaft_slip")
    base_slip = sheet.calc("Delta_b", f"{BASE_SLIP} * U_b / (D * E_b)", "m", "piles.base_slip")
    sheet.note("L_f", friction_depth, "m", "piles.friction_depth")
    sheet.note("EA", axial_rigidity_kn, "kN", "piles.axial_rigidity")
    sheet.remark(say("piles.hyperbolas"), FLEMING)
    return LoadSettlement(
        shaft, base, shaft_slip, base_slip, length, friction_depth, axial_rigidity_kn, pile.size_m, sheet.steps
    )
