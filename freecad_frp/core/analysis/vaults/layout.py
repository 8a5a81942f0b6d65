"""Where the strips, ties and belts of a vault lie."""

from __future__ import annotations

import math

import numpy as np

from ...model import Dome, DomeBelt
from ...polygons import Point
from ...trace import Array
from .ring import dome_ring, lengths_along, points_at


def spread(count: int, width: float) -> list[float]:
    """Distances from the axis, each in the middle of an equal share of the width."""
    return [width * ((index + 0.5) / count - 0.5) for index in range(count)]


def belt_edges(belt: DomeBelt, dome: Dome) -> list[Point]:
    """The radius and the height of its lower edge, its middle and its upper edge."""
    outer = dome_ring(dome).outer
    meridian = outer[: len(outer) // 2 + 1]
    middle = max(float(np.interp(belt.height, meridian[:, 1], lengths_along(meridian))), belt.width / 2)
    edges = points_at(meridian, middle + belt.width * np.array([-0.5, 0.0, 0.5]))
    return [(dome.diameter / 2 - x, z) for x, z in edges.tolist()]


def meridian_reach(strips: DomeBelt, dome: Dome) -> tuple[Array, float, float]:
    """The extrados as radii and heights, and how far up it the strips begin and end: where they meet, or the oculus."""
    ring, axis = dome_ring(dome), dome.diameter / 2
    half = len(ring.outer) // 2 + 1
    meridian = ring.outer[:half] * (-1, 1) + (axis, 0)
    along = lengths_along(meridian)
    first = float(np.interp(strips.height, meridian[:, 1], along))
    meeting = np.interp(-strips.count * strips.width / (2 * math.pi), -meridian[:, 0], along)
    rim = np.interp(-dome.oculus / 2, ring.inner[:half, 0] - axis, along)
    return meridian, first, max(float(min(meeting, rim)), first + 1)


def meridian_line(strips: DomeBelt, dome: Dome) -> list[Point]:
    """The radii and heights of points along one strip."""
    meridian, first, last = meridian_reach(strips, dome)
    return [(r, z) for r, z in points_at(meridian, np.linspace(first, last, 17)).tolist()]
