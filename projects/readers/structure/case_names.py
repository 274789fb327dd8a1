"""What the name of a load case or a combination tells of it."""

from __future__ import annotations

import re
from functools import lru_cache

_WORDS = {
    "dead": r"(?:super ?)?dead|mati|self ?(?:weight|wt)|berat sendiri|super ?imposed|finish(?:es|ing)?|s?i?dl|adl|sw",
    "roof": r"roof|atap|lr|rll|llr|lroof",
    "rain": r"rain|hujan",
    "live": r"live|hidup|ll|(?<!super )imposed",
    "wind": r"wind[xyz]?|angin[xyz]?|wl[xyz]?|w[xyz]",
    "quake": r"(?:earth)?quake[xyz]?|gempa[xyz]?|seismic[xyz]?|eq?[xyz][pn]?|eql?"
    r"|el[xyz]|rsp?[xyz]\d?|dinamik[xyz]?|spe[ck][xyz]?|spe[ck]trum",
}
_PATTERNS = {kind: re.compile(rf"\b(?:{words})\b") for kind, words in _WORDS.items()}
_LETTERS = {"d": "dead", "g": "dead", "sd": "dead", "l": "live", "q": "live", "w": "wind", "e": "quake", "rs": "quake"}
_PLAIN = re.compile(r"dead|mati|dl|d|g|live|hidup|ll|l|q")
_FILLER = re.compile(r"\b(?:load(?:s|ing)?|case|beban|above|\d+)\b")
_COMBINED = re.compile(
    r"[ck]omb|^u?d(?:con|stl|wal|slb)|\benv|\b[su]ls\b|servi[cs]|layan|ultim|fa[ck]tor"
    r"|\d[.,]\d+ ?\*? ?[a-z(]|\w\w ?\+ ?\w\w|[dg] ?\+ ?[a-z]"
)
_TERM = re.compile(r"(\d+(?:[.,]\d+)?)? ?[*x]? ?([a-z][a-z ]*)")
_MODAL = re.compile(r"modal|eigen|ritz|buckl")


_SPECTRUM = re.compile(r"\b(?:rs[pa]?[xyz]?|spe[ck](?:t|trum|tra)?[xyz]?|respons?e?|dinamik[xyz]?|dynamic|cqc|srss)\b")
_ADDED = re.compile(r"super|\b(?:si?dl|adl|sd)\b|tambahan|finish")


def words_in(name: str) -> str:
    """Without numbers, and without words that any case might have."""
    return " ".join(_FILLER.sub(" ", " ".join(re.findall(r"[a-z]+|\d+", name.lower()))).split())


def basic_kind(name: str) -> str | None:
    """Without a direction: the forces show that better than the name."""
    words = words_in(name)
    kinds = {kind for kind, pattern in _PATTERNS.items() if pattern.search(words)}
    if "roof" in kinds and len(kinds) == 2:
        kinds.remove("live" if "live" in kinds else "roof")
    if kinds:
        return kinds.pop() if len(kinds) == 1 else None
    # Weight has no direction: G-X is gempa and D-X dynamic, more likely than dead load.
    return _LETTERS.get(re.sub(r"^(w|e|rs) [xyz]$", r"\1", words))


def is_combination(name: str, case_type: str) -> bool:
    return "comb" in case_type or _COMBINED.search(name.lower()) is not None


def is_sum_of_loads(name: str, case_type: str) -> bool:
    """A case such as `SDL + Walls`, which the program calls no combination, and whose name spells none out."""
    if not case_type or "comb" in case_type or not is_combination(name, ""):
        return False
    kinds = {basic_kind(term) for term in name.split("+")}
    return "+" in name and (kinds == {"dead"} or combination_kind(name) is None) and not re.search(r"\d[.,]\d", name)


def combination_kind(name: str) -> str | None:
    """By a word in its name, or by the factors that its name spells out: DL + LL is service, 1.2D + 1.6L factored."""
    text = re.sub(r"^\d+:? ", "", name.lower()).rpartition(":")[2]
    if re.search(r"\bsls\b|servi[cs]|layan|\basd\b|unfactored|working", name.lower()):
        return "service"
    if re.search(r"\buls\b|ultim|factored|terfaktor|\blrfd\b", name.lower()):
        return "factored"
    text = re.sub(r"^[ck]omb[a-z]* ?\d*[ .-]+", "", text.strip())
    if re.fullmatch(r"1[.,][2-9]\d* ?[*x]? ?\(.+\)", text):
        return "factored"
    terms = [_TERM.fullmatch(term.strip()) for term in re.split(r"[+±-]", text.strip("() "))]
    factors = [(basic_kind(term[2]), float((term[1] or "1").replace(",", "."))) for term in terms if term]
    dead = [factor for kind, factor in factors if kind == "dead"]
    if len(factors) < len(terms) or not dead:
        return None
    if 1.15 <= dead[0] <= 1.7 or (dead[0] == 0.9 and len(factors) > len(dead)):
        return "factored"
    return "service" if dead[0] in (0.6, 1) and all(kind and factor <= 1 for kind, factor in factors) else None


@lru_cache(maxsize=1024)
def is_modal(name: str, case_type: str, step: str) -> bool:
    """ETABS starts the names of its own internal cases with a tilde."""
    return step.lower().startswith("mode") or bool(_MODAL.search(case_type)) or name.lower().startswith(("modal", "~"))


def is_plain(name: str) -> bool:
    """Whether it says dead or live, and no more."""
    return _PLAIN.fullmatch(words_in(name)) is not None


def is_added_weight(name: str) -> bool:
    """Whether it says that it comes on top of the structure's own weight."""
    return _ADDED.search(words_in(name)) is not None


def is_spectrum(name: str) -> bool:
    return _SPECTRUM.search(words_in(name)) is not None


def axis_named(name: str) -> str:
    """x, y or z; v for vertical; or nothing."""
    named = re.search(r"([xyz])(?: |$)|\b(?:e|eq|rs|spec)?(v)(?:erti[ck]al)?\b", words_in(name))
    return (named[1] or named[2]) if named else ""
