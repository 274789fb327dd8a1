"""Names for the foundations that carry several columns."""

from __future__ import annotations

from geotech.records.messages import natural_order


def name_of(columns: list[str]) -> str:
    """A group is named for its columns, in natural order: `C2+D2`, or `A1+…+F10` where they are many."""
    names = sorted(columns, key=natural_order)
    return "+".join(names if len(names) <= 4 else [names[0], "…", names[-1]])
