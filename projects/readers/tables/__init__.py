"""Finds tables among rows of cells, and gives their columns to a reader."""
