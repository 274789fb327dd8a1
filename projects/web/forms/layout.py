"""What the browser needs in order to lay a form out: every word is already in the user's language."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from geotech.records import Message, say, show
from projects.units import family_of
from projects.web.forms.cells import Cells
from projects.web.forms.drafts import JOIN
from projects.web.forms.schema import LISTS_OF_NUMBERS, NUMBERS, Node

EXPERT, ALL_FORCES = "expert", "forces"
_MOST_NAMED = 4


@dataclass(frozen=True)
class Case:
    """A name under which a spread's columns are repeated. Unless it is `shown`, they wait to be asked for."""

    name: str
    title: str
    shown: bool


def layout_of(node: Node, cells: Cells, cases: Sequence[Case] = ()) -> dict[str, Any]:
    language = cells.language
    found: dict[str, Any] = {
        "key": node.key,
        "type": node.type,
        "label": node.label.text(language),
        "help": _help(node, cells),
        "expert": node.label.expert,
        "required": node.required,
    }
    if node.type == "table":
        return found | _grid(node, cells, cases)
    if node.type == "kept":
        return found
    if node.children:
        return found | {"children": [layout_of(each, cells, cases) for each in node.children]}
    usual = say("form.ours").text(language) if node.type == "dimension" else cells.text(node, node.default)
    return found | {
        "unit": cells.unit(node).name if node.type in (*NUMBERS, *LISTS_OF_NUMBERS) else "",
        # A phone's keypad has no minus sign.
        "keypad": node.type == "number" and node.within is not None and node.within.low >= 0,
        "placeholder": usual,
        "default": node.default,
        "choices": [[show(label, language), value] for value, label in node.choices.items()],
    }


def unit_families(node: Node) -> set[str]:
    """The choices of unit that would change this form."""
    own = {family_of(node.unit_key)} if node.type in NUMBERS else set()
    return own.union(*map(unit_families, node.children)) - {""}


def _help(node: Node, cells: Cells) -> str:
    text, unit = node.label.help(cells.language), cells.unit(node)
    # A hint on how to convert by hand would mislead where we convert.
    if unit.factor != 1 and any(each.isdigit() for each in text):
        text = ""
    return text or show(_what_it_takes(node, cells), cells.language)


def _what_it_takes(node: Node, cells: Cells) -> Message | str:
    """For a field whose label has no help of its own."""
    if node.within and node.type in NUMBERS:
        return say("form.range", low=cells.text(node, node.within.low), high=cells.text(node, node.within.high))
    if node.type in ("names", *LISTS_OF_NUMBERS):
        return say("form.several")
    return say("form.one_of", choices=list(node.choices.values())) if 0 < len(node.choices) <= _MOST_NAMED else ""


def _grid(node: Node, cells: Cells, cases: Sequence[Case]) -> dict[str, Any]:
    """A column shows when it holds something, or when every switch that it `needs` is on."""
    columns = list(_columns(node, cells, cases))
    switches = [
        (EXPERT, say("form.expert_columns").text(cells.language), False),
        (ALL_FORCES, say("form.all_forces").text(cells.language), False),
        *((JOIN + case.name, case.title, case.shown) for case in cases),
    ]
    needed = {need for column in columns for need in column["needs"]}
    return {"columns": columns, "switches": [each for each in switches if each[0] in needed]}


def _columns(node: Node, cells: Cells, cases: Sequence[Case]) -> Iterator[dict[str, Any]]:
    for child in node.children:
        if child.type != "spread":
            yield layout_of(child, cells) | {"needs": [EXPERT] if child.label.expert else []}
            continue
        for case in cases:
            for at, part in enumerate(child.children):
                yield layout_of(part, cells) | {
                    "key": JOIN.join((child.key, case.name, part.key)),
                    "label": f"{part.label.text(cells.language)} {case.title}",
                    "placeholder": "",
                    "needs": [JOIN + case.name, *([ALL_FORCES] if at else [])],
                }
