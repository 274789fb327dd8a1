"""The calculation book: all that a checking engineer needs to follow and redo each option."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import nullcontext
from typing import Any

from costing.result import Comparison, OptionResult
from geotech.records import Check, Figures, Heading, Message, Step, Table, governing, say
from geotech.site_reports import Section
from projects.reports.bills import bill_table, numbered, side_by_side, sources_table
from projects.reports.blocks import Contents, Document, Run
from projects.reports.cases import case_tables
from projects.reports.composer import Composer
from projects.reports.drawings import columns_drawing
from projects.reports.inputs import project_tables
from projects.reports.letterhead import PLAIN, Letterhead
from projects.reports.overview import distinct, outcome_of, overview_table, ranked, remarks_on
from projects.reports.paper import without_empty_columns
from projects.reports.pdf import as_pdf
from projects.reports.progress import Progress
from projects.reports.restating import restated
from projects.reports.summaries import by_id, checks_table, outcome
from projects.reports.word import as_docx
from projects.units import SI, Units

_MOST_USES = 8
_MOST_STEPS_KEPT_TOGETHER = 8


def calculations_pdf(
    comparison: Comparison,
    language: str,
    letterhead: Letterhead = PLAIN,
    studies: Sequence[Section] = (),
    *,
    progress: Progress | None = None,
    units: Units = SI,
) -> bytes:
    return as_pdf(book_document(comparison, language, letterhead, studies, units), progress)


def calculations_docx(
    comparison: Comparison,
    language: str,
    letterhead: Letterhead = PLAIN,
    studies: Sequence[Section] = (),
    *,
    progress: Progress | None = None,
    units: Units = SI,
) -> bytes:
    return as_docx(book_document(comparison, language, letterhead, studies, units), letterhead.template, progress)


def book_document(
    comparison: Comparison,
    language: str,
    letterhead: Letterhead = PLAIN,
    studies: Sequence[Section] = (),
    units: Units = SI,
) -> Document:
    """The recommended option comes first."""
    comparison, studies = restated(ranked(comparison), units), restated(list(studies), units)
    paper = Composer("book", say("reports.book"), language, letterhead, comparison.project, units)
    paper.title_block("cover")
    paper.signatures(comparison.engine_version)
    paper.add(Contents(paper.text(say("reports.contents"))))
    _summary(paper, comparison)
    _basis(paper, comparison)
    for option in comparison.options:
        _opening(paper, option, comparison)
        _evidence(paper, option)
    for section in studies:
        paper.chapter(section.title)
        paper.section(section)
    return paper.document()


def _summary(paper: Composer, comparison: Comparison) -> None:
    paper.chapter(say("reports.summary"), new_page=True)
    for message in comparison.verdict:
        paper.paragraph(message)
    paper.bullets(comparison.judgements, say("reports.judgements"))
    paper.table(overview_table(comparison, paper.language))
    paper.table(side_by_side(distinct(comparison), comparison.project))
    paper.figures(comparison.figures)
    paper.warnings(comparison)
    paper.bullets(comparison.assumptions, say("reports.assumptions"))


def _basis(paper: Composer, comparison: Comparison) -> None:
    """What every option met: the inputs, the methods, the ground and the loads."""
    project = comparison.project
    paper.chapter(say("reports.inputs"))
    if notes := project.get("notes"):
        paper.heading(say("reports.notes"), 3)
        paper.paragraph(notes)
    paper.figures(Figures([columns_drawing(project)], tables=project_tables(project, paper.language, paper.units)))
    paper.chapter(say("reports.methods"))
    paper.paragraph(say("reports.how_to_read"))
    paper.units_note()
    paper.table(comparison.settings)
    methods = _methods_table(comparison, paper.language)
    paper.table(methods if methods.rows else None)
    paper.chapter(say("reports.ground_model"))
    paper.figures(comparison.ground)
    paper.chapter(say("reports.loads"))
    for working in comparison.workings:
        paper.heading(working.title, 3)
        paper.steps(working.steps)
    paper.figures(comparison.loads)


def _opening(paper: Composer, option: OptionResult, comparison: Comparison) -> None:
    paper.chapter(option.title, new_page=True)
    with paper.group("lead-in"):
        standing = Run(paper.text(outcome_of(option)) + ".", "passes" if option.passes else "fails")
        chosen = Run(paper.text(say("reports.recommended")) + ".", "bold")
        is_chosen, has_reason = option.name == comparison.recommended, option.reason != option.summary
        paper.paragraph(standing, chosen if is_chosen else None, option.reason if has_reason else None)
        paper.paragraph(option.summary, *remarks_on(option, comparison))
        paper.bullets([*option.facts, *option.benefits])
    paper.bullets((each.text for each in option.conditions), say("reports.conditions"))
    paper.bullets(option.warnings, say("reports.caveats"))
    paper.bullets(option.assumptions, say("reports.assumptions"))
    if option.checks:
        paper.table(checks_table(option.checks, paper.language, combinations=True))
    paper.table(_alternatives_table(option))


def _evidence(paper: Composer, option: OptionResult) -> None:
    """An option's figures, its working, all its cases, its bill and its quantities."""
    language, figures, cases, figures_part = paper.language, option.figures, by_id(option.checks), ""
    if figures.drawings or figures.plots or figures.tables:
        figures_part = paper.chapter(say("reports.part.figures"), 2)
        paper.figures(figures, option.checks)
    if cases:
        paper.chapter(say("reports.part.worked"), 2)
        for shown, among in _worked(cases, option.checks):
            is_short = len(shown) == 1 and len(shown[0].steps) <= _MOST_STEPS_KEPT_TOGETHER
            with paper.group("whole") if is_short else nullcontext():
                paper.chapter(shown[0].title, 3)
                paper.check(shown[0], say("reports.worked_among", count=among) if among > 1 else None)
                for source in shown[1:]:
                    paper.check(source, say("reports.worked_too"))
    if tables := list(case_tables([each for each in cases if len(each) > 1], language)):
        paper.chapter(say("reports.part.cases"), 2)
        paper.figures(Figures(tables=tables))
    if option.bill:
        paper.chapter(say("reports.part.bill"), 2)
        paper.table(bill_table(option, paper.project, language), captioned=False)
        paper.table(sources_table(option, language))
    if measured := _measured(option, figures_part):
        paper.chapter(say("reports.part.measured"), 2)
        with paper.group("quantities"):
            for mark, description, steps in measured:
                paper.heading(f"{mark}\u2002{paper.text(description)}", 4)
                paper.steps(steps)


def _measured(option: OptionResult, figures_part: str) -> list[tuple[str, Message, list[Step]]]:
    """The arithmetic of each line of the bill. A table that is among the option's figures is not printed twice."""

    def once(step: Step) -> Step:
        for table in option.figures.tables:
            if step.table and step.table.rows == table.rows:
                return Step("", say("reports.table_above", title=table.title, part=figures_part))
        return step

    lines = [pair for _, _, division in numbered(option.bill) for pair in division]
    return [(mark, line.description, [once(step) for step in line.steps]) for mark, line in lines if line.steps]


def _worked(by_check: list[list[Check]], checks: Sequence[Check]) -> Iterator[tuple[list[Check], int]]:
    """Each check's governing case, with any that works out a figure which it quotes, and how many cases it has."""
    governed = [(governing(cases), len(cases)) for cases in by_check]
    printed = [worst for worst, _ in governed]
    for worst, among in governed:
        shown = [worst]
        for step in worst.steps:
            named = [value for value in step.label.values.values() if isinstance(value, str)]
            if named and not any(_works_out(each, step) for each in printed):
                sources = [each for each in checks if each.subject in named and _works_out(each, step)][:1]
                shown += sources
                printed += sources
        yield shown, among


def _works_out(check: Check, quoted: Step) -> bool:
    return any(each.formula and (each.symbol, each.result) == (quoted.symbol, quoted.result) for each in check.steps)


def _alternatives_table(option: OptionResult) -> Table | None:
    headings = [
        Heading(say("reports.alternative")),
        Heading(say("reports.outcome")),
        Heading(say("reports.settlement"), "mm", 1),
        Heading(say("reports.bill.direct"), "Rp", 0),
        Heading(say("reports.remark")),
    ]
    rows: list[list[Any]] = [
        [each.label, outcome(each.passes), each.settlement_mm, each.direct_cost, each.reason]
        for each in option.alternatives
    ]
    return without_empty_columns(Table(say("reports.alternatives"), headings, rows)) if rows else None


def _methods_table(comparison: Comparison, language: str) -> Table:
    """Each source that the working cites, with what it was used for."""
    used: list[tuple[Message, Sequence[Step]]] = [(each.title, each.steps) for each in comparison.workings]
    used += [(each.title, each.steps) for option in comparison.options for each in option.checks if each.steps]
    uses: dict[str, dict[str, Message]] = {}
    for title, steps in used:
        for source in {each for step in steps if step.source for each in step.source.split("; ")}:
            uses.setdefault(source, {})[title.code] = title
    rows: list[list[Any]] = []
    for source in sorted(uses, key=str.casefold):
        titles = list(dict.fromkeys(each.text(language) for each in uses[source].values()))
        rows.append([source, "; ".join(titles[:_MOST_USES] + ["…"] * (len(titles) > _MOST_USES))])
    return Table(say("reports.sources_used"), [Heading(say("reports.source")), Heading(say("reports.used_for"))], rows)
