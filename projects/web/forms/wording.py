"""A difference between two files, or the place of a fault in one, in the words and units of the forms."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from pydantic import BaseModel

from costing.book import PriceBook
from geotech.kinds.registry import KINDS
from geotech.project import Project
from geotech.records import Problem
from geotech.records.fields import labels_of
from geotech.records.messages import CATALOGUE
from projects.language import current_language, phrase
from projects.reports.inputs import value_text
from projects.services.differences import Difference
from projects.web.forms.cells import Cells
from projects.web.forms.schema import CELLS, Node, node_of, spec_of

_LONGEST = 240
_LISTS = ("table", "list", "kept")


@dataclass(frozen=True)
class Worded:
    """A `summary` stands in place of `before` and `after`."""

    place: list[str]
    change: str
    before: str
    after: str
    summary: str = ""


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


def problem_in_words(problem: Problem, model: type[BaseModel] = Project) -> str:
    """Such as `Prices, row 1, Work: …`, where the command line has `prices[0].work: …`."""
    language = current_language()
    node: Node | None = node_of(model)
    place, is_item = [], False
    for step in problem.path:
        if isinstance(step, int):
            place += [phrase("browser.row", row=step + 1)] if node and node.type in _LISTS else []
        elif node and node.type == "spread" and not is_item:
            place.append(phrase(f"choice.{step}") if f"choice.{step}" in CATALOGUE else step)
            is_item = True
        else:
            node, is_item = _field(node, step), False
            place += [node.label.text(language)] if node else []
    where = " ".join(filter(None, [", ".join(place), f"({problem.name})" if place and problem.name else problem.name]))
    return f"{where}: " * bool(where) + problem.message.text(language)


def _field(parent: Node | None, key: str) -> Node | None:
    """An option may be of any kind, and kinds label a shared key nearly alike."""
    if key == "price_book":
        return replace(node_of(PriceBook), label=labels_of(Project)[key])
    owners = [spec_of(kind) for kind in KINDS] if parent and parent.key == "options" else [parent]
    found = next((child for each in owners if each and (child := each.child(key))), None)
    return replace(found.children[0], label=found.label) if found and found.type == "optional" else found


def _item_name(parent: Node, name: str, cells: Cells) -> str:
    """An item goes by its name, its load case, its work or its depth."""
    work, *marks = name.split(" ")
    if parent.key == "options" and name in KINDS:
        return phrase(f"costing.kind.{name}")
    if parent.child("work") and f"work.{work}" in CATALOGUE:
        return " ".join([phrase(f"work.{work}"), *map(_mark_of_rate, marks)])
    if parent.type == "spread" and f"choice.{name}" in CATALOGUE:
        return phrase(f"choice.{name}")
    if not (parent.child("name") or parent.child("columns")) and (parent.child("top_m") or parent.child("depth_m")):
        return f"{name.replace('.', ',') if cells.language == 'id' else name} m"
    return name


def _mark_of_rate(mark: str) -> str:
    """A plant, a type or an element in words. A grade or a size stays as it is."""
    return next((phrase(code) for code in (f"costing.variant.{mark}", f"element.{mark}") if code in CATALOGUE), mark)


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
    if isinstance(value, list) and any(isinstance(each, dict | list) for each in value):
        return phrase("pages.changes.rows", count=len(value))
    if node and node.type in CELLS:
        unit, text = cells.unit(node), cells.text(node, value)
        return f"Rp{text}" if node.is_money else unit.after(text)
    return value_text(value, cells.language)


def _cut(text: str) -> str:
    return text if len(text) <= _LONGEST else text[:_LONGEST] + "…"
