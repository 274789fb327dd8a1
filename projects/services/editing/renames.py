"""When a borehole, column, load case or option is renamed, whatever refers to it by name follows.

A new key needs nothing here if it is named for the list that it refers to: `borehole` holds a name from `boreholes`,
`option` one from `options`, and `columns` several from `columns`. A mapping whose key has `loads` in it is
by load case.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from geotech.records.errors import Path
from projects.services.editing.matching import name_of, pair

Renames = dict[str, dict[str, str]]
"""For each list of the file, {old name: new name}."""

_SUPPORTS, _BOOK_ENTRIES = ("columns", "walls"), ("resources", "analyses")
_REFERS_TO = {
    "columns": _SUPPORTS,
    "column": _SUPPORTS,
    "pile_type": ("pile_catalogue",),
    "case": ("load_cases",),
    "of": _BOOK_ENTRIES,
    "analysis": _BOOK_ENTRIES,
}


def between(before: Any, after: Any, known: Renames | None = None) -> Renames:
    """The items that were renamed. `known` are those that are sure. `after` need not be valid."""
    found: Renames = {}
    for key, old in before.items() if isinstance(after, dict) else ():
        new = after.get(key)
        if not (isinstance(old, list) and isinstance(new, list)):
            continue
        were, are = [name_of(each) for each in old], [name_of(each) for each in new]
        if were != are and all(were) and all(are):
            pairs = pair(old, new, (known or {}).get(key))
            if renamed := {str(were[at]): str(are[to]) for at, to in pairs.items() if were[at] != are[to]}:
                found[key] = renamed
    return found


def followed(before: Any, after: Any, renames: Renames) -> Any:
    """`after`, with its references brought up to date.

    Where an old name is now another item's, a reference to it could mean either. It follows only if the edit left all
    such references as they were.
    """
    sure: Renames = {}
    for key, renamed in renames.items():
        taken = {name_of(each) for each in after[key]}
        is_untouched = bool(taken & renamed.keys()) and _names_used(before, key) == _names_used(after, key)
        sure[key] = {old: new for old, new in renamed.items() if is_untouched or old not in taken}
    return with_references(after, sure)


def with_references(data: Any, renames: Renames, key: str = "") -> Any:
    """A copy in which every reference has the new name. The items themselves keep theirs."""
    if not renames:
        return data
    if isinstance(data, str):
        return next((renames[each][data] for each in _lists(key) if data in renames.get(each, ())), data)
    if isinstance(data, list):
        return [with_references(each, renames, key) for each in data]
    if not isinstance(data, dict):
        return data
    cases = renames.get("load_cases", {}) if _is_by_case(key) else {}
    if len({cases.get(name, name) for name in data}) < len(data):
        # Two cases would fall together, and one of their loads be lost.
        cases = {}
    return {cases.get(name, name): with_references(each, renames, name) for name, each in data.items()}


def users_of(data: Any, key: str, name: str) -> list[Path]:
    """The places that refer to this item of the list `key`."""
    return [path for path, used in _references(data, key) if used == name]


def reverse(renames: Mapping[str, Mapping[str, str]]) -> Renames:
    return {key: {new: old for old, new in renamed.items()} for key, renamed in renames.items()}


def joined(one: Renames, other: Renames) -> Renames:
    return {key: one.get(key, {}) | other.get(key, {}) for key in one | other}


def _references(data: Any, to: str, path: Path = (), key: str = "") -> Iterator[tuple[Path, str]]:
    if isinstance(data, str) and to in _lists(key):
        yield path, data
    elif isinstance(data, list):
        for at, each in enumerate(data):
            yield from _references(each, to, (*path, at), key)
    elif isinstance(data, dict):
        for name, each in data.items():
            if to == "load_cases" and _is_by_case(key):
                yield (*path, name), name
            yield from _references(each, to, (*path, name), name)


def _names_used(data: Any, to: str) -> list[tuple[Path, str]]:
    return sorted(_references(data, to), key=str)


def _lists(key: str) -> tuple[str, ...]:
    return _REFERS_TO.get(key, (key, f"{key}s"))


def _is_by_case(key: str) -> bool:
    return "loads" in key.split("_")
