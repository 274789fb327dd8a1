"""What is made from a revision: its documents and studies, its signatures, its issue and the client's links."""

from __future__ import annotations

from urllib.parse import urlsplit
from uuid import UUID

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from geotech.records import InputError
from geotech.records.fields import labels_of
from geotech.records.messages import LANGUAGES
from projects.accounts.own import member
from projects.addresses import absolute
from projects.document_kinds import by_subject
from projects.jobs import queue
from projects.language import current_language, phrase
from projects.refusals import telling_refusals
from projects.services import documents, links, revisions, studies
from projects.services.revisions import Signatures
from projects.units import Units
from projects.web.navigation import address, back_or
from projects.web.results.frame import faults, in_own_units, revision_for, show

LANGUAGE_NAMES = {"id": "Indonesia", "en": "English"}
LINK_DAYS = (7, 30, 90, 365)
THIS_COMPUTER = ("127.0.0.1", "localhost", "::1")


@require_http_methods(["GET", "HEAD", "POST"])
def document(request: HttpRequest, id: UUID, kind: str, language: str, units: str = "") -> HttpResponse:
    """A GET downloads what is made. A POST has it made first if need be, with its progress on the page it came from."""
    revision, units = revision_for(request, id), units or Units.named(request.GET.get("units", "")).key
    if language not in LANGUAGES:
        raise Http404
    if ready := documents.stored(revision, kind, language, units):
        return documents.download(ready)
    if request.method != "POST":
        messages.warning(request, phrase("pages.document.not_made"))
        return redirect(_back(request, id))
    with telling_refusals(request):
        job = queue.document(member(request), revision, kind, language, awaited=True, units=units)
        return redirect(f"{_back(request, id)}?job={job.pk}")
    return redirect(_back(request, id))


@require_POST
def ask_document(request: HttpRequest, id: UUID) -> HttpResponse:
    """The form of documents. Its script asks for JSON: where to follow the job, and where the file will be."""
    kind, language = documents.find_kind(request.POST.get("kind", "")), request.POST.get("language", "")
    units = Units.chosen_by(member(request)).key
    if request.headers.get("Accept") != "application/json" or language not in LANGUAGES:
        return document(request, id, kind.name, language, units)
    revision = revision_for(request, id)
    asked = {
        "title": f"{kind.full_title.text(current_language())} · {LANGUAGE_NAMES[language]}",
        "download": address("revision_document", id, kind.name, language, units=units),
    }
    with telling_refusals(request):
        if not documents.is_made(revision, kind.name, language, units):
            job = queue.document(member(request), revision, kind.name, language, awaited=True, units=units)
            asked |= {name: address(f"job_{name}", job.pk) for name in ("status", "cancel")}
            asked["page"] = f"{_back(request, id)}?job={job.pk}"
        return JsonResponse(asked)
    return redirect(_back(request, id))


def _back(request: HttpRequest, id: UUID) -> str:
    return back_or(request, address("revision_share", id)).partition("?")[0]


@require_safe
def study_list(request: HttpRequest, id: UUID) -> HttpResponse:
    revision = revision_for(request, id)
    running = {each.kind: each for each in queue.pending(revision.project).filter(revision=revision)}
    found = [(kind, in_own_units(request, studies.stored(revision, kind)), running.get(kind)) for kind in studies.KINDS]
    late = revision.studies.filter(in_documents=False).values_list("kind", flat=True)
    return show(request, "studies", revision, studies=found, late=list(late))


@require_POST
def run_study(request: HttpRequest, id: UUID, kind: str) -> HttpResponse:
    with telling_refusals(request):
        job = queue.study(member(request), revision_for(request, id), kind, awaited=True)
        return redirect(address("revision_studies", id, job=job.pk))
    return redirect("revision_studies", id)


@require_http_methods(["GET", "HEAD", "POST"])
def share(request: HttpRequest, id: UUID) -> HttpResponse:
    """A POST saves the signatures, and with `issue` also issues the revision.

    The form says which names and which cautions it showed, so that nothing is overwritten or issued unseen.
    """
    user, revision, errors = member(request), revision_for(request, id), []
    names = {key: request.POST.get(key, getattr(revision, key)).strip() for key in Signatures.model_fields}
    if request.method == "POST":
        shown = {key: request.POST.get(f"was.{key}", getattr(revision, key)) for key in names}
        try:
            revisions.sign(user, revision, shown, **names)
            if "issue" in request.POST:
                queue.issue(user, revision, request.POST.getlist("known"), **names)
        except InputError as error:
            errors = faults(error)
            names = {key: getattr(revision, key) if name == shown[key] else name for key, name in names.items()}
        else:
            done = "pages.issue.done" if revision.issued_at else "pages.issue.signed"
            messages.success(request, phrase(done, number=revision.number))
            return redirect("revision_share", id)
    return show(
        request,
        "share",
        revision,
        400 if errors else 200,
        errors=errors,
        kinds=by_subject(),
        signers=[
            (key, label.text(current_language()), names[key], getattr(revision, key))
            for key, label in labels_of(Signatures).items()
        ],
        cautions=revisions.cautions(revision),
        later=revisions.issued_since(revision) if revision.issued_at else None,
        links=[(each, absolute(request, each.get_absolute_url())) for each in revision.links.all()],
        link_days=LINK_DAYS,
        only_here=urlsplit(absolute(request, "/")).hostname in THIS_COMPUTER,
    )


@require_POST
def create_link(request: HttpRequest, id: UUID) -> HttpResponse:
    revision, days = revision_for(request, id), request.POST.get("days", "30")
    if days != "never" and not (days.isdecimal() and len(days) < 9):
        raise BadRequest
    terms = {"language": request.POST.get("language", "id"), "days": None if days == "never" else int(days)}
    with telling_refusals(request):
        links.create(member(request), revision, units=Units.chosen_by(member(request)).key, **terms)
    return redirect(address("revision_share", id) + "#links")


@require_POST
def revoke_link(request: HttpRequest, id: UUID) -> HttpResponse:
    link = links.revoke(member(request), id)
    messages.success(request, phrase("pages.link.was_revoked"))
    return redirect("revision_share", link.revision_id)
