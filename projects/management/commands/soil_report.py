"""`soil_report FILE`: the report on a project file's ground. It needs no columns."""

from __future__ import annotations

from typing import Any

from django.core.management.base import CommandParser
from pydantic import TypeAdapter

from geotech.project import dump_project, parse_project
from geotech.site_reports import SiteReport, soil_report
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


class Command(PondasiCommand):
    help = "Reports on the ground of a project file: logs, site class, hazards and allowable loads."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("file")
        parser.add_argument("--json", action="store_true", help="print the whole report as JSON")
        parser.add_argument("--pdf", metavar="OUT", help="write the report as a PDF")
        parser.add_argument("--docx", metavar="OUT", help="write the report in Word")
        add_document_arguments(parser)

    def run(self, language: str, **options: Any) -> None:
        project = parse_project(read_project_file(read_bytes(options["file"])))
        template, units = read_template(options["template"]), Units.named(options["units"])
        report = soil_report(project)
        if options["pdf"] or options["docx"]:
            from projects import reports  # Slow to import, and the summary needs none of it.

            head = reports.Letterhead(template=template)
            for flag, make in (("pdf", reports.site_report_pdf), ("docx", reports.site_report_docx)):
                if options[flag]:
                    with needing_pango(language):
                        write_bytes(options[flag], make(report, dump_project(project), language, head, units))
        if options["json"]:
            self.print_encoded(TypeAdapter(SiteReport).dump_json(report))
        else:
            report = in_units(report, units)
            more = report.sections[-1]
            lines = [each.text(language) for each in (*report.summary, *report.warnings)]
            lines += ["", f"{more.title.text(language)}:", *(f"- {each.text(language)}" for each in more.messages)]
            self.print_encoded("\n".join(lines).encode())
