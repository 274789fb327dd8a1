"""Mends what recognition gets wrong in a way that can be told from the text itself."""

from __future__ import annotations

import re
from collections import Counter
from difflib import get_close_matches
from functools import lru_cache

from projects.readers.printed import Spot

_VOCABULARY = (
    "kedalaman", "perlawanan", "hambatan", "jumlah", "setempat", "manometer", "pembacaan", "deskripsi", "gesekan",
    "lempung", "berpasir", "kerikil", "description", "resistance", "friction", "elevasi", "pasir", "lanau", "gambut",
)  # fmt: skip
_LIKE_FIGURES = str.maketrans("OoDQlI|iSsBZ:;·", "000011115582...")
_RANGE_WORDS = re.compile(r"s[/.]?d|to|m$|cm$", re.I)


def mended_words(text: str) -> str:
    text = re.sub(r"(?<=\d) ?([.,]) ?(?=\d)", r"\1", text) if len(text) < 16 else text
    text = re.sub(r"\b([DKJ]) (?=epth|edalam|umlah|es[ck]r)", r"\1", text)
    text = re.sub(r"(?i)\bk[gq9] ?/ ?c(?:m|rn)( ?[2²?*\"³°])?", lambda unit: "kg/cm" + "2" * bool(unit[1]), text)
    return re.sub(r"[A-Za-z]{5,}", lambda word: _known(word[0]), text)


@lru_cache(maxsize=4096)
def _known(word: str) -> str:
    """A letter or two from a word that matters. A word that merely holds it, as kelempungan does, stays."""
    near = get_close_matches(
        word.lower(),
        [each for each in _VOCABULARY if abs(len(each) - len(word)) < 2],
        1,
        0.8 if len(word) == 5 else 0.83,
    )
    is_slip = near and near[0] not in word.lower() and word.lower() not in near[0]
    return (near[0].upper() if word.isupper() else near[0]) if is_slip else word


def mended_figures(spots: list[Spot | None], are_blows: bool) -> list[Spot | None]:
    """A column of figures with one decimal mark, since recognition does not tell a comma from a point."""
    mended = [spot and _mended(spot, are_blows) for spot in spots]
    decimals = Counter(len(spot.text.partition(".")[2]) for spot in mended if spot)
    if not are_blows and decimals and decimals.most_common(1)[0][0] != 3:
        mended = [
            spot and spot._replace(text=re.sub(r"^([1-9]\d{0,2})\.(\d{3})$", r"\1\2", spot.text)) for spot in mended
        ]
    return mended


def _mended(spot: Spot, are_blows: bool) -> Spot:
    text = spot.text.replace("–", "-").replace("—", "-").replace("−", "-").replace(",", ".")
    if not _RANGE_WORDS.search(text) and re.fullmatch(r"[\d.<>/ -]+", figures := text.translate(_LIKE_FIGURES)):
        # A lone O or l is a figure beyond doubt in a column of figures.
        spot = spot._replace(sureness=spot.sureness if figures == text or text in "OolI" else 0.5)
        text = figures if are_blows or "-" in figures[1:] else figures.replace(" ", "")
    return spot._replace(text=re.sub(r"^(\d{1,3})\.(\d{3}\.\d{1,2})$", r"\1\2", text))
