"""Whether sand liquefies, how much volume it loses and how much strength it keeps, by Boulanger and Idriss.

Designs use this procedure because its curves have no end: not at a depth of 23 m, nor at a count of 30.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from geotech.loads.liquefaction import Acceleration, Effective, Magnitude, Total, refuse_swapped_stresses
from geotech.records import ArraySheet, Label, Within, Worked, method

BOULANGER = "Boulanger & Idriss (2014)"
IDRISS = "Idriss & Boulanger (2008)"
MARCUSON = "Marcuson & Hynes (1990)"
DEEPEST_CURVE_M = 34.0
"""The stress reduction is published to this depth, and keeps its last value below."""

Depth = Annotated[float, Within(0.01, 300), Label("Depth z", "Kedalaman z")]
Fines = Annotated[float, Within(0, 100), Label("Fines", "Butir halus")]
_EXAMPLE = {"depth_m": 6, "total_stress_kpa": 110, "effective_stress_kpa": 70, "pga_g": 0.3, "fines_percent": 15}
_ROUNDS = 8


@dataclass(frozen=True)
class Triggering(Worked):
    csr: Annotated[float, Label("Cyclic stress ratio CSR", "Rasio tegangan siklik CSR")]
    crr: Annotated[float, Label("Cyclic resistance ratio CRR", "Rasio tahanan siklik CRR")]
    factor_of_safety: Annotated[float, Label("Factor of safety", "Faktor aman")]
    strain_percent: Annotated[float, Label("Loss of volume afterwards", "Regangan volume sesudahnya")]
    residual_ratio: Annotated[float, Label("Liquefied strength over σ'v", "Kuat geser terlikuefaksi dibagi σ'v")]


def demand(depth_m: Any, total_kpa: Any, effective_kpa: Any, pga_g: float, magnitude: float) -> ArraySheet:
    """A sheet with the cyclic stress ratio, `CSR`, that the earthquake puts on each depth."""
    sheet = ArraySheet(BOULANGER, sigma_v=total_kpa, sigma_v_p=effective_kpa, a_max=pga_g, M_w=magnitude)
    sheet.let(z=np.minimum(depth_m, DEEPEST_CURVE_M))
    sheet.calc("alpha", "-1.012 - 1.126 * sin(180 / pi * (z / 11.73 + 5.133))", "", "liquefaction.depth_term")
    sheet.calc("beta", "0.106 + 0.118 * sin(180 / pi * (z / 11.28 + 5.142))", "", "liquefaction.depth_term")
    sheet.calc("r_d", "exp(alpha + beta * M_w)", "", "liquefaction.reduction")
    sheet.calc("CSR", "0.65 * a_max * sigma_v / sigma_v_p * r_d", "", "liquefaction.csr")
    return sheet


def by_spt(sheet: ArraySheet, n: Any, fines_percent: Any, read_at_kpa: Any) -> ArraySheet:
    """Carry a demand on to the factor of safety, from N60. `read_at_kpa` is σ'v where the count was taken."""
    sheet.let(N=n, FC=fines_percent, sigma_t_p=read_at_kpa)
    fines = "exp(1.63 + 9.7 / (FC + 0.01) - (15.7 / (FC + 0.01)) ** 2)"
    added, exponent = sheet.calc("Delta_N", fines, "", "liquefaction.grains"), 0.5
    for _ in range(_ROUNDS):
        clean = n * np.minimum((100 / read_at_kpa) ** exponent, 1.7) + added
        exponent = 0.784 - 0.0768 * np.sqrt(np.minimum(clean, 46))
    sheet.note("m", exponent, "", "liquefaction.exponent:spt")
    sheet.calc("N_1", "N * min((100 / sigma_t_p) ** m, 1.7)", "", "liquefaction.normalised")
    sheet.calc("N_cs", "min(N_1 + Delta_N, 46)", "", "liquefaction.clean_sand")
    curve = "min(exp(N_cs / 14.1 + (N_cs / 126) ** 2 - (N_cs / 23.6) ** 3 + (N_cs / 25.4) ** 4 - 2.8), 2)"
    sheet.calc("CRR", curve, "", "liquefaction.crr")
    sheet.calc("MSF_max", "min(1.09 + (N_cs / 31.5) ** 2, 2.2)", "", "liquefaction.most_scaling")
    sheet.calc("C_sigma", "1 / max(18.9 - 2.55 * sqrt(N_cs), 3.33)", "", "liquefaction.overburden_slope")
    sheet.calc("D_r", "sqrt(N_cs / 46)", "", "liquefaction.density", IDRISS)
    return _outcome(sheet)


def by_cone(sheet: ArraySheet, qc_kpa: Any, fines_percent: Any, read_at_kpa: Any) -> ArraySheet:
    """Carry a demand on to the factor of safety, from the cone. `read_at_kpa` is σ'v where it was read."""
    sheet.let(q_c=qc_kpa, FC=fines_percent, sigma_t_p=read_at_kpa)
    fines = "exp(1.63 - 9.7 / (FC + 2) - (15.7 / (FC + 2)) ** 2)"
    share, exponent = sheet.calc("k_f", fines, "", "liquefaction.grains"), 0.5
    for _ in range(_ROUNDS):
        normalised = qc_kpa / 100 * np.minimum((100 / read_at_kpa) ** exponent, 1.7)
        exponent = 1.338 - 0.249 * np.clip(normalised + (11.9 + normalised / 14.6) * share, 21, 254) ** 0.264
    sheet.note("m", exponent, "", "liquefaction.exponent:cone")
    sheet.calc("q_1", "q_c / 100 * min((100 / sigma_t_p) ** m, 1.7)", "", "liquefaction.normalised")
    sheet.calc("q_cs", "min(q_1 + (11.9 + q_1 / 14.6) * k_f, 254)", "", "liquefaction.clean_sand")
    curve = "min(exp(q_cs / 113 + (q_cs / 1000) ** 2 - (q_cs / 140) ** 3 + (q_cs / 137) ** 4 - 2.8), 2)"
    sheet.calc("CRR", curve, "", "liquefaction.crr")
    sheet.calc("MSF_max", "min(1.09 + (q_cs / 180) ** 3, 2.2)", "", "liquefaction.most_scaling")
    sheet.calc("C_sigma", "1 / max(37.3 - 8.27 * q_cs**0.264, 3.33)", "", "liquefaction.overburden_slope")
    sheet.calc("D_r", "max(0.478 * q_cs**0.264 - 1.063, 0)", "", "liquefaction.density", IDRISS)
    return _outcome(sheet)


def _outcome(sheet: ArraySheet) -> ArraySheet:
    """The factor of safety `FS`; and by density, the strain `epsilon_v`, pore pressure `r_u` and strength `r_s`.

    The strength is the lower of the two published curves, for sand whose water is trapped under a crust.
    """
    sheet.calc("MSF", "1 + (MSF_max - 1) * (8.64 * exp(-M_w / 4) - 1.325)", "", "liquefaction.magnitude")
    sheet.calc("K_sigma", "min(max(1 - C_sigma * ln(sigma_v_p / 100), 0.3), 1.1)", "", "liquefaction.overburden")
    sheet.calc("FS", "CRR * MSF * K_sigma / CSR", "", "liquefaction.safety")
    sheet.calc("F_alpha", "0.032 + 4.7 * max(D_r, 0.4) - 6 * max(D_r, 0.4) ** 2", "", "liquefaction.flows_at", IDRISS)
    shear = "min(0.035 * max(2 - FS, 0) * (1 - F_alpha) / max(FS - F_alpha, 0.001), 1.859 * (1.1 - D_r) ** 3)"
    sheet.calc("gamma_max", shear, "", "liquefaction.shear_strain", IDRISS)
    sheet.calc("epsilon_v", "150 * exp(-2.5 * D_r) * min(gamma_max, 0.08)", "%", "liquefaction.volume", IDRISS)
    sheet.calc("r_u", "max((max(FS, 1) ** -7 - 2**-7) / (1 - 2**-7), 0)", "", "liquefaction.pore_pressure", MARCUSON)
    strength = "exp(46 * D_r**2 / 16 + ((46 * D_r**2 - 16) / 21.2) ** 3 - 3)"
    sheet.calc("r_s", f"min({strength}, 1)", "", "liquefaction.residual", IDRISS)
    return sheet


@method("liquefaction.boulanger_idriss_spt", source=BOULANGER, confirmed=False, example={**_EXAMPLE, "n": 10})
def from_spt(
    *,
    depth_m: Depth,
    total_stress_kpa: Total,
    effective_stress_kpa: Effective,
    pga_g: Acceleration,
    n: Annotated[float, Within(0, 200), Label("Blow count N60", "Nilai N60")],
    fines_percent: Fines = 0,
    magnitude: Magnitude = 7.5,
) -> Triggering:
    """The factor of safety of one SPT count against liquefaction, and what follows from it."""
    refuse_swapped_stresses(total_stress_kpa, effective_stress_kpa)
    sheet = demand(depth_m, total_stress_kpa, effective_stress_kpa, pga_g, magnitude)
    return _one(by_spt(sheet, n, fines_percent, effective_stress_kpa))


@method("liquefaction.boulanger_idriss_cpt", source=BOULANGER, confirmed=False, example={**_EXAMPLE, "qc_kpa": 5000})
def from_cpt(
    *,
    depth_m: Depth,
    total_stress_kpa: Total,
    effective_stress_kpa: Effective,
    pga_g: Acceleration,
    qc_kpa: Annotated[float, Within(0, 120_000), Label("Cone resistance qc", "Perlawanan konus qc")],
    fines_percent: Fines = 0,
    magnitude: Magnitude = 7.5,
) -> Triggering:
    """The factor of safety of one cone reading against liquefaction, and what follows from it."""
    refuse_swapped_stresses(total_stress_kpa, effective_stress_kpa)
    sheet = demand(depth_m, total_stress_kpa, effective_stress_kpa, pga_g, magnitude)
    return _one(by_cone(sheet, qc_kpa, fines_percent, effective_stress_kpa))


def _one(sheet: ArraySheet) -> Triggering:
    return Triggering(*(float(sheet[each]) for each in ("CSR", "CRR", "FS", "epsilon_v", "r_s")), steps=sheet.steps())
