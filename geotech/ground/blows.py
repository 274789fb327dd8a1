"""SPT blow counts, corrected to N60 for the hammer's energy and the length of the rods."""

from __future__ import annotations

from typing import Any

import numpy as np

STANDARD_ENERGY_PERCENT = 60.0
REFUSAL_BLOWS = 50.0


def rod_factor(depth_m: Any) -> Any:
    """Short rods waste a blow's energy, so a shallow count reads high (Youd et al. 2001).

    The published steps are joined by straight lines, and the rods are taken to be as long as the test is deep.
    """
    return np.interp(depth_m, (3, 3.5, 5, 8, 10), (0.75, 0.8, 0.85, 0.95, 1.0))


def corrected(field_n: Any, depth_m: Any, energy_percent: float | None) -> Any:
    """N60: the count that a hammer of 60% efficiency would give on long rods."""
    return field_n * rod_factor(depth_m) * (energy_percent or STANDARD_ENERGY_PERCENT) / STANDARD_ENERGY_PERCENT
