"""Bytes to text, and text to lines. Every reader of text starts here."""

from __future__ import annotations

import codecs
import re
import unicodedata

from geotech.records import InputError, say
from projects.readers.limits import refuse_large, refuse_many

# The mark of UTF-32 starts with that of UTF-16, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"),
)  # fmt: skip
_PICTURES = (b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\0", b"MM\0*")
_FOREIGN = re.compile(rb"[\xa1-\xff]{4}|(?:\x83[\x40-\x96]){3}")
"""No Latin text has such a run of letters in cp1252: it is Cyrillic, Chinese, Korean or Japanese."""
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_COLOUR = re.compile(r"\x1b\[[0-9;]{0,20}m")
_INVISIBLE = re.compile(rf"{_COLOUR.pattern}|[\u200b\u200e\u200f\u2060\ufeff\xad]")
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f]")


def _as_cp1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("pondasi.cp1252", _as_cp1252)


def decode(content: bytes) -> str:
    """By its byte-order mark; else as UTF-16 where every other byte is zero; else as UTF-8; else as cp1252."""
    refuse_large(len(content))
    if content.startswith(_PICTURES):
        raise InputError(say("read.not_text:picture"))
    wide = next((name for mark, name in _MARKS if content.startswith(mark)), None) or _unmarked_utf16(content[:2000])
    try:
        text = content.decode(wide) if wide else _narrow(content)
    except UnicodeDecodeError:
        raise InputError(say("read.not_text")) from None
    text = text.lstrip("\ufeff").rstrip("\x1a\x00")
    if not text.strip():
        raise InputError(say("read.empty"))
    if len(_CONTROL.findall(text[:2000])) > 2 + min(len(text), 2000) // 20:
        raise InputError(say("read.not_text"))
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def lines_of(text: str) -> list[str]:
    refuse_many(text.count("\n"), max(text.count(separator) for separator in ",;\t|"))
    return _COLOUR.sub("", text).replace("\xa0", " ").split("\n")


def tidy(text: str) -> str:
    """One line of plain text, as a name or a description must be."""
    if not (text.isascii() and text.isprintable()):
        text = _UNPRINTABLE.sub(" ", _INVISIBLE.sub("", unicodedata.normalize("NFC", text)))
        text = text.encode(errors="replace").decode()
    return " ".join(text.split())


def _unmarked_utf16(start: bytes) -> str | None:
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) < max(even, odd) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _narrow(content: bytes) -> str:
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        # A file edited in two programs is UTF-8 with a stray letter of cp1252.
        rough = content.decode("utf-8", "replace")
        strays = rough.count("\ufffd")
        if strays < 1000 and len(rough) - len(rough.encode("ascii", "ignore")) >= 2 * strays:
            return content.decode("utf-8", "pondasi.cp1252")
        if foreign := _FOREIGN.search(content):
            raise InputError(say("read.code_page", line=content.count(b"\n", 0, foreign.start()) + 1)) from None
        return content.removeprefix(codecs.BOM_UTF8).decode("cp1252", "replace")
