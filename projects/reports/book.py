"""The calculation book: all that a checking engineer needs to follow and redo each option."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from costing.result import Comparison, OptionResult
from geotech.records import Check, Figures, Heading, Message, Step, Table, governing, say
from projects.reports.bills import bill_table, numbered, side_by_side, sources_table
from projects.reports.cases import case_tables
from projects.reports.drawings import columns_drawing
from projects.reports.inputs import project_tables
from projects.reports.letterhead import PLAIN, Letterhead
from projects.reports.overview import grouped_warnings, overview_table, ranked
from projects.reports.paper import Section, without_empty_columns
from projects.reports.pdf import render_pdf
from projects.reports.progress import Progress
from projects.reports.summaries import by_id, checks_table, combination_text, outcome, subject_of

CHAPTERS_BEFORE_OPTIONS = 5
_MOST_USES = 8


def calculations_pdf(
    comparison: Comparison,
    language: str,
    letterhead: Letterhead = PLAIN,
    studies: Sequence[Section] = (),
    *,
    progress: Progress | None = None,
) -> bytes:
    """The recommended option comes first."""
    comparison = ranked(comparison)
    first_study = CHAPTERS_BEFORE_OPTIONS + len(comparison.options) + 1
    return render_pdf(
        "book",
        say("reports.book"),
        language,
        letterhead,
        progress=progress,
        comparison=comparison,
        project=comparison.project,
        overview=overview_table(comparison, language),
        costs=side_by_side(comparison.options, comparison.project),
        warnings=grouped_warnings(comparison, language),
        inputs=Figures([columns_drawing(comparison.project)], tables=project_tables(comparison.project, language)),
        methods=_methods_table(comparison, language),
        chapters=[
            _chapter(place, each, comparison.project, language)
            for place, each in enumerate(comparison.options, CHAPTERS_BEFORE_OPTIONS + 1)
        ],
        studies=list(enumerate(studies, first_study)),
    )


def _chapter(place: int, option: OptionResult, project: Mapping[str, Any], language: str) -> dict[str, Any]:
    cases = by_id(option.checks)
    figures = option.figures
    contents = {
        "figures": figures.drawings or figures.plots or figures.tables,
        "worked": list(_worked(cases, option.checks, language)),
        "cases": list(case_tables([each for each in cases if len(each) > 1], language)),
        "bill": bill_table(option, project, language) if option.bill else None,
        "measured": _measured(option, figures_part=f"{place}.1"),
    }
    present = [part for part, content in contents.items() if content]
    return {
        **contents,
        "number": str(place),
        "parts": {part: f"{place}.{count}" for count, part in enumerate(present, 1)},
        "option": option,
        "conditions": [each.text for each in option.conditions],
        "alternatives": _alternatives_table(option),
        "summary": checks_table(option.checks, language, combinations=True),
        "sources": sources_table(option, language),
    }


def _measured(option: OptionResult, figures_part: str) -> list[tuple[str, Message, list[Step]]]:
    """The arithmetic of each line of the bill. A table that is among the option's figures is not printed twice."""

    def once(step: Step) -> Step:
        for table in option.figures.tables:
            if step.table and step.table.rows == table.rows:
                return Step("", say("reports.table_above", title=table.title, part=figures_part))
        return step

    lines = [pair for _, _, division in numbered(option.bill) for pair in division]
    return [(mark, line.description, [once(step) for step in line.steps]) for mark, line in lines if line.steps]


def _worked(by_check: list[list[Check]], checks: Sequence[Check], language: str) -> Iterator[list[dict[str, Any]]]:
    """The governing case of each check, and then the case that works out a figure which it only quotes."""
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
        yield [
            {"check": each, "place": subject_of(each), "combination": combination_text(each, language), "among": among}
            for each in shown
        ]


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
