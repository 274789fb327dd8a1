import pytest

from geotech.records import InputError
from projects.models import Import
from projects.services import contents, imports, sitework
from projects.services.contents import Change
from projects.services.errors import RefusedError

COLUMNS = ("kolom.csv", b"name;x_m;y_m;dead_kn;live_kn\r\nC1;8;0;150,5;50\r\nC2;8;4;150;50\r\n")
NO_UNIT = ("sondir.csv", b"Depth (m),qc\n0.2,12\n0.4,14\n0.6,15\n0.8,30\n")


def names(project, key="columns"):
    return [each["name"] for each in contents.read(project).get(key)]


def test_an_import_changes_nothing_until_accepted_keeps_its_file_and_can_be_undone(owner, project):
    before = contents.read(project).data
    batch, _ = imports.stage(owner, project, [COLUMNS])
    assert contents.read(project).data == before
    imports.accept(owner, batch)
    assert names(project)[-2:] == ["C1", "C2"]
    with pytest.raises(RefusedError, match="already been accepted"):
        imports.accept(owner, batch)
    contents.save(owner, project, Change(("client",), "Edited since"))
    imports.undo(owner, imports.get(owner, batch.pk))
    assert contents.read(project).data == {**before, "client": "Edited since"}
    assert bytes(imports.original(owner, batch.files.get().pk).content) == COLUMNS[1]


def test_undoing_never_loses_a_later_edit(owner, project):
    batch, _ = imports.stage(owner, project, [COLUMNS])
    imports.accept(owner, batch)
    contents.save(owner, project, Change(("columns", 4, "x_m"), 9))
    with pytest.raises(RefusedError, match="would lose"):
        imports.undo(owner, batch)
    assert (len(names(project)), Import.objects.get().state) == (6, "accepted")


def test_an_open_question_holds_back_every_file_until_it_is_answered(owner, project):
    batch, reading = imports.stage(owner, project, [COLUMNS, NO_UNIT])
    with pytest.raises(InputError, match="qc_unit"):
        imports.accept(owner, batch)
    assert len(names(project)) == 4
    assert imports.answer(owner, batch, {reading.questions[0].key: "MPa"}).ready
    after = imports.accept(owner, imports.get(owner, batch.pk))
    assert (len(names(project)), after.get("boreholes", 1, "cpt", 0, "qc_kpa")) == (6, 12_000)


def test_a_file_that_would_spoil_the_project_is_refused_whole(owner, project):
    clashing = ("kolom.csv", b"name,x_m,y_m,dead_kn\nC1,8,0,100\nC2,0,0,100\n")
    with pytest.raises(InputError, match="C2"):
        imports.accept(owner, imports.stage(owner, project, [clashing])[0])
    assert len(names(project)) == 4


def test_a_file_that_cannot_be_opened_is_not_kept(owner, project):
    with pytest.raises(InputError):
        imports.stage(owner, project, [("photo\0.png", b"\x89PNG\r\n\x1a\n\0\0")])
    assert not Import.objects.exists()


def test_a_takedown_becomes_ordinary_columns(owner, project):
    sitework.apply_takedown(owner, project, {"bays_x_m": [6] * 5, "bays_y_m": [6] * 3, "storeys": 4})
    now = contents.read(project)
    assert (len(now.get("columns")), now.get("building", "storeys"), now.get("takedown", "storeys")) == (24, 4, 4)
