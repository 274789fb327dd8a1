"""The document model: what a document says, in one language, as a list of blocks.

`composer.py` makes the blocks from the records of a result. `markup.py` sets them for a PDF and `word/` for Word, and
neither adds a word of its own, so the two formats cannot drift apart. Lengths are in pixels, at 96 to the inch.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from geotech.records.messages import isolated
from projects.reports.cells import TableText

WIDTH = 672
"""Of the text on an A4 page."""
HALF = 326
"""Of each side of a pair."""

ParagraphStyle = Literal["", "note", "option", "case", "verdict", "aside", "aside-heading"]
GroupStyle = Literal["first-page", "lead-in", "whole", "small", "quantities", "conditions", "judgements"]


class Run(NamedTuple):
    text: str
    style: Literal["", "bold", "passes", "fails", "cited"] = ""


@dataclass(frozen=True)
class Paragraph:
    runs: Sequence[Run]
    style: ParagraphStyle = ""


class Bullet(NamedTuple):
    runs: Sequence[Run]
    under: Sequence[str] = ()


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Bullet]


@dataclass(frozen=True)
class Headline:
    """The heading of a chapter (level 1) or of a part of one (2 to 4). `number` is such as 6.2, or empty."""

    level: int
    text: str
    number: str = ""
    new_page: bool = False


class Caption(NamedTuple):
    """Such as Table 3, and its title. With no `label` it has no number."""

    text: str
    label: str = ""
    number: int = 0

    def __str__(self) -> str:
        return f"{self.label} {self.number}. {self.text}" if self.label else self.text


@dataclass(frozen=True)
class Tabulation:
    """One that is `in_working` stands between lines of working, and has a smaller caption."""

    table: TableText
    caption: Caption
    note: str = ""
    width: int = WIDTH
    in_working: bool = False


@dataclass(frozen=True)
class Picture:
    svg: str
    caption: Caption
    note: str = ""


@dataclass(frozen=True)
class Pair:
    left: Sequence[Block]
    right: Sequence[Block]


class Equation(NamedTuple):
    """`markup` is escaped text, with the tags `sub`, `sup`, `b` for the result, and `br`."""

    label: str
    markup: str
    source: str


@dataclass(frozen=True)
class Equations:
    lines: Sequence[Equation]


@dataclass(frozen=True)
class Group:
    """Blocks that stay on one page, or share a smaller type or a panel."""

    style: GroupStyle
    blocks: Sequence[Block]


@dataclass(frozen=True)
class Title:
    kicker: str
    name: str
    where: str
    style: Literal["", "cover"] = ""

    @property
    def is_long(self) -> bool:
        return len(self.name) > 100


class KeyFigure(NamedTuple):
    label: str
    figure: str
    remark: str


@dataclass(frozen=True)
class Answer:
    """The panel on page one. `beside` is the cheapest option, where the engineer has decided on another."""

    kicker: str
    name: str
    summary: str
    figures: Sequence[KeyFigure] = ()
    beside: KeyFigure | None = None
    passes: bool = True


@dataclass(frozen=True)
class Contents:
    """It lists `Document.listed_headlines`, on a page of its own."""

    heading: str


@dataclass(frozen=True)
class Signatures:
    roles: Sequence[str]
    names: Sequence[str]
    hint: str
    note: str


Block = (
    Paragraph | Bullets | Headline | Tabulation | Picture | Pair | Equations | Group | Title | Answer | Contents
    | Signatures
)  # fmt: skip


@dataclass(frozen=True)
class Frame:
    """What heads the first page and runs along the others. `draft` and `status` are empty once it is issued."""

    firm: str
    logo: bytes
    project: str
    client: str
    location: str
    revision: str
    date: str
    issue: str
    draft: str
    status: str

    @property
    def foot(self) -> str:
        return " · ".join(filter(None, (cut_short(self.firm, 45), cut_short(self.issue, 45))))


@dataclass(frozen=True)
class Document:
    """`day` is the date as ISO 8601 writes it."""

    style: Literal["report", "book", "sheet", "calculator"]
    language: str
    title: str
    day: str
    frame: Frame
    blocks: Sequence[Block]

    @property
    def full_title(self) -> str:
        return ": ".join(filter(None, (self.title, self.frame.project)))

    @property
    def listed_headlines(self) -> list[Headline]:
        return [each for each in walk(self.blocks) if isinstance(each, Headline) and each.number and each.level <= 2]


def walk(blocks: Sequence[Block]) -> Iterator[Block]:
    """Every block in reading order, those inside pairs and groups too."""
    for block in blocks:
        yield block
        if isinstance(block, Group):
            yield from walk(block.blocks)
        elif isinstance(block, Pair):
            yield from walk([*block.left, *block.right])


def cut_short(text: str, most_letters: int) -> str:
    return text if len(text) <= most_letters else isolated(text[: most_letters - 1]) + "…"
