"""The neural networks of PaddleOCR that rapidocr's wheel holds, run on one thread.

rapidocr's own pipeline pads every word to the width of a line and gives one score for it. A table has hundreds of
short cells, and we need to know of its least sure figure, so we run the networks ourselves.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from importlib.util import find_spec
from pathlib import Path

import cv2
import numpy as np
import onnxruntime

LINE_PX = 48
BATCH_PX = 1000
_SIGNS = "°²³±×–—≥≤φγσΔΣøØµμ"


@cache
def _network(task: str) -> onnxruntime.InferenceSession:
    spec = find_spec("rapidocr")
    assert spec and spec.origin
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    options.enable_cpu_mem_arena = task == "rec"
    options.log_severity_level = 3
    path = max(Path(spec.origin).with_name("models").glob(f"*_{task}_*.onnx"))
    return onnxruntime.InferenceSession(str(path), options, providers=["CPUExecutionProvider"])


def _run(task: str, *greys: np.ndarray) -> np.ndarray:
    network = _network(task)
    colours = np.repeat(np.array(greys, np.float32)[:, None] / 127.5 - 1, 3, axis=1)
    return network.run(None, {network.get_inputs()[0].name: colours})[0]


@cache
def _alphabet() -> tuple[list[str], np.ndarray]:
    """The letters that a soil report has, after the network's blank, and where each is among its outputs."""
    every = ["", *_network("rec").get_modelmeta().custom_metadata_map["character"].splitlines(), " "]
    places = [index for index, letter in enumerate(every) if letter.isascii() or letter in _SIGNS]
    return [every[index] for index in places], np.array(places)


def where_text_is(grey: np.ndarray, scale: float) -> np.ndarray:
    """For each pixel, whether it is in the middle band of a line of text."""
    size = tuple(max(round(scale * side / 32), 1) * 32 for side in grey.shape[::-1])
    likelihood = _run("det", cv2.resize(grey, size, interpolation=cv2.INTER_AREA))[0, 0]
    return cv2.resize((255 * likelihood).astype(np.uint8), grey.shape[::-1]) > 75


def upside_down(line: np.ndarray) -> float:
    """How likely it is that a line of text is."""
    width = min(round(line.shape[1] * LINE_PX / line.shape[0]), 192)
    padded = np.full((LINE_PX, 192), 127, np.uint8)
    padded[:, :width] = cv2.resize(line, (width, LINE_PX))
    return float(_run("cls", padded)[0, 1])


def read_lines(lines: Sequence[np.ndarray], stretches: Sequence[float]) -> list[tuple[str, float]]:
    """Each one's text, and how sure the least sure of its letters is. Those of one width are read together."""
    by_width: dict[int, list[int]] = {}
    for index, (line, stretch) in enumerate(zip(lines, stretches, strict=True)):
        width = 8 * round(stretch * line.shape[1] * LINE_PX / line.shape[0] / 8)
        by_width.setdefault(min(max(width, 16), 3200), []).append(index)
    readings = [("", 0.0)] * len(lines)
    for width, indices in by_width.items():
        for start in range(0, len(indices), count := BATCH_PX // width + 1):
            batch = indices[start : start + count]
            sized = (cv2.resize(lines[index], (width, LINE_PX), interpolation=cv2.INTER_CUBIC) for index in batch)
            for index, chances in zip(batch, _run("rec", *sized)[:, :, _alphabet()[1]], strict=True):
                readings[index] = _spelt(chances)
    return readings


def read_line(line: np.ndarray) -> tuple[str, float]:
    return read_lines([line], [1])[0]


def _spelt(chances: np.ndarray) -> tuple[str, float]:
    """`chances` has a row for each step along the line. A comma and a point count as one."""
    letters = _alphabet()[0]
    point, comma, space = letters.index("."), letters.index(","), len(letters) - 1
    is_comma = chances[:, comma] > chances[:, point]
    chances[:, point] += chances[:, comma]
    chances[:, comma] = 0
    best = chances.argmax(axis=1).tolist()
    text, sureness = "", 1.0
    for step, index in enumerate(best):
        # A letter spreads over the steps beside its own, and a space is no figure.
        harmless = list({0, space, *best[max(step - 1, 0) : step + 2]})
        if index and (not step or index != best[step - 1]):
            text += "," if index == point and is_comma[step] else letters[index]
            peak = chances[step : step + 2, index].max()
            sureness = min(sureness, 1 if index == space else float(peak))
        elif not index:
            sureness = min(sureness, float(chances[step, harmless].sum()))
    return text.strip(), sureness
