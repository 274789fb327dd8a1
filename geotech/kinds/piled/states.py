"""The states of the ground in which piles are checked, and the loads that act in each."""

from __future__ import annotations

from dataclasses import replace
from enum import IntEnum

import numpy as np

from geotech.loads.model import Combination, P
from geotech.numeric import Array, Flags
from geotech.piles.drag import slow_sinking_m
from geotech.site.model import Site

NOTICED_M = 0.001
"""Ground that sinks less than this drags on no pile."""


class State(IntEnum):
    USUAL = 0
    QUAKE = 1
    FLOOD = 2
    SINKING = 3
    AFTER_QUAKE = 4
    SWELLING = 5

    @property
    def liquefied(self) -> bool:
        return self in (State.QUAKE, State.AFTER_QUAKE)


DRAGGING = (State.SINKING, State.AFTER_QUAKE)
"""In these the ground drags on the piles, and parts from the underside of a cap."""


def pressed_in(states: Array, usual_id: str) -> list[tuple[str, Flags]]:
    """The checks of the most loaded pile that these combinations call for: the id of each, and which it covers."""
    covered = {
        usual_id: states <= State.QUAKE,
        "pile.flood": states == State.FLOOD,
        "pile.drag": states == State.SINKING,
        "pile.after_liquefaction": states == State.AFTER_QUAKE,
    }
    return [(id, among) for id, among in covered.items() if among.any()]


def state_of(combination: Combination) -> State:
    return State.QUAKE if combination.transient == "quake" else State.USUAL


def hazards_of(site: Site) -> tuple[State, ...]:
    """The states that this site's ground can be in, besides the usual one and the earthquake."""
    profiles = site.ground.profiles
    found = {
        State.FLOOD: any(each.flooded for each in profiles),
        State.SINKING: any(slow_sinking_m(each)[0] > NOTICED_M for each in profiles),
        State.AFTER_QUAKE: any(each.liquefies.any() for each in profiles),
        State.SWELLING: any(each.active.any() for each in profiles),
    }
    return tuple(state for state, occurs in found.items() if occurs)


def with_hazards(site: Site, service: list[Combination]) -> list[tuple[Combination, State]]:
    """The service combinations, each with its state, and then those of the site's hazards.

    A flood meets every combination but an earthquake. Drag acts with dead load alone, since live load pushes a pile
    down and so reverses it. Ready combinations do not say how much is dead, and then all the lasting load counts.
    Heave acts against the least dead load.
    """
    loads, found = site.loads, [(each, state_of(each)) for each in service]
    dead = loads.cases.get("dead") if loads.sustained.name == "D + L" else None
    dragged = Combination("D + Qn", loads.sustained.forces if dead is None else dead, 1.0)
    least = np.zeros_like(dragged.forces)
    least[:, P] = loads.least_dead_kn
    acting = {
        State.FLOOD: [each for each, state in found if state == State.USUAL],
        State.SINKING: [dragged],
        State.AFTER_QUAKE: [dragged],
        State.SWELLING: [replace(dragged, name="D − Qh", forces=least)],
    }
    return found + [(each, state) for state in hazards_of(site) for each in acting[state]]
