"""A stored result runs to megabytes, so it is also kept in pieces and a page reads only those that it shows."""

from __future__ import annotations

import json
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from django.core.cache import caches
from django.http import Http404
from pydantic import TypeAdapter
from pydantic_core import from_json, to_json

from costing.result import Comparison, OptionResult, Working, dump_comparison, load_comparison
from geotech import __version__
from geotech.records import Check, Drawing, Figures, Message
from projects.models import ResultPart, Revision

_CHECKS_IN_A_PIECE = 20
_MOST_KEPT_BYTES = 50_000


@dataclass(frozen=True)
class SiteResult:
    ground: Figures
    loads: Figures
    workings: list[Working]


def split(result: bytes) -> dict[str, bytes]:
    """The pieces to store for a dumped comparison, packed, by key."""
    pieces = {key: to_json(value) for key, value in _pieces(from_json(result))}
    return {key: pack(piece) for key, piece in {"whole": result, **pieces}.items()}


def pack(piece: bytes) -> bytes:
    return zlib.compress(piece, 3)


def whole(revision: Revision) -> Comparison:
    """Everything, for documents. It is too slow for a page."""
    return load_comparison(raw(revision, "whole"))


def whole_json(revision: Revision, language: str) -> dict[str, Any]:
    """The result as `compare --json` prints it. One of an earlier release gains the keys that came later."""
    is_current = revision.engine_version == __version__
    result = from_json(raw(revision, "whole") if is_current else dump_comparison(whole(revision)))
    for told in (*result["warnings"], *(each for one in result["options"] for each in one["conditions"])):
        told["message"] = _adapter(Message).validate_python(told["text"]).text(language)
    return result


def overview(revision: Revision) -> Comparison:
    """The comparison, less what has a function below. An option has only its telling checks, with no steps."""
    return _load(revision, "overview", Comparison)


def option(revision: Revision, index: int) -> OptionResult:
    """With its design, its bill's steps and all its checks, but no check's steps and no figures."""
    return _load(revision, f"option/{index}", OptionResult)


def figures(revision: Revision, index: int) -> Figures:
    return _load(revision, f"figures/{index}", Figures)


def plan(revision: Revision, index: int) -> Drawing | None:
    """The option's drawing with the id `plan`."""
    return _load(revision, f"plan/{index}", Drawing | None)


def plans(revision: Revision, count: int) -> list[Drawing | None]:
    """Those of the first `count` options, in one query."""
    pieces = _raws(revision, [f"plan/{index}" for index in range(count)])
    return [_adapter(Drawing | None).validate_json(each) for each in pieces]


def checks(revision: Revision, index: int, positions: list[int]) -> list[Check]:
    """Some of an option's checks with their steps, by their positions in `option(...).checks`."""
    numbers = sorted({position // _CHECKS_IN_A_PIECE for position in positions})
    pieces = _raws(revision, [f"checks/{index}/{number}" for number in numbers])
    found = {
        number * _CHECKS_IN_A_PIECE + offset: check
        for number, piece in zip(numbers, pieces, strict=True)
        for offset, check in enumerate(from_json(piece))
    }
    if not found.keys() >= set(positions):
        raise Http404
    return _adapter(list[Check]).validate_json(to_json([found[position] for position in positions]))


def site(revision: Revision) -> SiteResult:
    return _load(revision, "site", SiteResult)


def inputs(revision: Revision) -> dict[str, Any]:
    """The project file that it was made from."""
    return json.loads(raw(revision, "project"))


def price_book(revision: Revision) -> dict[str, Any]:
    return json.loads(raw(revision, "price_book"))


def raw(revision: Revision, key: str) -> bytes:
    return _raws(revision, [key])[0]


def keep(revision: Revision, packed: dict[str, bytes]) -> None:
    ResultPart.objects.bulk_create(ResultPart(revision=revision, key=key, packed=each) for key, each in packed.items())


def build_validators() -> None:
    for kind in (Comparison, OptionResult, Figures, Drawing | None, SiteResult, list[Check]):
        _adapter(kind)


def _raws(revision: Revision, keys: list[str]) -> list[bytes]:
    """A piece never changes, so each process keeps the small ones that it has read."""
    kept, prefix = caches["results"], f"{revision.pk}/"
    found = kept.get_many([prefix + key for key in keys])
    if wanted := [key for key in keys if prefix + key not in found]:
        stored = revision.parts.filter(key__in=wanted).values_list("key", "packed")
        read = {prefix + key: bytes(packed) for key, packed in stored}
        kept.set_many({name: each for name, each in read.items() if len(each) <= _MOST_KEPT_BYTES}, timeout=None)
        found |= read
    if len(found) < len(keys):
        raise Http404
    return [zlib.decompress(found[prefix + key]) for key in keys]


def _pieces(result: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    yield "project", result["project"]
    yield "price_book", result["price_book"]
    yield "site", {key: result[key] for key in ("ground", "loads", "workings")}
    brief = []
    for index, each in enumerate(result["options"]):
        bare = [{**check, "steps": []} for check in each["checks"]]
        yield f"option/{index}", {**each, "checks": bare, "figures": {}}
        yield f"figures/{index}", each["figures"]
        yield f"plan/{index}", next((one for one in each["figures"]["drawings"] if one["id"] == "plan"), None)
        for number, start in enumerate(range(0, len(bare), _CHECKS_IN_A_PIECE)):
            yield f"checks/{index}/{number}", each["checks"][start : start + _CHECKS_IN_A_PIECE]
        bill = [{**line, "steps": []} for line in each["bill"]]
        brief.append({**each, "design": {}, "checks": _telling(bare), "bill": bill, "figures": {}})
    emptied: dict[str, Any] = {"project": {}, "price_book": {}, "ground": {}, "loads": {}, "workings": []}
    yield "overview", {**result, **emptied, "options": brief}


def _telling(listed: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """The worst check of each id, and of each subject that fails, so that a plan can mark them all."""
    worst: dict[tuple[str, str], int] = {}
    for index, check in enumerate(listed):
        for key in [("id", check["id"]), *([] if check["passes"] else [("subject", check["subject"])])]:
            if key not in worst or check["utilisation"] > listed[worst[key]]["utilisation"]:
                worst[key] = index
    return [listed[index] for index in sorted(set(worst.values()))]


@cache
def _adapter(kind: Any) -> TypeAdapter[Any]:
    return TypeAdapter(kind)


def _load(revision: Revision, key: str, kind: Any) -> Any:
    return _adapter(kind).validate_json(raw(revision, key))
