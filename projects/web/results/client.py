"""The client's page: one issued revision's summary and its report, without a login, and nothing else."""

from __future__ import annotations

import base64
import contextlib
from collections.abc import Callable

from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils import translation
from django.views.decorators.http import require_safe

from geotech.records import InputError, say
from geotech.records.messages import LANGUAGES
from projects.jobs import queue
from projects.language import current_language
from projects.models import ClientLink
from projects.reports.restating import restated
from projects.services import documents, links, results, revisions
from projects.units import SI, Units
from projects.web.results.comparison import answer_of, option_rows

_WAIT_S = 60
_PRIVATE = {"Cache-Control": "no-store", "Referrer-Policy": "no-referrer", "X-Robots-Tag": "noindex, nofollow"}


def _behind_a_link(view: Callable[[HttpRequest, ClientLink, str], HttpResponse]) -> Callable[..., HttpResponse]:
    """The view gets a live link, and speaks its language unless another is asked for. Dead links all look alike."""

    @login_not_required
    @require_safe
    def follow(request: HttpRequest, secret: str) -> HttpResponse:
        try:
            link = links.follow(secret)
        except Http404:
            return _notice("gone", 404)
        language = asked if (asked := request.GET.get("lang", "")) in LANGUAGES else link.language
        with translation.override(language):
            response = view(request, link, language)
        for name, value in {**_PRIVATE, "Content-Language": language}.items():
            response[name] = value
        return response

    return follow


@_behind_a_link
def summary(request: HttpRequest, link: ClientLink, language: str) -> HttpResponse:
    """It is rendered without the request, so it is the same for the client and for a member who is logged in."""
    revision = link.revision
    units = _units(request, link)
    result, head = restated(results.overview(revision), units), documents.letterhead(revision)
    answer = answer_of(result)
    context = {
        **answer,
        "LANGUAGE_CODE": language,
        "switched": "" if units.key == link.units else f"&units={units.key}",
        "other_units": Units.named("t") if units == SI else SI,
        "secret": link.secret,
        "head": head,
        "later": revisions.issued_since(revision),
        "logo": base64.b64encode(head.logo).decode(),
        "inputs": results.inputs(revision),
        "rows": option_rows(result),
        "dearest": max(each.total_cost for each in result.options),
        "plan": restated(results.plan(revision, answer["featured_index"]), units) if answer["chosen"] else None,
    }
    return HttpResponse(render_to_string("pages/client.html", context))


@_behind_a_link
def report(request: HttpRequest, link: ClientLink, language: str) -> HttpResponse:
    units = _units(request, link).key
    ready = documents.stored(link.revision, "pdf", language, units)
    if ready is None:
        with contextlib.suppress(InputError):
            job = queue.document(link.created_by, link.revision, "pdf", language, awaited=True, units=units)
            queue.wait(job, _WAIT_S)
        ready = documents.stored(link.revision, "pdf", language, units)
    return documents.download(ready) if ready else _notice("not_ready", 429)


def _units(request: HttpRequest, link: ClientLink) -> Units:
    """The link's own, unless the client switches."""
    return Units.named(asked if (asked := request.GET.get("units", "")) in ("si", "t") else link.units)


def _notice(name: str, status: int) -> HttpResponse:
    """A client has no account, so this leads to none of the firm's pages."""
    context = {"title": say(f"pages.client.{name}:title"), "message": say(f"pages.client.{name}")}
    page = render_to_string("pages/client_notice.html", context | {"LANGUAGE_CODE": current_language()})
    return HttpResponse(page, status=status, headers=_PRIVATE)
