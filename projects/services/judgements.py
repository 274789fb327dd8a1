"""The engineer's waivers and decision. They are part of the project, and a stored result is judged again under them."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from costing.judgement import judged
from geotech import __version__
from geotech.inputs.judgement import Decision, Waiver
from geotech.records import InputError, say, validate
from projects.models import Project, Revision, User
from projects.services import books, contents, results
from projects.services.contents import LEFT_OUT, Change, Contents
from projects.services.errors import RefusedError

KEYS = ("waivers", "decision")

Edit = Callable[[Contents], Change]


def waive(given: Any) -> Edit:
    """It takes the place of a waiver of the same check for the same option. Raises InputError."""
    waiver = validate(Waiver, given)
    added = waiver.model_dump(mode="json", exclude_none=True)
    return lambda now: Change(("waivers",), [*_other_waivers(now, waiver.check, waiver.option), added])


def withdraw_waiver(check: str, option: str | None) -> Edit:
    def edit(now: Contents) -> Change:
        others = _other_waivers(now, check, option)
        if len(others) == len(now.valid.waivers):
            raise RefusedError(say("judgement.no_such_waiver"), ("waivers",))
        return Change(("waivers",), others or LEFT_OUT)

    return edit


def decide(given: Any) -> Edit:
    """Raises InputError."""
    decision = validate(Decision, given).model_dump(mode="json")
    return lambda now: Change(("decision",), decision)


def withdraw_decision() -> Edit:
    def edit(now: Contents) -> Change:
        if not now.valid.decision:
            raise RefusedError(say("judgement.no_decision"), ("decision",))
        return Change(("decision",), LEFT_OUT)

    return edit


def save(user: User, revision: Revision, edit: Edit) -> None:
    """Store a change of judgement, if the revision still is the project's result and can be judged that way.

    Raises InputError.
    """

    def judge(before: Contents) -> Contents:
        book_version = books.version_of(before.project.price_book)
        if not all(has_designs_for(each, before.file(), book_version) for each in (revision, *_last(before.project))):
            raise RefusedError(say("judgement.stale", number=revision.number))
        after = contents.preview(before, edit(before))
        try:
            judged(results.overview(revision), after.valid)
        except InputError as error:
            if after.valid.decision != before.valid.decision:
                raise
            raise InputError(say("judgement.decision_rests_on_it"), error.problems[0].path) from None
        return after

    contents.change(user, revision.project, judge)


def withdraw(user: User, project: Project, edit: Edit) -> None:
    """Take a waiver or the decision out of a project that is to be compared again anyway."""
    contents.change(user, project, lambda before: contents.preview(before, edit(before)))


def can_be_judged(revision: Revision) -> bool:
    """Whether it has the designs for the project as that stands now."""
    project = revision.project
    if revision.project_version == project.version:
        return _has_same_rules(revision, books.version_of(project.price_book))
    return has_designs_for(revision, contents.read(project).file(), books.version_of(project.price_book))


def last_with_designs_for(project: Project, file: dict[str, Any], book_version: str) -> Revision | None:
    return next((each for each in _last(project) if has_designs_for(each, file, book_version)), None)


def has_designs_for(revision: Revision, file: dict[str, Any], book_version: str) -> bool:
    """Whether it was sized by this release, at these prices, from this project file but for its judgement."""
    return _has_same_rules(revision, book_version) and _unjudged(results.inputs(revision)) == _unjudged(file)


def sizing_of(revision: Revision) -> dict[str, Any]:
    """The `number` of the revision whose search found its designs, and the checks that were `waived` in that search."""
    return revision.outcome.get("sized") or {"number": revision.number, "waived": _waived(revision)}


def was_sized_under_other_waivers(revision: Revision) -> bool:
    """A search keeps clear of each hazard that is not waived, so sizing again may then find other designs."""
    return "sized" in revision.outcome and sizing_of(revision)["waived"] != _waived(revision)


def _waived(revision: Revision) -> list[list[str]]:
    return sorted([each["check"], each.get("option") or ""] for each in results.inputs(revision).get("waivers", []))


def _has_same_rules(revision: Revision, book_version: str) -> bool:
    return (revision.engine_version, revision.book_version) == (__version__, book_version)


def _last(project: Project) -> list[Revision]:
    return list(project.revisions.all()[:1])


def _unjudged(file: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in file.items() if key not in KEYS}


def _other_waivers(now: Contents, check: str, option: str | None) -> list[dict[str, Any]]:
    return [each for each in now.get("waivers", default=[]) if (each["check"], each.get("option")) != (check, option)]
