"""The whole address of a page, for a link that goes to someone else, and the page that a request came from."""

from __future__ import annotations

from urllib.parse import urlsplit

from django.conf import settings
from django.http import HttpRequest
from django.utils.http import url_has_allowed_host_and_scheme


def absolute(request: HttpRequest, path: str) -> str:
    """PONDASI_URL comes before the request's own host, which may be `localhost` or carry a port of its choosing."""
    return (settings.PUBLIC_ADDRESS or f"{request.scheme}://{request.get_host()}") + path


def page_before(request: HttpRequest) -> str:
    """The page of ours that a request was sent from, or nothing."""
    page = request.headers.get("Referer", "")
    if not url_has_allowed_host_and_scheme(page, request.get_host()):
        return ""
    return "/" + urlsplit(page)._replace(scheme="", netloc="").geturl().lstrip("/\\")
