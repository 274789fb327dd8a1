"""Stored comparisons: finding, signing and issuing them."""

from __future__ import annotations

from typing import Annotated, Any

from django.db import transaction
from django.db.models import Max, QuerySet
from django.utils import timezone
from pydantic import Field

from costing.result import Comparison
from geotech.records import Label, Line, Model, say, validate
from projects.models import Project, Revision, User
from projects.services import books, results
from projects.services.access import lock_project, one, record
from projects.services.errors import RefusedError

Signer = Annotated[Line, Field(max_length=200)]


class Signatures(Model):
    prepared_by: Annotated[Signer, Label("Prepared by", "Dibuat oleh")] = ""
    checked_by: Annotated[Signer, Label("Checked by", "Diperiksa oleh")] = ""
    approved_by: Annotated[Signer, Label("Approved by", "Disetujui oleh")] = ""


def visible(user: User) -> QuerySet[Revision]:
    found = Revision.objects.filter(project__firm_id=user.firm_id)
    return found.select_related("created_by", "issued_by", "project__price_book").defer("project__sections")


def get(user: User, id: Any) -> Revision:
    """For a page, which seldom names the people."""
    return one(visible(user).select_related(None).select_related("project__price_book").defer(None), id)


def is_stale(revision: Revision) -> bool:
    """Whether the project or its price book has changed since. Changing them back makes it fresh again."""
    project = revision.project
    return (revision.project_version, revision.book_version) != (project.version, books.version_of(project.price_book))


def add(user: User, project: Project, comparison: Comparison, pieces: dict[str, bytes], **fields: str) -> Revision:
    """Store a comparison whole. It belongs in the transaction that ends its job, under the project's lock."""
    options = [
        {
            "name": each.name,
            "kind": each.kind,
            "passes": each.passes,
            "settlement_mm": each.settlement_mm,
            "total_cost": float(each.total_cost),
        }
        for each in comparison.options
    ]
    revision = project.revisions.create(
        number=(project.revisions.aggregate(last=Max("number"))["last"] or 0) + 1,
        outcome={"name": comparison.project.get("name", ""), "recommended": comparison.recommended, "options": options},
        engine_version=comparison.engine_version,
        created_by=user,
        prepared_by=str(user)[:200],
        **fields,
    )
    results.keep(revision, pieces)
    record(user, "compared", project, number=revision.number)
    return revision


@transaction.atomic
def sign(user: User, revision: Revision, **names: str) -> None:
    """Set any of `prepared_by`, `checked_by` and `approved_by`."""
    _lock_draft(user, revision)
    _update(revision, **validate(Signatures, names).model_dump(exclude_unset=True))
    record(user, "signed", revision.project, number=revision.number, **_signed(revision))


@transaction.atomic
def issue(user: User, revision: Revision) -> None:
    """Fix its letterhead and signatures for good. `jobs.queue.issue` also starts on the client's report."""
    _lock_draft(user, revision)
    firm = revision.project.firm
    _update(revision, issued_at=timezone.now(), issued_by=user, issued_under=firm.name)
    results.keep(revision, {"logo": results.pack(bytes(firm.logo))})
    revision.documents.all().delete()
    record(user, "issued", revision.project, number=revision.number, **_signed(revision))


def _signed(revision: Revision) -> dict[str, str]:
    return {key: getattr(revision, key) or "–" for key in Signatures.model_fields}


def _lock_draft(user: User, revision: Revision) -> None:
    lock_project(user, revision.project)
    revision.refresh_from_db()
    if revision.issued_at:
        raise RefusedError(say("store.issued", number=revision.number))


def _update(revision: Revision, **fields: Any) -> None:
    Revision.objects.filter(pk=revision.pk).update(**fields)
    for key, value in fields.items():
        setattr(revision, key, value)
