"""A result in the units that its reader thinks in. The stored result and its working stay in SI."""

from __future__ import annotations

import math
import re
from dataclasses import fields, is_dataclass, replace
from functools import singledispatch
from typing import Any, TypeVar

from geotech.records import Check, Heading, Message, Plot, Step, Table, say
from geotech.records.figures import Cell, Contours, Shape
from geotech.records.messages import CATALOGUE, GRADE, Measure, parts_of, unit_in
from projects.units import SI, Unit, Units

T = TypeVar("T")


def restated(result: T, units: Units) -> T:
    """Any record of a result, with every check, table, plot, contour and sentence in it."""
    return result if units == SI else _restate(result, units)


@singledispatch
def _restate(value: Any, units: Units) -> Any:
    """A mapping, such as a design or the inputs, names its units in its keys and is left alone."""
    if isinstance(value, list):
        return [_restate(each, units) for each in value]
    if not is_dataclass(value) or isinstance(value, type | Step):
        return value
    return replace(value, **{each.name: _restate(getattr(value, each.name), units) for each in fields(value)})


@_restate.register
def _message(message: Message, units: Units) -> Message:
    values = {name: _restate(each, units) for name, each in message.values.items()}
    for _, name, spec in parts_of(CATALOGUE.get(message.code, ("",))[0]):
        if stored := unit_in(spec, message.values):
            values[name] = _measure(values.get(name), stored, units)
    return Message(message.code, values)


def _measure(value: Any, stored: str, units: Units) -> Any:
    """A grade keeps its f'c, which is what the design was checked for. Its K is given to the nearest 5."""
    unit = units.of_key("fc_mpa") if stored == GRADE else units.of_unit(stored)
    if unit.factor == 1 or not all(map(_is_number, value if isinstance(value, list) else [value])):
        return value
    if stored == GRADE:
        grade = 5 * round(value / unit.factor / 5)
        is_exact = math.isclose(grade * unit.factor, value, abs_tol=0.005)
        return say("reports.grade" if is_exact else "reports.grade:about", fc=value, grade=grade)
    if isinstance(value, list):
        return Measure([three_figures(each / unit.factor) for each in value], unit.name)
    return Measure(three_figures(value / unit.factor), unit.name)


@_restate.register
def _shape(shape: Shape, units: Units) -> Shape:
    return replace(shape, text=_restate(shape.text, units)) if isinstance(shape.text, Message) else shape


@_restate.register
def _check(check: Check, units: Units) -> Check:
    unit = units.of_unit(check.unit)
    if unit.factor == 1 and not check.remark:
        return check
    demand, capacity = check.demand / unit.factor, check.capacity / unit.factor
    return replace(check, demand=demand, capacity=capacity, unit=unit.name, remark=_restate(check.remark, units))


@_restate.register
def _table(table: Table, units: Units) -> Table:
    """In a row with too few cells the first spans the gap, so cells are counted from the right."""
    headings, rows = list(table.headings), _restate(table.rows, units)
    for column, heading in enumerate(table.headings):
        unit, place = _unit_under(heading, units), column - len(headings)
        holding = [row for row in rows if len(row) == len(headings) or len(row) > -place]
        if unit.factor != 1 and all(_can_convert(row[place]) for row in holding):
            headings[column] = _heading(heading, unit)
            for row in holding:
                row[place] = _converted(row[place], unit)
    return replace(table, headings=headings, rows=rows, note=_restate(table.note, units))


@_restate.register
def _plot(plot: Plot, units: Units) -> Plot:
    across, up = _unit_under(plot.x, units), _unit_under(plot.y, units)
    series = [
        replace(each, points=[(x / across.factor, y / up.factor) for x, y in each.points]) for each in plot.series
    ]
    return replace(
        plot, x=_heading(plot.x, across), y=_heading(plot.y, up), series=series, note=_restate(plot.note, units)
    )


@_restate.register
def _contours(contours: Contours, units: Units) -> Contours:
    unit = units.of_unit(contours.unit)
    values = [[None if each is None else each / unit.factor for each in row] for row in contours.values]
    return replace(contours, values=values, unit=unit.name)


def _unit_under(heading: Heading, units: Units) -> Unit:
    """Concrete's stresses stay in MPa. The cone's resistance and friction are the ground's, and follow pressures."""
    pressure = units.of_unit("kPa")
    if (heading.label, heading.unit) == ("qc", "MPa") and pressure.factor != 1:
        return Unit(pressure.name, pressure.factor / 1000)
    if heading.label == "JHL":
        return Unit("kg/cm", pressure.factor / 100) if pressure.factor != 1 else Unit(heading.unit)
    return units.of_unit(heading.unit)


def _heading(heading: Heading, unit: Unit) -> Heading:
    """A larger unit needs more decimals to say as much."""
    more = max(math.ceil(math.log10(unit.factor)), 0)
    return replace(heading, unit=unit.name, decimals=None if heading.decimals is None else heading.decimals + more)


def _can_convert(cell: Cell) -> bool:
    """A column that holds figures inside words keeps its stored unit, and its heading says so."""
    if isinstance(cell, Message):
        return _is_marked(cell) or not cell.values
    return not (isinstance(cell, str) and re.search(r"\d", cell))


def _converted(cell: Any, unit: Unit) -> Cell:
    if isinstance(cell, Message) and _is_marked(cell):
        return Message(cell.code, {name: three_figures(each / unit.factor) for name, each in _numbers(cell).items()})
    return cell / unit.factor if _is_number(cell) else cell


def _is_marked(cell: Message) -> bool:
    """An estimate, such as 58*."""
    return cell.code == "overview.marked" and bool(_numbers(cell))


def _numbers(message: Message) -> dict[str, Any]:
    return {name: each for name, each in message.values.items() if _is_number(each)}


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def three_figures(value: float) -> float:
    return round(value) if abs(value) >= 100 else float(f"{value:.3g}")
