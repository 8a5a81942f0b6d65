"""Speeds up iteration on the elastic stiffness, for many cases at once."""

from __future__ import annotations

import numpy as np

from ...trace import Array

MEMORY = 5
DAMPING = 1e-3
SPELLS = np.cumsum([0, 30, 30, 30, 90, 30, 240, 30, 300])  # the iterations at which the two methods change over


class Accelerator:
    """Anderson's method mixes the last few iterates for the least unbalanced energy.

    It can stall where a part moves freely under a steady unbalance, so a slow case takes turns with momentum,
    which crosses such stretches quickly.
    """

    def __init__(self, cases: int, size: int) -> None:
        # Each holds the iterate, the correction and the unbalance.
        self._last = np.zeros((3, cases, size))
        self._changes = np.zeros((3, cases, MEMORY, size))
        self._age = np.zeros(cases, dtype=int)
        self._run = np.zeros(cases)
        self._slot = 0

    def keep(self, cases: Array) -> None:
        self._last, self._changes = self._last[:, cases], self._changes[:, cases]
        self._age, self._run = self._age[cases], self._run[cases]

    def restart(self, cases: Array) -> None:
        self._age[cases] = 0

    def next(self, displacements: Array, correction: Array, unbalance: Array) -> Array:
        now, changes = np.array([displacements + correction, correction, unbalance]), self._changes
        self._slot = slot = (self._slot + 1) % MEMORY
        np.subtract(now, self._last, out=changes[:, :, slot])
        spell = SPELLS.searchsorted(self._age, side="right") - 1
        changes[:, self._age == SPELLS[spell]] = 0.0
        self._last = now

        products = changes[1] @ changes[2].transpose(0, 2, 1)
        diagonal = np.einsum("cii->ci", products)
        diagonal += DAMPING * (diagonal + np.einsum("ci,ci->c", correction, unbalance)[:, None]) + 1e-30
        mix = np.linalg.solve(products, changes[1] @ unbalance[:, :, None])
        stride = -(mix.transpose(0, 2, 1) @ changes[0])[:, 0]

        coasting = spell % 2 == 1
        if coasting.any():
            downhill = np.einsum("ci,ci->c", unbalance, changes[0, :, slot]) > 0
            self._run = np.where(downhill & coasting, self._run + 1, 0)
            stride[coasting] = (changes[0, :, slot] * (self._run / (self._run + 1))[:, None])[coasting]
        self._age += 1
        return now[0] + stride
