"""What the commands that need no database share: the result on standard output, and bad input as exit 2."""

from __future__ import annotations

import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

from django.core.management.base import BaseCommand, CommandError, CommandParser

from geotech.records import InputError, Problem, define, say
from geotech.records.messages import LANGUAGES
from projects.units import SI, Units

T = TypeVar("T")

BAD_INPUT = 2
MOST_BYTES = 200_000_000
"""Past any reader's own limit, so that the reader is the one to refuse a large file."""

define(
    {
        "terminal.unreadable": (
            "The file cannot be opened ({cause}). Check its path.",
            "Berkas tidak dapat dibuka ({cause}). Periksa lokasinya.",
        ),
        "terminal.not_cases": (
            'Give a list of objects, each with "method" and "inputs".',
            'Isikan daftar objek, masing-masing dengan "method" dan "inputs".',
        ),
        "terminal.passes": (
            "{name}: passes. Rp{total:.0f}, settlement {settlement:.0f} mm.",
            "{name}: memenuhi. Rp{total:.0f}, penurunan {settlement:.0f} mm.",
        ),
        "terminal.fails": (
            "{name}: FAILS. Rp{total:.0f}, settlement {settlement:.0f} mm.",
            "{name}: TIDAK MEMENUHI. Rp{total:.0f}, penurunan {settlement:.0f} mm.",
        ),
        "terminal.unbuilt": ("{name}: FAILS.", "{name}: TIDAK MEMENUHI."),
        "terminal.same_as": (
            "Not ranked: the same design as {name}.",
            "Tidak diurutkan: desainnya sama dengan {name}.",
        ),
        "terminal.conditions": ("To confirm before building", "Harus dipastikan sebelum membangun"),
        "terminal.warnings": ("Warnings:", "Peringatan:"),
        "terminal.unwritable": (
            "The file cannot be written ({cause}). Check that its folder exists and is yours.",
            "Berkas tidak dapat ditulis ({cause}). Pastikan foldernya ada dan dapat ditulisi.",
        ),
    }
)


class PondasiCommand(BaseCommand):
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--lang", choices=LANGUAGES, default="en", help="language of the output")

    def run(self, language: str, **options: Any) -> None:
        raise NotImplementedError

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            self.run(options["lang"], **options)
        except InputError as error:
            self.stderr.write(error.text(options["lang"]))
            sys.exit(BAD_INPUT)

    def print_json(self, data: Any) -> None:
        self.stdout.write(json.dumps(data, allow_nan=False))

    def print_encoded(self, utf8: bytes) -> None:
        """As UTF-8 whatever the terminal's code page, which may have no Greek letters."""
        if buffer := getattr(self.stdout, "buffer", None):
            buffer.write(utf8 + b"\n")
            buffer.flush()
        else:
            self.stdout.write(utf8.decode())


def in_units(result: T, units: Units) -> T:
    """The documents' package is slow to import, and is left alone where nothing is to be converted."""
    if units == SI:
        return result
    from projects.reports.restating import restated

    return restated(result, units)


def add_document_arguments(parser: CommandParser) -> None:
    parser.add_argument("--units", choices=("si", "t"), default="si", help="t is tonnes, kg/cm2 and K. JSON stays SI")
    parser.add_argument("--template", metavar="FILE", help="the firm's .docx or .dotx, to make Word documents on")


def read_template(path: str | None) -> bytes:
    """It is tried at once, so that a bad one is refused before any long work."""
    if not path:
        return b""
    from projects.reports import clean_template

    return clean_template(read_bytes(path))


@contextmanager
def needing_pango(language: str) -> Iterator[None]:
    """Where the system lacks the libraries for a PDF, the user is told what to install."""
    from projects.reports import PdfUnavailableError

    try:
        yield
    except PdfUnavailableError as error:
        raise CommandError(error.message.text(language)) from None


def read_bytes(path: str) -> bytes:
    try:
        with Path(path).open("rb") as file:
            return file.read(MOST_BYTES)
    except OSError as error:
        raise InputError([Problem(say("terminal.unreadable", cause=error.strerror), (path,))]) from None


def write_bytes(path: str, content: bytes) -> None:
    try:
        Path(path).write_bytes(content)
    except OSError as error:
        raise InputError([Problem(say("terminal.unwritable", cause=error.strerror), (path,))]) from None
