"""A form that is sent twice from one page is carried out once. No view or template need do anything for that.

Django masks its CSRF token afresh for every page, so the token and the fields together name one click on one page.
"""

from __future__ import annotations

import hashlib
from collections.abc import Callable
from contextlib import suppress
from datetime import timedelta
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.middleware.csrf import CSRF_TOKEN_LENGTH
from django.utils import timezone

from projects.accounts.errors import is_api, refuse
from projects.accounts.own import member
from projects.models import Event, HandledRequest
from projects.services import repeats
from projects.services.digests import digest
from projects.services.errors import DATABASE_AWAY, BusyError

REMEMBERED_FOR = timedelta(minutes=2)

_NOT_REMEMBERED = ("login", "logout", "join", "reset", "password", "set_language", "units", "revision_ask_document")
"""These carry a password, or answer with a cookie, or do no harm twice."""

_KEY = "pondasi.click"


class Middleware:
    def __init__(self, respond: Callable[[HttpRequest], HttpResponse]) -> None:
        self.respond = respond

    def __call__(self, request: HttpRequest) -> HttpResponse:
        response = self.respond(request)
        if key := request.META.get(_KEY):
            with suppress(*DATABASE_AWAY):
                repeats.settle(key, _answer(request, response))
        return response

    def process_view(self, request: HttpRequest, *_: Any) -> HttpResponse | None:
        if not _is_a_click(request):
            return None
        key = digest([request.user.pk, request.get_full_path(), fields_of(request)])
        try:
            while (first := repeats.claim(key)) and not _is_repeated(request, first):
                repeats.forget(first)
        except BusyError as error:
            return refuse(request, 429, error.problems[0].message)
        except DATABASE_AWAY:
            # On a full disk, a form that only downloads must still work.
            return None
        if first is None:
            request.META[_KEY] = key
            return None
        told = _messages(request)
        for level, text in (each for each in first.answer["messages"] if each not in told):
            messages.add_message(request, level, text)
        return HttpResponseRedirect(first.answer["to"])


def fields_of(request: Any) -> list[Any]:
    """What a form holds, with a digest in place of each file."""
    files = []
    for name, sent in request.FILES.lists():
        for each in sent:
            files.append([name, each.name, hashlib.sha256(each.read()).hexdigest()])
            each.seek(0)
    return [list(request.POST.lists()), files]


def _is_a_click(request: HttpRequest) -> bool:
    if request.method != "POST" or is_api(request) or not request.user.is_authenticated:
        return False
    name = request.resolver_match.url_name if request.resolver_match else ""
    return name not in _NOT_REMEMBERED and len(request.POST.get("csrfmiddlewaretoken", "")) == CSRF_TOKEN_LENGTH


def _is_repeated(request: HttpRequest, first: HandledRequest) -> bool:
    """Someone who has done something else since, and has come back to the page, means it."""
    since = Event.objects.filter(user=member(request), at__gt=first.at).exclude(action="compared")
    return timezone.now() - first.at < REMEMBERED_FOR and not since.exists()


def _answer(request: HttpRequest, response: HttpResponse) -> dict[str, Any] | None:
    """A form that has done its work leads on to another page. Any other may be sent again."""
    if not isinstance(response, HttpResponseRedirect):
        return None
    told = _messages(request)
    if any(level == messages.ERROR for level, _ in told):
        return None
    if request.session.modified:
        # The second click may reach the next page before this request has ended.
        request.session.save()
    return {"to": response.url, "messages": told}


def _messages(request: HttpRequest) -> list[list[Any]]:
    """Those that wait for the next page. They go on waiting."""
    storage: Any = messages.get_messages(request)
    found = [[each.level, str(each.message)] for each in storage]
    storage.used = False
    return found
