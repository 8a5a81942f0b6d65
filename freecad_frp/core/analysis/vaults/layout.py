"""Where the strips, ties and belts of a vault lie."""

from __future__ import annotations

import numpy as np

from ...model import Dome, DomeBelt
from ...polygons import Point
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
