"""Addresses of pages, and the way back to one after a button."""

from __future__ import annotations

from typing import Any

from django.http import HttpRequest
from django.urls import reverse
from django.utils.http import url_has_allowed_host_and_scheme


def address(name: str, /, *args: Any, **query: Any) -> str:
    return reverse(name, args=args, query=query)


def back_or(request: HttpRequest, otherwise: str) -> str:
    """The page of ours that a form says it came from, in its field `back`."""
    back = request.POST.get("back", "")
    return back if back.startswith("/") and url_has_allowed_host_and_scheme(back, None) else otherwise
