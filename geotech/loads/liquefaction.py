"""Calculators for the simplified procedure of Youd and others (2001), which many reviewers ask to see.

Designs use `triggering` instead.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated

from geotech.records import InputError, Label, Sheet, Within, Worked, method, say

YOUD = "Youd et al. (2001)"
IDRISS = "Idriss & Boulanger (2008)"
ZHANG = "Zhang et al. (2002)"
DEEPEST_M = 23.0
TOO_DENSE = 2.0
"""The resistance ratio given to sand that is too dense to liquefy, where the published curves end."""

Depth = Annotated[float, Within(0.01, DEEPEST_M), Label("Depth z", "Kedalaman z")]
Total = Annotated[float, Within(0.01, 2000), Label("Total stress σv", "Tegangan total σv")]
Effective = Annotated[float, Within(0.01, 2000), Label("Effective stress σ'v", "Tegangan efektif σ'v")]
Acceleration = Annotated[float, Within(0.001, 2), Label("Peak ground acceleration", "Percepatan puncak tanah")]
Magnitude = Annotated[float, Within(5, 9.5), Label("Magnitude", "Magnitudo")]
_EXAMPLE = {"depth_m": 6, "total_stress_kpa": 110, "effective_stress_kpa": 70, "pga_g": 0.3}


@dataclass(frozen=True)
class Liquefaction(Worked):
    csr: Annotated[float, Label("Cyclic stress ratio CSR", "Rasio tegangan siklik CSR")]
    crr: Annotated[float, Label("Cyclic resistance ratio CRR", "Rasio tahanan siklik CRR")]
    factor_of_safety: Annotated[float, Label("Factor of safety", "Faktor aman")]


@method("liquefaction.spt", source=YOUD, confirmed=True, example={**_EXAMPLE, "n": 10, "fines_percent": 15})
def from_spt(
    *,
    depth_m: Depth,
    total_stress_kpa: Total,
    effective_stress_kpa: Effective,
    pga_g: Acceleration,
    n: Annotated[float, Within(0, 200), Label("Blow count N60", "Nilai N60")],
    fines_percent: Annotated[float, Within(0, 100), Label("Fines", "Butir halus")] = 0,
    magnitude: Magnitude = 7.5,
) -> Liquefaction:
    sheet = _demand(depth_m, total_stress_kpa, effective_stress_kpa, pga_g, magnitude)
    sheet.let(N=n, FC=min(fines_percent, 35))
    sheet.calc("N_1", "N * min(sqrt(100 / sigma_v_p), 1.7)", "", "liquefaction.normalised")
    fines = "min(exp(1.76 - 190 / FC**2), 5) + min(0.99 + FC**1.5 / 1000, 1.2) * N_1" if fines_percent > 5 else "N_1"
    if sheet.calc("N_cs", fines, "", "liquefaction.clean_sand") >= 30:
        sheet.note("CRR", TOO_DENSE, "", "liquefaction.too_dense")
    else:
        sheet.calc("CRR", "1 / (34 - N_cs) + N_cs / 135 + 50 / (10 * N_cs + 45) ** 2 - 1 / 200", "", "liquefaction.crr")
    return _safety(sheet, "12 * exp(-0.369 * sqrt(N_cs))", IDRISS)


@method("liquefaction.cpt", source=YOUD, confirmed=True, example={**_EXAMPLE, "qc_kpa": 5000, "fs_kpa": 40})
def from_cpt(
    *,
    depth_m: Depth,
    total_stress_kpa: Total,
    effective_stress_kpa: Effective,
    pga_g: Acceleration,
    qc_kpa: Annotated[float, Within(0, 120_000), Label("Cone resistance qc", "Perlawanan konus qc")],
    fs_kpa: Annotated[float, Within(0, 5000), Label("Sleeve friction fs", "Hambatan lekat lokal fs")],
    magnitude: Magnitude = 7.5,
) -> Liquefaction:
    """Robertson and Wride's curve. The soil is taken to be sand-like, so Ic is used no higher than 2.6."""
    sheet = _demand(depth_m, total_stress_kpa, effective_stress_kpa, pga_g, magnitude)
    sheet.let(q_c=qc_kpa, f_s=fs_kpa)
    sheet.calc("Q", "max(q_c - sigma_v, 1) / 100 * sqrt(100 / sigma_v_p)", "", "liquefaction.normalised")
    sheet.calc("F", "max(100 * f_s / max(q_c - sigma_v, 1), 0.1)", "%", "liquefaction.friction")
    index = sheet.calc(
        "I_c", "min(sqrt((3.47 - log10(Q)) ** 2 + (1.22 + log10(F)) ** 2), 2.6)", "", "liquefaction.index"
    )
    grains = "-0.403 * I_c**4 + 5.581 * I_c**3 - 21.63 * I_c**2 + 33.75 * I_c - 17.88" if index > 1.64 else "1"
    sheet.calc("K_c", grains, "", "liquefaction.grains")
    clean = sheet.calc("q_cs", "K_c * min(sqrt(100 / sigma_v_p), 1.7) * q_c / 100", "", "liquefaction.clean_sand")
    if clean >= 160:
        sheet.note("CRR", TOO_DENSE, "", "liquefaction.too_dense")
    else:
        curve = "0.833 * q_cs / 1000 + 0.05" if clean < 50 else "93 * (q_cs / 1000) ** 3 + 0.08"
        sheet.calc("CRR", curve, "", "liquefaction.crr")
    return _safety(sheet, "102 * min(max(q_cs, 33), 200) ** -0.82", ZHANG)


def refuse_swapped_stresses(total_kpa: float, effective_kpa: float) -> None:
    if effective_kpa > total_kpa + 0.01:
        raise InputError(say("liquefaction.stresses"), ("effective_stress_kpa",))


def _demand(depth_m: float, total_kpa: float, effective_kpa: float, pga_g: float, magnitude: float) -> Sheet:
    refuse_swapped_stresses(total_kpa, effective_kpa)
    sheet = Sheet(YOUD, z=depth_m, sigma_v=total_kpa, sigma_v_p=effective_kpa, a_max=pga_g, M_w=magnitude)
    sheet.calc("r_d", "1 - 0.00765 * z" if depth_m <= 9.15 else "1.174 - 0.0267 * z", "", "liquefaction.reduction")
    sheet.calc("CSR", "0.65 * a_max * sigma_v / sigma_v_p * r_d", "", "liquefaction.csr")
    return sheet


def _safety(sheet: Sheet, most_strain: str, source: str) -> Liquefaction:
    sheet.calc("MSF", "10**2.24 / M_w**2.56", "", "liquefaction.magnitude")
    sheet.calc("K_sigma", "min((sigma_v_p / 100) ** -0.3, 1)", "", "liquefaction.overburden")
    safety = sheet.calc("FS", "CRR * MSF * K_sigma / CSR", "", "liquefaction.safety")
    sheet.calc("epsilon_v", most_strain, "%", "liquefaction.strain", source)
    return Liquefaction(sheet.symbols["CSR"], sheet.symbols["CRR"], safety, steps=sheet.steps)
