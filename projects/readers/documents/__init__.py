"""Turns PDFs and pictures into words and lines with their places. The work is done in a process of its own."""
