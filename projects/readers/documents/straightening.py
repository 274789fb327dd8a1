"""Makes a scan or a photograph fit to read: black on white, of one size of letter, square to the page."""

from __future__ import annotations

import cv2
import numpy as np

LETTER_PX = 20
"""The height of a figure, once the picture has been scaled."""
MOST_PIXELS = 14_000_000
MOST_SKEW_DEG = 15
INK = 165
"""Darker than this is ink, where the paper is 255 and the print about 60."""


def straightened(grey: np.ndarray) -> tuple[np.ndarray, float]:
    """The picture, and the height that its letters had in pixels. It may still be upside down."""
    letters = _letters(grey)
    if len(letters) < 5:
        return grey, 0
    sizes = np.sort(letters[:, 2])
    letter_px = float(sizes[np.searchsorted(np.cumsum(sizes), 0.6 * sizes.sum())])
    flat = _flattened(grey, letter_px)
    if _runs_down(letters[np.abs(letters[:, 2] / letter_px - 1) < 0.35]):
        flat = cv2.rotate(flat, cv2.ROTATE_90_CLOCKWISE)
    points = np.argwhere(flat < INK)[:, ::-1].astype(np.float32)
    if len(points) < 100:
        return flat, 0
    points = points[np.random.default_rng(0).permutation(len(points))[:40_000]]
    warp = np.vstack([cv2.getRotationMatrix2D((0, 0), _slope_deg(points, MOST_SKEW_DEG)[0], 1), (0, 0, 1)])
    warp = _without_perspective(_warped(points, warp)) @ warp
    height, width = flat.shape
    corners = _warped(np.array([(0, 0), (width, 0), (0, height), (width, height)]), warp)
    size = np.ptp(corners, axis=0)
    scale = min(LETTER_PX / letter_px, float(np.sqrt(MOST_PIXELS / size.prod())))
    if scale < 0.7:
        flat = cv2.GaussianBlur(flat, (0, 0), 0.4 / scale)
    left, top = scale * corners.min(axis=0) - LETTER_PX
    warp = np.array([(scale, 0, -left), (0, scale, -top), (0, 0, 1)]) @ warp
    across, down = (scale * size + 2 * LETTER_PX).astype(int).tolist()
    return cv2.warpPerspective(flat, warp, (across, down), flags=cv2.INTER_CUBIC, borderValue=(255,)), letter_px


def _letters(grey: np.ndarray) -> np.ndarray:
    """The centre and the size of each mark that is shaped like a letter, whichever way up it stands."""
    smooth = cv2.GaussianBlur(grey, (0, 0), 0.7)
    ink = cv2.adaptiveThreshold(smooth, 1, cv2.ADAPTIVE_THRESH_MEAN_C, cv2.THRESH_BINARY_INV, 31, 25)
    _, _, stats, centres = cv2.connectedComponentsWithStats(ink)
    longer, shorter = stats[:, 2:4].max(axis=1), stats[:, 2:4].min(axis=1)
    filled = stats[:, 4] / (longer * shorter + 1e-9)
    is_letter = (longer >= 6) & (longer < 120) & (longer < 1.8 * shorter) & (filled > 0.25) & (filled < 0.9)
    return np.column_stack([centres, longer])[is_letter]


def _flattened(grey: np.ndarray, letter_px: float) -> np.ndarray:
    """Shadows and shading are taken away, and light letters on a dark band become dark on white."""
    shrink = min(6 / letter_px, 1)
    small = cv2.resize(grey, None, fx=shrink, fy=shrink, interpolation=cv2.INTER_AREA)
    usual = cv2.medianBlur(small, 17)
    paper = np.percentile(cv2.resize(small, (32, 32), interpolation=cv2.INTER_AREA), 80)
    lightest = cv2.dilate(small, np.ones((9, 9), np.uint8))
    is_reversed = (usual < 0.55 * paper) & (lightest > usual.astype(int) + 50)
    is_reversed = cv2.morphologyEx(is_reversed.astype(np.uint8), cv2.MORPH_OPEN, np.ones((7, 15), np.uint8))
    behind = cv2.morphologyEx(cv2.medianBlur(small, 3), cv2.MORPH_CLOSE, np.ones((9, 9), np.uint8))
    whole = grey.shape[::-1]
    flat = cv2.divide(grey, cv2.resize(behind, whole), scale=255)
    if is_reversed.any():
        light = cv2.divide(255 - grey, 255 - cv2.resize(usual, whole), scale=255)
        flat = np.where(cv2.resize(is_reversed, whole, interpolation=cv2.INTER_NEAREST), light, flat)
    marks = flat[flat < 200]
    darkest = float(np.percentile(marks, 10)) if marks.size else 0
    levels = 255 - (245 - np.arange(256)) * 215 / max(245 - darkest, 60)
    return cv2.LUT(flat, levels.clip(0, 255).astype(np.uint8))


def _runs_down(letters: np.ndarray) -> bool:
    """Whether most letters have their nearest neighbour above or below them, as on a page that lies on its side."""
    if len(letters) < 5:
        return False
    sample = letters[:: len(letters) // 400 + 1, None, :2]
    apart = np.abs(sample - letters[None, :8000, :2])
    distances = np.hypot(apart[..., 0], apart[..., 1])
    distances[distances == 0] = np.inf
    nearest = apart[np.arange(len(sample)), distances.argmin(axis=1)]
    nearest = nearest[distances.min(axis=1) < 1.15 * np.median(letters[:, 2])]
    return bool(2 * (nearest[:, 1] > nearest[:, 0]).sum() > len(nearest))


def _slope_deg(points: np.ndarray, most_deg: float) -> tuple[float, float]:
    """The slope at which the ink lines up best in rows, and how much better it does so than at other slopes."""

    def sharpness(angle_deg: float) -> float:
        across = points[:, 1] * np.cos(np.radians(angle_deg)) - points[:, 0] * np.sin(np.radians(angle_deg))
        counts = np.bincount(((across - across.min()) / 2).astype(int)).astype(float)
        return float(np.square(np.diff(counts, prepend=0, append=0)).sum())

    coarse = np.arange(-most_deg, most_deg + 0.1, 0.25)
    scores = list(map(sharpness, coarse))
    best = max(coarse[np.argmax(scores)] + np.arange(-0.24, 0.25, 0.03), key=sharpness)
    return float(best), sharpness(best) / float(np.median(scores))


def _without_perspective(points: np.ndarray) -> np.ndarray:
    """In a photograph the rows at the top and at the bottom are not parallel, nor are the columns at the sides."""
    edges, square = [], []
    for axis in (1, 0):
        ordered = points[:, ::-1] if axis == 0 else points
        low, high = np.percentile(ordered[:, 1], (35, 65))
        bands = [ordered[ordered[:, 1] <= low], ordered[ordered[:, 1] >= high]]
        slopes = [_slope_deg(band, 7) for band in bands]
        is_clear = min(clarity for _, clarity in slopes) > 2.5
        for band, (slope_deg, _) in zip(bands, slopes, strict=True):
            along, across = band.mean(axis=0)
            slope = np.tan(np.radians(slope_deg)) * is_clear
            # A line as the factors of x, y and 1.
            line, level = np.array([slope, -1, across - slope * along]), np.array([0, -1, across])
            edges.append(line if axis else line[[1, 0, 2]])
            square.append(level if axis else level[[1, 0, 2]])

    def corners(lines: list[np.ndarray]) -> np.ndarray:
        crossings = np.array([np.cross(row, column) for row in lines[:2] for column in lines[2:]])
        return (crossings[:, :2] / crossings[:, 2:]).astype(np.float32)

    found, wanted = corners(edges), corners(square)
    if np.ptp(wanted, axis=0).min() < 200:
        return np.eye(3)
    return cv2.getPerspectiveTransform(found, wanted)


def _warped(points: np.ndarray, warp: np.ndarray) -> np.ndarray:
    return cv2.perspectiveTransform(points[None].astype(np.float32), warp)[0]
