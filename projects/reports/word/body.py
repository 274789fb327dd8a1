"""A document's blocks as the body of a Word file."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import assert_never

from projects.reports import blocks
from projects.reports.blocks import HALF, WIDTH, Block, Caption, Document, Headline, KeyFigure, Run, cut_short
from projects.reports.palette import ACCENT, FAILING, MUTED, PALE, TINT, WASH
from projects.reports.svg import size_of
from projects.reports.word import tags
from projects.reports.word.equations import equations
from projects.reports.word.pictures import Pictures
from projects.reports.word.styles import Styles
from projects.reports.word.tables import tables
from projects.reports.word.tags import KEEP_WITH_NEXT, cell, row, twips

_FIXED = '<w:tblLayout w:type="fixed"/>'
_BESIDE = "#d6e6e9"
_PANELS = {
    "answer": (ACCENT, PALE),
    "no answer": (FAILING, "#fbeeec"),
    "conditions": ("#b7791f", "#fdf5e4"),
    "judgements": (MUTED, WASH),
}
"""The colours of each panel's edge and ground."""
_IN_A_PANEL = {"bullet": "panel bullet", "heading 2": "panel heading"}
_STYLES_WITHIN = {
    "first-page": {"bullet": "first bullet", "heading 2": "first heading"},
    "small": {"bullet": "small bullet", "bullet 2": "small bullet", "normal": "small"},
    "conditions": _IN_A_PANEL,
    "judgements": _IN_A_PANEL,
}
_PARAGRAPH_STYLES = {"": "normal", "option": "small"}
_WORKING_COLUMNS = (0.22, 0.66, 0.12)


@dataclass(frozen=True)
class Body:
    """`width` is the room across, `group` the style of the group that is being written, and `keep` keeps it whole.

    Pictures were drawn for `natural_width`, and may be `tallest` high. `tell` is called after each block.
    """

    document: Document
    styles: Styles
    pictures: Pictures
    width: float
    tallest: float
    tell: Callable[[], None]
    group: str = ""
    keep: bool = False
    natural_width: float = WIDTH

    def letterhead(self, *, with_the_firm: bool) -> str:
        """The firm is left out where its template has a letterhead of its own."""
        frame, issue_width = self.document.frame, 250
        draft = Run(frame.draft and f"{frame.draft}\u2003", "fails")
        issue = self._paragraph("issue", self._runs([draft, Run(frame.issue)]))
        if not with_the_firm:
            return issue
        logo, logo_width = self.pictures.logo(frame.logo, frame.firm) if frame.logo else ("", -12.0)
        widths = [logo_width + 12, self.width - logo_width - 12 - issue_width, issue_width]
        contents = [self._paragraph("firm", logo), self._line("firm", frame.firm), issue]
        look = f'<w:tcBorders>{tags.rules(ACCENT, 12, "bottom")}</w:tcBorders><w:vAlign w:val="center"/>'
        cells = [cell(width, each, look) for width, each in zip(widths, contents, strict=True) if width]
        return self._layout([each for each in widths if each], [row(cells)], tags.padding(0, 0, 6, 0)) + self._gap()

    def write(self, content: Sequence[Block]) -> str:
        written = []
        for block in content:
            written.append(self._block(block))
            self.tell()
        return "".join(written)

    def _block(self, block: Block) -> str:
        match block:
            case blocks.Paragraph(runs, style):
                keep = self.keep and style != "verdict"
                return self._paragraph(_PARAGRAPH_STYLES.get(style, style), self._runs(runs), KEEP_WITH_NEXT * keep)
            case blocks.Bullets(items):
                return "".join(map(self._bullet, items))
            case Headline():
                return self._headline(block)
            case blocks.Tabulation():
                caption = self._caption(block.caption, "aside-heading" if block.in_working else "caption")
                parts = self._gap().join(tables(block, self.width, self.styles.ids))
                return caption + parts + (self._line("note", block.note) if block.note else self._gap())
            case blocks.Picture():
                return self._picture(block)
            case blocks.Pair(left, right):
                half = replace(self, width=self.width * HALF / WIDTH, natural_width=HALF)
                widths = [half.width, self.width - 2 * half.width, half.width]
                sides = (half.write(side) or self._gap() for side in (left, [], right))
                return self._layout(widths, [row(map(cell, widths, sides))])
            case blocks.Equations(lines):
                return self._working(lines)
            case blocks.Group(style, inside):
                within = replace(self, group=style, keep=style in ("whole", "lead-in"))
                return self._panel(style, [[(1, within.write(inside))]]) if style in _PANELS else within.write(inside)
            case blocks.Title():
                return self._title(block)
            case blocks.Answer():
                return self._answer(block)
            case blocks.Contents():
                return self._contents(block)
            case blocks.Signatures():
                return self._signatures(block)
        assert_never(block)

    def _paragraph(self, style: str, content: str = "", properties: str = "") -> str:
        style = _STYLES_WITHIN.get(self.group, {}).get(style, style)
        return tags.paragraph(self.styles.ids[style], content, properties)

    def _line(self, style: str, text: str, properties: str = "") -> str:
        return self._paragraph(style, tags.run(text), properties)

    def _gap(self) -> str:
        """Word joins two tables that have no paragraph between them."""
        return self._paragraph("gap")

    def _runs(self, runs: Sequence[Run]) -> str:
        return "".join(
            tags.run(text, style and f'<w:rStyle w:val="{self.styles.ids[style]}"/>') for text, style in runs
        )

    def _layout(self, widths: Sequence[float], rows: Sequence[str], padding: str = "", borders: str = "") -> str:
        return tags.table(self.styles.ids["layout"], widths, rows, borders + _FIXED + padding) + self._gap()

    def _bullet(self, item: blocks.Bullet) -> str:
        first = KEEP_WITH_NEXT * self.keep + _in_list(self.styles.bullets, 0)
        under = (self._line("bullet 2", each, _in_list(self.styles.bullets, 1)) for each in item.under)
        return self._paragraph("bullet", self._runs(item.runs), first) + "".join(under)

    def _headline(self, headline: Headline) -> str:
        """Word numbers the chapters, so that one can be added. A template's own numbering is set aside."""
        numbering = _in_list(self.styles.chapters, headline.level - 1) if headline.number else _in_list(0, 0)
        content = tags.run(headline.text)
        if mark := _bookmark(headline):
            content = f'<w:bookmarkStart w:id="{mark}" w:name="_Toc{mark}"/>{content}<w:bookmarkEnd w:id="{mark}"/>'
        properties = "<w:pageBreakBefore/>" * headline.new_page + numbering
        return self._paragraph(f"heading {headline.level}", content, properties)

    def _caption(self, caption: Caption, style: str = "caption") -> str:
        number = tags.run(f"{caption.label} ") + tags.field(rf"SEQ {caption.label} \* ARABIC", str(caption.number))
        content = number + tags.run(f". {caption.text}") if caption.label else tags.run(caption.text)
        # A template's own captions may be spaced to stand under a picture, and ours stand above.
        above = f'<w:spacing w:before="{twips(10)}"/>' * (style == "caption")
        return content and self._paragraph(style, content, KEEP_WITH_NEXT + above)

    def _picture(self, picture: blocks.Picture) -> str:
        scale = min(self.width / self.natural_width, self.tallest / size_of(picture.svg)[1], 1)
        shown = self.pictures.drawn(picture.svg, picture.caption.text, scale)
        note = picture.note and self._line("note", picture.note)
        return self._caption(picture.caption) + self._paragraph("picture", shown, KEEP_WITH_NEXT * bool(note)) + note

    def _working(self, lines: Sequence[blocks.Equation]) -> str:
        widths, rows = [share * self.width for share in _WORKING_COLUMNS], []
        for place, (label, markup, source) in enumerate(lines):
            keep = KEEP_WITH_NEXT * (self.keep or (place in (0, len(lines) - 1) and self.group != "quantities"))
            # An equation that is alone in its paragraph would be centred.
            written = (self._paragraph("equation", each + tags.run(" "), keep) for each in equations(markup, widths[1]))
            contents = self._line("step", label, keep), "".join(written), self._line("source", source, keep)
            rows.append(row(cell(*each, '<w:vAlign w:val="center"/>') for each in zip(widths, contents, strict=True)))
        return tags.table(self.styles.ids["working"], widths, rows, _FIXED)

    def _title(self, title: blocks.Title) -> str:
        is_cover = title.style == "cover"
        kicker = self._line("kicker", title.kicker, f'<w:spacing w:before="{twips(self.tallest / 5)}"/>' * is_cover)
        name = self._paragraph("title", tags.run(title.name, '<w:sz w:val="27"/>' * title.is_long))
        below = f'<w:spacing w:after="{twips(self.tallest / 2.5)}"/>' * is_cover
        return kicker + name + self._line("subtitle", title.where, below)

    def _answer(self, answer: blocks.Answer) -> str:
        def told(each: KeyFigure, style: str = "key figure") -> str:
            lines = zip(("key label", style, "key label"), each, strict=True)
            return "".join(self._line(*line) for line in lines)

        lines = zip(("kicker", "answer", "summary"), (answer.kicker, answer.name, answer.summary), strict=True)
        first = "".join(self._line(style, text) for style, text in lines if text)
        rows = [[(2, first), (1, told(answer.beside, "beside"))] if answer.beside else [(3, first)]]
        figures = [told(each) for each in answer.figures]
        rows += [[(1, each) for each in (*figures, self._gap(), self._gap())[:3]]] * bool(figures)
        return self._panel("answer" if answer.passes else "no answer", rows)

    def _panel(self, name: str, rows: Sequence[Sequence[tuple[int, str]]]) -> str:
        """Each cell is given with the number of columns that it spans."""
        edge, ground = _PANELS[name]
        shares = (0.38, 0.31, 0.31) if sum(span for span, _ in rows[0]) > 1 else (1.0,)
        widths, written = [share * self.width for share in shares], []
        for place, cells in enumerate(rows):
            start, own = 0, []
            for span, content in cells:
                is_beside = start and not place
                look = f'<w:gridSpan w:val="{span}"/>' + tags.shading(_BESIDE if is_beside else ground)
                own.append(cell(sum(widths[start : start + span]), content, look))
                start += span
            written.append(row(own))
        borders = tags.rules(ground, 4, "top") + tags.rules(edge, 24, "left") + tags.rules(ground, 4, "bottom", "right")
        borders = f"<w:tblBorders>{borders}{tags.rules(TINT, 6, 'insideH')}</w:tblBorders>"
        return self._layout(widths, written, tags.padding(8, 16, 6, 6), borders)

    def _contents(self, contents: blocks.Contents) -> str:
        """Only a word processor knows the page numbers, so it is asked to fill them in."""
        entries = []
        for each in self.document.listed_headlines:
            mark = f"_Toc{_bookmark(each)}"
            text = tags.run(f"{each.number}\u2002{cut_short(each.text, 90)}")
            link = f'<w:hyperlink w:anchor="{mark}">{text}</w:hyperlink>'
            entries.append([f"toc {each.level}", link])
        entries[0][1] = tags.field_start(r'TOC \o "1-2" \h \z', stale=True) + entries[0][1]
        entries[-1][1] += tags.FIELD_END
        dotted = f'<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{twips(self.width)}"/></w:tabs>'
        heading = self._line("contents", contents.heading, "<w:pageBreakBefore/>" + _in_list(0, 0))
        return heading + "".join(self._paragraph(style, content, dotted) for style, content in entries)

    def _signatures(self, block: blocks.Signatures) -> str:
        widths = [self.width / len(block.roles)] * len(block.roles)

        def cells(style: str, runs: Sequence[Run], look: str = "") -> list[str]:
            return [cell(widths[0], self._paragraph(style, self._runs([e]), KEEP_WITH_NEXT), look) for e in runs]

        hints = cells("step", [Run(block.hint)] * len(widths), '<w:vAlign w:val="bottom"/>')
        rows = [
            row(cells("cell", [Run(each, "bold") for each in block.roles], tags.shading(WASH))),
            row(hints, f'<w:trHeight w:val="{twips(62)}"/>'),
            row(cells("cell", [Run(each) for each in block.names])),
        ]
        lines = tags.rules("#9aa5b0", 4, "top", "left", "bottom", "right", "insideH", "insideV")
        look = f"<w:tblBorders>{lines}</w:tblBorders>{_FIXED}{tags.padding(4, 8, 4, 8)}"
        return self._gap() + tags.table(self.styles.ids["layout"], widths, rows, look) + self._line("note", block.note)


def _in_list(number: int, level: int) -> str:
    return f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{number}"/></w:numPr>'


def _bookmark(headline: Headline) -> int:
    """A number of its own for a heading that the contents list, and 0 for any other."""
    if not headline.number or headline.level > 2:
        return 0
    chapter, _, part = headline.number.partition(".")
    return 900_000 + 100 * int(chapter) + int(part or 0)
