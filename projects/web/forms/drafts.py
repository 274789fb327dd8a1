"""A draft is a value as the browser holds it: the same shape, with cells in place of numbers and choices.

A group or a table's row is a mapping, and a switch is `{on, value}`. A spread's cells stand in their row, under keys
such as `loads␟dead␟p_kn`.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from geotech.records import Message, say, unit_of
from geotech.records.errors import Path
from projects.readers import parse_blows
from projects.readers.numbers import decide_mark, spell
from projects.services.contents import LEFT_OUT
from projects.web.forms.cells import Cells, UnreadableError
from projects.web.forms.schema import CELLS, NUMBERS, Node
from projects.web.forms.units import split_unit

JOIN = "\x1f"
"""No name holds it."""


def draft_of(node: Node, value: Any, cells: Cells) -> Any:
    if node.type in CELLS:
        return cells.show(node, value)
    if node.type == "optional":
        return {"on": False} if value is None else {"on": True, "value": draft_of(node.children[0], value, cells)}
    if node.type in ("table", "list"):
        return [_group_draft(node, each, cells) for each in value]
    return _group_draft(node, value, cells) if node.type == "group" else value


def _group_draft(node: Node, value: Any, cells: Cells) -> dict[str, Any]:
    given = {str(at): each for at, each in enumerate(value)} if node.positional else value
    draft = {}
    for child in (each for each in node.children if each.key in given):
        if child.type != "spread":
            draft[child.key] = draft_of(child, given[child.key], cells)
            continue
        for name, inner in given[child.key].items():
            # A case that is named with no force at all is a case of zero.
            named = _group_draft(child, inner or {child.children[0].key: child.children[0].default}, cells)
            draft |= {JOIN.join((child.key, name, key)): cell for key, cell in named.items()}
    return draft


@dataclass
class Fault:
    """`path` is in the draft."""

    path: Path
    message: Message
    readings: list[Any] | None = None


@dataclass
class Reader:
    """Reads a draft, and gathers every fault in it and a note on how each typed field was understood."""

    cells: Cells
    faults: list[Fault] = field(default_factory=list)
    notes: list[tuple[Path, str]] = field(default_factory=list)

    def read(self, node: Node, draft: Any, path: Path) -> Any:
        """LEFT_OUT where nothing is given."""
        if node.type in CELLS:
            value = self._cell(node, draft, path)
            if isinstance(draft, str) and (note := self.cells.understood(node, draft, value)):
                self.notes.append((path, note))
            return value
        if node.type == "optional":
            switch = _mapping(draft)
            if switch.get("on"):
                return self.read(node.children[0], switch.get("value"), (*path, "value"))
            return None if node.required or node.default is not None else LEFT_OUT
        if node.type == "kept":
            return draft
        if node.type == "group":
            found = self._group(node, draft, path)
        elif node.type == "list":
            found = [self._group(node, each, (*path, at)) for at, each in enumerate(_rows(draft))]
        else:
            found = self._table(node, _rows(draft), path)
        return found if found or node.required else LEFT_OUT

    def _group(self, node: Node, draft: Any, path: Path) -> Any:
        given = _mapping(draft)
        found = {each.key: self.read(each, given.get(each.key), (*path, each.key)) for each in node.children}
        return _shaped(node, {key: value for key, value in found.items() if value is not LEFT_OUT})

    def _table(self, node: Node, rows: list[dict[str, Any]], path: Path) -> list[Any]:
        columns = {key: column for key in {key for row in rows for key in row} if (column := column_of(node, key))}
        # Only what was typed in the same column settles 1.250. People type 2.5 for a length and 1.250 for a load.
        marks = {
            key: decide_mark(
                [spell(split_unit(column.unit_key, row[key])[0]) for row in rows if isinstance(row.get(key), str)]
            )
            for key, column in columns.items()
            if column.type in NUMBERS
        }
        found = []
        for at in filled(rows):
            item: dict[str, Any] = {}
            for key, cell in (_with_refusal(rows[at]) if node.key == "spt" else rows[at]).items():
                column = columns.get(key) or column_of(node, key)
                if column and (value := self._cell(column, cell, (*path, at, key), marks.get(key))) is not LEFT_OUT:
                    *outer, last = key.split(JOIN)
                    holder = item.setdefault(outer[0], {}).setdefault(outer[1], {}) if outer else item
                    holder[last] = value
            found.append(_shaped(node, item))
        return found

    def _cell(self, node: Node, cell: Any, path: Path, decimal: str | None = None) -> Any:
        try:
            return self.cells.read(node, cell, decimal)
        except UnreadableError as error:
            self.faults.append(Fault(path, error.message, error.readings))
            return LEFT_OUT


def column_of(table: Node, key: str) -> Node | None:
    first, *rest = key.split(JOIN)
    child = table.child(first)
    if child and child.type == "spread":
        return child.child(rest[1]) if len(rest) == 2 else None
    return None if rest else child


def filled(rows: list[dict[str, Any]]) -> list[int]:
    """A blank row is passed over."""
    return [at for at, row in enumerate(rows) if any(map(_has_text, row.values()))]


def locate(node: Node, draft: Any, path: Path) -> tuple[Path, Node]:
    """Where a path in the value lies in the draft, as far as it can be followed, and the node there."""
    if node.type == "optional" and _mapping(draft).get("on") and node.children[0].type != "kept":
        inner, found = locate(node.children[0], draft.get("value"), path)
        return ("value", *inner), found
    if not path or node.type not in ("group", "table", "list"):
        return (), node
    if node.type == "group":
        return _locate_in_group(node, draft, path)
    rows = _rows(draft)
    places = filled(rows) if node.type == "table" else list(range(len(rows)))
    if not isinstance(path[0], int) or path[0] >= len(places):
        return (), node
    at = places[path[0]]
    if node.type == "list":
        inner, found = _locate_in_group(node, rows[at], path[1:])
        return (at, *inner), found
    named = JOIN.join(map(str, path[1:4]))
    # A fault of a load case as a whole is shown in the first of its cells.
    inside = [key for key in rows[at] if key.startswith(named + JOIN)] if len(path) == 3 else []
    for key in (named, *inside, *map(str, path[1:2])):
        if column := column_of(node, key):
            return (at, key), column
    return (at,), node


def _locate_in_group(node: Node, draft: Any, path: Path) -> tuple[Path, Node]:
    if not path or (child := node.child(path[0])) is None:
        return (), node
    inner, found = locate(child, _mapping(draft).get(child.key), path[1:])
    return (child.key, *inner), found


def in_forms_terms(message: Message, node: Node, cells: Cells) -> Message:
    """The engine's messages speak of a project file's keys, and in stored units."""
    if message.code == "input.unknown_case":
        return say("form.unknown_case", name=message.values["name"])
    if message.code == "option.wrong_unit":
        return Message(message.code, {**message.values, "work": say(f"work.{message.values['work']}")})
    if node.type not in NUMBERS or cells.unit(node).factor == 1 or not message.values:
        return message
    unit = cells.unit(node)
    if message.code == "input.range":
        value, low, high = (float(message.values[key]) / unit.factor for key in ("value", "low", "high"))  # type: ignore[arg-type]
        return say("input.range", value=value, low=low, high=high, hint=say("form.unit_here", unit=unit.name))
    return say("form.as_stored", what=message, unit=unit_of(node.unit_key))


def _with_refusal(row: dict[str, Any]) -> dict[str, Any]:
    """A log writes >50 or 50/10 in the column of N."""
    typed = row.get("n")
    if isinstance(typed, str) and not spell(typed) and (blows := parse_blows(typed)):
        return {**row, "n": [typed, blows[0]], **({"refusal": ["", True]} if blows[1] else {})}
    return row


def _shaped(node: Node, found: dict[str, Any]) -> Any:
    return [found.get(each.key, "") for each in node.children] if node.positional and found else found


def _has_text(cell: Any) -> bool:
    return bool(str((cell[0] if cell and isinstance(cell, list) else cell) or "").strip())


def _mapping(draft: Any) -> dict[str, Any]:
    return draft if isinstance(draft, dict) else {}


def _rows(draft: Any) -> list[dict[str, Any]]:
    return [_mapping(each) for each in draft] if isinstance(draft, list) else []
