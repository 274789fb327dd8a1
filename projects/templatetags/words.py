"""Phrases and numbers in the active language. These are built in: no template needs to load them.

{% t "account.welcome" name=user.name %}   {{ check.title|say }}   {{ depth|num:".2f" }}   {{ cost|rupiah }}
"""

from __future__ import annotations

from decimal import Decimal
from typing import Any

from django import template

from geotech.records import messages
from projects.document_kinds import OFFERED
from projects.language import current_language, phrase
from projects.units import Units

register = template.Library()


@register.simple_tag
def t(code: str, /, **values: Any) -> str:
    return phrase(code, **values)


@register.filter
def say(value: Any) -> str:
    """A message, number, list, yes or no, or plain text. None is a dash."""
    return messages.show(value, current_language())


@register.filter
def document_title(kind: str) -> str:
    return say(OFFERED[kind].full_title)


@register.filter
def units_label(key: str) -> str:
    return Units.named(key).label


@register.filter
def num(value: Any, spec: str | int = "") -> str:
    """`spec` is a format such as ".1%", or a count of decimals."""
    return messages.show(value, current_language(), f".{spec}f" if isinstance(spec, int) else spec)


@register.filter
def rupiah(value: float | Decimal | None) -> str:
    if not isinstance(value, int | float | Decimal):
        return say(None)
    return f"{'−' if round(value) < 0 else ''}Rp{num(abs(value), 0)}"
