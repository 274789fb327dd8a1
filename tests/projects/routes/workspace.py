from django.core.files.uploadedfile import SimpleUploadedFile

from tests.projects.routes.table import EDITOR, Route

CHECK = {"action": "check", "draft": {}}


def project(*more):
    return lambda world: [world.project.pk, *more]


def dropped(world):
    return {"files": SimpleUploadedFile(*world.columns_csv)}


def saving(**draft):
    def body(world):
        world.project.refresh_from_db()
        return {"action": "save", "draft": draft, "version": world.project.version}

    return body


def scanned_page(world):
    world.file.pages.get_or_create(
        number=1, words={"number": 1, "source": "broken", "words": [], "segments": []}, picture=b"JPEG"
    )
    return [world.batch.pk, 0, 1]


ROUTES = [
    Route("home"),
    Route("project_start", "POST", EDITOR, form={"example": "shophouse"}),
    Route("project_start_from_files", "POST", EDITOR, form=dropped),
    Route("project", args=project()),
    Route("project_compare", "POST", EDITOR, project(), form={}),
    Route("project_export", args=project()),
    Route("project_duplicate", "POST", EDITOR, project()),
    Route("project_archive", "POST", EDITOR, project()),
    Route("project_restore", "POST", EDITOR, lambda world: [world.archived.pk]),
    Route("project_files", args=project()),
    Route("project_files", "POST", EDITOR, project(), form=dropped),
    Route("project_grid", args=project()),
    Route("project_grid", "POST", EDITOR, project(), json=saving(bays_x_m="4", bays_y_m="4", storeys="2")),
    Route("project_book", "POST", EDITOR, project(), form=lambda world: {"book": world.book.pk}),
    Route("project_every_kind", "POST", EDITOR, project()),
    Route("project_section", args=project("prices")),
    Route("project_section", "POST", args=project("columns"), json=CHECK),
    Route("project_section", "POST", EDITOR, project("details"), json=saving()),
    Route("project_items", args=project("options")),
    Route("project_item_new", args=project("boreholes")),
    Route("project_item_new", "POST", EDITOR, project("boreholes"), json=saving()),
    Route("project_item", args=project("options", 0)),
    Route("project_item", "POST", EDITOR, project("boreholes", 0), json=saving()),
    Route("project_item_copy", "POST", EDITOR, project("options", 0)),
    Route("project_item_remove", "POST", EDITOR, project("boreholes", 0), form={"name": "BH-1"}),
    Route("import", args=lambda world: [world.batch.pk]),
    Route("import", "POST", EDITOR, lambda world: [world.batch.pk], form={"accept": ""}),
    Route("import_add", "POST", EDITOR, lambda world: [world.batch.pk], form=dropped),
    Route("import_undo", "POST", EDITOR, lambda world: [world.accepted.pk]),
    Route("import_discard", "POST", EDITOR, lambda world: [world.batch.pk]),
    Route("import_page", args=scanned_page),
    Route("import_original", args=lambda world: [world.file.pk]),
    Route("import_template", args=["sondir"], common=True),
    Route("job_result", args=lambda world: [world.job.pk]),
    Route("job_status", args=lambda world: [world.job.pk]),
    Route("job_cancel", "POST", EDITOR, lambda world: [world.job.pk]),
    Route("paste", "POST", json={"text": "1\t2"}),
    Route("units", "POST", json={"force": "t"}),
]
