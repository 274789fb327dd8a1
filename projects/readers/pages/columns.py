"""Sorts a table's phrases into columns, and gives each column the header that stands above it."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise

from projects.readers.headers import LONGEST_HEADER, LOOSE, Header, Layout, meaning_of
from projects.readers.pages.sheet import Phrase, Sheet, phrase_of, stacks_of

_BETWEEN_DEPTHS = ("-", "–", "—", "~", "s/d", "s.d.", "sd", "to")


@dataclass(eq=False)
class Column:
    cells: list[Phrase]
    header: Header = ()
    meaning: str = ""
    left: float = field(init=False)
    right: float = field(init=False)

    def __post_init__(self) -> None:
        self.cells = sorted(self.cells, key=lambda cell: cell.y)
        self.left, self.right = min(cell.left for cell in self.cells), max(cell.right for cell in self.cells)

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2


def columns_of(sheet: Sheet, body: list[Phrase], top: float, bottom: float) -> list[Column]:
    """Parted by the rules that run down the table, and by the gaps that do."""
    rules = sheet.down.between(0, float("inf"))
    long = [rule.at for rule in rules if min(rule.end, bottom) - max(rule.start, top) > 0.5 * (bottom - top)]

    def zone(phrase: Phrase) -> int:
        return bisect(long, min(phrase.x, phrase.left + 2 * sheet.height))

    stacks = (stack for _, own in groupby(sorted(body, key=zone), zone) for stack in stacks_of(own))
    return [Column(stack) for stack in stacks if not all(cell.text in _BETWEEN_DEPTHS for cell in stack)]


def headed(sheet: Sheet, columns: list[Column], heading: list[Phrase], layout: Layout) -> list[Column]:
    """Under one header, two columns that never share a line are one. If they do, the second has no header."""
    covers = _covers(sheet, columns, heading)
    found: list[Column] = []
    before: list[Phrase] = []
    for index, column in enumerate(columns):
        own = [phrase for phrase in heading if index in covers.get(phrase, ())]
        header = _header(own, covers, layout)
        if own and own == before:
            is_text = not all(cell.is_figure for cell in (*found[-1].cells[:5], *column.cells[:5]))
            if is_text or not _share_a_line(found[-1], column, sheet.height):
                found[-1] = replace(found[-1], cells=found[-1].cells + column.cells)
                continue
            header = ()
        found.append(replace(column, header=header))
        before = own
    return found


def word_by_word(heading: list[Phrase], columns: list[Column]) -> list[Phrase]:
    """Headers that stand close run into one phrase. Its words go to the columns nearest to them."""

    def pieces(phrase: Phrase) -> Iterator[Phrase]:
        under = [column for column in columns if phrase.overlaps(column.left, column.right)]
        if phrase.turn or len(under) < 2:
            yield phrase
            return

        # A unit in brackets ends its header.
        ends = [at for at, word in enumerate(phrase.words, 1) if word.text.strip().endswith((")", "]"))]
        if len(ends) == len(under) and ends[-1] == len(phrase.words):
            parts = (phrase.words[start:end] for start, end in pairwise([0, *ends]))
            yield from (phrase_of(words, " ".join(word.text for word in words)) for words in parts)
            return

        def nearest(word: Phrase) -> Column:
            return min(under, key=lambda column: max(column.left, word.left) - min(column.right, word.right))

        for _, words in groupby(phrase.words, lambda word: nearest(phrase_of([word], ""))):
            yield phrase_of(own := list(words), " ".join(word.text for word in own))

    return [piece for phrase in heading for piece in pieces(phrase)]


def _covers(sheet: Sheet, columns: list[Column], heading: list[Phrase]) -> dict[Phrase, tuple[int, ...]]:
    """The columns that each phrase heads: those in its ruled cell, or else those below it, or else one beside it."""
    covers, loose = {}, []
    for phrase in heading:
        cell = sheet.cell_around(phrase)
        within = tuple(index for index, column in enumerate(columns) if cell and cell[0] < column.x < cell[1])
        beside = (other for other in heading if other is not phrase and abs(other.y - phrase.y) < sheet.height)
        is_alone = cell and (len(within) < 2 or not any(cell[0] < other.x < cell[1] for other in beside))
        below = tuple(index for index, column in enumerate(columns) if phrase.overlaps(column.left, column.right))
        if is_alone and len(within) < max(len(columns), 2) and (len(within) < 2 or _is_a_cell(sheet, phrase, cell)):
            covers[phrase] = within
        elif below:
            covers[phrase] = below
        else:
            loose.append(phrase)
    for phrase in list(loose):
        stacked = (other for other in covers if len(covers[other]) == 1 and phrase.overlaps(other.left, other.right))
        if other := min(stacked, key=lambda other: abs(other.y - phrase.y), default=None):
            is_taken = any(covers[each] == covers[other] and abs(each.y - phrase.y) < sheet.height for each in covers)
            if not is_taken and other.left - sheet.height < phrase.x < other.right + sheet.height:
                covers[phrase] = covers[other]
                loose.remove(phrase)
    return covers | _covers_from_the_side(columns, stacks_of(loose), covers)


def _is_a_cell(sheet: Sheet, phrase: Phrase, cell: tuple[float, float] | None) -> bool:
    """Whether the rules around a phrase are its own, and not those of a group of unruled columns."""
    return cell is not None and bool(sheet.across.crossing(phrase.bottom, phrase.bottom + 6 * sheet.height, phrase.x))


def _covers_from_the_side(
    columns: list[Column], stacks: list[list[Phrase]], covers: dict[Phrase, tuple[int, ...]]
) -> dict[Phrase, tuple[int, ...]]:
    """Words set left may miss figures set right. Words above and between two headed columns head both."""
    bare = set(range(len(columns))) - {indices[0] for indices in covers.values() if len(indices) == 1}
    after = [bisect([column.x for column in columns], stack[0].x) for stack in stacks]

    def gap(stack: int, index: int) -> float:
        return abs(stacks[stack][0].x - columns[index].x)

    pairs = {(stack, index) for stack, at in enumerate(after) for index in (at - 1, at) if index in bare}
    found: dict[Phrase, tuple[int, ...]] = {}
    while pairs:
        # A column with only one header to choose from chooses first.
        stack, index = min(pairs, key=lambda pair: (sum(other[1] == pair[1] for other in pairs), gap(*pair), pair))
        found |= dict.fromkeys(stacks[stack], (index,))
        pairs = {pair for pair in pairs if pair[0] != stack and pair[1] != index}
    for phrases, at in zip(stacks, after, strict=True):
        tops = [min((each.top for each in covers if covers[each] == (index,)), default=0) for index in (at - 1, at)]
        found |= {phrase: (at - 1, at) for phrase in phrases if phrase not in found and phrase.bottom < min(tops)}
    return found


def _header(own: list[Phrase], covers: dict[Phrase, tuple[int, ...]], layout: Layout) -> Header:
    """The lines of one cell are one text. If that means nothing, each line is tried by itself."""
    turned = [phrase for phrase in own if phrase.turn]
    top = min((phrase.top for phrase in turned), default=0)
    ordered = sorted(own, key=lambda each: (top, each.turn * each.x) if each.turn else (each.y, each.x))
    cells = groupby(ordered, covers.__getitem__)
    joined = tuple(" ".join(phrase.text for phrase in cell)[:LONGEST_HEADER] for _, cell in cells)
    apart = tuple(phrase.text[:LONGEST_HEADER] for phrase in ordered)
    (meaning, rank), (other, other_rank) = (meaning_of(each, layout) if own else ("", 0) for each in (joined, apart))
    return apart if rank >= LOOSE > other_rank and meaning in ("", other) else joined


def _share_a_line(one: Column, other: Column, height: float) -> bool:
    return any(abs(first.y - second.y) < 0.6 * height for first in one.cells[:60] for second in other.cells[:60])
