"""Pictures and documents from a result. They know no kind of foundation, calculate nothing and need no database."""

import costing.studies  # noqa: F401  A stored result or study may use any phrase of the engine. This defines them all.
from geotech.site_reports import Section
from projects.reports import words as words
from projects.reports import words_documents as words_documents
from projects.reports.book import calculations_docx, calculations_pdf
from projects.reports.dxf import drawings_dxf
from projects.reports.letterhead import Letterhead, clean_logo, download_name
from projects.reports.pdf import warm_up
from projects.reports.renderer import PdfUnavailableError
from projects.reports.report import report_docx, report_pdf
from projects.reports.sheets import calculator_pdf, working_pdf
from projects.reports.site_report import site_report_docx, site_report_pdf
from projects.reports.word import clean_template

__all__ = [
    "Letterhead", "PdfUnavailableError", "Section", "calculations_docx", "calculations_pdf", "calculator_pdf",
    "clean_logo", "clean_template", "download_name", "drawings_dxf", "report_docx", "report_pdf",
    "site_report_docx", "site_report_pdf", "warm_up", "working_pdf",
]  # fmt: skip
