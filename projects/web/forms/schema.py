"""A pydantic model as a tree of nodes, so that a new key needs no new form."""

from __future__ import annotations

import types
import typing
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from geotech.elements.works import WORKS
from geotech.inputs.ground import Borehole
from geotech.kinds.registry import KINDS
from geotech.records import Label, Message, Within, say
from geotech.records.messages import CATALOGUE

NUMBERS = ("number", "water")
LISTS_OF_NUMBERS = ("numbers", "dimension")
CELLS = (*NUMBERS, *LISTS_OF_NUMBERS, "text", "paragraph", "names", "choice", "boolean")

LONGEST_LINE = 500
_PLACES = {2: ["X", "Y"], 4: ["X0", "Y0", "X1", "Y1"]}
"""The names of the numbers of a point, and of a rectangle."""


@dataclass(frozen=True)
class Node:
    """A cell holds one text. The other types hold their `children`:

    - `group` is a model or a tuple, and `optional` a switch before its one child;
    - `table` is a list whose items are rows of cells, and `list` one whose items are groups;
    - `spread` is a mapping of names to groups, laid side by side in its row;
    - `kept` is a pinned list of caps or pads. It is carried through an edit or released, and is changed on its plan.
    """

    key: str
    type: str
    label: Label
    unit_key: str = ""
    """The key that names its unit: its own, or that of the list of points it is in."""
    required: bool = False
    default: Any = None
    within: Within | None = None
    choices: dict[Any, Message | str] = field(default_factory=dict)
    children: tuple[Node, ...] = ()
    positional: bool = False
    """Its children are the places of a tuple."""

    @property
    def is_money(self) -> bool:
        return self.within is not None and self.within.hint == "input.hint_price"

    def child(self, key: Any) -> Node | None:
        return next((each for each in self.children if each.key == str(key)), None)

    def inner(self, key: Any) -> Node:
        """What the optional child with this key holds when it is given."""
        return next(each for each in self.children if each.key == key).children[0]

    def offering(self, choices: dict[str, dict[Any, Any]]) -> Node:
        """The same tree, in which the text fields with these keys are chosen from a list."""
        if self.type == "text" and self.key in choices:
            return replace(self, type="choice", choices=choices[self.key])
        return (
            replace(self, children=tuple(each.offering(choices) for each in self.children)) if self.children else self
        )


@cache
def node_of(model: type[BaseModel]) -> Node:
    works = {"work": {work: say(f"work.{work}") for work in WORKS}}
    return Node("", "group", Label("", ""), children=_fields(model)).offering(works)


def spec_of(kind: str) -> Node:
    """Of an option of this kind."""
    model: type = KINDS[kind].spec
    return node_of(model)


def _fields(model: type[BaseModel]) -> tuple[Node, ...]:
    nodes = [_field(key, info) for key, info in model.model_fields.items() if key != "price_book"]
    if issubclass(model, Borehole):
        # Here alone, null and left out differ: no water was met, or nobody knows.
        nodes = [replace(each, type="water") if each.key == "water_table_m" else each for each in nodes]
    return tuple(each for each in nodes if each.type != "choice" or len(each.choices) > 1)


def _field(key: str, info: FieldInfo) -> Node:
    marks = list(info.metadata)
    branches = _branches(info.annotation, marks)
    label = next((mark for mark in marks if isinstance(mark, Label)), Label(key, key))
    required = info.is_required()
    bare = Node(key, "text", label, key, required, None if required or info.default_factory else info.default)
    node = _typed(bare, [each for each in branches if each is not type(None)], marks)
    if type(None) in branches and node.type not in CELLS:
        is_kept = node.type == "list" and node.child("columns") is not None
        inner = replace(node, type="kept" if is_kept else node.type, required=True)
        return replace(bare, type="optional", children=(inner,))
    return node


def _branches(annotation: Any, marks: list[Any]) -> list[Any]:
    """The types of a union. What annotates them is added to `marks`."""
    origin, arguments = typing.get_origin(annotation), typing.get_args(annotation)
    if origin is typing.Annotated:
        marks += arguments[1:]
        return _branches(arguments[0], marks)
    if origin in (typing.Union, types.UnionType):
        return [branch for each in arguments for branch in _branches(each, marks)]
    return [annotation]


def _typed(node: Node, branches: list[Any], marks: list[Any]) -> Node:
    kind = branches[0]
    origin, arguments = typing.get_origin(kind), typing.get_args(kind)
    node = replace(node, within=next((mark for mark in marks if isinstance(mark, Within)), node.within))
    if origin is typing.Literal:
        return replace(node, type="choice", choices={each: _choice(each) for each in arguments})
    if kind is bool:
        return replace(node, type="boolean", choices={True: say("word.yes"), False: say("word.no")})
    if kind is str:
        is_long = any((getattr(mark, "max_length", 0) or 0) > LONGEST_LINE for mark in marks)
        return replace(node, type="paragraph" if is_long else "text")
    if origin is dict:
        return replace(node, type="spread", children=_fields(arguments[1]))
    if origin in (list, Sequence) or Ellipsis in arguments:
        return _listed(node, arguments[0])
    if origin is tuple:
        names = _PLACES.get(len(arguments), [str(at + 1) for at in range(len(arguments))])
        places = [
            _inner(Node(str(at), "text", Label(name, name), node.key, required=True), each)
            for at, (name, each) in enumerate(zip(names, arguments, strict=True))
        ]
        return replace(node, type="group", children=tuple(places), positional=True)
    if isinstance(kind, type) and issubclass(kind, BaseModel):
        return replace(node, type="group", children=_fields(kind))
    return replace(node, type="dimension" if len(branches) > 1 else "number")


def _inner(node: Node, annotation: Any) -> Node:
    marks: list[Any] = []
    return _typed(node, _branches(annotation, marks), marks)


def _listed(node: Node, annotation: Any) -> Node:
    item = _inner(node, annotation)
    if item.type in CELLS:
        return replace(item, type="numbers" if item.type in NUMBERS else "names")
    is_flat = all(each.type in (*CELLS, "spread") for each in item.children)
    return replace(item, type="table" if is_flat else "list")


def _choice(value: Any) -> Message | str:
    return Message(f"choice.{value}") if f"choice.{value}" in CATALOGUE else str(value)
