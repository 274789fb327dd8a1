"""A difference between two files, in the words and units of the forms."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from pydantic import BaseModel

from geotech.options.registry import KINDS
from geotech.records.messages import CATALOGUE
from projects.language import phrase
from projects.reports.inputs import value_text
from projects.services.differences import Difference
from projects.web.forms.cells import Cells
from projects.web.forms.schema import CELLS, Node, node_of, spec_of
from projects.web.inputs.summaries import kind_name

_LONGEST = 240
_LISTS = ("table", "list", "kept")


@dataclass(frozen=True)
class Worded:
    place: list[str]
    change: str
    before: str
    after: str


def in_words(difference: Difference, model: type[BaseModel], cells: Cells) -> Worded:
    node: Node | None = node_of(model)
    place, is_item = [], False
    for step in difference.path:
        if node and node.type in (*_LISTS, "spread") and not is_item:
            place.append(_item_name(node, step, cells))
            is_item = True
            continue
        node, is_item = _field(node, step), False
        place.append(node.label.text(cells.language) if node else step.replace("_", " ").capitalize())
    before, after = (_cut(_text(node, each, cells)) for each in (difference.before, difference.after))
    if node and node.type == "water":
        before = before or phrase("browser.water_unknown" if difference.change == "added" else "browser.water_none")
        after = after or phrase("browser.water_unknown" if difference.change == "removed" else "browser.water_none")
    return Worded(place, difference.change, before, after)


def _field(parent: Node | None, key: str) -> Node | None:
    """An option may be of any kind, and kinds label a shared key nearly alike."""
    owners = [spec_of(kind) for kind in KINDS] if parent and parent.key == "options" else [parent]
    found = next((child for each in owners if each and (child := each.child(key))), None)
    return replace(found.children[0], label=found.label) if found and found.type == "optional" else found


def _item_name(parent: Node, name: str, cells: Cells) -> str:
    """An item goes by its name, its load case, its work or its depth."""
    work, _, rest = name.partition(" ")
    if parent.key == "options" and name in KINDS:
        return kind_name(name)
    if parent.child("work") and f"work.{work}" in CATALOGUE:
        return f"{phrase(f'work.{work}')} {rest}".strip()
    if parent.type == "spread" and f"choice.{name}" in CATALOGUE:
        return phrase(f"choice.{name}")
    if not parent.child("name") and (parent.child("top_m") or parent.child("depth_m")):
        return f"{name.replace('.', ',') if cells.language == 'id' else name} m"
    return name


def _text(node: Node | None, value: Any, cells: Cells) -> str:
    if value is None:
        return ""
    if isinstance(value, dict):
        if node and node.type == "spread" and all(isinstance(each, dict) for each in value.values()):
            return "; ".join(
                f"{_item_name(node, key, cells)} {_text(node, each, cells)}" for key, each in value.items()
            )
        fields = [(_field(node, key), each) for key, each in value.items() if key != "name"]
        return "; ".join(f"{at.label.text(cells.language)} {_text(at, each, cells)}" for at, each in fields if at)
    if isinstance(value, list) and any(isinstance(each, dict) for each in value):
        return phrase("pages.changes.rows", count=len(value))
    if node and node.type in CELLS:
        unit, text = cells.unit(node), cells.text(node, value)
        return f"Rp{text}" if node.is_money else unit.after(text)
    return value_text(value, cells.language)


def _cut(text: str) -> str:
    return text if len(text) <= _LONGEST else text[:_LONGEST] + "…"
