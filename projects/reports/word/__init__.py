"""A document as a Word file, on the firm's own template where there is one.

The libraries are loaded when the first file is made, since most processes make none.
"""

from __future__ import annotations

from projects.reports.blocks import Document
from projects.reports.progress import Progress
from projects.reports.word import words as words


def as_docx(document: Document, template: bytes = b"", progress: Progress | None = None) -> bytes:
    """Raises InputError for a template that cannot be used."""
    from projects.reports.word.file import write

    return write(document, template, progress)


def clean_template(data: bytes) -> bytes:
    """What is kept of a firm's Word file, to make documents on. Raises InputError for one that cannot be used."""
    from projects.reports.word.template import opened, saved

    return saved(opened(data))
