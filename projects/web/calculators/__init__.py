"""A page for each published method."""

from projects.web.calculators import words as words
