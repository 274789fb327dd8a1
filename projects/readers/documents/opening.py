"""Opens a PDF or a picture, under the limits on pages, pixels, memory and time."""

from __future__ import annotations

import time
from collections.abc import Iterator, Sequence
from importlib.util import find_spec
from typing import Any

from geotech.records import InputError, say
from projects.readers.capped import Caps, CrashedError, TooLargeError, TooSlowError, answers_of
from projects.readers.documents.page import Page
from projects.readers.limits import MOST_PAGES, MOST_PIXELS, MOST_SCANS

CAPS = Caps(memory_bytes=640 * 2**20, address_bytes=1500 * 2**20, seconds=60)
SCAN_CAPS = Caps(memory_bytes=1200 * 2**20, address_bytes=3000 * 2**20, seconds=60)

_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\0", b"MM\0*")


def is_pdf(content: bytes) -> bool:
    """Some mail programs leave a few lines before its mark."""
    return content.startswith(b"%PDF") or (b"\n%PDF-" in content[:1024] and b"%%EOF" in content[-1024:])


def is_document(content: bytes) -> bool:
    is_bitmap = content.startswith(b"BM") and content[6:10] == bytes(4)
    is_modern = content[8:12] == b"WEBP" or content[4:12] in (b"ftypheic", b"ftypmif1", b"ftypavif")
    return is_pdf(content) or content.startswith(_PICTURES) or is_bitmap or is_modern


def can_recognise() -> bool:
    """Whether the extra `scans` is installed."""
    return all(map(find_spec, ("cv2", "onnxruntime", "rapidocr")))


def open_pages(content: bytes) -> list[Page]:
    """With the words of their text layers. This is quick: scans are only marked as such."""
    pages, deadline = [], time.monotonic() + CAPS.seconds
    for plain in _ask(content, "open"):
        pages.append(Page.of(plain))
        if time.monotonic() > deadline:
            raise InputError(say("read.limit:seconds", most=CAPS.seconds))
    if (scans := sum(page.source == "scan" for page in pages)) > MOST_SCANS:
        raise InputError(say("read.limit:scans", count=scans, most=MOST_SCANS))
    return pages


def recognise(content: bytes, numbers: Sequence[int]) -> Iterator[Page]:
    """Takes some seconds for each page. One that passes a limit costs only itself."""
    waiting = list(numbers)
    while waiting:
        try:
            for plain, picture in answers_of(_command("recognise", *waiting), content, SCAN_CAPS):
                waiting.remove(plain["number"])
                yield Page.of(plain, picture)
        except (TooLargeError, TooSlowError):
            yield from (Page(waiting.pop(0), "too_large") for _ in waiting[:1])
        except CrashedError:
            yield from (Page(waiting.pop(0), "broken") for _ in waiting[:1])
        else:
            return


def draw_page(content: bytes, number: int) -> bytes:
    """A JPEG of a PDF's page, turned as its words were."""
    return next(_ask(content, "draw", number))


def _command(*arguments: object) -> list[str]:
    return ["-m", "projects.readers.documents.child", *map(str, arguments)]


def _ask(content: bytes, *arguments: object) -> Iterator[Any]:
    broken = say("read.pdf:broken" if is_pdf(content) else "read.picture:broken")
    try:
        for answer in answers_of(_command(*arguments), content, CAPS):
            if isinstance(answer, str):
                limits = {"pages": MOST_PAGES, "pixels": MOST_PIXELS // 10**6}
                raise InputError(broken if answer == "broken" else say(answer, **limits))
            yield answer
    except TooLargeError:
        raise InputError(say("read.limit:memory", most=CAPS.memory_bytes // 2**20)) from None
    except TooSlowError:
        raise InputError(say("read.limit:seconds", most=CAPS.seconds)) from None
    except CrashedError:
        raise InputError(broken) from None
