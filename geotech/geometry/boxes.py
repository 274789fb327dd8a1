"""Questions about many points, and about many upright boxes, at once."""

from __future__ import annotations

from typing import Any

import numpy as np

from geotech.numeric import Array


def nearest_neighbours(points: Array) -> tuple[Array, Any]:
    """How far each point is from its nearest fellow, and which that is. A point alone is infinitely far."""
    if len(points) > 1_500:
        from scipy.spatial import KDTree

        distance, index = KDTree(points).query(points, 2)
        return distance[:, 1], index[:, 1]
    x, y = points.T
    apart = np.subtract.outer(x, x) ** 2 + np.subtract.outer(y, y) ** 2
    np.fill_diagonal(apart, np.inf)
    return np.sqrt(apart.min(1)), apart.argmin(1)


def box_of(outline: Any) -> Array:
    """Least x and y, then greatest x and y."""
    corners = np.asarray(outline)
    return np.concatenate([corners.min(0), corners.max(0)])


def boxes_meet(box: Array, boxes: Array, gap_m: float = 0.0) -> Any:
    reach = gap_m - 1e-6
    return (
        (boxes[..., 0] < box[..., 2] + reach)
        & (boxes[..., 1] < box[..., 3] + reach)
        & (box[..., 0] < boxes[..., 2] + reach)
        & (box[..., 1] < boxes[..., 3] + reach)
    )


def meeting_pairs(boxes: Array, gap_m: float = 0.0) -> list[tuple[int, int]]:
    first, second = np.nonzero(np.triu(boxes_meet(boxes[:, None], boxes[None], gap_m), 1))
    return list(zip(first.tolist(), second.tolist(), strict=True))
