"""The usual layouts of FRP strips on a pier."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

from .. import polygons
from ..analysis.building import Building
from ..analysis.mesh import Panel
from ..model import ModelError
from ..model.building import along_wall
from ..model.fields import choice, integer, number
from ..polygons import Box, Point
from ..text import Message, phrase

PATTERNS = {
    "edge_verticals": phrase("Verticals at the edges"),
    "horizontals": phrase("Horizontals at a pitch"),
    "grid": phrase("Verticals and horizontals"),
    "diagonals": phrase("Diagonals"),
}


@dataclass(frozen=True, kw_only=True)
class Pattern:
    pattern: str = choice("Pattern", PATTERNS, "edge_verticals")
    storey: int = integer("Storey", 1, 1, 100)
    offset: float = along_wall("A point in the pier", 500.0)
    margin: float = number("Clear distance from the edges", "mm", 30.0, 0, 1000)
    pitch: float = number("Pitch", "mm", 500.0, 50, 5000, when=("pattern", ("horizontals", "grid")))


def pattern_lines(building: Building, wall_name: str, pattern: Pattern, width: float) -> list[tuple[Point, Point]]:
    """Centre lines in the wall's own coordinates. Verticals run the whole storey, from floor to floor."""
    wall, plane = building.wall(wall_name, wall_name)
    pier = building.pier_at(wall_name, wall_name, pattern.storey, pattern.offset)
    clear = _clear_face(building, pier)
    if clear.u1 - clear.u0 < width + 2 * pattern.margin:
        raise ModelError(pier.name, "width", Message("The pier is too narrow for strips of this width."))
    inner = clear._replace(u0=clear.u0 + pattern.margin, u1=clear.u1 - pattern.margin)

    def on_wall(place: Point) -> Point:
        return round(wall.locate(plane.plan_point(place[0]))[0], 3), round(place[1] - wall.level, 3)

    return sorted((on_wall(start), on_wall(end)) for start, end in _lines(pattern, pier, inner, width))


def _clear_face(building: Building, pier: Panel) -> Box:
    """The pier from floor to floor, less what cross walls hide at its edges."""
    u0, u1 = pier.across
    for junction in building.junctions[pier.plane]:
        if polygons.overlap((junction.z0, junction.z1), pier.along) > 0:
            half = junction.other.nearest_patch(junction.other_u, pier.box.centre[1]).thickness / 2
            if junction.u - half < u0 + 250 and junction.u + half > u0:
                u0 = junction.u + half
            elif junction.u + half > u1 - 250 and junction.u - half < u1:
                u1 = junction.u - half
    return Box(u0, u1, pier.start.z, pier.end.z)


def _lines(pattern: Pattern, pier: Panel, face: Box, width: float) -> Iterator[tuple[Point, Point]]:
    low, high = pier.along
    if pattern.pattern in ("edge_verticals", "grid"):
        room_for_two = face.u1 - face.u0 >= 2 * width
        for u in (face.u0 + width / 2, face.u1 - width / 2) if room_for_two else (face.centre[0],):
            yield (u, face.z0), (u, face.z1)
    if pattern.pattern in ("horizontals", "grid"):
        count = max(min(math.ceil((high - low) / pattern.pitch - 1e-9), int((high - low) // width)), 1)
        for z in (low + (index + 0.5) * (high - low) / count for index in range(count)):
            yield (face.u0, z), (face.u1, z)
    if pattern.pattern == "diagonals":
        left, right, bottom, top = face.u0 + width / 2, face.u1 - width / 2, low + width / 2, high - width / 2
        yield (left, bottom), (right, top)
        yield (right, bottom), (left, top)
