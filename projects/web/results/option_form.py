"""A form on a result that edits the project's option of the same name, so that it can be compared again."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

from costing.result import OptionResult
from geotech.kinds.registry import KINDS
from geotech.project import Project
from geotech.records import InputError, Message, Problem, say, show
from geotech.records.errors import Path
from geotech.records.messages import LANGUAGES
from projects.jobs.queue import Pin
from projects.models import Revision, User
from projects.services import contents, results
from projects.services.contents import LEFT_OUT
from projects.services.editing.history import ConflictError, Draft
from projects.services.editing.merging import Merger
from projects.web.forms.cells import Cells, UnreadableError
from projects.web.forms.schema import spec_of
from projects.web.forms.stored import Opened, conflict_in_words
from projects.web.results.pin_rows import Row, edited

HOLDERS = ("groups", "pads")
"""Lists that draw a design cap by cap or pad by pad. An option that has one is checked as drawn."""

_LONGEST_NOTE = 500


class OptionForm:
    """A subclass fills `rows`, and says in `edit` what the option becomes. `index` is None if the option is gone."""

    def __init__(self, user: User, revision: Revision, option: OptionResult, version: str | None = None) -> None:
        """`version` is the project's as the page had it, so that only what the user retyped counts as a change."""
        self.user, self.revision, self.option = user, revision, option
        self.cells, self.spec = Cells.of(user), spec_of(option.kind)
        self.opened = Opened(revision.project, contents.read(revision.project).data, version or LEFT_OUT)
        self.version, self.options = self.opened.version, self.opened.data.get("options") or _every_kind()
        self.overruled: list[str] = []
        """The conflicts that the user has been told of. Sending the form again settles them for the user."""
        self.index = self._among(self.options)
        self.asked = {} if self.index is None else self.options[self.index]
        self.rows: list[Row] = []
        self.place = ""
        self.query = ""
        """Of the address that shows this form."""

    @cached_property
    def earlier(self) -> tuple[int, dict[str, Any]] | None:
        """The number of the revision before this one, and the option as it was then, if that differs from now."""
        before = self.revision.project.revisions.filter(number__lt=self.revision.number).first()
        asked = self.asked_in(before) if before else None
        is_other = asked not in (None, self.asked, self.asked_in(self.revision))
        return (before.number, asked) if before and asked and is_other else None

    @property
    def plain(self) -> list[Row]:
        return [each for each in self.rows if not each.expert]

    @property
    def folded(self) -> list[Row]:
        return [each for each in self.rows if each.expert]

    @property
    def unfolds(self) -> bool:
        return any(each.held or each.error or each.is_retyped for each in self.folded)

    def edit(self, sent: Mapping[str, Any]) -> tuple[dict[str, Any], list[Message]]:
        """The option as the form leaves it, and each change in words. Raises InputError."""
        raise NotImplementedError

    def apply(self, sent: Mapping[str, Any]) -> Pin:
        """Save what the form asks for. Raises InputError, keeping what was typed."""
        if self.index is None:
            raise InputError(say("pages.pin.gone"))
        for row in self.rows:
            for each in row.inputs:
                each.text = sent.get(each.name, each.shown).strip()
        try:
            option, said = self.edit(sent)
            was, became = self._save(option, self.index, str(sent.get("overruled", "")).split())
        except InputError as error:
            self._mark(error)
            raise
        notes = {}
        for language in LANGUAGES:
            where = ", ".join(filter(None, (show(self.option.title, language), self.place)))
            notes[str(language)] = f"{where}: {'; '.join(each.text(language) for each in said)}"[:_LONGEST_NOTE]
        return Pin(was, became, notes)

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
        parts = {each.key for each in self.spec.children if each.type in ("dimension", "optional")}
        return self._as_asked(design, self.edited_since - parts)

    def on_top_of_later_edits(self, design: Mapping[str, Any]) -> dict[str, Any]:
        """This edit of the revision's design, joined with all that the option was given since. Raises InputError."""
        base, since = self.option.design, self.edited_since
        if any(each.type == "dimension" and each.key in since for each in self.spec.children):
            # A size was pinned or released since, and the parts as drawn here would overrule that.
            since |= set(HOLDERS)
        merger = Merger(is_one_value=lambda place: place.keys[-1:] in (("piles_m",), ("outline_m",)))
        joined = merger.merge(base, self._as_asked(base, since), dict(design))
        if merger.conflicts:
            raise InputError(say("pages.part.changed_since", number=self.revision.number))
        return dict(joined)

    @cached_property
    def edited_since(self) -> set[str]:
        """The keys of the option that are no longer as this revision had them."""
        then = self.asked_in(self.revision) or {}
        return {key for key in {*then, *self.asked} if then.get(key) != self.asked.get(key)}

    def asked_in(self, revision: Revision) -> dict[str, Any] | None:
        """The option as the project had it for a revision."""
        options = results.inputs(revision).get("options") or _every_kind()
        return None if (at := self._among(options)) is None else options[at]

    def _as_asked(self, design: Mapping[str, Any], keys: set[str]) -> dict[str, Any]:
        return edited(design, {(key,): self.asked.get(key, LEFT_OUT) for key in {"name", "prices", *keys}})

    def _save(self, option: dict[str, Any], index: int, overruled: list[str]) -> tuple[str, str]:
        """Gives the project's versions before and after."""
        options = [*self.options[:index], option, *self.options[index + 1 :]]
        draft = Draft(self.version, {**self.opened.data, "options": options}, choices=dict.fromkeys(overruled, "mine"))
        try:
            merged = contents.merge(self.user, self.revision.project, draft)[1]
        except ConflictError as error:
            cells = [conflict_in_words(each, by, Project, self.cells) for each, by in error.conflicts]
            self.overruled = [*overruled, *(each["id"] for each in cells)]
            told = [each | {"by": each["by"] or say("store.someone")} for each in cells]
            raise InputError(Problem(say("pages.pin.meanwhile", **each)) for each in told) from None
        return contents.version_of(merged.past.now), self.revision.project.version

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
