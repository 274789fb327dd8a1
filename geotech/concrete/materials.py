"""Concrete and steel under one edition of the code."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from geotech.codes import EDITIONS, Edition
from geotech.inputs.settings import ConcreteCode

STEEL_MODULUS_MPA = 200_000.0
CRUSHING_STRAIN = 0.003
TENSION_CONTROLLED_STRAIN = 0.005
STRONGEST_STIRRUP_MPA = 420.0
PLAIN_BAR_MPA = 240.0
BOTH_CODES = "SNI 2847-2002; SNI 2847:2019"


@dataclass(frozen=True, slots=True)
class Materials:
    code: ConcreteCode
    fc_mpa: float
    fy_mpa: float

    @property
    def edition(self) -> Edition:
        return EDITIONS[self.code]

    @property
    def source(self) -> str:
        return self.edition.title

    @property
    def phi_flexure(self) -> float:
        return self.edition.phi_flexure

    @property
    def phi_shear(self) -> float:
        return 0.75

    def phi_compression(self, spiral: bool = False) -> float:
        return self.edition.phi_spiral if spiral else 0.65

    def phi_by_strain(self, tension_strain: Any, spiral: bool = False) -> Any:
        """SNI 2847:2019: from compression-controlled at yield to tension-controlled at 0.005."""
        strains = (self.fy_mpa / STEEL_MODULUS_MPA, TENSION_CONTROLLED_STRAIN)
        return np.interp(tension_strain, strains, (self.phi_compression(spiral), self.phi_flexure))

    @property
    def beta1(self) -> float:
        """The depth of the stress block over that of the neutral axis."""
        return self.edition.beta1(self.fc_mpa)

    @property
    def modulus_mpa(self) -> float:
        return 4700 * math.sqrt(self.fc_mpa)

    @property
    def shear_fc_mpa(self) -> float:
        """In shear and bond, √f'c counts up to 8.3 MPa."""
        return min(self.fc_mpa, 8.3**2)

    @property
    def shear_factor(self) -> float:
        """Vc over √f'c·b·d."""
        return self.edition.shear

    def stirrup_mpa(self, diameter_mm: float) -> float:
        """Bars under 10 mm are sold plain, in mild steel."""
        return min(self.fy_mpa, PLAIN_BAR_MPA if diameter_mm < 10 else STRONGEST_STIRRUP_MPA)

    @property
    def least_slab_ratio(self) -> float:
        """Shrinkage steel, over the gross section."""
        grade = self.edition.tabulated_fy_mpa
        return 0.0020 if self.fy_mpa < grade else max(0.0018 * grade / self.fy_mpa, 0.0014)

    @property
    def least_beam_ratio(self) -> float:
        return max(math.sqrt(self.fc_mpa) / 4, 1.4) / self.fy_mpa

    @property
    def deepest_axis(self) -> float:
        """The largest c/d that we design to."""
        return self.edition.deepest_axis(self.fy_mpa)

    @property
    def most_ratio(self) -> float:
        return 0.85 * self.beta1 * self.fc_mpa / self.fy_mpa * self.deepest_axis
