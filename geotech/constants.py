"""Physical constants and unit weights."""

GRAVITY_M_S2 = 9.80665
ATMOSPHERE_KPA = 100.0
WATER_KN_M3 = 9.81
CONCRETE_KN_M3 = 24.0
STEEL_KG_M3 = 7850.0
FILL_KN_M3 = 19.0
"""Assumed, of fill that raises the site."""
BACKFILL_KN_M3 = 18.0
"""Assumed, of soil that is put back over a pile cap."""
