"""The one way in: recognises each file by its content and hands it to its reader."""

from __future__ import annotations

import contextlib
import gc
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial

from geotech.records import InputError, Problem, say
from geotech.records.validation import nearest
from projects.readers.assemble import MOST_PROBLEMS, assemble
from projects.readers.delimited import SPACES, likely_separators, split_lines
from projects.readers.ground.ags import read_ags
from projects.readers.ground.ags_groups import is_ags
from projects.readers.ground.bore_log import BORE_LOG, read_bore_log
from projects.readers.ground.gef import is_gef, read_gef
from projects.readers.ground.sondir import SONDIR, read_sondir
from projects.readers.headers import row_text
from projects.readers.limits import MB, MOST_BYTES, MOST_FILES, refuse_large
from projects.readers.part import Answers, Part, Unanswered, placed
from projects.readers.pile_records import DRIVING_RECORDS, LOAD_TESTS, read_driving_records, read_load_tests
from projects.readers.prices import PRICES, read_prices
from projects.readers.project_file import parse_json
from projects.readers.reading import Reading
from projects.readers.structure.columns import COLUMNS, read_columns
from projects.readers.structure.listings import listed_grids
from projects.readers.structure.reactions import COORDINATES, REACTIONS, read_coordinates, read_reactions
from projects.readers.tables.finder import Finder, Found, has_figure, is_figure
from projects.readers.tables.table import Table
from projects.readers.text import decode, lines_of, tidy
from projects.readers.workbook import Grid, is_workbook, open_workbook

# Where two layouts fit a header equally well, the earlier is taken.
READERS = {
    SONDIR: read_sondir,
    BORE_LOG: read_bore_log,
    REACTIONS: read_reactions,
    COLUMNS: read_columns,
    COORDINATES: read_coordinates,
    PRICES: read_prices,
    DRIVING_RECORDS: read_driving_records,
    LOAD_TESTS: read_load_tests,
}
LAYOUTS = {layout.kind: layout for layout in READERS}
KINDS = (*LAYOUTS, "ags", "gef", "project")

MOST_ROWS_WARNED = 10

_ALIASES = {"cpt": "sondir", "spt": "bore_log", "etabs": "reactions", "sap2000": "reactions", "staad": "reactions"}
_JSON = re.compile(r'\s*(?:```\w*\s*|//[^\n]*\s*)?(?:\{|\[\s*[\[{"\]\d])')
_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|html|table)\b", re.I)

Job = tuple[str, str, Callable[[Part], None]]
"""A sheet's name, a kind, and the function that reads it into a part."""


def read_files(
    files: Sequence[tuple[str, bytes]], kind: str | None = None, settings: Mapping[str, str] | None = None
) -> Reading:
    """Raises InputError if a file cannot be opened or recognised. Faults within a table are the reading's problems."""
    kind = _known_kind(kind) if kind else None
    if not 1 <= len(files) <= MOST_FILES or (len(files) > 1 and sum(len(each) for _, each in files) > 2 * MOST_BYTES):
        raise InputError(say("read.limit:files", most=MOST_FILES, size=2 * MOST_BYTES // MB))
    answers, reading = Answers(settings or {}), Reading([])
    for path, content in files:
        name = tidy(re.split(r"[/\\]", path)[-1])[:200]
        try:
            for sheet, its_kind, read in _jobs(reading, name, content, kind):
                reading.parts.append(part := Part(len(reading.parts) + 1, name, sheet, its_kind, answers))
                with _collector_paused(), contextlib.suppress(Unanswered):
                    read(part)
        except InputError as error:
            problems = [Problem(say("read.in_file", file=name, what=placed(each))) for each in error.problems]
            raise InputError(problems) from None
    for file in dict.fromkeys(part.file for part in reading.parts):
        _refuse_empty([part for part in reading.parts if part.file == file])
    assemble(reading)
    _gather(reading, answers)
    return reading


@contextlib.contextmanager
def _collector_paused() -> Iterator[None]:
    """A long table makes many small objects and no cycles. Searching them for cycles takes a quarter of the time."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()


def _known_kind(given: str) -> str:
    plain = re.sub(r"[\s_-]", "", given.lower()).removesuffix("s")
    found = _ALIASES.get(given.lower()) or next((each for each in KINDS if plain in _spellings(each)), None)
    if not found:
        raise InputError(say("input.choice", value=tidy(given[:40]), allowed=list(KINDS)))
    return found


def _spellings(kind: str) -> tuple[str, str]:
    return kind.replace("_", "").removesuffix("s"), kind.partition("_")[0]


def _jobs(reading: Reading, name: str, content: bytes, kind: str | None) -> Iterator[Job]:
    refuse_large(len(content))
    # Reactions come with their coordinates, in the same file or the next.
    named = [kind, "coordinates", "columns"] if kind == "reactions" else [kind] if kind in LAYOUTS else list(LAYOUTS)
    finder = Finder([LAYOUTS[each] for each in named if each])
    if is_workbook(content):
        grids = open_workbook(content)
        tables = _tables(reading, name, finder, grids)
    else:
        text = decode(content)
        if kind == "project" or (not kind and _JSON.match(text[:1000])):
            yield "", "project", partial(_read_project, text=text)
            return
        if _MARKUP.match(text[:1000]):
            raise InputError(say("read.workbook:markup"))
        lines = lines_of(text)
        for own_kind, is_it, read in (("gef", is_gef, read_gef), ("ags", is_ags, read_ags)):
            if kind == own_kind or is_it(text):
                yield "", own_kind, partial(read, lines=lines)
                return
        grids = listed_grids(text, lines) or [_delimited(finder, lines)]
        tables = _tables(reading, name, finder, grids)
    if not tables and kind in LAYOUTS:
        tables = [table for grid in grids if not grid.hidden and (table := finder.nearest_table(grid))][:1]
    if not tables:
        top = next((" / ".join(map(row_text, grid.rows[:2]))[:150] for grid in grids if grid.rows), None)
        raise InputError(say("read.unrecognised", top=top, kinds=list(KINDS)) if top else say("read.empty"))
    for table in tables:
        yield table.grid.name, table.layout.kind, partial(_read_table, found=table)


def _delimited(finder: Finder, lines: list[str]) -> Grid:
    """Split by the first separator under which a header is recognised, or else by the likeliest."""
    separators = likely_separators(lines)
    for separator in separators:
        with contextlib.suppress(InputError):
            tables = Finder(finder.layouts).tables(Grid("", *split_lines(lines[:120], separator), separator=separator))
            if any(separator != SPACES or _is_regular(table) for table in tables):
                break
    else:
        separator = separators[0] if separators[0] != SPACES or len(finder.layouts) < len(LAYOUTS) else "\t"
    return Grid("", *split_lines(lines, separator), separator=separator)


def _is_regular(table: Found) -> bool:
    """Split at its spaces, any prose has a few words that look like headers."""
    regular = [row for row in table.rows if len(row) == len(table.headers) and 2 * sum(map(is_figure, row)) >= len(row)]
    return 2 * len(regular) > len(table.rows)


def _tables(reading: Reading, name: str, finder: Finder, grids: list[Grid]) -> list[Found]:
    tables = []
    for grid in grids:
        found = [] if grid.hidden else finder.tables(grid)
        tables += found
        if not found and grid.name and sum(map(has_figure, grid.rows[:200])) > 2:
            code = "read.sheet_left_out:hidden" if grid.hidden else "read.sheet_left_out"
            reading.warnings.append(say(code, file=name, sheet=grid.name))
    return _without_design_reactions(reading, name, tables)


def _without_design_reactions(reading: Reading, name: str, tables: list[Found]) -> list[Found]:
    """ETABS exports the reactions of its design combinations again, in a table of their own."""
    reactions = [table for table in tables if table.layout is REACTIONS]
    again = {id(table) for table in reactions if "design reactions" in " ".join(table.titles).lower()}
    if len(again) in (0, len(reactions)):
        return tables
    reading.warnings.append(say("read.design_reactions", file=name))
    return [table for table in tables if id(table) not in again]


def _read_table(part: Part, found: Found) -> None:
    table = Table(found, part)
    if part.questions or found.layout.lacks(list(table.where)):
        return
    if table.rows:
        READERS[found.layout](table)
    table.warn_of_columns()


def _read_project(part: Part, text: str) -> None:
    from geotech.project import dump_project, parse_project  # Loaded here: the engine is slow to import.

    data = parse_json(text)
    if isinstance(data, list):
        raise InputError(say("read.not_project"))
    if isinstance(data, dict) and data.get("format") == "pondasi-price-book":
        raise InputError(say("read.not_project:book"))
    project = parse_project(data)
    part.give("project", dump_project(project))
    part.rows = 1
    counts = {"holes": len(project.boreholes), "columns": len(project.columns), "options": len(project.options)}
    part.totals.append(say("read.total.project", name=project.name or part.file, **counts))


def _refuse_empty(parts: list[Part]) -> None:
    """A file that gives nothing is an error, never an empty result. An empty table beside others is only said."""
    empty = [part for part in parts if not (part.rows or part.problems or part.questions or part.found.get("holes"))]
    for part in empty:
        if len(empty) < len(parts):
            part.warn(say("read.nothing"))
            continue
        part.refuse(say("read.nothing"))
        for each in sorted(part.left_out, key=lambda each: each.expected)[:3]:
            part.refuse(each.reason, each.line)


def _gather(reading: Reading, answers: Answers) -> None:
    warnings, problems = [], []
    for part in reading.parts:
        problems += part.problems[:MOST_PROBLEMS]
        lost = sorted((each for each in part.left_out if not each.expected), key=lambda each: each.line)
        own = [say("read.row_left_out", line=each.line, what=each.reason) for each in lost[:MOST_ROWS_WARNED]]
        if len(lost) > len(own):
            own.append(say("read.row_left_out:more", count=len(lost) - len(own)))
        for each in {repr(each): each for each in (*part.warnings, *own)}.values():
            warnings.append(say("read.in_file", file=part.place, what=each) if len(reading.parts) > 1 else each)
    known = [key for part in reading.parts for key in part.settings]
    for key in answers.given:
        if key not in answers.used and not any(part.questions or part.problems for part in reading.parts):
            warnings.append(say("read.setting_unused", key=key, nearest=nearest(key, known) or known[:8] or None))
    reading.warnings[:0] = warnings
    reading.problems[:0] = {repr(each): each for each in problems}.values()
