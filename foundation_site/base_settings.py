"""The settings that `compare`, `calc` and `read` run on: templates and languages, with no app and no database."""

import os
import zoneinfo
from pathlib import Path
from typing import Any

import font_source_sans_pro
from django.core.exceptions import ImproperlyConfigured

from foundation_site import pango

pango.make_findable()

_PACKAGE = Path(__file__).resolve().parent

BASE_DIR = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent
"""Holds `templates/` and `static/`: the checkout, or this package in a wheel."""

LANGUAGE_CODE = "id"
LANGUAGES = [("id", "Bahasa Indonesia"), ("en", "English")]
TIME_ZONE = os.environ.get("PONDASI_TIME_ZONE", "").strip() or "Asia/Jakarta"
try:
    zoneinfo.ZoneInfo(TIME_ZONE)
except (KeyError, ValueError, OSError):
    raise ImproperlyConfigured(f"PONDASI_TIME_ZONE is {TIME_ZONE!r}. Give a zone such as Asia/Makassar.") from None

STATIC_URL = "/static/"
STATICFILES_DIRS = [BASE_DIR / "static", ("fonts", font_source_sans_pro.font_directory)]

TEMPLATE_OPTIONS = {
    "builtins": ["projects.templatetags.words"],
    "libraries": {"figures": "projects.templatetags.figures"},
}
TEMPLATES: list[dict[str, Any]] = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [BASE_DIR / "templates"],
        "OPTIONS": TEMPLATE_OPTIONS,
    }
]

LOGGING_CONFIG: str | None = None
