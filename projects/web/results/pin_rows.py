"""The rows of a form that edits a design: each shows a value at a path in an option, and reads what was typed there."""

from __future__ import annotations

import copy
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from geotech.records import Message, say
from geotech.records.errors import Path
from geotech.records.messages import LANGUAGES, bilingual
from projects.language import current_language
from projects.services.contents import LEFT_OUT
from projects.web.forms.cells import Cells
from projects.web.forms.schema import Node


@dataclass
class Input:
    """`shown` is the text of `value` as the page gave it, and `text` what is in the box now."""

    path: Path
    node: Node
    unit: str
    value: Any
    shown: str
    text: str
    choices: list[str]

    @classmethod
    def showing(cls, path: Path, node: Node, value: Any, cells: Cells) -> Input:
        text, choices = cells.text(node, value), [cells.text(node, each) for each in node.choices]
        return cls(path, node, cells.unit(node).name, value, text, text, choices)

    @property
    def label(self) -> str:
        return self.node.label.text(current_language())

    @property
    def name(self) -> str:
        return _name(self.path)

    def read(self, cells: Cells) -> Any:
        """One that was not retyped keeps its value, however that was rounded for show. Raises UnreadableError."""
        untouched = self.text == self.shown and self.value is not None
        return self.value if untouched else cells.read(self.node, self.text)


@dataclass
class Row:
    """One dimension, or a few that go together such as a bar and its spacing.

    `chosen` is what the design has, in words. It is `held` if the option fixes it, and does not leave it to the search.
    """

    path: Path
    title: Message
    inputs: list[Input]
    expert: bool = False
    chosen: str = ""
    was_held: bool = False
    held: bool = False
    error: str = ""

    @property
    def name(self) -> str:
        return _name(self.path)

    @property
    def label(self) -> str:
        return self.title.text(current_language())

    @property
    def help(self) -> str:
        return self.inputs[0].node.label.help(current_language()) if len(self.inputs) == 1 else ""

    @property
    def text(self) -> str:
        return " · ".join(f"{each.text} {each.unit}".strip() for each in self.inputs if each.text)

    def as_read(self, values: Mapping[Path, Any], cells: Cells) -> Message:
        """Its label and these values, for a revision's note. Each language has its own way of writing a number."""
        given = [each for each in self.inputs if values[each.path] is not LEFT_OUT]
        texts = [
            " · ".join(cells.unit(each.node).after(own.text(each.node, values[each.path])) for each in given)
            for own in (Cells(language, cells.units) for language in LANGUAGES)
        ]
        value = bilingual(*texts) if given else say("pages.changes.removed")
        return say("pages.pin.value", what=self.title, value=value)

    @property
    def is_retyped(self) -> bool:
        return any(each.text != each.shown for each in self.inputs)

    @property
    def differs(self) -> bool:
        """Whether the design's value needs saying, as when it was picked from candidates."""
        return bool(self.chosen) and self.chosen != self.text


def titled(outer: Message | None, node: Node) -> Message:
    """Such as `Cap: Thickness`."""
    return say("pages.pin.inside", outer=outer, inner=node.label.message()) if outer else node.label.message()


def value_at(data: Any, path: Path) -> Any:
    """None where the path leads nowhere."""
    for step in path:
        if not data:
            return None
        data = data[step] if isinstance(step, int) else data.get(step)
    return data


def edited(option: Mapping[str, Any], changes: Mapping[Path, Any]) -> dict[str, Any]:
    """A copy with each value in its place. LEFT_OUT removes a key."""
    copied = copy.deepcopy(dict(option))
    for (*way, key), value in changes.items():
        if value is LEFT_OUT:
            (value_at(copied, tuple(way)) or {}).pop(key, None)
            continue
        holder: Any = copied
        for step in way:
            if value_at(holder, (step,)) is None:
                holder[step] = {}
            holder = holder[step]
        holder[key] = value
    return copied


def _name(path: Path) -> str:
    return ".".join(map(str, path))
