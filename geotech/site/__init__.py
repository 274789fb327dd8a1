"""The site as every foundation meets it: its ground, its loads and its hazards."""

from geotech.site import words, words_hazards  # noqa: F401
