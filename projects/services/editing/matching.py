"""Which items of a list are the same thing before and after an edit, although they were moved, changed or renamed."""

from __future__ import annotations

import enum
import json
from collections import defaultdict, deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from geotech.records.errors import Path


class _Mark(enum.Enum):
    LEFT_OUT = "left out"


LEFT_OUT = _Mark.LEFT_OUT
"""Stands for a key or an item that is not there. None is a value like any other."""

IDENTITIES = (
    ("name",),
    ("code",),
    ("pile", "group"),
    ("columns",),
    ("depth_m",),
    ("top_m",),
    ("work", "variant", "element", "fc_mpa", "fy_mpa", "diameter_m"),
    ("of",),
    ("check", "option"),
)
"""The keys that say which item of a list this is. The first set whose first key every item has is used."""

Pairs = dict[int, int]
"""From an item's place in one list to its place in another."""

_PLACE = ("x_m", "y_m")
_MOST_COMPARED = 10_000


def identity_of(*lists: Sequence[Any]) -> tuple[str, ...]:
    items = [item for each in lists for item in each]
    if not all(isinstance(item, dict) for item in items):
        return ()
    return next((keys for keys in IDENTITIES if all(keys[0] in item for item in items)), ())


def label_of(item: Mapping[str, Any], keys: tuple[str, ...]) -> str:
    """Such as `A1`, `2.5`, `concrete 25` or `C2+D2`."""
    values = [item[key] for key in keys if item.get(key) not in (None, "")]
    return " ".join("+".join(map(_text, each)) if isinstance(each, list) else _text(each) for each in values)


def name_of(item: Any) -> str | None:
    """What other parts of the file call it."""
    name = item.get("code", item.get("name")) if isinstance(item, dict) else None
    return name if isinstance(name, str) else None


def pair(before: Sequence[Any], after: Sequence[Any], renamed: Mapping[str, str] | None = None) -> Pairs:
    """Surer signs come first.

    They are a known rename, equality, a new name in the same row, the same name, the same x and y, and likeness.
    """
    pairs: Pairs = {}
    keys = identity_of(before, after)

    def unpaired() -> tuple[list[int], list[int]]:
        taken = set(pairs.values())
        return [at for at in range(len(before)) if at not in pairs], [at for at in range(len(after)) if at not in taken]

    def pair_by(mark: Callable[[Any], Any]) -> None:
        old, new = unpaired()
        waiting: dict[Any, deque[int]] = defaultdict(deque)
        for at in new if old else ():
            waiting[mark(after[at])].append(at)
        for at in old if new else ():
            if same := waiting.get(mark(before[at])):
                pairs[at] = same.popleft()

    if renamed:
        places = {name_of(item): at for at, item in enumerate(after)}
        for at, item in enumerate(before):
            if (new_name := renamed.get(name_of(item) or "")) and new_name in places:
                pairs[at] = places.pop(new_name)
    pairs |= _equal_ends(before, after, *unpaired())
    pair_by(lambda item: json.dumps(item, sort_keys=True, default=str))
    if keys and len(before) == len(after):
        old, new = unpaired()
        pairs |= {at: at for at in set(old) & set(new) if _without(before[at], keys) == _without(after[at], keys)}
    if keys:
        pair_by(lambda item: label_of(item, keys))
        pair_by(lambda item: label_of(item, _PLACE) if set(_PLACE) <= item.keys() else object())
    for old, new in _gaps(pairs, len(before), len(after)):
        pairs |= _alike(before, after, old, new, keys)
    return dict(sorted(pairs.items()))


def value_at(data: Any, path: Path) -> Any:
    for step in path:
        is_listed = isinstance(data, list) and isinstance(step, int) and 0 <= step < len(data)
        data = data[step] if is_listed or (isinstance(data, dict) and step in data) else LEFT_OUT
    return data


class Tracer:
    """Finds in one state of a file what stands at a path in another. `renames` are those known, by list."""

    def __init__(self, one: Any, other: Any, renames: Mapping[str, Mapping[str, str]] | None = None) -> None:
        self.one, self.other, self.renames = one, other, renames or {}
        self._pairs: dict[Path, Pairs] = {}

    def follow(self, path: Path) -> Path | None:
        """None where an item on the way is gone."""
        found: Path = ()
        for depth, step in enumerate(path):
            if isinstance(step, int):
                here, there = value_at(self.one, path[:depth]), value_at(self.other, found)
                if not (isinstance(here, list) and isinstance(there, list)):
                    return None
                if here is not there:
                    if path[:depth] not in self._pairs:
                        renamed = self.renames.get(str(path[0])) if depth == 1 else None
                        self._pairs[path[:depth]] = pair(here, there, renamed)
                    if step not in self._pairs[path[:depth]]:
                        return None
                    step = self._pairs[path[:depth]][step]
            found += (step,)
        return found


def _equal_ends(before: Sequence[Any], after: Sequence[Any], old: list[int], new: list[int]) -> Pairs:
    """Most of a long table is untouched, and this pairs it quickly."""
    pairs: Pairs = {}
    for order in (zip(old, new, strict=False), zip(reversed(old), reversed(new), strict=False)):
        taken = set(pairs.values())
        for at, to in order:
            if at in pairs or to in taken or before[at] != after[to]:
                break
            pairs[at] = to
    return pairs


def _gaps(pairs: Pairs, count_before: int, count_after: int) -> Iterator[tuple[list[int], list[int]]]:
    """The unpaired places on each side that follow the same paired item."""
    old: dict[int, list[int]] = defaultdict(list)
    new: dict[int, list[int]] = defaultdict(list)
    for gaps, count, known in ((old, count_before, pairs), (new, count_after, {to: to for to in pairs.values()})):
        last = -1
        for at in range(count):
            if at in known:
                last = known[at]
            else:
                gaps[last].append(at)
    return ((old[last], new[last]) for last in list(old) if last in new)


def _alike(before: Sequence[Any], after: Sequence[Any], old: list[int], new: list[int], keys: tuple[str, ...]) -> Pairs:
    """A row with another name is the same row only if most of its cells are. One with no name goes by its place."""

    def likeness(at: int, to: int) -> float:
        one, other = (dict(_cells(_without(item, keys))) for item in (before[at], after[to]))
        cells = one.keys() | other.keys()
        return sum(one.get(key, LEFT_OUT) == other.get(key, LEFT_OUT) for key in cells) / len(cells) if cells else 1

    if len(old) == len(new):
        return {at: to for at, to in zip(old, new, strict=True) if not keys or likeness(at, to) > 0.5}
    pairs: Pairs = {}
    if len(old) * len(new) <= _MOST_COMPARED:
        scores = sorted((-likeness(at, to), at, to) for at in old for to in new)
        for score, at, to in scores:
            if (-score > 0.5 or (-score == 0.5 and not keys)) and at not in pairs and to not in pairs.values():
                pairs[at] = to
    return pairs


def _without(item: Any, keys: tuple[str, ...]) -> Any:
    return {key: value for key, value in item.items() if key not in keys} if isinstance(item, dict) else item


def _cells(item: Any, path: Path = ()) -> Iterator[tuple[Path, Any]]:
    if isinstance(item, dict) or (isinstance(item, list) and not path):
        for key, value in item.items() if isinstance(item, dict) else enumerate(item):
            yield from _cells(value, (*path, key))
    else:
        yield path, item


def _text(value: Any) -> str:
    return f"{value:.12g}" if isinstance(value, float) else str(value)
