"""The kinds of foundation. A new kind is one package and one line here."""

from __future__ import annotations

from typing import Any

from geotech.kinds import footings, piled, piled_raft, raft
from geotech.kinds.kind import Kind

_ALL: list[Kind[Any]] = [
    *footings.KINDS,
    *raft.KINDS,
    *piled.KINDS,
    *piled_raft.KINDS,
]

KINDS = {kind.name: kind for kind in _ALL}
