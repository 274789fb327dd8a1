"""Words for people. A result holds a code and its values, so a stored result renders in either language.

Each package defines its phrases in its `words` module. A phrase is a format string: `{depth_m:.1f}` is printed in the
language's number format, and a value may itself be a message or a list. `{count} {count:pile|piles}` takes the
singular where the count is printed as 1, or is a list of one item.

A force, a pressure or a grade of concrete names its unit inside its braces, so that a reader can have it in other
units: `{load:.0f kN}` prints "884 kN", and `{fc: f'c}` prints "f'c 25 MPa". A unit after `~` is not printed, as at the
start of a range. A unit of `*` is the one in the message's own value `unit`.
"""

from __future__ import annotations

import math
import re
import string
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache
from operator import attrgetter
from typing import Any, Literal, NamedTuple

Language = Literal["en", "id"]
LANGUAGES: tuple[Language, ...] = ("en", "id")

GRADE = "f'c"
"""The unit of a grade of concrete in a phrase. Its value is in MPa."""

CATALOGUE: dict[str, tuple[str, str]] = {}

_SWAP_SEPARATORS = str.maketrans(",.", ".,")
_DIRECTION_MARKS = re.compile("[\u061c\u200f\u202a-\u202e\u2066-\u2069]")
_RIGHT_TO_LEFT = re.compile("[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefe\U00010800-\U00010fff\U0001e800-\U0001efff]")
_LEFT_TO_RIGHT_MARK = "\u200e"


def define(phrases: Mapping[str, tuple[str, str]]) -> None:
    """Add phrases, each as (English, Indonesian). Stored results refer to the codes, so a released code stays."""
    for code, pair in phrases.items():
        if CATALOGUE.setdefault(code, pair) != pair:
            raise ValueError(f"The phrase {code!r} is defined twice.")


class Record:
    """The base of small dataclasses with slots. A result holds tens of thousands, and passes between processes."""

    __slots__: tuple[str, ...] = ()

    def __reduce__(self) -> tuple[type[Record], tuple[Any, ...]]:
        """Pickle as a call of the constructor, which is several times quicker than what dataclasses do."""
        return type(self), attrgetter(*self.__slots__)(self)


@dataclass(frozen=True, slots=True)
class Message(Record):
    code: str
    values: dict[str, Value] = field(default_factory=dict)

    @property
    def public_code(self) -> str:
        """The code that programs see. `ground.gap:cpt` and `ground.gap:layers` are two wordings of `ground.gap`."""
        return self.code.partition(":")[0]

    def text(self, language: str = "en") -> str:
        pair = CATALOGUE.get(self.code)
        if pair is None:
            return self.code
        return _filled(pair[language == "id"], self.values, language)


class Measure(NamedTuple):
    """A value of a message in a reader's own unit, in place of the unit that its phrase names. It is never stored."""

    figure: float | list[float]
    unit: str


Value = int | float | str | Message | list[int | float | str | Message]
_PLAIN_TYPES = frozenset([int, float, str, Message])


def say(code: str, /, **values: Any) -> Message:
    for key, value in values.items():
        if type(value) not in _PLAIN_TYPES:
            values[key] = _plain(value)
    return Message(code, values)


def bilingual(en: str, id: str) -> Message:
    """Text that is not a phrase of ours, such as a label or a combination's name, in both languages."""
    return Message("word.bilingual", {"en": en, "id": id})


def show(value: Any, language: str, spec: str = "") -> str:
    """Any value of a message or a table, as text in a language."""
    if value is None:
        return "–"
    if isinstance(value, Message):
        return value.text(language)
    if isinstance(value, bool):
        return Message("word.yes" if value else "word.no").text(language)
    if isinstance(value, int | float | Decimal):
        return number(value, language, spec)
    if isinstance(value, list | tuple):
        texts = [show(item, language, spec) for item in value]
        if all(text.endswith(".") for text in texts):
            return " ".join(texts)
        return ("; " if any("," in text for text in texts) else ", ").join(texts)
    return isolated(str(value))


def isolated(text: str) -> str:
    """A user's text, made so that it cannot turn the words and figures around it.

    The marks that would turn it are dropped. If it is in a script such as Arabic, a left-to-right mark closes it.
    """
    if text.isascii():
        return text
    text = _DIRECTION_MARKS.sub("", text)
    return text.rstrip(_LEFT_TO_RIGHT_MARK) + _LEFT_TO_RIGHT_MARK if _RIGHT_TO_LEFT.search(text) else text


def number(value: float | Decimal, language: str, spec: str = "") -> str:
    """1,234.5 in English and 1.234,5 in Indonesian. With no spec: four figures or more, and no trailing zeros."""
    if spec == "d":
        return str(round(value))
    if spec:
        text = format(value, "," + spec.lstrip(","))
    elif value == 0 or not math.isfinite(value):
        text = format(float(value), "g")
    else:
        size = math.fabs(value)
        decimals = min(max(3 - math.floor(math.log10(size)), 1 if size < 1e5 else 0), 9)
        text = f"{value:,.{decimals}f}"
        text = text.rstrip("0").rstrip(".") if "." in text else text
    if text.startswith("-") and not text.strip("-0.,%"):
        text = text[1:]
    return text.translate(_SWAP_SEPARATORS) if language == "id" else text


def column_letters(index: int) -> str:
    """A to Z, then AA, as grid lines and a spreadsheet's columns are named. The first is 0."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def natural_order(name: str) -> tuple[str, int, str]:
    """A key that sorts A2 before A10."""
    return name.rstrip("0123456789"), len(name), name


def _plain(value: Any) -> Any:
    """Numpy scalars, tuples and decimals as the plain types that JSON holds."""
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, Decimal):
        return float(value)
    if value is None:
        return "–"
    return value.tolist() if hasattr(value, "tolist") else value


@cache
def parts_of(phrase: str) -> tuple[tuple[str, str, str], ...]:
    """A phrase as its stretches of words, each with the name and the format of the value that follows it, if any."""
    return tuple((words, name or "", spec or "") for words, name, spec, _ in string.Formatter().parse(phrase))


def unit_in(spec: str, values: Mapping[str, Any]) -> str:
    """The unit that a value's format names, or nothing."""
    unit = "" if "|" in spec else spec.partition(" ")[2].lstrip("~")
    return str(values.get("unit", "")).strip() if unit == "*" else unit


def _measured(value: Any, spec: str, values: Mapping[str, Value], language: str) -> str:
    figure_spec, unit = spec.partition(" ")[0], unit_in(spec, values)
    if unit == GRADE:
        return show(value, language) if isinstance(value, Message) else f"f'c {show(value, language)} MPa"
    if isinstance(value, Measure):
        value, figure_spec, unit = value.figure, "", value.unit
    figure = show(value, language, figure_spec)
    return figure if " ~" in spec else figure + ("" if unit in ("", "°") else " ") + unit


def _filled(phrase: str, values: Mapping[str, Value], language: str) -> str:
    pieces: list[str] = []
    printed: dict[str, str] = {}
    for words, name, spec in parts_of(phrase):
        pieces.append(words)
        value = values.get(name)
        if "|" in spec:
            count = str(len(value)) if isinstance(value, list) else printed.get(name) or show(value, language)
            pieces.append(spec.split("|")[count != "1"])
        elif " " in spec:
            pieces.append(_measured(value, spec, values, language))
        elif name:
            printed[name] = show(value, language, spec)
            pieces.append(printed[name])
    return "".join(pieces)
