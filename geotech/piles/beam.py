"""An elastic beam on nonlinear springs, loaded at one end."""

from __future__ import annotations

from collections.abc import Callable
from typing import Literal

import numpy as np

from geotech.numeric import Array

Head = Literal["free", "fixed"]
Springs = Callable[[Array], tuple[Array, Array]]
"""Gives each node's force in kN, and its tangent stiffness in kN/m, for deflections in m."""

_GROWTH = 1.05
_MOST_ITERATIONS = 80
_BALANCE = 1e-5
_HELD = 1e12
"""A held freedom has its stiffness multiplied by this."""


def mesh(length_m: float, finest_m: float) -> Array:
    """Depths of the nodes below the head. Elements lengthen with depth, where little happens."""
    first = min(finest_m, length_m / 24)
    count = int(np.ceil(np.log1p(length_m * (_GROWTH - 1) / first) / np.log(_GROWTH)))
    depths = _GROWTH ** np.arange(count + 1) - 1
    return depths * length_m / depths[-1]


def tributary_edges(depths_m: Array) -> Array:
    return np.concatenate((depths_m[:1], (depths_m[1:] + depths_m[:-1]) / 2, depths_m[-1:]))


def moments_knm(depths_m: Array, forces_kn: Array) -> Array:
    """By statics, from the spring forces below each node."""
    below = np.cumsum(forces_kn[::-1])[::-1]
    return depths_m * below - np.cumsum((forces_kn * depths_m)[::-1])[::-1]


class Beam:
    """Euler-Bernoulli elements. A state holds each node's deflection and then its slope."""

    def __init__(self, depths_m: Array, rigidity_knm2: float, head: Head, springs: Springs) -> None:
        self.depths_m, self.head, self.springs = depths_m, head, springs
        self.heights = h = np.diff(depths_m)
        self.flexure = k = rigidity_knm2 / h
        shear, coupled = 12 * k / h**2, 6 * k / h
        element = {
            (0, 0): shear, (1, 0): coupled, (2, 0): -shear, (3, 0): coupled, (1, 1): 4 * k,
            (2, 1): -coupled, (3, 1): 2 * k, (2, 2): shear, (3, 2): -coupled, (3, 3): 4 * k,
        }  # fmt: skip
        self.band = np.zeros((4, 2 * len(depths_m)))
        for (row, column), values in element.items():
            self.band[row - column, column : column + 2 * len(h) : 2] += values

    def loaded(self, shear_kn: float, moment_knm: float = 0.0) -> Array | None:
        """The state under loads on the head, or None where nothing balances them."""
        loads = np.zeros(self.band.shape[1])
        loads[:2] = shear_kn, -moment_knm
        return self._balance(np.zeros_like(loads), loads, [1] if self.head == "fixed" else [])

    def pushed(self, deflection_m: float, near: Array) -> Array | None:
        """The state with the head at a deflection, starting from the shape of a state near it."""
        return self._balance(
            near * deflection_m / near[0], np.zeros_like(near), [0, 1] if self.head == "fixed" else [0]
        )

    def _out_of_balance(self, state: Array, loads: Array, held: list[int]) -> tuple[Array, Array, Array]:
        deflection, slope = state[::2], state[1::2]
        chord = (deflection[1:] - deflection[:-1]) / self.heights
        upper, lower = slope[:-1] - chord, slope[1:] - chord
        shear = 6 * self.flexure * (upper + lower) / self.heights
        force, tangent = self.springs(deflection)
        left = loads.copy()
        left[::2] -= force
        left[:-2:2] -= shear
        left[2::2] += shear
        left[1:-2:2] -= self.flexure * (4 * upper + 2 * lower)
        left[3::2] -= self.flexure * (2 * upper + 4 * lower)
        left[held] = 0.0
        return left, force, tangent

    def _balance(self, state: Array, loads: Array, held: list[int]) -> Array | None:
        """Newton's method. Only a state whose forces balance is returned, however small the last step was."""
        from scipy.linalg.lapack import dpbsv

        left, force, tangent = self._out_of_balance(state, loads, held)
        for _ in range(_MOST_ITERATIONS):
            if np.abs(left).sum() <= _BALANCE * np.abs(force).sum():
                return state
            band = self.band.copy()
            band[0, ::2] += tangent
            band[0, held] *= _HELD
            _, step, fault = dpbsv(band, left, lower=1)
            if fault or not np.abs(step).max() < 1e6:
                return None
            step[held] = 0.0
            # A step that overshoots the least energy along its own direction is halved.
            downhill = step @ left
            for _ in range(30):
                left, force, tangent = self._out_of_balance(state + step, loads, held)
                if step @ left >= -0.5 * downhill:
                    break
                step, downhill = step / 2, downhill / 2
            state = state + step
        return None
