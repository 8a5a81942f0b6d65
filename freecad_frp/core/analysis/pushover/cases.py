"""The 24 pushes: two axes, two senses, two patterns, three eccentricities. NTC §7.3.4.2 and C8.7.1.3.1."""

from __future__ import annotations

import itertools
from dataclasses import dataclass

import numpy as np

from ...trace import Array
from ...units import GRAVITY
from ..linear import LateralLoads


@dataclass(frozen=True, eq=False)
class Push:
    axis: int
    sense: int
    pattern: str  # "mass", or "height" for mass times height
    eccentricity: int  # −1, 0 or 1
    forces: Array  # on the moving weights, for a unit base shear
    load: Array  # the same on the degrees of freedom
    control: Array  # gives the control displacement, positive in the sense of the push
    participation: float  # Γ
    mass: float  # m*

    @property
    def name(self) -> str:
        pattern = "m" if self.pattern == "mass" else "m·z"
        return f"Pushover {'+' if self.sense > 0 else '−'}{'XY'[self.axis]} {pattern} e{'0+−'[self.eccentricity]}"


def pushes(lateral: LateralLoads) -> list[Push]:
    """None along an axis that no wall resists."""
    offset, found = lateral.frame.building.project.accidental_eccentricity, []
    for axis, motion in enumerate(lateral.motion):
        weights = lateral.weights * lateral.carried[axis]
        if not lateral.resists(axis):
            continue
        top = weights * lateral.top_level(weights)
        control = motion.T @ top / top.sum()
        shape = _sway_shape(lateral, axis, weights, control)
        participation, mass = weights @ shape / (weights @ shape**2), weights @ shape / GRAVITY
        for sense, pattern, side in itertools.product((1, -1), ("mass", "height"), (0, 1, -1)):
            forces = lateral.pattern(axis, lateral.heights ** (pattern == "height"), side * offset)
            forces = sense * forces / (forces @ lateral.carried[axis])
            details = forces, motion.T @ forces, sense * control, float(participation), float(mass)
            found.append(Push(axis, sense, pattern, side, *details))
    return found


def _sway_shape(lateral: LateralLoads, axis: int, weights: Array, control: Array) -> Array:
    """φ of [C7.3.5]: the mean elastic sway of each level, under forces that grow with height.

    A true mode can be that of one wall, or be mixed with torsion. Its small mass would overstate the capacity.
    """
    moved = lateral.frame.solve(lateral.motion[axis].T @ lateral.pattern(axis, lateral.heights))
    sways = np.bincount(lateral.levels, weights * (lateral.motion[axis] @ moved))
    return (sways / np.maximum(np.bincount(lateral.levels, weights), 1e-9))[lateral.levels] / (control @ moved)
