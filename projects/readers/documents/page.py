"""A page as it was read: its words and its ruled lines. x runs to the right and y down."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

Source = Literal["text", "recognised", "scan", "too_large", "broken"]
"""`scan` is a page whose picture has not been recognised yet. The last two could not be read."""

Segment = tuple[float, float, float, float]
"""x and y of one end, and of the other."""


class Word(NamedTuple):
    """Its height is that of a capital letter."""

    text: str
    left: float
    top: float
    right: float
    bottom: float
    sureness: float = 1
    turn: int = 0
    """1 where it reads upward, as a narrow column's header does, and −1 where downward."""


@dataclass
class Page:
    number: int
    source: Source
    width: float = 0
    height: float = 0
    words: list[Word] = field(default_factory=list)
    segments: list[Segment] = field(default_factory=list)
    picture: bytes = b""
    """Of a recognised page: a JPEG of it, straightened as it was for reading."""

    def plain(self) -> dict[str, Any]:
        """Without its picture, in the types that JSON holds."""
        words = [list(word) for word in self.words]
        return {**vars(self), "words": words, "segments": list(map(list, self.segments)), "picture": ""}

    @classmethod
    def of(cls, plain: dict[str, Any], picture: bytes = b"") -> Page:
        words, segments = list(map(Word._make, plain["words"])), list(map(tuple, plain["segments"]))
        return cls(**{**plain, "words": words, "segments": segments, "picture": picture})
