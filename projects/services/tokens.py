"""API tokens. Each is shown once and stored as its hash."""

from __future__ import annotations

from contextlib import suppress
from datetime import timedelta
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from geotech.records import InputError, say
from projects.models import ApiToken, Role, Scope, User
from projects.services.access import one, record
from projects.services.digests import hash_secret, new_secret
from projects.services.errors import DATABASE_AWAY
from projects.services.firms import clean_name

_PREFIX = "pondasi_"
_USE_NOTED_EVERY = timedelta(minutes=5)
_SCOPES = {Role.VIEWER: [Scope.READ], Role.ENGINEER: [Scope.READ, Scope.WRITE], Role.OWNER: list(Scope)}


def scopes_for(user: User) -> list[str]:
    return [scope.value for scope in _SCOPES[Role(user.role)]]


def visible(user: User) -> QuerySet[ApiToken]:
    """A member's own live tokens; for an owner, the whole firm's."""
    live = ApiToken.objects.filter(revoked_at=None).select_related("user")
    return live.filter(user__firm_id=user.firm_id) if user.is_owner else live.filter(user=user)


@transaction.atomic
def create(user: User, name: str, scope: str) -> tuple[ApiToken, str]:
    if scope not in scopes_for(user):
        raise InputError(say("input.choice", value=repr(scope[:40]), allowed=scopes_for(user)), ("scope",))
    secret = _PREFIX + new_secret()
    hint = secret[: len(_PREFIX) + 4]
    token = user.tokens.create(name=clean_name(name), scope=scope, hint=hint, secret_hash=hash_secret(secret))
    record(user, "token_made", name=token.name)
    return token, secret


@transaction.atomic
def revoke(user: User, id: Any) -> None:
    token = one(visible(user), id)
    token.revoked_at = timezone.now()
    token.save(update_fields=["revoked_at"])
    record(user, "token_revoked", name=token.name)


def authenticate(secret: str) -> ApiToken | None:
    live = ApiToken.objects.filter(revoked_at=None, user__is_active=True).select_related("user")
    token = live.filter(secret_hash=hash_secret(secret)).first()
    if token and (token.used_at is None or timezone.now() - token.used_at > _USE_NOTED_EVERY):
        # On a full disk this cannot be noted, and the token must still read.
        with suppress(*DATABASE_AWAY):
            ApiToken.objects.filter(pk=token.pk).update(used_at=timezone.now())
    return token
