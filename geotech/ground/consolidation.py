"""Primary consolidation, with recompression up to the preconsolidation stress."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from geotech.records import InputError, Label, Sheet, Within, Worked, method, say

TERZAGHI = "Terzaghi (1925)"
STRESS = Within(0.01, 1e5)


@dataclass(frozen=True)
class Consolidation(Worked):
    settlement_mm: Annotated[float, Label("Consolidation settlement", "Penurunan konsolidasi")]


def consolidation_strain(
    effective: Any, added: Any, preconsolidation: Any, compression: Any, recompression: Any
) -> Any:
    """`consolidation` for many slices at once, with both indices already divided by 1 + e0."""
    start, limit = np.maximum(effective, 0.01), np.maximum(preconsolidation, 0.01)
    end = start + np.maximum(added, 0.0)
    reloading = np.log10(np.maximum(np.minimum(end, limit) / start, 1.0))
    return recompression * reloading + compression * np.log10(np.maximum(end / limit, 1.0))


def creep_strain(effective: Any, added: Any, consolidated: Any, factor: Any) -> Any:
    """The creep that follows a consolidation strain. `factor` is Cα / Cc times log(t / tp).

    Cα is in proportion to the slope of the compression curve that the load has just followed. It is measured under a
    load that doubles the stress, so a lighter load is taken to call up only its share.
    """
    return factor * consolidated / np.log10(np.maximum(1 + added / np.maximum(effective, 0.01), 2.0))


@method(
    "settlement.consolidation",
    source=TERZAGHI,
    confirmed=True,
    example={
        "thickness_m": 6, "void_ratio": 0.8, "compression_index": 0.15, "recompression_index": 0.05,
        "effective_stress_kpa": 68, "added_stress_kpa": 88.8, "preconsolidation_kpa": 80,
    },
)  # fmt: skip
def consolidation(
    *,
    thickness_m: Annotated[float, Within(0.01, 200), Label("Thickness H", "Tebal H")],
    void_ratio: Annotated[float, Within(0.05, 25), Label("Void ratio e0", "Angka pori e0")],
    compression_index: Annotated[float, Within(0, 15), Label("Compression index Cc", "Indeks kompresi Cc")],
    effective_stress_kpa: Annotated[float, STRESS, Label("Effective stress σ'0", "Tegangan efektif σ'0")],
    added_stress_kpa: Annotated[float, Within(0, 1e5), Label("Added stress Δσ", "Tambahan tegangan Δσ")],
    recompression_index: Annotated[
        float | None, Within(0, 3), Label("Recompression index Cr", "Indeks rekompresi Cr")
    ] = None,
    preconsolidation_kpa: Annotated[float | None, STRESS, Label("Preconsolidation σ'p", "Prakonsolidasi σ'p")] = None,
) -> Consolidation:
    """Without a preconsolidation stress, the clay is normally consolidated."""
    limit = preconsolidation_kpa or effective_stress_kpa
    if recompression_index is None and limit > effective_stress_kpa:
        raise InputError(say("ground.needs_recompression"), ("recompression_index",))
    if (recompression_index or 0) > compression_index:
        raise InputError(say("input.recompression"), ("recompression_index",))
    sheet = Sheet(TERZAGHI, H=thickness_m, e_0=void_ratio, C_c=compression_index, C_r=recompression_index or 0)
    sheet.let(sigma_0=effective_stress_kpa, sigma_c=limit, Delta_sigma=added_stress_kpa)
    sheet.calc("sigma_1", "sigma_0 + Delta_sigma", "kPa", "ground.final_stress")
    sheet.calc("Delta_e_r", "C_r * log10(max(min(sigma_1, sigma_c) / sigma_0, 1))", "", "ground.reloading")
    sheet.calc("Delta_e_c", "C_c * log10(max(sigma_1 / sigma_c, 1))", "", "ground.virgin")
    settlement = sheet.calc("s_c", "1000 * H * (Delta_e_r + Delta_e_c) / (1 + e_0)", "mm", "ground.consolidation")
    return Consolidation(settlement, steps=sheet.steps)
