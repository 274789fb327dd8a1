"""A page's form for any pydantic model. The browser sends text; every number is read, converted and checked here."""

from __future__ import annotations

import json
from collections.abc import Collection, Sequence
from dataclasses import asdict, replace
from typing import Any

from django.core.exceptions import BadRequest
from django.http import HttpRequest, JsonResponse
from django.middleware.csrf import get_token
from django.urls import reverse
from pydantic import BaseModel

from geotech.records import InputError, Problem, validate
from geotech.records.validation import MOST_PROBLEMS
from projects.accounts.own import member
from projects.services.access import require_editor
from projects.services.editing.matching import LEFT_OUT
from projects.units import Units
from projects.web.forms.cells import Cells
from projects.web.forms.drafts import Fault, Reader, draft_of, in_forms_terms, locate
from projects.web.forms.layout import Case, layout_of, unit_families
from projects.web.forms.schema import node_of
from projects.web.forms.words import browser_words

_BODY = "pondasi.json"


def json_body(request: HttpRequest) -> dict[str, Any]:
    """It is parsed once for a request."""

    def refuse(constant: str) -> None:
        raise ValueError(constant)

    if _BODY not in request.META:
        try:
            request.META[_BODY] = json.loads(request.body, parse_constant=refuse)
        except (ValueError, RecursionError):
            raise BadRequest from None
    if not isinstance(body := request.META[_BODY], dict):
        raise BadRequest
    return body


class Editor:
    """A subclass says what to show beside the form, in `check`. One that saves is a `StoredEditor`.

    `key` names the draft that the browser keeps until it is saved. `version` comes back with a save, as it was when the
    page was loaded. The browser sends only the keys that the user changed; the others stay as they are in `value`.
    """

    def __init__(
        self,
        request: HttpRequest,
        model: type[BaseModel],
        value: dict[str, Any],
        *,
        key: str,
        version: Any = None,
        keys: Collection[str] | None = None,
        choices: dict[str, dict[Any, Any]] | None = None,
        submit: str | None = None,
        readonly: bool = False,
    ) -> None:
        self.request, self.model, self.value, self.version = request, model, value, version
        self.key, self.submit, self.readonly, self.url = key, submit, readonly, request.get_full_path()
        self.node = node_of(model)
        if keys is not None:
            self.node = replace(self.node, children=tuple(filter(None, map(self.node.child, keys))))
        if choices:
            self.node = self.node.offering(choices)
        self.cells = Cells.of(member(request))
        self.typed: dict[str, Any] = {}
        """For each key that was sent: its numbers as typed, where their unit was not the stored one."""
        self.queries: list[str] = []
        """Set by `check`: on values that can be saved, but are so unlikely that the user is asked first."""

    def check(self, value: dict[str, Any]) -> str:
        """The HTML of the panel beside the form. Raises InputError, with paths inside `value`."""
        validate(self.model, value)
        return ""

    def save(self, value: dict[str, Any], sent: dict[str, Any]) -> JsonResponse:
        """Raises InputError, with paths inside `value`."""
        raise BadRequest

    def brought_up_to_date(self, value: dict[str, Any]) -> tuple[Editor, dict[str, Any]] | None:
        """The same form on what is stored now, and the value joined with that, where that can be done unasked."""
        return None

    def cases_in(self, value: dict[str, Any]) -> Sequence[Case]:
        """The names under which a grid repeats its columns. They follow the typing, valid or not."""
        return ()

    def page(self) -> dict[str, Any]:
        """For the template `workspace/_editor.html`."""
        try:
            panel = self.check(self.value)
        except InputError:
            panel = ""
        return {
            "panel": panel,
            "switches": self.cells.units.switches(unit_families(self.node)),
            "form": {
                "layout": layout_of(self.node, self.cells, self.cases_in(self.value)),
                "draft": draft_of(self.node, self.value, self.cells),
                "version": self.version,
                "units": asdict(self.cells.units),
                "key": f"{self.request.user.pk}/{self.key}",
                "url": self.url,
                "submit": None if self.readonly else self.submit,
                "readonly": self.readonly,
                "token": get_token(self.request),
                "addresses": {name: reverse(name) for name in ("paste", "login", "units")},
                "words": browser_words(self.cells.language),
            },
        }

    def answer(self) -> JsonResponse:
        """To the page's `check` as the user types, its `save`, and its `restate` when the units change."""
        sent = json_body(self.request)
        action, draft = sent.get("action"), sent.get("draft")
        if action not in ("check", "save", "restate") or not isinstance(draft, dict):
            raise BadRequest
        if action == "save":
            require_editor(member(self.request))
        wanted = self.cells.units
        # Numbers are in the units that their page showed, whatever another tab has chosen since.
        if "units" in sent:
            self.cells.units = Units.of(sent["units"])
        reader = Reader(self.cells)
        value = self._read(reader, draft)
        if action == "restate":
            return self._restate(value, draft, reader, wanted)
        told: dict[str, Any] = {"errors": [self._worded(each) for each in reader.faults], "notes": reader.notes}
        if cases := self.cases_in(value):
            told["layout"] = layout_of(self.node, self.cells, cases)
        try:
            if reader.faults:
                self.check(value)
            elif action == "check":
                told["panel"] = self.check(value)
                told["queries"] = self.queries
            else:
                return self.save(value, sent)
        except RecursionError:
            raise BadRequest from None
        except InputError as error:
            whole = draft_of(self.node, self.value, self.cells) | draft
            # A cell that could not be read counts as left out, which can cause any fault but one of range.
            sure = [each for each in error.problems if not reader.faults or each.message.code == "input.range"]
            told["errors"] += [self._placed(each, whole) for each in sure[:MOST_PROBLEMS]]
        return JsonResponse(told, status=400 if action == "save" else 200)

    def _read(self, reader: Reader, draft: dict[str, Any]) -> dict[str, Any]:
        value = dict(self.value)
        for child in (each for each in self.node.children if each.key in draft):
            self.typed[child.key] = self.cells.used = {}
            value[child.key] = reader.read(child, draft[child.key], (child.key,))
        return {key: each for key, each in value.items() if each is not LEFT_OUT}

    def _restate(self, value: dict[str, Any], draft: dict[str, Any], reader: Reader, units: Units) -> JsonResponse:
        """The same draft in the user's units, on what is stored now. One that cannot be read stays as it is.

        `converted` counts the numbers that were typed with no unit, and have been taken to be in the earlier one.
        """
        if reader.faults:
            return JsonResponse({"page": self.page(), "draft": draft})
        converted = sum(self.cells.units.of_key(key) != units.of_key(key) for key in self.cells.bare)
        self.cells.units = units
        editor, value = self.brought_up_to_date(value) or (self, value)
        return JsonResponse({**editor.with_value(value), "converted": converted})

    def with_value(self, value: dict[str, Any]) -> dict[str, Any]:
        """The page, and the draft that makes `value` of it."""
        keys = [each.key for each in self.node.children]
        changed = [key for key in keys if value.get(key, LEFT_OUT) != self.value.get(key, LEFT_OUT)]
        draft = draft_of(self.node, {key: value[key] for key in changed if key in value}, self.cells)
        return {"page": self.page(), "draft": {key: draft.get(key) for key in changed}}

    def _placed(self, problem: Problem, draft: dict[str, Any]) -> dict[str, Any]:
        path, node = locate(self.node, draft, problem.path)
        if not path:
            return {"path": [], "code": problem.message.public_code, "message": self._text(problem)}
        worded = self._worded(Fault(path, in_forms_terms(problem.message, node, self.cells)))
        return worded | {"code": problem.message.public_code}

    def _worded(self, fault: Fault) -> dict[str, Any]:
        message = fault.message.text(self.cells.language)
        return {"path": fault.path, "code": fault.message.public_code, "message": message, "readings": fault.readings}

    def _text(self, problem: Problem) -> str:
        message = problem.message.text(self.cells.language)
        return f"{problem.name}: {message}" if problem.name else message
