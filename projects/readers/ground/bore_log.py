"""Bore logs from a spreadsheet: strata by depth range or row by row, SPT blows, and laboratory values."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise
from statistics import median
from typing import Any

from geotech.inputs.ground import DEPTH
from geotech.records import say
from projects.readers.ground.checks import check_last_depth, check_log, checked_facts
from projects.readers.ground.depths import COUNTER_WORDS, DEPTH_WORDS, NAME_WORDS, depth_ranges, depths_m, is_range
from projects.readers.ground.holes import add_hammer_energy, doubt_unit, give_hole, hole_name
from projects.readers.ground.soils import blows_of_increments, increments_in, parse_blows, soil_of
from projects.readers.ground.strata import SPT_LENGTH_M, apply_thicknesses, strata_of
from projects.readers.headers import IGNORE, Field, Layout, meaning_of, text_of
from projects.readers.numbers import Cell, is_blank, spell
from projects.readers.part import named_choices
from projects.readers.tables.finder import is_figure
from projects.readers.tables.table import Numbers, Table
from projects.readers.units import CONSOLIDATION, LENGTH, STRESS, UNIT_WEIGHT, neat

INCREMENTS = ("n1", "n2", "n3")

# Assumed: soil outside these ranges, in kPa, is likelier a wrong unit.
_LIKELY = {"undrained_strength_kpa": (3, 1000), "cohesion_kpa": (0.9, 500), "modulus_kpa": (300, 1e8)}

_DEPTH = rf"(?:(?:{DEPTH_WORDS}|layer|lapisan) )?"
_SPT = r"(?:n ?)?spt(?: n)?"
_NUMBERED = r"(?:spt|blows?|pukulan|n) ?(?:ke )?(?:%s)$"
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
        r"gamma(?: [bnmt]| wet| bulk| total)?"
        r"|(?:(?:bulk|wet|total|moist|natural|in ?situ|soil) ){0,2}(?:unit weight|density)"
        r"|berat (?:isi|volume)(?: tanah)?(?: basah| asli| total| alami)?",
        UNIT_WEIGHT,
        "weight",
    ),
    Field(
        "undrained_strength_kpa",
        r"[cs] ?u|undrained(?: shear)? strength|kuat geser tak terdrainase",
        STRESS,
        "cu",
        "[cs] ?u (?:tor)?vane",
    ),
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
    Field("fines_percent", r"fines(?: content)?|fc|butir halus|lolos (?:saringan )?(?:no )?200", loose="fines"),
)


def read_bore_log(table: Table) -> None:
    _name_unheaded_columns(table)
    _name_columns_by_their_cells(table)
    _name_column_of_increments(table)
    if not table.has("depth", "top", "bottom", "spt_depth", "thickness"):
        return table.part.refuse(say("read.column_missing", names=[say("read.field.depth")]))
    check_log(table, [each.meaning for each in _PROPERTIES] + ["energy"])
    facts = checked_facts(table)
    tops, bottoms = depth_ranges(table, "top" if table.has("top") else "depth")
    if table.has("bottom"):
        bottoms = depths_m(table, "bottom")
    test_depths = depth_ranges(table, "spt_depth")[0]
    if table.has("top") and table.has("depth") and not table.has("spt_depth"):
        test_depths = depth_ranges(table, "depth")[0]
    thicknesses, energies = depths_m(table, "thickness"), table.values("energy", optional=True)
    properties = _laboratory_values(table)
    names = table.points()
    own_name = hole_name(table.part, table.found.point)
    holes: dict[str, list[int]] = {}
    for row in table.kept():
        holes.setdefault(names[row] or own_name, []).append(row)
    blows = _blows(table)
    texts = list(zip(table.texts("soil"), table.texts("description"), strict=True))
    finished = []
    for name, rows in holes.items():
        hole: dict[str, Any] = {"name": name, **facts}
        apply_thicknesses(table, rows, tops, bottoms, thicknesses)
        hole["layers"] = strata_of(table, rows, tops, bottoms, texts, properties)
        hole["spt"] = _tests(table, rows, blows, tops, bottoms, test_depths)
        add_hammer_energy(table.part, hole, [energies[row] for row in rows])
        finished.append({key: value for key, value in hole.items() if value != []})
    table.part.stop_to_ask()
    for hole in finished:
        if "layers" in hole or "spt" in hole:
            give_hole(table.part, hole, "BH")
            check_last_depth(table, hole)
    return None


def _name_unheaded_columns(table: Table) -> None:
    """A merged `Depth` covers from and to; a merged `SPT` covers three increments, and perhaps N."""
    if table.has("depth") and not table.has("top", "bottom") and (more := table.unheaded_after("depth")):
        table.assign(table.where["depth"], "top")
        table.assign(more[0], "bottom")
    if table.has("n") and not table.has("n1") and len(more := table.unheaded_after("n")) in (2, 3):
        table.part.warn(say("read.increments", column=table.header("n")))
        for index, meaning in zip([table.where["n"], *more], (*INCREMENTS, "n"), strict=False):
            table.assign(index, meaning)


def _name_columns_by_their_cells(table: Table) -> None:
    """`Lapisan` heads depths on some logs, and numbers or soils on others. `Log` may head the soils."""
    if table.has("layer"):
        index, texts = table.where["layer"], [text for text in table.texts("layer") if text]
        is_numbering = not any(map(is_range, texts)) and (table.has("thickness") or _counts_from_one(texts))
        table.release("layer")
        if not (is_numbering or table.has("depth", "top", "bottom")) and all(map(_is_depth, texts)):
            table.guess(index, "depth")

    def share_of_soils(cells: Sequence[Cell]) -> float:
        texts = [text_of(cell) for cell in cells[:200] if cell != ""]
        return sum(soil_of(text) is not None for text in texts) / max(len(texts), 1)

    if not table.has("soil") and share_of_soils(table.cells("description")) < 0.5:
        for index in [each for each in table.unused() if share_of_soils(table.cells_at(each)) > 0.5][:1]:
            table.guess(index, "soil")


def _counts_from_one(texts: Sequence[str]) -> bool:
    """The count may begin again for the next hole. A cell that holds no number takes its turn."""
    count = 0.0
    for spelling in map(spell, texts):
        if spelling and spelling.value not in (count + 1, 1):
            return False
        count = spelling.value if spelling else count + 1
    return True


def _name_column_of_increments(table: Table) -> None:
    """Where a log writes `4/5/7` in one column and N in another, the first is only the check of the second."""
    headers = table.found.headers
    own = [table.where["n"]] if table.has("n") and not table.is_answered(table.where["n"]) else []
    others = (index for index in table.unused() if index < len(headers))
    named = [index for index in others if re.search(r"\b(?:n|spt|blows?|pukulan)\b", " ".join(headers[index]), re.I)]
    in_threes = [index for index in own + named if _holds_increments(table.cells_at(index))]
    totals = [
        index for index in own + named if index not in in_threes and meaning_of(headers[index], BORE_LOG)[0] == "n"
    ]
    if in_threes and totals and not table.has("n2"):
        table.assign(in_threes[0], "increments")
        table.assign(totals[0], "n")


def _holds_increments(cells: Sequence[Cell]) -> bool:
    written = [text_of(cell) for cell in cells if not is_blank(cell)]
    return 2 * sum(bool(increments_in(text)) for text in written) > len(written)


def _is_depth(text: str) -> bool:
    return is_range(text) or is_figure(text)


def _laboratory_values(table: Table) -> dict[str, Numbers]:
    values = {each.meaning: table.values(each.meaning, optional=True) for each in _PROPERTIES}
    percentages = [key for key in values if key.endswith("_percent") and any(values[key])]
    # A workbook stores 45% as 0.45, and only some formats let us see that it was shown as a percentage.
    small = [key for key in percentages if max(filter(None, values[key])) <= 1 and "%" not in str(table.cells(key))]
    choices = named_choices(("fractions", "percent"), "read.choice.")
    label = say("read.ask.percentages", columns=[table.header(key) for key in small])
    if small and table.part.choose("percentages", label, choices) == "fractions":
        values |= {key: [each and 100 * each for each in values[key]] for key in small}
    for key, (low, high) in _LIKELY.items():
        if (given := [each for each in values[key] if each]) and not low <= median(given) <= high:
            doubt_unit(table, key, say("read.doubt.value", column=table.header(key), value=median(given)))
    return values


def _blows(table: Table) -> list[tuple[float, bool] | None]:
    found = []
    for row, (cell, together, *apart) in enumerate(
        zip(*map(table.cells, ("n", "increments", *INCREMENTS)), strict=True)
    ):
        increments = increments_in(text_of(together)) or apart
        # Some logs leave the seating drive out.
        is_seated = not table.has("n1", "increments") and not is_blank(increments[1])
        summed = blows_of_increments([0.0, *increments[1:]] if is_seated else increments)
        blows = (None if is_blank(cell) else parse_blows(cell)) or summed
        written = " ".join(text_of(each) for each in (cell, *increments) if not is_blank(each))
        if written and not blows:
            table.part.leave_out(table.lines[row], written, say("read.left.blows", value=written[:40]))
        if blows and summed and not (blows[1] or summed[1]) and blows[0] != summed[0]:
            counts_seating = parse_blows(increments[0]) == (blows[0] - summed[0], False)
            code = "read.blows_disagree:seating" if counts_seating else "read.blows_disagree"
            table.part.warn(say(code, line=table.lines[row], n=blows[0], summed=summed[0]))
            blows = summed if counts_seating else blows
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
            rf"{DEPTH_WORDS}|depth scale|skala(?: kedalaman)?|(?:depth )?(?:range|interval)"
            rf"|(?:interval|rentang) kedalaman|(?:{DEPTH_WORDS}) lapisan",
            LENGTH,
            loose="depth|kedalaman",
            then="spt_depth",
        ),
        Field("n1", rf"(?:{_SPT} |blows |pukulan )?(?:n ?1|(?:0 )?15|1st(?: 15)?)", loose=_NUMBERED % "1|i", then="n2"),
        Field(
            "n2", rf"(?:{_SPT} |blows |pukulan )?(?:n ?2|(?:15 )?30|2nd(?: 15)?)", loose=_NUMBERED % "2|ii", then="n3"
        ),
        Field("n3", rf"(?:{_SPT} |blows |pukulan )?(?:n ?3|(?:30 )?45|3rd(?: 15)?)", loose=_NUMBERED % "3|iii"),
        Field(
            "n",
            rf"n|{_SPT}|n2 n3|n 30|(?:jumlah )?pukulan|blows?(?: counts?| 15 ?cm| 30 ?cm)?|spt blows 15 ?cm",
            loose="n ?spt|spt",
        ),
        Field("increments", r"increments|rincian pukulan"),
        Field("soil", r"(?:main )?soil(?: type| name)?|(?:jenis |tipe )?tanah|uscs|klasifikasi|classification"),
        Field(
            "description",
            r"(?:soil |strata |visual )?desc(?:ription)?|(?:de?i?skripsi|uraian|pemerian)(?: tanah"
            r"| lapisan)*|lit?h?olog[iy]|keterangan|material|strat(?:a|um)",
            loose="description|deskripsi",
        ),
        *_PROPERTIES,
        Field("thickness", r"(?:tebal|ketebalan|(?:layer )?thickness)(?: lapisan)?", LENGTH, "depth"),
        Field("layer", r"(?:no )?(?:lapisan|layer)(?: no| ke)?"),
        Field("energy", r"(?:hammer )?energy(?: ratio)?|(?:rasio|efisiensi) energi|er"),
        Field("name", NAME_WORDS),
        Field(
            IGNORE,
            COUNTER_WORDS + "|casing(?: depth)?|(?:depth|kedalaman) casing|" + _NOT_AS_MEASURED,
        ),
    ),
    ("depth top bottom spt_depth thickness layer", "description soil n n2 increments"),
)
