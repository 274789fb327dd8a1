"""How much a file may hold. Each limit is far above any real file, and is tested before the memory is spent."""

from geotech.records import InputError, say

MB = 1_000_000

MOST_FILES = 50
MOST_BYTES = 50 * MB
MOST_UNPACKED_BYTES = 250 * MB
MOST_ROWS = 250_000
MOST_WIDTH = 1_000
MOST_CELLS = 5_000_000
MOST_TABLES = 500
MOST_PAGES = 400
MOST_SCANS = 80
MOST_PIXELS = 80_000_000
MOST_JSON_VALUES = 5_000_000
MOST_NESTING = 32


def refuse_large(size: int) -> None:
    if size > MOST_BYTES:
        raise InputError(say("read.limit:bytes", size=size / MB, most=MOST_BYTES // MB))


def refuse_many(rows: int, cells: int) -> None:
    if rows > MOST_ROWS or cells > MOST_CELLS:
        raise InputError(say("read.limit:rows", rows=MOST_ROWS, cells=MOST_CELLS))
