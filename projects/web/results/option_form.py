"""A form on a result that edits the project's option of the same name, so that it can be compared again."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from costing.result import OptionResult
from geotech.options.registry import KINDS
from geotech.records import InputError, Problem, say, show
from geotech.records.errors import Path
from projects.models import Revision, User
from projects.services import contents, results
from projects.services.contents import LEFT_OUT, Change
from projects.web.forms.cells import Cells, UnreadableError
from projects.web.forms.schema import spec_of
from projects.web.results.pin_rows import Row, edited

HOLDERS = ("groups", "pads")
"""Lists that draw a design cap by cap or pad by pad. An option that has one is checked as drawn."""

_LONGEST_NOTE = 500


class OptionForm:
    """A subclass fills `rows`, and says in `edit` what the option becomes. `index` is None if the option is gone."""

    def __init__(self, user: User, revision: Revision, option: OptionResult) -> None:
        self.user, self.revision, self.option = user, revision, option
        self.cells, self.spec = Cells.of(user), spec_of(option.kind)
        now = contents.read(revision.project)
        self.version, self.options = now.version("options"), now.get("options") or _every_kind()
        self.index = self._among(self.options)
        self.asked = {} if self.index is None else self.options[self.index]
        self.rows: list[Row] = []
        self.place = ""
        self.query = ""
        """Of the address that shows this form."""

    @property
    def plain(self) -> list[Row]:
        return [each for each in self.rows if not each.expert]

    @property
    def folded(self) -> list[Row]:
        return [each for each in self.rows if each.expert]

    @property
    def unfolds(self) -> bool:
        return any(each.held or each.error or each.is_retyped for each in self.folded)

    def edit(self, sent: Mapping[str, Any]) -> tuple[dict[str, Any], list[str]]:
        """The option as the form leaves it, and each change in words. Raises InputError."""
        raise NotImplementedError

    def apply(self, sent: Mapping[str, Any]) -> str:
        """Save what the form asks for, and give a note for the revision. Raises InputError, keeping what was typed."""
        if self.index is None:
            raise InputError(say("pages.pin.gone"))
        for row in self.rows:
            for each in row.inputs:
                each.text = sent.get(each.name, each.shown).strip()
        try:
            option, said = self.edit(sent)
            options = [*self.options[: self.index], option, *self.options[self.index + 1 :]]
            contents.save(self.user, self.revision.project, Change(("options",), options, sent.get("version")))
        except InputError as error:
            self._mark(error)
            raise
        where = ", ".join(filter(None, (show(self.option.title, self.cells.language), self.place)))
        return f"{where}: {'; '.join(said)}"[:_LONGEST_NOTE]

    def read(self, rows: Iterable[Row]) -> dict[Path, Any]:
        """The value of each of their inputs. Raises InputError."""
        values: dict[Path, Any] = {}
        problems = []
        for row in rows:
            try:
                values |= {each.path: each.read(self.cells) for each in row.inputs}
            except UnreadableError as error:
                problems.append(Problem(error.message, self.in_project(row.path), row.label))
        if problems:
            raise InputError(problems)
        return values

    def in_project(self, path: Path) -> Path:
        return ("options", self.index or 0, *path)

    def as_drawn(self, design: Mapping[str, Any]) -> dict[str, Any]:
        """The design in the option's place. A grade, a price or the like that was edited since stays so."""
        options_then = results.inputs(self.revision).get("options") or _every_kind()
        then = options_then[self._among(options_then) or 0]
        drawn = {each.key for each in self.spec.children if each.type == "dimension" or each.key in HOLDERS}
        since = {key for key in {*then, *self.asked} - drawn if then.get(key) != self.asked.get(key)}
        return edited(design, {(key,): self.asked.get(key, LEFT_OUT) for key in {"name", "prices", *since}})

    def _among(self, options: list[dict[str, Any]]) -> int | None:
        wanted = self.option.name, self.option.kind
        return next((at for at, each in enumerate(options) if (each["name"], each["kind"]) == wanted), None)

    def _mark(self, error: InputError) -> None:
        for problem in error.problems:
            for row in self.rows:
                path = self.in_project(row.path)
                if problem.path[: len(path)] == path:
                    row.error = problem.message.text(self.cells.language)


def _every_kind() -> list[dict[str, Any]]:
    """A project without options tries every kind. They are written out, so that pinning one drops no other."""
    return [{"name": kind, "kind": kind} for kind in KINDS]
