from django.core.files.uploadedfile import SimpleUploadedFile

from costing.book import default_book, dump_book
from costing.calculation import METHODS
from tests.projects.routes.table import ANYONE, EDITOR, OWNER, Route


def of(*names):
    """Each name is a thing of the world's, or else stands for itself."""
    return lambda world: [getattr(world, name).pk if name in vars(world) else name for name in names]


def upload(world):
    return {"files": SimpleUploadedFile(*world.columns_csv)}


def small_job(world):
    return world.small_job


def shipped_book(world):
    return dump_book(default_book())


METHOD = {"args": ["pile.group_efficiency"], "common": True}
INPUTS = {"inputs": METHODS["pile.group_efficiency"].example}
LATER = {"headers": {"Prefer": "respond-async"}, "status": 202}
WAIVER = {"check": "stability.peat", "reason": "It was dug out."}
GRID = {"bays_x_m": [6], "bays_y_m": [6], "storeys": 2}

ROUTES = [
    Route("api_root", allowed=ANYONE),
    Route("api_schema", allowed=ANYONE),
    Route("api_docs", allowed=ANYONE),
    Route("api_list_comparisons"),
    Route("api_list_comparisons", "POST", EDITOR, json=small_job, **LATER),
    Route("api_list_project_comparisons", args=of("project")),
    Route("api_list_project_comparisons", "POST", EDITOR, args=of("project"), **LATER),
    Route("api_get_comparison", args=of("revision")),
    Route("api_get_comparison", "PATCH", EDITOR, args=of("revision"), json={"checked_by": "Checker"}),
    Route("api_issue_comparison", "POST", EDITOR, args=of("revision")),
    Route("api_waive_check", "POST", EDITOR, args=of("revision"), json=WAIVER, **LATER),
    Route("api_decide_option", "POST", EDITOR, args=of("revision"), json={"option": "Telapak", "reason": "R"}, **LATER),
    Route("api_withdraw_waiver", "POST", EDITOR, args=of("revision"), json={"check": "stability.peat"}, status=409),
    Route("api_withdraw_decision", "POST", EDITOR, args=of("revision"), status=409),
    Route("api_get_differences", args=of("revision", "issued")),
    Route("api_get_document", args=of("issued", "pdf")),
    Route("api_get_study", args=of("revision", "strictness")),
    Route("api_get_study", "POST", EDITOR, args=of("revision", "uncertainty"), **LATER),
    Route("api_get_site_report", args=of("project", "soil")),
    Route("api_get_site_report_draft", args=of("project", "load_tests", "docx")),
    Route("api_list_issued_reports", args=of("project", "driving")),
    Route("api_list_issued_reports", "POST", EDITOR, args=of("project", "driving")),
    Route("api_get_issued_report", args=of("report", "docx")),
    Route("api_list_links", args=of("issued")),
    Route("api_list_links", "POST", EDITOR, args=of("issued")),
    Route("api_revoke_link", "DELETE", EDITOR, args=of("link")),
    Route("api_list_projects"),
    Route("api_list_projects", "POST", EDITOR, json={}),
    Route("api_get_example", args=["gkb"], common=True),
    Route("api_get_project", args=of("project")),
    Route("api_get_project", "PATCH", EDITOR, args=of("archived"), json={"archived": False}),
    Route("api_duplicate_project", "POST", EDITOR, args=of("project")),
    Route("api_list_project_events", args=of("project")),
    Route("api_get_project_file", args=of("project")),
    Route("api_get_project_file", "PUT", EDITOR, args=of("project"), json={}),
    Route("api_get_project_file", "PATCH", EDITOR, args=of("project"), json={"client": "Client"}),
    Route("api_get_part", args=of("project", "columns")),
    Route("api_get_part", "PUT", EDITOR, args=of("project", "columns.0.x_m"), json=-1),
    Route("api_get_part", "POST", EDITOR, args=of("project", "boreholes"), json={"name": "S-9"}),
    Route("api_get_part", "DELETE", EDITOR, args=of("project", "columns.0")),
    Route("api_read_files", "POST", form=upload),
    Route("api_get_template", args=["columns"], common=True),
    Route("api_list_imports", args=of("project")),
    Route("api_list_imports", "POST", EDITOR, args=of("project"), form=upload),
    Route("api_get_import", args=of("batch")),
    Route("api_get_import", "PATCH", EDITOR, args=of("batch"), json={"kind": "columns"}),
    Route("api_get_import", "DELETE", EDITOR, args=of("batch")),
    Route("api_accept_import", "POST", EDITOR, args=of("batch")),
    Route("api_undo_import", "POST", EDITOR, args=of("accepted")),
    Route("api_get_original", args=of("file")),
    Route("api_list_methods"),
    Route("api_get_method", **METHOD),
    Route("api_get_method", "POST", json=INPUTS, **METHOD),
    Route("api_calculate_to_pdf", "POST", json=INPUTS, **METHOD),
    Route("api_apply_takedown", "POST", EDITOR, args=of("project"), json=GRID),
    Route("api_analyse_driving", args=of("project")),
    Route("api_get_driving_pdf", args=of("project")),
    Route("api_analyse_load_tests", args=of("project")),
    Route("api_get_load_tests_pdf", args=of("project")),
    Route("api_list_price_books"),
    Route("api_list_price_books", "POST", EDITOR, json=shipped_book),
    Route("api_get_shipped_price_book"),
    Route("api_get_price_book", args=of("book")),
    Route("api_get_price_book", "PUT", EDITOR, args=of("book"), json=shipped_book),
    Route("api_get_price_book", "DELETE", EDITOR, args=of("book")),
    Route("api_copy_price_book", "POST", EDITOR, args=of("book")),
    Route("api_list_jobs"),
    Route("api_get_job", args=of("job")),
    Route("api_cancel_job", "POST", EDITOR, args=of("job")),
    Route("api_get_firm"),
    Route("api_get_firm", "PATCH", OWNER, json={"name": "Renamed"}),
    Route("api_get_template"),
    Route("api_get_template", "PUT", OWNER, form=lambda world: {"file": SimpleUploadedFile(*world.template)}),
    Route("api_get_template", "DELETE", OWNER),
    Route("api_get_logo"),
    Route("api_get_logo", "PUT", OWNER, form=lambda world: {"file": SimpleUploadedFile("logo.png", world.logo)}),
    Route("api_get_logo", "DELETE", OWNER),
    Route("api_list_members"),
    Route("api_set_role", "PATCH", OWNER, args=of("viewer"), json={"role": "owner"}),
    Route("api_set_role", "DELETE", OWNER, args=of("viewer")),
    Route("api_list_invitations", allowed=OWNER),
    Route("api_list_invitations", "POST", OWNER, json={"email": "another@example.com"}),
    Route("api_withdraw_invitation", "DELETE", OWNER, args=of("invitation")),
    Route("api_list_events", allowed=OWNER),
    Route("api_list_tokens", allowed=OWNER),
    Route("api_list_tokens", "POST", OWNER, json={"name": "Script", "scope": "read"}),
    Route("api_revoke_token", "DELETE", OWNER, args=of("token")),
]
