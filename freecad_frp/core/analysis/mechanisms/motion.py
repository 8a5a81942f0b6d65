"""Finite motions of rigid blocks with one degree of freedom, the angle of the first block."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np

from ...polygons import Point
from ...trace import Array
from ..planes import Point3


class Hinge(NamedTuple):
    point: Point3
    axis: Point3  # of unit length

    @classmethod
    def tipping(cls, point: Point3, direction: Point) -> Hinge:
        """A level hinge over which a block falls in a direction."""
        return cls(point, (-direction[1], direction[0], 0.0))

    def displace(self, points: Array, angles: Array) -> Array:
        """Indexed by angle, point and coordinate."""
        x, y, z = self.axis
        spin = np.array([[0.0, z, -y], [-z, 0.0, x], [y, -x, 0.0]])
        sweep = (points - self.point) @ spin
        angles = angles[:, None, None]
        return np.sin(angles) * sweep + 2 * np.sin(angles / 2) ** 2 * (sweep @ spin)


class Pose(NamedTuple):
    """A block turned about a hinge and then shifted, at each of several angles of the mechanism."""

    hinge: Hinge
    angles: Array
    shifts: Array


class Motion(Protocol):
    def poses(self, angles: Array) -> list[Pose]: ...


@dataclass(frozen=True)
class Rocking:
    """Each block turns about a fixed hinge of its own, at a rate in proportion to the first."""

    hinges: Sequence[Hinge]
    rates: Sequence[float] = (1.0,)

    def poses(self, angles: Array) -> list[Pose]:
        still = np.zeros((len(angles), 3))
        return [Pose(hinge, rate * angles, still) for hinge, rate in zip(self.hinges, self.rates, strict=True)]


@dataclass(frozen=True)
class Buckling:
    """Two blocks, one on the other. The top of the upper one can only rise."""

    base: Point3
    middle: Point3
    top: Point3
    direction: Point

    def poses(self, angles: Array) -> list[Pose]:
        lower, upper = Hinge.tipping(self.base, self.direction), Hinge.tipping(self.middle, self.direction)
        shifts = lower.displace(np.array([self.middle]), angles)[:, 0]
        arm = np.subtract(self.top, self.middle)
        out, up = float(arm[:2] @ self.direction), float(arm[2])
        reach = np.clip((out - shifts[:, :2] @ self.direction) / math.hypot(out, up), -1.0, 1.0)
        return [Pose(lower, angles, 0 * shifts), Pose(upper, np.arcsin(reach) - math.atan2(out, up), shifts)]


def displacements(motion: Motion, points: Array, blocks: Array, angles: Array) -> Array:
    """Indexed by angle, point and coordinate. Points of block −1 stay still."""
    moved = np.zeros((len(angles), len(points), 3))
    for block, pose in enumerate(motion.poses(angles)):
        at = blocks == block
        moved[:, at] = pose.hinge.displace(points[at], pose.angles) + pose.shifts[:, None]
    return moved
