"""The client's link: one issued revision, without a login."""

from __future__ import annotations

from datetime import timedelta
from typing import Annotated, Any

from django.db import transaction
from django.db.models import QuerySet
from django.http import Http404
from django.utils import timezone

from geotech.records import Label, Model, Within, say, validate
from geotech.records.messages import Language
from projects.models import ClientLink, Revision, User
from projects.services.access import lock_project, one, record
from projects.services.digests import new_secret
from projects.services.errors import RefusedError
from projects.units import UnitsKey


class LinkTerms(Model):
    language: Annotated[Language, Label("Language", "Bahasa")] = "id"
    units: Annotated[UnitsKey, Label("Units", "Satuan", "t is tonnes, kg/cm² and K.", "t: ton, kg/cm², dan K.")] = "si"
    days: Annotated[
        int | None,
        Within(1, 3650),
        Label("Valid for (days)", "Berlaku (hari)", "Null never expires.", "Kosong: selamanya."),
    ] = 30


def visible(user: User) -> QuerySet[ClientLink]:
    return ClientLink.objects.filter(revision__project__firm_id=user.firm_id)


@transaction.atomic
def create(user: User, revision: Revision, **terms: Any) -> ClientLink:
    lock_project(user, revision.project)
    given = validate(LinkTerms, terms)
    if not revision.issued_at:
        raise RefusedError(say("store.not_issued", number=revision.number))
    ends = None if given.days is None else timezone.now() + timedelta(days=given.days)
    record(user, "link_made", revision.project, number=revision.number)
    shown = {"language": given.language, "units": given.units}
    return revision.links.create(secret=new_secret(), expires_at=ends, created_by=user, **shown)


@transaction.atomic
def revoke(user: User, id: Any) -> ClientLink:
    link = one(visible(user).select_related("revision__project"), id)
    lock_project(user, link.revision.project, even_archived=True)
    if not link.revoked_at:
        link.revoked_at = timezone.now()
        link.save(update_fields=["revoked_at"])
        record(user, "link_revoked", link.revision.project, number=link.revision.number)
    return link


def follow(secret: str) -> ClientLink:
    """An unknown, expired or revoked link is not found, all alike."""
    known = ClientLink.objects.select_related("revision__project")
    link = known.filter(secret=secret).first() if secret.isascii() and secret.isprintable() else None
    if link is None or not link.is_live:
        raise Http404
    return link
