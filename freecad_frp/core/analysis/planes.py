"""Wall planes: stacked and collinear walls seen as one elevation.

In a plane, u runs along it, n is the distance to its left and z is the level.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .. import polygons
from ..materials.masonry import MasonryValues
from ..model import Wall
from ..polygons import Box, Interval, Point, Polygon
from ..trace import Array

Point3 = tuple[float, float, float]
GAP = 100.0  # Gaps and overlaps up to this size, in mm, are inaccuracies of drawing.
SLAB = 400.0  # A floor or a wall this close to a level stands at that level.


@dataclass
class Patch:
    """One storey of one wall."""

    wall: Wall
    storey: int
    box: Box
    thickness: float
    shift: float  # n of its middle
    masonry: MasonryValues

    def face(self, side: int) -> float:
        return self.shift + side * self.thickness / 2


class Piece(NamedTuple):
    """A convex piece of masonry."""

    outline: Polygon
    box: Box
    patch: Patch
    weight: float
    centroid: Point

    @classmethod
    def of(cls, outline: Polygon, patch: Patch) -> Piece:
        area, centroid = polygons.area_and_centroid(outline)
        return cls(
            outline, polygons.bounds(outline), patch, area * patch.thickness * patch.masonry.unit_weight, centroid
        )


@dataclass(eq=False)
class Plane:
    origin: Point
    direction: Point
    walls: list[Wall] = field(default_factory=list)
    patches: list[Patch] = field(default_factory=list)
    openings: list[Box] = field(default_factory=list)

    @property
    def normal(self) -> Point:
        return -self.direction[1], self.direction[0]

    def locate(self, place: Point) -> Point:
        x, y = place[0] - self.origin[0], place[1] - self.origin[1]
        return x * self.direction[0] + y * self.direction[1], y * self.direction[0] - x * self.direction[1]

    def plan_point(self, u: float, n: float = 0.0) -> Point:
        dx, dy = self.direction
        return self.origin[0] + u * dx - n * dy, self.origin[1] + u * dy + n * dx

    def point(self, u: float, n: float, z: float) -> Point3:
        return *self.plan_point(u, n), z

    def sense(self, wall: Wall) -> int:
        """1 if the wall was drawn along u, and −1 if against it."""
        return 1 if dot(wall.direction, self.direction) > 0 else -1

    def from_wall(self, wall: Wall, along: float, height: float = 0.0) -> Point:
        return self.locate(wall.plan_point(along))[0], wall.level + height

    def crossing(self, other: Plane) -> Point | None:
        """Where the two axes meet, as u on each; None if they are nearly parallel."""
        sine = dot(self.normal, other.direction)
        if abs(sine) < 0.03:
            return None
        on_other = -self.locate(other.origin)[1] / sine
        return self.locate(other.plan_point(on_other))[0], on_other

    def patch_at(self, u: float, z: float, slack: float = 1e-3) -> Patch | None:
        return next((patch for patch in self.patches if patch.box.holds(u, z, slack)), None)

    def nearest_patch(self, u: float, z: float) -> Patch:
        def distance(patch: Patch) -> float:
            box = patch.box
            return math.hypot(max(box.u0 - u, u - box.u1, 0.0), max(box.z0 - z, z - box.z1, 0.0))

        return min(self.patches, key=distance)

    def runs(self, z: float) -> list[Interval]:
        """Stretches of wall at a level, openings included and gables left out."""
        return polygons.merge((p.box.u0, p.box.u1) for p in self.patches if p.box.z0 <= z < p.box.z1)

    @cached_property
    def pieces(self) -> list[Piece]:
        return [Piece.of(outline, patch) for patch in self.patches for outline in self._outlines(patch)]

    @cached_property
    def box(self) -> Box:
        return polygons.bounds([corner for piece in self.pieces for corner in piece.outline] or [(0.0, 0.0)])

    def _outlines(self, patch: Patch) -> Iterator[Polygon]:
        wall, box = patch.wall, patch.box
        yield from (part.corners for part in self._around_openings(box))
        if wall.gable_height and patch.storey == len(wall.storeys) - 1:
            apex = self.from_wall(wall, wall.length / 2 + wall.gable_shift)[0], box.z1 + wall.gable_height
            gable = (box.u0, box.z1), (box.u1, box.z1), (min(max(apex[0], box.u0), box.u1), apex[1])
            for part in self._around_openings(polygons.bounds(gable)):
                outline = polygons.clip(part.corners, gable)
                if polygons.area(outline) > 1:
                    yield outline

    def _around_openings(self, box: Box) -> Iterator[Box]:
        holes = [hole for hole in self.openings if hole.overlaps(box)]
        for u0, u1 in polygons.cut((box.u0, box.u1), (u for hole in holes for u in hole[:2])):
            voids = [(hole.z0, hole.z1) for hole in holes if hole.u0 < (u0 + u1) / 2 < hole.u1]
            for z0, z1 in polygons.subtract((box.z0, box.z1), voids):
                yield Box(u0, u1, z0, z1)

    def within(self, window: Polygon) -> list[Piece]:
        """The masonry inside a convex, anticlockwise window."""
        found = []
        for piece in self._near(polygons.bounds(window)):
            outline = polygons.clip(piece.outline, window)
            if outline is piece.outline:
                found.append(piece)
            elif len(outline) > 2 and (part := Piece.of(outline, piece.patch)).weight > 1e-6:
                found.append(part)
        return found

    @cached_property
    def _piece_edges(self) -> Array:
        return np.array([piece.box for piece in self.pieces]).reshape(-1, 4) * (1, -1, 1, -1) + 1e-3

    def _near(self, box: Box) -> list[Piece]:
        overlapping = (self._piece_edges < (box.u1, -box.u0, box.z1, -box.z0)).all(axis=1)
        return [self.pieces[index] for index in overlapping.nonzero()[0].tolist()]

    def solid_along(self, z: float, stretch: Interval = (-math.inf, math.inf)) -> list[Interval]:
        """Where a horizontal line runs through masonry, at least within a stretch."""
        near = (piece for piece in self._near(Box(*stretch, z - 1, z + 1)) if piece.box.z0 <= z < piece.box.z1)
        return polygons.merge(part for piece in near for part in polygons.scan(piece.outline, z))

    def solid_above(self, u: float) -> list[Interval]:
        """Where a vertical line runs through masonry."""
        near = (piece for piece in self.pieces if piece.box.u0 <= u < piece.box.u1)
        return polygons.merge(part for p in near for part in polygons.scan([(z, x) for x, z in p.outline], u))


def dot(a: Point, b: Point) -> float:
    return a[0] * b[0] + a[1] * b[1]
