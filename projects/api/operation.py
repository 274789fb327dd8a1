"""Declare an operation once. Its view, its checks and its part of the OpenAPI schema all follow from that."""

from __future__ import annotations

import hashlib
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from importlib import import_module
from typing import Any, TypeVar, cast

from django.http import HttpResponse
from django.urls import URLPattern, path
from pydantic import BaseModel
from pydantic_core import to_json
from rest_framework.parsers import MultiPartParser
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.views import APIView

from geotech.records import InputError, say, validate
from projects import readers
from projects.accounts.double_clicks import fields_of
from projects.api import gate
from projects.language import current_language
from projects.models import ApiToken, Scope, User
from projects.services import repeats
from projects.services.digests import digest
from projects.services.errors import DATABASE_AWAY, RefusedError

M = TypeVar("M", bound=BaseModel)
F = TypeVar("F", bound=Callable[..., Any])

GROUPS = ("comparisons", "deliverables", "projects", "files", "engineering", "site_reports", "prices", "jobs", "firm")
LONGEST_KEY = 200


class Examples(tuple[str, ...]):
    """Among an operation's `choices`: some of the values that a route's argument takes, where they are not all."""


@dataclass(frozen=True)
class Operation:
    """`answer` is a type, a file's media types, or None for no content. `form` is the schema of a multipart body.

    A `versioned` one gives an ETag and honours If-Match. A `long` one runs as a job, and may answer 202.
    `makes` is the collection in which the answer's `id` then stands, such as "projects"; the schema links to it.
    An answer that `holds_secret` is never stored, so a request that is sent again with its key cannot get it again.
    """

    function: Callable[..., Any]
    method: str
    route: str
    scope: Scope
    answer: Any = None
    status: int = 200
    body: Any = None
    body_is_optional: bool = False
    example: Any = None
    form: dict[str, Any] | None = None
    query: type[BaseModel] | None = None
    choices: dict[str, Any] | None = None
    versioned: bool = False
    long: bool = False
    makes: str = ""
    holds_secret: bool = False

    @property
    def writes(self) -> bool:
        return self.method != "GET" and self.scope != Scope.READ


_DECLARED: list[Operation] = []


def operations() -> list[Operation]:
    """All of them, in the order of the reference. Importing a group declares its operations."""
    modules = [import_module(f"projects.api.{group}").__name__ for group in GROUPS]
    return sorted(_DECLARED, key=lambda each: modules.index(each.function.__module__))


def operation(method: str, route: str, scope: Scope | None = None, **details: Any) -> Callable[[F], F]:
    """The function takes a Call and the route's arguments. Unless `scope` is given, all but GET need `write`."""

    def register(function: F) -> F:
        needed = scope or (Scope.READ if method == "GET" else Scope.WRITE)
        _DECLARED.append(Operation(function, method, route, needed, **details))
        return function

    return register


class Call:
    def __init__(self, request: Request, operation: Operation) -> None:
        self.request, self.operation = request, operation
        self.user = cast(User, request.user)
        self.language = current_language()

    @cached_property
    def json(self) -> Any:
        """The body, whatever its Content-Type says. It may also come as the one file of a multipart form."""
        if self._is_multipart:
            return readers.read_project_file(self.files("file")[0][1])
        if self.operation.body_is_optional and not self.request.body:
            return {}
        return readers.read_project_file(self.request.body)

    def body(self, model: type[M]) -> M:
        return validate(model, self.json)

    def query(self, model: type[M]) -> M:
        return validate(model, {key: value for key, value in self.request.GET.dict().items() if key != "lang"})

    def files(self, field: str) -> list[tuple[str, bytes]]:
        sent = self.request.FILES.getlist(field) if self._is_multipart else []
        if not sent:
            raise InputError(say("api.no_file", field=field), (field,))
        return [(each.name or "", each.read()) for each in sent]

    @property
    def version(self) -> str | None:
        """If-Match, without the marks that a proxy which compresses may add."""
        given = self.request.headers.get("If-Match", "*").strip()
        return None if given in ("*", "") else given.removeprefix("W/").strip('"')

    @property
    def key(self) -> str:
        given = self.request.headers.get("Idempotency-Key", "").strip()
        if len(given) > LONGEST_KEY or not given.isprintable():
            raise InputError(say("api.bad_key", most=LONGEST_KEY), ("Idempotency-Key",))
        return given

    @property
    def sent(self) -> str:
        """A digest of the body. A multipart one may come again with other boundaries."""
        return digest(fields_of(self.request) if self._is_multipart else hashlib.sha256(self.request.body).hexdigest())

    @property
    def _is_multipart(self) -> bool:
        return self.request.content_type.lower().startswith("multipart/form-data")


def answer(content: Any, status: int = 200, *, version: str = "", location: str = "") -> HttpResponse:
    headers = {"ETag": version and f'"{version}"', "Location": location}
    sent = {name: value for name, value in headers.items() if value}
    return HttpResponse(to_json(content), "application/json", status, headers=sent)


class _View(APIView):
    authentication_classes = [gate.TokenAuthentication]
    permission_classes = []
    parser_classes = [MultiPartParser]
    renderer_classes = [JSONRenderer]
    content_negotiation_class = gate.AnyAccept
    http_method_names = ["get", "head", "post", "put", "patch", "delete"]

    def get_exception_handler(self) -> Any:
        return gate.refusal


def patterns() -> list[URLPattern]:
    """One for each route, named `api_` and its first operation."""
    routes: dict[str, list[Operation]] = {}
    for each in operations():
        routes.setdefault(each.route, []).append(each)
    return [path(route, _view(shared), name=f"api_{shared[0].function.__name__}") for route, shared in routes.items()]


def _view(shared: list[Operation]) -> Any:
    return cast(APIView, type("View", (_View,), {each.method.lower(): _handler(each) for each in shared})).as_view()


def _handler(declared: Operation) -> Callable[..., HttpResponse]:
    def handle(view: APIView, request: Request, **arguments: Any) -> HttpResponse:
        gate.require_scope(cast(ApiToken, request.auth), declared.scope)
        call = Call(request, declared)

        def work() -> HttpResponse:
            given = declared.function(call, **arguments)
            if isinstance(given, HttpResponse):
                return given
            return HttpResponse(status=204) if declared.answer is None else answer(given, declared.status)

        # A job is itself the record of its request, so long work keeps its key with the job.
        return _once(call, work) if declared.writes and not declared.long and call.key else work()

    return handle


def _once(call: Call, work: Callable[[], HttpResponse]) -> HttpResponse:
    """Do the work, unless this caller has sent this key here before: then answer as the first time."""
    key = digest([call.user.pk, call.operation.method, call.request.path_info, call.key])
    if first := repeats.claim(key, call.sent):
        if call.operation.holds_secret:
            raise RefusedError(say("api.secret_shown"), ("Idempotency-Key",))
        return HttpResponse(**first.answer)
    kept = None
    try:
        response = work()
        content = "" if call.operation.holds_secret else response.content.decode()
        kept = {"content": content, "status": response.status_code, "headers": dict(response.headers)}
        return response
    finally:
        with suppress(*DATABASE_AWAY):
            repeats.settle(key, kept)
