"""SAP2000 gives a joint's reactions along that joint's own axes. They are turned back to the building's."""

from __future__ import annotations

import numpy as np

from geotech.records import say
from projects.readers.part import Part, some
from projects.readers.structure.model import Model
from projects.readers.tables.table import Numbers

_VECTORS = (("fx", "fy", "fz"), ("mx", "my", "mz"))

Key = tuple[str, str, str, str]
"""A row's joint, case, type of case and step."""


def turn_to_global(part: Part, model: Model, keys: list[Key], reactions: dict[str, Numbers]) -> None:
    """A spectrum has only sizes, and an envelope only bounds. Turned, each is the most that it could be."""
    rows = {key: row for row, key in enumerate(keys) if model.angles.get(key[0], (0, 0, 0)) != (0, 0, 0)}
    if unknown := [joint for joint, *_ in rows if model.angles[joint] is None]:
        return part.refuse(say("read.local_axes:advanced", joints=some(unknown)))
    for names in _VECTORS if rows else ():
        local = np.nan_to_num(np.array([reactions[name] for name in names], dtype=float).T)
        for (joint, case, case_type, step), row in rows.items():
            turn = _rotation(*(model.angles[joint] or ()))
            other = rows.get((joint, case, case_type, {"Max": "Min", "Min": "Max"}.get(step, "no side")))
            middle = (local[row] + local[other]) / 2 if other is not None else local[row] * ("spec" not in case_type)
            for name, value in zip(names, turn @ middle + np.abs(turn) @ (local[row] - middle), strict=True):
                reactions[name][row] = float(value)
    if rows:
        part.warn(say("read.local_axes", joints=some(joint for joint, *_ in rows)))
    return None


def _rotation(*degrees: float) -> np.ndarray:
    """About axis 3, then about the new 2, then about the new 1. Its columns are the local axes."""
    (cos_a, cos_b, cos_c), (sin_a, sin_b, sin_c) = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    about_3 = np.array([[cos_a, -sin_a, 0], [sin_a, cos_a, 0], [0, 0, 1]])
    about_2 = np.array([[cos_b, 0, sin_b], [0, 1, 0], [-sin_b, 0, cos_b]])
    about_1 = np.array([[1, 0, 0], [0, cos_c, -sin_c], [0, sin_c, cos_c]])
    return np.round(about_3 @ about_2 @ about_1, 12)
