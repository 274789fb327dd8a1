"""What a bore log's words mean: the main soil of a description, and the N of a blow count."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import get_args

from geotech.inputs.ground import Soil
from geotech.records import say
from projects.readers.numbers import Cell, spell
from projects.readers.part import SKIP, Part, named_choices
from projects.readers.text import tidy

REFUSAL_N = 50.0

# Nouns only: sandy, berpasir, kepasiran and pasiran qualify another soil. Rock is first, for batu pasir and sand stone;
# but batu kerikil, pecahan karang and coral sand are soils.
_NOUNS: dict[Soil, str] = {
    "rock": r"(?<!pecahan )(?<!fragmen )(?:batu(?! (?:kerikil|koral|pecah|split))"
    r"(?:an| ?pasir| ?lempung| ?lanau| ?gamping| ?kapur)?|cadas"
    r"|padas|gamping|karang|napal|serpih|tufa?|tuff"
    r"|breksi|breccia|andesite?|basalt?|granite?|konglomerat|conglomerate"
    r"|(?:sand|silt|clay|mud|lime|iron|grit) ?stones?"
    r"|(?:bed)?rock|shale|chalk|coal|marl|slate|schist|gneiss|dolerite|dolomite|quartzite|coral|seat ?earth)"
    r"(?! (?:fragments?|fill|sands?|gravels?|silts?|clays?|cobbles?|boulders?)\b)",
    "fill": r"uru[gk](?:an)?|timbunan|puing|fill|backfill|made ?ground|top ?soil|humus|tanah penutup|asphalt|aspal"
    r"|tarmac(?:adam)?|macadam|concrete|beton|brick(?:s|work)?|hardcore|rubble|paving|ballast|sub-?base",
    "clay": r"lempung|liat|clays?",
    "silt": r"lanau|lumpur|silts?",
    "sand": r"pasir|sands?",
    "gravel": r"kerikil|kerakal|koral|sirtu|bongkah|batu (?:pecah|split)|pecahan (?:batu|karang)"
    r"|gravels?|cobbles?|boulders?(?! clay)",
    "peat": r"gambut|peat",
}
_NOUN = re.compile("|".join(rf"\b(?P<{soil}>{nouns})\b" for soil, nouns in _NOUNS.items()), re.I)
_MADE = re.compile(r"\b(?:(?i:made ?ground)|FILL|TOPSOIL)\b|\((?i:fill|urugan|timbunan)\)")
_PLACED = re.compile(r" (?:uru[gk](?:an)?|timbunan|fill)\b", re.I)
"""After the main noun, as in pasir urug and clay fill."""
ASIDE = re.compile(
    r"\b(?:with(?:out)?|dengan|sedikit|mengandung|terdapat|sisipan|bersisipan|(?:ber)?lensa|(?:ber)?campur|traces?|some"
    r"|little|occasional|(?:lenses|pockets|bands|seams|partings) of)\b",
    re.I,
)
_JOINED = re.compile(r" ?(?:dan|and|&|/) ?", re.I)
_SYMBOL = re.compile(r"\b(?:([CMO])[LH]|([SG])[WPMC]|(P)[Tt])\b")
_SYMBOL_SOILS: dict[str, Soil] = {"C": "clay", "O": "clay", "M": "silt", "S": "sand", "G": "gravel", "P": "peat"}

_AT_LEAST = re.compile(r"(?:>=?|≥) ?(\d{1,3})|(\d{1,3}) ?[+>]", re.A)
_BELOW = re.compile(r"(?:<=?|≤) ?[1-4]", re.A)
_STOPPED = re.compile(r"(\d{1,3}) ?(?:/|for) ?(\d{1,3}(?:[.,]\d)?) ?(cm|mm|\"|in)?", re.A)
_THREE = re.compile(r"(\d{1,3})[ /,;+-]{1,3}(\d{1,3})[ /,;+-]{1,3}(\d{1,3})", re.A)


@lru_cache(maxsize=1024)
def soil_of(description: str) -> Soil | None:
    """The noun in capitals where a log marks one so; else the first noun; else the USCS symbol."""
    if _MADE.search(description):
        return "fill"
    nouns = list(_NOUN.finditer(ASIDE.split(description, maxsplit=1)[0])) or _nouns_after_an_aside(description)
    if not nouns and not description.isupper():
        # Red earth with gravel is not gravel: after such a word, only capitals make a main soil.
        nouns = [each for each in _NOUN.finditer(description) if each[0].isupper()]
    if noun := next((each for each in nouns if each[0].isupper()), nouns[0] if nouns else None):
        return "fill" if _PLACED.match(description, noun.end()) else next(soil for soil in _NOUNS if noun[soil])
    symbol = _SYMBOL.search(description)
    return _SYMBOL_SOILS[symbol[0][0]] if symbol else None


def _nouns_after_an_aside(description: str) -> list[re.Match[str]]:
    """In `trace sand, soft clay` and `sisipan pasir pada lempung` the lesser soil is named first."""
    if not (aside := ASIDE.match(description)):
        return []
    nouns = list(_NOUN.finditer(description))
    while len(nouns) > 1 and _JOINED.fullmatch(description, nouns[0].end(), nouns[1].start()):
        del nouns[0]
    end = ASIDE.search(description, nouns[0].end() if nouns else aside.end())
    return [noun for noun in nouns[1:] if not end or noun.end() <= end.start()]


def soil_for(part: Part, description: str, otherwise: str | None = None) -> str | None:
    """A description that names no soil is the user's to name. `skip` leaves the stratum out, as a gap."""
    choices = {**named_choices(get_args(Soil)), SKIP: say("read.choice.skip")}
    key = "soil." + "_".join(re.findall(r"\w+", description.lower())[:5])
    return soil_of(description) or part.choose(key, say("read.ask.soil", text=description[:80]), choices, otherwise)


def parse_blows(cell: Cell, full_cm: float = 30) -> tuple[float, bool] | None:
    """N, and whether the test stopped short. 50/10 is 50 blows for 10 cm; 5/7/9 is three increments of 15 cm."""
    text = tidy(cell[:60]).lower().removeprefix("n").lstrip(" =") if isinstance(cell, str) else ""
    if match := _THREE.fullmatch(text):
        return float(match[2]) + float(match[3]), False
    if number := spell(text or cell):
        return (number.value, False) if 0 <= number.value <= 1000 and not number.doubtful else None
    if match := _AT_LEAST.fullmatch(text):
        return float(match[1] or match[2]), True
    if match := _STOPPED.fullmatch(text):
        driven = float(match[2].replace(",", "."))
        scale = {"mm": 0.1, '"': 2.54, "in": 2.54, "cm": 1}.get(match[3], 0.1 if driven > 45 else 1)
        if driven * scale > full_cm + 0.5:
            return round(float(match[1]) * full_cm / (driven * scale), 1), False
        return float(match[1]), driven * scale < full_cm
    if text in ("refusal", "ref", "r"):
        return REFUSAL_N, True
    # The rods sank under their own weight or the hammer's.
    return (0.0, False) if text in ("woh", "wor", "wh", "wr") or _BELOW.fullmatch(text) else None


def increments_in(text: str) -> list[Cell]:
    """The three counts of `4/5/7`. Nothing, for any other text."""
    return list(match.groups()) if (match := _THREE.fullmatch(text)) else []


def blows_of_increments(cells: list[Cell]) -> tuple[float, bool] | None:
    """The first 15 cm seat the sampler; N is the blows for the next two."""
    counts = [parse_blows(cell, 15) for cell in cells if cell not in ("", "-")]
    known = [count for count in counts if count]
    if not known or len(known) < len(counts):
        return None
    driven = sum(blows for blows, _ in known[1:])
    if any(stopped for _, stopped in known):
        return max(driven, known[0][0]), True
    if len(known) == 3:
        return driven, False
    return (max(driven, known[0][0]), True) if known[-1][0] >= REFUSAL_N else None
