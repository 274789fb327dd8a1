"""Stored comparisons: finding, signing and issuing them."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Annotated, Any

from django.db import transaction
from django.db.models import Max, QuerySet
from django.utils import timezone
from pydantic import Field

from costing.result import Comparison
from geotech.records import Label, Line, Message, Model, Problem, say, validate
from geotech.records.fields import labels_of
from projects.models import Project, Revision, User
from projects.models.jobs import PENDING
from projects.services import books, results, studies
from projects.services.access import lock_project, one, record
from projects.services.errors import ClashError, RefusedError

UNSAFE_RELEASES = ("1.0.0",)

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


def is_outdated(revision: Revision) -> bool:
    """Whether it was made by a release whose methods have since been found unsafe."""
    return revision.engine_version in UNSAFE_RELEASES


def add(
    user: User,
    project: Project,
    comparison: Comparison,
    pieces: dict[str, bytes],
    sized: Mapping[str, Any] | None = None,
    **fields: Any,
) -> Revision:
    """Store a comparison whole. It belongs in the transaction that ends its job, under the project's lock.

    One that was judged from an earlier revision, with no search, says where it was `sized`.
    """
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
    named = {"name": comparison.project.get("name", ""), "recommended": comparison.recommended}
    outcome = {**named, "cheapest": comparison.cheapest, "options": options}
    revision = project.revisions.create(
        number=(project.revisions.aggregate(last=Max("number"))["last"] or 0) + 1,
        outcome=outcome | ({"sized": sized} if sized else {}),
        engine_version=comparison.engine_version,
        created_by=user,
        prepared_by=str(user)[:200],
        **fields,
    )
    results.keep(revision, pieces)
    record(user, "compared", project, number=revision.number)
    return revision


@transaction.atomic
def sign(user: User, revision: Revision, shown: Mapping[str, str] | None = None, **names: str) -> None:
    """Set any of `prepared_by`, `checked_by` and `approved_by`.

    `shown` are the names as a page had them. Those that were not retyped are then left alone, and one that someone else
    has changed meanwhile raises ClashError.
    """
    _lock_draft(user, revision)
    given = validate(Signatures, names).model_dump(exclude_unset=True)
    if shown is not None:
        given = {key: name for key, name in given.items() if name not in (shown[key], getattr(revision, key))}
        _refuse_unseen(revision, {key: shown[key] for key in given})
    if given or shown is None:
        _update(revision, **given)
        record(user, "signed", revision.project, number=revision.number, **_signed(revision))


def cautions(revision: Revision) -> list[Message]:
    """What whoever issues this revision should know first."""
    found = [] if revision.outcome["recommended"] else [say("issue.none_passes")]
    if not any(getattr(revision, key) for key in Signatures.model_fields):
        found.append(say("issue.unsigned"))
    if pending := _pending_studies(revision):
        found.append(say("issue.study_pending", studies=[Message(f"job.kind.{kind}") for kind in pending]))
    if not revision.issued_at and is_stale(revision):
        found.append(say("issue.stale"))
    if is_outdated(revision):
        found.append(say("issue.outdated", version=revision.engine_version))
    return found


@transaction.atomic
def issue(user: User, revision: Revision, known: Collection[str] | None = None, **shown: str) -> None:
    """Fix its letterhead and signatures for good. `jobs.queue.issue` also starts on the client's report.

    A page says which `cautions` it made `known`, by their codes, and which names it has `shown`. If there are others by
    now, nothing is issued.
    """
    _lock_draft(user, revision)
    _refuse_unseen(revision, shown)
    if known is not None and any(each.code not in known for each in cautions(revision)):
        raise RefusedError(say("issue.read_first"))
    firm, left_out = revision.project.firm, _pending_studies(revision)
    _update(revision, issued_at=timezone.now(), issued_by=user, issued_under=firm.name, studies_left_out=left_out)
    _update(revision, word_template_id=firm.word_template_id)
    results.keep(revision, {"logo": results.pack(bytes(firm.logo))})
    revision.documents.all().delete()
    record(user, "issued", revision.project, number=revision.number, **_signed(revision))


def issued_since(revision: Revision) -> Revision | None:
    """The project's latest issued revision, if it is a later one than this."""
    return revision.project.revisions.filter(number__gt=revision.number, issued_at__isnull=False).first()


def _pending_studies(revision: Revision) -> list[str]:
    if revision.issued_at:
        return list(revision.studies_left_out)
    pending = revision.jobs.filter(state__in=PENDING, kind__in=studies.KINDS)
    return sorted({*pending.values_list("kind", flat=True)} - {*revision.studies.values_list("kind", flat=True)})


def _refuse_unseen(revision: Revision, shown: Mapping[str, str]) -> None:
    labels = labels_of(Signatures)
    if changed := [key for key, name in shown.items() if getattr(revision, key) != name]:
        raise ClashError(
            Problem(say("issue.signed_meanwhile", what=labels[key].message(), name=_signed(revision)[key]), (key,))
            for key in changed
        )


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
