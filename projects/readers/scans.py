"""Where the recognised pages of scans come from: recognised now, or kept from a job that ran before."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from geotech.records import InputError, Message, say
from projects.readers.documents.opening import can_recognise, open_pages, recognise
from projects.readers.documents.page import Page
from projects.readers.limits import MOST_SCANS
from projects.readers.pages.report import spans_of

Kept = Mapping[int, Mapping[int, Page]]
"""By a file's position among the files, and by a page's number."""


class Scans:
    """With `kept`, nothing is recognised now: a page that is not among them is left `waiting`."""

    def __init__(self, kept: Kept | None = None, most: int = MOST_SCANS) -> None:
        self.kept, self.most = kept, most
        self.waiting: dict[int, list[int]] = {}
        self._count = 0

    def pages_of(self, position: int, content: bytes) -> tuple[list[Page], list[Message]]:
        """A file's pages, and what there is to say of how they were read."""
        pages = open_pages(content)
        known = dict((self.kept or {}).get(position, {}))
        numbers = [page.number for page in pages if page.source == "scan" and page.number not in known]
        self._count += sum(page.source == "scan" for page in pages)
        if self._count > self.most:
            code = "read.limit:scans" if self.most == MOST_SCANS else "read.limit:scans_at_once"
            raise InputError(say(code, count=self._count, most=self.most))
        notes = []
        if numbers and not can_recognise():
            hidden = [page for page in pages if page.number in numbers and len(page.words) > 20]
            known |= {page.number: replace(page, source="recognised") for page in hidden}
            notes += [say("read.pages:layer", pages=spans_of([page.number for page in hidden]))] if hidden else []
        elif numbers and self.kept is not None:
            self.waiting[position] = numbers
        elif numbers:
            known |= {page.number: page for page in recognise(content, numbers)}
        return [known.get(page.number, page) for page in pages], notes
