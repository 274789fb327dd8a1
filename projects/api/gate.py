"""What every call passes: a token, its scope and the rate limit. And the one shape of a refusal."""

from __future__ import annotations

import logging
from typing import Any

from django.core.exceptions import PermissionDenied, SuspiciousOperation
from django.http import Http404, HttpResponse, JsonResponse
from rest_framework import exceptions
from rest_framework.authentication import BaseAuthentication
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.request import Request

from geotech.records import InputError, SolveError, say
from projects.accounts import errors
from projects.models import ApiToken, Scope, User
from projects.rates import address_of, within_rate
from projects.services import tokens
from projects.services.errors import DATABASE_AWAY, BusyError, ClashError, RefusedError

_STATUS = ((ClashError, 412), (BusyError, 429), (RefusedError, 409), (InputError, 400))

log = logging.getLogger(__name__)


class TokenAuthentication(BaseAuthentication):
    """A browser's session is no way in, so no page elsewhere can make a call in a member's name."""

    def authenticate(self, request: Request) -> tuple[User, ApiToken]:
        scheme, _, secret = request.headers.get("Authorization", "").strip().partition(" ")
        token = tokens.authenticate(secret.strip()) if scheme.lower() in ("bearer", "token") else None
        if not within_rate(token.user_id if token else address_of(request)):
            raise exceptions.Throttled
        if token is None:
            raise exceptions.NotAuthenticated
        return token.user, token

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


class AnyAccept(DefaultContentNegotiation):
    """Each operation has one kind of answer, whatever Accept asks for."""

    def select_renderer(self, request: Request, renderers: Any, format_suffix: Any = None) -> Any:
        return renderers[0], renderers[0].media_type


class ScopeError(Exception):
    pass


def require_scope(token: ApiToken, needed: Scope) -> None:
    """The role counts too, since it may have been lowered after the token was made."""
    if Scope.values.index(token.scope) < Scope.values.index(needed) or needed not in tokens.scopes_for(token.user):
        raise ScopeError(needed.value)


def refusal(error: Exception, context: dict[str, Any]) -> HttpResponse | None:
    """None leaves a fault of ours to Django, which logs it and answers 500."""
    request = context["request"]
    if isinstance(error, SolveError):
        error = InputError(error.message)
    if isinstance(error, InputError):
        status = next(status for kind, status in _STATUS if isinstance(error, kind))
        headers = {"Retry-After": "60"} if status == 429 else {}
        return JsonResponse({"errors": errors.worded(error.problems)}, status=status, headers=headers)
    if isinstance(error, exceptions.NotAuthenticated):
        response = errors.refuse(request, 401, say("api.no_token"))
        response["WWW-Authenticate"] = "Bearer"
        return response
    if isinstance(error, ScopeError):
        return errors.refuse(request, 403, say("api.scope", scope=str(error)))
    if isinstance(error, PermissionDenied):
        return errors.forbidden(request, error)
    if isinstance(error, Http404):
        return errors.not_found(request, error)
    if isinstance(error, DATABASE_AWAY):
        log.error("The database is away: %s", error)
        return errors.database_away(request, error)
    if isinstance(error, exceptions.MethodNotAllowed):
        return errors.refuse(request, 405, say("api.method"))
    if isinstance(error, exceptions.Throttled):
        return errors.too_many(request)
    if isinstance(error, exceptions.APIException | SuspiciousOperation):
        return errors.bad_request(request, error)
    return None
