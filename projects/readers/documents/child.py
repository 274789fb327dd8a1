"""Run by `opening` as `open`, `recognise PAGE...` or `draw PAGE`, with a PDF or a picture on standard input.

A file that is refused is answered with the code of the phrase that says why.
"""

from __future__ import annotations

import io
import marshal
import sys
from collections.abc import Iterator
from typing import Any

import pypdfium2 as pdfium
from PIL import Image, ImageOps

from projects.readers.capped import OUT_OF_MEMORY
from projects.readers.documents.opening import is_pdf
from projects.readers.documents.page import Page
from projects.readers.documents.text_layer import quarter_turns, read_text_layer
from projects.readers.limits import MOST_PAGES, MOST_PIXELS

SCAN_DPI = 220
LONGEST_SIDE_PX = 3600
SHOWN_SIDE_PX = 1800

_PICTURES = ("PNG", "JPEG", "TIFF", "GIF", "BMP", "WEBP")


def answers(content: bytes, task: str, numbers: list[int]) -> Iterator[Any]:
    try:
        document: Any = (
            pdfium.PdfDocument(content) if is_pdf(content) else Image.open(io.BytesIO(content), formats=_PICTURES)
        )
        count = len(document) if is_pdf(content) else document.n_frames if document.format == "TIFF" else 1
    except pdfium.PdfiumError as error:
        is_locked = error.err_code in (pdfium.raw.FPDF_ERR_PASSWORD, pdfium.raw.FPDF_ERR_SECURITY)
        yield "read.pdf:locked" if is_locked else "broken"
        return
    if count > MOST_PAGES:
        yield "read.limit:pages"
    elif task == "open":
        yield from (_open(document, number) for number in range(1, count + 1))
    elif task == "draw":
        page = document[numbers[0] - 1]
        turn = (90 * quarter_turns(page.get_textpage()) - page.get_rotation()) % 360
        yield _jpeg(page.render(SHOWN_SIDE_PX / max(page.get_size()), rotation=turn).to_pil())
    else:
        from projects.readers.documents.scan import read_scan  # It needs the extra `scans`.

        for number in numbers:
            page, straightened = read_scan(number, _picture(document, number))
            yield page.plain(), _jpeg(straightened)


def _open(document: Any, number: int) -> Any:
    if isinstance(document, pdfium.PdfDocument):
        try:
            return read_text_layer(number, document[number - 1]).plain()
        except pdfium.PdfiumError:
            return Page(number, "broken").plain()
    document.seek(number - 1)
    if document.width * document.height > MOST_PIXELS:
        return "read.limit:pixels"
    return Page(number, "scan").plain()


def _picture(document: Any, number: int) -> Image.Image:
    """In grey, on white."""
    if isinstance(document, pdfium.PdfDocument):
        page = document[number - 1]
        side_px = min(max(max(page.get_size()) * SCAN_DPI / 72, 2400), LONGEST_SIDE_PX)
        return page.render(side_px / max(page.get_size()), grayscale=True).to_pil().convert("L")
    document.seek(number - 1)
    document.draft("L", (LONGEST_SIDE_PX // 2,) * 2)
    picture = ImageOps.exif_transpose(document)
    if picture.mode.startswith("I"):
        picture = picture.convert("I").point(lambda value: value / 256)
    if picture.has_transparency_data:
        picture = Image.alpha_composite(Image.new("RGBA", picture.size, "white"), picture.convert("RGBA"))
    picture = picture.convert("L")
    picture.thumbnail((LONGEST_SIDE_PX,) * 2)
    return picture


def _jpeg(picture: Image.Image) -> bytes:
    picture.thumbnail((SHOWN_SIDE_PX,) * 2)
    picture.save(output := io.BytesIO(), "JPEG", quality=70)
    return output.getvalue()


def main(task: str, *numbers: str) -> None:
    # Our own limit on pixels is tested before a picture is unpacked.
    Image.MAX_IMAGE_PIXELS = None
    for answer in answers(sys.stdin.buffer.read(), task, list(map(int, numbers))):
        data = marshal.dumps(answer)
        sys.stdout.buffer.writelines([len(data).to_bytes(8, "big"), data])
        sys.stdout.buffer.flush()


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except MemoryError:
        sys.exit(OUT_OF_MEMORY)
