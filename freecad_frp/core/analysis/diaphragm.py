"""A floor's motion in its own plane."""

from __future__ import annotations

import bisect
import itertools
import math
from collections.abc import Sequence

from .. import polygons
from ..model import Floor
from ..polygons import Box, Point
from .constraints import Row, combine
from .loads import Contact
from .planes import Plane, dot

ROTATION_ARM = 1000.0  # Rotations are carried as the motion at this distance, to keep the equations well scaled.


class RigidDiaphragm:
    """Two translations and a rotation."""

    size = 3

    def __init__(self, floor: Floor, first_dof: int) -> None:
        self._first, self._centre = first_dof, polygons.area_and_centroid(floor.outline)[1]

    def motion(self, place: Point, direction: Point) -> Row:
        arm = (place[0] - self._centre[0]) * direction[1] - (place[1] - self._centre[1]) * direction[0]
        return {self._first: direction[0], self._first + 1: direction[1], self._first + 2: arm / ROTATION_ARM}

    def shear_panels(self) -> list[tuple[Row, float]]:
        return []


class ShearDiaphragm:
    """A grid of shear panels between the walls. Each grid line slides along itself and does not stretch."""

    def __init__(self, floor: Floor, first_dof: int, contacts: Sequence[Contact]) -> None:
        self._floor = floor
        angle = math.radians(floor.span_angle)
        joists = math.cos(angle), math.sin(angle)
        # The grid follows the wall that is most nearly along or across the joists.
        directions = (contact.plane.direction for contact in contacts)
        self._axes = Plane(floor.outline[0], max(directions, key=lambda d: abs(dot(d, joists) ** 2 - 0.5)))
        self._outline = polygons.anticlockwise([self._axes.locate(corner) for corner in floor.outline])
        ends = [[self._axes.locate(c.plane.plan_point(u)) for u in (c.u0, c.u1)] for c in contacts]
        self._lines = [self._grid_lines(axis, ends) for axis in (0, 1)]
        self._first = first_dof, first_dof + len(self._lines[0])
        self.size = len(self._lines[0]) + len(self._lines[1])

    def _grid_lines(self, axis: int, walls: Sequence[Sequence[Point]]) -> list[float]:
        lines = [(a[axis] + b[axis]) / 2 for a, b in walls if abs(a[axis] - b[axis]) <= abs(a[1 - axis] - b[1 - axis])]
        low, high = (pick(corner[axis] for corner in self._outline) for pick in (min, max))
        lines = polygons.distinct((line for line in lines if low - 1000 < line < high + 1000), 300.0)
        if len(lines) < 2:
            far = max((low, high), key=lambda edge: abs(edge - lines[0])) if lines else high
            lines = sorted([lines[0] if lines else low, far])
        return lines

    def _slide(self, axis: int, at: float) -> tuple[Row, Row]:
        """The slide of the lines across an axis, interpolated at a coordinate, and its slope."""
        lines = self._lines[axis]
        index = min(max(bisect.bisect(lines, at) - 1, 0), len(lines) - 2)
        dof, width = self._first[axis] + index, lines[index + 1] - lines[index]
        share = (at - lines[index]) / width
        return {dof: 1 - share, dof + 1: share}, {dof: -1 / width, dof + 1: 1 / width}

    def motion(self, place: Point, direction: Point) -> Row:
        x, y = self._axes.locate(place)
        along, across = dot(direction, self._axes.direction), dot(direction, self._axes.normal)
        return combine((along, self._slide(1, y)[0]), (across, self._slide(0, x)[0]))

    def shear_panels(self) -> list[tuple[Row, float]]:
        """The shear strain of each panel, and G · t · area."""
        panels = []
        for xs, ys in itertools.product(*(itertools.pairwise(lines) for lines in self._lines)):
            cell = Box(*xs, *ys)
            # A panel outside the outline keeps a trace of stiffness, so that no line is left loose.
            area = max(polygons.area(polygons.clip(self._outline, cell.corners)), 1e-6 * cell.area)
            strain = combine((1.0, self._slide(0, cell.centre[0])[1]), (1.0, self._slide(1, cell.centre[1])[1]))
            panels.append((strain, self._floor.shear_stiffness * area))
        return panels


Diaphragm = RigidDiaphragm | ShearDiaphragm
