"""What every form asks of the server besides its own check: splitting a pasted block, and remembering the units."""

from __future__ import annotations

from dataclasses import asdict

from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from geotech.records import InputError
from projects.accounts.own import member
from projects.language import current_language
from projects.units import Units
from projects.web.forms import pasting
from projects.web.forms.editor import json_body
from projects.web.forms.pasting import Column
from projects.web.navigation import back_or


@require_POST
def paste(request: HttpRequest) -> JsonResponse:
    """`cells` says that a spreadsheet gave it. `columns` are all the grid's, as [key, label, unit or null for text].

    `landing` are the keys of those that it lands on.
    """
    sent = json_body(request)
    try:
        columns = {
            str(key): Column(str(key), str(label), None if unit is None else str(unit))
            for key, label, unit in sent.get("columns", [])
        }
        landing = [columns[key] for key in sent.get("landing", [])]
    except (TypeError, ValueError, KeyError):
        raise BadRequest from None
    try:
        block = pasting.read(str(sent.get("text", "")), bool(sent.get("cells")), landing, list(columns.values()))
    except InputError as error:
        return JsonResponse({"refused": error.text(current_language())})
    told = {"headings": block.headings, "other_units": block.other_units}
    keys, news = [each and each.key for each in block.places], [each.text(current_language()) for each in block.news]
    return JsonResponse({"rows": block.rows, "keys": keys, "news": news, **told})


@require_POST
def units(request: HttpRequest) -> HttpResponse:
    """An editor sends JSON and stays where it is. A result page sends a form, and is shown again."""
    user, is_json = member(request), request.content_type == "application/json"
    user.preferences["units"] = asdict(Units.of(json_body(request) if is_json else request.POST.dict()))
    user.save(update_fields=["preferences"])
    return JsonResponse(user.preferences["units"]) if is_json else redirect(back_or(request, "/"))
