"""`read FILE...`: prints what was understood of consultants' files, in a project file's terms."""

from __future__ import annotations

from typing import Any

from django.core.management.base import CommandParser

from geotech.records import InputError, say
from projects.management.terminal import PondasiCommand, read_bytes
from projects.readers import KINDS, read_files


class Command(PondasiCommand):
    help = "Reads soil reports (PDFs and scans too), AGS, GEF, support reactions and tables, and prints them as JSON."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("files", nargs="+", metavar="FILE")
        parser.add_argument("--as", dest="kind", help=f"what the files hold, if not recognised: {', '.join(KINDS)}")
        parser.add_argument(
            "--set",
            dest="answers",
            action="append",
            default=[],
            metavar="KEY=VALUE",
            help="an answer or a correction, such as qc_unit=MPa or friction_divisor=12",
        )

    def run(self, language: str, **options: Any) -> None:
        settings = {}
        for answer in options["answers"]:
            key, _, value = answer.partition("=")
            if not (key and value):
                raise InputError(say("read.bad_setting:form", value=answer))
            settings[key] = value
        reading = read_files([(path, read_bytes(path)) for path in options["files"]], options["kind"], settings)
        reading.require_ready()
        self.print_json(reading.result(language))
