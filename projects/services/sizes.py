"""Whatever is stored must fit in a file that can be imported again, so the readers' limits hold for it too."""

from __future__ import annotations

import json
from typing import Any, NamedTuple

from geotech.records import InputError, say
from projects.readers.limits import MB, MOST_BYTES, MOST_JSON_VALUES

_MOST_INDENTED_BYTES = MB


class Size(NamedTuple):
    bytes: int
    values: int

    @classmethod
    def of(cls, data: Any) -> Size:
        """As the reader of project files measures it."""
        content = _compact(data)
        return cls(len(content), sum(content.count(mark) for mark in (b",", b"[", b"{")))


BOOK = Size(MOST_BYTES // 10, MOST_JSON_VALUES // 5)
PROJECT = Size(MOST_BYTES - BOOK.bytes - 1000, MOST_JSON_VALUES - BOOK.values - 1000)
"""An exported project carries its price book, so the two share the limit."""


def refuse_large(most: Size, data: Any, before: Any = None) -> None:
    """What an earlier release let grow larger can still be edited, so long as it grows no further."""
    size = Size.of(data)
    if size.bytes <= most.bytes and size.values <= most.values:
        return
    if before is None or size.values > Size.of(before).values or size.bytes > Size.of(before).bytes + 1000:
        figures = {"size": size.bytes / MB, "most": most.bytes / MB, "values": size.values, "most_values": most.values}
        raise InputError(say("store.too_large", **figures))


def as_file(data: Any) -> bytes:
    """JSON for a download. It is indented for people to read, unless it is large."""
    compact = _compact(data)
    return compact if len(compact) > _MOST_INDENTED_BYTES else json.dumps(data, ensure_ascii=False, indent=1).encode()


def _compact(data: Any) -> bytes:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":")).encode()
