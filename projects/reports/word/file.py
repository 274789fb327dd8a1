"""Puts a Word file together: the template or our own page, the styles, the body, and the running lines."""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Iterator, Mapping
from itertools import accumulate, count
from typing import Any

import docx
from docx.oxml.ns import qn
from docx.shared import Mm, Twips

from projects.reports.blocks import WIDTH, Document, cut_short, walk
from projects.reports.progress import TOTAL, Meter, Progress
from projects.reports.word import tags, template
from projects.reports.word.body import Body
from projects.reports.word.pictures import Pictures
from projects.reports.word.styles import add_styles, start_afresh
from projects.reports.word.tags import twips

_TOP, _BOTTOM = 72, 66
_HEIGHT = 984
"""Of the text on our own page."""
_FOR_A_CAPTION = 90
_ON_A_TEMPLATE = 0.97
"""Page one is set this much smaller again, since a template's typeface and letterhead may take more room."""
_PLACEHOLDER = re.compile(r"\{\{\s*(\w+)\s*\}\}")
_COMPATIBILITY = "w:compat/w:compatSetting[@w:name='compatibilityMode']"


def write(document: Document, given: bytes, progress: Progress | None) -> bytes:
    file = template.opened(given) if given else _own_page()
    marker = template.marker_in(file)
    section = template.section_of(file, marker)
    width, height = template.room_in(section)
    scale = min(math.sqrt(width * height / (WIDTH * _HEIGHT)), 1) * _ON_A_TEMPLATE if given else 1
    styles = add_styles(file, document.language, scale)

    has_letterhead = any(_has_content(each.part.element) for each in _margins_in_use(file, section, "header"))
    _fill_placeholders(file, _placeholders(document))
    _running_lines(file, section, document, styles.ids["running"], with_head=not has_letterhead)

    meter, done, total = Meter(progress), count(1), len(list(walk(document.blocks))) + 1
    tell = lambda: meter.report(0.95 * TOTAL * next(done) / total)  # noqa: E731
    body = Body(document, styles, Pictures(file), width, height - _FOR_A_CAPTION, tell)
    written = body.letterhead(with_the_firm=not has_letterhead) + body.write(document.blocks)
    for element in tags.elements(written + tags.paragraph(styles.ids["gap"])):
        marker.addprevious(element)
    template.remove_marker(marker)

    about, day = file.core_properties, datetime.datetime.fromisoformat(document.day)
    about.title, about.author = (tags.storable(each)[:255] for each in (document.full_title, document.frame.firm))
    about.created, about.modified, about.language, about.last_modified_by = day, day, document.language, "Pondasi"
    for mode in file.settings.element.xpath(_COMPATIBILITY) if not given else ():
        mode.set(qn("w:val"), "15")
    made = template.saved(file)
    meter.report(TOTAL)
    return made


def _own_page() -> Any:
    file = template.stripped(docx.Document())
    start_afresh(file)
    section = file.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = Twips((Mm(210).twips - twips(WIDTH)) // 2)
    section.top_margin, section.bottom_margin = Twips(twips(_TOP)), Twips(twips(_BOTTOM))
    section.header_distance, section.footer_distance = Twips(twips(40)), Twips(twips(34))
    section.different_first_page_header_footer = True
    return file


def _margins_in_use(file: Any, section: Any, which: str) -> list[Any]:
    """A section's headers or footers: the usual one, and those of its first page and even pages if it has such."""
    kinds = {
        "": True,
        "first_page_": section.different_first_page_header_footer,
        "even_page_": file.settings.odd_and_even_pages_header_footer,
    }
    return [getattr(section, kind + which) for kind, is_used in kinds.items() if is_used]


def _has_content(element: Any) -> bool:
    return bool(element.xpath(".//w:t[normalize-space()] | .//w:drawing | .//w:pict"))


def _running_lines(file: Any, section: Any, document: Document, style: str, *, with_head: bool) -> None:
    """Our line goes under a template's own footer, so that every page says its revision, and whether it is a draft."""
    frame, edge = document.frame, twips(template.room_in(section)[0])

    def add(margin: Any, left: str, right: str) -> None:
        element = margin.part.element
        if not _has_content(element) and not template.fields_in(element):
            element[:] = []
        tab = f'<w:tabs><w:tab w:val="right" w:pos="{edge}"/></w:tabs>'
        element.extend(tags.elements(tags.paragraph(style, tags.run(left) + tags.TAB + right, tab)))

    if with_head:
        add(section.header, cut_short(frame.project, 70), tags.run(cut_short(document.title, 50)))
    for footer in {each.part: each for each in _margins_in_use(file, section, "footer")}.values():
        pages = tags.run("\u2003") + tags.field("PAGE", "1") + tags.run(" / ") + tags.field("NUMPAGES", "1")
        is_numbered = "PAGE" in template.fields_in(footer.part.element)
        add(footer, frame.foot if with_head else frame.issue, tags.run(frame.status) + pages * (not is_numbered))


def _placeholders(document: Document) -> dict[str, str]:
    names = ("firm", "project", "client", "location", "revision", "date")
    return {"title": document.title, **{name: getattr(document.frame, name) for name in names}}


def _fill_placeholders(file: Any, values: Mapping[str, str]) -> None:
    """Plain text takes the place of each. Word may have split one over several runs: the first one's look is kept."""
    for texts in _texts_by_paragraph(file):
        starts = list(accumulate((len(each.text or "") for each in texts), initial=0))
        for found in reversed(list(_PLACEHOLDER.finditer("".join(each.text or "" for each in texts)))):
            if (value := values.get(found[1].lower())) is None:
                continue
            for text, start, end in zip(texts, starts, starts[1:], strict=False):
                if start < found.end() and found.start() < end:
                    put = tags.storable(value) if start <= found.start() else ""
                    text.text = text.text[: max(found.start() - start, 0)] + put + text.text[found.end() - start :]
                    text.set(qn("xml:space"), "preserve")


def _texts_by_paragraph(file: Any) -> Iterator[list[Any]]:
    for part in file.part.package.iter_parts():
        for paragraph in part.element.iter(qn("w:p")) if hasattr(part, "element") else ():
            yield [each for each in paragraph.iter(qn("w:t")) if next(each.iterancestors(qn("w:p"))) is paragraph]
