"""What a release promised still holds: a change may add, but never take away. See scripts/freeze_release.py."""

import gzip
import io
import json
import zipfile
from importlib import import_module
from pathlib import Path

import pytest
from django.core.management import call_command

from costing.book import parse_book
from costing.calculation import calculation_json
from costing.result import dump_comparison, load_comparison
from geotech.project import dump_project, parse_project
from geotech.records.messages import CATALOGUE
from projects.api import schema
from projects.jobs import queue
from projects.models import User
from projects.services import books, catalogue, contents, documents, results, revisions, studies
from scripts.freeze_release import PUBLIC, parameters

RELEASES = sorted((Path(__file__).parent.parent / "data" / "releases").iterdir())
WORDING = ("description", "summary", "example", "examples", "title", "tags")
WIDER = {"minimum": min, "minItems": min, "minLength": min, "maximum": max, "maxItems": max, "maxLength": max}


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def release(request):
    return request.param


def frozen(release, name):
    return json.loads(gzip.decompress((release / f"{name}.json.gz").read_bytes()))


def lost(old, new, place=""):
    """The places where data no longer holds what it held."""
    if isinstance(old, dict) and isinstance(new, dict):
        return [each for key in old for each in lost(old[key], new.get(key, ...), f"{place}.{key}")]
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return [each for index, item in enumerate(old) for each in lost(item, new[index], f"{place}[{index}]")]
    return [] if old == new else [place]


def broken(old, new, place=""):
    """The places where a schema no longer takes or gives what it did."""
    if isinstance(old, list) and isinstance(new, list):
        return [f"{place}[{index}]" for index, item in enumerate(old) if all(broken(item, other) for other in new)]
    if not (isinstance(old, dict) and isinstance(new, dict)):
        return [] if old == new else [place]
    is_input = old.get("additionalProperties") is False
    found = [f"{place}.required"] if is_input and {*new.get("required", [])} - {*old.get("required", [])} else []
    for key, value in old.items():
        if not place.endswith(".properties") and (key in WORDING or (is_input and key == "required")):
            continue
        if key in WIDER and isinstance(value, int | float):
            found += [f"{place}.{key}"] if key in new and WIDER[key](value, new[key]) != new[key] else []
        else:
            found += broken(value, new.get(key, ...), f"{place}.{key}")
    return found


def test_its_project_files_still_load_unchanged(release):
    for file in frozen(release, "projects"):
        assert dump_project(parse_project(file)) == file


def test_its_stored_result_still_loads_whole(release):
    result = frozen(release, "result")
    assert lost(result, json.loads(dump_comparison(load_comparison(json.dumps(result))))) == []


def test_its_backup_still_restores_and_reads(transactional_db, release, monkeypatch):
    call_command("restore", str(release / "backup.gz"))
    owner, result = User.objects.get(), frozen(release, "result")
    stored = [contents.read(each).file() for each in catalogue.search(owner).order_by("created_at")]
    assert stored == frozen(release, "projects")[: len(stored)] != []
    revision = revisions.visible(owner).get()
    assert not revisions.is_stale(revision)
    assert results.overview(revision).recommended == result["recommended"]
    assert results.whole_json(revision, "en")["cheapest"] == result["recommended"]
    assert results.checks(revision, 0, [0])[0].demand == result["options"][0]["checks"][0]["demand"]
    assert parse_book(books.read(revision.project.price_book)).rates
    assert studies.stored(revision, "strictness").messages
    issued = {each.language: bytes(each.content) for each in revision.documents.filter(kind="pdf")}
    assert issued["id"].startswith(b"%PDF")

    # It makes the kinds of document that came later, and those that it was issued with stay byte for byte.
    monkeypatch.setattr("projects.reports.pdf.html_to_pdf", lambda page, *_: page.encode())
    queue.document(owner, revision, "all", "id")
    with zipfile.ZipFile(io.BytesIO(documents.stored(revision, "all", "id").content)) as whole_set:
        assert len(set(whole_set.namelist())) == len(documents.KINDS)
        assert issued["id"] in map(whole_set.read, whole_set.namelist())
    assert {each: bytes(documents.stored(revision, "pdf", each).content) for each in issued} == issued


def test_its_api_is_still_there(release):
    assert broken(frozen(release, "openapi"), json.loads(json.dumps(schema.document()))) == []


def test_its_python_names_methods_and_phrases_are_still_there(release):
    promised = frozen(release, "python")
    for module in PUBLIC:
        import_module(module)
    for name, taken in promised["names"].items():
        module, _, attribute = name.rpartition(".")
        assert parameters(getattr(import_module(module), attribute))[: len(taken)] == taken, name
    for name, method in promised["methods"].items():
        assert {*method["outputs"]} <= {*calculation_json(name, method["inputs"])["outputs"]}, name
    assert {*promised["phrases"]} - {*CATALOGUE} == set()


OLD = {"additionalProperties": False, "properties": {"title": {"enum": ["a"]}, "n": {"maximum": 5}}}


@pytest.mark.parametrize(
    ("change", "places"),
    [
        ({"properties": {"title": {"enum": ["b", "a"]}, "n": {"maximum": 9}, "more": {}}}, []),
        ({"properties": {"n": {"maximum": 4}}}, [".properties.title", ".properties.n.maximum"]),
        ({"required": ["n"]}, [".required"]),
    ],
)
def test_a_schema_may_widen_but_not_narrow(change, places):
    assert broken(OLD, {**OLD, **change}) == places


def test_every_type_in_the_schema_has_a_name_of_its_own():
    assert [name for name in schema.document()["components"]["schemas"] if "_" in name] == []
