"""The groups of an AGS file, version 3 or 4, as tables under version 4's headings for the hole."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, field

from geotech.records import say
from projects.readers.delimited import split_lines
from projects.readers.numbers import plain_column, spell
from projects.readers.part import Part, some
from projects.readers.text import tidy
from projects.readers.units import LENGTH, neat

_START = re.compile(r'^[ \t]*(?:"?GROUP"?([,;\t]) ?"?\w{4}|"?\*\*\??[A-Z]{4}"?[,;\t ]*$)', re.M)
_HEADING_SEPARATOR = re.compile(r'\*\??\w{4}_\w+"?([,;\t])')


@dataclass
class Group:
    headings: list[str] = field(default_factory=list)
    units: list[str] = field(default_factory=list)
    rows: list[list[str]] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)

    def texts(self, heading: str) -> list[str]:
        at = self.headings.index(heading) if heading in self.headings else None
        return [""] * len(self.rows) if at is None else [row[at] for row in self.rows]

    def numbers(self, heading: str) -> list[float | None]:
        """AGS never groups thousands, so 1.250 is a decimal."""
        texts = self.texts(heading)
        plain = plain_column(texts)
        return plain[0] if plain else [found.value if (found := spell(text)) else None for text in texts]

    def lengths(self, heading: str, unit: str = "m") -> list[float | None]:
        """In `unit`, which is also the file's where it states none."""
        size = LENGTH.size(LENGTH.named(self.unit(heading)) or unit) / LENGTH.size(unit)
        return [each and neat(each * size) for each in self.numbers(heading)]

    def unit(self, heading: str) -> str:
        return next((unit for name, unit in zip(self.headings, self.units, strict=False) if name == heading), "")

    def text(self, row: int) -> str:
        return tidy(" | ".join(filter(None, self.rows[row]))[:200])


def is_ags(text: str) -> bool:
    return _START.search(text[:5000]) is not None


def read_groups(part: Part, lines: list[str]) -> dict[str, Group]:
    start = "\n".join(lines[:200])[:20_000]
    first, heading = _START.search(start), _HEADING_SEPARATOR.search(start)
    separator = (first and first[1]) or (heading and heading[1]) or ","
    groups: dict[str, Group] = {}
    group = Group()
    repeated: list[tuple[Group, Group]] = []
    above: list[str] = []
    unjoined: list[str] = []
    # Version 3 breaks a long field anywhere, so the spaces at its ends are kept until it is joined.
    is_continued = any("<CONT>" in line for line in lines)
    lines = [line.rstrip(" ") for line in lines] if is_continued else lines
    for spaced, line in zip(*split_lines(lines, separator, strip=not is_continued), strict=True):
        row = [cell.strip() for cell in spaced] if is_continued else spaced
        mark = row[0]
        if (mark == "GROUP" and len(row) > 1) or mark.startswith("**"):
            name, group = (row[1] if mark == "GROUP" else mark).lstrip("*?").upper(), Group()
            if groups.setdefault(name, group) is not group:
                repeated.append((groups[name], group))
        elif mark == "HEADING" or (mark.startswith("*") and not group.rows):
            cells = row[1:] if mark == "HEADING" else row
            group.headings += [cell.lstrip("*?").upper().replace("HOLE_", "LOCA_") for cell in cells if cell]
            if twice := [heading for heading, count in Counter(group.headings).items() if count > 1]:
                part.warn(say("read.heading_twice", line=line, names=some(twice)))
        elif mark in ("UNIT", "<UNITS>"):
            group.units = row[1:] if mark == "UNIT" else ["", *row[1:]]
        elif mark == "<CONT>" and group.rows:
            for index, cell in enumerate(spaced[1 : len(above)], 1):
                unjoined[index] = _continued(unjoined[index], cell)
                above[index] = unjoined[index].strip()
        elif mark != "TYPE" and group.headings:
            # What continues a row that is left out goes with it, and not into the row before.
            above, unjoined = (row[1:], spaced[1:]) if mark == "DATA" else (row, spaced)
            _add_row(part, group, above, line, mark == "DATA")
    for whole, more in repeated:
        if (more.headings, more.units) != (whole.headings, whole.units):
            part.refuse(say("read.ags:repeated"), more.lines[0] if more.lines else None)
        else:
            whole.rows += more.rows
            whole.lines += more.lines
    return groups


def _add_row(part: Part, group: Group, row: list[str], line: int, is_version_4: bool) -> None:
    width = len(group.headings)
    # Version 3 lets a long row of units run on to the next line.
    if not is_version_4 and not group.rows and 0 < len(group.units) < width and len(row) < width:
        group.units = group.units[:-1] + row
    elif len(row) < width or any(row[width:]):
        part.leave_out(line, tidy(" | ".join(row)[:200]), say("read.ragged", count=len(row), expected=width))
    else:
        group.rows.append(row)
        group.lines.append(line)


def _continued(start: str, rest: str) -> str:
    """Some writers drop the space at the break. A change to or from capitals shows where it was."""
    if len(start) >= 2000:
        return start
    is_new_word = (start[-1:].islower() and rest[:1].isupper()) or (start[-3:].isupper() and rest[:1].islower())
    return start + " " * (is_new_word and start[-2:].isalpha()) + rest
