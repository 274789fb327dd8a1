"""Finds the sondir tables and bore logs among the words and lines of a report's pages."""
