"""A first outline for a floor: the outer ring of the walls under it."""

from __future__ import annotations

import itertools

from .. import polygons
from ..analysis.belts import belt_path
from ..analysis.building import Building
from ..model import Belt, ModelError
from ..polygons import Point


def outline_of_walls(building: Building, level: float) -> tuple[Point, ...]:
    """On the walls' axes. Empty if they do not close a ring just under that level."""
    rings: list[tuple[Point, ...]] = [()]
    for plane, face in itertools.product(building.planes, ("left", "right")):
        for wall in plane.walls:
            belt = Belt(name="", width=0.0, face=face, height=level - wall.level - 10, closed=True)
            try:
                legs = belt_path(belt, wall, plane, building.junctions)
            except ModelError:
                continue
            corners = (leg.plane.plan_point(leg.start) for leg in legs)
            rings.append(tuple((round(x, 3), round(y, 3)) for x, y in corners))
    return max(rings, key=lambda ring: round(abs(polygons.area(ring))))
