"""What the user fixed in an option, which the search was therefore not free to choose."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel

from geotech.records import Label, Message, say, unit_of
from geotech.records.fields import labels_of
from geotech.records.messages import CATALOGUE, bilingual

_NOT_SIZED = ("subgrade_kn_m3", "mesh_m", "using", "group_efficiency")
"""These may be left out, but say how to analyse and are not the search's to choose."""


def pins_of(option: BaseModel) -> list[Message]:
    """Each thing that may be left to the search and was given instead, such as "thickness 0.8 m"."""
    return list(_pins(option))


def _pins(model: BaseModel) -> Iterator[Message]:
    for key, label in labels_of(type(model)).items():
        value = getattr(model, key)
        if value is None or key in _NOT_SIZED or type(model).model_fields[key].default is not None:
            continue
        what, unit = _in_a_sentence(label), unit_of(key)
        if isinstance(value, BaseModel) and _has_choices(value):
            yield from (say("costing.pin:part", part=what, pin=each) for each in _pins(value))
        elif isinstance(value, str):
            chosen = Message(f"choice.{value}") if f"choice.{value}" in CATALOGUE else value
            yield say("costing.pin:choice", what=what, value=chosen)
        elif sizes := _sizes(value):
            code = "costing.pin" if len(sizes) == 1 else "costing.pin:among"
            yield say(code, what=what, values=sizes, unit=unit)
        else:
            yield say("costing.pin:drawn", what=what)


def _has_choices(part: BaseModel) -> bool:
    return any(field.default is None for field in type(part).model_fields.values())


def _sizes(value: object) -> list[float]:
    """A number or a list of candidates. It is empty for anything else."""
    values: list[Any] = value if isinstance(value, list) else [value]
    return values if all(isinstance(each, int | float) for each in values) else []


def _in_a_sentence(label: Label) -> Message:
    return bilingual(*(text[:1].lower() + text[1:] for text in (label.en, label.id)))
