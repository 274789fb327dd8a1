"""`compare FILE`: the main job, on a project file."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from django.core.management.base import CommandParser

from costing.book import parse_book
from costing.comparison import compare
from costing.cores import usable_cores
from costing.result import Comparison, Study, dump_comparison, dump_study
from costing.studies import strictness_study, uncertainty_study
from geotech.project import parse_project
from geotech.records import say, show
from projects.document_kinds import KINDS, PDF, Kind
from projects.management.terminal import (
    PondasiCommand,
    add_document_arguments,
    in_units,
    needing_pango,
    read_bytes,
    read_template,
    write_bytes,
)
from projects.readers import read_project_file
from projects.units import Units

STUDIES = {"uncertainty": uncertainty_study, "strictness": strictness_study}


class Command(PondasiCommand):
    help = "Sizes, checks, prices and compares the options of a project file."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("file")
        parser.add_argument("--json", action="store_true", help="print the whole result as JSON")
        parser.add_argument("--book", metavar="FILE", help="a price book to use in place of the shipped one")
        parser.add_argument("--uncertainty", action="store_true", help="also study how sure the answer is")
        parser.add_argument("--strictness", action="store_true", help="also study cost against the settlement limit")
        for kind in KINDS.values():
            parser.add_argument(f"--{kind.name.replace('_', '-')}", metavar="OUT", help=kind.full_title.text())
        add_document_arguments(parser)

    def run(self, language: str, **options: Any) -> None:
        project = parse_project(read_project_file(read_bytes(options["file"])))
        book = parse_book(read_project_file(read_bytes(options["book"]))) if options["book"] else None
        cores, units = usable_cores(), Units.named(options["units"])
        wanted, template = [kind for kind in KINDS.values() if options[kind.name]], read_template(options["template"])
        prints = any(kind.format is PDF for kind in wanted)
        comparison = compare(project, language, book, _warm_up if prints else None, cores=cores)
        studies = {flag: study(comparison, cores=cores) for flag, study in STUDIES.items() if options[flag]}
        for kind in wanted:
            made = _document(kind, comparison, language, list(studies.values()), template, units)
            write_bytes(options[kind.name], made)
        if options["json"]:
            more = b"".join(b',"%s":%s' % (flag.encode(), dump_study(study)) for flag, study in studies.items())
            self.print_encoded(dump_comparison(comparison)[:-1] + more + b"}")
        else:
            lines = [*_summary(in_units(comparison, units), language)]
            for study in in_units(list(studies.values()), units):
                lines += ["", *(message.text(language) for message in (study.title, *study.messages))]
            self.print_encoded("\n".join(lines).encode())


def _warm_up(done: int, total: int) -> None:
    """Load the PDF's libraries while other processes size the options."""
    from projects import reports

    if not done:
        with suppress(reports.PdfUnavailableError):  # It is told of when the document is made.
            reports.warm_up()


def _document(
    kind: Kind, comparison: Comparison, language: str, studies: list[Study], template: bytes, units: Units
) -> bytes:
    from projects import reports  # Slow to import, and most runs print no document.

    sections = [reports.Section(study.title, study.messages, study.figures) for study in studies]
    with needing_pango(language):
        return kind.make(comparison, language, reports.Letterhead(template=template), sections, units=units)


def _summary(comparison: Comparison, language: str) -> Iterator[str]:
    yield from (message.text(language) for message in (*comparison.verdict, *comparison.judgements))
    titles = {each.name: each.title for each in comparison.options}
    for option in comparison.options:
        yield ""
        code = "terminal.passes" if option.passes else "terminal.fails" if option.bill else "terminal.unbuilt"
        yield say(code, name=option.title, total=option.total_cost, settlement=option.settlement_mm).text(language)
        yield f"  {show(option.summary, language)}"
        if option.same_as:
            yield f"  {say('terminal.same_as', name=titles[option.same_as]).text(language)}"
        if option.passes and option.conditions:
            yield f"  {say('terminal.conditions').text(language)}:"
            yield from (f"  - {each.text.text(language)}" for each in option.conditions)
    if comparison.warnings:
        yield ""
        yield say("terminal.warnings").text(language)
        yield from (
            f"- {message}" for message in dict.fromkeys(each.text.text(language) for each in comparison.warnings)
        )
