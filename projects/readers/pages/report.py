"""The tables of a whole report, joined across its pages. Every page that gave nothing is accounted for."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from itertools import count, groupby, pairwise

from geotech.records import Message, say
from projects.readers.documents.page import Page
from projects.readers.ground.sondir import SONDIR
from projects.readers.headers import IGNORE
from projects.readers.pages.drawn_logs import drawn_log
from projects.readers.pages.frames import FAR, Frame, continued_frame, frames_of
from projects.readers.pages.logs import BLOWS, DEPTHS, TEXTS, tabled_log
from projects.readers.pages.misreadings import mended_figures
from projects.readers.pages.sheet import Phrase, Sheet, lines_of
from projects.readers.pages.soundings import sondir_tables
from projects.readers.pages.table import PageTable
from projects.readers.printed import SURE, Printed, Spot
from projects.readers.tables.finder import Found
from projects.readers.tables.titles import point_named
from projects.readers.workbook import Grid

MANY_FIGURES = 25


def tables_of(pages: list[Page]) -> tuple[list[Found], list[Message]]:
    """The tables, and what there is to say of the other pages."""
    tables: list[PageTable] = []
    sheets = [Sheet(page) for page in pages if page.source in ("text", "recognised")]
    last: tuple[int, Frame] | None = None
    for sheet in sheets:
        frames = frames_of(sheet)
        if last and last[0] == sheet.page.number - 1:
            continued = continued_frame(sheet, last[1], frames[0].header_top if frames else FAR)
            for table in _tables_in(sheet, continued, []) if continued else ():
                if _continues(tables[-1], table):
                    _append(tables[-1], table)
                    last = (sheet.page.number, last[1])
        for index, frame in enumerate(frames):
            above = [each for each in sheet.phrases if (frames[index - 1].bottom if index else 0) < each.y < frame.top]
            below = [each for each in sheet.phrases if each.y > frame.bottom and frame is frames[-1]]
            for table in _tables_in(sheet, frame, above):
                _give_titles(sheet, table, [each for each in above if each.y < frame.header_top], below)
                if earlier := next((each for each in tables[:-5:-1] if _continues(each, table)), None):
                    _append(earlier, table)
                else:
                    tables.append(table)
                last = (sheet.page.number, frame)
    kept = [table for table in tables if _is_a_record(table)]
    kept = [table for table in kept if not any(_repeats(table, other, kept) for other in kept)]
    lines = count(1)
    sizes = {page.number: (page.width, page.height) for page in pages}
    return [_found(table, lines, sizes) for table in kept], list(_of_other_pages(pages, sheets, kept))


def _tables_in(sheet: Sheet, frame: Frame, above: list[Phrase]) -> list[PageTable]:
    if frame.layout is SONDIR:
        tables = list(sondir_tables(sheet, frame, above))
    else:
        tables = [drawn_log(sheet, frame) or tabled_log(sheet, frame)]
    for table in tables if sheet.is_recognised else ():
        for index, meaning in enumerate(table.meanings):
            if meaning not in (*TEXTS, "name", "layer", IGNORE) and (meaning or not table.headers[index]):
                spots = mended_figures([row[index] for row in table.rows], meaning in BLOWS)
                # Depths may be written as negative, and a minus sign is easily lost.
                spots = (
                    [spot and spot._replace(text=spot.text.lstrip("-")) for spot in spots]
                    if meaning in DEPTHS
                    else spots
                )
                for row, spot in zip(table.rows, spots, strict=True):
                    row[index] = spot
    return tables


def _give_titles(sheet: Sheet, table: PageTable, above: list[Phrase], below: list[Phrase]) -> None:
    """The name is looked for nearest above the table first. Below it, only a label gives one."""
    for line in [*lines_of(above, sheet.height)[-30:], *lines_of(below, sheet.height)[:15]]:
        text = re.sub(r" \| :", " :", " | ".join(phrase.text for phrase in line))
        sureness = min((each.sureness for each in line if re.search(r"\d", each.text)), default=1)
        table.titles.append(Spot(text, sheet.page.number, (0, line[0].top, 0, line[0].bottom), sureness))
    top = min((spot.box[1] for row in table.rows for spot in row if spot), default=0)
    upper = [title.text for title in reversed(table.titles) if title.box[1] < top]
    lower = [title.text for title in table.titles if title.box[1] >= top and ":" in title.text]
    table.name = table.name or point_named(upper) or point_named(lower)


def _same_name(one: str | None, other: str | None) -> bool:
    """But for spaces and dashes, and for the letters that recognition takes for figures."""
    first, second = (
        re.sub(r"[\W_]", "", (name or "").upper()).translate(str.maketrans("OIL", "011")) for name in (one, other)
    )
    return first == second


def _continues(earlier: PageTable, table: PageTable) -> bool:
    """Whether it goes on where the earlier one ends. Without a name it must do so within a few rows."""
    above, below = earlier.depths(), table.depths()
    if earlier.layout is not table.layout or earlier.is_to_scale != table.is_to_scale or not (above and below):
        return False
    if table.name and earlier.name and not _same_name(table.name, earlier.name):
        return False
    # One misread depth must not part them.
    end, start = sorted(above[-3:])[len(above[-3:]) // 2], sorted(below[:3])[len(below[:3]) // 2]
    step = _usual_step(above + below)[0] if table.layout is SONDIR else 10
    is_near = start - end <= 5.5 * step or bool(table.name and earlier.name)
    return start > end and below[0] > 0 and is_near and (table.layout is SONDIR or below[0] >= above[-1])


def _append(earlier: PageTable, table: PageTable) -> None:
    """Columns go by their meaning. Those with none go by their header, or by their place if the tables are as wide."""

    def keys(of: PageTable) -> list[tuple[object, int]]:
        names = [
            meaning if meaning not in ("", IGNORE) else header
            for meaning, header in zip(of.meanings, of.headers, strict=True)
        ]
        return [(name, names[:index].count(name)) for index, name in enumerate(names)]

    known, own = keys(earlier), keys(table)
    if len(known) == len(own) and sum(one != other for one, other in zip(known, own, strict=True)) <= 1 + len(own) // 5:
        pairs = zip(earlier.meanings, table.meanings, strict=True)
        if all(one == other or not (one and other) for one, other in pairs):
            earlier.headers = [
                old if meaning else new
                for old, meaning, new in zip(earlier.headers, earlier.meanings, table.headers, strict=True)
            ]
            own = known
    added = [key for key in own if key not in known]
    earlier.headers += [table.headers[own.index(key)] for key in added]
    earlier.rows = [row + [None] * len(added) for row in earlier.rows]
    earlier.rows += [[row[own.index(key)] if key in own else None for key in known + added] for row in table.rows]
    earlier.pages = sorted({*earlier.pages, *table.pages})
    earlier.titles += table.titles
    earlier.name = earlier.name or table.name
    earlier.is_recognised |= table.is_recognised


def _usual_step(depths: list[float]) -> tuple[float, float]:
    """The commonest step downward, and the share of the steps that it is."""
    steps = Counter(round(lower - upper, 3) for upper, lower in pairwise(depths) if lower > upper)
    step, times = steps.most_common(1)[0] if steps else (0, 0)
    return step, times / max(len(depths) - 1, 1)


def _is_a_record(table: PageTable) -> bool:
    """A report's summaries have the same headers: a row for each sounding, or for each sample that was tested."""
    depths, meanings = table.depths(), set(table.meanings)
    if table.layout is SONDIR:
        step, share = _usual_step(depths)
        return len(depths) > 2 and share > 0.6 and (step <= 1 or step in (10, 20, 25))
    rises = sum(lower >= upper for upper, lower in pairwise(depths))
    starts_at_the_top = bool(depths) and min(depths) <= 0.5
    return bool(depths) and (bool(meanings & set(BLOWS)) or starts_at_the_top) and 2 * rises >= len(depths) - 1


def _repeats(table: PageTable, other: PageTable, tables: list[PageTable]) -> bool:
    """A table of bearing capacities repeats a sounding's depths and qc."""
    if table is other or table.layout is not SONDIR or other.layout is not SONDIR:
        return False
    if table.name and other.name and not _same_name(table.name, other.name):
        return False
    own, theirs = _readings(table), _readings(other)
    ranks = [(len(each.rows), sum(map(bool, each.meanings)), -tables.index(each)) for each in (table, other)]
    return len(own) > 4 and len(own & theirs) > 0.9 * len(own) and ranks[0] < ranks[1]


def _readings(table: PageTable) -> set[tuple[str, ...]]:
    meanings = table.meanings
    places = [meanings.index("depth"), meanings.index("qc" if "qc" in meanings else "cone_gauge")]
    cells = ([row[index] for index in places] for row in table.rows)
    return {
        tuple(
            re.sub(r"\.?0*$", "", s.text.replace(",", ".")) if "." in s.text.replace(",", ".") else s.text
            for s in spots
            if s
        )
        for spots in cells
    }


def _found(table: PageTable, lines: Iterator[int], sizes: dict[int, tuple[float, float]]) -> Found:
    rows = [row for row in _without_empty_foot(table) if any(row)]
    numbered = {next(lines): row for row in rows}
    unsure = [title.text for title in table.titles if title.sureness < SURE]
    own_sizes = {number: sizes[number] for number in table.pages}
    printed = Printed(own_sizes, table.is_recognised, numbered, unsure, table.notes)
    texts = [[spot.text if spot else "" for spot in row] for row in rows]
    titles = [title.text for title in table.titles]
    found = Found(table.layout, Grid("", texts, list(numbered)), table.headers, list(range(len(table.headers))), titles)
    found.rows, found.lines, found.printed, found.name = list(texts), list(numbered), printed, table.name
    return found


def _without_empty_foot(table: PageTable) -> list[list[Spot | None]]:
    """A drawn log's form may run deeper than its hole."""
    rows, meanings = list(table.rows), table.meanings
    while (
        table.is_to_scale
        and rows
        and all(not spot or each in DEPTHS for spot, each in zip(rows[-1], meanings, strict=True))
    ):
        rows.pop()
    return rows


def _of_other_pages(pages: list[Page], sheets: list[Sheet], tables: list[PageTable]) -> Iterator[Message]:
    read = {number for table in tables for number in table.pages}
    reasons = {page.number: page.source for page in pages if page.source not in ("text", "recognised")}
    why: dict[int, str] = dict(reasons)
    for sheet in (sheet for sheet in sheets if sheet.page.number not in read):
        sure = [phrase for phrase in sheet.phrases if phrase.sureness > 0.8]
        if sheet.is_recognised and len(sure) <= 0.3 * len(sheet.phrases):
            why[sheet.page.number] = "illegible"
        else:
            has_figures = sum(phrase.is_figure for phrase in sheet.phrases) >= MANY_FIGURES
            why[sheet.page.number] = "figures" if has_figures else "other"
    for reason in dict.fromkeys(why.values()):
        yield say(f"read.pages:{reason}", pages=spans_of(sorted(number for number in why if why[number] == reason)))


def spans_of(numbers: list[int]) -> str:
    """Such as `1–4, 9`."""
    runs = ([number for _, number in run] for _, run in groupby(enumerate(numbers), lambda each: each[1] - each[0]))
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
