"""One of everything that a route can name, all of one firm's."""

import copy
import io
import json
from types import SimpleNamespace

import docx
from PIL import Image

from costing import result
from geotech.records import Figures, say
from projects.jobs import queue, runner
from projects.models import Document, Study, User
from projects.services import books, catalogue, documents, firms, imports, links, revisions, site_reports, tokens
from tests.projects.conftest import PASSWORD, SMALL_JOB

SECRET = "Rahasia"
"""It is in the names of the firm's things, and no outsider may ever see it."""

COLUMNS_CSV = ("columns.csv", b"name,x_m,y_m,dead_kn,live_kn\nC1,8,0,150,50\nC2,8,4,150,50\n")
PILE_RECORDS = {
    "driving": {"hammer": "diesel", "ram_kn": 45, "drop_m": 2, "efficiency": 0.85, "restitution": 0.5},
    "driving_records": [{"pile": "P1", "length_m": 12, "pile_weight_kn": 30, "set_mm": 2, "rebound_mm": 15}],
    "load_tests": [
        {
            "name": "T1",
            "installation": "bored",
            "size_m": 0.4,
            "length_m": 10,
            "curve": [{"load_kn": 1000 * mm / (5 + mm), "settlement_mm": mm} for mm in (0, 1, 3, 6, 12, 25, 40)],
        }
    ],
}


def build():
    """The caller keeps jobs from running, so those that are asked for stay queued."""
    world = SimpleNamespace(password=PASSWORD, small_job=copy.deepcopy(SMALL_JOB), logo=png())
    world.columns_csv, world.template = COLUMNS_CSV, ("kop.docx", word_file())
    _people(world)
    owner = world.owner
    world.project = catalogue.create(owner, {**SMALL_JOB, **PILE_RECORDS, "name": f"Proyek {SECRET}"})
    world.archived = catalogue.create(owner, {"name": f"Arsip {SECRET}"})
    catalogue.archive(owner, world.archived)
    world.book = books.create(owner, {**books.read(None), "name": f"Harga {SECRET}"})
    world.issued = _compare(world)
    world.accepted = imports.stage(owner, world.project, [world.columns_csv])[0]
    imports.accept(owner, world.accepted)
    world.batch = imports.stage(owner, world.project, [world.columns_csv])[0]
    world.file = world.batch.files.get()
    world.revision = _compare(world)
    queue.issue(owner, world.issued)
    _stand_ins(world)
    world.report = site_reports.issue(owner, world.project, "driving")
    world.link = links.create(owner, world.issued)
    world.job = queue.compare(owner, world.project, "Queued")
    return world


def _people(world):
    world.owner = User.objects.create_user("owner@example.com", PASSWORD, name=f"Owner {SECRET}")
    world.outsider = User.objects.create_user("outsider@example.com", PASSWORD, name="Outsider")
    for role in ("engineer", "viewer"):
        setattr(
            world, role, User.objects.create_user(f"{role}@example.com", PASSWORD, firm=world.owner.firm, role=role)
        )
    firms.rename(world.owner, f"Konsultan {SECRET}")
    world.secrets = {}
    for name in ("owner", "engineer", "viewer", "outsider"):
        user = getattr(world, name)
        world.secrets[name] = tokens.create(user, "Test", tokens.scopes_for(user)[-1])[1]
    for user in (world.owner, world.outsider):
        firms.set_logo(user, world.logo)
        firms.set_template(user, world.template)
    world.token = tokens.create(world.owner, f"Token {SECRET}", "read")[0]
    world.invitation, world.invitation_secret = firms.invite(world.owner, "new@example.com", "engineer")


def _compare(world):
    job = queue.compare(world.owner, world.project)
    runner.run(str(job.pk))
    job.refresh_from_db()
    assert job.state == "done", job.problems
    return revisions.get(world.owner, job.revision_id)


def _stand_ins(world):
    """Real documents and studies take seconds, and have tests of their own."""
    empty = json.loads(result.dump_study(result.Study(say("job.kind.strictness"), [], Figures())))
    Study.objects.create(revision=world.revision, kind="strictness", result=empty)
    for revision in (world.revision, world.issued):
        for kind in documents.KINDS:
            for language in ("en", "id"):
                edition = documents.edition(revision)
                Document.objects.create(revision=revision, kind=kind, language=language, edition=edition, content=b"%")


def word_file():
    file = io.BytesIO()
    docx.Document().save(file)
    return file.getvalue()


def png():
    picture = io.BytesIO()
    Image.new("RGB", (8, 8), "navy").save(picture, "PNG")
    return picture.getvalue()
