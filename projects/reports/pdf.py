"""A document as a PDF."""

from __future__ import annotations

import contextlib
import gc
import threading
from collections.abc import Iterator, Sequence
from typing import Any

from projects.reports.blocks import WIDTH, Document
from projects.reports.markup import document_html
from projects.reports.progress import TOTAL, Meter, Progress
from projects.reports.renderer import renderer

_A4 = (210 * 96 / 25.4, 297 * 96 / 25.4)
_ZOOMS = (1.0, 0.85, 0.72)
_SPECIMEN = "<ul><li>Fondasi <b>✓ φ</b></ul><svg width=9 height=9><text>m</text></svg>"
"""Printing this loads the faces and the modules that WeasyPrint leaves until they are first used."""
_ONE_AT_A_TIME = threading.Lock()
"""Pango's font map is shared by every document, and is not safe across threads."""


def warm_up() -> None:
    """Do now what every PDF needs first. Call it after any fork, since Pango starts a thread.

    Raises PdfUnavailableError.
    """
    html_to_pdf(_SPECIMEN)


def as_pdf(document: Document, progress: Progress | None = None) -> bytes:
    """A calculator's page is printed smaller if it would not be one page, but never too small to read."""
    return html_to_pdf(document_html(document), _ZOOMS if document.style == "calculator" else _ZOOMS[:1], progress)


def html_to_pdf(html: str, zooms: Sequence[float] = (1.0,), progress: Progress | None = None) -> bytes:
    """At the first zoom that gives one page, or else at the first."""
    meter = Meter(progress)
    with _ONE_AT_A_TIME, _without_collection():
        with meter.laying_out(html):
            document, zoom = _lay_out(html, zooms)
        meter.follow_painting(document.pages)
        made = bytes(document.write_pdf(zoom=zoom))
    meter.report(TOTAL)
    return made


def _lay_out(html: str, zooms: Sequence[float]) -> tuple[Any, float]:
    press = renderer()
    parsed = press.parse(html)
    laid_out = []
    for zoom in zooms:
        wide, high = (side / zoom for side in _A4)
        margin = (wide - WIDTH) / 2
        paper = f"@page {{ size: {wide}px {high}px; margin-left: {margin}px; margin-right: {margin}px }}"
        laid_out.append(press.lay_out(parsed, paper))
        if len(laid_out[-1].pages) == 1:
            return laid_out[-1], zoom
    return laid_out[0], zooms[0]


@contextlib.contextmanager
def _without_collection() -> Iterator[None]:
    """Layout makes millions of objects that live to its end, and sweeping them over and over takes a third of it."""
    thresholds = gc.get_threshold()
    gc.set_threshold(200_000, 50, 100)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
