"""The kinds of document that are made from a comparison.

A row of `KINDS` gives a kind its flag on the command line, its button, its route in the API and its place in the whole
set. This module is quick to import, since most runs of `compare` print no document.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from importlib import import_module
from typing import TYPE_CHECKING

from costing.cores import Progress
from costing.result import Comparison
from geotech.records import Message, define, say
from projects.units import SI, Units

if TYPE_CHECKING:
    from projects.reports import Letterhead, Section


@dataclass(frozen=True)
class Format:
    label: str
    extension: str
    content_type: str


PDF = Format("PDF", "pdf", "application/pdf")
WORD = Format("Word", "docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document")
EXCEL = Format("Excel", "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")
DXF = Format("DXF", "dxf", "image/vnd.dxf")
ZIP = Format("ZIP", "zip", "application/zip")


@dataclass(frozen=True)
class Kind:
    """`subject` is what it holds, in whichever format. The phrase `document.<subject>` is its title,
    `document.<subject>:about` says who it is for, and `document.<subject>:file` goes in its file's name.

    `maker` is a function of `projects.reports`, or of a module in it. It takes the comparison, the language and the
    letterhead. If it `has_chapters`, it also takes the studies and the units, and tells of its progress. Any other
    is given the comparison in those units.
    """

    name: str
    subject: str
    format: Format
    maker: str = ""
    has_chapters: bool = False

    @property
    def title(self) -> Message:
        return say(f"document.{self.subject}")

    @property
    def about(self) -> Message:
        return say(f"document.{self.subject}:about")

    @property
    def full_title(self) -> Message:
        return say("document.in_format", title=self.title, format=self.format.label)

    def make(
        self,
        comparison: Comparison,
        language: str,
        letterhead: Letterhead,
        studies: Sequence[Section] = (),
        progress: Progress | None = None,
        units: Units = SI,
    ) -> bytes:
        """Raises PdfUnavailableError, and InputError for a template that cannot be used."""
        module, _, name = f"projects.reports.{self.maker}".rpartition(".")
        maker = getattr(import_module(module), name)
        if self.has_chapters:
            return bytes(maker(comparison, language, letterhead, studies, progress=progress, units=units))
        restated = import_module("projects.reports.restating").restated
        return bytes(maker(restated(comparison, units), language, letterhead))


KINDS = {
    kind.name: kind
    for kind in (
        Kind("pdf", "report", PDF, "report_pdf", has_chapters=True),
        Kind("docx", "report", WORD, "report_docx", has_chapters=True),
        Kind("calculations", "book", PDF, "calculations_pdf", has_chapters=True),
        Kind("docx_calculations", "book", WORD, "calculations_docx", has_chapters=True),
        Kind("xlsx", "bill", EXCEL, "spreadsheet.rab_xlsx"),
        Kind("dxf", "drawings", DXF, "drawings_dxf"),
    )
}

WHOLE_SET = Kind("all", "set", ZIP)
"""One of each of `KINDS`."""
OFFERED = {**KINDS, WHOLE_SET.name: WHOLE_SET}


def by_subject() -> list[list[Kind]]:
    """The formats of each document."""
    subjects: dict[str, list[Kind]] = {}
    for kind in KINDS.values():
        subjects.setdefault(kind.subject, []).append(kind)
    return list(subjects.values())


# No two files of a revision may have the same name, so the word for a file differs between the languages.
define(
    {
        "document.in_format": ("{title} ({format})", "{title} ({format})"),
        "document.report": ("Client's report", "Laporan untuk klien"),
        "document.report:about": ("About ten pages", "Sekitar sepuluh halaman"),
        "document.report:file": ("report", "laporan"),
        "document.book": ("Calculation book", "Buku perhitungan"),
        "document.book:about": ("Every check, line by line", "Semua pemeriksaan, baris demi baris"),
        "document.book:file": ("calculations", "perhitungan"),
        "document.bill": ("Cost estimate (RAB)", "Rencana anggaran biaya (RAB)"),
        "document.bill:about": ("With live formulas", "Dengan rumus aktif"),
        "document.bill:file": ("cost-estimate", "RAB"),
        "document.drawings": ("Drawings", "Gambar"),
        "document.drawings:about": ("Plans, sections and schedules", "Denah, potongan, dan tabel"),
        "document.drawings:file": ("drawings", "gambar"),
        "document.set": ("The whole set", "Semua dokumen"),
        "document.set:file": ("documents", "dokumen"),
    }
)
