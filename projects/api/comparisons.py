"""Comparisons, each stored as an unchanging revision of its project."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime
from typing import Any
from uuid import UUID

from django.http import HttpResponse
from django.urls import reverse
from pydantic import create_model

from costing.result import Comparison
from geotech.inputs.judgement import Decision, Waiver
from geotech.project import Project as ProjectFile
from geotech.records import Model, Name
from projects.api.jobs import outcome
from projects.api.operation import Call, answer, operation
from projects.api.shapes import Caution, Page, Paging, Person, Shape, cautions, page
from projects.jobs import queue
from projects.models import Job, Revision
from projects.services import catalogue, differences, documents, judgements, results, revisions


class OptionInBrief(Shape):
    name: str
    kind: str
    passes: bool
    settlement_mm: float | None
    total_cost: float


_ADDRESSES: dict[str, Any] = dict.fromkeys(documents.OFFERED, (str, ...))
DocumentAddresses: Any = create_model("DocumentAddresses", __base__=Shape, **_ADDRESSES)


class RevisionStatus(Shape):
    """It is `stale` when its project or price book has changed since.

    `cautions` bear on issuing it: nothing passes, nobody has signed, a study is pending, it is stale, or it was
    calculated by a release whose methods have been mended since.
    """

    id: UUID
    project_id: UUID
    number: int
    note: str
    stale: bool
    recommended: str | None
    cheapest: str | None
    options: list[OptionInBrief]
    engine_version: str
    created_by: Person
    created_at: datetime
    prepared_by: str
    checked_by: str
    approved_by: str
    issued_by: Person | None
    issued_at: datetime | None
    documents: DocumentAddresses
    cautions: list[Caution]


@dataclass(frozen=True, kw_only=True)
class StoredComparison(Comparison):
    """The result that `pondasi compare --json` prints, with the revision that keeps it."""

    id: UUID
    revision: RevisionStatus


class WhichWaiver(Model):
    """`option` is left out for a waiver that holds for all."""

    check: Name
    option: Name | None = None


WAIVERS, DECISION = "comparisons/<uuid:id>/waivers/", "comparisons/<uuid:id>/decision/"
_MAKES_THE_NEXT: dict[str, Any] = {"answer": StoredComparison, "status": 201, "long": True, "makes": "comparisons"}


@operation("GET", "comparisons/", answer=Page[RevisionStatus], query=Paging)
def list_comparisons(call: Call) -> object:
    """The firm's comparisons in brief, newest first."""
    return page(_status, revisions.visible(call.user).order_by("-created_at"), call.query(Paging))


@operation(
    "POST",
    "comparisons/",
    body=ProjectFile,
    example=catalogue.example("shophouse"),
    answer=StoredComparison,
    status=201,
    long=True,
    makes="comparisons",
)
def compare_file(call: Call) -> object:
    """Size, check, price and compare the options of a project file.

    The file is stored as a project, unless the firm already has that very file. Options that fail are still a result.
    """
    return _made(call, queue.compare_file(call.user, call.json, call.key))


@operation("GET", "projects/<uuid:id>/comparisons/", answer=Page[RevisionStatus], query=Paging)
def list_project_comparisons(call: Call, id: UUID) -> object:
    """A project's comparisons in brief, newest first."""
    return page(_status, revisions.visible(call.user).filter(project=catalogue.get(call.user, id)), call.query(Paging))


@operation(
    "POST",
    "projects/<uuid:id>/comparisons/",
    body=queue.ComparisonTerms,
    body_is_optional=True,
    answer=StoredComparison,
    status=201,
    long=True,
    makes="comparisons",
)
def compare_project(call: Call, id: UUID) -> object:
    """Compare a stored project as it stands, with its price book."""
    project, terms = catalogue.get(call.user, id), call.body(queue.ComparisonTerms)
    return _made(call, queue.compare(call.user, project, terms.note, call.key, size_again=terms.size_again))


@operation("GET", "comparisons/<uuid:id>/", answer=StoredComparison)
def get_comparison(call: Call, id: UUID) -> object:
    """The whole result, with the inputs and prices that it was made from."""
    return _whole(call, revisions.get(call.user, id))


@operation("PATCH", "comparisons/<uuid:id>/", body=revisions.Signatures, answer=RevisionStatus)
def sign_comparison(call: Call, id: UUID) -> object:
    """Say who prepared, checked and approved a draft."""
    revision = revisions.get(call.user, id)
    revisions.sign(call.user, revision, **call.body(revisions.Signatures).model_dump(exclude_unset=True))
    return _status(revision)


@operation("POST", "comparisons/<uuid:id>/issue/", answer=RevisionStatus)
def issue_comparison(call: Call, id: UUID) -> object:
    """Issue a draft. Its signatures, letterhead and documents then never change."""
    revision = revisions.get(call.user, id)
    queue.issue(call.user, revision)
    return _status(revision)


@operation("POST", WAIVERS, body=Waiver, **_MAKES_THE_NEXT)
def waive_check(call: Call, id: UUID) -> object:
    """Waive a check of the site, with a reason. A check of strength cannot be waived.

    The waiver is stored in the project, and the next comparison is judged from this one, with no search. This one must
    still be the project's result.
    """
    return _judged(call, id, judgements.waive(call.json))


@operation("POST", f"{WAIVERS}withdraw/", body=WhichWaiver, **_MAKES_THE_NEXT)
def withdraw_waiver(call: Call, id: UUID) -> object:
    """Withdraw a waiver, and make the next comparison with no search."""
    which = call.body(WhichWaiver)
    return _judged(call, id, judgements.withdraw_waiver(which.check, which.option))


@operation("POST", DECISION, body=Decision, **_MAKES_THE_NEXT)
def decide_option(call: Call, id: UUID) -> object:
    """Recommend an option that passes, with a reason, and make the next comparison with no search."""
    return _judged(call, id, judgements.decide(call.json))


@operation("POST", f"{DECISION}withdraw/", **_MAKES_THE_NEXT)
def withdraw_decision(call: Call, id: UUID) -> object:
    """Recommend the cheapest again, and make the next comparison with no search."""
    return _judged(call, id, judgements.withdraw_decision())


@operation("GET", "comparisons/<uuid:id>/differences/<uuid:older>/", answer=differences.Differences)
def get_differences(call: Call, id: UUID, older: UUID) -> object:
    """What changed since an older comparison, in inputs, prices and outcome."""
    return differences.between(revisions.get(call.user, older), revisions.get(call.user, id))


def _judged(call: Call, id: UUID, edit: judgements.Edit) -> HttpResponse:
    request = [call.operation.route, call.sent]
    return _made(call, queue.judge(call.user, revisions.get(call.user, id), edit, call.key, request))


def _made(call: Call, job: Job) -> HttpResponse:
    def finished(job: Job) -> HttpResponse:
        address = reverse("api_get_comparison", args=[job.revision_id])
        return answer(_whole(call, revisions.get(call.user, job.revision_id)), 201, location=address)

    return outcome(call, job, finished)


def _whole(call: Call, revision: Revision) -> dict[str, object]:
    return {"id": revision.pk, "revision": _status(revision), **results.whole_json(revision, call.language)}


def _status(revision: Revision) -> RevisionStatus:
    return RevisionStatus.of(
        revision,
        note=revision.worded_note,
        cautions=cautions(revisions.cautions(revision)),
        stale=revisions.is_stale(revision),
        recommended=revision.outcome["recommended"],
        cheapest=revision.outcome.get("cheapest", revision.outcome["recommended"]),
        options=revision.outcome["options"],
        documents={kind: reverse("api_get_document", args=[revision.pk, kind]) for kind in documents.OFFERED},
    )
