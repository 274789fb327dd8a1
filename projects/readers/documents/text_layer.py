"""The words and lines of a PDF's page, by their places. The order in which a PDF holds them means nothing."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from ctypes import c_double, c_float, c_int, c_uint
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from pypdfium2 import raw

from projects.readers.documents.page import Page, Segment, Word
from projects.readers.limits import MOST_PIXELS

CAPITAL = 0.72
"""A capital's height, as a share of the font's size."""
THIN_PT = 2.5
MOST_LETTERS, MOST_OBJECTS, MOST_POINTS = 100_000, 100_000, 5_000
SCAN_SHARE = 0.12
"""A picture that covers less of the page is a logo or a stamp."""
FEW_FIGURES = 40

Matrix = tuple[float, float, float, float, float, float]


@dataclass
class _Drawn:
    segments: list[Segment] = field(default_factory=list)
    picture_area: float = 0
    pixels: int = 0
    paths: int = 0
    texts: int = 0
    hidden_texts: int = 0


def read_text_layer(number: int, page: Any) -> Page:
    """A page is a scan if its figures are in a picture, even where a scanner has hidden words behind that."""
    text = page.get_textpage()
    if text.count_chars() > MOST_LETTERS:
        return Page(number, "too_large")
    left, bottom, right, top = page.get_bbox()
    width, height, turns = right - left, top - bottom, quarter_turns(text)
    upright: Matrix = [
        (1, 0, 0, -1, -left, top), (0, 1, 1, 0, -bottom, -left),
        (-1, 0, 0, 1, right, -bottom), (0, -1, -1, 0, top, right),
    ][turns]  # fmt: skip
    drawn = _Drawn()
    objects = (raw.FPDFPage_GetObject(page, index) for index in range(raw.FPDFPage_CountObjects(page)))
    _gather(objects, upright, drawn, width * height)
    # Neighbouring cells each draw the line between them.
    drawn.segments = list(dict.fromkeys(drawn.segments))
    if turns % 2:
        width, height = height, width
    words = [
        word
        for word in dict.fromkeys(_words(text, upright))
        if 0 < word.right < width + 9 and 0 < word.bottom < height + 9
    ]
    letters = "".join(word.text for word in words)
    is_garbled = 5 * sum(not each.isprintable() or each == "\ufffd" for each in letters) > len(letters)
    figures = sum(word.text.rstrip()[-1].isdigit() for word in words)
    is_hidden = 2 * drawn.hidden_texts > drawn.texts
    has_picture = drawn.picture_area > SCAN_SHARE * width * height
    # Letters may have been turned into outlines.
    is_outlined = drawn.paths > 200 and len(words) < 10
    if is_garbled or is_hidden or is_outlined or (has_picture and figures < FEW_FIGURES):
        kept = [] if is_garbled else words
        return Page(number, "too_large" if drawn.pixels > MOST_PIXELS else "scan", width, height, kept, drawn.segments)
    return Page(number, "text", width, height, words, drawn.segments)


def quarter_turns(text: Any) -> int:
    """How many, clockwise, set most of the page's letters upright."""
    count, matrix = text.count_chars(), raw.FS_MATRIX()
    turns: Counter[int] = Counter()
    for index in range(0, count, count // 150 + 1):
        if raw.FPDFText_GetUnicode(text, index) > 32 and raw.FPDFText_GetMatrix(text, index, matrix):
            turns[round(math.atan2(matrix.b, matrix.a) / (math.pi / 2)) % 4] += 1
    return max(turns, key=turns.__getitem__, default=0)


def _words(text: Any, upright: Matrix) -> Iterator[Word]:
    box, handle = raw.FS_RECTF(), text.raw
    letters: list[str] = []
    start, low_x, low_y, high_x, high_y = 0, 0.0, 0.0, 0.0, 0.0
    last = (0.0, 0.0, 0.0, 0.0)
    for index in range(text.count_chars()):
        code = raw.FPDFText_GetUnicode(handle, index)
        # pdfium marks a hyphen at the end of a line with a code of its own.
        letter = "-" if code in (2, 0xFFFE) else chr(code) if code < 0xD800 or 0xE000 <= code < 0x110000 else "\ufffd"
        is_space = letter.isspace()
        if not is_space:
            raw.FPDFText_GetLooseCharBox(handle, index, box)
            here = (box.left, box.bottom, box.right, box.top)
        if letters and (is_space or not _adjoin(last, here)):
            # A space that the PDF holds is kept, since a narrow font's cannot be told by its width.
            letters += " " * (is_space and not raw.FPDFText_IsGenerated(handle, index))
            yield from _word(handle, start, "".join(letters), (low_x, low_y, high_x, high_y), upright)
            letters = []
        if is_space:
            continue
        if letters:
            low_x, low_y, high_x, high_y = (
                min(low_x, here[0]),
                min(low_y, here[1]),
                max(high_x, here[2]),
                max(high_y, here[3]),
            )
        else:
            start, (low_x, low_y, high_x, high_y) = index, here
        letters.append(letter)
        last = here
    if letters:
        yield from _word(handle, start, "".join(letters), (low_x, low_y, high_x, high_y), upright)


def _adjoin(one: Segment, other: Segment) -> bool:
    """Whether two letters follow each other on one line, whichever way it runs."""
    width, height = one[2] - one[0], one[3] - one[1]
    across = max(one[0], other[0]) - min(one[2], other[2])
    up = max(one[1], other[1]) - min(one[3], other[3])
    is_in_row = up < -0.7 * height and across < 0.1 * height
    return is_in_row or (height < width and across < -0.7 * width and up < 0.1 * width)


def _word(handle: Any, index: int, letters: str, box: Segment, upright: Matrix) -> Iterator[Word]:
    """Nothing, if it is aslant as a watermark is, or upside down."""
    matrix, x, y = raw.FS_MATRIX(), c_double(), c_double()
    raw.FPDFText_GetMatrix(handle, index, matrix)
    raw.FPDFText_GetCharOrigin(handle, index, x, y)
    a, b, c, d, _, _ = upright
    along_x, along_y = a * matrix.a + c * matrix.b, b * matrix.a + d * matrix.b
    base_x, base_y = _moved(upright, x.value, y.value)
    left, top, right, bottom = _bounds(upright, box)
    size = raw.FPDFText_GetFontSize(handle, index) * math.hypot(matrix.c, matrix.d)
    thickness = bottom - top if abs(along_x) > abs(along_y) else right - left
    capital = CAPITAL * (size if 0.2 * thickness < size < 1.5 * thickness else thickness / 1.2)
    if along_x > 5 * abs(along_y):
        yield Word(letters, round(left, 2), round(base_y - capital, 2), round(right, 2), round(base_y, 2))
    elif abs(along_y) > 5 * abs(along_x):
        turn = 1 if along_y < 0 else -1
        yield Word(
            letters, min(base_x, base_x - turn * capital), top, max(base_x, base_x - turn * capital), bottom, 1, turn
        )


def _gather(objects: Iterator[Any], matrix: Matrix, drawn: _Drawn, page_area: float, depth: int = 0) -> None:
    ends = [c_float() for _ in range(4)]
    for each in objects:
        kind = raw.FPDFPageObj_GetType(each)
        if drawn.paths + drawn.texts > MOST_OBJECTS:
            return
        if kind == raw.FPDF_PAGEOBJ_TEXT:
            drawn.texts += 1
            drawn.hidden_texts += raw.FPDFTextObj_GetTextRenderMode(each) == raw.FPDF_TEXTRENDERMODE_INVISIBLE
        elif kind == raw.FPDF_PAGEOBJ_FORM and depth < 8:
            inner = (raw.FPDFFormObj_GetObject(each, index) for index in range(raw.FPDFFormObj_CountObjects(each)))
            _gather(inner, _within(each, matrix), drawn, page_area, depth + 1)
        elif raw.FPDFPageObj_GetBounds(each, *ends):
            left, top, right, bottom = _bounds(matrix, (ends[0].value, ends[1].value, ends[2].value, ends[3].value))
            if kind == raw.FPDF_PAGEOBJ_PATH:
                drawn.paths += 1
                drawn.segments += _segments(each, matrix, (left, top, right, bottom))
            elif kind == raw.FPDF_PAGEOBJ_IMAGE:
                raw.FPDFImageObj_GetImagePixelSize(each, across := c_uint(), down := c_uint())
                drawn.pixels = max(drawn.pixels, across.value * down.value)
                drawn.picture_area += (area := (right - left) * (bottom - top))
                # A page-sized picture that is drawn over the words hides them.
                drawn.hidden_texts = (
                    drawn.texts if area > 0.8 * page_area and not _is_clear(each) else drawn.hidden_texts
                )


def _is_clear(picture: Any) -> bool:
    return bool(raw.FPDFPageObj_HasTransparency(picture))


def _segments(path: Any, matrix: Matrix, bounds: Segment) -> list[Segment]:
    """A thin shape is a line. Of any other, the straight edges count if they are drawn, or are those of a frame."""
    left, top, right, bottom = bounds
    if right - left <= THIN_PT or bottom - top <= THIN_PT:
        x, y = (left + right) / 2, (top + bottom) / 2
        return [(left, y, right, y) if right - left > bottom - top else (x, top, x, bottom)]
    count = raw.FPDFPath_CountSegments(path)
    raw.FPDFPath_GetDrawMode(path, c_int(), is_stroked := c_int())
    if count > MOST_POINTS or (not is_stroked.value and count < 8):
        return []
    matrix, x_at, y_at = _within(path, matrix), c_float(), c_float()
    points = []
    for index in range(count):
        segment = raw.FPDFPath_GetPathSegment(path, index)
        raw.FPDFPathSegment_GetPoint(segment, x_at, y_at)
        points.append((_moved(matrix, x_at.value, y_at.value), raw.FPDFPathSegment_GetType(segment)))
    return [(*start, *end) for (start, _), (end, kind) in pairwise(points) if kind == raw.FPDF_SEGMENT_LINETO]


def _within(thing: Any, outer: Matrix) -> Matrix:
    raw.FPDFPageObj_GetMatrix(thing, own := raw.FS_MATRIX())
    a, b, c, d, _, _ = outer
    turned = (a * own.a + c * own.b, b * own.a + d * own.b, a * own.c + c * own.d, b * own.c + d * own.d)
    return (*turned, *_moved(outer, own.e, own.f))


def _moved(matrix: Matrix, x: float, y: float) -> tuple[float, float]:
    a, b, c, d, e, f = matrix
    return a * x + c * y + e, b * x + d * y + f


def _bounds(matrix: Matrix, box: Segment) -> Segment:
    a, b, c, d, e, f = matrix
    x1, x2 = a * box[0] + c * box[1] + e, a * box[2] + c * box[3] + e
    y1, y2 = b * box[0] + d * box[1] + f, b * box[2] + d * box[3] + f
    return (x1 if x1 < x2 else x2), (y1 if y1 < y2 else y2), (x2 if x1 < x2 else x1), (y2 if y1 < y2 else y1)
