"""Writes the records of a result into a document, block after block, and numbers its chapters and captions."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, Literal

from costing.result import Comparison
from geotech.records import Check, Drawing, Figures, Message, Plot, Step, Table, say, show
from geotech.site_reports import Section
from projects.reports.blocks import (
    WIDTH,
    Block,
    Bullet,
    Bullets,
    Caption,
    Document,
    Equations,
    Frame,
    Group,
    GroupStyle,
    Headline,
    Pair,
    Paragraph,
    ParagraphStyle,
    Picture,
    Run,
    Signatures,
    Tabulation,
    Title,
)
from projects.reports.cells import table_text
from projects.reports.charts import CHARTS
from projects.reports.drawings import drawing_svg
from projects.reports.letterhead import Letterhead
from projects.reports.logs import log_svg
from projects.reports.overview import grouped_warnings
from projects.reports.paper import TALLEST, rows_of
from projects.reports.plots import plot_svg
from projects.reports.summaries import combination_text, outcome, subject_of
from projects.reports.working import caption_in_working, conclusion, equation_of, in_runs, is_a_heading
from projects.units import SI, Units

Words = Message | str


class Composer:
    """Each method adds to the end of the document. One that is given nothing to print adds nothing.

    It is given records that are already in the reader's `units`. To a line of working it adds the result in those.
    """

    def __init__(
        self,
        style: Literal["report", "book", "sheet", "calculator"],
        title: Message,
        language: str,
        letterhead: Letterhead,
        project: Mapping[str, Any],
        units: Units = SI,
    ) -> None:
        self.units = units
        self.style, self.language, self.letterhead, self.project = style, language, letterhead, project
        self.title = self.text(title)
        self.blocks: list[Block] = []
        self._chapters: list[int] = []
        self._captions: Counter[str] = Counter()

    def document(self) -> Document:
        head = self.letterhead
        date = head.date_text(self.language)
        revision = head.revision and self.text(say("reports.revision", revision=head.revision))
        frame = Frame(
            firm=self.text(head.firm),
            logo=head.clean_logo(),
            project=self._of_project("name"),
            client=self._of_project("client"),
            location=self._of_project("location"),
            revision=self.text(head.revision),
            date=date,
            issue=" · ".join(filter(None, (revision, date))),
            draft="" if head.issued else self.text(say("reports.draft")),
            status="" if head.issued else self.text(say("reports.draft_note")),
        )
        return Document(self.style, self.language, self.title, head.day.isoformat(), frame, self.blocks)

    def text(self, words: Words) -> str:
        return show(words, self.language)

    def name(self, words: Words) -> str:
        """With a capital, as a name has at the start of a line."""
        text = self.text(words)
        return text[:1].upper() + text[1:]

    def outcome(self, passes: bool) -> Run:
        return Run(self.text(outcome(passes)), "passes" if passes else "fails")

    def add(self, block: Block) -> None:
        self.blocks.append(block)

    @contextmanager
    def group(self, style: GroupStyle) -> Iterator[None]:
        """What is added inside it is one group."""
        with self._apart() as blocks:
            yield
        if blocks:
            self.add(Group(style, blocks))

    @contextmanager
    def pair(self, on_the_left: int = 1) -> Iterator[None]:
        """What is added inside it is set in two columns."""
        with self._apart() as blocks:
            yield
        if blocks:
            self.add(Pair(blocks[:on_the_left], blocks[on_the_left:]))

    def title_block(self, style: Literal["", "cover"] = "") -> Title:
        """The kind of document, over the project's name, place and client."""
        client = self._of_project("client")
        where = self._of_project("location"), client and self.text(say("reports.client", client=client))
        name = self._of_project("name") or self.text(say("reports.untitled"))
        title = Title(self.title, name, " · ".join(filter(None, where)), style)
        self.add(title)
        return title

    def chapter(self, words: Words, level: int = 1, *, new_page: bool = False) -> str:
        """A numbered heading. Gives its number."""
        self._chapters = [*self._chapters, 0][:level]
        self._chapters[-1] += 1
        number = ".".join(map(str, self._chapters))
        self.add(Headline(level, self.name(words), number, new_page))
        return number

    def heading(self, words: Words, level: int = 2) -> None:
        self.add(Headline(level, self.text(words)))

    def paragraph(self, *parts: Words | Run | None, style: ParagraphStyle = "") -> None:
        """Its parts follow one another with a space between."""
        runs = [each if isinstance(each, Run) else Run(self.text(each)) for each in parts if each]
        if runs:
            self.add(Paragraph([run for each in runs for run in (Run(" "), each)][1:], style))

    def bullets(self, items: Iterable[Words], heading: Message | None = None, level: int = 2) -> None:
        points = [Bullet([Run(lead)], under) for lead, under in (point_of(each, self.language) for each in items)]
        self._list(points, heading, level)

    def warnings(self, comparison: Comparison) -> None:
        """Each after the options that it holds for."""
        points = [
            Bullet([Run(f"{names}: ", "bold"), Run(text)] if names else [Run(text)])
            for names, text in grouped_warnings(comparison, self.language)
        ]
        self._list(points, say("reports.warnings"), 2)

    def table(self, table: Table | None, *, width: int = WIDTH, captioned: bool = True) -> None:
        if table:
            caption = self._caption("table", table.title) if captioned else Caption("")
            self.add(Tabulation(table_text(table, self.language), caption, self.text(table.note or ""), width))

    def picture(self, item: Drawing | Plot, **options: Any) -> None:
        """The options are those of `drawing_svg` or `plot_svg`."""
        if isinstance(item, Drawing):
            svg = drawing_svg(item, self.language, **{"project": self.project, "clickable": False, **options})
        else:
            svg = plot_svg(item, self.language, **options)
        self.add(Picture(svg, self._caption("figure", item.title), self.text(item.note or "")))

    def chart(self, name: str, comparison: Comparison, width: int = WIDTH) -> None:
        if svg := CHARTS[name](comparison, self.language, width=width):
            self.add(Picture(svg, self._caption("figure", say(f"reports.chart.{name}"))))

    def figures(self, figures: Figures, checks: Sequence[Check] = (), height: int = TALLEST) -> None:
        for row in rows_of(figures, checks, height):
            with self._apart() as pictures:
                for item, options in row:
                    self.picture(item, **options)
            self.add(Pair(pictures[:1], pictures[1:]) if len(pictures) > 1 else pictures[0])
        for table in figures.tables:
            self.table(table)

    def steps(self, steps: Iterable[Step]) -> None:
        """Lines of working, with their remarks and tables between them."""
        for are_lines, run in in_runs(steps):
            if are_lines:
                self.add(Equations([equation_of(step, self.language, self.units) for step in run]))
            else:
                for step in run:
                    self._aside(step)

    def check(self, check: Check, remark: Message | None = None) -> None:
        """Where and under what it was made, its steps, and the line that they lead to."""
        combination = combination_text(check, self.language)
        under = combination and say("reports.worked_under", combination=combination)
        self.paragraph(say("reports.worked_at", place=subject_of(check)), under, remark, style="case")
        self.steps(check.steps)
        self.paragraph(self.outcome(check.passes), conclusion(check, self.language), style="verdict")

    def section(self, section: Section) -> None:
        """All of it but its title."""
        self.bullets(section.messages)
        self.bullets(section.warnings, say("reports.warnings"))
        for log in section.logs:
            caption = self._caption("figure", log.title)
            self.add(Picture(log_svg(log, self.language), caption, self.text(log.note or "")))
        self.figures(section.figures)
        if section.steps:
            if section.messages or section.figures != Figures():
                self.heading(say("reports.working"))
            self.steps(section.steps)

    def units_note(self) -> None:
        if self.units != SI:
            self.paragraph(say("reports.working_in_si"), style="note")

    def signatures(self, engine_version: str = "") -> None:
        head = self.letterhead
        roles = [self.text(say(f"reports.{role}")) for role in ("prepared", "checked", "approved")]
        names = [self.text(each) for each in (head.prepared_by, head.checked_by, head.approved_by)]
        note = [say("reports.responsibility"), engine_version and say("reports.made_with", version=engine_version)]
        hint = self.text(say("reports.signature"))
        self.add(Signatures(roles, names, hint, " ".join(self.text(each) for each in note if each)))

    def _aside(self, step: Step) -> None:
        if step.table:
            caption = Caption(caption_in_working(step.table, step.source, self.language))
            text, note = table_text(step.table, self.language), self.text(step.table.note or "")
            self.add(Tabulation(text, caption, note, in_working=True))
        else:
            label = self.text(step.label)
            source = Run(step.source, "cited") if step.source else None
            self.paragraph(label, source, style="aside-heading" if is_a_heading(label) else "aside")

    def _list(self, points: list[Bullet], heading: Message | None, level: int) -> None:
        if points and heading:
            self.heading(heading, level)
        if points:
            self.add(Bullets(points))

    def _caption(self, kind: str, title: Words) -> Caption:
        """Captions are numbered from the first chapter on, so page one and a calculator's page have no numbers."""
        if not self._chapters:
            return Caption(self.text(title))
        self._captions[kind] += 1
        return Caption(self.text(title), self.text(say(f"reports.caption.{kind}")), self._captions[kind])

    def _of_project(self, key: str) -> str:
        return self.text(self.project.get(key) or "")

    @contextmanager
    def _apart(self) -> Iterator[list[Block]]:
        """Collects what is added inside it, and keeps that out of the document."""
        outer, self.blocks = self.blocks, []
        try:
            yield self.blocks
        finally:
            self.blocks = outer


def point_of(item: Words, language: str) -> tuple[str, list[str]]:
    """An item of a list. One that ends in a run of sentences, such as the estimates made, has those under it."""
    text = show(item, language)
    for run in item.values.values() if isinstance(item, Message) else ():
        sentences = [show(each, language) for each in run] if isinstance(run, list) and len(run) > 2 else []
        if (lead := text.removesuffix(" ".join(sentences))) != text and all(each.endswith(".") for each in sentences):
            return lead, sentences
    return text, []
