"""Error pages. Under /api/ they are JSON, in the one shape that the API's errors have."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from typing import Any

from django.conf import settings
from django.core.exceptions import DisallowedHost, RequestDataTooBig, TooManyFieldsSent, TooManyFilesSent
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string

from geotech.records import Message, Problem, say
from projects.addresses import page_before
from projects.language import current_language
from projects.readers.limits import MOST_FILES
from projects.services.errors import DATABASE_AWAY, is_full


def is_api(request: HttpRequest) -> bool:
    return request.path.startswith("/api/")


def worded(problems: Iterable[Problem]) -> list[dict[str, Any]]:
    """Faults for a program: each with its code, its place in what was sent, and what is wrong with the cure."""
    return [
        {
            "code": each.message.public_code,
            "place": each.place,
            "name": each.name,
            "message": each.message.text(current_language()),
        }
        for each in problems
    ]


def refuse(request: HttpRequest, status: int, message: Message) -> HttpResponse:
    if is_api(request):
        return JsonResponse({"errors": worded([Problem(message)])}, status=status)
    context = {"title": say(f"error.title.{status}"), "message": message, "LANGUAGE_CODE": current_language()}
    if status >= 500:
        # The database may be what failed, so this page asks nothing about the user.
        return HttpResponse(render_to_string("accounts/error.html", context), status=status)
    return render(request, "accounts/error.html", context, status=status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, RequestDataTooBig):
        return too_large(request)
    if isinstance(exception, TooManyFieldsSent | TooManyFilesSent):
        most = {"fields": settings.DATA_UPLOAD_MAX_NUMBER_FIELDS, "files": MOST_FILES}
        return refuse(request, 413, say("error.too_large:parts", **most))
    return refuse(request, 400, say("error.host" if isinstance(exception, DisallowedHost) else "error.bad_request"))


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return refuse(request, 403, say("error.forbidden"))


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    if request.method == "POST" and not is_api(request):
        # A button on a page that has grown stale.
        context = {"title": say("error.title.gone"), "message": say("error.gone"), "back": page_before(request)}
        return render(request, "accounts/error.html", context, status=404)
    return refuse(request, 404, say("error.not_found"))


def server_error(request: HttpRequest) -> HttpResponse:
    """Django calls it while it handles the exception, and logs that."""
    if isinstance(sys.exception(), DATABASE_AWAY) or is_full(sys.exception()):
        return database_away(request, sys.exception())
    return refuse(request, 500, say("error.server"))


def database_away(request: HttpRequest, error: BaseException | None) -> HttpResponse:
    return _retry_after(5, refuse(request, 503, say("error.disk_full" if is_full(error) else "error.database_away")))


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    """A login renews the forms' token, so the second of two clicks that log in arrives with the old one."""
    name = request.resolver_match.url_name if request.resolver_match else ""
    email = getattr(request.user, "email", None)
    if name in ("login", "join", "reset") and email and request.POST.get("username", email).strip().lower() == email:
        return redirect("/")
    return refuse(request, 403, say("error.stale_form"))


def too_large(request: HttpRequest) -> HttpResponse:
    return refuse(request, 413, say("error.too_large", most=settings.MOST_REQUEST_BYTES // 10**6))


def too_many(request: HttpRequest) -> HttpResponse:
    return _retry_after(60, refuse(request, 429, say("error.too_many")))


def locked_out(request: HttpRequest, *_: Any) -> HttpResponse:
    seconds = settings.AXES_COOLOFF_TIME.seconds
    return _retry_after(seconds, refuse(request, 429, say("error.locked_out", minutes=seconds // 60)))


def _retry_after(seconds: int, response: HttpResponse) -> HttpResponse:
    response["Retry-After"] = str(seconds)
    return response
