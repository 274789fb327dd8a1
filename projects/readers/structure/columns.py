"""A plain table of columns: a row for each column with its cases side by side, or a row for each column and case.

These are loads on the foundation, as a project file has them, so no sign is changed.
"""

from __future__ import annotations

import re
from typing import Any

from geotech.records import say
from projects.readers.headers import IGNORE, Field, Layout
from projects.readers.numbers import spell
from projects.readers.part import some
from projects.readers.structure.cases import give_cases, sort_into_cases
from projects.readers.structure.forces import GRAVITY, Case, Row
from projects.readers.structure.joints import coordinates_m
from projects.readers.structure.reactions import CASE_WORDS
from projects.readers.structure.totals import AGREEMENT, check_rows_of_totals
from projects.readers.tables.table import Numbers, Table
from projects.readers.units import FORCE, LENGTH, MOMENT, neat

_COMPONENTS = {
    "p": r"p|n|axial(?: load| force)?|(?:gaya |beban )?aksial|verti[ck]al",
    "vx": r"[vh] ?x|(?:shear|geser) x", "vy": r"[vh] ?y|(?:shear|geser) y",
    "mx": r"m ?x|moment? x", "my": r"m ?y|moment? y",
}  # fmt: skip
_CASES = {
    "dead": r"dead|mati|dl|d",
    "superimposed": r"si?dl|adl|super(?:imposed)? ?dead|mati tambahan",
    "live": r"live|hidup|ll|l",
    "roof": r"roof(?: live)?|(?:hidup )?atap|lr",
    "rain": r"rain|hujan",
    "wind_x": r"(?:wind|angin|w)(?: arah| along)? ?x",
    "wind_y": r"(?:wind|angin|w)(?: arah| along)? ?y",
    "quake_x": r"(?:(?:earth)?quake|seismic|gempa|eq?)(?: arah| along)? ?x",
    "quake_y": r"(?:(?:earth)?quake|seismic|gempa|eq?)(?: arah| along)? ?y",
    "service": r"service|servis|layan|kerja",
    "factored": r"factored|ultimate|terfaktor|ultimit|u",
}
_SIDES = re.compile(r"([\d.,]{1,8}) ?[x×/*] ?([\d.,]{1,8})", re.I)


def read_columns(table: Table) -> None:
    names = [name[:200] for name in table.texts("name", carried=table.has("case"))]
    if not table.has("name"):
        names = table.texts("number") if table.has("number") else [f"K{row + 1}" for row in range(len(names))]
    table.require("name", names)
    x_m, y_m = coordinates_m(table, "x", "y")
    size_x_mm, size_y_mm = _sizes_mm(table)
    rows = _load_rows(table, names)
    columns: dict[str, dict[str, Any]] = {}
    for row in table.kept():
        given = {"x_m": x_m[row], "y_m": y_m[row], "size_x_mm": size_x_mm[row], "size_y_mm": size_y_mm[row]}
        own = {key: neat(value) for key, value in given.items() if value is not None}
        first = names[row] not in columns
        column = columns.setdefault(names[row], {"name": names[row], **own})
        if not first and (not table.has("case") or any(column.get(key) != value for key, value in own.items())):
            table.leave_out(row, say("input.duplicate_name", name=names[row]))
        elif lacking := [axis for axis in "xy" if table.has("x", "y") and f"{axis}_m" not in column]:
            table.leave_out(row, say("read.left.blank", column=table.header(lacking[0]) or lacking[0].upper()))
    cases = sort_into_cases(table, [row for row in rows if row.place not in table.dropped])
    for meaning in [each for each in table.where if each == "p" or each.endswith(".p")]:
        check_rows_of_totals(table, meaning, table.texts("case"))
    _check_column_of_totals(table, names, cases)
    table.part.stop_to_ask()
    table.part.give("columns", *columns.values())
    if cases:
        give_cases(table, cases)
    else:
        table.part.rows = len(columns)
        table.part.totals.append(say("read.total.columns", count=len(columns)))


def _check_column_of_totals(table: Table, names: list[str], cases: list[Case]) -> None:
    """A total beside the cases that is not their sum holds a load that was not read."""
    weights = [case.loads for case in cases if case.kind in GRAVITY]
    if not weights or not table.has_numbers("total") or table.has("case") or table.part.questions:
        return
    totals = table.values("total", optional=True)
    unlike = [
        names[row]
        for row in table.kept()
        if (total := totals[row])
        and abs(total - sum(loads[names[row]][0] for loads in weights if names[row] in loads)) > AGREEMENT * abs(total)
    ]
    if unlike:
        table.part.warn(say("read.totals:column", column=table.header("total"), names=some(unlike)))


def _sizes_mm(table: Table) -> tuple[Numbers, Numbers]:
    """In two columns, or in one as 400, 400x500 or 40/50."""
    if table.has("size_x", "size_y") or not any(table.texts("size")):
        return table.values("size_x", per=0.001), table.values("size_y", per=0.001)
    per_unit = 1000 * LENGTH.size(table.unit("size") or "mm")
    along_x: Numbers = []
    along_y: Numbers = []
    for row, text in enumerate(table.texts("size")):
        match = _SIDES.fullmatch(text)
        first, second = (spell(match[1]), spell(match[2])) if match else (spell(text),) * 2
        if text and not (first and second):
            table.leave_out(row, say("read.left.not_number", column=table.header("size"), value=text[:40]))
        along_x.append(first.value * per_unit if first else None)
        along_y.append(second.value * per_unit if second else None)
    return along_x, along_y


def _load_rows(table: Table, names: list[str]) -> list[Row]:
    rows = []
    for case in ("", *_CASES):
        meanings = [f"{case}.{component}".lstrip(".") for component in _COMPONENTS]
        if not table.has(*meanings):
            continue
        values = list(zip(*map(table.values, meanings), strict=True))
        labels = [case or "load"] * len(names)
        if not case and table.has("case"):
            table.require("case", labels := table.texts("case"))
        if case in ("", "dead", "service", "factored") and not table.has("case") and table.has(meanings[0]):
            table.require(meanings[0], [each[0] for each in values])
        for index, (p, vx, vy, mx, my) in enumerate(values):
            if any(each is not None for each in values[index]):
                rows.append(
                    Row(index, names[index], labels[index], "", "", (p or 0, vx or 0, vy or 0, mx or 0, my or 0))
                )
    return rows


def _load_fields() -> list[Field]:
    fields = []
    for case, case_words in (*_CASES.items(), ("", "")):
        for component, words in _COMPONENTS.items():
            named = rf"(?:beban )?(?:{case_words})(?: load)?"
            pattern = rf"{named} (?:{words})|(?:{words}) ?{named}" if case else words
            if component == "p":
                pattern += f"|{named}" if case else "|load|beban"
            elif case == "factored":
                pattern += f"|{component[0]}u ?{component[1]}"
            of_case = say("read.field.superimposed") if case == "superimposed" else say("choice." + case)
            label = say(
                "read.field.component" if case else "read.field.load_of", symbol=component.title(), case=of_case
            )
            dimension, setting = (MOMENT, "moment") if component[0] == "m" else (FORCE, "force")
            fields.append(Field(f"{case}.{component}".lstrip("."), pattern, dimension, setting, label=label))
    return fields


_SIZE = r"(?:(?:column )?(?:size|dimension)|(?:ukuran|dimensi)(?: kolom)?)"

COLUMNS = Layout(
    "columns",
    (
        Field(
            "name",
            r"(?:nama |no |kode |id )?(?:kolom|titik)|(?:col(?:umn)?|joint|node"
            r"|point)(?: name| id| no)?|name|nama|label|id|grid|as",
        ),
        Field("x", r"(?:coord(?:inate)?s? |koordinat |posi[st]i(?:on)? )?x(?: coord(?:inate)?)?", LENGTH, "coordinate"),
        Field("y", r"(?:coord(?:inate)?s? |koordinat |posi[st]i(?:on)? )?y(?: coord(?:inate)?)?", LENGTH, "coordinate"),
        Field("size_x", rf"{_SIZE} (?:along |arah )?[xb]|b ?x?|c ?x|width|lebar", LENGTH, "size"),
        Field("size_y", rf"{_SIZE} (?:along |arah )?[yh]|h|[bc] ?y|depth|panjang", LENGTH, "size"),
        Field("size", rf"{_SIZE}|section|penampang|b ?x ?h", LENGTH),
        Field("case", CASE_WORDS.replace("|load|", "|")),
        *_load_fields(),
        Field("number", r"no|nomor"),
        Field("total", r"(?:p |beban )?(?:total|jumlah)(?: load| beban)?", FORCE, "force"),
        Field(IGNORE, r"remarks?|keterangan|catatan|notes?"),
    ),
    ("x p dead.p service.p factored.p", "name number y", "y p dead.p service.p factored.p"),
    strict=True,
)
