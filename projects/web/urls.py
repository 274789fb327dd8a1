from django.urls import include, path

from projects.web import home, overview
from projects.web.books import pages as books
from projects.web.calculators import pages as calculators
from projects.web.forms import typing_aids
from projects.web.imports import files
from projects.web.inputs import editing
from projects.web.results import client, comparison, deliver, history, option, site_reports

_PROJECT = [
    path("comparison/", comparison.latest, name="comparison"),
    path("revisions/", history.revision_list, name="revisions"),
    path("changes/", history.changes, name="changes"),
    path("soil-report/", site_reports.report, {"subject": "soil"}, name="soil_report"),
    path("soil-report/file/", site_reports.file, {"subject": "soil"}, name="soil_report_file"),
    path("driving-results/", site_reports.report, {"subject": "driving"}, name="driving_results"),
    path("driving-results/pdf/", site_reports.file, {"subject": "driving"}, name="driving_pdf"),
    path("load-test-results/", site_reports.report, {"subject": "load_tests"}, name="load_test_results"),
    path("load-test-results/pdf/", site_reports.file, {"subject": "load_tests"}, name="load_test_pdf"),
]

_REVISION = [
    path("", comparison.comparison, name="revision"),
    path("site/", comparison.site, name="revision_site"),
    path("options/<int:index>/", option.design, name="revision_option"),
    path("options/<int:index>/checks/", option.checks, name="revision_checks"),
    path("options/<int:index>/checks/<int:position>/", option.working, name="revision_working"),
    path("options/<int:index>/bill/", option.bill, name="revision_bill"),
    path("options/<int:index>/drawings/", option.drawings, name="revision_drawings"),
    path("options/<int:index>/drawings/<int:position>/", option.drawing, name="revision_drawing"),
    path("options/<int:index>/charts/", option.charts, name="revision_charts"),
    path("studies/", deliver.study_list, name="revision_studies"),
    path("studies/<slug:kind>/", deliver.run_study, name="revision_study"),
    path("documents/", deliver.share, name="revision_share"),
    path("documents/ask/", deliver.ask_document, name="revision_ask_document"),
    path("documents/<slug:kind>/<slug:language>/", deliver.document, name="revision_document"),
    path("links/", deliver.create_link, name="create_link"),
]

_BOOK = [
    path("", books.edit, name="book"),
    path("rates/", books.edit, {"part": "rates"}, name="book_rates"),
    path("details/", books.edit, {"part": "details"}, name="book_details"),
    path("analyses/", books.analyses, name="book_analyses"),
    path("analysis/", books.analysis, name="book_analysis"),
    path("analysis/delete/", books.delete_analysis, name="book_analysis_delete"),
    path("copy/", books.copy, name="book_copy"),
    path("export/", books.export, name="book_export"),
    path("delete/", books.delete, name="book_delete"),
]

urlpatterns = [
    path("", home.home, name="home"),
    path("projects/new/", home.start, name="project_start"),
    path("projects/new/files/", home.start_from_files, name="project_start_from_files"),
    path("projects/<uuid:id>/", overview.overview, name="project"),
    path("projects/<uuid:id>/compare/", overview.compare, name="project_compare"),
    path("projects/<uuid:id>/export/", overview.export, name="project_export"),
    path("projects/<uuid:id>/duplicate/", home.duplicate, name="project_duplicate"),
    path("projects/<uuid:id>/archive/", home.archive, name="project_archive"),
    path("projects/<uuid:id>/restore/", home.restore, name="project_restore"),
    path("projects/<uuid:id>/files/", files.files, name="project_files"),
    path("projects/<uuid:id>/grid/", editing.grid, name="project_grid"),
    path("projects/<uuid:id>/price-book/", editing.choose_book, name="project_book"),
    path("projects/<uuid:id>/every-kind/", editing.list_every_kind, name="project_every_kind"),
    path("projects/<uuid:id>/edit/<slug:name>/", editing.section, name="project_section"),
    path("projects/<uuid:id>/list/<slug:name>/", editing.items, name="project_items"),
    path("projects/<uuid:id>/list/<slug:name>/new/", editing.item, name="project_item_new"),
    path("projects/<uuid:id>/list/<slug:name>/<int:index>/", editing.item, name="project_item"),
    path("projects/<uuid:id>/list/<slug:name>/<int:index>/copy/", editing.copy_item, name="project_item_copy"),
    path("projects/<uuid:id>/list/<slug:name>/<int:index>/remove/", editing.remove_item, name="project_item_remove"),
    path("imports/<uuid:id>/", files.preview, name="import"),
    path("imports/<uuid:id>/pages/<int:position>/<int:number>/", files.page, name="import_page"),
    path("imports/<uuid:id>/add/", files.add, name="import_add"),
    path("imports/<uuid:id>/undo/", files.undo, name="import_undo"),
    path("imports/<uuid:id>/discard/", files.discard, name="import_discard"),
    path("imports/files/<uuid:id>/", files.original, name="import_original"),
    path("templates/<slug:kind>/", files.template, name="import_template"),
    path("jobs/<uuid:id>/", overview.job_result, name="job_result"),
    path("jobs/<uuid:id>/status/", overview.job_status, name="job_status"),
    path("jobs/<uuid:id>/cancel/", overview.job_cancel, name="job_cancel"),
    path("paste/", typing_aids.paste, name="paste"),
    path("units/", typing_aids.units, name="units"),
    path("projects/<uuid:id>/", include(_PROJECT)),
    path("revisions/<uuid:id>/", include(_REVISION)),
    path("links/<uuid:id>/revoke/", deliver.revoke_link, name="revoke_link"),
    path("c/<str:secret>/", client.summary, name="client"),
    path("c/<str:secret>/report/", client.report, name="client_report"),
    path("calculators/", calculators.index, name="calculators"),
    path("calculators/<str:name>/", calculators.calculator, name="calculator"),
    path("calculators/<str:name>/pdf/", calculators.pdf, name="calculator_pdf"),
    path("books/", books.index, name="books"),
    path("books/<str:id>/", include(_BOOK)),
]
