"""The small pieces of WordprocessingML, as text. A document's texts all pass through `text_of`, which escapes them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from html import escape
from typing import Any

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from projects.reports.units import with_units_tied

TAB = "<w:r><w:tab/></w:r>"
KEEP_WITH_NEXT = "<w:keepNext/>"

_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_NAMESPACES = nsdecls("w", "m", "r", "wp", "a", "pic")


def elements(markup: str) -> list[Any]:
    return list(parse_xml(f"<w:body {_NAMESPACES}>{markup}</w:body>"))


def twips(pixels: float) -> int:
    """Word measures in twentieths of a point."""
    return round(pixels * 15)


def storable(text: str) -> str:
    """Without the control characters that XML cannot hold."""
    return _NOT_IN_XML.sub("", text)


def text_of(text: str) -> str:
    return escape(storable(with_units_tied(text)))


def run(text: str, properties: str = "") -> str:
    lines = (f'<w:t xml:space="preserve">{text_of(line)}</w:t>' for line in text.splitlines())
    return text and f"<w:r>{properties and f'<w:rPr>{properties}</w:rPr>'}{'<w:br/>'.join(lines)}</w:r>"


def paragraph(style_id: str, content: str = "", properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style_id}"/>{properties}</w:pPr>{content}</w:p>'


def field_start(instruction: str, *, stale: bool = False) -> str:
    """Word fills in a `stale` field when it opens the file."""
    dirty = ' w:dirty="true"' * stale
    return (
        f'<w:r><w:fldChar w:fldCharType="begin"{dirty}/></w:r>'
        f'<w:r><w:instrText xml:space="preserve"> {escape(instruction)} </w:instrText></w:r>'
        '<w:r><w:fldChar w:fldCharType="separate"/></w:r>'
    )


FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'


def field(instruction: str, shown: str) -> str:
    return field_start(instruction) + run(shown) + FIELD_END


def colour(hex_colour: str) -> str:
    return f'<w:color w:val="{hex_colour[1:]}"/>'


def shading(hex_colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{hex_colour[1:]}"/>'


def rules(hex_colour: str, eighths_of_a_point: int, *sides: str, space_pt: int = 0) -> str:
    line = f'w:val="single" w:sz="{eighths_of_a_point}" w:space="{space_pt}" w:color="{hex_colour[1:]}"'
    return "".join(f"<w:{side} {line}/>" for side in sides)


def padding(top: float, left: float, bottom: float, right: float) -> str:
    sides = {"top": top, "left": left, "bottom": bottom, "right": right}
    margins = "".join(f'<w:{side} w:w="{twips(size)}" w:type="dxa"/>' for side, size in sides.items())
    return f"<w:tblCellMar>{margins}</w:tblCellMar>"


def cell(width: float, content: str, properties: str = "") -> str:
    """`content` ends in a paragraph, as Word demands."""
    return f'<w:tc><w:tcPr><w:tcW w:w="{twips(width)}" w:type="dxa"/>{properties}</w:tcPr>{content}</w:tc>'


def row(cells: Iterable[str], properties: str = "") -> str:
    """No page ends inside it."""
    return f"<w:tr><w:trPr><w:cantSplit/>{properties}</w:trPr>{''.join(cells)}</w:tr>"


def table(style_id: str, widths: Sequence[float], rows: Iterable[str], properties: str = "") -> str:
    grid = "".join(f'<w:gridCol w:w="{twips(each)}"/>' for each in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style_id}"/><w:tblW w:w="{twips(sum(widths))}" w:type="dxa"/>'
        f"{properties}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )
