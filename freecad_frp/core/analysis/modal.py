"""Modes of vibration, and response-spectrum analysis. NTC 2018 §7.3.3.1."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import linalg, sparse

from ..seismic.spectrum import Spectrum
from ..trace import Array
from ..units import GRAVITY
from .linear import LateralLoads, behaviour_factor

DAMPING = 0.05
ENOUGH_MASS = 0.99  # for the list


@dataclass(frozen=True)
class Modes:
    """From the longest period down. A response needs them all: one with little mass can be all of a light wall's."""

    periods: Array
    shapes: Array  # a column for each mode, of unit modal mass
    participation: Array  # by axis and mode
    masses: Array  # that the frame carries along each axis

    @property
    def mass_shares(self) -> Array:
        return self.participation**2 / np.maximum(self.masses, 1e-9)[:, None]


def modes(lateral: LateralLoads, every_one: bool = False) -> Modes:
    """Masses move horizontally only, so the problem is solved on the few degrees of freedom that have any."""
    masses = lateral.weights / GRAVITY
    matrix = sum(motion.T @ sparse.diags(masses) @ motion for motion in lateral.motion).tocsr()
    heavy = np.flatnonzero(matrix.diagonal() > 1e-12 * masses.sum())
    values, vectors = linalg.eigh(matrix[heavy][:, heavy].toarray())
    real = values > 1e-10 * values[-1]
    root = np.zeros((matrix.shape[0], real.sum()))
    root[heavy] = vectors[:, real] * np.sqrt(values[real])
    moved = lateral.frame.solve(root)
    flexibilities, vectors = linalg.eigh(root[heavy].T @ moved[heavy])
    flexibilities, vectors = np.maximum(flexibilities[::-1], 1e-18), vectors[:, ::-1]
    drag = np.array([motion.T @ masses for motion in lateral.motion])
    participation = drag @ moved @ vectors / flexibilities
    carried = np.array(lateral.carried) @ masses
    held = np.cumsum(participation**2, axis=1)
    count = max(int((held < ENOUGH_MASS * held[:, -1:]).any(axis=0).sum()) + 1, 3)
    count = len(flexibilities) if every_one else count
    shapes = moved @ vectors[:, :count] / flexibilities[:count]
    return Modes(2 * np.pi * np.sqrt(flexibilities[:count]), shapes, participation[:, :count], carried)


def correlation(periods: Array) -> Array:
    """ρ_ij of [7.3.5]."""
    ratio = periods[:, None] / periods
    return 8 * DAMPING**2 * ratio**1.5 / ((1 + ratio) * ((1 - ratio) ** 2 + 4 * DAMPING**2 * ratio))


class SpectrumResponse:
    """Peak effects by the complete quadratic combination, for a unit base shear along each axis."""

    def __init__(self, lateral: LateralLoads, found: Modes, spectrum: Spectrum) -> None:
        frame, self.modes = lateral.frame, found
        self.behaviour_factor = behaviour_factor(frame.building)
        self._correlation = correlation(found.periods)
        self.modal_forces = frame.panel_forces(found.shapes)
        sways = found.participation * self._accelerations(spectrum) * (found.periods / 2 / np.pi) ** 2
        self._amplitudes = sways / [[max(self.base_shear(spectrum, axis), 1e-9)] for axis in (0, 1)]
        # The accidental eccentricity acts as static torques, with the base shear of the modes. §7.2.6.
        offset = frame.building.project.accidental_eccentricity
        torques = [
            motion.T @ (lateral.pattern(axis, lateral.heights, offset) - lateral.pattern(axis, lateral.heights))
            for axis, motion in enumerate(lateral.motion)
        ]
        self.torsion_forces = frame.panel_forces(frame.solve(np.column_stack(torques)))

    def _accelerations(self, spectrum: Spectrum) -> Array:
        return GRAVITY * np.array([spectrum.design(period, self.behaviour_factor) for period in self.modes.periods])

    def _combine(self, effects: Array) -> Array:
        return np.sqrt(np.maximum(((effects @ self._correlation) * effects).sum(axis=-1), 0.0))

    def base_shear(self, spectrum: Spectrum, axis: int) -> float:
        return float(self._combine(self.modes.participation[axis] ** 2 * self._accelerations(spectrum)))

    def peak(self, modal_effects: Array, axis: int) -> Array:
        """`modal_effects` has the modes on its last axis."""
        return self._combine(modal_effects * self._amplitudes[axis])
