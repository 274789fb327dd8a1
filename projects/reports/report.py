"""The client's report. Its first page stands alone, and the rest is the evidence."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import replace

from costing.result import Comparison, OptionResult
from geotech.records import Figures, say
from geotech.site_reports import Section
from projects.reports.bills import bill_table, side_by_side
from projects.reports.blocks import HALF, WIDTH, Document, Run
from projects.reports.composer import Composer
from projects.reports.drawings import columns_drawing
from projects.reports.first_page import LeftOver, first_page
from projects.reports.grid import grid_of
from projects.reports.letterhead import PLAIN, Letterhead
from projects.reports.overview import (
    carrying_check,
    distinct,
    families_table,
    nearest_miss,
    overview_table,
    ranked,
    recommended,
    remarks_on,
)
from projects.reports.paper import for_client
from projects.reports.pdf import as_pdf
from projects.reports.progress import Progress
from projects.reports.restating import restated
from projects.reports.summaries import checks_table
from projects.reports.word import as_docx
from projects.units import SI, Units

_MOST_LINES_OF_WORKING = 12


def report_pdf(
    comparison: Comparison,
    language: str,
    letterhead: Letterhead = PLAIN,
    studies: Sequence[Section] = (),
    *,
    progress: Progress | None = None,
    units: Units = SI,
) -> bytes:
    return as_pdf(report_document(comparison, language, letterhead, studies, units), progress)


def report_docx(
    comparison: Comparison,
    language: str,
    letterhead: Letterhead = PLAIN,
    studies: Sequence[Section] = (),
    *,
    progress: Progress | None = None,
    units: Units = SI,
) -> bytes:
    return as_docx(report_document(comparison, language, letterhead, studies, units), letterhead.template, progress)


def report_document(
    comparison: Comparison,
    language: str,
    letterhead: Letterhead = PLAIN,
    studies: Sequence[Section] = (),
    units: Units = SI,
) -> Document:
    """Where no option passes, the report shows the one that came nearest, and says that it is not to be built."""
    comparison, studies = restated(ranked(comparison), units), restated(list(studies), units)
    featured = recommended(comparison) or nearest_miss(comparison.options)
    paper = Composer("report", say("reports.report"), language, letterhead, comparison.project, units)
    with paper.group("first-page"):
        left_over = first_page(paper, comparison, featured)
    _compared(paper, comparison, left_over)
    ground = for_client(comparison.ground)
    if ground.drawings or ground.plots or ground.tables:
        paper.chapter(say("reports.ground"))
        paper.figures(ground, height=205)
    if featured:
        _design(paper, featured)
    _other_plans(paper, [each for each in distinct(comparison) if each is not featured])
    _checks(paper, comparison, featured)
    if costs := side_by_side(distinct(comparison), comparison.project):
        paper.chapter(say("reports.cost"))
        paper.table(costs)
        paper.table(bill_table(featured, comparison.project, language) if featured and featured.bill else None)
    for section in studies:
        paper.chapter(section.title)
        paper.section(section)
    _basis(paper, comparison, featured)
    return paper.document()


def _compared(paper: Composer, comparison: Comparison, left_over: LeftOver) -> None:
    paper.chapter(say("reports.compared"), new_page=True)
    for heading, messages in left_over.in_full:
        paper.bullets(messages, heading)
    paper.bullets(left_over.reasons, say("reports.why") if left_over.in_full else None)
    paper.table(overview_table(comparison, paper.language))
    if left_over.chart:
        paper.chart("cost", comparison)
    with paper.pair():
        paper.chart("utilisation", comparison, HALF)
        paper.chart("settlement", comparison, HALF)
    paper.heading(say("reports.each_option"))
    for option in comparison.options:
        fails = None if option.passes else Run(paper.outcome(False).text + ".", "fails")
        reason = option.reason if option.reason != option.summary else None
        name, remarks = Run(paper.name(option.title) + ".", "bold"), remarks_on(option, comparison)
        paper.paragraph(name, option.summary, *remarks, fails, reason, style="option")
    paper.figures(for_client(comparison.figures, {}))


def _design(paper: Composer, option: OptionResult) -> None:
    paper.chapter(say("reports.what_to_build" if option.passes else "reports.nearest_miss", option=option.title))
    with paper.group("lead-in"):
        if not option.passes:
            paper.paragraph(Run(paper.text(say("reports.not_to_build")), "fails"))
        paper.paragraph(option.summary)
        paper.bullets(option.facts)
    paper.figures(_with_column_names(for_client(option.figures), paper), option.checks, height=520)


def _with_column_names(figures: Figures, paper: Composer) -> Figures:
    """Schedules and checks name columns. Where the grid does not tell which is which, their plan follows the first."""
    if grid_of(paper.project).names_columns:
        return figures
    return replace(figures, drawings=[*figures.drawings[:1], columns_drawing(paper.project), *figures.drawings[1:]])


def _other_plans(paper: Composer, options: Sequence[OptionResult]) -> None:
    plans = [
        (replace(each, title=say("reports.plain", text=option.title), note=None), option.checks)
        for option in options
        for each in option.figures.drawings
        if each.id == "plan"
    ]
    if plans:
        paper.chapter(say("reports.other_plans"))
    width, height = (WIDTH, 310) if len(plans) == 1 else (HALF, 230)
    for start in range(0, len(plans), 2):
        with paper.pair() if width == HALF else nullcontext():
            for plan, checks in plans[start : start + 2]:
                paper.picture(plan, checks=checks, width=width, height=height)


def _checks(paper: Composer, comparison: Comparison, featured: OptionResult | None) -> None:
    """It ends with how the ground's capacity was found, which is the one calculation that every reviewer asks for."""
    if not (families := families_table(comparison, paper.language)):
        return
    paper.chapter(say("reports.checks"))
    paper.table(families)
    if not featured:
        return
    title = say("reports.checks_of", option=featured.title)
    paper.table(replace(checks_table(featured.checks, paper.language), title=title))
    if check := carrying_check(featured):
        lines = [step for step in check.steps if step.result is not None and not step.table]
        is_whole = len(check.steps) == len(lines) <= _MOST_LINES_OF_WORKING
        with paper.group("whole"):
            paper.heading(check.title)
            brief = replace(check, steps=lines[-_MOST_LINES_OF_WORKING:])
            paper.check(brief, None if is_whole else say("reports.last_lines"))


def _basis(paper: Composer, comparison: Comparison, featured: OptionResult | None) -> None:
    assumptions = [*comparison.assumptions, *(featured.assumptions if featured else [])]
    paper.chapter(say("reports.basis_of_report"))
    with paper.group("small"):
        paper.warnings(comparison)
        paper.bullets({paper.text(each): each for each in assumptions}.values(), say("reports.assumptions"))
        if notes := paper.project.get("notes"):
            paper.heading(say("reports.notes"))
            paper.paragraph(notes)
    paper.table(comparison.settings)
    paper.units_note()
    paper.signatures(comparison.engine_version)
