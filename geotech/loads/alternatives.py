"""Turns the cases that have no signs into signed ones that the combinations can use."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np

from geotech.loads.combinations import CROSSWISE, symbol_of
from geotech.loads.unsigned import axes_of, gravity_in, patterns
from geotech.numeric import Array
from geotech.records import Message, say

SLIGHT = 0.02
"""Where weight varies by less than this share in an envelope, its heavy and light states are not told apart."""

_SIDE = re.compile(r"(.+) \((?:max|min)\)", re.I)


@dataclass
class Alternatives:
    """Cases by name, as the combinations take them, and what the report says of them."""

    forces: dict[str, Array]
    kinds: dict[str, str]
    assumptions: list[Message] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)

    def of(self, *kinds: str) -> list[str]:
        return [name for name, kind in self.kinds.items() if kind in kinds]

    def put(self, name: str, kind: str, forces: Array) -> None:
        while name in self.forces:
            name += "*"
        self.forces[name], self.kinds[name] = forces, kind

    def remove(self, names: list[str]) -> None:
        for name in names:
            del self.forces[name], self.kinds[name]


def with_signs(
    forces: Mapping[str, Array], kinds: Mapping[str, str], origins: Mapping[str, str], xy_m: Array, enveloped: bool
) -> Alternatives:
    """With `enveloped`, all the cases of one kind are taken as one envelope, which keeps the combinations few."""
    cases = Alternatives(dict(forces), dict(kinds))
    for family in ("quake", "wind"):
        _sign_sideways(cases, family, origins, xy_m, enveloped)
    for kind in ("service", "factored"):
        _sign_ready(cases, kind, origins, xy_m, enveloped)
    if stepped := [name for name in forces if origins.get(name) == "steps"]:
        cases.assumptions.append(say("loads.steps_enveloped", cases=stepped))
    return cases


def _sign_sideways(cases: Alternatives, family: str, origins: Mapping[str, str], xy_m: Array, enveloped: bool) -> None:
    every = cases.of(family, f"{family}_x", f"{family}_y")
    # A vertical earthquake does push all the columns down at once.
    sideways = [name for name in every if cases.kinds[name] != family or axes_of(cases.forces[name])]
    unsigned = [name for name in sideways if _is_unsigned(cases.forces[name], origins.get(name), family)]
    if unsigned:
        cases.assumptions.append(say("loads.unsigned", cases=unsigned))
    suspects = [name for name in sideways if name not in unsigned and not origins.get(name) and family == "quake"]
    if pushing := [name for name in suspects if len(xy_m) > 2 and (cases.forces[name][:, 0] > 0).all()]:
        cases.warnings.append(say("loads.all_down", cases=pushing))
    if enveloped and len(sideways) > 2:
        cases.assumptions.append(say("loads.enveloped", cases=sideways))
        unsigned = sideways
    if not unsigned:
        return
    along = [[name for name in sideways if cases.kinds[name] == f"{family}_{axis}"] for axis in "xy"]
    own = [[name for name in names if name in unsigned] for names in along]
    is_paired = family == "quake" and all(along) and any(own)
    # An earthquake needs a partner along the other axis. Where only the other sort has one, both lose their signs.
    if is_paired and not all(0 < len(mine) < len(names) for mine, names in zip(own, along, strict=True)):
        own = along
    for name, sizes, overturned in _sizes(cases, own, [n for n in unsigned if cases.kinds[n] == family], is_paired):
        for number, pattern in enumerate(patterns(sizes, xy_m, overturned), 1):
            cases.put(f"{name} #{number}", family, pattern)
    cases.remove(list({*unsigned, *own[0], *own[1]}))


def _sizes(
    cases: Alternatives, along: list[list[str]], undirected: list[str], is_paired: bool
) -> Iterator[tuple[str, Array, list[int]]]:
    """Each one's name, its sizes, and the axes along which it overturns the building."""

    def largest(names: list[str]) -> tuple[str, Array]:
        label = symbol_of(names[0], bare=True) + ("…" if len(names) > 1 else "")
        return label, np.abs([cases.forces[name] for name in names]).max(axis=0)

    for axis in (axis for axis in (0, 1) if along[axis]):
        name, sizes = largest(along[axis])
        if is_paired:
            other, crosswise = largest(along[1 - axis])
            name, sizes = f"{name} ± {CROSSWISE:g}{other}", sizes + CROSSWISE * crosswise
        yield name, sizes, [axis]
    if undirected:
        name, sizes = largest(undirected)
        yield name, sizes, axes_of(sizes)


def _is_unsigned(forces: Array, origin: str | None, family: str) -> bool:
    """Unstated, an earthquake is unsigned if it is what reactions that are all positive put on a foundation."""
    if origin or family != "quake":
        return origin in ("spectrum", "envelope")
    axial, sideways = forces[:, 0], forces[:, 1:]
    return bool((axial >= 0).all() and (axial > 0).sum() > 1 and (sideways <= 0).all() and sideways.any())


def _envelopes_of(ready: list[str], origins: Mapping[str, str]) -> dict[str, list[str]]:
    """Each envelope's sides. They are named alike, but for (Max) and (Min)."""
    envelopes: dict[str, list[str]] = {}
    for name in ready:
        side = _SIDE.fullmatch(name)
        if origins.get(name) in ("envelope", "spectrum") or (side and name not in origins):
            envelopes.setdefault(side[1] if side else name, []).append(name)
    return envelopes


def _sign_ready(cases: Alternatives, kind: str, origins: Mapping[str, str], xy_m: Array, enveloped: bool) -> None:
    envelopes = _envelopes_of(cases.of(kind), origins)
    if not envelopes:
        return
    cases.assumptions.append(say("loads.unsigned:envelope", cases=list(envelopes)))
    if lone := [names[0] for names in envelopes.values() if len(names) == 1]:
        cases.warnings.append(say("loads.one_side", cases=lone))
    bounds = {name: _bounds([cases.forces[side] for side in sides]) for name, sides in envelopes.items()}
    if enveloped and len(bounds) > 1:
        cases.assumptions.append(say("loads.enveloped", cases=list(bounds)))
        bounds = {f"{next(iter(bounds))}…": _bounds([side for pair in bounds.values() for side in pair])}
    cases.remove([side for sides in envelopes.values() for side in sides])
    for name, (least, most) in bounds.items():
        for number, forces in enumerate(_within(least, most, xy_m), 1):
            cases.put(f"{name} #{number}", kind, forces)


def _bounds(sides: list[Array]) -> tuple[Array, Array]:
    """The least and the most of each force. With one side only, the sideways forces may act either way."""
    if len(sides) == 1:
        sides = [sides[0], sides[0] * (1, -1, -1, -1, -1)]
    return np.min(sides, axis=0), np.max(sides, axis=0)


def _within(least: Array, most: Array, xy_m: Array) -> Iterator[Array]:
    """Signed forces that reach an envelope's bounds: as if its range were all overturning, or partly weight."""
    middle, sizes = (most + least) / 2, (most - least) / 2
    weight = np.zeros_like(middle)
    weight[:, 0] = gravity_in(middle[:, 0], sizes[:, 0])
    for share in (0, 1, -1) if weight.sum() > SLIGHT * middle[:, 0].sum() else (0,):
        standing = middle + share * weight
        for pattern in patterns(sizes - abs(share) * weight, xy_m, axes_of(sizes) or [0, 1]):
            yield from (standing + pattern, standing - pattern) if pattern.any() else (standing,)


def lasting_forces(
    forces: Mapping[str, Array], kinds: Mapping[str, str], origins: Mapping[str, str]
) -> dict[str, Array]:
    """For settlement, each side of an envelope with the largest sideways forces, and moments that add to shears."""
    lasting: dict[str, Array] = {}
    for sides in _envelopes_of([name for name in forces if kinds[name] in ("service", "factored")], origins).values():
        least, most = _bounds([forces[side] for side in sides])
        largest = np.where(np.abs(least) > np.abs(most), least, most)
        along_x, along_y = np.where(largest[:, 4] < 0, -1, 1), np.where(largest[:, 3] > 0, -1, 1)
        sideways = np.abs(largest[:, 1:]) * np.column_stack([along_x, along_y, -along_y, along_x])
        lasting |= {side: np.column_stack([forces[side][:, 0], sideways]) for side in sides}
    return lasting
