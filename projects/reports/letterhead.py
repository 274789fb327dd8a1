"""Whose document it is, and which issue of it."""

from __future__ import annotations

import datetime
import io
import re
import unicodedata
from dataclasses import dataclass

from PIL import Image, ImageOps

from geotech.records import InputError, say

LOGO_FORMATS = ("PNG", "JPEG", "WEBP", "GIF")
MOST_LOGO_PIXELS = 25_000_000
LOGO_SIZE = (900, 300)


@dataclass(frozen=True)
class Letterhead:
    """With no date, it is today's. A document is marked as a draft until it is `issued`.

    `template` is the firm's own Word file, on which its Word documents are made.
    """

    firm: str = ""
    logo: bytes = b""
    revision: str = ""
    date: datetime.date | None = None
    prepared_by: str = ""
    checked_by: str = ""
    approved_by: str = ""
    issued: bool = False
    template: bytes = b""

    @property
    def day(self) -> datetime.date:
        return self.date or datetime.date.today()

    def date_text(self, language: str) -> str:
        month = say("reports.months").text(language).split()[self.day.month - 1]
        return f"{self.day.day} {month} {self.day.year}"

    def clean_logo(self) -> bytes:
        """The logo as a small PNG. One that is not a picture is left out."""
        try:
            return self.logo and clean_logo(self.logo)
        except InputError:
            return b""


PLAIN = Letterhead()


def clean_logo(data: bytes) -> bytes:
    """Only the pixels of a logo are kept, as a small PNG. SVG is refused, since it can point at other files."""
    try:
        # Decoding alone would not tell: WeasyPrint, once imported, has Pillow accept pictures that are cut short.
        Image.open(io.BytesIO(data), formats=LOGO_FORMATS).verify()
        with Image.open(io.BytesIO(data), formats=LOGO_FORMATS) as given:
            too_large = given.width * given.height > MOST_LOGO_PIXELS
            picture = None if too_large else ImageOps.exif_transpose(given).convert("RGBA")
    except Image.DecompressionBombError:
        picture = None
    except (OSError, ValueError, SyntaxError, EOFError, IndexError):
        raise InputError(say("reports.logo_unreadable"), ("logo",)) from None
    if picture is None:
        raise InputError(say("reports.logo_too_large", most=MOST_LOGO_PIXELS // 10**6), ("logo",))
    picture.thumbnail(LOGO_SIZE)
    picture.info.clear()
    png = io.BytesIO()
    picture.save(png, "PNG")
    return png.getvalue()


def download_name(project_name: str, what: str, extension: str) -> str:
    """Letters, digits and hyphens alone, so that it is safe in a header and on any disk."""

    def plain(text: str) -> str:
        letters = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
        return "-".join(re.findall(r"[A-Za-z0-9]+", letters))[:60].rstrip("-")

    return "-".join(filter(None, (plain(project_name) or "pondasi", plain(what)))) + f".{plain(extension)}"
