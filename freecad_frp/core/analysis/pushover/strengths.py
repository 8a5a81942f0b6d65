"""What the pushover needs to know of each panel: its strengths at any axial force, and its drift limits."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...resistance.shear import SlidingJoint
from ...trace import Array

# How a panel has yielded.
ELASTIC, BENDING, SLIDING, CRACKING = range(4)
# What is left of it.
WHOLE, DEBONDED, RESIDUAL, FAILED = range(4)

KNOTS = 32


def knot_shares() -> Array:
    """The axial forces that are tabulated, as shares of the crushing force. They crowd at the low end."""
    return np.linspace(0.0, 1.0, KNOTS + 1) ** 2


@dataclass(frozen=True)
class Strengths:
    """Piers come first in every array, then spandrels.

    A panel has six limits, all moments: on its first end, on its second, and on their mean, which is V h / 2; each
    in the positive sense and then in the negative. A pier has three more on that mean, for sliding: with the first
    end at its moment limit, with the second, and with no moment.
    """

    order: Array  # the number of each panel in the frame
    piers: Array  # by stage (whole or debonded), pier, knot and limit
    spandrels: Array  # by stage (whole, debonded or residual), spandrel and limit
    head_weight: Array  # The frame's axial force less this is the force at the head, by which the table goes.
    foot_weight: Array  # The force at the head plus this is the force at the foot.
    crushing: Array  # at the head
    squash_load: Array  # l · t · f, for ν
    joint: SlidingJoint
    bending_drift: Array
    shear_drift: Array
    debonding_drift: Array  # infinite with no FRP

    @property
    def pier_count(self) -> int:
        return len(self.crushing)
