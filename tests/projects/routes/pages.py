import json

from geotech.records.method import METHODS
from projects.services import books
from tests.projects.routes.table import ANYONE, EDITOR, Route

CHECK = {"action": "check", "draft": {}}
SAVE = {"action": "save", "draft": {}}
HANSEN = ["bearing.hansen"]


def project(world):
    return [world.project.pk]


def revision(*more):
    return lambda world: [world.revision.pk, *more]


def book(world):
    return [world.book.pk]


def book_file(world):
    from django.core.files.uploadedfile import SimpleUploadedFile

    return {"file": SimpleUploadedFile("book.json", json.dumps(books.read(None)).encode())}


ANALYSIS = "code=" + books.read(None)["analyses"][0]["code"]

ROUTES = [
    *(Route(name, args=project) for name in ("comparison", "revisions", "changes")),
    *(Route(name, args=project, status=200) for name in ("soil_report", "driving_results", "load_test_results")),
    *(Route(name, "POST", EDITOR, args=project) for name in ("soil_report", "driving_results", "load_test_results")),
    Route("soil_report_file", args=project, query="file=docx", status=200),
    *(Route(name, args=project, status=200) for name in ("driving_pdf", "load_test_pdf")),
    *(Route(f"revision{name}", args=revision()) for name in ("", "_site", "_studies", "_share")),
    *(Route(f"revision_{name}", args=revision(0)) for name in ("option", "checks", "bill", "drawings", "charts")),
    *(Route(f"revision_{name}", args=revision(0, 0)) for name in ("working", "drawing")),
    Route("revision_option", "POST", EDITOR, args=revision(0), form={"depth_m": "2"}, status=302),
    Route("revision", "POST", EDITOR, args=revision(), form={"action": "decide", "option": "Telapak", "reason": "R"}),
    Route("revision_study", "POST", EDITOR, args=revision("uncertainty")),
    Route("revision_share", "POST", EDITOR, args=revision(), form={"checked_by": "Checker", "issue": "yes"}),
    Route("revision_document", args=revision("pdf", "id"), status=200),
    Route("revision_document", "POST", args=revision("dxf", "en"), status=200),
    Route("revision_ask_document", "POST", args=revision(), form={"kind": "all", "language": "en"}, status=200),
    Route("create_link", "POST", EDITOR, args=lambda world: [world.issued.pk], form={"days": "7"}),
    Route("revoke_link", "POST", EDITOR, args=lambda world: [world.link.pk]),
    Route("client", allowed=ANYONE, args=lambda world: [world.link.secret], status=200),
    Route("client_report", allowed=ANYONE, args=lambda world: [world.link.secret], status=200),
    Route("calculators"),
    Route("calculator", args=HANSEN, common=True),
    Route("calculator", "POST", args=HANSEN, json=CHECK, common=True),
    Route(
        "calculator_pdf",
        "POST",
        args=HANSEN,
        form={"inputs": json.dumps(METHODS["bearing.hansen"].example)},
        status=200,
        common=True,
    ),
    Route("books"),
    Route("books", "POST", EDITOR, form=book_file, status=302),
    *(Route(f"book{name}", args=book) for name in ("", "_rates", "_details", "_analyses", "_analysis", "_export")),
    *(Route(f"book{name}", "POST", EDITOR, args=book, json=SAVE) for name in ("", "_rates", "_details")),
    Route("book_analysis", "POST", EDITOR, args=book, json=SAVE, query=ANALYSIS),
    Route("book_analysis_delete", "POST", EDITOR, args=book, form={"code": "none"}),
    Route("book_copy", "POST", EDITOR, args=book),
    Route("book_delete", "POST", EDITOR, args=book),
]
