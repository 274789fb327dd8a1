"""What an import would do to a project: what it adds, changes, keeps and removes, and the totals afterwards."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from geotech.records import Message, say
from projects.readers.merging import KEYS, Data, incoming, kinds_of_cases
from projects.readers.reading import Reading


@dataclass
class SectionChange:
    """Names, by what becomes of them. `kept` are not in the files, and stay; `unchanged` are in both, and alike."""

    section: str
    is_replaced: bool
    added: list[str] = field(default_factory=list)
    changed: list[str] = field(default_factory=list)
    unchanged: list[str] = field(default_factory=list)
    kept: list[str] = field(default_factory=list)
    removed: list[str] = field(default_factory=list)


def changes(before: Data, after: Data, reading: Reading) -> list[SectionChange]:
    """For each section that the files tell of. `after` is the project as it would be stored."""
    coming = after if reading.project is not None else incoming(before, reading)
    found = []
    for section in ("boreholes", "columns", "load_cases", "prices", "driving_records", "load_tests"):
        old, new, given = (_items(data, section) for data in (before, after, coming))
        change = SectionChange(section, section in reading.replaced)
        for key, (name, value) in (old | new).items():
            if key not in new or key not in old:
                (change.added if key in new else change.removed).append(name)
            else:
                is_alike = old[key][1] == value
                (change.changed if not is_alike else change.unchanged if key in given else change.kept).append(name)
        if given or change.removed:
            found.append(change)
    return found


def totals(before: Data, after: Data) -> list[Message]:
    """The project's, with what they were where that differs."""
    was, now = dict(_totals(before)), dict(_totals(after))
    lines = []
    for key in now | was:
        what = say("read.revision.weight", kind=say("choice." + key)) if key in _WEIGHTS else say("read.section." + key)
        code = "read.revision.total" if was.get(key, 0) == now.get(key, 0) else "read.revision.total:was"
        lines.append(say(code, what=what, now=now.get(key, 0), was=was.get(key, 0)))
    return lines


_WEIGHTS = ("dead", "live", "roof", "rain")


def _totals(data: Data) -> Iterator[tuple[str, float]]:
    yield from ((section, len(data[section])) for section in KEYS if data.get(section))
    kinds, weights = kinds_of_cases(data), defaultdict[str, float](float)
    for column in data.get("columns", []):
        for case, load in column.get("loads", {}).items():
            weights[kinds[case]] += load.get("p_kn", 0)
    yield from ((kind, round(weights[kind], 1)) for kind in _WEIGHTS if kind in weights)


def _items(data: Data, section: str) -> dict[Any, tuple[str, Any]]:
    """Each one's name and value, by its key."""
    if section == "load_cases":
        columns = data.get("columns", [])
        return {
            case: (
                case,
                (kind, {each["name"]: each["loads"][case] for each in columns if case in each.get("loads", ())}),
            )
            for case, kind in kinds_of_cases(data).items()
        }
    items: dict[Any, tuple[str, Any]] = {}
    for item in data.get(section, []):
        items.setdefault(KEYS[section](item), (item.get("name") or item.get("pile") or item["work"], []))[1].append(
            item
        )
    return items
