"""The documents' typeface, and how wide a text is in it."""

from __future__ import annotations

from functools import cache
from pathlib import Path

import font_source_sans_pro
from PIL import ImageFont

FAMILY = "Source Sans Pro"
FOLDER = Path(font_source_sans_pro.font_directory)
FILES = {False: "SourceSansPro-Regular.ttf", True: "SourceSansPro-Semibold.ttf"}
"""The regular and the bold face. The italic has no Greek letters, so it is not used."""

_EM = 1000
_LAST_COVERED = 0x2E00


def text_width(text: str, size: float, bold: bool = False) -> float:
    return sum(_advance(letter, bold) for letter in text) * size


def has_all_of(text: str) -> bool:
    """Whether the typeface has every letter of a text."""
    return text.isascii() or all(letter.isascii() or ord(letter) in _letters() for letter in set(text))


def shorten(text: str, size: float, width: float, bold: bool = False) -> str:
    """The text, or as much of it as fits before an ellipsis."""
    if text_width(text, size, bold) <= width:
        return text
    room = width - text_width("…", size, bold)
    for count, letter in enumerate(text):
        room -= _advance(letter, bold) * size
        if room < 0:
            return text[:count].rstrip() + "…"
    return text


def break_lines(text: str, size: float, width: float, bold: bool = False) -> list[str]:
    """All of the text, in lines that fit. A word is broken only where it is longer than a line."""
    if "\n" in text:
        return [line for part in text.split("\n") for line in break_lines(part, size, width, bold)]
    if text_width(text, size, bold) <= width:
        return [text]
    lines: list[str] = []
    for word in text.split(" "):
        if lines and text_width(f"{lines[-1]} {word}", size, bold) <= width:
            lines[-1] += f" {word}"
        else:
            lines += _broken_word(word, size, width, bold)
    return lines


def wrap(text: str, size: float, width: float, most_lines: int = 2, bold: bool = False) -> list[str]:
    """As `break_lines`, but what passes the last line is cut off."""
    lines = break_lines(text, size, width, bold) if text else []
    if len(lines) > most_lines:
        lines[most_lines - 1 :] = [shorten(" ".join(lines[most_lines - 1 :]), size, width, bold)]
    return lines


def _broken_word(word: str, size: float, width: float, bold: bool) -> list[str]:
    pieces = [""]
    for letter in word:
        if pieces[-1] and text_width(pieces[-1] + letter, size, bold) > width:
            pieces.append("")
        pieces[-1] += letter
    return pieces


@cache
def _letters() -> frozenset[int]:
    from fontTools.ttLib import TTFont

    with TTFont(FOLDER / FILES[False], lazy=True) as face:
        return frozenset(face.getBestCmap())


@cache
def _face(bold: bool) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(FOLDER / FILES[bold], _EM, layout_engine=ImageFont.Layout.BASIC)


@cache
def _advance(letter: str, bold: bool) -> float:
    """In ems. Scripts that the face lacks come from another font, and are taken as square."""
    return _face(bold).getlength(letter) / _EM if ord(letter) < _LAST_COVERED else 1.0
