"""A wall that the program cut into a mesh has a reaction at each point of its foot. They are gathered into one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from projects.readers.structure.forces import READY, Case, Forces

OFF_LINE_M = 0.02
Places = dict[str, tuple[float, float]]


@dataclass
class Wall:
    name: str
    joints: list[str]
    """From one end to the other."""
    points_m: np.ndarray

    @property
    def middle_m(self) -> np.ndarray:
        return (self.points_m[0] + self.points_m[-1]) / 2

    @property
    def span_m(self) -> np.ndarray:
        return self.points_m[-1] - self.points_m[0]


def straight_wall(name: str, mesh: list[str], places: Places) -> Wall | None:
    """The mesh's points with the joint at each end, or None if they are not in one line with a joint at each end."""
    others = [joint for joint in places if joint not in mesh]
    if len(others) < 2:
        return None
    points, around = (np.array([places[joint] for joint in joints]) for joints in (mesh, others))
    centre = points.mean(axis=0)
    towards = points if len(mesh) > 1 else around
    pick = np.argmax if len(mesh) > 1 else np.argmin
    direction = towards[pick(np.hypot(*(towards - centre).T))] - centre
    axes = np.array([direction, (-direction[1], direction[0])]).T / (np.hypot(*direction) or 1)
    along, aside = ((points - centre) @ axes).T
    others_along, others_aside = ((around - centre) @ axes).T
    step_m = np.diff(np.sort(along)).max() if len(mesh) > 1 else np.hypot(*direction)
    ends = []
    for beyond in (along.min() - others_along, others_along - along.max()):
        near = np.flatnonzero((np.abs(others_aside) <= OFF_LINE_M) & (beyond > 0) & (beyond <= 1.5 * step_m))
        ends += [others[near[beyond[near].argmin()]]] if len(near) else []
    if len(ends) < 2 or np.abs(aside).max() > OFF_LINE_M:
        return None
    joints = [ends[0], *(mesh[index] for index in np.argsort(along)), ends[1]]
    return Wall(name, joints, np.array([places[joint] for joint in joints]))


def gather(wall: Wall, cases: list[Case]) -> None:
    """Puts the wall's forces, about its middle, in place of its joints' in each case."""
    arms = wall.points_m - wall.middle_m
    tables = [np.array([case.loads.pop(joint, (0,) * 5) for joint in wall.joints], dtype=float) for case in cases]
    for case, forces in zip(cases, tables, strict=True):
        if case.is_unsigned:
            total = _of_sizes(forces, arms, is_along=_pushes_along(case.kind, wall))
        elif case.kind in READY and case.origin == "envelope":
            stem = case.name.rpartition(" (")[0] or case.name
            sides = [table for each, table in zip(cases, tables, strict=True) if each.name.startswith(stem + " (")]
            middle = np.mean(sides or [forces], axis=0)
            sign = 1 if (forces - middle)[:, 0].sum() >= 0 else -1
            total = _resultant(middle, arms) + sign * _of_sizes(np.abs(forces - middle), arms, is_along=False)
        else:
            total = _resultant(forces, arms)
        case.loads[wall.name] = _forces(total)


def _resultant(forces: np.ndarray, arms: np.ndarray) -> np.ndarray:
    return forces.sum(axis=0) + np.array([0, 0, 0, -forces[:, 0] @ arms[:, 1], forces[:, 0] @ arms[:, 0]])


def _of_sizes(sizes: np.ndarray, arms: np.ndarray, is_along: bool) -> np.ndarray:
    """One half of the wall may push while the other pulls. Pushed along its length, that is what it does."""
    total = sizes.sum(axis=0) + np.array([0, 0, 0, *(sizes[:, 0] @ np.abs(arms[:, ::-1]))])
    if is_along:
        total[0] = abs(sizes[:, 0] @ np.sign((arms @ arms[-1]).round(6)))
    return total


def _pushes_along(kind: str, wall: Wall) -> bool:
    return kind.endswith("_" + "xy"[int(np.abs(wall.span_m).argmax())])


def _forces(total: np.ndarray) -> Forces:
    p, vx, vy, mx, my = total.tolist()
    return p, vx, vy, mx, my
