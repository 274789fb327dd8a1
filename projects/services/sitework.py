"""What a stored project gives without a comparison: its load takedown, driving records and load tests."""

from __future__ import annotations

from typing import Any

from django.http import Http404, HttpResponse

from geotech.ground.model import build_profile
from geotech.inputs.loads import Building
from geotech.inputs.takedown import Takedown
from geotech.loads.takedown import TakenDown, take_down
from geotech.piles.driving_log import DrivingReport, analyse_driving
from geotech.piles.load_tests import LoadTestReport, load_test_report
from geotech.records import InputError, Message, say, validate
from geotech.records.fields import labels_of
from projects import reports
from projects.models import Project, User
from projects.services import contents, documents
from projects.services.contents import Contents


def apply_takedown(user: User, project: Project, given: Any) -> None:
    """Keep the takedown, and replace the columns by those that it makes."""
    contents.change(user, project, lambda before: contents.checked(project, with_takedown(before.data, given)))


def with_takedown(data: dict[str, Any], given: Any) -> dict[str, Any]:
    """A project's file with this grid and its columns. Raises InputError.

    Of the building, the grid gives what it is told itself, and what nobody has typed: whatever is blank, or stands as
    an earlier grid gave it.
    """
    made = take_down(validate(Takedown, given))
    earlier = _building_of(take_down(validate(Takedown, data["takedown"]))) if data.get("takedown") else {}
    typed = {
        key: value
        for key, value in data.get("building", {}).items()
        if value not in (None, earlier.get(key)) and given.get(key) is None
    }
    columns = [each.model_dump(mode="json", exclude_unset=True) for each in made.columns]
    return data | {"takedown": given, "columns": columns, "building": _building_of(made) | typed}


def typed_apart_from(made: TakenDown, building: dict[str, Any]) -> list[Message]:
    """The labels of the building's values that differ from what this grid gives."""
    labels = labels_of(Building)
    return [labels[key].message() for key, value in _building_of(made).items() if building.get(key) != value]


def _building_of(made: TakenDown) -> dict[str, Any]:
    return made.building.model_dump(mode="json", exclude_none=True)


def driving(now: Contents) -> DrivingReport:
    """Raises InputError where the hammer is not given."""
    return analyse_driving(now.valid)


def load_tests(now: Contents) -> LoadTestReport:
    job = now.valid
    if not job.load_tests:
        raise InputError(say("store.no_load_tests"), ("load_tests",))
    return load_test_report(job, [build_profile(each) for each in job.boreholes if not each.is_empty])


def pdf(project: Project, which: str, language: str) -> HttpResponse:
    """`which` is `driving` or `load_tests`."""
    if which not in ("driving", "load_tests"):
        raise Http404
    now, title = contents.read(project), say(f"document.{which}")
    if which == "driving":
        log = driving(now)
        sections = [reports.Section(title, [*log.summary, *log.warnings], log.figures, log.steps)]
    else:
        tests = load_tests(now)
        sections = [reports.Section(title, tests.warnings, tests.figures)]
        sections += [
            reports.Section(say("document.load_test", name=each.name), steps=each.steps) for each in tests.readings
        ]
    with documents.needing_pango():
        content = reports.working_pdf(title, sections, language, documents.firm_letterhead(project.firm), project.name)
    return documents.attachment(
        content, reports.download_name(project.name, title.text(language), "pdf"), documents.PDF.content_type
    )
