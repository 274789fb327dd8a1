"""Loads: cases, combinations, earthquake, wind and the takedown."""

from geotech.loads import (  # noqa: F401
    alternatives_words,
    liquefaction,
    liquefaction_words,
    seismic,
    storeys,
    takedown,
    takedown_words,
    triggering,
    words,
)
