"""What the driving records and the static load tests say. They need no comparison."""

from __future__ import annotations

from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from geotech.records import InputError
from projects.accounts.own import member
from projects.language import current_language
from projects.refusals import telling_refusals
from projects.services import catalogue, contents, sitework
from projects.web.project_page import show_project
from projects.web.results.frame import faults, in_own_units, units_context

_READERS = {"driving": sitework.driving, "load_tests": sitework.load_tests}
_PAGES = {"driving": "driving_results", "load_tests": "load_test_results"}


@require_safe
def results(request: HttpRequest, id: UUID, which: str) -> HttpResponse:
    project = catalogue.get(member(request), id)
    context: dict[str, object] = {"which": which, **units_context(request)}
    try:
        context["report"] = in_own_units(request, _READERS[which](contents.read(project)))
    except InputError as error:
        context["errors"] = faults(error)
    return show_project(request, "pages/piling.html", project, "piling", context)


@require_safe
def pdf(request: HttpRequest, id: UUID, which: str) -> HttpResponse:
    with telling_refusals(request):
        return sitework.pdf(catalogue.get(member(request), id), which, current_language())
    return redirect(_PAGES[which], id)
