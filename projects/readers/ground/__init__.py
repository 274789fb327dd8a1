"""Readers of soundings and boreholes."""
