"""Readers of columns and their loads, from analysis programs and from plain tables."""
