"""One value as text, and one text as a value.

A cell that the user typed is a string. One that we showed is `[text, value]`, perhaps with a note, and gives back that
very value however it was rounded or converted for show. So a value that is saved untouched never changes.
"""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from typing import Any

from geotech.records import Message, number, say, show, unit_of
from geotech.records.messages import LANGUAGES
from projects.language import current_language
from projects.models import User
from projects.readers import soil_of
from projects.readers.numbers import OTHER_MARK, Spelling, doubt, is_blank, spell
from projects.readers.text import tidy
from projects.services.contents import LEFT_OUT
from projects.units import Unit, Units
from projects.web.forms.schema import LISTS_OF_NUMBERS, NUMBERS, Node
from projects.web.forms.units import split_unit, units_besides

_REPEAT = re.compile(r"(\d{1,3})[x×*](.+)", re.I)
_ONE_IN = re.compile(r"1 ?[/:] ?([1-9]\d{0,5})")
_FORCES = ("kN", "kNm", "t", "t·m")
"""Three decimals are enough for these. A structural model leaves many more, which are only noise."""
_TRUTHS = {"true": True, "1": True, "x": True, "false": False, "0": False}


class UnreadableError(Exception):
    """`readings` are the cells that it could mean, each after its label, where the user must say which."""

    def __init__(self, message: Message, readings: list[Any] | None = None) -> None:
        self.message, self.readings = message, readings


@dataclass
class Cells:
    """`typed` remembers, by key and stored value, the text and unit of each number that was given in another unit."""

    language: str
    units: Units
    typed: dict[str, list[str]] = field(default_factory=dict)
    used: dict[str, list[str]] = field(default_factory=dict)
    """Like `typed`, for the cells that have been read."""
    bare: list[str] = field(default_factory=list)
    """The key of each number that was read with no unit of its own."""

    @classmethod
    def of(cls, user: User) -> Cells:
        return cls(current_language(), Units.chosen_by(user))

    def unit(self, node: Node) -> Unit:
        return Unit("Rp") if node.is_money else self.units.of_key(node.unit_key)

    def show(self, node: Node, value: Any) -> list[Any]:
        note = self.note(node, value)
        return [self.text(node, value), value, *([note] if note else [])]

    def text(self, node: Node, value: Any) -> str:
        if value is None:
            return ""
        if node.choices:
            return show(node.choices.get(value, value), self.language)
        if isinstance(value, list | tuple):
            return "; ".join(self.text(node, each) for each in value)
        if isinstance(value, str):
            return value
        if node.is_money:
            return number(value, self.language, ".0f" if value == round(value) else ".2f")
        if node.key == "angular_distortion" and value and math.isclose(1 / value, round(1 / value)):
            return f"1/{1 / value:.0f}"
        unit = self.unit(node)
        if unit.name in _FORCES:
            return self._figures(round(value / unit.factor, 3), 3)
        return self._figures(value, 3) if unit.factor == 1 else self._figures(value / unit.factor, 1)

    def note(self, node: Node, value: Any) -> str:
        """The stored value beside a converted one, or the typed one beside what was stored."""
        if node.type not in NUMBERS or not isinstance(value, int | float):
            return ""
        unit, typed = self.unit(node), self.typed.get(_mark(node, value)) if self.typed else None
        if typed and typed[1] != unit.name:
            return say("form.typed_as", text=Unit(typed[1]).after(typed[0])).text(self.language)
        return f"= {self._figures(value, 1)} {unit_of(node.unit_key)}" if unit.factor != 1 else ""

    def understood(self, node: Node, text: str, value: Any) -> str:
        """How a typed text was read, where that is not plain from the text."""
        if value is LEFT_OUT or node.type not in (*NUMBERS, *LISTS_OF_NUMBERS):
            return ""
        shown = self.text(node, value)
        if shown == text.strip():
            return self.note(node, value) if self.unit(node).factor != 1 else ""
        return f"= Rp{shown}" if node.is_money else f"= {self.unit(node).after(shown)}"

    def read(self, node: Node, cell: Any, decimal: str | None = None) -> Any:
        """LEFT_OUT if it is blank. `decimal` is the mark that its column shows. Raises UnreadableError."""
        if isinstance(cell, list) and len(cell) > 1:
            if self.typed and (mark := _mark(node, cell[1])) in self.typed:
                self.used[mark] = self.typed[mark]
            return cell[1]
        text = "" if cell is None else str(cell)
        if node.type == "water" and text.isspace():
            raise UnreadableError(say("form.water_depth"))
        if not text.strip():
            return LEFT_OUT
        if node.type in ("text", "paragraph"):
            return tidy(text) if node.type == "text" else text
        if node.type == "names":
            return [tidy(each) for each in re.split(r"[;,]", text) if each.strip()]
        if node.choices:
            return self._choice(node, tidy(text))
        if is_blank(text.strip()):
            return LEFT_OUT
        try:
            return self._numeric(node, tidy(text), decimal)
        except UnreadableError as error:
            if error.message.code == "read.ambiguous_number":
                values = sorted((self._numeric(node, tidy(text), mark) for mark in ".,"), reverse=True)
                error.readings = [self._answer(node, tidy(text), value) for value in values]
            raise

    def _answer(self, node: Node, text: str, value: Any) -> list[Any]:
        """`[label, cell]`. A bare number stays typed text, so that the user can still say which unit it was in."""
        shown = self.show(node, value)
        if node.type not in NUMBERS or not spell(text):
            return [shown[0], shown]
        found = spell(shown[0])
        return [shown[0], shown[0] + "0" * bool(found and found.doubtful and not node.is_money)]

    def _numeric(self, node: Node, text: str, decimal: str | None) -> Any:
        if node.type in NUMBERS:
            return self._number(node, text, decimal)
        text, unit = split_unit(node.unit_key, text)
        values: list[float] = []
        for word in re.split(r",?[;\s]+", re.sub(r" ?([x×*]) ?", r"\1", text.strip("[]; "), flags=re.I)):
            count, word = (int(match[1]), match[2]) if (match := _REPEAT.fullmatch(word)) else (1, word)
            for each in [word] if spell(word) else word.split(","):
                values += count * [self._number(node, each, decimal, unit)]
        return values[0] if node.type == "dimension" and len(values) == 1 else values

    def _number(self, node: Node, text: str, decimal: str | None, given: Unit | None = None) -> float:
        if node.key == "angular_distortion" and (match := _ONE_IN.fullmatch(text)):
            return 1 / int(match[1])
        figures, own = split_unit(node.unit_key, text)
        unit, found = own or given or self.unit(node), spell(figures)
        if found is None and (taken := units_besides(node.unit_key, figures)):
            raise UnreadableError(say("form.wrong_unit", value=text[:40], units=taken))
        if found is None:
            raise UnreadableError(say("read.not_number", value=text[:40]))
        if found.doubtful and node.is_money:
            found = Spelling(found.read(OTHER_MARK[found.mark]))
        if found.doubtful and not decimal:
            raise UnreadableError(doubt(figures))
        value = unit.to_stored(found.read(decimal))
        if not math.isfinite(value):
            raise UnreadableError(say("input.not_finite"))
        if not (own or given):
            self.bare.append(node.unit_key)
        if unit.factor != 1:
            self.used[_mark(node, value)] = self.typed[_mark(node, value)] = [figures, unit.name]
        return value

    def _choice(self, node: Node, text: str) -> Any:
        """By its code, by its name in either language, or by a beginning that only one name has."""
        word = text.lower()
        names = {
            value: {str(value).lower(), *(show(label, language).lower() for language in LANGUAGES)}
            for value, label in node.choices.items()
        }
        if node.type == "boolean" and word in _TRUTHS:
            return _TRUTHS[word]
        meant = [value for value, known in names.items() if word in known]
        meant = meant or [value for value, known in names.items() if any(name.startswith(word) for name in known)]
        if len(meant) == 1:
            return meant[0]
        if node.key == "soil" and (soil := soil_of(text)) in node.choices:
            return soil
        raise UnreadableError(say("input.choice", value=repr(text[:40]), allowed=list(node.choices.values())))

    def _figures(self, value: float, least_decimals: int) -> str:
        """Six figures or more. Thousands are not marked, since 1.250 would then have to be asked about when edited."""
        decimals = max(least_decimals, 5 - math.floor(math.log10(abs(value)))) if value else 1
        text = f"{value + 0.0:.{min(decimals, 12)}f}".rstrip("0").rstrip(".")
        return text.replace(".", ",") if self.language == "id" else text


def _mark(node: Node, value: Any) -> str:
    return f"{node.unit_key}={value:.12g}" if isinstance(value, int | float) and abs(value) < 1e300 else ""
