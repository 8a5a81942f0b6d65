"""A push seen as a system of one degree of freedom."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...trace import Array
from ...units import GRAVITY
from ..linear import LateralLoads
from .stepping import Path

ONE_BODY = 0.75  # the share of the mass that sways together in a building for which the code's curve is meant


class Curve(NamedTuple):
    """With an entry for each step."""

    displacements: Array
    shears: Array
    participation: float
    mass: float
    of_a_part: bool = False

    def to_collapse(self, path: Path) -> tuple[Array, Array]:
        """Where the roof moves back as a part below gives way, it is held still."""
        step, share = path.ultimate
        points = np.array([np.maximum.accumulate(self.displacements), self.shears])
        last = points[:, step] + share * (points[:, min(step + 1, len(self.shears) - 1)] - points[:, step])
        displacements, shears = np.column_stack([points[:, : step + 1], last])
        return displacements, shears


def curves(path: Path, lateral: LateralLoads) -> list[Curve]:
    """The code's curve; and, for a building that does not sway as one, that of the part that collapses.

    Beside a tower, a low hall adds to the base shear and not to m*, and so would lend the tower its strength.
    """
    push = path.push
    whole = Curve(path.control, np.array(path.shear), push.participation, push.mass)
    masses = lateral.weights * lateral.carried[push.axis] / GRAVITY
    controls_the_top = push.participation >= 0.9
    if len(path.shear) < 2 or (controls_the_top and push.participation * push.mass >= ONE_BODY * masses.sum()):
        return [whole]
    motion, moved = push.sense * lateral.motion[push.axis], np.array(path.displacements) - path.displacements[0]
    shape = motion @ moved[max(path.ultimate[0], 1)]
    if masses @ shape <= 0:
        return [whole]
    shape *= masses @ shape / (masses @ shape**2)
    mass = float(masses @ shape)
    displacements = moved @ (motion.T @ (masses * shape)) / mass
    part = Curve(displacements, whole.shears * (push.sense * push.forces @ shape), 1.0, mass, of_a_part=True)
    return [whole, part] if controls_the_top else [part]
