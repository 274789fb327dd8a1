"""One validated project: a job and its options. Files, forms and the API all pass through `parse_project`."""

from __future__ import annotations

import operator
from functools import reduce
from typing import TYPE_CHECKING, Annotated, Any, Self

from pydantic import Field, model_validator

from geotech.elements.works import unit_for
from geotech.inputs.job import Job, refuse_repeated_names
from geotech.inputs.option import Option
from geotech.inputs.prices import Price
from geotech.kinds.registry import KINDS
from geotech.records import InputError, Label, say, validate
from geotech.records.errors import Path

MOST_OPTIONS = 24

if TYPE_CHECKING:
    AnyOption = Option
else:
    AnyOption = Annotated[reduce(operator.or_, (kind.spec for kind in KINDS.values())), Field(discriminator="kind")]


class Project(Job):
    options: Annotated[list[AnyOption], Field(max_length=MOST_OPTIONS), Label("Options", "Opsi fondasi")] = []
    price_book: Annotated[
        dict[str, Any] | None,
        Label("Price book", "Buku harga", "The contents of a price-book file.", "Isi berkas buku harga."),
    ] = None
    """An exported project carries the firm's book that it was priced from. `costing` reads it; the engine does not."""

    @model_validator(mode="after")
    def _has_usable_options_and_prices(self) -> Self:
        refuse_repeated_names("options", (option.name for option in self.options))
        _refuse_unusable(self.prices, ("prices",))
        for index, option in enumerate(self.options):
            _refuse_unusable(option.prices, ("options", index, "prices"))
        named: list[tuple[Path, str | None]] = [(("waivers", at), each.option) for at, each in enumerate(self.waivers)]
        names = [option.name for option in self.options] or list(KINDS)
        for path, name in [*named, (("decision",), self.decision.option if self.decision else None)]:
            if name is not None and name not in names:
                raise InputError(say("input.unknown_option", name=name, names=names), (*path, "option"))
        return self


def _refuse_unusable(prices: list[Price], path: Path) -> None:
    seen: dict[tuple[object, ...], tuple[str, float]] = {}
    for index, price in enumerate(prices):
        try:
            given = unit_for(price.work, price.unit), price.price
        except InputError as error:
            raise error.under(*path, index) from None
        if seen.setdefault((price.work, price.fc_mpa, price.fy_mpa, price.diameter_m), given) != given:
            raise InputError(say("option.priced_twice", work=say(f"work.{price.work}")), (*path, index, "price"))


def options_of(project: Project) -> list[Option]:
    """Without options, every kind is tried, under its own name."""
    return list(project.options) or [kind.spec(name=name, kind=name) for name, kind in KINDS.items()]


def parse_project(data: Any) -> Project:
    """Validate the contents of a project file, which may be a draft. Raises InputError."""
    return validate(Project, data)


def dump_project(project: Project) -> dict[str, Any]:
    """The project file again. What was left out stays out, since leaving out has a meaning."""
    return {"format": project.format, "version": project.version, **project.model_dump(mode="json", exclude_unset=True)}
