"""A firm's own Word file, made safe to write on: it can run nothing and fetch nothing.

Its styles, page, headers and footers are kept. So is its body, if a paragraph of it says {{content}}. Otherwise it
is dropped, since the file may be an old report. Only parts and fields that are known to be inert are let through.
"""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from typing import Any

from docx.opc.constants import CONTENT_TYPE
from docx.opc.exceptions import OpcError
from docx.opc.part import PartFactory, XmlPart
from docx.oxml.exceptions import XmlchemyError
from docx.oxml.ns import nsmap, qn
from docx.package import Package
from docx.parts.document import DocumentPart
from docx.section import Section
from docx.shared import Mm
from lxml import etree

from geotech.records import InputError, say
from projects.reports.word import tags
from projects.reports.word.styles import add_styles

MARKER = "{{content}}"
MOST_BYTES = 5_000_000
MOST_UNPACKED_BYTES, MOST_XML_BYTES, MOST_PARTS = 40_000_000, 10_000_000, 500
LEAST_ROOM_MM = 120

_TEMPLATE_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.template.main+xml"
_KEPT_PARTS = {
    "officeDocument", "styles", "numbering", "settings", "theme", "fontTable", "font", "header", "footer", "footnotes",
    "endnotes", "image",
}  # fmt: skip
_PICTURES = re.compile(r"image/(png|jpeg|gif|bmp|tiff|x-emf|x-wmf)")
_LINKS = re.compile(r"(https?://|mailto:|tel:)", re.I)
_FIELDS = {
    "PAGE", "NUMPAGES", "SECTION", "SECTIONPAGES", "DATE", "TIME", "CREATEDATE", "SAVEDATE", "PRINTDATE", "TITLE",
    "SUBJECT", "AUTHOR", "FILENAME", "DOCPROPERTY", "STYLEREF", "REF", "PAGEREF", "SEQ", "TOC", "SYMBOL", "HYPERLINK",
}  # fmt: skip
_KEPT_SETTINGS = {
    "mirrorMargins", "gutterAtTop", "defaultTabStop", "autoHyphenation", "evenAndOddHeaders", "displayBackgroundShape",
    "characterSpacingControl", "embedTrueTypeFonts", "footnotePr", "endnotePr", "compat", "mathPr", "themeFontLang",
    "clrSchemeMapping", "decimalSymbol", "listSeparator",
}  # fmt: skip
_NAMES_A_FILE = ("src", "href", "althref")
"""Attributes by which old drawings point outside the file, with no relationship to show it."""
_OPTIONAL = ("ext", "imgProps", "hlinkClick", "hlinkHover")
_UNREADABLE = (
    zipfile.BadZipFile, zlib.error, etree.LxmlError, OpcError, XmlchemyError, KeyError, ValueError, TypeError,
    AttributeError, IndexError, EOFError, RuntimeError,
)  # fmt: skip

PartFactory.part_type_for.update(
    {_TEMPLATE_TYPE: DocumentPart, CONTENT_TYPE.WML_FOOTNOTES: XmlPart, CONTENT_TYPE.WML_ENDNOTES: XmlPart}
    | {CONTENT_TYPE.OFC_THEME: XmlPart, CONTENT_TYPE.WML_FONT_TABLE: XmlPart}
)


def opened(data: bytes) -> Any:
    """A .docx or a .dotx, ready to be written on. Raises InputError."""
    try:
        _check_archive(data)
        part = Package.open(io.BytesIO(data)).main_document_part
        if not isinstance(part, DocumentPart):
            raise _refusal("unreadable")
        part._content_type = CONTENT_TYPE.WML_DOCUMENT_MAIN
        file = stripped(part.document)
        if min(room_in(section_of(file, marker_in(file)))) < Mm(LEAST_ROOM_MM).twips / 15:
            raise _refusal("no_room", least=LEAST_ROOM_MM)
        # A copy takes our styles, so that styles or lists that are broken are refused now.
        add_styles(Package.open(io.BytesIO(saved(file))).main_document_part.document, "en", 1)
    except InputError:
        raise
    except _UNREADABLE:
        raise _refusal("unreadable") from None
    return file


def stripped(file: Any) -> Any:
    """With a marker where the document goes, and with nothing that could run or fetch. Raises InputError."""
    if marker_in(file) is None:
        _drop_body(file)
    settings = file.settings.element
    settings[:] = [each for each in settings if isinstance(each.tag, str) and _name(each.tag) in _KEPT_SETTINGS]
    package = file.part.package
    for key in [key for key, each in package.rels.items() if _name(each.reltype) != "officeDocument"]:
        del package.rels[key]
    _strip_part(file.part, set())
    return file


def saved(file: Any) -> bytes:
    stream = io.BytesIO()
    file.save(stream)
    return stream.getvalue()


def marker_in(file: Any) -> Any:
    """The paragraph in whose place the document goes."""
    return next((each for each in file.element.body.p_lst if each.text.replace(" ", "").lower() == MARKER), None)


def remove_marker(marker: Any) -> None:
    """One that also ends a section stays, empty."""
    if marker.xpath("w:pPr/w:sectPr"):
        marker.clear_content()
    else:
        marker.getparent().remove(marker)


def section_of(file: Any, marker: Any) -> Any:
    return Section(marker.xpath("(w:pPr/w:sectPr | following::w:sectPr)[1]")[0], file.part)


def room_in(section: Any) -> tuple[float, float]:
    """The width and height of its text, in pixels. What it does not say is as on Word's own page."""

    def taken(*margins: Any) -> int:
        return sum(Mm(25.4) if each is None else abs(each) for each in margins)

    width = (section.page_width or Mm(210)) - taken(section.left_margin, section.right_margin, section.gutter or 0)
    height = (section.page_height or Mm(297)) - taken(section.top_margin, section.bottom_margin)
    return width / Mm(25.4) * 96, height / Mm(25.4) * 96


def fields_in(element: Any) -> list[str]:
    """The name of each field. One whose name another field would spell out, or that is unfinished, has none."""
    instructions = [each.get(qn("w:instr"), "") for each in element.iter(qn("w:fldSimple"))]
    unfinished: list[str] = []
    for each in element.iter(*map(qn, ("w:fldChar", "w:instrText", "w:delInstrText", "w:fldSimple"))):
        stage = each.get(qn("w:fldCharType"))
        if unfinished and (stage == "begin" or each.tag == qn("w:fldSimple")):
            unfinished[-1] += "{"
        if stage == "begin":
            unfinished.append("")
        elif stage == "end" and unfinished:
            instructions.append(unfinished.pop())
        elif each.text:
            unfinished = unfinished or [""]
            unfinished[-1] += each.text
    return [_field_name(each) for each in instructions + unfinished]


def _field_name(instruction: str) -> str:
    name, *rest = instruction.upper().replace("\\", " \\").split() or ["{}"]
    is_local_link = name == "HYPERLINK" and rest and rest[0] != "\\L" and not _LINKS.match(rest[0].strip('"'))
    return " ".join([name, rest[0]]) if is_local_link else name


def _check_archive(data: bytes) -> None:
    if len(data) > MOST_BYTES:
        raise _refusal("too_large", most=MOST_BYTES // 10**6)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        if len(parts) > MOST_PARTS or sum(each.file_size for each in parts) > MOST_UNPACKED_BYTES:
            raise _refusal("too_large", most=MOST_BYTES // 10**6)
        xml_bytes = 0
        for each in parts:
            with archive.open(each) as stream:
                content = stream.read(each.file_size).replace(b"\0", b"")
            if content.lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").startswith(b"<"):
                xml_bytes += each.file_size
                if b"<!DOCTYPE" in content and not each.filename.lower().endswith(".svg"):
                    raise _refusal("unreadable")
            if "vbaproject" in each.filename.lower() or (
                each.filename == "[Content_Types].xml" and b"macroE" in content
            ):
                raise _refusal("macros")
    if xml_bytes > MOST_XML_BYTES:
        raise _refusal("too_large", most=MOST_BYTES // 10**6)


def _drop_body(file: Any) -> None:
    """The last section's page stays, with the headers and footers that it took from those before it."""
    body = file.element.body
    last = body.get_or_add_sectPr()
    references = {
        (each.tag, each.get(qn("w:type"))): each
        for each in body.xpath(".//w:sectPr/w:headerReference | .//w:sectPr/w:footerReference")
    }
    last[:] = [*references.values(), *(each for each in last if each not in references.values())]
    body[:] = [*tags.elements(f"<w:p>{tags.run(MARKER)}</w:p>"), last]
    for each in file.part.rels.values():
        if _name(each.reltype) in ("footnotes", "endnotes") and not each.is_external:
            notes = each.target_part.element
            notes[:] = [note for note in notes if note.get(qn("w:type"))]


def _strip_part(part: Any, seen: set[Any]) -> None:
    if part in seen:
        return
    seen.add(part)
    users: dict[str, list[Any]] = {}
    for element in part.element.iter(etree.Element) if isinstance(part, XmlPart) else ():
        for name, value in element.attrib.items():
            if name.startswith(f"{{{nsmap['r']}}}") or _name(name) == "relid":
                users.setdefault(value, []).append(element)
            elif _name(name) in _NAMES_A_FILE and value:
                raise _refusal("linked", target=value[:80])
    if users.keys() - part.rels.keys() - {""}:
        raise _refusal("unreadable")
    for name in fields_in(part.element) if isinstance(part, XmlPart) else ():
        if name not in _FIELDS:
            raise _refusal("field", name=name[:80])
    for key, link in list(part.rels.items()):
        if not _is_kept(link, users.get(key, [])):
            del part.rels[key]
            _remove_users(link, users.get(key, []))
        elif not link.is_external:
            _strip_part(link.target_part, seen)


def _is_kept(link: Any, users: list[Any]) -> bool:
    """A link to a website or an address stays, since nothing follows it until a reader clicks."""
    kind = _name(link.reltype)
    if link.is_external:
        is_clicked = all(_name(each.tag) in ("hyperlink", "hlinkClick") for each in users)
        return kind == "hyperlink" and bool(users) and is_clicked and bool(_LINKS.match(link.target_ref))
    if kind in ("image", "font"):
        return bool(users) and (kind == "font" or bool(_PICTURES.fullmatch(link.target_part.content_type)))
    is_unused = kind in ("header", "footer") and not users
    return kind in _KEPT_PARTS and isinstance(link.target_part, XmlPart) and not is_unused


def _remove_users(link: Any, users: list[Any]) -> None:
    """An extra goes quietly, such as the SVG beside a logo's pixels. What the page would miss is refused."""
    for user in users:
        extras = [each for each in (user, *user.iterancestors()) if _name(each.tag) in _OPTIONAL]
        if not extras and _name(link.reltype) != "printerSettings":
            raise _refusal("linked", target=link.target_ref[:80]) if link.is_external else _refusal("object")
        gone = (extras or [user])[-1]
        if gone.getparent() is not None:
            gone.getparent().remove(gone)


def _name(qualified: str) -> str:
    """Of a tag without its namespace, or of a kind of relationship without its address."""
    return re.split(r"[}/]", qualified)[-1]


def _refusal(fault: str, **values: Any) -> InputError:
    return InputError(say(f"reports.template.{fault}", **values), ("template",))
