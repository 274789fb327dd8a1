import pypdfium2
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.urls import reverse

from projects import readers
from projects.jobs import runner
from projects.models import Import, Job, Project
from projects.readers.documents.page import Page
from projects.readers.documents.text_layer import read_text_layer
from projects.services import contents, imports, scans, tokens
from projects.services.contents import Change
from tests import laboratory

SONDIR = b"Titik: S-9\nDepth (m),qc (MPa),fs (kPa)\n0.2,1,20\n0.4,2,30\n0.6,3,40\n"


@pytest.fixture
def scan(monkeypatch):
    """A scan of a sounding in which one fs is misread. No page is really opened or recognised."""
    report = laboratory.standard_form(1, count=12)
    page = read_text_layer(1, pypdfium2.PdfDocument(report.pdf.bytes())[0])
    fs = min((word for word in page.words if 330 < word.left < 385 and word.top > 140), key=lambda word: word.top)
    page.words[page.words.index(fs)] = fs._replace(text="9,90")
    page.source, page.picture = "recognised", b"JPEG"
    monkeypatch.setattr(readers.scans, "open_pages", lambda content: [Page(1, "scan")])
    monkeypatch.setattr(scans, "recognise", lambda content, numbers: [page])
    return SimpleUploadedFile("scan.pdf", b"%PDF-1.4"), fs.text, report.holes[0]


def drop(client, address, *files):
    return client.post(address, {"files": list(files)}, follow=True)


def test_a_scan_is_read_by_a_job_and_its_doubts_are_answered_beside_its_page(client, project, scan, monkeypatch):
    file, true_fs, hole = scan
    monkeypatch.setattr(runner, "send", lambda id: None)
    waiting = drop(client, reverse("project_files", args=[project.pk]), file)
    address, job = waiting.request["PATH_INFO"], Job.objects.get()
    assert (job.kind, waiting.context["job"]) == ("reading", job)
    client.post(reverse("job_cancel", args=[job.pk]))
    client.post(address, {"read_scans": ""})
    runner.run(str(Job.objects.get(state="queued").pk))
    monkeypatch.setattr(scans, "recognise", None)

    asked = client.get(address)
    (question,) = asked.context["questions"]
    assert (question["key"], client.get(question["excerpt"]["address"]).content) == ("cell.F1", b"JPEG")
    asked = client.post(address, {"set:cell.F1": true_fs, "was:cell.F1": ""})
    assert "S-01 ends at 2.4 m" in asked.text and not asked.context["ready"]
    client.post(address, {"set:last_depth": "2.4", "was:last_depth": ""})
    client.post(address, {"accept": ""})
    project.refresh_from_db()
    assert laboratory.figures_of(contents.read(project).get("boreholes")[-1:]) == laboratory.figures_of([hole])


def test_discarding_a_scan_that_waits_leaves_no_project_and_no_job(client, scan, monkeypatch):
    monkeypatch.setattr(runner, "send", lambda id: None)
    drop(client, reverse("project_start_from_files"), scan[0])
    client.post(reverse("import_discard", args=[Import.objects.get().pk]))
    assert (Project.objects.count(), Job.objects.count()) == (0, 0)


def test_the_api_waits_for_a_scan_and_asks_the_same_questions(client, owner, project, scan):
    client.defaults["HTTP_AUTHORIZATION"] = f"Bearer {tokens.create(owner, 'Test', 'write')[1]}"
    answer = client.post(reverse("api_list_imports", args=[project.pk]), {"files": scan[0]}).json()
    assert [each["key"] for each in answer["preview"]["questions"]] == ["cell.F1"]
    settings = {"settings": {"cell.F1": scan[1], "last_depth": "2.4"}}
    answer = client.patch(reverse("api_get_import", args=[answer["id"]]), settings, "application/json").json()
    assert (answer["changes"][0]["added"], answer["totals"][0]) == (["S-01"], "Boreholes: 2 (was 1)")
    assert client.get(reverse("api_get_job", args=[Job.objects.get().pk])).json()["result"].endswith(answer["id"] + "/")


def test_a_page_with_a_text_layer_is_drawn_when_it_is_asked_for(client, owner, project):
    batch, _ = imports.stage(owner, project, [("s.pdf", laboratory.standard_form(1, count=5).pdf.bytes())])
    assert client.get(reverse("import_page", args=[batch.pk, 0, 1])).content.startswith(b"\xff\xd8\xff")
    assert client.get(reverse("import_page", args=[batch.pk, 1, 1])).status_code == 404


def test_the_preview_tells_what_is_kept_and_offers_to_replace_it(client, project):
    file = SimpleUploadedFile("k.csv", b"name,x_m,y_m,dead_kn\nC1,8,0,150\n")
    shown = drop(client, reverse("project_files", args=[project.pk]), file)
    assert "Kept, though not in the files (4)" in shown.text and "Columns: 5 (was 4)" in shown.text
    form = {"set:replace.columns": ["yes", "no"], "was:replace.columns": "no"}
    assert "Removed (4)" in client.post(shown.request["PATH_INFO"], form).text
    form = {"set:replace.columns": ["no"], "was:replace.columns": "yes"}
    assert "Removed" not in client.post(shown.request["PATH_INFO"], form).text


def test_undo_keeps_later_edits_or_names_those_that_it_would_lose_and_goes_on(client, owner, project):
    before = contents.read(project).data
    first, second = (imports.stage(owner, project, [(f"{n}.csv", SONDIR.replace(b"9", n))])[0] for n in (b"8", b"9"))
    for batch in (first, second):
        imports.accept(owner, batch)
    contents.save(owner, project, Change(("boreholes", 2, "water_table_m"), 1.5))
    client.post(reverse("import_undo", args=[first.pk]))
    project.refresh_from_db()
    assert [(each["name"], each.get("water_table_m")) for each in contents.read(project).get("boreholes")[1:]] == [
        ("S-9", 1.5)
    ]
    asked = client.post(reverse("import_undo", args=[second.pk]))
    assert "S-9 › Water table: <b>1.5" in asked.text
    client.post(reverse("import_undo", args=[second.pk]), {"lose_edits": ""})
    project.refresh_from_db()
    assert contents.read(project).data == before


@pytest.mark.parametrize("is_edited", [False, True])
def test_an_import_that_release_1_0_0_accepted_can_be_undone(owner, project, is_edited):
    before = contents.read(project).data
    batch, _ = imports.stage(owner, project, [("s.csv", SONDIR)])
    version = imports.accept(owner, batch).version("boreholes")
    Import.objects.update(undo={"boreholes": {"version": version, "was": before["boreholes"]}})
    if is_edited:
        contents.save(owner, project, Change(("boreholes", 1, "water_table_m"), 1.5))
        with pytest.raises(imports.WouldLoseError):
            imports.undo(owner, batch)
    assert imports.undo(owner, batch, lose_edits=is_edited).data == before


def test_files_are_never_read_inside_a_transaction(client, monkeypatch):
    real, outermost, depths = readers.read_files, len(connection.atomic_blocks), []

    def read_files(*arguments):
        depths.append(len(connection.atomic_blocks))
        return real(*arguments)

    monkeypatch.setattr(readers, "read_files", read_files)
    address = drop(client, reverse("project_start_from_files"), SimpleUploadedFile("s.csv", SONDIR)).request[
        "PATH_INFO"
    ]
    drop(client, address + "add/", SimpleUploadedFile("t.csv", SONDIR.replace(b"9", b"8")))
    client.post(address, {"set:qc_unit": "MPa", "was:qc_unit": ""})
    client.post(address, {"accept": "", "name": "Ruko"})
    assert (Project.objects.get().name, len(depths) > 4, set(depths)) == ("Ruko", True, {outermost})
