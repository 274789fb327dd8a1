"""A document as the HTML from which its PDF is set. `static/reports/print.css` has the look."""

from __future__ import annotations

import base64
from collections.abc import Sequence
from html import escape
from typing import assert_never

from projects.reports.blocks import (
    Answer,
    Block,
    Bullet,
    Bullets,
    Contents,
    Document,
    Equations,
    Group,
    Headline,
    KeyFigure,
    Pair,
    Paragraph,
    Picture,
    Run,
    Signatures,
    Tabulation,
    Title,
    cut_short,
)
from projects.reports.typeset import typeset
from projects.reports.units import with_units_tied
from projects.reports.working import equations_html

_RUNS = {
    "": "{}",
    "bold": "<b>{}</b>",
    "passes": '<b class="passes">{}</b>',
    "fails": '<b class="fails">{}</b>',
    "cited": "<cite>{}</cite>",
}


def document_html(document: Document) -> str:
    frame = document.frame
    running = {
        "head-left": cut_short(frame.project, 70),
        "head-right": cut_short(document.title, 50),
        "foot-left": frame.foot,
        "foot-status": frame.status,
    }
    logo = f'<td class="logo"><img src="data:image/png;base64,{base64.b64encode(frame.logo).decode()}" alt=""></td>'
    return with_units_tied(
        f'<!DOCTYPE html><html lang="{document.language}"><head><meta charset="utf-8">'
        f"{_tag('title', document.full_title)}"
        f'<meta name="author" content="{escape(frame.firm)}"><meta name="generator" content="Pondasi">'
        f'<meta name="dcterms.created" content="{document.day}"></head><body class="{document.style}">'
        f'<div class="running">{"".join(_tag("div", text, place) for place, text in running.items())}</div>'
        f'<table class="letterhead"><tr>{logo if frame.logo else ""}<td class="firm">{escape(frame.firm)}</td>'
        f'<td class="issue">{_tag("b", frame.draft, "draft")} {escape(frame.issue)}</td></tr></table>'
        f"{_blocks(document.blocks, document)}</body></html>"
    )


def _blocks(blocks: Sequence[Block], document: Document) -> str:
    return "\n".join(_block(each, document) for each in blocks)


def _block(block: Block, document: Document) -> str:
    match block:
        case Paragraph(runs, style):
            return f'<p class="{style}">{_runs(runs)}</p>'
        case Bullets(items):
            return f"<ul>{''.join(map(_bullet, items))}</ul>"
        case Headline():
            return _headline(block)
        case Tabulation():
            table = typeset(block.table, block.width, str(block.caption)) + _tag("p", block.note, "note")
            return f'<div class="aside">{table}</div>' if block.in_working else table
        case Picture(svg, caption, note):
            return f"<figure>{_tag('figcaption', str(caption))}{svg}{_tag('p', note, 'note')}</figure>"
        case Pair(left, right):
            return f'<div class="pair"><div>{_blocks(left, document)}</div><div>{_blocks(right, document)}</div></div>'
        case Equations(lines):
            return equations_html(lines)
        case Group(style, blocks):
            return f'<div class="{style}">{_blocks(blocks, document)}</div>'
        case Title(kicker, name, where, style):
            texts = _tag("p", kicker, "kicker"), _tag("h1", name, "long" * block.is_long), _tag("p", where, "where")
            return f'<div class="{style}">{"".join(texts)}</div>'
        case Answer():
            return _answer(block)
        case Contents(heading):
            entries = "".join(map(_entry, document.listed_headlines))
            return f'{_tag("h2", heading, "new-page")}<div class="contents">{entries}</div>'
        case Signatures():
            return _signatures(block)
    assert_never(block)


def _tag(name: str, text: str, style: str = "") -> str:
    """Nothing, where there is no text."""
    return text and f'<{name} class="{style}">{escape(text)}</{name}>'


def _runs(runs: Sequence[Run]) -> str:
    return "".join(_RUNS[style].format("<br>".join(map(escape, text.splitlines()))) for text, style in runs)


def _bullet(item: Bullet) -> str:
    under = "".join(f"<li>{escape(each)}</li>" for each in item.under)
    return f"<li>{_runs(item.runs)}{under and f'<ul>{under}</ul>'}</li>"


def _headline(headline: Headline) -> str:
    tag, number = f"h{headline.level + 1}", headline.number
    place = f' id="c{number}">{number}&ensp;' if number else ">"
    return f'<{tag} class="{"new-page" * headline.new_page}"{place}{escape(headline.text)}</{tag}>'


def _entry(headline: Headline) -> str:
    style, text = "part" * (headline.level > 1), escape(cut_short(headline.text, 90))
    return f'<a class="{style}" href="#c{headline.number}">{headline.number}&ensp;{text}</a>'


def _answer(answer: Answer) -> str:
    def cell(each: KeyFigure) -> str:
        return f"<td>{escape(each.label)}<b>{escape(each.figure)}</b>{escape(each.remark)}</td>"

    told = _tag("p", answer.kicker, "kicker") + _tag("p", answer.name, "name") + _tag("p", answer.summary)
    if answer.beside:
        told = f'<table class="beside"><tr><td>{told}</td>{cell(answer.beside)}</tr></table>'
    if answer.figures:
        told += f'<table class="key-figures"><tr>{"".join(map(cell, answer.figures))}</tr></table>'
    return f'<div class="answer{"" if answer.passes else " none"}">{told}</div>'


def _signatures(block: Signatures) -> str:
    def row(tag: str, texts: Sequence[str], style: str = "") -> str:
        return f'<tr class="{style}">{"".join(f"<{tag}>{escape(each)}</{tag}>" for each in texts)}</tr>'

    rows = row("th", block.roles) + row("td", [block.hint] * len(block.roles), "space")
    rows += row("td", block.names, "names")
    return f'<div class="signing"><table class="signatures">{rows}</table>{_tag("p", block.note, "note")}</div>'
