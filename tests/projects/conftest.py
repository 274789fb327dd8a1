"""A standing firm with an owner, an engineer and a viewer; an outsider from another firm; and a small job."""

import copy
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.cache import cache
from django.db import connection

PASSWORD = "tiang-pancang-17"
SMALL_JOB = {
    "name": "Pos jaga",
    "boreholes": [
        {
            "name": "BH-1",
            "water_table_m": None,
            "layers": [
                {
                    "top_m": 0,
                    "bottom_m": 20,
                    "soil": "sand",
                    "unit_weight_kn_m3": 18,
                    "friction_angle_deg": 34,
                    "modulus_kpa": 40000,
                }
            ],
        }
    ],
    "columns": [
        {"name": name, "x_m": x, "y_m": y, "loads": {"dead": {"p_kn": 150}, "live": {"p_kn": 50}}}
        for name, x, y in [("A1", 0, 0), ("A2", 4, 0), ("B1", 0, 4), ("B2", 4, 4)]
    ],
    "options": [{"name": "Telapak", "kind": "footings", "depth_m": 1.5}],
}


def at_once(*actions):
    """What each gives, when all start together in threads of their own."""
    start = threading.Barrier(len(actions))

    def run(action):
        start.wait()
        try:
            return action()
        finally:
            connection.close()

    with ThreadPoolExecutor(len(actions)) as pool:
        return list(pool.map(run, actions))


@pytest.fixture(autouse=True)
def _no_requests_counted():
    cache.clear()


@pytest.fixture
def small_job():
    """A project file that compares in a moment."""
    return copy.deepcopy(SMALL_JOB)


@pytest.fixture
def password():
    """Of every user below."""
    return PASSWORD


@pytest.fixture
def owner(db, django_user_model, password):
    user = django_user_model.objects.create_user("owner@example.com", password, name="Owner")
    user.firm.name = "Konsultan Contoh"
    user.firm.save()
    return user


@pytest.fixture
def engineer(owner, django_user_model, password):
    fields = {"name": "Engineer", "firm": owner.firm, "role": "engineer"}
    return django_user_model.objects.create_user("engineer@example.com", password, **fields)


@pytest.fixture
def viewer(owner, django_user_model, password):
    fields = {"name": "Viewer", "firm": owner.firm, "role": "viewer"}
    return django_user_model.objects.create_user("viewer@example.com", password, **fields)


@pytest.fixture
def outsider(db, django_user_model, password):
    return django_user_model.objects.create_user("outsider@example.com", password, name="Outsider")


@pytest.fixture
def project(owner, small_job):
    from projects.services import catalogue

    return catalogue.create(owner, small_job)


@pytest.fixture
def revision(owner, project):
    """A draft. In tests a job runs at once, in the caller."""
    from projects.jobs import queue
    from projects.services import revisions

    job = queue.compare(owner, project)
    assert job.state == "done", job.problems
    return revisions.get(owner, job.revision_id)


@pytest.fixture
def stored():
    """Gives a project's file as it is stored now."""
    from projects.services import contents

    def read(project):
        project.refresh_from_db()
        return contents.read(project).data

    return read
