"""Pin, change or release what the search chose for a whole option. The dimensions come from its schema."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from costing.result import OptionResult
from geotech.records import InputError, Message, say
from geotech.records.errors import Path
from projects.models import Revision, User
from projects.services.contents import LEFT_OUT
from projects.web.forms.schema import CELLS, Node
from projects.web.results.option_form import HOLDERS, OptionForm
from projects.web.results.pin_rows import Input, Row, edited, titled, value_at

_SETTINGS = ("subgrade_kn_m3", "mesh_m", "using")
"""These may be left out, but say how to analyse and are not the search's to choose."""


class Pins(OptionForm):
    def __init__(self, user: User, revision: Revision, option: OptionResult, version: str | None = None) -> None:
        super().__init__(user, revision, option, version)
        self.is_drawn = any(self.asked.get(key) for key in HOLDERS)
        self.dimensions = list(self._chosen(self.spec, (), None))
        self.rows = [] if self.is_drawn else self.dimensions

    @property
    def is_held(self) -> bool:
        return any(value_at(self.asked, path) is not None for path in self._releasable())

    def edit(self, sent: Mapping[str, Any]) -> tuple[dict[str, Any], list[Message]]:
        if sent.get("action") == "hold":
            return self.as_drawn(self.option.design), [say("pages.pin.held_all")]
        if sent.get("action") == "release":
            return edited(self.asked, dict.fromkeys(self._releasable(), LEFT_OUT)), [say("pages.pin.freed")]
        if sent.get("action") == "back" and self.earlier:
            return self.earlier[1], [say("pages.pin.went_back", number=self.earlier[0])]
        for row in self.rows:
            # Typing another value pins it, ticked or not.
            row.held = bool(row.text) and (f"hold.{row.name}" in sent or (row.is_retyped and not row.was_held))
        pinned = [row for row in self.rows if row.held and (row.is_retyped or not row.was_held)]
        released = [row for row in self.rows if row.was_held and not row.held]
        if not pinned and not released:
            raise InputError(say("pages.pin.unchanged"))
        values = self.read(pinned)
        said = [row.as_read(values, self.cells) for row in pinned]
        said += [say("pages.pin.released", what=row.title) for row in released]
        return edited(self.asked, values | {row.path: LEFT_OUT for row in released}), said

    def _releasable(self) -> list[Path]:
        lists = [each for each in self.spec.children if each.type == "optional" and each.children[0].type != "group"]
        return [*(row.path for row in self.dimensions), *((each.key,) for each in lists)]

    def _chosen(self, parent: Node, path: Path, outer: Message | None, expert: bool = False) -> Iterator[Row]:
        """What may be left to the search: every dimension, and whatever else is optional and the design has."""
        for node in parent.children:
            here, label = (*path, node.key), titled(outer, node)
            designed, folded = self._designed(here), expert or node.label.expert
            if node.type == "optional" and node.children[0].type == "group" and designed:
                group = node.children[0]
                if all(each.type in CELLS for each in group.children):
                    yield self._row(here, label, folded, {(*here, each.key): each for each in group.children})
                elif value_at(self.asked, here) is not None:
                    yield from self._chosen(group, here, label, folded)
            elif node.type == "dimension" or (designed is not None and _may_be_left_out(node)):
                yield self._row(here, label, folded, {here: node})

    def _row(self, path: Path, label: Message, expert: bool, fields: dict[Path, Node]) -> Row:
        """It shows what the option fixes, or else what the design has."""
        held = value_at(self.asked, path) is not None
        designed = [Input.showing(place, node, self._designed(place), self.cells) for place, node in fields.items()]
        asked = [Input.showing(place, node, value_at(self.asked, place), self.cells) for place, node in fields.items()]
        return Row(path, label, asked if held else designed, expert, Row(path, label, designed).text, held, held)

    def _designed(self, path: Path) -> Any:
        """Where each cap or pad has its own, as with a pile's length: one number, or the list of those in use."""
        found = value_at(self.option.design, path)
        node = self.spec.child(path[0])
        if found is not None or node is None or node.type != "dimension":
            return found
        holders = [each for name in HOLDERS for each in self.option.design.get(name, ())]
        if node.key == "size_m":
            used = {each["size_x_m"] for each in holders if each["size_x_m"] == each["size_y_m"]}
        else:
            used = {{**each.get("cap", {}), **each}.get(node.key) for each in holders} - {None}
        return used.pop() if len(used) == 1 else sorted(used) or None


def _may_be_left_out(node: Node) -> bool:
    return node.type in CELLS and node.default is None and not node.required and node.key not in _SETTINGS
