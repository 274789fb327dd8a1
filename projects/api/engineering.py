"""The calculators, the load takedown, driving records and load tests."""

from __future__ import annotations

from functools import cache
from typing import Any
from uuid import UUID

from django.http import Http404

from costing.calculation import METHODS, calculation_json
from geotech.inputs.takedown import Takedown
from geotech.piles.driving_log import DrivingReport
from geotech.piles.load_tests import LoadTestReport
from geotech.records import Model, unit_of
from geotech.records.method import Method as Registered
from projects.api.operation import Call, operation
from projects.api.shapes import Caution, Shape, Worded, cautions
from projects.models import Scope
from projects.services import catalogue, contents, documents, site_reports, sitework

METHOD = "methods/<name>/"
NAMES = {"name": METHODS}


class MethodOutput(Shape):
    key: str
    label: str
    unit: str


class Method(Shape):
    """`inputs` is a JSON Schema. It is `confirmed` where its constants were read in a source or it matches one."""

    name: str
    title: Worded
    scope: Worded
    source: str
    confirmed: bool
    inputs: dict[str, Any]
    outputs: list[MethodOutput]
    example: dict[str, Any]


class CalculationInputs(Model):
    """`inputs` follows the method's own schema."""

    inputs: dict[str, Any]


class WorkedStep(Shape):
    label: str
    symbol: str
    formula: str
    values: dict[str, float]
    result: float | None
    unit: str
    source: str
    table: dict[str, Any] | None


class Calculation(Shape):
    outputs: dict[str, Any]
    steps: list[WorkedStep]
    warnings: list[Caution]


class DrivingAnalysis(Shape):
    summary: list[Worded]
    warnings: list[Caution]
    report: DrivingReport


class LoadTestAnalysis(Shape):
    warnings: list[Caution]
    report: LoadTestReport


@operation("GET", "methods/", answer=list[Method])
def list_methods(call: Call) -> object:
    """Every method, with its schema and a worked example's inputs."""
    return [_described(name, call.language) for name in sorted(METHODS)]


@operation("GET", METHOD, answer=Method, choices=NAMES)
def get_method(call: Call, name: str) -> object:
    """One method."""
    return _described(_find(name).name, call.language)


@operation("POST", METHOD, Scope.READ, body=CalculationInputs, answer=Calculation, choices=NAMES)
def calculate(call: Call, name: str) -> object:
    """Run a method, as `pondasi calc` does."""
    return calculation_json(_find(name).name, call.body(CalculationInputs).inputs, call.language)


@operation(
    "POST", f"{METHOD}pdf/", Scope.READ, body=CalculationInputs, answer={documents.PDF.content_type}, choices=NAMES
)
def calculate_to_pdf(call: Call, name: str) -> object:
    """A method's working as a PDF."""
    return documents.calculator_pdf(
        call.user.firm, _find(name).name, call.body(CalculationInputs).inputs, call.language
    )


@operation("POST", "projects/<uuid:id>/takedown/", body=Takedown, answer=Calculation)
def apply_takedown(call: Call, id: UUID) -> object:
    """Replace a project's columns by those of a grid, with their loads by tributary area.

    The method `loads.takedown` gives the same working and stores nothing.
    """
    sitework.apply_takedown(call.user, catalogue.get(call.user, id), call.json)
    return calculation_json("loads.takedown", {"grid": call.json}, call.language)


@operation("GET", "projects/<uuid:id>/driving/", answer=DrivingAnalysis)
def analyse_driving(call: Call, id: UUID) -> object:
    """Each pile's capacity from `driving_records`, and the hammer and final set, by the project's `driving`."""
    report = sitework.driving(contents.read(catalogue.get(call.user, id)))
    return DrivingAnalysis.of(report, warnings=cautions(report.warnings), report=report)


@operation("GET", "projects/<uuid:id>/driving/pdf/", answer={documents.PDF.content_type})
def get_driving_pdf(call: Call, id: UUID) -> object:
    """The driving records' report."""
    return site_reports.draft_file(catalogue.get(call.user, id), "driving", "pdf", call.language)


@operation("GET", "projects/<uuid:id>/load-tests/", answer=LoadTestAnalysis)
def analyse_load_tests(call: Call, id: UUID) -> object:
    """The project's `load_tests` by Davisson, Chin and Mazurkiewicz, beside the prediction."""
    report = sitework.load_tests(contents.read(catalogue.get(call.user, id)))
    return LoadTestAnalysis(warnings=cautions(report.warnings), report=report)


@operation("GET", "projects/<uuid:id>/load-tests/pdf/", answer={documents.PDF.content_type})
def get_load_tests_pdf(call: Call, id: UUID) -> object:
    """The load tests' report."""
    return site_reports.draft_file(catalogue.get(call.user, id), "load_tests", "pdf", call.language)


def _find(name: str) -> Registered:
    if name not in METHODS:
        raise Http404
    return METHODS[name]


@cache
def _described(name: str, language: str) -> Method:
    method = METHODS[name]
    outputs = [
        MethodOutput(key=key, label=label.text(language), unit=unit_of(key)) for key, label in method.outputs.items()
    ]
    return Method.of(method, inputs=method.inputs.model_json_schema(), outputs=outputs)
