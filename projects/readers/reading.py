"""What was read from some files: the data in a project file's terms, and all that a preview shows."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

from geotech.records import InputError, Message, Problem, say, show
from geotech.records.messages import column_letters
from projects.readers.headers import row_text
from projects.readers.part import Part, Setting

SECTIONS = ("boreholes", "columns", "load_cases", "prices", "driving_records", "load_tests")
MOST_CHOICES_PRINTED = 16


@dataclass
class Reading:
    parts: list[Part]
    data: dict[str, list[Any]] = field(default_factory=lambda: {section: [] for section in SECTIONS})
    project: dict[str, Any] | None = None
    warnings: list[Message] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    numbered: set[str] = field(default_factory=set)
    """The boreholes that their files did not name. They must not replace a project's own of the same name."""
    replaced: set[str] = field(default_factory=set)
    """The sections of a project that are to hold only what the files give."""
    waiting: dict[int, list[int]] = field(default_factory=dict)
    """The scanned pages that have yet to be recognised, by their file's position."""

    @property
    def questions(self) -> list[Setting]:
        return [setting for _, setting in self._asked().values()]

    @property
    def ready(self) -> bool:
        return not self.problems and not self._asked()

    def require_ready(self) -> None:
        asked = [Problem(_question(part, setting)) for part, setting in self._asked().values()]
        if self.problems or asked:
            raise InputError([*self.problems, *asked])

    def result(self, language: str = "en") -> dict[str, Any]:
        warnings = [{"code": _code(each), "message": each.text(language)} for each in self.warnings]
        return {**self.data, "warnings": warnings}

    def preview(self, language: str = "en") -> dict[str, Any]:
        return {
            **self.result(language),
            "ready": self.ready,
            "problems": [problem.text(language) for problem in self.problems],
            "questions": [_setting(setting, setting.key, language) for setting in self.questions],
            "parts": [self._part(part, language) for part in self.parts],
        }

    def _asked(self) -> dict[str, tuple[Part, Setting]]:
        """One answer serves every part that asks, unless it would also overrule a part that did not."""
        every = [each for part in self.parts for each in (*part.settings.values(), *(c.setting for c in part.columns))]
        settled = {each.key for each in every if each and each.value is not None}
        asked: dict[str, tuple[Part, Setting]] = {}
        for part in self.parts:
            for each in (*part.questions, *part.confirmations):
                is_own = each.key in settled or (each.is_own and len(self.parts) > 1)
                key = f"{part.number}:{each.key}" if is_own else each.key
                asked.setdefault(key, (part, replace(each, key=key)))
        return asked

    def _part(self, part: Part, language: str) -> dict[str, Any]:
        def setting(each: Setting) -> dict[str, Any]:
            return _setting(each, f"{part.number}:{each.key}" if len(self.parts) > 1 else each.key, language)

        reasons = {id(each.reason): each.reason for each in part.left_out}
        texts = {key: reason.text(language) for key, reason in reasons.items()}
        return {
            "file": part.file,
            "sheet": part.sheet,
            "kind": part.kind,
            "kind_name": say("read.kind." + part.kind).text(language),
            "rows": part.rows,
            "columns": [
                {
                    "letter": each.letter,
                    "header": each.header,
                    "meaning": each.meaning,
                    "meaning_name": show(each.name, language),
                    "unit": each.unit,
                    "is_guess": each.is_guess,
                    "setting": each.setting and setting(each.setting),
                }
                for each in part.columns
            ],
            "printed": part.printed and _printed(part, f"{part.number}:" * (len(self.parts) > 1), language),
            "totals": [each.text(language) for each in part.totals],
            "left_out": [
                {"line": each.line, "text": row_text(each.content)[:200], "reason": texts[id(each.reason)]}
                for each in sorted(part.left_out, key=lambda each: each.line)
            ],
            "settings": [setting(each) for each in part.settings.values() if each.value is not None],
        }


def _printed(part: Part, prefix: str, language: str) -> dict[str, Any]:
    """Each page with its rows. A cell has the key by which to correct it, and its place on the page."""
    printed = part.printed
    assert printed
    pages: dict[int, dict[str, Any]] = {
        number: {"number": number, "size": size, "rows": []} for number, size in printed.sizes.items()
    }
    for line, spots in printed.rows.items():
        cells = [
            {
                "key": f"{prefix}cell.{column_letters(index)}{line}",
                "text": printed.answered.get((line, index), spot.text if spot else ""),
                "box": spot and [round(each, 1) for each in spot.box],
                "doubt": (why := printed.doubts.get((line, index))) and why.text(language),
                "is_answered": (line, index) in printed.answered,
            }
            for index, spot in enumerate(spots)
        ]
        pages[printed.page_of(line)]["rows"].append({"line": line, "cells": cells})
    return {"position": part.position, "is_recognised": printed.is_recognised, "pages": list(pages.values())}


def _code(warning: Message) -> str:
    """A warning keeps its own code when its file's name is put before it."""
    inner = warning.values.get("what") if warning.code == "read.in_file" else None
    return (inner if isinstance(inner, Message) else warning).public_code


def _setting(setting: Setting, key: str, language: str) -> dict[str, Any]:
    return {
        "key": key,
        "label": setting.label.text(language),
        "value": setting.value,
        "choices": [{"value": value, "label": show(label, language)} for value, label in setting.choices.items()],
        "free": setting.free,
    }


def _question(part: Part, setting: Setting) -> Message:
    choices = list(setting.choices)
    choices = choices if len(choices) <= MOST_CHOICES_PRINTED else [*choices[:MOST_CHOICES_PRINTED], "…"]
    argument = f"{setting.key}=VALUE"
    argument = f'"{argument}"' if " " in argument else argument
    code = "read.question:page" if setting.is_own else "read.question" if choices else "read.question:free"
    return say(code, file=part.place, what=setting.label, argument=argument, choices=choices)
