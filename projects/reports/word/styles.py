"""The styles and lists of a Word document. Those that a firm's template has are used, and the rest are added.

None of these names a typeface, so all take the template's. Sizes and spaces are in pixels, as in `print.css`.
"""

from __future__ import annotations

from dataclasses import dataclass
from html import escape
from typing import Any, NamedTuple

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.parts.numbering import NumberingPart

from projects.reports.palette import ACCENT, FAILING, FAINT, INK, MUTED, PASSING, TINT, WASH
from projects.reports.word import tags
from projects.reports.word.tags import twips

TYPEFACE = "Calibri"
"""Of a document with no template. Word has it everywhere, and it is as narrow as the PDFs' typeface."""

_BOLD = "<w:b/>"
_KEPT = tags.KEEP_WITH_NEXT + "<w:keepLines/>"
_SINGLE, _OPEN = 240, 259
_PLAIN_LINES = '<w:ind w:left="0" w:right="0" w:firstLine="0"/>'


@dataclass(frozen=True)
class Style:
    """`name` is what Word lists. `leading` and `trailing` are properties that go before and after its spacing."""

    name: str
    size: float = 0
    before: float = 0
    after: float = 0
    ink: str = ""
    bold: bool = False
    based_on: str = "normal"
    leading: str = ""
    trailing: str = _PLAIN_LINES + '<w:jc w:val="left"/>'
    line: int = _SINGLE
    on_page_one: bool = False


def _heading(level: int, size: float, before: float, after: float, ink: str = "", rule: str = "") -> Style:
    outline = f'<w:jc w:val="left"/><w:outlineLvl w:val="{level - 1}"/>'
    return Style(f"heading {level}", size, before, after, ink, True, leading=_KEPT + rule, trailing=outline)


_RULED = f"<w:pBdr>{tags.rules(TINT, 6, 'bottom', space_pt=3)}</w:pBdr>"
_TO_THE_RIGHT = _PLAIN_LINES + '<w:jc w:val="right"/>'
_LEFT = '<w:jc w:val="left"/>'

PARAGRAPHS = {
    "normal": Style("Normal", after=6, based_on="", trailing="", line=_OPEN),
    "title": Style("Title", 28, bold=True, leading=_KEPT),
    "subtitle": Style("Subtitle", 14, 3, 13, MUTED),
    "heading 1": _heading(1, 19, 24, 10, ACCENT, _RULED),
    "heading 2": _heading(2, 14.5, 15, 5, ACCENT),
    "heading 3": _heading(3, 13, 15, 3),
    "heading 4": _heading(4, 11.5, 9, 1),
    "caption": Style("caption", 12, 12, 4, bold=True, leading=_KEPT),
    "bullet": Style("List Bullet", after=3, trailing="", line=_OPEN),
    "bullet 2": Style("List Bullet 2", 12, trailing=""),
    "toc 1": Style("toc 1", 13, 5, bold=True),
    "toc 2": Style("toc 2", 12, trailing='<w:ind w:left="210" w:firstLine="0"/>'),
    "contents": Style("TOC Heading", 0, 0, 10, based_on="heading 1", trailing='<w:outlineLvl w:val="9"/>'),
    "running": Style("Pondasi Running Line", 10, ink=MUTED),
    "firm": Style("Pondasi Firm", 15, ink=ACCENT, bold=True),
    "issue": Style("Pondasi Issue", 11.5, ink=MUTED, trailing=_TO_THE_RIGHT),
    "kicker": Style("Pondasi Kicker", 11, 0, 2, ACCENT, True, leading=_KEPT, on_page_one=True),
    "answer": Style("Pondasi Answer", 23, 0, 3, bold=True, on_page_one=True),
    "summary": Style("Pondasi Answer Text", 14, 0, 8, on_page_one=True),
    "key figure": Style("Pondasi Key Figure", 22, bold=True, on_page_one=True),
    "key label": Style("Pondasi Key Label", 11, ink=MUTED, on_page_one=True),
    "beside": Style("Pondasi Cheapest", 15, bold=True, on_page_one=True),
    "first heading": Style("Pondasi Page One Heading", 14.5, 12, 4, based_on="heading 2", on_page_one=True),
    "first bullet": Style("Pondasi Page One Bullet", 13.3, 0, 3, trailing=_LEFT, line=_OPEN, on_page_one=True),
    "panel heading": Style("Pondasi Panel Heading", 13, 0, 3, INK, based_on="heading 2", on_page_one=True),
    "panel bullet": Style("Pondasi Panel Bullet", 12, 0, 3, trailing=_LEFT, line=_OPEN, on_page_one=True),
    "small": Style("Pondasi Small", 12, 0, 6),
    "small bullet": Style("Pondasi Small Bullet", 12, 0, 3, trailing=_LEFT),
    "note": Style("Pondasi Note", 10.5, 4, 10, MUTED),
    "case": Style("Pondasi Case", 11.5, 0, 3, leading=_KEPT),
    "verdict": Style("Pondasi Verdict", 12, 6, 6, leading="<w:keepLines/>" + tags.shading(WASH)),
    "aside": Style("Pondasi Remark", 11.5, 3, 3),
    "aside-heading": Style("Pondasi Remark Heading", 11.5, 7, 3, bold=True, leading=_KEPT),
    "picture": Style("Pondasi Picture", 0, 0, 4),
    "cell": Style("Pondasi Table Text", 11),
    "figure": Style("Pondasi Table Figure", 11, trailing=_TO_THE_RIGHT),
    "step": Style("Pondasi Step", 10.5, ink=MUTED),
    "equation": Style("Pondasi Equation", 12),
    "source": Style("Pondasi Source", 9, ink=MUTED, trailing=_TO_THE_RIGHT),
    "gap": Style("Pondasi Gap", 6),
}

CHARACTERS = {
    "bold": ("Strong", _BOLD),
    "passes": ("Pondasi Passes", tags.colour(PASSING)),
    "fails": ("Pondasi Fails", _BOLD + tags.colour(FAILING)),
    "cited": ("Pondasi Cited", '<w:b w:val="0"/>' + tags.colour(MUTED) + '<w:sz w:val="14"/>'),
}

TABLES = {
    "data": ("Pondasi Table", f"<w:tblBorders>{tags.rules('#d5dbe1', 4, 'bottom', 'insideH')}</w:tblBorders>"
             + tags.padding(2, 4, 2, 4)),
    "working": ("Pondasi Working", f"<w:tblBorders>{tags.rules(FAINT, 4, 'bottom', 'insideH')}</w:tblBorders>"
                + tags.padding(2, 0, 2, 4)),
    "layout": ("Pondasi Layout", tags.padding(0, 0, 0, 0)),
}  # fmt: skip


class Styles(NamedTuple):
    """The id that each of our styles has in a file, and the numbering of its `bullets` and its `chapters`."""

    ids: dict[str, str]
    bullets: int
    chapters: int


def start_afresh(file: Any) -> None:
    """For a document with no template: no styles or lists but ours, in our typeface."""
    faces = " ".join(f'w:{script}="{TYPEFACE}"' for script in ("ascii", "hAnsi", "cs"))
    defaults = f'<w:rPr><w:rFonts {faces}/><w:sz w:val="20"/></w:rPr>'
    file.styles.element[:] = tags.elements(f"<w:docDefaults><w:rPrDefault>{defaults}</w:rPrDefault></w:docDefaults>")
    _numbering(file)[:] = []


def add_styles(file: Any, language: str, page_one_scale: float) -> Styles:
    """A style is found by its name, since its id differs with the language of the Word that made the template."""
    sheet = file.styles.element
    known = {(each.name_val or "").lower(): each.styleId for each in sheet.style_lst}
    taken, ids = set(known.values()), {}

    def is_new(key: str, name: str) -> bool:
        ids[key] = escape(known.get(name.lower()) or name.title().replace(" ", ""))
        while name.lower() not in known and ids[key] in taken:
            ids[key] += "0"
        return name.lower() not in known

    def add(kind: str, key: str, name: str, definition: str) -> None:
        marks = ' w:default="1"' if key == "normal" else ' w:customStyle="1"' * name.startswith("Pondasi")
        opening = f'<w:style w:type="{kind}"{marks} w:styleId="{ids[key]}"><w:name w:val="{name}"/>'
        sheet.extend(tags.elements(f"{opening}{definition}</w:style>"))

    for key, style in PARAGRAPHS.items():
        if is_new(key, style.name):
            add("paragraph", key, style.name, _definition(key, ids, page_one_scale if style.on_page_one else 1))
    for key, (name, properties) in CHARACTERS.items():
        if is_new(key, name):
            add("character", key, name, f"<w:rPr>{properties}</w:rPr>")
    for key, (name, properties) in TABLES.items():
        if is_new(key, name):
            add("table", key, name, f'<w:tblPr><w:tblInd w:w="0" w:type="dxa"/>{properties}</w:tblPr>')
    _set_language(sheet, language)
    return Styles(ids, _add_list(file, _bullet_levels()), _add_list(file, _chapter_levels()))


def _definition(key: str, ids: dict[str, str], scale: float) -> str:
    style = PARAGRAPHS[key]
    before, after = twips(style.before * scale), twips(style.after * scale)
    spacing = f'<w:spacing w:before="{before}" w:after="{after}" w:line="{style.line}" w:lineRule="auto"/>'
    letters = _BOLD * style.bold + "<w:caps/>" * (key == "kicker") + (style.ink and tags.colour(style.ink))
    letters += f'<w:sz w:val="{round(1.5 * style.size * scale)}"/>' * bool(style.size)
    lineage = style.based_on and f'<w:basedOn w:val="{ids[style.based_on]}"/>'
    lineage += f'<w:next w:val="{ids["normal"]}"/>' * ("heading" in key or key == "caption")
    return f"{lineage}<w:qFormat/><w:pPr>{style.leading}{spacing}{style.trailing}</w:pPr><w:rPr>{letters}</w:rPr>"


def _set_language(sheet: Any, language: str) -> None:
    """So that Word checks the spelling in the document's language."""
    for defaults in sheet.xpath("w:docDefaults/w:rPrDefault/w:rPr[not(w:lang)]"):
        defaults.extend(tags.elements("<w:lang/>"))
    for each in sheet.iter(qn("w:lang")):
        each.set(qn("w:val"), {"id": "id-ID", "en": "en-GB"}[language])


def _level(place: int, form: str, text: str, left: float, hanging: float, suffix: str = "tab") -> str:
    return (
        f'<w:lvl w:ilvl="{place}"><w:start w:val="1"/><w:numFmt w:val="{form}"/><w:suff w:val="{suffix}"/>'
        f'<w:lvlText w:val="{text}"/><w:lvlJc w:val="left"/>'
        f'<w:pPr><w:ind w:left="{twips(left)}" w:hanging="{twips(hanging)}"/></w:pPr></w:lvl>'
    )


def _bullet_levels() -> str:
    return _level(0, "bullet", "•", 16, 12) + _level(1, "bullet", "–", 32, 12)


def _chapter_levels() -> str:
    return "".join(
        _level(place, "decimal", f"{form}\u2002", 0, 0, "nothing")
        for place, form in enumerate(("%1", "%1.%2", "%1.%2.%3"))
    )


def _add_list(file: Any, levels: str) -> int:
    numbering = _numbering(file)
    known = numbering.findall(qn("w:abstractNum"))
    number = 1 + max((int(each.get(qn("w:abstractNumId"))) for each in known), default=0)
    opening = f'<w:abstractNum w:abstractNumId="{number}"><w:multiLevelType w:val="multilevel"/>'
    (definition,) = tags.elements(f"{opening}{levels}</w:abstractNum>")
    numbering.insert_element_before(definition, "w:num", "w:numIdMacAtCleanup")
    return int(numbering.add_num(number).numId)


def _numbering(file: Any) -> Any:
    """A template that never had a list has no part for lists."""
    if not any(each.reltype == RELATIONSHIP_TYPE.NUMBERING for each in file.part.rels.values()):
        empty, name = parse_xml(f"<w:numbering {nsdecls('w')}/>"), PackURI("/word/numbering.xml")
        part = NumberingPart(name, CONTENT_TYPE.WML_NUMBERING, empty, file.part.package)
        file.part.relate_to(part, RELATIONSHIP_TYPE.NUMBERING)
    return file.part.numbering_part.element
