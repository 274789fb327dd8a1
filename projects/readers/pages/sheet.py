"""A page's words joined into phrases, and its lines joined into rules.

Distances on a page are measured in the height of its letters.
"""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from operator import attrgetter
from statistics import median
from typing import NamedTuple

from projects.readers.documents.page import Page, Segment, Word
from projects.readers.numbers import spell
from projects.readers.pages.misreadings import mended_words
from projects.readers.printed import Spot
from projects.readers.text import tidy

_FIGURE = re.compile(
    r"[<>≥(±+−–-]? ?[.,]?\d[\d\s.,/'+–—~-]*(?:(?:s[/.]?d\.?|to|m -) ?-?[\d.,]+)? ?(?:m|cm|%)?\)?", re.I
)
_LEVEL = attrgetter("y")
_NUMBER = re.compile(r"[<>]?\d[\d.,]* ?")


@dataclass(eq=False)
class Phrase:
    text: str
    left: float
    top: float
    right: float
    bottom: float
    sureness: float = 1
    turn: int = 0
    words: list[Word] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.x, self.y = (self.left + self.right) / 2, (self.top + self.bottom) / 2

    @cached_property
    def is_figure(self) -> bool:
        """Or a range, or blows, or a figure of which a letter was misread."""
        return bool(_FIGURE.fullmatch(self.text)) or (
            len(self.text) < 9 and 2 * sum(map(str.isdigit, self.text)) > len(self.text) and self.text[1:2] != "-"
        )

    @property
    def value(self) -> float | None:
        found = spell(self.text.removesuffix("m").strip())
        return abs(found.value) if found else None

    def overlaps(self, left: float, right: float) -> bool:
        return self.left < right and left < self.right


class Rule(NamedTuple):
    at: float
    start: float
    end: float


class Rules:
    """The ruled lines that run one way, in order. Pieces that follow one another are one rule."""

    def __init__(self, pieces: Iterable[Rule], height: float, longest_break: float) -> None:
        lines: list[list[Rule]] = []
        for piece in sorted(pieces):
            if not lines or piece.at - lines[-1][0].at > 0.3 * height:
                lines.append([])
            lines[-1].append(piece)
        self.rules: list[Rule] = []
        for line in lines:
            joined: list[Rule] = []
            for piece in sorted(line, key=lambda each: each.start):
                if joined and piece.start <= joined[-1].end + longest_break:
                    joined[-1] = joined[-1]._replace(end=max(piece.end, joined[-1].end))
                else:
                    joined.append(piece)
            self.rules += joined
        self.rules.sort()
        self._places = [rule.at for rule in self.rules]

    def between(self, low: float, high: float) -> list[Rule]:
        return self.rules[bisect_left(self._places, low) : bisect_right(self._places, high)]

    def crossing(self, low: float, high: float, start: float, end: float | None = None) -> list[float]:
        """The places of those between `low` and `high` that run at least from `start` to `end`."""
        end = start if end is None else end
        return [rule.at for rule in self.between(low, high) if rule.start <= start and end <= rule.end]


class Sheet:
    def __init__(self, page: Page) -> None:
        self.page, self.is_recognised = page, page.source == "recognised"
        upright = [word.bottom - word.top for word in page.words if not word.turn]
        figures = [word.bottom - word.top for word in page.words if not word.turn and word.text[:1].isdigit()]
        self.height = height = max(median(figures if len(figures) > 10 else upright or [1]), 0.5)
        across, down, self.slanted = _sorted_segments(page.segments, height)
        longest_break = height * (1.5 if self.is_recognised else 0.4)
        self.across, self.down = (
            Rules(across, height, longest_break),
            Rules(down, height, min(longest_break, 0.8 * height)),
        )
        words = [each for word in page.words for each in (_apart(word) if self.is_recognised else [word])]
        self.phrases = sorted(
            (phrase for turn in (0, 1, -1) for phrase in self._phrases([w for w in words if w.turn == turn], turn)),
            key=lambda phrase: phrase.y,
        )

    def between(self, low: float, high: float = float("inf")) -> list[Phrase]:
        """The phrases whose middles are between two levels, from the top."""
        return self.phrases[bisect_left(self.phrases, low, key=_LEVEL) : bisect_right(self.phrases, high, key=_LEVEL)]

    def line_of(self, phrase: Phrase) -> list[Phrase]:
        """From the left."""
        reach = 0.6 * self.height
        return sorted(self.between(phrase.y - reach, phrase.y + reach), key=lambda each: each.left)

    def cell_around(self, phrase: Phrase) -> tuple[float, float] | None:
        """The places of the rules to its left and right, if it has both."""
        left = self.down.crossing(0, phrase.left + 0.3 * self.height, phrase.y)
        right = self.down.crossing(phrase.right - 0.3 * self.height, float("inf"), phrase.y)
        return (left[-1], right[0]) if left and right else None

    def spot(self, phrases: Sequence[Phrase]) -> Spot | None:
        """One cell, of these phrases in the order of reading."""
        if not phrases:
            return None
        if len(phrases) == 1:
            (one,) = phrases
            return Spot(one.text, self.page.number, (one.left, one.top, one.right, one.bottom), one.sureness)
        text = " ".join(phrase.text for line in lines_of(phrases, self.height) for phrase in line)
        left, top = min(each.left for each in phrases), min(each.top for each in phrases)
        box = (left, top, max(each.right for each in phrases), max(each.bottom for each in phrases))
        return Spot(text, self.page.number, box, min(each.sureness for each in phrases))

    def _phrases(self, words: list[Word], turn: int) -> Iterator[Phrase]:
        """Words that run up or down are first laid flat."""
        flat = sorted(((_flat(word), word) for word in words), key=lambda each: each[0][0])
        runs: list[list[tuple[Segment, Word]]] = []
        open_at: dict[int, list[list[tuple[Segment, Word]]]] = {}
        for box, word in flat:
            band = round((box[1] + box[3]) / 2 / self.height)
            near = (run for at in (band, band - 1, band + 1) for run in open_at.get(at, [])[-2:])
            if run := next((run for run in near if self._follows(*run[-1], box, word)), None):
                run.append((box, word))
            else:
                runs.append(run := [(box, word)])
                open_at.setdefault(band, []).append(run)
        for run in runs:
            text = run[0][1].text
            for (before, _), (box, word) in pairwise(run):
                text += " " * (box[0] - before[2] > 0.15 * (before[3] - before[1])) + word.text
            if text := tidy(text):
                yield phrase_of([word for _, word in run], text)

    def _follows(self, before: Segment, first: Word, box: Segment, second: Word) -> bool:
        heights = (before[3] - before[1], box[3] - box[1])
        gap = (box[0] - before[2]) / max(*heights, self.height if self.is_recognised else 1e-6)
        if not -0.5 < gap < 0.95 or min(before[3], box[3]) - max(before[1], box[1]) < 0.3 * min(heights):
            return False
        if gap > 0.15 and _NUMBER.fullmatch(first.text) and _NUMBER.fullmatch(second.text):
            return (
                gap < 0.5
                and re.fullmatch(r"\d{1,3} \d{3}(?:,\d+)?", f"{first.text.strip()} {second.text.strip()}") is not None
            )
        slack = 0.2 * self.height
        return bool(second.turn) or not self.down.crossing(before[2] - slack, box[0] + slack, (box[1] + box[3]) / 2)


def phrase_of(words: list[Word], text: str) -> Phrase:
    """A small raised or lowered letter does not move it."""
    if len(words) == 1:
        return Phrase(text, *words[0][1:], words)
    left, right = min(word.left for word in words), max(word.right for word in words)
    top, bottom = min(word.top for word in words), max(word.bottom for word in words)
    if not words[0].turn:
        longest = max(words, key=lambda word: word.right - word.left)
        top, bottom = longest.top, longest.bottom
    return Phrase(text, left, top, right, bottom, min(word.sureness for word in words), words[0].turn, words)


def lines_of(phrases: Iterable[Phrase], height: float) -> list[list[Phrase]]:
    """From the top, and each from the left."""
    lines: list[list[Phrase]] = []
    for phrase in sorted(phrases, key=lambda each: each.y):
        if not lines or phrase.y - lines[-1][0].y > 0.6 * height:
            lines.append([])
        lines[-1].append(phrase)
    return [sorted(line, key=lambda each: each.left) for line in lines]


def stacks_of(phrases: Iterable[Phrase]) -> list[list[Phrase]]:
    """Those that stand above one another, from the left."""
    stacks: list[list[Phrase]] = []
    reach = float("-inf")
    for phrase in sorted(phrases, key=lambda each: each.left):
        if phrase.left >= reach:
            stacks.append([])
        stacks[-1].append(phrase)
        reach = max(reach, phrase.right)
    return stacks


def _flat(word: Word) -> Segment:
    if word.turn == 0:
        return word.left, word.top, word.right, word.bottom
    return (
        (-word.bottom, word.left, -word.top, word.right)
        if word.turn > 0
        else (word.top, -word.right, word.bottom, -word.left)
    )


def _apart(run: Word) -> Iterator[Word]:
    """A recognised run of words may reach over two narrow columns. Its words are placed by their lengths."""
    text = mended_words(run.text.strip())
    if run.turn:
        yield run._replace(text=text)
        return
    letter = (run.right - run.left) / max(len(text), 1)
    # A space is taken as narrow, so that words which belong together are joined again.
    slack = max(letter - 0.6 * (run.bottom - run.top), 0) / 2
    for match in re.finditer(r"\S+", text):
        left, right = run.left + match.start() * letter - slack, run.left + match.end() * letter + slack
        yield run._replace(text=match[0], left=max(left, run.left), right=min(right, run.right))


def _sorted_segments(segments: list[Segment], height: float) -> tuple[list[Rule], list[Rule], list[Segment]]:
    across, down, slanted = [], [], []
    for x1, y1, x2, y2 in segments:
        if abs(y2 - y1) < 0.05 * height:
            across.append(Rule((y1 + y2) / 2, min(x1, x2), max(x1, x2)))
        elif abs(x2 - x1) < 0.05 * height:
            down.append(Rule((x1 + x2) / 2, min(y1, y2), max(y1, y2)))
        else:
            slanted.append((x1, y1, x2, y2))
    return across, down, slanted
