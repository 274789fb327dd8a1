"""What is stored can be exported and imported again, slow work holds no lock, and a full disk can still be read."""

import pytest
from django.conf import settings
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test import Client

from geotech.records import InputError
from projects import readers
from projects.jobs import queue, runner
from projects.models import CptReading
from projects.readers import limits
from projects.services import catalogue, contents, firms, sitework, sizes, tokens
from projects.services.contents import END, LEFT_OUT, Change
from tests.projects.routes.world import COLUMNS_CSV, png


def sounding(name, count):
    readings = [{"depth_m": (at + 1) / 1000, "qc_kpa": 12345.678, "fs_kpa": 123.456} for at in range(count)]
    return {"name": name, "cpt": readings}


def test_the_limits_have_room_for_six_full_soundings_a_price_book_and_all_the_files_of_one_drop():
    part = sizes.Size.of(sounding("S-1", 1000))
    assert all(600 * each < most for each, most in zip(part, sizes.PROJECT, strict=True))
    assert sizes.PROJECT.bytes + sizes.BOOK.bytes < limits.MOST_BYTES
    assert sizes.PROJECT.values + sizes.BOOK.values < limits.MOST_JSON_VALUES
    assert settings.MOST_REQUEST_BYTES > 2 * limits.MOST_BYTES + limits.MB


def test_a_project_cannot_grow_past_what_can_be_imported_but_one_that_has_can_shrink(owner, project, monkeypatch):
    contents.save(owner, project, Change(("boreholes", END), sounding("S-1", 50)))
    monkeypatch.setattr(sizes, "PROJECT", sizes.Size(10**6, 100))
    with pytest.raises(InputError, match="could not be imported again"):
        contents.save(owner, project, Change(("boreholes", END), sounding("S-2", 1)))
    with pytest.raises(InputError, match="could not be imported again"):
        catalogue.duplicate(owner, project)
    assert len(contents.save(owner, project, Change(("boreholes", 1, "cpt", 0), LEFT_OUT)).get("boreholes")) == 2


def test_a_large_file_is_exported_no_larger_than_it_was_measured():
    data = {"boreholes": [sounding("S-1", 20_000)]}
    assert len(sizes.as_file(data)) == sizes.Size.of(data).bytes


def test_readings_stay_in_their_rows_while_their_borehole_is_edited_renamed_and_moved(owner, project, stored):
    contents.save(owner, project, Change(("boreholes", END), sounding("S-1", 150)))
    ids = list(CptReading.objects.values_list("pk", flat=True))
    for change in (Change(("boreholes", 1, "name"), "S-9"), Change(("boreholes", 0), LEFT_OUT)):
        contents.save(owner, project, change)
    assert sorted(CptReading.objects.values_list("pk", flat=True)) == sorted(ids)
    assert stored(project)["boreholes"] == [sounding("S-9", 150)]


def test_reading_validating_and_hashing_happen_outside_transactions(
    transactional_db, owner, project, small_job, monkeypatch, client
):
    def watched(module, name):
        real = getattr(module, name)
        monkeypatch.setattr(module, name, lambda *args: calls.append((name, connection.in_atomic_block)) or real(*args))

    calls = []
    slow = [(contents, "parse_project"), (contents.rows, "read"), (readers, "read_files"), (sitework, "take_down")]
    for each in [*slow, (firms, "make_password"), (firms, "clean_logo")]:
        watched(*each)
    monkeypatch.setattr(runner, "send", lambda id: None)
    contents.save(owner, project, Change(("name",), "Lain"))
    queue.compare(owner, catalogue.duplicate(owner, project))
    queue.compare_file(owner, small_job)
    sitework.apply_takedown(owner, project, {"bays_x_m": [4], "bays_y_m": [4], "storeys": 2})
    firms.accept(firms.invite(owner, "new@example.com", "viewer")[1], name="New", password="poer-dan-sloof-9")
    firms.set_logo(owner, png())
    client.force_login(owner)
    client.post("/projects/new/files/", {"files": SimpleUploadedFile(*COLUMNS_CSV)})
    assert (len({name for name, _ in calls}), [name for name, is_locked in calls if is_locked]) == (6, [])


def test_on_a_full_disk_a_token_and_a_session_still_read_and_a_save_says_why_not(transactional_db, owner, project):
    def full(execute, sql, *rest):
        if not sql.startswith(("INSERT", "UPDATE", "DELETE")):
            return execute(sql, *rest)
        with connection.wrap_database_errors:
            error = connection.Database.OperationalError("database or disk is full")
            error.sqlite_errorname = "SQLITE_FULL"
            raise error

    api = Client(headers={"Authorization": f"Bearer {tokens.create(owner, 'Test', 'write')[1]}"})
    api.force_login(owner)
    with connection.execute_wrapper(full):
        for address in (f"/api/v1/projects/{project.pk}/file/", f"/projects/{project.pk}/export/", "/"):
            assert api.get(address).status_code == 200
        refused = api.post("/api/v1/projects/", {}, "application/json")
    assert (refused.status_code, refused.json()["errors"][0]["code"]) == (503, "error.disk_full")
