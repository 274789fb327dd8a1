"""Dropped files, and the preview of what was read in them."""

from projects.web.imports import words as words
