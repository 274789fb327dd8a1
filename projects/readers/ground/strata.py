"""The strata of a bore log: their depths, their soils and the laboratory values within them."""

from __future__ import annotations

from itertools import pairwise
from statistics import median
from typing import Any

from geotech.inputs.ground import Layer
from geotech.records import InputError, say, validate
from projects.readers.ground.soils import ASIDE, soil_for, soil_of
from projects.readers.headers import text_of
from projects.readers.part import SKIP, placed, some
from projects.readers.tables.table import Numbers, Table
from projects.readers.units import neat

SPT_LENGTH_M = 0.61
SAME_DEPTH_M = 0.051

Span = tuple[int, float, float]
"""A stratum's row, top and bottom."""
Texts = list[tuple[str, str]]
"""Each row's soil and description."""

_DITTO = ("", '"', "sda", "s.d.a", "s.d.a.", "idem", "ditto")


def strata_of(
    table: Table, rows: list[int], tops: Numbers, bottoms: Numbers, texts: Texts, properties: dict[str, Numbers]
) -> list[dict[str, Any]]:
    spans = _spans(table, rows, tops, bottoms, any(any(texts[row]) for row in rows))
    ranged = {row for row, top, bottom in spans if (top, bottom) == (tops[row], bottoms[row])}
    return _layers(table, spans, ranged, texts, _values_by_stratum(rows, spans, properties))


def apply_thicknesses(table: Table, rows: list[int], tops: Numbers, bottoms: Numbers, thicknesses: Numbers) -> None:
    """Fills in the depths that the thicknesses give, and holds them against those that the log gives."""
    given = [(row, thickness) for row in rows if (thickness := thicknesses[row])]
    depths = [bottoms[row] if bottoms[row] is not None else tops[row] for row, _ in given]
    is_from_top = bool(given) and bottoms[given[0][0]] is None and (table.has("top") or depths[0] == 0)
    above_m, unlike = 0.0, []
    for (row, thickness), depth_m in zip(given, depths, strict=True):
        top_m, bottom_m = tops[row], bottoms[row]
        if top_m is None or bottom_m is None:
            top_m = depth_m if is_from_top and depth_m is not None else above_m
            bottom_m = top_m + thickness if is_from_top or depth_m is None else depth_m
            unlike += [row] if row != given[0][0] and abs(top_m - above_m) > SAME_DEPTH_M else []
        unlike += [row] if abs(bottom_m - top_m - thickness) > SAME_DEPTH_M else []
        tops[row], bottoms[row], above_m = top_m, bottom_m, bottom_m
    if unlike and not table.part.questions:
        table.part.warn(say("read.thickness_disagrees", lines=some(str(table.lines[row]) for row in unlike)))


def _spans(table: Table, rows: list[int], tops: Numbers, bottoms: Numbers, described: bool) -> list[Span]:
    """Each row's stratum. A row with one depth, or with just the length of a test, reaches up to the row above."""
    if not described:
        return []
    ranges = [(row, tops[row], bottoms[row]) for row in rows if tops[row] is not None or bottoms[row] is not None]
    whole = [(row, top, bottom) for row, top, bottom in ranges if top is not None and bottom is not None]
    touching = any(abs(upper[2] - lower[1]) < 0.11 for upper, lower in pairwise(whole))
    if whole and (touching or any(bottom - top > SPT_LENGTH_M for _, top, bottom in whole)):
        for row in sorted(set(rows) - {row for row, _, _ in whole}):
            if any(soil_of(text_of(table.cells(each)[row])) for each in ("soil", "description") if table.has(each)):
                table.part.leave_out(table.lines[row], table.rows[row], say("read.left.stratum"))
        return whole
    depths = [(row, bottom if bottom is not None else top or 0) for row, top, bottom in ranges]
    if again := next((lower for upper, lower in pairwise(depths) if lower[1] < upper[1]), None):
        table.part.refuse(say("read.depths_again", depth=again[1]), table.lines[again[0]])
        return []
    if (
        len(depths) > 1
        and (table.has("top") or (depths[0][1] == 0 and _is_described(table, depths[0][0])))
        and not whole
    ):
        table.part.warn(say("read.strata:from_top"))
        spans = [(row, top, bottom) for (row, top), (_, bottom) in pairwise(depths)]
        if _is_described(table, depths[-1][0]):
            table.part.leave_out(table.lines[depths[-1][0]], "", say("read.left.no_bottom"))
        return spans
    table.part.warn(say("read.strata:to_bottom"))
    above = [0.0, *(depth for _, depth in depths)]
    return [(row, top, bottom) for (row, bottom), top in zip(depths, above, strict=False) if bottom != top]


def _is_described(table: Table, row: int) -> bool:
    return any(table.has(meaning) and table.cells(meaning)[row] != "" for meaning in ("soil", "description"))


def _values_by_stratum(
    rows: list[int], spans: list[Span], properties: dict[str, Numbers]
) -> dict[int, dict[str, float]]:
    """A stratum takes the median of the values on its own row and on the rows below that start no stratum."""
    tests: dict[int, dict[str, list[float]]] = {row: {} for row, _, _ in spans}
    own: dict[str, list[float]] = {}
    for row in rows:
        own = tests.get(row, own)
        for key, values in properties.items():
            if (value := values[row]) is not None:
                own.setdefault(key, []).append(value)
    return {row: {key: neat(median(found)) for key, found in each.items()} for row, each in tests.items()}


def _layers(
    table: Table, spans: list[Span], ranged: set[int], texts: Texts, values: dict[int, dict[str, float]]
) -> list[dict[str, Any]]:
    layers: list[dict[str, Any]] = []
    rows: list[int] = []
    above, carried = ("", ""), []
    for row, top_m, bottom_m in spans:
        is_new = not _continues(texts[row], above, row in ranged)
        if not is_new and any(above) and (row in ranged or any(texts[row])):
            carried.append(str(table.lines[row]))
        named, description = above = texts[row] if is_new else above
        soil = soil_of(named) or (soil_for(table.part, description or named) if any(above) else SKIP)
        layer: dict[str, Any] = {"top_m": neat(top_m), "bottom_m": neat(bottom_m), "soil": soil}
        if (description or named).lower() != soil:
            layer["description"] = (description or named)[:500]
        if soil == SKIP:
            table.part.leave_out(table.lines[row], description or named, say("read.left.no_soil"))
        elif not is_new and not values[row] and layers and layers[-1]["bottom_m"] == layer["top_m"] < bottom_m:
            layers[-1]["bottom_m"] = layer["bottom_m"]
        elif soil and table.is_valid(row, Layer, layer):
            layers.append(layer | _possible(table, row, layer, values[row]))
            rows.append(row)
    if carried:
        table.part.warn(say("read.soil_carried", lines=some(carried)))
    in_order = sorted(zip(layers, rows, strict=True), key=lambda each: each[0]["top_m"])
    for (upper, _), (lower, row) in pairwise(in_order):
        if lower["top_m"] < upper["bottom_m"]:
            table.part.refuse(
                say("read.strata_overlap", top=lower["top_m"], bottom=upper["bottom_m"]), table.lines[row]
            )
            return []
    return [layer for layer, _ in in_order]


def _continues(texts: tuple[str, str], above: tuple[str, str], has_range: bool) -> bool:
    """An empty cell, a ditto, or the second line of a description: `Lempung, coklat,` above `sedikit pasir`.

    Words on a row with a top and a bottom of its own are never a second line.
    """
    own, before = (" ".join(each).strip() for each in (texts, above))
    if all(text.lower() in _DITTO for text in texts):
        return True
    return (
        bool(before) and not has_range and not soil_of(own) and (ASIDE.match(own) is not None or before.endswith(","))
    )


def _possible(table: Table, row: int, layer: dict[str, Any], values: dict[str, float]) -> dict[str, float]:
    """A laboratory value out of range costs only itself, not its stratum."""
    kept: dict[str, float] = {}
    for key, value in values.items():
        try:
            validate(Layer, layer | kept | {key: value})
            kept[key] = value
        except InputError as error:
            table.part.leave_out(
                table.lines[row], table.rows[row], say("read.left.cell", what=placed(error.problems[0]))
            )
    return kept
