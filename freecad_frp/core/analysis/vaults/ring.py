"""The outline of an arch, or of a dome's section. x runs from the first springing and z up from it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...model import Arch, Dome
from ...polygons import Point
from ...trace import Array

LEAST_SLICES = 240  # Blocks are weighed in thin slices, so that a few blocks keep their curved shape.


@dataclass(frozen=True, eq=False)
class Ring:
    inner: Array  # the intrados and the extrados at each cut between slices
    outer: Array
    joints: Array  # the cuts that are joints

    def face(self, name: str) -> Array:
        return self.inner if name == "intrados" else self.outer

    def slices(self) -> tuple[Array, Array]:
        """The area and the centroid of each."""
        corners = np.stack([self.inner[:-1], self.inner[1:], self.outer[1:], self.outer[:-1]], axis=1)
        following = np.roll(corners, -1, axis=1)
        cross = corners[..., 0] * following[..., 1] - corners[..., 1] * following[..., 0]
        areas = cross.sum(axis=1) / 2
        return areas, ((corners + following) * cross[..., None]).sum(axis=1) / (6 * areas[:, None])

    def stretch(self, face: str, begins: float, ends: float, count: int = 33) -> Array:
        """Points along part of a face, given as shares of its length."""
        line = self.face(face)
        along = lengths_along(line)
        return points_at(line, np.linspace(begins, ends, count) * along[-1])


def lengths_along(line: Array) -> Array:
    return np.concatenate([[0.0], np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1))])


def points_at(line: Array, distances: Array) -> Array:
    along = lengths_along(line)
    return np.column_stack([np.interp(distances, along, line[:, axis]) for axis in (0, 1)])


def _joints(blocks: int) -> Array:
    return np.arange(blocks + 1) * math.ceil(LEAST_SLICES / blocks)


def circular_ring(radius: float, thickness: float, half_angle: float, blocks: int) -> Ring:
    """`radius` is that of the intrados."""
    joints = _joints(blocks)
    angles = np.linspace(-half_angle, half_angle, joints[-1] + 1)
    outwards = np.column_stack([np.sin(angles), np.cos(angles)])
    inner = radius * (outwards - outwards[0])
    return Ring(inner, inner + thickness * outwards, joints)


def segmental_ring(span: float, rise: float, thickness: float, blocks: int) -> Ring:
    return circular_ring((span**2 / 4 + rise**2) / (2 * rise), thickness, 2 * math.atan(2 * rise / span), blocks)


def pointed_ring(span: float, rise: float, thickness: float, blocks: int) -> Ring:
    """Two arcs with their centres on the springing line, and an upright joint at the apex."""
    radius, joints = (span**2 / 4 + rise**2) / span, _joints(blocks + blocks % 2)
    angles = np.linspace(0, math.atan2(rise, radius - span / 2), joints[-1] // 2 + 1)
    outwards = np.column_stack([-np.cos(angles), np.sin(angles)])
    inner, outer = (np.array([radius, 0.0]) + r * outwards for r in (radius, radius + thickness))
    outer[-1] = span / 2, math.sqrt((radius + thickness) ** 2 - (radius - span / 2) ** 2)
    inner, outer = (np.vstack([half, half[-2::-1] * (-1, 1) + (span, 0)]) for half in (inner, outer))
    return Ring(inner, outer, joints)


def drawn_ring(points: Sequence[Point], thickness: float, blocks: int) -> Ring:
    line, joints = np.array(points, dtype=float), _joints(blocks)
    length = lengths_along(line)[-1]
    along = np.linspace(0, length, joints[-1] + 1)
    inner = points_at(line, along)
    # The joints fan out over about one thickness, so that a corner of the drawing leaves no gap.
    reach = np.clip(np.minimum(along, length - along), length / joints[-1], thickness / 2)
    tangents = points_at(line, along + reach) - points_at(line, along - reach)
    outwards = tangents[:, ::-1] * (-1, 1) / np.linalg.norm(tangents, axis=1)[:, None]
    return Ring(inner, inner + thickness * outwards, joints)


def arch_ring(arch: Arch) -> Ring:
    if arch.profile == "drawn":
        return drawn_ring(arch.points, arch.thickness, arch.blocks)
    rise = arch.span / 2 if arch.profile == "semicircular" else arch.rise
    return (pointed_ring if arch.profile == "pointed" else segmental_ring)(arch.span, rise, arch.thickness, arch.blocks)


def dome_ring(dome: Dome) -> Ring:
    """A whole diameter. The cap, or the ring round the oculus, is one block."""
    shape = pointed_ring if dome.height > dome.diameter / 2 else segmental_ring
    ring = shape(dome.diameter, dome.height, dome.thickness, max(dome.blocks + dome.blocks % 2, 12))
    radii = np.abs(ring.inner[ring.joints, 0] - dome.diameter / 2)
    return Ring(ring.inner, ring.outer, ring.joints[radii > dome.oculus / 2 + 0.01 * dome.diameter])
