"""What is made from a comparison: documents, studies and the client's links."""

from __future__ import annotations

from datetime import datetime
from uuid import UUID

from django.http import Http404, HttpResponse

from geotech.records import Figures
from geotech.records.messages import Language
from projects.addresses import absolute
from projects.api.jobs import outcome
from projects.api.operation import Call, answer, operation
from projects.api.shapes import InUnits, Page, Paging, Shape, Worded, page
from projects.jobs import queue
from projects.models import ClientLink
from projects.services import documents, links, revisions, studies

STUDY = "comparisons/<uuid:id>/studies/<kind>/"


class StudyFindings(Shape):
    title: Worded
    messages: list[Worded]
    figures: Figures


class Link(Shape):
    """Anyone with `url` sees the summary and the report, with no login, while it `is_live`."""

    id: UUID
    url: str
    language: Language
    units: str
    is_live: bool
    created_at: datetime
    expires_at: datetime | None
    revoked_at: datetime | None


@operation(
    "GET",
    "comparisons/<uuid:id>/documents/<kind>/",
    answer={kind.format.content_type for kind in documents.OFFERED.values()},
    choices={"kind": documents.OFFERED},
    query=InUnits,
    long=True,
)
def get_document(call: Call, id: UUID, kind: str) -> object:
    """The client's report (`pdf`, `docx`), the calculation book, the RAB, the drawings, or `all` of them in a ZIP.

    It is made when first asked for. Until the comparison is issued, it is marked as a draft.
    """

    units = call.query(InUnits).units

    def ready(_: object = None) -> HttpResponse:
        # Signing, issuing or a new logo while it was being made calls for a new edition, so look afresh each time.
        revision = revisions.get(call.user, id)
        if document := documents.stored(revision, kind, call.language, units):
            return documents.download(document)
        return outcome(call, queue.document(call.user, revision, kind, call.language, units=units), ready)

    return ready()


@operation("GET", STUDY, answer=StudyFindings, choices={"kind": studies.KINDS})
def get_study(call: Call, id: UUID, kind: str) -> object:
    """A study that has been run."""
    return _findings(call, id, kind)


@operation("POST", STUDY, answer=StudyFindings, choices={"kind": studies.KINDS}, long=True)
def run_study(call: Call, id: UUID, kind: str) -> object:
    """Find how sure the answer is (`uncertainty`), or what a stricter settlement limit costs (`strictness`)."""
    job = queue.study(call.user, revisions.get(call.user, id), kind, call.key)
    return outcome(call, job, lambda _: answer(_findings(call, id, kind)))


@operation("GET", "comparisons/<uuid:id>/links/", answer=Page[Link], query=Paging)
def list_links(call: Call, id: UUID) -> object:
    """A comparison's links for the client."""
    return page(lambda link: _link(call, link), revisions.get(call.user, id).links.all(), call.query(Paging))


@operation(
    "POST",
    "comparisons/<uuid:id>/links/",
    body=links.LinkTerms,
    body_is_optional=True,
    answer=Link,
    status=201,
    makes="links",
)
def create_link(call: Call, id: UUID) -> object:
    """Make a link to an issued comparison."""
    return _link(call, links.create(call.user, revisions.get(call.user, id), **dict(call.body(links.LinkTerms))))


@operation("DELETE", "links/<uuid:id>/")
def revoke_link(call: Call, id: UUID) -> None:
    """Revoke a link."""
    links.revoke(call.user, id)


def _findings(call: Call, id: UUID, kind: str) -> StudyFindings:
    study = studies.stored(revisions.get(call.user, id), kind)
    if study is None:
        raise Http404
    return StudyFindings.of(study)


def _link(call: Call, link: ClientLink) -> Link:
    return Link.of(link, url=absolute(call.request, link.get_absolute_url()))
