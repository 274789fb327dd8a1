"""The OpenAPI 3.1 document, from the operations' declarations and pydantic's schemas of their types."""

from __future__ import annotations

import inspect
import re
import sys
from functools import cache
from http import HTTPStatus
from typing import Any

from pydantic import TypeAdapter
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaMode

from geotech.records.messages import LANGUAGES
from projects.api.operation import LONGEST_KEY, Examples, Operation, operations
from projects.api.shapes import JobStatus, Refusal

Schema = dict[str, Any]

DESCRIPTION = """Sizes, checks, prices and compares building foundations.

Make a token at [/account/tokens/](/account/tokens/), and send it as `Authorization: Bearer TOKEN`.
`POST /api/v1/comparisons/` does the whole job on a project file.
Words are Indonesian, unless `?lang=en` or `Accept-Language: en` asks for English.
"""

_ARGUMENT = re.compile(r"<(?:(uuid):)?(\w+)>")
_REFUSALS = (400, 401, 403, 404, 409, 413, 429, 503)
_HEADERS = {
    "If-Match": ("The ETag that you read. If it has changed since, nothing is saved and the answer is 412.", {}),
    "Prefer": ("`respond-async` answers 202 at once, with a job to poll.", {}),
    "Idempotency-Key": ("A request sent again with its key does the work once.", {"maxLength": LONGEST_KEY}),
}


class _Generator(GenerateJsonSchema):
    """Client generators make a class of each name and title, so names are plain and fields have no title."""

    def normalize_name(self, name: str) -> str:
        return super().normalize_name(re.sub(r"^Page\[(\w+)\]", r"\1Page", name))

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


@cache
def document() -> Schema:
    named = [JobStatus, Refusal, *(kind for each in operations() for kind in (each.body, each.answer))]
    types = list(dict.fromkeys(kind for kind in named if kind is not None and not isinstance(kind, set)))
    # An answer is described as it is read, so that one type has one schema, whichever way it travels.
    mode: JsonSchemaMode = "validation"
    found, shared = TypeAdapter.json_schemas(
        [(kind, mode, TypeAdapter(kind)) for kind in types],
        ref_template="#/components/schemas/{model}",
        schema_generator=_Generator,
    )
    schemas = {kind: found[kind, mode] for kind in types}
    paths: dict[str, Schema] = {}
    for each in operations():
        address = "/api/v1/" + _ARGUMENT.sub(r"{\2}", each.route)
        paths.setdefault(address, {})[each.method.lower()] = _operation(each, schemas)
    groups = dict.fromkeys(each.function.__module__ for each in operations())
    return {
        "openapi": "3.1.0",
        "info": {"title": "Pondasi", "version": "1", "description": DESCRIPTION},
        "tags": [{"name": _tag(module), "description": sys.modules[module].__doc__} for module in groups],
        "security": [{"token": []}],
        "paths": paths,
        "components": {
            "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
            "schemas": {name: {**each, "title": name} for name, each in shared["$defs"].items()},
        },
    }


def _tag(module: str) -> str:
    return module.rpartition(".")[2]


def _operation(declared: Operation, schemas: dict[Any, Schema]) -> Schema:
    summary, _, more = (inspect.getdoc(declared.function) or "").partition("\n\n")
    described: Schema = {
        "operationId": declared.function.__name__,
        "tags": [_tag(declared.function.__module__)],
        "summary": summary,
        "description": f"{more} Needs the scope `{declared.scope.value}`.".strip(),
        "parameters": _parameters(declared),
        "responses": _responses(declared, schemas),
    }
    if declared.body is not None:
        described["requestBody"] = {"required": not declared.body_is_optional, **_json(schemas[declared.body])}
        if declared.example is not None:
            described["requestBody"]["content"]["application/json"]["example"] = declared.example
    if declared.form:
        form = {"multipart/form-data": {"schema": {"type": "object", **declared.form}}}
        described["requestBody"] = {"required": True, "content": form}
    return described


def _parameters(declared: Operation) -> list[Schema]:
    found: list[Schema] = []
    for converter, name in _ARGUMENT.findall(declared.route):
        details = {"format": "uuid"} if converter else _choices((declared.choices or {})[name])
        found.append({"name": name, "in": "path", "required": True, "schema": {"type": "string", **details}})
    asked = declared.query.model_json_schema(schema_generator=_Generator)["properties"] if declared.query else {}
    for name, schema in {**asked, "lang": {"type": "string", "enum": list(LANGUAGES)}}.items():
        found.append({"name": name, "in": "query", "schema": schema})
    writes = declared.method != "GET"
    used = {
        "If-Match": declared.versioned and writes,
        "Prefer": declared.long,
        "Idempotency-Key": declared.writes,
    }
    for name, (description, limits) in _HEADERS.items():
        if used[name]:
            schema = {"type": "string", **limits}
            found.append({"name": name, "in": "header", "description": description, "schema": schema})
    return found


def _choices(given: Any) -> Schema:
    return {"examples": list(given)} if isinstance(given, Examples) else {"enum": list(given)}


def _responses(declared: Operation, schemas: dict[Any, Schema]) -> Schema:
    found: dict[int, Schema] = {}
    if declared.answer is None:
        found[204] = {}
    elif isinstance(declared.answer, set):
        file = {"schema": {"type": "string", "format": "binary"}}
        found[200] = {"content": dict.fromkeys([*sorted(declared.answer | {"application/octet-stream"})], file)}
    else:
        found[declared.status] = _json(schemas[declared.answer])
        if declared.versioned:
            found[declared.status]["headers"] = {"ETag": {"schema": {"type": "string"}}}
        if declared.makes:
            found[declared.status]["links"] = _links(declared.makes)
    if declared.long:
        found[202] = {**_json(schemas[JobStatus]), "links": _links("jobs")}
    refusals = [*_REFUSALS, *([412] if declared.versioned and declared.method != "GET" else [])]
    found |= dict.fromkeys(refusals, _json(schemas[Refusal]))
    return {
        str(status): {"description": HTTPStatus(status).name.replace("_", " ").capitalize(), **found[status]}
        for status in sorted(found)
    }


def _links(collection: str) -> Schema:
    """Every operation on one thing of a collection, whose id is in the answer."""
    names = [each.function.__name__ for each in operations() if each.route.startswith(f"{collection}/<uuid:id>/")]
    return {name: {"operationId": name, "parameters": {"id": "$response.body#/id"}} for name in names}


def _json(schema: Schema) -> Schema:
    return {"content": {"application/json": {"schema": schema}}}
