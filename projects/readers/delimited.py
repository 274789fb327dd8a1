"""Text to rows of cells: CSV with any of the usual separators, columns set apart by spaces, and pasted blocks."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import compress

from geotech.records import InputError, say
from projects.readers.limits import MOST_WIDTH, refuse_many
from projects.readers.numbers import spell
from projects.readers.text import lines_of

SPACES = " "
SEPARATORS = ("\t", ";", "|", ",")

_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*$', re.I)
_WORD = re.compile(r'"[^"]{0,200}"|\S+(?: ?[(\[][^()\[\]]{1,12}[)\]](?= |$))?')


def likely_separators(lines: list[str]) -> list[str]:
    """The likeliest first. Commas lose a tie, since they are also decimal marks."""
    if declared := _DECLARED.match(lines[0].strip(" ")):
        return [declared[1]] if declared[1] in SEPARATORS else [SPACES]
    sample = [re.sub(r'"[^"]*"', "", line[:5000]) for line in lines[:300] if line.strip()]

    def share(separator: str) -> int:
        counts = Counter(line.count(separator) for line in sample if separator in line)
        return max(counts.values(), default=0) * (2 if separator == "," else 3)

    return [*sorted((each for each in SEPARATORS if share(each)), key=share, reverse=True), SPACES]


def split_lines(lines: list[str], separator: str, strip: bool = True) -> tuple[list[list[str]], list[int]]:
    """The rows that hold anything, and the line on which each starts."""
    rows, numbers, cells = [], [], 0
    source: Iterator[tuple[int, list[str]]]
    if separator == SPACES:
        source = ((number, _words(line)) for number, line in enumerate(lines, 1))
    else:
        source = _quoted(lines, separator, strip)
    for number, row in source:
        if any(row):
            if any(row[MOST_WIDTH:]):
                raise InputError(say("read.limit:width", line=number, most=MOST_WIDTH))
            rows.append(row[:MOST_WIDTH])
            numbers.append(number)
            cells += len(row)
            refuse_many(0, cells)
    return rows, numbers


def split_aligned(lines: list[str]) -> tuple[list[list[str]], list[int]] | None:
    """Columns of fixed width, where a row may have an empty cell. None if the figures do not stand in columns.

    A column is where the figures of the rows overlap. Each word of a header goes to the nearest.
    """
    words = [list(_WORD.finditer(line[:MOST_WIDTH].expandtabs())) for line in lines]
    is_data = [len(row) > 1 and all(spell(word[0]) for word in row) for row in words]
    columns: list[list[int]] = []
    for start, end in sorted({word.span() for row in compress(words, is_data) for word in row}):
        if columns and start < columns[-1][1]:
            columns[-1][1] = max(end, columns[-1][1])
        else:
            columns.append([start, end])
    if len(columns) < 2 or len(columns) > max(map(len, words)):
        return None

    @cache
    def nearest(start: int, end: int) -> int:
        return min(range(len(columns)), key=lambda at: max(columns[at][0], start) - min(columns[at][1], end))

    rows, numbers = [], []
    for number, (row, has_data) in enumerate(zip(words, is_data, strict=True), 1):
        cells = [""] * len(columns)
        is_title = not has_data and any(":" in word[0] for word in row)
        for word in row:
            at = 0 if is_title else nearest(*word.span())
            if has_data and cells[at]:
                return None
            cells[at] = f"{cells[at]} {word[0]}".strip()
        if row:
            rows.append(cells)
            numbers.append(number)
    return rows, numbers


def split_block(text: str) -> list[list[str]]:
    """What was pasted from a spreadsheet or a text. A lone column of 1,5 and 2,25 stays one column."""
    lines = lines_of(text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff"))
    filled = [line.strip() for line in lines if line.strip()]
    if "\t" in text:
        return split_lines(lines, "\t")[0]
    if all(spell(line) and " " not in line for line in filled):
        return [[line] for line in filled]
    separator = likely_separators(lines)[0]
    if separator in (",", SPACES) and all(spell(word) for line in filled for word in line.split()):
        separator = "," if ", " in text else SPACES
    elif separator == SPACES:
        separator = "\t"
    return split_lines(lines, separator)[0]


def _words(line: str) -> list[str]:
    return [word.strip('"') for word in _WORD.findall(line[: 40 * MOST_WIDTH])]


def _quoted(lines: list[str], separator: str, strip: bool) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader((line + "\n" for line in lines), delimiter=separator, skipinitialspace=True)
    start = 1
    try:
        for row in reader:
            # A quote that is never closed would swallow the rows below it without a word.
            if reader.line_num > start and any(_holds_rows(cell, separator) for cell in row):
                raise InputError(say("read.quote", line=start))
            yield start, [cell.strip() for cell in row] if strip else row
            start = reader.line_num + 1
    except csv.Error:
        raise InputError(say("read.quote", line=start)) from None


def _holds_rows(cell: str, separator: str) -> bool:
    return any(separator in line and spell(line.rpartition(separator)[2]) for line in cell.split("\n")[1:])
