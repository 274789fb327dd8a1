"""Sheets of cells, and the workbooks (.xlsx, .xls, .xlsb, .ods) that hold them."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from geotech.records import InputError, say
from projects.readers.capped import Caps, CrashedError, TooLargeError, TooSlowError, answers_of
from projects.readers.limits import MB, MOST_CELLS, MOST_ROWS, MOST_UNPACKED_BYTES, MOST_WIDTH
from projects.readers.numbers import Cell
from projects.readers.text import tidy

CAPS = Caps(memory_bytes=640 * 2**20, address_bytes=640 * 2**20, seconds=60)

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_CHILD = Path(__file__).with_name("workbook_child.py")

Row = Sequence[Cell]


@dataclass
class Grid:
    """The rows of a sheet or a text that hold anything."""

    name: str
    rows: Sequence[Row]
    lines: Sequence[int]
    first_column: int = 0
    separator: str = ""
    hidden: bool = False


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND))


def open_workbook(content: bytes) -> list[Grid]:
    if content.startswith(_ZIP):
        _refuse_bomb(content)
    try:
        (sheets,) = answers_of([str(_CHILD), str(MOST_ROWS), str(MOST_CELLS), str(MOST_WIDTH)], content, CAPS)
    except (TooLargeError, TooSlowError):
        raise InputError(say("read.limit:rows", rows=MOST_ROWS, cells=MOST_CELLS)) from None
    except CrashedError:
        raise InputError(say("read.workbook")) from None
    grids = []
    for name, visible, (top, left), rows in sheets:
        filled = [index for index, row in enumerate(rows) if row.count("") < len(row)]
        lines = [top + index + 1 for index in filled]
        grids.append(Grid(tidy(name), [rows[index] for index in filled], lines, left, hidden=not visible))
    return grids


def _refuse_bomb(content: bytes) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
    except (zipfile.BadZipFile, ValueError, NotImplementedError, OSError):
        raise InputError(say("read.workbook")) from None
    if unpacked > MOST_UNPACKED_BYTES:
        raise InputError(say("read.limit:unpacked", most=MOST_UNPACKED_BYTES // MB))
