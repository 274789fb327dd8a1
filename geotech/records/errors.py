"""Bad input: where it is, what is wrong and how to cure it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from geotech.records.messages import Message, say

Path = tuple[str | int, ...]

MOST_PROBLEMS_PRINTED = 20


@dataclass(frozen=True, slots=True)
class Problem:
    message: Message
    path: Path = ()
    name: str = ""
    """What the user called the thing at fault, such as a column's name."""

    @property
    def place(self) -> str:
        """The path as a project file spells it, such as `boreholes[0].layers[2].top_m`."""
        return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in self.path).lstrip(".")

    def text(self, language: str = "en") -> str:
        where = f"{self.place} ({self.name})" if self.name else self.place
        return f"{where}: {self.message.text(language)}" if where else self.message.text(language)


class InputError(ValueError):
    """The one error that bad input raises. `at` is the path of the fault inside whatever is being validated."""

    def __init__(self, message: Message | Iterable[Problem], at: Path = ()) -> None:
        self.problems = [Problem(message, at)] if isinstance(message, Message) else list(message)
        super().__init__(self.problems)

    def under(self, *path: str | int) -> InputError:
        return InputError(Problem(each.message, (*path, *each.path), each.name) for each in self.problems)

    def text(self, language: str = "en") -> str:
        lines = [problem.text(language) for problem in self.problems[:MOST_PROBLEMS_PRINTED]]
        if len(self.problems) > len(lines):
            lines.append(say("input.more", count=len(self.problems) - len(lines)).text(language))
        return "\n".join(lines)

    def __str__(self) -> str:
        return self.text()


class SolveError(ArithmeticError):
    """An analysis that did not converge or balance. Designs turn it into a failed check, never into a number."""

    def __init__(self, message: Message) -> None:
        self.message = message
        super().__init__(message)

    def __str__(self) -> str:
        return self.message.text()


class UnbuildableError(Exception):
    """No design of this kind can even be drawn on this site. The message says why, and what would help."""

    def __init__(self, message: Message) -> None:
        self.message = message
        super().__init__(message)
