"""One table or file as it was understood: its data, what was left out, and what the user may answer or correct."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from geotech.records import InputError, Message, Problem, say
from projects.readers.numbers import Cell, spell
from projects.readers.printed import Printed
from projects.readers.units import Dimension

Text = Message | str
MOST_NAMED = 10
SKIP = "skip"
"""The answer that leaves a stratum or a load case out."""


class Unanswered(Exception):
    """Reading cannot go on until the part's questions are answered."""


@dataclass
class Setting:
    key: str
    label: Message
    choices: Mapping[str, Text]
    value: str | None
    free: bool = False
    """Any text may be given; the choices are suggestions."""
    is_own: bool = False
    """It is of one table's page, so no answer to it serves another table."""


@dataclass
class Understood:
    """A column of the file."""

    letter: str
    header: str
    meaning: str
    name: Text
    unit: str = ""
    setting: Setting | None = None
    is_guess: bool = False


class LeftOut(NamedTuple):
    line: int
    content: Sequence[Cell]
    reason: Message
    expected: bool
    """Modal rows and footers are expected. A row that should have held data is not, and is warned of."""


class Answers:
    """The user's settings. `qc_unit` holds for every part; `2:qc_unit` for the second alone."""

    def __init__(self, given: Mapping[str, str], must_confirm: bool = False) -> None:
        self.must_confirm = must_confirm
        """Whether someone is there to confirm where a scan ends. If not, it is a warning."""
        self.given = {key.strip(): str(value).strip() for key, value in given.items() if str(value).strip()}
        self._keys = {key.casefold(): key for key in self.given}
        self.used: set[str] = set()

    def get(self, number: int, key: str) -> str | None:
        found = [self._keys[each] for each in (f"{number}:{key}".casefold(), key.casefold()) if each in self._keys]
        self.used.update(found)
        return self.given[found[0]] if found else None


@dataclass
class Part:
    number: int
    file: str
    sheet: str
    kind: str
    answers: Answers
    rows: int = 0
    columns: list[Understood] = field(default_factory=list)
    totals: list[Message] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)
    settings: dict[str, Setting] = field(default_factory=dict)
    warnings: list[Message] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    found: dict[str, list[Any]] = field(default_factory=dict)
    """What it gives, by section. `assemble` joins the parts."""
    printed: Printed | None = None
    confirmations: list[Setting] = field(default_factory=list)
    """Questions that hold back the import, but not the reading."""
    position: int = 0
    """Of its file, among the files."""

    @property
    def place(self) -> str:
        pages = sorted(self.printed.sizes) if self.printed else []
        where = "#" + "–".join(map(str, dict.fromkeys([pages[0], pages[-1]]))) if pages else self.sheet
        return f"{self.file} [{where}]" if where else self.file

    @property
    def questions(self) -> list[Setting]:
        every = [*self.settings.values(), *(column.setting for column in self.columns if column.setting)]
        return [setting for setting in every if setting.value is None]

    def give(self, section: str, *items: Any) -> None:
        self.found.setdefault(section, []).extend(items)

    def warn(self, message: Message) -> None:
        self.warnings.append(message)

    def leave_out(self, line: int, content: str | Sequence[Cell], reason: Message, expected: bool = False) -> None:
        self.left_out.append(LeftOut(line, [content] if isinstance(content, str) else content, reason, expected))

    def refuse(self, message: Message, line: int | None = None) -> None:
        message = say("read.on_line", line=line, what=message) if line else message
        self.problems.append(Problem(say("read.in_file", file=self.place, what=message)))

    def refuse_all(self, error: InputError, line: int | None = None) -> None:
        for problem in error.problems:
            self.refuse(placed(problem), line)

    def stop_to_ask(self) -> None:
        if self.questions:
            raise Unanswered

    def choose(self, key: str, label: Message, choices: Mapping[str, Text], stated: str | None = None) -> str | None:
        """The user's answer, or else what the file `stated`. With neither it is a question, and None."""
        self.settings[key] = self.settle(Setting(key, label, choices, stated))
        return self.settings[key].value

    def number_for(
        self,
        key: str,
        label: Message,
        span: tuple[float, float],
        stated: float | None = None,
        usual: Iterable[int] = (),
    ) -> float | None:
        def within(answer: str) -> str | None:
            found = spell(answer)
            return f"{found.value:g}" if found and span[0] <= found.value <= span[1] else None

        setting = Setting(
            key, label, {str(each): str(each) for each in usual}, None if stated is None else f"{stated:g}", True
        )
        self.settings[key] = self.settle(setting, within, say("read.between", low=span[0], high=span[1]))
        return None if setting.value is None else float(setting.value)

    def text_for(self, key: str, label: Message, stated: str) -> str:
        self.settings[key] = self.settle(Setting(key, label, {}, stated, True), lambda answer: answer[:200])
        return self.settings[key].value or stated

    def unit_for(self, key: str, what: Text, dimension: Dimension, stated: str | None) -> str | None:
        """Several columns may share one setting, and each keeps the unit that it states unless the user says."""
        setting = Setting(key, say("read.ask.unit", what=what), {each: each for each in dimension.choices}, stated)
        self.settle(setting, dimension.named)
        if setting.value:
            setting.choices = {**setting.choices, setting.value: setting.value}
        self.settings.setdefault(key, setting)
        return setting.value

    def settle(
        self, setting: Setting, accept: Callable[[str], str | None] | None = None, allowed: Message | None = None
    ) -> Setting:
        answer = self.answers.get(self.number, setting.key)
        if answer is not None:
            listed = (choice for choice in setting.choices if choice.casefold() == answer.casefold())
            setting.value = accept(answer) if accept else next(listed, None)
            if setting.value is None:
                choices = allowed or list(setting.choices)
                self.refuse(say("read.bad_setting", key=setting.key, value=answer[:60], allowed=choices))
        return setting


def placed(problem: Problem) -> Message:
    return say("read.in_file", file=problem.place, what=problem.message) if problem.path else problem.message


def some(names: Iterable[Any]) -> list[Any]:
    """The first few, for a message."""
    every = list(dict.fromkeys(names))
    return every if len(every) <= MOST_NAMED else [*every[:MOST_NAMED], "…"]


def named_choices(values: Iterable[str], prefix: str = "choice.") -> dict[str, Text]:
    return {value: Message(prefix + value) for value in values}
