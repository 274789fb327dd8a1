"""A table with its columns understood. A reader asks it for columns, in the engine's units."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import zip_longest
from typing import Any

from pydantic import BaseModel

from geotech.records import InputError, Message, say, validate
from geotech.records.messages import column_letters
from projects.readers.headers import IGNORE, LOOSE, meaning_of, meanings_of, text_of, unit_in, words_of
from projects.readers.numbers import Cell, Spelling, decide_mark, is_blank, marks_shown, plain_column, spell
from projects.readers.part import LeftOut, Part, Setting, Text, Understood, named_choices, placed, some
from projects.readers.tables.finder import Found, is_figure
from projects.readers.tables.rows import sort_rows
from projects.readers.tables.titles import is_point, unit_declared
from projects.readers.units import Dimension
from projects.readers.workbook_child import UNCALCULATED

Numbers = list[float | None]

ANSWERED = -9
"""The rank of a meaning that the user gave: surer than any header."""

_NO_MEASURE = re.compile(r"no|nomor|no urut|index|rec(?: no)?|story|step label|element name|joint ?elem|date|tanggal")
_WITH_UNIT = re.compile(r"(.{0,40}\d) ?([A-Za-z][A-Za-z/²³23-]{0,7})")
_WITH_SIGN = re.compile(r"(.{0,40}\d) ?[%°º]")
_MARKS = {"point": ".", "comma": ","}


class Table:
    def __init__(self, found: Found, part: Part) -> None:
        self.part, self.layout, self.found = part, found.layout, found
        part.printed = found.printed
        part.warnings += found.printed.notes if found.printed else []
        self.titles, self.rows, self.lines = (rows := sort_rows(found, part)).titles, rows.data, rows.lines
        self.totals, self._labels = rows.totals, rows.labels
        self.dropped: set[int] = set()
        self.where: dict[str, int] = {}
        self._spellings: dict[int, list[Spelling | None]] = {}
        self._plains: dict[int, tuple[Numbers, set[str]] | None] = {}
        self._cells: list[Sequence[Cell]] = list(zip_longest(*self.rows, fillvalue=""))
        self._take_columns()

    def has(self, *meanings: str) -> bool:
        return any(meaning in self.where for meaning in meanings)

    def has_numbers(self, meaning: str) -> bool:
        """A column of blanks, of errors or of formulas that were never calculated is as good as none."""
        return any(
            isinstance(cell, float) or (cell[:1] != "#" and re.search(r"\d", cell)) for cell in self.cells(meaning)
        )

    def header(self, meaning: str) -> str:
        return self.part.columns[self.where[meaning]].header if self.has(meaning) else ""

    def cells(self, meaning: str) -> Sequence[Cell]:
        return self.cells_at(self.where[meaning]) if self.has(meaning) else [""] * len(self.rows)

    def cells_at(self, index: int) -> Sequence[Cell]:
        return self._cells[index] if index < len(self._cells) else [""] * len(self.rows)

    def replace(self, meaning: str, cells: Sequence[Cell]) -> None:
        """For a reader that knows a spelling of its own."""
        self._cells[index := self.where[meaning]] = cells
        self._plains.pop(index, None)
        self._spellings.pop(index, None)

    def texts(self, meaning: str, carried: bool = False) -> list[str]:
        """`carried`: an empty cell repeats the one above, as under a merged cell."""
        cells = self.cells(meaning)
        texts = list(map({cell: text_of(cell) for cell in set(cells)}.__getitem__, cells))
        for index in range(1, len(texts)) if carried else ():
            texts[index] = texts[index] or texts[index - 1]
        return texts

    def points(self) -> list[str]:
        """Each row's sounding or hole: from a column, or from rows such as `BH-2` if the table starts with one."""
        for index in () if self.has("name") or 0 in self._labels else self.unused():
            names = set(self.cells_at(index)) - {""}
            if names and all(isinstance(name, str) and is_point(name) for name in names) and not self.has("name"):
                self.guess(index, "name")
        if self.has("name") or 0 not in self._labels:
            return self.texts("name", carried=True)
        label = ""
        return [label := self._labels.get(row, label) for row in range(len(self.rows))]

    def stated_unit(self, meaning: str, dimension: Dimension | None = None) -> str | None:
        """By its own header or cells, or those of a column that shares its setting, or a title."""
        field = self.layout.by_meaning[meaning]
        dimension = dimension or field.dimension
        assert dimension
        siblings = [each for each in self.where if self.layout.by_meaning[each].unit_setting == field.unit_setting]
        for each in filter(self.has, (meaning, *siblings)):
            index = self.where[each]
            header = self.found.headers[index] if index < len(self.found.headers) else ()
            if unit := unit_in(header, dimension) or _unit_of_cells(self.cells_at(index), dimension):
                return unit
        return unit_declared(self.titles, dimension)

    def unit(self, meaning: str, assumed: str | None = None) -> str | None:
        """None while it is a question. `assumed` stands in for a unit that is not stated, and is warned of."""
        field = self.layout.by_meaning[meaning]
        assert field.dimension
        stated = self.stated_unit(meaning)
        unit = self.part.unit_for(field.unit_setting, field.name, field.dimension, stated or assumed)
        if unit and stated and unit != stated:
            self.part.warn(say("read.unit_changed", column=self.header(meaning), stated=stated, unit=unit))
        elif unit and not stated and not self.part.answers.get(self.part.number, field.unit_setting):
            self.part.warn(say("read.unit_assumed", column=self.header(meaning), unit=unit, key=field.unit_setting))
        self.part.columns[self.where[meaning]].unit = unit or ""
        return unit

    def values(self, meaning: str, assumed: str | None = None, per: float = 1, optional: bool = False) -> Numbers:
        """A column in the engine's unit, divided by `per`. All None where the table lacks it."""
        if all(map(is_blank, self.cells(meaning))):
            return [None] * len(self.rows)
        dimension = self.layout.by_meaning[meaning].dimension
        unit = self.unit(meaning, assumed) if dimension else None
        size = (dimension.size(unit) if dimension and unit else 1) / per
        if size == 1:
            return self.numbers(meaning, unit, optional)
        return [None if value is None else value * size for value in self.numbers(meaning, unit, optional)]

    def numbers(self, meaning: str, unit: str | None = None, optional: bool = False) -> Numbers:
        """As written. A cell that is not a number costs its row, or only itself if the column is `optional`."""
        index = self.where[meaning]
        if plain := self._plain(index):
            return plain[0]
        cells, spellings = self.cells_at(index), list(self._spelt(index))
        dimension = self.layout.by_meaning[meaning].dimension
        for row, cell in enumerate(cells):
            if spellings[row] is None and not is_blank(cell):
                spellings[row] = _spelt_with_unit(text_of(cell), dimension, unit)
                if spellings[row] is None:
                    self._not_a_number(row, meaning, cell, optional)
        mark = self._decimal_mark(meaning, cells, spellings, unit)
        return [each.read(mark) if each else None for each in spellings]

    def span(self, *meanings: str) -> tuple[float, float]:
        """The least and the most that these columns hold, as written."""
        values: list[float] = []
        for index in (self.where[each] for each in meanings if self.has(each)):
            plain = self._plain(index)
            values += (
                [each for each in plain[0] if each is not None]
                if plain
                else [each.value for each in self._spelt(index) if each]
            )
        return min(values, default=0), max(values, default=0)

    def kept(self) -> list[int]:
        return [row for row in range(len(self.rows)) if row not in self.dropped]

    def leave_out(self, row: int, reason: Message, expected: bool = False) -> None:
        if row not in self.dropped:
            self.dropped.add(row)
            if self.layout.strict and not expected:
                self.part.refuse(reason, self.lines[row])
            else:
                self.part.leave_out(self.lines[row], self.rows[row], reason, expected)

    def pass_over(self, rows: Iterable[int], reason: Message) -> None:
        """Leaves out rows that were never meant to be read."""
        rows = [row for row in rows if row not in self.dropped]
        self.dropped.update(rows)
        self.part.left_out += [LeftOut(self.lines[row], self.rows[row], reason, True) for row in rows]

    def require(self, meaning: str, values: Sequence[Any]) -> None:
        reason = say("read.left.blank", column=self.header(meaning) or self.layout.by_meaning[meaning].name)
        for row, value in enumerate(values) if None in values or "" in values else ():
            if value is None or value == "":
                self.leave_out(row, reason)

    def is_valid(self, row: int, model: type[BaseModel], data: dict[str, Any]) -> bool:
        try:
            validate(model, data)
        except InputError as error:
            self.leave_out(row, placed(error.problems[0]))
        return row not in self.dropped

    def unheaded_after(self, meaning: str) -> list[int]:
        """The columns of figures that a merged header covers without naming."""
        found = []
        for index in range(self.where[meaning] + 1, len(self.part.columns)):
            if self.part.columns[index].header or self.part.columns[index].meaning != IGNORE:
                break
            if any(map(is_figure, self.cells_at(index))):
                found.append(index)
        return found

    def assign(self, index: int, meaning: str) -> None:
        column = self.part.columns[index]
        self.where = {name: at for name, at in self.where.items() if at != index} | {meaning: index}
        column.meaning, column.name = meaning, self.layout.by_meaning[meaning].name
        if column.setting:
            column.setting.value = meaning

    def guess(self, index: int, meaning: str) -> None:
        """Gives a column the meaning that its cells suggest, unless the user has said what it holds."""
        if not self.is_answered(index):
            self.assign(index, meaning)
            self.part.columns[index].is_guess = True

    def release(self, meaning: str) -> None:
        """The column does not hold what its header suggests."""
        column = self.part.columns[self.where.pop(meaning)]
        column.meaning, column.name, column.is_guess = IGNORE, say("read.field.ignore"), False
        if column.setting:
            column.setting.value = IGNORE

    def is_answered(self, index: int) -> bool:
        return self.part.answers.get(self.part.number, f"column.{self.part.columns[index].letter}") is not None

    def unused(self) -> list[int]:
        """The columns that have no meaning, and of which the user has said nothing."""
        columns = enumerate(self.part.columns)
        return [index for index, column in columns if column.meaning == IGNORE and not self.is_answered(index)]

    def warn_of_columns(self) -> None:
        """Names each guess, and each column of figures that is not used."""
        for column in self.part.columns:
            if column.is_guess:
                values = {"letter": column.letter, "header": column.header, "meaning": column.name}
                self.part.warn(say("read.header_guessed", **values))
        unused = [
            f"{column.letter} {column.header}".strip()
            for index in self.unused()
            if not _NO_MEASURE.fullmatch(words_of((column := self.part.columns[index]).header).whole)
            if any(map(is_figure, set(self.cells_at(index))))
        ]
        if unused:
            self.part.warn(say("read.columns_unused", columns=some(unused)))

    def _take_columns(self) -> None:
        width = max([len(self.found.headers), *map(len, self.rows)])
        while width > len(self.found.headers) and not any(cell != "" for cell in self.cells_at(width - 1)):
            width -= 1
        headers = [*self.found.headers, *[()] * (width - len(self.found.headers))]
        positions = [*self.found.positions, *range(len(self.found.positions), width)]
        choices: dict[str, Text] = {IGNORE: say("read.field.ignore")}
        choices |= {each.meaning: each.name for each in self.layout.fields}
        claims = []
        for index, (header, meaning) in enumerate(zip(headers, meanings_of(headers, self.layout), strict=True)):
            letter, text = column_letters(self.found.grid.first_column + positions[index]), " ".join(header)
            label = say("read.ask.column", letter=letter, header=text)
            setting = self.part.settle(Setting(f"column.{letter}", label, choices, meaning or IGNORE))
            answered = self.part.answers.get(self.part.number, setting.key) is not None
            rank = ANSWERED if answered else meaning_of(header, self.layout)[1]
            claims.append((rank, not any(cell != "" for cell in self.cells_at(index)), index, setting.value or IGNORE))
            setting.value = setting.value and IGNORE
            self.part.columns.append(Understood(letter, text, IGNORE, choices[IGNORE], setting=setting))
        ranks: dict[str, int] = {}
        for rank, _, index, meaning in sorted(claims):
            if meaning != IGNORE and meaning not in ranks:
                ranks[meaning] = rank
                self.assign(index, meaning)
                self.part.columns[index].is_guess = rank == LOOSE
            elif ranks.get(meaning) == rank and self._rivals(index, meaning):
                self._ask_meaning(index)
        if lacking := self.layout.lacks(list(self.where)):
            self.part.refuse(say("read.column_missing", names=[self.layout.by_meaning[each].name for each in lacking]))
            for rank, _, index, meaning in claims:
                if meaning == IGNORE and rank != ANSWERED:
                    self._ask_meaning(index)

    def _rivals(self, index: int, meaning: str) -> bool:
        """Whether a second column under as sure a header holds other figures than the first."""
        if self.layout.strict:
            return self.layout.by_meaning[meaning].dimension is not None
        return not _are_in_proportion(self.cells(meaning), self.cells_at(index))

    def _ask_meaning(self, index: int) -> None:
        if (setting := self.part.columns[index].setting) and any(cell != "" for cell in self.cells_at(index)):
            setting.value = None

    def _plain(self, index: int) -> tuple[Numbers, set[str]] | None:
        if index not in self._plains:
            self._plains[index] = plain_column(self.cells_at(index))
        return self._plains[index]

    def _spelt(self, index: int) -> list[Spelling | None]:
        if index not in self._spellings:
            self._spellings[index] = [spell(cell) for cell in self.cells_at(index)]
        return self._spellings[index]

    @cached_property
    def marks(self) -> set[str]:
        """Those shown by the measured columns. A depth of 1.200 m shows one too, since it cannot be 1200."""
        marks = set()
        for meaning, index in self.where.items():
            if not self.layout.by_meaning[meaning].dimension:
                continue
            if plain := self._plain(index):
                marks |= plain[1]
            else:
                texts = [each for each in self._spelt(index) if each]
                marks |= marks_shown(texts)
                if meaning in ("depth", "top", "bottom", "length") and self.stated_unit(meaning) == "m":
                    marks |= {each.mark for each in texts if each.doubtful}
        return marks

    def _decimal_mark(self, meaning: str, cells: Sequence[Cell], spelt: list[Spelling | None], unit: str | None) -> str:
        doubted = next(((row, each) for row, each in enumerate(spelt) if each and each.doubtful), None)
        if not doubted:
            return "."
        if unit == "Rp" and not marks_shown(spelt):
            # No price in rupiah has three decimals.
            return ""
        stated = next((name for name, mark in _MARKS.items() if mark == decide_mark(spelt, self.marks)), None)
        if marks_shown(spelt) and stated:
            return _MARKS[stated]
        label = say("read.ask.decimal", line=self.lines[doubted[0]], value=text_of(cells[doubted[0]]))
        before = self.part.settings.get("decimal")
        chosen = self.part.choose("decimal", label, named_choices(_MARKS, "read.choice."), stated)
        if before and before.value is None:
            self.part.settings["decimal"] = before
        return _MARKS[chosen or "point"]

    def _not_a_number(self, row: int, meaning: str, cell: Cell, optional: bool) -> None:
        code = "read.left.not_number:formula" if cell == UNCALCULATED else "read.left.not_number"
        reason = say(code, column=self.header(meaning), value=text_of(cell)[:40])
        if cell == UNCALCULATED and not optional:
            self.dropped.add(row)
            self.part.refuse(reason, self.lines[row])
        elif not optional:
            self.leave_out(row, reason)
        elif row not in self.dropped:
            self.part.leave_out(self.lines[row], self.rows[row], say("read.left.cell", what=reason))


def _spelt_with_unit(text: str, dimension: Dimension | None, unit: str | None) -> Spelling | None:
    """`12 kN` in a column of kN; `25°` or `40%` in a column that has no choice of unit."""
    match = (_WITH_UNIT if dimension else _WITH_SIGN).fullmatch(text)
    return spell(match[1]) if match and (not dimension or (unit and dimension.named(match[2]) == unit)) else None


def _unit_of_cells(cells: Sequence[Cell], dimension: Dimension) -> str | None:
    """The unit typed beside the first number."""
    first = next((cell for cell in cells if not is_blank(cell)), "")
    match = _WITH_UNIT.fullmatch(text_of(first))
    return dimension.named(match[2]) if match else None


def _are_in_proportion(one: Sequence[Cell], other: Sequence[Cell]) -> bool:
    """As one quantity is in two units. The other must not have many figures in rows where the one has none."""
    pairs = [(spell(first), spell(second)) for first, second in zip(one[:200], other[:200], strict=False)]
    ratios = [first.value / second.value for first, second in pairs if first and second and second.value]
    alone = sum(is_blank(cell) and bool(second and second.value) for cell, (_, second) in zip(one, pairs, strict=False))
    if 4 * alone > len(ratios) and any(first for first, _ in pairs):
        return False
    return not ratios or max(ratios) - min(ratios) <= 0.1 * max(map(abs, ratios))
