"""A revision's studies. They are seeded and its inputs never change, so each is made once."""

from __future__ import annotations

import json

from django.http import Http404

from costing import result, studies
from costing.comparison import Progress
from geotech import __version__
from geotech.records import say
from projects import reports
from projects.models import Revision, Study
from projects.services import results
from projects.services.errors import RefusedError

KINDS = ("uncertainty", "strictness")


def find_kind(kind: str) -> str:
    if kind not in KINDS:
        raise Http404
    return kind


def stored(revision: Revision, kind: str) -> result.Study | None:
    """None if it is yet to be made, which `jobs.queue.study` asks for."""
    row = revision.studies.filter(kind=find_kind(kind)).first()
    return result.load_study(json.dumps(row.result)) if row else None


def require_same_engine(revision: Revision) -> None:
    """A study designs the options again. Another release could give other designs than those that it stands beside."""
    if revision.engine_version != __version__:
        raise RefusedError(say("store.other_engine", number=revision.number, version=revision.engine_version))


def run(revision: Revision, kind: str, progress: Progress) -> Study:
    """Slow, and stores nothing."""
    if ready := revision.studies.filter(kind=kind).first():
        return ready
    require_same_engine(revision)
    make = studies.uncertainty_study if kind == "uncertainty" else studies.strictness_study
    made = make(results.whole(revision), progress)
    return Study(revision=revision, kind=kind, result=json.loads(result.dump_study(made)))


def keep(made: Study) -> None:
    """Under the project's lock. One that ends after its revision was issued can be read, but is in no document."""
    made.in_documents = not Revision.objects.filter(pk=made.revision_id, issued_at__isnull=False).exists()
    Study.objects.bulk_create([made], ignore_conflicts=True)


def sections(revision: Revision) -> list[reports.Section]:
    kinds = set(revision.studies.filter(in_documents=True).values_list("kind", flat=True))
    found = [stored(revision, kind) for kind in KINDS if kind in kinds]
    made = [reports.Section(each.title, each.messages, each.figures) for each in found if each]
    left_out = [reports.Section(say(f"job.kind.{kind}"), [say("issue.left_out")]) for kind in revision.studies_left_out]
    return made + left_out
