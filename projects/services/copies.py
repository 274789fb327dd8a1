"""The name of a copy of a project or a price book."""

from __future__ import annotations

import re
from collections.abc import Collection
from itertools import count

from projects.language import phrase

_MARK = re.compile(r" \((?:copy|salinan)(?: \d+)?\)$")


def name_of_copy(name: str, taken: Collection[str]) -> str:
    """`Ruko (copy)`, then `Ruko (copy 2)`. A copy of a copy is numbered with the others."""
    name = _MARK.sub("", name)
    names = (phrase("store.copy_of:numbered" if at > 1 else "store.copy_of", name=name, number=at) for at in count(1))
    return next(each for each in names if each not in taken)
