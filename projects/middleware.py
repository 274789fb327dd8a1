"""What every request passes through: its line in the log, its language, the login, and the limits on size and rate."""

from __future__ import annotations

import logging
import time
from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.middleware.locale import LocaleMiddleware
from django.utils import translation

from geotech.records.messages import LANGUAGES
from projects.accounts.errors import is_api, too_large, too_many
from projects.addresses import page_before
from projects.rates import address_of, within_rate

Respond = Callable[[HttpRequest], HttpResponse]

log = logging.getLogger("projects.requests")


def log_requests(respond: Respond) -> Respond:
    def middleware(request: HttpRequest) -> HttpResponse:
        started = time.perf_counter()
        response = respond(request)
        took = 1000 * (time.perf_counter() - started)
        routine = request.path.startswith((settings.STATIC_URL, "/health/")) and response.status_code < 400
        level, path = logging.DEBUG if routine else logging.INFO, repr(request.path[:200])[1:-1]
        log.log(level, "%s %s %s %d %.0f ms", address_of(request), request.method, path, response.status_code, took)
        return response

    return middleware


def finish_responses(respond: Respond) -> Respond:
    def middleware(request: HttpRequest) -> HttpResponse:
        response = respond(request)
        response.headers.setdefault("Cache-Control", "private, no-cache")
        if request.method == "HEAD" and not response.streaming:
            # Django leaves this to the server and waitress to the application. A body would spoil the next answer.
            response.headers.setdefault("Content-Length", str(len(response.content)))
            response.content = b""
        return response

    return middleware


def add_api_slash(respond: Respond) -> Respond:
    """Django's own redirect would turn most clients' POST into a GET, which would seem to succeed."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if is_api(request) and not request.path_info.endswith("/"):
            request.path_info += "/"
        return respond(request)

    return middleware


class LanguageMiddleware(LocaleMiddleware):
    """`?lang=` comes before the cookie, the browser's own language and then Indonesian."""

    def process_request(self, request: HttpRequest) -> None:
        super().process_request(request)
        if (asked := request.GET.get("lang")) in LANGUAGES:
            translation.activate(asked)
            request.LANGUAGE_CODE = asked


class LoginMiddleware(LoginRequiredMiddleware):
    """A login leads on to a GET, which a button's address does not take. So go back to the page that had the button."""

    def handle_no_permission(self, request: HttpRequest, view_func: Any) -> Any:
        if request.method in ("GET", "HEAD"):
            return super().handle_no_permission(request, view_func)
        return redirect_to_login(page_before(request) or "/")


class Limits:
    """The API counts its own requests, once it knows whose token they carry."""

    def __init__(self, respond: Respond) -> None:
        self.respond = respond

    def __call__(self, request: HttpRequest) -> HttpResponse:
        length = request.META.get("CONTENT_LENGTH") or "0"
        if length.isdecimal() and int(length) > settings.MOST_REQUEST_BYTES:
            return too_large(request)
        return self.respond(request)

    def process_view(self, request: HttpRequest, *_: Any) -> HttpResponse | None:
        if is_api(request) or request.path == "/health/":
            return None
        return None if within_rate(request.user.pk or address_of(request)) else too_many(request)
