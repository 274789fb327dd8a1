"""Which supports are tied to which, and the moment that each tie is handed."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import numpy as np

from geotech.geometry import polygons
from geotech.geometry.polygons import XY

NEAREST = 48
BLOCKING_ANGLE_DEG = 80.0
LONGEST_TIE_M = 12.0
"""A longer tie is left out where both its ends are tied two ways without it, as across a courtyard."""
IN_LINE = 0.03
"""Ties within about 20° of one line hold no moment about that line."""


@dataclass(frozen=True, slots=True)
class Support:
    """One column. Its load is the largest factored one, and its moments are those left for the ties, as magnitudes.

    `outline_m` is its cap, inside which no beam is measured. Columns of one `group` share a cap.
    """

    name: str
    x_m: float
    y_m: float
    load_kn: float
    moment_x_knm: float = 0.0
    moment_y_knm: float = 0.0
    outline_m: polygons.Outline = field(default=(), hash=False)
    group: str = ""


@dataclass(frozen=True, slots=True)
class Tie:
    """`moments_knm` are those handed to it at its start and at its end. `clear_m` lies outside the caps."""

    start: Support
    end: Support
    length_m: float
    clear_m: float
    moments_knm: XY

    @property
    def name(self) -> str:
        return f"{self.start.name}–{self.end.name}"


def _two_ways(directions: list[Any]) -> bool:
    if len(directions) < 2:
        return False
    least, most = np.linalg.eigvalsh(np.array(directions).T @ np.array(directions))
    return bool(least > IN_LINE * most)


@lru_cache(maxsize=8)
def neighbours(points: tuple[XY, ...]) -> list[tuple[int, int]]:
    """Pairs with no third point between them. On a grid they are its lines, without the diagonals.

    A point is between two others if it is nearer to each than they are to one another, and sees them 80° or more apart.
    """
    at = np.array(points) - points[0]
    pairs: set[tuple[int, int]] = set()
    for i, here in enumerate(at):
        apart = np.linalg.norm(at - here, axis=1)
        near = np.argsort(apart)[1 : NEAREST + 1]
        span, first = apart[near][:, None], apart[near][None, :]
        second = np.linalg.norm(at[near][:, None] - at[near][None, :], axis=2)
        wide = first**2 + second**2 - span**2 < 2 * first * second * math.cos(math.radians(BLOCKING_ANGLE_DEG))
        blocked = (wide & (np.maximum(first, second) < span - 1e-4)).any(axis=1)
        pairs.update((min(i, j), max(i, j)) for j in near[~blocked].tolist())
    short = {pair for pair in pairs if math.dist(at[pair[0]], at[pair[1]]) <= LONGEST_TIE_M + 1e-4}
    directions = defaultdict(list)
    for i, j in short:
        for end in (i, j):
            directions[end].append((at[j] - at[i]) / math.dist(at[i], at[j]))
    return sorted(pair for pair in pairs if pair in short or not all(_two_ways(directions[end]) for end in pair))


def _cap(support: Support) -> tuple[str, str]:
    return (support.group, "") if support.group else ("", support.name)


def _inside(support: Support, other: Support) -> float:
    """The share of a tie that lies in the cap at its start."""
    if not len(support.outline_m):
        return 0.0
    stretches = polygons.crossings(support.outline_m, (support.x_m, support.y_m), (other.x_m, other.y_m))
    return sum(high - low for low, high in stretches)


def tie_network(supports: Sequence[Support]) -> tuple[list[Tie], dict[str, float]]:
    """The ties, and by support the moment in kNm that no tie lies the right way to take.

    A cap's ties share its moment by their stiffness, 1 / L, and none is trusted in torsion.
    """
    return _network(tuple(sorted(supports, key=lambda each: each.name)))


@lru_cache(maxsize=4)
def _network(ordered: tuple[Support, ...]) -> tuple[list[Tie], dict[str, float]]:
    """A design asks for the same one to size, check, measure and draw its ties."""
    links = [(ordered[i], ordered[j]) for i, j in neighbours(tuple((each.x_m, each.y_m) for each in ordered))]
    links = [(a, b) for a, b in links if _cap(a) != _cap(b)]
    lengths = [round(math.hypot(b.x_m - a.x_m, b.y_m - a.y_m), 6) for a, b in links]
    moments: dict[tuple[str, str], Any] = defaultdict(lambda: np.zeros(2))
    ends, names = defaultdict(list), {}
    for index, link in enumerate(links):
        for side, support in enumerate(link):
            ends[_cap(support)].append((index, side))
    for support in ordered:
        if support.moment_x_knm or support.moment_y_knm:
            moments[_cap(support)] += abs(support.moment_x_knm), abs(support.moment_y_knm)
            names[_cap(support)] = support.group or support.name

    handed, unheld = np.zeros((len(links), 2)), {}
    for cap, moment in moments.items():
        runs = [(links[i][0].y_m - links[i][1].y_m, links[i][1].x_m - links[i][0].x_m) for i, _ in ends[cap]]
        stiffness = np.array([1 / lengths[i] for i, _ in ends[cap]])
        axes = np.reshape(runs, (-1, 2)) * stiffness[:, None]
        matrix = axes.T @ (axes * stiffness[:, None])
        flexibility = np.linalg.pinv(matrix, rcond=1e-9 if _two_ways(list(axes)) else 0.5)
        for (index, side), shares in zip(ends[cap], stiffness[:, None] * axes @ flexibility, strict=True):
            handed[index, side] = round(np.abs(shares) @ moment, 5)
        if (left := float((np.abs(np.eye(2) - matrix @ flexibility) @ moment).max())) > 1e-3:
            unheld[names[cap]] = left
    ties = [
        Tie(a, b, length, round(length * max(1 - _inside(a, b) - _inside(b, a), 0.0), 5), (start, end))
        for (a, b), length, (start, end) in zip(links, lengths, handed.tolist(), strict=True)
    ]
    return ties, unheld
