"""The one way in: hands each file to its reader, and joins what they give."""

from __future__ import annotations

import contextlib
import gc
import re
from collections.abc import Iterator, Mapping, Sequence

from geotech.records import InputError, Problem, say
from geotech.records.validation import nearest
from projects.readers.assemble import MOST_PROBLEMS, assemble
from projects.readers.limits import MB, MOST_BYTES, MOST_FILES
from projects.readers.part import Answers, Part, Unanswered, placed
from projects.readers.reading import SECTIONS, Reading
from projects.readers.recognising import Batch, Job, jobs_of, known_kind
from projects.readers.scans import Scans
from projects.readers.text import tidy

MOST_ROWS_WARNED = 10


def read_files(
    files: Sequence[tuple[str, bytes]],
    kind: str | None = None,
    settings: Mapping[str, str] | None = None,
    scans: Scans | None = None,
) -> Reading:
    """Raises InputError if a file cannot be opened or recognised. Faults within a table are the reading's problems.

    Scanned pages are recognised now, at some seconds each, unless `scans` has kept them or leaves them waiting.
    """
    scans = scans or Scans()
    if not 1 <= len(files) <= MOST_FILES or (len(files) > 1 and sum(len(each) for _, each in files) > 2 * MOST_BYTES):
        raise InputError(say("read.limit:files", most=MOST_FILES, size=2 * MOST_BYTES // MB))
    answers, reading = Answers(settings or {}, must_confirm=scans.kept is not None), Reading([], waiting=scans.waiting)
    batch = Batch(known_kind(kind) if kind else None, reading.warnings, scans)
    waiting: list[tuple[Part, Job]] = []
    for position, (path, content) in enumerate(files):
        name = tidy(re.split(r"[/\\]", path)[-1])[:200]
        with _faults_in(name):
            for job in jobs_of(batch, position, name, content):
                reading.parts.append(part := Part(len(reading.parts) + 1, name, job.sheet, job.kind, answers))
                part.position = position
                if job.needs_every_file:
                    waiting.append((part, job))
                else:
                    _run(job, part)
    for part, job in waiting:
        with _faults_in(part.file):
            _run(job, part)
    if reading.waiting:
        reading.problems.append(Problem(say("read.waiting", count=sum(map(len, reading.waiting.values())))))
    elif not reading.parts:
        raise InputError([Problem(each) for each in reading.warnings])
    for file in dict.fromkeys(part.file for part in reading.parts):
        _refuse_empty([part for part in reading.parts if part.file == file])
    assemble(reading)
    _take_replacements(reading, answers)
    _gather(reading, answers)
    return reading


def _run(job: Job, part: Part) -> None:
    with _collector_paused(), contextlib.suppress(Unanswered):
        job.read(part)


@contextlib.contextmanager
def _faults_in(name: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        problems = [Problem(say("read.in_file", file=name, what=placed(each))) for each in error.problems]
        raise InputError(problems) from None


@contextlib.contextmanager
def _collector_paused() -> Iterator[None]:
    """A long table makes many small objects and no cycles. Searching them for cycles takes a quarter of the time."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()


def _take_replacements(reading: Reading, answers: Answers) -> None:
    """`replace.columns=yes` removes a project's columns that the files do not have."""
    for section in SECTIONS:
        answer = (answers.get(0, key := f"replace.{section}") or "no").lower()
        if answer not in ("yes", "no"):
            reading.problems.append(Problem(say("read.bad_setting", key=key, value=answer[:60], allowed=["yes", "no"])))
        reading.replaced |= {section} if answer == "yes" else set()


def _refuse_empty(parts: list[Part]) -> None:
    """A file that gives nothing is an error, never an empty result. An empty table beside others is only said."""
    empty = [part for part in parts if not (part.rows or part.problems or part.questions or part.found.get("holes"))]
    for part in empty:
        if len(empty) < len(parts):
            part.warn(say("read.nothing"))
            continue
        part.refuse(say("read.nothing"))
        for each in sorted(part.left_out, key=lambda each: each.expected)[:3]:
            part.refuse(each.reason, each.line)


def _gather(reading: Reading, answers: Answers) -> None:
    warnings, problems = [], []
    for part in reading.parts:
        problems += part.problems[:MOST_PROBLEMS]
        lost = sorted((each for each in part.left_out if not each.expected), key=lambda each: each.line)
        own = [say("read.row_left_out", line=each.line, what=each.reason) for each in lost[:MOST_ROWS_WARNED]]
        if len(lost) > len(own):
            own.append(say("read.row_left_out:more", count=len(lost) - len(own)))
        for each in {repr(each): each for each in (*part.warnings, *own)}.values():
            warnings.append(say("read.in_file", file=part.place, what=each) if len(reading.parts) > 1 else each)
    known = [key for part in reading.parts for key in part.settings]
    for key in answers.given:
        if (
            key not in answers.used
            and not reading.waiting
            and not any(part.questions or part.problems for part in reading.parts)
        ):
            warnings.append(say("read.setting_unused", key=key, nearest=nearest(key, known) or known[:8] or None))
    reading.warnings[:0] = warnings
    reading.problems[:0] = {repr(each): each for each in problems}.values()
