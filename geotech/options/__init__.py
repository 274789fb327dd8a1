"""The kinds of foundation, each of which proposes designs, checks one, takes off its quantities and describes it."""

from geotech.options import hazard_words, overview_words, words  # noqa: F401
