"""Join two edits of one file, cell by cell. Only a cell that both changed, and differently, needs a choice."""

from __future__ import annotations

import typing
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from pydantic import BaseModel

from costing.book import PriceBook
from geotech.project import Project
from geotech.records.errors import Path
from projects.services.digests import digest
from projects.services.editing.matching import LEFT_OUT, Pairs, identity_of, label_of, pair
from projects.services.editing.renames import Renames

UNKNOWN: Any = object()
"""Stands for the state from which both edits began, if that is no longer kept. Each difference then needs a choice."""

_SORTED_BY = (("depth_m",), ("top_m",))


@dataclass(frozen=True)
class Place:
    """`labels` holds keys, and for an item its name or number. A path is None where that side has no such item."""

    labels: tuple[str, ...] = ()
    keys: tuple[str, ...] = ()
    in_base: Path | None = ()
    in_theirs: Path | None = ()

    def key(self, key: str) -> Place:
        return Place((*self.labels, key), (*self.keys, key), _onward(self.in_base, key), _onward(self.in_theirs, key))

    def item(self, label: str, in_base: int | None, in_theirs: int | None) -> Place:
        paths = _onward(self.in_base, in_base), _onward(self.in_theirs, in_theirs)
        return Place((*self.labels, label), self.keys, *paths)


@dataclass(frozen=True)
class Conflict:
    """Either value may be LEFT_OUT."""

    place: Place
    theirs: Any
    mine: Any

    @property
    def id(self) -> str:
        """A choice holds for these very values. If the cell is changed once more, it is asked about again."""
        return digest([self.place.labels, self.theirs, self.mine])


@dataclass
class Merger:
    """`choices` says "mine" or "theirs" for a conflict's id. What `is_one_value` is never merged in parts."""

    choices: Mapping[str, Any] = field(default_factory=dict)
    is_one_value: Callable[[Place], bool] = lambda place: False
    their_renames: Renames = field(default_factory=dict)
    my_renames: Renames = field(default_factory=dict)
    conflicts: list[Conflict] = field(default_factory=list)
    """Those that are still to be chosen. Until then the merge holds mine."""
    moved: dict[str, Pairs] = field(default_factory=dict)
    """For each list at the top of the file that both changed: where my items have gone."""

    def merge(self, base: Any, theirs: Any, mine: Any, place: Place = Place()) -> Any:
        if mine in (base, theirs):
            return theirs
        if theirs == base:
            return mine
        if not self.is_one_value(place):
            for kind, join in ((dict, self._mapping), (list, self._list)):
                if (sides := _as_kind(kind, place, base, theirs, mine)) is not None:
                    joined = join(*sides, place)
                    return LEFT_OUT if not joined and LEFT_OUT in (theirs, mine) else joined
        return self._choose(theirs, mine, place)

    def _choose(self, theirs: Any, mine: Any, place: Place) -> Any:
        conflict = Conflict(place, theirs, mine)
        choice = self.choices.get(conflict.id) if self.choices else None
        if choice not in ("mine", "theirs"):
            self.conflicts.append(conflict)
        return theirs if choice == "theirs" else mine

    def _mapping(self, base: Any, theirs: dict[str, Any], mine: dict[str, Any], place: Place) -> dict[str, Any]:
        joined = {
            key: self.merge(
                base if base is UNKNOWN else base.get(key, LEFT_OUT),
                theirs.get(key, LEFT_OUT),
                mine.get(key, LEFT_OUT),
                place.key(key),
            )
            for key in {**theirs, **mine}
        }
        return {key: value for key, value in joined.items() if value is not LEFT_OUT}

    def _list(self, base: Any, theirs: list[Any], mine: list[Any], place: Place) -> Any:
        known = [] if base is UNKNOWN else base
        keys = identity_of(known, theirs, mine)
        if not all(isinstance(each, dict | list) for each in (*known, *theirs, *mine)):
            return self._numbers(base, theirs, mine, place)
        if not keys and base is not UNKNOWN and len(theirs) != len(base) != len(mine) and _is_a_shape(base):
            return self._choose(theirs, mine, place)
        top = place.keys[0] if len(place.labels) == 1 else ""
        to_theirs = pair(known, theirs, self.their_renames.get(top))
        to_mine = pair(known, mine, self.my_renames.get(top))
        rows: list[_Row] = [(at, to_theirs.get(at), to_mine.get(at)) for at in range(len(known))]
        rows += _added(theirs, mine, to_theirs, to_mine, keys, by_likeness=base is UNKNOWN)
        joined = []
        is_mine_first = _is_reordered(to_mine) and not _is_reordered(to_theirs)
        for at, their_at, my_at in _in_order(rows, is_mine_first=is_mine_first):
            was = (UNKNOWN if base is UNKNOWN else LEFT_OUT) if at is None else known[at]
            their, my = LEFT_OUT if their_at is None else theirs[their_at], LEFT_OUT if my_at is None else mine[my_at]
            if my in (was, their) or their == was:
                item = my if their == was else their
            else:
                side, row = (theirs, their_at or 0) if my_at is None else (mine, my_at)
                label = label_of(side[row], keys) if keys else str(row + 1)
                item = self.merge(was, their, my, place.item(label, at, their_at))
            if item is not LEFT_OUT:
                joined.append((my_at, item))
        if keys in _SORTED_BY and all(_is_sorted(each, keys[0]) for each in (theirs, mine)):
            joined.sort(key=lambda each: each[1][keys[0]])
        if top:
            self.moved[top] = {my_at: at for at, (my_at, _) in enumerate(joined) if my_at is not None}
        return [item for _, item in joined]

    def _numbers(self, base: Any, theirs: list[Any], mine: list[Any], place: Place) -> Any:
        """A row of numbers, such as a point, has a cell for each. Any other list of them is typed in one cell."""
        is_row = place.labels[-1:] != place.keys[-1:]
        if not (is_row and base is not UNKNOWN and len(base) == len(theirs) == len(mine)):
            return self._choose(theirs, mine, place)
        cells = enumerate(zip(base, theirs, mine, strict=True))
        return [self.merge(*values, place.item(str(at), at, at)) for at, values in cells]


_Row = tuple[int | None, int | None, int | None]
"""An item's place in the base, in theirs and in mine."""


def _as_kind(kind: type, place: Place, base: Any, theirs: Any, mine: Any) -> tuple[Any, Any, Any] | None:
    """The three as mappings or as lists. A part whose cells were all emptied is left out, and counts as empty.

    Not so an item that was removed, or a part that was switched off: that is a change to the whole of it.
    """
    is_plain = bool(place.keys) and place.labels[-1] == place.keys[-1] and place.keys[-1] not in _switches()
    theirs, mine = (kind() if each is LEFT_OUT and is_plain else each for each in (theirs, mine))
    if not (isinstance(theirs, kind) and isinstance(mine, kind)):
        return None
    return base if base is UNKNOWN or isinstance(base, kind) else kind(), theirs, mine


@cache
def _switches() -> set[str]:
    """The keys that may be null, such as `seismic` and `basement`."""
    found, seen = set(), set()

    def walk(annotation: Any) -> None:
        if isinstance(annotation, type) and issubclass(annotation, BaseModel) and annotation not in seen:
            seen.add(annotation)
            for key, info in annotation.model_fields.items():
                found.update([key] if type(None) in typing.get_args(info.annotation) else [])
                walk(info.annotation)
        for each in typing.get_args(annotation):
            walk(each)

    walk(tuple[Project, PriceBook])
    return found


def _is_a_shape(base: list[Any]) -> bool:
    """Two outlines or curves that were each drawn anew do not add up to one."""
    return not base or isinstance(base[0], list)


def _added(
    theirs: list[Any], mine: list[Any], to_theirs: Pairs, to_mine: Pairs, keys: tuple[str, ...], *, by_likeness: bool
) -> Iterator[_Row]:
    """What both added under one name, or alike in every cell, is one item."""
    their_new = sorted(set(range(len(theirs))) - set(to_theirs.values()))
    my_new = sorted(set(range(len(mine))) - set(to_mine.values()))
    their_items, my_items = [theirs[at] for at in their_new], [mine[at] for at in my_new]
    if by_likeness:
        twins = pair(their_items, my_items)
    else:
        marks = [[label_of(each, keys) if keys else digest(each) for each in side] for side in (their_items, my_items)]
        places = {mark: at for at, mark in enumerate(marks[1])}
        twins = {at: places.pop(mark) for at, mark in enumerate(marks[0]) if mark in places}
    yield from ((None, to, my_new[twins[at]] if at in twins else None) for at, to in enumerate(their_new))
    paired = set(twins.values())
    yield from ((None, None, to) for at, to in enumerate(my_new) if at not in paired)


def _in_order(rows: list[_Row], *, is_mine_first: bool) -> list[_Row]:
    """In one side's order. A row that only the other has comes after the row that it followed there."""
    first, second = (2, 1) if is_mine_first else (1, 2)
    spine = sorted((row for row in rows if row[first] is not None), key=lambda row: row[first] or 0)
    following: dict[_Row | None, list[_Row]] = {}
    last = None
    for row in sorted((row for row in rows if row[second] is not None), key=lambda row: row[second] or 0):
        if row[first] is None:
            following.setdefault(last, []).append(row)
        else:
            last = row
    ordered, waiting = [], following.get(None, [])
    for row in spine:
        # Where both added rows in one place, the first side's come first.
        if row[0] is not None or row[second] is not None:
            ordered += waiting
            waiting = []
        ordered.append(row)
        waiting = [*waiting, *following.get(row, ())] if row in following else waiting
    return ordered + waiting


def _is_reordered(pairs: Pairs) -> bool:
    return list(pairs.values()) != sorted(pairs.values())


def _is_sorted(items: list[Any], key: str) -> bool:
    return [each[key] for each in items] == sorted(each[key] for each in items)


def _onward(path: Path | None, step: str | int | None) -> Path | None:
    return None if path is None or step is None else (*path, step)
