"""The soil report, and what the driving records and the static load tests say. They need no comparison."""

from __future__ import annotations

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods, require_safe

from geotech.records import InputError
from geotech.records.fields import labels_of
from geotech.records.messages import LANGUAGES
from projects.accounts.own import member
from projects.language import current_language, phrase
from projects.models import Project
from projects.refusals import telling_refusals
from projects.reports.site_report import plan_of_tests
from projects.services import catalogue, site_reports
from projects.services.revisions import Signatures
from projects.units import Units
from projects.web.inputs.sections import address_of
from projects.web.navigation import address
from projects.web.project_page import show_project
from projects.web.results.frame import faults, in_own_units, units_context

PAGES = {"soil": "soil_report", "driving": "driving_results", "load_tests": "load_test_results"}


@require_http_methods(["GET", "HEAD", "POST"])
def report(request: HttpRequest, id: UUID, subject: str) -> HttpResponse:
    """A POST issues it."""
    user, refusals = member(request), []
    project = catalogue.get(user, id)
    names = {key: request.POST.get(key, "").strip() for key in Signatures.model_fields}
    if request.method == "POST":
        try:
            issued = site_reports.issue(user, project, subject, request.POST.get("seen"), **names)
        except InputError as error:
            refusals = faults(error)
        else:
            messages.success(request, phrase("pages.site_report.issued", number=issued.number))
            return redirect(PAGES[subject], id)
    else:
        names["prepared_by"] = str(user)[:200]
    context = {
        "subject": subject,
        "issues": list(site_reports.issues(project, subject)),
        "signers": [(key, label.message(), names[key]) for key, label in labels_of(Signatures).items()],
        "refusals": refusals,
        **units_context(request),
        **_shown(request, project, subject),
    }
    tab = "ground" if subject == "soil" else "piling"
    return show_project(request, "pages/site_report.html", project, tab, context, 400 if refusals else 200)


@require_safe
def file(request: HttpRequest, id: UUID, subject: str) -> HttpResponse:
    """`?file=` is a format, after the id of an issue and a space if it is not the draft that is wanted."""
    user, language = member(request), request.GET.get("language", current_language())
    project, units = catalogue.get(user, id), Units.chosen_by(user).key
    issue, _, format = request.GET.get("file", "pdf").rpartition(" ")
    if language not in LANGUAGES:
        raise Http404
    with telling_refusals(request):
        if issue:
            return site_reports.issued_file(site_reports.get(user, issue), format, language, units)
        return site_reports.draft_file(project, subject, format, language, units)
    return redirect(address(PAGES[subject], id))


def _shown(request: HttpRequest, project: Project, subject: str) -> dict[str, Any]:
    """The draft, or why there is none and where that is mended."""
    try:
        draft = site_reports.draft(project, subject)
    except InputError as error:
        return {"errors": faults(error), "mend": address_of(project, error.problems[0].path)}
    return {
        "report": in_own_units(request, draft.report),
        "seen": draft.digest,
        "inputs": draft.project,
        "plan": plan_of_tests(draft.report, draft.project),
    }
