"""The outlines of columns, wraps and bars, for the 3D view and the overlay."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..model import Column, ColumnBars, Wrap
from ..polygons import Point
from .planes import Plane, Point3

FACETS = 24
MOST_DRAWN = 60  # turns or layers


def _axes(column: Column) -> Plane:
    angle = math.radians(column.angle if column.section == "rectangular" else 0.0)
    return Plane(column.centre, (math.cos(angle), math.sin(angle)))


def outline(column: Column, clearance: float = 0.0) -> list[Point]:
    x, y = (side / 2 + clearance for side in column.sides)
    if column.section == "rectangular":
        corners = [(-x, -y), (x, -y), (x, y), (-x, y)]
    else:
        reach = x / math.cos(math.pi / FACETS)
        corners = [(reach * math.cos(a), reach * math.sin(a)) for a in np.arange(FACETS) * 2 * math.pi / FACETS]
    return [_axes(column).plan_point(*corner) for corner in corners]


def sleeve(column: Column, wrap: Wrap | None, clearance: float) -> list[tuple[Point3, ...]]:
    """Upright quadrilaterals round the column: all of it, or where the wrap lies."""
    corners, top = outline(column, clearance), column.level + column.height
    whole = wrap is None or wrap.layout == "continuous" or column.height > MOST_DRAWN * wrap.pitch
    width, pitch = (column.height, column.height) if whole or wrap is None else (wrap.width, wrap.pitch)
    climb = pitch / len(corners) if wrap and wrap.layout == "spiral" and not whole else 0.0
    faces = []
    for foot in np.arange(column.level - pitch * bool(climb), top - 1, pitch).tolist():
        for index, (a, b) in enumerate(zip(corners, corners[1:] + corners[:1], strict=True)):
            low, high = foot + index * climb, foot + (index + 1) * climb
            levels = np.clip([low, high, high + width, low + width], column.level, top).tolist()
            if min(levels[3] - levels[0], levels[2] - levels[1]) > 1:
                faces.append(tuple((*place, z) for place, z in zip((a, b, b, a), levels, strict=True)))
    return faces


def bar_lines(column: Column, bars: ColumnBars, projection: float) -> Iterator[tuple[Point3, Point3]]:
    """They stand out of the faces by `projection`, so as to be seen."""
    axes, (width, depth) = _axes(column), column.sides
    pitch = max(bars.pitch, column.height / MOST_DRAWN)
    for z in np.arange(column.level + pitch / 4, column.level + column.height - pitch / 2, pitch).tolist():
        for y in np.linspace(bars.cover - depth / 2, depth / 2 - bars.cover, bars.along_width).tolist():
            yield axes.point(-width / 2 - projection, y, z), axes.point(width / 2 + projection, y, z)
        for x in np.linspace(bars.cover - width / 2, width / 2 - bars.cover, bars.along_depth).tolist():
            above = z + pitch / 2
            yield axes.point(x, -depth / 2 - projection, above), axes.point(x, depth / 2 + projection, above)
