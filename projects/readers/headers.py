"""What a header means. A layout lists the fields of one kind of table, and the words that people head them with."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from geotech.records import Message, say
from projects.readers.numbers import Cell
from projects.readers.text import tidy
from projects.readers.units import FORCE, KNOWN_UNITS, LENGTH, MOMENT, STRESS, Dimension, unit_key

IGNORE = "ignore"
LONGEST_HEADER = 120
LOOSE, UNKNOWN = 9, 10
"""The ranks of a header that only holds a known word, and of one that does not."""

Header = tuple[str, ...]
"""The cells above one column, from the top."""

_GREEK = str.maketrans({
    "γ": " gamma ", "φ": " phi ", "ϕ": " phi ", "ø": " phi ", "σ": " sigma ", "∑": " sigma ", "ν": " nu ",
    "δ": " delta ", "∆": " delta ", "'": "",
})  # fmt: skip
_BRACKET = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
# How a column was worked out is not what it holds: `HS = HL/10` is no HL, and `(JP - PK)/10` no difference.
_FORMULA = re.compile(r"\([^()]*\) ?[/x×*] ?\d[\d/.,]*|(?<=\w) ?= ?(?:[^()\[\]]|\([^()]*[+-][^()]*\))*")
_PER_BLOW = re.compile(r"(?:/|\b(?:per|for|untuk|tiap)\b|(?=\b10\b)) ?(?:last |one )?(?:10? ?x? ?)?(?:blows?|pukulan)")
_FILLER = re.compile(
    r"\b(?:nilai|values?|(?:pem)?bacaan|readings?|of|the|in|dalam|measured|hasil|terakhir|(?:s|cpt|bh|sondir) ?\d+)\b"
)


@dataclass(frozen=True)
class Field:
    meaning: str
    words: str
    """A pattern for the whole header, in lower case, with spaces for punctuation and without its unit."""
    dimension: Dimension | None = None
    setting: str = ""
    """Its unit is `<setting>_unit`; by default, `<meaning>_unit`."""
    loose: str = ""
    """A pattern that is enough anywhere in a header that matches nothing else, and that decides between two columns."""
    then: str = ""
    """The meaning of a second column under the same words."""
    label: Message | None = None

    @property
    def name(self) -> Message:
        return self.label or say("read.field." + self.meaning)

    @property
    def unit_setting(self) -> str:
        return f"{self.setting or self.meaning}_unit"


@dataclass(frozen=True, eq=False)
class Layout:
    kind: str
    fields: tuple[Field, ...]
    needs: tuple[str, ...]
    """Each entry lists meanings of which the table must have one."""
    strict: bool = False
    """A row that cannot be read is an error: to leave it out would lighten the building or lose a price."""
    program_tables: str = ""
    """Which of an analysis program's `TABLE:` titles it may stand under."""

    @cached_property
    def by_meaning(self) -> dict[str, Field]:
        return {each.meaning: each for each in self.fields}

    @cached_property
    def patterns(self) -> tuple[re.Pattern[str], re.Pattern[str]]:
        numbered = list(enumerate(self.fields))
        whole = "|".join(f"(?P<f{index}>(?:(?:{each.words})(?: |$)){{1,2}})" for index, each in numbered)
        loose = "|".join(rf"(?P<f{index}>.*\b(?:{each.loose})\b)" for index, each in numbered if each.loose)
        return re.compile(whole), re.compile(loose or "(?!)")

    def lacks(self, meanings: Sequence[str]) -> list[str]:
        return [need.split()[0] for need in self.needs if not set(need.split()) & set(meanings)]


class Words(NamedTuple):
    bare: str
    whole: str
    asides: tuple[str, ...]
    unit: str


@lru_cache(maxsize=4096)
def words_of(cell: str) -> Words:
    """`Perlawanan konus (qc), kg/cm²` is the words `perlawanan konus`, the aside `qc` and the unit `kgcm2`."""
    text = _PER_BLOW.sub(" ", unicodedata.normalize("NFKC", cell.replace("º", "°")).lower().translate(_GREEK))
    text = _FORMULA.sub(" ", text)
    inside = _BRACKET.findall(text)
    unit = next((key for each in inside if (key := unit_key(each)) in KNOWN_UNITS), "")
    asides = tuple(_spaced(each) for each in inside if unit_key(each) not in KNOWN_UNITS)
    whole = _spaced(_BRACKET.sub(" ", text))
    tokens = whole.split()
    for count in () if unit else range(min(len(tokens), 4), 0, -1):
        if "".join(tokens[-count:]) in KNOWN_UNITS:
            scaled = len(tokens) > count and re.fullmatch(r"x?10+", tokens[-count - 1])
            return Words(" ".join(tokens[:-count]), whole, asides, "" if scaled else "".join(tokens[-count:]))
    return Words(whole, whole, asides, unit)


def units_in(header: Header) -> list[str]:
    """From the lowest cell up. A header that is only `N` is a symbol, not newtons."""
    cells = [words_of(cell) for cell in reversed(header)]
    return [cell.unit for cell in cells if cell.unit and (cell.bare or len(cells) > 1)]


def unit_in(header: Header, dimension: Dimension) -> str | None:
    return next(filter(None, map(dimension.spellings.get, units_in(header))), None)


@lru_cache(maxsize=16384)
def meaning_of(header: Header, layout: Layout) -> tuple[str, int]:
    """The meaning, or '', and its rank: the lower, the surer."""
    meaning, rank = _meaning_of_words(header, layout)
    return ("", UNKNOWN) if meaning and _is_another_quantity(header, layout.by_meaning[meaning]) else (meaning, rank)


def _is_another_quantity(header: Header, field: Field) -> bool:
    """`D (mm)` is no dead load, `Load (%)` no force, and `H (kN)` no height."""
    if field.dimension is STRESS and units_in(header) == ["%"]:
        return True
    if field.dimension not in (FORCE, MOMENT, LENGTH) or not field.dimension or unit_in(header, field.dimension):
        return False
    others = {*FORCE.spellings, *STRESS.spellings} if field.dimension is LENGTH else LENGTH.spellings
    return any(unit == "%" or unit in others for unit in units_in(header))


def _meaning_of_words(header: Header, layout: Layout) -> tuple[str, int]:
    whole, loose = layout.patterns
    cells = [words_of(cell) for cell in header]
    hint = loose.match(" ".join(text for cell in cells for text in (cell.bare, *cell.asides)))
    for rank, text in _readings(cells):
        if match := whole.fullmatch(text) or whole.fullmatch(" ".join(_FILLER.sub("", text).split())):
            is_hinted = hint is not None and hint.lastgroup == match.lastgroup
            return layout.fields[int(str(match.lastgroup)[1:])].meaning, 2 * rank - is_hinted
    return (layout.fields[int(str(hint.lastgroup)[1:])].meaning, LOOSE) if hint else ("", UNKNOWN)


def headers_of(rows: Sequence[Sequence[Cell]]) -> list[Header]:
    """A cell with cells of its own below it heads those to its right too, as a merged cell does."""
    width = max(map(len, rows))
    texts = [[text_of(cell)[:LONGEST_HEADER] for cell in row] + [""] * (width - len(row)) for row in rows]
    for level in range(len(texts) - 2, -1, -1):
        upper, lower = texts[level], texts[level + 1]
        for index in range(1, width):
            if not upper[index] and lower[index] and lower[index - 1] and not any(row[index] for row in texts[:level]):
                upper[index] = upper[index - 1]
    return [tuple(dict.fromkeys(filter(None, column))) for column in zip(*texts, strict=True)]


def meanings_of(headers: Sequence[Header], layout: Layout) -> list[str]:
    meanings: list[str] = []
    for header in headers:
        meaning = meaning_of(header, layout)[0] if header else ""
        while meaning and layout.by_meaning[meaning].then and meaning in meanings:
            meaning = layout.by_meaning[meaning].then
        meanings.append(meaning)
    return meanings


def text_of(cell: Cell) -> str:
    """A workbook stores the joint 12 as 12.0."""
    return tidy(cell) if isinstance(cell, str) else f"{cell:.12g}"


def row_text(row: Sequence[Cell]) -> str:
    return " | ".join(text_of(cell) for cell in row[:30] if cell != "")


def _spaced(text: str) -> str:
    return " ".join(re.findall(r"[a-z0-9]+|%", text.replace("°", " deg ")))


def _readings(cells: list[Words]) -> Iterator[tuple[int, str]]:
    """The ways to read a header, from the whole of it to each cell by itself, lowest first."""
    if len(cells) > 1:
        yield 0, " ".join(cell.bare for cell in cells if cell.bare)
        yield 0, " ".join(cell.whole for cell in cells if cell.whole)
    rank = 0
    for cell in reversed(cells):
        if cell.asides:
            yield rank, " ".join((cell.bare, *cell.asides)).strip()
        for text in (cell.whole, cell.bare, *cell.asides):
            if text:
                yield rank, text
        rank += bool(cell.bare)
