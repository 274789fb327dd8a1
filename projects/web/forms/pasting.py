"""A block that is pasted on a grid: its cells, its headings, and the column that each of its own belongs in."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from geotech.records import InputError, Message, say
from projects import readers
from projects.readers.delimited import split_lines
from projects.readers.headers import LONGEST_HEADER, unit_in, words_of
from projects.readers.numbers import is_blank, spell
from projects.readers.structure.case_names import basic_kind, is_combination
from projects.readers.text import lines_of
from projects.readers.units import FORCE, LENGTH, MOMENT, MONEY, STRESS, UNIT_WEIGHT
from projects.web.forms.drafts import JOIN

MOST_HEADING_ROWS = 3

_DIMENSIONS = (LENGTH, FORCE, MOMENT, STRESS, UNIT_WEIGHT, MONEY)
_AXIAL_FORCE = re.compile(r"(?<=\w) N$")
"""In `Axial N` it is a symbol, and no newton."""

_BRACKETED = re.compile(r'"[^"]*"|\([^()]*\)|\[[^\[\]]*\]')
_SUM_OF_CASES = re.compile(r"[\d.,]+ ?[a-df-z]+ ?\+", re.I)
_VALUE = re.compile(r"^[-(. ]*(?:(?:rp|idr|k)[-(. ]*)?\d|^(?:n/?a|nan|inf|null|nil|none|nihil)$| \d+[.,]\d+$")
_FORCES = {
    "p_kn": ("p", "n", "fz", "f3", "axial", "aksial", "vertical", "vertikal"),
    "vx_kn": ("vx", "fx", "hx", "f1"),
    "vy_kn": ("vy", "fy", "hy", "f2"),
    "mx_knm": ("mx", "m1"),
    "my_knm": ("my", "m2"),
}
_FILLER = ("load", "loads", "beban", "case", "force", "gaya", "moment", "momen", "reaction", "reaksi")
_CASES = {
    "dead": "dead|mati|dl|d",
    "live": "live|hidup|ll|l",
    "roof": "roof(live)?|(hidup)?atap|lr",
    "rain": "rain|hujan",
    **{f"wind_{way}": f"(wind|angin|wl?){way}" for way in "xy"},
    **{f"quake_{way}": f"((earth)?quake|gempa|seismic|eq?){way}" for way in "xy"},
}


@dataclass(frozen=True)
class Column:
    """Of the grid. `unit` is None where it holds text."""

    key: str
    label: str
    unit: str | None

    @property
    def load(self) -> tuple[str, str] | None:
        """Its load case and its force, if it holds a load."""
        parts = self.key.split(JOIN)
        return (parts[1], parts[2]) if len(parts) == 3 else None


@dataclass
class Block:
    """`places` has the grid's column for each of the block's, or None. `news` is what the user should look at."""

    rows: list[list[str]]
    headings: int
    places: list[Column | None]
    other_units: list[str] = field(default_factory=list)
    news: list[Message] = field(default_factory=list)


def read(text: str, from_cells: bool, landing: Sequence[Column], columns: Sequence[Column]) -> Block:
    """`landing` are the columns in view from the cell in use onward, and `columns` all. Raises InputError."""
    rows = _rows(text, from_cells)
    numeric = [each.unit is not None for each in landing]
    count = 0
    while count < min(MOST_HEADING_ROWS, len(rows) - 1) and _is_heading(rows[count], numeric):
        count += 1
    # A column of nothing but words is a mistake to be shown in its cells, not a heading.
    if count and _is_heading(rows[count], numeric):
        count = 0
    width = len(rows[0]) if rows else 0
    block = Block(rows[count:], count, [*landing[:width], *[None] * (width - len(landing))])
    headings = [tuple(cell[:LONGEST_HEADER] for cell in cells if cell) for cells in zip(*rows[:count], strict=True)]
    _place(block, headings, columns)
    others = {at: unit for at, each in enumerate(headings) if (unit := _other_unit(each, block.places[at]))}
    block.other_units = list(dict.fromkeys(others.values()))
    block.rows = [
        [f"{cell} {others[at]}" if at in others and spell(cell) else cell for at, cell in enumerate(row)]
        for row in block.rows
    ]
    return block


def _rows(text: str, from_cells: bool) -> list[list[str]]:
    """Blank rows stay, or one column pasted beside others would slip against them."""
    text = text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").removesuffix("\n")
    lines = lines_of(text)
    separator = "\t" if from_cells or "\t" in text else _separator([line.strip() for line in lines if line.strip()])
    by_line = {start: row for row, start in zip(*split_lines(lines, separator), strict=True)}
    rows: list[list[str]] = []
    is_quoted = False
    for number, line in enumerate(lines, 1):
        # A quoted cell may hold line breaks, and those lines are no rows.
        if number in by_line or not is_quoted:
            rows.append(by_line.get(number, []))
            is_quoted = f'{separator}"' in separator + line and line.count('"') % 2 == 1
        else:
            is_quoted = line.count('"') % 2 == 0
    width = max(map(len, rows), default=0)
    return [row + [""] * (width - len(row)) for row in rows]


def _separator(lines: list[str]) -> str:
    """Of plain text with no tab. A comma parts columns only where it cannot be a decimal mark. A tab parts nothing."""
    bare = [_BRACKETED.sub("", line) for line in lines]
    for mark in ";|":
        if 2 * sum(mark in line for line in bare) > len(bare):
            return mark
    top = [_BRACKETED.sub("", line.replace('"', "")) for line in lines[: MOST_HEADING_ROWS + 1]]
    has_figure = [bool(re.search(r"(?<![\w/])\d", line)) for line in top]
    start = has_figure.index(True) if any(has_figure) else 0
    headings, body = [line[:LONGEST_HEADER] for line in lines[:start]], lines[start:]
    if all(spell(word) for line in body for word in line.split()) and any(" " in line for line in body):
        is_one_heading = bool(headings) and all(len(words_of(each).bare.split()) < 2 for each in headings)
        if not any(", " in line for line in body) and not (is_one_heading and all(map(spell, body))):
            return " "
    commas = {line.count(",") for line in bare}
    if len(commas) != 1 or commas == {0}:
        return "\t"
    if all(_is_one_number(line) for line in body):
        # Only a heading with a name on each side of its comma says that these are two columns.
        return "," if any(words_of(line.rpartition(",")[2]).bare for line in headings) else "\t"
    return "," if any(spell(cell.strip(' "')) for line in body for cell in line.split(",")) else "\t"


def _is_one_number(line: str) -> bool:
    """Perhaps with its unit."""
    return ", " not in line and bool(spell(line) or spell(re.sub(r"(?<=\d) ?[^\d,]+[23]?$", "", line[:60])))


def _place(block: Block, headings: list[tuple[str, ...]], columns: Sequence[Column]) -> None:
    """A heading that names one of the grid's columns sends its figures there, wherever they were pasted."""
    named: dict[int, Column] = {}
    for at, heading in enumerate(headings):
        found = _by_label(heading, columns) or _by_load(heading, block.places[at], named.get(at - 1), columns, named)
        if found and (first := next((other for other, each in named.items() if each == found), None)) is not None:
            both = {"first": " ".join(headings[first]), "second": " ".join(heading)}
            raise InputError(say("form.paste.twice", **both, column=found.label))
        if found:
            named[at] = found
    for at, heading in enumerate(headings):
        landed, title = block.places[at], " ".join(heading)
        if at in named:
            block.places[at] = named[at]
            block.news += [say("form.paste.moved", heading=title, column=named[at].label)] * (named[at] != landed)
        elif landed in named.values():
            block.places[at] = None
            block.news.append(say("form.paste.left_out", heading=title))
        elif landed and landed.load and set(_words(heading)) - set(_FILLER):
            block.news.append(say("form.paste.unsure", heading=title, column=landed.label))


def _by_label(heading: tuple[str, ...], columns: Sequence[Column]) -> Column | None:
    """By its label, or by its key without the unit: `Cone resistance qc` or `qc`."""
    words = _words(heading)
    for each in (each for each in columns if words and not each.load):
        stem = each.key.split("_")
        if words in (_words((each.label,)), stem[:-1] if each.unit else stem):
            return each
    return None


def _by_load(
    heading: tuple[str, ...],
    landed: Column | None,
    last: Column | None,
    columns: Sequence[Column],
    taken: dict[int, Column],
) -> Column | None:
    """A force with no case goes on with the case of the column before it, as under a merged heading."""
    loads = {each.load: each for each in columns if each.load}
    words = [each for each in _words(heading) if each not in _FILLER]
    force = next((key for key, names in _FORCES.items() if set(names) & set(words)), "")
    rest = [each for each in words if each not in _FORCES.get(force, ())]
    if not loads or not words:
        return None
    here = landed.load if landed else None
    if not rest:
        onward = loads.get((last.load[0], force)) if last and last.load else None
        if onward and onward not in taken.values():
            return onward
        return loads.get((here[0], force)) if here else None
    if case := _case_named("".join(rest), loads):
        return loads.get((case, force or (here[1] if here and here[0] == case else "p_kn")))
    if basic_kind(" ".join(rest)) or is_combination(" ".join(heading), ""):
        raise InputError(say("form.paste.unknown_case", heading=" ".join(heading)))
    return None


def _case_named(name: str, loads: dict[tuple[str, str], Column]) -> str | None:
    """One of the project's own cases comes before one that Pondasi knows by name."""
    cases = dict.fromkeys(case for case, _ in loads)
    own = {"".join(word for word in _words((case,)) if word not in _FILLER): case for case in cases}
    return own.get(name) or next((case for case in cases if re.fullmatch(_CASES.get(case, ""), name)), None)


def _words(heading: tuple[str, ...]) -> list[str]:
    """Without its unit. A cell that holds only a unit gives none, unless it is all that there is."""
    cells = [words_of(_AXIAL_FORCE.sub("", cell)) for cell in heading]
    texts = [" ".join([each.bare or (each.whole if len(cells) == 1 else ""), *each.asides]) for each in cells]
    return " ".join(texts).split()


def _other_unit(heading: tuple[str, ...], column: Column | None) -> str | None:
    """The unit that a heading names, where its column has another. Tonnes must not be taken for kN.

    One of another kind is given too, so that moments which land on a column of forces are refused in their cells.
    """
    own = column.unit if column else None
    heading = tuple(_AXIAL_FORCE.sub("", cell) for cell in heading)
    fitting = [each for each in _DIMENSIONS if own and each.named(own)]
    said = next(filter(None, (unit_in(heading, each) for each in (*fitting, *_DIMENSIONS))), None)
    return said if own and fitting and said != fitting[0].named(own) else None


def _is_heading(row: list[str], numeric: list[bool]) -> bool:
    words = [cell for cell, wanted in zip(row, numeric, strict=False) if wanted and not is_blank(cell)]
    are_words = all(cell[0].isalpha() or cell[0] in "([" or _SUM_OF_CASES.match(cell) for cell in words)
    return bool(words) and are_words and not any(_is_value(cell) and not _SUM_OF_CASES.match(cell) for cell in words)


def _is_value(cell: str) -> bool:
    """Such as (12), Rp 27.000, K-300, n/a or a refusal. Taking one for a heading would shift the rows below it."""
    return readers.parse_blows(cell) is not None or bool(_VALUE.search(cell.lower()))
