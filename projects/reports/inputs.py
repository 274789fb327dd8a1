"""Inputs as they were given, as tables. Their labels and units come from where each input is declared."""

from __future__ import annotations

import typing
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from geotech.inputs.ground import CptReading, Layer, SptReading
from geotech.inputs.job import Job
from geotech.inputs.loads import Load
from geotech.kinds.registry import KINDS
from geotech.records import Heading, Label, Message, Table, say, show, unit_of
from geotech.records.messages import CATALOGUE
from projects.reports.grid import column_sides_mm
from projects.reports.restating import restated
from projects.reports.units import unit_text
from projects.units import SI, Units

MOST_READINGS_PRINTED = 320

_TYPED = ("name", "description")
"""These stay as they were typed, even where they spell one of our choices."""


def labelled_values(
    model: type[BaseModel], given: Mapping[str, Any], language: str, units: Units = SI
) -> list[list[Any]]:
    """A row of label, value and unit for each plain value that was given. Lists of records are left to `listed`."""
    rows: list[list[Any]] = []
    for key, field in model.model_fields.items():
        value, inner = given.get(key), _model_in(field.annotation)
        label = _label(field, language)
        if value is None or value == [] or not label:
            continue
        if inner and isinstance(value, Mapping):
            rows += [[f"{label}: {first}", *rest] for first, *rest in labelled_values(inner, value, language, units)]
        elif not inner:
            unit = units.of_key(key)
            if unit.factor != 1 and isinstance(value, int | float):
                value, unit_name = float(f"{value / unit.factor:.4g}"), unit.name
            else:
                unit_name = unit_text(unit_of(key), language)
            rows.append([label, value_text(value, language), unit_name])
    return rows


def listed(model: type[BaseModel], given: Mapping[str, Any], language: str) -> Iterator[Table]:
    """A table for each list of records."""
    for key, field in model.model_fields.items():
        inner, value = _model_in(field.annotation), given.get(key)
        if inner and isinstance(value, list) and value:
            yield records_table(say("reports.plain", text=_label(field, language)), inner, value, language)


def values_table(title: Message, rows: list[list[Any]]) -> Table:
    headings = [Heading(say("reports.item")), Heading(say("reports.value"), decimals=0), Heading(say("reports.unit"))]
    return Table(title, headings, rows)


def records_table(title: Message, model: type[BaseModel], records: Sequence[Mapping[str, Any]], language: str) -> Table:
    """With a column for each field that any record gives."""
    keys = [key for key in model.model_fields if any(each.get(key) not in (None, "") for each in records)]
    headings = [
        Heading(_label(model.model_fields[key], language), unit_of(key), _decimals([each.get(key) for each in records]))
        for key in keys
    ]
    rows = [[each.get(key) if key in _TYPED else _cell(each.get(key), language) for key in keys] for each in records]
    return _thinned(Table(title, headings, rows))


def project_tables(project: Mapping[str, Any], language: str, units: Units = SI) -> list[Table]:
    """The building and its site, each borehole, the declared load cases, the columns' loads and the options."""
    general = {key: project.get(key) for key in ("building", "land", "seismic", "wind")}
    rows = labelled_values(Job, general, language, units)
    tables = [values_table(say("reports.inputs.general"), rows)] if rows else []
    holes = project.get("boreholes", [])
    tables += listed(Job, {"boreholes": [_position_and_water(each) for each in holes]}, language)
    for hole in holes:
        for key, model in (("layers", Layer), ("spt", SptReading), ("cpt", CptReading)):
            if records := hole.get(key):
                tables.append(records_table(say(f"reports.inputs.{key}", name=hole["name"]), model, records, language))
    tables += listed(Job, {"load_cases": project.get("load_cases")}, language)
    tables.append(_loads_table(project.get("columns", []), language))
    if rows := list(_fixed_in_options(project.get("options") or [], language, units)):
        tables.append(replace(values_table(say("reports.inputs.options"), rows), note=say("reports.inputs.chosen")))
    return restated(tables, units)


def value_text(value: Any, language: str) -> str:
    if isinstance(value, list | tuple) and any(isinstance(each, list | tuple) for each in value):
        return " ".join(f"({value_text(each, language)})" for each in value)
    if isinstance(value, list | tuple):
        return "; ".join(value_text(each, language) for each in value)
    if isinstance(value, float):
        return show(value, language, ".10g")
    return show(_cell(value, language), language)


def _position_and_water(hole: Mapping[str, Any]) -> dict[str, Any]:
    """A water table of None was not met, and one that is left out is unknown."""
    water = hole.get("water_table_m", say("reports.inputs.water:unknown"))
    position = {key: hole.get(key) for key in ("name", "x_m", "y_m")}
    return {**position, "water_table_m": say("reports.inputs.water:none") if water is None else water}


def _fixed_in_options(options: Sequence[Mapping[str, Any]], language: str, units: Units) -> Iterator[list[Any]]:
    """Under each option's name, the plain values that it gives."""
    for option in options:
        if rows := labelled_values(KINDS[option["kind"]].spec, {**option, "name": None, "kind": None}, language, units):
            yield from ([option["name"]], *rows)


def _cell(value: Any, language: str) -> Any:
    if isinstance(value, list | tuple):
        return value_text(value, language)
    return Message(f"choice.{value}") if isinstance(value, str) and f"choice.{value}" in CATALOGUE else value


def _decimals(values: list[Any]) -> int | None:
    """The fewest that show a column's numbers as they were given, up to three."""
    numbers = [each for each in values if isinstance(each, int | float) and not isinstance(each, bool)]
    return (
        next((count for count in range(3) if all(round(each, count) == each for each in numbers)), 3)
        if numbers
        else None
    )


def _thinned(table: Table) -> Table:
    stride = -(-len(table.rows) // MOST_READINGS_PRINTED)
    note = say("reports.inputs.thinned", stride=stride, count=len(table.rows))
    return replace(table, rows=table.rows[::stride], note=note) if stride > 1 else table


def _loads_table(columns: Sequence[Mapping[str, Any]], language: str) -> Table:
    """Each case has a column for each force that it has anywhere, to as many decimals as it was given."""
    given = {
        (case, key) for each in columns for case, load in each.get("loads", {}).items() for key in load if load[key]
    }
    cases = dict.fromkeys(case for each in columns for case in each.get("loads", {}))
    parts = [(case, key) for case in cases for key in Load.model_fields if (case, key) in given]
    headings = [
        Heading(say("reports.inputs.column")),
        Heading("x", "m"),
        Heading("y", "m"),
        Heading(say("reports.inputs.size"), "mm"),
        *(
            Heading(f"{_label(Load.model_fields[key], language)} {value_text(case, language)}", unit_of(key))
            for case, key in parts
        ),
    ]
    rows = [
        [
            each["name"],
            each["x_m"],
            each["y_m"],
            "×".join(f"{side_mm:g}" for side_mm in column_sides_mm(each)),
            *(each.get("loads", {}).get(case, {}).get(key, 0) for case, key in parts),
        ]
        for each in columns
    ]
    headings = [replace(each, decimals=_decimals([row[at] for row in rows])) for at, each in enumerate(headings)]
    return Table(say("reports.inputs.loads"), headings, rows, note=say("reports.inputs.signs"))


def _label(field: FieldInfo, language: str) -> str:
    return next((mark.text(language) for mark in field.metadata if isinstance(mark, Label)), "")


def _model_in(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and not typing.get_args(annotation) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_in, typing.get_args(annotation))), None)
