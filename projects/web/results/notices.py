"""Warnings by topic. Those that bear on the answer come first, and repeats of one kind are folded under the first."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

from costing.result import Comparison, Notice
from geotech.records import Message, say
from projects.language import current_language
from projects.reports.overview import grouped_warnings
from projects.reports.units import with_units_tied

_TOPICS = {
    "prices": ("prices", "options"),
    "ground": ("ground", "liquefaction"),
    "loads": ("loads", "seismic", "wind"),
    "building": (),
}


@dataclass(frozen=True)
class Topic:
    """A kind is one or more warnings of the same code, each with the options that it holds for."""

    title: Message
    kinds: list[list[tuple[str, str]]]

    @property
    def count(self) -> int:
        return sum(map(len, self.kinds))


def by_topic(comparison: Comparison, notices: Iterable[Notice]) -> list[Topic]:
    found: dict[str, dict[str, list[Notice]]] = {topic: {} for topic in _TOPICS}
    for each in notices:
        family = each.code.partition(".")[0]
        topic = next((name for name, families in _TOPICS.items() if family in families), "building")
        found[topic].setdefault(each.code, []).append(each)
    return [
        Topic(
            say(f"pages.topic.{topic}"),
            [_worded(replace(comparison, warnings=same)) for same in kinds.values()],
        )
        for topic, kinds in found.items()
        if kinds
    ]


def _worded(comparison: Comparison) -> list[tuple[str, str]]:
    return [(names, with_units_tied(text)) for names, text in grouped_warnings(comparison, current_language())]
