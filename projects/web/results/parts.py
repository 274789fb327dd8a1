"""Change one part: a cap with its piles, a pad, or a raft's thickening or bars. The rest stays as drawn."""

from __future__ import annotations

import copy
import math
from collections.abc import Iterator, Mapping
from typing import Annotated, Any
from urllib.parse import urlencode

from costing.result import OptionResult
from geotech.inputs.loads import Column
from geotech.inputs.piles import PileRecords
from geotech.kinds.piled.option import MOST_PILES_IN_A_GROUP, Group
from geotech.kinds.piled.regroup import relaid
from geotech.records import InputError, Label, Message, Model, Problem, Within, say, validate
from geotech.records.errors import Path
from geotech.records.validation import M
from projects.language import phrase
from projects.models import Revision, User
from projects.services import results
from projects.services.contents import LEFT_OUT
from projects.web.forms.schema import Node, node_of
from projects.web.results.option_form import HOLDERS, OptionForm
from projects.web.results.pin_rows import Input, Row, edited, titled, value_at

_FOLLOWING = ("tie_beams", "pedestals")
"""They follow from the caps or pads, so they are sized again unless the option fixes them."""


class _PileCount(Model):
    count: Annotated[
        int,
        Within(1, MOST_PILES_IN_A_GROUP),
        Label("Number of piles", "Jumlah tiang", "The cap is drawn to fit.", "Poer digambar menyesuaikan."),
    ]


def columns_with(design: Mapping[str, Any], subject: str) -> set[str]:
    """The columns that a subject such as `C2+D2` names, and those that share their cap or pad."""
    named = {each.strip() for each in subject.split("+")} - {"…"}
    shared = (set(each["columns"]) for key in HOLDERS for each in design.get(key, ()))
    return next((columns for columns in shared if subject in columns or named <= columns), named)


def part_for(
    user: User, revision: Revision, option: OptionResult, query: Mapping[str, Any], version: str | None = None
) -> Part | None:
    """`at` names a column, cap or pad, and `bars` asks for a raft's bars. None where the design has no such part."""
    design, at = option.design, query.get("at", "")
    if "extra_bars" in design and ("bars" in query or at == "raft"):
        return RaftBars(user, revision, option, version)
    if "thickenings" in design and any(each["name"] == at for each in results.inputs(revision)["columns"]):
        return Thickening(user, revision, option, version, at)
    columns = columns_with(design, at)
    for key, form in (("groups", Cap), ("pads", Holder)):
        for number, each in enumerate(design.get(key, ())):
            if set(each["columns"]) == columns:
                return form(user, revision, option, version, at, (key, number))
    return None


class Part(OptionForm):
    """`design` is a copy in which a subclass makes room for what its rows may add. `advice` stands above them."""

    advice = ""

    def __init__(
        self, user: User, revision: Revision, option: OptionResult, version: str | None, place: str = ""
    ) -> None:
        super().__init__(user, revision, option, version)
        self.design, self.place, self.query = copy.deepcopy(option.design), place, urlencode({"at": place})

    @property
    def title(self) -> str:
        return phrase("pages.pin.title_at", place=self.place)

    def edit(self, sent: Mapping[str, Any]) -> tuple[dict[str, Any], list[Message]]:
        retyped = [row for row in self.rows if row.is_retyped]
        if not retyped:
            raise InputError(say("pages.part.unchanged"))
        values = self.read(retyped)
        design = edited(self.design, values)
        self.finish(design)
        unfixed: dict[Path, Any] = {(key,): LEFT_OUT for key in _FOLLOWING if key not in self.asked}
        said = [row.as_read(values, self.cells) for row in retyped]
        return self.on_top_of_later_edits(edited(design, unfixed)), said

    def finish(self, design: dict[str, Any]) -> None:
        """Make a design of the copy once what was typed is in it. Raises InputError."""

    def row(self, path: Path, node: Node, title: Message | None = None, expert: bool = False) -> Row:
        """Of a number, or of a group of numbers."""
        fields = {(*path, each.key): each for each in node.children} or {path: node}
        inputs = [Input.showing(at, each, value_at(self.design, at), self.cells) for at, each in fields.items()]
        return Row(path, title or node.label.message(), inputs, expert)


class Holder(Part):
    """A pad, or a cap. Its bars are chosen afresh, unless one of them was retyped: then all are kept as shown."""

    advice = "pages.part.holder"

    def __init__(
        self, user: User, revision: Revision, option: OptionResult, version: str | None, place: str, path: Path
    ) -> None:
        super().__init__(user, revision, option, version, place)
        self.path, self.bars = path, list[Path]()
        self.rows = list(self._rows(self.spec.inner(path[0]), path, None))

    def finish(self, design: dict[str, Any]) -> None:
        keeps_bars = any(row.is_retyped and row.path[: len(path)] == path for row in self.rows for path in self.bars)
        for *way, key in self.bars:
            holder = value_at(design, tuple(way))
            if not keeps_bars or holder[key] in ({}, [{}, {}]):
                del holder[key]

    def _rows(self, parent: Node, path: Path, outer: Message | None) -> Iterator[Row]:
        holder = value_at(self.design, path)
        for node in parent.children:
            here, label = (*path, node.key), node.label.message()
            if node.type == "number":
                yield self.row(here, node, titled(outer, node), expert=node.key.startswith("centre_"))
            elif node.type == "group":
                yield from self._rows(node, here, label)
            elif node.type == "optional" and node.children[0].positional:
                self.bars.append(here)
                holder[node.key] = holder.get(node.key) or [{}, {}]
                for way, bars in enumerate(node.children[0].children):
                    along = say(f"pages.part.{self.path[0]}:{way}")
                    yield self.row((*here, way), bars, say("pages.part.way", what=label, way=along), expert=True)
            elif node.type == "optional" and holder.get(node.key):
                self.bars.append(here)
                yield self.row(here, node.children[0], label, expert=True)


class Cap(Holder):
    """With another number or size of piles, they are laid out anew and the cap is drawn round them."""

    def __init__(
        self, user: User, revision: Revision, option: OptionResult, version: str | None, place: str, path: Path
    ) -> None:
        super().__init__(user, revision, option, version, place, path)
        group = value_at(self.design, path)
        group["count"] = len(group["piles_m"])
        self.rows.insert(0, self.row((*path, "count"), node_of(_PileCount).children[0]))

    def finish(self, design: dict[str, Any]) -> None:
        super().finish(design)
        group, before = value_at(design, self.path), value_at(self.design, self.path)
        count = self._valid(_PileCount, {"count": group.pop("count")} if "count" in group else {}).count
        valid = self._valid(Group, group)
        if (count, valid.diameter_m) != (before["count"], before["diameter_m"]):
            columns = [each for each in results.inputs(self.revision)["columns"] if each["name"] in valid.columns]
            laid = relaid(valid, count, valid.diameter_m, [validate(Column, each) for each in columns])
            group["piles_m"], group["cap"]["outline_m"] = laid.piles_m, laid.cap.outline_m
        if valid.diameter_m != before["diameter_m"]:
            # A precast type has one size, so each cap now takes the catalogue's pile of its own.
            design.pop("pile_type", None)
            self._refuse_unmade(valid.diameter_m, design.get("shape"))

    def _refuse_unmade(self, size_m: float, shape: str | None) -> None:
        """A precast pile comes only in the catalogue's sizes."""
        if self.spec.child("pile_type") is None:
            return
        catalogue = validate(PileRecords, {"pile_catalogue": self.opened.data.get("pile_catalogue", [])}).catalogue
        sizes = sorted({each.size_m for each in catalogue if shape in (None, each.shape)})
        if not any(math.isclose(size_m, each, abs_tol=1e-6) for each in sizes):
            unmade = say("pages.part.not_in_catalogue", size=size_m, sizes=sizes)
            raise InputError(unmade, self.in_project((*self.path, "diameter_m")))

    def _valid(self, model: type[M], value: dict[str, Any]) -> M:
        try:
            return validate(model, value)
        except InputError as error:
            placed = (
                Problem(each.message, self.in_project(self.path + each.path), self.place) for each in error.problems
            )
            raise InputError(placed) from None


class Thickening(Part):
    """The raft under one column. Others that shared its thickening keep theirs."""

    advice = "pages.part.thickening"

    def __init__(self, user: User, revision: Revision, option: OptionResult, version: str | None, place: str) -> None:
        super().__init__(user, revision, option, version, place)
        listed = self.design["thickenings"] or []
        own: dict[str, Any] = next((each for each in listed if place in each["columns"]), {})
        others = [{**each, "columns": [name for name in each["columns"] if name != place]} for each in listed]
        self.design["thickenings"] = [*(each for each in others if each["columns"]), {**own, "columns": [place]}]
        path, node = ("thickenings", len(self.design["thickenings"]) - 1), self.spec.inner("thickenings")
        self.rows = [
            self.row((*path, each.key), each, titled(node.label.message(), each))
            for each in node.children
            if each.type == "number"
        ]

    def finish(self, design: dict[str, Any]) -> None:
        if not any(row.text for row in self.rows):
            design["thickenings"].pop()


class RaftBars(Part):
    """Both meshes, and each set of extra bars over the zones that it has."""

    advice = "pages.part.bars"

    def __init__(self, user: User, revision: Revision, option: OptionResult, version: str | None) -> None:
        super().__init__(user, revision, option, version)
        self.query = "bars"
        self.rows = [self.row((key,), self.spec.inner(key)) for key in ("top_bars", "bottom_bars")]
        bars = self.spec.inner("extra_bars").child("bars")
        assert bars is not None
        for number, each in enumerate(self.design["extra_bars"] or []):
            face = say(f"choice.{each['face']}")
            label = say("pages.part.extra", face=face, along=each["along"], zones=len(each["zones_m"]))
            self.rows.append(self.row(("extra_bars", number, "bars"), bars, label))

    @property
    def title(self) -> str:
        return phrase("pages.part.title_bars")

    def finish(self, design: dict[str, Any]) -> None:
        design["extra_bars"] = [each for each in design["extra_bars"] or [] if each["bars"]]
