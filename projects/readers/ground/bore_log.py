"""Bore logs from a spreadsheet: strata by depth range or row by row, SPT blows, and laboratory values."""

from __future__ import annotations

from itertools import pairwise
from statistics import median
from typing import Any

from geotech.inputs.ground import DEPTH, Layer
from geotech.records import InputError, say, validate
from projects.readers.ground.depths import COUNTER_WORDS, DEPTH_WORDS, NAME_WORDS, depth_ranges, depths_m
from projects.readers.ground.holes import give_hole, hole_name
from projects.readers.ground.soils import ASIDE, blows_of_increments, parse_blows, soil_for, soil_of
from projects.readers.headers import IGNORE, Field, Layout, text_of
from projects.readers.numbers import is_blank
from projects.readers.part import SKIP, placed
from projects.readers.tables.table import Numbers, Table
from projects.readers.tables.titles import water_depth_m
from projects.readers.units import CONSOLIDATION, LENGTH, STRESS, UNIT_WEIGHT, neat

SPT_LENGTH_M = 0.61
INCREMENTS = ("n1", "n2", "n3")

Span = tuple[int, float, float]
"""A stratum's row, top and bottom."""

_DITTO = ("", '"', "sda", "s.d.a", "s.d.a.", "idem", "ditto")
_DEPTH = rf"(?:(?:{DEPTH_WORDS}|layer|lapisan) )?"
_SPT = r"(?:n ?)?spt(?: n)?"
_NOT_AS_MEASURED = (
    r"(?:berat (?:isi|volume) )?kering|dry(?: density| unit weight)?|gamma d(?:ry)?"
    rf"|(?:{_SPT} |n )?(?:(?:ter)?koreksi|corrected|n ?1? ?60)"
)
_PROPERTIES = (
    Field(
        "saturated_unit_weight_kn_m3",
        r"(?:gamma|g|y) ?sat|saturated(?: unit)? weight|berat isi jenuh",
        UNIT_WEIGHT,
        "saturated_weight",
    ),
    Field(
        "unit_weight_kn_m3",
        r"gamma(?: [bnmt]| wet| bulk)?|(?:bulk |wet )?(?:unit weight|density)"
        r"|berat (?:isi|volume)(?: tanah)?(?: basah)?",
        UNIT_WEIGHT,
        "weight",
    ),
    Field("undrained_strength_kpa", r"[cs] ?u|undrained(?: shear)? strength|kuat geser tak terdrainase", STRESS, "cu"),
    Field("cohesion_kpa", r"c|cohesion|kohesi", STRESS, "cohesion"),
    Field("friction_angle_deg", r"phi|friction angle|sudut (?:geser|gesek)"),
    Field("modulus_kpa", r"es|(?:youngs )?modulus(?: e| elastisitas)?", STRESS, "modulus"),
    Field("void_ratio", r"e ?[0o]|void ratio|angka pori"),
    Field("compression_index", r"cc|compression index|indeks kompresi"),
    Field("recompression_index", r"c[rs]|recompression index|indeks rekompresi"),
    Field("ocr", r"ocr"),
    Field(
        "consolidation_coefficient_m2_year",
        r"c ?v|koefisien konsolidasi|coefficient of consolidation",
        CONSOLIDATION,
        "cv",
    ),
    Field("plasticity_index_percent", r"pi|ip|plasticity index|indeks plastisitas"),
    Field("fines_percent", r"fines(?: content)?|fc|butir halus"),
)


def read_bore_log(table: Table) -> None:
    _name_unheaded_columns(table)
    tops, bottoms = depth_ranges(table, "top" if table.has("top") else "depth")
    if table.has("bottom"):
        bottoms = depths_m(table, "bottom")
    test_depths = depth_ranges(table, "spt_depth")[0]
    if table.has("top") and table.has("depth") and not table.has("spt_depth"):
        test_depths = depth_ranges(table, "depth")[0]
    properties = {each.meaning: table.values(each.meaning, optional=True) for each in _PROPERTIES}
    names = table.points()
    own_name = hole_name(table.part, table.found.point)
    holes: dict[str, list[int]] = {}
    for row in table.kept():
        holes.setdefault(names[row] or own_name, []).append(row)
    blows = _blows(table)
    texts = list(zip(table.texts("soil"), table.texts("description"), strict=True))
    finished = []
    for name, rows in holes.items():
        hole: dict[str, Any] = {"name": name}
        if (water := water_depth_m(table.titles)) is not None:
            hole["water_table_m"] = water
        spans = _spans(table, rows, tops, bottoms, any(any(texts[row]) for row in rows))
        hole["layers"] = _layers(table, spans, texts, _values_by_stratum(rows, spans, properties))
        hole["spt"] = _tests(table, rows, blows, tops, bottoms, test_depths)
        finished.append({key: value for key, value in hole.items() if value != []})
    table.part.stop_to_ask()
    for hole in finished:
        if "layers" in hole or "spt" in hole:
            give_hole(table.part, hole, "BH")


def _name_unheaded_columns(table: Table) -> None:
    """A merged `Depth` covers from and to; a merged `SPT` covers three increments, and perhaps N."""
    if table.has("depth") and not table.has("top", "bottom") and (more := table.unheaded_after("depth")):
        table.assign(table.where["depth"], "top")
        table.assign(more[0], "bottom")
    if table.has("n") and not table.has("n1") and len(more := table.unheaded_after("n")) in (2, 3):
        table.part.warn(say("read.increments", column=table.header("n")))
        for index, meaning in zip([table.where["n"], *more], (*INCREMENTS, "n"), strict=False):
            table.assign(index, meaning)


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
    table: Table, spans: list[Span], texts: list[tuple[str, str]], values: dict[int, dict[str, float]]
) -> list[dict[str, Any]]:
    layers: list[dict[str, Any]] = []
    rows: list[int] = []
    above = ("", "")
    for row, top_m, bottom_m in spans:
        is_new = not _continues(texts[row], above)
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
    in_order = sorted(zip(layers, rows, strict=True), key=lambda each: each[0]["top_m"])
    for (upper, _), (lower, row) in pairwise(in_order):
        if lower["top_m"] < upper["bottom_m"]:
            table.part.refuse(
                say("read.strata_overlap", top=lower["top_m"], bottom=upper["bottom_m"]), table.lines[row]
            )
            return []
    return [layer for layer, _ in in_order]


def _continues(texts: tuple[str, str], above: tuple[str, str]) -> bool:
    """An empty cell, a ditto, or the second line of a description: `Lempung, coklat,` above `sedikit pasir`."""
    own, before = (" ".join(each).strip() for each in (texts, above))
    if all(text.lower() in _DITTO for text in texts):
        return True
    return bool(before) and not soil_of(own) and (ASIDE.match(own) is not None or before.endswith(","))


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


def _blows(table: Table) -> list[tuple[float, bool] | None]:
    found = []
    for row, (cell, *increments) in enumerate(zip(*map(table.cells, ("n", *INCREMENTS)), strict=True)):
        # Some logs leave the seating drive out.
        is_seated = not table.has("n1") and not is_blank(increments[1])
        summed = blows_of_increments([0.0, *increments[1:]] if is_seated else increments)
        blows = (None if is_blank(cell) else parse_blows(cell)) or summed
        written = " ".join(text_of(each) for each in (cell, *increments) if not is_blank(each))
        if written and not blows:
            table.part.leave_out(table.lines[row], written, say("read.left.blows", value=written[:40]))
        if blows and summed and not (blows[1] or summed[1]) and blows[0] != summed[0]:
            table.part.warn(say("read.blows_disagree", line=table.lines[row], n=blows[0], summed=summed[0]))
        found.append(blows and (blows[0], blows[1] or bool(summed and summed[1])))
    return found


def _tests(
    table: Table, rows: list[int], blows: list[tuple[float, bool] | None], tops: Numbers, bottoms: Numbers, at: Numbers
) -> list[dict[str, Any]]:
    tests: dict[float, dict[str, Any]] = {}
    for row in rows:
        if not (count := blows[row]) or row in table.dropped:
            continue
        top, bottom, depth = tops[row], bottoms[row], at[row]
        if depth is None and top is not None and bottom is not None and bottom - top > SPT_LENGTH_M:
            depth = (top + bottom) / 2
            table.part.warn(say("read.spt_midway"))
        depth = next((neat(each) for each in (depth, top, bottom) if each is not None), None)
        if depth is None or not DEPTH.low <= depth <= DEPTH.high:
            table.leave_out(row, say("read.left.depth", depth=depth, most=DEPTH.high))
        elif depth in tests and tests[depth]["n"] != count[0]:
            table.part.refuse(say("read.depths_again", depth=depth), table.lines[row])
        elif depth in tests:
            table.leave_out(row, say("read.left.repeated_depth", depth=depth))
        else:
            tests[depth] = {"depth_m": depth, "n": count[0]} | ({"refusal": True} if count[1] else {})
    depths = sorted(tests)
    if 2 * sum(lower - upper < 0.16 for upper, lower in pairwise(depths)) > len(depths):
        table.part.refuse(say("read.increments:rows"), table.lines[rows[0]])
    return [tests[depth] for depth in depths]


BORE_LOG = Layout(
    "bore_log",
    (
        Field(
            "spt_depth", rf"(?:{_SPT}|test|uji) (?:{DEPTH_WORDS})|(?:{DEPTH_WORDS}) (?:spt|uji|test)", LENGTH, "depth"
        ),
        Field("top", rf"{_DEPTH}(?:top|from|dari|(?:batas )?atas|awal|start)(?: depth)?", LENGTH, "depth"),
        Field(
            "bottom",
            rf"{_DEPTH}(?:bottom|base|to|ke|sampai|hingga|s d|(?:batas )?bawah|akhir|end)(?: depth)?",
            LENGTH,
            "depth",
        ),
        Field(
            "depth",
            rf"{DEPTH_WORDS}|(?:depth )?(?:range|interval)|(?:interval|rentang) kedalaman|{_DEPTH}lapisan",
            LENGTH,
            loose="depth|kedalaman",
            then="spt_depth",
        ),
        Field("n1", rf"(?:{_SPT} |blows |pukulan )?(?:n ?1|(?:0 )?15|1st(?: 15)?)", then="n2"),
        Field("n2", rf"(?:{_SPT} |blows |pukulan )?(?:n ?2|(?:15 )?30|2nd(?: 15)?)", then="n3"),
        Field("n3", rf"(?:{_SPT} |blows |pukulan )?(?:n ?3|(?:30 )?45|3rd(?: 15)?)"),
        Field("n", rf"n|{_SPT}|n2 n3|n 30|(?:jumlah )?pukulan|blows?(?: counts?)?", loose="n ?spt|spt"),
        Field("soil", r"(?:main )?soil(?: type| name)?|(?:jenis |tipe )?tanah|uscs|klasifikasi|classification"),
        Field(
            "description",
            r"(?:soil |strata |visual )?desc(?:ription)?|(?:de?i?skripsi|uraian|pemerian)(?: tanah"
            r"| lapisan)*|lit?h?olog[iy]|keterangan|material|strat(?:a|um)",
            loose="description|deskripsi",
        ),
        *_PROPERTIES,
        Field("name", NAME_WORDS),
        Field(IGNORE, COUNTER_WORDS + "|tebal|thickness|" + _NOT_AS_MEASURED),
    ),
    ("depth top bottom spt_depth", "description soil n n2"),
)
