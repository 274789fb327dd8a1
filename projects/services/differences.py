"""What changed between two revisions, in their inputs and in their outcome."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any, Literal

from projects.models import Revision
from projects.services import results
from projects.services.editing.matching import IDENTITIES, label_of

MOST_DIFFERENCES = 500

_ABSENT = object()


@dataclass(frozen=True)
class Difference:
    """`path` holds keys, and for an item of a list its name, depth or number: columns, A1, loads, dead, p_kn.

    `keys` is the path without those names: columns, loads, dead, p_kn.
    """

    path: list[str]
    keys: list[str]
    change: Literal["added", "removed", "changed"]
    before: Any
    after: Any


@dataclass(frozen=True)
class Differences:
    """`outcome` covers `recommended`, `engine_version` and each option's passes, settlement_mm and total_cost.

    Each list stops at MOST_DIFFERENCES, and `complete` is false if one did.
    """

    inputs: list[Difference]
    price_book: list[Difference]
    outcome: list[Difference]
    complete: bool


def between(older: Revision, newer: Revision, but_options: Collection[str] = ()) -> Differences:
    """The inputs of the options that are named are left out."""

    def is_wanted(each: Difference) -> bool:
        return not (each.path[0] == "options" and each.path[1:2] and each.path[1] in but_options)

    def found(read: Callable[[Revision], Any]) -> Iterator[Difference]:
        return filter(is_wanted if read is results.inputs else None, _compare(read(older), read(newer), [], []))

    lists = [list(islice(found(read), MOST_DIFFERENCES + 1)) for read in (results.inputs, results.price_book, _outcome)]
    inputs, price_book, outcome = (each[:MOST_DIFFERENCES] for each in lists)
    return Differences(inputs, price_book, outcome, all(len(each) <= MOST_DIFFERENCES for each in lists))


def within(before: Any, after: Any, path: list[str], keys: list[str]) -> list[Difference]:
    """Between two values that stand at this place."""
    return list(islice(_compare(before, after, path, keys), MOST_DIFFERENCES))


def _outcome(revision: Revision) -> dict[str, Any]:
    kept = {key: revision.outcome[key] for key in ("recommended", "options")}
    return {**kept, "engine_version": revision.engine_version}


def _compare(before: Any, after: Any, path: list[str], keys: list[str]) -> Iterator[Difference]:
    if before == after:
        return
    old: dict[str, Any]
    new: dict[str, Any]
    sides = [each for each in (before, after) if each is not _ABSENT]
    if all(isinstance(each, dict) for each in sides) and (len(sides) == 2 or len(path) == len(keys)):
        old, new = {} if before is _ABSENT else before, {} if after is _ABSENT else after
        for key in {**old, **new}:
            yield from _compare(old.get(key, _ABSENT), new.get(key, _ABSENT), [*path, key], [*keys, key])
    elif all(isinstance(each, list) and all(isinstance(item, dict) for item in each) for each in sides):
        old, new = _by_identity(*([] if each is _ABSENT else each for each in (before, after)))
        for name in {**old, **new}:
            yield from _compare(old.get(name, _ABSENT), new.get(name, _ABSENT), [*path, name], keys)
    elif before is _ABSENT:
        yield Difference(path, keys, "added", None, after)
    elif after is _ABSENT:
        yield Difference(path, keys, "removed", before, None)
    else:
        yield Difference(path, keys, "changed", before, after)


def _by_identity(*lists: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Match items by what names them, so that one added at the top does not make all the others look changed."""
    for keys in IDENTITIES:
        if all(keys[0] in item for items in lists for item in items):
            named = [{label_of(item, keys): item for item in items} for items in lists]
            if all(len(each) == len(items) for each, items in zip(named, lists, strict=True)):
                return named
    return [{str(number): item for number, item in enumerate(items, 1)} for items in lists]
