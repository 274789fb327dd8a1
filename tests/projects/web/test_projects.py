"""The home page, the project's screen and its files."""

import json
import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import translation

from projects.jobs import queue, runner
from projects.models import Import, Project
from projects.services import catalogue, contents
from projects.services.contents import Change
from projects.web.inputs.sections import SECTIONS

MARKUP = '<img src=x onerror="alert(1)"></script>'
SONDIR = "Depth (m);qc{}\n" + "".join(f"{at / 5:.1f};{10 + at}\n" for at in range(1, 30))


def drop(client, address, **files):
    sent = [SimpleUploadedFile(name.replace("_", "."), text.encode()) for name, text in files.items()]
    return client.post(address, {"files": sent}, follow=True)


def pages_of(project):
    pages = [reverse(name, args=[project.pk]) for name in ("project", "project_grid", "project_files")]
    pages += [reverse("project_section", args=[project.pk, name]) for name in SECTIONS]
    pages += [reverse("project_item", args=[project.pk, name, 0]) for name in ("boreholes", "options")]
    return ["/", *pages, reverse("project_items", args=[project.pk, "options"])]


def test_home_searches_archives_and_restores(client, owner, project):
    catalogue.create(owner, {"name": "Gudang", "client": "PT Maju"})
    assert [each.name for each in client.get("/?q=maju").context["projects"]] == ["Gudang"]
    client.post(reverse("project_archive", args=[project.pk]))
    assert "Pos jaga" not in client.get("/").text
    assert "Pos jaga" in client.get("/?archived=1").text
    client.post(reverse("project_restore", args=[project.pk]))
    assert "Pos jaga" in client.get("/").text


def test_the_language_button_wins_over_a_language_in_the_address(client):
    assert 'name="next" value="/?q=a"' in client.get("/?q=a&lang=id").text


def test_an_exported_file_starts_the_same_project(client, project, stored):
    exported = client.get(reverse("project_export", args=[project.pk])).content.decode()
    drop(client, reverse("project_start_from_files"), job_json=exported)
    again = Project.objects.exclude(pk=project.pk).get()
    assert stored(again) == stored(project) == json.loads(exported)


def test_a_file_that_cannot_be_read_says_why_and_leaves_no_project(client):
    answer = drop(client, reverse("project_start_from_files"), notes_txt="Dear Sir,\nthe results will follow.")
    assert answer.status_code == 400
    assert "notes.txt" in answer.text
    assert client.get(answer.request["PATH_INFO"]).url == reverse("home")
    assert not Project.objects.exists()


def test_discarding_the_files_that_started_a_project_leaves_no_project(client):
    drop(client, reverse("project_start_from_files"), s1_csv=SONDIR.format(" (kg/cm2)"))
    assert client.post(reverse("import_discard", args=[Import.objects.get().pk])).url == reverse("home")
    assert not Project.objects.exists()


@pytest.mark.parametrize("started_empty", [True, False])
def test_discarding_files_keeps_a_project_that_was_started_empty_or_edited(client, owner, started_empty):
    if started_empty:
        address = reverse("project_files", args=[catalogue.create(owner, {}).pk])
    else:
        address = reverse("project_start_from_files")
    drop(client, address, s1_csv=SONDIR.format(" (kg/cm2)"))
    if not started_empty:
        contents.save(owner, Project.objects.get(), Change(("name",), "Gudang"))
    client.post(reverse("import_discard", args=[Import.objects.get().pk]))
    assert Project.objects.exists()


@pytest.mark.parametrize(
    ("language", "example", "option", "notes"),
    [("id", "gkb", "Rakit sesuai publikasi", "Bukan untuk pelaksanaan"), ("en", "shophouse", "Raft", "Not for")],
)
def test_a_copy_of_an_example_is_named_in_the_users_language(language, example, option, notes):
    with translation.override(language):
        copy = catalogue.translated_example(example)
    assert copy["options"][0]["name"] == option
    assert notes in copy["notes"]
    assert copy["columns"] == catalogue.example(example)["columns"]


def test_the_screen_says_what_comes_next(client, owner, project, small_job):
    def screen(of):
        return client.get(reverse("project", args=[of.pk])).text

    assert "Next: add the ground and the loads" in screen(catalogue.create(owner, {}))
    assert "Next: add the columns" in screen(catalogue.create(owner, {"boreholes": small_job["boreholes"]}))
    assert "Ready to compare" in screen(project)
    done = client.post(reverse("project_compare", args=[project.pk]), follow=True)
    assert done.request["PATH_INFO"] == reverse("revision", args=[project.revisions.get().pk])
    assert f"Recommended: {small_job['options'][0]['name']}" in screen(project)
    assert "older than the inputs" not in screen(project)
    contents.save(owner, project, Change(("columns", 0, "loads", "dead", "p_kn"), 160))
    assert "older than the inputs" in screen(project)


def test_the_screen_tells_what_is_only_assumed_and_prices_nothing_at_zero(client, owner, small_job):
    del small_job["boreholes"][0]["water_table_m"]
    small_job["options"].insert(0, {"name": "Pancang", "kind": "driven_pile", "diameter_m": 2.9})
    project = catalogue.create(owner, small_job)
    queue.compare(owner, project)
    page = client.get(reverse("project", args=[project.pk]))
    assert [each.state for each in page.context["checklist"][:2]] == ["assumed", "assumed"]
    assert [each["name"] for each in page.context["outcomes"]] == ["Telapak", "Pancang"]
    assert "Rp0" not in page.text


def test_comparing_too_early_says_what_is_missing(client, owner):
    empty = catalogue.create(owner, {})
    assert "There is no soil data" in client.post(reverse("project_compare", args=[empty.pk]), follow=True).text


def test_a_comparison_that_fails_points_to_the_page_that_mends_it(client, owner, project):
    contents.save(owner, project, Change(("seismic",), {"zone": 3, "reduction": 5}))
    (failure,) = client.post(reverse("project_compare", args=[project.pk]), follow=True).context["failures"]
    assert failure["address"] == reverse("project_section", args=[project.pk, "building"])


def test_a_waiting_comparison_shows_and_can_be_cancelled(client, owner, project, monkeypatch):
    monkeypatch.setattr(runner, "send", lambda id: None)
    job = client.post(reverse("project_compare", args=[project.pk]), follow=True).context["job"]
    assert client.get(reverse("job_status", args=[job.pk])).json()["text"] == "Waiting its turn"
    client.post(reverse("job_cancel", args=[job.pk]))
    assert queue.get(owner, job.pk).state == "cancelled"


def test_an_import_asks_is_previewed_accepted_and_undone(client, project, stored):
    before, text = stored(project), SONDIR.format("")
    asked = drop(client, reverse("project_files", args=[project.pk]), s_csv=text)
    batch, address = Import.objects.get(), asked.request["PATH_INFO"]
    assert [each["key"] for each in asked.context["questions"]] == ["qc_unit"]
    answered = client.post(address, {"set:qc_unit": "kg/cm2", "was:qc_unit": "", "accept": ""})
    assert "<svg" in answered.text
    assert stored(project) == before
    client.post(address, {"set:qc_unit": "kg/cm2", "was:qc_unit": "kg/cm2", "accept": ""})
    assert stored(project)["boreholes"][1]["cpt"][0]["qc_kpa"] == pytest.approx(11 * 98.0665, rel=1e-4)
    assert client.get(reverse("import_original", args=[batch.files.get().pk])).content == text.encode()
    client.post(reverse("import_undo", args=[batch.pk]))
    assert stored(project) == before


def test_the_preview_gives_every_row_that_was_left_out(client, project):
    text = SONDIR.format(" (kg/cm2)") + "".join(f"Catatan {at};\n" for at in range(230))
    (part,) = drop(client, reverse("project_files", args=[project.pk]), s_csv=text).context["parts"]
    assert len(part["quoted"]) + sum(len(lines) for _, lines in part["listed"]) == len(part["left_out"]) >= 230


def test_what_would_spoil_the_project_is_told_before_it_is_accepted(client, project):
    answer = drop(client, reverse("project_files", args=[project.pk]), c_csv="name,x_m,y_m,dead_kn\nC1,0,0,150\n")
    assert not answer.context["ready"]
    assert "C1" in answer.context["problems"][0]


def test_reactions_wait_for_their_coordinates_to_be_added(client, owner):
    reactions = "Joint,OutputCase,F1,F2,F3,M1,M2,M3\n,,KN,KN,KN,KN-m,KN-m,KN-m\n"
    reactions += "1,DEAD,0,0,90,0,0,0\n2,DEAD,0,0,80,0,0,0\n"
    assert "no coordinates" in drop(client, reverse("project_start_from_files"), r_csv=reactions).text
    joints = "Joint,GlobalX,GlobalY,GlobalZ\n,m,m,m\n1,0,0,0\n2,5,0,0\n"
    assert drop(client, reverse("import_add", args=[Import.objects.get().pk]), j_csv=joints).context["ready"]
    assert Import.objects.get().files.count() == 2


def test_markup_in_names_stays_text(client, owner, small_job):
    for each in (small_job, small_job["boreholes"][0], small_job["columns"][0], small_job["options"][0]):
        each["name"] = MARKUP
    for address in pages_of(catalogue.create(owner, small_job)):
        text = client.get(address).text
        assert "&lt;img src=x" in text
        assert "<img src=x" not in text, address


@pytest.mark.parametrize("language", ["en", "id"])
def test_no_page_shows_the_code_of_a_phrase(client, owner, language):
    for address in pages_of(catalogue.create(owner, catalogue.example("gkb"))):
        text = client.get(f"{address}?lang={language}").text
        assert not re.findall(r"(?<![\w/])(?:workspace|form|choice|browser|work|kind)\.[a-z_]+", text), address


def test_a_large_project_takes_no_more_queries_than_a_small_one(client, owner, project):
    def counts(of):
        found = []
        for address in pages_of(of):
            with CaptureQueriesContext(connection) as queries:
                client.get(address)
            found.append(len(queries))
        return found

    small = counts(project)
    large = counts(catalogue.create(owner, catalogue.example("gkb")))
    assert all(many <= few + 1 <= 25 for many, few in zip(large, small, strict=True)), (large, small)


def test_accepting_with_a_question_open_names_no_flag_of_the_command_line(client, project, read):
    sheet = SimpleUploadedFile("s.csv", b"Kedalaman (m);Cw (kg/cm2);Tw (kg/cm2)\n0,2;40;46\n0,4;43;49\n0,6;46;52\n")
    preview = client.post(reverse("project_files", args=[project.pk]), {"files": sheet}).url
    text = read(client.post(preview, {"accept": ""}))
    assert ("Answer this first" in text, "friction_divisor" in text) == (True, False)
