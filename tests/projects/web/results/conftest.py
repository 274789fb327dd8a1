import json

import pytest

from costing import comparison
from geotech.project import dump_project
from projects.jobs import queue, work
from projects.services import catalogue, revisions

THREE_KINDS = [
    {"name": "Telapak", "kind": "footings", "depth_m": 1.5},
    {"name": "Strauss", "kind": "strauss", "diameter_m": 0.3, "length_m": 8},
    {"name": "Rakit", "kind": "raft", "depth_m": 1},
]
_MADE = {}


@pytest.fixture(autouse=True)
def _each_job_is_compared_once(monkeypatch):
    """Most tests here only read a result, and the engine gives the same for the same inputs."""
    compare = comparison.compare

    def remembered(project, language, *, book, progress):
        key = json.dumps([dump_project(project), book.model_dump(mode="json")])
        if key not in _MADE:
            _MADE[key] = compare(project, language, book=book, progress=progress)
        return _MADE[key]

    monkeypatch.setattr(work, "compare", remembered)


@pytest.fixture
def compared(owner, small_job):
    """Gives the revision of the small job, with these keys in place of its own."""

    def make(**keys):
        job = queue.compare(owner, catalogue.create(owner, {**small_job, **keys}))
        assert job.state == "done", job.problems
        return revisions.get(owner, job.revision_id)

    return make


@pytest.fixture
def three(compared):
    return compared(options=THREE_KINDS)
