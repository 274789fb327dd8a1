"""A table as HTML, for a page."""

from __future__ import annotations

from html import escape

from django.utils.safestring import SafeString, mark_safe

from geotech.records import Table
from projects.reports.cells import TableText, outcome_class, table_text

_A_SENTENCE = 50
"""A cell with more letters keeps its width on a phone, where the table scrolls."""


def table_html(table: Table, language: str, *, caption: str | None = None) -> SafeString:
    """An empty `caption` leaves the title to a heading above."""
    text, title = table_text(table, language), table.title.text(language)
    caption = title if caption is None else caption
    heading = f"<caption>{escape(caption)}</caption>" if caption else ""
    body = f'<table class="data">{heading}{_rows(text)}</table>'
    body = f'<div class="scrolls" role="group" tabindex="0" aria-label="{escape(title)}">{body}</div>'
    note = f'<p class="note">{escape(table.note.text(language))}</p>' if table.note else ""
    return mark_safe(body + note)


def _rows(text: TableText) -> str:
    html = ["<thead><tr>"]
    for head, numeric in zip(text.heads, text.numeric, strict=True):
        html.append(f'<th scope="col"{_classes("n" * numeric)}>{escape(head)}</th>' if head else "<td></td>")
    html.append("</tr></thead><tbody>")
    for kind, cells in text.rows:
        gap = len(text.heads) - len(cells)
        html.append(f"<tr{_classes(kind)}>")
        for place, cell in enumerate(cells):
            spans = gap and not place
            kinds = "n" if text.numeric[place + gap] else "prose" * (len(cell) > _A_SENTENCE), outcome_class(cell)
            style = f' colspan="{gap + 1}"' if spans else _classes(*kinds)
            html.append(f"<td{style}>{escape(cell)}</td>")
        html.append("</tr>")
    return "".join(html) + "</tbody>"


def _classes(*names: str) -> str:
    return f' class="{" ".join(filter(None, names))}"' if any(names) else ""
