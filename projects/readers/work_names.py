"""Which work an item of a price list means, from the words that estimators use."""

from __future__ import annotations

import re
from typing import NamedTuple

from projects.readers.units import LENGTH, neat, unit_key

K_GRADE_MPA = 0.083
"""f'c is this times the K grade."""
LEAN_MPA = 15

_PILE = r"tiang|pile|pancang|strauss?|borpile|spun"
# The first that fits is taken, so the narrower stand first.
_WORDS = {
    "mobilisation": r"\bmobili[sz]|\bmob\b|demob",
    "pile_load_test": r"(?:uji|tes|test|pengujian) (?:pem)?beban|load(?:ing)? test|\bpda\b",
    "pile_head_cutting": rf"(?:potong|motong|bobok|pecah|cut|trim|break).*(?:{_PILE})|pile head",
    "pile_joint": rf"(?:[sy]ambung|joint|splic).*(?:{_PILE})|pile (?:joint|splic)",
    "pile_preboring": r"pre ?-?(?:bor|drill)|pengeboran awal",
    "pile_casing": r"casing|selubung",
    "lean_concrete": r"lantai kerja|lean|blinding|rabat|\bb ?-?0\b",
    "formwork": r"bekisting|begisting|bekesting|cetakan|acuan|form ?work|shutter",
    "rebar": r"pembesian|penulangan|\btulangan|besi (?:beton|ulir|polos)|rebar|reinforc(?:ement|ing)",
    "pile_concrete": rf"(?:beton|cor|concret).*(?:{_PILE})(?! ?cap)|(?:{_PILE}) concrete",
    "pile_boring": r"pengeboran|pemboran|\bbor(?:ing|ed?)?\b|strauss?|borpile|drilling",
    "pile_driving": r"pemancangan|jasa pancang|driving|jack|hspd|install\w* (?:of )?piles?",
    "pile_supply": r"tiang pancang|(?:spun|mini|square|precast) ?piles?",
    "spoil": r"buang|(?:angkut|kutan).*(?:tanah|galian)|spoil|cart|disposal|haul",
    "backfill": r"(?:uru[gk]|timbun).*kembali|back ?fill|(?:uru[gk]|timbun).*bekas galian",
    "replacement_fill": r"(?:uru[gk]|timbun).*(?:pasir|batu|limestone|pilihan)|sirtu|(?:granular|sand|select\w*) fill",
    "levelling": r"perataan|levell?ing",
    "shoring": r"turap|sheet ?pile|shoring|penahan galian",
    "dewatering": r"dewatering|pengeringan",
    "waterproofing": r"water ?proof|kedap air",
    "excavation": r"gali|excavat|digging",
    "concrete": r"beton|concrete|ready ?mix|\bcor\b|pengecoran",
}
_PATTERNS = {work: re.compile(words) for work, words in _WORDS.items()}
_PERHAPS = {"backfill": re.compile(r"uru[gk]|timbun|\bfill")}
_OF_FOUNDATIONS = re.compile(r"[pf]ondasi|foundation|footing|foot ?plat|pile ?cap|poer|raft|rakit|ulir|deformed|biasa")
_OF_OTHER_PARTS = re.compile(
    r"kolom|column|(?<!tie )(?<!ikat )\b(?:balok|beam)|dinding|wall|atap|roof|tangga|stair|pel?at lantai|slab|saluran"
    r"|drain|polos|plain bar|keras|cadas|\bbatu\b|rock|lumpur|sumur|pagar|jalan|road"
)
# Such a price holds more than the work, or less, or is for undoing it.
_NOT_THE_WHOLE = re.compile(
    r"termasuk|includ|\bincl|bertulang|reinforced|lengkap|\bupah|labou?r only|material saja|bongkar|demoli|remov"
    r"|(?:pengadaan|supply)\w* (?:dan|and|&|\+)|\b10+ ?kg"
)
_GRADE = re.compile(
    r"\bf ?['’`]? ?c ?['’`]? ?[=:]? ?(\d{1,2}(?:[.,]\d+)?)|(\d{1,2}(?:[.,]\d+)?) ?mpa|\bk ?[-.]? ?(\d{3})\b"
)
_SIZE = re.compile(
    r"(?:\b(?:dia(?:meter)?|d|uk(?:uran)?)\.? ?=? ?|[øφ⌀] ?)(\d+(?:[.,]\d+)?) ?(mm|cm|m)?\b"
    r"|\b(\d{2,3}) ?(?:cm|mm)? ?[x×] ?\3 ?(mm|cm)?\b"
)
_UNITS = {
    "m1": "m", "meter": "m", "mtr": "m", "bh": "each", "buah": "each", "titik": "each", "ttk": "each", "ea": "each",
    "unit": "each", "no": "each", "lumpsum": "ls", "lot": "ls", "paket": "ls", "kubik": "m3", "cum": "m3", "sqm": "m2",
}  # fmt: skip


class Match(NamedTuple):
    work: str
    is_sure: bool
    fit: int
    """1 where it names a foundation's part, −1 where it names another part or other ground, and else 0."""


def match_work(text: str) -> Match | None:
    text = text.lower()
    work = next((work for work, pattern in _PATTERNS.items() if pattern.search(text)), None)
    if not work:
        return next((Match(work, False, 0) for work, pattern in _PERHAPS.items() if pattern.search(text)), None)
    # A precast pile is made of concrete, and its price is for the pile.
    if work == "pile_concrete" and re.search(r"pancang|precast|pracetak|spun", text):
        work = "pile_driving" if _PATTERNS["pile_driving"].search(text) else "pile_supply"
    if work == "concrete" and (grade_mpa(text) or LEAN_MPA) < LEAN_MPA:
        return Match("lean_concrete", False, 0)
    fit = -1 if _OF_OTHER_PARTS.search(text) and work != "replacement_fill" else bool(_OF_FOUNDATIONS.search(text))
    # `Bored pile` alone may be the boring or the whole pile.
    is_vague = work == "pile_boring" and not re.search(r"pengeboran|pemboran|boring|drilling|jasa", text)
    return Match(work, fit >= 0 and not is_vague and not _NOT_THE_WHOLE.search(text), int(fit))


def grade_mpa(text: str) -> float | None:
    match = _GRADE.search(text.lower())
    if not match:
        return None
    mpa = neat(K_GRADE_MPA * float(match[3])) if match[3] else float((match[1] or match[2]).replace(",", "."))
    return mpa if 5 <= mpa <= 120 else None


def pile_size_m(text: str) -> float | None:
    """With no unit, 0.4, 40 and 400 are the same pile."""
    match = _SIZE.search(text.lower())
    if not match:
        return None
    size = float((match[1] or match[3]).replace(",", "."))
    size_m = neat(size * LENGTH.size(match[2] or match[4] or ("m" if size <= 3 else "cm" if size < 200 else "mm")))
    return size_m if 0.15 <= size_m <= 3 else None


def unit_and_count(text: str) -> tuple[str, float]:
    """The unit in which works are priced, and how many of it the price is for: `10 kg`, or a tonne."""
    key = unit_key(text).removeprefix("per")
    count = match[0] if (match := re.match(r"10{0,4}(?=[a-z])", key)) else ""
    unit = key.removeprefix(count)
    if unit in ("ton", "t", "tonne"):
        return "kg", 1000 * float(count or 1)
    return _UNITS.get(unit, unit), float(count or 1)
