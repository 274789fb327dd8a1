"""What several groups of operations answer with."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from datetime import datetime
from typing import Annotated, Any, Generic, Literal, Self, TypeVar
from uuid import UUID

from django.db.models import QuerySet
from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from geotech.records import Label, Message, Model
from projects.language import current_language
from projects.units import UnitsKey

T = TypeVar("T")

Person = Annotated[str, BeforeValidator(str)]
Worded = Annotated[str, BeforeValidator(lambda message: message.text(current_language()))]


class Shape(BaseModel):
    """Filled from a row's attributes of the same names."""

    model_config = ConfigDict(from_attributes=True, defer_build=True, json_schema_serialization_defaults_required=True)

    @classmethod
    def of(cls, row: Any, **others: Any) -> Self:
        return cls(**{key: getattr(row, key) for key in cls.model_fields if key not in others}, **others)


class Fault(Shape):
    """`place` is a path in what was sent, and `name` is what stands there. `message` ends with the cure."""

    code: str
    place: str
    name: str
    message: str


class Refusal(Shape):
    errors: list[Fault]


class Caution(Shape):
    code: str
    message: str


def cautions(warnings: Iterable[Message]) -> list[Caution]:
    return [Caution(code=each.public_code, message=each.text(current_language())) for each in warnings]


class Paging(Model):
    limit: Annotated[int, Field(ge=1, le=200)] = 50
    offset: Annotated[int, Field(ge=0, le=10**9)] = 0


class Page(Shape, Generic[T]):
    """`count` is of the whole list."""

    count: int
    results: list[T]


def page(shape: Callable[[Any], Shape], rows: QuerySet[Any], paging: Paging) -> dict[str, Any]:
    shown = rows[paging.offset : paging.offset + paging.limit]
    return {"count": rows.count(), "results": [shape(row) for row in shown]}


class Event(Shape):
    """A line of the record of who changed and issued what."""

    at: datetime
    user: Person
    project_id: UUID | None
    action: str
    message: Worded


class JobStatus(Shape):
    """When it is done, `result` is the address of what it made. When it has failed, `errors` says why."""

    id: UUID
    kind: Literal["comparison", "uncertainty", "strictness", "document", "reading"]
    state: Literal["queued", "running", "done", "failed", "cancelled"]
    percent: int
    project_id: UUID
    created_at: datetime
    finished_at: datetime | None
    comparison_id: UUID | None
    result: str | None
    errors: list[Fault]


class InUnits(Model):
    """Any other parameter of the address is passed over, as it was before there was a choice of units."""

    model_config = ConfigDict(extra="ignore")

    units: Annotated[
        UnitsKey, Label("Units", "Satuan", "t is tonnes, kg/cm² and K grades.", "t: ton, kg/cm², dan K.")
    ] = "si"
