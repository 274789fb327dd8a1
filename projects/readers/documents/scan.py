"""Finds the ruled lines and the words of a scanned page, and reads the words.

A network finds the lines of text. It often misses a lone figure, so every mark of a letter's size is looked at too.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

import cv2
import numpy as np
from PIL import Image

from projects.readers.documents.models import read_line, read_lines, upside_down, where_text_is
from projects.readers.documents.page import Page, Segment, Word
from projects.readers.documents.straightening import INK, LETTER_PX, straightened

H = LETTER_PX
MOST_WORDS, MOST_TURNED = 2_500, 80
SECOND_READINGS, DENSE = 300, 350
"""How many figures of a page are read twice, the least sure first. A dense table has sums, so it gets fewer."""
SMALLEST_LETTER_PX = 7.5
"""Below this height, decimal marks are lost without a trace."""

Box = tuple[int, int, int, int]


def read_scan(number: int, picture: Image.Image) -> tuple[Page, Image.Image]:
    cv2.setNumThreads(1)
    grey, letter_px = straightened(np.asarray(picture))
    if not letter_px:
        return Page(number, "recognised", *grey.shape[::-1]), Image.fromarray(grey)
    text = where_text_is(grey, 9.5 / H)
    if _is_upside_down(grey, text):
        grey, text = grey[::-1, ::-1].copy(), text[::-1, ::-1].copy()
    clean, across, down = _without_rules(grey, text)
    ink = _without_specks(clean)
    any_text = text.copy()
    words = _turned_words(clean, ink, text)
    boxes = list(_boxes(ink, text, any_text, down))
    if len(boxes) > MOST_WORDS:
        return Page(number, "too_large"), Image.fromarray(grey)
    words += _read(clean, boxes)
    if letter_px < SMALLEST_LETTER_PX:
        words = [word._replace(sureness=min(word.sureness, 0.5)) for word in words]
    segments = [*_segments(across), *_segments(down)]
    return Page(number, "recognised", grey.shape[1], grey.shape[0], words, segments), Image.fromarray(grey)


def _kernel(height: float, width: float) -> np.ndarray:
    """Of odd sides, so that it moves nothing."""
    return np.ones((round(height) | 1, round(width) | 1), np.uint8)


def _without_rules(grey: np.ndarray, text: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The page without its ruled lines, and where they were, across and down. A rule is long, unbroken and thin."""
    clean, masks = grey, []
    in_text = cv2.dilate(text.astype(np.uint8), _kernel(0.5 * H, 0.5 * H))
    for along, over in ((_kernel(1, 4 * H), _kernel(0.55 * H, 1)), (_kernel(2.2 * H, 1), _kernel(1, 0.55 * H))):
        unbroken = cv2.morphologyEx(grey, cv2.MORPH_CLOSE, along)
        darkness = cv2.morphologyEx(unbroken, cv2.MORPH_BLACKHAT, over)
        _, labels, stats, _ = cv2.connectedComponentsWithStats((darkness > 20).astype(np.uint8))
        # The feet of bold or blurred letters run together, and are no rule.
        covered = np.bincount(labels[(labels > 0) & (in_text > 0)], minlength=len(stats))
        is_rule = (covered < 0.6 * stats[:, 4]) | (stats[:, 2] > 25 * H) | (stats[:, 3] > 8 * H)
        is_rule[0] = False
        masks.append(mask := is_rule.astype(np.uint8)[labels])
        # Where a letter crosses a rule, the ink goes on to either side, and is kept.
        crossing = cv2.morphologyEx(grey, cv2.MORPH_CLOSE, over)
        clean = np.where(cv2.dilate(mask, _kernel(3, 3)), np.maximum(clean, crossing), clean)
    crossings = cv2.dilate(masks[0], _kernel(5, 5)) & cv2.dilate(masks[1], _kernel(5, 5))
    return np.where(crossings, 255, clean).astype(np.uint8), masks[0], masks[1]


def _segments(mask: np.ndarray) -> Iterator[Segment]:
    for left, top, width, height, _ in cv2.connectedComponentsWithStats(mask)[2][1:].tolist():
        x, y = left + width / 2, top + height / 2
        yield (left, y, left + width, y) if width > height else (x, top, x, top + height)


def _is_upside_down(clean: np.ndarray, text: np.ndarray) -> bool:
    stats = cv2.connectedComponentsWithStats(text.astype(np.uint8))[2][1:]
    lines = stats[(stats[:, 3] < 1.5 * H) & (stats[:, 2] > 2 * H)]
    longest = lines[np.argsort(-lines[:, 2])[:24]].tolist()
    crops = (
        _crop(clean, (x, y + h // 2 - H // 2, x + min(w, 7 * H), y + h // 2 + H // 2)) for x, y, w, h, _ in longest
    )
    votes = [upside_down(crop) - upside_down(crop[::-1, ::-1].copy()) for crop in crops]
    return sum(votes) > 0


def _without_specks(clean: np.ndarray) -> np.ndarray:
    _, labels, stats, _ = cv2.connectedComponentsWithStats((clean < INK).astype(np.uint8))
    is_ink = (stats[:, 4] >= 5) & (stats[:, 3] < 6 * H)
    is_ink[0] = False
    return is_ink[labels]


def _turned_words(clean: np.ndarray, ink: np.ndarray, text: np.ndarray) -> list[Word]:
    """Headers that run up or down. They are taken out of `ink`, and whatever stands tall is taken out of `text`.

    A short one, such as N1, is not tall. It is tried only beside long ones.
    """
    _, labels, stats, _ = cv2.connectedComponentsWithStats(text.astype(np.uint8))
    narrow = [label for label in np.argsort(-stats[:, 3]).tolist() if label and stats[label, 2] <= 1.8 * H]
    found: list[Word] = []
    for label in narrow:
        left, top, width, height, _ = stats[label].tolist()
        is_tall = height > 1.5 * max(H, width)
        beside = [word.turn for word in found if word.top - H < top + height / 2 < word.bottom + H]
        if not (is_tall or beside) or len(found) > MOST_TURNED:
            continue
        if is_tall:
            text[top : top + height, left : left + width] &= labels[top : top + height, left : left + width] != label
        middle, half, end = left + width // 2, max(round(0.55 * H), width // 2 + 3), H // 3 if is_tall else H // 2
        box = (max(middle - half, 0), max(top - end, 0), middle + half, top + height + end)
        crop = clean[box[1] : box[3], max(box[0] - 3, 0) : box[2] + 3]
        readings = [(read_line(np.rot90(crop, -turn).copy()), turn) for turn in ((1, -1) if is_tall else beside[:1])]
        (words, sureness), turn = max(readings, key=lambda each: each[0][1] + 0.3 * each[1])
        is_header = re.search(r"[A-Za-z]{2}|\(m\)|N", words) and not re.fullmatch(r"[\dNMmnuw\W]{4,}", words)
        is_stack = len(words) <= 3 and sureness < 0.7  # Figures above one another, read on their side.
        if is_header and not is_stack and (is_tall or sureness > max(read_line(crop)[1], 0.7)):
            ink[box[1] : box[3], box[0] : box[2]] = text[box[1] : box[3], box[0] : box[2]] = False
            found.append(Word(words, middle - H / 2, top, middle + H / 2, top + height, sureness, turn))
    return found


def _boxes(ink: np.ndarray, text: np.ndarray, any_text: np.ndarray, rules_down: np.ndarray) -> Iterator[Box]:
    """Around each run of words on a line. A run ends at a ruled line, or at a gap wider than a space.

    `any_text` also has what stands tall, as figures above one another do.
    """
    _, _, stats, centres = cv2.connectedComponentsWithStats(ink.astype(np.uint8))
    heights, widths = stats[:, 3], stats[:, 2]
    is_letter = (
        (heights >= 0.5 * H) & (heights <= 1.7 * H) & (widths < 12 * H) & (stats[:, 4] > 0.12 * widths * heights)
    )
    is_letter[0] = False
    # Blurred letters run together and pass for larger ones, so a page may have been scaled too little.
    figure = min(H, float(np.percentile(heights[is_letter].tolist() or [H], 75)))
    bands = np.zeros(ink.shape, np.uint8)
    for left, top, width, height, _ in stats[is_letter].tolist():
        bands[top + height // 2 - 2 : top + height // 2 + 3, left : left + width] = 1
    # Large letters and lone dashes are known only to the network.
    large = text & ~cv2.dilate(bands, _kernel(1.3 * H, 1.5 * H)).astype(bool)
    bands |= cv2.morphologyEx(large.astype(np.uint8), cv2.MORPH_OPEN, _kernel(5, 5))
    bands = cv2.morphologyEx(bands, cv2.MORPH_CLOSE, _kernel(1, 2.5 * H))
    bands = cv2.dilate(bands, _kernel(1, 1.2 * H)) & (1 - cv2.dilate(rules_down, _kernel(3, 1)))
    _, runs = cv2.connectedComponents(bands, connectivity=4)
    members: dict[int, list[int]] = {}
    for mark, (x, y) in enumerate(centres[1:].astype(int).tolist(), 1):
        # A point or a comma lies below the band.
        near = [runs[min(max(y + rise, 0), len(runs) - 1), x] for rise in (0, -3, 3, -6, 6, -9, -12)]
        if heights[mark] < 3 * H and (run := next(filter(None, near), 0)):
            members.setdefault(int(run), []).append(mark)
    for group in members.values():
        usual = np.median(heights[group][heights[group] >= 0.5 * H].tolist() or [H])
        # What is much taller than the letters is a sample's bar or a leader.
        for word in _split_at_gaps(stats[group][heights[group] <= 1.6 * max(usual, H)], text):
            tall = word[word[:, 3] >= 0.6 * word[:, 3].max()]
            box = (
                word[:, 0].min(),
                tall[:, 1].min(),
                (word[:, 0] + word[:, 2]).max(),
                np.median(tall[:, 1] + tall[:, 3]),
            )
            left, top, right, bottom = map(int, box)
            least = 0.55 * H if any_text[top : bottom + 1, left:right].any() else 0.75 * figure
            is_like_a_figure = len(tall) <= 6 and least <= bottom - top <= 1.35 * H
            if is_like_a_figure or (text[top : bottom + 1, left:right].any() and right - left > 0.25 * H):
                yield left, top, right, bottom


def _split_at_gaps(marks: np.ndarray, text: np.ndarray) -> list[np.ndarray]:
    """A typewriter's faint point leaves a wide gap within a figure. There the network decides."""
    marks = marks[np.argsort(marks[:, 0])]
    reach = np.maximum.accumulate(marks[:, 0] + marks[:, 2])[:-1]
    gaps = (marks[1:, 0] - reach) / max(H, np.median(marks[:, 3]))
    is_bridged = text[int(np.median(marks[:, 1] + marks[:, 3] / 2)), (marks[1:, 0] + reach) // 2]
    return np.split(marks, np.flatnonzero(gaps > np.where(is_bridged, 1.8, 0.85)) + 1)


def _crop(clean: np.ndarray, box: Box, margin: float = 0.35) -> np.ndarray:
    """With white at its sides, since what lies there belongs to the next cell."""
    left, top, right, bottom = box
    lacking = max(round(0.9 * H) - (bottom - top), 0)
    edge = round(margin * (bottom - top + lacking))
    crop = clean[max(top - edge - lacking // 2, 0) : bottom + edge + lacking // 2, max(left - 3, 0) : right + 3]
    return cv2.copyMakeBorder(crop, 0, 0, edge, edge, cv2.BORDER_CONSTANT, value=(255,))


def _read(clean: np.ndarray, boxes: list[Box]) -> list[Word]:
    """A figure is read again at another size. If the two readings differ, it is not sure."""
    # Words read as well when they are squeezed a little, and so much the quicker.
    readings = read_lines(
        [_crop(clean, box) for box in boxes], [0.75 if box[2] - box[0] > 12 * H else 0.85 for box in boxes]
    )
    figures = [index for index, (text, _) in enumerate(readings) if re.search(r"\d", text) and len(text) < 25]
    again = sorted(figures, key=lambda index: readings[index][1])[: SECOND_READINGS // (1 + len(figures) // DENSE)]
    seconds = read_lines([_crop(clean, boxes[index], 0.25) for index in again], [1.05] * len(again))
    for index, second in zip(again, seconds, strict=True):
        first = readings[index]
        text, sureness = max(first, second, key=lambda each: each[1])
        agree = _figures_of(first[0]) == _figures_of(second[0])
        readings[index] = text, (first[1] + second[1]) / 2 if agree else min(sureness, 0.5)
    return [Word(text, *box, round(sureness, 3)) for box, (text, sureness) in zip(boxes, readings, strict=True) if text]


def _figures_of(text: str) -> str:
    return text.replace(",", ".").replace(" ", "").replace("–", "-")
