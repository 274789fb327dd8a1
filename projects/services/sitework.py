"""What a stored project gives without a comparison: its load takedown, driving records and load tests."""

from __future__ import annotations

from typing import Any

from geotech.inputs.loads import Building
from geotech.inputs.takedown import Takedown
from geotech.loads.takedown import TakenDown, take_down
from geotech.piles.driving_log import DrivingReport, analyse_driving
from geotech.piles.load_tests import LoadTestReport
from geotech.records import Message, validate
from geotech.records.fields import labels_of
from geotech.site_reports.piles import analyse_load_tests
from projects.models import Project, User
from projects.services import contents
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
    """Raises InputError where there is no test."""
    return analyse_load_tests(now.valid)
