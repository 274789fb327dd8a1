"""Creep (secondary compression) over the building's life, by the ratio Cα / Cc of Mesri and Godlewski (1977)."""

from __future__ import annotations

from typing import Any

import numpy as np

from geotech.ground.survey import runs
from geotech.numeric import Array, Flags

MESRI = "Mesri & Godlewski (1977)"
CLAY_RATIO, ORGANIC_RATIO, PEAT_RATIO = 0.04, 0.05, 0.06
"""Cα / Cc."""
SOFT_KPA = (40.0, 60.0)
"""Assumed: an inorganic clay creeps in full below the first of these strengths, and not at all above the second."""
PRIMARY_YEARS = (0.25, 5.0)
"""Assumed bounds on the time that consolidation takes. A thick bed creeps while it is still consolidating."""
FILL_STRAIN = (0.01, 0.002)
"""Assumed: what recent fill settles under its own weight, when loose (N of 5) and when compact (N of 20)."""


def creep_factor(
    edges_m: Array,
    consolidates: Flags,
    cv_m2_year: Array,
    undrained_kpa: Array,
    peat: Flags,
    organic: Flags,
    life: float,
) -> Array:
    """Cα / Cc times the tenfold spans of time between the end of consolidation and the end of `life`, in years.

    Each unbroken bed drains at its top and bottom, and has consolidated at a time factor of 1.
    """
    ratio = CLAY_RATIO * np.interp(undrained_kpa, SOFT_KPA, (1.0, 0.0))
    ratio = np.where(peat, PEAT_RATIO, np.where(organic, ORGANIC_RATIO, ratio))
    spans = np.zeros(len(ratio))
    for first, end in runs(consolidates):
        years = (np.diff(edges_m[first : end + 1]) @ cv_m2_year[first:end] ** -0.5 / 2) ** 2
        spans[first:end] = np.log10(life / np.clip(years, *PRIMARY_YEARS))
    return ratio * spans


def fill_strain(n: Any) -> Any:
    """What recent fill has still to settle under its own weight."""
    return np.interp(n, (5, 20), FILL_STRAIN)
