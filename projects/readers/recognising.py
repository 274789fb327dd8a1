"""Recognises a file by its content, finds its tables, and says which reader takes each."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from geotech.records import InputError, Message, Problem, say
from projects.readers.delimited import SPACES, likely_separators, split_aligned, split_lines
from projects.readers.documents.opening import is_document
from projects.readers.ground.ags import read_ags
from projects.readers.ground.ags_groups import is_ags
from projects.readers.ground.bore_log import BORE_LOG, read_bore_log
from projects.readers.ground.gef import is_gef, read_gef
from projects.readers.ground.sondir import SONDIR, read_sondir
from projects.readers.headers import Layout, row_text
from projects.readers.limits import refuse_large
from projects.readers.pages.report import tables_of
from projects.readers.part import Part
from projects.readers.pile_records import DRIVING_RECORDS, LOAD_TESTS, read_driving_records, read_load_tests
from projects.readers.prices import PRICES, read_prices
from projects.readers.project_file import parse_json
from projects.readers.scans import Scans
from projects.readers.structure.columns import COLUMNS, read_columns
from projects.readers.structure.joints import COORDINATES, read_coordinates
from projects.readers.structure.listings import listed_grids
from projects.readers.structure.model import Model
from projects.readers.structure.point_loads import POINT_LOADS, read_point_loads
from projects.readers.structure.reactions import REACTIONS, read_reactions
from projects.readers.tables.finder import Finder, Found, has_figure, is_figure
from projects.readers.tables.table import Table
from projects.readers.text import decode, lines_of, tidy
from projects.readers.workbook import Grid, is_workbook, open_workbook

# Where two layouts fit a header equally well, the earlier is taken.
_READERS: dict[Layout, Callable[..., None]] = {
    SONDIR: read_sondir,
    BORE_LOG: read_bore_log,
    REACTIONS: read_reactions,
    COLUMNS: read_columns,
    COORDINATES: read_coordinates,
    PRICES: read_prices,
    DRIVING_RECORDS: read_driving_records,
    LOAD_TESTS: read_load_tests,
    POINT_LOADS: read_point_loads,
}
_OF_A_MODEL = (REACTIONS, POINT_LOADS)
LAYOUTS = {layout.kind: layout for layout in _READERS}
KINDS = (*LAYOUTS, "ags", "gef", "project")

_ALIASES = {
    "cpt": "sondir",
    "spt": "bore_log",
    "etabs": "reactions",
    "sap2000": "reactions",
    "staad": "reactions",
    "robot": "reactions",
    "safe": "point_loads",
}
_JSON = re.compile(r'\s*(?:```\w*\s*|//[^\n]*\s*)?(?:\{|\[\s*[\[{"\]\d])')
_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|html|table)\b", re.I)


class Job(NamedTuple):
    sheet: str
    kind: str
    read: Callable[[Part], None]
    needs_every_file: bool = False
    """It must wait for what the other files tell of the model."""


@dataclass
class Batch:
    """What the files that are read together share."""

    kind: str | None
    warnings: list[Message]
    scans: Scans
    model: Model = field(default_factory=Model)


def known_kind(given: str) -> str:
    plain = re.sub(r"[\s_-]", "", given.lower()).removesuffix("s")
    found = _ALIASES.get(given.lower()) or next((each for each in KINDS if plain in _spellings(each)), None)
    if not found:
        raise InputError(say("input.choice", value=tidy(given[:40]), allowed=list(KINDS)))
    return found


def _spellings(kind: str) -> tuple[str, str]:
    return kind.replace("_", "").removesuffix("s"), kind.partition("_")[0]


def jobs_of(batch: Batch, position: int, name: str, content: bytes) -> Iterator[Job]:
    refuse_large(len(content))
    kind = batch.kind
    if is_document(content):
        yield from _jobs_of_pages(batch, position, name, content)
        return
    # Reactions come with their coordinates, in the same file or the next.
    beside = ["coordinates", "columns"] if LAYOUTS.get(kind or "") in _OF_A_MODEL else []
    named = [kind, *beside] if kind in LAYOUTS else list(LAYOUTS)
    finder = Finder([LAYOUTS[each] for each in named if each])
    if is_workbook(content):
        grids = open_workbook(content)
    else:
        text = decode(content)
        if kind == "project" or (not kind and _JSON.match(text[:1000])):
            yield Job("", "project", partial(_read_project, text=text))
            return
        if _MARKUP.match(text[:1000]):
            raise InputError(say("read.workbook:markup"))
        lines = lines_of(text)
        for own_kind, is_it, read in (("gef", is_gef, read_gef), ("ags", is_ags, read_ags)):
            if kind == own_kind or is_it(text):
                yield Job("", own_kind, partial(read, lines=lines))
                return
        grids = listed_grids(text, lines) or [_delimited(finder, lines)]
    told = [id(grid) for grid in grids if not grid.hidden and batch.model.learn(grid)]
    tables = _tables(batch, name, finder, grids, told)
    if told and not tables:
        batch.warnings.append(say("read.of_model", file=name))
        return
    if not tables and kind in LAYOUTS:
        tables = [table for grid in grids if not grid.hidden and (table := finder.nearest_table(grid))][:1]
    if not tables:
        top = next((" / ".join(map(row_text, grid.rows[:2]))[:150] for grid in grids if grid.rows), None)
        raise InputError(say("read.unrecognised", top=top, kinds=list(KINDS)) if top else say("read.empty"))
    for table in tables:
        is_of_model = table.layout in _OF_A_MODEL
        reader = partial(_READERS[table.layout], model=batch.model) if is_of_model else _READERS[table.layout]
        yield Job(table.grid.name, table.layout.kind, partial(_read_table, found=table, read=reader), is_of_model)


def _jobs_of_pages(batch: Batch, position: int, name: str, content: bytes) -> Iterator[Job]:
    pages, notes = batch.scans.pages_of(position, content)
    if position in batch.scans.waiting:
        return
    tables, others = tables_of(pages)
    tables = [table for table in tables if batch.kind not in ("sondir", "bore_log") or table.layout.kind == batch.kind]
    if not tables:
        reasons = [each for each in others if each.code not in ("read.pages:other", "read.pages:figures")]
        is_unread = all(page.source not in ("text", "recognised") for page in pages)
        raise InputError([Problem(each) for each in ([] if is_unread else [say("read.no_table")]) + reasons])
    batch.warnings += [say("read.in_file", file=name, what=each) for each in (*notes, *others)]
    for table in tables:
        yield Job("", table.layout.kind, partial(_read_table, found=table, read=_READERS[table.layout]))


def _delimited(finder: Finder, lines: list[str]) -> Grid:
    """Split by the first separator under which a header is recognised, or else by the likeliest."""
    separators = likely_separators(lines)
    for separator in separators:
        with contextlib.suppress(InputError):
            tables = Finder(finder.layouts).tables(Grid("", *split_lines(lines[:120], separator), separator=separator))
            if any(separator != SPACES or _is_regular(table, lines) for table in tables):
                break
    else:
        if (aligned := split_aligned(lines)) and Finder(finder.layouts).tables(grid := Grid("", *aligned)):
            return grid
        separator = separators[0] if separators[0] != SPACES or len(finder.layouts) < len(LAYOUTS) else "\t"
    return Grid("", *split_lines(lines, separator), separator=separator)


def _is_regular(table: Found, lines: list[str]) -> bool:
    """Split at its spaces, any prose has a few words that look like headers."""
    regular = [row for row in table.rows if len(row) == len(table.headers) and 2 * sum(map(is_figure, row)) >= len(row)]
    is_ragged = any(len(row) != len(table.headers) and all(map(is_figure, row)) for row in table.rows)
    return 2 * len(regular) > len(table.rows) and not (is_ragged and split_aligned(lines))


def _tables(batch: Batch, name: str, finder: Finder, grids: list[Grid], told: list[int]) -> list[Found]:
    tables = []
    for grid in grids:
        found = [] if grid.hidden else finder.tables(grid)
        tables += found
        if not found and grid.name and id(grid) not in told and sum(map(has_figure, grid.rows[:200])) > 2:
            code = "read.sheet_left_out:hidden" if grid.hidden else "read.sheet_left_out"
            batch.warnings.append(say(code, file=name, sheet=grid.name))
    return _without_design_reactions(batch, name, _loads_or_reactions(batch, name, tables))


def _loads_or_reactions(batch: Batch, name: str, tables: list[Found]) -> list[Found]:
    """SAFE's reactions are the soil's, so its loads are read. ETABS's loads are up in its storeys, and are not."""
    of_storeys = [each for each in tables if each.layout is POINT_LOADS and ("Story",) in each.headers]
    tables = [table for table in tables if not any(table is each for each in of_storeys)]
    if not {POINT_LOADS, REACTIONS} <= {table.layout for table in tables}:
        return tables
    batch.warnings.append(say("read.soil_reactions", file=name))
    return [table for table in tables if table.layout is not REACTIONS]


def _without_design_reactions(batch: Batch, name: str, tables: list[Found]) -> list[Found]:
    """ETABS exports the reactions of its design combinations again, in a table of their own."""
    reactions = [table for table in tables if table.layout is REACTIONS]
    again = {id(table) for table in reactions if "design reactions" in " ".join(table.titles).lower()}
    if len(again) in (0, len(reactions)):
        return tables
    batch.warnings.append(say("read.design_reactions", file=name))
    return [table for table in tables if id(table) not in again]


def _read_table(part: Part, found: Found, read: Callable[[Table], None]) -> None:
    table = Table(found, part)
    if part.questions or found.layout.lacks(list(table.where)):
        return
    if table.rows:
        read(table)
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
